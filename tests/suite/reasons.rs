//! What a parser's author hands to `map_res`, `judge`, `reject` or `lift` reaches the person, at the
//! text that it is about.

use fastrand::Rng;
use nom::branch::alt;
use nom::bytes::complete::{tag, take_till};
use nom::character::complete::{alpha1, anychar, char, digit1, multispace1};
use nom::combinator::{cut, rest, value};
use nom::error::context;
use nom::multi::many0;
use nom::sequence::preceded;
use nom::{Finish, IResult, Parser};
use pretty_assertions::assert_eq;
use tokenom::form::{self, Fault, Quotes, reuse};
use tokenom::render::Source;
use tokenom::{Catalogued, CommonCause, Diagnostic, Entry, Language, Lexer, Reason, Span};
use tokenom::{SyntaxError, expect, lift, parse_all, spvm};

#[derive(Debug, thiserror::Error)]
#[error("this one is taken")]
struct Taken;

impl Reason for Taken {}

#[derive(Clone, Debug, PartialEq, Eq, Hash, thiserror::Error)]
enum Cause {
    #[error(transparent)]
    Common(#[from] CommonCause),
    #[error("a number cannot start with a zero")]
    Zero,
}

impl Catalogued for Cause {
    fn entry(&self) -> Entry {
        match self {
            Self::Common(cause) => cause.entry(),
            Self::Zero => Entry::error("zero").hint("drop it"),
        }
    }
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
struct Own;

fn string(input: Span<'_>) -> IResult<Span<'_>, &str, Fault> {
    let escape = alt((form::simple_escape("n"), form::unknown_escape));
    Quotes::new("\"", "\"").string(escape).parse(input)
}

impl Language for Own {
    type Kind = &'static str;
    type Cause = Cause;
    type Context = ();
    type State = ();
    const ERROR: &str = "error";

    fn token(input: Span<'_>) -> form::Parsed<'_, Self, Self::Kind> {
        let number =
            |it: Span<'_>| if it.starts_with('0') { Err(Cause::Zero) } else { Ok("number") };
        alt((
            value("space", multispace1),
            value("string", lift(string)),
            preceded(char('@'), alpha1.map_res(|_| Err(Taken))),
            preceded(nom::combinator::peek(digit1), cut(digit1.map_res(number))),
        ))
        .parse(input)
    }

    fn is_trivia(kind: Self::Kind) -> bool {
        kind == "space"
    }
}

fn error<'a, L: Language>(
    mut parser: impl Parser<Span<'a>, Error = Diagnostic<L>>,
    text: &'a str,
) -> Diagnostic<L> {
    parser.parse(Span::new(text)).finish().map(drop).unwrap_err()
}

fn fault<'a>(parser: impl Parser<Span<'a>, Error = Fault>, text: &'a str) -> Fault {
    error(parser, text)
}

fn summary<L: Language>(fault: Diagnostic<L>) -> String {
    format!("{} {:?}: {}", fault.code(), fault.range(), fault.message())
}

#[test]
fn an_error_of_ones_own_keeps_its_message_in_all_three_types() {
    let expected = "invalid-value 0..2: this one is taken";
    assert_eq!(summary(fault(digit1.map_res(|_| Err::<(), _>(Taken)), "80;")), expected);
    assert_eq!(summary(error::<Own>(digit1.map_res(|_| Err::<(), _>(Taken)), "80;")), expected);

    let tokens = spvm::tokenize("80").unwrap();
    let int = || expect(spvm::Kind::Int);
    let taken = parse_all(&tokens, int().map_res(|_| Err::<(), _>(Taken))).unwrap_err();
    assert_eq!(taken.message().to_string(), "this one is taken");
    let zero = parse_all(&tokens, int().map_res(|_| Err::<(), _>(Cause::Zero))).unwrap_err();
    assert_eq!(
        (zero.message().to_string(), zero.hint()),
        (Cause::Zero.to_string(), Some("drop it"))
    );
}

#[test]
fn each_mistake_in_a_language_of_ones_own_is_one_error_with_its_cause() {
    for (source, said, broken) in [
        ("01 2", "zero 0..2: a number cannot start with a zero", "01"),
        (r#""a\y" 2"#, "unknown-escape 2..4: a backslash cannot escape `y` here", r#""a\y""#),
        ("@root 2", "invalid-value 1..5: this one is taken", "@root"),
    ] {
        let lexer = Lexer::<Own>::new(source);
        assert_eq!(Vec::from_iter(lexer.clone().diagnostics().map(summary)), [said]);
        assert_eq!(Vec::from_iter(lexer.tokens().map(|it| it.text())), [broken, "2"]);
    }
    assert_eq!(*Lexer::<Own>::new("01").tokenize().unwrap_err().cause(), Cause::Zero);
}

#[test]
fn a_cause_of_another_language_keeps_its_code_and_its_hint() {
    for found in
        [fault(lift(Own::token), "01"), fault(digit1.map_res(|_| Err::<(), _>(Cause::Zero)), "01")]
    {
        assert_eq!((*found.cause(), found.hint()), (CommonCause::Lifted("zero"), Some("drop it")));
        assert_eq!(summary(found), "zero 0..2: a number cannot start with a zero");
    }
    assert_eq!(*fault(lift(Own::token), r#""\y""#).cause(), CommonCause::UnknownEscape('y'));
}

#[test]
fn a_diagnostic_about_other_text_gives_only_its_message() {
    let code =
        preceded(tag("name\ncode:"), rest.map_res(|it: Span<'_>| spvm::tokenize(it.fragment())));
    let found = fault(code, "name\ncode:08");
    assert_eq!(found.line(), 2);
    assert_eq!(summary(found), "invalid-value 10..12: `8` is not a digit in octal notation");
}

#[test]
fn judge_and_reject_take_a_message() {
    let judged = form::judge((digit1, char('-'), digit1), |_| Err::<(), _>("this range is empty"));
    let found = fault(judged, "9-1;").with_hint("swap its ends").with_related(2..3, "its end");
    assert_eq!((found.hint(), found.related()), (Some("swap its ends"), Some((2..3, "its end"))));
    assert_eq!(summary(found), "invalid-value 0..3: this range is empty");
    let rejected = fault(form::reject::<_, _, _, ()>("write `null`", tag("nil")), "nil");
    assert_eq!(rejected.to_string(), "write `null`");
}

#[test]
fn a_label_covers_and_quotes_the_word_or_number() {
    for marked in [
        "localhost|:80",
        "größe_2| ",
        "1.5|MB",
        "-1_000|KB",
        "1.5e-3|em",
        "2|em",
        "1|..5",
        ".5|.",
        "0x1F|;",
        "0|B",
        "-|a",
        "\"|a\"",
    ] {
        let ((word, _), text) = (marked.split_once('|').unwrap(), marked.replace('|', ""));
        let expected =
            format!("unexpected-character 0..{}: expected a value, found `{word}`", word.len());
        assert_eq!(summary(fault(context("a value", char('?')), &text)), expected);
    }
    let long = fault(context("a value", char('?')), &"é".repeat(10_000)).to_string();
    assert_eq!(long, format!("expected a value, found `{}…`", "é".repeat(30)));
}

#[test]
fn alt_ranks_a_label_by_where_it_stopped_and_a_reason_by_its_value() {
    let label = || context("a sign", char('-')).map(drop);
    let further = || (char('a'), char('x')).map(drop);
    let reason = || alpha1.map_res(|_| Err::<(), _>("no key"));
    let after_word = || (alpha1, char('(')).map(drop);
    let beyond = || (alpha1, char(' '), char('(')).map(drop);
    let found = [
        fault(alt((label(), further())), "abc"),
        fault(alt((further(), label())), "abc"),
        fault(alt((char('+').map(drop), label())), "abc"),
        fault(alt((reason(), after_word())), "abc ;"),
        fault(alt((after_word(), reason(), label())), "abc ;"),
        fault(alt((reason(), beyond())), "abc ;"),
    ];
    assert_eq!(found.map(|it| it.range()), [1..2, 1..2, 0..3, 0..3, 0..3, 4..5]);
}

#[test]
fn a_fault_from_reuse_is_rendered_at_its_place_in_the_whole_source() {
    /// It keeps only the fault.
    struct Kept(Option<Fault>);
    impl nom::error::ParseError<&str> for Kept {
        fn from_error_kind(_: &str, _: nom::error::ErrorKind) -> Self {
            Self(None)
        }
        fn append(_: &str, _: nom::error::ErrorKind, inner: Self) -> Self {
            inner
        }
    }
    impl nom::error::ContextError<&str> for Kept {}
    impl nom::error::FromExternalError<&str, Fault> for Kept {
        fn from_external_error(_: &str, _: nom::error::ErrorKind, fault: Fault) -> Self {
            Self(Some(fault))
        }
    }
    for (source, place) in [("é\nb = \"c\\y\"\n", "2:7"), ("é\nb = ?", "2:5"), ("é\nb = ", "2:5")]
    {
        let result = preceded(tag("é\nb = "), reuse(string)).parse(source).finish();
        let Err(Kept(Some(fault))) = result else { panic!("{source}") };
        let shown = fault.render(&Source::new("A", source)).to_string();
        assert!(
            shown.contains(&format!("--> A:{place}\n")) && shown.contains("2 | b ="),
            "{shown}"
        );
    }
}

#[test]
fn a_lexical_error_keeps_its_parts_as_a_syntax_error() {
    let source = Source::new("A", "1;\n<<'E';\n E\n");
    let lexical = spvm::tokenize(source.text()).unwrap_err();
    let converted = SyntaxError::from(lexical.clone());
    assert_eq!((converted.line(), converted.found()), (2, Some(spvm::Kind::Error)));
    assert_eq!(converted.render(&source).to_string(), lexical.render(&source).to_string());
}

#[test]
fn every_range_lies_on_character_boundaries_of_the_source() {
    const PIECES: [&str; 16] = [
        "é", "🦀", "a", "0", "8", "1.5", "e", "-", "\"", "\\", "$", "@", "\n", "\r\n", ":", "日本",
    ];
    let (mut random, mut faults) = (Rng::with_seed(2026), 0);
    for _ in 0..5_000 {
        let pieces = (0..random.usize(..8)).map(|_| random.choice(PIECES).unwrap());
        let source = String::from_iter(pieces).repeat([1, 1, 1, 60][random.usize(..4)]);
        let parsers: [fn(Span<'_>) -> Option<Fault>; 6] = [
            |it| context("a key", alpha1).parse(it).finish().err(),
            |it| {
                take_till(|c| c == '\n')
                    .map_res(|it: Span<'_>| spvm::tokenize(it.fragment()).map(drop))
                    .parse(it)
                    .finish()
                    .err()
            },
            |it| {
                rest.map_res(|it: Span<'_>| string(Span::new(it.fragment())).finish().map(drop))
                    .parse(it)
                    .finish()
                    .err()
            },
            |it| anychar.map_res(|_| Err::<(), _>(Cause::Zero)).parse(it).finish().err(),
            |it| many0(lift(Own::token)).parse(it).finish().err(),
            |it| {
                form::one_fault((anychar, cut(context("a text", lift(spvm::string)))))
                    .parse(it)
                    .finish()
                    .err()
            },
        ];
        let start =
            random.choice(Vec::from_iter(source.char_indices().map(|it| it.0))).unwrap_or(0);
        let input = nom::Input::take_from(&Span::new(&*source), start);
        for fault in parsers.into_iter().filter_map(|parser| parser(input)) {
            assert!(
                source.get(fault.range()).is_some() && fault.range().start >= start,
                "{source:?}"
            );
            let line = 1 + source[..fault.range().start].matches('\n').count();
            assert_eq!(fault.line() as usize, line, "{source:?}");
            faults += 1;
        }
    }
    assert!(faults > 15_000, "only {faults} faults");
}
