//! What the reader is told: each fault once, with what earlier text has to do with it.

use core::ops::Range;

use crate::diagnostic::entry::Habit;
use crate::{Diagnostic, Language, Severity};

/// What the diagnostics so far mean for the later ones. It is part of a checkpoint.
#[derive(Clone, Debug, Default, PartialEq, Eq, Hash)]
pub(super) struct Triage {
    /// Where the last error ended. An error that starts before that is the same fault again.
    blamed_until: usize,
    /// Up to here the text may not be the code that it seems, so no fix is safe.
    doubted_until: usize,
    /// A bit for each habit that was reported already.
    habits: u8,
    /// Whether a habit is reported at every place, so that their fixes can be gathered.
    pub(super) repeats_habits: bool,
    pub(super) quotes: Quotes,
}

#[derive(Clone, Debug, Default, PartialEq, Eq, Hash)]
pub(super) enum Quotes {
    #[default]
    Sound,
    /// This string seems to have lost one. The next error will say so.
    Suspect(Range<usize>),
    Reported,
}

impl Triage {
    /// The diagnostic as the reader gets it, if it says something new.
    pub(super) fn admit<L: Language>(
        &mut self,
        mut diagnostic: Diagnostic<L>,
    ) -> Option<Diagnostic<L>> {
        let (Range { start, end }, habit) = (diagnostic.range(), diagnostic.habit());
        let is_error = diagnostic.severity() == Severity::Error;
        if is_error {
            if start < self.blamed_until {
                return None;
            }
            self.blamed_until = end;
        }
        // A line ending is one wherever it stands.
        let is_about_code = habit != Some(Habit::CarriageReturns);
        if is_about_code && (start < self.doubted_until || self.quotes != Quotes::Sound) {
            diagnostic.drop_fix();
        } else {
            self.doubted_until = self.doubted_until.max(diagnostic.doubted_until());
        }
        if !habit.is_none_or(|habit| self.is_new(habit)) {
            return None;
        }
        if is_error
            && is_about_code
            && let Quotes::Suspect(string) = &self.quotes
        {
            diagnostic = diagnostic.after_lost_quote(string.clone());
            self.quotes = Quotes::Reported;
        }
        Some(diagnostic)
    }

    fn is_new(&mut self, habit: Habit) -> bool {
        let before = self.habits;
        self.habits |= 1 << habit as u8;
        self.habits != before || self.repeats_habits
    }
}
