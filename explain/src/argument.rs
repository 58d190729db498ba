//! A refutation by size or by induction in a few sentences, with types between backquotes.

use rustc_hash::FxHashMap;
use typebench_checker::refutation::{
    Argument, Budget, Clause, Consequences, Induction, Inequality, InequalitySystem, Link, Pass,
    Refutation, Treatment, Turn, components,
};
use typebench_language::{Canonicaliser, Node, Printer, TypeId, TypeView, variable_name};

use crate::table::cut_short;

/// A type is cut short after this many characters, and a list after this many types.
const LONGEST_TYPE: usize = 300;
const LONGEST_LIST: usize = 12;

/// What the types of the argument are to its reader.
pub(crate) struct Cast<'a> {
    /// What the head is, such as "the type of `f`".
    pub head: String,
    /// What the types of the body are, such as "the right sides are".
    pub body: &'a str,
    /// What has been done before the first round.
    pub at_first: &'a str,
    /// The system's variables that have a name.
    pub variables: &'a [(String, TypeId)],
    /// What one of them is, by the index of its inequality.
    pub member: &'a dyn Fn(usize) -> String,
    /// Names that no other type variable may have.
    pub taken: Vec<&'a str>,
    /// The factor on the bounds on what is shown.
    pub detail: usize,
}

/// The sentences, or none if the refutation is by unification alone.
pub(crate) fn sentences(
    system: &InequalitySystem,
    refutation: &Refutation,
    cast: &Cast<'_>,
) -> Vec<String> {
    // All of this was done once already, within the limits of the run.
    let budget = Budget::new(u64::MAX, u64::MAX);
    let Ok(clause) = refutation.clause(system, &budget) else { return Vec::new() };
    let mut types = Shown::new(&clause, cast);
    for (variable, name) in
        written_names(system, refutation, &clause, cast, &budget).unwrap_or_default()
    {
        types.printer.name(variable, name);
    }
    let first = refutation.inequalities.first();
    let rounds =
        refutation.rounds.iter().filter(|round| first.is_some_and(|it| round.contains(it)));
    let when = match rounds.count() {
        0 => cast.at_first.to_owned(),
        1 => "After 1 round".to_owned(),
        rounds => format!("After {rounds} rounds"),
    };
    let (body, head) = (types.list(clause.body()), types.tuple(clause.head()));
    let mut sentences = vec![
        format!("{when}, {} {body}.", cast.body),
        format!("Each must be an instance of T, {}, which is `{head}`.", cast.head),
    ];
    match &refutation.argument {
        Argument::Cycle(links) => sentences.extend(cycle(links, refutation, &mut types)),
        Argument::Induction(it) => {
            sentences.extend(induction(it, &clause, cast, &budget).into_iter().flatten())
        }
        _ => sentences.clear(),
    }
    sentences
}

/// The variables of the clause that the system has a name for.
fn written_names<'a>(
    system: &InequalitySystem,
    refutation: &Refutation,
    clause: &Clause,
    cast: &Cast<'a>,
    budget: &Budget,
) -> Option<Vec<(TypeId, &'a str)>> {
    let (subjects, types) = (system.subjects_of(&refutation.inequalities), clause.types());
    let generals = subjects.iter().map(|&it| system.subjects[it].ty);
    let instances = refutation.inequalities.iter().zip(clause.body()).map(|(&index, &tuple)| {
        let Inequality { subject, instance, .. } = system.inequalities[index];
        (instance, components(types, tuple)[subjects.partition_point(|&it| it < subject)])
    });
    let (own, copies): (Vec<_>, Vec<_>) =
        generals.zip(components(types, clause.head())).chain(instances).unzip();
    let named: Vec<_> = cast.variables.iter().map(|&(_, variable)| variable).chain(own).collect();
    let mut known = Consequences::new(system, budget).ok()?;
    refutation.rounds.iter().try_for_each(|round| known.round(round)).ok()?;
    let values = known.values(*named.first()?, &named).ok()?;

    let (variables, sides) = values.body().split_at(cast.variables.len());
    let (mut pending, mut images): (Vec<_>, _) =
        (sides.iter().copied().zip(copies).collect(), FxHashMap::default());
    while let Some((value, copy)) = pending.pop() {
        let parts = values.types().node(value).children().zip(types.node(copy).children());
        if let (None, Some(((f, x), (g, y)))) = (images.insert(value, copy), parts) {
            pending.extend([(f, g), (x, y)]);
        }
    }
    let pairs = variables
        .iter()
        .zip(cast.variables)
        .filter_map(|(value, (name, _))| Some((*images.get(value)?, name.as_str())));
    Some(pairs.filter(|&(copy, _)| types.node(copy) == Node::Variable).collect())
}

