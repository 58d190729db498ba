//! The page's state, and the libraries' options that it stands for.

use std::collections::BTreeMap;
use std::str::FromStr;

use serde::{Deserialize, Serialize};
use typebench_explain::table::cut_short;
use typebench_explain::working::Language;
use typebench_explain::{Message, Reveal, page};
use typebench_harness::corpus::Settings;
use typebench_language::Lecture;
use typebench_language::syntax::ClassReading;

use crate::switches::{self, Bearing, Kind};

/// What the editor holds.
#[derive(Clone, Copy, PartialEq, Serialize)]
#[serde(rename_all = "kebab-case")]
pub enum Mode {
    Program,
    Equations,
    Types,
}

/// The text under `e`, the mode, the student's answer and each switch that is set.
#[derive(Default, Deserialize, Serialize)]
pub struct State(BTreeMap<String, String>);

impl State {
    /// The state of a text that comes with these words of a command line.
    pub fn of(text: &str, words: &[String]) -> State {
        let (mut state, switches) = (State::default().with("e", text.trim_end()), switches::all());
        let mut words = words.iter().map(String::as_str);
        while let Some(key) = words.next().and_then(|flag| flag.strip_prefix("--")) {
            let value = match switches.iter().find(|it| it.key == key).map(|it| &it.kind) {
                Some(Kind::Flag) => "1".to_owned(),
                Some(Kind::Lines) => {
                    state.lines(key).chain(words.next()).collect::<Vec<_>>().join("\n")
                }
                _ => words.next().unwrap_or_default().to_owned(),
            };
            state = state.with(key, &value);
        }
        state
    }

    /// The same with one more entry, unless `value` is empty.
    pub fn with(mut self, key: &str, value: &str) -> State {
        self.0.extend((!value.is_empty()).then(|| (key.to_owned(), value.to_owned())));
        self
    }

    pub fn get(&self, key: &str) -> Option<&str> {
        self.0.get(key).map(String::as_str).filter(|value| !value.is_empty())
    }

    pub fn number<N: FromStr>(&self, key: &str) -> Option<N> {
        self.get(key)?.parse().ok()
    }

    pub fn lines(&self, key: &str) -> impl Iterator<Item = &str> {
        self.get(key).unwrap_or_default().lines().filter(|line| !line.trim().is_empty())
    }

    /// The answer to check, with its line breaks, which may lie within a type.
    pub fn answer(&self) -> Option<&str> {
        self.get("answer").filter(|answer| !answer.trim().is_empty())
    }

    pub fn text(&self) -> &str {
        self.get("e").unwrap_or_default()
    }

    pub fn mode(&self) -> Mode {
        match self.get("mode") {
            Some("equations") => Mode::Equations,
            Some("types") => Mode::Types,
            _ => Mode::Program,
        }
    }

    pub fn notation(&self) -> Option<Lecture> {
        self.get("notation").and_then(Lecture::named)
    }

    pub fn language(&self) -> Language {
        let is_chosen = |it: &Language| self.get("language") == Some(it.as_str());
        Language::ALL.iter().copied().find(is_chosen).unwrap_or_default()
    }

    pub fn reveal(&self) -> Reveal {
        if self.get("reveal").is_some() { Reveal::Solution } else { Reveal::Nothing }
    }

    /// The words for `key`, with `filler` in their gap.
    pub fn say(&self, key: &str, filler: &str) -> String {
        let words = page::words(self.language()).find(|it| it.0 == key);
        words.map_or(key, |it| it.1).replace("{}", filler)
    }

    /// Refuses a value that its switch does not take, as a link may have one.
    pub fn validate(&self) -> Result<(), Message> {
        let modes = Kind::Choice { choices: vec!["program", "equations", "types"] };
        let kinds = switches::all().into_iter().map(|it| (it.key, it.kind));
        for (key, kind) in kinds.chain([("mode", modes)]) {
            if let Some(value) = self.get(key).filter(|value| !kind.takes(value)) {
                let refusal = self.say("bad-value", &format!("`{key}`"));
                return Err(Message::error(format!("{refusal}: {}", cut_short(value, 60))));
            }
        }
        Ok(())
    }

    /// How the program is read and typed.
    pub fn settings(&self) -> Result<Settings, Message> {
        let mut words = Vec::new();
        let applies = |it: &switches::Switch| {
            it.bearing == Bearing::Verdict && it.modes.contains(&Mode::Program)
        };
        for switch in switches::all().into_iter().filter(applies) {
            for value in self.lines(switch.key) {
                words.push(format!("--{}", switch.key));
                words.extend((!matches!(switch.kind, Kind::Flag)).then(|| value.to_owned()));
            }
        }
        let mut settings = Settings::default();
        settings.parse.classes = ClassReading::WhereNeeded;
        settings.with(&words).map_err(Message::error)
    }
}
