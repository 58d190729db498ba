//! What `typebench_harness::census` has released.

use typebench_algorithms as algorithms;
use typebench_harness as harness;
use typebench_language as language;

fn family_variants(value: &harness::census::Family) {
    match value {
        harness::census::Family::Pure => {}
        harness::census::Family::List => {}
        harness::census::Family::Closed => {}
        _ => {}
    }
}
const _: &[harness::census::Family] = harness::census::Family::ALL;
fn family_named(a: &str) -> Option<harness::census::Family> { harness::census::Family::named(a) }
fn family_as_str(a: harness::census::Family) -> &'static str { harness::census::Family::as_str(a) }
fn family_largest_size(a: harness::census::Family) -> usize { harness::census::Family::largest_size(a) }
fn family_total(a: harness::census::Family, b: usize) -> Option<u64> { harness::census::Family::total(a, b) }
fn family_program(a: harness::census::Family, b: usize, c: u64) -> Option<language::Program> { harness::census::Family::program(a, b, c) }
fn family_programs(a: harness::census::Family, b: usize) -> impl Iterator<Item = language::Program> { harness::census::Family::programs(a, b) }
fn family_traits(a: harness::census::Family) -> impl Send + Sync + Clone + Copy + std::fmt::Debug + PartialEq + Eq + PartialOrd + Ord + std::hash::Hash + std::fmt::Display { a }

fn row_family(a: &harness::census::Row) -> harness::census::Family { harness::census::Row::family(a) }
fn row_size(a: &harness::census::Row) -> usize { harness::census::Row::size(a) }
fn row_total(a: &harness::census::Row) -> u64 { harness::census::Row::total(a) }
fn row_count(a: &harness::census::Row, b: harness::compare::Class) -> u64 { harness::census::Row::count(a, b) }
fn row_typable(a: &harness::census::Row) -> u64 { harness::census::Row::typable(a) }
fn row_runaways(a: &harness::census::Row) -> Option<u64> { harness::census::Row::runaways(a) }
fn row_rounds(a: &harness::census::Row) -> Vec<u64> { harness::census::Row::rounds(a) }
fn row_max_iterations(a: &harness::census::Row) -> u32 { harness::census::Row::max_iterations(a) }
fn row_witness(a: &harness::census::Row, b: harness::compare::Class) -> Option<harness::census::Witness> { harness::census::Row::witness(a, b) }
fn row_runaway_witness(a: &harness::census::Row) -> Option<harness::census::Witness> { harness::census::Row::runaway_witness(a) }
fn row_record_holder(a: &harness::census::Row) -> Option<harness::census::Witness> { harness::census::Row::record_holder(a) }
fn row_open_programs(a: &harness::census::Row) -> Vec<harness::census::Witness> { harness::census::Row::open_programs(a) }
fn row_traits(a: harness::census::Row) -> impl Send + Sync + Clone + std::fmt::Debug + PartialEq + Eq { a }

fn witness_size(a: &harness::census::Witness) -> usize { harness::census::Witness::size(a) }
fn witness_rank(a: &harness::census::Witness) -> u64 { harness::census::Witness::rank(a) }
fn witness_program(a: &harness::census::Witness) -> language::Program { harness::census::Witness::program(a) }
fn witness_traits(a: harness::census::Witness) -> impl Send + Sync + Clone + Copy + std::fmt::Debug + PartialEq + Eq + std::fmt::Display { a }

