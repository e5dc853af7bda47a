//! Operators and brackets, which between them take nearly all of Unicode's Pattern_Syntax.

use nom::Parser;
use nom::branch::alt;
use nom::bytes::complete::tag;
use nom::character::complete::one_of;
use nom::combinator::{not, recognize};
use nom::multi::many1_count;
use nom::sequence::terminated;

use crate::Span;
use crate::form::run;
use crate::hikolang::{Bracket, Parsed};

/// The longest operator. It does not know that `-1` is a number: try that first.
///
/// ```text
/// operator = "," | (symbol+ | "/" (?! [/*]))+
/// symbol   = (?! bracket | ["';,/]) Pattern_Syntax
/// ```
///
/// ```
/// # use tokenom::{Span, hikolang};
/// assert_eq!(hikolang::operator(Span::new("≤=>(x)")).unwrap().1, "≤=>");
/// ```
pub fn operator<X: Clone>(input: Span<'_, X>) -> Parsed<'_, &str, X> {
    let slash = terminated(tag("/"), not(one_of("/*"))).map(Span::into_fragment);
    let symbols = recognize(many1_count(alt((run(is_symbol), slash))));
    alt((tag(","), symbols)).map(Span::into_fragment).parse(input)
}

/// One bracket, whether or not it has a partner.
///
/// ```text
/// bracket = "(" | ")" | "[" | "]" | "{" | "}"
/// ```
///
/// ```
/// # use tokenom::{Span, hikolang::{self, Bracket}};
/// assert_eq!(hikolang::bracket(Span::new("})")).unwrap().1, Bracket::CloseBrace);
/// ```
pub fn bracket<X: Clone>(input: Span<'_, X>) -> Parsed<'_, Bracket, X> {
    Bracket::lexicon().longest().parse(input)
}

/// Pattern_Syntax but brackets, quotes, `;`, `,` and `/`. Unicode has promised never to change it.
fn is_symbol(character: char) -> bool {
    matches!(character, '!' | '#'..='&' | '*' | '+' | '-' | '.' | ':' | '<'..='@' | '\\' | '^' | '`' | '|' | '~')
        || matches!(
            u32::from(character),
            0xA1..=0xA7 | 0xA9 | 0xAB..=0xAC | 0xAE | 0xB0..=0xB1 | 0xB6 | 0xBB | 0xBF | 0xD7 | 0xF7
                | 0x2010..=0x2027 | 0x2030..=0x203E | 0x2041..=0x2053 | 0x2055..=0x205E
                | 0x2190..=0x245F | 0x2500..=0x2775 | 0x2794..=0x2BFF | 0x2E00..=0x2E7F
                | 0x3001..=0x3003 | 0x3008..=0x3020 | 0x3030 | 0xFD3E..=0xFD3F | 0xFE45..=0xFE46
        )
}
