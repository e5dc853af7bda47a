//! The forms that nearly all real tokens have, read without the cost of an error type.
//!
//! Anything unusual is left to [`form`](super::form), which knows every form and every fault.

use super::name::{is_before_fat_comma, valid_length};
use super::{Input, Kind, Operator, Token, emit, keyword_here, space};
use crate::form::digits::small_integer;
use crate::scan::ByteSet;
use crate::span::{advance, bytes};

/// Spaces, names, keywords, variables, small integers and operators. `None` for anything else.
#[inline(always)]
pub(super) fn common_token<'a, R>(
    input: Input<'a>,
    then: impl FnOnce((Input<'a>, Token<'a>)) -> R,
) -> Option<R> {
    let text = bytes(&input);
    Some(match text.first()? {
        b' ' | b'\t' | b'\n' | b'\x0C' => match space(input).ok()? {
            (rest, _) if rest.starts_with('\r') => return None,
            (rest, _) => then(emit(input, rest, Kind::Space)),
        },
        b'a'..=b'z' | b'A'..=b'Z' | b'_' => {
            let length = valid_length(text);
            if is_before_surprise(&text[length..]) {
                return None;
            }
            match keyword_here(&input, length) {
                Some(keyword) => then(take(input, length, Kind::Keyword(keyword))),
                None => then(take(input, length, Kind::Name)),
            }
        }
        b'$' => {
            let [_, b'a'..=b'z' | b'A'..=b'Z' | b'_', ..] = text else {
                return None;
            };
            let length = 1 + valid_length(&text[1..]);
            if let [b'_', ..] | [b':', b':', ..] = text[length..] {
                return None;
            }
            then(take(input, length, Kind::Variable))
        }
        b'0'..=b'9' => then(emit(input, small_integer(&input)?.0, Kind::Int)),
        b'-' if text.get(1).is_some_and(u8::is_ascii_digit) => {
            let (rest, _) = small_integer(&advance(&input, 1, 0))?;
            then(emit(input, rest, Kind::Int))
        }
        b'(' => then(mark(input, Operator::OpenParen)),
        b')' => then(mark(input, Operator::CloseParen)),
        b'[' => then(mark(input, Operator::OpenBracket)),
        b']' => then(mark(input, Operator::CloseBracket)),
        b'{' => then(mark(input, Operator::OpenBrace)),
        b'}' => then(mark(input, Operator::CloseBrace)),
        b';' => then(mark(input, Operator::Semicolon)),
        b',' => then(mark(input, Operator::Comma)),
        b'&' | b'=' | b':' | b'<' if may_be_no_operator(text) => return None,
        _ => {
            let (operator, length) = Operator::measure(text, input.extra.edition())?;
            then(take(input, length, Kind::Operator(operator)))
        }
    })
}

#[inline(always)]
fn take(input: Input<'_>, length: usize, kind: Kind) -> (Input<'_>, Token<'_>) {
    emit(input, advance(&input, length, 0), kind)
}

/// An operator of one byte that starts no longer one.
#[inline(always)]
fn mark(input: Input<'_>, operator: Operator) -> (Input<'_>, Token<'_>) {
    take(input, 1, Kind::Operator(operator))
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
        && (matches!(after, [b'_' | b'\'', ..] | [b':', b':', ..]) || is_before_fat_comma(after))
}

/// `&method`, `=pod`, `::Name` and `<<'END'` start as operators do.
#[inline(always)]
fn may_be_no_operator(text: &[u8]) -> bool {
    matches!(
        text,
        [b'&' | b'=', b'a'..=b'z' | b'A'..=b'Z' | b'_', ..]
            | [b':', b':', ..]
            | [b'<', b'<', ..]
    )
}
