//! `slides` shows each example as its lecture does, and says whose each answer is.

use super::process::typebench;

#[test]
fn an_answer_is_the_lectures_only_where_the_lecture_gives_it() {
    for id in ["inferieren/let-without-schemes", "sabel-2020/before-llet"] {
        let out = typebench(&["slides", id]).out;
        assert!(!out.contains("the lecture's answer") && out.contains(" ours"), "{out}");
    }
    let out = typebench(&["slides", "sabel-2020/call-graph"]).out;
    let (given, ours) = out.split_once("our expectation").unwrap();
    assert!(given.contains("the lecture's answer") && given.contains("{h} {f, g} {k}"));
    assert!(!given.contains("Int") && ours.contains("h :: Int -> Int"));
}

#[test]
fn examples_keep_their_spelling() {
    for (id, spelling, answer) in [
        ("unify/rekonstruktion/1", "{X = Nat, Y = X → X}", "[X ↦ Nat, Y ↦ Nat → Nat]"),
        ("unify/inferieren/graph", "g(z, f(x)) = g(f(x), f(a))", "{z ↦ f(a), x ↦ a}"),
        ("inferieren/factorial", "x · fac (x − 1)", "fac : int → int"),
        ("schmidt-schauss-2007/length", "case_list as {", "length : [α] → Int"),
        ("type/polymorphie/unquantified-variable", "--notation polymorphie", "α ⋡ bool"),
    ] {
        let run = typebench(&["slides", id]);
        assert!(run.out.contains(spelling) && run.out.contains(answer), "{}", run.out);
        assert_eq!((run.status, run.err.as_str()), (0, ""));
    }
}

#[test]
fn each_kind_of_example_has_frames_in_both_languages() {
    for (id, german) in [
        ("sabel-2020/map", "Gleichungen"),
        ("unify/sabel-2020/2", "allgemeinster Unifikator"),
        ("type/sabel-2020/rank-3", "hat Rang 3"),
    ] {
        let frames =
            |language| typebench(&["slides", id, "--format", "beamer", "--language", language]).out;
        assert!(frames("de").contains(german) && !frames("en").contains(german), "{id}");
        assert!(frames("en").contains("{beamer}") && frames("en").ends_with("\\end{document}\n"));
    }
}
