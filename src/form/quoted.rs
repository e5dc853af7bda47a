//! Quoted text. A broken literal still ends at its closing quote: a bad escape never makes the
//! lexer take the rest of a string for code.

use core::iter;

use nom::bytes::complete::tag;
use nom::character::complete::{anychar, char};
use nom::combinator::fail;
use nom::{Err, IResult, Input as _, Parser};

use super::error::{FormError, within};
use super::leaf::{after, decline, extent, skip};
use crate::interop::closure::{combinator, inlined};
use crate::text::{between, has_advanced};
use crate::{CommonCause, Diagnostic, Language, Span};

/// How a kind of string opens and closes. A backslash keeps a quote from closing it.
///
/// ```
/// # use nom::{Parser, branch::alt};
/// # use tokenom::{Span, form::{self, Quotes}, spvm::Parsed};
/// fn escape(input: Span<'_>) -> Parsed<'_, char> {
///     alt((form::simple_escape("n»"), form::unknown_escape)).parse(input)
/// }
/// let mut string = Quotes::new("«", "»").on_one_line().string(escape);
/// assert_eq!(string.parse(Span::new(r"«a\»b» c")).unwrap().1, r"a\»b");
/// assert!(matches!(string.parse(Span::new("«a\nb»")), Err(nom::Err::Failure(_))));
/// ```
#[derive(Clone, Debug)]
pub struct Quotes {
    opening: &'static str,
    closing: &'static str,
    ends_with_line: bool,
    doubles_closing: bool,
    has_escapes: bool,
    is_refused: Option<fn(char) -> bool>,
    unclosed: CommonCause,
}

impl Quotes {
    /// A string that may span lines. If it is never closed, it takes the rest of the source.
    pub const fn new(opening: &'static str, closing: &'static str) -> Self {
        let unclosed = CommonCause::UnclosedString;
        Self {
            opening,
            closing,
            ends_with_line: false,
            doubles_closing: false,
            has_escapes: true,
            is_refused: None,
            unclosed,
        }
    }

    /// Makes the string end at an LF or a CR outside an escape, so that one lost quote is one error.
    #[must_use]
    pub const fn on_one_line(self) -> Self {
        Self { ends_with_line: true, ..self }
    }

    /// Makes two closing quotes in a row stand for one, as in SQL. The text keeps both.
    ///
    /// ```
    /// # use nom::Parser;
    /// # use tokenom::{Span, form::Quotes, spvm::Parsed};
    /// let mut string = Quotes::new("'", "'").with_doubled_quotes().raw();
    /// let result: Parsed<'_, _> = string.parse(Span::new(r"'it''s C:\' a"));
    /// assert_eq!(result.unwrap().1.replace("''", "'"), r"it's C:\");
    /// ```
    #[must_use]
    pub const fn with_doubled_quotes(self) -> Self {
        Self { doubles_closing: true, ..self }
    }

    /// Makes each character that `is_refused` an error at its place, unless it is part of an escape.
    ///
    /// ```
    /// # use nom::Parser;
    /// # use tokenom::{Span, form::Quotes, spvm::Parsed};
    /// let mut string = Quotes::new("'", "'").refusing(|c| c < ' ').raw();
    /// let result: Parsed<'_, _> = string.parse(Span::new("'a\tb'"));
    /// assert!(matches!(result, Err(nom::Err::Failure(fault)) if fault.range() == (2..3)));
    /// ```
    #[must_use]
    pub const fn refusing(self, is_refused: fn(char) -> bool) -> Self {
        Self { is_refused: Some(is_refused), ..self }
    }

    /// Gives a string that is never closed another cause than [`CommonCause::UnclosedString`].
    #[must_use]
    pub const fn unclosed_as(self, unclosed: CommonCause) -> Self {
        Self { unclosed, ..self }
    }

