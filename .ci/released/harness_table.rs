//! What `typebench_harness::table` has released.

use typebench_harness as harness;

fn table_new(a: impl IntoIterator<Item = impl ToString>) -> harness::table::Table { harness::table::Table::new(a) }
fn table_push(a: &mut harness::table::Table, b: impl IntoIterator<Item = impl ToString>) { harness::table::Table::push(a, b) }
fn table_header<'s>(a: &'s harness::table::Table) -> &'s [String] { harness::table::Table::header(a) }
fn table_rows<'s>(a: &'s harness::table::Table) -> &'s [Vec<String>] { harness::table::Table::rows(a) }
fn table_is_numeric(a: &harness::table::Table, b: usize) -> bool { harness::table::Table::is_numeric(a, b) }
fn table_text(a: &harness::table::Table) -> String { harness::table::Table::text(a) }
fn table_csv(a: &harness::table::Table) -> String { harness::table::Table::csv(a) }
fn table_markdown(a: &harness::table::Table) -> String { harness::table::Table::markdown(a) }
fn table_latex(a: &harness::table::Table) -> String { harness::table::Table::latex(a) }
fn table_traits(a: harness::table::Table) -> impl Send + Sync + Clone + std::fmt::Debug + Default + PartialEq + Eq { a }

fn csv_writer_new<W: std::io::Write>(a: W) -> harness::table::CsvWriter<W> { harness::table::CsvWriter::new(a) }
fn csv_writer_row<W: std::io::Write>(a: &mut harness::table::CsvWriter<W>, b: impl IntoIterator<Item = impl AsRef<str>>) -> std::io::Result<()> { harness::table::CsvWriter::row(a, b) }
fn csv_writer_finish<W: std::io::Write>(a: harness::table::CsvWriter<W>) -> std::io::Result<W> { harness::table::CsvWriter::finish(a) }
fn csv_writer_traits<W: std::io::Write + Send + Sync>(a: harness::table::CsvWriter<W>) -> impl Send + Sync { a }

fn escape_latex(a: &str) -> String { harness::table::escape_latex(a) }

fn cut_short(a: &str, b: usize) -> std::borrow::Cow<'_, str> { harness::table::cut_short(a, b) }
