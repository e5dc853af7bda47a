//! What SPVM adds to a diagnostic for the reader: its logical place, and what its fix means.

use super::{Cause, Diagnostic, Directive, Kind, Token, Value};
use crate::diagnostic::SharedText;
use crate::{CommonCause, Edit};

/// Whether `#line` or `#file` has been seen.
#[derive(Clone, Debug, Default, PartialEq, Eq, Hash)]
pub(super) struct Renaming {
    is_in_force: bool,
    file: Option<SharedText>,
}

impl Renaming {
    pub(super) fn track(&mut self, token: &Token<'_>) {
        if let Kind::Directive(Directive::Line | Directive::File) = token.kind {
            self.is_in_force = true;
            if let Some(Value::File(path)) = token.value() {
                self.file = Some(path.into());
            }
        }
    }

    /// `diagnostic` is about `token`.
    pub(super) fn locate(&self, diagnostic: Diagnostic, token: &Token<'_>) -> Diagnostic {
        if !self.is_in_force {
            return diagnostic;
        }
        let line = token.logical_line().wrapping_add(diagnostic.line() - token.line);
        diagnostic.with_logical_place(line, self.file.clone())
    }
}

/// Makes LF of a CRLF or CR ending. In a file that has LFs, a lone CR in a literal or a comment
/// may be text.
pub(super) fn mend_line_ending(
    diagnostic: Diagnostic,
    token: &Token<'_>,
    source: &str,
    has_line_feed: impl FnOnce() -> bool,
) -> Diagnostic {
    if *diagnostic.cause() != Cause::CarriageReturn {
        return diagnostic;
    }
    let cr = diagnostic.range();
    match source.as_bytes()[cr.end..] {
        [b'\n', ..] | [b'\r', b'\n', ..] => diagnostic.with_fix([Edit::delete(cr)]),
        // New line endings may start POD or a here document, so later fixes must wait for this one.
        _ if token.kind == Kind::Space || !has_line_feed() => {
            diagnostic.with_fix([Edit::replace(cr, "\n")]).withholding_later_fixes()
        }
        _ => diagnostic,
    }
}

/// Shows how SPVM writes what was probably meant in Perl's way, or in another language's.
pub(super) fn with_spvm_spelling(diagnostic: Diagnostic, source: &str) -> Diagnostic {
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
