//! The words around an answer: reasons, headings and replies. None may hide a claim or turn it round.

use crate::expect;
use crate::process::typebench;

#[test]
fn a_reason_hides_no_binding() {
    expect(
        &["--equations", "a = Int, b = Bool"],
        "
        principal  | a = Int (because of the first), b = Bool
        principal  | a = Int, since the first says so⏎b = Bool, since the second does
        principal  | {a ↦ Int (weil b = Bool (s. o.) nichts ändert), b ↦ Bool}
        principal  | {a ↦ Int, b ↦ Bool since both are forced}
        principal  | a = Int, b = Bool, since a = Int and b = Bool are given
        principal  | a = Int [due to the first]; b = Bool
        principal  | a = Int (since the first⏎says so), b = Bool
        wrong      | a = Int (since b = Bool)
        unreadable | a = Int since it is forced, b = Bool
        unreadable | a = Int since it is forced; Bool = b
        unreadable | a = Int (since it is forced, b = Bool
        unreadable | {a -> Int because of the first, b -> Bool}
        unreadable | [Int/a because of the first, Bool/b]",
    );
    expect(
        &["--equations", "a = Int, b = b"],
        "
        less-general | a = Int (since forced), b = Bool
        less-general | a = Int since forced⏎b = Bool
        unreadable   | a = Int since forced, b = Bool
        unreadable   | a = Int since forced, B = Bool",
    );
    expect(
        &["--equations", "a = b, since = due"],
        "
        principal | since = due, a = b, because a = b
        principal | a = b, due = since",
    );
}

#[test]
fn a_reason_hides_no_signature() {
    expect(
        &["-e", "f x = x; g y = y + 1; x <+> y = x"],
        "
        principal  | f :: a -> a (since identity); g :: Int -> Int
        principal  | f :: a -> a (since g :: Int -> Int is not used; x is)
        wrong      | f :: a -> a, since identity⏎g :: Bool
        wrong      | f :: a -> a, since identity; g :: Bool
        unreadable | f :: a -> a (since identity), g :: Bool
        unreadable | f :: a -> a since identity, g :: Bool
        unreadable | f :: a -> a since identity, (<+>) :: Bool
        unreadable | f :: a -> a since identity, and g has type Bool
        unreadable | f :: a -> a since identity, g is untypable
        unreadable | f :: a -> a (since identity) -> Bool
        unreadable | f is untypable since it loops, g :: Bool",
    );
    expect(
        &["-e", "f x = x"],
        "
        principal | due -> due
        principal | f :: since -> since
        principal | a -> a, because x :: a
        principal | a -> a⏎because x :: a
        principal | a -> a - since x is returned
        principal | a -> a due to the first clause",
    );
}

#[test]
fn the_opposite_of_a_denial_is_no_denial() {
    let either = "
        unreadable | Occurs check: ok, so f :: a -> a
        unreadable | Occurs check: ok, a = Int
        unreadable | Occurs check: passed, so f :: a -> b
        unreadable | Occurs check: a = Int
        unreadable | Occurs check: a does not occur in b
        unreadable | Occurs check: ✓
        unreadable | Occurs check (not needed)
        unreadable | Type error: none. f :: a -> b
        unreadable | Type error: none
        unreadable | Typfehler: keiner
        unreadable | error: 0
        unreadable | clash: -
        unreadable | clash: no
        unreadable | occurs check⏎f is typable
        unreadable | fail (or a = Int)
        principal  | occurs check
        principal  | Occurs check: failed
        principal  | Occurs check: a = [a]
        principal  | occurs check (a occurs in [a])
        principal  | occurs check, because a would be its own element
        principal  | clash: Int is not Bool
        principal  | Occurs check: cannot construct the infinite type";
    expect(&["-e", "f x = x x"], either);
    expect(&["--equations", "a = [a]"], either);
    expect(
        &["-e", "f x = x x"],
        "
        unreadable | untypable (or a -> a)
        unreadable | untypable (because of x x) or a -> a
        unreadable | untypable since x is applied, or a -> a
        unreadable | untypable: f :: a -> a
        unreadable | untypable: no
        unreadable | untypable⏎f is typable
        principal  | type error in line 1
        principal  | type error: x is applied to itself
        principal  | Occurs check, so f is not typable
        principal  | untypable, since x is a function but also its argument",
    );
}

#[test]
fn a_sentence_may_lead_up_to_the_type() {
    expect(
        &["-e", "f x = x"],
        "
        principal    | Ja, f :: a -> a
        principal    | Yes. f :: a -> a
        principal    | Nein, f :: a -> a
        principal    | No.⏎f :: a -> a
        principal    | No, a -> a
        principal    | fn : 'a -> 'a
        principal    | The type is a -> a.
        principal    | The most general type of f is: a -> a
        principal    | Nein, der Typ ist a -> a, weil x zurückgegeben wird.
        less-general | fn : int -> int
        less-general | ”a -> ”a
        wrong        | No, f :: a -> b
        wrong        | No, f has no type
        unreadable   | Yes.
        unreadable   | The type is not a -> a
        unreadable   | The type of g is a -> a",
    );
    expect(&["-e", "yes = True; no = False"], "\nprincipal | no, yes :: Bool");
    expect(&["--syntax", "sml", "-e", "fun eq x y = x = y"], "\nprincipal | fn : ”a -> ”a -> bool");
    let notes = typebench(&["check", "-e", "f x = x", "--answer", "Yes, f :: a -> a"]).err;
    assert!(notes.contains("only the type is graded"), "{notes}");
}
