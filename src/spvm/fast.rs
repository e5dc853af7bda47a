//! The fast path, which a reader may skip: it measures the commonest lexemes byte by byte.
//!
//! It answers only for a lexeme that is certainly valid, and reports nothing. Whatever it passes
//! on goes to the grammar, and `tests/fuzz/fast_path.rs` holds the two together.

use super::context::Awaited;
use super::warnings::{Behind, Previous};
use super::{Input, Keyword, Kind, Operator, Token};
use crate::fast::{
    ByteSet, Lexicon, Munch, WORD, advance, blank, find, fits, plain_string, run, small_integer,
};

const SPACE: ByteSet = ByteSet::of(b" \t\n\x0C");
static KEYWORDS: Lexicon<{ Keyword::ALL.len() }> = Lexicon::new(Keyword::SPELLINGS);
static OPERATORS: Munch<Operator, { Operator::ALL.len() }> =
    Munch::new(Operator::ALL, Operator::SPELLINGS);

#[inline(always)]
pub(super) fn token(input: Input<'_>) -> Option<(Input<'_>, Token<'_>)> {
    measure(input, None)
}

/// The next token, if the lexer has nothing to say about it and no view rewrites it.
#[inline(always)]
pub(super) fn unremarkable_token<'a>(
    behind: &mut Behind,
    input: Input<'a>,
) -> Option<(Input<'a>, Token<'a>)> {
    measure(input, Some(behind))
}

/// Each arm makes its own token, so that the tests on its kind fold away.
#[inline(always)]
fn measure<'a>(input: Input<'a>, behind: Option<&mut Behind>) -> Option<(Input<'a>, Token<'a>)> {
    let (text, context) = (input.fragment().as_bytes(), input.extra);
    let offset = input.location_offset();
    // The size need only be checked for the first token, and a gap matters only to an awaited name.
    if !context.is_ordinary() && (context.gap_before(offset) > 0 || !fits(&input)) {
        return None;
    }
    // One token in four is a lone space.
    if let [b' ', b'!'..=b'~', ..] = text {
        return take(&input, behind, 1, Kind::Space);
    }
    match text.first()? {
        b' ' | b'\t' | b'\n' | b'\x0C' => {
            let (length, newlines) = blank(&SPACE, text);
            if text.get(length) == Some(&b'\r') {
                return None;
            }
            emit(&input, behind, length, newlines, Kind::Space)
        }
        b'a'..=b'z' | b'A'..=b'Z' | b'_' => {
            let length = name(text);
            if is_before_surprise(&text[length..]) {
                return take(&input, behind, key(text, length)?, Kind::Key);
            }
            if context.awaited() == Awaited::Anything
                && let Some(index) = KEYWORDS.find(text, length)
                && Keyword::ALL[index].since() <= context.edition()
            {
                return take(&input, behind, length, Kind::Keyword(Keyword::ALL[index]));
            }
            take(&input, behind, length, Kind::Name)
        }
        b'$' if matches!(text, [_, b'a'..=b'z' | b'A'..=b'Z' | b'_', ..]) => {
            take(&input, behind, variable(text)?, Kind::Variable)
        }
        b'0'..=b'9' => {
            if let Some(length) = small_integer(text) {
                return take(&input, behind, length, Kind::Int);
            }
            let (length, kind) = less_common(text)?;
            take(&input, behind, length, kind)
        }
        b'(' => take(&input, behind, 1, Kind::Operator(Operator::OpenParen)),
        b')' => take(&input, behind, 1, Kind::Operator(Operator::CloseParen)),
        b'[' => take(&input, behind, 1, Kind::Operator(Operator::OpenBracket)),
        b']' => take(&input, behind, 1, Kind::Operator(Operator::CloseBracket)),
        b'{' => take(&input, behind, 1, Kind::Operator(Operator::OpenBrace)),
        b'}' => take(&input, behind, 1, Kind::Operator(Operator::CloseBrace)),
        b';' => take(&input, behind, 1, Kind::Operator(Operator::Semicolon)),
        b'-' if text.starts_with(b"->") => take(&input, behind, 2, Kind::Operator(Operator::Arrow)),
        b'=' if text.starts_with(b"= ") => take(&input, behind, 1, Kind::Operator(Operator::Eq)),
        b',' => take(&input, behind, 1, Kind::Operator(Operator::Comma)),
        b'"' | b'\'' | b'#' | b'$' | b'-' | b'&' | b'=' | b':' | b'<'
            if may_be_no_operator(text) =>
        {
            let (length, kind) = less_common(text)?;
            take(&input, behind, length, kind)
        }
        _ => match OPERATORS.measure(|operator| operator as usize, text)? {
            (operator, _) if operator.since() > context.edition() => None,
            (operator, length) => take(&input, behind, length, Kind::Operator(operator)),
        },
    }
}

