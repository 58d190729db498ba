//! The class contexts, which are found after the types: round by round, and then after defaulting.

use rustc_hash::FxHashMap;
use typebench_algorithms::ContextRound;
use typebench_language::BinderId;

use super::narrator::Narrator;
use crate::working::document::{Block, Section, code, further, say, shorten};

/// The most names and the most rounds of each that are listed, for each level of detail.
const NAMES: usize = 20;
const ROUNDS: usize = 4;
const TYPE_COLUMNS: usize = 70;

impl Narrator<'_> {
    /// Nothing, if the program has no classes.
    pub fn contexts(&self, chosen: Option<BinderId>) -> Option<Section> {
        self.program.classes()?;
        let mut blocks = vec![Block::plain(say(
            "The working above leaves classes out, for they do not bear on unification. Each use of an \
            overloaded name or number then wants the predicates of its context, and instances reduce \
            them. A signature must give what is left. A name without one takes it as its own context, \
            unless the monomorphism restriction applies. A recursive use at another type wants the \
            context found so far, so that takes rounds.",
            "Die Rechnung oben lässt Typklassen weg, denn sie beeinflussen die Unifikation nicht. Jeder \
            überladene Name und jede Zahl verlangt danach die Prädikate ihres Kontexts, und Instanzen \
            vereinfachen sie. Den Rest muss eine Signatur angeben. Ein Name ohne Signatur nimmt ihn als \
            Kontext, außer unter der Monomorphie-Beschränkung. Ein rekursiver Aufruf mit anderem Typ \
            verlangt den bisherigen Kontext; dafür wird iteriert.",
        ))];
        // A local group starts again in each round of a group around it. Its last run counts.
        let mut histories = FxHashMap::<_, Vec<&ContextRound>>::default();
        for round in self.run.context_rounds {
            let history = histories.entry(round.binder).or_default();
            history.truncate(round.number as usize - 1);
            history.push(round);
        }
        let results: FxHashMap<_, _> = self.run.outcome.types().collect();
        let settled = |last: &ContextRound| {
            results.get(&last.binder).copied().filter(|&it| *it != last.after)
        };
        let mut histories: Vec<_> = histories.into_values().collect();
        histories.retain(|history| {
            let (last, binder) =
                (history[history.len() - 1], self.program.binder(history[0].binder));
            let is_wanted = chosen.map_or(!binder.generated, |it| it == last.binder);
            is_wanted && (last.after.context().is_some() || settled(last).is_some())
        });
        histories.sort_by_key(|history| self.program.binder(history[0].binder).span);

        let mut rows =
            vec![vec![say("name", "Name"), say("round", "Iteration"), say("type", "Typ")]];
        for history in histories.iter().take(NAMES * self.detail) {
            let (name, last) = (self.name(history[0].binder), history[history.len() - 1]);
            let shown = history
                .iter()
                .take(ROUNDS * self.detail)
                .map(|it| (it.number.to_string().into(), it.after.to_string()));
            let more = history.len().saturating_sub(ROUNDS * self.detail);
            let more = (more > 0)
                .then(|| (say(format!("{more} more"), format!("noch {more}")), "…".to_owned()));
            let end = settled(last).map(|it| (say("restricted", "beschränkt"), it.to_string()));
            for (round, ty) in shown.chain(more).chain(end) {
                rows.push(vec![
                    name.clone(),
                    round,
                    code(&shorten(&ty, TYPE_COLUMNS * self.detail)),
                ]);
            }
        }
        let more = histories.len().saturating_sub(NAMES * self.detail);
        blocks.extend((rows.len() > 1).then_some(Block::Table(rows)));
        blocks
            .extend((more > 0).then(|| Block::left_out(further(more, "name", ["Name", "Namen"]))));
        Some(Section { title: say("Class contexts", "Klassenkontexte"), blocks })
    }
}
