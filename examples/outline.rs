//! Parses SPVM's tokens into an outline: the class, its imports, fields and method signatures.
//!
//! `cargo run --example outline -- examples/Shop/Inventory.spvm`

use std::collections::HashSet;
use std::fmt;
use std::process::ExitCode;

use nom::branch::alt;
use nom::bytes::complete::{take_till, take_till1};
use nom::combinator::{cut, eof, opt, peek, recognize, value};
use nom::error::context;
use nom::multi::{many_till, many0, many0_count, separated_list1};
use nom::sequence::{preceded, terminated};
use nom::{Finish, IResult, Parser};
use tokenom::render::Source;
use tokenom::spvm::{Keyword, Kind, Lexer, Operator, Spvm, Token, Tokens};
use tokenom::{Expected, SyntaxError, View, expect, expect_any};

type Parsed<'t, 's, T> = IResult<Tokens<'t, 's>, T, SyntaxError<Spvm>>;

/// It borrows from the source alone, and so outlives the list of tokens.
struct Class<'a> {
    name: Option<Token<'a>>,
    parent: Option<Token<'a>>,
    members: Vec<Member<'a>>,
}

#[derive(Clone)]
enum Member<'a> {
    Use(Token<'a>),
    Field(Typed<'a>),
    Method {
        attributes: Vec<Token<'a>>,
        name: Option<Token<'a>>,
        result: Vec<Token<'a>>,
        parameters: Vec<Typed<'a>>,
    },
    /// Not part of an outline: a version, an enum, a class variable and so on.
    Other,
}

#[derive(Clone)]
struct Typed<'a> {
    name: Token<'a>,
    r#type: Vec<Token<'a>>,
}

/// ```text
/// class = "class" name? ("extends" name)? (":" attributes)? ("{" member* "}" | ";")
/// ```
fn class<'t, 's>(input: Tokens<'t, 's>) -> Parsed<'t, 's, Class<'s>> {
    let name = preceded(expect(Keyword::Class), opt(expect(Kind::Name)));
    let parent = opt(preceded(expect(Keyword::Extends), cut(expect(Kind::Name))));
    let attributes = opt((expect(":"), attributes));
    let body = preceded(expect("{"), many_till(member, expect("}"))).map(|(members, _)| members);
    let members = alt((body, value(Vec::new(), expect(";"))));
    terminated((name, parent, attributes, members), eof)
        .map(|(name, parent, _, members)| Class { name, parent, members })
        .parse(input)
}

fn member<'t, 's>(input: Tokens<'t, 's>) -> Parsed<'t, 's, Member<'s>> {
    let rest_of_statement = || (take_till(|token: Token<'_>| token.is(";")), expect(";"));
    let import = terminated(expect(Kind::Name), rest_of_statement());
    let accessors = many0_count((expect_any(&[Keyword::Get, Keyword::Set]), cut(block)));
    let field = terminated(typed(Kind::Name), (accessors, expect(";")));
    let statement = expect_any(&["alias", "allow", "interface", "our", "version", "version_from"]);
    let block_start = (attributes, expect_any(&["enum", "INIT", "END"]));
    let members = alt((
        preceded(expect(Keyword::Use), cut(import)).map(Member::Use),
        preceded(expect(Keyword::Has), cut(field)).map(Member::Field),
        value(Member::Other, (statement, cut(rest_of_statement()))),
        value(Member::Other, (block_start, cut(block))),
        method,
    ));
    context("a member of the class", members).parse(input)
}

/// ```text
/// method    = attributes "method" name? ":" type "(" (parameter ","?)* ")" (block | ";")
/// parameter = variable ":" type ("=" default)?
/// ```
fn method<'t, 's>(input: Tokens<'t, 's>) -> Parsed<'t, 's, Member<'s>> {
    let signature = (
        opt(expect(Kind::Name)),
        preceded(expect(":"), r#type),
        preceded(expect("("), parameters),
        context("a body or `;`", alt((block, value((), expect(Operator::Semicolon))))),
    );
    (attributes, preceded(expect(Keyword::Method), cut(signature)))
        .map(|(attributes, (name, result, parameters, ()))| Member::Method {
            attributes,
            name,
            result,
            parameters,
        })
        .parse(input)
}

/// The parameters and the closing parenthesis.
fn parameters<'t, 's>(mut input: Tokens<'t, 's>) -> Parsed<'t, 's, Vec<Typed<'s>>> {
    let is_end = |token: Token<'_>| token.is(Operator::Comma) || token.is(Operator::CloseParen);
    let mut parameter =
        terminated(typed(Kind::Variable), opt((expect("="), cut(take_till1(is_end)))));
    let (mut list, mut names) = (Vec::new(), HashSet::new());
    while !input.peek().is_some_and(|token| token.is(")")) {
        let end = alt((expect(","), peek(expect(")"))));
        let (rest, next) = terminated(|input| parameter.parse(input), end).parse(input)?;
        if !names.insert(next.name.text()) {
            let twice = format!("`{}` is declared twice", next.name);
            return Err(nom::Err::Failure(SyntaxError::at(next.name, twice)));
        }
        list.push(next);
        input = rest;
    }
    Ok((expect(")")(input)?.0, list))
}

