//! Hikolang's two frozen tables, against ICU.

use icu_properties::CodePointSetData;
use icu_properties::props::{PatternSyntax, PatternWhiteSpace};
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
