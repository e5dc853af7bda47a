//! A tokenizer for everyday SPVM in one file. It needs only nom, nom_locate and thiserror, so you
//! can copy it into an empty crate. `docs/tutorial.md` builds it step by step.
//!
//! `cargo run --example from_scratch -- examples/hello.spvm`

use std::io::Write;
use std::process::ExitCode;

use nom::branch::alt;
use nom::bytes::complete::{is_a, is_not, tag, take_till, take_while, take_while_m_n, take_while1};
use nom::character::complete::{anychar, char, one_of, satisfy};
use nom::combinator::{consumed, not, opt, peek, recognize, value, verify};
use nom::error::{ErrorKind, ParseError};
use nom::multi::{fold_many0, many0_count};
use nom::{Finish, IResult, Parser};
use nom_locate::LocatedSpan;

/// Source text that knows its byte offset and its line.
type Span<'a> = LocatedSpan<&'a str>;

/// What a parser returns: the rest of the input, and by default the text that it has read.
type Parsed<'a, T = Span<'a>> = IResult<Span<'a>, T, Fault<'a>>;

#[derive(Clone, Debug, PartialEq)]
enum Kind {
    /// Spaces and comments, which a parser skips.
    Trivia,
    Keyword,
    Name,
    Variable,
    Operator,
    Integer(i64),
    Float,
    Character,
    String(String),
    /// Text that is no valid token.
    Error,
}

struct Token<'a> {
    kind: Kind,
    text: Span<'a>,
}

#[derive(Clone, Copy, Debug, PartialEq, thiserror::Error)]
enum Cause {
    #[error("unexpected character {0:?}")]
    UnexpectedCharacter(char),
    #[error("unexpected end of input")]
    UnexpectedEnd,
    #[error("this number has no digits after its prefix")]
    MissingDigits,
    #[error("this number runs into a letter or a digit that cannot be part of it")]
    TextAfterNumber,
    #[error("this integer does not fit in its type")]
    Overflow,
    #[error("this escape is unknown or malformed")]
    BadEscape,
    #[error("a character literal is one ASCII character or one escape between two quotes")]
    BadCharacter,
    #[error("this string is never closed")]
    UnclosedString,
}

/// The error of every parser here: what is wrong, and the input from that place on.
#[derive(Debug)]
struct Fault<'a> {
    cause: Cause,
    at: Span<'a>,
}

/// This lets nom's own parsers make a `Fault` when they decline.
impl<'a> ParseError<Span<'a>> for Fault<'a> {
    fn from_error_kind(at: Span<'a>, _: ErrorKind) -> Self {
        let cause = at.chars().next().map_or(Cause::UnexpectedEnd, Cause::UnexpectedCharacter);
        Self { cause, at }
    }

    /// `alt` and the loops call this to add their own names to an error. We want none of those.
    fn append(_: Span<'a>, _: ErrorKind, inner: Self) -> Self {
        inner
    }
}

/// Reads `opening` and `body`. If only `body` declines, it fails with `cause`, as `cut` would.
fn commit<'a>(
    mut opening: impl Parser<Span<'a>, Error = Fault<'a>>,
    cause: Cause,
    mut body: impl Parser<Span<'a>, Error = Fault<'a>>,
) -> impl Parser<Span<'a>, Output = Span<'a>, Error = Fault<'a>> {
    recognize(move |input| {
        let (inside, _) = opening.parse(input)?;
        body.parse(inside).map_err(|error| match error {
            nom::Err::Error(_) => nom::Err::Failure(Fault { cause, at: input }),
            failure => failure,
        })
    })
}

/// trivia = [SP HT LF FF]+ | "#" [^LF]*
fn trivia(input: Span) -> Parsed {
    alt((is_a(" \t\n\x0C"), recognize((char('#'), take_till(|c| c == '\n'))))).parse(input)
}

fn is_word_character(c: char) -> bool {
    c.is_ascii_alphanumeric() || c == '_'
}