    /// A parser for the string, which asks `escape` at each backslash. It returns the text between
    /// the quotes, for [`decode`](super::decode).
    ///
    /// ```text
    /// string(opening, closing, escape) = opening ~ (escape | (?! closing | "\") ANY)* closing
    /// ```
    #[inline(always)]
    pub fn string<'a, X: Clone, E: FormError<'a, X>>(
        self,
        mut escape: impl Parser<Span<'a, X>, Error = E>,
    ) -> impl Parser<Span<'a, X>, Output = &'a str, Error = E> {
        inlined(
            #[inline(always)]
            move |input: Span<'a, X>| {
                let Some(inside) = after(self.opening, &input) else { return Err(decline(input)) };
                let mut first_fault = None;
                let at = self.skip_body(&inside, &mut escape, |fault| {
                    first_fault.get_or_insert(fault);
                });
                match (after(self.closing, &at), first_fault) {
                    (Some(rest), None) => Ok((rest, &inside.fragment()[..inside.len() - at.len()])),
                    (Some(rest), Some(fault)) => Err(within(&between(&input, &rest), fault)),
                    (None, _) => Err(self.never_closed(&input, &at)),
                }
            },
        )
    }

    /// A parser for the string without escapes, in which a backslash is text.
    ///
    /// ```text
    /// raw(opening, closing) = opening ~ ((?! closing) ANY)* closing
    /// ```
    ///
    /// ```
    /// # use nom::Parser;
    /// # use tokenom::{Span, form::Quotes, spvm::Parsed};
    /// let result: Parsed<'_, _> = Quotes::new("'", "'").raw().parse(Span::new(r"'C:\' a"));
    /// assert_eq!(result.unwrap().1, r"C:\");
    /// ```
    #[inline(always)]
    pub fn raw<'a, X: Clone, E: FormError<'a, X>>(
        self,
    ) -> impl Parser<Span<'a, X>, Output = &'a str, Error = E> {
        Self { has_escapes: false, ..self }.string(fail::<_, (), _>())
    }

    /// Every bad escape and refused character of the [`string`](Self::string) at `input`, whose parser gives only the
    /// first. There are none unless it is closed. This is made for [`Language::review`].
    ///
    /// ```
    /// # use tokenom::{Span, form::Quotes, spvm};
    /// let faults = Quotes::new("<<", ">>").faults(spvm::simple_escape, Span::new(r"<<\y\n\z>>"));
    /// assert!(faults.map(|fault| fault.range().start).eq([3, 7]));
    /// ```
    #[cold]
    #[inline(never)]
    pub fn faults<'a, L: Language, X: Clone, T, F>(
        self,
        mut escape: F,
        input: Span<'a, X>,
    ) -> impl Iterator<Item = Diagnostic<L>> + Clone + use<'a, L, X, T, F>
    where
        F: Fn(Span<'a, X>) -> IResult<Span<'a, X>, T, Diagnostic<L>> + Clone,
    {
        let inside = after(self.opening, &input)
            .filter(|inside| self.skip_body(inside, &mut escape, drop).starts_with(self.closing));
        let mut at = inside.map_or(input.take(0), |inside| self.skip_text(&inside));
        iter::from_fn(move || {
            let mut found = None;
            while found.is_none() && self.goes_on_at(&at) {
                let start = at.clone();
                let keep = |fault| found = Some(Diagnostic::from_nom(fault, &start));
                at = self.skip_text(&self.step_over(&mut escape, start.clone(), keep));
            }
            found
        })
    }

    /// Goes to the closing, or wherever else the string must end, and reports each fault.
    #[inline(always)]
    fn skip_body<'a, X: Clone, E: FormError<'a, X>>(
        &self,
        inside: &Span<'a, X>,
        escape: &mut impl Parser<Span<'a, X>, Error = E>,
        mut report: impl FnMut(Err<E>),
    ) -> Span<'a, X> {
        let mut at = self.skip_text(inside);
        while self.goes_on_at(&at) {
            at = self.skip_text(&self.step_over(escape, at, &mut report));
        }
        at
    }

    /// Goes to the next escape or refused character, the closing, or wherever else the string must end.
    #[inline(always)]
    fn skip_text<'a, X: Clone>(&self, input: &Span<'a, X>) -> Span<'a, X> {
        let (text, closing) = (input.as_bytes(), self.closing.as_bytes());
        let quote = closing.first().copied().unwrap_or(b'\\');
        let (mut length, mut newlines) = (0, 0);
        while let Some(&byte) = text.get(length) {
            let is_line_end = self.ends_with_line && matches!(byte, b'\n' | b'\r');
            if byte == quote && text[length..].starts_with(closing) {
                let is_doubled = || text[length + closing.len()..].starts_with(closing);
                if !(self.doubles_closing && !closing.is_empty() && is_doubled()) {
                    break;
                }
                let (bytes, lines) = extent(self.closing);
                (length, newlines) = (length + 2 * bytes, newlines + 2 * lines);
                continue;
            }
            let starts_with = |test| input.get(length..).is_some_and(|rest| rest.starts_with(test));
            if (byte == b'\\' && self.has_escapes)
                || is_line_end
                || self.is_refused.is_some_and(starts_with)
            {
                break;
            }
            newlines += u32::from(byte == b'\n');
            length += 1;
        }
        skip(input, (length, newlines))
    }

    /// Whether the string goes on where `skip_text` has stopped.
    #[inline(always)]
    fn goes_on_at(&self, text: &str) -> bool {
        let is_line_end = self.ends_with_line && text.starts_with(['\n', '\r']);
        !(text.is_empty() || text.starts_with(self.closing) || is_line_end)
    }

    /// Skips the escape or the refused character at `input`.
    #[inline(always)]
    fn step_over<'a, X: Clone, E: FormError<'a, X>>(
        &self,
        escape: &mut impl Parser<Span<'a, X>, Error = E>,
        input: Span<'a, X>,
        report: impl FnOnce(Err<E>),
    ) -> Span<'a, X> {
        match input.chars().next() {
            Some(refused)
                if self.is_refused.is_some() && (refused != '\\' || !self.has_escapes) =>
            {
                let cause = match refused.is_control() {
                    true => CommonCause::ControlCharacter(refused),
                    false => CommonCause::UnexpectedCharacter(refused),
                };
                let (rest, text) = input.take_split(refused.len_utf8());
                report(Err::Failure(E::from_cause(cause.into(), text)));
                rest
            }
            _ => skip_escape(escape, input, report),
        }
    }

    #[cold]
    fn never_closed<'a, X: Clone, E: FormError<'a, X>>(
        &self,
        input: &Span<'a, X>,
        end: &Span<'a, X>,
    ) -> Err<E> {
        let fault = E::from_cause(self.unclosed.into(), input.take(self.opening.len()));
        within(&between(input, end), Err::Failure(fault))
    }

    /// The text between the quotes and the rest, whether or not that text is valid. A quote before
    /// the offset `read_until` does not close the string, since another parser has taken it as text.
    fn any_string<'a, X: Clone, E: FormError<'a, X>>(
        &self,
        input: &Span<'a, X>,
        read_until: usize,
    ) -> IResult<Span<'a, X>, Span<'a, X>, E> {
        let Some(inside) = after(self.opening, input) else { return Err(decline(input.clone())) };
        let mut from = inside.clone();
        loop {
            let at = self.skip_body::<X, E>(&from, &mut (char('\\'), anychar), drop);
            from = after(self.closing, &at).ok_or_else(|| self.never_closed(input, &at))?;
            if at.location_offset() >= read_until {
                return Ok((from, between(&inside, &at)));
            }
        }
    }

    /// The quote is the last character of `opening`.
    #[inline(always)]
    fn closing_as(opening: &'static str) -> Self {
        let last = opening.char_indices().next_back();
        Self::new(opening, last.map_or("\"", |(at, _)| &opening[at..]))
    }
}

