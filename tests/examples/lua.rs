//! The tests of `examples/lua.rs`.

use nom::Parser;
use pretty_assertions::assert_eq;
use tokenom::{Lexer, Tokens, View, expect, form};

use super::{Kind, Lua, escape};

const HELLO: &str = include_str!("../../examples/hello.lua");
const BROKEN: &str = include_str!("../../examples/broken.lua");

fn spelled(source: &str) -> String {
    let tokens = Lexer::<Lua>::new(source).tokens();
    Vec::from_iter(tokens.map(|token| format!("{}‹{token}›", token.kind()))).join(" ")
}

#[test]
fn reads_each_form() {
    for (source, expected) in [
        ("\u{FEFF}#!lua\nif iffy #t", "keyword‹if› name‹iffy› operator‹#› name‹t›"),
        ("a...b//c", "name‹a› operator‹...› name‹b› operator‹//› name‹c›"),
        ("3. .5 0x.8 0xAp-1 1e3", "float‹3.› float‹.5› float‹0x.8› float‹0xAp-1› float‹1e3›"),
        ("0x1e+1", "integer‹0x1e› operator‹+› integer‹1›"),
        ("9223372036854775807", "integer‹9223372036854775807›"),
        ("9223372036854775808", "float‹9223372036854775808›"),
        ("[=[]]\n]=] 'a\"\\z\n b'", "string‹[=[]]\n]=]› string‹'a\"\\z\n b'›"),
        ("--[==[ ]] ]==]a --[ b\rc --[=d\ne", "name‹a› name‹c› name‹e›"),
        ("t[=1]", "name‹t› error‹[› operator‹=› integer‹1› operator‹]›"),
    ] {
        assert_eq!(spelled(source), expected);
    }
}

#[test]
fn a_string_has_its_value() {
    let body = "\\65\\x42\\u{43}\\z \n \\\r\n\\'\\u{20AC}\\u{D800}\\u{7FFFFFFF}";
    let expected = b"ABC\n'\xE2\x82\xAC\xED\xA0\x80\xFD\xBF\xBF\xBF\xBF\xBF";
    assert_eq!(*form::decode(body, escape), *expected);
    assert!(Lexer::<Lua>::new(r#""\u{80000000}""#).tokenize().is_err());
}

#[test]
fn its_tokens_can_be_parsed() {
    let tokens = Lexer::<Lua>::new("local n 12").tokenize().unwrap();
    let mut local = (expect("local"), expect(Kind::Name), expect("="));
    let error = local.parse(Tokens::new(&tokens)).unwrap_err();
    assert!(error.to_string().ends_with("expected `=`, found `12`"), "{error}");
}

#[test]
fn reports_every_error_once_and_loses_no_byte() {
    let lexer = Lexer::<Lua>::new(BROKEN).view(View::Lossless);
    let found = lexer.clone().diagnostics().map(|it| (it.code(), &BROKEN[it.range()]));
    let expected = [
        ("text-after-number", "3..4"),
        ("missing-digits", "0x"),
        ("missing-exponent", "1e"),
        ("malformed-escape", r"\400"),
        ("unknown-escape", r"\q"),
        ("unclosed-string", "\""),
        ("unexpected-character", "!"),
        ("unclosed-comment", "[["),
    ];
    assert_eq!(Vec::from_iter(found), expected);
    assert_eq!(lexer.tokens().map(|token| token.text()).collect::<String>(), BROKEN);
}

#[test]
fn a_lost_quote_is_one_error_on_its_line() {
    let source = format!("{HELLO}print('a\\n@ 3x', \"b\")\nprint(\"c\\t?\", \"d\\n!\")\n");
    let tokens = Lexer::<Lua>::new(&source).tokenize().unwrap();
    for string in tokens.iter().filter(|token| token.text().starts_with(['"', '\''])) {
        for quote in [string.range().start, string.range().end - 1] {
            let lost = [&source[..quote], &source[quote + 1..]].concat();
            let lines = Vec::from_iter(Lexer::<Lua>::new(&lost).diagnostics().map(|it| it.line()));
            assert_eq!(lines, [string.line()], "without a quote of {string}");
        }
    }
}

#[test]
fn each_line_that_has_lost_an_opening_quote_is_one_error() {
    let source = "print(why? a\")\n".repeat(3);
    let found = Lexer::<Lua>::new(&source).diagnostics().map(|it| (it.line(), it.code()));
    assert_eq!(Vec::from_iter(found), [1, 2, 3].map(|line| (line, "unclosed-string")));
}
