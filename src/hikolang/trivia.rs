//! Spaces, newlines and comments. The first two make up Unicode's Pattern_White_Space.

use nom::Parser;
use nom::sequence::preceded;

use super::{Diagnostic, Hikolang, Kind, Parsed};
use crate::form::{comment, symbol, take_some, trivia};
use crate::scan::ByteSet;
use crate::span::{advance, bytes, split};
use crate::{Span, scan};

/// Blank space within a line, with the invisible left-to-right and right-to-left marks.
///
/// ```text
/// space = (SP | HT | U+200E | U+200F)+
/// ```
///
/// ```
/// # use tokenom::{Span, hikolang};
/// assert_eq!(hikolang::space(Span::new(" \t\n"))?.1, " \t");
/// # Ok::<(), Box<dyn std::error::Error>>(())
/// ```
pub fn space<X: Clone>(input: Span<'_, X>) -> Parsed<'_, &str, X> {
    take_some(input.len() - input.trim_start_matches(is_space).len(), input)
}

fn is_space(character: char) -> bool {
    matches!(character, ' ' | '\t' | '\u{200E}' | '\u{200F}')
}

/// [`space`] without the marks.
#[inline(always)]
pub(super) fn ascii_space<'a, X: Clone>(input: &Span<'a, X>) -> Option<Span<'a, X>> {
    const SPACE: ByteSet = ByteSet::of(b" \t");
    let (rest, _) = trivia::blank::<Hikolang, X>(&SPACE, input.clone()).ok()?;
    bytes(&rest).first().is_none_or(u8::is_ascii).then_some(rest)
}

/// One line break. All of them end a statement, but only LF adds to the line number.
///
/// ```text
/// newline = CR LF | LF | VT | FF | CR | U+0085 | U+2028 | U+2029
/// ```
///
/// ```
/// # use tokenom::{Span, hikolang};
/// assert_eq!(hikolang::newline(Span::new("\r\n\n"))?.1, "\r\n");
/// # Ok::<(), Box<dyn std::error::Error>>(())
/// ```
pub fn newline<X: Clone>(input: Span<'_, X>) -> Parsed<'_, &str, X> {
    match newline_length(bytes(&input)) {
        Some(length) => {
            let text = &input.fragment()[..length];
            Ok((advance(&input, length, text.ends_with('\n').into()), text))
        }
        None => Diagnostic::mismatch(&input).decline(),
    }
}

#[inline(always)]
fn newline_length(text: &[u8]) -> Option<usize> {
    match text {
        [b'\r', b'\n', ..] | [0xC2, 0x85, ..] => Some(2),
        [b'\n'..=b'\r', ..] => Some(1),
        [0xE2, 0x80, 0xA8 | 0xA9, ..] => Some(3),
        _ => None,
    }
}

#[inline(always)]
pub(super) fn starts_with_newline(text: &[u8]) -> bool {
    // Nearly always the first byte says no.
    !matches!(text, [b' '..=b'~', ..]) && newline_length(text).is_some()
}

/// A comment, with its text. Documentation is trimmed.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum Comment<'a> {
    /// `// text` or `/* text */`
    Plain(&'a str),
    /// `/// text` or `/** text */`, about the next token
    Doc(&'a str),
    /// `//< text`, about the token before it
    BackDoc(&'a str),
}

impl<'a> Comment<'a> {
    /// The text, whichever kind of comment it is.
    pub fn text(self) -> &'a str {
        let (Self::Plain(text) | Self::Doc(text) | Self::BackDoc(text)) = self;
        text
    }

    pub(super) fn kind(self) -> Kind {
        match self {
            Self::Plain(_) => Kind::Comment,
            Self::Doc(_) => Kind::DocComment,
            Self::BackDoc(_) => Kind::BackDocComment,
        }
    }
}

/// A comment up to the next [`newline`].
///
/// ```text
/// line_comment = "//" ("/" | "<")? (any text without a newline)
/// ```
///
/// ```
/// # use tokenom::{Span, hikolang::{self, Comment}};
/// assert_eq!(hikolang::line_comment(Span::new("//< in metres\n"))?.1, Comment::BackDoc("in metres"));
/// # Ok::<(), Box<dyn std::error::Error>>(())
/// ```
pub fn line_comment<X: Clone>(input: Span<'_, X>) -> Parsed<'_, Comment<'_>, X> {
    let (rest, text) = preceded(symbol("//"), up_to_newline).parse(input)?;
    let comment = match text.as_bytes() {
        [b'/', ..] => Comment::Doc(trim(&text[1..])),
        [b'<', ..] => Comment::BackDoc(trim(&text[1..])),
        _ => Comment::Plain(text),
    };
    Ok((rest, comment))
}

/// A comment from `/*` to the first `*/`. A second `*` makes it documentation, except in `/**/`.
///
/// ```
/// # use tokenom::{Span, hikolang::{self, Comment}};
/// assert_eq!(hikolang::block_comment(Span::new("/** Adds. */"))?.1, Comment::Doc("Adds."));
/// # Ok::<(), Box<dyn std::error::Error>>(())
/// ```
pub fn block_comment<X: Clone>(input: Span<'_, X>) -> Parsed<'_, Comment<'_>, X> {
    let (rest, text) = comment::block(input)?;
    Ok((rest, text.strip_prefix('*').map_or(Comment::Plain(text), |doc| Comment::Doc(trim(doc)))))
}

/// U+FEFF as the first character of a source.
///
/// ```
/// # use tokenom::{Span, hikolang};
/// assert_eq!(*hikolang::byte_order_mark(Span::new("\u{FEFF}fn"))?.0.fragment(), "fn");
/// # Ok::<(), Box<dyn std::error::Error>>(())
/// ```
pub fn byte_order_mark<X: Clone>(input: Span<'_, X>) -> Parsed<'_, (), X> {
    trivia::byte_order_mark(input)
}

fn up_to_newline<X: Clone>(input: Span<'_, X>) -> Parsed<'_, &str, X> {
    let text = bytes(&input);
    let may_start_one = |byte: u8| (byte.wrapping_sub(b'\n') < 4) | (byte == 0xC2) | (byte == 0xE2);
    let mut length = 0;
    while length < text.len() && !starts_with_newline(&text[length..]) {
        let later = &text[length + 1..];
        length += 1 + scan::find(later, may_start_one).unwrap_or(later.len());
    }
    Ok(split(&input, length))
}

fn trim(text: &str) -> &str {
    text.trim_matches(|character: char| {
        is_space(character) || starts_with_newline(character.encode_utf8(&mut [0; 4]).as_bytes())
    })
}
