//! The grammar of SPVM. It takes what the compiler of SPVM 0.990195 takes.
//!
//! | File | Rules |
//! |---|---|
//! | `class.rs` | A class and its fields, methods and other members |
//! | `statement.rs` | Statements and blocks |
//! | `expression.rs` | Operators and their precedence |
//! | `operand.rs` | Literals, variables, calls, `new`, and what stands in brackets |
//! | `types.rs` | Types |
//! | `recovery.rs` | Going on after an error |
//!
//! Two habits hold throughout. There is hardly any `cut`, since `furthest` finds the right
//! error by itself. And no two alternatives read the same nested text, which keeps the time linear.

mod class;
mod expression;
mod operand;
mod recovery;
mod statement;
mod tree;
mod types;

use nom::branch::alt;
use nom::combinator::{eof, fail, not, opt};
use nom::error::context;
use nom::multi::many0;
use nom::sequence::preceded;
use nom::{Finish, IResult, Parser};
use tokenom::spvm::{Kind, Operator, Spvm, Token};
use tokenom::{SyntaxError, expect, expect_any};

use self::recovery::{drop_cascade, recovering};
use self::tree::{Children, Rule, Tree};

type Input<'a> = tokenom::spvm::TokenSlice<'a>;
type Error = SyntaxError<Spvm>;
type Parsed<'a, T = Tree<'a>> = IResult<Input<'a>, T, Error>;

/// How deep blocks and expressions may nest.
const MAX_DEPTH: u32 = 256;

/// A stack with room for that. One level takes up to 80 kB in a debug build.
pub const STACK_BYTES: usize = MAX_DEPTH as usize * 256 * 1024;

/// The syntax tree of a file, or else its errors, in source order.
pub fn parse<'a>(tokens: &'a [Token<'a>]) -> Result<Tree<'a>, Vec<Error>> {
    let (rest, tree) = file(Input::new(tokens)).finish().map_err(|error| vec![error])?;
    let mut errors = Vec::new();
    tree.collect_errors(&mut errors);
    errors.extend(eof(rest).finish().err());
    drop_cascade(&mut errors, tokens);
    if errors.is_empty() { Ok(tree) } else { Err(errors) }
}

/// file = class | statement*
pub fn file(input: Input<'_>) -> Parsed<'_> {
    match input.peek() {
        Some(token) if token.is("class") => recovering(class::class).map(Tree::from).parse(input),
        _ => node(Rule::Script, many0(recovering(statement::statement))).parse(input),
    }
}

/// braced = "{" item* "}"
fn braced<'a>(item: fn(Input<'a>) -> Parsed<'a>, input: Input<'a>) -> Parsed<'a> {
    let (input, open) = expect("{")(input)?;
    let (rest, items) = items_after(open, item).parse(input)?;
    Ok((rest, Tree::node(Rule::Block, (open, items))))
}

/// The items after the brace `open`, and its `}`. A broken item leaves its error in the tree.
fn items_after<'a>(
    open: Token<'a>,
    item: fn(Input<'a>) -> Parsed<'a>,
) -> impl Parser<Input<'a>, Output: Children<'a>, Error = Error> {
    // An error at the start of an item offers the `}` too, which may be what is missing.
    let step = move || recovering(alt((item, closer(open).map(Tree::Token))));
    let has_item = not(alt((eof.map(drop), expect("}").map(drop))));
    // At the end of input there is nothing to skip. That error joins the tree too, so that the
    // errors of the items are not lost.
    let unclosed =
        move |input| Ok(step().parse(input).finish().unwrap_or_else(|it| (input, Err(it))));
    let last = alt((expect("}").map(|close| Ok(close.into())), unclosed));
    (many0(preceded(has_item, step())), last)
}

/// `inside`, between the bracket `opening` and its closer.
fn bracketed<'a, T>(
    opening: &'static str,
    mut inside: impl Parser<Input<'a>, Output = T, Error = Error>,
) -> impl Parser<Input<'a>, Output = (Token<'a>, T, Token<'a>), Error = Error> {
    move |input| {
        let (input, open) = expect(opening)(input)?;
        let (input, inside) = inside.parse(input)?;
        let (rest, close) = closer(open).parse(input)?;
        Ok((rest, (open, inside, close)))
    }
}

/// The bracket that closes `open`. If it is missing, the error also points at `open`.
fn closer<'a>(open: Token<'a>) -> impl Parser<Input<'a>, Output = Token<'a>, Error = Error> {
    move |input| {
        let close = match open.kind() {
            Kind::Operator(Operator::OpenParen) => expect(")")(input),
            Kind::Operator(Operator::OpenBracket) => expect("]")(input),
            _ => expect("}")(input),
        };
        close.map_err(|miss| miss.map(|error| error.with_related(open.range(), "opened here")))
    }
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
