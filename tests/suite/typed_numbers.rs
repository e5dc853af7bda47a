//! The parsers of `form` that read a number into the type that the caller names.

use std::fmt::{Debug, Display};
use std::num::ParseIntError;

use nom::error::context;
use nom::{Finish, Parser};
use pretty_assertions::assert_eq;
use tokenom::Span;
use tokenom::form::{self, Fault};

/// The value and the rest, or the code of a failure.
type Outcome<'a, T> = Result<(T, &'a str), &'static str>;

fn outcome<'a, T>(
    mut parser: impl Parser<Span<'a>, Output = T, Error = Fault>,
    text: &'a str,
) -> Outcome<'a, T> {
    match parser.parse(Span::new(text)) {
        Ok((rest, value)) => Ok((value, rest.into_fragment())),
        Err(nom::Err::Failure(fault)) => Err(fault.code()),
        Err(nom::Err::Error(_)) => Err("declines"),
        Err(nom::Err::Incomplete(_)) => Err("asks for more"),
    }
}

fn integer<T: TryFrom<u128> + TryFrom<i128>>(text: &str) -> Outcome<'_, T> {
    outcome(form::integer("_"), text)
}

#[test]
fn an_integer_ends_where_a_unit_or_a_range_starts() {
    for (text, expected) in [
        ("255", Ok((255, ""))),
        ("0255", Err("leading-zero")),
        ("+0B1_1", Ok((3, ""))),
        ("-0", Ok((0, ""))),
        ("30s", Ok((30, "s"))),
        ("2em", Ok((2, "em"))),
        ("1..5", Ok((1, "..5"))),
        ("0xAg", Ok((10, "g"))),
        ("256", Err("integer-out-of-range")),
        ("-1", Err("integer-out-of-range")),
        ("0x", Err("missing-digits")),
        ("0b102", Err("invalid-digit")),
        ("0o8", Err("invalid-digit")),
        ("1.5", Err("declines")),
        ("1e3", Err("declines")),
        ("3000000000.5", Err("declines")),
        ("0x1.8p1", Err("declines")),
        ("-", Err("declines")),
        ("", Err("declines")),
    ] {
        assert_eq!(integer::<u8>(text), expected, "{text}");
    }
    assert_eq!(integer::<i8>("0xFF"), Err("integer-out-of-range"));
    assert_eq!(integer::<u8>(&format!("0x{}7", "0".repeat(100_000))), Ok((7, "")));
    assert_eq!(integer::<u128>(&"7".repeat(100_000)), Err("integer-out-of-range"));
}

#[test]
fn an_integer_equals_from_str_radix_at_and_around_the_bounds() {
    fn check<T: TryFrom<u128> + TryFrom<i128> + Debug + PartialEq>(
        from_str_radix: fn(&str, u32) -> Result<T, ParseIntError>,
    ) {
        let mut random = fastrand::Rng::with_seed(2026);
        let bounds = [0, 7, 8, 15, 16, 31, 32, 63, 64, 127].map(|bits| 1_u128 << bits);
        let near =
            bounds.iter().chain(&[u128::MAX]).flat_map(|&it| [it - 1, it, it.wrapping_add(1)]);
        let anywhere = Vec::from_iter((0..128).map(|bits| random.u128(..) >> bits));
        for magnitude in near.chain(anywhere) {
            for (prefixes, radix, digits) in [
                (["", ""], 10, format!("{magnitude}")),
                (["0x", "0X"], 16, format!("{magnitude:x}")),
                (["0o", "0O"], 8, format!("{magnitude:o}")),
                (["0b", "0B"], 2, format!("{magnitude:b}")),
            ] {
                // With one more digit, a number also goes beyond 128 bits.
                for (sign, more) in [("", ""), ("+", ""), ("-", ""), ("", "1"), ("-", "0")] {
                    let more = if magnitude == 0 && radix == 10 { "" } else { more };
                    let text = format!("{sign}{}{digits}{more}", prefixes[random.usize(..2)]);
                    // Rust refuses `-0` for a type without a sign.
                    let sign = if magnitude == 0 { "" } else { sign };
                    let expected = from_str_radix(&format!("{sign}{digits}{more}"), radix);
                    let expected = expected.map(|it| (it, "")).map_err(|_| "integer-out-of-range");
                    assert_eq!(integer(&text), expected, "{text}");
                    if radix == 10 {
                        assert_eq!(outcome(form::decimal_integer(""), &text), expected, "{text}");
                    }
                }
            }
        }
    }
    macro_rules! each {
        ($($type:ty)*) => { $(check(<$type>::from_str_radix);)* };
    }
    each!(u8 i8 u16 i16 u32 i32 u64 i64 u128 i128 usize isize);
}

