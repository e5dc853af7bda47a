//! `#line`, `#file` and `#lib`.

use alloc::string::String;
use core::fmt;

use nom::Parser;
use nom::bytes::complete::{is_not, take_while};
use nom::character::complete::line_ending;
use nom::combinator::map_opt;
use nom::sequence::{delimited, terminated};

use super::context::Place;
use super::{Cause, Context, Diagnostic, Input, Kind, Parsed, Spvm};
use crate::form::digits::{Digits, Notation};
use crate::form::trivia::rest_of_line;
use crate::form::{Form, symbol};
use crate::language::Lexeme;

use crate::{Radix, Span};

/// Which directive a line is. It displays as `#line`, `#file` or `#lib`.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum Directive {
    /// `#line 39`
    Line,
    /// `#file "A.spvm"`
    File,
    /// `#lib "lib/SPVM"`
    Lib,
}

impl Directive {
    /// With the space that tells it from a comment.
    fn opening(self) -> &'static str {
        match self {
            Self::Line => "#line ",
            Self::File => "#file ",
            Self::Lib => "#lib ",
        }
    }

    #[inline]
    pub(super) fn at_start_of(text: &str) -> Option<Self> {
        [Self::Line, Self::File, Self::Lib]
            .into_iter()
            .find(|which| text.starts_with(which.opening()))
    }

    pub(super) fn place(self) -> &'static str {
        match self {
            Self::File => "the source, or just after the shebang",
            Self::Line | Self::Lib => "a line",
        }
    }
}

impl fmt::Display for Directive {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.pad(self.opening().trim_end())
    }
}

/// The path of a `#lib` directive. It displays as written.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub struct SearchDirectory<'a>(&'a str);

impl<'a> SearchDirectory<'a> {
    /// The path as written.
    pub fn as_str(self) -> &'a str {
        self.0
    }

    /// The path, with each `$FindBin::Bin` replaced by the directory that holds the script.
    pub fn resolve(self, script_directory: &str) -> String {
        self.0.replace("$FindBin::Bin", script_directory)
    }
}

impl fmt::Display for SearchDirectory<'_> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.pad(self.0)
    }
}

/// The directive that numbers the next line.
///
/// ```text
/// line_directive = "#line" SP+ digit+ SP* LF
/// ```
///
/// ```
/// # use tokenom::{Span, spvm};
/// assert_eq!(spvm::line_directive(Span::new("#line 39\n"))?.1, 39);
/// # Ok::<(), Box<dyn std::error::Error>>(())
/// ```
pub fn line_directive<X: Clone>(input: Span<'_, X>) -> Parsed<'_, u32, X> {
    let positive = |digits: Digits<'_>| {
        let number = i32::try_from(digits.to_u64()?).ok()?;
        (number > 0).then_some(number.unsigned_abs())
    };
    let number = map_opt(Notation::plain(Radix::Decimal).digits(), positive);
    directive(Directive::Line, number, input)
}

/// The directive that names the source file.
///
/// ```text
/// file_directive = "#file" SP+ '"' path '"' SP* LF
/// ```
///
/// ```
/// # use tokenom::{Span, spvm};
/// assert_eq!(spvm::file_directive(Span::new("#file \"A.spvm\"\n"))?.1, "A.spvm");
/// # Ok::<(), Box<dyn std::error::Error>>(())
/// ```
pub fn file_directive<X: Clone>(input: Span<'_, X>) -> Parsed<'_, &str, X> {
    directive(Directive::File, path, input)
}

/// The directive that adds a directory to the class search.
///
/// ```text
/// lib_directive = "#lib" SP+ '"' path '"' SP* LF
/// ```
///
/// ```
/// # use tokenom::{Span, spvm};
/// let (_, directory) = spvm::lib_directive(Span::new("#lib \"$FindBin::Bin/lib\"\n"))?;
/// assert_eq!(directory.resolve("/opt/tool"), "/opt/tool/lib");
/// # Ok::<(), Box<dyn std::error::Error>>(())
/// ```
pub fn lib_directive<X: Clone>(input: Span<'_, X>) -> Parsed<'_, SearchDirectory<'_>, X> {
    directive(Directive::Lib, path.map(SearchDirectory), input)
}

/// The path that a source gives itself with `#file`, which is the value of `__FILE__`.
///
/// ```
/// # use tokenom::spvm;
/// assert_eq!(spvm::logical_file("#!spvm\n#file \"A.spvm\"\nclass {}"), Some("A.spvm"));
/// assert_eq!(spvm::logical_file("class {}"), None);
/// ```
pub fn logical_file(source: &str) -> Option<&str> {
    Lexeme::<Spvm>::all(source.into())
        .map(|lexeme| lexeme.token)
        .find(|token| !matches!(token.kind, Kind::ByteOrderMark | Kind::Shebang))?
        .reparse(file_directive)
}

fn path<X: Clone>(input: Span<'_, X>) -> Parsed<'_, &str, X> {
    delimited(symbol("\""), is_not("\"\n"), symbol("\"")).map(Span::into_fragment).parse(input)
}

fn directive<'a, T, X: Clone>(
    which: Directive,
    value: impl Form<'a, Spvm, T, X>,
    input: Span<'a, X>,
) -> Parsed<'a, T, X> {
    let spaces = || take_while(|c| c == ' ');
    let invalid_value = match which {
        Directive::Line => Cause::InvalidLineNumber,
        Directive::File | Directive::Lib => Cause::InvalidDirectivePath(which),
    };
    let (rest, _) = (symbol(which.opening()), spaces()).parse(input.clone())?;
    let (rest, value) =
        terminated(value, spaces()).parse(rest).or_else(|_| broken_line(invalid_value, &input))?;
    let (rest, _) = line_ending::<_, Diagnostic>(rest)
        .or_else(|_| broken_line(Cause::UnterminatedDirective(which), &input))?;
    Ok((rest, value))
}

fn broken_line<T, X: Clone>(cause: Cause, input: &Span<'_, X>) -> Result<T, nom::Err<Diagnostic>> {
    let (line_end, _) = rest_of_line(input.clone())?;
    Diagnostic::between(cause, input, &line_end).fail()
}

/// The directive `which`, if it may stand here, with its effect on the line count.
pub(super) fn placed(which: Directive, input: Input<'_>) -> Parsed<'_, Kind, Context> {
    // The compiler does not count the line of a `#file` or a `#lib`.
    let this_line = input.extra.logical_line(input.location_line());
    let (mut rest, next_line) = match (which, input.extra.place()) {
        (_, Place::MidLine) | (Directive::File, Place::LineStart) => {
            broken_line(Cause::MisplacedDirective(which), &input)
        }
        (Directive::Line, _) => line_directive(input),
        (Directive::File, _) => file_directive.map(|_| this_line).parse(input),
        (Directive::Lib, _) => lib_directive.map(|_| this_line).parse(input),
    }?;
    rest.extra = rest.extra.renumbered(rest.location_line(), next_line);
    Ok((rest, Kind::Directive(which)))
}
