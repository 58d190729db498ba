//! `typebench type`

use typebench_explain::TypeFacts;
use typebench_language::syntax::Source;

use crate::exit::{Exit, Finish};
use crate::input::Notation;
use crate::output::{Format, Out, tell, write_json};

/// Print a type's normal form and rank, or say how two types relate
#[derive(clap::Args)]
#[command(after_help = "Examples:
  typebench type 'forall b. (forall a. a -> b) -> b'
  typebench type 'a -> a' 'Int -> Int'
  typebench type --rigid 'a -> a' 'Int -> Int'
  typebench type --notation polymorphie '∀α. α → α' 'int → int'")]
pub struct Arguments {
    /// A type; any capitalised name is a type constructor
    #[arg(value_name = "TYPE")]
    first: String,
    /// A type to compare it with
    other: Option<String>,
    /// Read variables that no forall binds as constants
    #[arg(long)]
    rigid: bool,
    #[command(flatten)]
    notation: Notation,
    /// How to print the result
    #[arg(long, default_value = "text")]
    format: Format,
}

pub fn run(arguments: &Arguments, out: Out<'_>) -> Finish {
    let first = Source::new("<type>", arguments.first.as_str());
    let other = arguments.other.as_deref().map(|text| Source::new("<other>", text));
    let facts = TypeFacts::in_notation(
        &first,
        other.as_ref(),
        arguments.rigid,
        arguments.notation.lecture,
    )?;
    match arguments.format {
        Format::Text => write!(out, "{}", facts.text())?,
        Format::Json => write_json(out, &facts.json())?,
    }
    out.flush()?;
    tell(facts.other_reading());
    Ok(if facts.is_undecided() { Exit::Unknown } else { Exit::Success })
}
