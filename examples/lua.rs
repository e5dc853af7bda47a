//! A tokenizer for Lua 5.4, made from tokenom's parts.
//!
//! `cargo run --example lua -- examples/broken.lua`

use std::process::ExitCode;

use nom::bytes::complete::{tag, take_until, take_while};
use nom::character::complete::{char, one_of};
use nom::combinator::{opt, recognize, value};
use nom::sequence::{delimited, preceded, terminated};
use nom::{Parser, branch::alt};
use tokenom::CommonCause::{self, MalformedEscape, MissingDigits, TextAfterNumber};
use tokenom::form::{self, Digits, Lexicon, Quotes, Unescaped};
use tokenom::{Event, Findings, Language, Lexeme, Lexer, Radix, Span, render::Source};

static KEYWORDS: Lexicon = Lexicon::new(&[
    "and", "break", "do", "else", "elseif", "end", "false", "for", "function", "goto", "if", "in",
    "local", "nil", "not", "or", "repeat", "return", "then", "true", "until", "while",
]);
static OPERATORS: Lexicon = Lexicon::new(&[
    "+", "-", "*", "/", "//", "%", "^", "#", "&", "~", "|", "<<", ">>", "==", "~=", "<=", ">=",
    "<", ">", "=", "(", ")", "{", "}", "[", "]", "::", ";", ":", ",", ".", "..", "...",
]);
const DOUBLE: Quotes = Quotes::new("\"", "\"").on_one_line();
const SINGLE: Quotes = Quotes::new("'", "'").on_one_line();

type Parsed<'a, T> = form::Parsed<'a, Lua, T>;

/// The language, as the type parameter of tokenom's types.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub(crate) struct Lua;

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub(crate) enum Kind {
    Keyword,
    Operator,
    Name,
    Integer,
    Float,
    String,
    Trivia,
    Error,
}

tokenom::expectable!(Lua, Kind);

impl std::fmt::Display for Kind {
    fn fmt(&self, f: &mut std::fmt::Formatter<'_>) -> std::fmt::Result {
        f.pad(&format!("{self:?}").to_lowercase())
    }
}

impl Language for Lua {
    type Kind = Kind;
    type Cause = CommonCause;
    type Context = ();
    type State = ();
    const ERROR: Kind = Kind::Error;
    const MULTILINE_QUOTES: &[char] = &[];
    const LINE_COMMENTS: &[&str] = &["--"];

    #[inline]
    fn token(input: Span<'_>) -> Parsed<'_, Kind> {
        let word = |word| KEYWORDS.get(word).map_or(Kind::Name, |_| Kind::Keyword);
        let mut ahead = input.chars();
        match (ahead.next(), ahead.next()) {
            (Some(' ' | '\t'..='\r'), _) => value(Kind::Trivia, form::run(is_space)).parse(input),
            (Some('a'..='z' | 'A'..='Z' | '_'), _) => form::identifier.map(word).parse(input),
            (Some('0'..='9'), _) | (Some('.'), Some('0'..='9')) => number(input),
            (Some('"' | '\''), _) | (Some('['), Some('[' | '=')) => string(input),
            (Some('-'), Some('-')) | (Some('\u{FEFF}'), _) => comment(input),
            (Some('#'), _) if input.location_offset() == 0 => comment(input),
            _ => value(Kind::Operator, OPERATORS.longest()).parse(input),
        }
    }

    fn is_trivia(kind: Kind) -> bool {
        kind == Kind::Trivia
    }

    /// `token` gives the first bad escape of a string. This finds the others.
    #[inline]
    fn review<'a>((): &mut (), lexeme: &Lexeme<'a, Self>, findings: &mut Findings<'a, Self>) {
        if lexeme.token().kind() == Kind::Error {
            findings.add(DOUBLE.faults(escape, lexeme.span()));
            findings.add(SINGLE.faults(escape, lexeme.span()));
        }
    }
}

fn is_space(character: char) -> bool {
    matches!(character, ' ' | '\t'..='\r')
}

