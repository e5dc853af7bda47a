//! Every public parser, with the rule that it is held against.

use nom::branch::alt;
use nom::character::complete::{alpha1, none_of};
use nom::{Input as _, Parser};
use tokenom::Radix::{Decimal, Hexadecimal, Octal};
use tokenom::form::{self, Lexicon, Quotes};
use tokenom::spvm::Edition::{self, E2025, E2026};
use tokenom::{Diagnostic, Language, Span, cxing, hikolang, spvm};

#[derive(Debug, PartialEq)]
pub enum Outcome {
    EndsAt(usize),
    Declines,
    Fails(&'static str),
    AsksForMore,
}

pub struct Subject {
    /// The name of a rule, with any arguments.
    pub rule: &'static str,
    pub edition: Edition,
    /// The source before the text.
    pub before: &'static str,
    /// Runs the parser on a source, from an offset.
    pub parse: fn(&str, usize) -> Outcome,
}

impl Subject {
    pub fn name(&self) -> &'static str {
        self.rule.split('(').next().unwrap()
    }
}

fn outcome<'a, L: Language, X: Clone>(
    mut parser: impl Parser<Span<'a, X>, Error = Diagnostic<L>>,
    input: Span<'a, X>,
) -> Outcome {
    match parser.parse(input) {
        Ok((rest, _)) => Outcome::EndsAt(rest.location_offset()),
        Err(nom::Err::Error(_)) => Outcome::Declines,
        Err(nom::Err::Failure(fault)) => Outcome::Fails(fault.code()),
        Err(nom::Err::Incomplete(_)) => Outcome::AsksForMore,
    }
}

macro_rules! subject {
    ($language:ty, $rule:expr, $parser:expr, $extra:expr) => {
        Subject {
            rule: $rule,
            edition: E2026,
            before: "",
            parse: |source, at| {
                outcome::<$language, _>($parser, Span::new_extra(source, $extra).take_from(at))
            },
        }
    };
}

/// The parsers of a language that take no edition. `token` also runs later in a source.
macro_rules! subjects {
    ($module:ident::$language:ident: $($name:ident)*) => {{
        let token = || subject!($module::$language, "token", $module::token, Default::default());
        let mut all = vec![$(subject!($module::$language, stringify!($name), $module::$name, ())),*];
        all.extend(["", " ", "\n", "#!\n"].map(|before| Subject { before, ..token() }));
        all
    }};
}

pub fn of_spvm() -> Vec<Subject> {
    let mut all = subjects!(spvm::Spvm:
        source_text byte_order_mark space comment shebang pod end_of_code
        line_directive file_directive lib_directive
        symbol_name class_name field_name method_name fat_comma_key keyword boolean operator
        current_class variable variable_name class_variable_name local_variable_name
        integer decimal_integer hex_integer octal_integer binary_integer float decimal_float hex_float
        simple_escape octal_escape hex_escape unicode_escape raw_escape
        character string expansion single_quoted_string here_document
    );
    let older = [
        subject!(spvm::Spvm, "keyword", spvm::keyword_in(E2025), ()),
        subject!(spvm::Spvm, "operator", spvm::operator_in(E2025), ()),
        subject!(spvm::Spvm, "variable", spvm::variable_in(E2025), ()),
        subject!(spvm::Spvm, "string", spvm::string_in(E2025), ()),
    ];
    all.extend(older.map(|subject| Subject { edition: E2025, ..subject }));
    let after_tokens =
        |before| Subject { rule: "token", edition: E2026, before, parse: token_after_tokens };
    all.extend(["->", "-> ", "->{", "has ", "&"].map(after_tokens));
    all
}

/// Runs `token` in the context that the tokens before `at` leave, if a word follows them.
fn token_after_tokens(source: &str, at: usize) -> Outcome {
    let with_word = format!("{}a", &source[..at]);
    let mut input = spvm::Input::from(&*with_word);
    while input.location_offset() < at {
        input = spvm::token(input).unwrap().0;
    }
    outcome(spvm::token, Span::new_extra(source, input.extra).take_from(at))
}

pub fn of_cxing() -> Vec<Subject> {
    subjects!(cxing::Cxing:
        byte_order_mark space line_comment block_comment identifier keyword punctuation
        integer decimal_integer hex_integer octal_integer radix64_integer float decimal_float hex_float
        escape character string raw_string
    )
}

pub fn of_hikolang() -> Vec<Subject> {
    subjects!(hikolang::Hikolang:
        source_text byte_order_mark space newline line_comment block_comment identifier operator bracket
        integer decimal_integer hex_integer octal_integer binary_integer superscript
        float decimal_float hex_float escape character string raw_string
    )
}

/// Each with one choice of its parameters.
pub fn of_form() -> Vec<Subject> {
    const LIST: &[&str] = &["a", "abc", "ab"];
    static LEXICON: Lexicon = Lexicon::new(LIST);
    macro_rules! with_arguments {
        ($($rule:literal => $parser:expr,)*) => { vec![$(subject!(spvm::Spvm, $rule, $parser, ())),*] };
    }
    with_arguments! {
        "rest_of_line" => form::rest_of_line,
        "byte_order_mark" => form::byte_order_mark,
        r#"block_comment("(*", "*)")"# => form::block_comment("(*", "*)"),
        r#"nested_comment("(*", "*)")"# => form::nested_comment("(*", "*)"),
        "run([aé LF])" => form::run(|c| "aé\n".contains(c)),
        "identifier_of([a$], [a-c])" => form::identifier_of(|c| "a$".contains(c), |c| "abc".contains(c)),
        "identifier" => form::identifier,
        r#"joined_words("..")"# => form::joined_words(".."),
        r#"keyword(identifier, "abc" | "ab" | "a")"# => form::keyword(form::identifier, LIST),
        r#"operator("abc" | "ab" | "a")"# => form::operator(LIST),
        r#"longest("abc" | "ab" | "a")"# => LEXICON.longest(),
        "integer([_])" => form::integer::<i16, _, _>("_"),
        "decimal_integer([_])" => form::decimal_integer::<i16, _, _>("_"),
        "float([_])" => form::float::<f32, _, _>("_"),
        "sign" => form::sign,
        "digits(8, [_'])" => form::digits(Octal, "_'"),
        "padded_digits(16, [_])" => form::padded_digits(Hexadecimal, "_"),
        "required_digits(8, [_])" => form::required_digits(Octal, "_"),
        "counted_digits(10, 2, 3)" => form::counted_digits(Decimal, 2, 3),
        "strict_separators(real(10, [_]))" => form::strict_separators(Decimal, "_", form::real(Decimal, "_")),
        "number_end" => form::number_end(Decimal),
        "glued_text" => form::glued_text,
        "real(16, [_])" => form::real(Hexadecimal, "_"),
        "exponent(10, [_])" => form::exponent(Decimal, "_"),
        "simple_escape([nt0'])" => form::simple_escape("nt0'"),
        "octal_escape" => form::octal_escape,
        "hex_escape" => form::hex_escape,
        "unicode_escape" => form::unicode_escape,
        "utf16_escape" => form::utf16_escape,
        r"character([^\] | hex_escape)" => form::character(alt((none_of("\\").map(drop), form::hex_escape.map(drop)))),
        r#"string("<<", ">>", hex_escape)"# => Quotes::new("<<", ">>").string(form::hex_escape),
        r#"raw("<<", ">>")"# => Quotes::new("<<", ">>").raw(),
        r#"quoted("q'", letter+, "'")"# => form::quoted("q'", alpha1),
    }
}
