//! Identifiers, after Unicode's UAX #31.

use alloc::borrow::Cow;

use nom::Parser;
use unicode_id_start::{is_id_continue, is_id_start};
use unicode_normalization::{UnicodeNormalization, is_nfc};
use unicode_script::{Script, UnicodeScript};

use crate::Span;
use crate::form::{identifier_of, judge};
use crate::hikolang::{Cause, Parsed};

/// An identifier, in Normalization Form C.
///
/// Characters of the Common and Inherited scripts, such as `_` and digits, cut it into parts.
/// Each part must be in one script, and a recommended one.
///
/// ```text
/// identifier = (ID_Start | "_") ID_Continue*   ; with one recommended script in each part
/// ```
///
/// ```
/// # use tokenom::{Span, hikolang};
/// assert_eq!(hikolang::identifier(Span::new("cre\u{300}me_размер")).unwrap().1, "crème_размер");
/// assert!(hikolang::identifier(Span::new("sizeразмер")).is_err());
/// ```
pub fn identifier<X: Clone>(input: Span<'_, X>) -> Parsed<'_, Cow<'_, str>, X> {
    let word = identifier_of(|c| c == '_' || is_id_start(c), is_id_continue);
    let checked = |word| match str::is_ascii(word) {
        true => Ok(word.into()),
        false => one_script_in_each_part(normalized(word)),
    };
    judge(word, checked).parse(input)
}

pub(in crate::hikolang) fn normalized(text: &str) -> Cow<'_, str> {
    if text.is_ascii() || is_nfc(text) { text.into() } else { text.nfc().collect() }
}

fn one_script_in_each_part(word: Cow<'_, str>) -> Result<Cow<'_, str>, Cause> {
    let mut script_of_part = None;
    for character in word.chars() {
        script_of_part = match (script_of_part, character.script()) {
            (_, Script::Common | Script::Inherited) => None,
            (_, script) if !script.is_recommended() => {
                return Err(Cause::UnrecommendedScript { script: script.full_name(), character });
            }
            (Some(first), second) if first != second => {
                let (first, second) = (Script::full_name(first), second.full_name());
                return Err(Cause::MixedScripts { first, second, character });
            }
            (_, script) => Some(script),
        };
    }
    Ok(word)
}
