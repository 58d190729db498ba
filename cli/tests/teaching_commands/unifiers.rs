//! The equations and their solutions are the lectures'.

use serde_json::json;

use crate::expect;
use crate::process::typebench;

#[test]
fn a_unifier_is_read_as_students_type_it() {
    expect(
        &["--equations", "[d] = c, a -> [a] = Bool -> c"],
        "
        principal  | d = Bool, a = Bool, c = [Bool]
        principal  | σ = {d ↦ Bool, a ↦ Bool, c ↦ [Bool]}
        principal  | [a := Bool; c := [a]; d := a]
        principal  | {a -> Bool, c -> [Bool], d |-> Bool}
        principal  | [Bool/a, [Bool]/c, Bool/d]
        principal  | a = d = Bool, [d] = c
        principal  | [d ↦ Bool] ∘ [a ↦ Bool] ∘ [c ↦ [d]]
        wrong      | a = Bool, c = [Bool]
        wrong      | {}
        wrong      | no unifier
        unreadable | a = Bool, a = Int
        unreadable | Int = Bool
        unreadable | a = (",
    );
    expect(
        &["--equations", "a = [b], b = [a]"],
        "
        principal | No unifier.
        principal | kein Unifikator
        wrong     | a = [b], b = [a]
        wrong     | a = [[a]], b = [a]",
    );
}

#[test]
fn only_what_it_does_to_the_variables_of_the_equations_counts() {
    expect(
        &["--equations", "a = [b], c = d"],
        "
        principal    | a = [b], c = d
        principal    | a = [b], d = c, z = Int
        principal    | a = [x], b = x, c = y, d = y
        principal    | a ↦ [a], b ↦ a, c ↦ d
        less-general | a = [x], b = x, c = x, d = x
        less-general | a = [b], b = c, c = d
        less-general | a = [Int], b = Int, d = c",
    );
}

#[test]
fn each_lecture_has_its_own_spelling() {
    let first = "X = Nat, Y = X → X";
    expect(
        &["--notation", "rekonstruktion", "--equations", first],
        "
        principal | unify(C) = [X ↦ Nat] ∘ [Y ↦ Nat → Nat]
        wrong     | [X ↦ Nat, Y ↦ Nat]",
    );
    expect(
        &["--notation", "inferieren", "--equations", "g(z, f(x)) = g(f(x), f(a))"],
        "
        principal  | {x ↦ a, z ↦ f(a)}
        wrong      | {x ↦ b, z ↦ f(b)}
        unreadable | {a ↦ x, z ↦ f(x)}",
    );
    let unnamed = typebench(&["check", "--equations", first, "--answer", "X = Nat, Y = Nat → Nat"]);
    assert!(unnamed.status == 2 && unnamed.err.contains("--notation rekonstruktion"));
}

#[test]
fn the_reason_is_given_and_the_solution_is_not() {
    let ask = |answer| {
        let equations = "a = [b], c = (d, d)";
        typebench(&["check", "--equations", equations, "--format", "json", "--answer", answer])
            .json()
    };
    let instance = &ask("a = [Int], b = Int, c = (d, d)")[0]["results"][0];
    assert_eq!(instance["substitution"], json!({"b": "Int"}));
    let wrong = &ask("a = [Int]")[0]["results"][0];
    assert_eq!(wrong["parts"], json!(["Int", "b"]));
    assert!(!wrong.to_string().contains("(d, d)") && instance.get("solution").is_none());
}
