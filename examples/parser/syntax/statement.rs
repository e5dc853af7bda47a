//! Statements and blocks.

use nom::Parser;
use nom::branch::alt;
use nom::combinator::{not, opt};
use nom::error::context;
use nom::multi::many0;
use nom::sequence::terminated;
use tokenom::spvm::{Kind, Token};
use tokenom::{expect, expect_any, nested};

use super::expression::{expression, expression_after};
use super::operand::{declaration, field_of_variable};
use super::types::{any_type, basic_type};
use super::{
    Children, Error, Input, MAX_DEPTH, Parsed, Rule, Tree, comma, if_next, node, semicolon,
    when_next,
};

/// block = "{" statement* "}"
pub fn block(input: Input<'_>) -> Parsed<'_> {
    node(Rule::Block, (expect("{"), nested(MAX_DEPTH, many0(statement)), expect("}"))).parse(input)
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
    let first = nested(MAX_DEPTH, opt(context("a statement", item)));
    let (input, (open, first)) = (expect("{"), first).parse(input)?;
    let (rest, hash) = match first {
        Some(Item::Statement(first)) => {
            let (rest, more) = (nested(MAX_DEPTH, many0(statement)), expect("}")).parse(input)?;
            return Ok((rest, Item::Statement(Tree::node(Rule::Block, (open, first, more)))));
        }
        Some(Item::Expression(first)) => {
            let (rest, more) =
                (many0((comma, expression)), opt(comma), expect("}")).parse(input)?;
            (rest, Tree::node(Rule::Hash, (open, first, more)))
        }
        None => expect("}").map(|close| Tree::node(Rule::Hash, (open, close))).parse(input)?,
    };
    expression_after(hash, rest).map(|(rest, expression)| (rest, Item::Expression(expression)))
}

/// The statements that end with a block.
fn control_flow(input: Input<'_>) -> Parsed<'_> {
    let required = (expect("("), expect("require"), basic_type, expect(")"));
    let clause = |end| (opt(expression), expect(end));
    let clauses = (expect("("), clause(";"), clause(";"), clause(")"));
    let array = (expect("("), expect("@"), expression, expect(")"));
    let cases = (expect("{"), nested(MAX_DEPTH, (many0(case), opt(default))), expect("}"));
    alt((
        if_statement,
        node(Rule::IfRequire, (expect("if"), required, block, opt(else_branch))),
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

/// if_statement = ("if" | "unless") condition block ("elsif" condition block)* else_branch?
pub fn if_statement(input: Input<'_>) -> Parsed<'_> {
    let elsif = node(Rule::Elsif, (expect("elsif"), condition(), block));
    let first = (expect_any(&["if", "unless"]), condition(), block);
    node(Rule::If, (first, many0(elsif), opt(else_branch))).parse(input)
}

fn else_branch(input: Input<'_>) -> Parsed<'_> {
    node(Rule::Else, (expect("else"), block)).parse(input)
}

fn condition<'a>() -> impl Parser<Input<'a>, Output: Children<'a>, Error = Error> {
    (expect("("), expression, expect(")"))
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
    let resize = (expect_any(&["set_length", "set_capacity"]), expect("("), pair(), expect(")"));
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
