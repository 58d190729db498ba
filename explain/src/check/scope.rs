//! Reads a type with the program's own parser, and with the types and synonyms that it has in scope.

use std::cell::RefCell;

use rustc_hash::{FxHashMap, FxHashSet};
use typebench_algorithms::{Algorithm, J, Options, Problem};
use typebench_language::syntax::{
    ClassReading, Namespace, ParseOptions, Source, Syntax, SyntaxError, SyntaxErrorKind, parse,
    parse_types_in,
};
use typebench_language::{
    Annotation, Expression, Lecture, Name, Node, Program, Scheme, TypeView, Types,
};

use super::answer::{Excerpt, Spelt};
use crate::Message;

/// What the declaration that holds an answer is called.
const ANSWER: &str = "typebenchAnswer";

/// A type, and what the answer calls its variables by first occurrence, as far as that is known.
#[derive(Clone)]
pub struct Stated {
    pub scheme: Scheme,
    pub names: Vec<Name>,
}

/// Why a text is no type in the program's scope.
#[derive(Clone)]
pub enum Misread {
    /// The error of a text that had this many bytes before the type.
    Syntax(usize, SyntaxError),
    UnknownType(Name),
    /// It has a class context, and the program has no classes.
    Context,
    NoType,
}

impl Misread {
    pub fn message(self, text: Excerpt<'_>) -> Message {
        match self {
            Misread::Syntax(prefix, error) => text.syntax_error(prefix, error),
            Misread::UnknownType(name) => text.error(&format!(
                "the program knows no type `{name}`, and it is no variable either"
            )),
            Misread::Context => {
                text.error("this has a class context, but the program is read without classes")
            }
            Misread::NoType => text.error("this is not a type"),
        }
    }

    pub fn has_too_many_arguments(&self) -> bool {
        matches!(self, Misread::Syntax(_, it) if it.kind == SyntaxErrorKind::TooManyTypeArguments)
    }

    pub fn is_unknown_type(&self) -> bool {
        match self {
            Misread::Syntax(_, error) => {
                matches!(error.kind, SyntaxErrorKind::Unbound { namespace: Namespace::Type, .. })
            }
            other => matches!(other, Misread::UnknownType(_)),
        }
    }
}

type Meaning = Result<Stated, Misread>;

/// A program, as the place in which types are read. What a text means there does not depend on the
/// others that are read.
pub struct Scope<'a> {
    source: &'a Source,
    reading: &'a ParseOptions,
    program: &'a Program,
    /// The types that a program without classes declares or mentions.
    constants: FxHashSet<Name>,
    /// The words of the program's text and of its assumptions.
    words: FxHashSet<&'a str>,
    /// The program's data types with their arities, by their names in lower case.
    data_types: FxHashMap<String, Vec<(&'static str, usize)>>,
    meanings: RefCell<FxHashMap<String, Meaning>>,
}

