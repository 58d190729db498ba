//! Laws 5 and 7, which ask each algorithm a second, slightly different question.

use rustc_hash::FxHashMap;
use typebench_algorithms::{Context, Problem, System, Verdict};
use typebench_language::{
    BinderId, Binding, Canonicaliser, Expression, ExpressionId, Program, Span, deep, print,
};

use super::Trial;
use crate::edit::shuffle;
use crate::verify::Law;
use crate::verify::answer::{are_equal, brief, covers, line};
use crate::verify::subject::{is_closed, reread};

impl Trial<'_> {
    /// Law 5, on the programs whose groups the analysis changes.
    pub(super) fn dependencies(&mut self) {
        let (program, mut options) = (&self.subject.program, self.subject.options);
        options.dependency_analysis ^= true;
        let flipped = Problem::new(program, &options);
        if flipped.all_groups().len() == self.problem.all_groups().len() {
            return;
        }
        for run in self.runs {
            let (name, system) = (run.algorithm.name(), run.algorithm.system());
            if !matches!(system, System::Milner | System::MilnerMycroft) {
                continue;
            }
            let other = run.algorithm.infer(&flipped);
            let (with, without) = match options.dependency_analysis {
                true => (&other, &run.outcome),
                false => (&run.outcome, &other),
            };
            let held = match system {
                System::Milner if without.verdict == Verdict::Untypable => continue,
                System::Milner => covers(with, without),
                _ => are_equal(with, without),
            };
            self.report.note(Law::Dependencies, self.subject, name, held, || {
                let without = line(&format!("{name} without the analysis"), program, without);
                format!("{}\n{without}", line(&format!("{name} with it"), program, with))
            });
        }
    }

    /// Law 7. Algorithms never see a name, so the renamed program is also printed and read again.
    pub(super) fn invariance(&mut self, seed: u64) {
        let (program, law) = (&self.subject.program, Law::Invariance);
        let mut shuffled = shuffle(program, seed);
        if self.problem.higher_rank().is_some() && program.classes().is_none() {
            rotate_branches(&mut shuffled, seed);
        }
        let shown = || brief(print::program(&shuffled).trim_end());
        let read = match is_closed(program).then(|| reread(&shuffled, false)).transpose() {
            Ok(read) => read,
            Err(error) => {
                let evidence = || format!("{}\ncannot be read again: {error}", shown());
                return self.report.note(law, self.subject, "the parser", Some(false), evidence);
            }
        };
        let variant = read.as_ref().unwrap_or(&shuffled);
        let originals: FxHashMap<_, _> = defined(variant).zip(defined(&shuffled)).collect();
        let positions: FxHashMap<_, _> = defined(program).zip(0..).collect();
        let problem = Problem::new(variant, &self.subject.options);
        for run in self.runs {
            let name = run.algorithm.name();
            // Reaching a limit is slow, and a second answer could not be compared with the first.
            if !run.outcome.verdict.is_decided() {
                self.report.note(law, self.subject, name, None, String::new);
                continue;
            }
            let mut other = run.algorithm.infer(&problem);
            for definition in &mut other.definitions {
                definition.binder =
                    *originals.get(&definition.binder).unwrap_or(&definition.binder);
            }
            other.definitions.sort_by_key(|it| positions.get(&it.binder).copied());
            if let Some(context) = &mut other.context {
                context.definitions.sort_by_key(|(binder, _)| positions.get(binder).copied());
                renumber(context);
            }
            let held = are_equal(&run.outcome, &other)
                .map(|held| held && run.outcome.context.is_some() == other.context.is_some());
            self.report.note(law, self.subject, name, held, || {
                let (before, after) =
                    (line(name, program, &run.outcome), line(name, program, &other));
                format!("{before}\nbut when it is written as\n{}\n{after}", shown())
            });
        }
    }
}

fn defined(program: &Program) -> impl Iterator<Item = BinderId> {
    program.definitions().iter().map(|definition| definition.binder)
}

/// Stores the types in the order in which they are listed, as an algorithm does.
fn renumber(context: &mut Context) {
    let mut canonicaliser = Canonicaliser::default();
    let solutions = context.unknowns.iter_mut().map(|(_, ty)| ty);
    for ty in solutions.chain(context.definitions.iter_mut().map(|(_, ty)| ty)) {
        *ty = canonicaliser.add(&context.types, *ty);
    }
    context.types = canonicaliser.finish();
}

/// Lets another alternative of each `case` come first. That changes values, but no type.
fn rotate_branches(program: &mut Program, seed: u64) {
    let definitions = rotated_bindings(program, program.definitions().to_vec(), seed);
    program.set_definitions(definitions);
}

fn rotated_bindings(program: &mut Program, mut bindings: Vec<Binding>, seed: u64) -> Vec<Binding> {
    bindings.iter_mut().for_each(|it| it.body = rotated(program, it.body, seed));
    bindings
}

fn rotated(program: &mut Program, id: ExpressionId, seed: u64) -> ExpressionId {
    let (expression, nowhere) = (program.expression(id), Span::default());
    let child = |program: &mut Program, id| deep(|| rotated(program, id, seed));
    let copy = match expression {
        Expression::Variable(_) | Expression::Literal(_) | Expression::Constructor(_) => return id,
        Expression::Apply(s, t) => Expression::Apply(child(program, s), child(program, t)),
        Expression::Seq(s, t) => Expression::Seq(child(program, s), child(program, t)),
        Expression::Lambda(x, body) => Expression::Lambda(x, child(program, body)),
        Expression::Annotated(s, stated) => Expression::Annotated(child(program, s), stated),
        Expression::Case(scrutinee, alternatives) => {
            let (scrutinee, alternatives) =
                (child(program, scrutinee), program.alternatives(alternatives).to_vec());
            let mut copies: Vec<_> =
                alternatives.iter().map(|it| (it.pattern, child(program, it.body))).collect();
            if let later @ 1.. = copies.len().saturating_sub(1) {
                copies.rotate_left(1 + (seed % later as u64) as usize);
            }
            return program.add_case(scrutinee, &copies, nowhere);
        }
        Expression::Let(bindings, body) => {
            let bindings = program.bindings(bindings).to_vec();
            let (bindings, body) =
                (deep(|| rotated_bindings(program, bindings, seed)), child(program, body));
            return program.add_let(&bindings, body, nowhere);
        }
    };
    program.add(copy, nowhere)
}
