//! The replies to the page, without a browser. `web/test` has the page itself.

use serde_json::{Value, json};
use typebench_harness::corpus;
use typebench_harness::slides;
use typebench_playground::{catalogue, respond};

fn ask(ask: Value, state: Value) -> Value {
    serde_json::from_str(&respond(&json!({"ask": ask, "state": state}).to_string())).unwrap()
}

fn text<'a>(reply: &'a Value, field: &str) -> &'a str {
    reply[field].as_str().unwrap()
}

#[test]
fn the_menu_has_every_example_with_its_recorded_class() {
    let catalogue: Value = serde_json::from_str(&catalogue()).unwrap();
    let examples = catalogue["examples"].as_array().unwrap();
    assert_eq!(examples.len(), slides::all().len() + corpus::curated().len());
    let state = |id: &str| &examples.iter().find(|it| it["id"] == id).unwrap()["state"];
    for case in corpus::slides().iter().chain(&corpus::curated()) {
        let Some(class) = &case.expectation.class else { continue };
        let reply = ask(json!("answer"), state(&case.id).clone());
        assert!(
            text(&reply, "content").contains(&format!("<strong>{class}</strong>")),
            "{}: {reply}",
            case.id
        );
    }
    let openings = catalogue["openings"].as_array().unwrap();
    let modes: Vec<_> =
        openings.iter().map(|id| state(id.as_str().unwrap())["mode"].as_str()).collect();
    assert_eq!(modes, [None, Some("equations"), Some("types")]);
}

#[test]
fn places_are_counted_as_javascript_counts_them() {
    let program = "\u{feff}bad = (\"😀ä\", not 'c')";
    let units: Vec<_> = program.encode_utf16().collect();
    let quoted = |range: &Value| {
        let [from, to] = ["from", "to"].map(|end| range[end].as_u64().unwrap() as usize);
        String::from_utf16(&units[from..to]).unwrap()
    };
    assert_eq!(quoted(&ask(json!("answer"), json!({"e": program}))["marks"][0]), "'c'");

    let reply = ask(json!({"types-at": 19}), json!({"e": program.replace("not", "id ")}));
    assert_eq!(
        (quoted(&reply["types"][0]), text(&reply["types"][0], "type")),
        ("'c'".into(), "Char")
    );
}

#[test]
fn an_error_is_underlined_only_in_its_own_text() {
    let reply = ask(json!("answer"), json!({"e": "it = f 1", "assume": "f :: Int ->"}));
    assert!(text(&reply, "messages").contains("--assume"));
    assert_eq!(reply["marks"], json!([]));

    let reply = ask(json!("answer"), json!({"mode": "types", "e": "a -> a\n\nInt -> )"}));
    assert_eq!(reply["marks"][0]["from"], 15);
}

#[test]
fn a_bad_value_is_refused_by_name() {
    for (key, value) in [
        ("notation", "pierce"),
        ("max-iterations", "0"),
        ("detail", "1e9"),
        ("rigid", "no"),
        ("mode", "x"),
    ] {
        let reply = ask(json!("answer"), json!({"e": "f x = x", key: value}));
        assert_eq!(reply["content"], "");
        assert!(
            text(&reply, "messages").contains(&format!("`{key}` cannot have this value: {value}"))
        );
    }
    assert!(respond("{").contains("error"));
}

#[test]
fn checking_gives_nothing_away_until_asked() {
    let reply = |answer, reveal| {
        let state = json!({"e": "k x y = x", "answer": answer, "reveal": reveal});
        ask(json!("check"), state).to_string()
    };
    let solution = "a -&gt; b -&gt; a";
    assert!(!reply("", "").contains(solution));
    assert!(reply("k :: a -> a -> a", "").contains("less general"));
    assert!(!reply("k :: a -> a -> a", "").contains(solution));
    assert!(reply("k :: a -> a -> a", "1").contains(solution));
}

#[test]
fn an_answer_may_be_wrapped_or_be_one_of_several() {
    let graded = |state| text(&ask(json!("check"), state), "content").to_owned();
    let wrapped = graded(json!({"e": "k x y = x", "answer": "k :: a ->\n  b -> a"}));
    assert!(wrapped.contains("principal") && !wrapped.contains("unreadable"), "{wrapped}");
    let several =
        graded(json!({"e": "k x y = x", "answer": "a -> a -> a\nk :: (\nk :: A -> B -> B"}));
    assert!(["less general", "unreadable", "wrong"].iter().all(|it| several.contains(it)));
    let unifier = graded(json!({"mode": "equations", "e": "a = b -> b", "answer": "a = b ->\nb"}));
    assert!(unifier.contains("principal"), "{unifier}");
}
