//! What operators work on.

use nom::Parser;
use nom::branch::alt;
use nom::combinator::{not, opt, verify};
use nom::error::context;
use nom::multi::many0;
use nom::sequence::terminated;
use tokenom::spvm::{Kind, Token};
use tokenom::{expect, expect_any};

use super::class::anonymous_method;
use super::expression::expression;
use super::statement::if_statement;
use super::types::{any_type, basic_type, dimensions};
use super::{
    Children, Error, Input, Parsed, Rule, Tree, bracketed, comma, constant, if_next, list, name,
    node, variable,
};

const VALUES: &[&str] =
    &["undef", "true", "false", "args_width", "eval_error_id", "caller", "__PACKAGE__"];

pub fn operand(input: Input<'_>) -> Parsed<'_> {
    let operands = alt((
        alt((expect(Kind::Variable), constant, expect_any(VALUES))).map(Tree::Token),
        declaration,
        group,
        call,
        new,
        hash,
        node(Rule::Array, bracketed("[", list(expression))),
        node(Rule::ArrayLength, (opt(expect("scalar")), expect("@"), hash)),
        node(Rule::FieldTest, (expect_any(&["isweak", "exists"]), field_of_variable())),
        node(Rule::TypeId, (expect("basic_type_id"), any_type)),
        dereference,
        anonymous_method,
    ));
    // After `->{`, even `my` is a name. `expect("my")` goes by the spelling, and would take it.
    match input.peek() {
        Some(token) if token.is(Kind::Name) => call(input),
        _ => context("an expression", operands).parse(input),
    }
}

/// declaration = "my" variable (":" type)?
pub fn declaration(input: Input<'_>) -> Parsed<'_> {
    let annotation = if_next(":", (expect(":"), any_type));
    node(Rule::Declaration, (expect("my"), variable, annotation)).parse(input)
}

/// group = "(" expression (comma expression)* (comma (if_statement comma expression)?)? ")"
fn group(input: Input<'_>) -> Parsed<'_> {
    let tail = opt((comma, opt((if_statement, comma, expression))));
    let inside = (expression, many0((comma, expression)), tail);
    node(Rule::Group, bracketed("(", inside)).parse(input)
}

/// call = (current_class | basic_type "->") name arguments?
fn call(input: Input<'_>) -> Parsed<'_> {
    let current_class = verify(expect("&"), Token::is_current_class);
    alt((
        node(Rule::Call, (current_class, name, opt(arguments))),
        node(Rule::Call, (basic_type, expect("->"), name, opt(arguments))),
    ))
    .parse(input)
}

/// arguments = "(" list(expression) ")"
pub fn arguments(input: Input<'_>) -> Parsed<'_> {
    node(Rule::Arguments, bracketed("(", list(expression))).parse(input)
}

/// new = "new" basic_type (dimensions "[" expression "]")?
fn new(input: Input<'_>) -> Parsed<'_> {
    let object = terminated(basic_type, not(expect_any(&["[", "."])));
    let array = (basic_type, dimensions(), bracketed("[", expression));
    alt((node(Rule::New, (expect("new"), object)), node(Rule::New, (expect("new"), array))))
        .parse(input)
}

/// hash = "{" list(expression) "}"
fn hash(input: Input<'_>) -> Parsed<'_> {
    node(Rule::Hash, bracketed("{", list(expression))).parse(input)
}

/// dereference = "$" variable     ; with no space between them
fn dereference(input: Input<'_>) -> Parsed<'_> {
    let touch = |(dollar, name): &(Token<'_>, Token<'_>)| dollar.range().end == name.range().start;
    node(Rule::Dereference, verify((expect("$"), variable), touch)).parse(input)
}

/// field_of_variable = variable "->" "{" name "}"
pub fn field_of_variable<'a>() -> impl Parser<Input<'a>, Output: Children<'a>, Error = Error> {
    (variable, expect("->"), bracketed("{", name))
}
