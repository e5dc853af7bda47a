//! Fixes, in the library and through `check --fix`.

use std::fs;

use pretty_assertions::assert_eq;
use proptest::prelude::*;
use proptest::sample::select;
use proptest::strategy::ValueTree;
use proptest::test_runner::TestRunner;
use tokenom::{Language, Lexer, cxing, hikolang, spvm};

use crate::support::command::{command, directory, finish, run};
use crate::support::random::{seeded, text};

#[test]
#[rustfmt::skip]
fn what_is_written() {
    for (language, source, fixed) in [
        ("spvm", "$a<-1 && 1.5+-2 >$b-1", "$a < -1 && 1.5 + -2 > $b - 1"),
        ("spvm", "1.\"px\" . -0_01.5 . 00e1 . 1.5->(int)", "1 . \"px\" . -1.5 . 0e1 . 1.5 ->(int)"),
        ("spvm", "length “$$a”-1", "length (\"$$a\") - 1"),
        ("spvm", "$n−1； ＃ a，b\n＂c，d＂", "$n - 1; # a，b\n\"c，d\""),
        ("spvm", "\u{FEFF}\u{FEFF}A\r\r\nB\rC\n", "A\nB\nC\n"),
        ("spvm", "$a-1;\r=pod\r$a-1\u{A0}\r=cut\r", "$a - 1;\n=pod\n$a-1\u{A0}\n=cut\n"),
        ("spvm", "$h->{$k}-1<length $s; $x->(int)-1; &f-1>@$a; $i++-1", "$h->{$k} - 1 < length $s; $x->(int) - 1; &f - 1 > @$a; $i++ - 1"),
        ("spvm", "(byte[])\"a$b\"; (mutable string)\"$b\"; (A|B of C)\"$b\"; ++&f()->{n}", "(byte[])(\"a$b\"); (mutable string)(\"$b\"); (A|B of C)(\"$b\"); ++&f()->{n}"),
        ("spvm", "$a\u{AD}b\u{FEFF}c = „d“ . ”e”;", "$abc = \"d\" . \"e\";"),
        ("spvm", "$s = <<‘E’;\n“a”,\u{A0}$n-1;\nE\n", "$s = <<'E';\n“a”,\u{A0}$n-1;\nE\n"),
        ("cxing", "a； ／／ b，c\n/* d，e */ const f 1e5；", "a; // b，c\n/* d，e */ const f 1.0e5;"),
        ("spvm", "$n1-1; ret\u{200B}urn 1; ｛k =＞ 1｝", "$n1 - 1; return 1; {k => 1}"),
        ("spvm", "$a – 1 — F->h; say \"\\N{U+000000041}\";", "$a - 1 - F->h; say \"\\N{U+00000041}\";"),
        ("cxing", "a – b[0] – (this – 1)", "a - b[0] - (this - 1)"),
        ("cxing", "1e5 + 0x3P-1 + 017", "1.0e5 + 0x3.0P-1 + 017"),
        ("hikolang", "“a\u{A0}b”+“it's”+“c”\u{A0}d", "\"a\u{A0}b\"+\"it's\"+\"c\" d"),
    ] {
        assert_eq!(run(&format!("check --fix --language {language} -"), source).stdout, fixed);
    }
}

