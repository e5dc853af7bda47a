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
    let hex = |digits: &str| u32::from_str_radix(digits.trim_end_matches('}'), 16).ok();
    match condition {
        "at the start of the source" => before.is_empty(),
        "in column 1" => before.is_empty() || before.ends_with('\n'),
        "first in the source, or after the shebang" => matches!(before, "" | "#!\n"),
        "not empty" => !text.is_empty(),
        "with each part starting in uppercase" => {
            text.split("::").all(|part| part.starts_with(char::is_uppercase))
        }
        "with each separator between two digits" => text.match_indices('_').all(|(at, _)| {
            text[..at].ends_with(char::is_numeric) && text[at + 1..].starts_with(char::is_numeric)
        }),
        "from 1 to 2147483647" => text.parse::<i32>().is_ok_and(|number| number > 0),
        "up to 377" => u8::from_str_radix(text.trim_matches(['\\', 'o', '{', '}']), 8).is_ok(),
        "a scalar value" => {
            text.rsplit(['+', '{', 'u']).next().and_then(hex).and_then(char::from_u32).is_some()
        }
        "a high surrogate, then a low one" => {
            matches!(
                (hex(&text[2..6]), hex(&text[8..])),
                (Some(0xD800..0xDC00), Some(0xDC00..0xE000))
            )
        }
        "in the range of an int or a long" => {
            let bits = if text.ends_with(['l', 'L']) { 64 } else { 32 };
            magnitude(text).is_some_and(|(radix, number)| match radix {
                10 => number < (1 << (bits - 1)) + u128::from(text.starts_with('-')),
                _ => number < 1 << bits,
            })
        }
        "in the range of a long or a ulong" => {
            let bits = if text.ends_with(['u', 'U']) { 64 } else { 63 };
            magnitude(text).is_some_and(|(_, number)| number < 1 << bits)
        }
        "in the range of a ulong" => magnitude(text).is_some_and(|(_, number)| number < 1 << 64),
        ONE_SCRIPT | CHARACTER_NAME => true,
        unknown => panic!("no test knows the condition {unknown:?}"),
    }
}

/// The radix and the digits' value of an integer in which a leading zero means octal.
fn magnitude(integer: &str) -> Option<(u32, u128)> {
    let plain = integer.to_lowercase().replace(['-', '_', 'l', 'u'], "");
    let prefixes = [("0x", 16), ("0b", 2), ("0o", 8), ("0", 8), ("", 10)];
    let (prefix, radix) = prefixes.into_iter().find(|(prefix, _)| plain.starts_with(prefix))?;
    Some((radix, u128::from_str_radix(&format!("0{}", &plain[prefix.len()..]), radix).ok()?))
}
