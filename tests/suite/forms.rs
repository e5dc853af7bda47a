//! The parsers of `form`, as another language uses them.

use std::ops::Range;

use nom::bytes::complete::{is_not, tag};
use nom::character::complete::{alpha1, char};
use nom::error::{ErrorKind, ParseError};
use nom::{IResult, Parser, branch::alt, multi::many0_count, sequence::preceded};
use pretty_assertions::assert_eq;
use proptest::prelude::*;
use tokenom::form::{self, FormError, Lexicon, Quotes, Real};
use tokenom::{CommonCause, Radix, Span, cxing, spvm};

use crate::support::random::seeded;

/// The value and the rest, or the code and the place of a failure.
fn outcome<'a, T>(
    mut parser: impl Parser<Span<'a>, Output = T, Error = cxing::Diagnostic>,
    text: &'a str,
) -> Result<(T, &'a str), (&'static str, Range<usize>)> {
    match parser.parse(Span::new(text)) {
        Ok((rest, value)) => {
            let newlines = text[..rest.location_offset()].matches('\n').count();
            assert_eq!(rest.location_line() as usize, 1 + newlines, "in {text:?}");
            Ok((value, rest.into_fragment()))
        }
        Err(nom::Err::Failure(fault)) => Err((fault.code(), fault.range())),
        Err(_) => Err(("declines", 0..0)),
    }
}

