//! What a language gives to the shared token loop.

use core::error::Error;
use core::fmt::{Debug, Display};
use core::hash::Hash;

use nom::{IResult, Input as _};

use crate::diagnostic::Catalogued;
use crate::findings::Findings;
use crate::{CommonCause, Diagnostic, Span, Token};

/// One of the languages that tokenom knows. Use it as a bound to write code for all of them.
///
/// The trait is sealed: other crates cannot implement it.
///
/// ```
/// use tokenom::{Language, Lexer, spvm::Spvm};
///
/// fn count_tokens<L: Language>(source: &str) -> usize {
///     Lexer::<L>::new(source).tokens().count()
/// }
/// assert_eq!(count_tokens::<Spvm>("my $x;"), 3);
/// ```
pub trait Language: Data + Copy {
    /// What a token can be.
    type Kind: Data + Copy + Display;
    /// What a diagnostic can be about.
    type Cause: Data + Error + From<CommonCause> + Catalogued;
    /// What the `token` parser remembers from one token to the next.
    type Context: Data + Copy + Default;
    #[doc(hidden)]
    type Rules: Rules<Self>;
}

/// The traits that plain owned data has.
pub trait Data: Clone + Debug + Eq + Hash + Send + Sync + 'static {}
impl<T: Clone + Debug + Eq + Hash + Send + Sync + 'static> Data for T {}

pub(crate) type Input<'a, L> = Span<'a, <L as Language>::Context>;
pub(crate) type Parsed<'a, L, T, X> = IResult<Span<'a, X>, T, Diagnostic<L>>;

/// The private half of a [`Language`]. A value holds what spans many tokens, such as open brackets.
pub trait Rules<L: Language>: Data + Default {
    /// Four bytes that the language keeps in each token.
    type Note: Data + Copy;
    /// The tokens that one lexeme becomes in the expanded view.
    type Rewrite<'a>: Iterator<Item = Token<'a, L>> + Clone + Debug + Send + Sync;

    /// The kind of a token that covers a fault.
    const ERROR: L::Kind;

    /// The grammar: reads any one lexeme, or says what is wrong with it.
    fn form(input: Input<'_, L>) -> Parsed<'_, L, L::Kind, L::Context>;

    /// A shortcut past `form` for the commonest lexemes. It hands the token to `then`, so that each
    /// kind gets its own copy of the code that follows, with the tests on the kind folded away.
    fn common_token<'a, R>(
        input: Input<'a, L>,
        then: impl FnOnce((Input<'a, L>, Token<'a, L>)) -> R,
    ) -> Option<R>;

    /// Makes the token that leads from `input` to `rest`, and brings the context up to date.
    fn emit<'a>(
        input: Input<'a, L>,
        rest: Input<'a, L>,
        kind: L::Kind,
    ) -> (Input<'a, L>, Token<'a, L>);

    /// What to make of text that `form` refused with `fault`, if not an error token.
    fn forgive<'a>(
        _input: Input<'a, L>,
        _fault: &Diagnostic<L>,
    ) -> Option<(Input<'a, L>, L::Kind)> {
        None
    }

    /// Adds the lexeme's warnings, and any errors after its first.
    fn review<'a>(&mut self, lexeme: &Lexeme<'a, L>, findings: &mut Findings<'a, L>);

    /// Rewrites a lexeme for the expanded view. It may take in what follows, so it says what is left.
    fn expand<'a>(lexeme: &Lexeme<'a, L>) -> (Input<'a, L>, Self::Rewrite<'a>);

    fn is_trivia(kind: L::Kind) -> bool;

    /// The one way to write a kind of token, if there is only one.
    fn spelling(kind: L::Kind) -> Option<&'static str>;

    /// Whether the token is the word or symbol `text`, as opposed to a string that holds it.
    fn is_spelled(token: &Token<'_, L>, text: &str) -> bool;

    /// Whether a token that the source does not spell is due before `input`.
    #[inline(always)]
    fn is_insertion_due(&self, _input: &Input<'_, L>) -> bool {
        false
    }

    /// That token, if one is due.
    #[inline(always)]
    fn insert<'a>(&mut self, _input: &Input<'a, L>) -> Option<Token<'a, L>> {
        None
    }

    /// Takes note of a token, and objects if it does not fit the ones before it.
    #[inline(always)]
    fn track(&mut self, _token: &Token<'_, L>) -> Option<Diagnostic<L>> {
        None
    }

    /// Whether the source may end here.
    fn is_complete(&self) -> bool {
        true
    }

    /// A copy without anything learnt by looking ahead, since that text may be edited.
    fn saved(&self) -> Self {
        self.clone()
    }
}

