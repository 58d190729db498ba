//! What `typebench_language::print` has released.

use typebench_language as language;

fn program(a: &language::Program) -> String { language::print::program(a) }

fn program_with(a: &language::Program, b: impl Fn(language::BinderId) -> Option<String>) -> String { language::print::program_with(a, b) }

fn expression(a: &language::Program, b: language::ExpressionId) -> String { language::print::expression(a, b) }

fn canonical(a: &language::Program) -> String { language::print::canonical(a) }

fn program_printer_new<'a>(a: &'a language::Program) -> language::print::ProgramPrinter<'a> { language::print::ProgramPrinter::new(a) }
fn program_printer_name<'s, 'a>(a: &'s language::print::ProgramPrinter<'a>, b: language::BinderId) -> &'s str { language::print::ProgramPrinter::name(a, b) }
fn program_printer_expression<'a>(a: &language::print::ProgramPrinter<'a>, b: language::ExpressionId) -> String { language::print::ProgramPrinter::expression(a, b) }
fn program_printer_traits<'a>(a: language::print::ProgramPrinter<'a>) -> impl Send + Sync { a }
