//! The escapes of character literals and strings.

use nom::Parser;
use nom::branch::alt;
use nom::character::complete::satisfy;
use nom::combinator::{not, recognize};
use nom::sequence::{delimited, preceded};

use super::{Cause, Diagnostic, Edition, Parsed};
use crate::form::escape::{self, counted_digits, introduced};
use crate::form::symbol;
use crate::{Radix, Span};

/// A one-letter escape. Strings have `\$` besides.
///
/// ```text
/// simple_escape = "\" [atnfr"'\]
/// ```
///
/// ```
/// # use tokenom::{Span, spvm};
/// assert_eq!(spvm::simple_escape(Span::new(r"\n"))?.1, b'\n');
/// # Ok::<(), Box<dyn std::error::Error>>(())
/// ```
pub fn simple_escape<X: Clone>(input: Span<'_, X>) -> Parsed<'_, u8, X> {
    escape::simple(r#"atnfr"'\"#).parse(input)
}

/// A byte in octal, up to `\377`.
///
/// ```text
/// octal_escape = "\" digit(8){1,3} | "\o{" digit(8){1,3} "}"
/// ```
///
/// ```
/// # use tokenom::{Span, spvm};
/// assert_eq!(spvm::octal_escape(Span::new(r"\012"))?.1, 10);
/// assert_eq!(spvm::octal_escape(Span::new(r"\o{377}"))?.1, 255);
/// # Ok::<(), Box<dyn std::error::Error>>(())
/// ```
pub fn octal_escape<X: Clone>(input: Span<'_, X>) -> Parsed<'_, u8, X> {
    let braced = delimited(symbol("{"), counted_digits(Radix::Octal, 1, 3), symbol("}"));
    let expected = r"`\o{`, one to three octal digits and `}`";
    alt((escape::octal(), escape::byte(introduced(r"\o", expected, braced)))).parse(input)
}

/// A byte in hexadecimal.
///
/// ```text
/// hex_escape = "\x" digit(16){1,2} | "\x{" digit(16){1,2} "}"
/// ```
///
/// ```
/// # use tokenom::{Span, spvm};
/// assert_eq!(spvm::hex_escape(Span::new(r"\x{A}"))?.1, 10);
/// # Ok::<(), Box<dyn std::error::Error>>(())
/// ```
pub fn hex_escape<X: Clone>(input: Span<'_, X>) -> Parsed<'_, u8, X> {
    let digits = || counted_digits(Radix::Hexadecimal, 1, 2);
    let body = alt((delimited(symbol("{"), digits(), symbol("}")), digits()));
    let expected = r"`\x` and one or two hexadecimal digits, bare or in braces";
    escape::byte(introduced(r"\x", expected, body)).parse(input)
}

/// A Unicode scalar value, which a string holds as UTF-8.
///
/// ```text
/// unicode_escape = "\N{U+" digit(16)+ "}"
/// ```
///
/// ```
/// # use tokenom::{Span, spvm};
/// assert_eq!(spvm::unicode_escape(Span::new(r"\N{U+3042}"))?.1, 'あ');
/// # Ok::<(), Box<dyn std::error::Error>>(())
/// ```
pub fn unicode_escape<X: Clone>(input: Span<'_, X>) -> Parsed<'_, char, X> {
    let expected = r"`\N{U+`, hexadecimal digits and `}`";
    escape::scalar_value(introduced(r"\N{", expected, escape::code_point("U+"))).parse(input)
}

/// An escape of the default edition that keeps its backslash, for use in a regular expression.
///
/// ```
/// # use tokenom::{Span, spvm};
/// assert_eq!(spvm::raw_escape(Span::new(r"\d+"))?.1, r"\d");
/// # Ok::<(), Box<dyn std::error::Error>>(())
/// ```
pub fn raw_escape<X: Clone>(input: Span<'_, X>) -> Parsed<'_, &str, X> {
    raw_escape_in(Edition::default(), input)
}

pub(super) fn raw_escape_in<X: Clone>(edition: Edition, input: Span<'_, X>) -> Parsed<'_, &str, X> {
    const SINCE_2025: &str = "!#%&()*+,-./:;<=>?@[]^_`{|}~ABDGHKNPRSVWXZbdghkpsvwz";
    const SINCE_2026: &str = "CEQ89";
    let escaped = satisfy(|c| SINCE_2025.contains(c) || SINCE_2026.contains(c));
    let (rest, raw) =
        preceded(not(symbol(r"\N{")), recognize((symbol("\\"), escaped))).parse(input.clone())?;
    if edition < Edition::E2026 && raw.ends_with(|c| SINCE_2026.contains(c)) {
        return Diagnostic::between(Cause::EscapeNeedsEdition(Edition::E2026), &input, &rest)
            .fail();
    }
    Ok((rest, raw.into_fragment()))
}

/// An escape that stands for one byte.
pub(super) fn byte_escape<X: Clone>(input: Span<'_, X>) -> Parsed<'_, u8, X> {
    alt((simple_escape, octal_escape, hex_escape)).parse(input)
}
