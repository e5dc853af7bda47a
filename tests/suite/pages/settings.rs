use nom::character::complete::{char, line_ending, space0};
use nom::combinator::{cut, eof, opt, verify};
use nom::{Finish, IResult, Parser, branch::alt, error::context, multi::many_till};
use tokenom::Span;
use tokenom::form::{self, Fault, Quotes, decode_text, identifier};

#[derive(Debug, Default, PartialEq)]
struct Settings { name: Option<String>, port: Option<u16>, limit: Option<u64>, ratio: Option<f64> }

fn settings(text: &str) -> Result<Settings, Fault> {
    let mut all = Settings::default();
    let name = Quotes::new("\"", "\"").on_one_line().string(escape).map(|it| decode_text(it, escape));
    let any_setting = alt((
        setting("name", &mut all.name, context("a double-quoted string", name.map(String::from))),
        setting("port", &mut all.port, context("a port", form::decimal_integer("_"))),
        setting("limit", &mut all.limit, size),
        setting("ratio", &mut all.ratio, context("a number", form::float("_"))),
        context("a key", identifier)
            .map_res(|key| Err(format!("`{key}` is no key; try name, port, limit or ratio"))),
    ));
    let end = || (opt((char('#'), form::rest_of_line)), alt((line_ending, eof))).map(drop);
    let filled = (any_setting, space0, context("the end of the line", end())).map(drop);
    let lines = many_till((space0, alt((end(), cut(filled)))), eof);
    (opt(form::byte_order_mark), lines).parse(Span::new(text)).finish()?;
    Ok(all)
}

/// Reads `key = value` into `slot`. Once the key is there, the rest must follow.
fn setting<'a: 's, 's, T>(
    key: &'static str,
    slot: &'s mut Option<T>,
    value: impl Parser<Span<'a>, Output = T, Error = Fault> + 's,
) -> impl Parser<Span<'a>, Output = (), Error = Fault> + 's {
    let rest = cut((space0, context("`=`", char('=')), space0, value));
    (verify(identifier, move |word: &str| word == key), rest).map_res(move |(_, (.., value))| {
        slot.replace(value).map_or(Ok(()), |_| Err(format!("`{key}` is set twice")))
    })
}

fn size(input: Span<'_>) -> IResult<Span<'_>, u64, Fault> {
    let unit = context("the unit B, KB or MB", identifier).map_res(|unit| match unit {
        "B" => Ok(1),
        "KB" => Ok(1_000),
        "MB" => Ok(1_000_000),
        _ => Err(format!("`{unit}` is no unit; try B, KB or MB")),
    });
    let bytes = |(count, _, unit): (u64, _, u64)| count.checked_mul(unit).ok_or("this size is too large");
    (context("a whole number", form::decimal_integer("_")), space0, unit).map_res(bytes).parse(input)
}

/// JSON's escapes. `Quotes` asks at each backslash, and `decode_text` asks again for the value.
fn escape(input: Span<'_>) -> IResult<Span<'_>, char, Fault> {
    alt((form::simple_escape(r#""\/bfnrt"#), form::utf16_escape, form::unknown_escape)).parse(input)
}
