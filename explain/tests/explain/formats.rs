//! A user's text stays text. `.ci/documents` gives the same formats to the real tools.

use typebench_algorithms::ALGORITHMS;

use crate::explain;

const HOSTILE: &str =
    "a %& b = (a, \"</script><b>\\\"\\\\input{x}\") -- \u{1b}[31m $^~#\nzähler_名 = 1 %& '\"'";

#[test]
fn hostile_text_is_escaped_in_every_format() {
    for &algorithm in ALGORITHMS {
        let explanation = explain(HOSTILE, algorithm);
        let (text, html) = (explanation.text(), explanation.html());
        assert!(text.contains("zähler_名") && !text.contains('\u{1b}'));

        assert!(html.contains("&lt;/script&gt;&lt;b&gt;") && html.contains("(%&amp;)"));
        assert!(!html.contains("</script") && !html.contains("<b>"));
        assert_eq!(html.matches("<details").count(), html.matches("</details>").count());
        assert!(!html.contains("src=") && !html.contains("href="), "the page loads nothing");

        for latex in [explanation.latex(), explanation.beamer()] {
            assert!(latex.is_ascii() && !latex.contains("\\input"));
            assert!(latex.contains("\\char37{}\\char38{}") && latex.contains("U+540D"));
        }

        let dot = explanation.dot();
        assert!(dot.contains("(%&amp;)") && dot.contains("\\\\\\\\input"));
        for line in dot.lines() {
            let quotes = line.replace("\\\\", "").replace("\\\"", "").matches('"').count();
            assert!(quotes.is_multiple_of(2), "{line}");
        }
    }
}

#[test]
fn dot_has_the_call_graph_with_its_groups() {
    let dot = explain("f = g h; g = f; h = 1", ALGORITHMS[0]).dot();
    let id = |name: &str| {
        let line = dot.lines().find(|line| line.contains(&format!("[label=\"{name}\"]"))).unwrap();
        line.split_whitespace().next().unwrap()
    };
    let calls = |from, to| dot.contains(&format!("{} -> {} ", id(from), id(to)));
    assert!(calls("f", "g") && calls("g", "f") && calls("f", "h") && !calls("h", "f"));
    let second = dot.split("\"group 2\"").nth(1).unwrap().split('}').next().unwrap();
    let has = |name| second.contains(&format!("{};", id(name)));
    assert!(has("f") && has("g") && !has("h"));
}
