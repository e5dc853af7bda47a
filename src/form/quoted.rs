//! Quoted text. First find where the literal ends, then judge what is in it: that way a bad
//! escape never makes the lexer take the rest of a string for code.

use alloc::borrow::{Cow, ToOwned};
use alloc::string::String;
use alloc::vec::Vec;
use core::{fmt, iter};

use nom::Input as _;

use super::{Form, symbol};
use crate::language::Parsed;
use crate::scan;
use crate::span::{advance, bytes, window};
use crate::{CommonCause, Diagnostic, Language, Span};

/// The inside of a valid literal, whose escapes are decoded on request.
///
/// `T` is `str` where the language guarantees text, and `[u8]` where an escape can be any byte.
///
/// ```
/// let (_, quoted) = tokenom::spvm::single_quoted_string(tokenom::Span::new(r"q'it\'s'"))?;
/// assert_eq!(quoted.as_written(), r"it\'s");
/// assert_eq!(quoted.decode(), "it's");
/// # Ok::<(), Box<dyn std::error::Error>>(())
/// ```
pub struct Quoted<'a, T: ToOwned + ?Sized> {
    body: &'a str,
    decode: fn(&str) -> Cow<'_, T>,
}

impl<'a, T: ToOwned + ?Sized> Quoted<'a, T> {
    pub(crate) fn new(body: &'a str, decode: fn(&str) -> Cow<'_, T>) -> Self {
        Self { body, decode }
    }

    /// The text between the quotes.
    pub fn as_written(&self) -> &'a str {
        self.body
    }

    /// The value. It borrows from the source unless an escape has to be replaced.
    pub fn decode(&self) -> Cow<'a, T> {
        (self.decode)(self.body)
    }
}

impl<T: ToOwned + ?Sized> Clone for Quoted<'_, T> {
    fn clone(&self) -> Self {
        *self
    }
}

impl<T: ToOwned + ?Sized> Copy for Quoted<'_, T> {}

/// Compares the decoded values.
impl<T: ToOwned + PartialEq + ?Sized> PartialEq for Quoted<'_, T> {
    fn eq(&self, other: &Self) -> bool {
        self.decode() == other.decode()
    }
}

impl<T: ToOwned + Eq + ?Sized> Eq for Quoted<'_, T> {}

impl<T: ToOwned + ?Sized> fmt::Debug for Quoted<'_, T> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_tuple("Quoted").field(&self.body).finish()
    }
}

/// How a literal opens and closes.
#[derive(Clone)]
pub(crate) struct Quotes {
    /// Ends with the quote that also closes the literal.
    pub(crate) opening: &'static str,
    pub(crate) inner_quote: InnerQuote,
    pub(crate) unclosed: CommonCause,
}

/// How a literal holds its own quote.
#[derive(Clone, Copy)]
pub(crate) enum InnerQuote {
    Backslashed,
    #[cfg(feature = "hikolang")]
    Doubled,
    #[cfg(feature = "cxing")]
    Impossible,
}

/// Whether a body needs judging. Every piece that is not text starts with `\` or `$`.
#[derive(Clone, Copy, PartialEq)]
enum Content {
    OnlyText,
    Mixed,
}

impl Quotes {
    pub(crate) const fn string(opening: &'static str, inner_quote: InnerQuote) -> Self {
        Self { opening, inner_quote, unclosed: CommonCause::UnclosedString }
    }

