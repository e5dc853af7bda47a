//! `check --fix` and `check --diff`: what becomes of a file's fixes, and what the user is told.

use std::io::{self, Write};
use std::path::{Path, PathBuf};

use tokenom::Lexer;
use tokenom::render::Visible;

use super::Run;
use crate::arguments::Command;
use crate::files::path::{common_base, for_patch, is_stdin, name, real};
use crate::files::read::read;
use crate::files::replace::replace;
use crate::fix::{MOST_ROUNDS, Outcome, Withheld, fix, starts_as_spvm};
use crate::output::describe::Describe;
use crate::output::diff;
use crate::output::terminal::Output;

/// The diff of one file. It waits for the others, which decide where its path starts.
pub(super) struct Patch {
    file: PathBuf,
    hunks: String,
}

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
                        self.tell(format_args!("fixed {}", name(path)));
                    }
                }
                Err(reason) => self.trouble("fix", &self.name(path), &reason)?,
            }
        }
        if is_stdin(path) {
            print_source(&bytes)?;
        }
        Ok(bytes)
    }

    /// An editor replaces its text by the output of `--fix -`, so an excluded source is printed too.
    pub(super) fn pass_over(&mut self, path: &Path) -> io::Result<()> {
        if !is_stdin(path) {
            return Ok(());
        }
        match (read(path), &self.arguments.command) {
            (Ok(bytes), Command::Check { fix: true, .. }) => print_source(&bytes),
            (Ok(_), _) => Ok(()),
            (Err(unreadable), _) => self.trouble("read", &self.name(path), &unreadable.reason),
        }
    }

    pub(super) fn diff<L: Describe>(&mut self, path: &Path, bytes: &[u8]) {
        let Some(new) = self.fixed_text::<L>(path, bytes) else { return };
        let path = self.arguments.treated_as(path);
        let file = if is_stdin(path) { real(".".as_ref()).join(&*name(path)) } else { real(path) };
        self.patches
            .push(Patch { file, hunks: diff::hunks(&String::from_utf8_lossy(bytes), &new) });
        self.tally.to_fix += 1;
    }

    pub(super) fn write_patches(&self) -> io::Result<()> {
        let here = real(".".as_ref());
        let base = common_base(&here, self.patches.iter().map(|patch| &*patch.file));
        let mut out = Output::stdout().outlasting_its_reader();
        if base != here {
            let advice = format!("apply this diff in {}", base.display());
            match self.arguments.has_json_on_stderr() {
                // `git apply` and `patch` skip any text before the first file.
                true => writeln!(out, "# {}", Visible::line(&advice))?,
                false => self.tell(format_args!("{advice}")),
            }
        }
        for Patch { file, hunks } in &self.patches {
            diff::write(&mut out, &for_patch(file, base), hunks)?;
        }
        out.flush()
    }

    /// The text after its fixes, if that is another. It says why any fix is withheld.
    fn fixed_text<L: Describe>(&self, path: &Path, bytes: &[u8]) -> Option<String> {
        let (text, arguments) = (str::from_utf8(bytes).ok()?, self.arguments);
        let is_known = is_stdin(arguments.treated_as(path))
            || arguments.language_of(path).is_some()
            || starts_as_spvm(text);
        let outcome =
            fix(text, |text| self.set_up::<L>(Lexer::new(text), path), |it| arguments.wants(it));
        let Outcome { fixed, withheld } = match outcome {
            Outcome { fixed: None, withheld: None } => return None,
            _ if !is_known => Outcome { fixed: None, withheld: Some(Withheld::UnknownLanguage) },
            outcome => outcome,
        };
        if let Some(withheld) = withheld {
            let what = if fixed.is_some() {
                "has only its line endings fixed"
            } else {
                "is left as it is"
            };
            self.tell(format_args!("{} {what}, because {}", self.name(path), reason(withheld)));
        }
        fixed
    }
}

fn print_source(bytes: &[u8]) -> io::Result<()> {
    let mut out = Output::stdout().outlasting_its_reader();
    out.write_all(bytes)?;
    out.flush()
}

fn reason(withheld: Withheld) -> String {
    match withheld {
        Withheld::NotCode { line, sign } => {
            format!("some of it may not be code: on line {line}, {sign}")
        }
        Withheld::ErrorRemains => "an error would remain".into(),
        Withheld::TooManyRounds => format!(
            "each fix uncovers another, and the limit is {MOST_ROUNDS} rounds; mend the first few by hand"
        ),
        Withheld::UnknownLanguage => {
            "neither its name nor its start shows its language; `--language` names it".into()
        }
    }
}
