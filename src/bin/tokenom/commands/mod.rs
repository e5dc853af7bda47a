//! The three commands: from paths to output and an exit status.

mod fixing;

use std::fmt;
use std::io::{self, IsTerminal, Write};
use std::path::{Path, PathBuf};

use tokenom::cxing::Cxing;
use tokenom::hikolang::Hikolang;
use tokenom::render::Source;
use tokenom::spvm::Spvm;
use tokenom::{Diagnostic, Event, Lexer, Severity, View};

use self::fixing::Patch;
use crate::arguments::{
    Arguments, CheckFormat, Command, HighlightFormat, LanguageName, TokensFormat,
};
use crate::files::path::{absolute, is_stdin, name};
use crate::files::read::{Unreadable, read};
use crate::files::walk::{Empty, Walk};
use crate::output::describe::Describe;
use crate::output::highlight::ansi::Ansi;
use crate::output::highlight::highlight;
use crate::output::highlight::html::Html;
use crate::output::human::Report;
use crate::output::table::Table;
use crate::output::terminal::{Output, tell};
use crate::output::{json, short};
use crate::tally::{Status, Tally};

pub struct Run<'a> {
    arguments: &'a Arguments,
    out: Output,
    patches: Vec<Patch>,
    tally: Tally,
}

impl<'a> Run<'a> {
    pub fn new(arguments: &'a Arguments) -> Self {
        let out = match &arguments.command {
            _ if arguments.prints_source() => Output::stderr().outlasting_its_reader(),
            // The exit status is about all the files, whether or not anyone reads on.
            Command::Check { .. } => Output::stdout().outlasting_its_reader(),
            _ => Output::stdout(),
        };
        Self { arguments, out, patches: Vec::new(), tally: Tally::default() }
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
            Command::Check { paths, excluded, .. } => {
                let stdin_file = self.arguments.treated_as("-".as_ref());
                let mut walk = Walk::new(self.arguments.language, excluded, stdin_file);
                let mut empty_directories = Vec::new();
                for path in paths {
                    let file = self.arguments.treated_as(path);
                    let files = if !is_stdin(file) && excluded.cover_named(file) {
                        self.pass_over(path)?;
                        // A hook names excluded files all day, which is no news.
                        if path.is_dir() { Err(Empty::AllExcluded) } else { continue }
                    } else {
                        walk.new_files(path)
                    };
                    match files {
                        Ok(files) => files.into_iter().try_for_each(|file| self.file(file))?,
                        Err(why) => empty_directories.push((self.name(path), why)),
                    }
                }
                for (directory, why) in empty_directories {
                    let message = format!("{why} in {directory}");
                    match self.tally.files {
                        // A run that checks nothing must not keep a CI job green.
                        0 => self.fail(&directory, &message)?,
                        _ => self.tell(format_args!("{message}")),
                    }
                }
                self.out.flush()?;
                self.write_patches()?;
                if io::stderr().is_terminal() && !self.arguments.has_json_on_stderr() {
                    writeln!(io::stderr(), "{}", self.tally)?;
                }
                Ok(())
            }
        }
    }

    fn file(&mut self, path: Result<PathBuf, Unreadable>) -> io::Result<()> {
        match path.and_then(|path| Ok((read(&path)?, path))) {
            Ok((bytes, path)) => match self.arguments.language_of(&path) {
                Some(LanguageName::Spvm) | None => self.bytes::<Spvm>(&path, bytes),
                Some(LanguageName::Cxing) => self.bytes::<Cxing>(&path, bytes),
                Some(LanguageName::Hikolang) => self.bytes::<Hikolang>(&path, bytes),
            }?,
            Err(Unreadable { path, reason }) => self.trouble("read", &self.name(&path), &reason)?,
        }
        self.out.flush()
    }

    fn name(&self, path: &Path) -> String {
        name(self.arguments.treated_as(path)).into_owned()
    }

    /// Says something on standard error, unless a program reads JSON there.
    fn tell(&self, news: fmt::Arguments<'_>) {
        if !self.arguments.has_json_on_stderr() {
            tell(news);
        }
    }

    /// Reports a file that cannot be read or written.
    pub fn trouble(&mut self, verb: &str, file: &str, reason: &io::Error) -> io::Result<()> {
        self.fail(file, &format!("cannot {verb} {file}: {reason}"))
    }

    /// Says why the run ends with status 2, which is too important to leave out.
    fn fail(&mut self, file: &str, message: &str) -> io::Result<()> {
        self.tally.troubles += 1;
        if self.arguments.has_json_on_stderr() {
            return json::file_error(&mut self.out, file, message);
        }
        tell(format_args!("{message}"));
        Ok(())
    }

    fn bytes<L: Describe>(&mut self, path: &Path, mut bytes: Vec<u8>) -> io::Result<()> {
        self.tally.files += 1;
        match self.arguments.command {
            Command::Check { fix: true, .. } => bytes = self.fix::<L>(path, bytes)?,
            Command::Check { diff: true, .. } => self.diff::<L>(path, &bytes),
            _ => {}
        }
        let name = self.name(path);
        let fault = match Lexer::<L>::from_bytes(&bytes) {
            Ok(lexer) => return self.text(&name, self.set_up(lexer, path)),
            Err(fault) => fault,
        };
        // The text before the bad byte can be huge, so only a little after it is copied to be shown.
        let rest = Vec::from_iter(bytes.drain(fault.range().start..).take(256));
        let rest = String::from_utf8_lossy(&rest);
        bytes.reserve_exact(rest.len());
        bytes.extend(rest.bytes());
        let shown = String::from_utf8_lossy(&bytes);
        self.diagnose(&Source::new(&name, &shown), &Lexer::new(""), [fault].into_iter())
    }

    fn text<L: Describe>(&mut self, name: &str, lexer: Lexer<'_, L>) -> io::Result<()> {
        let source = Source::new(name, lexer.source());
        let arguments = self.arguments;
        match arguments.command {
            Command::Tokens { trivia, expand, format, .. } => {
                let view = match (trivia, expand) {
                    (true, _) => View::Lossless,
                    (_, true) => View::Expanded,
                    _ => View::Plain,
                };
                self.tokens(&source, lexer.view(view), format)
            }
            Command::Check { .. } => self.diagnose(&source, &lexer, wanted(arguments, &lexer)),
            Command::Highlight { format, .. } => {
                let diagnostics = wanted(arguments, &lexer);
                let report =
                    diagnostics.inspect(|it| self.tally.diagnostics.add(it.severity())).collect();
                match format {
                    HighlightFormat::Ansi => {
                        highlight(Ansi::new(&mut self.out), &source, lexer, &report)
                    }
                    HighlightFormat::Html => {
                        highlight(Html(&mut self.out), &source, lexer, &report)
                    }
                }
            }
        }
    }

    fn set_up<'s, L: Describe>(&self, lexer: Lexer<'s, L>, path: &Path) -> Lexer<'s, L> {
        let path = absolute(self.arguments.treated_as(path));
        L::set_up(lexer, self.arguments.edition, &path.to_string_lossy())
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
                (Event::Diagnostic(diagnostic), _) if !self.arguments.wants(&diagnostic) => {}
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

/// The diagnostics that `--allow` has not silenced.
fn wanted<L: Describe>(
    arguments: &Arguments,
    lexer: &Lexer<'_, L>,
) -> impl Iterator<Item = Diagnostic<L>> {
    lexer.clone().diagnostics().filter(|it| arguments.wants(it))
}
