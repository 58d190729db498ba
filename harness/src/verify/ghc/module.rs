//! Writes programs and the prelude as Haskell in which GHC meets no type class.
//!
//! Each integer is written `(1 :: Int)`, and the prelude has typebench's signatures. Each variable
//! gets a name of its own, so that none hides another or is a keyword of an extension.

use std::fmt::Write;

use rustc_hash::FxHashMap;
use typebench_algorithms::Problem;
use typebench_language::syntax::prelude_text;
use typebench_language::{
    Annotation, BinderId, BinderKind, Binding, Expression, ExpressionId, Literal, Program, Span,
    deep, print,
};

const TYPES: [&str; 6] = ["Int", "Char", "Bool", "Ordering", "Maybe", "Either"];
const CONSTRUCTORS: [&str; 9] =
    ["False", "True", "LT", "EQ", "GT", "Nothing", "Just", "Left", "Right"];

/// A module `Prelude` with the signatures and fixities of typebench's own, and `x = x` for each.
pub(super) fn prelude() -> String {
    let mut text = "{-# LANGUAGE NoImplicitPrelude #-}
module Prelude (module Prelude, module Types) where
import Data.Bool as Types (Bool (..))
import Data.Char as Types (Char)
import Data.Either as Types (Either (..))
import Data.Int as Types (Int)
import Data.Maybe as Types (Maybe (..))
import Data.Ord as Types (Ordering (..))
import GHC.Exts as Types (Any)
type String = [Char]
type Integer = Int
type ShowS = String -> String
"
    .to_owned();
    for line in prelude_text().lines() {
        if line.starts_with("infix") {
            let _ = writeln!(text, "{line}");
        } else if let Some(name) = signed_name(line) {
            let _ = writeln!(text, "{line}\n{name} = {name}");
        }
    }
    text
}

fn signed_name(line: &str) -> Option<&str> {
    line.split_once(" :: ").map(|(name, _)| name).filter(|name| !name.contains(' '))
}

/// What the module calls a binder.
pub(super) fn name(binder: BinderId) -> String {
    format!("v{}", binder.index())
}

/// The module without its header. A binder that is in `signatures` gets that one.
pub(super) fn text(problem: &Problem<'_>, signatures: &FxHashMap<BinderId, String>) -> String {
    let original = problem.program();
    let mut copier = Copier { problem, copy: original.clone(), binders: Vec::new() };
    copier.binders = original.binders().map(|binder| copier.binder(binder)).collect();
    let definitions = original.definitions().iter().map(|&it| copier.binding(it)).collect();
    copier.copy.set_definitions(definitions);
    let signatures: FxHashMap<_, _> =
        signatures.iter().map(|(binder, text)| (copier.binders[binder.index()], text)).collect();
    let code = print::program_with(&copier.copy, |binder| {
        signatures.get(&binder).map(|&text| text.clone())
    });
    format!("import qualified Prelude\nimport Prelude ({})\n{code}", imports(original).join(", "))
}

/// What the program may use of the prelude, without what it declares itself.
fn imports(program: &Program) -> Vec<String> {
    let declared = program.data_types();
    let constructors = || declared.iter().flat_map(|it| &it.constructors);
    let types = TYPES.iter().filter(|&&name| declared.iter().all(|it| it.name.as_str() != name));
    let constructors = (CONSTRUCTORS.iter())
        .filter(|&name| constructors().all(|&it| program.constructor(it).name != *name));
    let values = program.binders().filter(|&it| program.binder(it).kind == BinderKind::Prelude);
    let values = values.map(|it| program.name(it)).chain(["seq"]).map(|name| {
        if name.starts_with(char::is_alphabetic) { name.to_owned() } else { format!("({name})") }
    });
    let constructors = constructors.map(|name| format!("pattern {name}"));
    types.map(|&name| name.to_owned()).chain(constructors).chain(values).collect()
}

struct Copier<'a> {
    problem: &'a Problem<'a>,
    /// It starts as the original, so literals, annotations and constructors keep their ids.
    copy: Program,
    /// The copy of each binder.
    binders: Vec<BinderId>,
}

impl Copier<'_> {
    fn binder(&mut self, binder: BinderId) -> BinderId {
        let kind = self.copy.binder(binder).kind;
        if kind == BinderKind::Prelude {
            return binder;
        }
        let copy = self.copy.add_binder(&name(binder), kind, Span::default());
        self.copy.binder_mut(copy).annotation = self.problem.signature(binder);
        copy
    }

    fn binding(&mut self, Binding { binder, body }: Binding) -> Binding {
        Binding { binder: self.binders[binder.index()], body: deep(|| self.expression(body)) }
    }

    fn expression(&mut self, id: ExpressionId) -> ExpressionId {
        let (program, nowhere) = (self.problem.program(), Span::default());
        let mut child = |id| deep(|| self.expression(id));
        let copy = match program.expression(id) {
            Expression::Variable(x) => Expression::Variable(self.binders[x.index()]),
            Expression::Literal(literal) => match program.literal(literal) {
                int @ Literal::Int(_) => {
                    let annotation = Annotation::new(int.scheme().clone(), Vec::new(), nowhere);
                    Expression::Annotated(id, self.copy.add_annotation(annotation))
                }
                _ => return id,
            },
            Expression::Constructor(_) => return id,
            Expression::Apply(s, t) => Expression::Apply(child(s), child(t)),
            Expression::Seq(s, t) => Expression::Seq(child(s), child(t)),
            Expression::Annotated(s, annotation) => Expression::Annotated(child(s), annotation),
            Expression::Lambda(x, body) => {
                let body = child(body);
                Expression::Lambda(self.binders[x.index()], body)
            }
            Expression::Case(scrutinee, alternatives) => {
                let alternatives = program.alternatives(alternatives).iter();
                let copies: Vec<_> =
                    alternatives.map(|it| (child(it.pattern), child(it.body))).collect();
                let scrutinee = child(scrutinee);
                return self.copy.add_case(scrutinee, &copies, nowhere);
            }
            Expression::Let(bindings, body) => {
                let body = child(body);
                let copies: Vec<_> =
                    program.bindings(bindings).iter().map(|&it| self.binding(it)).collect();
                return self.copy.add_let(&copies, body, nowhere);
            }
        };
        self.copy.add(copy, nowhere)
    }
}