/// A lexeme without LF.
#[inline(always)]
fn take<'a>(
    input: &Input<'a>,
    behind: Option<&mut Behind>,
    length: usize,
    kind: Kind,
) -> Option<(Input<'a>, Token<'a>)> {
    emit(input, behind, length, 0, kind)
}

#[inline(always)]
fn emit<'a>(
    input: &Input<'a>,
    behind: Option<&mut Behind>,
    length: usize,
    newlines: u32,
    kind: Kind,
) -> Option<(Input<'a>, Token<'a>)> {
    let ends_line = newlines > 0 && input.fragment().as_bytes()[length - 1] == b'\n';
    let context = input.extra.after(kind, ends_line).ending_at(input.location_offset() + length);
    let rest = advance(input, length, newlines, context);
    let token = Token::new(kind, input, &rest);
    if let Some(behind) = behind {
        if !is_unremarkable(behind.previous, &token, &rest) {
            return None;
        }
        behind.track(kind);
    }
    Some((rest, token))
}

/// Strings and comments, and what only starts as an operator: `-1`, `&f`, `=pod`, `::A`, `<<'E'`.
#[inline(always)]
fn may_be_no_operator(text: &[u8]) -> bool {
    matches!(
        text,
        [b'"' | b'\'' | b'#' | b'$', ..]
            | [b'-', b'0'..=b'9', ..]
            | [b'&' | b'=', b'a'..=b'z' | b'A'..=b'Z' | b'_', ..]
            | [b':', b':', ..]
            | [b'<', b'<', b'\'', ..]
    )
}

#[inline(never)]
fn less_common(text: &[u8]) -> Option<(usize, Kind)> {
    match *text {
        [b'"', ..] => Some((plain_string(text, escape_or_variable)?, Kind::String)),
        [b'\'', b' '..=b'&' | b'('..=b'[' | b']'..=b'~', b'\'', ..] => Some((3, Kind::Character)),
        [b'\'', b'\\', ..] => {
            let length = 1 + escape(&text[1..])?;
            (text.get(length) == Some(&b'\'')).then_some((length + 1, Kind::Character))
        }
        [b'#', b'!' | b'l' | b'f', ..] => None,
        [b'#', ..] => {
            let length = find(text, |byte| (byte < b' ') | (byte == 0x7F))?;
            (text[length] == b'\n').then_some((length, Kind::Comment))
        }
        [b'$', b'@', ..] => Some((2, Kind::Variable)),
        [b'$', b'$', ..] => Some((1, Kind::Operator(Operator::Dollar))),
        [b'&', ..] => Some((1, Kind::CurrentClass)),
        [b'-' | b'0'..=b'9', ..] => number(text),
        _ => None,
    }
}

fn escape_or_variable(text: &[u8]) -> Option<usize> {
    match *text {
        [b'\\', b'$', ..] => Some(2),
        [b'$', b'a'..=b'z' | b'A'..=b'Z', ..] => {
            variable(text).filter(|&length| !text[length..].starts_with(b"->"))
        }
        _ => escape(text),
    }
}

fn escape(text: &[u8]) -> Option<usize> {
    match *text {
        [b'\\', b'n' | b't' | b'r' | b'"' | b'\'' | b'\\', ..] => Some(2),
        [b'\\', b'0', next, ..] if !next.is_ascii_digit() => Some(2),
        [b'\\', b'x', high, low, ..] if high.is_ascii_hexdigit() && low.is_ascii_hexdigit() => {
            Some(4)
        }
        _ => None,
    }
}

