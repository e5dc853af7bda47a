//! The changes to files as a unified diff, in the form that `git apply` takes.

use std::fmt::Write as _;
use std::io::{self, Write};
use std::ops::Range;

use anstyle::{AnsiColor, Style};
use tokenom::render::Visible;

use crate::output::terminal::Output;

const CONTEXT: usize = 3;

/// Lines of the old text, and the lines of the new one that replace them.
struct Change {
    old: Range<usize>,
    new: Range<usize>,
}

/// The part of a file's diff that follows its two names.
pub fn hunks(old: &str, new: &str) -> String {
    let [old, new] = [old, new].map(|text| Vec::from_iter(text.split_inclusive('\n')));
    let mut hunks = String::new();
    let is_near = |one: &Change, next: &Change| next.old.start - one.old.end <= 2 * CONTEXT;
    for hunk in changes(&old, &new).chunk_by(is_near) {
        let (first, last) = (&hunk[0], &hunk[hunk.len() - 1]);
        let (above, below) =
            (first.old.start.min(CONTEXT), (old.len() - last.old.end).min(CONTEXT));
        let before = first.old.start - above..last.old.end + below;
        let after = first.new.start - above..last.new.end + below;
        let _ = writeln!(hunks, "@@ -{} +{} @@", extent(&before), extent(&after));
        let mut written = before.start;
        for change in hunk {
            push_lines(&mut hunks, ' ', &old[written..change.old.start]);
            push_lines(&mut hunks, '-', &old[change.old.clone()]);
            push_lines(&mut hunks, '+', &new[change.new.clone()]);
            written = change.old.end;
        }
        push_lines(&mut hunks, ' ', &old[written..before.end]);
    }
    hunks.shrink_to_fit();
    hunks
}

/// A fix never moves or joins lines, and splits one only at a lone CR. So the lines pair up in one
/// pass, without a search. If that ever failed to hold, the diff would be longer but still right.
fn changes(old: &[&str], new: &[&str]) -> Vec<Change> {
    let (mut changes, mut start) = (Vec::<Change>::new(), 0);
    for (index, line) in old.iter().enumerate() {
        let pieces = line.trim_end_matches(['\r', '\n']).split('\r').count();
        let end = if index + 1 == old.len() { new.len() } else { new.len().min(start + pieces) };
        match changes.last_mut() {
            _ if new[start..end] == [*line] => {}
            Some(last) if last.old.end == index => (last.old.end, last.new.end) = (index + 1, end),
            _ => changes.push(Change { old: index..index + 1, new: start..end }),
        }
        start = end;
    }
    changes
}

fn push_lines(hunks: &mut String, sign: char, lines: &[&str]) {
    for line in lines {
        hunks.push(sign);
        hunks.push_str(line);
        if !line.ends_with('\n') {
            hunks.push_str("\n\\ No newline at end of file\n");
        }
    }
}

/// The first line and the count. Without lines, it is the line before.
fn extent(lines: &Range<usize>) -> String {
    format!("{},{}", lines.start + usize::from(!lines.is_empty()), lines.len())
}

/// Writes the diff of one file. `path` has `/` between its components.
pub fn write(out: &mut Output, path: &[u8], hunks: &str) -> io::Result<()> {
    let names = format!("--- {}\n+++ {}", quoted("a/", path), quoted("b/", path));
    out.styled(Style::new().bold(), names)?;
    writeln!(out)?;
    if !out.is_for_people() {
        return out.write_all(hunks.as_bytes());
    }
    hunks.split_terminator('\n').try_for_each(|line| {
        let style = match line.chars().next() {
            Some('@') => AnsiColor::Cyan.on_default(),
            Some('-') => AnsiColor::Red.on_default(),
            Some('+') => AnsiColor::Green.on_default(),
            _ => Style::new(),
        };
        out.styled(style, Visible::lines(line))?;
        writeln!(out)
    })
}

/// A path as git writes it: in quotes with octal escapes, unless it is plain ASCII.
fn quoted(side: &str, path: &[u8]) -> String {
    let is_plain = |byte: &u8| byte.is_ascii_graphic() && !matches!(byte, b'"' | b'\\');
    let spell = |byte: &u8| match is_plain(byte) || *byte == b' ' {
        true => char::from(*byte).to_string(),
        false => format!("\\{byte:03o}"),
    };
    let quote = if path.iter().all(is_plain) { "" } else { "\"" };
    format!("{quote}{side}{}{quote}", String::from_iter(path.iter().map(spell)))
}
