//! A limit on the depth of recursion.

use nom::Parser;
use nom::error::{ErrorKind, FromExternalError};

use crate::interop::closure::combinator;
use crate::{Language, SyntaxError, Tokens};

/// Runs `parser` one level deeper, and fails if `limit` levels are open already.
///
/// Put it on every cycle of your grammar, and deep nesting is a syntax error instead of a stack
/// overflow. All `nested` parsers count the same depth.
///
/// ```
/// use nom::{IResult, Parser, branch::alt, sequence::delimited};
/// use tokenom::spvm::{Kind, Spvm, Token, TokenSlice};
/// use tokenom::{SyntaxError, expect, nested};
///
/// fn operand(input: TokenSlice<'_>) -> IResult<TokenSlice<'_>, Token<'_>, SyntaxError<Spvm>> {
///     let group = delimited(expect("("), nested(50, operand), expect(")"));
///     alt((expect(Kind::Int), group)).parse(input)
/// }
/// let source = "(".repeat(100_000);
/// let error = operand(TokenSlice::new(&tokenom::tokenize(&source)?)).unwrap_err();
/// assert!(error.to_string().ends_with("this is nested more than 50 levels deep"));
/// # Ok::<(), tokenom::Error>(())
/// ```
pub fn nested<'tokens, 'source: 'tokens, L: Language, T>(
    limit: u32,
    mut parser: impl Parser<Tokens<'tokens, 'source, L>, Output = T, Error = SyntaxError<L>>,
) -> impl Parser<Tokens<'tokens, 'source, L>, Output = T, Error = SyntaxError<L>> {
    combinator(move |input: Tokens<'tokens, 'source, L>, ending| {
        let depth = input.depth;
        if depth >= limit {
            let message = alloc::format!("this is nested more than {limit} levels deep");
            let error = SyntaxError::from_external_error(input, ErrorKind::TooLarge, message);
            return Err(nom::Err::Failure(error));
        }
        let (rest, value) = ending.parse(&mut parser, Tokens { depth: depth + 1, ..input })?;
        Ok((Tokens { depth, ..rest }, value))
    })
}
