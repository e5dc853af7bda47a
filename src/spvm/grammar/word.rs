//! What a word is in its place: a key, a keyword or a name.

use nom::Parser;
use nom::combinator::{not, opt, peek, value};
use nom::sequence::preceded;

use super::keyword::end_of_code;
use super::name::{fat_comma, key, name_text, well_formed};
use crate::form::judge;
use crate::spvm::context::Awaited;
use crate::spvm::{Context, Input, Keyword, Kind, Parsed};

/// Reads a word once. Its neighbours then decide what it is: `length => 1`, `length $s`,
/// `$list->length`.
///
/// ```text
/// word       = fat_comma_key | other_word
/// other_word = (?= letter | "_") ~ name_text   ; which is reserved | base_class | well_formed
/// ```
pub(super) fn word(input: Input<'_>) -> Parsed<'_, Kind, Context> {
    let context = input.extra;
    let extent = (name_text(), opt(peek(fat_comma())));
    judge(extent, |(text, fat_comma)| match reserved(text, context) {
        _ if fat_comma.is_some() => key(text).and(Ok(Kind::Key)),
        Some(keyword) => Ok(Kind::Keyword(keyword)),
        None if is_base_class(text, context) => Ok(Kind::Name),
        None => well_formed(text).and(Ok(Kind::Name)),
    })
    .parse_complete(input)
}

/// A name is awaited after `->`, `->{`, `has`, `method` and the `&` of the current class.
///
/// ```text
/// reserved = KEYWORD   ; unless a name is awaited
/// ```
fn reserved(text: &str, context: Context) -> Option<Keyword> {
    Keyword::from_spelling(text)
        .filter(|it| it.since() <= context.edition() && context.awaited() == Awaited::Anything)
}

/// `$self->Base::()` calls the method whose name is empty.
///
/// ```text
/// base_class = well_formed "::"   ; after "->"
/// ```
fn is_base_class(text: &str, context: Context) -> bool {
    text.strip_suffix("::").is_some_and(|class| well_formed(class).is_ok())
        && context.awaited() == Awaited::Member
}

/// `__END__` where it is a keyword. Only then may it be tried, since it reads all the rest.
///
/// ```text
/// final_word = (?! name_text fat_comma) end_of_code   ; unless a name is awaited
/// ```
pub(super) fn final_word(input: Input<'_>) -> Parsed<'_, Kind, Context> {
    let no_key = not((name_text(), fat_comma()));
    preceded(no_key, value(Kind::EndOfCode, end_of_code)).parse_complete(input)
}
