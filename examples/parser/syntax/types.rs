//! Types.

use nom::Parser;
use nom::branch::alt;
use nom::combinator::{cut, opt, success};
use nom::error::context;
use nom::multi::many0;
use tokenom::spvm::Token;
use tokenom::{expect, expect_any};

use super::{Children, Error, Input, Parsed, Rule, bracketed, if_next, name, node};

/// basic_type = name | "byte" | "short" | "int" | "long" | "float" | "double" | "string" | "object"
pub fn basic_type(input: Input<'_>) -> Parsed<'_, Token<'_>> {
    let built_in = ["int", "string", "object", "byte", "short", "long", "float", "double"];
    context("a type", alt((name, expect_any(&built_in)))).parse(input)
}

/// type = single_type ("|" single_type)*
pub fn any_type(input: Input<'_>) -> Parsed<'_> {
    // Here and in `dimensions`, the `cut` keeps an expression from taking the `|` or the `.`.
    node(Rule::Type, (single_type(), many0((expect("|"), cut(single_type()))))).parse(input)
}

/// A type without `|`.
pub fn plain_type(input: Input<'_>) -> Parsed<'_> {
    node(Rule::Type, single_type()).parse(input)
}

/// single_type = "mutable"* basic_type ("of" "mutable"* basic_type)* ("*" | dimensions)
fn single_type<'a>() -> impl Parser<Input<'a>, Output: Children<'a>, Error = Error> {
    let base = || (many0(expect("mutable")), basic_type);
    let reference = expect("*").map(|star| (Some(star), None));
    let suffix = alt((reference, dimensions().map(|it| (None, Some(it)))));
    (base(), many0((expect("of"), cut(base()))), suffix)
}

/// runtime_type = basic_type dimensions
pub fn runtime_type(input: Input<'_>) -> Parsed<'_> {
    node(Rule::Type, (basic_type, dimensions())).parse(input)
}

/// dimensions = ("." "." ".")? brackets*
pub fn dimensions<'a>() -> impl Parser<Input<'a>, Output: Children<'a>, Error = Error> {
    let dots = (expect("."), cut((expect("."), expect("."))));
    (opt(dots), many0(brackets))
}

/// brackets = "[" "]"
fn brackets(input: Input<'_>) -> Parsed<'_, (Token<'_>, Token<'_>)> {
    bracketed("[", success(())).map(|(open, (), close)| (open, close)).parse(input)
}

/// return_type = "void" | "element" brackets? | type
pub fn return_type(input: Input<'_>) -> Parsed<'_> {
    let element = (expect("element"), if_next("[", brackets));
    let special = alt((node(Rule::Type, expect("void")), node(Rule::Type, element)));
    context("a type", alt((special, any_type))).parse(input)
}
