//! Lines that nearly end a here document.

use core::ops::Range;

use super::hidden::is_hidden;

/// The first line that [`ends_here_document`], but is not just its `name`.
pub(crate) fn near_miss(text: &str, name: &str) -> Option<Range<usize>> {
    ends_here_document(text, name).find(|line| text[line.clone()] != *name)
}

/// The lines of `text`, after its opening one, that are `name` but for any blanks around it, or a `;`
/// after it.
pub(crate) fn ends_here_document(text: &str, name: &str) -> impl Iterator<Item = Range<usize>> {
    later_lines(text).filter(move |line| {
        let bare = text[line.clone()].trim_matches(is_blank);
        bare.strip_suffix(';').unwrap_or(bare).trim_end_matches(is_blank) == name
    })
}

/// The lines of `text` after the first, without their endings.
pub(crate) fn later_lines(text: &str) -> impl Iterator<Item = Range<usize>> {
    let lines = text.split_inclusive('\n').scan(0, |end, line| {
        let start = core::mem::replace(end, *end + line.len());
        Some(start..start + line.trim_end_matches(['\r', '\n']).len())
    });
    lines.skip(1)
}

fn is_blank(character: char) -> bool {
    character.is_whitespace() || is_hidden(character)
}