impl<'a> Scope<'a> {
    /// The scope of `program`, which was read from `source` with `reading`.
    pub fn new(source: &'a Source, reading: &'a ParseOptions, program: &'a Program) -> Scope<'a> {
        let is_class_free = program.classes().is_none() && !program.is_sml();
        let constants = if is_class_free { constants(program) } else { FxHashSet::default() };
        let texts = reading.assumptions.iter().map(String::as_str).chain([source.text()]);
        let words: FxHashSet<_> = texts.flat_map(words).collect();
        let mut data_types: FxHashMap<_, Vec<_>> = FxHashMap::default();
        for data in program.data_types() {
            let name = data.name.as_str();
            if data.name.is_declared() && words.contains(name) {
                data_types.entry(name.to_lowercase()).or_default().push((name, data.arity));
            }
        }
        let meanings = RefCell::default();
        Scope { source, reading, program, constants, words, data_types, meanings }
    }

    pub fn is_sml(&self) -> bool {
        self.program.is_sml()
    }

    pub fn notation(&self) -> Option<Lecture> {
        self.program.notation()
    }

    /// Whether the program is in the ML of the lectures.
    pub fn is_lecture_ml(&self) -> bool {
        let syntax = self.reading.syntax.or(self.reading.notation.map(Lecture::syntax));
        !self.is_sml() && syntax.or_else(|| Syntax::of_path(self.source.name())) == Some(Syntax::Ml)
    }

    /// Whether its parser takes `'a list` as well as `[a]`. A program of polymorphie may be Haskell.
    pub fn reads_ml_types(&self) -> bool {
        self.is_lecture_ml() && self.notation() != Some(Lecture::Polymorphie)
    }

    /// Whether `data`, `--assume` or `--rigid` has made `word` a type of a program without classes.
    pub fn has_constant(&self, word: &str) -> bool {
        self.words.contains(word) && self.constants.contains(&Name::declared(word))
    }

    /// Whether `word` is Haskell's `Integer`, which only a program with classes tells from `Int`.
    pub fn reads_as_int(&self, word: &str) -> bool {
        word.rsplit('.').next() == Some("Integer")
            && self.program.classes().is_none()
            && !self.is_sml()
            && !self.has_constant(word)
    }

    /// The program's data type of this name, or else of this name in another case.
    pub fn data_type(&self, word: &str) -> Option<Spelt> {
        let alike = self.data_types.get(&word.to_lowercase())?;
        let &(name, arity) = alike.iter().find(|it| it.0 == word).or(alike.first())?;
        Some(Spelt { name: name.to_owned(), arity })
    }

    /// Whether the program has a word for a type, which may be a synonym.
    pub fn has_type(&self, word: &str) -> bool {
        let is_declared = self.data_type(word).is_some_and(|it| it.name == word);
        let is_assumed = self.program.classes().is_some()
            && self.reading.assumptions.iter().flat_map(|it| words(it)).any(|it| it == word);
        let is_read = || match self.read(word) {
            Ok(stated) => stated.scheme != Scheme::anything(),
            Err(misread) => !misread.is_unknown_type(),
        };
        is_declared || is_assumed || self.words.contains(word) && is_read()
    }

    /// The meaning of a type.
    pub fn read(&self, text: &str) -> Meaning {
        self.read_ahead([text]);
        self.meanings.borrow().get(text).cloned().unwrap_or(Err(Misread::NoType))
    }

    /// Spares [`Scope::read`] a pass over the program for each of these types.
    pub fn read_ahead<'t>(&self, texts: impl IntoIterator<Item = &'t str>) {
        let mut meanings = self.meanings.borrow_mut();
        let mut seen = FxHashSet::default();
        let is_new = |text: &&'t str| !meanings.contains_key(*text) && seen.insert(*text);
        let texts: Vec<_> = texts.into_iter().filter(is_new).collect();
        let read = self.each(&texts);
        meanings.extend(texts.into_iter().map(str::to_owned).zip(read));
    }

    /// Types that are read together share the parser's limits and the kinds of undeclared types. So
    /// a text is only refused when it has been read alone.
    fn each(&self, texts: &[&str]) -> Vec<Meaning> {
        match (texts, (!texts.is_empty()).then(|| self.together(texts))) {
            (_, None) => Vec::new(),
            (_, Some(Ok(meanings))) => meanings,
            ([_], Some(Err(misread))) => vec![Err(misread)],
            _ => texts.chunks(texts.len().div_ceil(2)).flat_map(|half| self.each(half)).collect(),
        }
    }

    fn together(&self, texts: &[&str]) -> Result<Vec<Meaning>, Misread> {
        if self.is_sml() {
            return self.in_sml(texts);
        }
        if self.program.classes().is_none() {
            return self.as_assumptions(texts);
        }
        let asked: Vec<_> = texts.iter().map(|&text| ("", text)).collect();
        let schemes = parse_types_in(self.source, &asked).map_err(|_| Misread::NoType)?;
        let stated = |scheme: Result<_, _>| match scheme {
            Ok(scheme) => Ok(Ok(Stated { scheme, names: Vec::new() })),
            Err(error) => Err(Misread::Syntax(0, error)),
        };
        schemes.into_iter().map(stated).collect()
    }

    /// An assumption is read in the program's syntax, notation and scope, so each type becomes one.
    fn as_assumptions(&self, texts: &[&str]) -> Result<Vec<Meaning>, Misread> {
        let has_context = |text: &str| text.contains("=>");
        let prefix = |index: usize| format!("{ANSWER}{index} :: ");
        let mut assuming = self.reading.clone();
        (assuming.classes, assuming.rigid) = (ClassReading::Never, false);
        let plain = texts.iter().enumerate().filter(|(_, text)| !has_context(text));
        assuming.assumptions.extend(plain.map(|(index, text)| prefix(index) + text));
        let assumed = parse(self.source, &assuming).map_err(|error| match error.assumption() {
            Some(index) if index >= self.reading.assumptions.len() => {
                Misread::Syntax(prefix(0).len(), error)
            }
            _ => Misread::NoType,
        })?;
        let assumed = assumed.program;
        let annotated = |it| Some((assumed.name(it), assumed.binder(it).annotation?));
        let annotations: FxHashMap<_, _> = assumed.binders().filter_map(annotated).collect();
        let stated = |(index, text): (usize, &&str)| {
            if has_context(text) {
                return Err(Misread::Context);
            }
            let id = annotations.get(format!("{ANSWER}{index}").as_str()).ok_or(Misread::NoType)?;
            generalised(assumed.annotation(*id), assumed.unknowns(), &self.constants)
                .map_err(Misread::UnknownType)
        };
        Ok(texts.iter().enumerate().map(stated).collect())
    }

