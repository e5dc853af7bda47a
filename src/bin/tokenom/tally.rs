//! What a run has seen, and the exit status that comes of it.

use std::fmt;
use std::process::ExitCode;

use tokenom::Severity;

/// How a run ends.
#[derive(Clone, Copy, Debug)]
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

/// It displays as the closing line of `check`.
#[derive(Default)]
pub struct Tally {
    pub files: usize,
    pub fixed: usize,
    /// Files for which `--diff` has printed changes.
    pub to_fix: usize,
    /// Files that could not be read or written, and the empty directories of a run without files.
    pub troubles: usize,
    pub diagnostics: Count,
}

impl Tally {
    /// `least_fatal` is the lowest severity that makes a source count as invalid.
    pub fn status(&self, least_fatal: Severity) -> Status {
        match self.diagnostics {
            _ if self.troubles > 0 => Status::Trouble,
            _ if self.to_fix > 0 => Status::Invalid,
            Count { errors: 1.., .. } => Status::Invalid,
            Count { warnings: 1.., .. } if least_fatal == Severity::Warning => Status::Invalid,
            _ => Status::Clean,
        }
    }
}

impl fmt::Display for Tally {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let counted = |count, noun| format!("{count} {noun}{}", if count == 1 { "" } else { "s" });
        let Count { errors, warnings } = self.diagnostics;
        write!(f, "{} checked", counted(self.files, "file"))?;
        if self.fixed > 0 {
            write!(f, ", {} fixed", self.fixed)?;
        }
        if self.to_fix > 0 {
            write!(f, ", {} to fix", self.to_fix)?;
        }
        write!(f, ": {}, {}", counted(errors, "error"), counted(warnings, "warning"))
    }
}

#[derive(Clone, Copy, Default)]
pub struct Count {
    pub errors: usize,
    pub warnings: usize,
}

impl Count {
    pub fn add(&mut self, severity: Severity) {
        match severity {
            Severity::Error => self.errors += 1,
            Severity::Warning => self.warnings += 1,
        }
    }
}
