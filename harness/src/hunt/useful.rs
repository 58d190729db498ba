//! Tells programs that compute something from those that only have a type.

use rand::RngExt;
use rand::seq::IndexedRandom;
use rand_chacha::ChaCha8Rng;
use typebench_algorithms::{Algorithm, GroupKind, Options, Problem, SemiUnify};
use typebench_analysis::names::use_counts;
use typebench_language::eval::{Depth, Limits, Outcome, evaluate};
use typebench_language::syntax::{ParseOptions, Source, parse};
use typebench_language::{
    BinderId, BinderKind, Binding, ConstructorId, Expression, ExpressionId, Literal, Name, Node,
    Program, Scheme, Span, TypeId, TypeView, Types, print,
};

use crate::edit::bottom;
use crate::generate::stream;

/// The inputs that are tried, and the steps and nodes that each may take.
const INPUTS: u64 = 12;
const FUEL: u64 = 200;
const LARGEST_TERM: u64 = 2_000;

/// A call of a definition, and its value.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct Call {
    /// The call, as Haskell.
    pub text: String,
    /// Its value, as Haskell.
    pub value: String,
}

/// Whether every parameter and local binding is used, and `bot` is not.
pub(super) fn uses_its_names(program: &Program) -> bool {
    let (counts, mut all_used) = (use_counts(program), true);
    program.for_each_expression(|id| {
        all_used &= match program.expression(id) {
            Expression::Variable(name) => !["bot", "undefined"].contains(&program.name(name)),
            Expression::Lambda(parameter, _) => counts[parameter.index()] > 0,
            Expression::Let(bindings, _) => {
                program.bindings(bindings).iter().all(|binding| counts[binding.binder.index()] > 0)
            }
            _ => true,
        };
    });
    all_used
}

/// Evidence that the program is more than a type puzzle: it uses all its parameters, each of its
/// definitions is a function that returns a finite value on some well-typed input, and the call
/// given here cannot do so without a recursive call.
pub fn useful_call(program: &Program) -> Option<Call> {
    if !uses_its_names(program) {
        return None;
    }
    let mut options = ParseOptions::default();
    options.link_prelude = true;
    let mut linked = parse(&Source::new("", print::program(program)), &options).ok()?.program;
    let problem = Problem::new(&linked, &Options::default());
    let outcome = SemiUnify.infer(&problem);
    let recursive = problem.groups().iter().filter(|group| group.kind == GroupKind::Recursive);
    let recursive: Vec<_> = recursive.flat_map(|group| problem.members(group)).copied().collect();

    let mut evidence = None;
    for definition in &outcome.definitions {
        let (scheme, mut returns) = (definition.status.scheme()?, false);
        for input in 0..INPUTS {
            let mut inputs = Inputs { program: &mut linked, random: stream(0, input) };
            let arguments = inputs.arguments(scheme).filter(|arguments| !arguments.is_empty());
            let Some(arguments) = arguments else { continue };
            let function = linked.add(Expression::Variable(definition.binder), Span::default());
            let call = linked.add_application(function, &arguments, Span::default());
            let Some(value) = value(&linked, call) else { continue };
            returns = true;
            if evidence.is_none()
                && needs_recursion(&linked, &recursive, definition.binder, &arguments)
            {
                evidence = Some(Call { text: print::expression(&linked, call), value });
            }
            if evidence.is_some() {
                break;
            }
        }
        if !returns {
            return None;
        }
    }
    evidence
}

fn value(program: &Program, call: ExpressionId) -> Option<String> {
    match evaluate(program, call, Depth::Full, Limits::new(FUEL, LARGEST_TERM)) {
        Outcome::Value(value) => Some(value),
        _ => None,
    }
}

