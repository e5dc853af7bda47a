//! Lines that nearly end a here document.

use core::ops::Range;

use super::hidden::is_hidden;

/// The first line of `text`, after its opening one, that would be `last_line` but for blanks around
/// it, or a `;` after it.
pub(crate) fn near_miss(text: &str, last_line: &str) -> Option<Range<usize>> {
    let is_blank = |c: char| c.is_whitespace() || is_hidden(c);
    let mut start = text.find('\n')? + 1;
    for ended in text[start..].split_inclusive('\n') {
        let line = ended.trim_end_matches(['\r', '\n']);
        let bare = line.trim_matches(is_blank);
        let bare = bare.strip_suffix(';').unwrap_or(bare).trim_end_matches(is_blank);
        if line != last_line && bare == last_line {
            return Some(start..start + line.len());
        }
        start += ended.len();
    }
    None
}
