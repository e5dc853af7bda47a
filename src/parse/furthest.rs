//! Reporting the error that got furthest, though nom has dropped it.

use nom::combinator::eof;
use nom::error::{ErrorKind, ParseError};
use nom::sequence::terminated;
use nom::{Input as _, Parser};

use super::dropped::{self, RunningSearch};
use crate::interop::closure::combinator;
use crate::{Language, SyntaxError, Token, Tokens};

/// Replaces the error of `parser` by the furthest miss inside it, with all that was expected there.
///
/// nom's `opt`, `many0` and lists drop the error that got furthest, and a later parser then blames
/// a valid token. [Parsing tokens](crate::docs::parsing#errors) lists what it cannot know.
///
/// A failure, as from `cut`, is replaced too, and stays a failure. An error in your own words, as
/// from [`SyntaxError::at`], is kept. So is a hint or a related place at the furthest token.
///
/// ```
/// use nom::{Finish, Parser, multi::many0};
/// use tokenom::{Tokens, expect, furthest, spvm::Kind};
///
/// let tokens = tokenom::tokenize("1 + ;")?;
/// let sum = || (expect(Kind::Int), many0((expect("+"), expect(Kind::Int))), expect(";"));
///
/// let error = sum().parse(Tokens::new(&tokens)).finish().unwrap_err();
/// assert_eq!(error.message().to_string(), "expected `;`, found `+`");
/// let error = furthest(sum()).parse(Tokens::new(&tokens)).finish().unwrap_err();
/// assert_eq!(error.message().to_string(), "expected int, found `;`");
/// # Ok::<(), tokenom::Error>(())
/// ```
pub fn furthest<'tokens, 'source: 'tokens, L: Language, T>(
    mut parser: impl Parser<Tokens<'tokens, 'source, L>, Output = T, Error = SyntaxError<L>>,
) -> impl Parser<Tokens<'tokens, 'source, L>, Output = T, Error = SyntaxError<L>> {
    combinator(move |input: Tokens<'tokens, 'source, L>, ending| {
        let search = RunningSearch::start(&input);
        match ending.parse(&mut parser, input) {
            Ok(parsed) => {
                // What it would have taken next is among what the parser around it expects.
                search.end::<L>().into_iter().for_each(dropped::remember);
                Ok(parsed)
            }
            Err(error) => Err(error.map(|miss| {
                if !miss.is_miss_in(&input) {
                    return miss;
                }
                // A clone joins the search by being dropped.
                drop(miss.clone());
                search.end().into_iter().fold(miss, SyntaxError::replaced_by)
            })),
        }
    })
}

/// Runs `parser` once, and returns its value if it took every token.
///
/// # Errors
///
/// The [`furthest`] miss, which may be the first token that the parser left.
///
/// ```
/// use nom::multi::many0;
/// use tokenom::{expect, parse_all, spvm::Kind};
///
/// let (valid, invalid) = (tokenom::tokenize("use A; use B;")?, tokenom::tokenize("use A; use 5;")?);
/// let imports = || many0((expect("use"), expect(Kind::Name), expect(";")));
/// assert_eq!(parse_all(&valid, imports())?.len(), 2);
///
/// let error = parse_all(&invalid, imports()).unwrap_err();
/// assert_eq!(error.to_string(), "line 1, offset 11: expected name, found `5`");
/// # Ok::<(), Box<dyn std::error::Error>>(())
/// ```
pub fn parse_all<'tokens, 'source, L: Language, T>(
    tokens: &'tokens [Token<'source, L>],
    parser: impl Parser<Tokens<'tokens, 'source, L>, Output = T, Error = SyntaxError<L>>,
) -> Result<T, SyntaxError<L>> {
    let input = Tokens::new(tokens);
    match furthest(terminated(parser, eof)).parse_complete(input) {
        Ok((_, value)) => Ok(value),
        Err(nom::Err::Error(error) | nom::Err::Failure(error)) => Err(error),
        Err(nom::Err::Incomplete(_)) => {
            Err(SyntaxError::from_error_kind(input.take_from(tokens.len()), ErrorKind::Complete))
        }
    }
}
