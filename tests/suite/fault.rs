//! `Fault` as the one error of a parser over `Span`.

use nom::branch::alt;
use nom::bytes::complete::tag;
use nom::character::complete::{alpha1, char, digit1, line_ending, multispace0, not_line_ending};
use nom::error::{ParseError, context};
use nom::sequence::preceded;
use nom::{Finish, IResult, Parser};
use pretty_assertions::assert_eq;
use tokenom::form::{self, Fault, reuse};
use tokenom::render::Source;
use tokenom::{Span, lift, spvm};

fn fault<'a>(mut parser: impl Parser<Span<'a>, Error = Fault>, text: &'a str) -> Fault {
    parser.parse(Span::new(text)).finish().map(drop).unwrap_err()
}

#[test]
fn labels_read_as_those_of_a_diagnostic() {
    fn list<'a, E>(text: &'a str) -> E
    where
        E: ParseError<Span<'a>> + nom::error::ContextError<Span<'a>>,
    {
        let item = alt((context("a word", alpha1), context("a number", digit1)));
        let mut list =
            (context("a list", (char('['), char(' '))), item, context("the end", line_ending));
        list.parse(Span::new(text)).finish().map(drop).err().unwrap()
    }
    for (text, message) in [
        ("?", "expected a list, found `?`"),
        ("[?", "unexpected character `?` (in a list)"),
        ("[\n", "unexpected end of the line (in a list)"),
        ("[ ", "expected a word or a number, found the end of input"),
        ("[ \n", "expected a word or a number, found the end of the line"),
        ("[ \r\n", "expected a word or a number, found the end of the line"),
        ("[ a\rb", "expected the end, found U+000D"),
    ] {
        assert_eq!(list::<Fault>(text).to_string(), message);
        assert_eq!(list::<spvm::Diagnostic>(text).message().to_string(), message);
    }
}

#[test]
fn map_res_gives_its_message_and_a_label_keeps_it() {
    let line = || not_line_ending.map(Span::into_fragment);
    let messages = [
        fault(line().map_res(|_| Err::<(), _>("no")), "x"),
        fault(context("a key", line().map_res(|it| Err::<(), _>(format!("no {it}")))), "x"),
        fault(line().map_res(str::parse::<u8>), "256"),
        fault(line().map_res(str::parse::<f32>), "x"),
        fault(line().map_res(str::parse::<bool>), "x"),
        fault(line().map_res(str::parse::<std::net::IpAddr>), "x"),
        fault(line().map_res(|it| u8::try_from(it.len() * 256)), "x"),
    ];
    let expected = [
        "no".into(),
        "no x (in a key)".into(),
        "256".parse::<u8>().unwrap_err().to_string(),
        "x".parse::<f32>().unwrap_err().to_string(),
        "x".parse::<bool>().unwrap_err().to_string(),
        "x".parse::<std::net::IpAddr>().unwrap_err().to_string(),
        u8::try_from(256_usize).unwrap_err().to_string(),
    ];
    assert_eq!(messages.map(|it| it.to_string()), expected);
}

#[test]
fn alt_keeps_the_further_fault_in_either_order() {
    let (near, far) = (|| tag("x"), || preceded(tag("a"), tag("x")));
    assert_eq!(fault(alt((near(), far())), "ab").range(), 1..2);
    assert_eq!(fault(alt((far(), near())), "ab").range(), 1..2);
}

#[test]
fn a_fault_has_the_line_of_its_start_and_the_hint_of_its_language() {
    let found = fault(preceded(multispace0, lift(spvm::integer)), "\n\n 08");
    assert_eq!((found.line(), found.hint()), (3, Some("a leading zero makes an integer octal")));
    let two_lines = form::one_fault((multispace0, form::unicode_escape));
    assert_eq!(fault(two_lines, "\n\\u{}").line(), 1);
}

#[test]
fn a_fault_is_rendered_as_an_error_even_if_its_cause_only_warns_a_lexer() {
    let overflow = form::reject::<_, _, _, ()>(tokenom::CommonCause::FloatOverflow, digit1);
    let shown = fault(overflow, "1").render(&Source::new("a", "1")).to_string();
    assert!(shown.starts_with("error[float-overflow]"), "{shown}");
}

#[test]
fn reuse_survives_a_fault_outside_its_input() {
    // The offsets of this span lie beyond the input, or inside one of its characters.
    for other in ["a", "a long text"] {
        let elsewhere = |_| preceded(tag(other), char('!')).parse(Span::new(other));
        let result: IResult<&str, char> = reuse(elsewhere).parse("é");
        assert_eq!(result.finish().unwrap_err().input, "é");
    }
}