#[inline(never)]
fn key(text: &[u8], length: usize) -> Option<usize> {
    let (word, after) = text.split_at(length);
    (after.trim_ascii_start().starts_with(b"=>") && !word.contains(&b':')).then_some(length)
}

/// A number without separators or an exponent.
fn number(text: &[u8]) -> Option<(usize, Kind)> {
    let digits = |from: usize| from + run(&text[from..], |byte| byte.is_ascii_digit());
    let sign = usize::from(text[0] == b'-');
    let whole = digits(sign);
    let value = || str::from_utf8(&text[..whole]).ok()?.parse::<i64>().ok();
    let (length, kind) = match (&text[sign..], &text[whole..]) {
        ([b'0', b'x', hex @ ..], _) => match run(hex, |byte| byte.is_ascii_hexdigit()) {
            count @ 1..=16 if hex.get(count) == Some(&b'L') => (whole + count + 2, Kind::Long),
            count @ 1..=8 => (whole + count + 1, Kind::Int),
            _ => return None,
        },
        ([b'0', b'0'..=b'9', ..], _) => return None,
        (_, [b'L', ..]) => value().map(|_| (whole + 1, Kind::Long))?,
        (_, [b'.', b'0'..=b'9', ..] | [b'f' | b'd', ..]) if whole < 20 => {
            let end = if text[whole] == b'.' { digits(whole + 1) } else { whole };
            match text.get(end) {
                Some(b'f') => (end + 1, Kind::Float),
                suffix => (end + usize::from(suffix == Some(&b'd')), Kind::Double),
            }
        }
        _ => i32::try_from(value()?).ok().map(|_| (whole, Kind::Int))?,
    };
    (!WORD.starts(&text[length..]) && text.get(length) != Some(&b'.')).then_some((length, kind))
}

/// How far word characters and `::` reach before a `__`, or a `::` that nothing follows.
#[inline(always)]
fn name(text: &[u8]) -> usize {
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

#[inline(always)]
fn variable(text: &[u8]) -> Option<usize> {
    let length = 1 + name(&text[1..]);
    (!matches!(text[length..], [b'_', ..] | [b':', b':', ..])).then_some(length)
}

/// Whether what follows a valid name makes it something else: a longer word, `q'`, or a key.
#[inline(always)]
fn is_before_surprise(after: &[u8]) -> bool {
    // One look-up past one space settles nearly every word.
    const SUSPECT: ByteSet = ByteSet::of(b"_:'= \t\n\x0C\r");
    let &[first, second, ..] = after else {
        return true;
    };
    SUSPECT.contains(if first == b' ' { second } else { first })
        && (matches!(after, [b'_' | b'\'', ..] | [b':', b':', ..])
            || after.trim_ascii_start().starts_with(b"=>"))
}

#[inline(always)]
fn is_unremarkable(previous: Previous, token: &Token<'_>, rest: &str) -> bool {
    let is_subtrahend =
        || token.text.starts_with('-') && (previous.ends_operand() || previous.is_bare_name());
    match token.kind {
        Kind::Keyword(keyword) => keyword != Keyword::Scalar,
        Kind::Name | Kind::Variable => match previous {
            Previous::Class | Previous::UseOrExtends => false,
            Previous::HasOrMethod | Previous::MyOrOur => !token.text.bytes().any(|it| it == b':'),
            _ => true,
        },
        Kind::Operator(Operator::Lt | Operator::Gt) => rest.starts_with(' '),
        Kind::Operator(Operator::LtLt) => previous.ends_operand(),
        Kind::Space | Kind::Comment | Kind::Operator(_) | Kind::Character => true,
        Kind::Int | Kind::Long => !is_subtrahend(),
        Kind::Float | Kind::Double => !is_subtrahend() && !rest.starts_with(['+', '-']),
        Kind::String => is_constant(token.text),
        _ => false,
    }
}

/// Whether each `$` of a string has its own backslash.
#[inline(never)]
fn is_constant(string: &str) -> bool {
    let mut rest = string.as_bytes();
    while let Some(at) = find(rest, |byte| (byte == b'$') | (byte == b'\\')) {
        if rest[at] == b'$' {
            return false;
        }
        rest = &rest[at + 2..];
    }
    true
}
