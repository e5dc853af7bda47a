//! Finding, reading and writing source files.

pub mod exclude;
pub mod path;
pub mod read;
pub mod replace;
pub mod walk;
