//! Parsers that know no language, for a tokenizer of your own. Our three are built from them.
//!
//! | For | Use |
//! |---|---|
//! | numbers | [`digits`], [`required_digits`], [`decimal_float`], [`hex_float`], [`number_end`] |
//! | quoted text | [`quoted`], [`character`], [`simple_escape`], [`unicode_escape`] |
//! | comments | [`rest_of_line`], [`block_comment`], [`nested_comment`] |
//! | words and symbols | [`identifier`], [`keyword`], [`operator`] |
//! | errors with a cause | [`commit`], [`judge`], [`reject`], [`one_fault`] |
//!
//! Like nom's own parsers, they leave the error type to the caller: nom's default, the
//! [`Diagnostic`] of a [`Language`](crate::Language), or any other [`FormError`].
//!
//! ```
//! use nom::{IResult, Parser, bytes::complete::tag, sequence::preceded};
//! use tokenom::{Radix, Span, form};
//!
//! fn mode(input: Span<'_>) -> IResult<Span<'_>, u64> {
//!     let digits = preceded(tag("0o"), form::digits(Radix::Octal, "_"));
//!     digits.map_opt(form::Digits::to_u64).parse(input)
//! }
//! assert_eq!(mode(Span::new("0o7_55")).unwrap().1, 0o755);
//! ```

mod comment;
mod digits;
mod error;
mod escape;
mod float;
mod number_end;
mod quoted;
mod rounding;
mod stray;
mod word;

pub use self::comment::{block_comment, nested_comment, rest_of_line};
pub use self::digits::{Digits, digits};
pub use self::error::{FormError, commit, judge, one_fault, reject};
pub use self::escape::{simple_escape, unicode_escape, unknown_escape};
pub use self::float::{Real, decimal_float, hex_float};
pub use self::number_end::{number_end, required_digits};
pub use self::quoted::{character, quoted, quoted_faults};
pub use self::word::{identifier, keyword, operator};

pub(crate) use self::comment::byte_order_mark;
pub(crate) use self::digits::{Sign, counted_digits, padded_digits};
#[cfg(any(feature = "cxing", feature = "hikolang"))]
pub(crate) use self::error::enclosed;
pub(crate) use self::error::within;
pub(crate) use self::escape::{Fragment, code_point, decode, octal_escape};
pub(crate) use self::float::exponent;
#[cfg(feature = "cxing")]
pub(crate) use self::number_end::glued_text;
pub(crate) use self::quoted::{fragments, quoted_body};
pub(crate) use self::stray::{is_foreign_letter, is_unusual_space, objections, stray};
pub(crate) use self::word::{is_word_character, is_word_start, vocabulary};
#[cfg(feature = "hikolang")]
pub(crate) use self::{digits::sign, stray::is_curly_quote};

use crate::{Diagnostic, Span};

/// What a parser of the language `L` returns: the rest of the input and a `T`, or a [`Diagnostic`].
pub type Parsed<'a, L, T, X = ()> = nom::IResult<Span<'a, X>, T, Diagnostic<L>>;
