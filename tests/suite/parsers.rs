//! A table for each public parser.
//!
//! In a row, `‸` marks where the parser must stop. Such a row runs twice: as written, and cut off
//! at the mark, so that every form is also tested at the end of input. `‹` marks a stop that
//! depends on what follows it.

use std::fmt::Debug;

use nom::IResult;
use pretty_assertions::assert_eq;
use tokenom::{Diagnostic, Language, Span, cxing, hikolang, spvm};

/// Not `()`, to show that each parser takes any `extra` and hands it on.
#[derive(Clone, Debug, PartialEq)]
struct Extra(String);

fn outcome<'a, L: Language, T: Debug>(
    parser: impl Fn(Span<'a, Extra>) -> IResult<Span<'a, Extra>, T, Diagnostic<L>>,
    text: &'a str,
) -> (String, Option<usize>) {
    match parser(Span::new_extra(text, Extra("mine".into()))) {
        Ok((rest, value)) => {
            let stop = rest.location_offset();
            let line = 1 + text[..stop].matches('\n').count() as u32;
            assert_eq!(
                (*rest.fragment(), rest.location_line(), &*rest.extra.0),
                (&text[stop..], line, "mine")
            );
            (format!("{value:?}"), Some(stop))
        }
        Err(nom::Err::Failure(fault)) => (format!("fails: {}", fault.code()), None),
        Err(_) => ("declines".into(), None),
    }
}

macro_rules! tables {
    ($($language:ident::$name:ident $(($argument:expr))? $(.map($show:expr))? { $($row:literal => $expected:literal,)* })*) => {$({
        let parser = |text: &str| outcome(|input| $language::$name$(($argument))?(input)$(.map(|(rest, value)| (rest, $show(value))))?, text);
        for (row, expected) in [$(($row, $expected)),*] {
            let (text, stop) = (row.replace(['‸', '‹'], ""), row.find(['‸', '‹']));
            let context = format!("{} on {row:?}", stringify!($name));
            assert_eq!(parser(&text), (expected.to_owned(), stop), "{context}");
            if let Some(stop) = row.find('‸') {
                assert_eq!(parser(&text[..stop]), (expected.to_owned(), Some(stop)), "{context}, cut off");
            }
            // Wherever the input ends, the parser must stay within it.
            for (end, _) in text.char_indices() {
                assert!(parser(&text[..end]).1.is_none_or(|stop| stop <= end), "{context}");
            }
        }
    })*};
}

