//! The integration tests, in one binary so that they link once and share their helpers.

mod api;
mod command;
mod command_line;
mod conformance;
mod diagnostics;
mod diff;
mod documents;
mod fix;
mod fix_command;
mod forms;
mod growth;
mod highlight;
mod invariants;
mod lexer;
mod line_index;
mod mistakes;
mod own_language;
mod own_structure;
mod parsers;
mod properties;
mod resume;
mod reuse;
mod saved_files;
mod slips;
mod tokens;
mod unicode;
