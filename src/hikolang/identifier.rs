//! Identifiers, after Unicode's UAX #31.

use alloc::borrow::Cow;

use nom::Parser;
use unicode_id_start::{is_id_continue, is_id_start};
use unicode_normalization::{UnicodeNormalization, is_nfc};
use unicode_script::{Script, UnicodeScript};

use super::{Cause, Diagnostic, Parsed};
use crate::Span;
use crate::scan::WORD;
use crate::span::{bytes, split};

/// An identifier, in Normalization Form C.
///
/// Characters of the Common and Inherited scripts, such as `_` and digits, cut it into parts.
/// Each part must be in one script, and a recommended one.
///
/// ```text
/// identifier = (ID_Start | "_") ID_Continue*
/// ```
///
/// ```
/// # use tokenom::{Span, hikolang};
/// assert_eq!(hikolang::identifier(Span::new("cre\u{300}me_размер"))?.1, "crème_размер");
/// assert!(hikolang::identifier(Span::new("sizeразмер")).is_err());
/// # Ok::<(), Box<dyn std::error::Error>>(())
/// ```
pub fn identifier<X: Clone>(input: Span<'_, X>) -> Parsed<'_, Cow<'_, str>, X> {
    as_written.map(normalized).parse(input)
}

pub(super) fn as_written<X: Clone>(input: Span<'_, X>) -> Parsed<'_, &str, X> {
    if !input.starts_with(|first| first == '_' || is_id_start(first)) {
        return Diagnostic::mismatch(&input).decline();
    }
    if let Some(found) = ascii(&input) {
        return Ok(found);
    }
    let length = input.len() - input.trim_start_matches(is_id_continue).len();
    match script_fault(input[..length].nfc()) {
        None => Ok(split(&input, length)),
        Some(cause) => Diagnostic::at(cause, &input, length).fail(),
    }
}

/// Word characters that nothing but ASCII follows. They are Latin or Common, and in NFC.
#[inline(always)]
pub(super) fn ascii<'a, X: Clone>(input: &Span<'a, X>) -> Option<(Span<'a, X>, &'a str)> {
    let length = WORD.run(bytes(input));
    bytes(input).get(length).is_none_or(u8::is_ascii).then(|| split(input, length))
}

fn script_fault(characters: impl Iterator<Item = char>) -> Option<Cause> {
    let mut script_of_part = None;
    for character in characters {
        match (script_of_part, character.script()) {
            (_, Script::Common | Script::Inherited) => script_of_part = None,
            (_, script) if !script.is_recommended() => {
                return Some(Cause::UnrecommendedScript { script: script.full_name(), character });
            }
            (Some(first), second) if first != second => {
                let (first, second) = (Script::full_name(first), second.full_name());
                return Some(Cause::MixedScripts { first, second, character });
            }
            (_, script) => script_of_part = Some(script),
        }
    }
    None
}

pub(super) fn normalized(text: &str) -> Cow<'_, str> {
    if text.is_ascii() || is_nfc(text) { text.into() } else { text.nfc().collect() }
}