#[test]
fn a_decimal_integer_has_no_prefix_and_declines_a_float_at_its_start() {
    for (text, expected) in
        [("0B", (0, "B")), ("0x1", (0, "x1")), ("0_64EB", (64, "EB")), ("1.", (1, "."))]
    {
        assert_eq!(outcome::<u8>(form::decimal_integer("_"), text), Ok(expected));
    }
    for text in ["1.5", "1e3", "1000.5"] {
        let mut port = context("a port", form::decimal_integer::<u8, _, Fault>(""));
        let fault = port.parse(Span::new(text)).finish().unwrap_err();
        assert_eq!(fault.to_string(), format!("expected a port, found `{text}`"));
        let mut port = context("a port", form::integer::<u8, _, Fault>(""));
        assert_eq!(port.parse(Span::new(text)).finish().unwrap_err(), fault);
    }
}

#[test]
fn an_integer_out_of_range_names_its_bounds() {
    fn check<T: TryFrom<u128> + TryFrom<i128> + Display + Debug>(min: T, max: T) {
        let text = "9".repeat(40);
        let fault =
            form::decimal_integer::<T, _, Fault>("").parse(Span::new(&text)).finish().unwrap_err();
        assert_eq!(
            (fault.range(), fault.to_string()),
            (0..40, format!("this integer must be from {min} to {max}"))
        );
    }
    macro_rules! each {
        ($($type:ty)*) => { $(check(<$type>::MIN, <$type>::MAX);)* };
    }
    each!(u8 i8 u16 i16 u32 i32 u64 i64 u128 i128 usize isize);
}

#[test]
fn a_float_ends_where_a_unit_or_a_range_starts() {
    for (text, expected) in [
        ("1", Ok((1.0, ""))),
        ("+.5", Ok((0.5, ""))),
        ("-2_0.5e2", Ok((-2050.0, ""))),
        ("1.5em", Ok((1.5, "em"))),
        ("1..5", Ok((1.0, "..5"))),
        ("1e-99", Ok((0.0, ""))),
        ("-3.5e38", Err("float-overflow")),
        ("inf", Err("declines")),
        ("-.", Err("declines")),
        ("", Err("declines")),
    ] {
        assert_eq!(outcome::<f32>(form::float("_"), text), expected, "{text}");
    }
}

#[test]
fn a_float_equals_str_parse() {
    let mut random = fastrand::Rng::with_seed(2026);
    // By way of an `f64`, the first would be rounded twice. The others lie around the largest numbers.
    let borders = "1.00000005960464477539062500000001 3.4028235677973366e38 3.4028235677973367e38 \
                   1.7976931348623158e308 1.7976931348623159e308 -0 7e-46 7.1e-46 2.5e-324";
    let mut texts = Vec::from_iter(borders.split(' ').map(String::from));
    for _ in 0..20_000 {
        let (sign, power) =
            (random.choice(["", "+", "-"]).unwrap(), random.i32(-340..340) / random.i32(1..20));
        let [whole, fraction] = [(); 2].map(|()| random.u64(..) >> random.u32(..64));
        texts.push(match random.u8(..4) {
            0 => format!("{sign}{whole}"),
            1 => format!("{sign}{whole}.{fraction}"),
            2 => format!("{sign}.{fraction}E{power}"),
            _ => format!("{sign}{whole}.{fraction}e{power:+}"),
        });
    }
    macro_rules! check {
        ($($type:ty)*) => {$(for text in &texts {
            let parsed = Some(text.parse::<$type>().unwrap()).filter(|it| it.is_finite());
            let read = outcome::<$type>(form::float(""), text).map(|(it, rest)| (it.to_bits(), rest));
            assert_eq!(read, parsed.map(|it| (it.to_bits(), "")).ok_or("float-overflow"), "{text}");
        })*};
    }
    check!(f32 f64);
}
