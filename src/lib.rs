//! Exact, fast tokenizers for SPVM, CXING and Hikolang, built from small [`nom`] parsers.
//!
//! ```
//! use tokenom::spvm::{Keyword, Kind, Value};
//!
//! let tokens = tokenom::tokenize("my $x = 0xFF;")?;
//! assert_eq!(tokens[0].kind(), Kind::Keyword(Keyword::My));
//! assert_eq!(tokens[3].value(), Some(Value::Int(255)));
//! # Ok::<(), tokenom::Error>(())
//! ```
//!
//! Each language is a module with the same entry points; [`tokenize`] and [`Error`] are SPVM's.
//!
//! | To | Use |
//! |---|---|
//! | get the tokens, or the first error | [`spvm::tokenize`] |
//! | get every error and warning, trivia, or the expanded view | [`Lexer`] and [`View`] |
//! | lex again after an edit | [`Lexer::checkpoint`] and [`Lexer::resume`] |
//! | find lines and columns | [`LineIndex`] |
//! | parse the tokens with nom | [`Tokens`], [`expect`] and `parse_all` |
//! | reuse one form in your own parser | [`spvm::integer`] and its siblings, [`lift`], [`on_str`] |
//! | tokenize a language of your own | [`form`] and [`Language`] |
//!
//! # Parsers
//!
//! A parser *declines* (`nom::Err::Error`) text that is not its form, so `alt` tries the next one.
//! Once it has recognised its form, it *fails* (`nom::Err::Failure`) with the cause of any fault.
//! `grammar-notes.md` explains the notation of the grammar rules.
//!
//! # Features
//!
//! All are on by default. Without them the crate is `no_std`, needs `alloc`, and has SPVM.
//!
//! | Feature | Adds |
//! |---|---|
//! | `std` | `parse_all`, the choice of vector instructions at run time, and nom's `std` |
//! | `cxing` | the module `cxing` |
//! | `hikolang` | the module `hikolang`, with Unicode tables |
//! | `render` | the module `render`, which shows an error with its source line |
//! | `cli` | the `tokenom` command, and all of the above |

#![no_std]
#![cfg_attr(docsrs, feature(doc_cfg))]

extern crate alloc;
#[cfg(feature = "std")]
extern crate std;

#[cfg(feature = "cxing")]
pub mod cxing;
#[cfg(feature = "hikolang")]
pub mod hikolang;
pub mod spvm;

pub mod form;
#[cfg(feature = "render")]
pub mod render;

mod diagnostic;
#[cfg(not(tokenom_no_fast_path))]
mod fast;
mod hints;
mod lexer;
mod lifted;
mod macros;
mod parse;
mod text;

pub use crate::diagnostic::Diagnostic;
pub use crate::diagnostic::cause::CommonCause;
pub use crate::diagnostic::edit::Edit;
pub use crate::diagnostic::entry::{Catalogued, Entry, Severity};
pub use crate::lexer::checkpoint::Checkpoint;
pub use crate::lexer::findings::Findings;
pub use crate::lexer::language::Language;
pub use crate::lexer::lexeme::Lexeme;
pub use crate::lexer::rewrite::Rewrite;
pub use crate::lexer::token::Token;
pub use crate::lexer::{Event, Lexer, View};
pub use crate::parse::adapt::{lift, on_str};
pub use crate::parse::expect::{expect, expect_any};
pub use crate::parse::expected::Expected;
pub use crate::parse::nested::nested;
#[cfg(feature = "std")]
pub use crate::parse::passes::parse_all;
pub use crate::parse::syntax_error::SyntaxError;
pub use crate::parse::tokens::{TokenSlice, Tokens};
pub use crate::spvm::tokenize;
pub use crate::text::line_index::{ColumnUnit, LineIndex, Position};
pub use crate::text::quoted::Quoted;
pub use crate::text::radix::Radix;
pub use crate::text::{MAX_SOURCE_LEN, Span};

/// The error of [`tokenize`]: an SPVM [`Diagnostic`].
pub type Error = spvm::Diagnostic;

#[cfg(doctest)]
#[doc = include_str!("../README.md")]
struct Readme;

#[cfg(doctest)]
#[doc = include_str!("../docs/guide.md")]
struct Guide;

#[cfg(doctest)]
#[doc = include_str!("../docs/parsing.md")]
struct Parsing;
