//! Symbol names, and the narrower names of classes, methods, fields and keys.

use alloc::string::String;
use core::{fmt, mem};

use nom::Parser;
use nom::branch::alt;
use nom::bytes::complete::tag;
use nom::character::complete::satisfy;
use nom::combinator::{consumed, cut, fail, not, opt, peek, value, verify};
use nom::sequence::preceded;

use crate::Span;
use crate::form::{is_word_character, is_word_start, joined_words, judge};
use crate::spvm::{Cause, Diagnostic, Parsed};

/// A name such as `foo_bar2` or `Foo::Bar`. It may be spelled like a keyword.
///
/// ```text
/// symbol_name = identifier ("::" word_character+)* (?! "::")     ; without "__"
/// identifier  = (letter | "_") word_character*
/// ```
///
/// ```
/// # use tokenom::{Span, spvm};
/// assert_eq!(spvm::symbol_name(Span::new("Foo::bar->new"))?.1, "Foo::bar");
/// assert!(spvm::symbol_name(Span::new("foo__bar")).is_err());
/// # Ok::<(), Box<dyn std::error::Error>>(())
/// ```
pub fn symbol_name<X: Clone>(input: Span<'_, X>) -> Parsed<'_, &str, X> {
    match name_text(input.clone()) {
        Ok((rest, name)) if well_formed(name).is_ok() => Ok((rest, name)),
        _ => broken_name(input),
    }
}

/// Says what is wrong with text that is no `symbol_name`. It fails on `::Foo`, and declines `2foo`.
fn broken_name<X: Clone>(input: Span<'_, X>) -> Parsed<'_, &str, X> {
    let text = preceded(peek((opt(tag("::")), satisfy(is_word_character))), name_text);
    let name = verify_or(Cause::LeadingDigit, text, |text| !starts_with_digit(text));
    judge(name, well_formed).parse(input)
}

/// A keyword or a name, valid or not.
///
/// ```text
/// name_text = (word_character | "::")+
/// ```
#[inline]
pub(super) fn name_text<X: Clone>(input: Span<'_, X>) -> Parsed<'_, &str, X> {
    joined_words("::").parse(input)
}

/// Gives back a [`name_text`] that is a [`symbol_name`], or else says which rule it breaks.
#[inline]
pub(super) fn well_formed(name: &str) -> Result<&str, Cause> {
    let mut before = ' ';
    let mut repeats = |c| mem::replace(&mut before, c) == c && matches!(c, '_' | ':');
    match name {
        _ if starts_with_digit(name) => Err(Cause::LeadingDigit),
        // Every other fault takes `__` or `::`.
        _ if !name.chars().any(&mut repeats) => Ok(name),
        _ if name.starts_with("::") => Err(Cause::LeadingColons),
        _ if name.contains("__") => Err(Cause::DoubleUnderscore),
        _ if name.contains("::::") => Err(Cause::RepeatedColons),
        _ if name.ends_with("::") => Err(Cause::TrailingColons),
        _ => Ok(name),
    }
}

#[inline]
fn starts_with_digit(name: &str) -> bool {
    name.starts_with(|c: char| c.is_ascii_digit())
}

/// A symbol name each of whose parts starts with an uppercase letter.
///
/// ```
/// # use tokenom::{Span, spvm};
/// assert_eq!(spvm::class_name(Span::new("Foo::Bar"))?.1.relative_path(), "Foo/Bar.spvm");
/// assert!(spvm::class_name(Span::new("Foo::bar")).is_err());
/// # Ok::<(), Box<dyn std::error::Error>>(())
/// ```
pub fn class_name<X: Clone>(input: Span<'_, X>) -> Parsed<'_, ClassName<'_>, X> {
    let is_capitalized = |part: &str| part.starts_with(|c: char| c.is_ascii_uppercase());
    verify_or(Cause::LowercaseClassName, symbol_name, |name| name.split("::").all(is_capitalized))
        .map(ClassName)
        .parse(input)
}

/// A symbol name without `::`.
///
/// ```
/// # use tokenom::{Span, spvm};
/// assert_eq!(spvm::field_name(Span::new("length : int"))?.1, "length");
/// assert!(spvm::field_name(Span::new("Foo::Bar")).is_err());
/// # Ok::<(), Box<dyn std::error::Error>>(())
/// ```
pub fn field_name<X: Clone>(input: Span<'_, X>) -> Parsed<'_, &str, X> {
    verify_or(Cause::QualifiedName, symbol_name, |name| !name.contains("::")).parse(input)
}

/// A symbol name without `::`, or nothing: an anonymous method has the empty name.
///
/// ```
/// # use tokenom::{Span, spvm};
/// assert_eq!(spvm::method_name(Span::new("new : Foo"))?.1, "new");
/// assert_eq!(spvm::method_name(Span::new(": void"))?.1, "");
/// # Ok::<(), Box<dyn std::error::Error>>(())
/// ```
pub fn method_name<X: Clone>(input: Span<'_, X>) -> Parsed<'_, &str, X> {
    alt((field_name, value("", not(name_text)))).parse(input)
}

/// The word before `=>`, which is a string even if it is spelled like a keyword.
///
/// ```text
/// fat_comma_key = field_name (?= space? "=>")
/// ```
///
/// ```
/// # use tokenom::{Span, spvm};
/// assert_eq!(spvm::fat_comma_key(Span::new("if => 1"))?.1, "if");
/// assert!(spvm::fat_comma_key(Span::new("if (1)")).is_err());
/// # Ok::<(), Box<dyn std::error::Error>>(())
/// ```
pub fn fat_comma_key<X: Clone>(input: Span<'_, X>) -> Parsed<'_, &str, X> {
    let (rest, _) =
        verify(name_text, |text: &str| text.starts_with(is_word_start)).parse(input.clone())?;
    if is_before_fat_comma(&rest) { cut(field_name).parse(input) } else { fail().parse(input) }
}

#[inline]
pub(super) fn is_before_fat_comma(rest: &str) -> bool {
    rest.trim_ascii_start().starts_with("=>")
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
