//! Bad input gets an error with its place and cause. What is unsupported is named as such.

use typebench_language::syntax::{NoteKind, ParseOptions, Source, SyntaxError, parse};

use crate::cases::{check_table, read};

fn error(text: &str) -> SyntaxError {
    read("case.hs", text).err().unwrap_or_else(|| panic!("accepted: {text}"))
}

#[test]
fn what_ghc_rejects_is_rejected_at_its_place() {
    check_table(include_str!("errors.txt"), |text| {
        let error = error(text);
        assert!(!error.is_unsupported(), "{text}");
        let (line, column) = Source::new("case.hs", text).position(error.span.start);
        format!("{line}:{column} [{}] {error}", &text[error.span.range()])
    });
}

#[test]
fn what_is_unsupported_is_named() {
    for (text, place, named) in [
        ("class C a where\n  m :: a", "class", "`class`"),
        ("data T = T\ninstance Eq T", "instance", "`instance`"),
        ("f x = do x", "do", "`do`"),
        ("f x = id $ do x", "do", "`do`"),
        ("f = 1.5", "1.5", "floating point"),
        ("f = max 1 2e-3", "2e-3", "floating point"),
        ("f :: Double\nf = 1", "Double", "floating point"),
        ("f :: Fractional a => a\nf = 1", "Fractional", "floating point"),
        ("f = 1 / 2", "/", "floating point"),
        ("import Data.Map as M\nf = 1", "import Data.Map", "other modules"),
        ("main = print 1", "print", "input and output"),
        ("main :: IO ()\nmain = main", "IO", "input and output"),
        ("f = fmap id", "fmap", "type classes"),
        ("data C = R | G\nall = [R ..]", "[R ..]", "`Enum`"),
        ("foreign import ccall sin :: Int", "foreign", "`foreign`"),
        ("f :: [forall a. a]\nf = f", "forall a. a", "polymorphic"),
        ("type P = forall a. a\ndata T = T P", "P", "polymorphic"),
        ("f (Just (x :: Int)) = x", "x :: Int", "type on a pattern"),
        ("f (n + 1) = n", "n + 1", "NPlusKPatterns"),
        ("f x !y = y", "!", "BangPatterns"),
        ("f = \\case _ -> 1", "case", "LambdaCase"),
        (
            "{-# LANGUAGE QuasiQuotes #-}\nf = [q|\n```\n|]",
            "{-# LANGUAGE QuasiQuotes ",
            "QuasiQuotes",
        ),
        ("f = show @Int", "@", "TypeApplications"),
        ("f :: a ~ b => a -> b\nf = f", "~", "TypeFamilies"),
        ("{-# OPTIONS_GHC -DX=# -fth #-}\nf = 1", "{-# OPTIONS_GHC -DX=# -fth ", "TemplateHaskell"),
        ("{-# OPTIONS_GHC -fglasgow-exts #-}\nx#y = y", "x", "MagicHash"),
        ("{-# OPTIONS_GHC -fglasgow-exts #-}\nf rec = 1", "rec", "RecursiveDo"),
        ("f = (1,)", ")", "TupleSections"),
        ("data T where\n  A :: T", "where", "GADTs"),
        ("data T = forall a. T a", "forall", "ExistentialQuantification"),
        ("{-# LANGUAGE CPP #-}\nf = 1", "{-# LANGUAGE CPP ", "CPP"),
        ("{-# OPTIONS_GHC -XImplicitParams #-}\nf = ?x", "?", "ImplicitParams"),
        (
            "{-# LANGUAGE ScopedTypeVariables #-}\nf :: forall t. t -> t\nf x = (x :: t)",
            "t",
            "ScopedTypeVariables",
        ),
    ] {
        let error = error(text);
        assert!(error.is_unsupported(), "{text}: {error}");
        assert!(error.to_string().contains(named), "{text}: {error}");
        assert_eq!(&text[error.span.range()], place, "{text}");
    }
}

#[test]
fn an_extension_that_is_not_used_does_no_harm() {
    for text in [
        "{-# LANGUAGE GADTs, ScopedTypeVariables #-}\nf :: a -> a\nf x = (id :: a -> a) x",
        "{-# OPTIONS_GHC -fglasgow-exts #-}\nx # y = y; x ? y = x; f = (1 +) (1 # 2 ? 3)",
        "-- {-# LANGUAGE CPP #-}\nf = 1",
        "{-# LANGUAGE LambdaCase -- , CPP\n#-}\nf = 1",
        "{-# LANGUAGE OverloadedStrings, NoOverloadedStrings #-}\nf = \"a\"",
    ] {
        assert!(read("case.hs", text).is_ok(), "{text}");
    }
}

#[test]
fn an_unbound_name_suggests_the_near_one() {
    for (text, near) in [
        ("f = lenght", Some("length")),
        ("f counter = countr", Some("counter")),
        ("f = foldR", Some("foldr")),
        ("data T = Leaf\nf = Laef", Some("Leaf")),
        ("f :: Boool\nf = f", Some("Bool")),
        ("{-# LANGUAGE GADTs #-}\nf = lenght", Some("length")),
        ("f x = y", None),
        ("f = zzzzzz", None),
    ] {
        assert_eq!(
            error(text).help(),
            near.map(|near| format!("did you mean `{near}`?")),
            "{text}"
        );
    }
}

#[test]
fn dropped_contexts_get_one_note() {
    let notes =
        |text| parse(&Source::new("case.hs", text), &ParseOptions::default()).unwrap().notes;
    let text = "f :: Eq a => a\nf = f\ng :: Ord a => a\ng = g";
    let [note] = &notes(text)[..] else { panic!("one note") };
    assert_eq!((note.kind, &text[note.span.range()]), (NoteKind::DroppedContexts, "Eq a"));
    assert!(notes("f :: a\nf = f").is_empty());
}

#[test]
fn local_definitions_that_ghc_may_not_generalise_get_a_note() {
    for (extensions, body, has_note) in [
        ("GADTs", "g where g y = x", true),
        ("TypeFamilyDependencies", "let g y = x in g", true),
        ("GADTs, NoMonoLocalBinds", "g where g y = x", false),
        ("GADTs", "x", false),
        ("GADTs", "a where (a, _) = x", true),
        ("GADTs", "case x of { Just y | y -> 1; _ -> 2 }", false),
        ("GADTs", "[y | Just y <- x]", false),
    ] {
        let source =
            Source::new("case.hs", format!("{{-# LANGUAGE {extensions} #-}}\nf x = {body}"));
        let notes = parse(&source, &ParseOptions::default()).unwrap().notes;
        assert_eq!(
            notes.iter().any(|it| it.kind == NoteKind::MonoLocalBinds),
            has_note,
            "{extensions}"
        );
    }
}
