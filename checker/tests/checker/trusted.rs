//! What the documentation says of the trusted code is true.

#[test]
fn it_depends_on_the_language_alone() {
    let (_, rest) = include_str!("../../Cargo.toml").split_once("[dependencies]\n").unwrap();
    let dependencies: Vec<_> = rest.lines().take_while(|line| !line.starts_with('[')).collect();
    assert_eq!(dependencies.concat(), "typebench-language.workspace = true");
}
