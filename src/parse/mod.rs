//! After tokenizing: tokens as the input of a nom parser.

mod contents;
mod dropped;
pub(crate) mod expect;
pub(crate) mod expected;
#[cfg(feature = "std")]
pub(crate) mod furthest;
pub(crate) mod nested;
mod offender;
#[cfg(feature = "std")]
pub(crate) mod recover;
pub(crate) mod syntax_error;
pub(crate) mod tokens;
