//! `typebench type`

use typebench_explain::TypeFacts;
use typebench_language::syntax::Source;

use crate::exit::{Exit, Finish};
use crate::output::{Format, Out, write_json};

/// Print a type's normal form and rank, or say how two types relate
#[derive(clap::Args)]
#[command(after_help = "Examples:
  typebench type 'forall b. (forall a. a -> b) -> b'
  typebench type 'a -> a' 'Int -> Int'
  typebench type --rigid 'a -> a' 'Int -> Int'")]
pub struct Arguments {
    /// A type; any capitalised name is a type constructor
    #[arg(value_name = "TYPE")]
    first: String,
    /// A type to compare it with
    other: Option<String>,
    /// Read variables that no forall binds as constants
    #[arg(long)]
    rigid: bool,
    /// How to print the result
    #[arg(long, default_value = "text")]
    format: Format,
}

pub fn run(arguments: &Arguments, out: Out<'_>) -> Finish {
    let first = Source::new("<type>", arguments.first.as_str());
    let other = arguments.other.as_deref().map(|text| Source::new("<other>", text));
    let facts = TypeFacts::new(&first, other.as_ref(), arguments.rigid)?;
    match arguments.format {
        Format::Text => write!(out, "{}", facts.text())?,
        Format::Json => write_json(out, &facts.json())?,
    }
    Ok(if facts.is_undecided() { Exit::Unknown } else { Exit::Success })
}
