//! Where modules are found, and which file a message names.

use crate::{folder, run_in};

const SHAPE: &str =
    "module Geometry.Shape where\nimport Geometry.Unit\narea r = pi * r * r * unit\n";
const UNIT: &str = "> module Geometry.Unit where\n> unit :: Double\n> unit = 1\n";

#[test]
fn modules_are_found_beside_the_file_under_its_root_and_in_given_folders() {
    let main = "import Geometry.Shape\nmain = print (area 2)\n";
    let files = folder(&[
        ("app/Main.hs", main),
        ("src/Geometry/Shape.hs", SHAPE),
        ("src/Geometry/Unit.lhs", UNIT),
    ]);
    let run = run_in(&files, "infer app/Main.hs");
    assert!(run.status == 2 && run.err.contains("`Geometry.Shape` was not found"), "{}", run.err);
    let run = run_in(&files, "infer app/Main.hs -i src --format json");
    assert_eq!(run.json()[0]["types"]["Geometry.Shape.area"], "Double -> Double", "{}", run.err);
    assert_eq!(run.json()[0]["types"]["main"], "IO ()");
    assert!(
        run_in(&files, "infer src/Geometry/Shape.hs").out.contains("\narea :: Double -> Double")
    );
    assert_eq!(run_in(&files, "infer app/Main.hs -i nowhere").status, 2);
}

#[test]
fn an_error_names_the_file_that_has_it() {
    for (library, status) in [
        ("x = 'a'\ny = not x", 1),
        ("x = 'a'\ny = x + x", 1),
        ("x = 'a'\ny = z", 2),
        ("x = 1\ny = )", 2),
    ] {
        let files = folder(&[
            ("Main.hs", "import A\nmain = print x\n"),
            ("A.hs", &format!("module A where\n{library}\n")),
        ]);
        let run = run_in(&files, "infer Main.hs");
        assert!(
            run.status == status && run.err.contains("--> A.hs:3:") && run.err.contains("3 | y = "),
            "{}",
            run.err
        );
        if status == 1 {
            let json = run_in(&files, "infer Main.hs --format json").json().remove(0);
            assert_eq!((&json["file"], &json["line"]), (&"A.hs".into(), &3.into()));
        }
    }
}

#[test]
fn the_output_of_the_preprocessor_stands_for_its_source() {
    let source = "{-# LANGUAGE CPP #-}\nmodule A where\n#if 1\nx = not 'a'\n#endif\n";
    let output = "{-# LINE 1 \"A.hs\" #-}\n# 0 \"<built-in>\"\n\n# 1 \"A.hs\"\n{-# LANGUAGE CPP #-}\nmodule A where\n\nx = not 'a'\n";
    let main = ("Main.hs", "import A\n");
    let run = run_in(&folder(&[main, ("A.hs", source)]), "infer Main.hs");
    assert!(
        run.status == 2 && run.err.contains("CPP") && run.err.contains("ghc -E"),
        "{}",
        run.err
    );
    let run = run_in(&folder(&[main, ("A.hs", source), ("A.hspp", output)]), "infer Main.hs");
    assert!(run.status == 1 && run.err.contains("--> A.hs:4:9"), "{}", run.err);
}

#[test]
fn a_signature_is_advised_as_its_module_can_write_it() {
    let nested = "module N where\nimport qualified Data.Ratio as R\ndata N a = Z a | S (N [a])\n\
        f (Z x) = (show x, 1 R.% length [x])\nf (S n) = f n\n";
    let signature = "f :: Show a => N a -> ([Char], R.Ratio Int)";
    let run =
        run_in(&folder(&[("Main.hs", "import N\n"), ("N.hs", nested)]), "infer -a milner Main.hs");
    assert!(run.err.contains(&format!("{signature}  -- at N.hs:4:1")), "{}", run.err);
    let mended = folder(&[("Main.hs", "import N\n"), ("N.hs", &format!("{nested}{signature}\n"))]);
    assert_eq!(run_in(&mended, "infer -a milner Main.hs").status, 0);
    let findings =
        run_in(&mended, "compare --ignore-signatures Main.hs --format json").json().remove(0);
    let expected = serde_json::json!([{"name": "N.f", "line": 4, "milner": "needed", "inferred": true, "file": "N.hs"}]);
    assert_eq!(findings["signatures"], expected);
}

#[test]
fn an_error_names_the_instances_that_overlap_or_are_not_imported() {
    let orphan = |name| format!("module {name} where\nimport T\ninstance Show T\n");
    for (main, b, expected) in [
        (
            "",
            "module B where\nimport T\nb = show T\n".to_owned(),
            ["--> B.hs:3:5", "::: A.hs:3:10", "of the module `A`, but `B` does not import"],
        ),
        (
            "s = show T",
            orphan("B"),
            [
                "::: A.hs:3:10",
                "::: B.hs:3:10",
                "`A` overlaps with `instance Show T` of the module `B`",
            ],
        ),
        (
            "instance Show [T] where show _ = \"\"",
            "module B where\nb = ()\n".to_owned(),
            ["several instances match", "default showsPrec", "`instance Show [a]` of the library"],
        ),
    ] {
        let main =
            format!("{{-# LANGUAGE FlexibleInstances #-}}\nimport A\nimport B\nimport T\n{main}\n");
        let files = folder(&[
            ("Main.hs", &main),
            ("A.hs", &orphan("A")),
            ("B.hs", &b),
            ("T.hs", "module T where\ndata T = T\n"),
        ]);
        let run = run_in(&files, "infer Main.hs");
        assert!(run.status == 1 && expected.iter().all(|it| run.err.contains(it)), "{}", run.err);
    }
}
