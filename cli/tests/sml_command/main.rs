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
        ("val z = [1] + [2]", 1, "only `int` and `real` have arithmetic"),
        ("fun mul x y = x * y val z = mul (2, 3)", 1, "`mul` takes 2 arguments, but got 1"),
        (r#"val s = "n = " + 1"#, 1, "expected `int`, found `string`"),
        ("fun f x = x * x = 2.0", 1, "`real` does not admit equality"),
        ("val c = ref [] datatype k = K val () = c := [K]", 1, "`k` exists only from here on"),
        ("val n = length let datatype t = T in [T] end", 0, "this type escapes its `let`"),
        ("val _ = fn x => let datatype t = T in x = T end", 0, "this type escapes its `let`"),
        ("fun f (x : 'a) = x + 1", 1, "`'a` stands for any type, not just `int`"),
        ("val r = ref []; val _ = r := [1]", 1, "is not generalised"),
        ("local val r = ref [] in fun f () = !r end", 0, "`_a` is a dummy type"),
        ("functor F () = struct end", 2, "not supported in the sml syntax: functors"),
    ] {
        let run = typebench(&["infer", "--syntax", "sml", "-e", text]);
        assert!(run.status == status && run.err.contains(words), "{text}: {}", run.err);
    }
}

#[test]
fn json_has_the_type_of_what_hides_a_value() {
    for (text, ty) in [
        (r#"val x = 1 structure S = struct val x = "s" end open S"#, "String"),
        ("val x = 1 structure S = struct datatype t = x end open S", "t"),
        ("val x = 1 exception x of bool", "Bool -> Exn"),
    ] {
        let run = typebench(&["infer", "--syntax", "sml", "--format", "json", "-e", text]);
        assert_eq!(run.json()[0]["types"]["x"], ty, "{text}");
    }
}

#[test]
fn escapes_and_equality_parameters_keep_the_laws() {
    for text in [
        "val c = ref [] datatype k = K val () = c := [K]",
        "fun f x = let datatype t = T in f T; 1 end",
        "datatype ''k set = Set of ''k list fun add (x, Set l) = Set (x :: l)",
    ] {
        let run = typebench(&["verify", "--syntax", "sml", "-e", text]);
        assert_eq!(run.status, 0, "{}", run.out);
    }
}

#[test]
fn a_data_type_that_stays_in_its_scope_gets_no_note() {
    let text = "fun f x = let datatype t = T of int in (fn T y => y) (T x) end";
    assert_eq!(typebench(&["infer", "--syntax", "sml", "-e", text]).err, "");
}

#[test]
fn a_limit_of_the_reader_is_no_mistake() {
    let doubling = "val f = fn x => f (f x) ".repeat(25);
    let synonyms = "type 'a t = 'a t t ".repeat(25);
    for text in [
        format!("fun f x = (x, x) {doubling} val y = #1 (1, 2)"),
        format!("type 'a t = 'a list {synonyms}"),
        format!("{}{}", "structure S = struct ".repeat(3_000), "end ".repeat(3_000)),
    ] {
        let run = typebench(&["infer", "--syntax", "sml", "-e", &text]);
        assert!(run.status == 3 && run.err.contains("a limit of typebench"), "{}", run.err);
    }
}
