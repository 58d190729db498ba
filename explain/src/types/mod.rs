//! A type's normal form and rank, and how it relates to another.

mod document;

use serde_json::{Value, json};
use typebench_algorithms::relate;
use typebench_language::syntax::{Source, parse_qualified_type, parse_type_in};
use typebench_language::{Lecture, Node, Printer, Relation, Scheme, TypeId};

use crate::messages::syntax_error;
use crate::{Message, readings};

/// What `typebench type` prints.
///
/// ```
/// use typebench_explain::TypeFacts;
/// use typebench_language::syntax::Source;
///
/// let (first, other) = (Source::new("<type>", "b -> b"), Source::new("<other>", "Int -> Int"));
/// assert_eq!(TypeFacts::new(&first, Some(&other), false)?.json()["relation"], "more-general");
/// # Ok::<(), typebench_explain::Message>(())
/// ```
#[derive(Clone, Debug)]
pub struct TypeFacts {
    first: Scheme,
    /// The second type, and the first one's relation to it unless that reached its limit.
    other: Option<(Scheme, Option<Relation>)>,
    notation: Option<Lecture>,
    other_reading: Option<Message>,
}

impl TypeFacts {
    /// Reads one type or two. With `rigid`, variables that no `forall` binds are constants.
    pub fn new(first: &Source, other: Option<&Source>, rigid: bool) -> Result<TypeFacts, Message> {
        TypeFacts::in_notation(first, other, rigid, None)
    }

    /// The same in a lecture's notation. polymorphie replaces only what a `∀` binds.
    pub fn in_notation(
        first: &Source,
        other: Option<&Source>,
        rigid: bool,
        notation: Option<Lecture>,
    ) -> Result<TypeFacts, Message> {
        let mut facts = TypeFacts::read(first, other, rigid, notation)?;
        if notation.is_none() {
            let reread = |lecture| TypeFacts::read(first, other, rigid, Some(lecture)).ok();
            let is_greek = |source: &Source| source.text().contains(|it| ('α'..='ω').contains(&it));
            facts.other_reading =
                facts.note(is_greek(first) || other.is_some_and(is_greek), reread);
        }
        facts.other_reading = facts.other_reading.take().or_else(|| facts.unknown_instances());
        Ok(facts)
    }

    fn read(
        first: &Source,
        other: Option<&Source>,
        rigid: bool,
        notation: Option<Lecture>,
    ) -> Result<TypeFacts, Message> {
        let rigid = rigid || notation == Some(Lecture::Polymorphie);
        // The lectures' reading would drop a context or an equality, and take `Integer` for `Int`.
        let has_classes = |text: &str| {
            ["=>", "⇒", "Integer"].iter().any(|it| text.contains(it))
                || with_equalities(text).is_some()
        };
        let parse = match [first].into_iter().chain(other).any(|it| has_classes(it.text())) {
            true => parse_qualified_type,
            false => parse_type_in,
        };
        let read = |source: &Source| {
            let text = source.text();
            let scheme = parse(text, rigid, notation).map_err(|error| {
                let reads = |it| notation.is_none() && parse(text, rigid, Some(it)).is_ok();
                readings::refusal(syntax_error(source, &[], &error), text, reads)
            })?;
            let Some(qualified) = with_equalities(text) else { return Ok(scheme) };
            parse(&qualified, rigid, notation).map_err(|_| {
                Message::error(format!(
                    "{}: unsupported: an equality variable under a quantifier",
                    source.name()
                ))
            })
        };
        let (first, other) = (read(first)?, other.map(read).transpose()?);
        let related = |other| relation(&first, &other).map(|relation| (other, relation));
        let other = other.map(related).transpose()?;
        Ok(TypeFacts { first, other, notation, other_reading: None })
    }

    fn note(
        &self,
        is_greek: bool,
        reread: impl Fn(Lecture) -> Option<TypeFacts>,
    ) -> Option<Message> {
        let changed = |lecture| Some(reread(lecture)?.answer()).filter(|it| *it != self.answer());
        let mut schemes = [&self.first].into_iter().chain(self.other.as_ref().map(|it| &it.0));
        if let Some(letter) = schemes.find_map(|it| readings::capital_letter(it.types()))
            && let Some(answer) = changed(Lecture::Rekonstruktion)
        {
            return Some(readings::capital_note(letter, &answer));
        }
        let answer =
            (is_greek && self.other.is_some()).then(|| changed(Lecture::Polymorphie))??;
        let here = "a variable without `∀` was read as quantified";
        Some(readings::note(here, Lecture::Polymorphie, &format!("it is free, and {answer}")))
    }

    /// The note that a context made a difference for a type whose instances we cannot know.
    fn unknown_instances(&self) -> Option<Message> {
        let (other, relation) = self.other.as_ref()?;
        let bare = relate(&without_context(&self.first), &without_context(other));
        let mut nodes = self.first.types().nodes().iter().chain(other.types().nodes());
        let name = nodes.find_map(|node| match *node {
            Node::Constant(name) if name.is_declared() && name.scope().is_none() => {
                Some(name).filter(|name| name.as_str().starts_with(char::is_uppercase))
            }
            _ => None,
        })?;
        let note =
            format!("`{name}` is not a type of the library, so it is taken to have no instances");
        (bare != *relation).then(|| Message::note(&note))
    }

