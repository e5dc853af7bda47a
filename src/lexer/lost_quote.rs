//! Finding the string at which a quote was lost.
//!
//! Strings may span lines, so one lost quote turns the rest of a source inside out, and the first
//! error comes many lines later.

use nom::Parser;

use super::lexeme::Lexeme;
use crate::form::quoted_body;
use crate::{Diagnostic, Language, Span};

/// What usually comes after a string.
const FOLLOWERS: [char; 3] = [';', ',', ')'];

/// Whether the lexeme is a string that was probably meant to end on its first line.
pub(super) fn has_lost_quote<L: Language>(
    lexeme: &Lexeme<'_, L>,
    fault: Option<&Diagnostic<L>>,
) -> bool {
    let Lexeme { input, token, rest, .. } = lexeme;
    let is_closed = token.text.ends_with(['"', '\'']) && !fault.is_some_and(is_unclosed);
    let Some((first_line, swallowed)) =
        token.text.split_once('\n').filter(|_| is_closed && !token.is_trivia())
    else {
        return false;
    };
    let next = first_after_spaces(rest);
    let is_sound = token.kind != L::ERROR;

    // Read the swallowed lines as code. If a quote was lost, they set the other quotes right.
    let later = &input[first_line.len() + 1..];
    let lines = &later[..swallowed.len() + rest.find('\n').unwrap_or(rest.len())];
    let mut last_quote_opens = false;
    for (lexeme, fault) in Lexeme::<L>::all(lines.into()) {
        let start = lexeme.token.range().start;
        if fault.is_some_and(|fault| fault.code() == "unclosed-string") {
            // Unless the next string really spans lines.
            let string = quoted_body::<(), Diagnostic<L>>("\"").parse(Span::new(&later[start..]));
            return !(is_sound && FOLLOWERS.contains(&next))
                && string.is_ok_and(|(rest, _)| FOLLOWERS.contains(&first_after_spaces(&rest)));
        }
        last_quote_opens |= start + 1 == swallowed.len() && !lexeme.is_broken;
    }
    // No quote is left over, but a comment may have taken it. Then the string must also look wrong.
    last_quote_opens || !is_sound || !(FOLLOWERS.contains(&next) || next.is_whitespace())
}

fn is_unclosed<L: Language>(fault: &Diagnostic<L>) -> bool {
    fault.code().starts_with("unclosed-")
}

fn first_after_spaces(text: &str) -> char {
    text.trim_start_matches([' ', '\t']).chars().next().unwrap_or('\n')
}