fn escape(input: Span<'_>) -> cxing::Parsed<'_, char> {
    alt((form::simple_escape("n\"\n"), form::utf16_escape, form::unknown_escape)).parse(input)
}

#[test]
fn a_string_has_a_closing_of_its_own() {
    let triple = || Quotes::new(r#"""""#, r#"""""#).string(escape);
    assert_eq!(outcome(triple(), "\"\"\"a\"\n\"\"b\\\"\"\"\"c"), Ok(("a\"\n\"\"b\\\"", "c")));
    assert_eq!(outcome(triple(), r#""""\q""""#), Err(("unknown-escape", 3..5)));
    assert_eq!(outcome(triple(), r#""""\q"""#), Err(("unclosed-string", 0..3)));
    assert_eq!(outcome(triple(), r#""""#), Err(("declines", 0..0)));

    let guillemets = || Quotes::new("«", "»").on_one_line().string(escape);
    assert_eq!(outcome(guillemets(), "«ª«\\\n»»"), Ok(("ª«\\\n", "»")));
    assert_eq!(outcome(guillemets(), "«a\r\n»"), Err(("unclosed-string", 0..2)));
    assert_eq!(outcome(guillemets(), "«a\\"), Err(("unclosed-string", 0..2)));
}

#[test]
fn shared_messages_assume_no_language() {
    assert_eq!(outcome(form::quoted("'", alpha1), "'a"), Err(("unclosed-string", 0..1)));
    assert_eq!(outcome(cxing::character, "'a"), Err(("unclosed-character", 0..1)));
    let hint = |source| cxing::tokenize(source).unwrap_err().hint();
    assert_eq!([hint("0o18"), hint("018")], [None, Some("a leading zero makes an integer octal")]);
    assert_eq!(spvm::tokenize("018").unwrap_err().hint(), hint("018"));
}

#[test]
fn a_comment_may_open_with_its_closing_or_close_with_its_opening() {
    assert_eq!(outcome(form::nested_comment("%{", "%"), "%{a%{b%c%d"), Ok(("a%{b%c", "d")));
    assert_eq!(outcome(form::nested_comment("%", "%}"), "%a%b%}c%}d"), Ok(("a%b%}c", "d")));
    assert_eq!(outcome(form::nested_comment("%", "%"), "%a%b"), Ok(("a", "b")));
    assert_eq!(outcome(form::block_comment("=\n", "\n="), "=\na\n=b"), Ok(("a", "b")));
}

#[test]
fn escapes_of_a_fixed_length() {
    assert_eq!(form::decode_text(r"\u00e9\uD83E\uDD80\n\q", escape), "é🦀\n\\q");
    assert_eq!(outcome(form::utf16_escape, r"\u0041\uDD80"), Ok(('A', r"\uDD80")));
    assert_eq!(outcome(form::utf16_escape, r"\uD83E\u0041"), Err(("invalid-code-point", 0..6)));
    assert_eq!(outcome(form::utf16_escape, r"\u12x"), Err(("malformed-escape", 0..2)));
    assert_eq!(outcome(form::hex_escape, r"\x1"), Err(("malformed-escape", 0..2)));
}

#[test]
fn any_syntax_reaches_the_exact_rounding() {
    let real = |radix, text| outcome(form::real(radix, "_").map(Real::to_f64), text);
    assert_eq!(real(Radix::Decimal, "3..4"), Ok((3.0, ".4")));
    assert_eq!(real(Radix::Decimal, ".5e1"), Ok((5.0, "")));
    assert_eq!(real(Radix::Decimal, ".e1"), Err(("declines", 0..0)));
    assert_eq!(real(Radix::Hexadecimal, ".8"), Ok((0.5, "")));
    assert_eq!(real(Radix::Octal, "1.4"), Ok((1.5, "")));
    let tie = format!("1.{}1", "0".repeat(52));
    let above_tie = format!("{tie}{}1", "0".repeat(20));
    assert_eq!(real(Radix::Binary, &tie), Ok((1.0, "")));
    assert_eq!(real(Radix::Binary, &above_tie), Ok((1.0 + f64::EPSILON, "")));

    let (one, _) = outcome(form::digits(Radix::Decimal, ""), "1").unwrap();
    let scaled = |exponent| Real::new(None, Some(one), Some(exponent)).to_f64();
    assert_eq!([scaled(i64::MIN), scaled(1), scaled(i64::MAX)], [0.0, 1.0, f64::INFINITY]);
}

const SPELLINGS: &[&str] =
    &["a", "aa", "aab", "\0a", "a\0", "é", "aaaaaaaa", "aaaaaaaab", "aaaaaaaaab"];

proptest! {
    #![proptest_config(seeded(3000))]

    #[test]
    fn a_lexicon_finds_what_a_search_does(text in "a{0,9}[ab\0é]{0,3}") {
        static LEXICON: Lexicon = Lexicon::new(SPELLINGS);
        prop_assert_eq!(LEXICON.get(&text), SPELLINGS.iter().copied().find(|it| *it == text));
        prop_assert_eq!(outcome(LEXICON.longest(), &text), outcome(form::operator(SPELLINGS), &text));
    }

    #[test]
    fn a_code_point_is_decoded_as_utf8(character: char) {
        let escape = preceded(char('\\'), tag::<_, _, spvm::Diagnostic>("c")).map(|_| character);
        prop_assert_eq!(form::decode_text(r"\c", escape), character.to_string());
    }
}

/// An error of a user's own, which knows its place.
#[derive(Debug, PartialEq)]
struct Own(Range<usize>);

impl ParseError<Span<'_>> for Own {
    fn from_error_kind(input: Span<'_>, _: ErrorKind) -> Self {
        Self(input.location_offset()..input.location_offset() + 1)
    }

    fn append(_: Span<'_>, _: ErrorKind, inner: Self) -> Self {
        inner
    }
}

impl FormError<'_, ()> for Own {
    type Cause = CommonCause;

    fn from_cause(_: CommonCause, text: Span<'_>) -> Self {
        Self(text.location_offset()..text.location_offset() + text.len())
    }

    fn blamed(&self) -> Option<Range<usize>> {
        Some(self.0.clone())
    }

    fn blame(&mut self, text: Span<'_>) {
        *self = Self::from_cause(CommonCause::UnexpectedEnd, text);
    }
}

#[test]
fn commit_and_one_fault_keep_their_ranges_for_any_error() {
    fn ranges<E: FormError<'static, (), Cause: From<CommonCause>>>() -> Vec<Option<Range<usize>>> {
        let blamed = |result: IResult<Span<'static>, (), E>| match result {
            Err(nom::Err::Failure(fault)) => fault.blamed(),
            _ => None,
        };
        let (input, cause) =
            (nom::Input::take_from(&Span::new("...0oé8;"), 3), CommonCause::UnexpectedEnd);
        let stuck_at = |text, offset| {
            move |_| char('x').parse(nom::Input::take_from(&Span::new(text), offset))
        };
        let commit = |body| blamed(form::commit(tag("0o"), cause, body).map(drop).parse(input));
        vec![
            blamed(form::commit(tag("0o"), cause, (char('é'), char('x'))).map(drop).parse(input)),
            blamed(
                form::one_fault((tag("0oé"), form::required_digits(Radix::Octal, "")))
                    .map(drop)
                    .parse(input),
            ),
            // On a span of its own making: before the input, inside a character, and after its end.
            commit(stuck_at("y", 0)),
            commit(stuck_at("yyyyyyy", 6)),
            commit(stuck_at("yyyyyyyyyyyyy", 12)),
        ]
    }
    let expected = [3..7, 3..8, 3..5, 3..5, 3..5].map(Some);
    assert_eq!(ranges::<spvm::Diagnostic>(), expected);
    assert_eq!(ranges::<nom::error::Error<Span<'_>>>(), expected);
    assert_eq!(ranges::<Own>(), expected);
}

#[test]
fn combinators_pass_on_whether_the_input_is_complete() {
    fn check<'a>(text: &'a str, mut parser: impl Parser<Span<'a>, Error = spvm::Diagnostic>) {
        assert!(parser.parse(Span::new(text)).is_err_and(|error| error.is_incomplete()));
        assert!(parser.parse_complete(Span::new(text)).is_ok_and(|(rest, _)| rest.is_empty()));
    }
    let (digits, cause) = (nom::character::digit1, || CommonCause::UnexpectedEnd);
    check("12", form::judge(digits(), Ok::<_, CommonCause>));
    check("#12", form::commit(char('#'), cause(), digits()));
    check("12", form::commit(digits(), cause(), tag("")));
    check("12", form::one_fault(digits()));
    check("12", tokenom::lift(nom::character::digit1::<_, form::Fault>()));

    let mut unclosed = form::unclosed::<_, _, _, ()>(cause(), digits());
    assert!(matches!(unclosed.parse_complete(Span::new("12")), Err(nom::Err::Failure(_))));
    let unclosed = form::quoted("'", digits()).parse_complete(Span::new("'12"));
    assert!(matches!(unclosed, Err(nom::Err::Failure(it)) if it.code() == "unclosed-string"));
    let over_str: IResult<_, _> = form::reuse(nom::character::digit1()).parse_complete("12");
    assert!(over_str.is_ok());

    // The inside of a literal is complete, even if its source is not.
    let literal = form::character(digits().map(Span::into_fragment)).parse(Span::new("'12'"));
    assert_eq!(literal.map(|(_, digits)| digits), Ok("12"));
    assert_eq!(form::decode_text(r"a\12", preceded(char('\\'), digits()).map(|_| '!')), "a!");
}

#[test]
fn a_quote_that_the_body_has_taken_does_not_close_a_broken_string() {
    let string = || {
        let fragment = alt((is_not("'\\"), tag("''"), form::unknown_escape));
        form::quoted("'", many0_count(fragment))
    };
    assert_eq!(outcome(string(), "'it''s' a"), Ok((3, " a")));
    assert_eq!(outcome(string(), "'it''s"), Err(("unclosed-string", 0..1)));
    assert_eq!(outcome(string(), r"'it''s \q"), Err(("unclosed-string", 0..1)));
    assert_eq!(outcome(string(), r"'it''s \q' a"), Err(("unknown-escape", 7..9)));
}

#[test]
fn a_doubled_quote_can_be_a_quote() {
    const SQL: Quotes = Quotes::new("'", "'").with_doubled_quotes();
    let plain = || SQL.raw();
    assert_eq!(outcome(plain(), "'it''s\n\\' ''"), Ok(("it''s\n\\", " ''")));
    assert_eq!(outcome(plain(), "'' '"), Ok(("", " '")));
    assert_eq!(outcome(plain(), "''''"), Ok(("''", "")));
    assert_eq!(outcome(plain(), "'it''s"), Err(("unclosed-string", 0..1)));
    assert_eq!(outcome(plain(), "'''"), Err(("unclosed-string", 0..1)));
    assert!(SQL.faults(escape, Span::new(r"'\q''\y' \z")).map(|it| it.range()).eq([1..3, 5..7]));
}

#[test]
fn no_part_gives_a_surprising_value() {
    type Fault = form::Fault;
    let escape = || {
        let letter = form::simple_escape::<_, Fault>("0n").map(|it| it as u8);
        nom::branch::alt((letter, form::octal_escape, form::hex_escape))
    };
    assert_eq!(form::decode_text(r"caf\xE9 \351 \012 \0a", escape()), "café é \n \0a");
    assert_eq!(*form::decode(r"caf\xE9", escape()), *b"caf\xE9");

    let mut name = form::identifier_of::<_, Fault>(|c| "$\n".contains(c), char::is_alphabetic);
    for (text, read, line) in [("$a$b", "$a", 1), ("$", "$", 1), ("\né1", "\né", 2)] {
        let (rest, name) = name.parse(Span::new(text)).unwrap();
        assert_eq!((name, rest.location_line()), (read, line));
    }
    let (_, nul) = tokenom::hikolang::string(Span::new(r#""\012""#)).unwrap();
    assert_eq!(nul.decode(), "\u{0}12");
}

#[test]
fn a_refused_character_is_an_error_at_its_place() {
    use tokenom::spvm;
    const QUOTES: Quotes =
        Quotes::new("'", "'").on_one_line().refusing(|c| c < ' ' || "é\\".contains(c));
    let said = |fault: spvm::Diagnostic| format!("{} {:?}", fault.code(), fault.range());
    let faults = QUOTES.faults(spvm::simple_escape, Span::new("'\ta\\né\\y\0'\t"));
    let expected = "control-character 1..2, unexpected-character 5..7, unexpected-character 8..9, control-character 9..10";
    assert_eq!(Vec::from_iter(faults.map(said)).join(", "), expected);

    for (text, expected) in
        [("'a\\'", "unexpected-character 2..3"), ("'a\t\n'", "unclosed-string 0..1")]
    {
        let Err(nom::Err::Failure(fault)) = QUOTES.raw().parse(Span::new(text)) else {
            panic!("{text}")
        };
        assert_eq!(said(fault), expected);
    }
}

#[test]
fn a_bad_escape_takes_a_whole_crlf() {
    let quotes = Quotes::new("'", "'").on_one_line();
    let result =
        quotes.string(form::unknown_escape::<_, form::Fault, ()>).parse(Span::new("'a\\\r\nb'"));
    assert!(matches!(result, Err(nom::Err::Failure(fault)) if fault.code() == "unknown-escape"));
}