/// name = (letter | "_") word_character* ("::" word_character+)*
fn name(input: Span) -> Parsed {
    let first = satisfy(|c| c.is_ascii_alphabetic() || c == '_');
    let further_part = (tag("::"), take_while1(is_word_character));
    recognize((first, take_while(is_word_character), many0_count(further_part))).parse(input)
}

const KEYWORDS: &[&str] = &["class", "else", "for", "if", "method", "my", "return", "say", "while"];

/// A keyword or a name. It is read whole, and only then looked up.
fn word(input: Span) -> Parsed<Kind> {
    let kind = |text: Span| if KEYWORDS.contains(&*text) { Kind::Keyword } else { Kind::Name };
    name.map(kind).parse(input)
}

/// variable = "$@" | "$" name | "${" name "}"
fn variable(input: Span) -> Parsed {
    let braced = recognize((char('{'), name, char('}')));
    recognize((char('$'), alt((tag("@"), name, braced)))).parse(input)
}

/// Any operator. The longer ones come first, because `alt` takes the first that matches.
fn operator(input: Span) -> Parsed {
    let long = [">>>=", ">>>", "<=>", "<<=", ">>=", "//=", "<<", ">>", "//", "->", "=>"];
    let doubled = ["++", "--", "&&", "||"];
    let with_equals = recognize((one_of("!%&*+-./<=>^|"), char('=')));
    let single = recognize(one_of(r"!$%&()*+,-./:;<=>?@[\]^{|}~"));
    // This `map` is the array's own. It makes a `tag` of each text, and `alt` takes an array too.
    alt((alt(long.map(tag)), alt(doubled.map(tag)), with_equals, single)).parse(input)
}

/// digits = digit (digit | "_")*
fn digits<'a>(radix: u32) -> impl Parser<Span<'a>, Output = Span<'a>, Error = Fault<'a>> {
    let is_digit = move |c: char| c.is_digit(radix);
    recognize((satisfy(is_digit), take_while(move |c| is_digit(c) || c == '_')))
}

/// integer = "-"? (hexadecimal | binary | octal | decimal) [lL]?
fn integer(input: Span) -> Parsed {
    let hexadecimal = commit((char('0'), one_of("xX")), Cause::MissingDigits, digits(16));
    let binary = commit((char('0'), one_of("bB")), Cause::MissingDigits, digits(2));
    let octal = recognize((peek(char('0')), digits(8)));
    let magnitude = alt((hexadecimal, binary, octal, digits(10)));
    whole_number((opt(char('-')), magnitude, opt(one_of("lL")))).parse(input)
}

/// The radix of an integer, and its digits alone.
fn radix_and_digits(integer: &str) -> (u32, String) {
    let plain = integer.to_lowercase().replace(['-', '_', 'l'], "");
    match plain.split_at_checked(2) {
        Some(("0x", digits)) => (16, digits.into()),
        Some(("0b", digits)) => (2, digits.into()),
        _ => (if plain.starts_with('0') { 8 } else { 10 }, plain),
    }
}

/// The value of an integer, if it fits its type: an `i32`, or with the suffix `L` an `i64`.
fn fitted(integer: &str) -> Option<i64> {
    let (radix, digits) = radix_and_digits(integer);
    let magnitude = i128::from_str_radix(&digits, radix).ok()?;
    let number = if integer.starts_with('-') { -magnitude } else { magnitude };
    match (radix, integer.ends_with(['l', 'L'])) {
        (10, false) => i32::try_from(number).ok().map(i64::from),
        (10, true) => i64::try_from(number).ok(),
        // In another radix the digits spell the bits, so `0xFFFFFFFF` is -1.
        (_, false) => u32::try_from(magnitude).is_ok().then_some((number as i32).into()),
        (_, true) => u64::try_from(magnitude).is_ok().then_some(number as i64),
    }
}

fn integer_value(input: Span) -> Parsed<i64> {
    let (rest, text) = integer(input)?;
    let overflow = nom::Err::Failure(Fault { cause: Cause::Overflow, at: input });
    Ok((rest, fitted(&text).ok_or(overflow)?))
}

