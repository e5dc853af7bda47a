//! Glue to nom's traits and to other error types, which a reader may skip.
//!
//! nom's signatures leave out what tokenom needs: a closure cannot tell streaming input from
//! complete input, and `map_res` hands over an error of any type, without even a message. This
//! folder works around both, so that our parsers fit into any other nom parser.

pub(crate) mod adapt;
pub(crate) mod closure;
pub(crate) mod lifted;
pub(crate) mod reason;
