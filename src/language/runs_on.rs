//! The warnings for a string or a comment that has lost its closer, and ends with the next one's.
//! The tokens are valid, but code has become text. Every language gets these from its constants.

use nom::Input as _;

use super::reader::Reader;
use crate::CommonCause::{CommentRunsOn, LostQuote};
use crate::{Diagnostic, Language, Lexeme};

/// For a valid `lexeme` that spans lines, and that `reader` has just read.
#[inline(never)]
pub(crate) fn runs_on<'a, L: Language>(
    lexeme: Lexeme<'a, L>,
    reader: &mut Reader<'a, L>,
) -> Option<Diagnostic<L>> {
    if lexeme.token.is_trivia() {
        return inner_comment(&lexeme, reader);
    }
    let warning = || Diagnostic::new(LostQuote, &lexeme.first_line());
    (is_string(&lexeme) && is_touched(&lexeme)).then(warning)
}

/// Whether `lexeme` ends as a string does that may span lines.
pub(crate) fn is_string<L: Language>(lexeme: &Lexeme<'_, L>) -> bool {
    !lexeme.token.is_trivia() && lexeme.token.text.ends_with(L::MULTILINE_QUOTES)
}

/// Whether `character` is likelier to start or end the text of a string than to stand beside one.
pub(crate) fn is_text(character: char) -> bool {
    character.is_alphanumeric() || matches!(character, '_' | '$' | '\\')
}

/// Whether such a character or a comment follows `string` without a space.
pub(crate) fn is_touched<L: Language>(string: &Lexeme<'_, L>) -> bool {
    let mut comments = L::LINE_COMMENTS.iter().chain(L::BLOCK_OPENINGS);
    let opens = |opening: &&str| !opening.starts_with('\n') && string.rest.starts_with(opening);
    string.rest.starts_with(is_text) || comments.any(opens)
}

/// The first opening on a later line of `comment` that stands where a comment would start.
fn inner_comment<'a, L: Language>(
    comment: &Lexeme<'a, L>,
    reader: &mut Reader<'a, L>,
) -> Option<Diagnostic<L>> {
    let text = comment.token.text;
    let opening = L::BLOCK_OPENINGS.iter().find(|opening| text.starts_with(**opening))?;
    let second_line = text.find('\n')?;
    let mut places = text.match_indices(opening).map(|(at, _)| at);
    let at = places.find(|&at| at > second_line && text[..at].ends_with(char::is_whitespace))?;
    let inner = comment.input.take_from(at);
    // In a language whose comments nest, the inner one has a closer of its own.
    let after_inner = reader.copy()?.on(inner).try_token();
    let nests = after_inner.is_ok_and(|(rest, _)| rest.len() > comment.rest.len());
    (!nests).then(|| Diagnostic::new(CommentRunsOn, &inner.take(opening.len())))
}
