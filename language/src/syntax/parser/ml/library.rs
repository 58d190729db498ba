//! The names of SML's and OCaml's libraries, in terms of the prelude.

use std::str::SplitWhitespace;

use super::build::variable;
use super::scope::Shape;
use super::{Dialects, Reader};
use crate::syntax::tree::{Named, Term};
use crate::syntax::{NoteKind, prelude};
use crate::{Literal, Span};

const SML: Dialects = Dialects::SML;
const OCAML: Dialects = Dialects::OCAML;
const ML: Dialects = Dialects::ML;

/// Names, who has them, and their meaning: an application of the prelude's names, `0` and `""`.
/// If it has `x`, `y` or `z`, it is a function of those. Every bracket stands between spaces.
const MEANINGS: &[(&str, Dialects, &str)] = &[
    ("Some SOME Option.some", ML, "Just"),
    ("None NONE Option.none", ML, "Nothing"),
    ("LESS", SML, "LT"),
    ("EQUAL", SML, "EQ"),
    ("GREATER", SML, "GT"),
    ("nil", SML, "[]"),
    ("=", ML, "=="),
    ("<> !=", ML, "/="),
    ("andalso", SML, "&&"),
    ("orelse", SML, "||"),
    ("@ List.append", ML, "++"),
    ("o", SML, "."),
    ("@@", OCAML, "$"),
    ("|>", OCAML, "y x"),
    ("^", ML, "++ ( asTypeOf x \"\" ) y"),
    ("hd List.hd", ML, "head"),
    ("tl List.tl", ML, "tail"),
    ("rev List.rev", ML, "reverse"),
    ("List.length", ML, "length"),
    ("List.null", SML, "null"),
    ("List.last", SML, "last"),
    ("List.map", ML, "map"),
    ("List.filter", ML, "filter"),
    ("List.partition", ML, "partition"),
    ("List.concat List.flatten", ML, "concat"),
    ("List.exists", ML, "any"),
    ("List.all List.for_all", ML, "all"),
    ("List.mapPartial List.filter_map", ML, "mapMaybe"),
    ("List.concat_map", OCAML, "concatMap"),
    ("List.mem", OCAML, "elem"),
    ("List.cons", OCAML, ":"),
    ("List.assoc", OCAML, "fromJust ( lookup x y )"),
    ("List.assoc_opt", OCAML, "lookup"),
    ("List.combine", OCAML, "zip"),
    ("List.split ListPair.unzip", ML, "unzip"),
    ("ListPair.zip", SML, "uncurry zip"),
    ("List.map2", OCAML, "zipWith"),
    ("List.rev_append", OCAML, "++ ( reverse x ) y"),
    ("List.fold_left", OCAML, "foldl"),
    ("List.fold_right", OCAML, "foldr x z y"),
    ("foldl List.foldl", SML, "foldl ( flip ( curry x ) )"),
    ("foldr List.foldr", SML, "foldr ( curry x )"),
    ("List.nth", OCAML, "!!"),
    ("List.nth", SML, "uncurry !!"),
    ("List.find", OCAML, "fromJust ( find x y )"),
    ("List.find", SML, "find"),
    ("List.find_opt", OCAML, "find"),
    ("List.take", SML, "uncurry ( flip take )"),
    ("List.drop", SML, "uncurry ( flip drop )"),
    ("valOf Option.valOf Option.get", ML, "fromJust"),
    ("isSome Option.isSome Option.is_some", ML, "isJust"),
    ("Option.is_none", OCAML, "isNothing"),
    ("getOpt Option.getOpt", SML, "uncurry ( flip fromMaybe )"),
    ("Option.map", ML, "maybe Nothing ( . Just x )"),
    ("Fun.id", OCAML, "id"),
    ("Fun.const", OCAML, "const"),
    ("Fun.flip", OCAML, "flip"),
    ("ignore", ML, "const ()"),
    ("failwith invalid_arg", OCAML, "error"),
    (
        "compare Stdlib.compare",
        OCAML,
        "pred ( length ( takeWhile ( /= ( compare x y ) ) ( : LT ( : EQ [] ) ) ) )",
    ),
    ("Int.abs", ML, "abs"),
    ("Int.max", SML, "max ( asTypeOf ( fst x ) 0 ) ( snd x )"),
    ("Int.min", SML, "min ( asTypeOf ( fst x ) 0 ) ( snd x )"),
    ("Int.max", OCAML, "max ( asTypeOf x 0 )"),
    ("Int.min", OCAML, "min ( asTypeOf x 0 )"),
    ("Char.ord Char.code int_of_char", ML, "ord"),
    ("Char.chr char_of_int", ML, "chr"),
    ("string_of_int Int.to_string Int.toString", ML, "show ( asTypeOf x 0 )"),
    ("size String.size String.length", ML, "length ( asTypeOf x \"\" )"),
    ("explode implode String.explode String.implode", SML, "asTypeOf x \"\""),
    ("str String.str", SML, "showChar x \"\""),
    ("concat String.concat", SML, "asTypeOf ( concat x ) \"\""),
    ("String.concat", OCAML, "intercalate ( asTypeOf x \"\" )"),
];

