//! Files in Standard ML, given to the commands as a user gives them.

#[path = "../process/mod.rs"]
mod process;

use process::typebench;
use serde_json::json;

const NESTED: &str = "datatype 'a nest = Z of 'a | S of ('a * 'a) nest
structure N = struct fun same (Z x) = x = x | same (S n) = same n end";

#[test]
fn folders_are_searched_for_sml_files() {
    let folder = tempfile::tempdir().unwrap();
    std::fs::write(folder.path().join("nested.sml"), NESTED).unwrap();
    let path = folder.path().to_str().unwrap();
    let compared = typebench(&["compare", path]).out;
    assert!(compared.contains("val N.same : ''a nest -> bool"), "{compared}");
    assert_eq!(
        typebench(&["compare", path, "--format", "json"]).json()[0]["class"],
        "iterative-only"
    );
    assert_eq!(typebench(&["verify", path]).status, 0);

    std::fs::write(folder.path().join("idle.sml"), "fun f x = f 1; val y = 2").unwrap();
    let surveyed = typebench(&["survey", path]).out;
    assert!(surveyed.contains("idle.sml:1: f (more-general)"), "{surveyed}");
}

#[test]
fn json_has_the_usual_types_and_the_last_of_each_name() {
    let text = r#"val x = 1 val x = ["s"] fun f (a, b) = if a = a then SOME b else NONE"#;
    let run = typebench(&["infer", "--syntax", "sml", "--format", "json", "-e", text]);
    assert_eq!(run.json()[0]["types"], json!({"x": "[String]", "f": "Eq a => (a, b) -> Maybe b"}));
}

#[test]
fn messages_have_the_types_of_sml() {
    for (text, status, words) in [
        (
            "fun f (x : int list * string) = 1 val y = f true",
            1,
            "expected `int list * string`, found `bool`",
        ),
        ("fun f (x : real) = [x] = []", 1, "`real` does not admit equality"),
        ("fun add x y = x + y val z = add [1] [2]", 1, "only `int` and `real` have arithmetic"),
        ("fun f (x : 'a) = x + 1", 1, "`'a` stands for any type, not just `int`"),
        ("val r = ref []; val _ = r := [1]", 1, "is not generalised"),
        ("local val r = ref [] in fun f () = !r end", 0, "`_a` is a dummy type"),
        ("functor F () = struct end", 2, "not supported in the sml syntax: functors"),
    ] {
        let run = typebench(&["infer", "--syntax", "sml", "-e", text]);
        assert!(run.status == status && run.err.contains(words), "{text}: {}", run.err);
    }
}
