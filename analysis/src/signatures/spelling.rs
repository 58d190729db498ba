//! Writes a signature so that a file reads it back as the same type.

use rustc_hash::FxHashMap;
use typebench_language::syntax::{
    ClassReading, ParseOptions, Source, Synonym, parse, spell_names_in, synonyms_in,
};
use typebench_language::{
    BinderId, BinderKind, Name, Node, Printer, Program, Reading, Scheme, TypeId,
};

use super::Obstacle;
use super::synonyms::abbreviate;

/// The name of an assumption that is added only to see how its type is read.
const PROBE: &str = "typebench'probe";

pub(super) struct Spelling<'a> {
    program: &'a Program,
    /// Imports and synonyms decide what a name means, and only the text has them.
    text: Option<(&'a Source, &'a ParseOptions)>,
    built_in: FxHashMap<Name, Option<String>>,
    /// In a program with classes, the names that each module has, by its position.
    modules: FxHashMap<usize, FxHashMap<Name, String>>,
    /// The synonyms of those that lacked a name.
    synonyms: FxHashMap<usize, Vec<Synonym>>,
}

impl<'a> Spelling<'a> {
    pub fn new(program: &'a Program, text: Option<(&'a Source, &'a ParseOptions)>) -> Spelling<'a> {
        let (built_in, modules, synonyms) = Default::default();
        Spelling { program, text, built_in, modules, synonyms }
    }

    /// `name :: type`
    pub fn signature(&mut self, binder: BinderId, scheme: &Scheme) -> Result<String, Obstacle> {
        if self.text.is_some() && matches!(self.program.reading(), Reading::Ml | Reading::Sml) {
            return Err(Obstacle::NoSignatures);
        }
        self.written_out(binder, scheme).or_else(|obstacle| {
            let (Obstacle::NamelessType(_), Some(classes), Some((source, _))) =
                (obstacle, self.program.classes(), self.text)
            else {
                return Err(obstacle);
            };
            let module = classes.module_at(self.program.binder(binder).span);
            let synonyms = || synonyms_in(source, &classes.modules()[module].name);
            let synonyms = self.synonyms.entry(module).or_insert_with(synonyms);
            let names = &self.modules[&module];
            let is_nameless = |name: Name| is_word(name) && !names.contains_key(&name);
            let short = abbreviate(scheme, synonyms, is_nameless);
            self.written_out(binder, &short)
        })
    }

    /// The same with the name of each of the scheme's own constants.
    fn written_out(&mut self, binder: BinderId, scheme: &Scheme) -> Result<String, Obstacle> {
        let types = scheme.context().map_or(scheme.types(), |context| context.types());
        let mut printer = Printer::new(types);
        for (index, &node) in types.nodes().iter().enumerate() {
            if let Node::Constant(name) = node {
                let spelt = self.constant(name, binder).ok_or(Obstacle::NamelessType(name))?;
                printer.name(TypeId::new(index), &spelt);
            }
        }
        let (name, ty) = (self.program.plain_name(binder), printer.print(scheme.root()));
        let ty = scheme.context().map(|it| it.print(&mut printer)).unwrap_or_default() + &ty;
        // Only a type that is printed with its sharing has the keyword.
        if ty.contains(" where ") {
            return Err(Obstacle::TooLarge);
        }
        let is_word = name.starts_with(|first: char| first.is_alphabetic() || first == '_');
        Ok(if is_word { format!("{name} :: {ty}") } else { format!("({name}) :: {ty}") })
    }

    /// How the module that holds `binder` writes the name.
    fn constant(&mut self, name: Name, binder: BinderId) -> Option<String> {
        if let Some(classes) = self.program.classes() {
            let Some((source, _)) = self.text.filter(|_| is_word(name)) else {
                return Some(name.to_string());
            };
            let module = classes.module_at(self.program.binder(binder).span);
            let names = || spell_names_in(source, &classes.modules()[module].name).collect();
            return self.modules.entry(module).or_insert_with(names).get(&name).cloned();
        }
        let data_types = self.program.data_types();
        if name.is_declared() {
            return data_types.iter().any(|data| data.name == name).then(|| name.to_string());
        }
        if !is_word(name) {
            return Some(name.to_string());
        }
        let Some((source, options)) = self.text else {
            let is_hidden = data_types.iter().any(|data| data.name.as_str() == name.as_str());
            return Some(if is_hidden { format!("Prelude.{name}") } else { name.to_string() });
        };
        let find = || {
            let qualified = qualifiers(source.text()).map(|module| format!("{module}.{name}"));
            let mut candidates = std::iter::once(name.to_string()).chain(qualified);
            candidates.find(|candidate| stands_for(candidate, name, source, options))
        };
        self.built_in.entry(name).or_insert_with(find).clone()
    }
}

/// Whether the name needs to be in scope, unlike `[]` or `(->)`.
fn is_word(name: Name) -> bool {
    name.as_str().starts_with(char::is_alphabetic)
}

/// The names under which the text may have imported the prelude.
fn qualifiers(text: &str) -> impl Iterator<Item = &str> {
    let words = text.split(|c: char| !c.is_alphanumeric() && !"._'".contains(c));
    let words = words.filter(|word| !word.is_empty());
    let triples = words.clone().zip(words.clone().skip(1)).zip(words.skip(2));
    let aliases = triples.filter(|&(before, _)| before == ("Prelude", "as"));
    std::iter::once("Prelude").chain(aliases.map(|(_, alias)| alias))
}

/// Whether `candidate` means the built-in type `name` in this source.
fn stands_for(candidate: &str, name: Name, source: &Source, options: &ParseOptions) -> bool {
    let arguments = match name {
        Name::MAYBE => " ()",
        Name::EITHER => " () ()",
        _ => "",
    };
    let mut options = options.clone();
    options.classes = ClassReading::Never;
    options.assumptions.push(format!("{PROBE} :: {candidate}{arguments}"));
    let read = |program: Program| {
        let is_probe = |&binder: &BinderId| {
            program.binder(binder).kind == BinderKind::Assumed && program.name(binder) == PROBE
        };
        let annotation = program.binder(program.binders().find(is_probe)?).annotation?;
        let scheme = &program.annotation(annotation).scheme;
        // A synonym may mention the type without being it, so the whole is compared.
        let is_whole = scheme.to_string() == format!("{name}{arguments}");
        Some(is_whole && scheme.types().nodes().contains(&Node::Constant(name)))
    };
    parse(source, &options).ok().and_then(|parsed| read(parsed.program)) == Some(true)
}