const PARAMETERS: [&str; 3] = ["x", "y", "z"];

fn meanings(name: &str) -> impl Iterator<Item = (Dialects, &'static str)> {
    let rows = MEANINGS.iter().filter(move |(names, ..)| names.split(' ').any(|each| each == name));
    rows.map(|&(_, dialects, meaning)| (dialects, meaning))
}

/// Whether the prelude or ML's libraries have the name.
pub(super) fn has(name: &str) -> bool {
    prelude::find(name).is_some() || meanings(name).next().is_some()
}

/// Whether the prelude and one of the libraries give the name different types.
pub(super) fn is_contested(name: &str) -> bool {
    matches!(name, "foldl" | "foldr" | "compare" | "concat")
}

impl Reader<'_, '_> {
    /// What SML or OCaml mean by `name`.
    pub(super) fn library_name(&mut self, name: &str, span: Span) -> Option<Term> {
        let all: Vec<_> = meanings(name).collect();
        let mut fitting = all.iter().filter(|(dialects, _)| self.dialects.may_be(*dialects));
        let (first, second) = (fitting.next(), fitting.next());
        if second.is_some() || (first.is_none() && all.len() > 1) {
            self.doubt(span, "SML's function of this name", "OCaml's, which has another type");
        }
        let &(_, meaning) = first.or(all.first())?;
        if meaning.contains("\"\"") {
            self.note(NoteKind::StringsAreLists, span);
        }
        let is_parameter = |word| PARAMETERS.iter().position(|&parameter| parameter == word);
        let last = meaning.split(' ').filter_map(is_parameter).max();
        let names = &PARAMETERS[..last.map_or(0, |last| last + 1)];
        let parameters: Vec<_> = names.iter().map(|name| self.invent(name, span)).collect();
        let body = self.meaning(&mut meaning.split_whitespace(), &parameters, span);
        if parameters.is_empty() {
            return Some(body);
        }
        let patterns: Vec<_> = parameters.into_iter().map(variable).collect();
        let clause = self.clause(&patterns, body);
        Some(self.function(&[clause], span))
    }

    /// The application that `words` spell, up to a closing bracket.
    fn meaning(
        &mut self,
        words: &mut SplitWhitespace<'static>,
        parameters: &[Named],
        span: Span,
    ) -> Term {
        let mut parts = Vec::new();
        while let Some(word) = words.next().filter(|&word| word != ")") {
            parts.push(match (word, PARAMETERS.iter().position(|&name| name == word)) {
                (_, Some(position)) => variable(parameters[position]),
                ("(", _) => self.meaning(words, parameters, span),
                ("()", _) => self.unit(span),
                ("0", _) => Term { form: self.literal(Literal::Int(0)), span },
                ("\"\"", _) => Term { form: self.literal(Literal::String("".into())), span },
                _ => self.prelude_name(word, span),
            });
        }
        self.apply(&parts, span)
    }

    /// ML's function for a contested name, or `None` for the prelude's. The function that a fold is
    /// given may show which is meant.
    pub(super) fn contested(&mut self, name: Named, argument: Option<Term>) -> Option<Term> {
        let text = self.tree.text(name);
        let owner = if text == "compare" { OCAML } else { SML };
        let shape = argument.filter(|_| text.starts_with("fold")).map(|term| self.shape_of(term));
        let is_ml = match shape {
            _ if !self.dialects.may_be(Dialects::LECTURES) => self.dialects.may_be(owner),
            Some(Shape::Curried) => false,
            Some(Shape::OfPair) => self.dialects.may_be(owner) || self.is_op(argument),
            _ if !self.dialects.may_be(owner) || text == "concat" => false,
            _ if self.dialects == Dialects::ALL => {
                self.note(NoteKind::NameOfThePrelude, name.span);
                false
            }
            _ if owner == OCAML => {
                let prelude = "the prelude's, which gives an `Ordering` (write `Prelude.compare`)";
                self.doubt(name.span, prelude, "OCaml's, which gives an `int` (`Stdlib.compare`)");
                false
            }
            _ => {
                let prelude =
                    "the prelude's fold, with a curried function (put `Prelude.` before it)";
                self.doubt(name.span, prelude, "SML's, with a function of a pair (put `List.`)");
                false
            }
        };
        if is_ml { self.library_name(text, name.span) } else { None }
    }

    fn is_op(&self, argument: Option<Term>) -> bool {
        argument.is_some_and(|term| self.quote(self.tree.unbracketed(term).span).starts_with("op"))
    }
}
