//! People's slips: each is named once, at its place, and `--fix` cures it or leaves the file alone.

use std::fs;

use pretty_assertions::assert_eq;
use serde_json::Value;
use tokenom::{Language, Lexer, cxing::Cxing, hikolang::Hikolang, spvm::Spvm};

use crate::support::command::{command, directory, finish, run};

#[test]
fn the_cases() {
    let cases = [
        include_str!("../cases/mistakes.jsonl"),
        include_str!("../cases/fixes.jsonl"),
        include_str!("../cases/perl.jsonl"),
        include_str!("../cases/slips.jsonl"),
        include_str!("../cases/openers.jsonl"),
        include_str!("../cases/typing.jsonl"),
        include_str!("../cases/reading.jsonl"),
        include_str!("../cases/silent.jsonl"),
    ]
    .concat();
    let cases =
        Vec::from_iter(cases.lines().map(|line| serde_json::from_str::<Value>(line).unwrap()));
    assert_eq!(cases.len(), 52 + 37 + 36 + 27 + 18 + 14 + 21 + 20);
    for case in cases {
        let language = case["language"].as_str().unwrap();
        let by_language = format!("A.{}", language.replace("hikolang", "hkm"));
        let (source, path) =
            (case["source"].as_str().unwrap(), case["path"].as_str().unwrap_or(&by_language));
        let root = directory("mistakes", &[(path, source)]);
        let on_file = |words| {
            finish(command(&format!("{words} --format json {path}")).current_dir(&root), "")
        };
        check_report(&case, &on_file("check").json());
        if let Some(line) = case.get("goes_on") {
            let tokens = on_file("tokens").json();
            let mut after = tokens.iter().skip_while(|it| it["kind"] != "error");
            let next = after.find(|it| it["kind"] != "error" && it["text"] != "");
            assert_eq!(next.map(|it| &it["line"]), Some(line), "{case}");
        }

        let left = on_file("check --fix").json();
        let Some(means) = case["means"].as_str() else {
            assert_eq!(fs::read_to_string(root.join(path)).unwrap(), source);
            continue;
        };
        let (fixed, meant) = (
            on_file("tokens --expand"),
            run(&format!("tokens --expand --format json --language {language} -"), means),
        );
        assert_eq!(left, [Value::Null; 0], "{case}");
        assert_eq!(fixed.column("kind"), meant.column("kind"), "{case}");
        assert_eq!(fixed.column("value"), meant.column("value"), "{case}");
    }
}

fn check_report(case: &Value, found: &[Value]) {
    if let Some(all) = case.get("all") {
        let faults = found.iter().map(|it| serde_json::json!([it["line"], it["code"]]));
        return assert_eq!(Value::from_iter(faults), *all, "{case}");
    }
    match &case["count"] {
        Value::Null => assert_eq!(found.len(), usize::from(!case["code"].is_null()), "{case}"),
        Value::Number(count) => assert_eq!(Some(found.len() as u64), count.as_u64(), "{case}"),
        _ => assert!(!found.is_empty(), "{case}"),
    }
    let mut first = found.first().cloned().unwrap_or_default();
    first["related_line"] = first["related"]["line"].clone();
    for field in ["code", "line", "related_line", "logical_line", "logical_file"] {
        if case.get(field).is_some_and(|wanted| wanted != "any") {
            assert_eq!(first[field], case[field], "{case}");
        }
    }
    let words = ["message", "hint"].map(|field| first[field].as_str().unwrap_or("")).concat();
    assert!(words.contains(case["says"].as_str().unwrap_or("")), "{case}");
}

#[test]
fn only_a_source_without_errors_is_warned_of_a_lost_quote() {
    let is_warned = |after| {
        Lexer::<Spvm>::new(&format!("q'\n' # a\n{after}"))
            .diagnostics()
            .any(|it| it.code() == "lost-quote")
    };
    for after in ["a", "a => 1", "$a", "1", "1L", "1f", "1.5", "'a'", "\"a\"", "<<'E';\nE\n", "\\"]
    {
        assert!(is_warned(after), "{after}");
    }
    for after in ["", "-1", "-1.5", "eq", ". $a", "&f", "a 0x", "a\r\n"] {
        assert!(!is_warned(after), "{after}");
    }
}

#[test]
fn people_see_the_real_faults_after_a_lost_quote() {
    let source = "say \"one;\nsay \"<b> 0x\";\nsay \"two\" . 08;\n";
    let first = "\
error[unclosed-string]: this string is never closed
 --> <stdin>:1:5
  |
1 | say \"one;
  |     ^
  |
  = help: a quote is probably missing on this line

error[invalid-digit]";
    assert!(run("check -", source).stdout.starts_with(first));
    assert!(run("tokens -", source).stderr.starts_with(first));
    let short = run("check --format short -", source).stdout;
    let places = short.lines().map(|line| line.split(": ").next().unwrap());
    assert_eq!(Vec::from_iter(places), ["<stdin>:1:5", "<stdin>:3:13"]);
    let codes = run("check --format json -", source).column("code");
    assert_eq!(codes, ["unclosed-string", "invalid-digit"]);
}

#[test]
fn a_lost_quote_without_an_error_stays_a_warning() {
    for arguments in ["check -", "check --format short -", "highlight -"] {
        let outcome = run(arguments, "say \"one;\nsay \"Fn#f\";\n");
        assert!(
            outcome.status == 0 && outcome.stdout.contains("warning[lost-quote]"),
            "{outcome:?}"
        );
    }
}

#[test]
fn a_logical_place_comes_only_from_line_and_file() {
    let places = |source| {
        let place = |it: tokenom::Error| (it.logical_file().map(String::from), it.logical_line());
        Vec::from_iter(Lexer::<Spvm>::new(source).diagnostics().map(place))
    };
    assert_eq!(places("#lib \"a\"\n0x\n#line 9\n\"\n\\y\""), [(None, None), (None, Some(10))]);
    assert_eq!(places("#file \"B\"\n$i<1"), [(Some("B".into()), Some(1))]);
    let shown = run("check -", "#file \"B\"\n#line 7\n0x").stdout;
    assert!(shown.contains("--> <stdin>:3:1\n") && shown.contains("line 3 is B:7\n"), "{shown}");
}

#[test]
fn a_near_miss_may_have_any_blanks_and_a_semicolon() {
    let near_miss = |line| {
        let error = tokenom::tokenize(&format!("<<'E';\n{line}\n")).unwrap_err();
        error.related().map(|(place, _)| place.len())
    };
    for line in ["\u{3000}E\x0C", "\u{200B}E\u{200E}", " E ; "] {
        assert_eq!(near_miss(line), Some(line.len()), "{line:?}");
    }
    assert_eq!([";E", "E;;", "E E"].map(near_miss), [None; 3]);
}

#[test]
fn a_conflict_may_start_right_after_a_byte_order_mark() {
    fn has_conflict<L: Language>() -> bool {
        Lexer::<L>::new("\u{FEFF}<<<<<<< HEAD\n")
            .diagnostics()
            .any(|it| it.code() == "conflict-marker")
    }
    assert_eq!(
        [has_conflict::<Spvm>(), has_conflict::<Cxing>(), has_conflict::<Hikolang>()],
        [true; 3]
    );
}
