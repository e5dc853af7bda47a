//! Parsers for one token.

use nom::IResult;

use crate::{Expected, Language, SyntaxError, Token, Tokens};

/// A parser for one token: of a kind, a keyword, an operator, or with a spelling.
///
/// The kinds of your own language need [`expectable!`](crate::expectable).
///
/// ```
/// use nom::Parser;
/// use tokenom::spvm::{Keyword, Kind, TokenSlice};
/// use tokenom::expect;
///
/// let tokens = tokenom::tokenize("my $x = 1")?;
/// let (rest, (_, name, _)) = (expect(Keyword::My), expect(Kind::Variable), expect("="))
///     .parse(TokenSlice::new(&tokens))?;
/// assert_eq!((name.text(), rest.range()), ("$x", 8..9));
/// # Ok::<(), Box<dyn std::error::Error>>(())
/// ```
#[inline]
pub fn expect<'source, L: Language>(
    expected: impl Into<Expected<L>>,
) -> impl for<'tokens> Fn(
    Tokens<'tokens, 'source, L>,
) -> IResult<Tokens<'tokens, 'source, L>, Token<'source, L>, SyntaxError<L>>
+ Copy {
    let expected = expected.into();
    move |input| next_among(&[expected], input)
}

/// A parser for one token that is any of `choices`. An error lists them all.
///
/// ```
/// use tokenom::spvm::{Operator, TokenSlice};
///
/// let tokens = tokenom::tokenize("- $x")?;
/// let sign = tokenom::expect_any(&[Operator::Plus, Operator::Minus]);
/// assert_eq!(sign(TokenSlice::new(&tokens))?.1.text(), "-");
/// # Ok::<(), Box<dyn std::error::Error>>(())
/// ```
#[inline]
pub fn expect_any<'source, L: Language, E: Into<Expected<L>> + Copy>(
    choices: &[E],
) -> impl for<'tokens> Fn(
    Tokens<'tokens, 'source, L>,
) -> IResult<Tokens<'tokens, 'source, L>, Token<'source, L>, SyntaxError<L>>
+ Copy {
    move |input| next_among(choices, input)
}

/// Inlined, so that a spelling is compared as a constant.
#[inline(always)]
fn next_among<'tokens, 'source, L: Language>(
    choices: &[impl Into<Expected<L>> + Copy],
    input: Tokens<'tokens, 'source, L>,
) -> IResult<Tokens<'tokens, 'source, L>, Token<'source, L>, SyntaxError<L>> {
    if let Some((token, rest)) = input.split_first() {
        for &choice in choices {
            if token.is(choice) {
                return Ok((rest, *token));
            }
        }
    }
    Err(nom::Err::Error(SyntaxError::wanting(&input, choices.iter().map(|&choice| choice.into()))))
}