const _: usize = harness::census::Census::RUNAWAYS_TO;
fn census_new<'a>(a: harness::census::Family, b: std::ops::RangeInclusive<usize>) -> Result<harness::census::Census<'a>, harness::census::CensusError> { harness::census::Census::new(a, b) }
fn census_plain<'a>(a: harness::census::Census<'a>) -> harness::census::Census<'a> { harness::census::Census::plain(a) }
fn census_by<'a>(a: harness::census::Census<'a>, b: &'a dyn algorithms::Algorithm) -> Result<harness::census::Census<'a>, harness::census::CensusError> { harness::census::Census::by(a, b) }
fn census_with_runaways_to<'a>(a: harness::census::Census<'a>, b: usize) -> harness::census::Census<'a> { harness::census::Census::with_runaways_to(a, b) }
fn census_total<'a>(a: &harness::census::Census<'a>) -> u64 { harness::census::Census::total(a) }
fn census_rows<'a>(a: &harness::census::Census<'a>, b: harness::census::Progress<'_>) -> impl Iterator<Item = harness::census::Row> { harness::census::Census::rows(a, b) }
fn census_shard(a: &harness::census::Census<'_>, b: harness::census::Part, c: harness::census::Progress<'_>) -> harness::census::Shard { harness::census::Census::shard(a, b, c) }
fn census_total_of(a: &harness::census::Census<'_>, b: harness::census::Part) -> u64 { harness::census::Census::total_of(a, b) }
fn census_file_name(a: &harness::census::Census<'_>, b: harness::census::Part) -> String { harness::census::Census::file_name(a, b) }
fn census_traits<'a>(a: harness::census::Census<'a>) -> impl Send + Sync + Clone { a }

fn census_error_variants(value: &harness::census::CensusError) {
    match value {
        harness::census::CensusError::NoSizes(a) => { let _: &std::ops::RangeInclusive<usize> = a; }
        harness::census::CensusError::TooLarge(a) => { let _: &harness::census::Family = a; }
        harness::census::CensusError::Recursive(a) => { let _: &harness::census::Family = a; }
        _ => {}
    }
}
fn census_error_traits(a: harness::census::CensusError) -> impl Send + Sync + Clone + std::fmt::Debug + PartialEq + Eq + std::error::Error + std::fmt::Display { a }

fn progress_alias<'a>(a: harness::census::Progress<'a>) -> &'a (dyn Fn(u64) + Sync) { a }

fn merge_error_variants(value: &harness::census::MergeError) {
    match value {
        harness::census::MergeError::Empty => {}
        harness::census::MergeError::Mismatched { name, found, other, expected } => { let _: &String = name; let _: &String = found; let _: &String = other; let _: &String = expected; }
        harness::census::MergeError::Repeated { name, part, other } => { let _: &String = name; let _: &harness::census::Part = part; let _: &String = other; }
        harness::census::MergeError::Missing { name, part } => { let _: &String = name; let _: &harness::census::Part = part; }
        _ => {}
    }
}
fn merge_error_traits(a: harness::census::MergeError) -> impl Send + Sync + Clone + std::fmt::Debug + PartialEq + Eq + std::error::Error + std::fmt::Display { a }

const _: u32 = harness::census::Part::MOST;
fn part_new(a: u32, b: u32) -> Result<harness::census::Part, harness::census::PartError> { harness::census::Part::new(a, b) }
fn part_traits(a: harness::census::Part) -> impl Send + Sync + Clone + Copy + std::fmt::Debug + PartialEq + Eq + std::str::FromStr + std::fmt::Display { a }

fn part_error_fields(value: &harness::census::PartError) {
    let harness::census::PartError { .. } = value;
}
fn part_error_traits(a: harness::census::PartError) -> impl Send + Sync + Clone + Copy + std::fmt::Debug + PartialEq + Eq + std::error::Error + std::fmt::Display { a }

fn shard_part(a: &harness::census::Shard) -> harness::census::Part { harness::census::Shard::part(a) }
fn shard_origin(a: &harness::census::Shard) -> String { harness::census::Shard::origin(a) }
fn shard_is(a: &harness::census::Shard, b: &harness::census::Census<'_>, c: harness::census::Part) -> bool { harness::census::Shard::is(a, b, c) }
fn shard_traits(a: harness::census::Shard) -> impl Send + Sync + std::fmt::Display + std::str::FromStr + Clone { a }

fn shard_error_variants(value: &harness::census::ShardError) {
    match value {
        harness::census::ShardError::Foreign => {}
        harness::census::ShardError::Version(a) => { let _: &u32 = a; }
        harness::census::ShardError::Truncated => {}
        harness::census::ShardError::Damaged => {}
        harness::census::ShardError::Inconsistent => {}
        _ => {}
    }
}
fn shard_error_traits(a: harness::census::ShardError) -> impl Send + Sync + Clone + std::fmt::Debug + PartialEq + Eq + std::error::Error + std::fmt::Display { a }

fn merge(a: &[(String, harness::census::Shard)]) -> Result<Vec<harness::census::Row>, Vec<harness::census::MergeError>> { harness::census::merge(a) }

fn counts_table(a: &[harness::census::Row]) -> harness::table::Table { harness::census::counts_table(a) }

fn details_table(a: &[harness::census::Row]) -> harness::table::Table { harness::census::details_table(a) }

fn recorded() -> &'static [harness::census::Row] { harness::census::recorded() }