/// comment = "--" (long_bracket | line) | byte_order_mark? ("#" line)?   ; the last at the start
fn comment(input: Span<'_>) -> Parsed<'_, Kind> {
    let line = || opt(form::run(|c| c != '\n' && c != '\r')).map(drop);
    let dashes = preceded(tag("--"), alt((long_bracket(CommonCause::UnclosedComment), line())));
    let shebang = || preceded(char('#'), line());
    let marked = terminated(form::byte_order_mark, opt(shebang()));
    value(Kind::Trivia, alt((dashes, shebang(), marked))).parse(input)
}

/// long_bracket = "[" "="{n} "[" (any text) "]" "="{n} "]"
fn long_bracket<'a>(unclosed: CommonCause) -> impl FnMut(Span<'a>) -> Parsed<'a, ()> {
    let opening = || delimited(char('['), take_while(|c| c == '='), char('['));
    let closed = move |input| {
        let (inside, level) = opening().parse(input)?;
        let closing = format!("]{level}]");
        value((), (take_until(&*closing), tag(&*closing))).parse(inside)
    };
    move |input| alt((closed, form::unclosed(unclosed, opening()))).parse(input)
}

/// number = ("0" [xX] real(16) | real(10)) (?! word_character | ".")
fn number(input: Span<'_>) -> Parsed<'_, Kind> {
    let (hex, decimal) = (Radix::Hexadecimal, Radix::Decimal);
    let end = |radix| {
        let dotted = (char('.'), take_while(|c| c == '.' || form::is_word_character(c)));
        alt((form::reject(TextAfterNumber, dotted), form::number_end(radix)))
    };
    let prefixed = form::commit((char('0'), one_of("xX")), MissingDigits(hex), form::real(hex, ""));
    let unprefixed = terminated(form::real(decimal, ""), end(decimal));
    // A hexadecimal integer wraps around, but a decimal one that is too large is a float.
    let fits = |it: Digits<'_>| it.radix() == hex || it.to_u64().is_some_and(|it| it < 1 << 63);
    let kind = |real: form::Real<'_>| {
        real.as_integer().filter(|&it| fits(it)).map_or(Kind::Float, |_| Kind::Integer)
    };
    form::one_fault(alt((terminated(prefixed, end(hex)), unprefixed))).map(kind).parse(input)
}

/// string = '"' (text | escape)* '"' | "'" (text | escape)* "'" | long_bracket
fn string(input: Span<'_>) -> Parsed<'_, Kind> {
    let short = alt((DOUBLE.string(escape), SINGLE.string(escape))).map(drop);
    value(Kind::String, alt((short, long_bracket(CommonCause::UnclosedString)))).parse(input)
}

/// escape = "\" ([abfnrtv\"'] | newline | "z" space* | digit{1,3} | "x" hex{2} | "u{" hex+ "}")
fn escape(input: Span<'_>) -> Parsed<'_, Unescaped<'_>> {
    let newline = alt((tag("\r\n"), tag("\n\r"), recognize(one_of("\r\n"))));
    let decimal = preceded(char('\\'), form::counted_digits(Radix::Decimal, 1, 3));
    let braced = delimited(char('{'), form::digits(Radix::Hexadecimal, ""), char('}'));
    let malformed = MalformedEscape(r"`\u{`, a hexadecimal number up to 7FFFFFFF, and `}`");
    let number = braced.map_opt(|it| it.to_u64().filter(|&it| it < 1 << 31));
    alt((
        form::simple_escape(r#"abfnrtv\"'"#).map(Unescaped::from),
        value(Unescaped::Text("\n"), (char('\\'), newline)),
        value(Unescaped::Text(""), (tag(r"\z"), take_while(is_space))),
        alt((form::judge(decimal, Digits::to_byte), form::hex_escape)).map(Unescaped::Byte),
        form::commit(tag(r"\u"), malformed, number).map(|it| Unescaped::CodePoint(it as u32)),
        form::unknown_escape,
    ))
    .parse(input)
}

fn main() -> Result<ExitCode, Box<dyn std::error::Error>> {
    let path = std::env::args().nth(1).ok_or("name a file")?;
    let bytes = std::fs::read(&path).map_err(|error| format!("{path}: {error}"))?;
    let text = String::from_utf8_lossy(&bytes);
    let (source, mut status) = (Source::new(&path, &text), ExitCode::SUCCESS);
    // For a file that is not UTF-8, the one event is an error that names its encoding.
    let events: Vec<_> = match Lexer::<Lua>::from_bytes(&bytes) {
        Ok(lexer) => lexer.collect(),
        Err(error) => vec![Event::Diagnostic(error)],
    };
    for event in events {
        match event {
            Event::Token(token) => println!("{:8} {token}", token.kind()),
            Event::Diagnostic(error) => {
                eprintln!("{}\n", error.render(&source));
                status = ExitCode::FAILURE;
            }
        }
    }
    Ok(status)
}

#[cfg(test)]
#[path = "../tests/examples/lua.rs"]
mod tests;
