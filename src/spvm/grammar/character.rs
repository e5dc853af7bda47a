//! Character literals.

use nom::Parser;
use nom::branch::alt;
use nom::character::complete::{anychar, satisfy};

use super::escape::byte_escape;
use crate::Span;
use crate::form::{self, judge, unknown_escape};
use crate::spvm::{Cause, Parsed};

/// A character literal, whose value is a signed byte.
///
/// ```text
/// character = "'" ~ ((?! ['\]) [SP-~] | byte_escape) "'"
/// ```
///
/// ```
/// # use tokenom::{Span, spvm};
/// assert_eq!(spvm::character(Span::new("'a'")).unwrap().1, 97);
/// assert_eq!(spvm::character(Span::new(r"'\xFF'")).unwrap().1, -1);
/// ```
pub fn character<X: Clone>(input: Span<'_, X>) -> Parsed<'_, i8, X> {
    let printable = satisfy(|c| matches!(c, ' '..='~') && c != '\\').map(|ascii| ascii as u8);
    let unprintable = judge(anychar, |found| Err(Cause::UnprintableCharacter(found)));
    let unit = alt((printable, byte_escape, unknown_escape, unprintable));
    form::character(unit).map(u8::cast_signed).parse(input)
}
