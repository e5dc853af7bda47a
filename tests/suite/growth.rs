//! Memory use, and inputs large enough that quadratic work would never finish.
//!
//! `cargo bench --bench growth` measures the growth itself.

use allocation_counter::measure;
use pretty_assertions::assert_eq;
use tokenom::{Language, Lexer, View, cxing, hikolang, spvm};

use crate::support::{CXING, SPVM};

const MANY: usize = 100_000;

#[test]
fn tokenize_allocates_once() {
    let (spvm, cxing) = (SPVM.repeat(20), format!("{CXING}'\\n'").repeat(20));
    assert_eq!(measure(|| assert!(spvm::tokenize(&spvm).is_ok())).count_total, 1);
    assert_eq!(measure(|| assert!(cxing::tokenize(&cxing).is_ok())).count_total, 1);
    // Besides the tokens, the stack of brackets.
    let hikolang = "f(größe, 0x1'0, \"\\u{41}\") /// doc\n  \n".repeat(100);
    assert_eq!(measure(|| assert!(hikolang::tokenize(&hikolang).is_ok())).count_total, 2);
}

#[test]
fn the_lazy_spvm_lexer_needs_constant_memory() {
    let lex =
        |source: &str| measure(|| spvm::Lexer::new(source).view(View::Expanded).for_each(drop));
    assert_eq!(lex(SPVM).count_total, 0);
    for piece in ["$a ", "{$a}", "\\y", "\x01", "\r\n"] {
        let peak = |count| lex(&format!("\"{}\"", piece.repeat(count))).bytes_max;
        assert_eq!(peak(MANY / 10), peak(2), "{piece:?}");
    }
}

#[test]
fn repetition_costs_no_more_than_its_length() {
    fn diagnostics<L: Language>(opening: &str, piece: &str, closing: &str) -> usize {
        let source = format!("{opening}{}{closing}", piece.repeat(MANY));
        Lexer::<L>::new(&source).view(View::Expanded).diagnostics().count()
    }
    use {cxing::Cxing, hikolang::Hikolang, spvm::Spvm};
    assert_eq!(diagnostics::<Spvm>("", "`", ""), MANY);
    assert_eq!(diagnostics::<Spvm>("\"", "{$a}", "\""), MANY);
    assert_eq!(diagnostics::<Spvm>("=pod", " =cut", ""), MANY);
    assert_eq!(diagnostics::<Spvm>("", "'a\n", ""), MANY);
    assert_eq!(diagnostics::<Spvm>("", "<<'E';\n", ""), 1);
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
