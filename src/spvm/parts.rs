//! The parts of a string with variables.

use alloc::borrow::Cow;
use core::hash::{Hash, Hasher};
use core::iter::FusedIterator;
use core::ops::Range;

use nom::combinator::{iterator, recognize};
use nom::{Input as _, Parser};

use super::grammar::escape::escape;
use super::{Edition, StringLiteral, Token, expansion, token};
use crate::{Quoted, Span, form};

impl<'a> StringLiteral<'a> {
    /// The text between the quotes.
    pub fn as_written(self) -> &'a str {
        self.body
    }

    /// The bytes of the string, or `None` if it holds a variable.
    pub fn constant(self) -> Option<Cow<'a, [u8]>> {
        (!self.has_variable()).then(|| text_bytes(self.body))
    }

    /// Text and expansions in turn. The first and the last part are text, even if it is empty.
    pub fn parts(self) -> Parts<'a> {
        Parts { literal: self, rest: Span::new(self.body), turn: Some(Turn::Text) }
    }

    pub(super) fn has_variable(self) -> bool {
        text_length(self.body) < self.body.len()
    }
}

/// How far the inside of a valid string reaches before its next expansion.
pub(super) fn text_length(body: &str) -> usize {
    let dollars = memchr::memchr_iter(b'$', body.as_bytes());
    let is_escaped = |at: usize| (at - body[..at].trim_end_matches('\\').len()) % 2 == 1;
    dollars.filter(|&at| at + 1 < body.len()).find(|&at| !is_escaped(at)).unwrap_or(body.len())
}

/// The bytes of a stretch of valid text.
pub(super) fn text_bytes(text: &str) -> Cow<'_, [u8]> {
    form::decode(text, escape(Edition::LATEST))
}

impl PartialEq for StringLiteral<'_> {
    fn eq(&self, other: &Self) -> bool {
        self.parts().map(|part| part.value()).eq(other.parts().map(|part| part.value()))
    }
}

impl Eq for StringLiteral<'_> {}

impl Hash for StringLiteral<'_> {
    fn hash<H: Hasher>(&self, state: &mut H) {
        self.parts().for_each(|part| match part.value() {
            PartValue::Text(text) => text.decode().hash(state),
            PartValue::Expansion(code) => code.hash(state),
        });
    }
}

/// A stretch of a string: text, or an expansion.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub struct Part<'a> {
    text: &'a str,
    start: usize,
    line: u32,
    logical_line: u32,
    turn: Turn,
}

/// What a [`Part`] stands for.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum PartValue<'a> {
    /// Text and escapes.
    Text(Quoted<'a, [u8]>),
    /// The code of an [`expansion`].
    Expansion(&'a str),
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
enum Turn {
    Text,
    Expansion,
}

impl<'a> Part<'a> {
    /// The source text.
    pub fn text(&self) -> &'a str {
        self.text
    }

    /// The part's bytes in the source.
    pub fn range(&self) -> Range<usize> {
        self.start..self.start + self.text.len()
    }

    /// The line on which the part starts.
    pub fn line(&self) -> u32 {
        self.line
    }

    /// The tokens of an expansion's code, with their places in the whole source. Text has none.
    ///
    /// ```
    /// # use tokenom::spvm::Value;
    /// let string = tokenom::tokenize(r#"say "x: $a->{b}";"#)?[1];
    /// let Some(Value::Interpolated(literal)) = string.value() else { panic!() };
    /// let code: Vec<_> = literal.parts().flat_map(|part| part.tokens()).collect();
    /// assert_eq!((code.len(), code[3].text(), code[3].range()), (5, "b", 13..14));
    /// # Ok::<(), tokenom::Error>(())
    /// ```
    pub fn tokens(&self) -> impl Iterator<Item = Token<'a>> + use<'a> {
        let Self { text, start, line, logical_line, turn } = *self;
        let code = if turn == Turn::Expansion { text } else { "" };
        iterator(code.into(), token).map(move |token| {
            Token { start: start as u32 + token.start, line, note: logical_line, ..token }.derived()
        })
    }

    /// Whether it is text or an expansion, and which.
    pub fn value(&self) -> PartValue<'a> {
        match self.turn {
            Turn::Text => PartValue::Text(Quoted::new(self.text, text_bytes)),
            Turn::Expansion => PartValue::Expansion(self.text),
        }
    }
}

/// The iterator of [`StringLiteral::parts`].
#[derive(Clone, Debug)]
pub struct Parts<'a> {
    literal: StringLiteral<'a>,
    /// Its offset and line count from the start of the literal's body.
    rest: Span<'a>,
    turn: Option<Turn>,
}

impl<'a> Iterator for Parts<'a> {
    type Item = Part<'a>;

    fn next(&mut self) -> Option<Part<'a>> {
        let turn = self.turn.take()?;
        let (text, next_turn);
        ((self.rest, text), next_turn) = match turn {
            Turn::Text => (self.rest.take_split(text_length(&self.rest)), Turn::Expansion),
            Turn::Expansion => (recognize(expansion).parse(self.rest).ok()?, Turn::Text),
        };
        self.turn = Some(next_turn);
        let lines_before = text.location_line() - 1;
        Some(Part {
            text: text.fragment(),
            start: self.literal.start + text.location_offset(),
            line: self.literal.line + lines_before,
            logical_line: self.literal.logical_line + lines_before,
            turn,
        })
    }
}

impl FusedIterator for Parts<'_> {}
