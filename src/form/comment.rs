//! Comments in the style of C.

use super::symbol;
use crate::language::Parsed;
use crate::span::{bytes, split_lines};
use crate::{CommonCause, Diagnostic, Language, Span};

/// Returns the text between the delimiters. Comments do not nest.
///
/// ```text
/// block = "/*" (any text without "*/") "*/"
/// ```
pub(crate) fn block<L: Language, X: Clone>(input: Span<'_, X>) -> Parsed<'_, L, &str, X> {
    let (inside, opening) = symbol("/*")(input.clone())?;
    let text = bytes(&inside);
    match memchr::memchr_iter(b'/', text).find(|&slash| text[..slash].ends_with(b"*")) {
        Some(slash) => {
            let (rest, with_closing) = split_lines(&inside, slash + 1);
            Ok((rest, &with_closing[..slash - 1]))
        }
        None => Diagnostic::at(CommonCause::UnclosedComment, &input, opening.len())
            .resume_at(input.location_offset() + input.len())
            .fail(),
    }
}
