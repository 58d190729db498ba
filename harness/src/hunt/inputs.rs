//! Small arguments of a given type, as Haskell, that tell one function from another.

use rand::RngExt;
use rand::seq::IndexedRandom;
use rand_chacha::ChaCha8Rng;
use typebench_language::{ConstructorId, Name, Node, Program, Scheme, TypeId, TypeView, Types};

/// An argument is given up when it has this many constructors.
const MOST_CONSTRUCTORS: u32 = 80;

/// Makes the arguments of one call. A type variable stands for `Int`.
pub(super) struct Inputs<'a> {
    program: &'a Program,
    random: ChaCha8Rng,
    types: Types,
    constructors: u32,
    /// Values of a type variable count upwards, so that they can be followed into the result.
    elements: u32,
}

impl Inputs<'_> {
    /// An argument for each parameter of `scheme`, unless one would be too large.
    pub fn arguments(
        program: &Program,
        scheme: &Scheme,
        random: ChaCha8Rng,
    ) -> Option<Vec<String>> {
        let types = scheme.types().clone();
        let mut inputs = Inputs { program, random, types, constructors: 0, elements: 0 };
        let (mut rest, mut arguments) = (scheme.root(), Vec::new());
        while let Some((parameter, result)) = inputs.types.as_arrow(rest) {
            let levels = inputs.random.random_range(0..4);
            arguments.push(inputs.value(parameter, levels, None)?);
            rest = result;
        }
        Some(arguments)
    }

    /// A value in which a type recurs `levels` times at most, in brackets if it is not an atom. In
    /// the body of a function it depends on `number`, the parameter.
    fn value(&mut self, id: TypeId, levels: u32, number: Option<&str>) -> Option<String> {
        self.constructors += 1;
        if self.constructors > MOST_CONSTRUCTORS {
            return None;
        }
        let (head, arguments) = self.types.spine(id);
        let small = self.random.random_range(0..4);
        Some(match (self.types.node(head), number) {
            (Node::Constant(Name::ARROW), _) => {
                let &[parameter, result] = &arguments[..] else { return None };
                let is_number = matches!(
                    self.types.node(parameter),
                    Node::Variable | Node::Constant(Name::INT)
                );
                let (name, number) = if is_number { ("n", Some("n")) } else { ("_", number) };
                format!("(\\{name} -> {})", self.value(result, 1, number)?)
            }
            (Node::Constant(Name::BOOL), Some(n)) => format!("({n} == {})", 1 + small),
            (Node::Constant(Name::CHAR), Some(n)) => format!("(chr (96 + {n}))"),
            (Node::Constant(Name::INT) | Node::Variable, Some(n)) => {
                format!("({n} * {})", 2 + small)
            }
            (Node::Constant(Name::CHAR), None) => format!("'{}'", char::from(b'a' + small)),
            (Node::Constant(Name::INT), None) => small.to_string(),
            (Node::Constant(Name::LIST), _) => {
                let element = *arguments.first()?;
                let elements = (0..levels).map(|_| self.value(element, 1, number));
                format!("[{}]", elements.collect::<Option<Vec<_>>>()?.join(", "))
            }
            (Node::Constant(name), _) => self.constructed(name, &arguments, levels, number)?,
            _ => {
                self.elements += 1;
                self.elements.to_string()
            }
        })
    }

    fn constructed(
        &mut self,
        name: Name,
        arguments: &[TypeId],
        levels: u32,
        number: Option<&str>,
    ) -> Option<String> {
        let (program, own) = (self.program, Node::Constant(name));
        let mut all = Vec::new();
        for constructor in constructors(program, name).into_iter().map(|it| program.constructor(it))
        {
            let fields = fields(&constructor.scheme, arguments, &mut self.types);
            let is_own = |&field: &TypeId| self.types.node(self.types.spine(field).0) == own;
            let fields: Vec<_> = fields.iter().map(|field| (*field, is_own(field))).collect();
            all.push((&constructor.name, fields));
        }
        let fitting = all.iter().filter(|(_, fields)| fields.iter().any(|it| it.1) == (levels > 0));
        let fitting: Vec<_> = fitting.collect();
        let (constructor, fields) =
            fitting.choose(&mut self.random).copied().or_else(|| all.choose(&mut self.random))?;
        // One recursive field goes all the way down.
        let deepest = self.random.random_range(0..fields.iter().filter(|it| it.1).count().max(1));
        let (mut values, mut recursive) = (Vec::new(), 0);
        for &(field, is_own) in fields {
            let levels = match is_own {
                true if recursive == deepest => levels.saturating_sub(1),
                true => self.random.random_range(0..levels.clamp(1, 2)),
                false => self.random.random_range(1..3),
            };
            recursive += usize::from(is_own);
            values.push(self.value(field, levels, number)?);
        }
        Some(match name.tuple_arity() {
            Some(_) => format!("({})", values.join(", ")),
            None if values.is_empty() => (*constructor).clone(),
            None if constructor.starts_with(':') => {
                format!("(({constructor}) {})", values.join(" "))
            }
            None => format!("({constructor} {})", values.join(" ")),
        })
    }
}

fn constructors(program: &Program, name: Name) -> Vec<ConstructorId> {
    if let Some(data) = program.data_types().iter().find(|data| data.name == name) {
        return data.constructors.clone();
    }
    let named = ["False", "True", "Nothing", "Just", "Left", "Right", "LT", "EQ", "GT"];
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
