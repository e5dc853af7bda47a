//! The fast path, which a reader may skip: it measures the commonest lexemes byte by byte.
//!
//! It answers only for a lexeme that is certainly valid, and reports nothing. Whatever it passes
//! on goes to the grammar, and `tests/suite/support/fast_path.rs` checks that the two agree.

use super::context::Awaited;
use super::previous::Behind;
use super::warnings::is_unremarkable;
use super::{Input, Keyword, Kind, Operator, Spvm, Token};
use crate::fast::{
    ByteSet, Found, WORD, advance, blank, count_while, find, fits, plain_string, small_integer,
};

const SPACE: ByteSet = ByteSet::of(b" \t\n\x0C");

#[inline(always)]
pub(super) fn token(input: Input<'_>) -> Found<'_, Spvm> {
    common_token(input, None)
}

/// The next token, if the lexer has nothing to say about it and no view rewrites it.
#[inline(always)]
pub(super) fn unremarkable_token<'a>(behind: &mut Behind, input: Input<'a>) -> Found<'a, Spvm> {
    common_token(input, Some(behind))
}

/// Each arm makes its own token, so that the compiler knows the kind and drops the tests on it.
#[inline(always)]
fn common_token<'a>(input: Input<'a>, behind: Option<&mut Behind>) -> Found<'a, Spvm> {
    let (text, context) = (input.fragment().as_bytes(), input.extra);
    let offset = input.location_offset();
    // Only the first token needs the size of the source checked. Text that another parser has
    // skipped matters only there, and where a name is awaited.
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
            if may_be_more_than_name(&text[length..]) {
                return None;
            }
            if context.awaited() == Awaited::Anything
                && let Some(keyword) = Keyword::lexicon().get_start(text, length)
                && keyword.since() <= context.edition()
            {
                return take(&input, behind, length, Kind::Keyword(keyword));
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
        _ => match Operator::lexicon().longest_prefix(text)? {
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
) -> Found<'a, Spvm> {
    emit(input, behind, length, 0, kind)
}

#[inline(always)]
fn emit<'a>(
    input: &Input<'a>,
    behind: Option<&mut Behind>,
    length: usize,
    newlines: u32,
    kind: Kind,
) -> Found<'a, Spvm> {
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

/// Whether `text` starts a string, a comment, or a form that only starts as an operator does:
/// `-1`, `&f`, `=pod`, `::A`, `<<'E'`.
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
        [b'"', ..] => Some((plain_string(text, escape)?, Kind::String)),
        [b'\'', b' '..=b'&' | b'('..=b'[' | b']'..=b'~', b'\'', ..] => Some((3, Kind::Character)),
        [b'$', b'@', ..] => Some((2, Kind::Variable)),
        [b'#', b'!' | b'l' | b'f', ..] => None,
        [b'#', ..] => {
            let length = find(text, |byte| (byte < b' ') | (byte == 0x7F))?;
            (text[length] == b'\n').then_some((length, Kind::Comment))
        }
        [b'-' | b'0'..=b'9', ..] => short_decimal(text),
        _ => None,
    }
}

fn escape(text: &[u8]) -> Option<usize> {
    match *text {
        [b'\\', b'n' | b't' | b'r' | b'"' | b'\'' | b'\\' | b'$', ..] => Some(2),
        [b'\\', b'0', next, ..] if !next.is_ascii_digit() => Some(2),
        [b'\\', b'x', high, ..] if high.is_ascii_hexdigit() => Some(3),
        _ => None,
    }
}

/// A number of up to nine digits, which may have a minus, a fraction and a suffix.
fn short_decimal(text: &[u8]) -> Option<(usize, Kind)> {
    let digits = |from: usize| from + count_while(&text[from..], |byte| byte.is_ascii_digit());
    let sign = usize::from(text[0] == b'-');
    let whole = digits(sign);
    let end =
        if matches!(text[whole..], [b'.', b'0'..=b'9', ..]) { digits(whole + 1) } else { whole };
    let (length, kind) = match text.get(end) {
        Some(b'f') => (end + 1, Kind::Float),
        Some(b'L') if end == whole => (end + 1, Kind::Long),
        Some(b'd') => (end + 1, Kind::Double),
        _ => (end, if end == whole { Kind::Int } else { Kind::Double }),
    };
    let is_short = whole == sign + 1 || (whole <= sign + 9 && text[sign] != b'0');
    (is_short && !WORD.starts(&text[length..]) && text.get(length) != Some(&b'.'))
        .then_some((length, kind))
}

/// How far word characters and `::` reach before a `__`, or a `::` that nothing follows.
#[inline(always)]
fn name(text: &[u8]) -> usize {
    const ALPHANUMERIC: ByteSet =
        ByteSet::of(b"abcdefghijklmnopqrstuvwxyzABCDEFGHIJKLMNOPQRSTUVWXYZ0123456789");
    let mut length = ALPHANUMERIC.prefix_length(text);
    while let Some(b'_' | b':') = text.get(length) {
        length += match text[length..] {
            [b'_', b'_', ..] => break,
            [b'_', ..] => 1,
            [b':', b':', next, ..] if WORD.contains(next) => 2,
            _ => break,
        };
        length += ALPHANUMERIC.prefix_length(&text[length..]);
    }
    length
}

#[inline(always)]
fn variable(text: &[u8]) -> Option<usize> {
    let length = 1 + name(&text[1..]);
    (!matches!(text[length..], [b'_', ..] | [b':', b':', ..])).then_some(length)
}

/// Whether the text `after` a valid name may make it a longer word, the `q` of a string, or a key.
#[inline(always)]
fn may_be_more_than_name(after: &[u8]) -> bool {
    // For nearly every word, the first byte after it, or after one space, rules all of that out.
    const SUSPECT: ByteSet = ByteSet::of(b"_:'= \t\n\x0C\r");
    let &[first, second, ..] = after else {
        return true;
    };
    SUSPECT.contains(if first == b' ' { second } else { first })
        && (matches!(after, [b'_' | b'\'', ..] | [b':', b':', ..])
            || after.trim_ascii_start().starts_with(b"=>"))
}
