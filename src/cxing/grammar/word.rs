//! Identifiers, keywords and punctuation.

use nom::Parser;
use nom::combinator::verify;

use crate::cxing::{Keyword, Parsed, Punctuation};
use crate::{Span, form};

/// A word that is not reserved.
///
/// ```text
/// identifier = (letter | "_") word_character*   ; which is no KEYWORD
/// ```
///
/// ```
/// # use tokenom::{Span, cxing};
/// assert_eq!(cxing::identifier(Span::new("iffy(")).unwrap().1, "iffy");
/// assert!(cxing::identifier(Span::new("if(")).is_err());
/// ```
pub fn identifier<X: Clone>(input: Span<'_, X>) -> Parsed<'_, &str, X> {
    verify(form::identifier, |word: &str| Keyword::from_spelling(word).is_none()).parse(input)
}

/// A whole word that is reserved.
///
/// ```text
/// keyword = (letter | "_") word_character*   ; which is a KEYWORD
/// ```
///
/// ```
/// # use tokenom::{Span, cxing::{self, Keyword}};
/// assert_eq!(cxing::keyword(Span::new("_Fallback")).unwrap().1, Keyword::Fallback);
/// ```
pub fn keyword<X: Clone>(input: Span<'_, X>) -> Parsed<'_, Keyword, X> {
    form::identifier.map_opt(Keyword::from_spelling).parse(input)
}

/// The longest punctuation. It does not know that `.5` is a number or `//` a comment.
///
/// ```text
/// punctuation = PUNCTUATION
/// ```
///
/// ```
/// # use tokenom::{Span, cxing::{self, Punctuation}};
/// assert_eq!(cxing::punctuation(Span::new("====")).unwrap().1, Punctuation::EqEqEq);
/// ```
pub fn punctuation<X: Clone>(input: Span<'_, X>) -> Parsed<'_, Punctuation, X> {
    Punctuation::lexicon().longest().parse(input)
}
