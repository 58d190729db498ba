//! What the documentation says of the trusted code is true.

use std::fs;
use std::path::Path;

fn lines_under(path: &Path) -> usize {
    match fs::read_dir(path) {
        Ok(entries) => entries.map(|entry| lines_under(&entry.unwrap().path())).sum(),
        Err(_) => fs::read_to_string(path).unwrap().lines().count(),
    }
}

#[test]
fn the_documentation_gives_its_number_of_lines() {
    let root = Path::new(env!("CARGO_MANIFEST_DIR"));
    let page = fs::read_to_string(root.join("../docs/verification.md")).unwrap();
    let stated = format!("`checker/src` has {} lines", lines_under(&root.join("src")));
    assert!(page.replace(',', "").contains(&stated), "docs/verification.md must say: {stated}");
}

#[test]
fn it_depends_on_the_language_alone() {
    let (_, rest) = include_str!("../../Cargo.toml").split_once("[dependencies]\n").unwrap();
    let dependencies: Vec<_> = rest.lines().take_while(|line| !line.starts_with('[')).collect();
    assert_eq!(dependencies.concat(), "typebench-language.workspace = true");
}
