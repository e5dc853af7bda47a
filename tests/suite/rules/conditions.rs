//! What the conditions beside the rules mean.

const ONE_SCRIPT: &str = "with one recommended script in each part";
const CHARACTER_NAME: &str = "the name or an alias of a Unicode character";

/// The conditions that need Unicode's tables, each with a code by which a parser may refuse for it.
/// `unicode.rs` and the cases test those tables.
pub const LEFT_TO_THE_PARSER: [(&str, &str); 3] = [
    (ONE_SCRIPT, "mixed-scripts"),
    (ONE_SCRIPT, "unrecommended-script"),
    (CHARACTER_NAME, "unknown-character-name"),
];

/// Whether `text`, which follows `before` in the source, meets `condition`.
pub fn holds(condition: &str, text: &str, before: &str) -> bool {
    match condition {
        "at the start of the source" => before.is_empty(),
        "in column 1" => before.is_empty() || before.ends_with('\n'),
        "first in the source, or after the shebang" => matches!(before, "" | "#!\n"),
        "after \"->\"" => before.trim_end().ends_with("->"),
        "unless a name is awaited" => {
            !matches!(before.trim_end(), "->" | "->{" | "has" | "method" | "&")
        }
        "not empty" => !text.is_empty(),
        "with each part starting in uppercase" => {
            text.split("::").all(|part| part.starts_with(char::is_uppercase))
        }
        "with each separator between two digits" => text.match_indices('_').all(|(at, _)| {
            text[..at].ends_with(char::is_numeric) && text[at + 1..].starts_with(char::is_numeric)
        }),
        "from 1 to 2147483647" => (1..1 << 31).contains(&value(text, 10)),
        "up to 377" => value(text, 8) <= 0o377,
        "a scalar value" => matches!(value(text, 16), ..0xD800 | 0xE000..=0x10_FFFF),
        "a high surrogate, then a low one" => {
            let (high, low) = text.rsplit_once('u').unwrap_or_default();
            matches!((value(high, 16), value(low, 16)), (0xD800..0xDC00, 0xDC00..0xE000))
        }
        "in the range of an int or a long" => {
            let bits = if text.ends_with(['l', 'L']) { 64 } else { 32 };
            match magnitude(text) {
                (10, number) => number < (1 << (bits - 1)) + u128::from(text.starts_with('-')),
                (_, number) => number < 1 << bits,
            }
        }
        "in the range of a long or a ulong" => {
            value(text, 10) < 1 << if text.ends_with(['u', 'U']) { 64 } else { 63 }
        }
        "in the range of a ulong" => magnitude(text).1 < 1 << 64,
        // The test reads an `i16`.
        "in the range of its type" => {
            let number = if text.contains(['x', 'X', 'o', 'O', 'b', 'B']) {
                magnitude(text).1
            } else {
                value(text, 10)
            };
            number < (1 << 15) + u128::from(text.starts_with('-'))
        }
        // The test reads an `f32`.
        "finite in its type" => !text.replace('_', "").parse().is_ok_and(f32::is_infinite),
        ONE_SCRIPT | CHARACTER_NAME => true,
        unknown => panic!("no test knows the condition {unknown:?}"),
    }
}

/// The radix and the digits' value of an integer in which a leading zero means octal.
fn magnitude(integer: &str) -> (u32, u128) {
    let radix = match integer.trim_start_matches(['+', '-']).to_lowercase().as_bytes() {
        [b'0', b'x', ..] => 16,
        [b'0', b'b', ..] => 2,
        [b'0', ..] => 8,
        _ => 10,
    };
    (radix, value(integer, radix))
}

/// It skips all that is no digit. A condition that refused such text would hide a rule that is too wide.
fn value(text: &str, radix: u32) -> u128 {
    let digits = text.chars().filter_map(|c| c.to_digit(radix));
    digits.fold(0, |sum, digit| sum.saturating_mul(radix.into()).saturating_add(digit.into()))
}