#[test]
fn what_is_left_alone() {
    for source in [
        "$n-2147483648",
        "1.;",
        "1.5++",
        "$n-1.2.3 . 1.2.3-1 . 01.02.2020",
        "$n&f()",
        "$a<!-- b",
        "$a<b",
        "3-16-148",
        "0x1F-2L",
        "f(); # a\n$n-1 # b\n;",
        "$s = <<'E';\nE\n$n-1.5;",
        "$a\u{A0}\u{2028}# b\u{2028}$c",
        "$a\u{AD}\u{AD}b",
        "return – $i;",
        "$i – ;",
        "$a– 1",
        "$a –$b;",
        "while ($i–>0) {}",
        "1e3-2L",
        "$s = “a”x;",
        "scalar$a",
        "$g = 1e–3;",
        "$n-1; ‘a’b;",
        "$n-1; say \"a\"\u{A0}$b;",
        "$n-1; 0x",
        "“a \"b\" c”",
        "“a\n$n-1”",
        "\"a\rb\";\n",
        "print <<END;\n$n-1\nEND\n",
        "f(\"a);\ng(\"$n-1\");\nh(\"b);\ni(\"c\");\n",
    ] {
        let outcome = run("check --fix --format json -", source);
        assert_eq!(outcome.stdout, source);
        assert_eq!(outcome.stderr, run("check --format json -", source).stdout);
    }
}

#[test]
fn the_library_has_no_fix_where_text_is_not_code() {
    fn fixes<L: Language>(source: &str) -> Vec<&'static str> {
        let with_fix = Lexer::<L>::new(source).diagnostics().filter(|it| !it.fix().is_empty());
        with_fix.map(|it| it.code()).collect()
    }
    for sign in [
        "say 1 2;",
        "print $fh <<END;",
        "f(<<\"A B\");",
        "say \"a;\nsay \"-\";",
        "say “a” $b;",
        "A <<'E';\nE\n",
        "slow – but safe",
        "for my $i (1..$n) {}",
        "$a = <<'E';\nE\n// $b",
        "}\n/* $b */",
        "<<<<<<< HEAD",
        "$a->{b}{c d};",
        "&f(k = ＞ 1);",
        "$p– > x;",
    ] {
        assert_eq!(
            fixes::<spvm::Spvm>(&format!("$n-1;\u{A0}\r\n{sign}")),
            ["carriage-return"],
            "{sign}"
        );
    }
    for code in [
        "die A \"b\";",
        "$a = <<'E';\nE\n$b;",
        "$a << B->C;",
        "$a << B;",
        "&f(k =＞ 1);",
        "&f(a => 1);",
        "$p–>x;",
    ] {
        assert_eq!(
            fixes::<spvm::Spvm>(&format!("$n-1;\n{code}")).first(),
            Some(&"minus-joins-number"),
            "{code}"
        );
    }
    assert_eq!(fixes::<cxing::Cxing>("1e5;\r\n<<<<<<<\r\n"), [""; 0]);
    assert_eq!(fixes::<hikolang::Hikolang>("a\u{A0}b\n<<<<<<< c"), [""; 0]);
    assert_eq!(fixes::<cxing::Cxing>("1e5; /*\n<<<<<<< a */"), ["exponent-without-dot"]);
    assert_eq!(fixes::<spvm::Spvm>("＝A;\nsay $n-1;"), [""; 0]);
    assert_eq!(fixes::<spvm::Spvm>("1;\u{2028}$n-1;"), [""; 0]);
    assert_eq!(fixes::<spvm::Spvm>("// $n-1"), [""; 0]);
    assert_eq!(fixes::<cxing::Cxing>("return – i; – j; f(\"a\"，\"b\");"), [""; 0]);
    assert_eq!(fixes::<hikolang::Hikolang>("f(‘it’s’)"), [""; 0]);
    assert_eq!(fixes::<cxing::Cxing>("f(\"a \"1e5\" b\");"), [""; 0]);
    assert_eq!(fixes::<hikolang::Hikolang>("f(\"a \"b ‘c’\" d\")"), [""; 0]);
    assert_eq!(fixes::<hikolang::Hikolang>("f(“press “.” to stop”)"), [""; 0]);
}

#[test]
fn a_habit_has_the_edits_for_every_place() {
    let json = run("check --format json -", "a\r\n#é\r\n").column("fix");
    let edit = |start, line, column| {
        serde_json::json!({
            "replacement": "\n", "start": start, "end": start + 2, "line": line, "column": column,
            "end_line": line + 1, "end_column": 1,
        })
    };
    assert_eq!(json, [serde_json::json!([edit(1, 1, 2), edit(6, 2, 3)])]);
}

