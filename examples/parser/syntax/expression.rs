//! Operators and their precedence.

use std::cell::Cell;

use nom::Parser;
use nom::branch::alt;
use nom::combinator::{fail, not, opt, verify};
use nom::error::context;
use nom::multi::many0;
use nom::sequence::terminated;
use nom_language::precedence::{Assoc, Binary, Operation, Unary, binary_op, precedence, unary_op};
use tokenom::spvm::{Kind, Token};
use tokenom::{Expected, expect, expect_any, nested};

use super::operand::{arguments, operand};
use super::types::{any_type, plain_type, runtime_type};
use super::{
    Error, Input, MAX_DEPTH, Parsed, Rule, Tree, bracketed, constant, name, node, when_next,
};

/// How tightly an operator binds, the tightest first.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
#[rustfmt::skip]
enum Level {
    Arrow, Increment, Prefix, Product, Sum, Shift, Comparison, Equality, BitAnd, BitOr, And, Or,
    Conditional, Assignment,
}

/// An operator with whatever belongs to it, and the node that it makes of its operands.
type Operator<'a> = (Rule, Tree<'a>);

#[rustfmt::skip]
const INFIX: &[(Level, Rule, &[&str])] = &[
    (Level::Assignment, Rule::Assignment, &[
        "=", "+=", "-=", "*=", "/=", "%=", "&=", "|=", "^=", "<<=", ">>=", ">>>=", ".=", "//=",
    ]),
    (Level::Or, Rule::Or, &["||", "//"]),
    (Level::And, Rule::And, &["&&"]),
    (Level::BitOr, Rule::BitOr, &["|", "^"]),
    (Level::BitAnd, Rule::BitAnd, &["&"]),
    (Level::Equality, Rule::Equality, &["==", "!=", "eq", "ne"]),
    (Level::Comparison, Rule::Comparison, &[
        "<", "<=", ">", ">=", "<=>", "lt", "le", "gt", "ge", "cmp",
    ]),
    (Level::Shift, Rule::Shift, &["<<", ">>", ">>>"]),
    (Level::Sum, Rule::Sum, &["+", "-", "."]),
    (Level::Product, Rule::Product, &[
        "*", "/", "%", "div_uint", "div_ulong", "mod_uint", "mod_ulong",
    ]),
];

#[rustfmt::skip]
const PREFIX: &[&str] = &[
    "!", "-", "+", "~", "\\", "length", "copy", "dump", "type_name", "compile_type_name", "address",
    "capacity", "new_string_len", "is_read_only", "is_fixed_length", "is_options",
];
const TYPE_CHECKS: &[&str] = &["isa", "isa_error", "is_type", "is_error"];

