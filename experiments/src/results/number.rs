//! Whole numbers, as spreadsheets of any locale write them.

/// No count that typebench writes is as large, and below it a spreadsheet keeps every digit.
const TOO_LARGE: u64 = 1 << 53;
const GROUP_MARKS: [char; 7] = [',', '.', ' ', '\u{a0}', '\u{202f}', '\'', '’'];

/// Reads `1234`, `1,234`, `1.234`, `1 234` and `1.234,00`. A mark before exactly three digits
/// groups them, so `5.000` is five thousand. `1.234E+03` is read only because it has every digit.
pub fn whole(text: &str) -> Option<u64> {
    if let Some((mantissa, exponent)) = text.split_once(['E', 'e']) {
        let (first, rest) = mantissa.split_once([',', '.']).unwrap_or((mantissa, ""));
        let (digits, fraction) = rest.split_at_checked(exponent.parse().ok()?)?;
        let is_whole = fraction.bytes().all(|it| it == b'0');
        return format!("{first}{digits}").parse().ok().filter(|&it| is_whole && it < TOO_LARGE);
    }
    let is_zero_fraction = |digits: &str| digits.len() != 3 && digits.bytes().all(|it| it == b'0');
    let (integer, decimal_mark) = match text.rfind([',', '.']) {
        Some(at) if is_zero_fraction(&text[at + 1..]) => (&text[..at], text[at..].chars().next()),
        _ => (text, None),
    };
    let mark = integer.chars().find(|it| !it.is_ascii_digit());
    let Some(mark) = mark else { return integer.parse().ok().filter(|&it| it < TOO_LARGE) };

    let (first, rest) = integer.split_once(mark)?;
    let is_grouped = GROUP_MARKS.contains(&mark)
        && Some(mark) != decimal_mark
        && (1..=3).contains(&first.len())
        && !first.starts_with('0')
        && rest
            .split(mark)
            .all(|group| group.len() == 3 && group.bytes().all(|byte| byte.is_ascii_digit()));
    is_grouped
        .then(|| integer.replace(mark, "").parse().ok())
        .flatten()
        .filter(|&it| it < TOO_LARGE)
}

/// Whether it could be either some thousands or a small number with three decimals.
pub fn is_ambiguous(text: &str) -> bool {
    text.len() <= 7 && (text.ends_with(".000") || text.ends_with(",000"))
}

#[cfg(test)]
mod tests {
    #[test]
    fn only_whole_numbers_are_read() {
        for text in [
            "7008",
            "7,008",
            "7.008",
            "7 008",
            "7’008",
            "7008.0",
            "7.008,00",
            "7,008.00",
            "7,0080E+03",
        ] {
            assert_eq!(super::whole(text), Some(7008), "{text}");
        }
        for text in
            ["", "-1", "+1", "1.5", "0.125", "70,08", "7.008.00", "1.2E+10", "1e3", "é", "."]
        {
            assert_eq!(super::whole(text), None, "{text}");
        }
    }
}
