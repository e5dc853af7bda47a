//! Operators and brackets, which the specification calls punctuation.

use super::Parsed;
use crate::Span;
use crate::form::measured;
use crate::form::vocabulary::{Munch, vocabulary};
use crate::span::bytes;

vocabulary! {
    /// An operator or a bracket, named for its look.
    pub enum Punctuation {
        OpenParen = "(",
        CloseParen = ")",
        OpenBracket = "[",
        CloseBracket = "]",
        OpenBrace = "{",
        CloseBrace = "}",
        Dot = ".",
        Comma = ",",
        Semicolon = ";",
        Colon = ":",
        Question = "?",
        QuestionQuestion = "??",
        Tilde = "~",
        Bang = "!",
        BangEq = "!=",
        BangEqEq = "!==",
        Eq = "=",
        EqEq = "==",
        EqEqEq = "===",
        EqQuestion = "=?",
        Plus = "+",
        PlusPlus = "++",
        PlusEq = "+=",
        Minus = "-",
        MinusMinus = "--",
        MinusEq = "-=",
        Star = "*",
        StarEq = "*=",
        Slash = "/",
        SlashEq = "/=",
        Percent = "%",
        PercentEq = "%=",
        Amp = "&",
        AmpAmp = "&&",
        AmpEq = "&=",
        AmpQuestion = "&?",
        Caret = "^",
        CaretEq = "^=",
        Pipe = "|",
        PipePipe = "||",
        PipeEq = "|=",
        Lt = "<",
        LtEq = "<=",
        LtLt = "<<",
        LtLtEq = "<<=",
        Gt = ">",
        GtEq = ">=",
        GtGt = ">>",
        GtGtEq = ">>=",
        GtGtGt = ">>>",
        GtGtGtEq = ">>>=",
    }
}

static MARKS: Munch<Punctuation, { Punctuation::ALL.len() }> =
    Munch::new(Punctuation::ALL, Punctuation::SPELLINGS);

/// The longest punctuation. It does not know that `.5` is a number or `//` a comment.
///
/// ```
/// # use tokenom::{Span, cxing::{self, Punctuation}};
/// assert_eq!(cxing::punctuation(Span::new("===="))?.1, Punctuation::EqEqEq);
/// # Ok::<(), Box<dyn std::error::Error>>(())
/// ```
#[inline(always)]
pub fn punctuation<X: Clone>(input: Span<'_, X>) -> Parsed<'_, Punctuation, X> {
    measured(MARKS.measure(|mark| mark as usize, bytes(&input)), input)
}
