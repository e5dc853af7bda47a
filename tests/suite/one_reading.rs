//! A source with an error has one reading, in which a slip costs its own lines.

use fastrand::Rng;
use pretty_assertions::assert_eq;
use tokenom::{Language, Lexer, Severity, View, cxing::Cxing, hikolang::Hikolang, spvm::Spvm};

use crate::support::command::{command, directory, finish};
use crate::support::{CXING, HIKOLANG, SPVM, invariants};

/// The texts of the error tokens, and the line and code of each diagnostic.
fn faults<L: Language>(lexer: Lexer<'_, L>) -> (Vec<&str>, String) {
    let broken = lexer.clone().tokens().filter(|it| it.kind() == L::ERROR);
    let said = lexer.diagnostics().map(|it| format!("{} {};", it.line(), it.code()));
    (broken.map(|it| it.text()).collect(), said.collect())
}

fn check<L: Language>(rows: &[(&str, &[&str], &str)]) {
    for &(source, broken, said) in rows {
        assert_eq!(faults(Lexer::<L>::new(source)), (broken.to_vec(), said.into()), "{source}");
    }
}

#[test]
fn a_string_that_has_lost_a_quote_ends_with_its_line() {
    check::<Spvm>(&[
        ("f(\"a);\ng(\", \");\nh();", &["\"a);"], "1 unclosed-string;"),
        ("f(\"a);\n08;\ng(\"\");\n", &["\"a);", "08"], "1 unclosed-string;2 invalid-digit;"),
        ("f(a\");\ng(\"\nb\");\n", &["\");"], "1 unclosed-string;"),
        ("f(q'a);\ng(q'b');\n", &["q'a);"], "1 unclosed-string;"),
        ("say q'a;\n08;\n", &["q'a;", "08"], "1 unclosed-string;2 invalid-digit;"),
        ("say \"a;\nsay \" b#\";\n08", &["\"a;", "08"], "1 unclosed-string;3 invalid-digit;"),
        ("say \"a\nsay \"#b\";\n08", &["\"a", "08"], "1 unclosed-string;3 invalid-digit;"),
        ("say \"a;\n# the \"b\" of it\n1;", &["\"a;"], "1 unclosed-string;"),
        ("say \"a;\n$c == '\"';\n1;", &["\"a;"], "1 unclosed-string;"),
        ("say a\";\r\nsay \"b\";", &["\";"], "1 unclosed-string;1 carriage-return;"),
        (
            "f(\"a);\ng(\"b\");\nh(\"c);\ni(\"d\"); 08",
            &["\"a);", "\"c);", "08"],
            "1 unclosed-string;3 unclosed-string;4 invalid-digit;",
        ),
        (
            "say a\";\nsay a\";\nsay a\";\n",
            &["\";"; 3],
            "1 unclosed-string;2 unclosed-string;3 unclosed-string;",
        ),
    ]);
    check::<Cxing>(&[
        ("c = 'a;\nd = 'b';\n", &["'a;"], "1 unclosed-character;"),
        ("s = \\\"a;\nf();\n", &["\\\"a;"], "1 unclosed-string;"),
    ]);
    assert_eq!(tokenom::tokenize("1;\nsay q'a;\nsay q'b';").unwrap_err().range(), 7..9);
}

#[test]
fn a_string_that_means_to_span_lines_is_not_blamed() {
    let others = "say \"d\";\n".repeat(50);
    for strings in [
        "\"a;\nb\" . $c",
        "\"\n\" . $n . \"\n\" . $n . \"\n\" . $n . \"\n\" . $n . \"\n\"",
        "\"a,\nb\"; # 5\" wide",
        "\"a,\n# b\"eq $c",
        "\"a,\n# \"eq $c",
        "say\"Dear Sir,\nbye\"",
        "\"\n__END__\" . \"\n\"",
    ] {
        for source in [format!("{strings};\n{others}08"), format!("08;{strings};\n")] {
            assert_eq!(faults(Lexer::<Spvm>::new(&source)).0, ["08"], "{strings}");
        }
    }
    // It explains nothing to let the closing quote open a string that is never closed.
    check::<Spvm>(&[("f(\"a,\n\"c);\n08", &["08"], "3 invalid-digit;")]);
    check::<Hikolang>(&[("a = \"\nhttp://b\"\nc = \"\nd\"\n0x'", &["0x'"], "5 missing-digits;")]);
}

