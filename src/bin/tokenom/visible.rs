//! Text from a source or a file name, made safe to show.

use std::fmt::{self, Write};

/// Whether a character could command a terminal, reorder the text around it, or pass unseen.
pub fn is_hidden(character: char) -> bool {
    character.is_control()
        || matches!(
            character,
            '\u{61C}' | '\u{200B}' | '\u{200E}' | '\u{200F}' | '\u{2028}'..='\u{202E}'
                | '\u{2060}'..='\u{206F}' | '\u{FEFF}'
        )
}

/// Displays ASCII controls as their pictures (`␛`), and other hidden characters as `<U+202E>`.
pub struct Visible<'a> {
    text: &'a str,
    layout: Layout,
}

#[derive(Clone, Copy, PartialEq)]
enum Layout {
    Keep,
    Escape,
}

impl<'a> Visible<'a> {
    /// Newlines and tabs keep their effect.
    pub fn lines(text: &'a str) -> Self {
        Self {
            text,
            layout: Layout::Keep,
        }
    }

    /// Newlines and tabs show as `\n` and `\t`.
    pub fn line(text: &'a str) -> Self {
        Self {
            text,
            layout: Layout::Escape,
        }
    }
}

impl fmt::Display for Visible<'_> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        const PICTURES: u32 = '␀' as u32;
        let mut written = 0;
        for (at, hidden) in self.text.char_indices().filter(|&(_, c)| is_hidden(c)) {
            f.write_str(&self.text[written..at])?;
            written = at + hidden.len_utf8();
            match (hidden, char::from_u32(PICTURES + u32::from(hidden))) {
                ('\n' | '\t', _) if self.layout == Layout::Keep => f.write_char(hidden),
                ('\n' | '\t', _) => hidden.escape_default().fmt(f),
                (..' ', Some(picture)) => f.write_char(picture),
                _ => write!(f, "<U+{:04X}>", u32::from(hidden)),
            }?;
        }
        f.write_str(&self.text[written..])
    }
}
