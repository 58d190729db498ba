//! A derivation shows the program as it was written.

use typebench_algorithms::{ALGORITHMS, Milner, W};

use crate::{assert_in_order, explain, explain_with};

const SUGAR: &str = "data R = R { a :: Int, b :: Bool }
f (x:_) n | x > 0 = n   -- a comment
          | Just y <- Just x, y < 3 = 1
f _ m = m
(p, q:_) = (1, \"a (b\")
s = map (+ 1) [x | Just x <- [Nothing], x > 0]
u r = r { a = 1 }
c xs = case xs of
  y:_ | y -> 'a'
  _ -> let (i, j) = ('b', 'c') in i
";

#[test]
fn no_name_that_lowering_made_up_is_shown() {
    let ml = "fun f (x, y) [] = x | f (_, y) (h :: t) = (fn (u : int, v) => List.assoc h v) (1, y)";
    for (program, switches) in [(SUGAR, &[][..]), (ml, &["--syntax", "ml"])] {
        for &algorithm in ALGORITHMS {
            let text = explain_with(program, algorithm, switches, None, 3).text();
            for word in text.split(|it: char| !it.is_ascii_alphanumeric()) {
                let stem = word.trim_end_matches(|it: char| it.is_ascii_digit());
                let is_made_up =
                    ["arg", "rest", "match", "value", "x", "new", "old"].contains(&stem);
                assert!(!is_made_up || stem == word, "{}: {word} in\n{text}", algorithm.name());
            }
        }
    }
}

#[test]
fn clauses_guards_and_sections_are_quoted() {
    let append = "app []     right = right\napp (x:xs) right = x:(app xs right)";
    assert_in_order(
        &explain(append, &Milner).text(),
        &[
            "the argument :: α1",
            "⊢ app [] right = right; app (x:xs) right = x:(app xs right) ::",
            "Γ1 ∪ {right :: α2}",
        ],
    );
    assert_in_order(
        &explain_with(SUGAR, &W, &[], None, 3).text(),
        &[
            "{n/m :: α2}",
            "| x > 0 = n | Just y <- Just x, y < 3 = 1)",
            "(p, q:_) = (1, \"a (b\"))",
            "Γ = {(p, q) :: (Int, Char),",
            "W(Γ, (+ 1))",
            "W(Γ, [x | Just x <- [Nothing], x > 0])",
            "r { a = 1 })",
            "case xs of y:_ | y -> 'a'; _ -> let (i, j)",
        ],
    );
}

#[test]
fn a_do_block_keeps_its_statements() {
    let program = "m = do\n  (x, _) <- Just (True, 'c')\n  Nothing\n  Just x";
    let text = explain_with(program, &W, &["--syntax", "haskell2010"], None, 1).text();
    assert_in_order(
        &text,
        &["do (x, _) <- Just (True, 'c'); Nothing; Just x)", "do Nothing; Just x)"],
    );
}

#[test]
fn the_verdict_on_standard_ml_is_spelt_as_that() {
    let text = explain_with("fun f (x, y) = [x + 1]", &W, &["--syntax", "sml"], None, 1).text();
    assert_in_order(&text, &["Verdict", "val f : int * 'a -> int list"]);
}

#[test]
fn ml_stays_ml() {
    let text =
        explain_with("fn (f, l) => f (hd l) :: nil", &W, &["--syntax", "ml"], None, 1).text();
    assert_in_order(
        &text,
        &["W(Γ, fn (f, l) => f (hd l) :: nil)", "(::) (f (hd l)))", "hd) = [", "nil) = ["],
    );
}
