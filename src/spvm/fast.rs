//! The fast path, which a reader may skip: it measures the commonest lexemes byte by byte.
//!
//! It answers only for a lexeme that is certainly valid, and reports nothing. Whatever it passes
//! on goes to the grammar, and `tests/suite/support/fast_path.rs` checks that the two agree.

use alloc::vec::Vec;
use core::convert::identity;

use super::context::Awaited;
use super::previous::Behind;
use super::warnings::is_unremarkable;
use super::{Context, Input, Keyword, Kind, Operator, Spvm, Token};
use crate::fast::{
    ByteSet, Found, WORD, advance, blank, count_while, find, fits, plain_string, small_integer,
};

const SPACE: ByteSet = ByteSet::of(b" \t\n\x0C");

/// Reads on through the common tokens after one that `token` has read, and returns what is left.
#[inline(never)]
pub(super) fn push_common_tokens<'a>(input: Input<'a>, tokens: &mut Vec<Token<'a>>) -> Input<'a> {
    run(input, |_, _| Some(()), |token| tokens.push(token))
}

/// The same for the lexer, which must see any token that may have a diagnostic.
#[inline(never)]
pub(super) fn unremarkable_tokens<'a>(
    behind: &mut Behind,
    input: Input<'a>,
    keep: impl FnMut(Token<'a>),
) -> Input<'a> {
    // A copy stays in registers.
    let mut copy = *behind;
    let rest = run(
        input,
        #[inline(always)]
        |token, rest| track_if_unremarkable(&mut copy, token, rest),
        keep,
    );
    *behind = copy;
    rest
}

/// Takes note of a token, unless the lexer may have something to say about it.
#[inline(always)]
fn track_if_unremarkable(behind: &mut Behind, token: &Token<'_>, rest: &str) -> Option<()> {
    if !is_unremarkable(behind.previous, token, rest) {
        return None;
    }
    behind.track(token.kind);
    Some(())
}

/// Gives `keep` the common tokens, without trivia, up to one that `may_take` refuses.
///
/// It carries only the text, the line and the context, and makes a span once, at its end.
#[inline(always)]
fn run<'a>(
    input: Input<'a>,
    mut may_take: impl FnMut(&Token<'a>, &str) -> Option<()>,
    mut keep: impl FnMut(Token<'a>),
) -> Input<'a> {
    // While this much text is left, the compiler drops most of its checks for the end.
    const MARGIN: usize = 32;
    let end = input.location_offset() + input.len();
    let (mut text, mut line, mut context) = (*input.fragment(), input.location_line(), input.extra);
    while text.len() >= MARGIN {
        let rest = common_lexeme(
            text.as_bytes(),
            context,
            alphanumerics_by_blocks,
            #[inline(always)]
            |length, newlines, kind| {
                let (lexeme, rest) = text.split_at_checked(length)?;
                if kind.is_trivia() {
                    line += newlines;
                    return Some(rest);
                }
                let note = context.logical_line(line);
                let token = Token::at(kind, lexeme, end - text.len(), line, note);
                may_take(&token, rest)?;
                keep(token);
                context = context.after(kind, false);
                // Here each kind has a branch of its own, which the processor predicts better.
                if is_lone_space(rest.as_bytes()) { rest.get(1..) } else { Some(rest) }
            },
        );
        let Some(rest) = rest else { break };
        text = rest;
    }
    let read = &input[..input.len() - text.len()];
    if !read.is_empty() {
        context = context.after(Kind::Space, read.ends_with('\n')).ending_at(end - text.len());
    }
    advance(&input, read.len(), line - input.location_line(), context)
}

#[inline(always)]
pub(super) fn token(input: Input<'_>) -> Found<'_, Spvm> {
    common_token(input, None)
}

/// The next token, if the lexer has nothing to say about it and no view rewrites it.
#[inline(always)]
pub(super) fn unremarkable_token<'a>(behind: &mut Behind, input: Input<'a>) -> Found<'a, Spvm> {
    common_token(input, Some(behind))
}

#[inline(always)]
fn common_token<'a>(input: Input<'a>, behind: Option<&mut Behind>) -> Found<'a, Spvm> {
    let (text, context, offset) =
        (input.fragment().as_bytes(), input.extra, input.location_offset());
    // Only the first token needs the size of the source checked. Text that another parser has
    // skipped matters only there, and where a name is awaited.
    if !context.is_ordinary() && (context.gap_before(offset) > 0 || !fits(&input)) {
        return None;
    }
    // Rust takes an attribute on a closure only where that is an argument.
    let found = identity(
        #[inline(always)]
        |length: usize, newlines: u32, kind: Kind| {
            let ends_line = newlines > 0 && text[length - 1] == b'\n';
            let context = context.after(kind, ends_line).ending_at(offset + length);
            let rest = advance(&input, length, newlines, context);
            let token = Token::new(kind, &input, &rest);
            if let Some(behind) = behind {
                track_if_unremarkable(behind, &token, &rest)?;
            }
            Some((rest, token))
        },
    );
    match is_lone_space(text) {
        true => found(1, 0, Kind::Space),
        false => common_lexeme(text, context, alphanumerics, found),
    }
}

/// One lexeme in four is a lone space.
#[inline(always)]
fn is_lone_space(text: &[u8]) -> bool {
    matches!(text, [b' ', b'!'..=b'~', ..])
}

