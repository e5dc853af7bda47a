//! JSON Lines: one object for each token or diagnostic.

use std::borrow::Cow;
use std::fmt::Display;
use std::io::{self, Write};
use std::ops::Range;

use serde::{Serialize, Serializer};
use serde_json::json;
use serde_json::ser::{CompactFormatter, Formatter};
use tokenom::render::{Source, Visible};
use tokenom::{Diagnostic, Language, Lexer, Position, Token, spvm};

use crate::output::describe::{Describe, part_value};

pub fn token<L: Describe>(
    out: &mut impl Write,
    source: &Source<'_>,
    token: &Token<'_, L>,
) -> io::Result<()> {
    let object = TokenObject {
        kind: Displayed(token.kind()),
        intended_kind: (token.kind() == L::ERROR).then(|| Displayed(L::intended_kind(token))),
        text: token.text(),
        value: TextOrBytes(L::value(token)),
        place: RangeFields::new(source, token.range()),
        logical_line: L::logical_line(token),
        parts: L::parts(token).map(|parts| Parts { parts, source }),
        doc: L::docs(token, source.text()),
    };
    write_line(out, &object)
}

pub fn diagnostic<L: Language>(
    out: &mut impl Write,
    source: &Source<'_>,
    lexer: &Lexer<'_, L>,
    diagnostic: &Diagnostic<L>,
) -> io::Result<()> {
    let object = DiagnosticObject {
        file: source.name(),
        severity: Displayed(diagnostic.severity()),
        code: diagnostic.code(),
        message: Displayed(diagnostic.message()),
        place: EditorFields::new(source, diagnostic.range()),
        hint: diagnostic.hint(),
        logical_line: diagnostic.logical_line(),
        logical_file: diagnostic.logical_file(),
        fix: (!diagnostic.fix().is_empty()).then_some(Fix { diagnostic, lexer, source }),
        related: diagnostic
            .related()
            .map(|(range, message)| Related { message, place: EditorFields::new(source, range) }),
    };
    write_line(out, &object)
}

/// A file that could not be read or fixed. It is like a diagnostic without a place.
pub fn file_error(out: &mut impl Write, file: &str, message: &str) -> io::Result<()> {
    let object =
        json!({"file": file, "severity": "error", "code": "file-error", "message": message});
    write_line(out, &object)
}

#[derive(Serialize)]
#[serde(bound = "")]
struct TokenObject<'a, K: Display> {
    kind: Displayed<K>,
    #[serde(skip_serializing_if = "Option::is_none")]
    intended_kind: Option<Displayed<K>>,
    text: &'a str,
    value: TextOrBytes<'a>,
    #[serde(flatten)]
    place: RangeFields,
    #[serde(skip_serializing_if = "Option::is_none")]
    logical_line: Option<u32>,
    #[serde(skip_serializing_if = "Option::is_none")]
    parts: Option<Parts<'a>>,
    #[serde(skip_serializing_if = "Option::is_none")]
    doc: Option<Vec<&'a str>>,
}

#[derive(Serialize)]
#[serde(bound = "")]
struct DiagnosticObject<'a, 's, L: Language, C: Display> {
    file: &'a str,
    severity: Displayed<tokenom::Severity>,
    code: &'static str,
    message: Displayed<C>,
    #[serde(flatten)]
    place: EditorFields,
    #[serde(skip_serializing_if = "Option::is_none")]
    hint: Option<&'static str>,
    #[serde(skip_serializing_if = "Option::is_none")]
    related: Option<Related>,
    #[serde(skip_serializing_if = "Option::is_none")]
    logical_line: Option<u32>,
    #[serde(skip_serializing_if = "Option::is_none")]
    logical_file: Option<&'a str>,
    #[serde(skip_serializing_if = "Option::is_none")]
    fix: Option<Fix<'a, 's, L>>,
}

/// Written as they are found: a file can need one for each line.
struct Fix<'a, 's, L: Language> {
    diagnostic: &'a Diagnostic<L>,
    lexer: &'a Lexer<'s, L>,
    source: &'a Source<'a>,
}

#[derive(Serialize)]
struct EditObject {
    replacement: String,
    #[serde(flatten)]
    place: EditorFields,
}

