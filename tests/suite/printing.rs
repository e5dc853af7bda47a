//! What `Display` and `Debug` show of errors and values.

use pretty_assertions::{assert_eq, assert_ne};
use tokenom::{Lexer, Span, cxing, expect, parse_all, spvm};

#[test]
fn an_error_has_its_column_if_a_lexer_has_counted_it() {
    let counted = spvm::tokenize("\n\"é\" 0x").unwrap_err();
    assert_eq!(counted.to_string(), "line 2, column 5: this hexadecimal number has no digits");
    let latin1 = spvm::Lexer::from_bytes(b"\n\xC3\xA9\xE9").unwrap_err();
    assert!(latin1.to_string().starts_with("line 2, column 2: "), "{latin1}");

    let Err(nom::Err::Failure(bare)) = spvm::integer(Span::new("0x")) else { panic!() };
    assert_eq!(bare.to_string(), "line 1, offset 0: this hexadecimal number has no digits");
    assert_eq!(spvm::tokenize("0x"), Err(bare));
}

#[test]
fn each_column_of_a_line_is_counted_on_from_the_last() {
    let source = "\"é\"`".repeat(100);
    let last = spvm::Lexer::new(&source).diagnostics().last().unwrap();
    assert!(last.to_string().starts_with("line 1, column 400: "), "{last}");
}

#[test]
fn errors_that_differ_look_different_in_the_long_form() {
    let first = |source| Lexer::<spvm::Spvm>::new(source).diagnostics().next().unwrap();
    for (one, other) in [("0x", "0x_"), ("$n-1", "$n-1 2"), (r#""\y""#, r#""\y a""#)] {
        let (one, other) = (first(one), first(other));
        assert_eq!(format!("{one:?}"), format!("{other:?}"));
        assert_ne!(format!("{one:#?}"), format!("{other:#?}"));
    }
    let plain = parse_all::<spvm::Spvm, _>(&[], expect(";")).unwrap_err();
    let hinted = plain.clone().with_hint("add it");
    assert_eq!(format!("{plain:?}"), format!("{hinted:?}"));
    assert!(format!("{hinted:#?}").contains("add it"));
}

#[test]
fn the_value_of_a_string_shows_as_text() {
    let tokens = spvm::tokenize(r#""é\n" "a\xFF" 1"#).unwrap();
    let shown = tokens.iter().map(|token| format!("{:?}", token.value().unwrap()));
    assert_eq!(Vec::from_iter(shown), [r#"String("é\n")"#, r#"String(b"a\xff")"#, "Int(1)"]);
    let value = cxing::tokenize(r#""a""#).unwrap()[0].value().unwrap();
    assert_eq!(format!("{value:?}"), r#"String("a")"#);
}
