//! Signs that text is read as code, but was not meant as code.
//!
//! No list of foreign syntax could be complete. So these rules ask whether SPVM's grammar allows a
//! token beside its neighbours at all.

use core::ops::Range;

use super::perl::perl_here_document;
use crate::hints::neighbours::{SIDE_BY_SIDE, as_meant};
use crate::spvm::previous::{Behind, Previous};
use crate::spvm::{Diagnostic, Keyword, Kind, Lexeme, Operator, Token};

type Sign = (Range<usize>, &'static str);

const SEMICOLON: Kind = Kind::Operator(Operator::Semicolon);

pub(in crate::spvm) fn not_code<'a>(lexemes: impl Iterator<Item = Lexeme<'a>>) -> Option<Sign> {
    // The source is read as if it stood between two statements.
    let edge = Token::part(SEMICOLON, &"".into());
    let (mut behind, mut neighbours) = (Behind::default(), Neighbours([edge; 5]));
    let mut here_document = None;
    let tokens = as_meant(lexemes, Kind::String).map_while(|lexeme| {
        here_document =
            perl_here_document(behind.previous, &lexeme).or_else(|| after_handle(&lexeme));
        behind.track(lexeme.token.kind);
        here_document.is_none().then_some(lexeme.token)
    });
    let sign = tokens.chain([edge; 2]).find_map(|token| neighbours.push(token).sign());
    sign.or_else(|| Some((here_document?.range(), "a Perl here document starts")))
}

/// `print $handle <<END;` looks like a shift and draws no warning, but its lines are text too.
fn after_handle(lexeme: &Lexeme<'_>) -> Option<Diagnostic> {
    let opening = perl_here_document(Previous::Other, lexeme)?;
    let ends_statement = lexeme.input[opening.range().len()..].starts_with(';');
    (ends_statement && !lexeme.rest.starts_with(' ')).then_some(opening)
}

/// Five tokens in a row. The one in the middle is judged.
struct Neighbours<'a>([Token<'a>; 5]);

impl<'a> Neighbours<'a> {
    fn push(&mut self, token: Token<'a>) -> &Self {
        let [_, second, third, fourth, fifth] = self.0;
        self.0 = [second, third, fourth, fifth, token];
        self
    }

    fn sign(&self) -> Option<Sign> {
        let [_, left, token, ..] = self.0;
        let sign = if self.is_side_by_side() {
            (left.range().start..token.range().end, SIDE_BY_SIDE)
        } else if self.is_stray_word() {
            (token.range(), "a word stands where only a class name can")
        } else if self.lacks_left_operand() {
            (token.range(), "an operator has no operand before it")
        } else {
            return None;
        };
        (!self.is_near_error()).then_some(sign)
    }

    /// An error may be a mistyped character, and then belongs to the token that it touches: the
    /// `x` of `$p–>x` follows an arrow.
    fn is_near_error(&self) -> bool {
        let [far_left, left, _, right, far_right] = self.0;
        let touch = |one: Token<'_>, next: Token<'_>| one.range().end == next.range().start;
        left.is(Kind::Error)
            || right.is(Kind::Error)
            || (far_left.is(Kind::Error) && touch(far_left, left))
            || (far_right.is(Kind::Error) && touch(right, far_right))
    }

    /// `"<p class="col">"`
    fn is_side_by_side(&self) -> bool {
        use Kind::{
            Character, Double, Float, HereDocument, Int, Key, Long, Name, String, Variable,
        };
        let [far_left, left, token, ..] = self.0;
        let is_literal = |kind| matches!(kind, Int | Long | Float | Double | Character | String);
        let is_word = |kind| matches!(kind, Name | Variable | Key);
        // A here document ends with its own `;`, so only its start is a literal's.
        let starts_literal = is_literal(token.kind) || token.kind == HereDocument;
        let is_pair = (is_literal(left.kind) && (starts_literal || is_word(token.kind)))
            || (is_word(left.kind) && starts_literal);
        let is_thrown = far_left.is(Keyword::Die) && left.is(Name);
        // The minus of `$n-1` was meant to stand between the two.
        is_pair && !is_thrown && !token.text.starts_with('-')
    }

    /// `qw(utf-8)`, or prose
    fn is_stray_word(&self) -> bool {
        use Operator::{Amp, Arrow, CloseBrace, Comma, Eq, OpenBrace};
        let [_, left, token, right, _] = self.0;
        let names_member = matches!(
            left.kind,
            Kind::Operator(Arrow | Amp)
                | Kind::CurrentClass
                | Kind::Keyword(Keyword::Has | Keyword::Method | Keyword::Can)
        );
        let is_key_or_in_enum = matches!(left.kind, Kind::Operator(OpenBrace | Comma))
            && matches!(right.kind, Kind::Operator(Eq | Comma | CloseBrace));
        token.kind == Kind::Name
            && !token.text.starts_with(|c: char| c.is_ascii_uppercase())
            && !names_member
            && !is_key_or_in_enum
    }

    /// `=~ /a/`, `; // note`, `>>>>>>> main`
    fn lacks_left_operand(&self) -> bool {
        use Operator::*;
        let [far_left, left, token, right, _] = self.0;
        let Kind::Operator(operator) = token.kind else { return false };
        let is_infix = matches!(operator, Slash | SlashSlash | Star | Percent | Dot | Question)
            || matches!(operator, Caret | Pipe | PipePipe | AmpAmp | LtLt | GtGt | GtGtGt)
            || matches!(operator, Lt | Gt | LtEq | GtEq | LtEqGt | EqEq | BangEq);
        let lacks_operand = match left.kind {
            // A `*` ends the type of a reference.
            Kind::Operator(
                CloseParen | CloseBracket | CloseBrace | PlusPlus | MinusMinus | Star,
            ) => false,
            Kind::Operator(Dot) if operator == Dot => !far_left.is(Dot) && !right.is(Dot),
            kind => matches!(kind, Kind::Operator(_) | Kind::HereDocument),
        };
        is_infix && lacks_operand
    }
}
