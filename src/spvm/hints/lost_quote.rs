//! A lost quote that causes no error, since a `#` in a later string hides the odd one.

use crate::spvm::previous::tokens_from;
use crate::spvm::{Cause, Diagnostic, Kind, Lexeme, Operator};

/// The warning for a string that spans lines, if SPVM's grammar never has the next token after one.
pub(in crate::spvm) fn lost_quote(string: &Lexeme<'_>) -> Option<Diagnostic> {
    use Kind::{Character, Double, Float, HereDocument, Int, Key, Long, Name, String, Variable};
    let next =
        (string.spans_lines() && !string.is_broken).then(|| tokens_from(string.rest).next())??;
    let is_misplaced = match next.kind {
        Int | Long | Float | Double => !next.text.starts_with('-'),
        Name | Key | Variable | Character | String | HereDocument => true,
        kind => kind == Kind::Operator(Operator::Backslash),
    };
    is_misplaced.then(|| Diagnostic::new(Cause::LostQuote, &string.first_line()))
}
