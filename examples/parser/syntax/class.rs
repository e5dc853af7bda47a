//! A class and its members.

use nom::Parser;
use nom::branch::alt;
use nom::combinator::{opt, verify};
use nom::error::context;
use nom::multi::many0;
use tokenom::spvm::{Kind, Token};
use tokenom::{Expected, expect, expect_any};

use super::expression::expression;
use super::statement::block;
use super::types::{any_type, basic_type, return_type};
use super::{
    Children, Error, Input, Parsed, Rule, braced, bracketed, constant, list, name, node, semicolon,
    variable,
};

/// class = "class" basic_type? ("extends" basic_type)? (":" attribute*)? ("{" member* "}" | ";")
pub fn class(input: Input<'_>) -> Parsed<'_> {
    let parent = opt((expect("extends"), basic_type));
    let head = (expect("class"), opt(basic_type), parent, opt((expect(":"), many0(attribute))));
    let members = |input| braced(member, input);
    node(Rule::Class, (head, alt((members, semicolon)))).parse(input)
}

fn member(input: Input<'_>) -> Parsed<'_> {
    let end = expect(";");
    let alias = || (expect("as"), name);
    let members = alt((
        method,
        node(Rule::Field, (expect("has"), name, storage(), accessors(), end)),
        node(Rule::ClassVariable, (expect("our"), variable, storage(), accessors(), end)),
        enumeration,
        node(Rule::Use, (expect("use"), basic_type, opt(alias()), end)),
        node(Rule::Alias, (expect("alias"), basic_type, alias(), end)),
        node(Rule::Allow, (expect("allow"), basic_type, end)),
        node(Rule::Interface, (expect("interface"), basic_type, end)),
        node(Rule::Version, (expect("version"), constant, end)),
        node(Rule::Version, (expect("version_from"), basic_type, end)),
        node(Rule::Hook, (expect_any(&["INIT", "END"]), block)),
    ));
    context("a member of the class", members).parse(input)
}

fn attribute(input: Input<'_>) -> Parsed<'_, Token<'_>> {
    // An attribute is always optional, so an error does not offer all of them.
    verify(expect(Expected::Any), is_attribute).parse(input)
}

fn is_attribute(token: &Token<'_>) -> bool {
    #[rustfmt::skip]
    const ATTRIBUTES: &[&str] = &[
        "static", "native", "precompile", "private", "protected", "public", "required", "virtual",
        "ro", "rw", "wo", "cache", "interface_t", "mulnum_t", "pointer",
    ];
    ATTRIBUTES.iter().any(|&it| token.is(it))
}

/// Whether a method with a name starts here. In a block, that means that a `}` is missing.
pub fn starts_named_method(input: Input<'_>) -> bool {
    let mut tokens = input.as_slice().iter().skip_while(|token| is_attribute(token));
    let mut next_is = |wanted: Expected<_>| tokens.next().is_some_and(|token| token.is(wanted));
    next_is("method".into()) && next_is(Kind::Name.into())
}

/// storage = ":" attribute* type
fn storage<'a>() -> impl Parser<Input<'a>, Output: Children<'a>, Error = Error> {
    (expect(":"), many0(attribute), any_type)
}

/// accessors = ("get" block)? ("set" (":" return_type body? | body | block))?
/// body      = "(" parameter ")" block
fn accessors<'a>() -> impl Parser<Input<'a>, Output: Children<'a>, Error = Error> {
    let body = || (bracketed("(", parameter), block);
    let setter = alt((
        node(Rule::Setter, (expect("set"), expect(":"), return_type, opt(body()))),
        node(Rule::Setter, (expect("set"), body())),
        node(Rule::Setter, (expect("set"), block)),
    ));
    (opt(node(Rule::Getter, (expect("get"), block))), opt(setter))
}

/// enumeration = attribute* "enum" "{" list(name ("=" constant)?) "}"
fn enumeration(input: Input<'_>) -> Parsed<'_> {
    let item = |input| node(Rule::EnumItem, (name, opt((expect("="), constant)))).parse(input);
    node(Rule::Enum, (many0(attribute), expect("enum"), bracketed("{", list(item)))).parse(input)
}

/// method = attribute* "method" name? signature (block | ";")
fn method(input: Input<'_>) -> Parsed<'_> {
    let head = (many0(attribute), expect("method"), opt(name), signature());
    node(Rule::Method, (head, alt((block, semicolon)))).parse(input)
}

/// anonymous_method = ("[" capture (comma capture)* comma? "]")? attribute* "method" signature block
pub fn anonymous_method(input: Input<'_>) -> Parsed<'_> {
    let captures = bracketed("[", verify(list(capture), |it| it.count() > 0));
    node(Rule::Method, (opt(captures), many0(attribute), expect("method"), signature(), block))
        .parse(input)
}

/// capture = ("has" name | variable) storage ("=" expression)?
fn capture(input: Input<'_>) -> Parsed<'_> {
    let field = (expect("has").map(Some), name);
    let target = alt((field, variable.map(|variable| (None, variable))));
    node(Rule::Capture, (target, storage(), opt((expect("="), expression)))).parse(input)
}

/// signature = ":" return_type "(" list(parameter) ")"
fn signature<'a>() -> impl Parser<Input<'a>, Output: Children<'a>, Error = Error> {
    (expect(":"), return_type, bracketed("(", list(parameter)))
}

/// parameter = variable ":" type ("=" expression)?
fn parameter(input: Input<'_>) -> Parsed<'_> {
    let default = opt((expect("="), expression));
    node(Rule::Parameter, (variable, expect(":"), any_type, default)).parse(input)
}
