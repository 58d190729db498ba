//! Watches a run, without changing it.

mod certificate;
mod trace;

use typebench_language::{BinderId, Scheme, TypeView};

use crate::contexts::Evidence;
pub use certificate::Certificate;
pub(crate) use certificate::CertificateBuilder;
pub(crate) use trace::Recorder;
pub use trace::{Event, SizeStep, Trace};

/// What is kept of a run. One that is off costs a predictable branch for each event.
#[derive(Debug, Default)]
pub struct Observer {
    pub(crate) records: Option<Box<Records>>,
}

#[derive(Debug, Default)]
pub(crate) struct Records {
    pub certificate_builder: CertificateBuilder,
    pub rounds: Vec<Round>,
    pub disproofs: Vec<crate::Disproof>,
    pub recorder: Option<Recorder>,
    context_rounds: Vec<ContextRound>,
    /// Whether the observer is off, and these are kept only until the contexts are solved.
    is_for_contexts: bool,
}

impl Records {
    /// Adds the event that `event` makes, if a trace is kept and has room.
    pub fn event(&mut self, event: impl FnOnce(&mut Recorder) -> Event) {
        if let Some(recorder) = self.recorder.as_mut().filter(|it| !it.trace.truncated) {
            let event = event(recorder);
            recorder.push(event);
        }
    }
}

/// What one round of iteration did to one assumption.
///
/// Both schemes are taken after the round's substitution. A variable of the surrounding context is
/// a [`Node::Unknown`](typebench_language::Node::Unknown), so they can be compared as they are.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct Round {
    /// The member of the recursive group.
    pub binder: BinderId,
    /// The round, from 1. A local group starts again in each round of a group around it.
    pub number: u32,
    /// What was assumed.
    pub before: Scheme,
    /// What was derived.
    pub after: Scheme,
}

/// The context that one walk over its group gave a name. A recursive group takes several.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct ContextRound {
    /// The name.
    pub binder: BinderId,
    /// The round, from 1.
    pub number: u32,
    /// Its type with that context, before any defaulting.
    pub after: Scheme,
}

impl Observer {
    /// Keeps nothing.
    pub fn off() -> Observer {
        Observer::default()
    }

    /// Keeps the [`Certificate`] and the [`Round`]s.
    pub fn certifying() -> Observer {
        Observer { records: Some(Box::default()) }
    }

    /// Keeps those and the [`Trace`].
    pub fn tracing() -> Observer {
        let records = Records { recorder: Some(Recorder::default()), ..Records::default() };
        Observer { records: Some(Box::new(records)) }
    }

    /// The type of each expression and binder, if the algorithm reported them.
    pub fn certificate(&self) -> Option<&Certificate> {
        self.records.as_ref()?.certificate_builder.certificate()
    }

    /// Every completed round of iteration, in order.
    pub fn rounds(&self) -> &[Round] {
        self.records.as_ref().map_or(&[], |records| &records.rounds)
    }

    /// In a program with classes, each round of each name without a signature, in order.
    pub fn context_rounds(&self) -> &[ContextRound] {
        self.records.as_ref().map_or(&[], |records| &records.context_rounds)
    }

    /// Keeps a certificate up to [`Observer::refine`], even if the observer is off.
    pub(crate) fn insist_on_certificate(&mut self) {
        let for_contexts = || Box::new(Records { is_for_contexts: true, ..Records::default() });
        self.records.get_or_insert_with(for_contexts);
    }

    /// Has `solve` work on the certificate. It is told whether its evidence will be kept.
    pub(crate) fn refine(&mut self, solve: impl FnOnce(&Certificate, bool) -> Option<Evidence>) {
        let Some(mut records) = self.records.take() else { return };
        let certificate = records.certificate_builder.take_certificate();
        if let Some(Evidence { certificate, rounds }) =
            solve(&certificate, !records.is_for_contexts)
        {
            records.certificate_builder.set_certificate(certificate);
            records.context_rounds = rounds;
            self.records = Some(records);
        }
    }

    /// The refutations that [`Inductive`](crate::Inductive) has had confirmed, in order.
    pub fn disproofs(&self) -> &[crate::Disproof] {
        self.records.as_ref().map_or(&[], |records| &records.disproofs)
    }

    /// Every step.
    pub fn trace(&self) -> Option<&Trace> {
        Some(&self.records.as_ref()?.recorder.as_ref()?.trace)
    }

    /// Runs `record` if anything is kept.
    #[inline(always)]
    pub(crate) fn keep(&mut self, record: impl FnOnce(&mut Records)) {
        #[cold]
        #[inline(never)]
        fn out_of_line(records: &mut Records, record: impl FnOnce(&mut Records)) {
            record(records);
        }
        if let Some(records) = &mut self.records {
            out_of_line(records, record);
        }
    }

    /// Adds the event that `event` makes, if a trace is kept.
    #[inline(always)]
    pub(crate) fn event(&mut self, event: impl FnOnce(&mut Recorder) -> Event) {
        self.keep(move |records| records.event(event));
    }

    /// Marks the trace, so that it is shown in this form whoever asked for the run.
    #[inline]
    pub(crate) fn announce(&mut self, method: crate::Method) {
        self.keep(|records| {
            records.recorder.iter_mut().for_each(|it| it.trace.method = Some(method))
        });
    }

    /// Reports the variables that have been bound since the last such report.
    #[inline(always)]
    pub(crate) fn solution(&mut self, view: &impl TypeView) {
        self.event(move |recorder| Event::Solution(recorder.newly_bound(view)));
    }
}
