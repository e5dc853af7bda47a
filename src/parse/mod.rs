//! After tokenizing: tokens as the input of a nom parser, and adapters for other parsers' types.

pub(crate) mod adapt;
pub(crate) mod expect;
pub(crate) mod expected;
pub(crate) mod nested;
#[cfg_attr(not(feature = "std"), path = "no_passes.rs")]
pub(crate) mod passes;
mod place;
pub(crate) mod syntax_error;
pub(crate) mod tokens;
