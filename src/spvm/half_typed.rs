//! What a broken token still shows, for a tool that sees code while it is being typed.

use core::iter;

use nom::combinator::recognize;
use nom::{Input as _, Parser};

use super::parts::text_length;
use super::{Cause, Kind, Spvm, Token, expansion, variable_name};
use crate::form::{is_word_character, is_word_start};
use crate::{Rewrite, Span};

impl<'a> Token<'a> {
    /// For an `Error` token, the kind that its start announces, if any. Otherwise its own kind.
    ///
    /// ```
    /// use tokenom::spvm::{Kind, Lexer};
    ///
    /// let kinds = Lexer::new(r#"08 ` "\y""#).tokens().map(|it| it.intended_kind());
    /// assert!(kinds.eq([Kind::Int, Kind::Error, Kind::String]));
    /// ```
    pub fn intended_kind(&self) -> Kind {
        match self.text.as_bytes() {
            _ if self.kind != Kind::Error => self.kind,
            [b'"', ..] | [b'q', b'\'', ..] => Kind::String,
            [b'\'', ..] => Kind::Character,
            [b'$', ..] => Kind::Variable,
            [b'<', b'<', b'\'', ..] => Kind::HereDocument,
            [b'0'..=b'9', ..] | [b'-', b'0'..=b'9', ..] => match self.text {
                number if number.contains('.') => Kind::Double,
                number if number.ends_with(['l', 'L']) => Kind::Long,
                _ => Kind::Int,
            },
            // What follows `__END__` can be broken too, and is no name.
            _ if self
                .text
                .contains(|c: char| c.is_ascii() && !is_word_character(c) && c != ':') =>
            {
                Kind::Error
            }
            _ if self.text.starts_with(|c| is_word_start(c) || c == ':') => Kind::Name,
            _ => Kind::Error,
        }
    }

    /// The tokens of the code inside a string in double quotes, with their places in the source.
    /// Any other token has none.
    ///
    /// The string may be broken or unclosed. Of a broken expansion there is only the variable,
    /// which is an `Error` token if it is broken itself.
    ///
    /// ```
    /// let string = tokenom::spvm::Lexer::new(r#""\y $a->{b} $c->"#).tokens().next().unwrap();
    /// assert!(string.inner_tokens().map(|it| it.text()).eq(["$a", "->", "{", "b", "}", "$c"]));
    /// ```
    pub fn inner_tokens(&self) -> impl Iterator<Item = Token<'a>> + Clone + use<'a> {
        let string = *self;
        let is_string = self.intended_kind() == Kind::String && self.text.starts_with('"');
        let mut rest = Span::new(if is_string { self.text } else { "" });
        let pieces = iter::from_fn(move || {
            let run = Some(rest.take_from(text_length(&rest))).filter(|it| !it.is_empty())?;
            // Only the last two of a run of `$` can start code, as in `$$name`.
            let dollars = run.len() - run.trim_start_matches('$').len();
            let dollar = run.take_from(dollars.saturating_sub(2));
            let length = code_length(dollar);
            rest = dollar.take_from(length.max(1));
            Some(dollar.take(length))
        });
        pieces.flat_map(move |code| {
            let (offset, lines) = (code.location_offset() as u32, code.location_line() - 1);
            let tokens = Rewrite::<Spvm>::to([]).with_code(code.into_fragment().into());
            tokens.map(move |token| Token {
                start: string.start + offset + token.start,
                line: string.line + lines,
                note: string.note.wrapping_add(lines),
                ..token
            })
        })
    }
}

/// How much code the `$` at `input` starts. A stray one, as in `"$5"`, starts none.
fn code_length(input: Span<'_>) -> usize {
    let code = recognize(expansion).parse(input).or_else(|_| recognize(variable_name).parse(input));
    match code {
        Ok((_, code)) => code.len(),
        Err(nom::Err::Failure(fault)) if *fault.cause() != Cause::LeadingDigit => {
            fault.broken_length(&input)
        }
        Err(_) => 0,
    }
}