/// expression = prefix* operand postfix* (infix prefix* operand postfix*)*
pub fn expression(input: Input<'_>) -> Parsed<'_> {
    let prefix = when_next(|it| matches!(it.kind(), Kind::Keyword(_) | Kind::Operator(_)), prefix);
    let (postfix, infix) = (when_next(goes_on, postfix), when_next(goes_on, infix));
    let expression = precedence(prefix, postfix, infix, operand, fold);
    nested(MAX_DEPTH, context("an expression", expression)).parse(input)
}

fn goes_on(token: Token<'_>) -> bool {
    ![";", ",", ")", "]", "}"].iter().any(|&end| token.is(end))
}

/// The rest of an expression whose `first` operand has been read already.
pub fn expression_after<'a>(first: Tree<'a>, input: Input<'a>) -> Parsed<'a> {
    let (first, is_waiting) = (Cell::new(Some(first)), Cell::new(true));
    let prefix = |input| if is_waiting.take() { fail().parse(input) } else { prefix(input) };
    let operand = |input| first.take().map_or_else(|| operand(input), |first| Ok((input, first)));
    precedence(prefix, postfix, infix, operand, fold)(input)
}

fn prefix(input: Input<'_>) -> Parsed<'_, Unary<Operator<'_>, Level>> {
    // `@{…}` is an operand, and so is a `caller` that nothing but an operator or an end follows.
    let length = (opt(expect("scalar")), terminated(expect("@"), not(expect("{"))));
    let caller = terminated(expect("caller"), not(verify(expect(Expected::Any), follows_operand)));
    let operator = alt((
        expect_any(PREFIX).map(Tree::Token),
        node(Rule::Cast, bracketed("(", any_type)),
        node(Rule::ArrayLength, length),
        caller.map(Tree::Token),
    ));
    let increment = expect_any(&["++", "--"]).map(|it| (Rule::PreIncrement, it.into()));
    alt((
        unary_op(Level::Prefix, operator.map(|it| (Rule::Prefix, it))),
        unary_op(Level::Increment, increment),
    ))
    .parse(input)
}

/// Whether the token is an operator or an end, which an operand stands before.
pub fn follows_operand(token: &Token<'_>) -> bool {
    const ENDS: &[&str] =
        &[";", ",", "=>", ")", "]", "}", ":", "?", "->", "can", "is_compile_type"];
    ENDS.iter().chain(TYPE_CHECKS).any(|&it| token.is(it)) || infix_row(token).is_some()
}

fn postfix(input: Input<'_>) -> Parsed<'_, Unary<Operator<'_>, Level>> {
    let arrow = alt((
        node(Rule::Arrow, (expect("->"), accessor, many0(accessor))),
        node(Rule::Arrow, (expect("->"), name, opt(arguments))),
        node(Rule::Cast, (expect("->"), bracketed("(", any_type))),
        node(Rule::Arrow, (expect("->"), arguments)),
    ));
    let check = alt((
        node(Rule::TypeCheck, (expect_any(TYPE_CHECKS), runtime_type)),
        node(Rule::TypeCheck, (expect("is_compile_type"), plain_type)),
        node(Rule::TypeCheck, (expect("can"), alt((name, constant)))),
    ));
    let increment = expect_any(&["++", "--"]).map(|it| (Rule::PostIncrement, it.into()));
    alt((
        unary_op(Level::Arrow, when_next(|it| it.is("->"), arrow).map(|it| (Rule::Chain, it))),
        unary_op(Level::Increment, increment),
        unary_op(Level::Comparison, check.map(|it| (Rule::TypeCheck, it))),
    ))
    .parse(input)
}

/// accessor = "[" expression "]" | "{" (name | expression) "}"
fn accessor(input: Input<'_>) -> Parsed<'_> {
    alt((
        node(Rule::Key, bracketed("{", name)),
        node(Rule::Key, bracketed("{", expression)),
        node(Rule::Index, bracketed("[", expression)),
    ))
    .parse(input)
}

/// infix = an operator of the table | "?" expression ":"
fn infix(input: Input<'_>) -> Parsed<'_, Binary<Operator<'_>, Level>> {
    if let Some(&(level, rule, spellings)) = input.peek().as_ref().and_then(infix_row) {
        let side = if level == Level::Assignment { Assoc::Right } else { Assoc::Left };
        return binary_op(level, side, expect_any(spellings).map(|it| (rule, it.into())))(input);
    }
    let then = node(Rule::Then, (expect("?"), expression, expect(":")));
    let conditional = then.map(|it| (Rule::Conditional, it));
    context("an operator", binary_op(Level::Conditional, Assoc::Right, conditional)).parse(input)
}

fn infix_row(token: &Token<'_>) -> Option<&'static (Level, Rule, &'static [&'static str])> {
    let row = INFIX.iter().find(|(.., spellings)| spellings.iter().any(|&it| token.is(it)));
    row.filter(|_| !token.is_current_class())
}

/// Makes a node of an operator and its operands.
fn fold<'a>(
    operation: Operation<Operator<'a>, Operator<'a>, Operator<'a>, Tree<'a>>,
) -> Result<Tree<'a>, Error> {
    let (left, (rule, operator), right) = match operation {
        Operation::Prefix(operator, right) => (None, operator, Some(right)),
        Operation::Postfix(left, operator) => (Some(left), operator, None),
        Operation::Binary(left, operator, right) => (Some(left), operator, Some(right)),
    };
    let place = operator.first_token().expect("an operator has a token");
    let is = |operand: &Option<Tree<'_>>, rule| operand.as_ref().is_some_and(|it| it.is(rule));
    let is_ambiguous = match rule {
        Rule::Equality => is(&left, Rule::Equality),
        Rule::Comparison | Rule::TypeCheck => is(&left, Rule::Comparison),
        Rule::PostIncrement => is(&left, Rule::PreIncrement),
        _ => false,
    };
    if is_ambiguous {
        let message = format!("`{place}` cannot follow another operator of its kind");
        return Err(Error::at(place, message).with_hint("add parentheses"));
    }
    let tree = match left {
        // `a + b + c` is one node, so that a long chain is wide and not deep.
        Some(left) if left.is(rule) => left.with((operator, right)),
        left => Tree::node(rule, (left, operator, right)),
    };
    // `precedence` does not recurse on `!!!…`, but printing or dropping its tree would.
    if tree.height() > 8 * MAX_DEPTH {
        return Err(Error::at(place, "these operators are nested too deep"));
    }
    Ok(tree)
}
