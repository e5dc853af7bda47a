//! Text from a source or a file name, made safe to show.

use core::fmt::{self, Write};

use crate::text::hidden::is_hidden;

/// Displays each [hidden](Self::hides) character by its number, as in `<U+202E>`.
///
/// A joiner or a variation selector stays if it follows a character that it can shape, as in emoji.
///
/// ```
/// assert_eq!(tokenom::render::Visible::line("a\x1B[0m\n").to_string(), r"a<U+001B>[0m\n");
/// ```
#[derive(Clone, Copy, Debug)]
pub struct Visible<'a> {
    text: &'a str,
    layout: Layout,
}

#[derive(Clone, Copy, Debug)]
enum Layout {
    Keep,
    Escape,
}

impl<'a> Visible<'a> {
    /// Whether a character could command a terminal, reorder the text around it, or pass unseen.
    pub fn hides(character: char) -> bool {
        is_hidden(character)
    }

    /// Newlines and tabs keep their effect.
    pub fn lines(text: &'a str) -> Self {
        Self { text, layout: Layout::Keep }
    }

    /// Line endings and tabs show as `\r`, `\n` and `\t`.
    pub fn line(text: &'a str) -> Self {
        Self { text, layout: Layout::Escape }
    }
}

impl fmt::Display for Visible<'_> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let mut written = 0;
        let is_escaped = |&(at, c): &(usize, char)| is_hidden(c) && !shapes(c, &self.text[..at]);
        for (at, hidden) in self.text.char_indices().filter(is_escaped) {
            f.write_str(&self.text[written..at])?;
            written = at + hidden.len_utf8();
            match (hidden, self.layout) {
                ('\n' | '\t', Layout::Keep) => f.write_char(hidden),
                ('\n' | '\t' | '\r', Layout::Escape) => hidden.escape_default().fmt(f),
                ('\r', _) => f.write_str("<CR>"),
                _ => write!(f, "<U+{:04X}>", u32::from(hidden)),
            }?;
        }
        f.write_str(&self.text[written..])
    }
}

/// Whether `character` is a joiner or a variation selector after a visible character beyond ASCII.
fn shapes(character: char, before: &str) -> bool {
    let base = match character {
        '\u{200C}' | '\u{200D}' => before.strip_suffix('\u{FE0F}').unwrap_or(before),
        '\u{FE00}'..='\u{FE0F}' | '\u{E0100}'..='\u{E01EF}' => before,
        _ => return false,
    };
    base.ends_with(|c: char| !c.is_ascii() && !is_hidden(c))
}
