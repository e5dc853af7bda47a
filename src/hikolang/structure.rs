//! What spans many tokens: brackets, ends of statements, and documentation without a token.

use alloc::vec::Vec;
use core::mem;

use super::grammar::trivia::is_newline;
use super::nesting::Nesting;
use super::{Bracket, Cause, Diagnostic, Hikolang, Input, Kind, Token};
use crate::CommonCause::{UnclosedComment, UnclosedString};
use crate::hints::explain;
use crate::language::reader::Reader;

type Lexeme<'a> = crate::Lexeme<'a, Hikolang>;
type Findings<'a> = crate::Findings<'a, Hikolang>;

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

impl Structure {
    /// Whether an end of statement that the source does not spell is due before `input`.
    #[inline]
    pub(super) fn ends_statement(&self, input: &Input<'_>) -> bool {
        input.chars().next().is_none_or(is_newline)
            && self.in_statement
            && matches!(self.nesting.innermost(), None | Some(Bracket::OpenBrace))
    }

    /// Takes note of a token. Returns an error if it is a bracket that does not match, or one too many.
    #[inline(always)]
    pub(super) fn track(&mut self, token: &Token<'_>) -> Option<Diagnostic> {
        if !token.kind.is_trivia() {
            self.in_statement = token.kind.is_documentable();
        }
        let Kind::Bracket(bracket) = token.kind else { return None };
        self.nesting.track(bracket, token)
    }

    /// The same for a lexeme that may be broken.
    #[inline(always)]
    pub(super) fn track_lexeme(&mut self, lexeme: &Lexeme<'_>) -> Option<Diagnostic> {
        if lexeme.is_broken && !lexeme.rest.is_empty() {
            self.track_inside_lost_string(lexeme.token);
        }
        self.track(&lexeme.token)
    }

    /// A string that was ended with its line has taken the code there, as in `f("a) {`.
    #[cold]
    fn track_inside_lost_string(&mut self, token: Token<'_>) {
        let is_unclosed = |fault: &Diagnostic| *fault.cause() == UnclosedString.into();
        if matches!(super::token(token.text.into()), Err(nom::Err::Failure(it)) if is_unclosed(&it))
        {
            for bracket in token.text.matches(|_| true).filter_map(Bracket::from_spelling) {
                if bracket.opener().is_none_or(|it| self.nesting.innermost() == Some(it)) {
                    self.nesting.track(bracket, &token);
                }
            }
        }
    }

    /// Whether the source may end here.
    pub(super) fn is_complete(&self) -> bool {
        self.nesting.innermost().is_none()
    }

    /// Whether the bracket that was just opened stays open to the end of the source.
    pub(super) fn is_unclosed<'a>(
        &mut self,
        opener: &Lexeme<'a>,
        findings: &mut Findings<'a>,
    ) -> bool {
        let offset = opener.token.start;
        if offset as usize >= self.ahead.brackets_known_until {
            let mut ahead = Findings::unwanted(findings.source);
            mem::swap(&mut ahead.runaways, &mut findings.runaways);
            self.read_brackets_ahead(opener.rest, &mut ahead);
            findings.runaways = ahead.runaways;
            self.ahead.unclosed.retain(|&unclosed| unclosed >= offset);
        }
        self.ahead.unclosed.pop_if(|next| *next == offset).is_some()
    }

    /// Reads on until every bracket is closed, or the source ends.
    fn read_brackets_ahead<'a>(&mut self, rest: Input<'a>, ahead: &mut Findings<'a>) {
        let state = Self { nesting: self.nesting.clone(), ahead: Ahead::default(), ..*self };
        let (mut reader, mut in_doubt_until) = (Reader::<Hikolang>::new(rest, state, explain), 0);
        self.ahead.brackets_known_until = usize::MAX;
        while let Some(lexeme) = reader.read_unreviewed(ahead) {
            reader.state.track_lexeme(&lexeme);
            // An unclosed string or comment may have taken closers with it, and is the one fault.
            // So is nesting beyond the limit.
            if reader.state.nesting.too_deep > 0
                || ahead.fault.take().is_some_and(|fault| {
                    matches!(fault.cause(), Cause::Common(UnclosedString | UnclosedComment))
                })
            {
                in_doubt_until = lexeme.token.start + 1;
            }
            if reader.state.is_complete() {
                self.ahead.brackets_known_until = lexeme.rest.location_offset();
                return;
            }
        }
        let open = reader.state.nesting.offsets();
        self.ahead.unclosed = open.filter(|&offset| offset >= in_doubt_until).collect();
    }

    /// Whether no token that could take documentation follows the comment.
    pub(super) fn is_last(&mut self, comment: &Lexeme<'_>, findings: &Findings<'_>) -> bool {
        let next = &mut self.ahead.next_documentable;
        let is_known = match *next {
            NextToken::Unknown => false,
            NextToken::At(offset) => offset > comment.input.location_offset(),
            NextToken::Never => true,
        };
        if !is_known {
            // Open brackets decide only where statements end, so the search needs no copy of them.
            let reader = Reader::<Hikolang>::new(comment.rest, Self::default(), explain);
            *next = reader
                .lexemes(findings.source)
                .find(|lexeme| lexeme.token.kind.is_documentable())
                .map_or(NextToken::Never, |lexeme| NextToken::At(lexeme.input.location_offset()));
        }
        *next == NextToken::Never
    }
}