fn cycle(links: &[Link], refutation: &Refutation, types: &mut Shown<'_>) -> Vec<String> {
    let (clause, cast) = (types.clause, types.cast);
    let mut part =
        |root, link: &Link| clause.at(root, &link.path).map(|id| types.one(id)).unwrap_or_default();
    let sides: Vec<_> = links
        .iter()
        .map(|it| (part(clause.body()[it.instance], it), part(clause.head(), it)))
        .collect();
    let mut sentences =
        vec!["An instance is at least as large as its original, place by place.".to_owned()];
    let most = LONGEST_LIST * cast.detail;
    for (index, (link, (instance, general))) in links.iter().zip(&sides).enumerate().take(most) {
        let member = (cast.member)(refutation.inequalities[link.instance]);
        let next = &sides[(index + 1) % sides.len()].0;
        let inside =
            if next == general { String::new() } else { format!(", which contains `{next}`") };
        sentences.push(format!(
            "By {member}, `{instance}` is at least as large as `{general}`{inside}."
        ));
    }
    sentences.extend(
        (links.len() > most).then(|| format!("And so on, for {} more.", links.len() - most)),
    );
    sentences.extend(
        sides.first().map(|(first, _)| format!("So `{first}` would be larger than itself.")),
    );
    sentences
}

fn induction(
    it: &Induction,
    clause: &Clause,
    cast: &Cast<'_>,
    budget: &Budget,
) -> Option<Vec<String>> {
    // The contexts' own variables get the names that they have in T, if they stand there too.
    let used = (0..).map(variable_name).filter(|name| !cast.taken.contains(&name.as_str()));
    let used: Vec<_> = used.take(variables(clause, clause.body())).collect();
    let [layer, frame] =
        [&it.layer, &it.frame].map(|context| Shown::new(context, cast).context(&used));
    let mut sentences = vec![format!(
        "Let C be {layer}. Call a type k deep if it is an instance of C nested k times."
    )];

    let mut claim = Shown::new(&it.invariant, cast);
    let (body, head) = (claim.list(it.invariant.body()), claim.tuple(it.invariant.head()));
    let verb = if it.invariant.body().len() == 1 { "is" } else { "are" };
    sentences
        .push(format!("Claim: if {body} {verb} k deep, so is `{head}`. For k = 0 that is true."));
    let unfold = |claim: Clause, pass| claim.unfold(pass, &it.layer, budget).ok().flatten();
    let next = it.period.iter().try_fold(it.invariant.clone(), unfold)?;
    let is_partial = it.period.iter().flatten().any(|&it| it != Treatment::Expand);
    sentences.push(format!(
        "For a larger k, unify {} with copies of C. Then `{head}` matches C too. Take the holes{}.",
        if is_partial { "as many of the former as needed" } else { "the former" },
        if it.period.len() > 1 {
            format!(", and do all this {}", times(it.period.len()))
        } else {
            String::new()
        },
    ));
    let mut holes = Shown::new(&next, cast);
    let (body, head) = (holes.list(next.body()), holes.tuple(next.head()));
    sentences.push(format!("That leaves: if {body} {verb} deep, so is `{head}`. It is a case of the claim, for a smaller k."));

    let expands = |pass: &&Pass| pass.contains(&Treatment::Expand);
    let mut steps = Vec::new();
    if let count @ 1.. = it.passes.iter().filter(expands).count() {
        steps.push(format!("put T and its instances in for each instance ({})", times(count)));
    }
    if !it.lead_in.is_empty() {
        steps.push(format!("unfold as above ({})", times(it.lead_in.len())));
    }
    let means = match steps.is_empty() {
        true => String::new(),
        false => format!(" To get to the claim, {}.", steps.join(", and ")),
    };
    let is_bare = matches!(components(it.frame.types(), it.frame.head())[..], [only] if it.frame.types().node(only) == Node::Variable);
    sentences.push(match is_bare {
        true => format!("If T is k deep, so are its instances, and by the claim T is k + 1 deep.{means}"),
        false => format!(
            "T matches {frame}. If its hole there is k deep, so are those of its instances, and by the \
             claim it is k + 1 deep.{means}"
        ),
    });
    sentences.push("So T would be deeper than any k.".to_owned());
    Some(sentences)
}

