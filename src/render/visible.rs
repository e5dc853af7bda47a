//! Text from a source or a file name, made safe to show.

use core::fmt::{self, Write};

/// Displays each [hidden](Self::hides) character by its number, as in `<U+202E>`.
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
        character.is_control()
            || matches!(
                character,
                '\u{61C}' | '\u{200B}' | '\u{200E}' | '\u{200F}' | '\u{2028}'..='\u{202E}'
                    | '\u{2060}'..='\u{206F}' | '\u{FEFF}'
            )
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
        for (at, hidden) in self.text.char_indices().filter(|&(_, c)| Self::hides(c)) {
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
