//! The command in a project's scripts: which files it takes, and what it does when things run out.

use std::fs::{self, File};
use std::io::{Read, Write};

use pretty_assertions::assert_eq;
use serde_json::Value;

use crate::support::command::{command, directory, finish, run};

#[test]
fn stdin_filename_makes_standard_input_that_file() {
    let root = directory("stdin-filename", &[("lib/A.spvm", "0x")]);
    let on = |arguments: &str, file, source| {
        finish(
            command(&format!("{arguments} --stdin-filename {file} -")).current_dir(&root),
            source,
        )
    };
    let misplaced = on("check --format short", "lib/A.spvm", "class B {}").stdout;
    assert!(misplaced.starts_with("lib/A.spvm:1:7: warning[class-file-mismatch]"), "{misplaced}");
    assert_eq!(on("check --format json", "new.cxing", "017").column("file"), ["new.cxing"]);
    assert_eq!(on("tokens --format json", "new.hkm", "a").column("kind")[0], "identifier");
    assert_eq!(on("tokens --format json --language spvm", "new.hkm", "a").column("kind"), ["name"]);

    let diff = on("check --diff", "lib/A.spvm", "say $n-1;\n").stdout;
    assert!(diff.starts_with("--- a/lib/A.spvm\n+++ b/lib/A.spvm\n"), "{diff}");
    assert_eq!(on("check --fix", "lib/A.spvm", "say $n-1;").stdout, "say $n - 1;");
    assert_eq!(fs::read_to_string(root.join("lib/A.spvm")).unwrap(), "0x");

    let prose = on("check --fix", "README.md", "say $n-1;");
    assert_eq!(prose.stdout, "say $n-1;");
    assert!(prose.stderr.starts_with("tokenom: README.md is left as it is"), "{}", prose.stderr);

    let excluded = on("check --fix --force-exclude --exclude lib", "lib/A.spvm", "0x; $n-1");
    assert_eq!((excluded.status, &*excluded.stdout, &*excluded.stderr), (0, "0x; $n-1", ""));
}

#[test]
fn the_file_that_standard_input_stands_for_is_not_read() {
    let root = directory("stdin-once", &[("lib/A.spvm", "$a-1\n"), ("lib/B.spvm", "$old-1\n")]);
    for paths in ["- lib", "./lib -", "lib/B.spvm - lib/A.spvm"] {
        let mut check = command(&format!("check --diff --stdin-filename lib/B.spvm {paths}"));
        let diff = finish(check.current_dir(&root), "$new-1\n").stdout;
        let mut added = Vec::from_iter(diff.lines().filter(|line| line.starts_with("+$")));
        added.sort_unstable();
        assert_eq!(added, ["+$a - 1", "+$new - 1"], "{paths}");
    }
}

#[test]
#[cfg(unix)]
fn a_broken_link_in_a_directory_is_reported() {
    let root = directory("broken-link", &[("A.spvm", "1;")]);
    std::os::unix::fs::symlink("gone", root.join("B.spvm")).unwrap();
    let outcome = finish(command("check").current_dir(&root), "");
    assert!(outcome.stderr.starts_with("tokenom: cannot read ./B.spvm: "), "{outcome:?}");
    assert_eq!(outcome.status, 2);
}

#[test]
fn stdin_filename_needs_standard_input() {
    for arguments in ["check", "check examples/hello.spvm", "tokens examples/hello.spvm"] {
        let outcome = run(&format!("{arguments} --stdin-filename A.spvm"), "");
        assert!(outcome.status == 2 && outcome.stderr.contains("needs `-`"), "{outcome:?}");
    }
    let help = run("check --help", "").stdout;
    assert!(help.contains("--stdin-filename") && help.contains("--force-exclude"), "{help}");
}

#[test]
fn allow_counts_before_the_subcommand_and_after_it() {
    let arguments = "--allow minus-joins-number check --fix --allow compiler-drops-character -";
    let outcome = run(arguments, "$n-1<2");
    assert_eq!((&*outcome.stdout, &*outcome.stderr), ("$n-1<2", ""));
}

#[test]
fn a_fixed_source_keeps_its_status_after_a_closed_pipe() {
    let mut child = command("check --fix --format short -").spawn().unwrap();
    let source = format!("{}0x", "# a line\n".repeat(50_000));
    child.stdin.take().unwrap().write_all(source.as_bytes()).unwrap();
    child.stdout.take().unwrap().read_exact(&mut [0; 10]).unwrap();
    assert_eq!(child.wait_with_output().unwrap().status.code(), Some(1));
}

#[test]
#[cfg(target_os = "linux")]
fn output_that_cannot_be_written_is_reported_in_json_too() {
    let full = File::options().write(true).open("/dev/full").unwrap();
    let outcome = finish(command("check --diff --format json -").stdout(full), "$n-1");
    let code = |line| serde_json::from_str::<Value>(line).unwrap()["code"].clone();
    let codes = Vec::from_iter(outcome.stderr.lines().map(code));
    assert_eq!(codes, ["minus-joins-number", "file-error"]);
    assert_eq!(outcome.status, 2);
}

/// Runs the command on `A.spvm` with at most so many megabytes of address space.
#[cfg(target_os = "linux")]
fn capped(megabytes: usize, arguments: &str, root: &std::path::Path) -> (i32, String) {
    let script = format!("ulimit -v {megabytes}000 && exec \"$0\" {arguments} A.spvm >/dev/null");
    let mut shell = std::process::Command::new("sh");
    shell.args(["-c", &script, env!("CARGO_BIN_EXE_tokenom")]).current_dir(root);
    let output = shell.output().unwrap();
    (output.status.code().unwrap_or(134), String::from_utf8(output.stderr).unwrap())
}

#[test]
#[cfg(target_os = "linux")]
fn a_file_that_does_not_fit_in_memory_gets_a_message() {
    let root = directory("memory", &[("A.spvm", "")]);
    File::create(root.join("A.spvm")).unwrap().set_len(900_000_000).unwrap();
    let refusal = (2, "tokenom: cannot read A.spvm: out of memory\n".into());
    assert_eq!(capped(320, "check", &root), refusal);
    fs::remove_dir_all(root).unwrap();
}

#[test]
#[cfg(target_os = "linux")]
fn a_late_bad_byte_costs_no_copy_of_the_file() {
    let root = directory("late-byte", &[("A.spvm", "")]);
    let least = (10..200).find(|&cap| capped(cap, "check", &root).0 == 0).unwrap();
    let lines = format!("#{}\n", "-".repeat(998)).repeat(20_000);
    fs::write(root.join("A.spvm"), [lines.as_bytes(), b"caf\xE9"].concat()).unwrap();
    assert_eq!(capped(least + 30, "check", &root), (1, String::new()));
    fs::remove_dir_all(root).unwrap();
}

#[test]
#[cfg(target_os = "linux")]
fn a_terminal_gets_the_count_unless_it_gets_json() {
    let on_stderr = |arguments| {
        crate::support::command::on_terminal(|terminal| {
            finish(command(arguments).stderr(terminal), "1;")
        })
    };
    assert_eq!(on_stderr("check --diff -"), "1 file checked: 0 errors, 0 warnings\r\n");
    assert_eq!(on_stderr("check --diff --format json -"), "");
}
