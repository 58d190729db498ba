use typebench_explain::table::Table;

#[test]
fn a_cell_is_text_in_every_format() {
    let mut table = Table::new(["name", "n"]);
    table.push(["=a|b,\"c\"", "-1"]);
    table.push(["[x]_\\ü%", "20"]);
    assert_eq!(table.text(), "name       n\n=a|b,\"c\"  -1\n[x]_\\ü%   20\n");
    assert_eq!(table.csv(), "name,n\n\"'=a|b,\"\"c\"\"\",-1\n[x]_\\ü%,20\n");
    assert_eq!(table.markdown().lines().nth(2), Some("| =a\\|b,\"c\" | -1 |"));
    let latex = table.latex();
    assert!(latex.contains("{[}x{]}\\_\\textbackslash{}\\\"{u}\\% & 20 \\\\"), "{latex}");
}