/// Skips the escape at `input`. Of a bad one, it skips the backslash and one character or a CRLF.
fn skip_escape<'a, X: Clone, E: FormError<'a, X>>(
    escape: &mut impl Parser<Span<'a, X>, Error = E>,
    input: Span<'a, X>,
    report: impl FnOnce(Err<E>),
) -> Span<'a, X> {
    match escape.parse_complete(input.clone()) {
        Ok((rest, _)) if has_advanced(&input, &rest) => return rest,
        Ok(_) | Err(Err::Incomplete(_)) => report(decline(input.clone())),
        Err(fault) => report(fault),
    }
    let length = input.char_indices().nth(2).map_or(input.len(), |(at, _)| at);
    tag::<_, _, E>("\\\r\n")(input.clone())
        .map_or_else(|_| input.take_from(length), |(rest, _)| rest)
}

/// nom's `delimited(opening, body, quote)`, where the quote is the last character of `opening`.
///
/// If `body` stops short, the failure takes the whole literal with it, up to the next quote
/// without a backslash. If there is none, the string is unclosed. For a string of only text,
/// escapes and doubled quotes, [`Quotes`] does more.
///
/// ```text
/// quoted(opening, body, quote) = opening ~ body quote
/// ```
///
/// ```
/// # use nom::{Parser, branch::alt, character::complete::none_of, multi::many0};
/// # use tokenom::{Span, form, spvm::Parsed};
/// let unit = alt((none_of("\"\\"), form::simple_escape("n"), form::unknown_escape));
/// let mut string = form::quoted("\"", many0(unit).map(String::from_iter));
///
/// let result: Parsed<'_, _> = string.parse(Span::new(r#""a\n""#));
/// assert_eq!(result.unwrap().1, "a\n");
/// ```
#[inline(always)]
pub fn quoted<'a, X: Clone, E: FormError<'a, X>, T>(
    opening: &'static str,
    mut body: impl Parser<Span<'a, X>, Output = T, Error = E>,
) -> impl Parser<Span<'a, X>, Output = T, Error = E> {
    combinator(
        #[inline(always)]
        move |input: Span<'a, X>, ending| {
            let quotes = Quotes::closing_as(opening);
            let Some(inside) = after(opening, &input) else { return Err(decline(input)) };
            let (stuck_at, error) = match ending.parse(&mut body, inside) {
                Ok((at, value)) => match after(quotes.closing, &at) {
                    Some(rest) => return Ok((rest, value)),
                    None => (at.location_offset(), decline(at)),
                },
                Err(error) => (start_of(&error), error),
            };
            let (rest, _) = quotes.any_string::<X, E>(&input, stuck_at)?;
            Err(within(&between(&input, &rest), error))
        },
    )
}

