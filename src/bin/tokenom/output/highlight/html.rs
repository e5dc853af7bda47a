//! Highlighted source as a standalone web page.

use std::fmt::{self, Write as _};
use std::io::{self, Write};

use tokenom::render::Visible;

use super::{Canvas, Note};
use crate::output::describe::Class;

pub struct Html<W>(pub W);

impl<W: Write> Canvas for Html<W> {
    fn start(&mut self, name: &str) -> io::Result<()> {
        let name = Escaped(&Visible::line(name).to_string()).to_string();
        write!(
            self.0,
            "<!DOCTYPE html>\n<html lang=\"en\">\n<head>\n<meta charset=\"utf-8\">\n\
             <meta name=\"viewport\" content=\"width=device-width, initial-scale=1\">\n\
             <title>{name}</title>\n<style>\n{}</style>\n</head>\n<body>\n<h1>{name}</h1>\n<pre>",
            include_str!("page.css"),
        )
    }

    /// The number is drawn by the style sheet, so copied code does not include it.
    fn start_line(&mut self, number: u32) -> io::Result<()> {
        write!(self.0, r##"<a id="L{number}" href="#L{number}" data-line="{number}"></a>"##)
    }

    fn piece(&mut self, text: &str, class: Class, fault: Option<&Note>) -> io::Result<()> {
        let text = Escaped(text);
        match (fault, class_name(class)) {
            (Some(Note { severity, text: message, .. }), _) => {
                write!(
                    self.0,
                    r#"<mark class="{severity}" title="{}">{text}</mark>"#,
                    Escaped(message)
                )
            }
            (None, Some(class)) => write!(self.0, r#"<span class="{class}">{text}</span>"#),
            (None, None) => write!(self.0, "{text}"),
        }
    }

    fn end_line(&mut self, ending: &str, notes: &[Note]) -> io::Result<()> {
        self.0.write_all(ending.trim_start_matches('\r').as_bytes())?;
        notes.iter().try_for_each(|Note { severity, text, .. }| {
            write!(self.0, r#"<span class="note {severity}">{}</span>"#, Escaped(text))
        })
    }

    fn finish(&mut self, remainder: Option<String>) -> io::Result<()> {
        let remainder = remainder.map(|text| format!("<p>{text}</p>\n")).unwrap_or_default();
        write!(self.0, "</pre>\n{remainder}</body>\n</html>\n")
    }
}

fn class_name(class: Class) -> Option<&'static str> {
    Some(match class {
        Class::Plain => return None,
        Class::Keyword => "keyword",
        Class::Variable => "variable",
        Class::Number => "number",
        Class::String => "string",
        Class::Expansion => "expansion",
        Class::Comment => "comment",
        Class::Meta => "meta",
        Class::Error => "error",
    })
}

/// Text that stays text, in an element or in a quoted attribute.
struct Escaped<'a>(&'a str);

impl fmt::Display for Escaped<'_> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(Entities(f), "{}", Visible::lines(self.0))
    }
}

struct Entities<W>(W);

impl<W: fmt::Write> fmt::Write for Entities<W> {
    fn write_str(&mut self, text: &str) -> fmt::Result {
        text.chars().try_for_each(|character| match character {
            '&' => self.0.write_str("&amp;"),
            '<' => self.0.write_str("&lt;"),
            '>' => self.0.write_str("&gt;"),
            '"' => self.0.write_str("&quot;"),
            other => self.0.write_char(other),
        })
    }
}