#[test]
fn spvm_trivia() {
    tables! {
        spvm::source_text { "é\t\x0C\n‸" => r#""é\t\u{c}\n""#, "a\x7F" => "fails: control-character", "\r" => "fails: carriage-return", }
        spvm::byte_order_mark { "\u{FEFF}‸a" => "()", "a" => "declines", "" => "declines", }
        spvm::space { " ‸a" => r#"" ""#, "\n\n           \t\x0C‸\r" => r#""\n\n           \t\u{c}""#, "\x0B" => "declines", "" => "declines", }
        spvm::comment { "# é‸\na" => r#"" é""#, "#‸\r\n" => r#""""#, "" => "declines", }
        spvm::shebang { "#!spvm\n‸a" => r#""spvm""#, "#!‸" => r#""""#, "# !" => "declines", }
        spvm::pod { "=a\n=cute\n=cut x‸\nb" => r#""=a\n=cute\n=cut x""#, "=cut\nb‸" => r#""=cut\nb""#, "=1" => "declines", }
        spvm::end_of_code { "__END__ \"\n‸" => r#"" \"\n""#, "__END__x" => "declines", }
        spvm::line_directive {
            "#line  007 \n‸a" => "7", "#line 0\n" => "fails: invalid-line-number",
            "#line 1" => "fails: unterminated-directive", "#line\n" => "declines",
        }
        spvm::file_directive { "#file \"é\"\n‸a" => r#""é""#, "#file \"\"\n" => "fails: invalid-directive-path", "#files" => "declines", }
        spvm::lib_directive { "#lib \"x\"\n‸a" => r#"SearchDirectory("x")"#, "#lib \"x\n\"\n" => "fails: invalid-directive-path", }
    }
}

#[test]
fn spvm_words() {
    use spvm::Edition::E2025;
    tables! {
        spvm::symbol_name {
            "a_::_b::3‸:c" => r#""a_::_b::3""#, "a_very_long_name_of_several_blocks0123456789abcdefgh‸ " => r#""a_very_long_name_of_several_blocks0123456789abcdefgh""#,
            "2a" => "declines", "::" => "declines", "" => "declines", "::a" => "fails: leading-colons",
            "a::" => "fails: trailing-colons", "a::::b" => "fails: repeated-colons", "a::__b" => "fails: double-underscore",
        }
        spvm::class_name { "A::B_c‸-" => r#"ClassName("A::B_c")"#, "A::b" => "declines", "A::3" => "declines", "_A" => "declines", }
        spvm::method_name { "if‸(" => r#""if""#, "‸:" => r#""""#, "3a" => "declines", "A::b" => "declines", }
        spvm::field_name { "_a_‸}" => r#""_a_""#, "A::b" => "declines", "" => "declines", }
        spvm::fat_comma_key { "if‹\n =>" => r#""if""#, "if =" => "declines", "A::B=>" => "fails: qualified-name", }
        spvm::variable { "$@‸a" => "Exception", "${@}‸a" => "Exception", "$^MONITOR‸;" => "Monitor", "$a‸-" => r#"Named("a")"#, "$$a" => "declines", }
        spvm::variable_in(E2025) { "$^MONITOR" => "declines", "$a‸;" => r#"Named("a")"#, }
        spvm::variable_name {
            "${A::b}‸c" => r#""A::b""#, "$a‸:int" => r#""a""#, "$" => "declines", "$@" => "declines",
            "${a" => "fails: malformed-braced-variable", "$1" => "fails: leading-digit",
        }
        spvm::class_variable_name { "$A::B‸;" => r#""A::B""#, "$::A" => "fails: leading-colons", }
        spvm::local_variable_name { "${a}‸;" => r#""a""#, "$A::b" => "declines", }
        spvm::keyword { "my‸$" => "My", "interface_t‸;" => "InterfaceT", "interface_u" => "declines", "my::a" => "declines", "" => "declines", }
        spvm::keyword_in(E2025) { "wo‸;" => "Wo", "address" => "declines", }
        spvm::boolean { "true‸;" => "true", "false‸;" => "false", "truer" => "declines", }
        spvm::operator { ">>>=‸=" => "GtGtGtEq", "//=‸" => "SlashSlashEq", "`" => "declines", "é" => "declines", "" => "declines", }
        spvm::operator_in(E2025) { "/‸/=" => "Slash", "?" => "declines", }
        spvm::current_class { "&‹_a" => "()", "&1" => "declines", "&" => "declines", }
    }
}

#[test]
fn spvm_numbers() {
    tables! {
        spvm::integer { "-0b1l‸;" => "Long(-1)", "1‸.a" => "Int(1)", "1e5" => "declines", "1f" => "declines", "-" => "declines", "1x" => "fails: text-after-number", }
        spvm::decimal_integer {
            "0_‸;" => "Int(0)", "2147483647‸+" => "Int(2147483647)", "-9223372036854775808L‸;" => "Long(-9223372036854775808)",
            "0x1" => "declines", "01" => "declines", "-2147483649" => "fails: int-out-of-range",
        }
        spvm::hex_integer { "-0XFFFF_FFFF‸;" => "Int(1)", "0x1E‸+1" => "Int(30)", "1" => "declines", "0x_" => "fails: missing-digits", }
        spvm::octal_integer { "037777777777‸;" => "Int(-1)", "0" => "declines", "018" => "fails: invalid-digit", }
        spvm::binary_integer { "0b_1‸.1" => "Int(1)", "0b2" => "fails: invalid-digit", "0b" => "fails: missing-digits", }
        spvm::float { "1d‸;" => "Double(1.0)", "0x1p0f‸;" => "Float(1.0)", "1" => "declines", "0b1f" => "declines", ".5" => "declines", }
        spvm::decimal_float { "-09.5e_-_1‸;" => "Double(-0.95)", "1e39f‸;" => "Float(inf)", "0x1.8" => "declines", "1.5e" => "fails: missing-exponent", }
        spvm::hex_float { "0x1.8f‸;" => "Double(1.55859375)", "1.5" => "declines", "0x1.p1" => "declines", "0x1.8L" => "fails: text-after-number", }
    }
}

#[test]
fn spvm_text() {
    use spvm::Edition::E2025;
    tables! {
        spvm::simple_escape { r"\f‸f" => "12", r"\e" => "declines", r"\" => "declines", }
        spvm::octal_escape { r"\123‸4" => "83", r"\o{7}‸7" => "7", r"\8" => "declines", r"\o{400}" => "fails: octal-escape-out-of-range", r"\o7" => "fails: malformed-escape", }
        spvm::hex_escape { r"\xAb‸C" => "171", r"\x{f}‸f" => "15", r"\xé" => "fails: malformed-escape", r"\x{f" => "fails: malformed-escape", }
        spvm::unicode_escape { r"\N{U+0000000041}‸a" => "'A'", r"\N" => "declines", r"\N{U+D800}" => "fails: invalid-code-point", r"\N{A}" => "fails: malformed-escape", }
        spvm::raw_escape { r"\N‸a" => r#""\\N""#, r"\Q‸a" => r#""\\Q""#, r"\N{" => "declines", r"\n" => "declines", }
        spvm::character { r"'\''‸a" => "39", r"'\200'‸a" => "-128", "'''" => "fails: empty-character", "'\n'" => "fails: unprintable-character", "'a\n'" => "fails: unclosed-character", "a" => "declines", }
        spvm::string.map(|literal: spvm::StringLiteral<'_>| literal.constant().map(|bytes| bytes.into_owned())) {
            "\"\n\\xFF\\d$\"‸\"" => "Some([10, 255, 92, 100, 36])", "\"$a\"‸a" => "None", r#""\\"‸""# => "Some([92])",
            r#""\""# => "fails: unclosed-string", r#""$$""# => "fails: stray-dollar", "a" => "declines",
        }
        spvm::string_in(E2025).map(|_| ()) { r#""\d"‸a"# => "()", r#""\8""# => "fails: escape-needs-edition", }
        spvm::expansion {
            "$a->{b}[0x1]->{c}‸ d" => r#""$a->{b}[0x1]->{c}""#, "$$a‸->{b}" => r#""$$a""#, "$@‸->{b}" => r#""$@""#, "$a‸[0]" => r#""$a""#,
            "$a->[-1]" => "fails: invalid-accessor", "$a->{b}{ " => "fails: invalid-accessor", "$$@" => "fails: stray-dollar", "a" => "declines",
        }
        spvm::single_quoted_string.map(|text: tokenom::Quoted<'_, str>| text.decode().into_owned()) {
            r"q'é\'\\'‸'" => r#""é'\\""#, r"q'\n'" => "fails: unknown-escape", "q '" => "declines",
        }
        spvm::here_document {
            "<<'E';\nEE\n E\nE\n‸E\n" => r#""EE\n E\n""#, "<<'';\n\n‸a" => r#""""#, "<<'E';\nE" => "fails: unclosed-here-document",
            "<<'E'\nE\n" => "fails: malformed-here-document", "<<'1';\n1\n" => "fails: leading-digit", "<<E" => "declines",
        }
    }
}

#[test]
fn cxing_forms() {
    tables! {
        cxing::byte_order_mark { "\u{FEFF}‸a" => "()", "" => "declines", }
        cxing::space { "\r\n\x0B\t ‸\x0C" => r#""\r\n\u{b}\t ""#, "" => "declines", }
        cxing::line_comment { "//a\rb‸\n" => r#""a\rb""#, "#‸\n" => r#""""#, "/" => "declines", }
        cxing::block_comment { "/***\n/ */‸*/" => r#""**\n/ ""#, "/*/" => "fails: unclosed-comment", "/" => "declines", }
        cxing::identifier { "__9‸é" => r#""__9""#, "if" => "declines", "9" => "declines", "" => "declines", }
        cxing::keyword { "_Then‸(" => "Then", "_Thenx" => "declines", }
        cxing::punctuation { "&?‸?" => "AmpQuestion", "@" => "declines", "" => "declines", }
        cxing::integer { "0‸or" => "Ulong(0)", "0‸\\\"" => "Ulong(0)", "1." => "declines", "0x1p0" => "declines", "-1" => "declines", }
        cxing::decimal_integer { "9U‸and" => "Ulong(9)", "9223372036854775808" => "fails: long-out-of-range", "0" => "declines", "1_0" => "fails: text-after-number", }
        cxing::hex_integer { "0Xf‸.a" => "Ulong(15)", "0x" => "fails: missing-digits", "0x1.8" => "fails: hex-fraction-without-exponent", "0" => "declines", }
        cxing::octal_integer { "0o‸or" => "Ulong(0)", "017‸;" => "Ulong(15)", "0x1" => "declines", r"0\A" => "declines", "0o8" => "fails: invalid-digit", }
        cxing::radix64_integer { r"0\._‸-" => "Ulong(4031)", r"0\QAAAAAAAAAF‸;" => "Ulong(5)", r"0\" => "declines", }
        cxing::float { "1e2‸;" => "100.0", "0x1p1‸;" => "2.0", "1" => "declines", }
        cxing::decimal_float { "1.‸.a" => "1.0", "." => "declines", ".e1" => "declines", "1..2" => "fails: text-after-number", }
        cxing::hex_float { "0x.8p1‸or" => "1.0", "0x1.8" => "declines", "0x.p1" => "declines", }
        cxing::escape { r"\e‸e" => "27", r"\x41‸4" => "65", r"\1‸8" => "1", r"\x4" => "fails: malformed-escape", r"\q" => "fails: unknown-escape", "a" => "declines", }
        cxing::character { "''‸'" => "0", "'é\n'‸a" => "195", "'a" => "fails: unclosed-character", }
        cxing::string.map(|text: tokenom::Quoted<'_, [u8]>| text.decode().into_owned()) { "\"$\\377\n\"‸a" => "[36, 255, 10]", "\"" => "fails: unclosed-string", }
        cxing::raw_string { r#"\"\"‸""# => r#""\\""#, r#"\'"'‸'"# => r#""\"""#, r"\'" => "fails: unclosed-string", r"\" => "declines", }
    }
}

#[test]
fn hikolang_forms() {
    let shown = |integer: hikolang::Integer<'_>| integer.to_string();
    let decoded = |text: tokenom::Quoted<'_, str>| text.decode().into_owned();
    tables! {
        hikolang::source_text { "\x07‸" => r#""\u{7}""#, "a\0" => "fails: control-character", }
        hikolang::byte_order_mark { "\u{FEFF}‸a" => "()", "" => "declines", }
        hikolang::space { " \u{200E}\t‸\n" => r#"" \u{200e}\t""#, "\u{A0}" => "declines", "" => "declines", }
        hikolang::newline { "\r\n‸\n" => r#""\r\n""#, "\u{2028}‸\n" => r#""\u{2028}""#, "" => "declines", }
        hikolang::line_comment { "//// ° ‸\u{85}" => r#"Doc("/ °")"#, "//<‸\r" => r#"BackDoc("")"#, "//<\u{A0}a ‸\n" => r#"BackDoc("\u{a0}a")"#, "// …‸\x0C" => r#"Plain(" …")"#, "/" => "declines", }
        hikolang::block_comment { "/**/‸/" => r#"Plain("")"#, "/**\n a\n*/‸a" => r#"Doc("a")"#, "/**" => "fails: unclosed-comment", }
        hikolang::identifier { "_9‸-" => r#""_9""#, "e\u{301}‸²" => r#""é""#, "aб" => "fails: mixed-scripts", "ᚠ" => "fails: unrecommended-script", "9" => "declines", "" => "declines", }
        hikolang::operator { "→/=‸//" => r#""→/=""#, ",‸," => r#"",""#, "-‸," => r#""-""#, "/*" => "declines", ";" => "declines", "" => "declines", }
        hikolang::bracket { "[‸[" => "OpenBracket", "<" => "declines", "" => "declines", }
        hikolang::integer.map(shown) { "0‸x" => r#""0""#, "1‸e5" => r#""1""#, "1‸..2" => r#""1""#, "1." => "declines", "'1" => "declines", "-" => "declines", }
        hikolang::decimal_integer.map(shown) { "-0D0'0‸a" => r#""0""#, "-00170141183460469231731687303715884105729‸;" => r#""-170141183460469231731687303715884105729""#, "0x1" => "declines", }
        hikolang::hex_integer.map(shown) { "0x1'0‸.8" => r#""16""#, "0x''" => "fails: missing-digits", "0x" => "declines", }
        hikolang::octal_integer.map(shown) { "+0O7‸8" => r#""7""#, "07" => "declines", }
        hikolang::binary_integer.map(shown) { "-0b1'1‸2" => r#""-3""#, "0b2" => "declines", }
        hikolang::superscript.map(shown) { "⁻⁰²‸3" => r#""-2""#, "⁺" => "fails: lone-superscript-sign", "2" => "declines", }
        hikolang::float { "-0x1p1‸a" => "-2.0", "+.5‸.5" => "0.5", "1e5" => "declines", }
        hikolang::decimal_float { "1.‸e+" => "1.0", "1.." => "declines", "." => "declines", }
        hikolang::hex_float { "0x1.‸p" => "1.0", "0x.8" => "declines", "0x1" => "declines", }
        hikolang::escape {
            r"\0‸1" => r"'\0'", r"\u{0e9}‸a" => "'é'", r"\N{line feed}‸a" => r"'\n'", r"\N{TIBETAN LETTER -A}‸a" => "'འ'",
            r"\N{SNOW MAN}" => "fails: unknown-character-name", r"\N{-A}" => "fails: unknown-character-name", r"\N{}" => "fails: unknown-character-name",
            r"\u9" => "fails: malformed-escape", r"\e" => "fails: unknown-escape", "a" => "declines",
        }
        hikolang::character { "'\n'‸a" => r"'\n'", "'e\u{301}'" => "fails: long-character", "''" => "fails: empty-character", }
        hikolang::string.map(decoded) { "\"$\\\"\r\n\"‸\"" => r#""$\"\r\n""#, "\"" => "fails: unclosed-string", }
        hikolang::raw_string.map(decoded) { r#"r"\"""‸a"# => r#""\\\"""#, r#"r""""# => "fails: unclosed-string", "r'" => "declines", }
    }
}

#[test]
fn only_an_exact_spelling_names_a_variant() {
    assert_eq!(spvm::Keyword::from_spelling("my"), Some(spvm::Keyword::My));
    assert_eq!(spvm::Operator::from_spelling(">>>="), Some(spvm::Operator::GtGtGtEq));
    for text in ["", "\0my", "my\0", "my ", "é", "interface_", "interface_tt"] {
        assert_eq!(spvm::Keyword::from_spelling(text), None, "{text:?}");
    }
}

#[test]
fn every_spelling_is_read_back() {
    for &keyword in spvm::Keyword::ALL {
        assert_eq!(spvm::keyword(Span::new(keyword.as_str())).unwrap().1, keyword);
    }
    for &operator in spvm::Operator::ALL {
        assert_eq!(
            spvm::tokenize(operator.as_str()).unwrap()[0].kind(),
            spvm::Kind::Operator(operator)
        );
    }
    for &keyword in cxing::Keyword::ALL {
        assert_eq!(
            cxing::tokenize(keyword.as_str()).unwrap()[0].kind(),
            cxing::Kind::Keyword(keyword)
        );
    }
    for &mark in cxing::Punctuation::ALL {
        assert_eq!(cxing::punctuation(Span::new(mark.as_str())).unwrap().1, mark);
    }
    let old = spvm::Keyword::ALL.iter().filter(|it| it.since() == spvm::Edition::E2025);
    assert_eq!((old.count(), spvm::Keyword::ALL.len()), (97, 122));
}
