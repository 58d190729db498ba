//! The command line adds nothing to what the library says, and takes nothing away.

use typebench_algorithms::Options;
use typebench_explain::{Colour, Inference, Message, Question, read};
use typebench_language::syntax::{ParseOptions, Source};

use crate::infer;

/// The result and the messages for a program.
fn by_library(text: &str) -> Result<(String, Vec<Message>), Message> {
    let (source, reading) = (Source::new("<stdin>", text), ParseOptions::default());
    let (program, notes) = read(&source, &reading)?;
    let question = Question::new(&source, &reading, &program, &Options::default());
    let inference = Inference::new(&question, None);
    Ok((inference.text(), [notes, inference.messages()].concat()))
}

#[test]
fn a_library_user_gets_the_same_words() {
    for text in [
        "one = 1\nbad = not one\nuser = bad",
        "g x = 1 : g (g 'c')",
        "f = [f]",
        "f :: Eq a => a -> a\nf x = x",
        "f :: (forall a. a) -> Int\nf x = x",
        "f = (",
    ] {
        let (out, messages) = by_library(text).unwrap_or_else(|error| (String::new(), vec![error]));
        let err: String = messages.iter().map(|message| format!("{message}\n")).collect();
        let run = infer(text, &[]);
        assert_eq!((&run.out, &run.err), (&out, &err), "{text}");
        assert!(!err.contains('\u{1b}') && messages[0].text(Colour::Ansi).contains('\u{1b}'));
    }
}
