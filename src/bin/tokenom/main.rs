//! The `tokenom` command. It uses only the library's public interface.

mod arguments;
mod commands;
mod files;
mod fix;
mod output;
mod tally;

use std::io::{ErrorKind, Write};
use std::process::ExitCode;

use tokenom::render::Visible;

use crate::arguments::Arguments;
use crate::commands::Run;
use crate::tally::Status;

fn main() -> ExitCode {
    let arguments = match Arguments::read() {
        Ok(arguments) => arguments,
        Err(usage) if usage.use_stderr() => {
            // The message quotes the arguments, which can hold anything.
            let _ = write!(std::io::stderr(), "{}", Visible::lines(&usage.to_string()));
            return Status::Trouble.into();
        }
        Err(help) => help.exit(),
    };
    let mut run = Run::new(&arguments);
    // After a broken pipe, the reader has seen enough, as `head` does.
    if let Err(error) = run.execute()
        && error.kind() != ErrorKind::BrokenPipe
    {
        // If this cannot be written either, the status is all that is left to say it with.
        let _ = run.trouble("write", "<stdout>", &error);
    }
    run.status().into()
}
