//! Text without meaning: spaces, comments, the shebang, POD and `__END__`.

use nom::Parser;
use nom::character::complete::{line_ending, satisfy};
use nom::combinator::{opt, recognize, rest, verify};
use nom::sequence::{delimited, preceded};

use super::{Keyword, Parsed, keyword};
use crate::Span;
use crate::form::symbol;
use crate::form::trivia::{self, rest_of_line};
use crate::scan::ByteSet;
use crate::span::{bytes, split_lines};

const SPACE: ByteSet = ByteSet::of(b" \t\n\x0C");

/// CR is an error, but is taken for space, so that a CRLF file has the tokens of its LF twin.
pub(super) const SPACE_OR_CR: ByteSet = ByteSet::of(b" \t\n\x0C\r");

/// Spaces, tabs, form feeds and newlines.
///
/// ```text
/// space = (SP | HT | FF | LF)+
/// ```
///
/// ```
/// # use tokenom::{Span, spvm};
/// assert_eq!(spvm::space(Span::new(" \n\tmy"))?.1, " \n\t");
/// # Ok::<(), Box<dyn std::error::Error>>(())
/// ```
#[inline(always)]
pub fn space<X: Clone>(input: Span<'_, X>) -> Parsed<'_, &str, X> {
    trivia::blank(&SPACE, input)
}

pub(super) fn space_or_cr<X: Clone>(input: Span<'_, X>) -> Parsed<'_, &str, X> {
    trivia::blank(&SPACE_OR_CR, input)
}

/// A comment. Returns the text after `#`. Try the directives first: they look the same.
///
/// ```text
/// comment = "#" rest_of_line
/// ```
///
/// ```
/// # use tokenom::{Span, spvm};
/// assert_eq!(spvm::comment(Span::new("# why\nmy"))?.1, " why");
/// # Ok::<(), Box<dyn std::error::Error>>(())
/// ```
#[inline]
pub fn comment<X: Clone>(input: Span<'_, X>) -> Parsed<'_, &str, X> {
    preceded(symbol("#"), rest_of_line).parse(input)
}

/// The line that names a script's interpreter. Returns the command.
///
/// ```text
/// shebang = "#!" rest_of_line LF?
/// ```
///
/// ```
/// # use tokenom::{Span, spvm};
/// assert_eq!(spvm::shebang(Span::new("#!/usr/bin/env spvm\n"))?.1, "/usr/bin/env spvm");
/// # Ok::<(), Box<dyn std::error::Error>>(())
/// ```
pub fn shebang<X: Clone>(input: Span<'_, X>) -> Parsed<'_, &str, X> {
    delimited(symbol("#!"), rest_of_line, opt(line_ending)).parse(input)
}

/// A block of documentation, which starts in column 1. Returns all of it.
///
/// ```text
/// pod = "=" letter (any text) (LF "=cut" (?= space | END) rest_of_line | END)
/// ```
///
/// ```
/// # use tokenom::{Span, spvm};
/// assert_eq!(spvm::pod(Span::new("=pod\ntext\n=cut\nmy"))?.1, "=pod\ntext\n=cut");
/// # Ok::<(), Box<dyn std::error::Error>>(())
/// ```
pub fn pod<X: Clone>(input: Span<'_, X>) -> Parsed<'_, &str, X> {
    let up_to_cut = |input| {
        let text = bytes(&input);
        let cut = cuts(text).find(|&at| text[..at].ends_with(b"\n"));
        Ok(split_lines(&input, cut.unwrap_or(text.len())))
    };
    recognize((symbol("="), satisfy(|c| c.is_ascii_alphabetic()), up_to_cut, rest_of_line))
        .map(Span::into_fragment)
        .parse(input)
}

/// Where `=cut` stands as a word of its own, at the start of a line or not.
pub(super) fn cuts(text: &[u8]) -> impl Iterator<Item = usize> + Clone {
    memchr::memchr_iter(b'=', text).filter(|&at| {
        let after = text[at..].strip_prefix(b"=cut");
        after.is_some_and(|after| after.is_empty() || SPACE_OR_CR.starts(after))
    })
}

/// `__END__` and the rest of the source. Returns what follows the keyword.
///
/// ```text
/// end_of_code = "__END__" (any text) END
/// ```
///
/// ```
/// # use tokenom::{Span, spvm};
/// assert_eq!(spvm::end_of_code(Span::new("__END__\nnotes"))?.1, "\nnotes");
/// # Ok::<(), Box<dyn std::error::Error>>(())
/// ```
pub fn end_of_code<X: Clone>(input: Span<'_, X>) -> Parsed<'_, &str, X> {
    preceded(verify(keyword, |&found| found == Keyword::EndOfCode), rest)
        .map(Span::into_fragment)
        .parse(input)
}

/// U+FEFF as the first character of a source.
///
/// ```
/// # use tokenom::{Span, spvm};
/// assert_eq!(*spvm::byte_order_mark(Span::new("\u{FEFF}class"))?.0.fragment(), "class");
/// # Ok::<(), Box<dyn std::error::Error>>(())
/// ```
pub fn byte_order_mark<X: Clone>(input: Span<'_, X>) -> Parsed<'_, (), X> {
    trivia::byte_order_mark(input)
}
