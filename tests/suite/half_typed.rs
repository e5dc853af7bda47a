//! What an editor sees: lost quotes, and code that is still being typed.

use fastrand::Rng;
use pretty_assertions::assert_eq;
use tokenom::{Language, Lexer, Severity, View, cxing::Cxing, hikolang::Hikolang, spvm::Spvm};

use crate::support::{CXING, HIKOLANG, SPVM};

fn closing<L: Language>(source: &str) -> Lexer<'_, L> {
    Lexer::new(source).close_lost_quotes()
}

/// The texts of the error tokens, and the line and code of each diagnostic.
fn faults<L: Language>(source: &str) -> (Vec<&str>, String) {
    let broken = closing::<L>(source).tokens().filter(|it| it.kind() == L::ERROR);
    let said = closing::<L>(source).diagnostics().map(|it| format!("{} {};", it.line(), it.code()));
    (broken.map(|it| it.text()).collect(), said.collect())
}

#[test]
fn a_string_that_has_lost_a_quote_ends_with_its_line() {
    for (source, broken, said) in [
        // The search blames it, it would draw the warning, or it is never closed.
        ("f(\"a);\ng(\", \");\nh();", &["\"a);"][..], "1 unclosed-string;"),
        ("say \"a\nsay \" b#\";", &["\"a"], "1 unclosed-string;"),
        ("say q'a;\n08;\n", &["q'a;", "08"], "1 unclosed-string;2 invalid-digit;"),
        ("say \"a;\nsay \"b#\";\n08", &["\"a;", "08"], "1 unclosed-string;3 invalid-digit;"),
        ("say a\";\r\nsay \"b\";", &["\";"], "1 unclosed-string;1 carriage-return;"),
        (
            "f(\"a);\ng(\"b\");\nh(\"c);\ni(\"d\");",
            &["\"a);", "\"c);"],
            "1 unclosed-string;3 unclosed-string;",
        ),
        ("f(\"a);\n$x->g;\nh(\"c);", &["\"a);", "\"c);"], "1 unclosed-string;3 unclosed-string;"),
    ] {
        assert_eq!(faults::<Spvm>(source), (broken.to_vec(), said.into()), "{source}");
    }
    let error = closing::<Spvm>("1;\nsay q'a;\nsay q'b';").tokenize().unwrap_err();
    assert_eq!((error.range(), error.lost_quote()), (7..9, None));
}

#[test]
fn every_one_of_many_lost_quotes_is_closed() {
    for count in [2_000, 2_001] {
        for piece in ["say \"a;\nsay 1;\n", "say \"a;\nsay \"b\";\n", "say a\";\nsay \"b\";\n"] {
            let source = piece.repeat(count);
            let lines = Vec::from_iter(closing::<Spvm>(&source).diagnostics().map(|it| it.line()));
            assert!(lines.into_iter().eq((1..).step_by(2).take(count)), "{count} of {piece}");
        }
    }
}

#[test]
fn the_expanded_view_joins_no_string_that_is_lost() {
    let source = "f(\"a\" \"b\" \"c);\ng(\"d\");\n";
    let texts = closing::<Cxing>(source).view(View::Expanded).tokens().map(|it| it.text());
    assert_eq!(Vec::from_iter(texts)[2..5], ["\"a\" \"b\"", "\"c);", "g"]);
}

#[test]
fn the_brackets_in_a_lost_string_still_count() {
    let source = "{\nif f(\"a) {\ng(\"b\")\n}\n}\n(";
    assert_eq!(
        faults::<Hikolang>(source),
        (vec!["\"a) {"], "2 unclosed-string;6 unclosed-bracket;".into())
    );
}

#[test]
fn the_setting_outlasts_another_and_costs_the_later_fixes() {
    let lexer = closing::<Spvm>("say \"a;\n$n-1 ? 1;").edition(tokenom::spvm::Edition::E2025);
    let said = lexer.diagnostics().map(|it| (it.code(), it.fix().len()));
    assert!(said.eq([
        ("unclosed-string", 0),
        ("minus-joins-number", 0),
        ("unexpected-character", 0)
    ]));
}

#[test]
fn other_faults_give_the_same_events() {
    fn check<L: Language>(sample: &str) {
        let sample = format!("{sample}\nf(\"a;\n b\", \"\n\");\n").replace("__END__", "").repeat(2);
        let mut random = Rng::with_seed(2026);
        for _ in 0..60 {
            let mut source = sample.clone();
            let at =
                random.choice(Vec::from_iter(source.match_indices(' ').map(|it| it.0))).unwrap();
            source
                .insert_str(at, random.choice([" 0x ", " 08 ", "€", "\0", " \\y ", "("]).unwrap());
            let lexer = Lexer::<L>::new(&source).view(View::Expanded);
            assert!(lexer.clone().close_lost_quotes().eq(lexer), "{source}");
        }
    }
    check::<Spvm>(SPVM);
    check::<Cxing>(CXING);
    check::<Hikolang>(HIKOLANG);
}

