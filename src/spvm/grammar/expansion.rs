//! Variables inside strings.

use nom::Parser;
use nom::branch::alt;
use nom::bytes::complete::{is_a, tag};
use nom::character::complete::{char, digit1};
use nom::combinator::{not, opt, peek, recognize};
use nom::multi::many1_count;
use nom::sequence::preceded;

use super::integer::integer;
use super::name::{field_name, name_text};
use super::variable::{bare_name, braced_name, exception_variable, variable_name};
use crate::Span;
use crate::form::{commit, reject};
use crate::spvm::{Cause, Parsed};

/// What a `$` embeds in a string. Returns its text, which is SPVM code.
///
/// ```text
/// expansion = (?! numbered) (exception_variable | "$" variable_name | braced_name
///           | bare_name ((?= "->") accessor+)?)
/// ```
///
/// ```
/// # use tokenom::{Span, spvm};
/// assert_eq!(spvm::expansion(Span::new("$grid->{rows}[0].")).unwrap().1, "$grid->{rows}[0]");
/// assert_eq!(spvm::expansion(Span::new("${grid}->{rows}")).unwrap().1, "${grid}");
/// ```
pub fn expansion<X: Clone>(input: Span<'_, X>) -> Parsed<'_, &str, X> {
    let code = alt((
        exception_variable,
        recognize((char('$'), variable_name)),
        recognize(braced_name),
        recognize((bare_name, opt((peek(tag("->")), many1_count(accessor))))),
    ));
    let stray_dollar = reject(Cause::StrayDollar, is_a("$"));
    alt((preceded(not(numbered), code).map(Span::into_fragment), stray_dollar)).parse(input)
}

/// `"$1"` is more likely a price or a Perl capture than a badly named variable.
///
/// ```text
/// numbered = "$"+ (digit | "{" digit name_text? "}")
/// ```
fn numbered<X: Clone>(input: Span<'_, X>) -> Parsed<'_, Span<'_, X>, X> {
    let braced = recognize((char('{'), digit1, opt(name_text()), char('}')));
    preceded(is_a("$"), alt((digit1, braced))).parse(input)
}

/// ```text
/// accessor = (?= "->" | "{" | "[") ~ "->"? ("{" field_name "}" | "[" (?! "-") integer "]")
/// ```
fn accessor<X: Clone>(input: Span<'_, X>) -> Parsed<'_, Span<'_, X>, X> {
    let opening = peek(alt((tag("->"), tag("{"), tag("["))));
    let field = recognize((char('{'), field_name, char('}')));
    let index = recognize((char('['), not(char('-')), integer, char(']')));
    commit(opening, Cause::InvalidAccessor, preceded(opt(tag("->")), alt((field, index))))
        .parse(input)
}
