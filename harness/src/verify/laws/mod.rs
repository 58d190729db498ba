//! Tries the laws on one program. Each algorithm is held to the system that it claims.

mod arguments;
mod descent;
mod safety;
mod variations;

use typebench_algorithms::{
    Algorithm, Group, GroupKind, Iterative, Milner, MilnerStep, Observer, Outcome, Problem, System,
    Verdict,
};
use typebench_language::{BinderId, Scheme, print};

use super::answer::{are_equal, brief, covers, line};
use super::{Law, Omission, Report, Subject, check_certificate};
use crate::compare::Class;

/// The other laws rest on principal types of rank 1.
const OF_ANY_RANK: &[Law] = &[Law::Invariance, Law::Progress, Law::Certificate];
/// The monomorphism restriction makes groups matter, and the evaluator has no methods.
const WITHOUT_CLASSES: &[Law] =
    &[Law::Dependencies, Law::MilnerStep, Law::Progress, Law::Preservation];

/// Tries `laws` on a program. Those that involve chance are tried `repeats` times.
pub(super) fn try_laws(
    algorithms: &[&dyn Algorithm],
    subject: &Subject,
    laws: &[Law],
    repeats: u64,
) -> Report {
    let problem = Problem::new(&subject.program, &subject.options);
    let mut report = Report { programs: 1, ..Report::on(laws) };
    let mut runs: Vec<_> = algorithms.iter().map(|&it| Run::new(it, &problem)).collect();
    let is_higher_rank = problem.higher_rank().is_some();
    if is_higher_rank {
        report.omit(Omission::HigherRank);
        runs.retain(|run| run.outcome.verdict != Verdict::Unsupported);
    }
    let has_classes = subject.program.classes().is_some();
    if has_classes {
        report.omit(Omission::Classes);
    }
    report.classes.extend(class(&runs).map(|class| (class, 1)));
    let mut trial = Trial { subject, problem: &problem, runs: &runs, report };
    let seeds = || (0..repeats).map(|repeat| subject.seed.wrapping_add(repeat));
    let laws = laws.iter().filter(|law| !is_higher_rank || OF_ANY_RANK.contains(law));
    for law in laws.filter(|law| !has_classes || !WITHOUT_CLASSES.contains(law)) {
        match law {
            Law::MilnerAgreement => trial.agreement(*law, System::Milner),
            Law::MycroftAgreement => trial.agreement(*law, System::MilnerMycroft),
            Law::Inclusion => trial.inclusion(),
            Law::Descent => trial.descent(),
            Law::Dependencies => trial.dependencies(),
            Law::MilnerStep => trial.milner_step(),
            Law::Invariance => seeds().for_each(|seed| trial.invariance(seed)),
            Law::Progress | Law::Preservation => trial.safety(*law, seeds()),
            Law::Certificate => trial.certificates(),
            Law::Expectation | Law::GhcAgreement | Law::GhcSignatures => {}
            Law::CoqProof | Law::CoqTurnedRound => {}
        }
    }
    trial.report
}

/// One algorithm's answer, with its certificate and its rounds.
pub(super) struct Run<'a> {
    pub algorithm: &'a dyn Algorithm,
    pub outcome: Outcome,
    pub observer: Observer,
}

impl<'a> Run<'a> {
    pub fn new(algorithm: &'a dyn Algorithm, problem: &Problem<'_>) -> Run<'a> {
        let mut observer = Observer::certifying();
        Run { algorithm, outcome: algorithm.observe(problem, &mut observer), observer }
    }

    /// The first run for `system` that decided.
    pub fn deciding<'r>(runs: &'r [Run<'a>], system: System) -> Option<&'r Run<'a>> {
        runs.iter().find(|it| it.algorithm.system() == system && it.outcome.verdict.is_decided())
    }
}

