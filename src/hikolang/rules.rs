//! Hikolang's part in the shared token loop: brackets, ends of statements, warnings, superscripts.

use alloc::vec::Vec;
use core::iter::{Chain, Once, once};
use core::option;

use super::identifier::normalized;
use super::nesting::Nesting;
use super::string::{STRING, piece};
use super::trivia::starts_with_newline;
use super::{
    Bracket, Cause, Context, Diagnostic, Hikolang, Input, Kind, Token, Value, emit, encoding, float,
};
use crate::findings::Findings;
use crate::form::characters::is_curly_quote;
use crate::language::{Lexeme, Rules};
use crate::span::bytes;
use crate::token::Origin;
use crate::{CommonCause, Language};

impl Language for Hikolang {
    type Kind = Kind;
    type Cause = Cause;
    type Context = Context;
    type Rules = Structure;
}

/// What the tokens so far have left open.
#[derive(Clone, Debug, Default, PartialEq, Eq, Hash)]
pub struct Structure {
    nesting: Nesting,
    in_statement: bool,
    ahead: Ahead,
}

/// Two faults show only later in the source. To report them in order, the lexer reads ahead, and
/// keeps what it saw so that it reads no text ahead twice.
#[derive(Clone, Debug, Default, PartialEq, Eq, Hash)]
struct Ahead {
    /// Up to here, `unclosed` is complete.
    brackets_known_until: usize,
    /// The offsets of the openers still to come that are never closed, last first.
    unclosed: Vec<u32>,
    next_documentable: NextToken,
}

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
enum NextToken {
    #[default]
    Unknown,
    At(usize),
    Never,
}

impl Rules<Hikolang> for Structure {
    /// Where the comments that can document the token begin.
    type Note = u32;
    type Rewrite<'a> = Chain<option::IntoIter<Token<'a>>, Once<Token<'a>>>;

    crate::language::grammar_of_parent_module!();

    #[inline(always)]
    fn is_insertion_due(&self, input: &Input<'_>) -> bool {
        (input.is_empty() || starts_with_newline(bytes(input)))
            && self.in_statement
            && matches!(self.nesting.innermost(), None | Some(Bracket::OpenBrace))
    }

