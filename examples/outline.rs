//! Parses SPVM's tokens into an outline: the class, its imports, fields and method signatures.
//!
//! `cargo run --example outline -- examples/inventory.spvm`

use std::error::Error;
use std::fmt;
use std::process::ExitCode;

use nom::branch::alt;
use nom::bytes::complete::{take_till, take_till1};
use nom::combinator::{cut, eof, opt, recognize, value};
use nom::error::context;
use nom::multi::{many_till, many0, many0_count, separated_list0, separated_list1};
use nom::sequence::{delimited, preceded, terminated};
use nom::{Finish, IResult, Parser};
use tokenom::spvm::{Keyword, Kind, Lexer, Operator, Spvm, Token, TokenSlice};
use tokenom::{Expected, SyntaxError, View, expect, expect_any};

type Parsed<'a, T> = IResult<TokenSlice<'a>, T, SyntaxError<Spvm>>;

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
        attributes: TokenSlice<'a>,
        name: Option<Token<'a>>,
        result: TokenSlice<'a>,
        parameters: Vec<Typed<'a>>,
    },
    /// Not part of an outline: a version, an enum, a class variable and so on.
    Other,
}

#[derive(Clone)]
struct Typed<'a> {
    name: Token<'a>,
    r#type: TokenSlice<'a>,
}

/// ```text
/// class = "class" name? ("extends" name)? (":" attributes)? ("{" member* "}" | ";")
/// ```
fn class(input: TokenSlice<'_>) -> Parsed<'_, Class<'_>> {
    let name = preceded(expect(Keyword::Class), opt(expect(Kind::Name)));
    let parent = opt(preceded(expect(Keyword::Extends), cut(expect(Kind::Name))));
    let attributes = opt((expect(":"), attributes));
    let body = preceded(expect("{"), many_till(member, expect("}"))).map(|(members, _)| members);
    let members = context("`{` or `;`", alt((body, value(Vec::new(), expect(";")))));
    terminated((name, parent, attributes, members), eof)
        .map(|(name, parent, _, members)| Class { name, parent, members })
        .parse(input)
}

fn member(input: TokenSlice<'_>) -> Parsed<'_, Member<'_>> {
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
fn method(input: TokenSlice<'_>) -> Parsed<'_, Member<'_>> {
    let ends_parameter =
        |token: Token<'_>| token.is(Operator::Comma) || token.is(Operator::CloseParen);
    let default = (expect("="), cut(take_till1(ends_parameter)));
    let parameter = terminated(typed(Kind::Variable), opt(default));
    let parameters = terminated(separated_list0(expect(","), parameter), opt(expect(",")));
    let signature = (
        opt(expect(Kind::Name)),
        preceded(expect(":"), r#type),
        delimited(expect("("), parameters, expect(")")),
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

/// ```text
/// typed = name ":" attributes type
/// ```
fn typed<'a>(
    name: Kind,
) -> impl Parser<TokenSlice<'a>, Output = Typed<'a>, Error = SyntaxError<Spvm>> {
    (expect(name), cut(preceded((expect(":"), attributes), r#type)))
        .map(|(name, r#type)| Typed { name, r#type })
}

/// ```text
/// type   = simple (("|" | "of") simple)*
/// simple = "mutable"? (name | basic_type) ("[" "]" | "*" | "." "." ".")*
/// ```
fn r#type(input: TokenSlice<'_>) -> Parsed<'_, TokenSlice<'_>> {
    const BASIC: &[&str] =
        &["void", "byte", "short", "int", "long", "float", "double", "string", "object", "element"];
    let name = context("a type", alt((expect(Kind::Name), expect_any(BASIC))));
    let suffix =
        alt((recognize((expect("["), cut(expect("]")))), recognize(expect_any(&["*", "."]))));
    let simple = (opt(expect(Keyword::Mutable)), name, many0_count(suffix));
    recognize(separated_list1(expect_any(&["|", "of"]), simple)).parse(input)
}

fn attributes(input: TokenSlice<'_>) -> Parsed<'_, TokenSlice<'_>> {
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
    recognize(many0(expect_any(ATTRIBUTES))).parse(input)
}

/// Skips balanced braces. It counts them, so that deep nesting cannot overflow the stack.
fn block(input: TokenSlice<'_>) -> Parsed<'_, ()> {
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
                attributes.as_slice().iter().try_for_each(|word| write!(f, "{word} "))?;
                let parameters: Vec<_> = parameters.iter().map(Typed::to_string).collect();
                let name = name.map_or("", |name| name.text());
                write!(f, "method {name} : {} ({})", spelled(*result), parameters.join(", "))
            }
            Member::Other => Ok(()),
        })
    }
}

impl fmt::Display for Typed<'_> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "{} : {}", self.name, spelled(self.r#type))
    }
}

fn spelled(r#type: TokenSlice<'_>) -> String {
    let spell = |token: &Token<'_>| match token.kind() {
        Kind::Keyword(Keyword::Mutable) => format!("{token} "),
        Kind::Keyword(Keyword::Of) => format!(" {token} "),
        _ => token.to_string(),
    };
    r#type.as_slice().iter().map(spell).collect()
}

fn outline(source: &str) -> Result<String, Box<dyn Error>> {
    let tokens = Lexer::new(source).view(View::Expanded).tokenize()?;
    let (_, class) = class(TokenSlice::new(&tokens)).finish()?;
    Ok(class.to_string())
}

fn main() -> ExitCode {
    let mut status = ExitCode::SUCCESS;
    for path in std::env::args().skip(1) {
        match std::fs::read_to_string(&path).map_err(Box::from).and_then(|text| outline(&text)) {
            Ok(outline) => println!("{outline}"),
            Err(error) => {
                eprintln!("{path}: {error}");
                status = ExitCode::FAILURE;
            }
        }
    }
    status
}

#[cfg(test)]
mod tests {
    use pretty_assertions::assert_eq;

    use super::outline;

    #[test]
    fn outlines_the_sample() {
        let expected = "\
class Shop::Inventory extends Shop::Base
  use Fn
  use Shop::Item
  has items : Shop::Item[]
  has length : int
  has discount : double
  static method new : Shop::Inventory ($capacity : int, $options : object[])
  method add : void ($name : string, $cents : long)
  method total : long ()
  private static method usage : string ()
  native static method checksum : int ($bytes : byte[], $seed : int*)";
        assert_eq!(outline(include_str!("inventory.spvm")).unwrap(), expected);
    }

    #[test]
    fn reads_accessors_and_a_class_without_a_body() {
        let source = "class { has n : virtual int get { 1; } set { {} }; }";
        assert_eq!(outline(source).unwrap(), "class (anonymous)\n  has n : int");
        assert_eq!(outline("class A extends B;").unwrap(), "class A extends B");
    }

    #[test]
    fn errors_point_into_the_source() {
        for (source, message) in [
            ("", "line 1, byte 0: expected `class`, found the end of input"),
            ("class A {\n  has x : 3;\n}", "line 2, byte 20: expected a type, found int"),
            ("class A { my }", "line 1, byte 10: expected a member of the class, found `my`"),
            ("class A { INIT {\n{}\n", "line 2, byte 19: expected `}`, found the end of input"),
            ("class A { 0x }", "line 1, byte 10: this hexadecimal number has no digits"),
        ] {
            assert_eq!(outline(source).unwrap_err().to_string(), message);
        }
    }
}