    /// SML has no assumptions, so each type annotates the parameter of a further declaration.
    fn in_sml(&self, texts: &[&str]) -> Result<Vec<Meaning>, Misread> {
        let prefix = |index: usize| format!("\n;val {ANSWER}{index} = fn (x : ");
        let added =
            texts.iter().enumerate().map(|(index, text)| prefix(index) + text + "\n) => x;");
        let longer: String = [self.source.text().to_owned()].into_iter().chain(added).collect();
        let longer = Source::new(self.source.name(), longer);
        let before = self.source.text().len() + prefix(0).len();
        let parsed = parse(&longer, self.reading).map_err(|it| Misread::Syntax(before, it));
        let program = parsed?.program;
        let outcome = J.infer(&Problem::new(&program, &Options::default()));
        let parameter = |identity: &Scheme| {
            let (parameter, _) = identity.types().as_arrow(identity.root())?;
            Some(match identity.context() {
                Some(context) => {
                    Scheme::qualified(context.types(), context.predicates(), parameter)
                }
                None => Scheme::new(identity.types(), parameter),
            })
        };
        let types: FxHashMap<_, _> = outcome.types().map(|it| (program.name(it.0), it.1)).collect();
        let stated = |index| {
            let identity = types.get(format!("{ANSWER}{index}").as_str()).copied();
            let scheme = identity.and_then(parameter).ok_or(Misread::NoType)?;
            Ok(Ok(Stated { scheme, names: Vec::new() }))
        };
        (0..texts.len()).map(stated).collect()
    }
}

fn words(text: &str) -> impl Iterator<Item = &str> {
    text.split(|sign: char| !sign.is_alphanumeric() && sign != '_' && sign != '\'')
}

/// The names of the types that the program declares or mentions.
fn constants(program: &Program) -> FxHashSet<Name> {
    let signatures = program.binders().filter_map(|binder| program.binder(binder).annotation);
    let inner = program.expressions().filter_map(|id| match program.expression(id) {
        Expression::Annotated(_, annotation) => Some(annotation),
        _ => None,
    });
    let annotations = signatures.chain(inner).map(|id| &program.annotation(id).scheme);
    let constructors = program.data_types().iter().flat_map(|data| &data.constructors);
    let schemes = annotations.chain(constructors.map(|&id| &program.constructor(id).scheme));
    let mentioned =
        schemes.flat_map(|scheme| scheme.types().nodes()).filter_map(|node| match node {
            Node::Constant(name) => Some(*name),
            _ => None,
        });
    mentioned.chain(program.data_types().iter().map(|data| data.name)).collect()
}

/// The assumption with its unknowns quantified, except those that `--rigid` made `constants`. The
/// error is a name that means nothing in the program.
fn generalised(
    annotation: &Annotation,
    unknowns: &[Name],
    constants: &FxHashSet<Name>,
) -> Result<Stated, Name> {
    let (mut types, mut names) = (Types::new(), Vec::new());
    let mut bound = annotation.variables.iter().copied();
    for &node in annotation.scheme.types().nodes() {
        let (node, name) = match node {
            Node::Constant(name) if name.is_declared() && !constants.contains(&name) => {
                return Err(name);
            }
            Node::Unknown(index) => match unknowns[index as usize] {
                name if constants.contains(&name) => (Node::Constant(name), None),
                name => (Node::Variable, Some(name)),
            },
            Node::Variable => (node, bound.next()),
            _ => (node, None),
        };
        types.add(node);
        names.extend(name);
    }
    let scheme = Scheme::new(&types, annotation.scheme.root());
    let distinct = names.iter().collect::<FxHashSet<_>>().len();
    if scheme.is_higher_rank() || distinct != scheme.variable_count() {
        names.clear();
    }
    Ok(Stated { scheme, names })
}
