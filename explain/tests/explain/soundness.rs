//! What a reader could check by hand, on every built-in program.

use typebench_algorithms::unify::Substitution;
use typebench_algorithms::{ALGORITHMS, Algorithm, Iterative, Milner, Problem};
use typebench_explain::working::{Explanation, Focus};
use typebench_harness::corpus::{self, Case};
use typebench_language::Canonicaliser;
use typebench_language::syntax::parse_equations;
use unicode_width::UnicodeWidthStr;

use crate::words;

fn explain(case: &Case, algorithm: &dyn Algorithm) -> Explanation {
    let program = case.program().unwrap();
    let problem = Problem::new(&program, &case.settings.options);
    let explanation = Explanation::new(&case.source, &problem, algorithm, Focus::default());
    assert_eq!(explanation.outcome().verdict, algorithm.infer(&problem).verdict, "{}", case.id);
    explanation
}

#[test]
fn the_text_fits_and_defines_every_name_that_it_uses() {
    for case in corpus::slides() {
        for &algorithm in ALGORITHMS {
            let explanation = explain(&case, algorithm);
            let (text, place) = (explanation.text(), format!("{} {}", case.id, algorithm.name()));
            assert!(text.lines().all(|line| line.width() <= 100), "{place}\n{text}");
            let (working, verdict) = text.split_once("══ Verdict").unwrap();
            assert!(verdict.contains(&format!("\n{}: ", explanation.outcome().verdict.as_str())));
            for group in working.split("══ Group").skip(1).map(words) {
                // `τ2[x]` is a variable of its own, and abbreviates nothing.
                let ends = [' ', ',', '(', ')', '[', ']', '.'];
                for word in group.split_inclusive(ends).filter(|word| !word.ends_with('[')) {
                    let word = word.trim_end_matches(ends);
                    let is_name = word
                        .strip_prefix(['Γ', 'E', 'C', 'τ'])
                        .is_some_and(|rest| rest.starts_with(|first: char| first.is_ascii_digit()));
                    assert!(!is_name || group.contains(&format!("{word} = ")), "{place}: {word}");
                }
            }
        }
    }
}

/// The inside of the last `{…}` of the text, in the syntax of `typebench unify`.
fn last_set(text: &str) -> String {
    let inside = text.rsplit('{').next().unwrap().split('}').next().unwrap();
    inside.replace('α', "alpha").replace('β', "beta").replace(['≐', '↦'], "=")
}

#[test]
fn each_unifier_that_is_shown_solves_the_equations_that_are_shown() {
    let mut checked = 0;
    for case in corpus::slides() {
        for algorithm in [&Iterative as &dyn Algorithm, &Milner] {
            let text = words(&explain(&case, algorithm).text());
            for unification in text.split("Unify:").skip(1) {
                let Some((system, rest)) = unification.split_once("σ = {") else { continue };
                let (system, unifier) =
                    (last_set(system), last_set(rest.split('}').next().unwrap()));
                let is_whole =
                    !unification.contains("Fail") && !format!("{system}{unifier}").contains('…');
                // A local group's unifier may have bound variables of the equations around it.
                if !is_whole || text.contains("(L1)") {
                    continue;
                }
                let count = parse_equations(&system).unwrap().equations.len();
                let mut both = parse_equations(&format!("{system}, {unifier}")).unwrap();
                let sigma: Substitution = both.equations[count..].iter().copied().collect();
                for &(left, right) in &both.equations[..count] {
                    let sides = [left, right].map(|side| sigma.apply(&mut both.types, side));
                    let mut shared = Canonicaliser::default();
                    let [left, right] = sides.map(|side| shared.add(&both.types, side));
                    assert_eq!(left, right, "{}: {unifier} does not solve {system}", case.id);
                }
                checked += 1;
            }
        }
    }
    assert!(checked > 50, "only {checked} unifiers were found");
}
