//! Promises about the public types.

use std::error::Error;
use std::fmt::{Debug, Display};
use std::hash::Hash;
use std::iter::FusedIterator;

use nom::{Finish, Parser};
use tokenom::{Diagnostic, Event, Language, Lexer, SyntaxError, Token, TokenSlice};
use tokenom::{Span, cxing, expect, hikolang, spvm};

fn data<T: Clone + Debug + Eq + Hash + Send + Sync>() {}
fn shown<T: Copy + Display + Debug + PartialEq + Send + Sync>() {}
fn error<T: Error + Clone + Eq + Send + Sync + 'static>() {}
fn iterator<T: FusedIterator + Clone + Debug + Send + Sync>() {}
fn input<T: nom::Input + nom::Offset + Copy + Debug + Eq + Send + Sync>() {}

/// The bounds are checked when this compiles.
fn token_size<L: Language>() -> usize {
    data::<(Token<'_, L>, Event<'_, L>, Diagnostic<L>, L::Kind, L::Context)>();
    shown::<Token<'_, L>>();
    error::<Diagnostic<L>>();
    error::<SyntaxError<L>>();
    iterator::<Lexer<'_, L>>();
    input::<TokenSlice<'_, L>>();
    size_of::<Token<'_, L>>()
}

#[test]
fn tokens_are_small_and_the_types_have_the_common_traits() {
    shown::<spvm::Integer>();
    shown::<spvm::Float>();
    shown::<spvm::Variable<'_>>();
    shown::<cxing::Integer>();
    shown::<hikolang::Integer<'_>>();
    iterator::<spvm::Parts<'_>>();
    let sizes = [
        token_size::<spvm::Spvm>(),
        token_size::<cxing::Cxing>(),
        token_size::<hikolang::Hikolang>(),
    ];
    assert!(sizes.iter().all(|&size| size <= 32), "{sizes:?}");
}

#[test]
fn an_error_outlives_its_source() {
    fn first_error() -> Result<usize, Box<dyn Error + Send + Sync>> {
        Ok(tokenom::tokenize(&String::from("0x"))?.len())
    }
    assert_eq!(
        first_error().unwrap_err().to_string(),
        "line 1, column 1: this hexadecimal number has no digits"
    );
}

#[test]
fn map_res_works_on_text_and_on_tokens() {
    let mut byte = spvm::integer.map_res(|integer| u8::try_from(i64::from(integer)));
    assert_eq!(byte.parse(Span::new("255")).unwrap().1, 255);
    assert!(matches!(byte.parse(Span::new("256")), Err(nom::Err::Error(_))));

    let tokens = spvm::tokenize(" 256").unwrap();
    let mut byte = expect(spvm::Kind::Int).map_res(|token| token.text().parse::<u8>());
    assert_eq!(byte.parse(TokenSlice::new(&tokens)).finish().unwrap_err().range(), 1..4);
}
