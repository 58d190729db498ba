//! `typebench prove`

use std::path::{Path, PathBuf};

use typebench_explain::{Inference, Question};
use typebench_harness::prove::{Proof, Refusal};
use typebench_harness::report::prove::{refusal, written};

use crate::disk::{refuse_input, write_file};
use crate::exit::{Exit, Finish};
use crate::input::{OneProgram, Switches, read_program};
use crate::output::{Out, note, tell};

/// Write a program's Milner-Mycroft verdict as a theorem that Coq checks
#[derive(clap::Args)]
#[command(after_help = "The program may have no local let, signature, class or open name.

Examples:
  typebench prove -e 'f x y z = y (x (f f f) z)' -o Proof.v && coqc Proof.v
  typebench prove Tree.hs --ignore-signatures -o Tree.v")]
pub struct Arguments {
    #[command(flatten)]
    program: OneProgram,
    /// The Coq file [default: standard output]
    #[arg(short, long, value_name = "FILE")]
    out: Option<PathBuf>,
    #[command(flatten)]
    switches: Switches,
}

pub fn run(arguments: &Arguments, out: Out<'_>) -> Finish {
    let (settings, source) =
        (arguments.switches.settings(), arguments.program.source(&arguments.switches.reading)?);
    arguments.out.as_deref().map_or(Ok(()), refuse_input)?;
    let program = read_program(&source, &settings.parse)?;
    let question = Question::new(&source, &settings.parse, &program, &settings.options);
    tell(Inference::new(&question, None).other_reading());
    let proof = match Proof::new(&program, &settings.options) {
        Ok(proof) => proof,
        Err(why) => {
            tell([refusal(&source, &why)]);
            let is_limit = matches!(why, Refusal::Undecided(_) | Refusal::TooLarge);
            return Ok(if is_limit { Exit::Unknown } else { Exit::BadInput });
        }
    };
    match arguments.out.as_deref().filter(|&path| path != Path::new("-")) {
        Some(path) => {
            write_file(path, |file| write!(file, "{}", proof.text()))?;
            note(&written(&proof, path));
        }
        None => write!(out, "{}", proof.text())?,
    }
    Ok(Exit::Success)
}
