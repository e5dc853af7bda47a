//! `#line`, `#file` and `#lib`.

use alloc::string::String;
use core::fmt;

use nom::Parser;
use nom::branch::alt;
use nom::bytes::complete::{is_a, is_not, tag};
use nom::character::complete::{char, line_ending};
use nom::combinator::{opt, peek, value, verify};
use nom::sequence::{delimited, terminated};

use crate::form::{digits, reject, rest_of_line};
use crate::spvm::context::{Context, LinePosition};
use crate::spvm::{Cause, Directive, Input, Parsed};
use crate::{Radix, Span};

/// The directive that numbers the next line.
///
/// ```text
/// line_directive = directive("#line", line_number)   ; in column 1
/// ```
///
/// ```
/// # use tokenom::{Span, spvm};
/// assert_eq!(spvm::line_directive(Span::new("#line 39\n")).unwrap().1, 39);
/// ```
pub fn line_directive<X: Clone>(input: Span<'_, X>) -> Parsed<'_, u32, X> {
    directive(Directive::Line, line_number, Cause::InvalidLineNumber, input)
}

/// The directive that names the source file.
///
/// ```text
/// file_directive = directive("#file", path)   ; first in the source, or after the shebang
/// ```
///
/// ```
/// # use tokenom::{Span, spvm};
/// assert_eq!(spvm::file_directive(Span::new("#file \"A.spvm\"\n")).unwrap().1, "A.spvm");
/// ```
pub fn file_directive<X: Clone>(input: Span<'_, X>) -> Parsed<'_, &str, X> {
    directive(Directive::File, path, Cause::InvalidDirectivePath(Directive::File), input)
}

/// The directive that adds a directory to the class search.
///
/// ```text
/// lib_directive = directive("#lib", path)   ; in column 1
/// ```
///
/// ```
/// # use tokenom::{Span, spvm};
/// let (_, directory) = spvm::lib_directive(Span::new("#lib \"$FindBin::Bin/lib\"\n")).unwrap();
/// assert_eq!(directory.resolve("/opt/tool"), "/opt/tool/lib");
/// ```
pub fn lib_directive<X: Clone>(input: Span<'_, X>) -> Parsed<'_, SearchDirectory<'_>, X> {
    let directory = |input| path.map(SearchDirectory).parse(input);
    directive(Directive::Lib, directory, Cause::InvalidDirectivePath(Directive::Lib), input)
}

/// What the three directives share. The fault of a broken one covers its whole line.
///
/// ```text
/// directive(name, argument) = name SP+ ~ argument SP* line_ending
/// ```
fn directive<'a, T, X: Clone>(
    which: Directive,
    argument: impl Fn(Span<'a, X>) -> Parsed<'a, T, X> + Copy,
    invalid_argument: Cause,
    input: Span<'a, X>,
) -> Parsed<'a, T, X> {
    let name = || (tag(which.name()), is_a(" "));
    let up_to_newline = || delimited(name(), argument, opt(is_a(" ")));
    alt((
        terminated(up_to_newline(), line_ending),
        reject(Cause::UnterminatedDirective(which), (up_to_newline(), rest_of_line)),
        reject(invalid_argument, (name(), rest_of_line)),
    ))
    .parse(input)
}

/// ```text
/// line_number = digit+   ; from 1 to 2147483647
/// ```
fn line_number<X: Clone>(input: Span<'_, X>) -> Parsed<'_, u32, X> {
    let number = digits(Radix::Decimal, "").map_opt(|digits| digits.to_u64()?.try_into().ok());
    verify(number, |&number: &i32| number > 0).map(i32::unsigned_abs).parse(input)
}

/// ```text
/// path = '"' [^" LF]+ '"'
/// ```
fn path<X: Clone>(input: Span<'_, X>) -> Parsed<'_, &str, X> {
    delimited(char('"'), is_not("\"\n"), char('"')).map(Span::into_fragment).parse(input)
}

/// Any directive, if it may stand here. It renumbers the lines after it.
///
/// ```text
/// placed_directive = (?= ("#line" | "#file" | "#lib") SP)
///                    ~ (line_directive | file_directive | lib_directive)
/// ```
pub(super) fn placed_directive(input: Input<'_>) -> Parsed<'_, Directive, Context> {
    let names = Directive::ALL.map(|which| value(which, (tag(which.name()), char(' '))));
    let (_, which) = peek(alt(names)).parse(input)?;
    // The compiler does not count the line of a `#file` or a `#lib`.
    let this_line = input.extra.logical_line(input.location_line());
    let (mut rest, next_line) = match (which, input.extra.line_position()) {
        (_, LinePosition::MidLine) | (Directive::File, LinePosition::LineStart) => {
            reject(Cause::MisplacedDirective(which), rest_of_line).parse(input)
        }
        (Directive::Line, _) => line_directive(input),
        (Directive::File, _) => value(this_line, file_directive).parse(input),
        (Directive::Lib, _) => value(this_line, lib_directive).parse(input),
    }?;
    rest.extra = rest.extra.renumbered(rest.location_line(), next_line);
    Ok((rest, which))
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
