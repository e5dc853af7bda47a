//! A language in which indentation opens and closes blocks. It has a cause of its own, with a fix.
//!
//! `cargo run --example outline < FILE`

use nom::character::complete::{alpha1, multispace1};
use nom::{Parser, branch::alt, combinator::value};
use tokenom::{
    Catalogued, CommonCause, Edit, Entry, Findings, Language, Lexeme, Lexer, Span, form,
};

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
struct Outline;

#[derive(Clone, Debug, Default, PartialEq, Eq, Hash)]
struct Blocks {
    /// The indentation of each open block, and of the current line.
    open: Vec<usize>,
    width: usize,
}

#[derive(Clone, Debug, PartialEq, Eq, Hash, thiserror::Error)]
enum Cause {
    #[error(transparent)]
    Common(#[from] CommonCause),
    #[error("no open block has this indentation")]
    Misaligned,
}

impl Catalogued for Cause {
    fn entry(&self) -> Entry {
        match self {
            Self::Common(cause) => cause.entry(),
            Self::Misaligned => Entry::error("misaligned").hint("line it up with an earlier line"),
        }
    }
}

impl Language for Outline {
    type Kind = &'static str;
    type Cause = Cause;
    type Context = ();
    type State = Blocks;
    const ERROR: &str = "error";

    fn token(input: Span<'_>) -> form::Parsed<'_, Self, Self::Kind> {
        alt((value("name", alpha1), value("space", multispace1))).parse(input)
    }

    fn is_trivia(kind: Self::Kind) -> bool {
        kind == "space"
    }

    fn review<'a>(blocks: &mut Blocks, lexeme: &Lexeme<'a, Self>, found: &mut Findings<'a, Self>) {
        // One run of space takes in all blank lines. Its last line is the indentation.
        let token = lexeme.token();
        let starts_line = token.range().start == 0 || token.text().contains('\n');
        if token.kind() != "space" || !starts_line || lexeme.rest().is_empty() {
            return;
        }
        blocks.width = token.text().rsplit('\n').next().map_or(0, str::len);
        let outer = blocks.open.iter().rfind(|&&open| open <= blocks.width).map_or(0, |&open| open);
        if outer < blocks.width && blocks.open.last() > Some(&blocks.width) {
            let excess = token.range().end - (blocks.width - outer)..token.range().end;
            found.add([lexeme.report(Cause::Misaligned).with_fix([Edit::delete(excess)])]);
            blocks.width = outer;
        }
    }

    fn insertion(blocks: &mut Blocks, input: &Span<'_>) -> Option<Self::Kind> {
        let width = if input.is_empty() { 0 } else { blocks.width };
        match blocks.open.last().map_or(0, |&open| open) {
            open if open > width => blocks.open.pop().map(|_| "DEDENT"),
            open if open < width => {
                blocks.open.push(width);
                Some("INDENT")
            }
            _ => None,
        }
    }
}

fn main() -> Result<(), Box<dyn std::error::Error>> {
    let source = std::io::read_to_string(std::io::stdin())?;
    for token in Lexer::<Outline>::new(&source).tokenize()? {
        println!("{} {token}", token.kind());
    }
    Ok(())
}

#[test]
fn blocks_open_and_close_by_their_indentation() {
    let kinds = |source| Vec::from_iter(Lexer::<Outline>::new(source).tokens().map(|it| it.kind()));
    assert_eq!(
        kinds("a\n  b\n    c\nd").join(" "),
        "name INDENT name INDENT name DEDENT DEDENT name"
    );
    assert_eq!(kinds("  a\n  b\n").join(" "), "INDENT name name DEDENT");
    assert_eq!(kinds("a\r\n  b\r\n \r\n\r\n  c\r\n").join(" "), "name INDENT name name DEDENT");

    let error = Lexer::<Outline>::new("a\n    b\n  c").tokenize().unwrap_err();
    assert_eq!((error.code(), error.fix()[0].range()), ("misaligned", 8..10));
}
