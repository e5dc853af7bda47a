//! Variables.

use core::fmt;

use nom::Parser;
use nom::branch::alt;
// These are nom's streaming parsers, so a body that uses them ends in `.parse_complete`.
use nom::bytes::tag;
use nom::character::char;
use nom::combinator::{value, verify};
use nom::sequence::{preceded, terminated};

use super::name::{name_text, verify_or, well_formed};
use crate::Span;
use crate::form::{commit, judge};
use crate::spvm::{Cause, Edition, Parsed};

/// Any variable of the default edition.
///
/// ```text
/// variable = bare_name | exception_variable | monitor | braced_name
/// monitor  = "$^MONITOR"   ; since edition 2026
/// ```
///
/// ```
/// # use tokenom::{Span, spvm::{self, Variable}};
/// assert_eq!(spvm::variable(Span::new("${@}")).unwrap().1, Variable::Exception);
/// ```
pub fn variable<X: Clone>(input: Span<'_, X>) -> Parsed<'_, Variable<'_>, X> {
    variable_in(Edition::default())(input)
}

/// [`variable`] for one edition.
///
/// ```
/// # use tokenom::{Span, spvm::{self, Edition}};
/// assert!(spvm::variable_in(Edition::E2025)(Span::new("$^MONITOR")).is_err());
/// ```
pub fn variable_in<X: Clone>(
    edition: Edition,
) -> impl Fn(Span<'_, X>) -> Parsed<'_, Variable<'_>, X> {
    move |input| {
        let monitor = verify(tag("$^MONITOR"), |_| edition >= Edition::E2026);
        alt((
            bare_name.map(Variable::Named),
            value(Variable::Exception, exception_variable),
            value(Variable::Monitor, monitor),
            braced_name.map(Variable::Named),
        ))
        .parse_complete(input)
    }
}

/// ```text
/// exception_variable = "$@" | "${@}"
/// ```
pub(super) fn exception_variable<X: Clone>(input: Span<'_, X>) -> Parsed<'_, Span<'_, X>, X> {
    alt((tag("$@"), tag("${@}"))).parse_complete(input)
}

/// A named variable. Returns the name without `$` and braces.
///
/// ```text
/// variable_name = bare_name | braced_name
/// ```
///
/// ```
/// # use tokenom::{Span, spvm};
/// assert_eq!(spvm::variable_name(Span::new("${Foo::name}")).unwrap().1, "Foo::name");
/// ```
pub fn variable_name<X: Clone>(input: Span<'_, X>) -> Parsed<'_, &str, X> {
    alt((bare_name, braced_name)).parse(input)
}

/// It judges the name together with its `$`, so that a fault covers both.
///
/// ```text
/// bare_name = "$" (?= name_text) ~ symbol_name
/// ```
pub(super) fn bare_name<X: Clone>(input: Span<'_, X>) -> Parsed<'_, &str, X> {
    judge(preceded(char('$'), name_text()), well_formed).parse_complete(input)
}

/// ```text
/// braced_name = "${" ~ symbol_name "}"
/// ```
pub(super) fn braced_name<X: Clone>(input: Span<'_, X>) -> Parsed<'_, &str, X> {
    let name =
        commit(tag("${"), Cause::MalformedBracedVariable, terminated(name_text(), char('}')));
    judge(name, well_formed).parse_complete(input)
}

/// The name of a class variable, which may be any [`variable_name`].
///
/// ```text
/// class_variable_name = variable_name
/// ```
///
/// ```
/// # use tokenom::{Span, spvm};
/// assert_eq!(spvm::class_variable_name(Span::new("$Foo::COUNT")).unwrap().1, "Foo::COUNT");
/// ```
pub fn class_variable_name<X: Clone>(input: Span<'_, X>) -> Parsed<'_, &str, X> {
    variable_name(input)
}

/// A [`variable_name`] without `::`.
///
/// ```text
/// local_variable_name = variable_name   ; without "::"
/// ```
///
/// ```
/// # use tokenom::{Span, spvm};
/// assert_eq!(spvm::local_variable_name(Span::new("$count")).unwrap().1, "count");
/// assert!(spvm::local_variable_name(Span::new("$Foo::count")).is_err());
/// ```
pub fn local_variable_name<X: Clone>(input: Span<'_, X>) -> Parsed<'_, &str, X> {
    verify_or(Cause::QualifiedName, variable_name, |name| !name.contains("::")).parse(input)
}

/// A variable. It displays with `$` and without braces.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum Variable<'a> {
    /// `$name` or `${name}`; the field is the bare name.
    Named(&'a str),
    /// `$@` or `${@}`
    Exception,
    /// `$^MONITOR`, since edition 2026
    Monitor,
}

impl fmt::Display for Variable<'_> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Self::Named(name) => write!(f, "${name}"),
            Self::Exception => f.write_str("$@"),
            Self::Monitor => f.write_str("$^MONITOR"),
        }
    }
}
