//! Only compares the fast path with the grammar, and so gets through many more inputs.
//!
//! It is built once for each language: the name of the target says which.

#![no_main]

#[path = "../suite/support/fast_path.rs"]
mod fast_path;

libfuzzer_sys::fuzz_target!(|bytes: &[u8]| {
    let source = String::from_utf8_lossy(bytes);
    match env!("CARGO_BIN_NAME") {
        "spvm_fast_path" => fast_path::spvm(&source),
        "cxing_fast_path" => fast_path::cxing(&source),
        _ => fast_path::hikolang(&source),
    }
});
