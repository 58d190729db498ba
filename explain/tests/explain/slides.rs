//! Frames and parts. `.ci/documents` gives them to pdflatex.

use typebench_algorithms::{Iterative, MilnerStep};

use crate::{explain, explain_in, explain_with};

const MAP: &str = "map f xs = case xs of { [] -> []; (y:ys) -> (f y):(map f ys) }";

#[test]
fn one_frame_has_a_round_from_its_assumption_to_its_result() {
    let frames = explain_in(MAP, &Iterative, &[], |focus| focus.unification = true).frames();
    let titled = |title: &str| {
        let has_title = |frame: &&str| frame.lines().next().is_some_and(|it| it.contains(title));
        frames.split("\\begin{frame}").filter(has_title).collect::<String>()
    };
    for (round, result) in
        [("{Round 1\\quad", "is not consistent"), ("{Round 2\\quad", "is consistent")]
    {
        let frame = titled(round);
        assert_eq!(frame.matches("\\end{frame}").count(), 1);
        assert!(["Assume", "(SKRek)", "\\sigma", result].iter().all(|it| frame.contains(it)));
    }
    assert!(titled("Round 1, in detail").contains("{(a)}"));
    assert!(titled("Round 1, unification").contains("DECOMPOSE2"));
}

#[test]
fn a_part_needs_nothing_of_our_preamble() {
    let explanation =
        explain_in("f = g '#'; g x = seq f (g 1)", &Iterative, &[], |it| it.unification = true);
    let names: Vec<_> = explanation.parts().iter().map(|part| part.name()).collect();
    for name in ["graph", "tree-2", "unification-1", "rounds"] {
        assert!(names.iter().any(|it| it == name), "{name} in {names:?}");
    }
    for part in explanation.parts() {
        for latex in [part.latex(), part.beamer()] {
            assert!(latex.lines().nth(1).unwrap().starts_with("% \\usepackage{"));
            // A `#` ends the compilation of a frame that is not fragile.
            let ours = [
                "#",
                "\\code",
                "\\rulename",
                "\\entry",
                "\\textcolor{success}",
                "\\begin{document}",
            ];
            assert!(!ours.iter().any(|it| latex.contains(it)), "{latex}");
        }
    }
    assert!(explain("not True", &Iterative).part("tree-1").is_ok());
}

#[test]
fn no_context_has_two_definitions() {
    let programs = [
        "g x = Cons x (g (g bot))",
        "g x = \\a -> case a of [b] -> let h c = h c in \\d -> [g x a d]",
    ];
    for (program, rounds) in programs.into_iter().flat_map(|it| ["0", "1", "2"].map(|k| (it, k))) {
        let text = explain_with(program, &MilnerStep, &["--rounds", rounds], None, 1).text();
        let mut definitions = std::collections::HashMap::new();
        for line in text.lines().map(|line| line.trim_start().trim_start_matches("Assume ")) {
            let Some((name, rest)) = line.split_once(" = ").filter(|it| it.0.starts_with('Γ'))
            else {
                continue;
            };
            let value = rest.split('}').next();
            assert_eq!(*definitions.entry(name).or_insert(value), value, "{name} in\n{text}");
        }
        assert!(definitions.contains_key("ΓM′"), "{text}");
    }
}
