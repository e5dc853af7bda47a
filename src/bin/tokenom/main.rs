//! The `tokenom` command. It uses only the library's public interface.

mod arguments;
mod commands;
mod files;
mod fix;
mod output;
mod tally;

use std::io::{ErrorKind, Write};
use std::process::ExitCode;

use clap::Parser;
use tokenom::render::Visible;

use crate::arguments::Arguments;
use crate::commands::Run;
use crate::output::terminal::tell;
use crate::tally::Status;

fn main() -> ExitCode {
    let arguments = match Arguments::try_parse() {
        Ok(arguments) => arguments,
        Err(usage) if usage.use_stderr() => {
            // The message quotes the arguments, which can hold anything.
            let _ = write!(std::io::stderr(), "{}", Visible::lines(&usage.to_string()));
            return Status::Trouble.into();
        }
        Err(help) => help.exit(),
    };
    let mut run = Run::new(&arguments);
    match run.execute() {
        Ok(()) => run.status().into(),
        // The reader has seen enough, as `head` does.
        Err(error) if error.kind() == ErrorKind::BrokenPipe => run.status().into(),
        Err(error) => {
            tell(format_args!("cannot write the output: {error}"));
            Status::Trouble.into()
        }
    }
}
