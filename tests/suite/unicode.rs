//! Hikolang's Unicode tables.

use icu_properties::CodePointSetData;
use icu_properties::props::{PatternSyntax, PatternWhiteSpace};
use tokenom::render::Visible;
use tokenom::{Span, hikolang};

#[test]
fn operators_and_blanks_are_unicodes_pattern_properties() {
    let syntax = CodePointSetData::new::<PatternSyntax>();
    let white_space = CodePointSetData::new::<PatternWhiteSpace>();
    for character in '\0'..=char::MAX {
        let text = character.to_string();
        let input = Span::new(&text);
        let is_operator = syntax.contains(character) && !"()[]{}\"';".contains(character);
        assert_eq!(hikolang::operator(input).is_ok(), is_operator, "{character:?}");
        let is_blank = hikolang::space(input).is_ok() || hikolang::newline(input).is_ok();
        assert_eq!(is_blank, white_space.contains(character), "{character:?}");
    }
}

#[test]
fn an_escape_takes_exactly_a_name_or_an_alias() {
    let named = |name| hikolang::escape(Span::new(&format!("\\N{{{name}}}"))).ok().map(|it| it.1);
    for (name, character) in [
        ("pound sign", '£'),
        ("No-Break Space", '\u{A0}'),
        ("NBSP", '\u{A0}'),
        ("SINGLE-SHIFT-2", '\u{8E}'),
        ("VS16", '\u{FE0F}'),
        ("VS256", '\u{E01EF}'),
        ("HANGUL JUNGSEONG O-E", '\u{1180}'),
        ("HANGUL SYLLABLE GA", '가'),
        ("MENDE KIKAKUI SYLLABLE M174 MBO", '\u{1E89A}'),
        ("MENDE KIKAKUI SYLLABLE M174 MBOO", '\u{1E89A}'),
        ("tangut ideograph-18d1e", '\u{18D1E}'),
    ] {
        assert_eq!(named(name), Some(character), "{name}");
    }
    for name in [
        "POUND SIGN MARK",
        "POUNDSIGN",
        "LINEFEED",
        "LINE-FEED",
        "N BSP",
        "VS0",
        "VS01",
        "VS257",
        "-NBSP",
        "CJK UNIFIED IDEOGRAPH-04E00",
        "TANGUT IDEOGRAPH-017000",
        "TANGUT IDEOGRAPH-18800",
    ] {
        assert_eq!(named(name), None, "{name}");
    }
}

#[test]
fn whatever_unicode_lets_pass_unseen_is_shown_by_its_number() {
    let ignorable = CodePointSetData::new::<icu_properties::props::DefaultIgnorableCodePoint>();
    for character in ('\0'..=char::MAX).filter(|&c| ignorable.contains(c)) {
        let number = format!("U+{:04X}", u32::from(character));
        assert_eq!(Visible::line(&format!("a{character}")).to_string(), format!("a<{number}>"));
        let message = tokenom::CommonCause::UnexpectedCharacter(character).to_string();
        assert_eq!(message, format!("unexpected character {number}"));
    }
    let emoji = "❤\u{FE0F}\u{200D}🔥";
    assert_eq!(
        Visible::line(&format!("{emoji}\u{200D}\u{200D}")).to_string(),
        format!("{emoji}\u{200D}<U+200D>")
    );

    let json = crate::support::command::run("tokens --format json -", "q'\u{E0041}'");
    assert!(json.stdout.is_ascii() && json.column("value") == ["\u{E0041}"], "{json:?}");
}
