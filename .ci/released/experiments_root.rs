//! What `typebench_experiments` has released.

use typebench_algorithms as algorithms;
use typebench_experiments as experiments;
use typebench_harness as harness;
use typebench_language as language;

fn error_variants(value: &experiments::Error) {
    match value {
        experiments::Error::Write { path, cause } => { let _: &std::path::PathBuf = path; let _: &std::io::Error = cause; }
        experiments::Error::Draw { figure, cause } => { let _: &String = figure; let _: &String = cause; }
        experiments::Error::Program(a) => { let _: &language::syntax::SyntaxError = a; }
        experiments::Error::Recorded(a) => { let _: &&'static str = a; }
        _ => {}
    }
}
fn error_traits(a: experiments::Error) -> impl Send + Sync + std::fmt::Debug + std::error::Error + std::fmt::Display + From<language::syntax::SyntaxError> { a }

fn output_files<'s>(a: &'s experiments::Output) -> impl ExactSizeIterator<Item = (&'s str, &'s [u8])> { experiments::Output::files(a) }
fn output_page<'s>(a: &'s experiments::Output) -> Option<&'s str> { experiments::Output::page(a) }
fn output_write(a: &experiments::Output, b: &std::path::Path) -> Result<(), experiments::Error> { experiments::Output::write(a, b) }
fn output_traits(a: experiments::Output) -> impl Send + Sync + Clone + std::fmt::Debug + Default + PartialEq + Eq { a }

fn fault_variants(value: &experiments::Fault) {
    match value {
        experiments::Fault::NotText => {}
        experiments::Fault::NoRows => {}
        experiments::Fault::NoHeader => {}
        experiments::Fault::MissingColumn(a) => { let _: &String = a; }
        experiments::Fault::RepeatedColumn(a) => { let _: &String = a; }
        experiments::Fault::RowLength { found, expected } => { let _: &usize = found; let _: &usize = expected; }
        experiments::Fault::OpenQuote => {}
        experiments::Fault::Value { column, value, expected } => { let _: &String = column; let _: &String = value; let _: &&'static str = expected; }
        experiments::Fault::Total { sum, total } => { let _: &u64 = sum; let _: &u64 = total; }
        experiments::Fault::Repeated(a) => { let _: &String = a; }
        experiments::Fault::TooManyNames(a) => { let _: &usize = a; }
        _ => {}
    }
}
fn fault_traits(a: experiments::Fault) -> impl Send + Sync + Clone + std::fmt::Debug + PartialEq + Eq + std::error::Error + std::fmt::Display { a }

fn read_error_fields(value: &experiments::ReadError) {
    let experiments::ReadError { line, fault, .. } = value;
    let _: &Option<u64> = line;
    let _: &experiments::Fault = fault;
}
fn read_error_traits(a: experiments::ReadError) -> impl Send + Sync + Clone + std::fmt::Debug + PartialEq + Eq + std::error::Error + std::fmt::Display + From<experiments::Fault> { a }

fn results_read(a: &mut experiments::Results, b: &str, c: Vec<u8>) -> Result<(), experiments::ReadError> { experiments::Results::read(a, b, c) }
fn results_tables(a: &experiments::Results) -> Vec<(String, harness::table::Table)> { experiments::Results::tables(a) }
fn results_report(a: &experiments::Results) -> Result<experiments::Output, experiments::Error> { experiments::Results::report(a) }
fn results_traits(a: experiments::Results) -> impl Send + Sync + Clone + std::fmt::Debug + Default { a }

fn settings_new<'a>(a: &'a [&'a dyn algorithms::Algorithm]) -> experiments::Settings<'a> { experiments::Settings::new(a) }
fn settings_quick<'a>(a: experiments::Settings<'a>) -> experiments::Settings<'a> { experiments::Settings::quick(a) }
fn settings_traits<'a>(a: experiments::Settings<'a>) -> impl Send + Sync + Clone + Copy { a }

fn studies_value() -> &'static &'static [experiments::Study] { &experiments::STUDIES }

fn study_name(a: &experiments::Study) -> &'static str { experiments::Study::name(a) }
fn study_question(a: &experiments::Study) -> &'static str { experiments::Study::question(a) }
fn study_is_opt_in(a: &experiments::Study) -> bool { experiments::Study::is_opt_in(a) }
fn study_has_full_results_in(a: &experiments::Study, b: &std::path::Path) -> bool { experiments::Study::has_full_results_in(a, b) }
fn study_traits(a: experiments::Study) -> impl Send + Sync + std::fmt::Debug { a }

fn reproduce<'a>(a: impl IntoIterator<Item = &'a experiments::Study>, b: &experiments::Settings<'_>, c: impl FnMut(&experiments::Study)) -> Result<experiments::Output, experiments::Error> { experiments::reproduce(a, b, c) }

fn study(a: &str) -> Option<&'static experiments::Study> { experiments::study(a) }