/// The program's class according to these runs, if both systems are among them.
pub(super) fn class(runs: &[Run<'_>]) -> Option<Class> {
    let best = |system| {
        let any = || runs.iter().find(|it| it.algorithm.system() == system);
        Run::deciding(runs, system).or_else(any).map(|it| &it.outcome)
    };
    let (milner, mycroft) = (best(System::Milner)?, best(System::MilnerMycroft)?);
    Class::of(milner, mycroft, mycroft)
}

/// Whether both type the program, and `strong` has defaulted a restricted definition to a type that
/// `weak` does not give it. Such a type is no instance of a more general one.
fn is_defaulted_otherwise(strong: &Outcome, weak: &Outcome, problem: &Problem<'_>) -> bool {
    let differs = |((x, one), (_, other)): ((BinderId, &Scheme), (BinderId, &Scheme))| {
        (problem.program().is_sml() || problem.program().binder(x).restricted)
            && !one.subsumes(other)
    };
    strong.verdict == Verdict::Typed
        && strong.has_defaulted_definitions
        && strong.types().zip(weak.types()).any(differs)
}

struct Trial<'a> {
    subject: &'a Subject,
    problem: &'a Problem<'a>,
    runs: &'a [Run<'a>],
    report: Report,
}

impl Trial<'_> {
    /// Laws 1 and 2.
    fn agreement(&mut self, law: Law, system: System) {
        let peers = self.runs.iter().filter(|run| run.algorithm.system() == system);
        let Some(first) = Run::deciding(self.runs, system).or(peers.clone().next()) else { return };
        for run in peers.filter(|run| !std::ptr::eq(*run, first)) {
            self.compare(law, first, run, are_equal(&first.outcome, &run.outcome));
        }
    }

    /// Law 3, with an algorithm between the systems held to both bounds.
    fn inclusion(&mut self) {
        let strength = |run: &Run<'_>| match run.algorithm.system() {
            System::Milner => 0,
            System::MilnerMycroft => 2,
            _ => 1,
        };
        let mut is_excused = false;
        for (position, later) in self.runs.iter().enumerate() {
            for earlier in &self.runs[..position] {
                let [weak, strong] = match strength(earlier).cmp(&strength(later)) {
                    std::cmp::Ordering::Less => [earlier, later],
                    std::cmp::Ordering::Equal => continue,
                    std::cmp::Ordering::Greater => [later, earlier],
                };
                if weak.outcome.verdict != Verdict::Untypable {
                    let held = covers(&strong.outcome, &weak.outcome);
                    if held == Some(false)
                        && is_defaulted_otherwise(&strong.outcome, &weak.outcome, self.problem)
                    {
                        is_excused = true;
                        continue;
                    }
                    self.compare(Law::Inclusion, earlier, later, held);
                }
            }
        }
        if is_excused {
            self.report.omit(Omission::Defaulted);
        }
    }

    /// Law 6, which is about three particular algorithms. "One group" counts the local ones too,
    /// and only those that are iterated.
    fn milner_step(&mut self) {
        let named =
            |it: &dyn Algorithm| self.runs.iter().find(|run| run.algorithm.name() == it.name());
        let (Some(step), Some(iterative), Some(milner)) =
            (named(&MilnerStep), named(&Iterative), named(&Milner))
        else {
            return;
        };
        let is_iterated = |it: &&Group| it.kind == GroupKind::Recursive && it.generalised;
        if self.problem.all_groups().iter().filter(is_iterated).count() == 1 {
            let is_quick = iterative.outcome.iterations <= self.subject.options.rounds;
            let model = if is_quick { iterative } else { milner };
            self.compare(Law::MilnerStep, model, step, are_equal(&model.outcome, &step.outcome));
        }
    }

    fn certificates(&mut self) {
        for run in self.runs.iter().filter(|run| run.outcome.verdict == Verdict::Typed) {
            let (name, system) = (run.algorithm.name(), run.algorithm.system());
            let check = |it| check_certificate(self.problem, system, it, &run.outcome);
            let checked = run.observer.certificate().map(check);
            let held = checked.map(|result| result.is_ok());
            self.report.note(Law::Certificate, self.subject, name, held, || {
                let program = &self.subject.program;
                let flaw = checked.and_then(Result::err).map(|flaw| {
                    let place = print::ProgramPrinter::new(program).expression(flaw.expression);
                    format!("\nat `{}`: {flaw}", brief(&place))
                });
                line(name, program, &run.outcome) + &flaw.unwrap_or_default()
            });
        }
    }

    fn compare(&mut self, law: Law, first: &Run<'_>, second: &Run<'_>, held: Option<bool>) {
        let line = |run: &Run<'_>| line(run.algorithm.name(), &self.subject.program, &run.outcome);
        let evidence = || format!("{}\n{}", line(first), line(second));
        self.report.note(law, self.subject, second.algorithm.name(), held, evidence);
    }
}
