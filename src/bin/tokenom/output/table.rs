//! Tokens as an aligned table. The widths are fixed before the first row, so it streams.

use std::io::{self, Write};
use std::iter;

use anstyle::Style;
use tokenom::Token;
use tokenom::render::{Source, Visible};
use unicode_width::UnicodeWidthStr;

use crate::output::describe::Describe;
use crate::output::terminal::{Output, style};

const KIND_WIDTH: usize = "end_of_statement".len();
const TEXT_WIDTH: usize = 32;
const VALUE_WIDTH: usize = 48;

pub struct Table<'a> {
    source: &'a Source<'a>,
    place_width: usize,
}

impl<'a> Table<'a> {
    /// Writes the heading.
    pub fn start(out: &mut Output, source: &'a Source<'a>) -> io::Result<Self> {
        let mut widest = source.position(source.text().len());
        widest.column = source.text().split('\n').map(str::len).max().unwrap_or(0) as u32 + 1;
        let place_width = widest.to_string().len().max("PLACE".len());
        let heading = format!(
            "{:place_width$}  {:KIND_WIDTH$}  {:TEXT_WIDTH$}  VALUE",
            "PLACE", "KIND", "TEXT"
        );
        out.styled(Style::new().bold(), heading)?;
        writeln!(out)?;
        Ok(Self { source, place_width })
    }

    /// The value is left out where it would repeat the text.
    pub fn row<L: Describe>(&self, out: &mut Output, token: &Token<'_, L>) -> io::Result<()> {
        let place = self.source.position(token.range().start).to_string();
        write!(out, "{place:0$}  {1:KIND_WIDTH$}  ", self.place_width, token.kind())?;
        let text = cell(token.text().as_bytes(), TEXT_WIDTH);
        out.styled(style(L::class(token.kind())), &text)?;
        let value = L::value(token);
        if *value != *token.text().as_bytes() {
            let padding = TEXT_WIDTH.saturating_sub(text.width());
            // A cell shows an LF as `\n`, so a backslash of the value must look different.
            let lengths = value.iter().map(|&byte| (byte, 1 + usize::from(byte == b'\\')));
            let escaped = lengths.flat_map(|(byte, count)| iter::repeat_n(byte, count));
            let value = Vec::from_iter(escaped.take(4 * VALUE_WIDTH + 1));
            write!(out, "{:padding$}  {}", "", cell(&value, VALUE_WIDTH))?;
        }
        writeln!(out)
    }
}

/// One visible line of at most `width` columns. Blank or empty text is quoted, to show its extent.
fn cell(bytes: &[u8], width: usize) -> String {
    let shown = &bytes[..bytes.len().min(4 * width)];
    let mut cell = String::new();
    for chunk in shown.utf8_chunks() {
        cell += &Visible::line(chunk.valid()).to_string();
        cell += &chunk.invalid().escape_ascii().to_string();
    }
    if cell.is_empty() || cell.starts_with(' ') || cell.ends_with(' ') {
        cell = format!("‹{cell}›");
    }
    if shown.len() < bytes.len() || cell.width() > width {
        let ends: Vec<_> = cell.char_indices().map(|(at, _)| at).collect();
        let fitting = ends.partition_point(|&end| cell[..end].width() < width);
        cell.truncate(ends[fitting - 1]);
        cell.push('…');
    }
    cell
}
