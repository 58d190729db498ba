//! What `typebench_data` has released.

use typebench_data as data;

fn folder_get(a: &'static data::Folder, b: &str) -> Option<&'static str> { data::Folder::get(a, b) }
fn folder_files(a: &'static data::Folder) -> Vec<(&'static str, &'static str)> { data::Folder::files(a) }
fn folder_traits(a: data::Folder) -> impl Send + Sync + std::fmt::Debug { a }

fn slides_value() -> &'static data::Folder { &data::SLIDES }

fn corpus_value() -> &'static data::Folder { &data::CORPUS }

fn recorded_value() -> &'static data::Folder { &data::RECORDED }
