//! The grammar of SPVM. It takes what the compiler of SPVM 0.990195 takes.
//!
//! | File | Rules |
//! |---|---|
//! | `class.rs` | A class and its fields, methods and other members |
//! | `statement.rs` | Statements and blocks |
//! | `expression.rs` | Operators and their precedence |
//! | `operand.rs` | Literals, variables, calls, `new`, and what stands in brackets |
//! | `types.rs` | Types |
//!
//! Two habits hold throughout. There is hardly any `cut`, since `parse_all` finds the furthest
//! error by itself. And no two alternatives read the same nested text, which keeps the time linear.

mod class;
mod expression;
mod operand;
mod statement;
mod tree;
mod types;

use nom::branch::alt;
use nom::combinator::{fail, not, opt};
use nom::error::context;
use nom::multi::many0;
use nom::{IResult, Parser};
use tokenom::spvm::{Kind, Spvm, Token};
use tokenom::{SyntaxError, expect, expect_any};

use self::tree::{Children, Rule, Tree};

type Input<'a> = tokenom::spvm::TokenSlice<'a>;
type Error = SyntaxError<Spvm>;
type Parsed<'a, T = Tree<'a>> = IResult<Input<'a>, T, Error>;

/// How deep blocks and expressions may nest.
const MAX_DEPTH: u32 = 256;

/// A stack with room for that. One level takes up to 80 kB in a debug build.
pub const STACK_BYTES: usize = MAX_DEPTH as usize * 256 * 1024;

/// file = class | statement*
pub fn file(input: Input<'_>) -> Parsed<'_> {
    alt((class::class, node(Rule::Script, many0(statement::statement)))).parse(input)
}

/// Makes a node of all that `parser` returns.
fn node<'a>(
    rule: Rule,
    parser: impl Parser<Input<'a>, Output: Children<'a>, Error = Error>,
) -> impl Parser<Input<'a>, Output = Tree<'a>, Error = Error> {
    parser.map(move |children| Tree::node(rule, children))
}

/// list = (item (comma item)* comma?)?
fn list<'a>(
    item: fn(Input<'a>) -> Parsed<'a>,
) -> impl Parser<Input<'a>, Output: Children<'a>, Error = Error> {
    opt((item, many0((comma, item)), opt(comma)))
}

/// `opt`, for a part that must be whole once its `opening` stands there. With plain `opt`, another
/// rule could take that token, or read the broken part a second time.
fn if_next<'a, T>(
    opening: &'static str,
    part: impl Parser<Input<'a>, Output = T, Error = Error>,
) -> impl Parser<Input<'a>, Output = Option<T>, Error = Error> {
    alt((not(expect(opening)).map(|()| None), part.map(Some)))
}

/// `parser`, if the next token passes `test`. This spares a long `alt` the tokens that cannot start
/// it, which is most of them.
fn when_next<'a, T>(
    test: impl Fn(Token<'a>) -> bool,
    mut parser: impl Parser<Input<'a>, Output = T, Error = Error>,
) -> impl Parser<Input<'a>, Output = T, Error = Error> {
    move |input: Input<'a>| match input.peek() {
        Some(token) if !test(token) => fail().parse(input),
        _ => parser.parse(input),
    }
}

/// comma = "," | "=>"
fn comma(input: Input<'_>) -> Parsed<'_, Token<'_>> {
    let is_fat = input.peek().is_some_and(|token| token.is("=>"));
    // An error need not offer both.
    expect(if is_fat { "=>" } else { "," })(input)
}

fn semicolon(input: Input<'_>) -> Parsed<'_> {
    expect(";").map(Tree::Token).parse(input)
}

fn name(input: Input<'_>) -> Parsed<'_, Token<'_>> {
    expect(Kind::Name)(input)
}

/// Any variable but `$@`, which can be neither declared nor dereferenced.
fn variable(input: Input<'_>) -> Parsed<'_, Token<'_>> {
    match expect(Kind::Variable)(input)? {
        (_, token) if token.is("$@") || token.is("${@}") => {
            Err(nom::Err::Error(Error::at(token, "the exception variable cannot stand here")))
        }
        named => Ok(named),
    }
}

/// constant = number | character | string | "__FILE__" | "__LINE__"
fn constant(input: Input<'_>) -> Parsed<'_, Token<'_>> {
    use Kind::{Character, Double, Float, Int, Long, String};
    let literal = expect_any(&[Int, String, Long, Float, Double, Character]);
    context("a constant", alt((literal, expect_any(&["__FILE__", "__LINE__"])))).parse(input)
}
