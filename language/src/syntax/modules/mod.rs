//! Reads a program of Haskell 2010 modules.
//!
//! The program's files and the modules that it needs of the library become one text and one tree,
//! so the place of a name tells its module. `entities` lists what each module declares, `scope`
//! finds what a name stands for, `exports` what a module passes on, and `lower` does the rest.

mod bare;
mod base;
mod dialect;
mod entities;
mod error;
mod exports;
mod gather;
mod queries;
mod scope;
mod spaced;

use std::ops::Range;

use rustc_hash::FxHashMap;

pub use bare::{BareModule, BareToken};
pub(super) use dialect::{Dialect, Extension};
pub(super) use entities::{Entities, Entity, EntityId, Sort, Space};
pub use error::StaticError;
pub(super) use error::refuse;
pub use gather::{Header, with_imports};
pub use queries::{Synonym, parse_qualified_type, parse_types_in, spell_names_in, synonyms_in};

use super::error::{Fallible, unsupported};
use super::parser::Parser;
use super::tree::{Module, Tree, TypeDeclaration};
use super::{ClassReading, Feature, ParseOptions, Parsed, Source, Syntax, check_length, lower};
use crate::{Span, deep};

/// One module, as it was parsed.
pub(super) struct Unit<'a> {
    pub name: &'a str,
    /// Where its text stands.
    pub range: Range<usize>,
    pub dialect: Dialect,
    pub module: Module<'a>,
    /// The positions of its declarations among those of all types and classes.
    pub types: Range<usize>,
    /// The position of the unit that each of its imports names.
    pub imported: Vec<usize>,
}

impl Unit<'_> {
    pub fn is_library(&self) -> bool {
        self.dialect.has(Extension::Library)
    }
}

/// A module before it is parsed.
#[derive(Clone)]
struct File {
    name: String,
    range: Range<usize>,
    dialect: Dialect,
}

pub(super) fn read(source: &Source, options: &ParseOptions) -> Fallible<Parsed> {
    let (text, mut files) = collect(source)?;
    if options.classes == ClassReading::Always {
        files.iter_mut().for_each(|it| it.dialect = it.dialect.with(Extension::PrimeIsSymbol));
    }
    spaced::read(&text, &mut files, |files| read_files(&text, files, options))
}

fn read_files(text: &str, files: &[File], options: &ParseOptions) -> Fallible<Parsed> {
    let (mut tree, mut declarations) = (Tree::for_text(text), Vec::new());
    let units = units(text, files, &mut tree, &mut declarations)?;
    let assumptions = super::assumptions(options, Syntax::Haskell, &mut tree)?;
    let entities = Entities::new(text, &tree, &units, &declarations)?;
    lower::modules(&tree, &entities, &assumptions, options)
}

/// Parses the files. The library comes first, and the root last.
fn units<'a>(
    text: &'a str,
    files: &'a [File],
    tree: &mut Tree<'a>,
    declarations: &mut Vec<TypeDeclaration>,
) -> Fallible<Vec<Unit<'a>>> {
    check_length(text)?;
    let mut sorter = Sorter {
        text,
        files,
        by_name: files.iter().enumerate().map(|(at, it)| (it.key(), at)).collect(),
        visits: vec![Visit::Pending; files.len()],
        tree,
        declarations,
        units: Vec::new(),
    };
    let library = (0..files.len()).filter(|&at| files[at].dialect.has(Extension::Library));
    library.chain([0]).try_for_each(|file| sorter.visit(file, Span::default()).map(drop))?;
    Ok(sorter.units)
}

/// The text and the files of a program, each in the dialect in which it can be read.
fn assemble(source: &Source) -> Fallible<(String, Vec<File>)> {
    let (text, mut files) = collect(source)?;
    if !spaced::signs(&text, &files).is_empty() {
        // Only the choice of dialects is wanted: a query may succeed where reading fails.
        let options = ParseOptions::default();
        let _ = spaced::read(&text, &mut files, |files| read_files(&text, files, &options));
    }
    Ok((text, files))
}

