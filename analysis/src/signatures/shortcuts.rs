//! Keeps the cost of all trials on a program linear in its size.
//!
//! [`Trials`] types each top-level definition that a signature can affect. Where those are large,
//! the groups without a signature share one run, and any other trial is first made on a [`Slice`].
//! What is left draws on an allowance, past which the answer is unknown.

use std::cell::OnceCell;
use std::rc::Rc;

use rustc_hash::FxHashMap;
use typebench_algorithms::{
    Algorithm, GroupKind, Iterative, J, Milner, Observer, Options, Problem, SemiUnify, System,
};
use typebench_language::{BinderId, BinderKind, Program};

use super::excerpt::Excerpt;
use super::probe::{Probe, Probed};
use super::run::Run;
use super::sites::Sites;
use super::slice::{Slice, Subject, TopLevel};
use super::trial::Trials;

/// The nodes by which a slice grows before each attempt.
const GROWTH: [u64; 4] = [12, 48, 200, 1000];

/// When shortcuts are taken. Tests vary it, and compare with the answers of [`Tuning::PLAIN`].
#[doc(hidden)]
#[derive(Clone, Copy, Debug)]
pub struct Tuning {
    /// A trial on up to this many nodes of other code is made as it stands.
    pub largest_plain: u64,
    /// The nodes that larger trials may type in all.
    pub allowance: u64,
}

impl Tuning {
    /// No shortcuts.
    pub const PLAIN: Tuning = Tuning { largest_plain: u64::MAX, allowance: 0 };

    pub(super) fn of(program: &Program, options: &Options) -> Tuning {
        let allowance = 5_000_000 + 64 * program.size() as u64;
        Tuning { largest_plain: 400, allowance: allowance.max(options.max_steps.unwrap_or(0)) }
    }
}

/// What the two systems make of some names without their signatures.
pub(super) struct Runs {
    pub milner: Run,
    pub iterative: Run,
    /// Only if `iterative` reached a limit.
    pub semiunify: Option<Run>,
}

/// How a trial types the program.
#[derive(Clone, Copy, PartialEq)]
enum Mode {
    Milner,
    MilnerWithoutClasses,
    Iterated,
}

pub(super) struct Shortcuts<'a> {
    pub trials: Trials,
    program: &'a Program,
    options: Options,
    largest_plain: u64,
    allowance: u64,
    /// For a top-level definition, the runs with all signatures in place.
    shared: FxHashMap<usize, Rc<Runs>>,
    sites: OnceCell<Sites<'a>>,
    /// For each mode, `None` if slices tell nothing in it.
    top_levels: [OnceCell<Option<TopLevel>>; 3],
}

impl<'a> Shortcuts<'a> {
    /// `bare` is the program without its signatures. `None` if Milner does not type it with them.
    pub fn new(bare: &Problem<'a>, tuning: Tuning) -> Option<Shortcuts<'a>> {
        let (program, mut options) = (bare.program(), *bare.options());
        options.ignore_signatures = false;
        let trials = Trials::new(program.clone(), bare)?;
        let Tuning { largest_plain, allowance } = tuning;
        let (shared, sites, top_levels) = Default::default();
        Some(Shortcuts {
            trials,
            program,
            options,
            largest_plain,
            allowance,
            shared,
            sites,
            top_levels,
        })
    }

    /// As [`Trials::infers`]. `None` also if the allowance is spent.
    pub fn infers(&mut self, names: &[BinderId], algorithm: &dyn Algorithm) -> Option<bool> {
        let mode = if algorithm.system() == System::Milner { Mode::Milner } else { Mode::Iterated };
        self.infers_in(mode, names, algorithm, |trials| trials.infers(names, algorithm))
    }

    /// The same for Milner typing if contexts do not count. It is `false` if there are none.
    pub fn infers_without_classes(&mut self, names: &[BinderId]) -> Option<bool> {
        if self.program.classes().is_none() {
            return Some(false);
        }
        let plain = |trials: &mut Trials| trials.without_classes(|it| it.infers(names, &J));
        self.infers_in(Mode::MilnerWithoutClasses, names, &J, plain)
    }

    fn infers_in(
        &mut self,
        mode: Mode,
        names: &[BinderId],
        algorithm: &dyn Algorithm,
        plain: impl FnOnce(&mut Trials) -> Option<bool>,
    ) -> Option<bool> {
        if !self.trials.is_large(names, names, true, self.largest_plain) {
            return plain(&mut self.trials);
        }
        let conclude = |probe: &Probe<'_>| {
            let Probed { run, is_conclusive, is_closed } = probe.run(&self.options, algorithm)?;
            if !run.is_typed()? {
                return is_conclusive.then_some(false);
            }
            // The rest of the program can only make the types more special.
            if !run.covers(names, self.trials.stated()?) {
                return Some(false);
            }
            (is_conclusive && is_closed).then(|| names.iter().all(|&it| self.has_context(&run, it)))
        };
        let subject = Subject { members: names, removed: names, has_users: true };
        self.on_slices(mode, subject, conclude).or_else(|| self.spend(plain)?)
    }

    /// Whether a top-level signature's context gives the one that was found.
    fn has_context(&self, run: &Run, name: BinderId) -> bool {
        let entry = self.program.binder(name);
        let (Some(classes), BinderKind::Definition) = (self.program.classes(), entry.kind) else {
            return true;
        };
        run.scheme_of(name).zip(entry.annotation).is_some_and(|(found, stated)| {
            found.under(classes).subsumes(&self.program.annotation(stated).scheme)
        })
    }

