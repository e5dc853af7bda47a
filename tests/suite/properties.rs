//! Seeded property tests.

use proptest::prelude::*;
use rustc_apfloat::{Float as _, ieee};
use tokenom::{Language, Lexer, Span, Token, View, cxing, hikolang, spvm};

use crate::support::invariants;
use crate::support::random::{seeded, text};

/// Digits that are rich in ties and near-ties, with powers around each format's limits.
fn hexadecimal_float() -> impl Strategy<Value = String> {
    let digits = prop_oneof![
        "[0-9a-f]{1,20}\\.[0-9a-f]{1,24}",
        "1\\.[0-9a-f]{5}[13579bdf](0{0,20}1)?",
        "1\\.[0-9a-f]{13}8(0{0,20}1)?",
        "[0-3]\\.0{0,16}[48c]0{0,16}[01]",
        "1\\.f{4,16}[78ef]",
    ];
    let power = prop_oneof![-1160..-1010, -190..-110, -8..8, 110..130, 1000..1030];
    (digits, power).prop_map(|(digits, power)| format!("0x{digits}p{power}"))
}

/// Digits and powers of ten around the largest that each format holds exactly.
fn short_decimal_float() -> impl Strategy<Value = String> {
    let near = |limit: u64| limit - 9..limit + 9;
    let digits = prop_oneof![near(1 << 24), near(1 << 53), 0..1_u64 << 26, 0..1_u64 << 55];
    (digits, 0..20_usize, -25..25).prop_map(|(digits, places, power)| {
        let digits = format!("{digits:0width$}", width = places + 1);
        let (whole, fraction) = digits.split_at(digits.len() - places);
        let dot = if places == 0 { "" } else { "." };
        format!("{whole}{dot}{fraction}e{}", power + places as i32)
    })
}

fn escaped(bytes: &[u8], escape: fn(u8) -> String) -> String {
    let written = bytes.iter().map(|&byte| {
        if byte.is_ascii_alphabetic() { char::from(byte).into() } else { escape(byte) }
    });
    format!("\"{}\"", written.collect::<String>())
}

const SPVM_KINDS: &str =
    "#file \"a\"\n#lib \"a\"\n#line 1\nA $a k=>1 1L 1f 1d 'a' \"\" <<'E';\nE\n";

/// `text` as a part, and its first token, with each kind that occurs in `sample`.
fn made_up<'a, L: Language>(sample: &str, text: &'a str) -> Vec<Token<'a, L>> {
    let first = Lexer::<L>::new(text).tokens().next();
    let kinds = Lexer::<L>::new(sample).view(View::Lossless).tokens().map(|it| it.kind());
    let both = |kind| [Some(Token::part(kind, &text.into())), first.map(|it| it.with_kind(kind))];
    kinds.flat_map(both).flatten().collect()
}

