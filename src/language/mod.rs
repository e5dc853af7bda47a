//! What a language provides, and what it is given: the trait, the token and the reader.

pub(crate) mod findings;
pub(crate) mod float_range;
pub(crate) mod lexeme;
pub(crate) mod limits;
pub(crate) mod reader;
pub(crate) mod rewrite;
pub(crate) mod runs_on;
pub(crate) mod size;
pub(crate) mod token;

use core::error::Error;
use core::fmt::{Debug, Display};
use core::hash::Hash;
use core::ops::Range;

use self::findings::Findings;
use self::lexeme::Lexeme;
use self::rewrite::Rewrite;
use crate::form::Parsed;
use crate::{Catalogued, CommonCause, Diagnostic, Span, Token};

/// A language: its kinds of token, its causes of error, and its `token` parser.
///
/// Implement it, and a [`Lexer`](crate::Lexer) runs your parser with recovery and diagnostics.
/// `examples/lua.rs` does that for Lua. It needs the four types, [`ERROR`](Self::ERROR),
/// [`token`](Self::token) and [`is_trivia`](Self::is_trivia). All else has a default.
///
/// | For | Implement |
/// |---|---|
/// | warnings, and errors after a lexeme's first | [`review`](Self::review) |
/// | INDENT, DEDENT, an inserted `;` | [`insertion`](Self::insertion) |
/// | a stack that decides what the next token is | [`token_in`](Self::token_in) |
/// | what is still open at the end | [`finish`](Self::finish) |
/// | syntax errors over your tokens | [`spelling`](Self::spelling), [`is_spelled`](Self::is_spelled) |
/// | finer diagnostics | [`recover`](Self::recover), [`amend`](Self::amend), [`not_code`](Self::not_code) |
/// | a dialect that is chosen at run time | a field of the context or the state, which [`Lexer::configure`](crate::Lexer::configure) sets |
/// | the expanded view | [`expand`](Self::expand) |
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
    /// What the lexer remembers besides, such as a stack of brackets. Whatever reads ahead after
    /// an error has a clone.
    type State: Clone + Default + Debug + Eq + Hash + Send + Sync + 'static;

    /// The kind of a token that covers a fault.
    const ERROR: Self::Kind;

    /// The quotes of the strings that may span lines.
    ///
    /// In a source with an error, the lexer looks among these strings for those that have
    /// [lost a quote](crate::docs::grammar_notes#a-lost-closer). In any other, one that seems to run
    /// on draws the warning `lost-quote`. An empty list turns both off.
    ///
    /// Strings that end with their line need no setting. If one loses its opening quote, the lexer
    /// reports the quote that is left, and none of the errors in the text before it.
    const MULTILINE_QUOTES: &'static [char] = &['"', '\''];

    /// What opens a comment that ends with its line, such as `#`.
    ///
    /// If a look-alike such as `＃` is typed for it, the rest of the line is part of that one error.
    ///
    /// ```
    /// use tokenom::{Language, spvm};
    ///
    /// assert_eq!(spvm::Spvm::LINE_COMMENTS, ["#"]);
    /// assert_eq!(spvm::Lexer::new("＃ 0x is broken").diagnostics().count(), 1);
    /// ```
    const LINE_COMMENTS: &'static [&'static str] = &[];

    /// What opens a comment or other text that runs on over lines, such as `/*`.
    ///
    /// Such a block that is never closed ends where code seems to go on. A comment that holds a second
    /// opening draws `comment-runs-on`, unless comments nest. An opening that ends with a quote is that
    /// of a here document, which the name in those quotes closes.
    ///
    /// If a look-alike is typed for it, the later diagnostics get no fix until that one is mended.
    /// The look-alike itself has no fix if it would open a block comment, listed here or not.
    ///
    /// ```
    /// use tokenom::{Language, spvm};
    ///
    /// assert!(spvm::Spvm::BLOCK_OPENINGS.contains(&"<<'"));
    /// let lexer = spvm::Lexer::new("$s = <<‘E’;\n$n-1;\nE\n");
    /// assert!(lexer.diagnostics().map(|it| it.fix().len()).eq([2, 0]));
    /// ```
    const BLOCK_OPENINGS: &'static [&'static str] = &[];

    /// Reads one lexeme, trivia included, and says what it is.
    ///
    /// Where it declines, the lexer names the first character and skips it. Where it fails, the
    /// lexer skips the broken lexeme, and the failure is an error even if its cause is a warning.
    /// To succeed without consuming anything is an error too.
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

    /// The place of the first sign that some text was not meant as code, and words that describe it.
    ///
    /// The lexer asks once, before it gives out a fix. If there is a sign, it gives out none.
    fn not_code<'a>(
        _lexemes: impl Iterator<Item = Lexeme<'a, Self>>,
    ) -> Option<(Range<usize>, &'static str)> {
        None
    }

    /// [`token`](Self::token) with the state, for a language in which that decides what comes next.
    /// [A language of your own](crate::docs::own_language#modes) has an example.
    #[inline(always)]
    fn token_in<'a>(
        _state: &mut Self::State,
        input: Span<'a, Self::Context>,
    ) -> Parsed<'a, Self, Self::Kind, Self::Context> {
        Self::token(input)
    }

    /// The kind of a token that is due before `input`, and that the source does not spell.
    ///
    /// The lexer asks before each lexeme and at the end of input, until the answer is `None`. The
    /// token is empty, and is reviewed like any other. So that the loop ends, the lexer takes at
    /// most 64 of them, and four more for each byte. [A language of your own](crate::docs::own_language)
    /// uses this for indentation.
    #[inline(always)]
    fn insertion(_state: &mut Self::State, _input: &Span<'_, Self::Context>) -> Option<Self::Kind> {
        None
    }

    /// Reports what is still open, once, after the last token.
    ///
    /// These diagnostics come last, even if they are about earlier text.
    fn finish<'a>(
        _state: &mut Self::State,
        _end: Span<'a, Self::Context>,
        _findings: &mut Findings<'a, Self>,
    ) {
    }

    /// Says where the lexer goes on after a `fault` at `input`, and the kind of the token that
    /// covers the text up to there. `rest` is the text after the broken lexeme.
    fn recover<'a>(
        _input: Span<'a, Self::Context>,
        rest: Span<'a, Self::Context>,
        _fault: &Diagnostic<Self>,
    ) -> (Span<'a, Self::Context>, Self::Kind) {
        (rest, Self::ERROR)
    }

    /// Adds to a diagnostic about `token` just before it is given out, such as a hint or a fix.
    fn amend(
        _state: &mut Self::State,
        _source: &str,
        _token: &Token<'_, Self>,
        diagnostic: Diagnostic<Self>,
    ) -> Diagnostic<Self> {
        diagnostic
    }

    /// Four bytes to keep in the token that starts at `input`, as its [`note`](Token::note).
    /// [A language of your own](crate::docs::own_language#context) has an example.
    #[inline(always)]
    fn note(_input: &Span<'_, Self::Context>) -> u32 {
        0
    }

    /// What the [expanded view](crate::View::Expanded) makes of a lexeme, unless that is the
    /// lexeme itself.
    #[inline]
    fn expand<'a>(_lexeme: &Lexeme<'a, Self>) -> Option<Rewrite<'a, Self>> {
        None
    }

    /// The next token, if our fast path is sure that it has no diagnostic and no rewrite. This is
    /// no part of the interface.
    #[doc(hidden)]
    #[inline(always)]
    fn shortcut<'a>(
        _state: &mut Self::State,
        _input: Span<'a, Self::Context>,
        _source: &'a str,
    ) -> Option<(Span<'a, Self::Context>, Token<'a, Self>)> {
        None
    }

    /// Gives `keep` a run of such tokens, without trivia, and returns what is left.
    #[doc(hidden)]
    #[inline(always)]
    fn shortcuts<'a>(
        _state: &mut Self::State,
        input: Span<'a, Self::Context>,
        _keep: impl FnMut(Token<'a, Self>),
    ) -> Span<'a, Self::Context> {
        input
    }
}
