//! Which diagnostics tell the reader something new.

use crate::{Diagnostic, Language, Severity};

#[derive(Clone, Debug, Default, PartialEq, Eq, Hash)]
pub(super) struct Triage {
    /// Where the last error ended. An error that starts before that is the same fault again.
    blamed_until: usize,
    /// A bit for each habit that was reported already.
    habits: u8,
}

impl Triage {
    pub(super) fn is_news<L: Language>(&mut self, diagnostic: &Diagnostic<L>) -> bool {
        if diagnostic.severity() == Severity::Error {
            if diagnostic.range().start < self.blamed_until {
                return false;
            }
            self.blamed_until = diagnostic.range().end;
        }
        diagnostic.habit().is_none_or(|habit| {
            let before = self.habits;
            self.habits |= 1 << habit as u8;
            self.habits != before
        })
    }
}