    #[inline(always)]
    fn insert<'a>(&mut self, input: &Input<'a>) -> Option<Token<'a>> {
        self.is_insertion_due(input).then(|| {
            self.in_statement = false;
            emit(*input, *input, Kind::EndOfStatement).1
        })
    }

    #[inline(always)]
    fn track(&mut self, token: &Token<'_>) -> Option<Diagnostic> {
        if !token.kind.is_trivia() {
            self.in_statement = token.kind.is_documentable();
        }
        let Kind::Bracket(bracket) = token.kind else {
            return None;
        };
        self.nesting.track(bracket, token)
    }

    fn is_complete(&self) -> bool {
        self.nesting.innermost().is_none()
    }

    fn saved(&self) -> Self {
        Self { nesting: self.nesting.clone(), ahead: Ahead::default(), ..*self }
    }

    #[inline]
    fn review<'a>(&mut self, lexeme: &Lexeme<'a, Hikolang>, findings: &mut Findings<'a, Hikolang>) {
        let token = lexeme.token;
        let cause = match token.kind {
            Kind::Identifier => token.text.contains("__").then_some(Cause::ReservedIdentifier),
            Kind::Operator => {
                token.text.chars().find(|&c| is_curly_quote(c)).map(Cause::CurlyQuoteOperator)
            }
            Kind::Bracket(bracket) if bracket.opener().is_none() => {
                self.is_unclosed(lexeme).then_some(Cause::UnclosedBracket(bracket))
            }
            Kind::Float => token.reparse(float::real).and_then(|(_, real)| {
                real.overflows::<f64>().then_some(CommonCause::FloatOverflow.into())
            }),
            Kind::DocComment => self.is_last(lexeme).then_some(Cause::DanglingDocComment),
            Kind::BackDocComment => {
                (lexeme.input.extra.documentable_end == 0).then_some(Cause::DanglingDocComment)
            }
            Kind::Error => {
                findings.add(STRING.faults(piece, lexeme.input));
                None
            }
            _ => None,
        };
        findings.add(cause.map(|cause| lexeme.report(cause)));
        if token.text.starts_with(['"', '\'', '/']) || token.text.starts_with("r\"") {
            findings.add(encoding::diagnostics(lexeme.span()));
        }
    }

    fn expand<'a>(lexeme: &Lexeme<'a, Hikolang>) -> (Input<'a>, Self::Rewrite<'a>) {
        let token = lexeme.token;
        let (power, last) = match token.kind {
            Kind::Superscript => (
                Some(Token { kind: Kind::Operator, text: "", origin: Origin::Derived, ..token }),
                Token { kind: Kind::Integer, note: token.start, ..token },
            ),
            _ => (None, token),
        };
        (lexeme.rest, power.into_iter().chain(once(last)))
    }

    #[inline(always)]
    fn is_trivia(kind: Kind) -> bool {
        kind.is_trivia()
    }

    fn spelling(kind: Kind) -> Option<&'static str> {
        match kind {
            Kind::Bracket(bracket) => Some(bracket.as_str()),
            Kind::EndOfStatement => Some(";"),
            _ => None,
        }
    }

    fn is_spelled(token: &Token<'_>, text: &str) -> bool {
        match token.kind {
            Kind::Identifier => normalized(token.text) == normalized(text),
            Kind::Operator => token.value() == Some(Value::Operator(text)),
            _ => false,
        }
    }
}

impl Structure {
    /// Whether the bracket that was just opened stays open to the end of the source.
    fn is_unclosed(&mut self, opener: &Lexeme<'_, Hikolang>) -> bool {
        let offset = opener.token.start;
        if offset as usize >= self.ahead.brackets_known_until {
            self.read_brackets_ahead(opener.rest);
            self.ahead.unclosed.retain(|&unclosed| unclosed >= offset);
        }
        self.ahead.unclosed.pop_if(|next| *next == offset).is_some()
    }

    /// Reads on until every bracket is closed, or the source ends.
    fn read_brackets_ahead(&mut self, rest: Input<'_>) {
        use CommonCause::{UnclosedComment, UnclosedString};
        let mut nesting = self.nesting.clone();
        self.ahead.brackets_known_until = usize::MAX;
        for lexeme in Lexeme::<Hikolang>::all(rest) {
            if let Kind::Bracket(bracket) = lexeme.token.kind {
                nesting.track(bracket, &lexeme.token);
            }
            // An unclosed string or comment takes the closers with it, and is the one fault.
            let cause = lexeme.fault.as_ref().map(Diagnostic::cause);
            let takes_the_rest =
                matches!(cause, Some(Cause::Common(UnclosedString | UnclosedComment)));
            if nesting.innermost().is_none() || takes_the_rest {
                self.ahead.brackets_known_until = lexeme.rest.location_offset();
                return;
            }
        }
        self.ahead.unclosed = nesting.offsets().collect();
    }

    /// Whether no token that could take documentation follows the comment.
    fn is_last(&mut self, comment: &Lexeme<'_, Hikolang>) -> bool {
        let next = &mut self.ahead.next_documentable;
        let is_known = match *next {
            NextToken::Unknown => false,
            NextToken::At(offset) => offset > comment.input.location_offset(),
            NextToken::Never => true,
        };
        if !is_known {
            *next = Lexeme::<Hikolang>::all(comment.rest)
                .find(|lexeme| lexeme.token.kind.is_documentable())
                .map_or(NextToken::Never, |lexeme| NextToken::At(lexeme.input.location_offset()));
        }
        *next == NextToken::Never
    }
}
