//! A comparison as a piece of a web page: a card for each group of algorithms that agree.

use std::fmt::Write;

use typebench_algorithms::{Algorithm, Outcome, System, TypeError};
use typebench_analysis::compare::Class;

use super::answers::{self, Answer};
use super::columns::{Mark, UNTYPABLE, meaning};
use super::summary::{CLASSES, class_name, limits, mark};
use super::{Entry, signatures};
use crate::messages::{self, LONGEST_TYPE, Severity, error_summary};
use crate::page::{class_of, in_language};
use crate::readings::haskell2010::language_like_milner;
use crate::table::{cut_short, escape_html};
use crate::working::Language;
use crate::working::document::{Text, amount, and_more, say, text};

/// The most answers in one list.
const MOST_ANSWERS: usize = 500;
/// The most of Milner's errors that are marked.
const MOST_MARKS: usize = 20;

/// Algorithms that have the same answer for each definition, though they may find other errors.
struct Party<'a> {
    mark: Mark,
    answers: Vec<&'a Answer>,
    members: Vec<(&'a dyn Algorithm, &'a Outcome)>,
}

impl Entry<'_> {
    /// The class, each party's answers, and the signatures that Milner typing needs. Each algorithm
    /// is a `<button>` with its name in `data-algorithm`.
    pub fn html(&self, language: Language) -> String {
        let words = |text: Text| in_language(text, language);
        let class = self.comparison.class;
        let explanation = CLASSES.iter().filter(|it| it.0 == class).map(|it| say(it.1, it.2));
        let mut out = format!(
            "<p class=\"verdict\"><strong>{}</strong> {}</p>\n<div class=\"parties\">\n",
            class_name(class),
            words(Text::join(explanation, ""))
        );

        let all = answers::all(self);
        let is_shared = |answer: &&Answer| answer.names.len() == self.comparison.results.len();
        let (shared, own): (Vec<_>, Vec<_>) = all.iter().flatten().partition(is_shared);
        let mut parties = self.parties(&own);
        let shared = match &mut parties[..] {
            [only] => {
                only.answers = all.iter().flatten().collect();
                Vec::new()
            }
            _ => shared,
        };
        parties.iter().for_each(|party| out += &self.card(party, language));
        out += "</div>\n";

        if let Some(limits) = limits(self) {
            let _ = writeln!(out, "<p class=\"remark\">{}</p>", words(limits));
        }
        out += &self.signatures(language);
        if !shared.is_empty() {
            let title = words(say("On these, all agree", "Hier sind alle einig"));
            let _ = writeln!(out, "<h2>{title}</h2>\n{}", list(&shared, 0, language));
        }
        out
    }

    /// Where Milner typing fails, if Milner-Mycroft typing does not. Of its algorithms, the one
    /// whose first error has the smallest place is taken.
    pub fn objections(&self) -> Vec<messages::Mark> {
        let (source, program) = (self.question.source, self.question.problem.program());
        let results = self.comparison.results.iter();
        let objector = results
            .filter(|(by, outcome)| by.system() == System::Milner && !outcome.errors.is_empty())
            .min_by_key(|(_, outcome)| outcome.errors[0].span.range().len())
            .filter(|_| self.comparison.class == Some(Class::IterativeOnly));
        let Some((by, outcome)) = objector else { return Vec::new() };
        let mark = |error: &TypeError| {
            let summary = error_summary(source, program, error);
            let text = format!("for Milner (`{}`): {summary}", by.name());
            messages::Mark::new(source, error.span, Severity::Warning, text)
        };
        outcome.errors.iter().take(MOST_MARKS).map(mark).collect()
    }

    fn parties<'a>(&'a self, answers: &[&'a Answer]) -> Vec<Party<'a>> {
        let mut parties: Vec<Party<'a>> = Vec::new();
        for (algorithm, outcome) in &self.comparison.results {
            let is_own = |it: &&Answer| it.names.iter().any(|name| name == algorithm.name());
            let answers: Vec<_> = answers.iter().copied().filter(is_own).collect();
            let mark = mark(self, outcome);
            let types = |answers: &[&'a Answer]| -> Vec<*const Answer> {
                answers.iter().filter(|it| it.mark != UNTYPABLE).map(|&it| it as _).collect()
            };
            let agrees = |party: &&mut Party<'a>| {
                party.mark == mark && types(&party.answers) == types(&answers)
            };
            match parties.iter_mut().find(agrees) {
                Some(party) => {
                    party.members.push((*algorithm, outcome));
                    for answer in answers {
                        if !party.answers.iter().any(|&known| std::ptr::eq(known, answer)) {
                            party.answers.push(answer);
                        }
                    }
                }
                None => parties.push(Party { mark, answers, members: vec![(*algorithm, outcome)] }),
            }
        }
        parties
    }

    fn card(&self, party: &Party<'_>, language: Language) -> String {
        let words = |text: Text| in_language(text, language);
        let (sign, emphasis) = party.mark;
        let mut out = format!(
            "<section class=\"party {}\">\n<h2><span class=\"sign\">{}</span> {} <small>{}</small></h2>\n\
             {}<div class=\"algorithms\">\n",
            class_of(emphasis),
            escape_html(sign),
            words(meaning(party.mark)),
            words(self.systems(party)),
            list(&party.answers, party.members.len(), language),
        );
        for (algorithm, outcome) in &party.members {
            let rounds = amount(outcome.iterations as usize, "round", ["Iteration", "Iterationen"]);
            let rounds =
                (outcome.iterations > 1).then(|| format!(" <small>{}</small>", words(rounds)));
            let _ = writeln!(
                out,
                "<button type=\"button\" data-algorithm=\"{name}\" data-steps=\"{}\" title=\"{}\">\
                 {name}{}</button>",
                outcome.work.steps,
                escape_html(algorithm.description()),
                rounds.unwrap_or_default(),
                name = escape_html(algorithm.name()),
            );
        }
        out + "</div>\n</section>\n"
    }

    /// The type systems for which a party speaks. One that has no verdict speaks for none.
    fn systems(&self, Party { members, .. }: &Party<'_>) -> Text {
        let has = |system| {
            let speaks = |(by, outcome): &(&dyn Algorithm, &Outcome)| {
                by.system() == system && outcome.verdict.is_decided()
            };
            self.comparison.class.is_some() && members.iter().any(speaks)
        };
        match (has(System::MilnerMycroft), has(System::Milner)) {
            (true, true) => say("in both systems", "in beiden Systemen"),
            (true, false) => say("by Milner-Mycroft", "nach Milner-Mycroft"),
            (false, true) => text![say("by Milner", "nach Milner"), self.as_in()],
            (false, false) => Text::default(),
        }
    }

    fn as_in(&self) -> Text {
        let language = language_like_milner(self.question);
        language.map(|it| text![say(", as in ", ", wie in "), it]).unwrap_or_default()
    }

    fn signatures(&self, language: Language) -> String {
        let listing = |lines: &[String]| {
            format!("<pre>{}</pre>\n", escape_html(lines.join("\n").trim_start_matches('\n')))
        };
        if let Some(findings) = self.findings.as_ref() {
            let lines = signatures::survey(self, findings);
            return if lines.is_empty() { String::new() } else { listing(&lines) };
        }
        if !self.comparison.class.is_some_and(Class::separates) {
            return String::new();
        }
        let (lines, obstacle) = signatures::missing(self.question);
        let mut out = String::from("<div class=\"advice\">\n");
        if !lines.is_empty() {
            let title = match lines.len() {
                1 => say("Milner needs this signature", "Milner braucht diese Signatur"),
                _ => say("Milner needs these signatures", "Milner braucht diese Signaturen"),
            };
            let _ = write!(out, "<h2>{}</h2>\n{}", in_language(title, language), listing(&lines));
        }
        out.extend(obstacle.map(|it| format!("<p class=\"remark\">{}</p>\n", escape_html(&it))));
        out + "</div>\n"
    }
}

/// An answer that fewer than `members` algorithms give is shown with whose it is.
fn list(answers: &[&Answer], members: usize, language: Language) -> String {
    let item = |&Answer { mark: (sign, emphasis), text, speakers, names, .. }: &&Answer| {
        let who = speakers.as_ref().filter(|_| names.len() < members).map(|speakers| {
            let algorithms = speakers.algorithms.iter().map(|it| &*it.1);
            let all: Vec<_> = speakers.systems.iter().copied().chain(algorithms).collect();
            format!(" <small>({})</small>", escape_html(&all.join(", ")))
        });
        format!(
            "<li class=\"{}\"><span class=\"sign\">{}</span> <code>{}</code>{}</li>\n",
            class_of(*emphasis),
            escape_html(sign),
            escape_html(&cut_short(text, LONGEST_TYPE)),
            who.unwrap_or_default()
        )
    };
    let mut items: String = answers.iter().take(MOST_ANSWERS).map(item).collect();
    if answers.len() > MOST_ANSWERS {
        let more = in_language(and_more(answers.len() - MOST_ANSWERS), language);
        let _ = writeln!(items, "<li>{more}</li>");
    }
    format!("<ul class=\"answers\">\n{items}</ul>\n")
}
