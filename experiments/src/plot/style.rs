//! One colour, marker and dash pattern for each thing that is plotted.
//!
//! The colours are from palettes made for colour-blind readers: Paul Tol's "muted" and black for algorithms,
//! Okabe and Ito's for classes, and Tol's "bright" and "high-contrast" for the rest.

use typebench_algorithms::ALGORITHMS;
use typebench_harness::Class;

use plotters::style::RGBColor;

/// How a series looks.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Style {
    colour: u32,
    /// Chooses the marker and the dashes.
    pub(super) pattern: usize,
}

const ALGORITHM_COLOURS: [u32; 10] = [
    0x332288, 0xCC6677, 0x222222, 0x88CCEE, 0x117733, 0x882255, 0xDDCC77, 0x44AA99, 0xAA4499,
    0x999933,
];
const CLASS_COLOURS: [u32; 5] = [0x0072B2, 0x009E73, 0xD55E00, 0x8C8C8C, 0xCC79A7];
const OTHER_COLOURS: [u32; 6] = [0x4477AA, 0xEE6677, 0x228833, 0xCCBB44, 0xAA3377, 0x66CCEE];

impl Style {
    /// The parts of a bar, from the best result to the worst.
    pub const GOOD: Style = Style::plain(0x004488);
    pub const WEAKER: Style = Style::plain(0xDDAA33);
    pub const BAD: Style = Style::plain(0xBB5566);
    pub const DOUBTFUL: Style = Style::plain(0x222222);
    pub const NEUTRAL: Style = Style::plain(0xCCCCCC);

    const fn plain(colour: u32) -> Style {
        Style { colour, pattern: 0 }
    }

    /// The style of an algorithm. One that is not built in gets another by its `position`.
    pub fn algorithm(name: &str, position: usize) -> Style {
        let built_in = ALGORITHMS.iter().position(|algorithm| algorithm.name() == name);
        let pattern = built_in.unwrap_or(ALGORITHMS.len() + position);
        let beyond = OTHER_COLOURS[pattern % OTHER_COLOURS.len()];
        Style { colour: ALGORITHM_COLOURS.get(pattern).copied().unwrap_or(beyond), pattern }
    }

    pub fn class(class: Class) -> Style {
        Style { colour: CLASS_COLOURS[class as usize], pattern: class as usize }
    }

    /// The style of a series that is neither an algorithm nor a class.
    pub fn other(position: usize) -> Style {
        Style { colour: OTHER_COLOURS[position % OTHER_COLOURS.len()], pattern: position }
    }

    pub(super) fn colour(self) -> RGBColor {
        let [_, red, green, blue] = self.colour.to_be_bytes();
        RGBColor(red, green, blue)
    }

    /// The lengths of a dash and of a gap, unless the line is solid.
    pub(super) fn dashes(self) -> Option<(i32, i32)> {
        [None, Some((26, 12)), Some((6, 9)), Some((14, 10))][self.pattern % 4]
    }
}
