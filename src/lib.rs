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
//! | parse the tokens with nom | [`TokenSlice`] and [`expect`] |
//! | reuse one form in your own parser | [`spvm::integer`] and its siblings, and [`lift`] |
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
//! | `std` | the choice of vector instructions at run time, and nom's `std` |
//! | `cxing` | the module `cxing` |
//! | `hikolang` | the module `hikolang`, with Unicode tables |
//! | `cli` | the `tokenom` command, and all of the above |

#![no_std]

extern crate alloc;

#[cfg(feature = "cxing")]
pub mod cxing;
#[cfg(feature = "hikolang")]
pub mod hikolang;
pub mod spvm;

mod cause;
mod diagnostic;
mod findings;
mod form;
mod language;
mod lexer;
mod lift;
mod line_index;
mod scan;
mod source;
mod span;
mod syntax_error;
mod token;
mod token_slice;
mod tokenize;

pub use crate::cause::CommonCause;
pub use crate::diagnostic::{Diagnostic, Severity};
pub use crate::form::digits::Radix;
pub use crate::form::quoted::Quoted;
pub use crate::language::Language;
pub use crate::lexer::{Checkpoint, Event, Lexer, View};
pub use crate::lift::lift;
pub use crate::line_index::{ColumnUnit, LineIndex, Position};
pub use crate::source::MAX_SOURCE_LEN;
pub use crate::span::Span;
pub use crate::spvm::tokenize;
pub use crate::syntax_error::SyntaxError;
pub use crate::token::Token;
pub use crate::token_slice::{Expected, TokenSlice, expect, expect_any};

/// The error of [`tokenize`]: an SPVM [`Diagnostic`].
pub type Error = spvm::Diagnostic;

#[cfg(doctest)]
#[doc = include_str!("../README.md")]
struct Readme;

#[cfg(doctest)]
#[doc = include_str!("../docs/guide.md")]
struct Guide;
