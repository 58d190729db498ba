//! Text that was copied from somewhere is read, or gets an error that names the cause.

use crate::cases::{core, read};

/// The text that an error points at, and its message with its help.
fn complaint(name: &str, text: &str) -> (String, String) {
    let error = read(name, text).err().unwrap_or_else(|| panic!("accepted: {text}"));
    (text[error.span.range()].to_owned(), format!("{error}; {}", error.help().unwrap_or_default()))
}

#[test]
fn what_a_session_or_a_document_adds_is_named() {
    for (name, text, place, cause) in [
        ("f.hs", "ghci> f x = x", "ghci>", "GHCi's prompt"),
        ("f.hs", "ghci> x = 1", "ghci>", "GHCi's prompt"),
        ("f.hs", "f = 1\nghci> f\n1", "ghci>", "GHCi's prompt"),
        ("f.hs", "  ghci> :t id\n  id :: a -> a", "ghci>", "GHCi's prompt"),
        ("f.hs", "ghci| f x = x", "ghci|", "GHCi's prompt"),
        ("f.hs", "Prelude> let f x = x", "Prelude>", "GHCi's prompt"),
        ("f.hs", "Prelude Data.List> x = 1", "Prelude Data.List>", "GHCi's prompt"),
        ("f.hs", "*Tree> size Leaf", "*Tree>", "GHCi's prompt"),
        ("f.hs", "λ> f x = x", "λ>", "GHCi's prompt"),
        ("f.hs", "GHCi, version 9.0.2\nghci> 1", "GHCi, version", "greeting"),
        ("f.hs", ":{\nf x = x\n:}", ":{", "command of GHCi"),
        ("f.hs", "f x = x\n:t f", ":t", "command of GHCi"),
        ("f.hs", "> f x = x", ">", ".lhs"),
        ("f.hs", "Some prose.\n\\begin{code}\nf = 1\n\\end{code}", "\\begin{code}", ".lhs"),
        ("f.hs", "\\begin{verbatim}\nf = 1\n\\end{verbatim}", "\\begin{", "LaTeX"),
        ("f.hs", "```haskell\nf x = x\n```", "```", "Markdown"),
        ("f.hs", "Try this one:\n\n~~~\nf x = x\n~~~", "~~~", "Markdown"),
        ("f.lhs", "Prose\n\n```haskell\nf x = x\n```", "```", "Markdown"),
        ("f.hs", "# Sheet 1\nf x = x", "#", "heading"),
        ("f.hs", "`f x = x`", "`", "Markdown"),
        ("f.hs", "1 f x = x", "1", "line number"),
        ("f.hs", " 9  f :: a -> a\n10  f x = x", "9", "line number"),
        ("f.hs", "1. f x = x", "1.", "line number"),
        ("f.hs", "f = \\x -&gt; x", "&gt;", "HTML"),
        ("f.hs", "f a b = a &amp;&amp; b", "&amp;", "HTML"),
        ("f.sml", "> fun f x = x;\nval f = fn: 'a -> 'a", ">", "Poly/ML's prompt"),
        ("f.sml", "- fun f x = x;\nval f = fn : 'a -> 'a", "-", "SML/NJ's prompt"),
        ("f.sml", "Poly/ML 5.7.1 Release\n> 1;", "Poly/ML ", "greeting"),
        ("f.sml", "fun f x = x;\nval f = fn: 'a -> 'a", "val f = fn: 'a -> 'a", "reply"),
        ("f.sml", "```sml\nfun f x = x\n```", "```", "Markdown"),
        ("f.mml", "# let f x = x;;\nval f : 'a -> 'a = <fun>", "#", "OCaml"),
        ("f.mml", "utop # let f x = x;;", "utop #", "OCaml"),
    ] {
        let (found, message) = complaint(name, text);
        assert!(found == place && message.contains(cause), "{text}\n[{found}] {message}");
    }
}

