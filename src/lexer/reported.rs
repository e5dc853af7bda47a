//! Telling each fault once.

use core::ops::Range;

use crate::diagnostic::entry::FileWideFault;
use crate::{Diagnostic, Language, Severity};

/// What the lexer has reported so far.
#[derive(Clone, Debug, Default)]
pub(super) struct Reported {
    /// The error that reaches furthest. One that starts inside it is the same fault again.
    furthest_error: Range<usize>,
    /// A bit for each [`FileWideFault`].
    file_wide_faults: u8,
    /// Whether those are reported at every place, so that their fixes can be gathered.
    pub(super) repeats_file_wide_faults: bool,
    has_reached_end: bool,
}

impl Reported {
    /// Takes note of a diagnostic, and says whether it is about another fault than the furthest error.
    pub(super) fn is_new_place<L: Language>(&mut self, diagnostic: &Diagnostic<L>) -> bool {
        let (place, is_error) = (diagnostic.range(), diagnostic.severity() == Severity::Error);
        let is_repeat = is_error && self.furthest_error.contains(&place.start);
        if is_error && !is_repeat && place.end >= self.furthest_error.end {
            self.furthest_error = place;
        }
        !is_repeat
    }

    /// Takes note of a fault that is told once for a source, and says whether this is that once.
    pub(super) fn is_first(&mut self, fault: FileWideFault) -> bool {
        let before = self.file_wide_faults;
        self.file_wide_faults |= 1 << fault as u8;
        self.file_wide_faults != before || self.repeats_file_wide_faults
    }

    /// Takes note of the end of the source, and says whether it is reached for the first time.
    pub(super) fn reach_end(&mut self) -> bool {
        // What `finish` reports is never taken for an earlier fault.
        self.furthest_error = 0..0;
        !core::mem::replace(&mut self.has_reached_end, true)
    }
}