/// The offset at which `error` starts, or 0 if it does not know.
fn start_of<'a, X, E: FormError<'a, X>>(error: &Err<E>) -> usize {
    let (Err::Error(fault) | Err::Failure(fault)) = error else { return 0 };
    fault.blamed().map_or(0, |blamed| blamed.start)
}

/// Every fault of the [`quoted`] literal at `input`, whose parser stops at the first.
///
/// `fragment` reads one stretch of text or one escape. There are no faults if `input` starts with
/// no closed literal. This is made for [`Language::review`].
///
/// ```
/// # use tokenom::{Span, form, spvm};
/// let faults = form::quoted_faults("'", spvm::simple_escape, Span::new(r"'\n?\t?'"));
/// assert!(faults.map(|fault| fault.range()).eq([3..4, 6..7]));
/// ```
pub fn quoted_faults<'a, L: Language, X: Clone, T, F>(
    opening: &'static str,
    fragment: F,
    input: Span<'a, X>,
) -> impl Iterator<Item = Diagnostic<L>> + Clone + use<'a, L, X, T, F>
where
    F: Fn(Span<'a, X>) -> IResult<Span<'a, X>, T, Diagnostic<L>> + Clone,
{
    let string = Quotes::closing_as(opening).any_string::<X, Diagnostic<L>>(&input, 0);
    let mut body = string.map_or(input.take(0), |(_, body)| body);
    iter::from_fn(move || {
        let fault = loop {
            match fragment(body.clone()) {
                _ if body.is_empty() => return None,
                Ok((rest, _)) if rest.len() < body.len() => body = rest,
                Ok(_) => break Diagnostic::mismatch(&body),
                Err(error) => break Diagnostic::from_nom(error, &body),
            }
        };
        body = body.take_from(fault.broken_length(&body));
        Some(fault)
    })
}