#[test]
fn what_typesetting_changes_is_named() {
    for (name, text, cause) in [
        (
            "f.hs",
            "f = ﬁlter even",
            "ligature, as in text copied from a PDF or a web page; write `fi`",
        ),
        ("f.hs", "ﬂat x = x\nf = flat", "write `fl`"),
        ("f.hs", "diﬀ :: Int\ndiff = 1", "write `ff`"),
        ("f.hs", "inﬁxl 5 +++\na +++ b = a", "write `fi`"),
        ("f.hs", "f x = x – 1", "dash"),
        ("f.hs", "— the identity\nf x = x", "`--` for a comment"),
        ("f.hs", "f = \\x –> x", "dash"),
        ("f.hs", "f x = x ‘div‘ 2", "backtick"),
        ("f.hs", "f x’ = x’", "quote"),
        ("f.hs", "f x´ = 1", "quote"),
        ("f.hs", "f = “text”", "quote"),
        ("f.hs", "f = \"text”", "quote"),
        ("f.hs", "f = [1…9]", "`..`"),
        ("f.hs", "f x = x ∗ 2", "`*`"),
        ("f.hs", "f x = xˆ2", "`^`"),
        ("f.hs", "• f x = x", "bullet"),
        ("f.hs", "f = \\x \u{f0e0} x", "U+F0E0"),
        ("f.hs", "f = 𝑚𝑎𝑝", "formula's font"),
        ("f.hs", "f x ＝ x", "full-width"),
        ("f.hs", "fil\u{ad}ter p = p", "U+00AD is invisible"),
        ("f.hs", "f = \\x -\u{200b}> x", "U+200B is invisible"),
        ("f.sml", "val f = List.ﬁlter", "write `fi`"),
        ("f.sml", "fun f (x : ’a) = x", "quote"),
        ("f.sml", "fun f (x : ”a, y : ”a) = x = y", "write `''`"),
        ("f.sml", "val s = ”abc”", "write a plain \""),
        ("f.mml", "let f x = x – 1", "dash"),
    ] {
        let (_, message) = complaint(name, text);
        assert!(message.contains(cause), "{text}\n{message}");
    }
}

#[test]
fn an_error_of_the_program_itself_is_not_put_down_to_pasting() {
    for (name, text) in [
        ("f.hs", "{-\nghci> f\n```\n-}\nf = y"),
        ("f.hs", "-- ghci> ﬁx\nf = (\"ﬁ &gt;\", y) -- “y”"),
        ("f.hs", "f = 1\n  > y"),
        ("f.hs", "1 + y"),
        ("f.hs", "- y"),
        ("f.hs", "a ~~~ b = a\nf = 1\n  ~~~ y"),
        ("f.hs", "data T = Go |\n  Main| Quit\nf = y"),
        ("f.hs", "f = y\ndata T = Go |\n  Main| Quit"),
        ("f.hs", "a ~~~ b = a\nf = 1\n  ~~~\n  y"),
        ("f.sml", "# 1 (1, 2); val x = y"),
        ("f.sml", "# 1 (1, 2);\nval x = y"),
        ("f.lhs", "ghci> f\n\n> f = y"),
        ("f.sml", "(*\n> fun f x = x;\n*)\nval f = y"),
    ] {
        let (place, message) = complaint(name, text);
        assert!(place == "y" && message.ends_with("not in scope; "), "{text}\n{message}");
    }
}

#[test]
fn a_program_may_mean_such_characters() {
    assert_eq!(core("f.hs", "a – b = a\nﬁx = 1 – 2"), core("f.hs", "a +++ b = a\nx = 1 +++ 2"));
}

#[test]
fn a_margin_does_not_explain_a_syntax_error_that_it_does_not_cause() {
    for (name, text) in [
        ("f.hs", "data T = Go |\n  Main| Quit\nf = )"),
        ("f.hs", "f = )\nghci> f"),
        ("f.sml", "# 1 (1, 2); val x = )"),
    ] {
        let (place, message) = complaint(name, text);
        assert!(place == ")" && message.starts_with("expected"), "{text}\n{message}");
    }
}
