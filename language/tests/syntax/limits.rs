//! Long programs are lowered to cores in proportion, and excessive ones are refused.

use typebench_language::syntax::{DEEPEST_NESTING, SyntaxErrorKind, parse_equations, parse_type};

use crate::cases::{assert_well_formed, read};

const COUNT: usize = 20_000;

fn each(count: usize, item: impl Fn(usize) -> String) -> String {
    (0..count).map(item).collect()
}

fn nest(open: &str, middle: &str, close: &str, count: usize) -> String {
    format!("{}{middle}{}", open.repeat(count), close.repeat(count))
}

#[test]
fn long_shapes_stay_in_proportion() {
    let many = |item: fn(usize) -> String| each(COUNT, item);
    let beyond_nesting = DEEPEST_NESTING as usize + 1;
    for (name, text) in [
        ("list.hs", format!("[{}0]", "1, ".repeat(50_000))),
        ("conses.hs", format!("{}[]", "1 : ".repeat(beyond_nesting))),
        ("sums.hs", format!("{}0", "1 + ".repeat(COUNT))),
        ("arguments.hs", format!("f = f{}", " 1".repeat(COUNT))),
        ("brackets.hs", nest("(", "1", ")", DEEPEST_NESTING as usize)),
        ("lists.hs", nest("[", "1", "]", COUNT)),
        ("sections.hs", nest("(+ ", "1", ")", COUNT)),
        ("lambdas.hs", nest("\\x -> ", "x", "", COUNT)),
        ("branches.hs", nest("if True then 1 else ", "0", "", COUNT)),
        ("lets.hs", nest("let x = 1 in ", "x", "", beyond_nesting)),
        ("lets.mml", nest("let x = 1 in ", "x", "", beyond_nesting)),
        ("conses.mml", format!("{}[]", "1 :: ".repeat(beyond_nesting))),
        ("alternatives.mml", nest("function 0 | 1 -> (", "1", ")", COUNT)),
        ("annotations.mml", format!("let f = {}", nest("fun (x : 'a) -> ", "x", "", COUNT))),
        ("wheres.hs", nest("x = x where ", "x = 1", "", COUNT)),
        ("definitions.hs", format!("f0 = 1\n{}", many(|i| format!("f{} = f{i}\n", i + 1)))),
        ("clauses.hs", many(|i| format!("f {i} x = x\n"))),
        ("guarded-clauses.hs", many(|i| format!("f {i} x | x, x = 1\n"))),
        ("guards.hs", format!("f x {}", "| Just y <- x, y = 1 ".repeat(COUNT))),
        ("columns.hs", format!("f {}= 1", many(|i| format!("{i} ")))),
        ("pattern-binding.hs", format!("[{}_] = []", many(|i| format!("x{i}, ")))),
        ("generators.hs", format!("[x | {}True]", "Just x <- [], ".repeat(COUNT))),
        ("left-hand-side.hs", format!("{} = 1", nest("(", "f _", ") _", COUNT))),
        ("constructors.hs", format!("data T = T{}", many(|i| format!(" | C{i} {{ x :: T }}")))),
        (
            "data-types.hs",
            format!("{}data T{COUNT}", many(|i| format!("data T{i} = C{i} T{}\n", i + 1))),
        ),
        (
            "synonyms.hs",
            format!(
                "f :: T0\nf = f\n{}type T{COUNT} = ()",
                many(|i| format!("type T{i} = [T{}]\n", i + 1))
            ),
        ),
        ("arrows.hs", format!("f :: {}a\nf = f", "a -> ".repeat(COUNT))),
        ("type-arguments.hs", format!("f :: {}\nf = f", nest("(", "t", " a)", COUNT))),
    ] {
        let program = read(name, &text).unwrap_or_else(|error| panic!("{name}: {error}"));
        assert!(program.size() <= 16 * text.len(), "{name}: {} nodes", program.size());
        assert_well_formed(&program, &text);
    }
}

#[test]
fn nesting_beyond_the_limit_is_refused() {
    let too_deep =
        |start: &str, open: &str| format!("{start}{}", open.repeat(DEEPEST_NESTING as usize + 1));
    for (name, text) in [
        ("f.hs", "(".repeat(2_000_000)),
        ("f.mml", "(".repeat(2_000_000)),
        ("f.mml", too_deep("", "f λx. ")),
        ("f.sml", too_deep("", "(")),
        ("f.sml", too_deep("val x : ", "(")),
        ("f.sml", too_deep("", "local ")),
        ("f.hs", too_deep("", "[")),
        ("f.hs", too_deep("f ", "~(")),
        ("f.hs", too_deep("f ", "x@") + "x"),
        ("f.hs", too_deep("f = ", "r { a = ")),
        ("f.hs", too_deep("f ", "| let g ")),
        ("f.hs", too_deep("f :: ", "(")),
    ] {
        assert_eq!(
            read(name, &text).unwrap_err().kind,
            SyntaxErrorKind::TooDeep,
            "{}",
            &text[..20]
        );
    }
    assert_eq!(parse_type(&too_deep("", "["), false).unwrap_err().kind, SyntaxErrorKind::TooDeep);
    assert_eq!(parse_equations(&too_deep("", "(")).unwrap_err().kind, SyntaxErrorKind::TooDeep);
}

#[test]
fn what_would_explode_is_refused() {
    let levels = |level: fn(usize) -> String| format!("f :: T40 ()\nf = f\n{}", each(40, level));
    for text in [
        levels(|i| format!("type T{} a = T{i} (T{i} a)\n", i + 1)) + "type T0 a = [a]",
        levels(|i| format!("type T{} a = T{i} a -> T{i} a\n", i + 1)) + "type T0 a = forall b. b",
        format!("data T = T {{ {}y :: Int }}", each(COUNT, |i| format!("x{i}, "))),
    ] {
        assert_eq!(read("f.hs", &text).unwrap_err().kind, SyntaxErrorKind::TooLarge);
    }
    let members = each(5_000, |i| format!("val x{i} = 1 "));
    let opened = format!("structure S = struct {members} end {}", "open S ".repeat(5_000));
    assert_eq!(read("f.sml", &opened).unwrap_err().kind, SyntaxErrorKind::TooLarge);
    let wide = format!("({}1)", "1, ".repeat(64));
    assert_eq!(read("f.hs", &wide).unwrap_err().kind, SyntaxErrorKind::TupleTooLarge);
}
