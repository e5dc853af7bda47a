//! Each diagnostic: the input, the exact place and the exact message.
//!
//! In a row, `⟦` and `⟧` mark the range. The input must have that one diagnostic and no other.

use pretty_assertions::assert_eq;
use tokenom::{Diagnostic, Language, Lexer, MAX_SOURCE_LEN, Span, cxing, hikolang, spvm};

fn summary<L: Language>(diagnostic: &Diagnostic<L>) -> String {
    format!("{}[{}]: {}", diagnostic.severity(), diagnostic.code(), diagnostic.cause())
}

fn check_with<L: Language>(lexer: fn(&str) -> Lexer<'_, L>, rows: &[(&str, &str)]) {
    for (row, expected) in rows {
        let source = row.replace(['⟦', '⟧'], "");
        let range = row.find('⟦').unwrap()..row.find('⟧').unwrap() - '⟦'.len_utf8();
        let line = 1 + source[..range.start].matches('\n').count() as u32;
        let found: Vec<_> =
            lexer(&source).diagnostics().map(|it| (summary(&it), it.range(), it.line())).collect();
        assert_eq!(found, [(expected.to_string(), range, line)], "for {row:?}");
    }
}

fn check<L: Language>(rows: &[(&str, &str)]) {
    check_with::<L>(|source| Lexer::new(source), rows);
}

#[test]
#[rustfmt::skip]
fn common_causes() {
    check::<cxing::Cxing>(&[
        ("/* a /* b\nc/* ⟦/*⟧ /* */", "warning[comment-runs-on]: this comment starts inside another, so the text before it is no code"),
        ("⟦\"a;⟧\r\n\"/* \" */", "warning[lost-quote]: a quote is probably missing on this line, so that this string runs on"),
    ]);
    check::<spvm::Spvm>(&[
        ("⟦\u{FEFF}⟧a", "warning[byte-order-mark]: the language's own compiler refuses a byte-order mark"),
        ("a\n⟦`⟧b", "error[unexpected-character]: unexpected character '`'"),
        ("1.5e⟦−⟧08 b", "error[unexpected-character]: unexpected character `−` (U+2212)"),
        ("⟦＃⟧ 日本，語\n", "error[unexpected-character]: unexpected character `＃` (U+FF03)"),
        ("a ⟦日本語⟧ b", "error[unexpected-character]: unexpected character `日` (U+65E5)"),
        ("A::⟦Ä⟧pfel::Gru\u{308}n;", "error[unexpected-character]: unexpected character `Ä` (U+00C4)"),
        ("$⟦ä⟧pfel", "error[unexpected-character]: unexpected character `ä` (U+00E4)"),
        ("a ⟦\u{202E}⟧", "error[unexpected-character]: unexpected character U+202E"),
        ("# \n# ⟦\x1B⟧", "error[control-character]: control character U+001B is not allowed here"),
        ("a⟦\u{A0}\u{A0}⟧b\u{A0}c", "error[unusual-space]: U+00A0 is a non-breaking or other special space, which cannot separate tokens"),
        ("⟦“it's \\“`”⟧ “b”", "error[curly-quote]: curly quote `“` (U+201C) cannot delimit a literal"),
        ("⟦0x.8p1⟧", "error[missing-digits]: this hexadecimal number has no digits"),
        ("⟦-0189⟧;", "error[invalid-digit]: `8` is not a digit in octal notation"),
        ("⟦1.5e⟧+;", "error[missing-exponent]: the exponent has no digits"),
        ("⟦2foo⟧", "error[text-after-number]: this number runs into the text after it"),
        ("⟦1e39f⟧", "warning[float-overflow]: this number is too large, and rounds to infinity"),
        ("⟦0.0000000000000000000000000000000000000000000001f⟧", "warning[float-underflow]: this number is too small for its type and becomes zero"),
        ("0X0p1 + 0X0p-9999 + 0x0.0p-9999 + 0e-1_1f + 1e-45f + ⟦-0xEp-9999⟧", "warning[float-underflow]: this number is too small for its type and becomes zero"),
        ("f()\n⟦<<<<<<<⟧\n <<<<<<< A\n<<<<<<<<< A", "warning[conflict-marker]: a merge conflict starts here"),
        ("\n⟦q'⟧a \\z 0x\n", "error[unclosed-string]: this string is never closed"),
        ("⟦'⟧a 0x\n'b'", "error[unclosed-character]: this character literal is never closed"),
        ("⟦''⟧", "error[empty-character]: this character literal is empty"),
        ("⟦'ab'⟧", "error[long-character]: this character literal holds more than one character"),
        ("\"a\n⟦\\é⟧ 0x\"", "error[unknown-escape]: a backslash cannot escape `é` (U+00E9) here"),
        ("\"⟦\\\x01⟧\"", "error[unknown-escape]: a backslash cannot escape U+0001 here"),
        ("'⟦\\x{AB⟧C}'", "error[malformed-escape]: malformed escape: expected `\\x` and one or two hexadecimal digits, bare or in braces"),
        ("\"⟦\\400⟧\"", "error[octal-escape-out-of-range]: this octal escape is above `\\377`, the largest byte"),
        ("\"⟦\\N{U+110000}⟧\"", "error[invalid-code-point]: this escape is not a Unicode scalar value"),
    ]);
}

