//! Files as people save them give the same program as a clean one.

use typebench_language::syntax::{DecodeError, Source, SyntaxErrorKind};

use crate::cases::{core, read};

const CLEAN: &str = "-- Größen\ngröße xs = n where\n  n = length xs\n  unused = \"é\"\n";

fn utf16(text: &str, unit: fn(u16) -> [u8; 2]) -> Vec<u8> {
    text.encode_utf16().flat_map(unit).collect()
}

fn latin1(text: &str) -> Vec<u8> {
    text.chars().map(|character| u8::try_from(character).unwrap()).collect()
}

#[test]
fn encodings_and_line_ends_make_no_difference() {
    let (marked, windows) = (format!("\u{feff}{CLEAN}"), CLEAN.replace('\n', "\r\n"));
    let (comment, code) = CLEAN.split_at(CLEAN.find("größe").unwrap());
    for bytes in [
        marked.clone().into_bytes(),
        windows.clone().into_bytes(),
        CLEAN.replace('\n', "\r").into_bytes(),
        utf16(&marked, u16::to_le_bytes),
        utf16(&marked, u16::to_be_bytes),
        utf16(&windows, u16::to_le_bytes),
        utf16(CLEAN, u16::to_be_bytes),
        latin1(&windows),
        [latin1(comment), code.into()].concat(),
    ] {
        assert_eq!(Source::decode("f.hs", bytes.clone()).unwrap().text(), CLEAN, "{bytes:?}");
    }
    assert_eq!(Source::decode("f.hs", b"-- \x80\x85".to_vec()).unwrap().text(), "-- €…");
}

#[test]
fn spaces_and_margins_make_no_difference() {
    for text in [
        CLEAN.trim_end().to_owned(),
        CLEAN.replace(' ', "\u{a0}"),
        CLEAN.replace("  n", "\u{200b}  n"),
        CLEAN.replace("\n  ", " \n\n\t"),
        format!("#!/usr/bin/env runghc\n{CLEAN}\u{1a}"),
    ] {
        assert_eq!(core("f.hs", &text), core("f.hs", CLEAN), "{text:?}");
    }
}

#[test]
fn every_syntax_takes_unusual_spaces() {
    for (name, clean) in [
        ("f.hs", "f x = (x, 1)"),
        ("f.mml", "let f x = (x, 1)"),
        ("f.sml", "fun f x = (* a comment *) (x, 1)"),
    ] {
        for space in ["\u{a0}", "\u{2009}", "\u{200b} ", " \u{feff}"] {
            let text = clean.replace(' ', space) + "\u{1a}";
            assert_eq!(core(name, &text), core(name, clean), "{text:?}");
        }
    }
}

#[test]
fn literate_files_keep_their_places() {
    let bird = "Größe is `class`.\n\n> f x = y\n>   where y = x\n\nThe end (";
    let latex = "Größe\n\\begin{code}\nf x = y\n  where y = x\n\\end{code}\nclass";
    for text in [bird, latex] {
        assert_eq!(core("f.lhs", text), core("f.hs", "f x = let y = x in y"));
        let broken = text.replace("y = x", "y = z");
        assert_eq!(&broken[read("f.lhs", &broken).unwrap_err().span.range()], "z");
    }
}

#[test]
fn what_is_no_program_is_refused_as_a_whole() {
    let controls = (1..=255).collect();
    for bytes in [
        b"\x7fELF\x02\x01\x01\0\0\0\0\0".to_vec(),
        b"\x89PNG\r\n\x1a\n\0\0\0\rIHDR".to_vec(),
        controls,
    ] {
        assert_eq!(Source::decode("f.hs", bytes).unwrap_err(), DecodeError::Binary);
    }
    for (name, text) in
        [("f.hs", ""), ("f.hs", "\u{feff} \n-- nothing"), ("f.lhs", "f = 1"), ("f.mml", "(* *)")]
    {
        assert_eq!(read(name, text).unwrap_err().kind, SyntaxErrorKind::Empty, "{text:?}");
    }
}

#[test]
fn columns_count_characters() {
    let source = Source::new("f.hs", "λx\r\n→ y");
    let positions = [0, 2, 4, 8, 9, 99].map(|offset| source.position(offset));
    assert_eq!(positions, [(1, 1), (1, 2), (2, 1), (2, 3), (2, 4), (2, 4)]);
}

#[test]
fn the_class_free_reading_cuts_text_as_ghc_does() {
    for (text, plain) in [
        ("#!/usr/bin/env nix-shell\n#! nix-shell -i runghc\nf = 1\n#line 9 \"A.hs\"", "f = 1"),
        ("f = 1\n{-# DEPRECATED f \"no {- comment\" #-}", "f = 1"),
        ("a ‿ b = a\nf = 1‿2", "a % b = a\nf = 1%2"),
        ("f :: Eq a => Eq b => a -> b -> a\nf = f", "f :: a -> b -> a\nf = f"),
    ] {
        assert_eq!(core("f.hs", text), core("f.hs", plain), "{text}");
    }
}