proptest! {
    #![proptest_config(seeded(2000))]

    #[test]
    fn any_text_keeps_the_invariants(source in text()) {
        invariants::spvm(&source);
        invariants::cxing(&source);
        invariants::hikolang(&source);
    }

    #[test]
    fn wide_text_keeps_the_invariants(source in text(), encoding in 0..3) {
        let bytes: Vec<_> = match encoding {
            0 => source.encode_utf16().flat_map(u16::to_le_bytes).collect(),
            1 => source.encode_utf16().flat_map(u16::to_be_bytes).collect(),
            _ => source.chars().map(u32::from).flat_map(u32::to_le_bytes).collect(),
        };
        invariants::check_bytes::<spvm::Spvm>(&bytes);
        invariants::spvm(&String::from_utf8_lossy(&bytes));
    }

    #[test]
    fn a_token_that_a_user_made_has_a_value_or_none(text in text(), start in 0..4_usize) {
        let text = &String::from_iter(text.chars().skip(start));
        for token in made_up::<spvm::Spvm>(SPVM_KINDS, text) {
            if let Some(spvm::Value::Interpolated(literal)) = token.value() {
                for inner in literal.parts().flat_map(|part| part.tokens()) {
                    prop_assert_eq!(text.get(inner.range()), Some(inner.text()));
                }
            }
            let is_number = ["int", "long", "float", "double"].contains(&&*token.kind().to_string());
            prop_assert_eq!(token.radix().is_some(), is_number);
        }
        for token in made_up::<cxing::Cxing>("a 1 1u 1.5 'a' \"a\"", text) {
            let is_own_name = token.value() == Some(cxing::Value::Identifier(token.text()));
            prop_assert_eq!(is_own_name, token.is(cxing::Kind::Identifier));
        }
        for token in made_up::<hikolang::Hikolang>("a + 1 1.5 ² 'a' \"a\"", text) {
            if let Some(hikolang::Value::Integer(integer)) = token.value() {
                prop_assert_eq!(integer.to_string().parse().ok(), integer.to_i128());
            }
            let comments = text.matches("//").count() + text.matches("/**").count();
            prop_assert!(token.docs(text).count() <= comments);
        }
    }

    #[test]
    fn hexadecimal_floats_equal_apfloat(text in hexadecimal_float()) {
        let double = text.parse::<ieee::Double>().unwrap().to_bits() as u64;
        let single = text.parse::<ieee::Single>().unwrap().to_bits() as u32;
        prop_assert_eq!(f64::from(spvm::float(Span::new(&text)).unwrap().1).to_bits(), double);
        prop_assert_eq!(cxing::float(Span::new(&text)).unwrap().1.to_bits(), double);
        prop_assert_eq!(hikolang::float(Span::new(&text)).unwrap().1.to_bits(), double);
        let suffixed = spvm::float(Span::new(&format!("{text}f"))).unwrap().1;
        prop_assert_eq!(suffixed, spvm::Float::Float(f32::from_bits(single)));
    }

    #[test]
    fn short_decimal_floats_equal_apfloat(text in short_decimal_float()) {
        let double = text.parse::<ieee::Double>().unwrap().to_bits() as u64;
        let single = text.parse::<ieee::Single>().unwrap().to_bits() as u32;
        prop_assert_eq!(cxing::float(Span::new(&text)).unwrap().1.to_bits(), double);
        let suffixed = spvm::float(Span::new(&format!("{text}f"))).unwrap().1;
        prop_assert_eq!(suffixed, spvm::Float::Float(f32::from_bits(single)));
    }

    #[test]
    fn decimal_floats_round_trip(double in prop::num::f64::NORMAL | prop::num::f64::SUBNORMAL, single in prop::num::f32::NORMAL | prop::num::f32::SUBNORMAL) {
        let text = format!("{double:.20e} {single:e}f");
        let values: Vec<_> = spvm::tokenize(&text).unwrap().iter().map(spvm::Token::value).collect();
        prop_assert_eq!(values, [Some(spvm::Value::Double(double)), Some(spvm::Value::Float(single))]);
        prop_assert_eq!(hikolang::tokenize(&text).unwrap()[0].value(), Some(hikolang::Value::Float(double)));
        prop_assert_eq!(cxing::float(Span::new(&format!("{:.20e}", double.abs()))).unwrap().1, double.abs());
    }

    #[test]
    fn integers_round_trip(int: i32, long: i64, huge: i128) {
        let text = format!("{int} {int:#x} 0{int:o} {int:#b} {long}L {long:#x}L 0{long:o}L {long:#b}L");
        let values: Vec<_> = spvm::tokenize(&text).unwrap().iter().filter_map(spvm::Token::value).collect();
        prop_assert_eq!(values, [vec![spvm::Value::Int(int); 4], vec![spvm::Value::Long(long); 4]].concat());

        let ulong = long.cast_unsigned() | 1;
        let text = format!("{ulong}u {ulong:#x} {ulong:#o}");
        let values: Vec<_> = cxing::tokenize(&text).unwrap().iter().filter_map(cxing::Token::value).collect();
        prop_assert_eq!(values, vec![cxing::Value::Ulong(ulong); 3]);

        let bits = huge.cast_unsigned();
        for (text, decimal) in [(format!("{huge:+}"), huge.to_string()), (format!("{bits:#x}"), bits.to_string()), (format!("{bits:#b}"), bits.to_string())] {
            prop_assert_eq!(hikolang::integer(Span::new(&text)).unwrap().1.to_string(), decimal);
        }
    }

    #[test]
    fn strings_round_trip(bytes: Vec<u8>, text: String) {
        let source = escaped(&bytes, |byte| format!("\\x{{{byte:x}}}"));
        prop_assert_eq!(spvm::tokenize(&source).unwrap()[0].value(), Some(spvm::Value::String((&bytes).into())));
        let source = escaped(&bytes, |byte| format!("\\{byte:03o}"));
        prop_assert_eq!(cxing::tokenize(&source).unwrap()[0].value(), Some(cxing::Value::String((&bytes).into())));
        for source in [format!("\"{}\"", text.escape_default()), format!("r\"{}\"", text.replace('"', "\"\""))] {
            prop_assert_eq!(hikolang::tokenize(&source).unwrap()[0].value(), Some(hikolang::Value::String((&text).into())));
        }
    }
}

#[test]
fn the_last_of_very_many_digits_breaks_a_tie() {
    let zeros = "0".repeat(100_000);
    let value = |text: String| hikolang::float(Span::new(&text)).unwrap().1;
    assert_eq!(value(format!("9007199254740993.{zeros}")), 9007199254740992.0);
    assert_eq!(value(format!("9007199254740993.{zeros}1")), 9007199254740994.0);
    assert_eq!(value(format!("0x1.00000000000008{zeros}1")), 1.0 + f64::EPSILON);
    // The exponent is far out of range, and the zeros bring it back.
    assert_eq!(value(format!("0.{zeros}{zeros}{zeros}{zeros}{zeros}{zeros}{zeros}5e700001")), 5.0);
    assert_eq!(value(format!("0x3{zeros}p-400000")), 3.0);
}

#[test]
fn the_longest_tie_is_read_to_its_last_digit() {
    // This is (2⁵⁴ - 1) × 2⁻¹⁰⁷⁵. It rounds up to even, but down if a digit is lost.
    let digits = (num_bigint::BigUint::from(5_u8).pow(1075) * ((1_u64 << 54) - 1)).to_string();
    assert_eq!(digits.len(), 768);
    let value = hikolang::float(Span::new(&format!("{digits}.0e-1075"))).unwrap().1;
    assert_eq!(value, 2.0 * f64::MIN_POSITIVE);
}