impl<L: Language> Serialize for Fix<'_, '_, L> {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        let edits = self.lexer.whole_fix(self.diagnostic);
        serializer.collect_seq(edits.map(|edit| EditObject {
            replacement: edit.replacement().into(),
            place: EditorFields::new(self.source, edit.range()),
        }))
    }
}

#[derive(Serialize)]
struct Related {
    message: &'static str,
    #[serde(flatten)]
    place: EditorFields,
}

#[derive(Serialize)]
struct RangeFields {
    start: usize,
    end: usize,
    line: u32,
    column: u32,
}

impl RangeFields {
    fn new(source: &Source<'_>, Range { start, end }: Range<usize>) -> Self {
        let Position { line, column } = source.position(start);
        Self { start, end, line, column }
    }
}

/// A place with the position of its end too, which an editor needs.
#[derive(Serialize)]
struct EditorFields {
    #[serde(flatten)]
    place: RangeFields,
    end_line: u32,
    end_column: u32,
}

impl EditorFields {
    fn new(source: &Source<'_>, range: Range<usize>) -> Self {
        let Position { line: end_line, column: end_column } = source.position(range.end);
        Self { place: RangeFields::new(source, range), end_line, end_column }
    }
}

/// Written as they are found: a string can have millions.
struct Parts<'a> {
    parts: spvm::Parts<'a>,
    source: &'a Source<'a>,
}

impl Serialize for Parts<'_> {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        serializer.collect_seq(self.parts.clone().map(|part| TokenObject {
            kind: Displayed(match part.value() {
                spvm::PartValue::Text(_) => "text",
                spvm::PartValue::Expansion(_) => "expansion",
            }),
            intended_kind: None,
            text: part.text(),
            value: TextOrBytes(part_value(&part)),
            place: RangeFields::new(self.source, part.range()),
            logical_line: None,
            parts: None,
            doc: None,
        }))
    }
}

struct Displayed<T>(T);

impl<T: Display> Serialize for Displayed<T> {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        serializer.collect_str(&self.0)
    }
}

struct TextOrBytes<'a>(Cow<'a, [u8]>);

impl Serialize for TextOrBytes<'_> {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        match str::from_utf8(&self.0) {
            Ok(text) => serializer.serialize_str(text),
            Err(_) => serializer.serialize_bytes(&self.0),
        }
    }
}

fn write_line(out: &mut impl Write, object: &impl Serialize) -> io::Result<()> {
    object.serialize(&mut serde_json::Serializer::with_formatter(
        &mut *out,
        EscapeHidden::default(),
    ))?;
    out.write_all(b"\n")
}

/// JSON reaches terminals too, and by itself escapes only the ASCII controls below space.
#[derive(Default)]
struct EscapeHidden {
    /// Most of the text is in keys, which are ours and need no search.
    is_in_key: bool,
}

impl Formatter for EscapeHidden {
    fn begin_object_key<W: Write + ?Sized>(&mut self, out: &mut W, first: bool) -> io::Result<()> {
        self.is_in_key = true;
        CompactFormatter.begin_object_key(out, first)
    }

    fn end_object_key<W: Write + ?Sized>(&mut self, _: &mut W) -> io::Result<()> {
        self.is_in_key = false;
        Ok(())
    }

    #[inline]
    fn write_string_fragment<W: Write + ?Sized>(
        &mut self,
        out: &mut W,
        text: &str,
    ) -> io::Result<()> {
        if self.is_in_key || text.bytes().all(|byte| byte < 0x7F) {
            return out.write_all(text.as_bytes());
        }
        write_escaping_hidden(out, text)
    }
}

#[cold]
fn write_escaping_hidden(out: &mut (impl Write + ?Sized), mut text: &str) -> io::Result<()> {
    while let Some((at, hidden)) = text.char_indices().find(|&(_, c)| Visible::hides(c)) {
        out.write_all(&text.as_bytes()[..at])?;
        for unit in hidden.encode_utf16(&mut [0; 2]) {
            write!(out, "\\u{unit:04x}")?;
        }
        text = &text[at + hidden.len_utf8()..];
    }
    out.write_all(text.as_bytes())
}
