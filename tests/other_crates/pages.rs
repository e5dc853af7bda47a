//! The pages that users of nom copy from, as the doctests of a crate in edition 2021.

#[doc = include_str!("../../docs/reuse.md")]
pub mod reuse {}

#[doc = include_str!("../../docs/parsing.md")]
pub mod parsing {}
