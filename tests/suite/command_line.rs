//! `tokenom tokens` and `tokenom check`.

use std::io::{Read, Write};

use pretty_assertions::assert_eq;
use serde_json::json;

use crate::support::command::{command, directory, finish, run};

#[test]
fn the_table_tells_values_apart() {
    let table = run("tokens -", r#""a\nb" "a\\nb" "a ""#).stdout;
    let values = table.lines().skip(1).map(|row| row.rsplit("  ").next().unwrap());
    assert_eq!(Vec::from_iter(values), [r"a\nb", r"a\\nb", "‹a ›"]);
}

#[test]
fn only_an_error_token_has_an_intended_kind() {
    let kinds = run("tokens --format json -", "08 ` 1").column("intended_kind");
    assert_eq!(kinds, ["int".into(), "error".into(), serde_json::Value::Null]);
}

#[test]
fn the_table_is_aligned_by_display_width() {
    let long = "x".repeat(60);
    let outcome = run("tokens -", format!("my ${{a}}\n\"日本\\t\\xFF\" \"\" {long}"));
    let expected = "\
PLACE  KIND              TEXT                              VALUE
1:1    keyword           my
1:4    variable          ${a}                              $a
2:1    string            \"日本\\t\\xFF\"                      日本\\t\\xff
2:12   string            \"\"                                ‹›
2:15   name              xxxxxxxxxxxxxxxxxxxxxxxxxxxxxxx…
";
    assert_eq!((outcome.status, &*outcome.stdout, &*outcome.stderr), (0, expected, ""));
}

#[test]
fn json_tokens_have_their_fields() {
    let tokens = run("tokens --format json -", "#line 9\n\"é\" \"\\xFF$x\"").json();
    let expected = json!({
        "kind": "string", "text": "\"\\xFF$x\"", "value": [255, 36, 120],
        "start": 13, "end": 21, "line": 2, "column": 5, "logical_line": 9,
        "parts": [
            {"kind": "text", "text": "\\xFF", "value": [255], "start": 14, "end": 18, "line": 2, "column": 6},
            {"kind": "expansion", "text": "$x", "value": "$x", "start": 18, "end": 20, "line": 2, "column": 10},
            {"kind": "text", "text": "", "value": "", "start": 20, "end": 20, "line": 2, "column": 12},
        ],
    });
    assert_eq!(tokens[1], expected);
    let documented = run("tokens --format json --language hikolang -", "/// d\na");
    assert_eq!(documented.column("doc"), [json!(["d"]), json!([])]);
}

#[test]
fn json_diagnostics_have_their_fields() {
    let expected = json!({
        "file": "<stdin>", "severity": "error", "code": "mismatched-bracket",
        "message": "`]` does not match the `(` on line 1", "start": 4, "end": 5, "line": 2, "column": 2,
        "end_line": 2, "end_column": 3,
        "related": {
            "message": "opened here", "start": 0, "end": 1, "line": 1, "column": 1,
            "end_line": 1, "end_column": 2,
        },
    });
    assert_eq!(run("check --format json --language hikolang -", "(\né]").json(), [expected]);
    assert_eq!(run("check --format json -", "$i<1").column("hint"), ["put a space after it"]);
}

#[test]
fn tokens_are_printed_despite_errors() {
    let outcome = run("tokens --format json -", "a\n\t08 b");
    assert_eq!(
        (outcome.status, outcome.column("kind")),
        (1, vec![json!("name"), json!("error"), json!("name")])
    );
    let expected = "\
error[invalid-digit]: `8` is not a digit in octal notation
 --> <stdin>:2:2
  |
2 |     08 b
  |     ^^
  |
  = help: a leading zero makes an integer octal

";
    assert_eq!(outcome.stderr, expected);
}

#[test]
fn exit_statuses() {
    for (arguments, source, status) in [
        ("check -", "", 0),
        ("check -", "$i<1", 0),
        ("check --deny-warnings -", "$i<1", 1),
        ("check --deny-warnings -", "$i < 1", 0),
        ("check --deny-warnings --allow zero-padded --language cxing -", "0644", 0),
        ("check --deny-warnings --allow zero-padded --language cxing -", "0644 + 1e5", 1),
        ("check --allow missing-digits -", "0x", 2),
        ("check --allow no-such-code -", "", 2),
        ("check --diff -", "$i < 1", 0),
        ("check --diff -", "$i<1", 1),
        ("check --diff --fix -", "", 2),
        ("check -", "?", 0),
        ("check --edition 2025 -", "?", 1),
        ("highlight -", "0x", 1),
        ("check --exclude a[ -", "", 2),
        ("check --edition 2024 -", "", 2),
        ("tokens --trivia --expand -", "", 2),
        ("tokens src", "", 2),
        ("--help", "", 0),
    ] {
        assert_eq!(run(arguments, source).status, status, "{arguments} on {source:?}");
    }
}

#[test]
fn check_walks_directories_and_goes_on_after_an_unreadable_file() {
    let files = [("b/x.hkm", ")"), ("a.spvm", "08"), ("c.hxing", "@"), ("notes.txt", "`")];
    let root = directory("walk", &files);
    let check = |arguments| finish(command(arguments).current_dir(&root), "");

    let outcome = check("check --format json missing.spvm . notes.txt");
    assert_eq!(outcome.status, 2);
    assert!(outcome.stderr.starts_with("tokenom: cannot read missing.spvm: "), "{outcome:?}");
    let codes =
        ["invalid-digit", "unopened-bracket", "unexpected-character", "unexpected-character"];
    assert_eq!(outcome.column("code"), codes);
    assert_eq!(
        check("check --format json --language hikolang .").column("code"),
        ["unopened-bracket"]
    );
    assert_eq!(check("check --language cxing b").stderr, "tokenom: no source files in b\n");
}

#[test]
fn human_output_is_bounded() {
    let outcome = run("check -", format!("{}{}$i<1", "a ".repeat(5000), "0x ".repeat(150)));
    assert_eq!(outcome.stdout.matches("error[missing-digits]").count(), 100);
    assert!(outcome.stdout.contains("--> <stdin>:1:10001\n"));
    assert!(outcome.stdout.ends_with("<stdin>: 51 more not shown (errors: 50, warnings: 1)\n"));
    assert!(outcome.stdout.lines().all(|line| line.len() < 150));
    assert_eq!(run("check --format json -", "0x ".repeat(150)).json().len(), 150);
}

#[test]
fn colour_is_for_terminals() {
    for arguments in ["check -", "tokens -"] {
        let is_coloured = |variables: &[(&str, &str)]| {
            finish(command(arguments).envs(variables.iter().copied()), "0x").stdout.contains('\x1B')
        };
        assert!(!is_coloured(&[]));
        assert!(is_coloured(&[("CLICOLOR_FORCE", "1")]));
        assert!(!is_coloured(&[("CLICOLOR_FORCE", "1"), ("NO_COLOR", "1")]));
    }
}

#[test]
fn a_closed_pipe_ends_the_command_quietly() {
    for arguments in ["tokens -", "tokens --format json -", "check --format json -", "highlight -"]
    {
        let mut child = command(arguments).spawn().unwrap();
        child.stdin.take().unwrap().write_all("$i<1\n".repeat(50_000).as_bytes()).unwrap();
        child.stdout.take().unwrap().read_exact(&mut [0; 10]).unwrap();
        let output = child.wait_with_output().unwrap();
        assert_eq!((output.status.code(), &*output.stderr), (Some(0), &b""[..]), "{arguments}");
    }
}

#[test]
fn a_file_over_the_limit_is_refused() {
    let root = directory("huge", &[("huge.spvm", "")]);
    let file = std::fs::File::create(root.join("huge.spvm")).unwrap();
    file.set_len(tokenom::MAX_SOURCE_LEN as u64 + 1).unwrap();
    let outcome = finish(command("check huge.spvm").current_dir(&root), "");
    std::fs::remove_dir_all(root).unwrap();
    let message = "tokenom: cannot read huge.spvm: the source is larger than 1 GiB\n";
    assert_eq!((outcome.status, &*outcome.stderr), (2, message));
}

#[test]
#[cfg(unix)]
fn no_output_lets_a_hidden_character_through() {
    const HIDDEN: [char; 5] = ['\x1B', '\r', '\x7F', '\u{9B}', '\u{202E}'];
    let hidden = String::from_iter(HIDDEN);
    let name = format!("a{hidden}.spvm");
    let root =
        directory("hidden", &[(&name, &format!("\"{hidden}\" # {hidden}\n\u{202E} \"\\x1B\""))]);
    for arguments in [
        "tokens --trivia",
        "tokens --trivia --format json",
        "check",
        "check --format json",
        "highlight",
        "highlight --format html",
        "check --language",
    ] {
        for file in [name.clone(), format!("missing{name}")] {
            let outcome =
                finish(command(arguments).arg(file).current_dir(&root).env("NO_COLOR", "1"), "");
            let printed = outcome.stdout + &outcome.stderr;
            assert!(printed.to_uppercase().contains("202E"), "{arguments}: {printed}");
            assert!(!printed.contains(HIDDEN), "{arguments}: {printed:?}");
        }
    }
}

#[test]
#[cfg(unix)]
fn a_walk_skips_litter_and_checks_each_file_once() {
    let root = directory("litter", &[("A.spvm", "08"), ("._A.spvm", "\0\x05")]);
    std::os::unix::fs::symlink("user@host.1234", root.join(".#A.spvm")).unwrap();
    std::os::unix::fs::symlink("A.spvm", root.join("B.spvm")).unwrap();
    let outcome = finish(command("check --format short . A.spvm ../litter").current_dir(&root), "");
    let line = "./A.spvm:1:1: error[invalid-digit]: `8` is not a digit in octal notation\n";
    assert_eq!((outcome.status, &*outcome.stdout, &*outcome.stderr), (1, line, ""));
}

#[test]
fn a_closed_pipe_does_not_hide_a_later_error() {
    let root = directory("pipe", &[("A.spvm", &"$i<1\n".repeat(5000)), ("B.spvm", "08")]);
    let mut child = command("check --format short .").current_dir(root).spawn().unwrap();
    child.stdout.take().unwrap().read_exact(&mut [0; 10]).unwrap();
    assert_eq!(child.wait().unwrap().code(), Some(1));
}

#[test]
fn a_class_is_held_against_its_absolute_path() {
    let root = directory("class", &[("Shop/Item.spvm", "class Shop::Item {}"), ("Shop/x/a", "")]);
    for (folder, file) in [("Shop", "Item.spvm"), ("Shop/x", "../Item.spvm")] {
        let outcome = finish(command(&format!("check {file}")).current_dir(root.join(folder)), "");
        assert_eq!((outcome.status, &*outcome.stdout), (0, ""));
    }
    let samples = run("check --deny-warnings examples", "");
    assert_eq!((samples.status, &*samples.stdout, &*samples.stderr), (0, "", ""));
}

#[test]
fn json_counts_columns_in_characters_and_escapes_del() {
    assert_eq!(run("tokens --format json -", "\"🦀\" 1").column("column"), [1, 5]);
    let fault = run("check --format json -", "\"🦀\" 0x");
    assert_eq!([fault.column("column"), fault.column("end_column")], [[5], [7]]);
    let printed = run("tokens --format json --language cxing -", "\"\x7F\"").stdout;
    assert!(printed.contains(r#""value":"\u007f""#), "{printed}");
}
