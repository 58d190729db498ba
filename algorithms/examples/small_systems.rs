//! Lists the systems of inequalities over `->` on which `semiunify` reaches a limit.
//!
//! `cargo run --release -p typebench-algorithms --example small_systems -- INEQUALITIES ARROWS` tries
//! every system with that many of each, up to the names of variables, and with the inequalities in
//! the order of their shapes.

use typebench_algorithms::unify::{Answer, SemiUnifier};
use typebench_checker::refutation::InequalitySystem;
use typebench_language::{Printer, TypeId, Types};

/// Far more than any small system takes that is solved or refuted at all.
const MAX_WORK: u64 = 200_000;

/// A type in prefix order, with `true` for an arrow and `false` for a variable.
type Shape = Vec<bool>;

/// Each way to share `arrows` among `count` types.
fn shapes(count: usize, arrows: usize) -> Vec<Vec<Shape>> {
    if count == 0 {
        return if arrows == 0 { vec![vec![]] } else { vec![] };
    }
    let leaves =
        shapes(count - 1, arrows).into_iter().map(|rest| [vec![vec![false]], rest].concat());
    let split = arrows.checked_sub(1).into_iter().flat_map(|fewer| shapes(count + 1, fewer));
    let joined =
        split.map(|parts| [&[[&[true], &parts[0][..], &parts[1]].concat()], &parts[2..]].concat());
    leaves.chain(joined).collect()
}

fn build(
    types: &mut Types,
    shape: &mut impl Iterator<Item = bool>,
    variables: &mut impl Iterator<Item = usize>,
) -> TypeId {
    if shape.next() == Some(true) {
        let (parameter, result) = (build(types, shape, variables), build(types, shape, variables));
        return types.arrow(parameter, result);
    }
    TypeId::new(variables.next().unwrap_or(0))
}

/// The next naming in which variables are numbered by first occurrence.
fn advance(naming: &mut [usize]) -> bool {
    let can_grow = |&place: &usize| naming[..place].iter().any(|&it| it >= naming[place]);
    let Some(place) = (0..naming.len()).rfind(can_grow) else { return false };
    naming[place] += 1;
    naming[place + 1..].fill(0);
    true
}

fn main() {
    let numbers: Vec<usize> = std::env::args().skip(1).filter_map(|it| it.parse().ok()).collect();
    let [inequalities @ (1..), arrows] = numbers[..] else {
        return eprintln!("usage: small_systems INEQUALITIES ARROWS");
    };
    let (mut tried, mut undecided) = (0u64, 0u64);
    for sides in shapes(2 * inequalities, arrows).iter().filter(|it| it.chunks(2).is_sorted()) {
        let mut naming = vec![0; arrows + 2 * inequalities];
        loop {
            let mut types = Types::new();
            naming.iter().for_each(|_| _ = types.variable());
            let (mut shape, mut variables) =
                (sides.iter().flatten().copied(), naming.iter().copied());
            let mut side = || build(&mut types, &mut shape, &mut variables);
            let pairs: Vec<_> = (0..inequalities).map(|_| (side(), side())).collect();
            let system = InequalitySystem::new(types, Vec::new(), &pairs);
            tried += 1;
            if let Answer::Unknown = SemiUnifier::SemiUnify.solve(&system, &[], MAX_WORK).answer {
                let mut printer = Printer::new(&system.types);
                let show = |&(left, right): &_| {
                    format!("{} <= {}", printer.print(left), printer.print(right))
                };
                println!("{}", pairs.iter().map(show).collect::<Vec<_>>().join(", "));
                undecided += 1;
            }
            if !advance(&mut naming) {
                break;
            }
        }
    }
    println!("{undecided} of {tried} systems are undecided");
}
