//! `Notation`, against the parsers of real formats.

use fastrand::Rng;
use nom::combinator::all_consuming;
use nom::{Parser, branch::alt, character::complete::char, multi::separated_list1};
use pretty_assertions::assert_eq;
use tokenom::Span;
use tokenom::form::{self, Fault, Notation, Sign};

#[derive(Debug, PartialEq)]
enum Number {
    Integer(i64),
    /// Its bits, so that the sign of zero counts.
    Float(u64),
}

fn number<'a>(notation: Notation) -> impl Parser<Span<'a>, Output = Number, Error = Fault> {
    let float = form::float(notation).map(|it: f64| Number::Float(it.to_bits()));
    alt((form::integer(notation).map(Number::Integer), float))
}

fn whole(notation: Notation, text: &str) -> Option<Number> {
    all_consuming(number(notation)).parse(Span::new(text)).ok().map(|(_, number)| number)
}

/// The value and then the rest, or the message of a failure.
fn read(notation: impl Into<Notation>, text: &str) -> String {
    match number(notation.into()).parse(Span::new(text)) {
        Ok((rest, Number::Integer(value))) => format!("{value}|{rest}"),
        Ok((rest, Number::Float(bits))) => format!("{:?}|{rest}", f64::from_bits(bits)),
        Err(nom::Err::Failure(fault)) => format!("{:?} {fault}", fault.range()),
        Err(_) => "declines".into(),
    }
}

fn texts() -> impl Iterator<Item = String> {
    const PIECES: &str = "0 0 0 1 1 2 7 8 9 10 308 400 4611686018427387904 - - + . . _ e E e- x X o O b B 0x 0o 0b a F p";
    let (mut random, pieces) = (Rng::with_seed(2026), Vec::from_iter(PIECES.split(' ')));
    (0..60_000)
        .map(move |_| (0..random.usize(1..7)).map(|_| *random.choice(&pieces).unwrap()).collect())
}

#[test]
fn json_agrees_with_serde_json() {
    let mut valid = 0;
    for text in texts() {
        let theirs = serde_json::from_str::<serde_json::Number>(&text).ok();
        let float =
            all_consuming(form::float::<f64, _, Fault>(Notation::JSON)).parse(Span::new(&text));
        let bits = theirs.as_ref().and_then(serde_json::Number::as_f64).map(f64::to_bits);
        assert_eq!(float.ok().map(|(_, it)| it.to_bits()), bits, "{text}");

        // serde_json makes a float of `-0`, and of an integer that is too large.
        let integer = theirs.and_then(|it| it.as_i64()).or((text == "-0").then_some(0));
        let expected = match text.contains(['.', 'e', 'E']) {
            true => bits.map(Number::Float),
            false => integer.map(Number::Integer),
        };
        assert_eq!(whole(Notation::JSON, &text), expected, "{text}");
        valid += usize::from(expected.is_some());
    }
    assert!(valid > 5_000, "only {valid} were valid");
}

#[test]
fn toml_agrees_with_the_toml_crate() {
    let mut valid = 0;
    for text in texts() {
        let table = format!("a = {text}").parse::<toml::Table>().ok();
        let expected = table.and_then(|table| match table["a"] {
            toml::Value::Integer(value) => Some(Number::Integer(value)),
            toml::Value::Float(value) => Some(Number::Float(value.to_bits())),
            _ => None,
        });
        assert_eq!(whole(Notation::TOML, &text), expected, "{text}");
        valid += usize::from(expected.is_some());
    }
    assert!(valid > 5_000, "only {valid} were valid");
}

#[test]
fn integer_declines_what_float_reads_further() {
    let own = Notation::new(",").signs(&[]).prefixes("b").leading_zeros(true).trailing_dot(true);
    for notation in [Notation::new("_"), Notation::JSON, Notation::JSON5, Notation::TOML, own] {
        for text in texts().take(10_000) {
            let integer = form::integer::<i128, _, Fault>(notation).parse(Span::new(&text));
            let float = form::float::<f64, _, Fault>(notation).parse(Span::new(&text));
            match (integer, float) {
                (Ok((rest, _)), Ok((after_float, _))) => assert_eq!(rest, after_float, "{text}"),
                (Err(nom::Err::Error(_)), Ok((rest, _))) => {
                    assert!(text[..rest.location_offset()].contains(['.', 'e', 'E']), "{text}");
                }
                (Err(nom::Err::Failure(fault)), Ok((rest, _))) => {
                    assert!(fault.range().end >= rest.location_offset(), "{text}");
                }
                _ => {}
            }
        }
    }
}