/// The code of the source's files at their own offsets, followed by that of the library.
fn collect(source: &Source) -> Fallible<(String, Vec<File>)> {
    let (mut text, mut files, mut wanted) = (String::new(), Vec::new(), Vec::new());
    for (position, (path, range)) in source.files().enumerate() {
        let written = &source.text()[range.clone()];
        let code = gather::code(path, written);
        gather::refuse_directives(path, written, range.start)?;
        let Header { module, imports } = Header::of_code(&code);
        let dialect = Dialect::of(&code, range.start as u32, &imports)?;
        let name = module.unwrap_or_else(|| "Main".to_owned());
        if let Some(expected) = source.module_of_file(position).filter(|&it| it != name) {
            let error = StaticError::ModuleName { expected: expected.to_owned(), found: name };
            return refuse(error, Span::new(range.start as u32, range.start as u32));
        }
        text.push_str(&code);
        wanted.extend(imports);
        files.push(File { name, range, dialect });
    }
    let own: rustc_hash::FxHashSet<_> = files.iter().map(|file| file.name.clone()).collect();
    wanted.retain(|name| !own.contains(name) && base::is_public(name));
    wanted.push("Prelude".to_owned());
    let first = files.len();
    while let Some(name) = wanted.pop() {
        if let Some(code) =
            base::text(&name).filter(|_| files[first..].iter().all(|it| it.name != name))
        {
            wanted.extend(Header::of_code(code).imports);
            text.push('\n');
            files.push(File {
                name,
                range: text.len()..text.len() + code.len(),
                dialect: Dialect::LIBRARY,
            });
            text.push_str(code);
        }
    }
    Ok((text, files))
}

impl File {
    fn key(&self) -> (&str, bool) {
        (&self.name, self.dialect.has(Extension::Library))
    }
}

#[derive(Clone, Copy)]
enum Visit {
    Pending,
    Begun,
    Done(usize),
}

/// Parses modules, and puts each after those that it imports.
struct Sorter<'a, 't> {
    text: &'a str,
    files: &'a [File],
    by_name: FxHashMap<(&'a str, bool), usize>,
    visits: Vec<Visit>,
    tree: &'t mut Tree<'a>,
    declarations: &'t mut Vec<TypeDeclaration>,
    units: Vec<Unit<'a>>,
}

impl Sorter<'_, '_> {
    /// Gives the position of the file's unit. `import` is where it is asked for.
    fn visit(&mut self, file: usize, import: Span) -> Fallible<usize> {
        let File { name, range, dialect } = &self.files[file];
        match self.visits[file] {
            Visit::Pending => self.visits[file] = Visit::Begun,
            Visit::Begun => return unsupported(Feature::ImportCycle(name.clone()), import),
            Visit::Done(position) => return Ok(position),
        }
        let mut module =
            Parser::standard(self.text, range.clone(), *dialect, self.tree).program(&[], false)?;
        if dialect.has(Extension::ImplicitPrelude) {
            module.imports.add_implicit_prelude();
        }
        let mut imported = Vec::new();
        for import in &module.imports.explicit {
            let own = self.by_name.get(&(import.module, false));
            let own =
                own.filter(|_| !dialect.has(Extension::Library) && import.module != "Prelude");
            let is_offered = dialect.has(Extension::Library) || base::is_public(import.module);
            let library = self.by_name.get(&(import.module, true)).filter(|_| is_offered);
            let Some(&next) = own.or(library) else {
                return unsupported(Feature::MissingModule(import.module.to_owned()), import.span);
            };
            imported.push(deep(|| self.visit(next, import.span))?);
        }
        let first = self.declarations.len();
        self.declarations.append(&mut module.types);
        let (range, types) = (range.clone(), first..self.declarations.len());
        self.units.push(Unit { name, range, dialect: *dialect, module, types, imported });
        self.visits[file] = Visit::Done(self.units.len() - 1);
        Ok(self.units.len() - 1)
    }
}
