//! Symbol names, and the narrower names of classes, methods, fields and keys.

use alloc::string::String;
use core::fmt;

use nom::Parser;
use nom::combinator::cut;

use super::trivia::SPACE_OR_CR;
use super::{Cause, Diagnostic, Parsed};
use crate::Span;
use crate::scan::{ByteSet, WORD};
use crate::span::{bytes, split};

/// Word characters and `::`, measured but not judged.
#[derive(Clone, Copy)]
pub(super) struct Word<'a> {
    pub(super) text: &'a str,
    /// All of it lies within [`valid_length`].
    is_well_joined: bool,
}

impl<'a> Word<'a> {
    /// ```text
    /// word = (word_character | "::")*
    /// ```
    #[inline(always)]
    pub(super) fn measure<X: Clone>(input: &Span<'a, X>) -> (Span<'a, X>, Self) {
        let text = bytes(input);
        let valid = valid_length(text);
        let mut length = valid + WORD.run(&text[valid..]);
        while text[length..].starts_with(b"::") {
            length += 2 + WORD.run(&text[length + 2..]);
        }
        let (rest, text) = split(input, length);
        (rest, Self { text, is_well_joined: length == valid })
    }

    /// Why it is no symbol name, if it is not.
    #[inline(always)]
    pub(super) fn fault(self) -> Option<Cause> {
        match self.text.as_bytes() {
            [b'0'..=b'9', ..] => Some(Cause::LeadingDigit),
            [b':', ..] => Some(Cause::LeadingColons),
            _ if self.is_well_joined => None,
            _ if self.text.contains("__") => Some(Cause::DoubleUnderscore),
            _ if self.text.contains("::::") => Some(Cause::RepeatedColons),
            _ => Some(Cause::TrailingColons),
        }
    }
}

/// How far word characters and `::` reach before a `__`, or a `::` that nothing follows.
#[inline(always)]
pub(super) fn valid_length(text: &[u8]) -> usize {
    const ALPHANUMERIC: ByteSet =
        ByteSet::of(b"abcdefghijklmnopqrstuvwxyzABCDEFGHIJKLMNOPQRSTUVWXYZ0123456789");
    let mut length = ALPHANUMERIC.run(text);
    while let Some(b'_' | b':') = text.get(length) {
        length += match text[length..] {
            [b'_', b'_', ..] => break,
            [b'_', ..] => 1,
            [b':', b':', next, ..] if WORD.contains(next) => 2,
            _ => break,
        };
        length += ALPHANUMERIC.run(&text[length..]);
    }
    length
}

/// A word that starts with a letter or `_`: a keyword or a name, valid or not.
#[inline(always)]
pub(super) fn word<X: Clone>(input: Span<'_, X>) -> Parsed<'_, Word<'_>, X> {
    match bytes(&input) {
        [b'a'..=b'z' | b'A'..=b'Z' | b'_', ..] => Ok(Word::measure(&input)),
        _ => Diagnostic::mismatch(&input).decline(),
    }
}

/// A name such as `foo_bar2` or `Foo::Bar`. It may be spelled like a keyword.
///
/// ```text
/// symbol_name = (letter | "_") word_character* ("::" word_character+)*     ; without "__"
/// ```
///
/// ```
/// # use tokenom::{Span, spvm};
/// assert_eq!(spvm::symbol_name(Span::new("Foo::bar->new"))?.1, "Foo::bar");
/// assert!(spvm::symbol_name(Span::new("foo__bar")).is_err());
/// # Ok::<(), Box<dyn std::error::Error>>(())
/// ```
pub fn symbol_name<X: Clone>(input: Span<'_, X>) -> Parsed<'_, &str, X> {
    let (rest, word) = match bytes(&input) {
        [b'0'..=b'9', ..] => return Diagnostic::at(Cause::LeadingDigit, &input, 1).decline(),
        [b':', b':', after @ ..] if WORD.starts(after) => Word::measure(&input),
        _ => word(input.clone())?,
    };
    match word.fault() {
        Some(cause) => Diagnostic::between(cause, &input, &rest).fail(),
        None => Ok((rest, word.text)),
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

/// A symbol name each of whose parts starts with an uppercase letter.
///
/// ```
/// # use tokenom::{Span, spvm};
/// assert_eq!(spvm::class_name(Span::new("Foo::Bar"))?.1.relative_path(), "Foo/Bar.spvm");
/// assert!(spvm::class_name(Span::new("Foo::bar")).is_err());
/// # Ok::<(), Box<dyn std::error::Error>>(())
/// ```
pub fn class_name<X: Clone>(input: Span<'_, X>) -> Parsed<'_, ClassName<'_>, X> {
    let (rest, name) = symbol_name(input.clone())?;
    match name.split("::").all(|part| part.starts_with(|c: char| c.is_ascii_uppercase())) {
        true => Ok((rest, ClassName(name))),
        false => Diagnostic::between(Cause::LowercaseClassName, &input, &rest).decline(),
    }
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
    unqualified(symbol_name, input)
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
    match Word::measure(&input) {
        (rest, Word { text: "", .. }) => Ok((rest, "")),
        _ => field_name(input),
    }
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
    match is_before_fat_comma(bytes(&word(input.clone())?.0)) {
        true => cut(field_name).parse(input),
        false => Diagnostic::mismatch(&input).decline(),
    }
}

#[inline(always)]
pub(super) fn is_before_fat_comma(text: &[u8]) -> bool {
    text[SPACE_OR_CR.run(text)..].starts_with(b"=>")
}

/// Declines a name that holds `::`, so that `alt` can try a wider kind of name.
pub(super) fn unqualified<'a, X: Clone>(
    name: impl Fn(Span<'a, X>) -> Parsed<'a, &'a str, X>,
    input: Span<'a, X>,
) -> Parsed<'a, &'a str, X> {
    match name(input.clone())? {
        (rest, name) if name.contains(':') => {
            Diagnostic::between(Cause::QualifiedName, &input, &rest).decline()
        }
        found => Ok(found),
    }
}
