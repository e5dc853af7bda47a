//! What an editor sees of code that is still being typed.

use fastrand::Rng;
use pretty_assertions::assert_eq;
use tokenom::{Lexer, View, spvm::Spvm};

use crate::support::SPVM;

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
        (r#""$$$$a $$$ $b"#, "$ $a $b"),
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
            let lexer = Lexer::<Spvm>::new(&sample[..end]);
            let texts = lexer.clone().view(View::Lossless).tokens().map(|it| it.text());
            assert_eq!(String::from_iter(texts), sample[..end]);
            let found = variables(lexer);
            let lost = all.iter().find(|it| it.range().end <= end && !found.contains(it));
            assert_eq!(lost, None, "in {}", &sample[..end]);
        }
    }
}
