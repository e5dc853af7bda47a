//! Closures as parsers.
//!
//! nom makes a parser of any closure, but that has two drawbacks. The call keeps the result in
//! memory and the constants from folding. And the closure cannot tell `parse` from `parse_complete`.

use nom::error::ParseError;
use nom::{Err, IResult, IsStreaming, Mode, OutputMode, PResult, Parser};

/// Whether more text may follow the input. A combinator passes this on to the parsers inside it.
#[derive(Clone, Copy)]
pub(crate) enum Ending {
    Streaming,
    Complete,
}

impl Ending {
    #[inline(always)]
    pub(crate) fn parse<I, P: Parser<I>>(
        self,
        parser: &mut P,
        input: I,
    ) -> IResult<I, P::Output, P::Error> {
        match self {
            Self::Streaming => parser.parse(input),
            Self::Complete => parser.parse_complete(input),
        }
    }
}

/// A closure as a leaf, which calls no parser of its user's.
#[inline(always)]
pub(crate) fn inlined<I, O, E: ParseError<I>>(
    mut parser: impl FnMut(I) -> IResult<I, O, E>,
) -> impl Parser<I, Output = O, Error = E> {
    combinator(
        #[inline(always)]
        move |input, _| parser(input),
    )
}

/// A closure as a combinator, which calls the parsers inside it through [`Ending::parse`].
#[inline(always)]
pub(crate) fn combinator<I, O, E: ParseError<I>>(
    parser: impl FnMut(I, Ending) -> IResult<I, O, E>,
) -> impl Parser<I, Output = O, Error = E> {
    Closure(parser)
}

struct Closure<F>(F);

impl<I, O, E: ParseError<I>, F: FnMut(I, Ending) -> IResult<I, O, E>> Parser<I> for Closure<F> {
    type Output = O;
    type Error = E;

    #[inline(always)]
    fn parse(&mut self, input: I) -> IResult<I, O, E> {
        (self.0)(input, Ending::Streaming)
    }

    #[inline(always)]
    fn process<OM: OutputMode>(&mut self, input: I) -> PResult<OM, I, O, E> {
        let is_streaming = OM::Incomplete::is_streaming();
        match (self.0)(input, if is_streaming { Ending::Streaming } else { Ending::Complete }) {
            Ok((rest, value)) => Ok((rest, OM::Output::bind(|| value))),
            Err(Err::Error(error)) => Err(Err::Error(OM::Error::bind(|| error))),
            Err(Err::Failure(error)) => Err(Err::Failure(error)),
            Err(Err::Incomplete(needed)) => Err(Err::Incomplete(needed)),
        }
    }
}
