//! Characters that are out of place: between tokens, or forbidden even inside them.

use core::iter;

use nom::Input as _;

use crate::scan;
use crate::span::{bytes, window};
use crate::{CommonCause, Diagnostic, Language, Span};

/// Explains why no token starts at `input`. At the end of input it merely declines.
#[cold]
pub(crate) fn stray<L: Language, T, X>(input: &Span<'_, X>) -> Result<T, nom::Err<Diagnostic<L>>> {
    let Some(first) = input.chars().next() else {
        return Diagnostic::mismatch(input).decline();
    };
    let run = |belongs: fn(char) -> bool| input.find(|c| !belongs(c)).unwrap_or(input.len());
    let (cause, length) = if first.is_control() {
        (CommonCause::ControlCharacter(first), first.len_utf8())
    } else if is_unusual_space(first) {
        (CommonCause::UnusualSpace(first), run(is_unusual_space))
    } else if is_curly_quote(first) {
        (CommonCause::CurlyQuote(first), curly_quoted_length(first, input))
    } else if is_foreign_letter(first) {
        // A word in another script is one mistake, not one for each letter.
        (CommonCause::UnexpectedCharacter(first), run(is_foreign_letter))
    } else {
        (CommonCause::UnexpectedCharacter(first), first.len_utf8())
    };
    Diagnostic::at(cause, input, length).fail()
}

fn is_unusual_space(character: char) -> bool {
    let is_zero_width = matches!(character, '\u{200B}' | '\u{2060}');
    is_zero_width || (character.is_whitespace() && !character.is_control() && character != ' ')
}

pub(crate) fn is_curly_quote(character: char) -> bool {
    ('‘'..='‟').contains(&character)
}

fn is_foreign_letter(character: char) -> bool {
    !character.is_ascii() && character.is_alphabetic()
}

/// The length of the `“text”` or `‘c’` that `text` starts with. It ends with its line at the latest.
fn curly_quoted_length(opening: char, text: &str) -> usize {
    let family = if opening < '“' { '‘'..='‛' } else { '“'..='‟' };
    let mut is_escaped = false;
    for (at, character) in text.char_indices().skip(1) {
        match character {
            '\n' => return at,
            _ if family.contains(&character) && !is_escaped => return at + character.len_utf8(),
            _ => is_escaped = character == '\\' && !is_escaped,
        }
    }
    text.len()
}

/// Each character of `text` that `objection` has something against.
///
/// `suspect` picks out the first byte of any such character, so that the search runs at vector
/// speed; see [`scan::find`]. It must not pick a byte in the middle of a character.
#[inline]
pub(crate) fn objections<'a, L: Language>(
    mut text: Span<'a>,
    suspect: impl Fn(u8) -> bool + Clone,
    objection: impl Fn(char) -> Option<L::Cause> + Clone,
) -> impl Iterator<Item = Diagnostic<L>> + Clone {
    iter::from_fn(move || {
        loop {
            let at = text.take_from(scan::find(bytes(&text), &suspect)?);
            let character = at.chars().next()?;
            text = at.take_from(character.len_utf8());
            if let Some(cause) = objection(character) {
                return Some(Diagnostic::between(cause, &at, &text));
            }
        }
    })
}

/// Fails at the first `forbidden` byte of the lexeme that is the first `length` bytes of `input`.
#[inline(always)]
pub(crate) fn forbid<L: Language, X: Clone>(
    input: &Span<'_, X>,
    length: usize,
    forbidden: impl Fn(u8) -> bool + Copy,
    objection: fn(char) -> Option<L::Cause>,
) -> Result<(), nom::Err<Diagnostic<L>>> {
    // Reading past the lexeme lets a short one be tested as one whole block.
    let blocks = &bytes(input)[..length.next_multiple_of(scan::BLOCK).min(input.len())];
    if scan::find(blocks, forbidden).is_none_or(|at| at >= length) {
        return Ok(());
    }
    let first = objections(window(input, length), forbidden, objection).next();
    first.map_or(Ok(()), |fault| fault.resume_at(input.location_offset() + length).fail())
}
