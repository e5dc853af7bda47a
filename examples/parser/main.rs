//! A whole parser for SPVM, in plain nom over tokenom's tokens. It prints a file's syntax tree,
//! or else every error in it.
//!
//! `cargo run --example parser -- examples/hello.spvm`
//!
//! The grammar is in `syntax/`. Start at `syntax/mod.rs`.

mod syntax;

use std::io::{self, ErrorKind, Write};
use std::process::ExitCode;
use std::thread;

use tokenom::render::Source;
use tokenom::spvm::Lexer;
use tokenom::{Severity, View};

/// The syntax tree as text, or else the errors with their source lines.
fn tree_of(name: &str, bytes: &[u8]) -> Result<String, String> {
    // The size of a default stack depends on the system, so the parser gets a thread of its own.
    let builder = thread::Builder::new().stack_size(syntax::STACK_BYTES);
    thread::scope(|scope| {
        let parser = builder.spawn_scoped(scope, || parse_and_print(name, bytes));
        parser.map_err(|error| error.to_string())?.join().expect("the parser does not panic")
    })
}

fn parse_and_print(name: &str, bytes: &[u8]) -> Result<String, String> {
    let text = String::from_utf8_lossy(bytes);
    let source = Source::new(name, &text);
    let lexer = Lexer::from_bytes(bytes).map_err(|error| error.render(&source).to_string())?;
    let lexer = lexer.view(View::Expanded);
    let tokens = lexer.clone().tokenize().map_err(|_| lexical_errors(lexer, &source))?;
    let tree = syntax::parse(&tokens).map_err(|errors| {
        Vec::from_iter(errors.iter().map(|error| error.render(&source).to_string())).join("\n\n")
    })?;
    Ok(tree.to_string())
}

fn lexical_errors(lexer: Lexer<'_>, source: &Source<'_>) -> String {
    let errors = lexer.diagnostics().filter(|it| it.severity() == Severity::Error);
    Vec::from_iter(errors.map(|error| error.render(source).to_string())).join("\n\n")
}

fn main() -> ExitCode {
    let print = |tree: String| match io::stdout().write_all(tree.as_bytes()) {
        Err(error) if error.kind() != ErrorKind::BrokenPipe => Err(error.to_string()),
        _ => Ok(()),
    };
    let path = std::env::args_os().nth(1).ok_or("name an SPVM file".to_owned());
    let outcome = path.and_then(|path| {
        let name = path.to_string_lossy();
        let bytes = std::fs::read(&path).map_err(|error| format!("{name}: {error}"))?;
        tree_of(&name, &bytes).and_then(print)
    });
    outcome
        .inspect_err(|error| eprintln!("{error}"))
        .map_or(ExitCode::FAILURE, |()| ExitCode::SUCCESS)
}

#[cfg(test)]
#[path = "../../tests/examples/parser.rs"]
mod tests;
