//! A tokenizer for Tiny, a language with the look of C, made from tokenom's parts.
//!
//! `cargo run --example tiny -- examples/broken.tiny`

use std::process::ExitCode;

use nom::branch::alt;
use nom::bytes::complete::{is_not, tag};
use nom::character::complete::{multispace1, none_of};
use nom::combinator::{opt, value};
use nom::multi::many0_count;
use nom::{Parser, sequence::preceded};
use tokenom::render::Source;
use tokenom::{Catalogued, CommonCause, Entry, Event, Findings, Language, Lexeme, Lexer};
use tokenom::{Radix, Span, form};

const KEYWORDS: &[&str] = &["fn", "let", "if", "else", "while", "return"];
const OPERATORS: &[&str] =
    &["(", ")", "{", "}", ",", ";", "=", "==", "<", "<=", "+", "-", "*", "/"];

type Parsed<'a, T> = form::Parsed<'a, Tiny, T>;

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
struct Tiny;

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
enum Kind {
    Keyword(&'static str),
    Operator(&'static str),
    Name,
    Integer,
    Float,
    Character,
    String,
    Trivia,
    Error,
}

impl std::fmt::Display for Kind {
    fn fmt(&self, f: &mut std::fmt::Formatter<'_>) -> std::fmt::Result {
        write!(f, "{self:?}")
    }
}

#[derive(Clone, Debug, PartialEq, Eq, Hash, thiserror::Error)]
enum Cause {
    #[error(transparent)]
    Common(#[from] CommonCause),
    #[error("this integer does not fit in {0} bits")]
    TooLarge(u32),
}

impl Catalogued for Cause {
    fn entry(&self) -> Entry {
        match self {
            Self::Common(cause) => cause.entry(),
            Self::TooLarge(_) => Entry::error("too-large").hint("use a wider suffix"),
        }
    }
}

impl Language for Tiny {
    type Kind = Kind;
    type Cause = Cause;
    type Context = ();
    type State = ();
    const ERROR: Kind = Kind::Error;

    fn token(input: Span<'_>) -> Parsed<'_, Kind> {
        let comment =
            alt((preceded(tag("//"), form::rest_of_line), form::nested_comment("/*", "*/")));
        alt((
            value(Kind::Trivia, multispace1),
            value(Kind::Trivia, comment),
            form::keyword(form::identifier, KEYWORDS).map(Kind::Keyword),
            value(Kind::Name, form::identifier),
            value(Kind::Float, float),
            value(Kind::Integer, integer),
            value(Kind::Character, form::character(alt((none_of("\\"), escape)))),
            value(Kind::String, form::quoted("\"", many0_count(fragment))),
            form::operator(OPERATORS).map(Kind::Operator),
        ))
        .parse(input)
    }

    fn is_trivia(kind: Kind) -> bool {
        kind == Kind::Trivia
    }

    /// `token` stops at the first bad escape of a string. This finds the others.
    fn review<'a>((): &mut (), lexeme: &Lexeme<'a, Self>, findings: &mut Findings<'a, Self>) {
        if lexeme.token().kind() == Kind::Error {
            findings.add(form::quoted_faults("\"", fragment, lexeme.span()));
        }
    }
}

/// integer = ("0x" digits(16) | "0o" digits(8) | digits(10)) ("u8" | "u16" | "u32")?
fn integer(input: Span<'_>) -> Parsed<'_, u64> {
    let bits = || opt(alt((value(8, tag("u8")), value(16, tag("u16")), value(32, tag("u32")))));
    let after = |prefix, radix| {
        preceded(tag(prefix), (form::required_digits(radix, "_"), bits(), form::number_end(radix)))
    };
    let decimal = (form::digits(Radix::Decimal, "_"), bits(), form::number_end(Radix::Decimal));
    let syntax = alt((after("0x", Radix::Hexadecimal), after("0o", Radix::Octal), decimal));
    form::judge(form::one_fault(syntax), |(digits, bits, ())| {
        let bits = bits.unwrap_or(64);
        digits.to_u64().filter(|&it| it <= u64::MAX >> (64 - bits)).ok_or(Cause::TooLarge(bits))
    })
    .parse(input)
}

fn float(input: Span<'_>) -> Parsed<'_, f64> {
    let real = alt((form::hex_float("_"), form::decimal_float("_")));
    form::one_fault((real, form::number_end(Radix::Decimal)))
        .map(|(it, ())| it.to_f64())
        .parse(input)
}

fn fragment(input: Span<'_>) -> Parsed<'_, ()> {
    alt((value((), is_not("\"\\")), value((), escape))).parse(input)
}

fn escape(input: Span<'_>) -> Parsed<'_, char> {
    alt((form::simple_escape(r#"nt0"'\"#), form::unicode_escape, form::unknown_escape)).parse(input)
}

fn main() -> Result<ExitCode, Box<dyn std::error::Error>> {
    let path = std::env::args().nth(1).ok_or("name a file")?;
    let text = std::fs::read_to_string(&path)?;
    let (source, mut status) = (Source::new(&path, &text), ExitCode::SUCCESS);
    for event in Lexer::<Tiny>::new(&text) {
        match event {
            Event::Token(token) => println!("{:18} {token}", token.kind().to_string()),
            Event::Diagnostic(error) => {
                eprintln!("{}\n", error.render(&source));
                status = ExitCode::FAILURE;
            }
        }
    }
    Ok(status)
}

#[cfg(test)]
#[path = "../tests/examples/tiny.rs"]
mod tests;
