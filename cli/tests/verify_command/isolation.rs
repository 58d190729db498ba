//! `verify --ghc` gives GHC nothing that could make it run a program.

use std::fs;
use std::os::unix::fs::PermissionsExt;
use std::path::Path;

use crate::MOCK;
use crate::process::{self, Run};

/// Texts with which GHC would start the program `MARKER`. They stand before and after some code.
const RUNNING: [(&str, &str); 7] = [
    ("{-# OPTIONS_GHC -F -pgmF MARKER #-}", ""),
    ("{-# OPTIONS_GHC -F -pgmF MARKER -optF {-# -optF -} #-}", ""),
    ("{-# options -F -pgmF MARKER #-}\n{-# LANGUAGE LambdaCase #-}", ""),
    ("#!/bin/sh\n#! {-\n{-# OPTIONS_GHC -F -pgmF MARKER #-}\n-- -}", ""),
    ("{-# LANGUAGE CPP #-}\n{-/**/# OPTIONS_GHC -F -pgmF MARKER #-}", ""),
    ("{-# OPTIONS_GHC -cpp -pgmP MARKER #-}", ""),
    ("", "{-# ANN module (System.IO.Unsafe.unsafePerformIO (writeFile \"MARKER.ran\" \"\")) #-}"),
];

/// Writes each of those as a class-free file, a file with classes, a literate file and an imported
/// module, beside files that GHC would read unasked. Then verifies them from within that folder.
fn verify_running_files(folder: &Path, ghc: &str) -> Run {
    let marker = folder.join("marker").display().to_string();
    let write = |name: &str, text: &str| {
        fs::write(folder.join(name), text.replace("MARKER", &marker)).unwrap();
        name.to_owned()
    };
    write("marker", "#!/bin/sh\ntouch \"$0.ran\"\n");
    fs::set_permissions(&marker, fs::Permissions::from_mode(0o755)).unwrap();
    write(".ghci", ":! MARKER\n");
    let mut files = Vec::new();
    for (index, (before, after)) in RUNNING.iter().enumerate() {
        let text = |code: &str| format!("{before}\n{code}\n{after}\n");
        let with_classes = text("import qualified System.IO.Unsafe\nmain = print 1");
        let literate = format!("\\begin{{code}}\n{with_classes}\\end{{code}}\n");
        write(&format!("Used{index}.hs"), &text(&format!("module Used{index} where\nf x = x")));
        write(&format!("Used{index}.hs-boot"), &text(&format!("module Used{index} where")));
        files.extend([
            write(&format!("plain{index}.hs"), &text("f x = x")),
            write(&format!("-pgmF classes{index}.hs"), &with_classes),
            write(&format!("literate{index}.lhs"), &literate),
            write(
                &format!("user{index}.hs"),
                &format!("import {{-# SOURCE #-}} Used{index}\ng = f"),
            ),
        ]);
    }
    let mut command = process::command();
    command.current_dir(folder).env("MOCK_LOG", folder).env("MOCK_REPLY", "a -> a");
    let run = process::run(command.args(["verify", "-a", "milner", ghc, "--"]).args(&files), b"");
    assert!(run.out.starts_with(&format!("{} programs", files.len())), "{}{}", run.out, run.err);
    run
}

#[test]
fn ghc_gets_only_tokens_in_files_of_our_own_naming() {
    let folder = tempfile::tempdir().unwrap();
    verify_running_files(folder.path(), MOCK);
    let log = |name| fs::read_to_string(folder.path().join(name)).unwrap();
    let modules = log("modules");
    // Shrinking a violation asks about some of them again.
    assert!(modules.matches("main = print 1").count() >= 2 * RUNNING.len());
    assert!(modules.matches("f x = x").count() >= 2 * RUNNING.len());
    let rest = modules.replace("{-# LANGUAGE LambdaCase #-}", "");
    assert!(!rest.contains(['{', '#']) && !rest.contains("marker"), "{modules}");
    for name in log("files").lines() {
        let pattern = name.replace(|it: char| it.is_ascii_digit(), "");
        assert!(["M.hs", "pm.hs", "Prelude.hs", "script", "output"].contains(&&*pattern), "{name}");
    }
    for arguments in log("arguments").lines() {
        for flag in [" -fno-code ", " -i ", " -ignore-dot-ghci ", " -package-env - "] {
            assert!(arguments.contains(flag), "{arguments}");
        }
    }
}

#[test]
#[ignore = "needs GHC; .ci/haskell runs it"]
fn a_real_ghc_runs_nothing_and_agrees() {
    let folder = tempfile::tempdir().unwrap();
    let run = verify_running_files(folder.path(), "--ghc");
    assert!(!folder.path().join("marker.ran").exists());
    assert_eq!(run.status, 0, "{}{}", run.out, run.err);
}

#[test]
fn ghc_gets_the_extensions_that_were_read() {
    let folder = tempfile::tempdir().unwrap();
    let program = "{-# OPTIONS_GHC -fno-monomorphism-restriction #-}\nmain = {- ü -} print \"{-#\"";
    let mut command = process::command();
    process::run(command.args(["verify", MOCK, "-e", program]).env("MOCK_LOG", folder.path()), b"");
    let modules = fs::read_to_string(folder.path().join("modules")).unwrap();
    let expected = "{-# LANGUAGE NoMonomorphismRestriction #-}\nmain =         print \"{\\&-#\"\n";
    assert!(modules.starts_with(expected), "{modules}");
}
