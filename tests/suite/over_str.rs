//! The parsers of `form` in a parser over a plain `&str`.

use nom::branch::alt;
use nom::bytes::complete::tag;
use nom::character::complete::{alpha1, anychar, char};
use nom::combinator::recognize;
use nom::error::{ContextError, Error, ErrorKind, FromExternalError, ParseError, context};
use nom::sequence::preceded;
use nom::{Finish, IResult, Parser};
use nom_language::error::{VerboseError, VerboseErrorKind};
use pretty_assertions::assert_eq;
use tokenom::Radix::{Decimal, Octal};
use tokenom::form::{self, Fault, Lexicon, Quotes, reuse};
use tokenom::{Catalogued, CommonCause, Diagnostic, Entry, Language, Span, lift, spvm};

/// An error of a user's own: the input that is left, the fault, and the last label.
#[derive(Debug)]
struct Own<'a>(&'a str, Option<Fault>, &'static str);

impl<'a> ParseError<&'a str> for Own<'a> {
    fn from_error_kind(at: &'a str, _: ErrorKind) -> Self {
        Self(at, None, "")
    }

    fn append(_: &'a str, _: ErrorKind, inner: Self) -> Self {
        inner
    }
}

impl<'a> FromExternalError<&'a str, Fault> for Own<'a> {
    fn from_external_error(at: &'a str, _: ErrorKind, fault: Fault) -> Self {
        Self(at, Some(fault), "")
    }
}

impl ContextError<&str> for Own<'_> {
    fn add_context(_: &str, label: &'static str, inner: Self) -> Self {
        Self(inner.0, inner.1, label)
    }
}

#[test]
fn every_parser_takes_any_error_without_naming_one() {
    static WORDS: Lexicon = Lexicon::new(&["a"]);
    macro_rules! reads {
        ($($text:literal => $parser:expr,)*) => {$({
            let plain: IResult<_, _> = recognize(reuse($parser)).parse($text);
            let verbose: IResult<_, _, VerboseError<_>> = recognize(reuse($parser)).parse($text);
            let own: IResult<_, _, Own<'_>> = recognize(reuse($parser)).parse($text);
            assert_eq!([plain.ok(), verbose.ok(), own.ok()], [Some(("", $text)); 3]);
        })*};
    }
    let cause = || CommonCause::UnclosedString;
    reads! {
        "  " => form::run(|c| c == ' '),
        "a1" => form::identifier,
        "é1" => form::identifier_of(char::is_alphabetic, char::is_alphanumeric),
        "a.b" => form::joined_words("."),
        "a" => form::keyword(form::identifier, &["a"]),
        "<" => form::operator(&["<"]),
        "a" => WORDS.longest(),
        "-" => form::sign,
        "-1" => form::integer("").map(|number: i8| number),
        "-1" => form::decimal_integer("").map(|number: i8| number),
        "-1" => form::float("").map(|number: f32| number),
        "1_2" => form::digits(Decimal, "_"),
        "_2" => form::padded_digits(Decimal, "_"),
        "7" => form::required_digits(Octal, ""),
        "12" => form::counted_digits(Decimal, 2, 2),
        "" => form::number_end(Decimal),
        "px" => form::glued_text,
        "1_2" => form::strict_separators(Decimal, "_", form::digits(Decimal, "_")),
        ".5" => form::real(Decimal, ""),
        "e1" => form::exponent(Decimal, ""),
        r"\n" => form::simple_escape("n"),
        r"\7" => form::octal_escape,
        r"\x41" => form::hex_escape,
        r"\u{41}" => form::unicode_escape,
        r"\u0041" => alt((form::utf16_escape, form::unknown_escape)),
        "'a'" => form::character(anychar),
        "'a'" => form::quoted("'", alpha1),
        "<a>" => Quotes::new("<", ">").string(form::hex_escape),
        "a b" => form::rest_of_line,
        "(a)" => form::block_comment("(", ")"),
        "(())" => form::nested_comment("(", ")"),
        "\u{FEFF}" => form::byte_order_mark,
        "ab" => form::one_fault(form::commit(tag("a"), cause(), tag("b"))),
        "7" => form::judge(form::digits(Octal, ""), form::Digits::to_byte),
        "a" => alt((alpha1, form::reject(cause(), tag("b")), form::unclosed(cause(), tag("c")))),
        "0x1" => lift(spvm::integer),
    }
}

