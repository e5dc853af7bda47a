//! A scannerless parser for a small settings format, with SPVM's strings and names.
//!
//! It has its own error type, and its own `extra` in the span: the name of the file.
//!
//! `cargo run --example settings -- examples/server.settings`

use std::process::ExitCode;

use nom::branch::alt;
use nom::character::complete::char;
use nom::combinator::{cut, eof};
use nom::error::{ErrorKind, FromExternalError, ParseError};
use nom::multi::{many_till, many0_count, separated_list0};
use nom::sequence::{delimited, preceded, terminated};
use nom::{Finish, IResult, Parser};
use tokenom::{form, lift, spvm};

const DEEPEST_LIST: usize = 32;

#[derive(Clone, Copy)]
struct FileName<'a>(&'a str);

type Input<'a> = tokenom::Span<'a, FileName<'a>>;
type Parsed<'a, T> = IResult<Input<'a>, T, SettingsError>;

#[derive(Debug, PartialEq)]
enum Value {
    Flag(bool),
    Integer(i64),
    Float(f64),
    Text(String),
    List(Vec<Value>),
}

#[derive(Debug, thiserror::Error)]
#[error("{file}:{line}: {problem}")]
struct SettingsError {
    file: String,
    line: u32,
    problem: Problem,
}

#[derive(Debug, thiserror::Error)]
enum Problem {
    #[error("expected {0}")]
    Expected(&'static str),
    #[error("{}", .0.cause())]
    Literal(spvm::Diagnostic),
    #[error("a string must be UTF-8 and hold no variables")]
    NotText,
    #[error("lists nest too deeply")]
    TooDeep,
}

impl SettingsError {
    fn new(input: Input<'_>, problem: Problem) -> Self {
        Self { file: input.extra.0.to_owned(), line: input.location_line(), problem }
    }
}

impl ParseError<Input<'_>> for SettingsError {
    fn from_error_kind(input: Input<'_>, _: ErrorKind) -> Self {
        Self::new(input, Problem::Expected("something else"))
    }

    fn append(_: Input<'_>, _: ErrorKind, inner: Self) -> Self {
        inner
    }
}

/// This is all that `lift` needs.
impl FromExternalError<Input<'_>, spvm::Diagnostic> for SettingsError {
    fn from_external_error(input: Input<'_>, _: ErrorKind, fault: spvm::Diagnostic) -> Self {
        Self { line: fault.line(), ..Self::new(input, Problem::Literal(fault)) }
    }
}

/// ```text
/// settings = (name "=" value)*
/// ```
fn settings(input: Input<'_>) -> Parsed<'_, Vec<(&str, Value)>> {
    let name = spaced("a name", lift(spvm::symbol_name));
    let setting = (name, preceded(spaced("`=`", char('=')), |input| value(0, input)));
    preceded(blank, many_till(setting, eof)).map(|(settings, _)| settings).parse(input)
}

/// ```text
/// value = boolean | integer | float | string | "[" (value ("," value)*)? "]"
/// ```
fn value(depth: usize, input: Input<'_>) -> Parsed<'_, Value> {
    if depth > DEEPEST_LIST {
        return Err(nom::Err::Failure(SettingsError::new(input, Problem::TooDeep)));
    }
    let literal = alt((
        spvm::boolean.map(Value::Flag),
        form::integer("_").map(Value::Integer),
        form::float("_").map(Value::Float),
        spvm::single_quoted_string.map(|text| Value::Text(text.decode().into())),
    ));
    let items = separated_list0(spaced("`,`", char(',')), |input| value(depth + 1, input));
    let list = delimited(spaced("`[`", char('[')), items, cut(spaced("`]`", char(']'))));
    spaced("a value", alt((lift(literal), text, list.map(Value::List)))).parse(input)
}

fn text(input: Input<'_>) -> Parsed<'_, Value> {
    let (rest, literal) = lift(spvm::string).parse(input)?;
    match literal.constant().and_then(|bytes| String::from_utf8(bytes.into()).ok()) {
        Some(text) => Ok((rest, Value::Text(text))),
        None => Err(nom::Err::Failure(SettingsError::new(input, Problem::NotText))),
    }
}

fn blank(input: Input<'_>) -> Parsed<'_, usize> {
    lift(many0_count(alt((spvm::space, spvm::comment)))).parse(input)
}

/// `parser` and the blanks after it. If it declines, the error says that `what` was expected.
fn spaced<'a, T>(
    what: &'static str,
    parser: impl Parser<Input<'a>, Output = T, Error = SettingsError>,
) -> impl Parser<Input<'a>, Output = T, Error = SettingsError> {
    let mut parser = terminated(parser, blank);
    move |input| match parser.parse(input) {
        Err(nom::Err::Error(_)) => {
            Err(nom::Err::Error(SettingsError::new(input, Problem::Expected(what))))
        }
        other => other,
    }
}

fn parse<'a>(file: &'a str, text: &'a str) -> Result<Vec<(&'a str, Value)>, SettingsError> {
    settings(Input::new_extra(text, FileName(file))).finish().map(|(_, settings)| settings)
}

fn main() -> ExitCode {
    let print = |path: String| -> Result<(), Box<dyn std::error::Error>> {
        let text = std::fs::read_to_string(&path).map_err(|error| format!("{path}: {error}"))?;
        for (name, value) in parse(&path, &text)? {
            println!("{name} = {value:?}");
        }
        Ok(())
    };
    match std::env::args().skip(1).try_for_each(print) {
        Ok(()) => ExitCode::SUCCESS,
        Err(error) => {
            eprintln!("{error}");
            ExitCode::FAILURE
        }
    }
}

#[cfg(test)]
mod tests {
    use pretty_assertions::assert_eq;

    use super::Value::{Flag, Float, Integer, List, Text};
    use super::parse;

    #[test]
    fn reads_the_sample() {
        let nested = List(vec![Integer(4000), Integer(-8)]);
        let expected = [
            ("Server::port", Integer(8080)),
            ("Server::timeout", Float(25.0)),
            ("greeting", Text("Hello,\tworld 🌍".into())),
            ("pattern", Text(r"^\d+$".into())),
            ("verbose", Flag(false)),
            ("retries", List(vec![Integer(1), Integer(2), nested])),
        ];
        assert_eq!(parse("server", include_str!("server.settings")).unwrap(), expected);
    }

    #[test]
    fn errors_name_the_file_the_line_and_the_cause() {
        for (text, message) in [
            ("a = 1\nb = 0x", "app:2: this hexadecimal number has no digits"),
            ("a = \"\n\\y\"", "app:2: a backslash cannot escape `y` here"),
            ("a__b = 1", "app:1: a name cannot contain `__`"),
            ("a = \"$b\"", "app:1: a string must be UTF-8 and hold no variables"),
            (
                "a = 0xFFFF_FFFF_FFFF_FFFF",
                "app:1: this integer must be from -9223372036854775808 to 9223372036854775807",
            ),
            ("a 1", "app:1: expected `=`"),
            ("a =\n", "app:2: expected a value"),
            ("a = [1 2]", "app:1: expected `]`"),
            (&format!("a = {}", "[".repeat(99)), "app:1: lists nest too deeply"),
        ] {
            assert_eq!(parse("app", text).unwrap_err().to_string(), message);
        }
    }
}
