//! Exact, fast tokenizers built from small [`nom`] parsers. The main one is for SPVM, a statically
//! typed language that looks like Perl. CXING and Hikolang are built from the same parts.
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
//! An error has a place and a cause. With the feature `render`, it can show its source line:
//!
//! ```
//! # #[cfg(feature = "render")] {
//! let source = "my $mode = 0x;";
//! let error = tokenom::tokenize(source).unwrap_err();
//! assert_eq!(error.render(&tokenom::render::Source::new("A.spvm", source)).to_string(), "\
//! error[missing-digits]: this hexadecimal number has no digits
//!  --> A.spvm:1:12
//!   |
//! 1 | my $mode = 0x;
//!   |            ^^");
//! # }
//! ```
//!
//! # Where to start
//!
//! | You want to | Read |
//! |---|---|
//! | tokenize some source | The names below |
//! | borrow single parsers for your own | [Reusing single parsers](docs::reuse) |
//! | build a parser on our tokens | [Parsing tokens](docs::parsing) |
//! | tokenize another language with our parts | [A language of your own](docs::own_language) |
//! | learn how a tokenizer is written in nom | The [tutorial](docs::tutorial), then [How tokenom works](docs::guide) |
//!
//! # The names that a caller needs
//!
//! Each language is a module with the same entry points. [`tokenize`] and [`Error`] are SPVM's.
//!
//! | To | Use |
//! |---|---|
//! | get the tokens, or the first error | [`tokenize`], [`Error`] |
//! | look at a token | [`Token`], [`spvm::Kind`], [`spvm::Value`] |
//! | get every error and warning | [`Lexer`], [`Event`], [`Diagnostic`], [`Severity`] |
//! | keep trivia, or expand strings | [`View`] |
//! | find lines and columns | [`LineIndex`] |
//! | read an older SPVM | [`spvm::Edition`] |
//!
//! The other names are for the authors of parsers and languages.
//!
//! | To | Use |
//! |---|---|
//! | parse the tokens with nom | [`Tokens`], [`expect`], `parse_all`, `furthest`, `recover`, [`nested`], [`SyntaxError`] |
//! | reuse one form in your own parser | [`form::reuse`], [`form::Fault`], [`Span`], [`lift`], [`Reason`] |
//! | define a language | [`Language`], [`form`], [`Lexeme`], [`Findings`], [`Rewrite`] |
//! | give it causes of error | [`CommonCause`], [`Catalogued`], [`Entry`], [`Edit`] |
//!
//! # Parsers
//!
//! A parser *declines* (`nom::Err::Error`) text that is not its form, so `alt` tries the next one.
//! Once it has recognised its form, it *fails* (`nom::Err::Failure`) with the cause of any fault.
//! The [grammar notes](docs::grammar_notes) explain the notation of the rules, and list every code.
//!
//! # Features
//!
//! All are on by default. Without them the crate is `no_std`, needs `alloc`, and has SPVM.
//!
//! | Feature | Adds |
//! |---|---|
//! | `std` | `parse_all`, `furthest`, `recover`, the choice of vector instructions at run time, and nom's `std` |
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
mod interop;
mod language;
mod lexer;
mod macros;
mod parse;
mod text;

pub use crate::diagnostic::Diagnostic;
pub use crate::diagnostic::cause::CommonCause;
pub use crate::diagnostic::edit::Edit;
pub use crate::diagnostic::entry::{Catalogued, Entry, Severity};
pub use crate::interop::lift::lift;
pub use crate::interop::reason::Reason;
pub use crate::language::Language;
pub use crate::language::findings::Findings;
pub use crate::language::lexeme::Lexeme;
pub use crate::language::rewrite::Rewrite;
pub use crate::language::token::Token;
pub use crate::lexer::{Event, Lexer, View};
pub use crate::parse::expect::{expect, expect_any};
pub use crate::parse::expected::Expected;
#[cfg(feature = "std")]
pub use crate::parse::furthest::{furthest, parse_all};
pub use crate::parse::nested::nested;
#[cfg(feature = "std")]
pub use crate::parse::recover::recover;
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

/// The manual. This module exists only in the documentation.
// A page's links name other files. A link's first definition wins, so these lead to the modules.
#[cfg(any(doc, doctest))]
pub mod docs {
    /// [guide]: crate::docs::guide
    #[doc = include_str!("../docs/tutorial.md")]
    pub mod tutorial {}

    /// [tutorial]: crate::docs::tutorial
    /// [own-language]: crate::docs::own_language
    #[doc = include_str!("../docs/guide.md")]
    pub mod guide {}

    #[doc = include_str!("../docs/reuse.md")]
    pub mod reuse {}

    /// [tutorial]: crate::docs::tutorial
    #[doc = include_str!("../docs/parsing.md")]
    pub mod parsing {}

    /// [tutorial]: crate::docs::tutorial
    /// [parsing]: crate::docs::parsing
    /// [reuse]: crate::docs::reuse
    #[doc = include_str!("../docs/own-language.md")]
    pub mod own_language {}

    #[doc = include_str!("../grammar-notes.md")]
    pub mod grammar_notes {}
}
