//! Holds the lexer, its views and its values to the invariants, on any bytes.

#![no_main]

#[allow(dead_code)]
#[path = "../suite/support/invariants.rs"]
mod invariants;

libfuzzer_sys::fuzz_target!(|bytes: &[u8]| {
    invariants::check_bytes::<tokenom::hikolang::Hikolang>(bytes);
    invariants::hikolang(&String::from_utf8_lossy(bytes));
});