    /// The runs on the `members` of a `group` without the signatures of `signed`. The rest of the
    /// group is lowering's. `None` if the allowance is spent.
    pub fn runs(
        &mut self,
        members: &[BinderId],
        signed: &[BinderId],
        group: &[BinderId],
    ) -> Option<Rc<Runs>> {
        let options = self.options;
        let plain = |trials: &mut Trials| {
            let excerpt = trials.around(members, signed);
            let run = |it: &dyn Algorithm| {
                Run::new(Rc::clone(&excerpt), &options, it, Observer::certifying())
            };
            let (milner, iterative) = (run(&Milner), run(&Iterative));
            let semiunify = iterative.is_typed().is_none().then(|| run(&SemiUnify));
            Rc::new(Runs { milner, iterative, semiunify })
        };
        if !self.trials.is_large(members, signed, false, self.largest_plain) {
            return Some(plain(&mut self.trials));
        }
        if let Some(owner) = self.trials.shared_owner(members).filter(|_| signed.is_empty()) {
            if let Some(runs) = self.shared.get(&owner) {
                return Some(Rc::clone(runs));
            }
            if let Some(runs) = self.spend(plain) {
                let sharers = self.trials.sharers(owner).into_iter();
                self.shared.extend(sharers.map(|it| (it, Rc::clone(&runs))));
                return Some(runs);
            }
        }
        let has_users = self.trials.is_typed_with_users(members[0], signed);
        let subject = Subject { members: group, removed: signed, has_users };
        let conclude = |probe: &Probe<'_>| {
            let run = |it: &dyn Algorithm| probe.run(&options, it).filter(|it| it.is_conclusive);
            let (weak, strong) = (run(&Milner)?, run(&Iterative)?);
            let may_differ = weak.run.is_typed()? && strong.run.is_polymorphic(group);
            let runs = Runs { milner: weak.run, iterative: strong.run, semiunify: None };
            (!may_differ || (weak.is_closed && strong.is_closed)).then(|| Rc::new(runs))
        };
        self.on_slices(Mode::Iterated, subject, conclude).or_else(|| self.spend(plain))
    }

    /// What `work` finds, unless the allowance is spent.
    fn spend<T>(&mut self, work: impl FnOnce(&mut Trials) -> T) -> Option<T> {
        let before = (self.allowance > 0).then(|| self.trials.typed_nodes())?;
        let result = work(&mut self.trials);
        self.allowance = self.allowance.saturating_sub(self.trials.typed_nodes() - before);
        Some(result)
    }

    /// The first conclusion from ever larger slices.
    fn on_slices<T>(
        &self,
        mode: Mode,
        subject: Subject<'_>,
        conclude: impl Fn(&Probe<'_>) -> Option<T>,
    ) -> Option<T> {
        let top_level =
            self.top_levels[mode as usize].get_or_init(|| self.top_level(mode)).as_ref()?;
        let sites = self.sites.get_or_init(|| {
            Sites::new(&Problem::new(self.program, &self.options), self.largest_plain / 4)
        });
        let mut slice = Slice::new(sites, top_level, subject)?;
        GROWTH.into_iter().enumerate().find_map(|(attempt, effort)| {
            (slice.grow(effort) || attempt == 0).then_some(())?;
            conclude(&Probe::new(&slice, mode != Mode::MilnerWithoutClasses))
        })
    }

    fn top_level(&self, mode: Mode) -> Option<TopLevel> {
        let (program, options) = (self.program, &self.options);
        // A probe has each binding as a group of a `let`, by the usual rules.
        let is_usual = options.dependency_analysis && !options.monomorphic_let;
        if !is_usual || program.has_ties() || program.is_sml() || !program.unknowns().is_empty() {
            return None;
        }
        let is_unsigned = |name: &BinderId| program.binder(*name).annotation.is_none();
        let types = self.trials.signed().types().filter(|it| is_unsigned(&it.0));
        let types = types.map(|(name, scheme)| (name, scheme.clone())).collect();
        let entangled = self.trials.entangled().filter(is_unsigned).collect();
        let mut known = TopLevel { types, ..TopLevel::default() };
        match mode {
            Mode::Milner => known.open = entangled,
            Mode::MilnerWithoutClasses => known.unsettled = entangled,
            Mode::Iterated => {
                let run = self.iterated()?;
                let differs = |(name, found)| known.types.get(&name).is_some_and(|it| it != found);
                known.unsettled =
                    run.outcome.types().filter(|&it| differs(it)).map(|it| it.0).collect();
                known.open = entangled;
            }
        }
        Some(known)
    }

    /// Iteration on the whole program. `None` if it or `milner` reaches a limit, or if it may have
    /// settled an ambiguity by monomorphic recursion, which no slice would show.
    fn iterated(&self) -> Option<Run> {
        let whole = || Excerpt::of(self.program, self.program.definitions());
        let run = |excerpt, algorithm: &dyn Algorithm| {
            let run = Run::new(Rc::new(excerpt), &self.options, algorithm, Observer::certifying());
            run.is_typed()?.then_some(run)
        };
        run(whole(), &Milner)?;
        let (with_classes, mut bare) = (run(whole(), &Iterative)?, whole());
        bare.program.set_classes(None);
        let (without, problem) =
            (run(bare, &Iterative)?, Problem::new(self.program, &self.options));
        let mut groups = problem.all_groups();
        groups.retain(|group| group.kind == GroupKind::Recursive);
        let is_narrowed = groups.iter().any(|group| {
            let members: Vec<_> = problem.members(group).iter().map(|it| it.binder).collect();
            without.is_polymorphic(&members) && !with_classes.is_polymorphic(&members)
        });
        (!is_narrowed).then_some(with_classes)
    }
}