#[test]
fn very_many_fixes_are_one_pass() {
    let fixed = run("check --fix -", "say $n-1;".repeat(100_000));
    assert!(fixed.stdout == "say $n - 1;".repeat(100_000) && fixed.stderr.is_empty());
}

/// Mostly valid text, so that a fix is seldom held back by another error.
fn slips() -> impl Strategy<Value = String> {
    const PIECES: &str = "$n|-1|1.5|01.5|0x1p3|0x1p1_|1e5|1|+|.|<|>|scalar|@|!|length|\"a$n\"|\"{$n}\"|“a”|‘b’|−|；|\u{A0}|\r\n|\r| | |\n";
    let pieces = prop::collection::vec(select(Vec::from_iter(PIECES.split('|'))), 1..8);
    prop_oneof![3 => pieces.prop_map(|pieces| pieces.concat()), 1 => text()]
}

fn each_fix_removes_its_diagnostic<L: Language>(source: &str) {
    for diagnostic in Lexer::<L>::new(source).diagnostics().filter(|it| !it.fix().is_empty()) {
        let (mut fixed, mut place) = (source.to_owned(), diagnostic.range());
        for edit in Vec::from_iter(Lexer::new(source).whole_fix(&diagnostic)).iter().rev() {
            fixed.replace_range(edit.range(), edit.replacement());
            if edit.range().end <= diagnostic.range().start {
                place.start = place.start + edit.replacement().len() - edit.range().len();
            }
        }
        let mut left = Lexer::<L>::new(&fixed).diagnostics();
        let same =
            left.find(|it| it.cause() == diagnostic.cause() && it.range().start == place.start);
        assert_eq!(same, None, "{source:?} became {fixed:?}");
    }
}

proptest! {
    #![proptest_config(seeded(3000))]

    #[test]
    fn a_fix_removes_its_diagnostic(source in slips()) {
        each_fix_removes_its_diagnostic::<spvm::Spvm>(&source);
        each_fix_removes_its_diagnostic::<cxing::Cxing>(&source);
        each_fix_removes_its_diagnostic::<hikolang::Hikolang>(&source);
    }
}

#[test]
fn a_fixed_file_has_no_error_and_a_second_run_changes_nothing() {
    let mut runner = TestRunner::new(seeded(0));
    let files = Vec::from_iter((0..900).map(|index| {
        let name = format!("{index}.{}", ["spvm", "spvm", "cxing", "hkm"][index % 4]);
        (name, slips().new_tree(&mut runner).unwrap().current())
    }));
    let root =
        directory("twice", &Vec::from_iter(files.iter().map(|(name, text)| (&**name, &**text))));
    let fix_all = || {
        let left = finish(command("check --fix --format json .").current_dir(&root), "").json();
        (
            Vec::from_iter(
                files.iter().map(|(name, _)| fs::read_to_string(root.join(name)).unwrap()),
            ),
            left,
        )
    };
    let (once, left) = fix_all();
    assert_eq!(fix_all(), (once.clone(), left.clone()));

    let changed = files.iter().zip(&once).filter(|((_, before), after)| before != *after);
    let changed = Vec::from_iter(changed.map(|((name, _), _)| format!("./{name}")));
    assert!(changed.len() > 200, "only {} files were fixed", changed.len());
    for diagnostic in left.iter().filter(|it| changed.iter().any(|name| it["file"] == *name)) {
        assert!(diagnostic["severity"] == "warning" && diagnostic["fix"].is_null(), "{diagnostic}");
    }
}

#[test]
fn the_preview_of_a_fix_shows_all_of_its_line() {
    let shown = run("check -", "say 1;\nsay 2;\rsay 3;\n").stdout;
    let preview = shown.split_once("help:").unwrap().1;
    assert!(preview.contains(" say 2;\n") && preview.contains(" say 3;\n"), "{shown}");
}