/// Whether `function` is one of the `recursive` definitions, and its body has no value for
/// `arguments` once those are all `bot`.
fn needs_recursion(
    program: &Program,
    recursive: &[Binding],
    function: BinderId,
    arguments: &[ExpressionId],
) -> bool {
    let Some(definition) = recursive.iter().find(|it| it.binder == function) else { return false };
    let mut hollow = program.clone();
    let emptied = |&binding: &Binding| match recursive.contains(&binding) {
        true => Binding { body: bottom(&mut hollow), ..binding },
        false => binding,
    };
    let definitions = program.definitions().iter().map(emptied).collect();
    hollow.set_definitions(definitions);
    let call = hollow.add_application(definition.body, arguments, Span::default());
    value(&hollow, call).is_none()
}

/// Makes small values of a given type, with `Int` for every variable.
struct Inputs<'a> {
    program: &'a mut Program,
    random: ChaCha8Rng,
}

impl Inputs<'_> {
    fn arguments(&mut self, scheme: &Scheme) -> Option<Vec<ExpressionId>> {
        let (mut types, mut rest, mut arguments) =
            (scheme.types().clone(), scheme.root(), Vec::new());
        while let Some((parameter, result)) = types.as_arrow(rest) {
            arguments.push(self.value(&mut types, parameter, 0)?);
            rest = result;
        }
        Some(arguments)
    }

    fn value(&mut self, types: &mut Types, id: TypeId, depth: u32) -> Option<ExpressionId> {
        const DEEPEST: u32 = 6;
        let (nowhere, (head, arguments)) = (Span::default(), types.spine(id));
        let name = match types.node(head) {
            _ if depth > DEEPEST => return None,
            Node::Constant(Name::CHAR) => {
                return Some(self.program.add_literal(Literal::Char('c'), nowhere));
            }
            Node::Constant(Name::ARROW) => {
                let parameter = self.program.add_binder("_", BinderKind::Lambda, nowhere);
                let result = self.value(types, *arguments.get(1)?, depth + 1)?;
                return Some(self.program.add(Expression::Lambda(parameter, result), nowhere));
            }
            Node::Constant(name) if name != Name::INT => name,
            _ => {
                return Some(
                    self.program.add_literal(Literal::Int(self.random.random_range(0..3)), nowhere),
                );
            }
        };
        // The first constructor is most often the one that ends the recursion.
        let constructors = constructors(self.program, name);
        let constructor =
            *if depth < 2 { constructors.choose(&mut self.random) } else { constructors.first() }?;
        let fields = fields(&self.program.constructor(constructor).scheme, &arguments, types);
        let fields: Option<Vec<_>> =
            fields.into_iter().map(|it| self.value(types, it, depth + 1)).collect();
        let constructor = self.program.add(Expression::Constructor(constructor), nowhere);
        Some(self.program.add_application(constructor, &fields?, nowhere))
    }
}

fn constructors(program: &Program, name: Name) -> Vec<ConstructorId> {
    if let Some(data) = program.data_types().iter().find(|data| data.name == name) {
        return data.constructors.clone();
    }
    let named = ["False", "True", "[]", ":", "Nothing", "Just", "Left", "Right", "LT", "EQ", "GT"];
    let all = named
        .map(ConstructorId::built_in)
        .into_iter()
        .chain([name.tuple_arity().and_then(ConstructorId::tuple)]);
    all.flatten().filter(|&id| program.constructor(id).data_type == name).collect()
}

/// Adds the types of a constructor's fields, when its data type has these `arguments`.
fn fields(constructor: &Scheme, arguments: &[TypeId], types: &mut Types) -> Vec<TypeId> {
    let (own, mut result, mut fields) = (constructor.types(), constructor.root(), Vec::new());
    while let Some((field, rest)) = own.as_arrow(result) {
        fields.push(field);
        result = rest;
    }
    let (parameters, mut copies) = (own.spine(result).1, Vec::<TypeId>::new());
    for (index, node) in own.nodes().iter().enumerate() {
        let argument = parameters.iter().zip(arguments).find(|(it, _)| it.index() == index);
        let node = node.map(|child| copies[child.index()]);
        copies.push(argument.map_or_else(|| types.add(node), |(_, &argument)| argument));
    }
    fields.into_iter().map(|field| copies[field.index()]).collect()
}
