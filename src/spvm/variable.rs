//! Variables.

use core::fmt;

use super::name::{Word, unqualified};
use super::{Cause, Diagnostic, Edition, Parsed};
use crate::Span;
use crate::span::{advance, bytes};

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

/// Any variable of the default edition.
///
/// ```text
/// variable = "$@" | "${@}" | "$^MONITOR" | variable_name
/// ```
///
/// ```
/// # use tokenom::{Span, spvm::{self, Variable}};
/// assert_eq!(spvm::variable(Span::new("${@}"))?.1, Variable::Exception);
/// # Ok::<(), Box<dyn std::error::Error>>(())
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
#[inline(always)]
pub fn variable_in<X: Clone>(
    edition: Edition,
) -> impl Fn(Span<'_, X>) -> Parsed<'_, Variable<'_>, X> {
    #[inline(always)]
    move |input| match bytes(&input) {
        [b'$', b'@', ..] => Ok((advance(&input, 2, 0), Variable::Exception)),
        [b'$', b'{', b'@', b'}', ..] => Ok((advance(&input, 4, 0), Variable::Exception)),
        [b'$', b'^', ..] if edition >= Edition::E2026 && input.starts_with("$^MONITOR") => {
            Ok((advance(&input, 9, 0), Variable::Monitor))
        }
        _ => variable_name(input).map(|(rest, name)| (rest, Variable::Named(name))),
    }
}

/// A named variable. Returns the name without `$` and braces.
///
/// ```text
/// variable_name = "$" symbol_name | "${" symbol_name "}"
/// ```
///
/// ```
/// # use tokenom::{Span, spvm};
/// assert_eq!(spvm::variable_name(Span::new("${Foo::name}"))?.1, "Foo::name");
/// # Ok::<(), Box<dyn std::error::Error>>(())
/// ```
#[inline(always)]
pub fn variable_name<X: Clone>(input: Span<'_, X>) -> Parsed<'_, &str, X> {
    let (rest, word) = match bytes(&input) {
        [b'$', b'{', ..] => match Word::measure(&advance(&input, 2, 0)) {
            (rest, word) if rest.starts_with('}') && !word.text.is_empty() => {
                (advance(&rest, 1, 0), word)
            }
            (rest, _) => {
                return Diagnostic::between(Cause::MalformedBracedVariable, &input, &rest).fail();
            }
        },
        [b'$', ..] => Word::measure(&advance(&input, 1, 0)),
        _ => return Diagnostic::mismatch(&input).decline(),
    };
    match word.fault() {
        Some(cause) => Diagnostic::between(cause, &input, &rest).fail(),
        None if word.text.is_empty() => Diagnostic::mismatch(&input).decline(),
        None => Ok((rest, word.text)),
    }
}

/// The name of a class variable, which may be any [`variable_name`].
///
/// ```
/// # use tokenom::{Span, spvm};
/// assert_eq!(spvm::class_variable_name(Span::new("$Foo::COUNT"))?.1, "Foo::COUNT");
/// # Ok::<(), Box<dyn std::error::Error>>(())
/// ```
pub fn class_variable_name<X: Clone>(input: Span<'_, X>) -> Parsed<'_, &str, X> {
    variable_name(input)
}

/// A [`variable_name`] without `::`.
///
/// ```
/// # use tokenom::{Span, spvm};
/// assert_eq!(spvm::local_variable_name(Span::new("$count"))?.1, "count");
/// assert!(spvm::local_variable_name(Span::new("$Foo::count")).is_err());
/// # Ok::<(), Box<dyn std::error::Error>>(())
/// ```
pub fn local_variable_name<X: Clone>(input: Span<'_, X>) -> Parsed<'_, &str, X> {
    unqualified(variable_name, input)
}
