//! `check --diff`: its form, where it applies, and how it looks on a terminal.

use std::fs;
use std::path::Path;
use std::process::{Command, Stdio};

use pretty_assertions::assert_eq;
use serde_json::Value;

use crate::support::command::{command, directory, finish, run};

#[test]
fn a_diff_has_gits_form_and_writes_nothing() {
    let text = "$a-1;\n2;\n3;\n4;\n5;\n6;\n7;\n8;\n$b-1,\n10;\n$c-1,";
    let root = directory("diff", &[("my é/A.spvm", text), ("B.spvm", "A;\rB;\r"), ("C.spvm", "")]);
    let outcome = finish(command("check --diff .").current_dir(&root), "");
    let expected = "\
--- a/B.spvm
+++ b/B.spvm
@@ -1,1 +1,2 @@
-A;\rB;\r
\\ No newline at end of file
+A;
+B;
--- \"a/my \\303\\251/A.spvm\"
+++ \"b/my \\303\\251/A.spvm\"
@@ -1,4 +1,4 @@
-$a-1;
+$a - 1;
 2;
 3;
 4;
@@ -6,6 +6,6 @@
 6;
 7;
 8;
-$b-1,
+$b - 1,
 10;
-$c-1,
\\ No newline at end of file
+$c - 1,
\\ No newline at end of file
";
    assert_eq!((outcome.status, &*outcome.stdout), (1, expected));
    assert_eq!(fs::read_to_string(root.join("my é/A.spvm")).unwrap(), text);
}

#[test]
fn hunks_merge_where_their_context_would_touch() {
    let heads = |source: String| {
        let diff = run("check --diff -", source).stdout;
        Vec::from_iter(diff.lines().filter(|line| line.starts_with('@')).map(String::from))
    };
    let with_gap = |lines| format!("$a-1;\n{}$b-1,\n", ";\n".repeat(lines));
    assert_eq!(heads(with_gap(6)), ["@@ -1,8 +1,8 @@"]);
    assert_eq!(heads(with_gap(7)), ["@@ -1,4 +1,4 @@", "@@ -6,4 +6,4 @@"]);
    assert_eq!(heads("\u{FEFF}".into()), ["@@ -1,1 +0,0 @@"]);
    assert_eq!(heads(format!("1;\r2;\n{}", ";\n".repeat(9))), ["@@ -1,4 +1,5 @@"]);
}

fn git_apply(diff: &str, base: &Path) {
    let mut git = Command::new("git");
    git.args(["apply", "-p1"])
        .current_dir(base)
        .env("GIT_CEILING_DIRECTORIES", base.parent().unwrap());
    let outcome = finish(git.stdin(Stdio::piped()).stderr(Stdio::piped()), diff);
    assert_eq!(outcome.status, 0, "{}{diff}", outcome.stderr);
}

#[test]
fn applying_the_diff_gives_what_fix_writes() {
    let spread = String::from_iter((0..9).map(|gap| format!("say $n-1;\n{}", "\n".repeat(gap))));
    let sources = [&*spread, "\u{FEFF}", "1;\r\r\r\n2;\r3;\n4;\n$n-1", "1;\r\n\r\n2;\r"];
    for source in sources {
        let root = directory("applied", &[("A.spvm", source)]);
        git_apply(&finish(command("check --diff .").current_dir(&root), "").stdout, &root);
        let patched = fs::read_to_string(root.join("A.spvm")).unwrap();
        assert_eq!(patched, run("check --fix -", source).stdout);
    }
}

#[test]
#[cfg(unix)]
fn files_outside_the_current_directory_move_the_base_of_all_paths() {
    let names = ["app/b.spvm", "lib/A.spvm", "elsewhere/C.spvm"];
    let root = directory("bases", &names.map(|name| (name, "$n-1;\n"))).canonicalize().unwrap();
    std::os::unix::fs::symlink("../elsewhere/C.spvm", root.join("app/link.spvm")).unwrap();
    let in_app = |words| finish(command(words).current_dir(root.join("app")), "");
    let advice = format!("apply this diff in {}\n", root.display());
    assert!(!in_app("check --diff b.spvm").stderr.contains("apply"));
    assert!(in_app("check --diff link.spvm").stderr.contains(&advice));

    let with_json = in_app("check --diff --format json b.spvm ../lib link.spvm");
    assert!(with_json.stdout.starts_with(&format!("# {advice}--- a/app/b.spvm\n")));
    git_apply(&with_json.stdout, &root);
    assert_eq!(names.map(|name| fs::read_to_string(root.join(name)).unwrap()), ["$n - 1;\n"; 3]);
}

#[test]
fn json_is_all_that_standard_error_holds() {
    let root = directory("only-json", &[("A.spvm", "$n-1; 0x"), ("none/notes", "")]);
    let outcome =
        finish(command("check --diff --format json A.spvm none B").current_dir(&root), "");
    let objects = outcome.stderr.lines().map(|line| serde_json::from_str::<Value>(line).unwrap());
    let codes = Vec::from_iter(objects.map(|object| object["code"].clone()));
    assert_eq!(codes, ["minus-joins-number", "missing-digits", "file-error"]);
    assert_eq!(outcome.status, 2);
}

#[test]
fn very_many_hunks_take_one_pass() {
    let diff = run("check --diff -", "say $n-1;\n\n".repeat(100_000)).stdout;
    assert_eq!(diff.matches("\n+say $n - 1;\n").count(), 100_000);
}

#[test]
#[cfg(target_os = "linux")]
fn a_terminal_gets_colour_and_no_hidden_character() {
    let on_terminal = |(variable, value)| {
        crate::support::command::on_terminal(|terminal| {
            let source = "$n-1; # \u{202E}\n";
            finish(command("check --diff -").env(variable, value).stdout(terminal), source)
        })
    };
    assert!(on_terminal(("TERM", "xterm")).contains("\x1B[32m+$n - 1; # <U+202E>\x1B[0m"));
    assert!(on_terminal(("NO_COLOR", "1")).contains("\n+$n - 1; # <U+202E>\r\n"));
}
