//! The part of a line that is shown around a fault.

use alloc::format;
use alloc::string::String;
use core::ops::Range;

use super::source::Source;
use super::visible::Visible;
use crate::text::line_index::first_column;

/// How many bytes of a long line to show of the fault, and on each side of it.
const CONTEXT: usize = 60;

pub(super) struct Excerpt<'a> {
    source: &'a str,
    line: Range<usize>,
    /// The bytes of the source that are shown.
    pub(super) shown: Range<usize>,
    /// As much of the fault as is shown.
    pub(super) fault: Range<usize>,
}

impl<'a> Excerpt<'a> {
    /// From the line on which `fault` starts.
    pub(super) fn new(source: &Source<'a>, fault: Range<usize>) -> Self {
        let start = source.boundary_from(fault.start);
        let mut line =
            source.lines().line_range(source.position(start).line).unwrap_or(start..start);
        // The CR of a CRLF is shown only where it is the fault.
        let cr = line.end.saturating_sub(1)..line.end;
        if fault != cr && source.text().get(cr.start..=cr.end) == Some("\r\n") {
            line.end -= 1;
        }
        // So is a byte-order mark.
        line.start = first_column(source.text().as_bytes(), line.start).min(start);
        let start = start.min(line.end);
        let within_line = |offset: usize| source.boundary_from(offset.clamp(line.start, line.end));
        let fault = start..within_line(fault.end.clamp(start, start + CONTEXT));
        let shown = within_line(start.saturating_sub(CONTEXT))..within_line(fault.end + CONTEXT);
        Self { source: source.text(), line, shown, fault }
    }

    pub(super) fn text(&self) -> String {
        let dots = if self.shown.end < self.line.end { "..." } else { "" };
        self.up_to(self.shown.end) + dots
    }

    /// Where bytes of the source that are shown stand in [`text`](Self::text).
    pub(super) fn locate(&self, range: &Range<usize>) -> Range<usize> {
        self.up_to(range.start).len()..self.up_to(range.end).len()
    }

    pub(super) fn up_to(&self, offset: usize) -> String {
        let dots = if self.shown.start > self.line.start { "..." } else { "" };
        let text = self.source.get(self.shown.start..offset).unwrap_or_default();
        format!("{dots}{}", Visible::lines(text))
    }
}
