//! A module as nothing but its tokens and its extensions, for a compiler that must not obey it.
//!
//! A pragma can make GHC run any program, and so can an extension. Both need the characters `{-#`.
//! What is written here has no `{-` but that of its own `LANGUAGE` pragma, so that holds even where
//! GHC would cut the text into other tokens than the lexer does.

use super::dialect::{Dialect, has_primitives, is_allowed};
use super::gather::{Header, code};
use crate::Span;
use crate::syntax::Source;
use crate::syntax::lexer::column_after;
use crate::syntax::pragmas::settings;
use crate::syntax::token::Token;

/// A Haskell file without its comments, pragmas, `#!` lines, line markers and prose.
///
/// ```
/// use typebench_language::syntax::{BareModule, Source};
///
/// let text = "{-# OPTIONS_GHC -F -XLambdaCase #-}\nf x = {- same -} x";
/// let modules = BareModule::all(&Source::new("Main.hs", text));
/// assert_eq!(modules[0].text(), "{-# LANGUAGE LambdaCase #-}\nf x =            x\n");
/// ```
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct BareModule {
    /// Its name, which is `Main` if it states none.
    pub name: String,
    /// Its tokens, in order. They may be edited or removed.
    pub tokens: Vec<BareToken>,
    /// Its settings of the extensions that `haskell2010` accepts, as a pragma spells them.
    extensions: Vec<String>,
}

/// A token of a [`BareModule`].
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct BareToken {
    /// What is written for it.
    pub text: String,
    /// Its place in the source.
    pub span: Span,
    /// Its column from 1, as the layout rule counts it.
    pub column: u32,
    line: usize,
    starts_line: bool,
    /// Whether it follows `let`, `where`, `do`, `of` or `\case`, so that its column counts.
    opens_block: bool,
}

impl BareModule {
    /// Each file of the source, the main one first.
    pub fn all(source: &Source) -> Vec<BareModule> {
        let module = |(path, range): (&str, std::ops::Range<usize>)| {
            BareModule::of_code(&code(path, &source.text()[range.clone()]), range.start as u32)
        };
        source.files().map(module).collect()
    }

    fn of_code(code: &str, start: u32) -> BareModule {
        let Header { module, imports } = Header::of_code(code);
        let dialect = Dialect::of(code, start, &imports).unwrap_or(Dialect::HASKELL_2010);
        let (mut lexer, mut tokens) = (dialect.lexer(code, 0), Vec::new());
        let (mut line, mut counted, mut last) = (1, 0, [Token::End; 2]);
        while let lexeme = lexer.next()
            && lexeme.token != Token::End
        {
            let range = lexeme.span.range();
            line += code[counted..range.start].matches('\n').count();
            counted = range.start;
            let follows_keyword = matches!(
                last,
                [_, Token::Let | Token::Where | Token::Do | Token::Of]
                    | [Token::Lambda, Token::Case]
            );
            tokens.push(BareToken {
                text: code[range].to_owned(),
                span: Span::new(start + lexeme.span.start, start + lexeme.span.end),
                column: lexer.column(lexeme.span.start),
                line,
                starts_line: lexeme.starts_line,
                opens_block: follows_keyword && lexeme.token != Token::OpenBrace,
            });
            last = [last[1], lexeme.token];
        }
        // What is turned off comes last, since an extension that is turned on may imply it.
        let mut allowed = settings(code);
        allowed.retain(|&setting| is_allowed(setting));
        allowed.sort_by_key(|setting| !setting.is_on);
        let magic_hash = has_primitives(&imports).then(|| "MagicHash".to_owned());
        let extensions = allowed.iter().map(|it| it.spelling()).chain(magic_hash).collect();
        BareModule { name: module.unwrap_or_else(|| "Main".to_owned()), tokens, extensions }
    }

    /// The same module with no extension.
    pub fn without_extensions(self) -> BareModule {
        BareModule { extensions: Vec::new(), ..self }
    }

    /// One pragma with its extensions, and its tokens at their lines and columns.
    ///
    /// Where a longer token leaves no room, later ones move right or down, and the layout stays.
    /// In a string, `{-` is spelt `{\&-`.
    pub fn text(&self) -> String {
        let mut page = Page { text: String::new(), line: 1, column: 1 };
        if !self.extensions.is_empty() {
            page.write(&format!("{{-# LANGUAGE {} #-}}\n", self.extensions.join(", ")));
        }
        let mut last_end = None;
        for token in &self.tokens {
            let touches = last_end == Some(token.span.start)
                && !(page.text.ends_with('{') && token.text.starts_with('-'));
            let free = page.column + u32::from(!touches && page.column > 1);
            let is_pushed = token.opens_block && free > token.column;
            if token.starts_line || is_pushed || last_end.is_none() {
                let needed = usize::from(page.column > 1);
                page.write(&"\n".repeat(token.line.saturating_sub(page.line).max(needed)));
            } else if !touches {
                page.write(" ");
            }
            if !touches || is_pushed {
                page.write(&" ".repeat(token.column.saturating_sub(page.column) as usize));
            }
            page.write(&token.text.replace("{-", "{\\&-"));
            last_end = Some(token.span.end);
        }
        page.text + "\n"
    }
}

/// A text, and the place of its end.
struct Page {
    text: String,
    line: usize,
    column: u32,
}

impl Page {
    fn write(&mut self, text: &str) {
        self.line += text.matches('\n').count();
        self.column = text.chars().fold(self.column, column_after);
        self.text.push_str(text);
    }
}
