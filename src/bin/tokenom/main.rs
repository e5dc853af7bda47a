//! The `tokenom` command. It uses only the library's public interface.

mod ansi;
mod arguments;
mod commands;
mod describe;
mod fix;
mod highlight;
mod html;
mod human;
mod input;
mod json;
mod replace;
mod short;
mod table;
mod tally;
mod terminal;

use std::io::{ErrorKind, Write};
use std::process::ExitCode;

use clap::Parser;

use crate::arguments::Arguments;
use crate::commands::Run;
use crate::tally::Status;
use crate::terminal::complain;
use tokenom::render::Visible;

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
            complain(format_args!("cannot write the output: {error}"));
            Status::Trouble.into()
        }
    }
}
