//! What editors and keyboards put in the place of ASCII, and how to take it back.

use nom::Input as _;

use crate::CommonCause::UnexpectedCharacter;
use crate::{Diagnostic, Edit, Language, Span};

pub(super) const SINGLE_CURLY: &str = "‘’‚‛";
pub(super) const DOUBLE_CURLY: &str = "“”„‟";
/// The curly quotes that never close a quotation, but for `“` and `‘` after a low one.
const OPENING_CURLY: &str = "“„‟‘‚‛";
/// Some programs show it as a minus, and others not at all.
pub(super) const SOFT_HYPHEN: char = '\u{AD}';
/// The dashes that editors make of `--`, as well as of `-`.
const LONG_DASHES: &str = "–—―﹘";

/// The ASCII punctuation that `character` looks like, and a hint that says so.
pub(super) fn lookalike(character: char) -> Option<(&'static str, &'static str)> {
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

/// Whether the text looks the same without `character`. A direction mark can reorder it.
pub(super) fn is_zero_width(character: char) -> bool {
    matches!(character, SOFT_HYPHEN | '\u{200B}'..='\u{200D}' | '\u{2060}' | '\u{FEFF}')
}

pub(super) fn is_unusual_space(character: char) -> bool {
    matches!(character, '\u{200B}' | '\u{2060}')
        || (character.is_whitespace() && !character.is_control() && character != ' ')
}

/// The two unusual spaces that are line breaks to their author.
pub(super) fn is_line_separator(character: char) -> bool {
    matches!(character, '\u{2028}' | '\u{2029}')
}

pub(crate) fn is_curly_quote(character: char) -> bool {
    ('‘'..='‟').contains(&character)
}

/// A letter beyond ASCII, or an accent that combines with the letter before it.
pub(crate) fn is_foreign_letter(character: char) -> bool {
    !character.is_ascii()
        && (character.is_alphabetic() || matches!(character, '\u{300}'..='\u{36F}'))
}

impl<L: Language> Diagnostic<L> {
    /// Whether it blames the first character of `text`, as a letter beyond ASCII that no token takes.
    pub(crate) fn is_about_foreign_letter(&self, text: &str) -> bool {
        text.starts_with(|c| is_foreign_letter(c) && *self.cause() == UnexpectedCharacter(c).into())
    }

    /// For a language whose names are ASCII: adds a hint that says so, if another letter is blamed.
    pub(crate) fn with_ascii_names(self, source: &str) -> Self {
        match self.is_about_foreign_letter(&source[self.range().start..]) {
            true => self.with_hint("names are made of ASCII letters, digits and `_`"),
            false => self,
        }
    }

    /// Adds the fix for special spaces and zero-width characters: the text that its author saw.
    pub(super) fn with_plain_spaces<X>(self, spaces: &Span<'_, X>) -> Self {
        let edits = spaces.char_indices().map(|(at, space)| {
            let start = spaces.location_offset() + at;
            let plain = if is_zero_width(space) { "" } else { " " };
            Edit::replace(start..start + space.len_utf8(), plain)
        });
        match spaces.starts_with(is_zero_width) {
            true => self.with_fix(edits).with_hint("it has no width; remove each one"),
            false => self.with_fix(edits),
        }
    }

    /// Adds the fix for a soft hyphen between two letters, where it cannot have passed for a minus.
    pub(super) fn without_soft_hyphen(self, source: &str) -> Self {
        let place = self.range();
        let is_in_word = *self.cause() == UnexpectedCharacter(SOFT_HYPHEN).into()
            && source[..place.start].ends_with(char::is_alphabetic)
            && source[place.end..].starts_with(char::is_alphabetic);
        if !is_in_word {
            return self;
        }
        self.with_fix([Edit::delete(place)]).with_hint("it is a soft hyphen; remove it")
    }

    /// Adds the fix for the byte-order marks that `input` starts with.
    pub(crate) fn without_byte_order_marks<X>(self, input: &Span<'_, X>) -> Self {
        self.with_fix([Edit::delete(0..input.len() - input.trim_start_matches('\u{FEFF}').len())])
    }

    /// Adds the fix for the curly or full-width quote that `input` starts with, if it is plain
    /// where the literal ends. If not, no later text is surely code.
    pub(crate) fn with_straight_quotes<X: Clone>(self, input: &Span<'_, X>) -> Self {
        let families = [(DOUBLE_CURLY, "\""), ("＂", "\""), (SINGLE_CURLY, "'"), ("＇", "'")];
        let pair = input.chars().next().and_then(|opening| {
            let (family, straight) = families.into_iter().find(|it| it.0.contains(opening))?;
            let inside = input.take_from(opening.len_utf8());
            let (at, closing) = closing_quote(&inside, opening, family, straight)?;
            let (start, at) = (inside.location_offset(), inside.location_offset() + at);
            Some(([input.location_offset()..start, at..at + closing.len_utf8()], straight))
        });
        match pair {
            Some((quotes, straight)) => self
                .withholding_fixes_until(quotes[1].end)
                .with_fix(quotes.map(|quote| Edit::replace(quote, straight))),
            None => self.withholding_fixes_until(usize::MAX),
        }
    }

    /// Adds the hint and any fix for the [`lookalike`] that `input` starts with, if it does.
    pub(super) fn with_ascii<X: Clone>(self, input: &Span<'_, X>) -> Self {
        let mut after = input.chars();
        let Some((character, (ascii, hint))) = after.next().and_then(|c| Some((c, lookalike(c)?)))
        else {
            return self;
        };
        let is_one_minus = after.as_str().starts_with('>');
        let place = self.range();
        match ascii {
            "\"" | "'" => self.with_hint(hint).with_straight_quotes(input),
            "-" if LONG_DASHES.contains(character) && !is_one_minus => {
                self.with_hint("it may stand for `-` or for `--`; type the one that is meant")
            }
            _ => self.with_hint(hint).with_fix([Edit::replace(place, ascii)]),
        }
    }

    /// Adds the fix for a long dash that has a space on both sides. Only the language can tell
    /// from the text before it and after it whether it `is_between_operands`, and so is no `--`.
    pub(crate) fn with_minus_for_dash(
        self,
        source: &str,
        is_between_operands: impl FnOnce(&str, &str) -> bool,
    ) -> Self {
        let (place, is_space) = (self.range(), |c: char| c.is_ascii_whitespace());
        let (before, after) = (&source[..place.start], &source[place.end..]);
        let is_dash = |c| LONG_DASHES.contains(c) && *self.cause() == UnexpectedCharacter(c).into();
        let dash = source[place.clone()].chars().next().filter(|&c| is_dash(c));
        let is_spaced = before.ends_with(is_space) && after.starts_with(is_space);
        match dash.and_then(lookalike) {
            Some((minus, hint)) if is_spaced && is_between_operands(before, after) => {
                self.with_hint(hint).with_fix([Edit::replace(place, minus)])
            }
            _ => self,
        }
    }
}

/// The next quote of the `family` or a `straight` one, on the same line, unless that is in doubt.
fn closing_quote(
    inside: &str,
    opening: char,
    family: &str,
    straight: &str,
) -> Option<(usize, char)> {
    // The search ends at any quote of the family, so that no text is searched twice.
    let mut is_escaped = false;
    let line = inside.char_indices().take_while(|&(_, c)| c != '\n');
    let mut quotes = line.filter_map(|(at, c)| {
        let was_escaped = is_escaped;
        is_escaped = !was_escaped && c == '\\';
        (family.contains(c) || (straight.contains(c) && !was_escaped)).then_some((
            at,
            c,
            was_escaped,
        ))
    });
    let (at, closing, is_escaped) = quotes.next()?;
    let is_in_doubt = match (opening, closing) {
        _ if is_escaped => true,
        // In `‘it’s’`, the first that could close is an apostrophe.
        _ if inside[at + closing.len_utf8()..].starts_with(char::is_alphabetic) => true,
        ('„', '“') | ('‚', '‘') => false,
        // In `“a "b" c”`, the straight quotes may be meant as text.
        _ if closing.is_ascii() => quotes.next().is_some(),
        _ => OPENING_CURLY.contains(closing),
    };
    (!is_in_doubt).then_some((at, closing))
}
