//! Going on after a syntax error.

use nom::{Input as _, Parser};

use super::dropped::RunningSearch;
use super::furthest::furthest;
use crate::interop::closure::combinator;
use crate::{Language, SyntaxError, Tokens};

/// Gives `Ok` with the value of `parser`, or else `Err` with its [`furthest`] error, after `skip`.
///
/// After an error or a failure, `skip` runs from the same start. If it consumes no token, the error
/// is returned as it was. So `many0(recover(…))` ends where `skip` stops, as at a `}`.
///
/// ```
/// use nom::{bytes::complete::take_till, combinator::opt, multi::many0};
/// use tokenom::spvm::{Kind, Token};
/// use tokenom::{expect, parse_all, recover};
///
/// let tokens = tokenom::tokenize("use 5; use A;")?;
/// let import = (expect("use"), expect(Kind::Name), expect(";"));
/// let skip = (take_till(|token: Token<'_>| token.is(";")), opt(expect(";")));
///
/// let imports = parse_all(&tokens, many0(recover(import, skip)))?;
/// assert!(matches!(&imports[..], [Err(error), Ok(_)] if error.range() == (4..5)));
/// # Ok::<(), Box<dyn std::error::Error>>(())
/// ```
pub fn recover<'tokens, 'source: 'tokens, L: Language, T>(
    parser: impl Parser<Tokens<'tokens, 'source, L>, Output = T, Error = SyntaxError<L>>,
    mut skip: impl Parser<Tokens<'tokens, 'source, L>, Error = SyntaxError<L>>,
) -> impl Parser<Tokens<'tokens, 'source, L>, Output = Result<T, SyntaxError<L>>, Error = SyntaxError<L>>
{
    let mut parser = furthest(parser);
    combinator(move |input: Tokens<'tokens, 'source, L>, ending| {
        let error = match ending.parse(&mut parser, input) {
            Ok((rest, value)) => return Ok((rest, Ok(value))),
            Err(error) => error,
        };
        // What `skip` misses was never expected, so it gets a search of its own.
        let search = RunningSearch::start(&input);
        let rest = skip.parse_complete(input).map_or(input, |(rest, _)| rest);
        drop(search);
        match error {
            nom::Err::Error(error) | nom::Err::Failure(error)
                if rest.input_len() < input.input_len() =>
            {
                Ok((rest, Err(error)))
            }
            as_it_was => Err(as_it_was),
        }
    })
}
