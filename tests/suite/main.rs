//! The integration tests, in one binary so that they link once and share their helpers.

mod api;
mod command;
mod command_line;
mod conformance;
mod diagnostics;
mod documents;
mod growth;
mod highlight;
mod invariants;
mod lexer;
mod line_index;
mod parsers;
mod properties;
mod saved_files;
mod token_slice;
mod unicode;