    /// The relation of two types, or the rank of one.
    fn answer(&self) -> String {
        match self.other {
            Some((_, relation)) => in_words(relation).1.to_owned(),
            None => format!("the rank is {}", self.first.rank()),
        }
    }

    /// The note that a lecture's notation would change the answer, if none was chosen, or that
    /// instances which we do not know might.
    pub fn other_reading(&self) -> Option<Message> {
        self.other_reading.clone()
    }

    /// The type in the notation. polymorphie tells a scheme from a type by its quantifiers.
    fn spelt(&self, scheme: &Scheme) -> String {
        if self.notation != Some(Lecture::Polymorphie) || scheme.context().is_some() {
            return scheme.display_in(self.notation);
        }
        let (nodes, mut types) = (scheme.types().nodes(), scheme.types().clone());
        let mut is_free: Vec<_> = nodes.iter().map(|&node| node == Node::Variable).collect();
        for node in nodes {
            if let Node::Forall(bound, _) = node {
                is_free[bound.index()] = false;
            }
        }
        let free = (0..nodes.len()).filter(|&index| is_free[index]).map(TypeId::new);
        let root = free.rfold(scheme.root(), |body, it| types.add(Node::Forall(it, body)));
        Printer::new(&types).in_notation(self.notation).print(root)
    }

    /// polymorphie's `σ ⪰ τ`, with the sign `fails` where that does not hold.
    fn instantiation(&self, fails: char) -> Option<String> {
        let (other, relation) = self.other.as_ref()?;
        let sign = if instantiates((*relation)?) { '⪰' } else { fails };
        (self.notation == Some(Lecture::Polymorphie))
            .then(|| format!("{} {sign} {}", self.spelt(&self.first), self.spelt(other)))
    }

    /// Whether two types were compared, and that reached its limit.
    pub fn is_undecided(&self) -> bool {
        matches!(self.other, Some((_, None)))
    }

    /// A line for each type, and one for their relation.
    pub fn text(&self) -> String {
        let line = |scheme: &Scheme| format!("{}  -- rank {}\n", self.spelt(scheme), scheme.rank());
        let Some((other, relation)) = &self.other else { return line(&self.first) };
        let (name, sentence) = in_words(*relation);
        let instantiation = self.instantiation('⋡').map(|line| line + "\n").unwrap_or_default();
        format!("{}{}{name}: {sentence}\n{instantiation}", line(&self.first), line(other))
    }

    /// The same as one object.
    pub fn json(&self) -> Value {
        let describe = |it: &Scheme| json!({"type": it.to_string(), "rank": it.rank()});
        let mut object = describe(&self.first);
        if let Some((other, relation)) = &self.other {
            (object["relation"], object["other"]) = (in_words(*relation).0.into(), describe(other));
        }
        object
    }
}

/// The text under the context that SML's equality variables stand for, if it has any.
fn with_equalities(text: &str) -> Option<String> {
    let words = text.split(|it: char| !it.is_alphanumeric() && !"_'".contains(it));
    let predicates: Vec<_> =
        words.filter(|it| it.starts_with("''")).map(|it| format!("Eq {it}")).collect();
    (!predicates.is_empty()).then(|| format!("({}) => {text}", predicates.join(", ")))
}

/// How two types relate, contexts included. `None` if that reached its limit.
fn relation(first: &Scheme, other: &Scheme) -> Result<Option<Relation>, Message> {
    let has_context = first.context().is_some() || other.context().is_some();
    if !has_context || first.types() == other.types() {
        return Ok(if has_context { Some(first.relation(other)) } else { relate(first, other) });
    }
    match relate(first, other) {
        Some(relation)
            if relation != Relation::Incomparable
                && (first.is_higher_rank() || other.is_higher_rank()) =>
        {
            Err(Message::error(
                "unsupported: two different types of higher rank are not compared under contexts",
            ))
        }
        relation => Ok(relation),
    }
}

fn without_context(scheme: &Scheme) -> Scheme {
    Scheme::new(scheme.types(), scheme.root())
}

/// Whether the second type is an instance of the first.
fn instantiates(relation: Relation) -> bool {
    matches!(relation, Relation::Equal | Relation::MoreGeneral)
}

/// The relation's name, and what it means.
fn in_words(relation: Option<Relation>) -> (&'static str, &'static str) {
    let Some(relation) = relation else { return ("unknown", "the comparison reached its limit") };
    let sentence = match relation {
        Relation::Equal => "each is an instance of the other",
        Relation::MoreGeneral => "the second is an instance of the first",
        Relation::LessGeneral => "the first is an instance of the second",
        Relation::Incomparable => "neither is an instance of the other",
    };
    (relation.as_str(), sentence)
}
