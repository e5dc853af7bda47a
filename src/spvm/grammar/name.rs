//! Symbol names, and the narrower names of classes, methods, fields and keys.

use alloc::string::String;
use core::fmt;

use nom::Parser;
use nom::branch::alt;
// These are nom's streaming parsers, so a body that uses them ends in `.parse_complete`.
use nom::bytes::tag;
use nom::character::satisfy;
use nom::combinator::{consumed, not, opt, peek, value};
use nom::sequence::{delimited, preceded};

use super::trivia::space_or_cr;
use crate::Span;
use crate::form::{is_word_character, is_word_start, joined_words, judge};
use crate::spvm::{Cause, Diagnostic, Parsed};
use crate::text::holds;

/// A name such as `foo_bar2` or `Foo::Bar`. It may be spelled like a keyword.
///
/// ```text
/// symbol_name = (?= letter | "_" | "::" word_character) ~ name_text   ; which is well_formed
/// ```
///
/// ```
/// # use tokenom::{Span, spvm};
/// assert_eq!(spvm::symbol_name(Span::new("Foo::bar->new")).unwrap().1, "Foo::bar");
/// assert!(spvm::symbol_name(Span::new("foo__bar")).is_err());
/// ```
pub fn symbol_name<X: Clone>(input: Span<'_, X>) -> Parsed<'_, &str, X> {
    let start = alt((satisfy(is_word_start), preceded(tag("::"), satisfy(is_word_character))));
    preceded(peek(start), judge(name_text(), well_formed)).parse_complete(input)
}

/// A keyword or a name, valid or not.
///
/// ```text
/// name_text = (word_character | "::")+
/// ```
pub(super) fn name_text<'a, X: Clone>()
-> impl Parser<Span<'a, X>, Output = &'a str, Error = Diagnostic> {
    joined_words("::")
}

/// Gives back a [`name_text`] that is a [`symbol_name`], or else says which rule it breaks.
///
/// ```text
/// well_formed = identifier ("::" word_character+)*   ; without "__"
/// ```
pub(super) fn well_formed(name: &str) -> Result<&str, Cause> {
    match name {
        _ if name.starts_with(|c: char| c.is_ascii_digit()) => Err(Cause::LeadingDigit),
        _ if name.starts_with("::") => Err(Cause::LeadingColons),
        _ if holds(name, "__") => Err(Cause::DoubleUnderscore),
        _ if holds(name, "::::") => Err(Cause::RepeatedColons),
        _ if name.ends_with("::") => Err(Cause::TrailingColons),
        _ => Ok(name),
    }
}

/// A symbol name each of whose parts starts with an uppercase letter.
///
/// ```text
/// class_name = symbol_name   ; with each part starting in uppercase
/// ```
///
/// ```
/// # use tokenom::{Span, spvm};
/// assert_eq!(spvm::class_name(Span::new("Foo::Bar")).unwrap().1.relative_path(), "Foo/Bar.spvm");
/// assert!(spvm::class_name(Span::new("Foo::bar")).is_err());
/// ```
pub fn class_name<X: Clone>(input: Span<'_, X>) -> Parsed<'_, ClassName<'_>, X> {
    let is_capitalized = |part: &str| part.starts_with(|c: char| c.is_ascii_uppercase());
    verify_or(Cause::LowercaseClassName, symbol_name, |name| name.split("::").all(is_capitalized))
        .map(ClassName)
        .parse(input)
}

/// A symbol name without `::`.
///
/// ```text
/// field_name = symbol_name   ; without "::"
/// ```
///
/// ```
/// # use tokenom::{Span, spvm};
/// assert_eq!(spvm::field_name(Span::new("length : int")).unwrap().1, "length");
/// assert!(spvm::field_name(Span::new("Foo::Bar")).is_err());
/// ```
pub fn field_name<X: Clone>(input: Span<'_, X>) -> Parsed<'_, &str, X> {
    verify_or(Cause::QualifiedName, symbol_name, |name| !name.contains("::")).parse(input)
}

/// A symbol name without `::`, or nothing: an anonymous method has the empty name.
///
/// ```text
/// method_name = field_name | (?! name_text)
/// ```
///
/// ```
/// # use tokenom::{Span, spvm};
/// assert_eq!(spvm::method_name(Span::new("new : Foo")).unwrap().1, "new");
/// assert_eq!(spvm::method_name(Span::new(": void")).unwrap().1, "");
/// ```
pub fn method_name<X: Clone>(input: Span<'_, X>) -> Parsed<'_, &str, X> {
    alt((field_name, value("", not(name_text())))).parse(input)
}

/// The word before `=>`, which is a string even if it is spelled like a keyword.
///
/// ```text
/// fat_comma_key = (?= (?= letter | "_") name_text fat_comma) ~ name_text   ; which is key
/// ```
///
/// ```
/// # use tokenom::{Span, spvm};
/// assert_eq!(spvm::fat_comma_key(Span::new("if => 1")).unwrap().1, "if");
/// assert!(spvm::fat_comma_key(Span::new("if (1)")).is_err());
/// ```
pub fn fat_comma_key<X: Clone>(input: Span<'_, X>) -> Parsed<'_, &str, X> {
    judge(delimited(peek(satisfy(is_word_start)), name_text(), peek(fat_comma())), key)
        .parse_complete(input)
}

/// ```text
/// fat_comma = space_or_cr? "=>"
/// ```
pub(super) fn fat_comma<'a, X: Clone>()
-> impl Parser<Span<'a, X>, Output = Span<'a, X>, Error = Diagnostic> {
    preceded(opt(space_or_cr()), tag("=>"))
}

/// ```text
/// key = well_formed   ; without "::"
/// ```
pub(super) fn key(name: &str) -> Result<&str, Cause> {
    if well_formed(name)?.contains("::") { Err(Cause::QualifiedName) } else { Ok(name) }
}

/// nom's `verify`, with a cause. It only declines, so that `alt` can try a wider kind of name.
pub(super) fn verify_or<'a, X: Clone>(
    cause: Cause,
    name: impl Parser<Span<'a, X>, Output = &'a str, Error = Diagnostic>,
    is_right: impl Fn(&str) -> bool,
) -> impl Parser<Span<'a, X>, Output = &'a str, Error = Diagnostic> {
    let mut name = consumed(name);
    move |input| match name.parse(input)? {
        (rest, (_, name)) if is_right(name) => Ok((rest, name)),
        (_, (text, _)) => Err(nom::Err::Error(Diagnostic::new(cause.clone(), &text))),
    }
}

/// A valid class name. It displays as written.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct ClassName<'a>(&'a str);

impl<'a> ClassName<'a> {
    /// The name as written.
    pub fn as_str(self) -> &'a str {
        self.0
    }

    /// The class's file below a search directory: `Foo/Bar.spvm` for `Foo::Bar`.
    pub fn relative_path(self) -> String {
        self.0.replace("::", "/") + ".spvm"
    }
}

impl fmt::Display for ClassName<'_> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.pad(self.0)
    }
}
