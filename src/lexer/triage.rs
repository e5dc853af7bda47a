//! What the reader is told: each fault once, and a fix only where it can do no harm.

use core::ops::Range;

use super::survey::Survey;
use crate::diagnostic::entry::Habit;
use crate::{Diagnostic, Language, Severity, Token};

/// What the diagnostics so far mean for the later ones. It is part of a checkpoint.
#[derive(Clone, Debug, Default, PartialEq, Eq, Hash)]
pub(super) struct Triage {
    /// Where the last error ended. An error that starts before that is the same fault again.
    blamed_until: usize,
    /// Up to here the text may turn out to be no code, once an earlier fault is mended.
    doubted_until: usize,
    /// A bit for each habit that was reported already.
    habits: u8,
    /// Whether a habit is reported at every place, so that their fixes can be gathered.
    pub(super) repeats_habits: bool,
    has_named_lost_quote: bool,
    has_reached_end: bool,
}

impl Triage {
    /// The diagnostic as the reader gets it, if it says something new.
    pub(super) fn admit<L: Language>(
        &mut self,
        mut diagnostic: Diagnostic<L>,
        token: &Token<'_, L>,
        survey: &mut Survey<'_, L>,
    ) -> Option<Diagnostic<L>> {
        let Range { start, end } = diagnostic.range();
        let is_error = diagnostic.severity() == Severity::Error;
        if is_error {
            if start < self.blamed_until {
                return None;
            }
            self.blamed_until = end;
        }
        // A line ending is one wherever it stands.
        let is_about_code = !diagnostic.is_about_line_endings();
        let is_doubted = is_about_code && start < self.doubted_until;
        if !is_doubted {
            self.doubted_until = self.doubted_until.max(diagnostic.doubted_until());
        }
        if !diagnostic.habit().is_none_or(|habit| self.is_new(habit)) {
            return None;
        }
        // In `"use "<" here"`, the token may be text between quotes that lack their backslashes.
        let source = *survey.start.fragment();
        let is_in_quotes = || {
            source[..token.range().start].ends_with('"')
                && source[token.range().end..].starts_with('"')
        };
        if is_about_code
            && !diagnostic.fix().is_empty()
            && (is_doubted || is_in_quotes() || !survey.is_code())
        {
            diagnostic.drop_fix();
        }
        if is_about_code
            && is_error
            && !self.has_named_lost_quote
            && !diagnostic.is_about_whole_source()
            && let Some(string) = survey.lost_quote(start)
        {
            diagnostic = diagnostic.after_lost_quote(string);
            self.has_named_lost_quote = true;
        }
        Some(diagnostic)
    }

    /// Whether the end of the source is news. What is said there may be about any earlier text.
    pub(super) fn reach_end(&mut self) -> bool {
        self.blamed_until = 0;
        !core::mem::replace(&mut self.has_reached_end, true)
    }

    /// A source that had ended may have grown since its checkpoint.
    pub(super) fn going_on(self, has_more_text: bool) -> Self {
        Self { has_reached_end: self.has_reached_end && !has_more_text, ..self }
    }

    fn is_new(&mut self, habit: Habit) -> bool {
        let before = self.habits;
        self.habits |= 1 << habit as u8;
        self.habits != before || self.repeats_habits
    }
}