#[test]
fn a_block_without_its_closer_ends_where_the_code_goes_on() {
    check::<Spvm>(&[
        (
            "<<'E';\n08\n E;\n<<'F';\n09\nF \n1;",
            &["<<'E';\n08\n E;", "<<'F';\n09\nF "],
            "1 unclosed-here-document;4 unclosed-here-document;",
        ),
        ("<<'E';\n08\nE", &["<<'E';\n08\nE"], "1 unclosed-here-document;"),
        ("<<'E;\nIt's late.\nsay 1;\n", &["<<'E;\nIt's late."], "1 malformed-here-document;"),
        ("<<'E';\n\"a\n$n-1\nsay \"b\";\n", &["<<'E';\n\"a\n$n-1"], "1 unclosed-here-document;"),
        (
            "<<'E';\r\nsay 1;\r\nsay 2;\r\n",
            &["<<'E';"],
            "1 unclosed-here-document;1 carriage-return;",
        ),
        // The second is text of the first, and the third takes the rest.
        (
            "<<'E';\n<<'F';\n<<'G';\n1;\n",
            &["<<'E';\n<<'F';", "<<'G';\n1;\n"],
            "1 unclosed-here-document;3 unclosed-here-document;",
        ),
    ]);
    check::<Cxing>(&[("/* a\nit's\nisn't\nf();\n", &["/* a\nit's\nisn't"], "1 unclosed-comment;")]);
    check::<Hikolang>(&[
        ("{\nf(a /* b)\nc\n", &["/* b)"], "2 unclosed-comment;"),
        ("f(a /* b)\nc\n(\n", &["/* b)\nc\n("], "1 unclosed-comment;"),
        // This comment is closed, and only its text is at fault.
        ("/* \0\na */", &["/* \0\na */"], "1 control-character;"),
    ]);
}

#[test]
fn every_one_of_many_lost_quotes_is_closed() {
    for count in [2_000, 2_001] {
        for piece in ["say \"a;\nsay 1;\n", "say \"a;\nsay \"b\";\n", "say a\";\nsay \"b\";\n"] {
            let source = piece.repeat(count);
            let faults = Lexer::<Spvm>::new(&source).close_lost_quotes().diagnostics();
            assert!(
                faults.map(|it| it.line()).eq((1..).step_by(2).take(count)),
                "{count} of {piece}"
            );
        }
    }
}

#[test]
fn the_expanded_view_joins_no_string_that_is_lost() {
    let source = "f(\"a\" \"b\" \"c);\ng(\"d\");\n";
    let texts = Lexer::<Cxing>::new(source).view(View::Expanded).tokens().map(|it| it.text());
    assert_eq!(Vec::from_iter(texts)[2..5], ["\"a\" \"b\"", "\"c);", "g"]);
}

#[test]
fn the_brackets_in_a_lost_string_still_count() {
    check::<Hikolang>(&[
        ("{\nif f(\"a) {\ng(\"b\")\n}\n}\n(", &["\"a) {"], "2 unclosed-string;6 unclosed-bracket;"),
        ("{\na = \"b]\nc = \"d\"\n}\n", &["\"b]"], "2 unclosed-string;"),
        ("{\na = \"b]]\nc = \"d\"\n}\n", &["\"b]]"], "2 unclosed-string;"),
        ("f(\"a\n", &["\"a"], "1 unclosed-string;"),
        ("a\nf(\"b)\ng(\"c//\")\n€", &["\"b)", "€"], "2 unclosed-string;4 unexpected-character;"),
    ]);
}

#[test]
fn only_the_setting_closes_a_lost_quote_in_a_source_without_errors() {
    let lexer = Lexer::<Spvm>::new("say \"a\nsay \" b#\";\n$n-1 ? 1;");
    assert_eq!(faults(lexer.clone()), (vec![], "1 lost-quote;3 minus-joins-number;".into()));
    let closing = lexer.close_lost_quotes().edition(tokenom::spvm::Edition::E2026);
    let said = closing.diagnostics().map(|it| (it.code(), it.fix().len()));
    assert!(said.eq([("unclosed-string", 0), ("minus-joins-number", 0)]));
}

#[test]
fn nothing_after_a_slip_has_a_fix_but_line_endings() {
    let lexer = Lexer::<Spvm>::new("$n-1;\n<<'E';\n E\n$n-1;\r\n");
    let fixes = lexer.diagnostics().map(|it| (it.line(), it.fix().len()));
    assert_eq!(Vec::from_iter(fixes), [(1, 2), (2, 0), (4, 0), (4, 1)]);
}

