//! A program as Coq terms, or the reason why the rules in Coq do not cover it.

use std::fmt::Write;

use rustc_hash::FxHashMap;
use typebench_algorithms::Problem;
use typebench_language::{
    BinderId, BinderKind, Binding, Expression, ExpressionId, Program, Scheme, deep, print,
};

use super::Refusal;
use super::types::{TypeTable, comment, list, string};

/// The label of a long literal is cut short. It has no meaning in the rules.
const LONGEST_LABEL: usize = 40;

/// The names of binders in Coq. No two in one scope are the same, so none captures another.
#[derive(Default)]
pub(super) struct Names {
    given: FxHashMap<BinderId, String>,
    counts: FxHashMap<String, usize>,
}

impl Names {
    /// The binder's name as a Coq string.
    pub fn of(&mut self, program: &Program, x: BinderId) -> String {
        let Names { given, counts } = self;
        let choose = || {
            let count = counts.entry(program.name(x).to_owned()).or_default();
            *count += 1;
            let suffix = if *count == 1 { String::new() } else { format!(" {count}") };
            string(&format!("{}{suffix}", program.name(x)))
        };
        given.entry(x).or_insert_with(choose).clone()
    }
}

/// Writes the parts of one Coq file.
pub(super) struct Writer<'a> {
    pub problem: &'a Problem<'a>,
    pub types: TypeTable,
    pub defined: Names,
}

impl<'a> Writer<'a> {
    pub fn new(problem: &'a Problem<'a>) -> Writer<'a> {
        Writer { problem, types: TypeTable::default(), defined: Names::default() }
    }

    /// The definitions of the Coq program. A record selector is a constant, as a constructor is.
    pub fn definitions(&self) -> Vec<Binding> {
        let program = self.problem.program();
        let is_selector = |x| program.binder(x).generated && program.binder(x).annotation.is_some();
        program.definitions().iter().copied().filter(|it| !is_selector(it.binder)).collect()
    }

    /// `Definition program`, after its bodies `body1`, `body2` and so on.
    pub fn program(&mut self) -> Result<String, Refusal> {
        let (program, definitions) = (self.problem.program(), self.definitions());
        let (mut text, mut entries) = (String::new(), Vec::new());
        for (number, &Binding { binder, .. }) in (1..).zip(&definitions) {
            entries.push(format!("({}, body{number})", self.defined.of(program, binder)));
        }
        for (number, &Binding { binder, body }) in (1..).zip(&definitions) {
            self.require_unsigned(binder)?;
            let mut term = String::new();
            self.term(body, &mut Names::default(), &mut term)?;
            text += &self.types.take_definitions();
            _ = writeln!(text, "Definition body{number} : term :=\n  {term}.");
        }
        let source = comment(&print::program(program));
        Ok(format!(
            "{source}\n{text}Definition program : list (string * term) := {}.\n",
            list(entries)
        ))
    }

    /// The scheme of a leaf that is a constant in Coq.
    pub fn constant(&self, leaf: Expression) -> Option<&'a Scheme> {
        let program = self.problem.program();
        match leaf {
            Expression::Variable(x) => Some(&program.annotation(self.problem.signature(x)?).scheme),
            _ => program.constant_type(leaf),
        }
    }

    fn term(
        &mut self,
        e: ExpressionId,
        names: &mut Names,
        out: &mut String,
    ) -> Result<(), Refusal> {
        let program = self.problem.program();
        match program.expression(e) {
            leaf if let Some(scheme) = self.constant(leaf) => {
                let label = match leaf {
                    Expression::Variable(x) => program.name(x).to_owned(),
                    Expression::Constructor(it) => program.constructor(it).name.clone(),
                    _ => print::expression(program, e).chars().take(LONGEST_LABEL).collect(),
                };
                let scheme = self.types.scheme(scheme);
                _ = write!(out, "Constant {} {}", string(&label), self.types.argument(scheme));
            }
            Expression::Variable(x) if program.binder(x).kind == BinderKind::Definition => {
                _ = write!(out, "Defined {}", self.defined.of(program, x));
            }
            Expression::Variable(x) => _ = write!(out, "Local {}", names.of(program, x)),
            Expression::Literal(_) | Expression::Constructor(_) => unreachable!("it has a scheme"),
            Expression::Apply(function, argument) => {
                deep(|| self.term(function, names, out))?;
                out.push_str(" @");
                if let Expression::Apply(..) = program.expression(argument) {
                    self.argument(argument, names, out)?;
                } else {
                    out.push(' ');
                    deep(|| self.term(argument, names, out))?;
                }
            }
            Expression::Lambda(x, body) => {
                self.require_unsigned(x)?;
                _ = write!(out, "Lambda {}", names.of(program, x));
                self.argument(body, names, out)?;
            }
            Expression::Seq(first, second) => {
                out.push_str("Seq");
                self.argument(first, names, out)?;
                self.argument(second, names, out)?;
            }
            Expression::Case(scrutinee, alternatives) => {
                out.push_str("Case");
                self.argument(scrutinee, names, out)?;
                let mut open = 0;
                for alternative in program.alternatives(alternatives) {
                    out.push_str("\n   ");
                    for &x in program.pattern_binders(alternative) {
                        _ = write!(out, " (Bind {}", names.of(program, x));
                    }
                    out.push_str(" (Alternative");
                    self.argument(alternative.pattern, names, out)?;
                    self.argument(alternative.body, names, out)?;
                    open += 1 + program.pattern_binders(alternative).len();
                }
                _ = write!(out, " NoAlternative{}", ")".repeat(open));
            }
            // Lowering names what follows a failed guard. Each use of that name is a result of the
            // `let`, so it needs only one type, and a pattern can bind it.
            Expression::Let(bindings, body) => match *program.bindings(bindings) {
                [rest] if program.binder(rest.binder).generated => {
                    out.push_str("Case");
                    self.argument(rest.body, names, out)?;
                    let name = names.of(program, rest.binder);
                    _ = write!(out, "\n    (Bind {name} (Alternative (Local {name})");
                    self.argument(body, names, out)?;
                    out.push_str(" NoAlternative))");
                }
                ref written => {
                    let first = written.first().map(|it| program.binder(it.binder).span);
                    return Err(Refusal::LocalLet(first.unwrap_or(program.span(e))));
                }
            },
            Expression::Annotated(_, it) => {
                return Err(Refusal::Signature(program.annotation(it).span));
            }
        }
        Ok(())
    }

    fn argument(
        &mut self,
        e: ExpressionId,
        names: &mut Names,
        out: &mut String,
    ) -> Result<(), Refusal> {
        out.push_str(" (");
        deep(|| self.term(e, names, out))?;
        out.push(')');
        Ok(())
    }

    fn require_unsigned(&self, x: BinderId) -> Result<(), Refusal> {
        let span = |it| self.problem.program().annotation(it).span;
        self.problem.signature(x).map_or(Ok(()), |it| Err(Refusal::Signature(span(it))))
    }
}