/// Gives `found` the length, the number of LFs and the kind of the lexeme that `text` starts with.
///
/// Each arm has its own call, so that the compiler knows the kind there and drops the tests on it.
#[inline(always)]
fn common_lexeme<T>(
    text: &[u8],
    context: Context,
    alphanumerics: impl Fn(&[u8]) -> usize,
    found: impl FnOnce(usize, u32, Kind) -> Option<T>,
) -> Option<T> {
    match text.first()? {
        b' ' | b'\t' | b'\n' | b'\x0C' => {
            let (length, newlines) = blank(&SPACE, text);
            if text.get(length) == Some(&b'\r') {
                return None;
            }
            found(length, newlines, Kind::Space)
        }
        b'a'..=b'z' | b'A'..=b'Z' | b'_' => {
            let length = name(text, alphanumerics);
            if may_be_more_than_name(&text[length..]) {
                return None;
            }
            if context.awaited() == Awaited::Anything
                && let Some(keyword) = Keyword::lexicon().get_start(text, length)
                && keyword.since() <= context.edition()
            {
                return found(length, 0, Kind::Keyword(keyword));
            }
            found(length, 0, Kind::Name)
        }
        b'$' if matches!(text, [_, b'a'..=b'z' | b'A'..=b'Z' | b'_', ..]) => {
            found(variable(text, alphanumerics)?, 0, Kind::Variable)
        }
        b'0'..=b'9' => {
            if let Some(length) = small_integer(text) {
                return found(length, 0, Kind::Int);
            }
            let (length, kind) = less_common(text)?;
            found(length, 0, kind)
        }
        b'(' => found(1, 0, Kind::Operator(Operator::OpenParen)),
        b')' => found(1, 0, Kind::Operator(Operator::CloseParen)),
        b'[' => found(1, 0, Kind::Operator(Operator::OpenBracket)),
        b']' => found(1, 0, Kind::Operator(Operator::CloseBracket)),
        b'{' => found(1, 0, Kind::Operator(Operator::OpenBrace)),
        b'}' => found(1, 0, Kind::Operator(Operator::CloseBrace)),
        b';' => found(1, 0, Kind::Operator(Operator::Semicolon)),
        b'-' if text.starts_with(b"->") => found(2, 0, Kind::Operator(Operator::Arrow)),
        b'=' if text.starts_with(b"= ") => found(1, 0, Kind::Operator(Operator::Eq)),
        b':' if text.starts_with(b": ") => found(1, 0, Kind::Operator(Operator::Colon)),
        b'=' if text.starts_with(b"==") => found(2, 0, Kind::Operator(Operator::EqEq)),
        b',' => found(1, 0, Kind::Operator(Operator::Comma)),
        b'"' | b'\'' | b'#' | b'$' | b'-' | b'&' | b'=' | b':' | b'<'
            if may_be_no_operator(text) =>
        {
            let (length, kind) = less_common(text)?;
            found(length, 0, kind)
        }
        _ => match Operator::lexicon().longest_prefix(text)? {
            (operator, _) if operator.since() > context.edition() => None,
            (operator, length) => found(length, 0, Kind::Operator(operator)),
        },
    }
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
fn name(text: &[u8], alphanumerics: impl Fn(&[u8]) -> usize) -> usize {
    let mut length = alphanumerics(text);
    while let Some(b'_' | b':') = text.get(length) {
        length += match text[length..] {
            [b'_', b'_', ..] => break,
            [b'_', ..] => 1,
            [b':', b':', next, ..] if WORD.contains(next) => 2,
            _ => break,
        };
        length += alphanumerics(&text[length..]);
    }
    length
}

#[inline(always)]
fn variable(text: &[u8], alphanumerics: impl Fn(&[u8]) -> usize) -> Option<usize> {
    let length = 1 + name(&text[1..], alphanumerics);
    (!matches!(text[length..], [b'_', ..] | [b':', b':', ..])).then_some(length)
}

/// How many letters and digits `text` starts with.
#[inline(always)]
fn alphanumerics(text: &[u8]) -> usize {
    const ALPHANUMERIC: ByteSet =
        ByteSet::of(b"abcdefghijklmnopqrstuvwxyzABCDEFGHIJKLMNOPQRSTUVWXYZ0123456789");
    ALPHANUMERIC.prefix_length(text)
}

/// The same without a branch for each byte. It takes more instructions, and only a run gains time.
#[inline(always)]
fn alphanumerics_by_blocks(text: &[u8]) -> usize {
    let each = |byte: u8| u64::from_le_bytes([byte; 8]);
    // The high bit of each ASCII byte says whether it lies in the range.
    let within = |ascii: u64, first: u8, last: u8| {
        (ascii + each(0x80 - first)) & !(ascii + each(0x7F - last))
    };
    let mut length = 0;
    while let Some(&block) = text[length..].first_chunk() {
        let block = u64::from_le_bytes(block);
        let ascii = block & each(0x7F);
        let members = within(ascii | each(0x20), b'a', b'z') | within(ascii, b'0', b'9');
        match (block | !members) & each(0x80) {
            0 => length += 8,
            others => return length + others.trailing_zeros() as usize / 8,
        }
    }
    length + count_while(&text[length..], |byte| byte.is_ascii_alphanumeric())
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
