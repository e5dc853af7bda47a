//! Operators and punctuation.

use nom::Parser;
use nom::combinator::peek;
use nom::sequence::terminated;

use super::name::word;
use super::{Edition, Parsed};
use crate::Span;
use crate::form::vocabulary::{Munch, vocabulary};
use crate::form::{measured, symbol};
use crate::span::bytes;

vocabulary! {
    /// An operator or a punctuation mark, named for its look: many have several meanings.
    pub enum Operator {
        Bang = "!",
        BangEq = "!=",
        Dollar = "$",
        Percent = "%",
        PercentEq = "%=",
        Amp = "&",
        AmpAmp = "&&",
        AmpEq = "&=",
        Eq = "=",
        EqEq = "==",
        Caret = "^",
        CaretEq = "^=",
        Pipe = "|",
        PipePipe = "||",
        PipeEq = "|=",
        Minus = "-",
        MinusMinus = "--",
        MinusEq = "-=",
        Tilde = "~",
        At = "@",
        Plus = "+",
        PlusPlus = "++",
        PlusEq = "+=",
        Star = "*",
        StarEq = "*=",
        Lt = "<",
        LtEq = "<=",
        Gt = ">",
        GtEq = ">=",
        LtEqGt = "<=>",
        LtLt = "<<",
        LtLtEq = "<<=",
        GtGt = ">>",
        GtGtEq = ">>=",
        GtGtGt = ">>>",
        GtGtGtEq = ">>>=",
        Dot = ".",
        DotEq = ".=",
        Slash = "/",
        SlashEq = "/=",
        Backslash = "\\",
        OpenParen = "(",
        CloseParen = ")",
        OpenBrace = "{",
        CloseBrace = "}",
        OpenBracket = "[",
        CloseBracket = "]",
        Semicolon = ";",
        Colon = ":",
        Comma = ",",
        Arrow = "->",
        FatComma = "=>",
        // Since 2026. `Operator::since` relies on this order.
        SlashSlash = "//",
        SlashSlashEq = "//=",
        Question = "?",
    }
}

static OPERATORS: Munch<Operator, { Operator::ALL.len() }> =
    Munch::new(Operator::ALL, Operator::SPELLINGS);

impl Operator {
    /// The first edition that has the operator.
    #[inline]
    pub fn since(self) -> Edition {
        if self < Self::SlashSlash { Edition::E2025 } else { Edition::E2026 }
    }

    /// The longest operator at the start of `text`, and its length.
    #[inline(always)]
    pub(super) fn measure(text: &[u8], edition: Edition) -> Option<(Self, usize)> {
        match OPERATORS.measure(|operator| operator as usize, text)? {
            (operator, length) if operator.since() <= edition => Some((operator, length)),
            (Self::SlashSlash | Self::SlashSlashEq, _) => Some((Self::Slash, 1)),
            _ => None,
        }
    }
}

/// The longest operator of the default edition.
///
/// It does not know that `-1` is a number or `$x` a variable: try those forms first.
///
/// ```
/// # use tokenom::{Span, spvm::{self, Operator}};
/// assert_eq!(spvm::operator(Span::new("<=>1"))?.1, Operator::LtEqGt);
/// # Ok::<(), Box<dyn std::error::Error>>(())
/// ```
pub fn operator<X: Clone>(input: Span<'_, X>) -> Parsed<'_, Operator, X> {
    operator_in(Edition::default())(input)
}

/// [`operator`] for one edition.
///
/// ```
/// # use tokenom::{Span, spvm::{self, Edition, Operator}};
/// assert_eq!(spvm::operator_in(Edition::E2025)(Span::new("//"))?.1, Operator::Slash);
/// # Ok::<(), Box<dyn std::error::Error>>(())
/// ```
#[inline(always)]
pub fn operator_in<X: Clone>(edition: Edition) -> impl Fn(Span<'_, X>) -> Parsed<'_, Operator, X> {
    #[inline(always)]
    move |input| measured(Operator::measure(bytes(&input), edition), input)
}

/// The `&` that stands for the current class, as in `&helper()`.
///
/// ```text
/// current_class = "&" (?= letter | "_")
/// ```
///
/// ```
/// # use tokenom::{Span, spvm};
/// assert_eq!(*spvm::current_class(Span::new("&sum(1)"))?.0.fragment(), "sum(1)");
/// assert!(spvm::current_class(Span::new("& $mask")).is_err());
/// # Ok::<(), Box<dyn std::error::Error>>(())
/// ```
pub fn current_class<X: Clone>(input: Span<'_, X>) -> Parsed<'_, (), X> {
    terminated(symbol("&"), peek(word)).map(|_| ()).parse(input)
}