#[test]
fn what_a_notation_forbids_fails_with_its_cause() {
    use Notation as N;
    for (notation, text, expected) in [
        (N::JSON, "010,", "0..3 a number cannot have a zero before further digits"),
        (N::JSON, "-00.5", "0..5 a number cannot have a zero before further digits"),
        (N::JSON, ".5,", "0..2 a digit must stand before the dot, as in `0.5`"),
        (N::JSON, "5.,", "0..2 a digit must follow the dot, as in `5.0`"),
        (N::JSON, "5.e3", "0..4 a digit must follow the dot, as in `5.0`"),
        (N::JSON, "+1", "0..2 a number cannot start with `+`"),
        (N::JSON, "-0x1F", "0..5 a number cannot be hexadecimal here"),
        (N::JSON5, "0o7", "0..3 a number cannot be octal here"),
        (N::JSON5, "0b1", "0..3 a number cannot be binary here"),
        (N::TOML, "+0x1", "0..4 only a decimal number can have a sign"),
        (N::TOML, "0X1", "0..3 the letter after the zero must be lowercase"),
        (N::TOML.prefixes("X"), "0x1", "0..3 the letter after the zero must be uppercase"),
        (N::TOML.signs(&[Sign::Plus]), "-1", "0..2 a number cannot start with `-`"),
    ] {
        assert_eq!(read(notation, text), expected, "{text}");
    }
}

#[test]
fn json5_rust_and_python_have_their_numbers() {
    const RUST: Notation = Notation::TOML.signs(&[]).leading_zeros(true).trailing_dot(true);
    const PYTHON: Notation = Notation::new("_").signs(&[]).trailing_dot(true);
    for (notation, rows) in [
        (
            Notation::JSON5,
            "+.5 0.5|; 5. 5.0|; 5.e3 5000.0|; -0XC8 -200|; 0x1e3 483|; 1_0 1|_0; . declines",
        ),
        (
            RUST,
            "0644 644|; 1. 1.0|; 1..5 1|..5; 1.max 1|.max; 1_000u8 1000|u8; 0o17 15|; -1 declines",
        ),
        (PYTHON, "0O17 15|; 010.5 10.5|; .5 0.5|; 1.e1_0 10000000000.0|; 1.5j 1.5|j; 0b1_0 2|"),
    ] {
        for (text, expected) in rows.split("; ").filter_map(|row| row.split_once(' ')) {
            assert_eq!(read(notation, text), expected, "{text}");
        }
    }
}

#[test]
fn a_separator_counts_only_between_two_digits() {
    for (separators, text, expected) in [
        (" ", "12 e 5", "12| e 5"),
        ("_", "1__0", "1|__0"),
        ("_", "1_", "1|_"),
        ("_", "0xF_F_", "255|_"),
        ("_", "1_.5", "1|_.5"),
        ("_", "1._5", "1|._5"),
        ("_", "1e_5", "1|e_5"),
        ("\u{202F}", "1\u{202F}000.5", "1000.5|"),
    ] {
        assert_eq!(read(separators, text), expected, "{text}");
    }
    let mut list =
        separated_list1((char(','), char(' ')), form::decimal_integer::<u32, _, Fault>(","));
    assert_eq!(list.parse(Span::new("1,000, 2,500")).unwrap().1, [1000, 2500]);
}

#[test]
fn by_default_only_integer_refuses_a_leading_zero() {
    let result = form::integer::<u32, _, Fault>("").parse(Span::new("0644"));
    let Err(nom::Err::Failure(fault)) = result else { panic!("{result:?}") };
    assert!(fault.code() == "leading-zero" && fault.hint().unwrap().contains("`0o644`"));
    assert_eq!(form::decimal_integer::<u8, _, Fault>("").parse(Span::new("08")).unwrap().1, 8);
    assert_eq!(form::float::<f32, _, Fault>("").parse(Span::new("08")).unwrap().1, 8.0);
    assert_eq!([read("", "08.5"), read("", "0x1.8p1")], ["8.5|", "declines"]);
}
