//! Glue to nom's traits and to other error types, which a reader may skip.
//!
//! nom's signatures leave out what tokenom needs: a closure cannot tell streaming input from
//! complete input, and `map_res` asks nothing of its error, not even a message. This folder makes up
//! for both, so that our parsers fit into any other nom parser.

pub(crate) mod closure;
pub(crate) mod lift;
pub(crate) mod reason;
