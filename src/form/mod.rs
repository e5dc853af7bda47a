//! Parsers that know no language, for a parser or a tokenizer of your own. Our three
//! languages use many of them.
//!
//! | For | Use |
//! |---|---|
//! | spaces and words | [`run`], [`identifier`], [`identifier_of`], [`joined_words`] |
//! | keywords and operators | [`Lexicon`], or for a short list [`keyword`] and [`operator`] |
//! | numbers, as the type that you name | [`integer`], [`decimal_integer`] and [`float`], in a format's [`Notation`] |
//! | the parts of an integer | [`sign`], [`digits`], [`padded_digits`], [`required_digits`], [`number_end`] |
//! | a float as written | [`real`], or [`exponent`] and [`Real::new`] |
//! | separators only between the digits of those | [`strict_separators`] |
//! | quoted text | [`Quotes`], [`quoted`], [`character`], and [`decode`] for the value |
//! | escapes | [`simple_escape`], [`octal_escape`], [`hex_escape`], [`unicode_escape`], [`utf16_escape`] |
//! | comments | [`rest_of_line`], [`block_comment`], [`nested_comment`] |
//! | errors with a cause | [`commit`], [`judge`], [`reject`], [`one_fault`], [`unclosed`], [`within`] |
//! | any of these over a plain `&str` | [`reuse`], [`Fault`] |
//!
//! Like nom's own parsers, they leave the error type to the caller: nom's default, [`Fault`],
//! the [`Diagnostic`] of a [`Language`](crate::Language), or any other [`FormError`].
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

mod character;
mod comment;
mod decode;
mod digits;
mod error;
mod escape;
mod fault;
mod float;
mod leaf;
mod lexicon;
mod notation;
mod number;
mod number_end;
mod objections;
mod quoted;
mod rounding;
pub(crate) mod word;

pub use self::character::character;
pub use self::comment::{block_comment, byte_order_mark, nested_comment, rest_of_line};
pub use self::decode::{Unescaped, decode, decode_text};
pub use self::digits::{Digits, Sign, counted_digits, digits, padded_digits, sign};
pub use self::error::{FormError, commit, judge, one_fault, reject, unclosed, within};
pub use self::escape::{
    hex_escape, octal_escape, simple_escape, unicode_escape, unknown_escape, utf16_escape,
};
pub use self::fault::{Fault, reuse};
pub use self::float::{Real, exponent, real};
pub use self::leaf::{identifier_of, run};
pub use self::lexicon::Lexicon;
pub use self::notation::Notation;
pub use self::number::{decimal_integer, float, integer};
pub use self::number_end::{glued_text, number_end, required_digits, strict_separators};
pub use self::objections::objections;
pub use self::quoted::{Quotes, quoted, quoted_faults};
pub(crate) use self::word::vocabulary;
pub use self::word::{
    identifier, is_word_character, is_word_start, joined_words, keyword, operator,
};
pub use crate::hints::stray::stray;
use crate::{Diagnostic, Span};

/// What a parser of the language `L` returns: the rest of the input and a `T`, or a [`Diagnostic`].
pub type Parsed<'a, L, T, X = ()> = nom::IResult<Span<'a, X>, T, Diagnostic<L>>;
