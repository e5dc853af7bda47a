//! Memory use. `cargo bench --bench growth` measures how the time grows.

use allocation_counter::measure;
use pretty_assertions::assert_eq;
use tokenom::{View, cxing, hikolang, spvm};

use crate::support::{CXING, SPVM};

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
        assert_eq!(peak(10_000), peak(2), "{piece:?}");
    }
}
