//! Sugar is lowered to the same core as its translation, with the marks and places that others use.

use typebench_language::eval::{Depth, Limits, Outcome, evaluate};
use typebench_language::syntax::{ParseOptions, Source, parse, parse_haskell};
use typebench_language::{BinderKind, Expression, Program};

use crate::cases::{assert_well_formed, core, table};

#[test]
fn sugar_is_its_translation() {
    for (sugar, translation) in [
        // From the Haskell 2010 report, chapter 3 and section 4.4.3.
        ("f x y = x", r"f = \x -> \y -> x"),
        ("f c = if c then 1 else 2", "f c = case c of { True -> 1; False -> 2 }"),
        ("f = [1, 2]", "f = 1 : (2 : [])"),
        ("f x = - x", "f x = negate x"),
        ("f = (+ 1)", r"f = \x -> x + 1"),
        ("f = (1 +)", r"f = \x -> 1 + x"),
        ("f = [1, 3 .. 9]", "f = enumFromThenTo 1 3 9"),
        ("f xs = [x | x <- xs, x]", r"f xs = concatMap (\x -> if x then [x] else []) xs"),
        ("f = x where x = 1", "f = let x = 1 in x"),
        ("f 0 0 = 1\nf _ n = n", "f a b = case (a, b) of { (0, 0) -> 1; (_, n) -> n }"),
        // Only the columns that need it are matched.
        ("f g [] = g\nf h (x : _) = h", "f g xs = case xs of { [] -> g; x : _ -> g }"),
        ("f x | x = 1 | otherwise = 2", "f x = if x then 1 else 2"),
        ("f x | x = 1\nf _ = 2", "f x = let rest = 2 in if x then 1 else rest"),
        // The lectures' notation.
        ("Cons 1 Nil", "it = [1]"),
        (r"f = \x.\y.x", "f x y = x"),
        ("f = λx → λy. x ≤ y", "f x y = x <= y"),
        ("f ∷ ∀a. a → a\nf x = x", "f :: a -> a\nf x = x"),
        ("f x = case_List x of { Nil -> 0 }", "f x = case x of { [] -> 0 }"),
        ("f x = case_List x of { y -> 0 }", "f x = case x of { y -> 0; [] -> bot }"),
        ("let x = 1\nin x", "it = let x = 1 in x"),
        ("id :: Int -> Int", "it = id :: Int -> Int"),
    ] {
        assert_eq!(core("sugar.hs", sugar), core("translation.hs", translation), "{sugar}");
    }
}

#[test]
fn a_file_shadows_the_prelude() {
    let program = parse_haskell("data L = Nil | Cons\nseq a b = a\nit = seq Nil Cons").unwrap();
    let (head, arguments) = program.spine(program.definition("it").unwrap().body);
    let own = Expression::Variable(program.definition("seq").unwrap().binder);
    assert_eq!(program.expression(head), own);
    let is_declared =
        |id| matches!(program.expression(id), Expression::Constructor(c) if c.is_declared());
    assert_eq!(arguments.into_iter().map(is_declared).collect::<Vec<_>>(), [true, true]);
}

#[test]
fn seq_is_a_form_only_when_saturated() {
    for (text, is_form) in [("seq 1 2", true), ("1 `seq` 2", true), ("seq 1", false)] {
        let program = parse_haskell(text).unwrap();
        let body = program.expression(program.definitions()[0].body);
        assert_eq!(matches!(body, Expression::Seq(..)), is_form, "{text}");
    }
}

fn defined(program: &Program, generated: bool) -> Vec<&str> {
    let binders = program.definitions().iter().map(|definition| definition.binder);
    let chosen = binders.filter(|&binder| program.binder(binder).generated == generated);
    chosen.map(|binder| program.name(binder)).collect()
}

#[test]
fn invented_definitions_and_selectors_are_marked() {
    let program = parse_haskell("data T = T { size :: Int }\n(a, b) = (1, 2)\nmatch1 = 3").unwrap();
    assert_eq!(defined(&program, false), ["a", "b", "match1"]);
    assert_eq!(defined(&program, true), ["size", "match2"]);
}

#[test]
fn the_prelude_costs_one_binder_for_each_name_used() {
    let program = parse_haskell("f = map id (map id [])").unwrap();
    let imported = program.binders().filter(|&id| program.binder(id).kind == BinderKind::Prelude);
    assert_eq!(imported.map(|id| program.name(id)).collect::<Vec<_>>(), ["map", "id"]);
    assert_eq!(program.definitions().len(), 1);
}

#[test]
fn linking_adds_what_is_reachable_without_a_place() {
    let mut options = ParseOptions::default();
    options.link_prelude = true;
    let program = parse(&Source::new("f.hs", "foldr = sum"), &options).unwrap().program;
    assert_eq!(defined(&program, true), ["sum", "foldr"]);
    let mut pending: Vec<_> = program.definitions()[1..].iter().map(|linked| linked.body).collect();
    while let Some(id) = pending.pop() {
        assert!(program.span(id).is_empty());
        program.for_each_child(id, |child| pending.push(child));
    }
}

#[test]
fn expressions_keep_their_places() {
    let text = "f x = g (x + 1) [x] where g = const";
    let program = parse_haskell(text).unwrap();
    let (mut places, mut pending) = (Vec::new(), vec![program.definitions()[0].body]);
    while let Some(id) = pending.pop() {
        places.push(&text[program.span(id).range()]);
        program.for_each_child(id, |child| pending.push(child));
    }
    for place in [text, "g (x + 1) [x]", "g (x + 1)", "x + 1", "x +", "+", "1", "[x]", "const"] {
        assert!(places.contains(&place), "{place} is not among {places:?}");
    }
}

#[test]
fn the_lowering_for_higher_rank_gives_the_values_that_ghc_gives() {
    let mut options = ParseOptions::default();
    options.link_prelude = true;
    options.assumptions = vec!["unused :: (forall a. a) -> ()".to_owned()];
    let falling = "f (x : _) 0 | x > 1, Just y <- lookup x [(2, 3)] = y | x > z = 4 where z = 8\n\
                   f l@(~(k@(x : _))) n | n > 0 = length l | let m = n, m < 0 = x + length k\n\
                   f _ _ = 0\n\
                   it = [f [2] 0, f [9] 0, f [3] 0, f [] 0, f [] 1, f [7] 1, f [7] (-1)]";
    let cases = table(include_str!("values.txt")).into_iter().map(|it| (it.text, it.expected));
    for (text, expected) in cases.chain([(falling, "[3,4,0,0,0,1,8]")]) {
        let program = parse(&Source::new("case.hs", text), &options).unwrap().program;
        assert_well_formed(&program, text);
        let it = program.definition("it").unwrap().body;
        let value = match evaluate(&program, it, Depth::Full, Limits::default()) {
            Outcome::Value(value) => value,
            other => format!("{other:?}"),
        };
        assert_eq!(value.replace(' ', ""), expected.replace(' ', ""), "{text}");
    }
}