/// One turn of the token loop.
#[derive(Clone, Debug)]
pub struct Lexeme<'a, L: Language> {
    pub(crate) input: Input<'a, L>,
    pub(crate) token: Token<'a, L>,
    pub(crate) rest: Input<'a, L>,
    /// Why `token` refused the text, if it did.
    pub(crate) fault: Option<Diagnostic<L>>,
}

impl<'a, L: Language> Lexeme<'a, L> {
    /// Reads a token, valid or not. `None` at the end of the source.
    #[inline(always)]
    pub(crate) fn read(input: Input<'a, L>) -> Option<Self> {
        if input.is_empty() {
            return None;
        }
        Some(match crate::tokenize::token(input) {
            Ok((rest, token)) => Self { input, token, rest, fault: None },
            Err(error) => Self::broken(input, Diagnostic::from_nom(error, &input)),
        })
    }

    /// [`read`](Self::read), if the language's shortcut knows the token.
    #[inline(always)]
    pub(crate) fn read_common(input: Input<'a, L>) -> Option<Self> {
        let (rest, token) = crate::tokenize::common_token(input, |found| found)?;
        Some(Self { input, token, rest, fault: None })
    }

    /// Reads every token from `input` on.
    pub(crate) fn all(input: Input<'a, L>) -> impl Iterator<Item = Self> {
        let mut rest = input;
        core::iter::from_fn(move || Self::read(rest).inspect(|lexeme| rest = lexeme.rest))
    }

    #[cold]
    pub(crate) fn broken(input: Input<'a, L>, fault: Diagnostic<L>) -> Self {
        let (rest, kind) = L::Rules::forgive(input, &fault)
            .unwrap_or_else(|| (input.take_from(fault.broken_length(&input)), L::Rules::ERROR));
        let (rest, token) = L::Rules::emit(input, rest, kind);
        Self { input, token, rest, fault: Some(fault) }
    }

    /// The token's text with its place.
    pub(crate) fn span(&self) -> Span<'a> {
        crate::span::window(&self.input, self.token.text().len())
    }

    /// A diagnostic that covers the whole token.
    pub(crate) fn report(&self, cause: impl Into<L::Cause>) -> Diagnostic<L> {
        Diagnostic::between(cause, &self.input, &self.rest)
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
        /// The input of [`token`]. Make one with `Input::from(source)`.
        pub type Input<'a> = crate::Span<'a, Context>;
        /// What each parser here returns: the rest of the input and a `T`, or a [`Diagnostic`].
        pub type Parsed<'a, T, X = ()> = nom::IResult<crate::Span<'a, X>, T, Diagnostic>;
    };
}

pub(crate) use aliases;

/// Implements the grammar's part of [`Rules`] with the functions that stand beside `token`.
macro_rules! grammar_of_parent_module {
    () => {
        const ERROR: Kind = Kind::Error;

        #[inline(always)]
        fn form(input: Input<'_>) -> super::Parsed<'_, Kind, Context> {
            super::form(input)
        }

        #[inline(always)]
        fn common_token<'a, R>(
            input: Input<'a>,
            then: impl FnOnce((Input<'a>, Token<'a>)) -> R,
        ) -> Option<R> {
            super::common_token(input, then)
        }

        #[inline(always)]
        fn emit<'a>(input: Input<'a>, rest: Input<'a>, kind: Kind) -> (Input<'a>, Token<'a>) {
            super::emit(input, rest, kind)
        }
    };
}

pub(crate) use grammar_of_parent_module;
