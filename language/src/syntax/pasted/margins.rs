//! What sessions, documents and listings put at the start of a line.

use crate::syntax::SyntaxErrorKind;

const SESSION: &str = "keep what was typed at each prompt, and delete the prompts and the replies";

/// Something at the start of a line that is not code.
pub(super) struct Margin {
    pub length: usize,
    pub kind: SyntaxErrorKind,
    pub reach: Reach,
}

/// Which errors a margin may cause, beside those that point at it.
#[derive(Clone, Copy)]
pub(super) enum Reach {
    /// Those of the whole text, since prose comes with it.
    Document,
    /// Those of its own and later lines, unless it is indented to continue a declaration.
    Session,
    /// Those that follow it.
    Onward,
    /// Those at the next token, since it may well start an expression.
    NextToken,
}

fn margin(length: usize, what: &'static str, remedy: &'static str) -> Option<Margin> {
    Some(Margin { length, kind: SyntaxErrorKind::Pasted { what, remedy }, reach: Reach::Document })
}

/// What is looked for at the start of every line.
pub(super) fn anywhere(line: &str) -> Option<Margin> {
    let starts =
        |starts: &[&str]| starts.iter().find(|&it| line.starts_with(it)).map(|it| it.len());
    if let Some(length) = starts(&["```"]).or(starts(&["~~~"]).filter(|_| !line.contains(' '))) {
        return margin(length, "a fence of Markdown", "keep only the lines between the fences");
    }
    if let Some(length) = starts(&["\\begin{code}"]) {
        return margin(length, "the markup of literate Haskell", "give the file the ending .lhs");
    }
    if let Some(length) = starts(&["\\begin{"]) {
        return margin(length, "an environment of LaTeX", "keep only the lines inside it");
    }
    if let Some(length) =
        starts(&["GHCi, version", "Poly/ML ", "Standard ML of New Jersey", "OCaml version"])
    {
        return margin(length, "the greeting of an interpreter", SESSION);
    }
    if let Some(length) = starts(&["utop #"]) {
        return margin(length, "OCaml's prompt", SESSION);
    }
    let prompt = margin(ghci_prompt(line)?, "GHCi's prompt", SESSION)?;
    Some(Margin { reach: Reach::Session, ..prompt })
}

/// The length of `ghci>`, `λ>`, `Prelude Data.List>` or `*Main>`, also with `|` for a later line.
fn ghci_prompt(line: &str) -> Option<usize> {
    let is_in_prompt = |it: char| it.is_alphanumeric() || "*._ ".contains(it);
    let (names, rest) = line.split_at(line.find(|it| !is_in_prompt(it))?);
    let is_module = |name: &str| name.trim_start_matches('*').starts_with(char::is_uppercase);
    let is_known = matches!(names, "ghci" | "λ" | "Prelude" | "Main" | "Hugs");
    let ends =
        |end: &str| rest.strip_prefix(end).is_some_and(|it| it.is_empty() || it.starts_with(' '));
    let is_prompt = match names.split(' ').all(is_module) {
        _ if is_known => ends(">") || ends("|"),
        // `A> b` may be a definition.
        true => ends(">") && (names.starts_with('*') || names.starts_with("Prelude ")),
        false => false,
    };
    is_prompt.then_some(names.len() + 1)
}

/// What is looked for only in the first line and in that of the error, since programs have it too.
/// In a listing, many lines start with a digit.
pub(super) fn likely(line: &str, is_ml: bool, is_listing: bool) -> Option<Margin> {
    let (first, rest) = line.split_once([' ', '\t']).unwrap_or((line, ""));
    let rest = rest.trim_start();
    let declares = ["fun ", "val ", "datatype ", "let "].iter().any(|it| rest.starts_with(it));
    let is_reply = first == "val"
        && (rest.contains(" = fn:") || rest.contains(" = fn :") || rest.ends_with("= <fun>"));
    let digits = first.trim_end_matches(['.', ':', '|']);
    let is_numbered = !digits.is_empty()
        && digits.bytes().all(|it| it.is_ascii_digit())
        && (is_listing || rest.contains(" = "))
        && rest.trim_start_matches("| ").starts_with(|it: char| it.is_alphabetic() || it == '(');
    let is_command = first
        .strip_prefix(':')
        .is_some_and(|it| it.starts_with(|it: char| it.is_ascii_lowercase() || it == '{'));
    let (what, remedy) = match first {
        ">" if is_ml => ("Poly/ML's prompt", SESSION),
        "#" if is_ml => ("the prompt of OCaml or Poly/ML", SESSION),
        "-" if declares => ("SML/NJ's prompt", SESSION),
        ">" => (
            "a prompt, a quotation mark or a bird track",
            "delete it from each line; if this is literate Haskell, give the file the ending .lhs",
        ),
        _ if is_reply => return margin(line.len(), "an interpreter's reply", SESSION),
        _ if is_command && !is_ml => {
            ("a command of GHCi", "delete it, or type it into `typebench repl`")
        }
        _ if is_numbered => {
            ("a line number", "delete the numbers, and keep the indentation after them")
        }
        "#" | "##" | "###" if rest.starts_with(char::is_uppercase) => {
            ("a heading of Markdown", "delete it, or make it a comment")
        }
        _ if line.len() > 1 && line.starts_with('`') && line.ends_with('`') => {
            return margin(1, "Markdown's mark for code", "delete the backticks around the line");
        }
        _ => return None,
    };
    // `# 1 pair` is a selection in ML.
    let reach = if first == "#" && is_ml { Reach::NextToken } else { Reach::Onward };
    Some(Margin { reach, ..margin(first.len(), what, remedy)? })
}
