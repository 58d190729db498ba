//! A module that is written as its tokens alone is the same program, and has no pragma of its own.

use typebench_language::syntax::{BareModule, Source};

use crate::cases::{core, table};

fn bare(name: &str, text: &str) -> BareModule {
    BareModule::all(&Source::new(name, text)).swap_remove(0)
}

#[test]
fn tokens_keep_their_lines_and_columns() {
    for (name, text, expected) in [
        ("f.hs", "-- c\nf {- é -} x = x -- d", "\nf         x = x\n"),
        ("f.hs", "f = x where\n\tx = 1\n  \ty = 2", "f = x where\n        x = 1\n        y = 2\n"),
        ("f.hs", "#!/bin/sh\n#! more\n# 3 \"A.hs\"\nf = 1", "\n\n\nf = 1\n"),
        ("f.lhs", "prose {-# ANN #-}\n\n> f = \"a\\\n>   \\b\"", "\n\n  f = \"a\\\n    \\b\"\n"),
        ("f.hs", "f = 1 {-\n-}+ 2\ng = 3", "f = 1 + 2\n\ng = 3\n"),
        ("f.hs", "f ~(a,b)=a{--}~b", "f ~(a,b)=a    ~b\n"),
        ("f.hs", "f = 1 --> 2 --| 3", "f = 1 --> 2 --| 3\n"),
    ] {
        assert_eq!(bare(name, text).text(), expected, "{text}");
    }
}

#[test]
fn only_accepted_extensions_are_written_back() {
    for (pragmas, expected) in [
        ("{-# LANGUAGE CPP, TemplateHaskell, QuasiQuotes, Nonsense #-}", ""),
        ("{-# OPTIONS_GHC -F -pgmF x -fplugin=P -cpp -fth -fdefer-type-errors #-}", ""),
        ("{-# language LambdaCase -- , CPP\n #-}", "LambdaCase"),
        ("{-# OPTIONS_GHC -fno-monomorphism-restriction #-}", "NoMonomorphismRestriction"),
        ("{-# LANGUAGE NoExplicitForAll, Rank2Types #-}", "ExplicitForAll, RankNTypes"),
        ("{-# LANGUAGE RankNTypes, NoExplicitForAll #-}", "RankNTypes, NoExplicitForAll"),
        ("{- {-# LANGUAGE LambdaCase #-} -}", ""),
        ("import GHC.Base", "MagicHash"),
    ] {
        let text = bare("f.hs", &format!("{pragmas}\nf = 1")).text();
        let written = text.strip_prefix("{-# LANGUAGE ").and_then(|it| it.split_once(" #-}\n"));
        assert_eq!(written.map_or("", |it| it.0), expected, "{pragmas}");
    }
}

/// All texts of four of these pieces, most of which are no programs.
#[test]
fn no_text_leaves_an_opening_bracket_of_a_comment() {
    let pieces = ["{", "-", "{-", "{-# ANN ", "#-}", "\"", "'", "\\", "\n", "\u{200b}", "--", "#!"];
    for number in 0..pieces.len().pow(4) {
        let piece = |place| pieces[number / pieces.len().pow(place) % pieces.len()];
        let text: String = (0..4).map(piece).collect();
        assert!(!bare("f.hs", &text).text().contains("{-"), "{text:?}");
    }
}

#[test]
fn the_program_stays_even_if_its_tokens_grow() {
    let string = "f = (\"{-# ANN\", x) where x = 1\n                         y = 2";
    for text in table(include_str!("values.txt")).iter().map(|case| case.text).chain([string]) {
        let mut module = bare("f.hs", text);
        assert_eq!(core("f.hs", &module.text()), core("f.hs", text), "{text}");
        for token in module.tokens.iter_mut().filter(|it| it.text == "=") {
            token.text.push_str("    ");
        }
        assert_eq!(core("f.hs", &module.text()), core("f.hs", text), "{text}");
    }
}
