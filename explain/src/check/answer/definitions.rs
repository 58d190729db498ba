//! Finds the definitions that an answer names.

use rustc_hash::FxHashMap;
use typebench_analysis::names::written;
use typebench_language::{BinderId, Program};

use super::Excerpt;
use crate::Message;
use crate::working::Focus;

/// What may stand between a name and its type.
pub const COLONS: &[&str] =
    &["::", ":", " has type ", " has the type ", " hat Typ ", " hat den Typ ", " ist vom Typ "];

/// The definitions of a program, by their names.
pub struct Definitions<'a> {
    pub program: &'a Program,
    by_name: FxHashMap<&'a str, BinderId>,
}

impl<'a> Definitions<'a> {
    pub fn new(program: &'a Program) -> Definitions<'a> {
        let all = program.definitions().iter().map(|it| (program.name(it.binder), it.binder));
        Definitions { program, by_name: all.collect() }
    }

    pub fn has(&self, word: Excerpt<'_>) -> bool {
        self.by_name.contains_key(word.text())
    }

    /// Whether [`Definitions::named`] finds them all.
    pub fn has_all(&self, names: Excerpt<'_>) -> bool {
        names.split(&[","]).into_iter().all(|name| self.find(name).is_some())
    }

    /// `f`, `f, g` or `(<|)`
    pub fn named(&self, names: Excerpt<'_>) -> Result<Vec<BinderId>, Message> {
        names.split(&[","]).into_iter().map(|name| self.binder(name)).collect()
    }

    pub fn binder(&self, name: Excerpt<'_>) -> Result<BinderId, Message> {
        self.find(name).ok_or_else(|| {
            let unknown = Focus::default().only(self.program, &name.on_one_line()).err();
            unknown.unwrap_or_else(|| name.error("this names no definition"))
        })
    }

    fn find(&self, name: Excerpt<'_>) -> Option<BinderId> {
        let operator = name.text().strip_prefix('(').and_then(|it| it.strip_suffix(')'));
        self.by_name.get(operator.map_or(name.text(), str::trim)).copied()
    }

    /// The definition that a type without a name is about.
    pub fn only(&self, ty: Excerpt<'_>) -> Result<BinderId, Message> {
        let mut definitions = written(self.program).map(|definition| definition.binder);
        match (definitions.next(), definitions.next()) {
            (Some(only), None) => Ok(only),
            _ => Err(ty.error("say which definition has this type, as in `NAME :: TYPE`")),
        }
    }

    /// The first name in a text that is a definition's and has a colon after it.
    pub fn signature_in<'t>(&self, text: Excerpt<'t>) -> Option<Excerpt<'t>> {
        let colons = COLONS.iter().flat_map(|colon| text.text().match_indices(colon));
        let name = |(offset, _)| {
            let before = text.slice(0, offset);
            let start = match before.text().ends_with(')') {
                true => before.text().rfind('(')?,
                false => {
                    let is_inside = |it: char| !it.is_whitespace() && !"([{,;:".contains(it);
                    before.text().trim_end_matches(is_inside).len()
                }
            };
            let name = before.after(start);
            [name]
                .into_iter()
                .chain(name.words().pop())
                .find(|&it| before.behind(it).text().is_empty() && self.find(it).is_some())
        };
        colons.filter_map(name).next()
    }
}
