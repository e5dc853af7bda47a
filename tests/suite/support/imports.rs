//! A small grammar over tokens, and the error that `parse_all` gives for it.

use nom::multi::many0;
use nom::{IResult, Parser};
use tokenom::spvm::{self, Kind, Spvm, TokenSlice};
use tokenom::{expect, parse_all};

pub type Error = tokenom::SyntaxError<Spvm>;
pub type Parsed<'a, T = ()> = IResult<TokenSlice<'a>, T, Error>;

/// The message, and the offset that it blames.
pub fn refusal(source: &str, parser: impl for<'a> Fn(TokenSlice<'a>) -> Parsed<'a>) -> String {
    let error = parse_all(&spvm::tokenize(source).unwrap(), parser).unwrap_err();
    format!("{}: {}", error.range().start, error.message())
}

pub fn import(input: TokenSlice<'_>) -> Parsed<'_> {
    (expect("use"), expect(Kind::Name), expect(";")).map(drop).parse(input)
}

pub fn imports(input: TokenSlice<'_>) -> Parsed<'_> {
    many0(import).map(drop).parse(input)
}
