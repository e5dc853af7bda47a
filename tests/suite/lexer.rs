//! The lexer: recovery, views, values and resumption.

use pretty_assertions::assert_eq;
use tokenom::{Language, Lexer, Radix, View, cxing, hikolang, spvm};

use crate::support::{CXING, HIKOLANG, SPVM, invariants};

fn spelled<L: Language>(lexer: Lexer<'_, L>) -> String {
    lexer.tokens().map(|token| format!("{}‹{token}›", token.kind())).collect::<Vec<_>>().join(" ")
}

fn codes<L: Language>(lexer: Lexer<'_, L>) -> Vec<&'static str> {
    lexer.diagnostics().map(|diagnostic| diagnostic.code()).collect()
}

#[test]
fn the_samples_are_clean() {
    assert_eq!(codes(spvm::Lexer::new(SPVM)), [""; 0]);
    assert_eq!(codes(cxing::Lexer::new(CXING)), [""; 0]);
    assert_eq!(codes(hikolang::Lexer::new(HIKOLANG)), [""; 0]);
    invariants::spvm(SPVM);
    invariants::cxing(CXING);
    invariants::hikolang(HIKOLANG);
}

#[test]
fn lexing_goes_on_after_each_fault() {
    let lexer = spvm::Lexer::new("08 a__b \"\\y {$a} \x01 $ \\400\" 'ab'\nmy");
    assert_eq!(
        spelled(lexer.clone()),
        "error‹08› error‹a__b› error‹\"\\y {$a} \x01 $ \\400\"› error‹'ab'› keyword‹my›"
    );
    let in_string = [
        "unknown-escape",
        "compiler-hangs",
        "control-character",
        "stray-dollar",
        "octal-escape-out-of-range",
    ];
    assert_eq!(
        codes(lexer),
        [&["invalid-digit", "double-underscore"], &in_string[..], &["long-character"]].concat()
    );
    assert_eq!(
        codes(cxing::Lexer::new(r#""\q\q" '\q\q' @"#)),
        [&["unknown-escape"; 4][..], &["unexpected-character"]].concat()
    );
}

#[test]
fn unclosed_brackets_come_in_source_order() {
    let source = "() [ € (\n{} €";
    let found: Vec<_> =
        hikolang::Lexer::new(source).diagnostics().map(|it| &source[it.range()]).collect();
    assert_eq!(found, ["[", "€", "(", "€"]);
    let mismatch = hikolang::tokenize("a (\n]").unwrap_err();
    assert_eq!((mismatch.range(), mismatch.related()), (4..5, Some((2..3, "opened here"))));
}

#[test]
fn documentation_does_not_reach_across_a_misplaced_byte_order_mark() {
    let source = "a\u{FEFF}//< b";
    let documented = hikolang::Lexer::new(source).tokens().map(|token| token.docs(source).count());
    assert_eq!(documented.collect::<Vec<_>>(), [0, 1, 0]);
}

#[test]
fn the_three_views() {
    let view = |view| spelled(spvm::Lexer::new("&f k=>\"a$x->[0]\" #c\n<<'E';\nE\n").view(view));
    assert_eq!(
        view(View::Plain),
        "current_class‹&› name‹f› key‹k› operator‹=>› string‹\"a$x->[0]\"› here_document‹<<'E';\nE\n›"
    );
    assert_eq!(
        view(View::Lossless),
        "current_class‹&› name‹f› space‹ › key‹k› operator‹=>› string‹\"a$x->[0]\"› space‹ › \
         comment‹#c› space‹\n› here_document‹<<'E';\nE\n›"
    );
    assert_eq!(
        view(View::Expanded),
        "operator‹&› name‹f› string‹k› operator‹=>› string‹a› operator‹› variable‹$x› operator‹->› \
         operator‹[› int‹0› operator‹]› operator‹› string‹› string‹<<'E';\nE\n› operator‹›"
    );
    assert_eq!(
        spelled(cxing::Lexer::new("\"a\" \\'b' ;").view(View::Expanded)),
        "string‹\"a\" \\'b'› punctuation‹;›"
    );
    assert_eq!(
        spelled(hikolang::Lexer::new("x²\n").view(View::Expanded)),
        "identifier‹x› operator‹› integer‹²› end_of_statement‹›"
    );
}

#[test]
fn text_in_a_string_is_not_taken_for_another_literal() {
    let tokens = spvm::Lexer::new(r#""q'a'$x<<'E';""#).view(View::Expanded).tokenize().unwrap();
    let text = |text: &'static str| Some(spvm::Value::String(text.as_bytes().into()));
    assert_eq!([tokens[0].value(), tokens[4].value()], [text("q'a'"), text("<<'E';")]);
}

#[test]
fn numbers_know_their_radix() {
    use Radix::{Base64, Binary, Decimal, Hexadecimal, Octal};
    let spvm = spvm::tokenize("-0b1 017 0 01.5 0x1p0 \"1\"").unwrap();
    let radixes: Vec<_> = spvm.iter().filter_map(spvm::Token::radix).collect();
    assert_eq!(radixes, [Binary, Octal, Decimal, Decimal, Hexadecimal]);
    let cxing = cxing::tokenize(r"0 0.5 1u 0x1p0 0\A a").unwrap();
    let radixes: Vec<_> = cxing.iter().filter_map(cxing::Token::radix).collect();
    assert_eq!(radixes, [Octal, Decimal, Decimal, Hexadecimal, Base64]);
    let hikolang = hikolang::tokenize("-0b1 017 0o7 -0x1.8 ² a").unwrap();
    let radixes: Vec<_> = hikolang.iter().filter_map(hikolang::Token::radix).collect();
    assert_eq!(radixes, [Binary, Decimal, Octal, Hexadecimal, Decimal]);
}

#[test]
fn directives_have_values_and_renumber_lines() {
    let source =
        "\u{FEFF}#!spvm\n#file \"A\"\n#lib \"$FindBin::Bin/$FindBin::Bin\"\na\n#line 9\n\"\n$b\"";
    assert_eq!(spvm::logical_file(source), Some("A"));
    assert_eq!(spvm::logical_file("\n#file \"A\"\n"), None);
    let values: Vec<_> = spvm::Lexer::new(source)
        .view(View::Lossless)
        .tokens()
        .filter_map(|it| it.value())
        .collect();
    let [spvm::Value::File("A"), spvm::Value::Lib(lib), _, spvm::Value::Line(9), _] = values[..]
    else {
        panic!("{values:?}");
    };
    assert_eq!(lib.resolve("/d"), "/d//d");
    let tokens = spvm::Lexer::new(source).view(View::Expanded).tokens();
    let named = tokens.filter(|token| token.is("a") || token.is("$b"));
    assert_eq!(
        named.map(|it| (it.line(), it.logical_line())).collect::<Vec<_>>(),
        [(4, 2), (7, 10)]
    );
}

#[test]
fn a_repeated_fault_is_told_each_time_unless_it_is_one() {
    const MANY: usize = 100;
    fn diagnostics<L: Language>(opening: &str, piece: &str, closing: &str) -> usize {
        let source = format!("{opening}{}{closing}", piece.repeat(MANY));
        Lexer::<L>::new(&source).view(View::Expanded).diagnostics().count()
    }
    use {cxing::Cxing, hikolang::Hikolang, spvm::Spvm};
    assert_eq!(diagnostics::<Spvm>("", "`", ""), MANY);
    assert_eq!(diagnostics::<Spvm>("\"", "{$a}", "\""), MANY);
    assert_eq!(diagnostics::<Spvm>("=pod", " =cut", ""), MANY);
    assert_eq!(diagnostics::<Spvm>("", "'a\n", ""), MANY);
    assert_eq!(diagnostics::<Spvm>("", "<<'E';\n", ""), 2);
    assert_eq!(diagnostics::<Spvm>("", "\\“", ""), 1);
    assert_eq!(diagnostics::<Spvm>("", "\"\n\".", ""), 0);
    assert_eq!(diagnostics::<Spvm>("", "q'\r' ", ""), 1);
    assert_eq!(diagnostics::<Spvm>("", "say q'\n' . '\\\"';\n", "0x"), MANY + 1);
    assert_eq!(diagnostics::<Spvm>("", "\"\n__END__\";\n", "0x"), 1);
    assert_eq!(diagnostics::<Spvm>("", "$n&__END__ ", ""), 2 * MANY);
    assert_eq!(diagnostics::<Spvm>("", "01.1.", ""), MANY);
    assert_eq!(diagnostics::<Hikolang>("", "“", ""), 1);
    assert_eq!(diagnostics::<Hikolang>("", "\\“a", ""), 1);
    assert_eq!(diagnostics::<Cxing>("", "\"a\" ", ""), 0);
    assert_eq!(diagnostics::<Cxing>("", "/* ", ""), 1);
    assert_eq!(diagnostics::<Hikolang>("", "(", ""), MANY);
    assert_eq!(diagnostics::<Hikolang>("", "(€\n", ""), 2 * MANY);
    assert_eq!(diagnostics::<Hikolang>("", "\"\n(//\"\n", "€"), 1);
    assert_eq!(diagnostics::<Hikolang>(&"(".repeat(MANY), "]", ""), MANY);
    assert_eq!(diagnostics::<Hikolang>("", "/// a\n;", ""), MANY);
    assert_eq!(diagnostics::<Hikolang>("", "/// a\n", "b"), 0);
}
