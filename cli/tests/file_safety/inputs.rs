//! A file that was read is not replaced.

use crate::Folder;

const PROGRAMS: &str = "
    mkdir inner lib
    echo 'f x = x' > F.hs
    ln -s F.hs soft.hs; ln F.hs hard.hs; ln -s . here
    printf 'module A where\\nimport B\\na = b\\n' > A.hs
    printf 'module B where\\nb = True\\n' > lib/B.hs
    printf 'import A\\nm = a\\n' > Main.hs";

#[test]
fn no_spelling_of_the_input_is_written() {
    // The input's arguments, the output, and what the message calls the input.
    let cases = [
        ("F.hs", "F.hs", "F.hs"),
        ("F.hs", "./F.hs", "F.hs"),
        ("F.hs", "inner/../F.hs", "F.hs"),
        ("\"$PWD/F.hs\"", "F.hs", "/F.hs"),
        ("F.hs", "soft.hs", "F.hs"),
        ("soft.hs", "F.hs", "soft.hs"),
        ("F.hs", "hard.hs", "F.hs"),
        ("F.hs", "here/here/F.hs", "F.hs"),
        ("- < F.hs", "F.hs", "standard input"),
        ("/dev/stdin < F.hs", "soft.hs", "/dev/stdin"),
        ("Main.hs -i lib", "A.hs", "A.hs"),
        ("Main.hs -i lib", "here/lib/B.hs", "lib/B.hs"),
        ("-e 'import B; c = b' -i lib", "lib/B.hs", "lib/B.hs"),
    ];
    let folder = Folder::after(PROGRAMS);
    for command in ["explain", "explain --format beamer", "prove"] {
        for (input, output, called) in cases {
            let script = format!("typebench {command} -o {output} {input}");
            folder.refuses(&script, &[&format!("{output}: "), &format!("{called}, so it is not")]);
        }
    }
}

#[test]
fn any_other_file_is_written() {
    let folder = Folder::after(&format!("{PROGRAMS}; cp F.hs copy.hs; cp F.hs ./-"));
    let expected = folder.accepts("typebench explain F.hs");
    let scripts = [
        "typebench explain F.hs -o copy.hs && cat copy.hs",
        "typebench explain F.hs -o inner/F.hs && cat inner/F.hs",
        "typebench explain F.hs -o /dev/stdout",
    ];
    for script in scripts {
        assert_eq!(folder.accepts(script), expected, "{script}");
    }
    assert!(!folder.accepts("typebench explain ./- -o -").is_empty());
    // A device has no content to lose.
    let run = folder.run("typebench explain /dev/null -o /dev/null");
    assert!(run.err.contains("the program is empty"), "{}", run.err);
}

#[test]
fn a_report_that_would_replace_its_input_replaces_nothing() {
    let folder = Folder::after(
        "census='typebench census --family pure --format csv --max-size'
         $census 3 > small.csv; typebench report small.csv -o out
         for table in out/tables/*.csv; do :; done
         $census 5 > $table; ln $table hard.csv; ln -s out linked",
    );
    let scripts = [
        "typebench report hard.csv -o out",
        "typebench report hard.csv -o linked",
        "typebench report - -o out < hard.csv",
    ];
    for script in scripts {
        folder.refuses(script, &["/tables/", "is not replaced"]);
    }

    // Only once `new` has been made does this path lead to the input.
    let mut before = folder.contents();
    assert_eq!(folder.run("typebench report hard.csv -o new/../out").status, 2);
    before.insert("new".into(), None);
    assert!(folder.contents() == before);
}

#[test]
fn a_shard_replaces_no_other_file_behind_a_new_folder() {
    let folder = Folder::after("echo 'my notes' > notes");
    let run = folder.run("typebench census --family pure --max-size 3 --shard 1/2 -o new/../notes");
    assert_eq!((run.status, folder.accepts("cat notes").as_str()), (2, "my notes\n"));
}
