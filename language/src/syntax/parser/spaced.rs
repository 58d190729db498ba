//! Notes on a spaced `@` or `~`, which is a pattern's to the report and an operator to GHC 9.

use super::Parser;
use crate::syntax::lexer::Spacing;
use crate::syntax::tree::{Form, Term};
use crate::syntax::{Note, NoteKind};

impl Parser<'_, '_> {
    /// Takes the `@` or `~` of a pattern, with a note unless it has the spacing that GHC 9 wants.
    pub(super) fn pattern_sign(&mut self, wanted: Spacing) {
        if self.spacing() != wanted {
            self.notes.push(Note { kind: NoteKind::SpacedPattern, span: self.lexeme.span });
        }
        self.advance();
    }

    /// Says which reading was taken, if the left-hand side is like `x @ p` or `f ~ p`.
    pub(super) fn note_two_readings(&mut self, left: Term) {
        let (terms, is_chain) = match left.form {
            Form::Apply(parts) => (&self.tree.terms[parts], false),
            Form::Operators(chain) => (&self.tree.terms[chain], true),
            _ => (std::slice::from_ref(&left), true),
        };
        let is_variable = |term: Term| matches!(term.form, Form::Variable(_));
        let gap = match *terms {
            [first, sign, second, ..] if is_chain && is_variable(first) => {
                let spelling = &self.text[sign.span.range()];
                let may_be_pattern = spelling == "@" || (spelling == "~" && terms.len() == 3);
                if may_be_pattern && !matches!(second.form, Form::Apply(_)) {
                    self.notes.push(Note { kind: NoteKind::OperatorNotPattern, span: sign.span });
                }
                return;
            }
            [first, Term { form: Form::Lazy(inner), .. }] if is_variable(first) => {
                first.span.end..self.tree.terms[inner].span.start
            }
            [Term { form: Form::As(name, inner), .. }, ..] if is_chain => {
                self.tree.names[name].span.end..self.tree.terms[inner].span.start
            }
            _ => return,
        };
        let own = self.notes.iter_mut().rev().take_while(|it| it.span.start >= gap.start);
        if let Some(note) = own.last().filter(|it| gap.contains(&it.span.start)) {
            let is_loose = Spacing::of(self.text, note.span.range()) == Spacing::Loose;
            if is_loose || &self.text[note.span.range()] == "~" {
                note.kind = NoteKind::PatternNotOperator;
            }
        }
    }

    /// The first note of each kind.
    pub(super) fn first_notes(&mut self) -> Vec<Note> {
        let mut first = Vec::<Note>::new();
        for note in self.notes.drain(..) {
            if first.iter().all(|it| it.kind != note.kind) {
                first.push(note);
            }
        }
        first
    }
}