#[test]
#[rustfmt::skip]
fn spvm_errors() {
    check::<spvm::Spvm>(&[
        ("a⟦\r⟧\nb\r\n", "error[carriage-return]: carriage return: SPVM does not accept CRLF (Windows) or CR line endings"),
        ("⟦$3rd⟧", "error[leading-digit]: a name cannot start with a digit"),
        ("⟦::A⟧", "error[leading-colons]: a name cannot start with `::`"),
        ("⟦A::⟧;", "error[trailing-colons]: a name cannot end with `::`"),
        ("⟦$A::::b⟧", "error[repeated-colons]: a name cannot contain `::::`"),
        ("\"\n⟦$a__b⟧\"", "error[double-underscore]: a name cannot contain `__`"),
        ("⟦A::B⟧ => 1", "error[qualified-name]: a name in this place cannot contain `::`"),
        ("⟦${a⟧;", "error[malformed-braced-variable]: `${` must be followed by a name and `}`"),
        ("a ⟦#line 0⟧\nb", "error[misplaced-directive]: `#line` must stand at the start of a line"),
        ("\n⟦#file \"a\"⟧\n", "error[misplaced-directive]: `#file` must stand at the start of the source, or just after the shebang"),
        ("⟦#line up⟧\n", "error[invalid-line-number]: `#line` needs a number from 1 to 2147483647"),
        ("⟦#lib \"x⟧\n", "error[invalid-directive-path]: `#lib` needs a non-empty path in double quotes"),
        ("⟦#line 3 \"⟧\n", "error[unterminated-directive]: a newline must follow the value of `#line`"),
        ("⟦2147483648⟧", "error[int-out-of-range]: this integer does not fit in an `int`"),
        ("⟦0x10000000000000000L⟧", "error[long-out-of-range]: this integer does not fit in a `long`"),
        ("'⟦é⟧'", "error[unprintable-character]: a character literal holds printable ASCII or an escape, not `é` (U+00E9)"),
        ("\"cost ⟦$⟧5\"", "error[stray-dollar]: this `$` does not start a variable"),
        ("\"$a⟦->⟧size\"", "error[invalid-accessor]: a variable in a string takes only `->{field}` and `->[integer]`, without spaces"),
        ("\"$a⟦->[⟧$i]\"", "error[invalid-accessor]: a variable in a string takes only `->{field}` and `->[integer]`, without spaces"),
        ("f(⟦<<'E');⟧\nit's\nE\n", "error[malformed-here-document]: a here document starts with `<<'NAME';` and a newline, without spaces"),
        ("⟦<<'E';⟧\nit's\nE", "error[unclosed-here-document]: this here document is never closed"),
    ]);
    check_with(|source| spvm::Lexer::new(source).edition(spvm::Edition::E2025), &[
        ("\"⟦\\Q⟧\"", "error[escape-needs-edition]: this escape needs edition 2026"),
    ]);
}

