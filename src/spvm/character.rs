//! Character literals.

use nom::Parser;
use nom::branch::alt;

use super::escape::byte_escape;
use super::{Cause, Diagnostic, Parsed};
use crate::Span;
use crate::form::{escape, quoted};
use crate::span::advance;

/// A character literal, whose value is a signed byte.
///
/// ```text
/// character = "'" (printable_ascii | simple_escape | octal_escape | hex_escape) "'"
/// ```
///
/// ```
/// # use tokenom::{Span, spvm};
/// assert_eq!(spvm::character(Span::new("'a'"))?.1, 97);
/// assert_eq!(spvm::character(Span::new(r"'\xFF'"))?.1, -1);
/// # Ok::<(), Box<dyn std::error::Error>>(())
/// ```
#[inline]
pub fn character<X: Clone>(input: Span<'_, X>) -> Parsed<'_, i8, X> {
    quoted::character(unit.map(u8::cast_signed), input)
}

#[inline]
fn unit(input: Span<'_>) -> Parsed<'_, u8> {
    match input.chars().next() {
        Some('\\') | None => alt((byte_escape, escape::unknown)).parse(input),
        Some(printable @ ' '..='~') => Ok((advance(&input, 1, 0), printable as u8)),
        Some(other) => {
            Diagnostic::at(Cause::UnprintableCharacter(other), &input, other.len_utf8()).fail()
        }
    }
}
