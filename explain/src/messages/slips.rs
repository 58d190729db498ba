//! The words for the common ways to go wrong, and for how each is mended.

use typebench_algorithms::Conflict;
use typebench_analysis::diagnose::{Mistake, Setting, Slip};
use typebench_language::{ExpressionId, Name, Node, Span, TypeId, TypeView};

use super::Subject;

/// A function with a longer text is not quoted.
const LONGEST_QUOTE: usize = 40;

/// The title, if the slip says more than the two types do.
pub(super) fn title(subject: Subject<'_>, slip: Slip) -> Option<String> {
    Some(match slip {
        Slip::Arguments { function, takes, given, .. } => {
            let amount = if given < takes { "few" } else { "many" };
            let (takes, given) = (counted(takes, "argument"), or_none(given));
            let name = quoted(subject, function);
            format!("too {amount} arguments: {name} takes {takes}, but got {given}")
        }
        Slip::Parameters { takes, named, .. } => {
            format!(
                "too many parameters: this function names {named}, but its type has {}",
                or_none(takes)
            )
        }
        _ => return None,
    })
}

/// The function whose type a mistake carries.
pub fn function(mistake: &Mistake) -> Option<ExpressionId> {
    match (mistake.slip, mistake.setting) {
        (Some(Slip::Arguments { function, .. }), _)
        | (_, Some(Setting::Argument { function, .. })) => Some(function),
        _ => None,
    }
}

/// A likely cure. It is a guess, and is worded as one unless it states a rule of the language.
pub(super) fn help(subject: Subject<'_>, mistake: &Mistake, conflict: &Conflict) -> Option<String> {
    let head = |ty: TypeId| match conflict.types.node(conflict.types.spine(ty).0) {
        Node::Constant(name) => Some(name),
        _ => None,
    };
    let (expected, found) = (head(conflict.expected.whole), head(conflict.found.whole));
    let (list, arrow) = (Some(Name::LIST), Some(Name::ARROW));
    if mistake.error.reason == typebench_algorithms::Reason::Induction {
        return Some("`typebench explain -a inductive` gives the argument".to_owned());
    }
    if conflict.impredicative {
        let rule = "a type variable stands only for types without `forall`, so a polymorphic value \
            can\ngo only where a signature or an annotation asks for one";
        return Some(rule.to_owned());
    }
    let operator = match mistake.setting? {
        Setting::Argument { function, position, is_infix: true } => {
            Some((text(subject, subject.program.span(function)), position))
        }
        _ => None,
    };
    let written = text(subject, mistake.error.span);
    let help = match (mistake.slip, operator) {
        (Some(Slip::Arguments { is_tupled: true, takes: 1, .. }), _) => {
            "it takes one tuple, as in `f (x, y)`"
        }
        (Some(Slip::Arguments { is_tupled: true, .. }), _) => {
            "a tuple is one argument; write `f x y`, not `f (x, y)`"
        }
        (Some(Slip::Arguments { given: 0, .. }), Some(("-", 0))) => {
            "a negative argument needs brackets, as in `f (-1)`"
        }
        (Some(Slip::Arguments { takes, given, .. }), _) if 0 < takes && takes < given => {
            "an argument that is itself a call needs brackets, as in `f (g x)`"
        }
        (Some(Slip::Arguments { takes: 0, .. }), _) => "is an operator or a comma missing?",
        (Some(Slip::Arguments { .. } | Slip::Parameters { .. }), _) => return None,
        (Some(Slip::Order(other)), _) => {
            return Some(format!(
                "it would fit as the {} argument; is the order right?",
                ordinal(other)
            ));
        }
        (_, Some((".", 1))) if found != arrow => {
            "`.` joins two functions; to apply one to a value, use `$` or brackets"
        }
        (_, Some((":", position))) if (position == 0) == (found == list) => {
            "`:` puts one element before a list; `++` joins two lists, as in `xs ++ [x]`"
        }
        (_, Some(("++", _))) if found != list => {
            "`++` joins two lists; a single element `x` is written `[x]` there"
        }
        (Some(Slip::Shrinking), _) => {
            "this recursion needs a type that contains itself; is a part used for the whole?"
        }
        _ if written.starts_with('"')
            && expected == Some(Name::CHAR)
            && subject.program.is_sml() =>
        {
            "this is a string; a character is written as in `#\"a\"`"
        }
        _ if written.starts_with('"') && expected == Some(Name::CHAR) => {
            "double quotes make a string; a character is written as in `'a'`"
        }
        _ if expected == arrow && found != arrow && names_parameters(mistake) => {
            "the signature has more parameters than this definition names; is one missing?"
        }
        _ => return None,
    };
    Some(help.to_owned())
}

fn names_parameters(mistake: &Mistake) -> bool {
    matches!(mistake.setting, Some(Setting::Declared { parameters: 1.., .. }))
}

fn text(subject: Subject<'_>, span: Span) -> &str {
    subject.source.text().get(span.range()).unwrap_or_default()
}

/// A function as the text writes it, so that no name that lowering gave it can show.
pub(super) fn quoted(subject: Subject<'_>, function: ExpressionId) -> String {
    let text = text(subject, subject.program.span(function)).trim_matches('`');
    match text.is_empty() || text.contains(['\n', '`']) || text.chars().count() > LONGEST_QUOTE {
        true => "the expression".to_owned(),
        false => format!("`{text}`"),
    }
}

/// `first` for the position 0.
pub fn ordinal(position: usize) -> String {
    let number = position + 1;
    let suffix = match (number % 10, number % 100) {
        (1, ..11 | 14..) => "st",
        (2, ..11 | 14..) => "nd",
        (3, ..11 | 14..) => "rd",
        _ => "th",
    };
    let word = ["first", "second", "third", "fourth", "fifth"].get(position);
    word.map_or(format!("{number}{suffix}"), |&word| word.to_owned())
}

/// `no arguments`, `1 argument`, `2 arguments`
pub fn counted(count: usize, noun: &str) -> String {
    match count {
        0 => format!("no {noun}s"),
        1 => format!("1 {noun}"),
        _ => format!("{count} {noun}s"),
    }
}

fn or_none(count: usize) -> String {
    if count == 0 { "none".to_owned() } else { count.to_string() }
}
