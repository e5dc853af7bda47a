//! The word or number at which an error stands.

/// An error covers at most this many bytes of a word. That keeps a parser linear which misses at each
/// of its characters.
const LONGEST: usize = 256;

/// The word or number that `text` starts with, or else its first character. A number ends before
/// its unit, as in `1.5MB`.
pub(crate) fn first_word(text: &str) -> &str {
    let limit = (0..=LONGEST.min(text.len())).rfind(|&end| text.is_char_boundary(end));
    let text = &text[..limit.unwrap_or(0)];
    let unsigned = text.strip_prefix(['-', '+']).unwrap_or(text);
    let is_word = |c: char| c.is_alphanumeric() || c == '_';
    let rest = match unsigned.as_bytes() {
        [b'0', b'x' | b'X' | b'o' | b'O' | b'b' | b'B', digit, ..] if digit.is_ascii_hexdigit() => {
            unsigned.trim_start_matches(is_word)
        }
        [b'0'..=b'9', ..] | [b'.', b'0'..=b'9', ..] => after_decimal(unsigned),
        _ if text.starts_with(is_word) => text.trim_start_matches(is_word),
        _ => &text[text.chars().next().map_or(0, char::len_utf8)..],
    };
    &text[..text.len() - rest.len()]
}

/// Steps over digits, and over each dot, separator or start of an exponent that a digit follows.
fn after_decimal(mut text: &str) -> &str {
    loop {
        let joint = match text.as_bytes() {
            [b'0'..=b'9', ..] => 1,
            [b'.' | b'_' | b'e' | b'E', b'0'..=b'9', ..] => 2,
            [b'e' | b'E', b'+' | b'-', b'0'..=b'9', ..] => 3,
            _ => return text,
        };
        text = &text[joint..];
    }
}
