//! After tokenizing: tokens as the input of a nom parser, and adapters for other parsers' types.

pub(crate) mod adapt;
pub(crate) mod expect;
pub(crate) mod expected;
pub(crate) mod syntax_error;
pub(crate) mod tokens;