#[test]
fn a_quote_taken_out_of_a_sample_spoils_only_its_line() {
    fn check<L: Language>(sample: &str) {
        let tokens = Lexer::<L>::new(sample).tokenize().unwrap();
        let strings =
            tokens.iter().filter(|it| it.text().starts_with('"') && !it.text().contains('\n'));
        let (mut trials, mut right) = (0, 0);
        for string in strings {
            let elsewhere = |lexer: Lexer<'_, L>| {
                let tokens = lexer.tokens().filter(|it| it.line() != string.line());
                Vec::from_iter(tokens.map(|it| (it.line(), it.kind(), it.text().to_owned())))
            };
            for quote in [string.range().start, string.range().end - 1] {
                let source = [&sample[..quote], &sample[quote + 1..]].concat();
                if Lexer::<L>::new(&source).diagnostics().any(|it| it.severity() == Severity::Error)
                {
                    trials += 1;
                    right +=
                        usize::from(elsewhere(closing(&source)) == elsewhere(Lexer::new(sample)));
                }
            }
        }
        assert!(trials > 1 && right == trials, "{right} of {trials}");
    }
    check::<Spvm>(SPVM);
    check::<Cxing>(CXING);
    check::<Hikolang>(HIKOLANG);
}

#[test]
fn an_error_token_has_the_kind_that_its_start_announces() {
    macro_rules! check {
        ($language:ident: $($kind:ident: $($source:literal)*;)*) => {$($({
            let token = tokenom::$language::Lexer::new($source).tokens().next().unwrap();
            assert!(token.is(tokenom::$language::Kind::Error), "{token:?}");
            assert_eq!(token.intended_kind(), tokenom::$language::Kind::$kind, "{token:?}");
        })*)*};
    }
    check! { spvm:
        String: "\"a" "\"$x->\"" r"q'\y'"; Character: "'ab'" "'"; Variable: "${a" "$3rd"; HereDocument: "<<'E';\n";
        Int: "08" "-0x" "2foo"; Long: "08L"; Double: "1.5e+"; Name: "A::" "::A" "a__b";
        Error: "`" "#line 0\n" "# \0" "__END__\n\0" "\u{A0}";
    }
    check! { cxing:
        String: "\"a" "\\'a"; Character: "'a"; Long: "12ab"; Ulong: "08" "99999999999999999999u";
        Double: ".5e" "0x1.8"; Error: "/* a" "@";
    }
    check! { hikolang:
        String: "\"a" "r\"a"; Character: "''"; Integer: "-0x'"; Superscript: "⁻"; Identifier: "aж";
        Error: "/* a" "€";
    }
    assert!(
        Lexer::<Spvm>::new(SPVM)
            .view(View::Lossless)
            .tokens()
            .all(|it| it.intended_kind() == it.kind())
    );
}

#[test]
fn a_broken_string_still_has_its_code() {
    for (source, code) in [
        (r#""$name $x->""#, "$name $x"),
        (r#""$a->{$k} $b->[1""#, "$a $k $b"),
        (r#""\y$a \N{$$b \$c \\$@ $5 $ $"#, "$a $ $b $@"),
        (r#""${a $b:: ${c}->""#, "${a $b:: ${c}"),
        ("q'$a' $b <<'E';\n$c\nE\n '$d' # \"$e\"", ""),
    ] {
        let tokens = Lexer::<Spvm>::new(source).view(View::Lossless).tokens();
        let texts = tokens.flat_map(|it| it.inner_tokens()).map(|it| it.text());
        assert_eq!(Vec::from_iter(texts).join(" "), code);
    }
}

#[test]
fn each_complete_variable_is_found_while_a_sample_is_typed() {
    fn variables(lexer: Lexer<'_, Spvm>) -> Vec<tokenom::spvm::Token<'_>> {
        let tokens = lexer.tokens().flat_map(|it| [it].into_iter().chain(it.inner_tokens()));
        tokens.filter(|it| it.is(tokenom::spvm::Kind::Variable)).collect()
    }
    const STRINGS: [&str; 5] = [
        "say \"$name: $item->{size}[0] \\N{U+E9} ${unit}s\";\n",
        "die \"\\\"$a->{b}\\\" \\x{41} $$ref $@\" . $A::b;\n",
        "my $text = q'$no' . '\"' . \"$yes\\$no\";\n",
        "$n = f($x, \", \", \"$y->[1]\"); # $no\n",
        "print \"\";\n",
    ];
    let mut random = Rng::with_seed(2026);
    let shuffled =
        (0..12).map(|_| String::from_iter((0..4).map(|_| random.choice(STRINGS).unwrap())));
    for sample in shuffled.chain([SPVM.into()]) {
        let all = variables(Lexer::new(&sample));
        for (end, _) in sample.char_indices() {
            let lexer = closing::<Spvm>(&sample[..end]);
            let texts = lexer.clone().view(View::Lossless).tokens().map(|it| it.text());
            assert_eq!(String::from_iter(texts), sample[..end]);
            let found = variables(lexer);
            let lost = all.iter().find(|it| it.range().end <= end && !found.contains(it));
            assert_eq!(lost, None, "in {}", &sample[..end]);
        }
    }
}
