//! The ml syntax, against the same programs in Haskell.

use typebench_language::syntax::{ParseOptions, Source, Syntax, SyntaxError, parse};
use typebench_language::{BinderKind, Name, Node, Program};

use crate::cases::{core, read};

#[test]
fn ml_is_the_same_core() {
    for (ml, haskell) in [
        ("λx. λy.x", r"\x y -> x"),
        ("λf x. f λy. x", r"\f x -> f (\y -> x)"),
        ("fn x => x + 1", r"\x -> x + 1"),
        ("fun x -> x", r"\x -> x"),
        ("fn (f, x) ⇒ f x", r"\(f, x) -> f x"),
        ("λa : Nat. iszero (pred a)", r"\(a :: Int) -> iszero (pred a)"),
        ("fn p : int * bool -> list int => p", r"\(p :: (Int, Bool) -> [Int]) -> p"),
        ("if 1 = 2 then true else false", "if 1 == 2 then True else False"),
        ("(* a (* nested *) comment *) (*) 2", "(*) 2"),
        (
            "fun fac x = if x ≤ 0 then 1\nelse x * fac (x - 1)",
            "fac x = if x <= 0 then 1 else x * fac (x - 1)",
        ),
        ("fun f 0 = 1 | f n = g n\nand g n = f n", "f 0 = 1\nf n = g n\ng n = f n"),
        ("fun f x = x\nval y = f 1\nf y", "f x = x\ny = f 1\nf y"),
        ("f x = f x; f 1", "f x = f x\nf 1"),
        ("let x = 1 in let x = x in x", "let a = 1 in let b = a in b"),
        ("let x = 1; x = x; y = x in\ny", "let a = 1 in let b = a in let c = b in c"),
        ("let f x = 1 in let f x = f x in f", "let f x = 1 in let g x = f x in g"),
        ("let x : int = 1 in x", "let x = 1 :: Int in x"),
        ("let rec f x = f x in f", "let f x = f x in f"),
        ("let fun f x = f x in f", "let f x = f x in f"),
        ("letrec a = b;\nb = a;\nin a", "let { a = b; b = a } in a"),
        (
            "letrec f = fn x => case x of [] -> 0; h : t -> g t; g = f in g",
            r"let { f = \x -> case x of { [] -> 0; h : t -> g t }; g = f } in g",
        ),
        ("fn x => case x of | (0, y) => y | _ => 1", r"\x -> case x of { (0, y) -> y; _ -> 1 }"),
    ] {
        assert_eq!(core("case.mml", ml), core("case.hs", haskell), "{ml}");
    }
}

#[test]
fn a_plain_let_is_not_recursive() {
    for text in
        ["let f = λx. f x in f", "let f x = f x in f", "let (a, f) = (f, 1) in a", "val f = f"]
    {
        let error = read("case.mml", text).unwrap_err();
        assert_eq!(error.to_string(), "the variable `f` is not in scope", "{text}");
    }
}

fn open_term(text: &str, assumptions: &[&str], rigid: bool) -> Result<Program, SyntaxError> {
    let mut options = ParseOptions::default();
    options.syntax = Some(Syntax::Ml);
    options.assumptions = assumptions.iter().map(|&text| text.to_owned()).collect();
    options.rigid = rigid;
    parse(&Source::new("-", text), &options).map(|parsed| parsed.program)
}

/// The whole annotation of each annotated binder, as a node.
fn annotations(program: &Program) -> Vec<(&str, BinderKind, Node)> {
    let annotated = |id| {
        let scheme = &program.annotation(program.binder(id).annotation?).scheme;
        Some((program.name(id), program.binder(id).kind, *scheme.types().nodes().last()?))
    };
    program.binders().filter_map(annotated).collect()
}

#[test]
fn type_variables_are_unknowns_of_the_whole_term_or_constants() {
    use BinderKind::{Assumed, Lambda};
    let (text, assumptions) = ("λa : x. λb : y. a", ["unused :: y", "any : forall t. t"]);
    let [x, y] = ["x", "y"].map(Name::declared);
    for (rigid, unknowns, x, y) in [
        (false, vec![y, x], Node::Unknown(1), Node::Unknown(0)),
        (true, vec![], Node::Constant(x), Node::Constant(y)),
    ] {
        let program = open_term(text, &assumptions, rigid).unwrap();
        let expected = [
            ("unused", Assumed, y),
            ("any", Assumed, Node::Variable),
            ("a", Lambda, x),
            ("b", Lambda, y),
        ];
        assert_eq!(annotations(&program), expected);
        assert_eq!(program.unknowns(), unknowns);
    }
}

#[test]
fn an_error_in_an_assumption_points_into_it() {
    for (second, place) in
        [("g :: a -> )", ")"), ("g :: Maybe", "Maybe"), ("f :: b", "f"), ("1", "1")]
    {
        let error = open_term("f", &["f :: a", second], false).unwrap_err();
        assert_eq!((error.assumption(), &second[error.span.range()]), (Some(1), place));
    }
    assert_eq!(open_term("g", &["f :: a"], false).unwrap_err().assumption(), None);
}

#[test]
fn the_extension_chooses_the_syntax() {
    let paths = ["a.hs", "dir.mml/a.LHS", "a.kfpts", "a.mml", "a.txt", "-"];
    let (haskell, ml) = (Some(Syntax::Haskell), Some(Syntax::Ml));
    assert_eq!(paths.map(Syntax::of_path), [haskell, haskell, haskell, ml, None, None]);
}

#[test]
fn sml_and_ocaml_are_grouped_and_mean_as_they_do_there() {
    for (ml, haskell) in [
        ("fun f x y = x :: y :: []", "f x y = x : y : []"),
        ("[1, 2; 3, 4]", "[(1, 2), (3, 4)]"),
        ("function [] -> 0 | _ :: _ -> 1", r"\l -> case l of { [] -> 0; _ : _ -> 1 }"),
        ("fn (l as h :: t) => l", r"\l@(h : t) -> l"),
        ("1 = 2 = false", "(1 == 2) == False"),
        ("true orelse 1 <> 2 andalso false", "True || ((1 /= 2) && False)"),
        ("[1] @ 2 :: []", "[1] ++ (2 : [])"),
        ("~7 div 2 + ~7 mod 2", "div (-7) 2 + mod (-7) 2"),
        ("1_000 * -7 / 2 + (-7 mod 2);;", "quot (1000 * (-7)) 2 + rem (-7) 2"),
        ("(hd o tl) [#\"a\"]", "(head . tail) ['a']"),
    ] {
        assert_eq!(core("case.mml", ml), core("case.hs", haskell), "{ml}");
    }
}
