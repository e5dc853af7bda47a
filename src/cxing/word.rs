//! Identifiers and keywords.

use nom::Parser;
use nom::combinator::{map_opt, verify};

use super::{Diagnostic, Parsed};
use crate::Span;

use crate::form::run_of;
use crate::form::vocabulary::vocabulary;
use crate::scan::WORD;
use crate::span::bytes;

vocabulary! {
    /// A reserved word.
    pub enum Keyword {
        True = "true",
        False = "false",
        Null = "null",
        Return = "return",
        Break = "break",
        Continue = "continue",
        And = "and",
        Or = "or",
        Fallback = "_Fallback",
        Then = "_Then",
        Decl = "decl",
        If = "if",
        Else = "else",
        Elif = "elif",
        While = "while",
        Do = "do",
        For = "for",
        Subr = "subr",
        Method = "method",
        This = "this",
        Include = "_Include",
        Load = "_Load",
        Extern = "extern",
        Const = "const",
    }
}

/// A word that is not reserved.
///
/// ```text
/// identifier = (letter | "_") word_character*     ; but no keyword
/// ```
///
/// ```
/// # use tokenom::{Span, cxing};
/// assert_eq!(cxing::identifier(Span::new("iffy("))?.1, "iffy");
/// assert!(cxing::identifier(Span::new("if(")).is_err());
/// # Ok::<(), Box<dyn std::error::Error>>(())
/// ```
pub fn identifier<X: Clone>(input: Span<'_, X>) -> Parsed<'_, &str, X> {
    verify(word, |word: &str| Keyword::from_spelling(word).is_none()).parse(input)
}

/// A whole word that is reserved.
///
/// ```
/// # use tokenom::{Span, cxing::{self, Keyword}};
/// assert_eq!(cxing::keyword(Span::new("_Fallback"))?.1, Keyword::Fallback);
/// # Ok::<(), Box<dyn std::error::Error>>(())
/// ```
pub fn keyword<X: Clone>(input: Span<'_, X>) -> Parsed<'_, Keyword, X> {
    map_opt(word, Keyword::from_spelling).parse(input)
}

#[inline(always)]
pub(super) fn word<X: Clone>(input: Span<'_, X>) -> Parsed<'_, &str, X> {
    match bytes(&input) {
        [b'0'..=b'9', ..] => Diagnostic::mismatch(&input).decline(),
        _ => run_of(&WORD, input),
    }
}
