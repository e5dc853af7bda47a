//! The changes to a file as a unified diff, in the form that `git apply` takes.

use std::io::{self, Write};
use std::ops::Range;

use imara_diff::{Algorithm, Diff, InternedInput, Token};

const CONTEXT: u32 = 3;

/// `path` has `/` between its components.
pub fn write(out: &mut impl Write, path: &[u8], old: &str, new: &str) -> io::Result<()> {
    writeln!(out, "--- {}\n+++ {}", header("a/", path), header("b/", path))?;
    let input = InternedInput::new(old, new);
    let write_lines = |out: &mut dyn Write, sign, file: &[Token], range: Range<u32>| {
        file[range.start as usize..range.end as usize].iter().try_for_each(|&line| {
            let line = input.interner[line];
            let ending = if line.ends_with('\n') { "" } else { "\n\\ No newline at end of file\n" };
            write!(out, "{sign}{line}{ending}")
        })
    };
    let changes = Vec::from_iter(Diff::compute(Algorithm::Myers, &input).hunks());
    for hunk in changes.chunk_by(|one, next| next.before.start - one.before.end <= 2 * CONTEXT) {
        let (first, last) = (&hunk[0], &hunk[hunk.len() - 1]);
        let above = first.before.start.min(CONTEXT);
        let below = (input.before.len() as u32 - last.before.end).min(CONTEXT);
        let before = first.before.start - above..last.before.end + below;
        let after = first.after.start - above..last.after.end + below;
        writeln!(out, "@@ -{} +{} @@", extent(&before), extent(&after))?;
        let mut written = before.start;
        for change in hunk {
            write_lines(out, ' ', &input.before, written..change.before.start)?;
            write_lines(out, '-', &input.before, change.before.clone())?;
            write_lines(out, '+', &input.after, change.after.clone())?;
            written = change.before.end;
        }
        write_lines(out, ' ', &input.before, written..before.end)?;
    }
    Ok(())
}

/// The first line and the count. Without lines, it is the line before.
fn extent(lines: &Range<u32>) -> String {
    format!("{},{}", lines.start + u32::from(!lines.is_empty()), lines.len())
}

/// A path as git writes it: in quotes with octal escapes, unless it is plain ASCII.
fn header(side: &str, path: &[u8]) -> String {
    let is_plain = |byte: &u8| byte.is_ascii_graphic() && !matches!(byte, b'"' | b'\\');
    let spell = |byte: &u8| match is_plain(byte) || *byte == b' ' {
        true => char::from(*byte).to_string(),
        false => format!("\\{byte:03o}"),
    };
    let quote = if path.iter().all(is_plain) { "" } else { "\"" };
    format!("{quote}{side}{}{quote}", String::from_iter(path.iter().map(spell)))
}
