//! Puts programs with classes to GHC, token for token, and compares its verdicts and types with ours.

use rustc_hash::FxHashMap;
use typebench_algorithms::{Algorithm, Outcome, Problem, System, Verdict};
use typebench_analysis::names::written;
use typebench_analysis::signatures::advise_for_source;
use typebench_language::syntax::{ParseOptions, Source, parse_types_in};
use typebench_language::{BinderId, BinderKind, Binding, Expression, Program, Scheme};

use super::files::modules;
use super::process::Reply;
use super::{Ghc, GhcError, LAWS, rules, size};
use crate::verify::answer::{brief, is_same_type, line};
use crate::verify::laws::{Run, class};
use crate::verify::{Law, Omission, Report, Subject};

impl Ghc {
    /// The report on these programs, which all have classes.
    pub(super) fn standard(
        &self,
        algorithms: &[&dyn Algorithm],
        subjects: &[&Subject],
    ) -> Result<Report, GhcError> {
        let (mut report, mut programs, mut asked) = (Report::on(LAWS), Vec::new(), Vec::new());
        for &subject in subjects {
            let (program, problem) =
                (&subject.program, Problem::new(&subject.program, &subject.options));
            let runs: Vec<_> = algorithms.iter().map(|&it| Run::new(it, &problem)).collect();
            report.programs += 1;
            report.classes.extend(
                class(&runs).map(|class| (class, report.classes.get(&class).unwrap_or(&0) + 1)),
            );
            let source = match source_for_ghc(subject, &problem, &runs) {
                Ok(source) => source,
                Err(omission) => {
                    report.omit(omission);
                    continue;
                }
            };
            let has_main = program.definition("main").is_some();
            programs.push((modules(source, &[]), has_main));
            let advice =
                advise_for_source(source, &ParseOptions::default(), program, &subject.options);
            if advice.as_ref().is_some_and(|it| !it.is_complete) {
                report.omit(Omission::SignatureForGhc);
            }
            let advice = advice.filter(|it| it.is_complete);
            if let Some(advice) = &advice {
                let places =
                    advice.signatures.iter().map(|it| start_of_definition(source, program, it.0));
                let insertions: Vec<_> =
                    places.zip(advice.lines.iter().map(String::as_str)).collect();
                programs.push((modules(source, &insertions), has_main));
            }
            asked.push((subject, source, problem, runs, advice.map(|it| it.lines)));
        }
        let mut replies = self.load(&programs)?.into_iter();
        for (subject, source, problem, runs, lines) in asked {
            let Some(reply) = replies.next() else { break };
            agreement(&mut report, subject, (source, &problem), &runs, &reply);
            if let Some((lines, reply)) = lines.and_then(|lines| Some((lines, replies.next()?))) {
                let evidence = || {
                    format!(
                        "{}\nGHC, given the signatures: {}",
                        lines.join("\n"),
                        brief(reply.message())
                    )
                };
                report.note(
                    Law::GhcSignatures,
                    subject,
                    "iterative",
                    Some(matches!(reply, Reply::Typed(_))),
                    evidence,
                );
            }
        }
        Ok(report)
    }
}

fn source_for_ghc<'a>(
    subject: &'a Subject,
    problem: &Problem<'_>,
    runs: &[Run<'_>],
) -> Result<&'a Source, Omission> {
    let (program, options) = (problem.program(), problem.options());
    let is_bare = |it: Binding| {
        program.binder(it.binder).span.to(program.span(it.body)) == program.binder(it.binder).span
    };
    let is_open = program.binders().any(|it| program.binder(it).kind == BinderKind::Assumed);
    match &subject.source {
        _ if program.is_sml() => Err(Omission::SmlForGhc),
        _ if is_open || program.definition("it").is_some_and(is_bare) => Err(Omission::OpenForGhc),
        _ if options.monomorphic_let
            || options.ignore_signatures
            || !options.dependency_analysis =>
        {
            Err(Omission::SwitchForGhc)
        }
        _ if runs.iter().any(|run| size::is_too_large(problem, run)) => {
            Err(Omission::TooLargeForGhc)
        }
        Some(source) => Ok(&source.0),
        None => Err(Omission::OpenForGhc),
    }
}

