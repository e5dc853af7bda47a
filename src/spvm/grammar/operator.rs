//! Operators and punctuation.

use nom::Parser;
use nom::character::complete::{char, satisfy};
use nom::combinator::{peek, value};

use crate::Span;
use crate::form::is_word_start;
use crate::spvm::{Edition, Operator, Parsed};

/// The longest operator of the default edition.
///
/// It does not know that `-1` is a number or `$x` a variable: try those forms first.
///
/// ```text
/// operator = OPERATOR
/// ```
///
/// ```
/// # use tokenom::{Span, spvm::{self, Operator}};
/// assert_eq!(spvm::operator(Span::new("<=>1")).unwrap().1, Operator::LtEqGt);
/// ```
pub fn operator<X: Clone>(input: Span<'_, X>) -> Parsed<'_, Operator, X> {
    operator_in(Edition::default())(input)
}

/// [`operator`] for one edition.
///
/// ```
/// # use tokenom::{Span, spvm::{self, Edition, Operator}};
/// assert_eq!(spvm::operator_in(Edition::E2025)(Span::new("//")).unwrap().1, Operator::Slash);
/// ```
pub fn operator_in<X: Clone>(edition: Edition) -> impl Fn(Span<'_, X>) -> Parsed<'_, Operator, X> {
    move |input| Operator::of(edition).longest().parse(input)
}

/// The `&` that stands for the current class, as in `&helper()`.
///
/// ```text
/// current_class = "&" (?= letter | "_")
/// ```
///
/// ```
/// # use tokenom::{Span, spvm};
/// assert_eq!(*spvm::current_class(Span::new("&sum(1)")).unwrap().0.fragment(), "sum(1)");
/// assert!(spvm::current_class(Span::new("& $mask")).is_err());
/// ```
pub fn current_class<X: Clone>(input: Span<'_, X>) -> Parsed<'_, (), X> {
    value((), (char('&'), peek(satisfy(is_word_start)))).parse(input)
}
