//! Keywords, of which `__END__` takes the rest of the source.

use nom::Parser;
use nom::bytes::complete::tag;
use nom::combinator::{not, rest, verify};
use nom::sequence::preceded;

use super::name::name_text;
use crate::Span;
use crate::spvm::{Edition, Keyword, Parsed};

/// A whole word that the default edition reserves.
///
/// Where a keyword serves as a name, as after `->`, is for [`token`](crate::spvm::token) to say.
///
/// ```text
/// keyword = name_text   ; which is a KEYWORD
/// ```
///
/// ```
/// # use tokenom::{Span, spvm::{self, Keyword}};
/// assert_eq!(spvm::keyword(Span::new("class Foo")).unwrap().1, Keyword::Class);
/// assert!(spvm::keyword(Span::new("classy")).is_err());
/// ```
pub fn keyword<X: Clone>(input: Span<'_, X>) -> Parsed<'_, Keyword, X> {
    keyword_in(Edition::default())(input)
}

/// [`keyword`] for one edition.
///
/// ```
/// # use tokenom::{Span, spvm::{self, Edition}};
/// assert!(spvm::keyword_in(Edition::E2026)(Span::new("virtual")).is_ok());
/// assert!(spvm::keyword_in(Edition::E2025)(Span::new("virtual")).is_err());
/// ```
pub fn keyword_in<X: Clone>(edition: Edition) -> impl Fn(Span<'_, X>) -> Parsed<'_, Keyword, X> {
    move |input| {
        verify(name_text().map_opt(Keyword::from_spelling), |it| it.since() <= edition).parse(input)
    }
}

/// `true` or `false`.
///
/// ```text
/// boolean = name_text   ; which is "true" | "false"
/// ```
///
/// ```
/// # use tokenom::{Span, spvm};
/// assert_eq!(spvm::boolean(Span::new("false;")).unwrap().1, false);
/// ```
pub fn boolean<X: Clone>(input: Span<'_, X>) -> Parsed<'_, bool, X> {
    name_text().map_opt(|word| word.parse().ok()).parse(input)
}

/// `__END__` and the rest of the source. Returns what follows the keyword.
///
/// ```text
/// end_of_code = "__END__" (?! name_text) ANY*
/// ```
///
/// ```
/// # use tokenom::{Span, spvm};
/// assert_eq!(spvm::end_of_code(Span::new("__END__\nnotes")).unwrap().1, "\nnotes");
/// ```
pub fn end_of_code<X: Clone>(input: Span<'_, X>) -> Parsed<'_, &str, X> {
    preceded((tag("__END__"), not(name_text())), rest).map(Span::into_fragment).parse(input)
}
