//! Variables inside strings.

use core::iter::FusedIterator;
use core::ops::Range;

use nom::Parser;
use nom::branch::alt;
use nom::combinator::{not, opt, peek, recognize};
use nom::multi::many0_count;
use nom::sequence::{delimited, preceded};

use super::string::{Element, decode, element};
use super::{
    Cause, Diagnostic, Edition, Parsed, StringLiteral, field_name, integer, variable_name,
};
use crate::form::{commit, symbol};
use crate::span::consumed;
use crate::{Quoted, Span};

/// What a `$` embeds in a string. Returns its text, which is SPVM code.
///
/// ```text
/// expansion = "$@" | "${@}" | "$" variable_name | "${" symbol_name "}"
///           | "$" symbol_name ("->" accessor ("->"? accessor)*)?
/// accessor  = "{" field_name "}" | "[" integer "]"           ; without a sign
/// ```
///
/// ```
/// # use tokenom::{Span, spvm};
/// assert_eq!(spvm::expansion(Span::new("$grid->{rows}[0]."))?.1, "$grid->{rows}[0]");
/// assert_eq!(spvm::expansion(Span::new("${grid}->{rows}"))?.1, "${grid}");
/// # Ok::<(), Box<dyn std::error::Error>>(())
/// ```
pub fn expansion<X: Clone>(input: Span<'_, X>) -> Parsed<'_, &str, X> {
    let (after_dollar, _) = symbol("$")(input.clone())?;
    let forms = alt((
        recognize(alt((symbol("$@"), symbol("${@}")))),
        recognize((symbol("$"), variable_name)),
        recognize((peek(symbol("${")), variable_name)),
        recognize((variable_name, opt(accessors))),
    ));
    match forms.map(Span::into_fragment).parse(input.clone()) {
        // `"$1"` is more likely a price or a Perl capture than a badly named variable.
        Err(nom::Err::Failure(fault)) if *fault.cause() != Cause::LeadingDigit => fault.fail(),
        Err(_) => {
            let dollars = after_dollar.len() - after_dollar.trim_start_matches('$').len() + 1;
            Diagnostic::at(Cause::StrayDollar, &input, dollars).fail()
        }
        found => found,
    }
}

fn accessors<X: Clone>(input: Span<'_, X>) -> Parsed<'_, usize, X> {
    preceded(peek(symbol("->")), many0_count(accessor)).parse(input)
}

fn accessor<X: Clone>(input: Span<'_, X>) -> Parsed<'_, (), X> {
    peek(alt((symbol("->"), symbol("{"), symbol("[")))).parse(input.clone())?;
    let field = delimited(symbol("{"), field_name, symbol("}")).map(|_| ());
    let index =
        delimited(symbol("["), preceded(not(symbol("-")), integer), symbol("]")).map(|_| ());
    let accessor = preceded(opt(symbol("->")), alt((field, index)));
    commit(&input, Cause::InvalidAccessor, accessor).parse(input.clone())
}

/// A stretch of a string: text, or an expansion.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub struct Part<'a> {
    text: &'a str,
    start: usize,
    line: u32,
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

    /// Whether it is text or an expansion, and which.
    pub fn value(&self) -> PartValue<'a> {
        match self.turn {
            Turn::Text => PartValue::Text(Quoted::new(self.text, decode)),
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

impl<'a> Parts<'a> {
    pub(super) fn new(literal: StringLiteral<'a>) -> Self {
        Self { literal, rest: Span::new(literal.body), turn: Some(Turn::Text) }
    }
}

impl<'a> Iterator for Parts<'a> {
    type Item = Part<'a>;

    fn next(&mut self) -> Option<Part<'a>> {
        let (turn, input) = (self.turn?, self.rest);
        while let Ok((rest, element)) = element(Edition::LATEST, self.rest) {
            if matches!((turn, element), (Turn::Text, Element::Expansion(..))) {
                break;
            }
            self.rest = rest;
            if turn == Turn::Expansion {
                break;
            }
        }
        self.turn = match turn {
            Turn::Expansion => Some(Turn::Text),
            Turn::Text => (!self.rest.is_empty()).then_some(Turn::Expansion),
        };
        Some(Part {
            text: consumed(&input, &self.rest),
            start: self.literal.start + input.location_offset(),
            line: self.literal.line + input.location_line() - 1,
            turn,
        })
    }
}

impl FusedIterator for Parts<'_> {}
