//! `check --fix` and `check --diff`: what becomes of a file's fixes, and what the user is told.

use std::io::{self, IsTerminal, Write};
use std::path::Path;

use tokenom::Lexer;
use tokenom::render::Visible;

use super::Run;
use crate::arguments::{CheckFormat, Command, LanguageName};
use crate::files::path::{for_patch, is_stdin, name};
use crate::files::replace::replace;
use crate::fix::{Outcome, Withheld, fix, starts_as_spvm};
use crate::output::describe::Describe;
use crate::output::diff;
use crate::output::terminal::{Output, tell};

impl Run<'_> {
    /// Returns what the file holds afterwards.
    pub(super) fn fix<L: Describe>(
        &mut self,
        path: &Path,
        mut bytes: Vec<u8>,
    ) -> io::Result<Vec<u8>> {
        if let Some(text) = self.fixed_text::<L>(path, &bytes) {
            match if is_stdin(path) { Ok(()) } else { replace(path, &bytes, &text) } {
                Ok(()) => {
                    (self.tally.fixed, bytes) = (self.tally.fixed + 1, text.into_bytes());
                    if !is_stdin(path) {
                        tell(format_args!("fixed {}", name(path)));
                    }
                }
                Err(reason) => {
                    self.tally.troubles += 1;
                    tell(format_args!("cannot fix {}: {reason}", name(path)));
                }
            }
        }
        if is_stdin(path) {
            let mut out = Output::stdout().outlasting_its_reader();
            out.write_all(&bytes)?;
            out.flush()?;
        }
        Ok(bytes)
    }

    pub(super) fn diff<L: Describe>(&mut self, path: &Path, bytes: &[u8]) -> io::Result<()> {
        let Some(new) = self.fixed_text::<L>(path, bytes) else { return Ok(()) };
        self.tally.to_fix += 1;
        let (old, path) = (String::from_utf8_lossy(bytes), for_patch(path));
        let mut out = Output::stdout().outlasting_its_reader();
        if io::stdout().is_terminal() {
            let mut patch = Vec::new();
            diff::write(&mut patch, &path, &old, &new)?;
            write!(out, "{}", Visible::lines(&String::from_utf8_lossy(&patch)))?;
        } else {
            diff::write(&mut out, &path, &old, &new)?;
        }
        out.flush()
    }

    /// The text after its fixes, if that is another. It says why any fix is withheld.
    fn fixed_text<L: Describe>(&self, path: &Path, bytes: &[u8]) -> Option<String> {
        let (text, arguments) = (str::from_utf8(bytes).ok()?, self.arguments);
        let is_known = is_stdin(path)
            || arguments.language.or(LanguageName::of_file(path)).is_some()
            || starts_as_spvm(text);
        let outcome =
            fix(text, |text| self.set_up::<L>(Lexer::new(text), path), |it| arguments.wants(it));
        let Outcome { fixed, withheld } = match outcome {
            Outcome { fixed: None, withheld: None } => return None,
            _ if !is_known => Outcome { fixed: None, withheld: Some(Withheld::UnknownLanguage) },
            outcome => outcome,
        };
        // For `-`, standard error holds the diagnostics, and a program may read those as JSON.
        let is_json = matches!(arguments.command, Command::Check { format: CheckFormat::Json, .. });
        if let Some(withheld) = withheld.filter(|_| !(is_json && is_stdin(path))) {
            let what = if fixed.is_some() {
                "has only its line endings fixed"
            } else {
                "is left as it is"
            };
            tell(format_args!("{} {what}, because {}", name(path), reason(withheld)));
        }
        fixed
    }
}

fn reason(withheld: Withheld) -> String {
    match withheld {
        Withheld::NotCode { line, sign } => {
            format!("some of it may not be code: on line {line}, {sign}")
        }
        Withheld::ErrorRemains => "an error would remain".into(),
        Withheld::UnknownLanguage => {
            "neither its name nor its start shows its language; `--language` names it".into()
        }
    }
}