    /// The text between the quotes, unjudged. An unclosed literal takes the rest of the source.
    #[inline(always)]
    pub(crate) fn body<'a, L: Language, X: Clone>(
        &self,
        input: Span<'a, X>,
    ) -> Parsed<'a, L, Span<'a>, X> {
        self.extent(input).map(|(rest, (body, _))| (rest, body))
    }

    /// The text between the quotes, if all of it is made of `piece`s.
    #[inline(always)]
    pub(crate) fn literal<'a, L: Language, T, X: Clone>(
        &self,
        piece: impl Fn(Span<'a>) -> Parsed<'a, L, T, ()> + Clone,
        input: Span<'a, X>,
    ) -> Parsed<'a, L, Span<'a>, X> {
        let (rest, (body, content)) = self.extent(input)?;
        if content == Content::Mixed
            && let Some(fault) = pieces(body, piece).find_map(Result::err)
        {
            return fault.resume_at(rest.location_offset()).fail();
        }
        Ok((rest, body))
    }

    #[inline(always)]
    fn extent<'a, L: Language, X: Clone>(
        &self,
        input: Span<'a, X>,
    ) -> Parsed<'a, L, (Span<'a>, Content), X> {
        let (inside, opening) = symbol(self.opening)(input.clone())?;
        let (text, quote) = (bytes(&inside), opening.as_bytes()[opening.len() - 1]);
        let is_stop = |byte| (byte == quote) | (byte == b'\\') | (byte == b'$') | (byte == b'\n');
        let (mut at, mut newlines, mut content) = (0, 0, Content::OnlyText);
        while let Some(distance) = scan::find(&text[at..], is_stop) {
            at += distance;
            let is_newline = text[at] == b'\n';
            newlines += u32::from(is_newline);
            at += match (self.inner_quote, &text[at..]) {
                (InnerQuote::Backslashed, [b'\\', next, ..]) if *next != b'\n' => 2,
                #[cfg(feature = "hikolang")]
                (InnerQuote::Doubled, [first, second, ..]) if [*first, *second] == [quote; 2] => 2,
                (_, [b'\\' | b'$' | b'\n', ..]) => 1,
                _ => {
                    return Ok((
                        advance(&inside, at + 1, newlines),
                        (window(&inside, at), content),
                    ));
                }
            };
            if !is_newline {
                content = Content::Mixed;
            }
        }
        Diagnostic::at(self.unclosed.clone(), &input, opening.len())
            .resume_at(input.location_offset() + input.len())
            .fail()
    }

    /// Every piece of the literal at `input`, good or bad. Nothing if there is no closed literal.
    pub(crate) fn pieces<'a, L: Language, T, X: Clone, P>(
        &self,
        piece: P,
        input: Span<'a, X>,
    ) -> impl Iterator<Item = Result<T, Diagnostic<L>>> + Clone + use<'a, L, T, X, P>
    where
        P: Fn(Span<'a>) -> Parsed<'a, L, T, ()> + Clone,
    {
        let body = self.body::<L, X>(input).map_or(Span::new(""), |(_, body)| body);
        pieces(body, piece)
    }

    /// Every fault inside the literal at `input`.
    pub(crate) fn faults<'a, L: Language, X: Clone>(
        &self,
        piece: fn(Span<'a>) -> Parsed<'a, L, Piece<'a>, ()>,
        input: Span<'a, X>,
    ) -> impl Iterator<Item = Diagnostic<L>> + Clone + use<'a, L, X> {
        self.pieces(piece, input).filter_map(Result::err)
    }
}

/// Runs `piece` over the whole of `body`, stepping over whatever it refuses.
#[inline(always)]
pub(crate) fn pieces<'a, L: Language, T>(
    mut body: Span<'a>,
    piece: impl Fn(Span<'a>) -> Parsed<'a, L, T, ()> + Clone,
) -> impl Iterator<Item = Result<T, Diagnostic<L>>> + Clone {
    iter::from_fn(move || {
        (!body.is_empty()).then(|| match piece(body) {
            Ok((rest, value)) => {
                body = rest;
                Ok(value)
            }
            Err(error) => {
                let fault = Diagnostic::from_nom(error, &body);
                body = body.take_from(fault.broken_length(&body));
                Err(fault)
            }
        })
    })
}

/// What a stretch of a literal stands for.
#[derive(Clone, Copy)]
pub(crate) enum Piece<'a> {
    Text(&'a str),
    Byte(u8),
    Char(char),
}