/// Fails if a word character follows `number`, so that `12ab` and `08` are not two tokens.
fn whole_number<'a>(
    number: impl Parser<Span<'a>, Error = Fault<'a>>,
) -> impl Parser<Span<'a>, Output = Span<'a>, Error = Fault<'a>> {
    commit(number, Cause::TextAfterNumber, not(satisfy(is_word_character)))
}

/// float = "-"? ("0" [xX])? digits tail
/// tail  = ("." digits)? exponent? [fFdD]?     ; with at least one of the three
fn float(input: Span) -> Parsed {
    let tail = |radix, exponent_letters| {
        let exponent = (one_of(exponent_letters), opt(one_of("+-")), digits(10));
        let parts = (opt((char('.'), digits(radix))), opt(exponent), opt(one_of("fFdD")));
        verify(recognize(parts), |text: &Span| !text.is_empty())
    };
    let hexadecimal = recognize((char('0'), one_of("xX"), digits(16), tail(16, "pP")));
    let decimal = recognize((digits(10), tail(10, "eE")));
    whole_number((opt(char('-')), alt((hexadecimal, decimal)))).parse(input)
}

/// The character whose number an escape spells in `radix`, if Unicode has one.
fn numbered(escape: &str, radix: u32) -> Option<char> {
    let digits = escape.trim_matches(|c: char| !c.is_digit(radix));
    char::from_u32(u32::from_str_radix(digits, radix).ok()?)
}

/// escape = "\" (octal | hexadecimal | unicode | punctuation | one of some letters)
fn escape(input: Span) -> Parsed {
    let up_to = |most, radix| take_while_m_n(1, most, move |c: char| c.is_digit(radix));
    let braced = |opening, most, radix| recognize((tag(opening), up_to(most, radix), char('}')));
    let octal = alt((up_to(3, 8), braced("o{", 3, 8)));
    let hexadecimal = alt((recognize((char('x'), up_to(2, 16))), braced("x{", 2, 16)));
    let unicode = verify(braced("N{U+", 8, 16), |text: &Span| numbered(text, 16).is_some());
    let punctuation = recognize(satisfy(|c| c.is_ascii_punctuation()));
    let letter = recognize((not(tag("N{")), one_of("abdfghknprstvwzABCDEGHKNPQRSVWXZ89")));
    let body = alt((octal, hexadecimal, unicode, punctuation, letter));
    commit((char('\\'), peek(anychar)), Cause::BadEscape, body).parse(input)
}

/// character = "'" (escape | printable_ascii) "'"
fn character(input: Span) -> Parsed {
    let printable = recognize(satisfy(|c| matches!(c, ' '..='~') && c != '\''));
    commit(char('\''), Cause::BadCharacter, (alt((escape, printable)), char('\''))).parse(input)
}

/// piece = escape | [^"\]+
fn piece(input: Span) -> Parsed {
    alt((escape, is_not("\"\\"))).parse(input)
}

/// string = '"' piece* '"'
fn string(input: Span) -> Parsed {
    commit(char('"'), Cause::UnclosedString, (many0_count(piece), char('"'))).parse(input)
}

/// The character that an escape stands for. Plain text, and an escape such as `\d`, stay as they are.
fn unescaped(piece: &str) -> Option<char> {
    match piece.strip_prefix('\\')?.chars().next()? {
        'x' | 'N' => numbered(piece, 16),
        'o' | '0'..='7' => numbered(piece, 8),
        'a' => Some('\x07'),
        'f' => Some('\x0C'),
        'n' => Some('\n'),
        'r' => Some('\r'),
        't' => Some('\t'),
        itself @ ('"' | '\'' | '\\' | '$') => Some(itself),
        _ => None,
    }
}

fn string_value(input: Span) -> Parsed<String> {
    let add_piece = |mut text: String, piece: Span| {
        text += &unescaped(&piece).map_or(piece.to_string(), String::from);
        text
    };
    let inside = (char('"'), fold_many0(piece, String::new, add_piece));
    string.and_then(inside).map(|(_, text)| text).parse(input)
}

