//! Promises about the public types.

use std::error::Error;
use std::fmt::{Debug, Display};
use std::hash::Hash;
use std::iter::FusedIterator;

use tokenom::{Checkpoint, Diagnostic, Event, Language, Lexer, SyntaxError, Token, TokenSlice};
use tokenom::{cxing, hikolang, spvm};

fn data<T: Clone + Debug + Eq + Hash + Send + Sync>() {}
fn shown<T: Copy + Display + Debug + PartialEq + Send + Sync>() {}
fn error<T: Error + Clone + Eq + Send + Sync + 'static>() {}
fn iterator<T: FusedIterator + Clone + Debug + Send + Sync>() {}
fn input<T: nom::Input + nom::Offset + Copy + Debug + Eq + Send + Sync>() {}

/// The bounds are checked when this compiles.
fn token_size<L: Language>() -> usize {
    data::<(
        Token<'_, L>,
        Event<'_, L>,
        Checkpoint<L>,
        Diagnostic<L>,
        L::Kind,
        L::Context,
    )>();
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
        "line 1, byte 0: this hexadecimal number has no digits"
    );
}
