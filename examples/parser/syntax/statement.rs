//! Statements and blocks.

use nom::Parser;
use nom::branch::alt;
use nom::combinator::{fail, not, opt, peek};
use nom::error::context;
use nom::multi::many0;
use nom::sequence::{preceded, terminated};
use tokenom::spvm::{Kind, Token};
use tokenom::{expect, expect_any, nested};

use super::class::starts_named_method;
use super::expression::{expression, expression_after};
use super::operand::{declaration, field_of_variable};
use super::recovery::recovering;
use super::types::{any_type, basic_type};
use super::{
    Children, Error, Input, MAX_DEPTH, Parsed, Rule, Tree, braced, bracketed, closer, comma,
    if_next, items_after, node, semicolon, when_next,
};

/// block = "{" statement* "}"
pub fn block(input: Input<'_>) -> Parsed<'_> {
    preceded(peek(expect("{")), nested(MAX_DEPTH, |input| braced(statement, input))).parse(input)
}

/// statement = control_flow | command ";" | block | expression? ";"
pub fn statement(input: Input<'_>) -> Parsed<'_> {
    match context("a statement", item).parse(input)? {
        (rest, Item::Statement(statement)) => Ok((rest, statement)),
        // `item` has found no `;` here, so this gives the error for it.
        (rest, Item::Expression(_)) => semicolon(rest),
    }
}

/// What follows a `{` at the start of a statement. It shows whether that opens a block or a hash.
enum Item<'a> {
    Statement(Tree<'a>),
    /// One that no `;` follows.
    Expression(Tree<'a>),
}

fn item(input: Input<'_>) -> Parsed<'_, Item<'_>> {
    let (rest, item) = match input.peek() {
        Some(token) if token.is("{") => block_or_hash(input),
        _ if starts_named_method(input) => fail().parse(input),
        _ => {
            let is_command = |it: Token<'_>| matches!(it.kind(), Kind::Keyword(_)) && !it.is("my");
            let worded = when_next(is_command, alt((control_flow, command)));
            let statement = alt((worded, node(Rule::Statement, expect(";"))));
            alt((statement.map(Item::Statement), expression.map(Item::Expression))).parse(input)
        }
    }?;
    let Item::Expression(expression) = item else { return Ok((rest, item)) };
    Ok(match expect(";")(rest) {
        Ok((rest, end)) => (rest, Item::Statement(Tree::node(Rule::Statement, (expression, end)))),
        Err(_) => (rest, Item::Expression(expression)),
    })
}

/// `{ f(); }` is a block, but `{ f() }` and `{}` are hashes that start an expression. Trying one
/// and then the other would take exponential time, so the first item is read once and decides.
fn block_or_hash(input: Input<'_>) -> Parsed<'_, Item<'_>> {
    let (input, open) = expect("{")(input)?;
    let first = alt((context("a statement", item).map(Some), peek(closer(open)).map(|_| None)));
    let (input, first) = nested(MAX_DEPTH, recovering(first)).parse(input)?;
    let (rest, hash) = match first.unwrap_or_else(|it| Some(Item::Statement(Tree::Error(it)))) {
        Some(Item::Statement(first)) => {
            let (rest, more) = nested(MAX_DEPTH, items_after(open, statement)).parse(input)?;
            return Ok((rest, Item::Statement(Tree::node(Rule::Block, (open, first, more)))));
        }
        Some(Item::Expression(first)) => {
            let (rest, more) =
                (many0((comma, expression)), opt(comma), closer(open)).parse(input)?;
            (rest, Tree::node(Rule::Hash, (open, first, more)))
        }
        None => expect("}").map(|close| Tree::node(Rule::Hash, (open, close))).parse(input)?,
    };
    expression_after(hash, rest).map(|(rest, expression)| (rest, Item::Expression(expression)))
}

/// The statements that end with a block.
fn control_flow(input: Input<'_>) -> Parsed<'_> {
    let required = bracketed("(", (expect("require"), basic_type));
    let clause = || (opt(expression), expect(";"));
    let clauses = bracketed("(", (clause(), clause(), opt(expression)));
    let array = bracketed("(", (expect("@"), expression));
    let cases = bracketed("{", nested(MAX_DEPTH, (many0(case), opt(default))));
    alt((
        if_statement,
        node(Rule::IfRequire, (expect("if"), required, block, else_branch())),
        node(Rule::For, (expect("for"), clauses, block)),
        node(Rule::Foreach, (expect("for"), declaration, array, block)),
        node(Rule::While, (expect("while"), condition(), block)),
        node(Rule::Switch, (expect("switch"), condition(), cases)),
        node(Rule::Eval, (expect("eval"), block)),
        case,
        default,
    ))
    .parse(input)
}

/// if_statement = ("if" | "unless") condition block ("elsif" condition block)* else_branch
pub fn if_statement(input: Input<'_>) -> Parsed<'_> {
    let first = (expect_any(&["if", "unless"]), condition(), block);
    let elsif = node(Rule::Elsif, (expect("elsif"), condition(), block));
    // The statement is whole without its later branches, so each recovers from its own errors.
    let elsifs = many0(preceded(peek(expect("elsif")), recovering(elsif)));
    node(Rule::If, (first, elsifs, else_branch())).parse(input)
}

/// else_branch = ("else" block)?
fn else_branch<'a>() -> impl Parser<Input<'a>, Output: Children<'a>, Error = Error> {
    if_next("else", recovering(node(Rule::Else, (expect("else"), block))))
}

fn condition<'a>() -> impl Parser<Input<'a>, Output: Children<'a>, Error = Error> {
    bracketed("(", expression)
}

/// case = "case" expression ":" block?
fn case(input: Input<'_>) -> Parsed<'_> {
    node(Rule::Case, (expect("case"), expression, expect(":"), if_next("{", block))).parse(input)
}

/// default = "default" ":" block?
fn default(input: Input<'_>) -> Parsed<'_> {
    node(Rule::Default, (expect("default"), expect(":"), if_next("{", block))).parse(input)
}

/// The statements that start with a keyword and end with `;`.
fn command(input: Input<'_>) -> Parsed<'_> {
    const MARKERS: &[&str] =
        &["make_read_only", "make_fixed_length", "enable_options", "disable_options"];
    let pair = || (expression, comma, expression);
    let resize = (expect_any(&["set_length", "set_capacity"]), bracketed("(", pair()));
    let command = alt((
        node(Rule::Return, (expect("return"), opt(expression))),
        node(Rule::Jump, expect_any(&["last", "next", "break"])),
        die,
        node(Rule::Output, (expect_any(&["say", "print"]), opt(expect("STDERR")), expression)),
        node(Rule::Output, (expect_any(&["warn", "diag"]), opt(expression))),
        node(Rule::Output, (expect_any(&["warn_level", "diag_level"]), pair())),
        node(Rule::Builtin, (expect_any(&["weaken", "unweaken", "delete"]), field_of_variable())),
        node(Rule::Builtin, (expect_any(MARKERS), expression)),
        node(Rule::Builtin, resize),
        node(Rule::Builtin, (expect("copy_fields"), pair(), comma, any_type)),
        node(Rule::Builtin, expect("break_point")),
        node(Rule::Use, (expect("use"), basic_type)),
    ));
    (command, expect(";")).map(|(command, end)| command.with(end)).parse(input)
}

/// die = "die" (basic_type (?! "->") expression? | expression (comma expression)?)?
fn die(input: Input<'_>) -> Parsed<'_> {
    let class = terminated(basic_type, not(expect("->")));
    alt((
        node(Rule::Die, (expect("die"), class, opt(expression))),
        node(Rule::Die, (expect("die"), opt((expression, opt((comma, expression)))))),
    ))
    .parse(input)
}