/// The offset of the first clause, which may start with a pattern or a bracket.
fn start_of_definition(source: &Source, program: &Program, binder: BinderId) -> usize {
    let mut bindings = program.definitions().to_vec();
    program.for_each_expression(|id| {
        if let Expression::Let(locals, _) = program.expression(id) {
            bindings.extend(program.bindings(locals));
        }
    });
    let body = bindings.iter().find(|it| it.binder == binder).map(|it| program.span(it.body));
    let start =
        body.into_iter().fold(program.binder(binder).span, |all, it| all.to(it)).start as usize;
    source.text()[..start].trim_end_matches('(').len()
}

fn agreement(
    report: &mut Report,
    subject: &Subject,
    (source, problem): (&Source, &Problem<'_>),
    runs: &[Run<'_>],
    reply: &Reply,
) {
    let program = problem.program();
    let theirs = match reply {
        Reply::Typed(types) => read_types(source, program, types),
        _ => FxHashMap::default(),
    };
    let speaks = |run: &&Run<'_>| {
        run.algorithm.system() == System::Milner && run.outcome.verdict != Verdict::Unsupported
    };
    for Run { algorithm, outcome, observer } in runs.iter().filter(speaks) {
        let difference = first_difference(program, outcome, &theirs);
        let held = match (outcome.verdict, reply) {
            (Verdict::Typed, Reply::Untypable(_))
                if observer.certificate().is_some_and(|it| rules::go_beyond_ghc(problem, it)) =>
            {
                report.omit(Omission::SubsumptionForGhc);
                continue;
            }
            (Verdict::Typed, Reply::Typed(_)) => Some(difference.is_none()),
            (Verdict::Untypable, Reply::Untypable(_)) => Some(true),
            (Verdict::Untypable, Reply::Unread(_)) | (Verdict::Unknown, _) => None,
            _ => Some(false),
        };
        report.note(Law::GhcAgreement, subject, algorithm.name(), held, || {
            match (reply, difference) {
                (Reply::Typed(_), Some(difference)) => {
                    format!("{}: {difference}", algorithm.name())
                }
                (Reply::Typed(_), None) => {
                    format!("{}\nGHC: typed", line(algorithm.name(), program, outcome))
                }
                _ => format!(
                    "{}\nGHC: {}",
                    line(algorithm.name(), program, outcome),
                    brief(reply.message())
                ),
            }
        });
    }
}

/// For each definition, GHC's text and the scheme that its module reads that as.
fn read_types<'a>(
    source: &Source,
    program: &Program,
    types: &'a FxHashMap<String, String>,
) -> FxHashMap<BinderId, (&'a str, Option<Scheme>)> {
    let Some(classes) = program.classes() else { return FxHashMap::default() };
    let text = |Binding { binder, .. }| {
        let module =
            classes.modules()[classes.module_at(program.binder(binder).span)].name.as_str();
        Some((
            binder,
            (module, types.get(&format!("{module} {}", program.plain_name(binder)))?.as_str()),
        ))
    };
    let (binders, texts): (Vec<_>, Vec<_>) = written(program).filter_map(text).unzip();
    let schemes = parse_types_in(source, &texts).unwrap_or_default().into_iter().map(Result::ok);
    binders.into_iter().zip(texts.iter().map(|it| it.1).zip(schemes)).collect()
}

/// The first definition whose type is not GHC's. Contexts may differ in what their rest implies.
fn first_difference(
    program: &Program,
    ours: &Outcome,
    theirs: &FxHashMap<BinderId, (&str, Option<Scheme>)>,
) -> Option<String> {
    ours.types().find_map(|(binder, own)| {
        let (text, scheme) =
            theirs.get(&binder).map_or(("nothing", None), |it| (it.0, it.1.as_ref()));
        let is_same = scheme
            .is_some_and(|it| is_same_type(own, it) || (own.subsumes(it) && it.subsumes(own)));
        (!is_same).then(|| {
            format!("{} :: {}\nGHC: {}", program.name(binder), brief(&own.to_string()), brief(text))
        })
    })
}
