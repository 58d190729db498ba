//! The facts about a type or two, as a frame.

use typebench_language::{Relation, Scheme};

use super::{TypeFacts, in_words, instantiates};
use crate::formula::formula;
use crate::working::document::{Block, Document, Section, Text, say, text};
use crate::working::{Language, render};

impl TypeFacts {
    /// The same as beamer frames, for [`deck`](crate::working::deck).
    pub fn frames(&self, language: Language) -> String {
        let line = |scheme: &Scheme| {
            let rank = say(" has rank ", " hat Rang ");
            text![formula(&self.spelt(scheme)), rank, format!("{}.", scheme.rank())]
        };
        let mut blocks = vec![Block::plain(line(&self.first))];
        let mut title = say("The rank of a type", "Der Rang eines Typs");
        if let Some((other, relation)) = &self.other {
            title = say("Instances of a type", "Instanzen eines Typs");
            blocks.extend([Block::plain(line(other)), Block::plain(sentence(*relation))]);
            let lead = match relation.is_some_and(instantiates) {
                true => say("So this holds: ", "Also gilt: "),
                false => say("So this does not hold: ", "Also gilt nicht: "),
            };
            blocks
                .extend(self.instantiation('⪰').map(|it| Block::plain(text![lead, formula(&it)])));
        }
        let sections = vec![Section { title: title.clone(), blocks }];
        render::frames(&Document::new(title, Text::default(), sections, language))
    }
}

fn sentence(relation: Option<Relation>) -> Text {
    let german = match relation {
        Some(Relation::Equal) => "jeder eine Instanz des anderen",
        Some(Relation::MoreGeneral) => "der zweite eine Instanz des ersten",
        Some(Relation::LessGeneral) => "der erste eine Instanz des zweiten",
        Some(Relation::Incomparable) => "keiner eine Instanz des anderen",
        None => "innerhalb der Schranke nichts bekannt",
    };
    say(format!("Of the two, {}.", in_words(relation).1), format!("Von den beiden ist {german}."))
}