fn times(count: usize) -> String {
    match count {
        1 => "once".to_owned(),
        2 => "twice".to_owned(),
        _ => format!("{count} times"),
    }
}

/// The number of variables in these types.
fn variables(clause: &Clause, roots: &[TypeId]) -> usize {
    let mut canonicaliser = Canonicaliser::default();
    roots.iter().for_each(|&root| _ = canonicaliser.add(clause.types(), root));
    canonicaliser.finish().nodes().iter().filter(|&&node| node == Node::Variable).count()
}

/// Prints the types of one clause.
struct Shown<'a> {
    clause: &'a Clause,
    cast: &'a Cast<'a>,
    printer: Printer<'a>,
}

impl<'a> Shown<'a> {
    fn new(clause: &'a Clause, cast: &'a Cast<'a>) -> Shown<'a> {
        let mut printer = Printer::new(clause.types());
        cast.taken.iter().for_each(|name| printer.reserve(name));
        Shown { clause, cast, printer }
    }

    fn one(&mut self, id: TypeId) -> String {
        cut_short(&self.printer.print(id), LONGEST_TYPE * self.cast.detail).into_owned()
    }

    /// A single type as it is, and several as `{a; b}`.
    fn tuple(&mut self, id: TypeId) -> String {
        match components(self.clause.types(), id)[..] {
            [only] => self.one(only),
            ref several => format!("{{{}}}", self.some(several, Shown::one).join("; ")),
        }
    }

    fn list(&mut self, tuples: &[TypeId]) -> String {
        self.some(tuples, |shown, id| format!("`{}`", shown.tuple(id))).join(", ")
    }

    fn some(&mut self, ids: &[TypeId], show: impl Fn(&mut Self, TypeId) -> String) -> Vec<String> {
        let most = LONGEST_LIST * self.cast.detail;
        let more = (ids.len() > most).then(|| format!("... {} more", ids.len() - most));
        ids.iter().take(most).map(|&id| show(self, id)).chain(more).collect()
    }

    /// A context, with `_` for its hole if that is one variable.
    fn context(&mut self, reserved: &[String]) -> String {
        reserved.iter().for_each(|name| self.printer.reserve(name));
        let (clause, hole) = (self.clause, self.clause.body()[0]);
        let is_single = components(clause.types(), hole).len() == 1;
        match clause.at(hole, &[Turn::Function]) {
            Some(only) if is_single && clause.types().node(only) == Node::Variable => {
                self.printer.name(only, "_");
                format!("`{}`", self.tuple(clause.head()))
            }
            _ => format!("`{}` with the hole `{}`", self.tuple(clause.head()), self.tuple(hole)),
        }
    }
}