/// Text up to one of two stops. It also ends after a newline, which spares it counting them.
#[inline(always)]
pub(crate) fn text_until<'a, L: Language>(
    stops: [u8; 2],
    input: Span<'a>,
) -> Parsed<'a, L, Piece<'a>, ()> {
    let text = bytes(&input);
    let is_stop = |byte| (byte == stops[0]) | (byte == stops[1]) | (byte == b'\n');
    let stop = scan::find(text, is_stop).unwrap_or(text.len());
    let newlines = u32::from(text.get(stop) == Some(&b'\n'));
    match stop + newlines as usize {
        0 => Diagnostic::mismatch(&input).decline(),
        length => Ok((advance(&input, length, newlines), Piece::Text(&input.fragment()[..length]))),
    }
}

/// Text up to the next backslash.
#[inline(always)]
pub(crate) fn unescaped<L: Language>(input: Span<'_>) -> Parsed<'_, L, Piece<'_>, ()> {
    text_until([b'\\'; 2], input)
}

/// The bytes of a valid body.
pub(crate) fn decode_bytes<'a, L: Language>(
    body: &'a str,
    piece: impl Fn(Span<'a>) -> Parsed<'a, L, Piece<'a>, ()> + Clone,
) -> Cow<'a, [u8]> {
    if !body.contains('\\') {
        return Cow::Borrowed(body.as_bytes());
    }
    let mut value = Vec::with_capacity(body.len());
    for piece in pieces(Span::new(body), piece).flatten() {
        match piece {
            Piece::Text(text) => value.extend(text.as_bytes()),
            Piece::Byte(byte) => value.push(byte),
            Piece::Char(character) => value.extend(character.encode_utf8(&mut [0; 4]).as_bytes()),
        }
    }
    Cow::Owned(value)
}

/// The text of a valid body, none of whose escapes is a byte above 127.
pub(crate) fn decode_text<'a, L: Language>(
    body: &'a str,
    piece: impl Fn(Span<'a>) -> Parsed<'a, L, Piece<'a>, ()> + Clone,
) -> Cow<'a, str> {
    match decode_bytes(body, piece) {
        Cow::Borrowed(_) => Cow::Borrowed(body),
        Cow::Owned(value) => Cow::Owned(String::from_utf8_lossy(&value).into_owned()),
    }
}

/// ```text
/// character = "'" unit "'"
/// ```
///
/// A broken one ends with its line, so that a stray apostrophe spoils no more than that.
#[inline(always)]
pub(crate) fn character<'a, L: Language, T, X: Clone>(
    mut unit: impl Form<'a, L, T, ()>,
    input: Span<'a, X>,
) -> Parsed<'a, L, T, X> {
    let (inside, _) = symbol("'")(input.clone())?;
    let text = bytes(&inside);
    let mut length = usize::from(text.starts_with(b"\n'"));
    let newlines = length as u32;
    loop {
        length += match text[length..] {
            [b'\'', ..] => break,
            [] | [b'\n', ..] => {
                let unclosed = Diagnostic::at(CommonCause::UnclosedCharacter, &input, 1);
                return unclosed.resume_at(inside.location_offset() + length).fail();
            }
            [b'\\', b'\'' | b'\\', ..] => 2,
            _ => 1,
        };
    }
    let (rest, body) = (advance(&inside, length + 1, newlines), window(&inside, length));
    if body.is_empty() {
        return Diagnostic::between(CommonCause::EmptyCharacter, &input, &rest).fail();
    }
    match unit.parse(body) {
        Ok((left, value)) if left.is_empty() => Ok((rest, value)),
        Ok(_) => Diagnostic::between(CommonCause::LongCharacter, &input, &rest).fail(),
        Err(error) => Diagnostic::from_nom(error, &body).resume_at(rest.location_offset()).fail(),
    }
}
