//! The outputs: each turns tokens, diagnostics or changes into text.

pub mod describe;
pub mod diff;
pub mod highlight;
pub mod human;
pub mod json;
pub mod short;
pub mod table;
pub mod terminal;