/// ```text
/// typed = name ":" attributes type
/// ```
fn typed<'t, 's: 't>(
    name: Kind,
) -> impl Parser<Tokens<'t, 's>, Output = Typed<'s>, Error = SyntaxError<Spvm>> {
    (expect(name), cut(preceded((expect(":"), attributes), r#type)))
        .map(|(name, r#type)| Typed { name, r#type })
}

/// ```text
/// type   = simple (("|" | "of") simple)*
/// simple = "mutable"? (name | basic_type) ("[" "]" | "*" | "." "." ".")*
/// ```
fn r#type<'t, 's>(input: Tokens<'t, 's>) -> Parsed<'t, 's, Vec<Token<'s>>> {
    const BASIC: &[&str] =
        &["void", "byte", "short", "int", "long", "float", "double", "string", "object", "element"];
    let name = context("a type", alt((expect(Kind::Name), expect_any(BASIC))));
    let suffix =
        alt((recognize((expect("["), cut(expect("]")))), recognize(expect_any(&["*", "."]))));
    let simple = (opt(expect(Keyword::Mutable)), name, many0_count(suffix));
    recognize(separated_list1(expect_any(&["|", "of"]), simple))
        .map(|words: Tokens<'t, 's>| words.as_slice().to_vec())
        .parse(input)
}

fn attributes<'t, 's>(input: Tokens<'t, 's>) -> Parsed<'t, 's, Vec<Token<'s>>> {
    const ATTRIBUTES: &[&str] = &[
        "public",
        "protected",
        "private",
        "static",
        "native",
        "precompile",
        "required",
        "virtual",
        "ro",
        "wo",
        "rw",
        "get",
        "set",
        "cache",
        "pointer",
        "mulnum_t",
        "interface_t",
    ];
    many0(expect_any(ATTRIBUTES)).parse(input)
}

/// Skips balanced braces. It counts them, so that deep nesting cannot overflow the stack.
fn block<'t, 's>(input: Tokens<'t, 's>) -> Parsed<'t, 's, ()> {
    let (mut rest, _) = expect(Operator::OpenBrace)(input)?;
    let mut depth = 1;
    while depth > 0 {
        let step =
            alt((value(1, expect("{")), value(-1, expect("}")), value(0, expect(Expected::Any))));
        let (after, change) = cut(context("`}`", step)).parse(rest)?;
        (rest, depth) = (after, depth + change);
    }
    Ok((rest, ()))
}

impl fmt::Display for Class<'_> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "class {}", self.name.map_or("(anonymous)", |name| name.text()))?;
        self.parent.map_or(Ok(()), |parent| write!(f, " extends {parent}"))?;
        self.members.iter().try_for_each(|member| match member {
            Member::Use(name) => write!(f, "\n  use {name}"),
            Member::Field(field) => write!(f, "\n  has {field}"),
            Member::Method { attributes, name, result, parameters } => {
                f.write_str("\n  ")?;
                attributes.iter().try_for_each(|word| write!(f, "{word} "))?;
                let parameters: Vec<_> = parameters.iter().map(Typed::to_string).collect();
                let name = name.map_or("", |name| name.text());
                write!(f, "method {name} : {} ({})", spelled(result), parameters.join(", "))
            }
            Member::Other => Ok(()),
        })
    }
}

impl fmt::Display for Typed<'_> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "{} : {}", self.name, spelled(&self.r#type))
    }
}

fn spelled(r#type: &[Token<'_>]) -> String {
    let spell = |token: &Token<'_>| match token.kind() {
        Kind::Keyword(Keyword::Mutable) => format!("{token} "),
        Kind::Keyword(Keyword::Of) => format!(" {token} "),
        _ => token.to_string(),
    };
    r#type.iter().map(spell).collect()
}

/// The class, or the error with its source line.
fn outline<'s>(path: &str, text: &'s str) -> Result<Class<'s>, String> {
    let source = Source::new(path, text);
    let tokens = Lexer::new(text).view(View::Expanded).tokenize();
    let tokens = tokens.map_err(|error| error.render(&source).to_string())?;
    let parsed = class(Tokens::new(&tokens)).finish();
    parsed.map(|(_, class)| class).map_err(|error| error.render(&source).to_string())
}

fn main() -> ExitCode {
    let mut status = ExitCode::SUCCESS;
    for path in std::env::args().skip(1) {
        let text = std::fs::read_to_string(&path).map_err(|error| format!("{path}: {error}"));
        match text.and_then(|text| Ok(outline(&path, &text)?.to_string())) {
            Ok(outline) => println!("{outline}"),
            Err(error) => {
                eprintln!("{error}");
                status = ExitCode::FAILURE;
            }
        }
    }
    status
}

#[cfg(test)]
#[path = "../tests/examples/outline.rs"]
mod tests;
