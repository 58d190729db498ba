//! Lambda terms to type by hand, with only the constructs that the lecture has rules for.

use rand::RngExt;
use rand::seq::IndexedRandom;
use rand_chacha::ChaCha8Rng;
use typebench_algorithms::{Algorithm, J, Options, Problem};
use typebench_analysis::names::use_counts;
use typebench_language::syntax::{ParseOptions, Source, Syntax, parse};
use typebench_language::{BinderKind, Lecture};

use super::Difficulty;

/// The most characters of a type that a student is asked to write down.
const LONGEST_TYPE: usize = 56;
/// What a `let` binds: a name, its parameters and its body.
const HELPERS: [(&str, &[&str], &str); 3] =
    [("twice", &["h", "u"], "h (h u)"), ("first", &["u", "v"], "u"), ("apply", &["h", "u"], "h u")];
/// Two uses of that name `H`, among any functions `F` and values `V`.
const USES: [&str; 5] =
    ["F (H F V) (H F V)", "H F (H F V)", "H H F V", "H (F V) (H V V)", "F (H V V) (H V V)"];

/// What a term shows.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Form {
    /// Two uses of a parameter must have one type.
    Applications,
    /// They cannot.
    Untypable,
    /// Both branches must have one type.
    Conditional,
    /// A name that `let` binds is used at two types.
    Let,
}

/// The form whose turn it is, or `None` for a recursive function.
pub fn form(difficulty: Difficulty, notation: Option<Lecture>, turn: usize) -> Option<Form> {
    let [plain, untypable, conditional, local] =
        [Form::Applications, Form::Untypable, Form::Conditional, Form::Let].map(Some);
    let forms = difficulty.choose([
        vec![plain, plain, untypable],
        vec![conditional, None, plain, untypable, None],
        vec![local, None, conditional, local, untypable],
    ]);
    match (forms[turn % forms.len()], notation) {
        (None | Some(Form::Conditional), Some(Lecture::Polymorphie)) => {
            if turn.is_multiple_of(2) {
                local
            } else {
                plain
            }
        }
        (None | Some(Form::Let), Some(Lecture::Rekonstruktion | Lecture::Inferieren)) => {
            if turn.is_multiple_of(2) { conditional } else { plain }
        }
        (form, _) => form,
    }
}

/// A random term, if it shows what its form is for and uses every parameter.
pub fn term(
    form: Form,
    difficulty: Difficulty,
    notation: Option<Lecture>,
    random: &mut ChaCha8Rng,
) -> Option<String> {
    let leaves = difficulty.choose([4, 5, 7]);
    let functions = ["f", "g"][..random.random_range(difficulty.choose([1, 2, 2])..=2)].to_vec();
    let values = &["x", "y"][..random.random_range(1..=2)];
    let mut parameters = [&functions, values].concat();
    let body = match form {
        Form::Conditional => {
            parameters.insert(0, "p");
            let [one, other] =
                [leaves - 3, 2].map(|it| applications(it, &functions, values, random));
            let tested = applications(random.random_range(1..=2), &functions, values, random);
            (one != other).then(|| format!("if p {} then {one} else {other}", argument(tested)))?
        }
        Form::Let => {
            let &(name, own, bound) = HELPERS.choose(random)?;
            let mut body = String::new();
            for place in USES.choose(random)?.chars() {
                match place {
                    'H' => body += name,
                    'F' => body += ["f", "g", "k"].choose(random)?,
                    'V' => body += ["x", "y"].choose(random)?,
                    other => body.push(other),
                }
            }
            parameters = vec!["f", "g", "k", "x", "y"];
            parameters.retain(|it| body.split([' ', '(', ')']).any(|word| word == *it));
            let is_skipped =
                |(name, next)| !parameters.contains(&name) && parameters.contains(&next);
            if [("f", "g"), ("g", "k"), ("x", "y")].into_iter().any(is_skipped) {
                return None;
            }
            format!("let {} in {body}", definition(Some(name), own, bound, notation))
        }
        _ => applications(leaves, &functions, values, random),
    };
    let is_head = |name: &&str| {
        let marked = format!("({}", body.replace("then ", "(").replace("else ", "("));
        marked.contains(&format!("({name} "))
    };
    let arguments = body.split(|it: char| !it.is_alphabetic()).filter(|word| values.contains(word));
    // Beyond the easy ones, a term is more than a chain of calls.
    let is_rich =
        functions.iter().all(is_head) && arguments.count() >= difficulty.choose([1, 2, 2]);
    if !is_rich && form != Form::Let {
        return None;
    }
    let text = definition(None, &parameters, &body, notation);

    let mut reading = ParseOptions::default();
    reading.notation = notation;
    let program = parse(&Source::new("", text.as_str()), &reading).ok()?.program;
    let counts = use_counts(&program);
    let own = program.binders().filter(|&it| program.binder(it).kind == BinderKind::Lambda);
    let uses: Vec<_> = own.take(parameters.len()).map(|binder| counts[binder.index()]).collect();
    let principal = |monomorphic_let| {
        let mut options = Options::default();
        options.monomorphic_let = monomorphic_let;
        J.infer(&Problem::new(&program, &options)).types().next().map(|(_, scheme)| scheme.clone())
    };
    let shows_its_point = match (principal(false), form) {
        (found, Form::Untypable) => found.is_none(),
        (Some(scheme), _) if scheme.to_string().len() > LONGEST_TYPE => false,
        (scheme @ Some(_), Form::Let) => scheme != principal(true),
        (scheme, _) => {
            scheme.is_some_and(|it| it.variable_count() >= 2) && uses.iter().any(|&it| it > 1)
        }
    };
    (shows_its_point && !uses.contains(&0)).then_some(text)
}

/// A term with this many names. No function is its own argument, which would fail at first sight.
fn applications(
    leaves: usize,
    functions: &[&str],
    values: &[&str],
    random: &mut ChaCha8Rng,
) -> String {
    let mut pick = |names: &[&str]| names[random.random_range(0..names.len())].to_owned();
    if leaves <= 1 {
        return pick(values);
    }
    let (head, other) = (pick(functions), pick(functions));
    let first = if random.random() { leaves - 1 } else { random.random_range(1..leaves) };
    let sizes = [first, leaves - 1 - first].into_iter().filter(|&size| size > 0);
    sizes.fold(head.clone(), |applied, size| match size == 1 && other != head && random.random() {
        true => format!("{applied} {other}"),
        false => format!("{applied} {}", argument(applications(size, functions, values, random))),
    })
}

fn argument(term: String) -> String {
    if term.contains(' ') { format!("({term})") } else { term }
}

/// The binding of `name`, or the whole program, as the lecture writes a function.
fn definition(
    name: Option<&str>,
    parameters: &[&str],
    body: &str,
    notation: Option<Lecture>,
) -> String {
    let Some(lecture) = notation.filter(|lecture| lecture.syntax() != Syntax::Haskell) else {
        return format!("{} {} = {body}", name.unwrap_or("term"), parameters.join(" "));
    };
    let lambda = |(index, parameter)| match lecture {
        Lecture::Inferieren => format!("fn {parameter} => "),
        Lecture::Rekonstruktion => format!("λ{parameter}:{}. ", lecture.variable_name(index)),
        _ => format!("λ{parameter}. "),
    };
    let function = parameters.iter().enumerate().map(lambda).collect::<String>() + body;
    name.map_or_else(|| function.clone(), |name| format!("{name} = {function}"))
}
