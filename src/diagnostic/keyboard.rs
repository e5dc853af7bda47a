//! What editors and keyboards put in the place of ASCII, and how to take it back.

use nom::Input as _;

use super::Diagnostic;
use super::edit::Edit;
use crate::{Language, Span};

pub(crate) const SINGLE_CURLY: &str = "‘’‚‛";
pub(crate) const DOUBLE_CURLY: &str = "“”„‟";

/// The ASCII punctuation that `character` looks like, and a hint that says so.
pub(crate) fn lookalike(character: char) -> Option<(&'static str, &'static str)> {
    macro_rules! with_hints {
        ($($ascii:literal)*) => {
            [$(($ascii, concat!("it only looks like `", $ascii, "`; type the ASCII character"))),*]
        };
    }
    const PUNCTUATION: [(&str, &str); 32] = with_hints!(
        "!" "\"" "#" "$" "%" "&" "'" "(" ")" "*" "+" "," "-" "." "/" ":"
        ";" "<" "=" ">" "?" "@" "[" "\\" "]" "^" "_" "`" "{" "|" "}" "~"
    );
    const FULL_WIDTH_OFFSET: u32 = 0xFEE0;
    let ascii = match character {
        '\u{FF01}'..='\u{FF5E}' => char::from_u32(u32::from(character) - FULL_WIDTH_OFFSET)?,
        '\u{2010}'..='\u{2015}' | '\u{2212}' | '\u{FE58}' | '\u{FE63}' => '-',
        '\u{37E}' => ';',
        '\u{2044}' | '\u{2215}' => '/',
        '\u{2217}' => '*',
        '\u{2223}' => '|',
        '\u{2236}' => ':',
        _ => return None,
    };
    PUNCTUATION.into_iter().find(|(text, _)| text.starts_with(ascii))
}

impl<L: Language> Diagnostic<L> {
    /// Adds the fix for a run of special spaces.
    pub(crate) fn with_plain_spaces<X>(self, spaces: &Span<'_, X>) -> Self {
        let start = spaces.location_offset();
        let places = spaces.char_indices().map(|(at, it)| start + at..start + at + it.len_utf8());
        self.with_fix(places.map(|place| Edit::replace(place, " ")))
    }

    /// Adds the fix for the byte-order marks that `input` starts with.
    pub(crate) fn without_byte_order_marks<X>(self, input: &Span<'_, X>) -> Self {
        self.with_fix([Edit::delete(0..input.len() - input.trim_start_matches('\u{FEFF}').len())])
    }

    /// Adds the fix for the curly or full-width quote that `input` starts with, if it is plain
    /// where the literal ends: at the next such quote or a straight one, on the same line.
    pub(crate) fn with_straight_quotes<X: Clone>(self, input: &Span<'_, X>) -> Self {
        let Some((opening, family, straight)) = input.chars().next().and_then(|opening| {
            let families = [(DOUBLE_CURLY, "\""), ("＂", "\""), (SINGLE_CURLY, "'"), ("＇", "'")];
            let (family, straight) = families.into_iter().find(|it| it.0.contains(opening))?;
            Some((opening, family, straight))
        }) else {
            return self;
        };
        let inside = input.take_from(opening.len_utf8());
        let mut is_escaped = false;
        let mut line = inside.char_indices().take_while(|&(_, c)| c != '\n').filter(|&(_, c)| {
            let counts = !is_escaped;
            is_escaped = counts && c == '\\';
            counts && (family.contains(c) || straight.contains(c))
        });
        let Some((at, closing)) = line.next() else { return self };
        // In `“a "b" c”`, the straight quotes may be meant as text.
        if closing.is_ascii() && line.next().is_some() {
            return self;
        }
        let (start, at) = (input.location_offset(), inside.location_offset() + at);
        let quotes = [start..inside.location_offset(), at..at + closing.len_utf8()];
        self.with_fix(quotes.map(|quote| Edit::replace(quote, straight))).doubting_until(at + 1)
    }

    /// Adds the hint and the fix for the [`lookalike`] that `input` starts with, if it does.
    pub(crate) fn with_ascii<X: Clone>(self, input: &Span<'_, X>) -> Self {
        let Some((ascii, hint)) = input.chars().next().and_then(lookalike) else { return self };
        let (place, hinted) = (self.range(), self.with_hint(hint));
        match ascii {
            "\"" | "'" => hinted.with_straight_quotes(input),
            _ => hinted.with_fix([Edit::replace(place, ascii)]),
        }
    }
}
