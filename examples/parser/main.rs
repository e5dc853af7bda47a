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
use tokenom::spvm::{Kind, Lexer};
use tokenom::{Event, Severity, SyntaxError, View};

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
    let (mut tokens, mut errors) = (Vec::new(), Vec::new());
    for event in lexer.view(View::Expanded) {
        match event {
            Event::Token(token) => tokens.push(token),
            Event::Diagnostic(found) if found.severity() == Severity::Error => {
                errors.push(SyntaxError::from(found));
            }
            Event::Diagnostic(_) => {}
        }
    }
    match syntax::parse(&tokens) {
        Ok(tree) if errors.is_empty() => return Ok(tree.to_string()),
        Ok(_) => {}
        // The lexer has already said what is wrong with an error token.
        Err(syntax) => {
            errors.extend(syntax.into_iter().filter(|it| it.found() != Some(Kind::Error)))
        }
    }
    errors.sort_by_key(|error| error.range().start);
    Err(Vec::from_iter(errors.iter().map(|error| error.render(&source).to_string())).join("\n\n"))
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
