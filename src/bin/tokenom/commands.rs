//! The three commands: from paths to output and an exit status.

use std::io::{self, IsTerminal, Write};
use std::path::{Path, PathBuf};

use tokenom::cxing::Cxing;
use tokenom::hikolang::Hikolang;
use tokenom::render::Source;
use tokenom::spvm::Spvm;
use tokenom::{Diagnostic, Event, Lexer, Severity, View};

use crate::ansi::Ansi;
use crate::arguments::{
    Arguments, CheckFormat, Command, HighlightFormat, LanguageName, TokensFormat,
};
use crate::describe::Describe;
use crate::fix::{Outcome, fix};
use crate::highlight::highlight;
use crate::html::Html;
use crate::human::Report;
use crate::input::{self, Unreadable, Walk};
use crate::replace::replace;
use crate::table::Table;
use crate::tally::{Status, Tally};
use crate::terminal::{Output, complain};
use crate::{json, short};

pub struct Run<'a> {
    arguments: &'a Arguments,
    out: Output,
    tally: Tally,
}

impl<'a> Run<'a> {
    pub fn new(arguments: &'a Arguments) -> Self {
        let out = match &arguments.command {
            // Standard output is for the fixed source.
            Command::Check { fix: true, paths, .. }
                if paths.iter().any(|it| input::is_stdin(it)) =>
            {
                Output::stderr().outlasting_its_reader()
            }
            // The exit status is about all the files, whether or not anyone reads on.
            Command::Check { .. } => Output::stdout().outlasting_its_reader(),
            _ => Output::stdout(),
        };
        Self { arguments, out, tally: Tally::default() }
    }

    /// The outcome so far, which is all there is if the output was closed early.
    pub fn status(&self) -> Status {
        self.tally.status(match self.arguments.command {
            Command::Check { deny_warnings: true, .. } => Severity::Warning,
            _ => Severity::Error,
        })
    }

    pub fn execute(&mut self) -> io::Result<()> {
        match &self.arguments.command {
            Command::Tokens { file, .. } | Command::Highlight { file, .. } => {
                self.file(Ok(file.clone()))
            }
            Command::Check { paths, .. } => {
                let mut walk = Walk::new(self.arguments.language);
                for path in paths {
                    walk.new_files(path).into_iter().try_for_each(|file| self.file(file))?;
                }
                if io::stderr().is_terminal() {
                    writeln!(io::stderr(), "{}", self.tally)?;
                }
                Ok(())
            }
        }
    }

    fn file(&mut self, path: Result<PathBuf, Unreadable>) -> io::Result<()> {
        match path.and_then(|path| Ok((input::read(&path)?, path))) {
            Ok((bytes, path)) => match self.arguments.language.or(LanguageName::of_file(&path)) {
                Some(LanguageName::Spvm) | None => self.bytes::<Spvm>(&path, bytes),
                Some(LanguageName::Cxing) => self.bytes::<Cxing>(&path, bytes),
                Some(LanguageName::Hikolang) => self.bytes::<Hikolang>(&path, bytes),
            }?,
            Err(Unreadable { path, reason }) => {
                self.tally.troubles += 1;
                complain(format_args!("cannot read {}: {reason}", input::name(&path)));
            }
        }
        self.out.flush()
    }

    fn bytes<L: Describe>(&mut self, path: &Path, mut bytes: Vec<u8>) -> io::Result<()> {
        self.tally.files += 1;
        if let Command::Check { fix: true, .. } = self.arguments.command {
            bytes = self.fix::<L>(path, bytes)?;
        }
        let name = input::name(path);
        let lexer = match Lexer::<L>::from_bytes(&bytes) {
            Ok(lexer) => L::set_up(lexer, self.arguments.edition.into(), path),
            Err(fault) => {
                // Up to the first bad byte, the offsets of the lossy text are the file's own.
                let shown =
                    String::from_utf8_lossy(&bytes[..bytes.len().min(fault.range().end + 256)]);
                return self.diagnose(
                    &Source::new(&name, &shown),
                    &Lexer::new(""),
                    [fault].into_iter(),
                );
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
            Command::Check { .. } => self.diagnose(&source, &lexer, lexer.clone().diagnostics()),
            Command::Highlight { format, .. } => {
                let diagnostics = lexer.clone().diagnostics();
                let report =
                    diagnostics.inspect(|it| self.tally.diagnostics.add(it.severity())).collect();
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

    /// Returns what the file holds afterwards.
    fn fix<L: Describe>(&mut self, path: &Path, mut bytes: Vec<u8>) -> io::Result<Vec<u8>> {
        let (name, edition) = (input::name(path), self.arguments.edition.into());
        let outcome = str::from_utf8(&bytes).map_or(Outcome::NothingToFix, |text| {
            fix(text, |text| L::set_up(Lexer::new(text), edition, path))
        });
        match outcome {
            Outcome::Fixed(text) => {
                match if input::is_stdin(path) { Ok(()) } else { replace(path, &bytes, &text) } {
                    Ok(()) => (self.tally.fixed, bytes) = (self.tally.fixed + 1, text.into_bytes()),
                    Err(reason) => {
                        self.tally.troubles += 1;
                        complain(format_args!("cannot fix {name}: {reason}"));
                    }
                }
            }
            Outcome::Incomplete if !input::is_stdin(path) => {
                complain(format_args!("{name} is left as it is, because an error would remain"));
            }
            Outcome::Incomplete | Outcome::NothingToFix => {}
        }
        if input::is_stdin(path) {
            let mut out = Output::stdout().outlasting_its_reader();
            out.write_all(&bytes)?;
            out.flush()?;
        }
        Ok(bytes)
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
                    self.tally.diagnostics.add(diagnostic.severity());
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
        lexer: &Lexer<'_, L>,
        diagnostics: impl Iterator<Item = Diagnostic<L>>,
    ) -> io::Result<()> {
        let mut diagnostics = diagnostics.inspect(|it| self.tally.diagnostics.add(it.severity()));
        match self.arguments.command {
            Command::Check { format, .. } => match format {
                CheckFormat::Human => Report::from_iter(diagnostics).write(&mut self.out, source),
                CheckFormat::Short => short::write(&mut self.out, source, diagnostics),
                CheckFormat::Json => diagnostics
                    .try_for_each(|it| json::diagnostic(&mut self.out, source, lexer, &it)),
            },
            _ => Report::from_iter(diagnostics).write(&mut Output::stderr(), source),
        }
    }
}