#[test]
fn each_error_points_at_the_fault_and_names_it() {
    let source = "\"one\ntwo\n\\y\";";
    let string = || Quotes::new("\"", "\"").string(alt((form::hex_escape, form::unknown_escape)));
    let at_fault = "\\y\";";

    let plain: IResult<_, _> = reuse(string()).parse(source);
    assert_eq!(plain, Err(nom::Err::Failure(Error::new(at_fault, ErrorKind::Fail))));

    let verbose: VerboseError<_> = reuse(lift(spvm::string)).parse(source).finish().unwrap_err();
    assert_eq!(verbose.errors[1..], [(at_fault, VerboseErrorKind::Context("unknown-escape"))]);

    let Own(at, fault, label) = reuse(string()).parse(source).finish().unwrap_err();
    let fault = fault.unwrap();
    assert_eq!((at, label, fault.range()), (at_fault, "unknown-escape", 9..11));
    assert_eq!(fault.to_string(), "a backslash cannot escape `y` here");
    let boxed: Box<dyn std::error::Error + Send + Sync> = fault.clone().into();
    assert_eq!(boxed.downcast_ref(), Some(&fault));
}

/// A user's language, which wraps the common causes in a way of its own.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
struct Foreign;

#[derive(Clone, Debug, PartialEq, Eq, Hash, thiserror::Error)]
#[error("{0}")]
struct ForeignCause(#[from] CommonCause);

impl Catalogued for ForeignCause {
    fn entry(&self) -> Entry {
        self.0.entry()
    }
}

impl Language for Foreign {
    type Kind = u8;
    type Cause = ForeignCause;
    type Context = ();
    type State = ();
    const ERROR: u8 = 0;

    fn token(input: Span<'_>) -> form::Parsed<'_, Self, u8> {
        (char('a'), form::octal_escape).map(|(_, byte)| byte).parse(input)
    }

    fn is_trivia(_: u8) -> bool {
        false
    }
}

#[test]
fn lift_keeps_the_code_the_message_and_the_place() {
    fn cause<'a, L: Language>(
        mut parser: impl Parser<Span<'a>, Error = Diagnostic<L>>,
        text: &'a str,
    ) -> CommonCause {
        let own = parser.parse(Span::new(text)).finish().map(drop).unwrap_err();
        let fault: Fault = lift(parser).parse(Span::new(text)).finish().map(drop).unwrap_err();
        assert_eq!(
            (fault.code(), fault.to_string(), fault.range()),
            (own.code(), own.message().to_string(), own.range())
        );
        *fault.cause()
    }
    use CommonCause::{Lifted, UnexpectedCharacter, UnknownEscape};
    assert_eq!(cause(spvm::string, r#""a\y""#), UnknownEscape('y'));
    assert_eq!(cause(spvm::string, r#""a$5""#), Lifted("stray-dollar"));
    assert_eq!(cause(context("a port", spvm::integer), "x"), UnexpectedCharacter('x'));
    assert_eq!(cause(Foreign::token, r"a\400"), CommonCause::OctalEscapeOutOfRange);
    assert_eq!(cause(Foreign::token, "aé"), UnexpectedCharacter('é'));
}

#[test]
fn a_parser_that_declines_allocates_nothing() {
    let decline = || {
        let forms = (
            form::identifier.map(drop),
            form::integer("_").map(|_: u8| ()),
            form::decimal_integer("_").map(|_: u8| ()),
            preceded(tag("1.5"), form::float("")).map(|_: f32| ()),
            lift(spvm::string).map(drop),
            lift(Foreign::token).map(drop),
        );
        let result: IResult<_, _> = reuse(alt(forms)).parse("1.5");
        assert!(matches!(result, Err(nom::Err::Error(_))));
    };
    assert_eq!(allocation_counter::measure(decline).count_total, 0);
}