/// Any form. The order matters: `1.5` starts as an integer does, and `-1` and `$x` as operators do.
fn form(input: Span) -> Parsed<Kind> {
    alt((
        value(Kind::Trivia, trivia),
        word,
        value(Kind::Variable, variable),
        value(Kind::Float, float),
        integer_value.map(Kind::Integer),
        value(Kind::Character, character),
        string_value.map(Kind::String),
        value(Kind::Operator, operator),
    ))
    .parse(input)
}

/// The next token, with the text that its form has read.
fn token(input: Span) -> Parsed<Token> {
    consumed(form).map(|(text, kind)| Token { kind, text }).parse(input)
}

/// The text to skip after a fault: a whole literal, a whole number, or else one character.
fn broken_text(input: Span) -> Parsed {
    let escaped = || recognize((char('\\'), opt(anychar)));
    let inside = |stops| many0_count(alt((is_not(stops), escaped())));
    let quoted = |quote, stops| recognize((char(quote), inside(stops), opt(char(quote))));
    let number = recognize((opt(char('-')), take_while1(|c| is_word_character(c) || c == '.')));
    alt((quoted('"', "\"\\"), quoted('\'', "'\\\n"), number, recognize(anychar))).parse(input)
}

/// Every token, each with its fault if it is broken. Their texts add up to the source.
fn tokenize(source: &str) -> Vec<(Token<'_>, Option<Fault<'_>>)> {
    let (mut input, mut tokens) = (Span::new(source), Vec::new());
    while !input.is_empty() {
        let (rest, token, fault) = match token(input).finish() {
            Ok((rest, token)) => (rest, token, None),
            Err(fault) => {
                let (rest, text) = broken_text(input).expect("it takes any character");
                (rest, Token { kind: Kind::Error, text }, Some(fault))
            }
        };
        tokens.push((token, fault));
        input = rest;
    }
    tokens
}

/// The column that follows `text`, if `text` starts in `column`.
fn column_after(column: usize, text: &str) -> usize {
    text.chars().fold(column, |column, c| if c == '\n' { 1 } else { column + 1 })
}

fn main() -> Result<ExitCode, Box<dyn std::error::Error>> {
    let path = std::env::args().nth(1).ok_or("name an SPVM file")?;
    let source = std::fs::read_to_string(&path).map_err(|error| format!("{path}: {error}"))?;
    let (mut column, mut status) = (1, ExitCode::SUCCESS);
    for (Token { kind, text }, fault) in tokenize(&source) {
        let (start, line, text) = (text.location_offset(), text.location_line(), *text.fragment());
        if let Some(Fault { cause, at }) = fault {
            let column = column_after(column, &source[start..at.location_offset()]);
            eprintln!("{path}:{}:{column}: {cause}", at.location_line());
            status = ExitCode::FAILURE;
        }
        if kind != Kind::Trivia {
            let range = start..start + text.len();
            writeln!(std::io::stdout(), "{range:?} {line}:{column} {kind:?} {text:?}")?;
        }
        column = column_after(column, text);
    }
    Ok(status)
}

#[cfg(test)]
mod tests {
    use pretty_assertions::assert_eq;

    use super::*;

    fn plain(source: &str) -> Vec<(Kind, &str, Option<Cause>)> {
        let tokens = tokenize(source).into_iter();
        tokens.map(|(it, fault)| (it.kind, *it.text, fault.map(|fault| fault.cause))).collect()
    }

    #[test]
    fn a_name_stops_before_an_arrow() {
        let (rest, text) = name(Span::new("A::b->c")).unwrap();
        assert_eq!((*text, *rest), ("A::b", "->c"));
    }

    #[test]
    fn a_literal_may_end_the_input() {
        assert_eq!(plain("-0b11"), [(Kind::Integer(-3), "-0b11", None)]);
        assert_eq!(plain(r#""a\"#), [(Kind::Error, r#""a\"#, Some(Cause::UnclosedString))]);
    }
}
