//! Spaces, newlines and comments. The first two make up Unicode's Pattern_White_Space.

use nom::Parser;
use nom::branch::alt;
use nom::bytes::complete::tag;
use nom::character::complete::satisfy;
use nom::combinator::{opt, recognize};
use nom::sequence::preceded;

use crate::Span;
use crate::form::{self, run};
use crate::hikolang::Parsed;

/// Blank space within a line, with the invisible left-to-right and right-to-left marks.
///
/// ```text
/// space = [SP HT U+200E U+200F]+
/// ```
///
/// ```
/// # use tokenom::{Span, hikolang};
/// assert_eq!(hikolang::space(Span::new(" \t\n")).unwrap().1, " \t");
/// ```
pub fn space<X: Clone>(input: Span<'_, X>) -> Parsed<'_, &str, X> {
    run(is_space).parse(input)
}

/// One line break. All of them end a statement, but only LF adds to the line number.
///
/// ```text
/// newline = CR LF | [LF VT FF CR U+0085 U+2028 U+2029]
/// ```
///
/// ```
/// # use tokenom::{Span, hikolang};
/// assert_eq!(hikolang::newline(Span::new("\r\n\n")).unwrap().1, "\r\n");
/// ```
pub fn newline<X: Clone>(input: Span<'_, X>) -> Parsed<'_, &str, X> {
    alt((tag("\r\n"), recognize(satisfy(is_newline)))).map(Span::into_fragment).parse(input)
}

/// A comment up to the next [`newline`].
///
/// ```text
/// line_comment = "//" ((?! newline) ANY)*
/// ```
///
/// ```
/// # use tokenom::{Span, hikolang::{self, Comment}};
/// assert_eq!(hikolang::line_comment(Span::new("//< in metres\n")).unwrap().1, Comment::BackDoc("in metres"));
/// ```
pub fn line_comment<X: Clone>(input: Span<'_, X>) -> Parsed<'_, Comment<'_>, X> {
    let (rest, text) = preceded(tag("//"), opt(run(|c| !is_newline(c)))).parse(input)?;
    let text = text.unwrap_or_default();
    let doc = text.strip_prefix('/').map(trim).map(Comment::Doc);
    let back_doc = text.strip_prefix('<').map(trim).map(Comment::BackDoc);
    Ok((rest, doc.or(back_doc).unwrap_or(Comment::Plain(text))))
}

/// A comment from `/*` to the first `*/`. A second `*` makes it documentation, except in `/**/`.
///
/// ```text
/// block_comment = "/*" ~ ((?! "*/") ANY)* "*/"
/// ```
///
/// ```
/// # use tokenom::{Span, hikolang::{self, Comment}};
/// assert_eq!(hikolang::block_comment(Span::new("/** Adds. */")).unwrap().1, Comment::Doc("Adds."));
/// ```
pub fn block_comment<X: Clone>(input: Span<'_, X>) -> Parsed<'_, Comment<'_>, X> {
    form::block_comment("/*", "*/")
        .map(|text| text.strip_prefix('*').map(trim).map_or(Comment::Plain(text), Comment::Doc))
        .parse(input)
}

/// U+FEFF as the first character of a source.
///
/// ```text
/// byte_order_mark = U+FEFF   ; at the start of the source
/// ```
///
/// ```
/// # use tokenom::{Span, hikolang};
/// assert_eq!(*hikolang::byte_order_mark(Span::new("\u{FEFF}fn")).unwrap().0.fragment(), "fn");
/// ```
pub fn byte_order_mark<X: Clone>(input: Span<'_, X>) -> Parsed<'_, (), X> {
    form::byte_order_mark(input)
}

fn is_space(character: char) -> bool {
    matches!(character, ' ' | '\t' | '\u{200E}' | '\u{200F}')
}

pub(in crate::hikolang) fn is_newline(character: char) -> bool {
    matches!(character, '\n'..='\r' | '\u{85}' | '\u{2028}' | '\u{2029}')
}

fn trim(text: &str) -> &str {
    text.trim_matches(|character| is_space(character) || is_newline(character))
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
}
