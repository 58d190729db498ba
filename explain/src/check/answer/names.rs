//! What the shape of a name says about it.

use rustc_hash::FxHashSet;
use typebench_language::variable_name;

/// The Greek letters, by their names in LaTeX.
#[rustfmt::skip]
pub const GREEK: &[(&str, char)] = &[
    ("alpha", 'α'), ("beta", 'β'), ("gamma", 'γ'), ("delta", 'δ'), ("epsilon", 'ε'), ("zeta", 'ζ'),
    ("eta", 'η'), ("theta", 'θ'), ("iota", 'ι'), ("kappa", 'κ'), ("mu", 'μ'), ("nu", 'ν'),
    ("xi", 'ξ'), ("pi", 'π'), ("rho", 'ρ'), ("sigma", 'σ'), ("tau", 'τ'), ("upsilon", 'υ'),
    ("phi", 'φ'), ("chi", 'χ'), ("psi", 'ψ'), ("omega", 'ω'),
];

/// One spelling for `α1`, `α_1`, `α₁` and `alpha1`.
pub fn standard(name: &str) -> String {
    let stem = name.trim_end_matches(|it: char| !it.is_alphabetic());
    let greek = GREEK.iter().find(|it| it.0 == stem);
    let index = name[stem.len()..].chars().filter(|&it| it != '_').map(|sign| match sign {
        '₀'..='₉' => char::from(b'0' + (sign as u32 - '₀' as u32) as u8),
        '′' => '\'',
        _ => sign,
    });
    greek.map_or_else(|| stem.to_owned(), |it| it.1.to_string()) + &index.collect::<String>()
}

/// What names have in common that may be meant as one, such as `a`, `A` and `'a`.
pub fn likeness(name: &str) -> String {
    standard(&name.strip_prefix('\'').unwrap_or(name).to_lowercase())
}

/// The number of its letters. The name of a Greek letter counts as one.
pub fn letters(name: &str) -> usize {
    standard(name).chars().filter(|it| it.is_alphabetic()).count()
}

/// The names `a`, `b` and so on, but for those whose [`likeness`] is `taken`.
pub fn unused(taken: &FxHashSet<String>) -> impl Iterator<Item = String> {
    (0..).map(variable_name).filter(|name| !taken.contains(name))
}