#[test]
#[rustfmt::skip]
fn spvm_warnings() {
    check::<spvm::Spvm>(&[
        ("$i⟦<⟧10", "warning[compiler-drops-character]: the SPVM compiler drops the `1` that follows this token"),
        ("⟦scalar⟧(@$a)", "warning[compiler-drops-character]: the SPVM compiler drops the `(` that follows this token"),
        ("⟦1.5⟧-2", "warning[compiler-extends-float]: the SPVM compiler takes the `-` after this number into it, and fails"),
        ("⟦0x1p3⟧+1", "warning[compiler-extends-float]: the SPVM compiler takes the `+` after this number into it, and fails"),
        ("⟦0x1.8⟧.$s", "warning[compiler-extends-float]: the SPVM compiler takes the `.` after this number into it, and fails"),
        ("⟦-1⟧.\"px\"", "warning[compiler-joins-dot]: the SPVM compiler reads this integer and the dot after it as one double"),
        ("⟦01e3⟧", "warning[compiler-splits-float]: the SPVM compiler reads an octal integer here, and splits this number after it"),
        ("\"\n{⟦$$a⟧}\"", "warning[compiler-hangs]: the SPVM compiler never returns when `}` directly follows a variable in a string"),
        ("=pod\nsay ⟦=cut⟧\n=cut =cut\n", "warning[compiler-ends-pod]: the SPVM compiler ends the POD at this `=cut`, although it does not start a line"),
        ("⟦<<''⟧;\n\n", "warning[compiler-refuses-empty-name]: the SPVM compiler refuses a here document with an empty name"),
        ("$a->{b}{copy} ⟦-1L⟧", "warning[minus-joins-number]: this minus is the sign of the number, so nothing is subtracted"),
        ("f()⟦&⟧B->C", "warning[ampersand-joins-name]: this `&` calls a method of the current class, so there is no bitwise and"),
        ("⟦=cut⟧\n=pod\n=cut\n", "warning[accidental-pod]: this line starts POD, so the text after it is no code"),
        ("dump ⟦\"a$b\"⟧", "warning[operator-splits-string]: the operator beside this string gets only one piece of it, up to a variable"),
        ("⟦\"a$b\"⟧ ->[0]", "warning[operator-splits-string]: the operator beside this string gets only one piece of it, up to a variable"),
        ("⟦\"$b\"⟧->(string[])", "warning[operator-splits-string]: the operator beside this string gets only one piece of it, up to a variable"),
        ("f(⟦'a'⟧ # b\n . $c)", "warning[character-as-number]: a character literal is a number, so its code is written here and not its text"),
        ("{ print(⟦'a'⟧) }", "warning[character-as-number]: a character literal is a number, so its code is written here and not its text"),
        ("warn(⟦'a'⟧);", "warning[character-as-number]: a character literal is a number, so its code is written here and not its text"),
        ("say STDERR ⟦'a'⟧;", "warning[character-as-number]: a character literal is a number, so its code is written here and not its text"),
        ("$⟦$⟧;", "warning[lone-dollar]: the SPVM compiler takes this `$` for a variable without a name"),
        ("⟦<<\"END\"⟧; \n", "warning[perl-here-document]: SPVM reads a shift here, not a here document"),
        ("say ⟦\"a;⟧\nsay \"b#\";\n\"\n\" 1", "warning[lost-quote]: a quote is probably missing on this line, so that this string runs on"),
        ("<<'E';\n⟦\tE ⟧\n E\n$a = <<'E';\nE\n", "warning[here-document-runs-on]: a here document runs on over this line, so that code becomes its text"),
        ("<<'E';\n⟦$a = <<'E';⟧\n E\nE\n", "warning[here-document-runs-on]: a here document runs on over this line, so that code becomes its text"),
        ("{\n⟦=head1 A⟧\n}", "warning[pod-runs-on]: POD runs on past this line, so that code becomes its text"),
        ("class A extends ⟦b::C⟧", "warning[compiler-refuses-name]: the SPVM compiler refuses a class name with a part that starts in lowercase"),
        ("our ⟦${A::b}⟧", "warning[compiler-refuses-name]: the SPVM compiler refuses `::` in the name that is declared here"),
        ("\"⟦\\N{U+000000041}⟧\"", "warning[compiler-refuses-literal]: the SPVM compiler refuses more than eight digits in this escape"),
        ("⟦0x1p1__⟧", "warning[compiler-refuses-literal]: the SPVM compiler refuses `_` at the end of a hexadecimal float's exponent"),
        (" ⟦__END__⟧\n", "warning[end-in-mid-line]: `__END__` does not start its line, but still ends the code"),
        ("$a\n⟦=over();⟧\n=cute", "warning[accidental-pod]: this line starts POD, so the text after it is no code"),
        ("⟦0x1p3f⟧+$a", "warning[compiler-extends-float]: the SPVM compiler takes the `+` after this number into it, and fails"),
    ]);
    check_with(|source| spvm::Lexer::new(source).path("/lib/MyShop/Item.spvm"), &[
        ("class ⟦Shop::Item⟧", "warning[class-file-mismatch]: the path of this file does not end with that of its class"),
    ]);
    let harmless = r#"$a <
        $b; scalar => $o->scalar(1); 1L.$s 01.$s 0b1.$s 1.5f+2 0x1.8+1 010f "{${a}} {$@} {$a->{b}}" 0x1p1_f
        class A::_b; $o->{a}{my} = $A::b; if (1) {} -1; (int)-1; (string)'a' . 'b'->(int); say('a') + 1; $o->say('a');
        "$f"->(!$x); "$f"->(A->new); "$f"->(); "a"->(int); $a <<B; <"#;
    assert_eq!(spvm::Lexer::new(harmless).diagnostics().collect::<Vec<_>>(), []);
}

