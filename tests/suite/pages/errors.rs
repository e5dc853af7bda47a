use nom::{IResult, Input, Parser, branch::alt, combinator::peek, multi::many0, sequence::preceded};
use tokenom::spvm::{Kind, Lexer, Spvm, TokenSlice};
use tokenom::{Severity, SyntaxError, expect, nested, parse_all, recover};

type Parsed<'a, T = Vec<SyntaxError<Spvm>>> = IResult<TokenSlice<'a>, T, SyntaxError<Spvm>>;

fn errors(source: &str) -> Vec<SyntaxError<Spvm>> {
    let tokens = Vec::from_iter(Lexer::new(source).tokens());
    let lexical = Lexer::new(source).diagnostics().filter(|it| it.severity() == Severity::Error);
    let surplus = expect("}").map(|brace| vec![SyntaxError::at(brace, "this `}` closes no block")]);
    let all = many0(alt((statement, surplus))).map(|errors| errors.concat());
    let mut errors = parse_all(&tokens, all).unwrap_or_else(|error| vec![error]);
    errors.dedup_by_key(|error| error.range()); // Each open block blames the end of input.
    errors.retain(|error| error.found() != Some(Kind::Error)); // The lexer says what is wrong there.
    errors.extend(lexical.map(SyntaxError::from));
    errors.sort_by_key(|error| error.range().start);
    errors
}

/// statement = int ("+" int)* ";" | "{" statement* "}"
fn statement(input: TokenSlice<'_>) -> Parsed<'_> {
    let sum = (expect(Kind::Int), many0((expect("+"), expect(Kind::Int))), expect(";"));
    let either = alt((sum.map(|_| vec![]), preceded(peek(expect("{")), nested(64, block))));
    recover(either, skip).map(|result| result.unwrap_or_else(|error| vec![error])).parse(input)
}

fn block(input: TokenSlice<'_>) -> Parsed<'_> {
    let (rest, inside) = preceded(expect("{"), many0(statement)).parse(input)?;
    match expect("}")(rest) {
        Err(nom::Err::Error(unclosed)) => Ok((rest, [inside.concat(), vec![unclosed]].concat())),
        closed => closed.map(|(rest, _)| (rest, inside.concat())),
    }
}

/// Goes past a `;` or a whole block, but not past the `}` of the block around.
fn skip(input: TokenSlice<'_>) -> Parsed<'_, TokenSlice<'_>> {
    let mut depth = 0;
    let end = input.iter_indices().find_map(|(at, token)| {
        depth += i32::from(token.is("{")) - i32::from(token.is("}"));
        (depth <= 0 && (token.is(";") || token.is("}"))).then_some(at + usize::from(depth == 0))
    });
    Ok(input.take_split(end.unwrap_or(input.input_len())))
}
