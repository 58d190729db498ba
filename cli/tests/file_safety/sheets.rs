//! `exercises` replaces only what it has written itself.

use crate::Folder;

const EXERCISES: &str = "typebench exercises --kinds unification --count 1 --difficulty easy";

#[test]
fn an_edited_file_is_replaced_only_by_force() {
    let edits = [
        "echo '% my remark' >> out/sheet.tex",
        "{ echo '% my remark'; cat out/solutions.tex; } > new; mv new out/solutions.tex",
        "sed 's/article/scrartc/' out/sheet.tex > new; mv new out/sheet.tex",
        "sed '$d' out/sheet.tex > new; echo '% my remark' >> new; mv new out/sheet.tex",
        "cat out/sheet.tex out/sheet.tex > new; mv new out/sheet.tex",
        "rm out/sheet.tex; printf 'L\\366sung' > out/solutions.tex",
    ];
    let fresh = Folder::after(&format!("{EXERCISES} -o out")).contents();
    for edit in edits {
        let folder = Folder::after(&format!("{EXERCISES} -o out; {edit}"));
        for seed in [1, 2] {
            folder.refuses(&format!("{EXERCISES} -o out --seed {seed}"), &[".tex: ", "--force"]);
        }
        folder.accepts(&format!("{EXERCISES} -o out --force"));
        assert!(folder.contents() == fresh, "{edit}");
    }
}

#[test]
fn an_edited_file_is_found_behind_a_new_folder() {
    let folder = Folder::after("echo 'my sheet' > sheet.tex");
    assert_eq!(folder.run(&format!("{EXERCISES} -o new/..")).status, 2);
    assert_eq!(folder.accepts("cat sheet.tex"), "my sheet\n");
}

#[test]
fn a_file_without_edits_is_replaced_unasked() {
    // The last has no checksum, as the files of earlier releases.
    let earlier = [
        format!("{EXERCISES} -o out"),
        format!("{EXERCISES} -o out --seed 2 --language de"),
        format!("{EXERCISES} -o out; sed '$d' out/sheet.tex > new; mv new out/sheet.tex"),
    ];
    let fresh = Folder::after(&earlier[0]).contents();
    for script in earlier {
        let folder = Folder::after(&script);
        folder.accepts(&format!("{EXERCISES} -o out"));
        assert!(folder.contents() == fresh, "{script}");
    }
}
