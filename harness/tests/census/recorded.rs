//! The recorded rows agree with the published counts, with a new census and with the algorithms.

use typebench_algorithms::{Options, Problem};
use typebench_data::RECORDED;
use typebench_harness::census::{Family, Row, Witness, counts_table, details_table, recorded};
use typebench_harness::compare::{Class, Comparison};
use typebench_language::syntax::parse_haskell;

use crate::{TYPABLE, census, rows};

fn recorded_of(family: Family) -> Vec<Row> {
    recorded().iter().filter(|row| row.family() == family).cloned().collect()
}

#[test]
fn the_files_are_what_the_rows_print() {
    for &family in Family::ALL {
        let rows = recorded_of(family);
        let file = |suffix| RECORDED.get(&format!("census-{family}{suffix}.csv")).unwrap().lines();
        assert!(file("").eq(counts_table(&rows).csv().lines()), "{family}");
        assert!(file("-details").eq(details_table(&rows).csv().lines()), "{family}");
    }
}

#[test]
fn the_rows_add_up_and_begin_as_a_new_census_does() {
    for (family, largest) in [(Family::Pure, 18), (Family::List, 14), (Family::Closed, 11)] {
        let found = recorded_of(family);
        assert!(found.len() >= largest);
        for (size, row) in (1..).zip(&found) {
            assert_eq!((row.size(), Some(row.total())), (size, family.total(size)));
            assert_eq!(row.rounds().iter().sum::<u64>(), row.typable());
        }
        assert_eq!(found[..7], rows(&census(family, 7)));
    }
    let typable: Vec<_> = recorded_of(Family::Closed).iter().map(Row::typable).collect();
    assert_eq!(typable, TYPABLE[..typable.len()]);
}

#[test]
fn the_algorithms_confirm_the_witnesses_and_record_holders() {
    let compare = |witness: Witness| {
        let program = parse_haskell(&witness.to_string()).unwrap();
        Comparison::new(&Problem::new(&program, &Options::default()), &[])
    };
    for row in recorded() {
        for class in Class::ALL {
            assert_eq!(row.witness(class).is_some(), row.count(class) > 0);
            if let Some(witness) = row.witness(class) {
                assert_eq!(compare(witness).class, Some(class), "{witness}");
            }
        }
        assert_eq!(row.induction_programs().len() as u64, row.inductions());
        assert!(row.induction_programs().last().is_none_or(|&it| compare(it).needs_induction));
        let holder = compare(row.record_holder().unwrap());
        assert!(holder.class.is_some_and(Class::is_typable));
        assert_eq!(holder.iterations, row.max_iterations());
        assert!(row.runaway_witness().is_none_or(|witness| compare(witness).is_runaway));
    }
}