#[test]
#[rustfmt::skip]
fn cxing_causes() {
    check::<cxing::Cxing>(&[
        ("a ⟦/*⟧ @", "error[unclosed-comment]: this comment is never closed"),
        ("⟦9223372036854775808⟧", "error[long-out-of-range]: this integer does not fit in a `long`"),
        ("⟦18446744073709551616u⟧", "error[ulong-out-of-range]: this integer does not fit in a `ulong`"),
        ("⟦0x1.8⟧;", "error[hex-fraction-without-exponent]: a hexadecimal fraction needs an exponent"),
        ("⟦0644⟧", "warning[zero-padded]: the leading zero makes this integer octal"),
        ("⟦0\\QAAAAAAAAAF⟧", "warning[radix64-wraps]: this radix-64 integer has more than 64 bits, and wraps"),
        ("⟦0x3p-1⟧", "warning[exponent-without-dot]: the specification has no exponent without a dot"),
        ("⟦'\\na'⟧", "warning[multibyte-character]: this character literal has more than one byte, and only the first counts"),
        ("# a⟦\r⟧b\r\n/*\r*/ # c\r", "warning[carriage-return-in-comment]: a carriage return does not end this comment, so the text after it is no code"),
    ]);
}

#[test]
#[rustfmt::skip]
fn hikolang_causes() {
    check::<hikolang::Hikolang>(&[
        ("⟦p\u{430}th⟧", "error[mixed-scripts]: this identifier mixes Latin and Cyrillic: `\u{430}` (U+0430) is Cyrillic"),
        ("⟦a_ᚠ⟧", "error[unrecommended-script]: `ᚠ` (U+16A0) is Runic, which is not a recommended script for identifiers"),
        ("'⟦\\N{NOPE}⟧'", "error[unknown-character-name]: no Unicode character has this name"),
        ("x⟦⁻⟧", "error[lone-superscript-sign]: this superscript sign has no digits"),
        ("{\n(\n⟦]⟧ }", "error[mismatched-bracket]: `]` does not match the `(` on line 2"),
        ("([⟦)⟧]", "error[mismatched-bracket]: `)` does not match the `[` on line 1"),
        ("{ f(a ⟦}⟧", "error[mismatched-bracket]: `}` does not match the `(` on line 1"),
        ("{ f(a⟦]⟧) }", "error[mismatched-bracket]: `]` does not match the `(` on line 1"),
        ("() ⟦)⟧", "error[unopened-bracket]: this `)` closes nothing"),
        ("()\n⟦{⟧ ()", "error[unclosed-bracket]: this `{` is never closed"),
        ("f(⟦\"⟧a)", "error[unclosed-string]: this string is never closed"),
        ("⟦a__b⟧", "warning[reserved-identifier]: identifiers with `__` are reserved for the implementation"),
        ("r\"…\n⟦\u{2067}⟧\"", "warning[bidirectional-control]: U+2067 changes the direction of the text, which can hide what the code does"),
        ("a\n⟦/// b⟧\n;", "warning[dangling-doc-comment]: this documentation comment has no token to document, and is dropped"),
        ("⟦“⟧a”", "warning[curly-quote-operator]: curly quote `“` (U+201C) is an operator here, and does not delimit a literal"),
        ("0.0e-999 + ⟦1.0e-999⟧", "warning[float-underflow]: this number is too small for its type and becomes zero"),
        ("⟦0xff.ab⟧s()", "warning[hex-float-takes-name]: the letters after the dot are digits of this hexadecimal float, not a name"),
    ]);
}

