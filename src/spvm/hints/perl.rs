//! Habits from Perl, and from other languages.

use nom::Parser;
use nom::branch::alt;
use nom::bytes::complete::{is_not, tag};
use nom::character::complete::{char, space0};
use nom::combinator::{opt, recognize};
use nom::sequence::delimited;

use crate::CommonCause;
use crate::form::identifier;
use crate::spvm::previous::Previous;
use crate::spvm::{Cause, Diagnostic, Kind, Lexeme, Operator};

/// `<<END`, `<<~END` and `<<"END"` are shifts. There is no fix, since Perl would expand variables.
pub(in crate::spvm) fn perl_here_document(
    previous: Previous,
    lexeme: &Lexeme<'_>,
) -> Option<Diagnostic> {
    let may_shift = previous.ends_operand() || previous == Previous::Unknown;
    if may_shift || lexeme.token.kind != Kind::Operator(Operator::LtLt) {
        return None;
    }
    let quoted = || recognize(delimited(char('"'), opt(is_not("\"\n")), opt(char('"'))));
    let name = || alt((recognize(identifier::<_, Diagnostic>), quoted()));
    let marker = alt((name(), recognize((char('~'), opt(name())))));
    let (_, opening) = recognize((tag("<<"), space0, marker)).parse(lexeme.input).ok()?;
    Some(Diagnostic::new(Cause::PerlHereDocument, &opening))
}

/// Shows how SPVM writes what was probably meant in Perl's way, or in another language's.
pub(in crate::spvm) fn with_spvm_spelling(diagnostic: Diagnostic, source: &str) -> Diagnostic {
    use CommonCause::{LongCharacter, MalformedEscape, TextAfterNumber, UnknownEscape};
    const CODE_POINT: &str = r"a Unicode character is written as in `\N{U+263A}`";
    let (Cause::Common(cause), text) = (diagnostic.cause(), &source[diagnostic.range().start..])
    else {
        return diagnostic;
    };
    let has_digits_after = |prefix: &str, count: usize| {
        let digits = text.strip_prefix(prefix).and_then(|digits| digits.get(..count));
        digits.is_some_and(|digits| digits.chars().all(|c| c.is_ascii_hexdigit()))
    };
    let hint = match cause {
        LongCharacter => "a string is written `\"…\"`, or `q'…'` if it has no variables",
        UnknownEscape('e') => r"the escape character is written `\x1B`",
        UnknownEscape(_) if has_digits_after(r"\u", 4) || has_digits_after(r"\u{", 1) => CODE_POINT,
        MalformedEscape(_) if has_digits_after(r"\x{", 3) => CODE_POINT,
        TextAfterNumber if ["0o", "0O", "-0o", "-0O"].iter().any(|it| has_digits_after(it, 1)) => {
            "an octal integer starts with a zero alone, as in `017`"
        }
        _ => return diagnostic,
    };
    diagnostic.with_hint(hint)
}
