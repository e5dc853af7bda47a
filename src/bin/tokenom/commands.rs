//! The three commands: from paths to output and an exit status.

use std::io::{self, Write};
use std::path::{Path, PathBuf};
use std::process::ExitCode;

use tokenom::cxing::Cxing;
use tokenom::hikolang::Hikolang;
use tokenom::spvm::Spvm;
use tokenom::{Diagnostic, Event, Lexer, Severity, View};

use crate::ansi::Ansi;
use crate::arguments::{
    Arguments, CheckFormat, Command, HighlightFormat, LanguageName, TokensFormat,
};
use crate::describe::Describe;
use crate::highlight::highlight;
use crate::html::Html;
use crate::human::Report;
use crate::input::{self, Unreadable};
use crate::json;
use crate::table::Table;
use crate::terminal::{Output, complain};
use tokenom::render::Source;

/// How a run ends. The worst outcome wins.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub enum Status {
    Clean = 0,
    Invalid = 1,
    Trouble = 2,
}

impl From<Status> for ExitCode {
    fn from(status: Status) -> Self {
        Self::from(status as u8)
    }
}

pub struct Run<'a> {
    arguments: &'a Arguments,
    out: Output,
    status: Status,
}

impl<'a> Run<'a> {
    pub fn new(arguments: &'a Arguments) -> Self {
        Self { arguments, out: Output::stdout(), status: Status::Clean }
    }

    /// The outcome so far, which is all there is if the output was closed early.
    pub fn status(&self) -> Status {
        self.status
    }

    pub fn execute(&mut self) -> io::Result<()> {
        match &self.arguments.command {
            Command::Tokens { file, .. } | Command::Highlight { file, .. } => {
                self.file(Ok(file.clone()))
            }
            Command::Check { paths, .. } => paths.iter().try_for_each(|path| {
                let files = input::files(path, self.arguments.language);
                if files.is_empty() {
                    complain(format_args!("no source files in {}", path.display()));
                }
                files.into_iter().try_for_each(|file| self.file(file))
            }),
        }
    }

    fn file(&mut self, path: Result<PathBuf, Unreadable>) -> io::Result<()> {
        match path.and_then(|path| Ok((input::read(&path)?, path))) {
            Ok((bytes, path)) => match self.arguments.language.or(LanguageName::of_file(&path)) {
                Some(LanguageName::Spvm) | None => self.bytes::<Spvm>(&path, &bytes),
                Some(LanguageName::Cxing) => self.bytes::<Cxing>(&path, &bytes),
                Some(LanguageName::Hikolang) => self.bytes::<Hikolang>(&path, &bytes),
            }?,
            Err(Unreadable { path, reason }) => {
                self.status = Status::Trouble;
                complain(format_args!("cannot read {}: {reason}", input::name(&path)));
            }
        }
        self.out.flush()
    }

    fn bytes<L: Describe>(&mut self, path: &Path, bytes: &[u8]) -> io::Result<()> {
        let name = input::name(path);
        let lexer = match Lexer::<L>::from_bytes(bytes) {
            Ok(lexer) => L::with_edition(lexer, self.arguments.edition.into()),
            Err(fault) => {
                // Up to the first bad byte, the offsets of the lossy text are the file's own.
                let shown = &bytes[..bytes.len().min(fault.range().end + 256)];
                return self
                    .diagnose(&Source::new(&name, &String::from_utf8_lossy(shown)), [fault]);
            }
        };
        let source = Source::new(&name, lexer.source());
        match self.arguments.command {
            Command::Tokens { trivia, expand, format, .. } => {
                let view = match (trivia, expand) {
                    (true, _) => View::Lossless,
                    (_, true) => View::Expanded,
                    _ => View::Plain,
                };
                self.tokens(&source, lexer.view(view), format)
            }
            Command::Check { .. } => self.diagnose(&source, lexer.diagnostics()),
            Command::Highlight { format, .. } => {
                let report = self.report(lexer.clone().diagnostics());
                match format {
                    HighlightFormat::Ansi => {
                        highlight(Ansi::new(&mut self.out), &source, lexer, &report)
                    }
                    HighlightFormat::Html => {
                        highlight(Html::new(&mut self.out), &source, lexer, &report)
                    }
                }
            }
        }
    }

    fn tokens<L: Describe>(
        &mut self,
        source: &Source<'_>,
        lexer: Lexer<'_, L>,
        format: TokensFormat,
    ) -> io::Result<()> {
        let table = match format {
            TokensFormat::Table => Some(Table::start(&mut self.out, source)?),
            TokensFormat::Json => None,
        };
        let mut report = Report::default();
        for event in lexer {
            match (event, &table) {
                (Event::Token(token), Some(table)) => table.row(&mut self.out, &token)?,
                (Event::Token(token), None) => json::token(&mut self.out, source, &token)?,
                (Event::Diagnostic(diagnostic), _) => {
                    self.judge(&diagnostic);
                    report.add(diagnostic);
                }
            }
        }
        self.out.flush()?;
        report.write(&mut Output::stderr(), source)
    }

    /// Diagnostics are the result of `check`, and an aside of the other commands.
    fn diagnose<L: Describe>(
        &mut self,
        source: &Source<'_>,
        diagnostics: impl IntoIterator<Item = Diagnostic<L>>,
    ) -> io::Result<()> {
        match self.arguments.command {
            Command::Check { format: CheckFormat::Json, .. } => {
                diagnostics.into_iter().try_for_each(|diagnostic| {
                    self.judge(&diagnostic);
                    json::diagnostic(&mut self.out, source, &diagnostic)
                })
            }
            Command::Check { .. } => self.report(diagnostics).write(&mut self.out, source),
            _ => self.report(diagnostics).write(&mut Output::stderr(), source),
        }
    }

    fn report<L: Describe>(
        &mut self,
        diagnostics: impl IntoIterator<Item = Diagnostic<L>>,
    ) -> Report<L> {
        let mut report = Report::default();
        for diagnostic in diagnostics {
            self.judge(&diagnostic);
            report.add(diagnostic);
        }
        report
    }

    fn judge<L: Describe>(&mut self, diagnostic: &Diagnostic<L>) {
        let denies_warnings =
            matches!(self.arguments.command, Command::Check { deny_warnings: true, .. });
        if diagnostic.severity() == Severity::Error || denies_warnings {
            self.status = self.status.max(Status::Invalid);
        }
    }
}
