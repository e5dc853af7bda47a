//! What a language gives to the lexer.

use core::error::Error;
use core::fmt::{Debug, Display};
use core::hash::Hash;
use core::ops::Range;

use super::findings::Findings;
use super::lexeme::Lexeme;
use super::rewrite::Rewrite;
use crate::form::Parsed;
use crate::{Catalogued, CommonCause, Diagnostic, Span, Token};

/// A language: its kinds of token, its causes of error, and its `token` parser.
///
/// Implement it, and a [`Lexer`](crate::Lexer) runs your parser with recovery, diagnostics and
/// checkpoints. `examples/tiny.rs` does that for a language with the look of C.
///
/// ```
/// use nom::character::complete::{alpha1, multispace1};
/// use nom::{Parser, branch::alt, combinator::value};
/// use tokenom::{CommonCause, Language, Lexer, Span, form::Parsed};
///
/// #[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
/// struct Words;
///
/// impl Language for Words {
///     type Kind = &'static str;
///     type Cause = CommonCause;
///     type Context = ();
///     type State = ();
///     const ERROR: &str = "error";
///
///     fn token(input: Span<'_>) -> Parsed<'_, Self, Self::Kind> {
///         alt((value("word", alpha1), value("space", multispace1))).parse(input)
///     }
///
///     fn is_trivia(kind: Self::Kind) -> bool {
///         kind == "space"
///     }
/// }
///
/// let kinds: Vec<_> = Lexer::<Words>::new("to be?").tokens().map(|it| it.kind()).collect();
/// assert_eq!(kinds, ["word", "word", "error"]);
/// ```
///
/// As a bound, it lets you write code for every language:
///
/// ```
/// use tokenom::{Language, Lexer, spvm::Spvm};
///
/// fn count_tokens<L: Language>(source: &str) -> usize {
///     Lexer::<L>::new(source).tokens().count()
/// }
/// assert_eq!(count_tokens::<Spvm>("my $x;"), 3);
/// ```
pub trait Language: Copy + Debug + Eq + Hash + Send + Sync + 'static {
    /// What a token can be.
    type Kind: Copy + Display + Debug + Eq + Hash + Send + Sync + 'static;
    /// What a diagnostic can be about.
    type Cause: Error + Catalogued + From<CommonCause> + Clone + Eq + Hash + Send + Sync + 'static;
    /// What [`token`](Self::token) remembers from one token to the next, in the span's `extra`.
    type Context: Copy + Default + Debug + Eq + Hash + Send + Sync + 'static;
    /// What [`review`](Self::review) remembers, such as the open brackets.
    type State: Clone + Default + Debug + Eq + Hash + Send + Sync + 'static;

    /// The kind of a token that covers a fault.
    const ERROR: Self::Kind;

    /// The quotes of the strings that may span lines.
    ///
    /// After an error, the lexer looks among these for the one that has
    /// [lost a quote](Diagnostic::lost_quote). An empty list turns that search off.
    const MULTILINE_QUOTES: &'static [char] = &['"', '\''];

    /// Reads one lexeme, trivia included, and says what it is.
    ///
    /// After an error the lexer skips the broken lexeme, and at least one character. To succeed
    /// without consuming anything is an error too.
    fn token(input: Span<'_, Self::Context>) -> Parsed<'_, Self, Self::Kind, Self::Context>;

    /// Whether a parser would skip such a token.
    fn is_trivia(kind: Self::Kind) -> bool;

    /// The one way to write a kind of token, if there is only one. Syntax errors show it.
    fn spelling(_kind: Self::Kind) -> Option<&'static str> {
        None
    }

    /// Whether the token is the word or symbol `text`, as opposed to a literal that holds it.
    fn is_spelled(token: &Token<'_, Self>, text: &str) -> bool {
        token.text() == text
    }

    /// Adds the warnings of a lexeme, and any errors after its first.
    #[inline]
    fn review<'a>(
        _state: &mut Self::State,
        _lexeme: &Lexeme<'a, Self>,
        _findings: &mut Findings<'a, Self>,
    ) {
    }

    /// The first sign that text is read as code but was not meant so, and a clause that names it.
    ///
    /// The lexer asks once, before it gives out a fix. If there is a sign, it gives out none.
    fn not_code<'a>(
        _lexemes: impl Iterator<Item = Lexeme<'a, Self>>,
    ) -> Option<(Range<usize>, &'static str)> {
        None
    }

    // The rest serves our own languages, and is no part of the interface.

    /// A fast path past all of the above, for a token that draws no diagnostic and no rewrite.
    #[doc(hidden)]
    #[inline]
    fn shortcut<'a>(
        _state: &mut Self::State,
        _input: Span<'a, Self::Context>,
    ) -> Option<(Span<'a, Self::Context>, Token<'a, Self>)> {
        None
    }

    /// Adds to a diagnostic about `token`, just before the reader gets it.
    #[doc(hidden)]
    fn remark(
        _state: &mut Self::State,
        _source: &str,
        _token: &Token<'_, Self>,
        diagnostic: Diagnostic<Self>,
    ) -> Diagnostic<Self> {
        diagnostic
    }

    /// Four bytes to keep in the token that starts at `input`.
    #[doc(hidden)]
    #[inline]
    fn note(_input: &Span<'_, Self::Context>) -> u32 {
        0
    }

    /// Covers the text that `token` refused.
    #[doc(hidden)]
    fn recover<'a>(input: Span<'a, Self::Context>, fault: &Diagnostic<Self>) -> Lexeme<'a, Self> {
        Lexeme::skipping(input, fault)
    }

    /// The kind of an empty token that is due before `input`.
    #[doc(hidden)]
    #[inline]
    fn insertion(_state: &Self::State, _input: &Span<'_, Self::Context>) -> Option<Self::Kind> {
        None
    }

    /// What the expanded view makes of a lexeme, unless that is the lexeme itself.
    #[doc(hidden)]
    #[inline]
    fn expand<'a>(_lexeme: &Lexeme<'a, Self>) -> Option<Rewrite<'a, Self>> {
        None
    }

    /// The state without anything learnt by looking ahead, since that text may be edited.
    #[doc(hidden)]
    fn saved(state: &Self::State) -> Self::State {
        state.clone()
    }
}

/// Gives a language's module its short names for the shared types.
macro_rules! aliases {
    ($language:ident, $name:literal) => {
        #[doc = concat!("A token of ", $name, ".")]
        pub type Token<'a> = crate::Token<'a, $language>;
        #[doc = concat!("An error or a warning about ", $name, " source.")]
        pub type Diagnostic = crate::Diagnostic<$language>;
        #[doc = concat!("The lazy, recovering lexer for ", $name, ".")]
        pub type Lexer<'a> = crate::Lexer<'a, $language>;
        #[doc = concat!("Tokens of ", $name, " as the input of a nom parser.")]
        pub type TokenSlice<'a> = crate::TokenSlice<'a, $language>;
        /// The same, for a parser whose results outlive the list of tokens.
        pub type Tokens<'tokens, 'source> = crate::Tokens<'tokens, 'source, $language>;
        /// The input of [`token`]. Make one with `Input::from(source)`.
        pub type Input<'a> = crate::Span<'a, Context>;
        /// What each parser here returns: the rest of the input and a `T`, or a [`Diagnostic`].
        pub type Parsed<'a, T, X = ()> = nom::IResult<crate::Span<'a, X>, T, Diagnostic>;
    };
}

pub(crate) use aliases;