#[test]
fn brackets_beyond_the_limit_are_one_error() {
    let (open, close) = ("(".repeat(1000), ")".repeat(1000));
    assert!(hikolang::tokenize(&format!("{open}{close}")).is_ok());
    let expected = "error[nested-too-deeply]: more than 1000 brackets are open here";
    for after in [format!("]{close}"), format!("{open}{close}][]{close}"), open.clone()] {
        check::<hikolang::Hikolang>(&[(&format!("{open}⟦[⟧{after}"), expected)]);
        let error = hikolang::tokenize(&format!("{open}[{after}")).map(drop).unwrap_err();
        assert_eq!(summary(&error), expected);
    }
}

#[test]
fn causes_that_no_text_gives_the_lexer() {
    let declined = |result: spvm::Parsed<'_, _>| match result {
        Err(nom::Err::Error(fault)) => (summary(&fault), fault.range()),
        other => panic!("{other:?}"),
    };
    let lowercase = "error[lowercase-class-name]: each part of a class name must start with an uppercase letter";
    assert_eq!(declined(spvm::class_name(Span::new("A::b;"))), (lowercase.into(), 0..4));
    let end = "error[unexpected-end]: unexpected end of input";
    assert_eq!(declined(spvm::class_name(Span::new(""))), (end.into(), 0..0));

    let latin1 = spvm::Lexer::from_bytes(b"a\n\xE9 \xE9").unwrap_err();
    let message = "error[invalid-utf8]: byte 0xE9 is not UTF-8; the file may be in Latin-1, UTF-16 or another encoding";
    assert_eq!((&*summary(&latin1), latin1.range(), latin1.line()), (message, 2..3, 2));
}

#[test]
fn a_source_over_the_limit_is_refused_at_every_entry() {
    // Zeroed pages take no memory until they are written.
    let bytes = vec![0; MAX_SOURCE_LEN + 1];
    let source = str::from_utf8(&bytes).unwrap();
    let error = spvm::tokenize(source).map(drop).unwrap_err();
    assert_eq!(summary(&error), "error[source-too-large]: the source is larger than 1 GiB");
    assert_eq!(error.range(), 0..0);
    assert_eq!(spvm::Lexer::from_bytes(&bytes).map(drop), Err(error.clone()));
    assert_eq!(spvm::token(source.into()).map(drop), Err(nom::Err::Failure(error.clone())));
    assert_eq!(spvm::Lexer::new(source).diagnostics().collect::<Vec<_>>(), [error]);
    assert_eq!(cxing::tokenize(source).map(drop).unwrap_err().code(), "source-too-large");
    assert_eq!(hikolang::tokenize(source).map(drop).unwrap_err().code(), "source-too-large");
}

#[test]
fn a_misplaced_separator_is_one_error_for_the_whole_number() {
    use nom::Parser;
    use tokenom::{Radix, form};
    let fault = |radix, text| {
        let mut number = form::strict_separators(radix, "_", form::real(radix, "_"));
        match number.parse(Span::new(text)) {
            Err(nom::Err::Failure(fault)) => Some((summary::<spvm::Spvm>(&fault), fault.range())),
            _ => None,
        }
    };
    let expected = "error[misplaced-separator]: `_` must stand between two digits";
    for text in ["1__0", "1_", "1_.5", "1.5_", "1_e5", "1e_5", "1e+_5", "1_px.5"] {
        assert_eq!(fault(Radix::Decimal, text), Some((expected.into(), 0..text.len())));
    }
    assert_eq!(fault(Radix::Decimal, "1_0.2_5e1_0 _"), None);
    assert_eq!(fault(Radix::Hexadecimal, "1_e.A_Bp1_0"), None);
}

#[test]
fn an_integer_outside_its_type_names_the_bounds() {
    use nom::{Finish, Parser};
    let fault =
        tokenom::form::integer::<u8, _, _>("").parse(Span::new("-1;")).finish().unwrap_err();
    let expected = "error[integer-out-of-range]: this integer must be from 0 to 255";
    assert_eq!((&*summary::<spvm::Spvm>(&fault), fault.range()), (expected, 0..2));
}

#[test]
fn an_integer_of_ones_own_may_be_refused() {
    use nom::{Finish, Parser};
    let said = |text| {
        let mut integer = tokenom::form::integer::<u8, _, _>(tokenom::form::Notation::JSON);
        summary::<spvm::Spvm>(&integer.parse(Span::new(text)).finish().unwrap_err())
    };
    assert_eq!(
        said("01"),
        "error[leading-zero]: a number cannot have a zero before further digits"
    );
    assert_eq!(said("+1"), "error[invalid-value]: a number cannot start with `+`");
}