#[test]
fn a_quote_taken_out_of_a_sample_spoils_only_its_line() {
    fn check<L: Language>(sample: &str) {
        let tokens = Lexer::<L>::new(sample).tokenize().unwrap();
        let strings =
            tokens.iter().filter(|it| it.text().starts_with('"') && !it.text().contains('\n'));
        let (mut trials, mut right) = (0, 0);
        for string in strings {
            let elsewhere = |source| {
                let tokens =
                    Lexer::<L>::new(source).tokens().filter(|it| it.line() != string.line());
                Vec::from_iter(tokens.map(|it| (it.line(), it.kind(), it.text().to_owned())))
            };
            let quotes = [string.range().start, string.range().end - 1];
            let sources = quotes.map(|quote| [&sample[..quote], &sample[quote + 1..]].concat());
            for source in &sources {
                if Lexer::<L>::new(source).diagnostics().any(|it| it.severity() == Severity::Error)
                {
                    trials += 1;
                    right += usize::from(elsewhere(source) == elsewhere(sample));
                }
            }
        }
        assert!(trials > 1 && right == trials, "{right} of {trials}");
    }
    check::<Spvm>(SPVM);
    check::<Cxing>(CXING);
    check::<Hikolang>(HIKOLANG);
}

/// `sample` with up to three slips: a quote or a closer less, or an opener or a fault more.
fn damaged(sample: &str, random: &mut Rng) -> String {
    const PIECES: [&str; 10] =
        ["\"", "'", "/*", "<<'E';\n", "<<'", "\n E\n", " 0x' ", "(", "\r\n", "“"];
    let mut source = sample.to_owned();
    for _ in 0..random.usize(1..=3) {
        let closers = Vec::from_iter(source.match_indices(['"', '\'', '/', ')']).map(|it| it.0));
        let places = Vec::from_iter(source.char_indices().map(|it| it.0));
        match random.bool() {
            true => drop(source.remove(random.choice(closers).unwrap())),
            false => {
                source.insert_str(random.choice(places).unwrap(), random.choice(PIECES).unwrap())
            }
        }
    }
    source
}

#[test]
fn every_entry_point_and_format_reads_a_damaged_sample_alike() {
    fn check<L: Language>(sample: &str, extension: &str, check_invariants: fn(&str)) {
        let mut random = Rng::with_seed(2026);
        let names = (100..220).map(|number| format!("{number}.{extension}"));
        let files = Vec::from_iter(names.map(|name| (name, damaged(sample, &mut random))));
        let mut expected = Vec::new();
        for (name, source) in &files {
            // Among them: `tokenize` gives the lexer's first error, and no byte is lost.
            check_invariants(source);
            let faults = Lexer::<L>::new(source).diagnostics();
            expected.extend(faults.map(|it| format!("{name}:{} {}", it.line(), it.code())));
        }
        assert!(expected.iter().filter(|it| it.contains("unclosed")).count() > 50);

        let files = Vec::from_iter(files.iter().map(|(name, source)| (&**name, &**source)));
        let root = directory("one_reading", &files);
        let output = |format| {
            let words = format!("check --allow class-file-mismatch --format {format}");
            finish(command(&words).current_dir(&root), "")
        };
        let fault = |place: &str, title: &str| {
            let (file_and_line, _) = place.trim_start_matches("./").rsplit_once(':').unwrap();
            format!("{file_and_line} {}", title.split(['[', ']']).nth(1).unwrap())
        };
        let (json, short, human) =
            (output("json").json(), output("short").stdout, output("human").stdout);
        let json = json.iter().map(|it| {
            let place = format!("{}:{}:", it["file"].as_str().unwrap(), it["line"]);
            fault(&place, &format!("[{}]", it["code"].as_str().unwrap()))
        });
        let short =
            short.lines().map(|it| it.split_once(": ").unwrap()).map(|it| fault(it.0, it.1));
        let human = human.lines().zip(human.lines().skip(1)).filter_map(|(title, place)| {
            let is_title = title.starts_with("error[") || title.starts_with("warning[");
            is_title.then(|| fault(place.split_once("--> ").unwrap().1, title))
        });
        assert_eq!(Vec::from_iter(json), expected);
        assert_eq!(Vec::from_iter(short), expected);
        assert_eq!(Vec::from_iter(human), expected);
    }
    check::<Spvm>(SPVM, "spvm", invariants::spvm);
    check::<Cxing>(CXING, "cxing", invariants::cxing);
    check::<Hikolang>(HIKOLANG, "hkm", invariants::hikolang);
}
