//! What `check --exclude` leaves out.

use std::collections::BTreeSet;
use std::path::Path;
use std::process::Command;

use fastrand::Rng;
use pretty_assertions::assert_eq;
use serde_json::Value;

use crate::support::command::{command, directory, finish, run};

#[test]
fn exclude_takes_lines_of_a_gitignore_in_the_current_directory() {
    let names = ["A.spvm", "blib/B.spvm", "t/C.spvm", "t/blib/D.spvm"];
    let root = directory("exclude", &names.map(|name| (name, "0x")));
    for (arguments, checked) in [
        ("check", "ABCD"),
        ("check --exclude blib", "AC"),
        ("check --exclude blib/ --exclude C.*", "A"),
        ("check --exclude ./blib", "ACD"),
        ("check --exclude t/*.spvm", "ABD"),
        ("check --exclude t/**/*.spvm", "AB"),
        ("check --exclude blib/D.spvm t", "CD"),
        ("check --exclude * blib A.spvm", "A"),
        ("check --exclude blib blib", "B"),
        ("check --exclude blib,!./t/blib", "ACD"),
        ("check --exclude *.spvm --exclude !C.*", "C"),
        ("check --exclude t/*/", "ABC"),
        ("check --force-exclude --exclude */ A.spvm t/C.spvm", "A"),
        ("check --exclude .*/**", "ABCD"),
        ("check --exclude */blib", "ABC"),
        ("check --exclude t/blib t", "C"),
        ("check --exclude blib,C.spvm,", "A"),
        ("check --exclude [,A].spvm,./t/", "B"),
        ("check --force-exclude --exclude t t/blib/D.spvm A.spvm", "A"),
        ("check --force-exclude --exclude blib blib t/blib/D.spvm t/C.spvm", "C"),
        ("check --force-exclude --exclude ./blib ./blib/B.spvm t/blib/D.spvm", "D"),
        ("check --force-exclude --exclude t/*.spvm t/../A.spvm blib/../t/C.spvm", "A"),
        ("check --force-exclude --exclude t/blib t", "C"),
        ("check --force-exclude --exclude .* --exclude exclude", "ABCD"),
    ] {
        let outcome = finish(command(&format!("{arguments} --format json")).current_dir(&root), "");
        let files = Value::from(outcome.column("file")).to_string();
        assert_eq!(files.replace(|c: char| !c.is_uppercase(), ""), checked, "{arguments}");
    }
}

#[test]
#[cfg(unix)]
fn force_exclude_reads_an_absolute_path_from_the_current_directory() {
    let root = directory("forced", &[("project/t/A.spvm", "0x"), ("other/B.spvm", "0x")]);
    std::os::unix::fs::symlink("project", root.join("link")).unwrap();
    for (pattern, file, status) in [
        ("./t", "project/t/A.spvm", 0),
        ("./t", "link/t/A.spvm", 0),
        ("project", "project/t/A.spvm", 1),
        ("other", "other/B.spvm", 0),
        ("other/*", "other/B.spvm", 1),
    ] {
        let mut check = command(&format!("check --force-exclude --exclude {pattern}"));
        let outcome = finish(check.arg(root.join(file)).current_dir(root.join("project")), "");
        assert_eq!((outcome.status, &*outcome.stderr), (status, ""), "{pattern} on {file}");
    }
}

#[test]
fn a_malformed_pattern_is_wrong_usage() {
    for (pattern, cause) in [
        ("{t,lib}", "unclosed alternate"),
        ("[t,lib", "unclosed character class"),
        ("a,[z-a]", "invalid range"),
        ("t\\", "dangling"),
    ] {
        let outcome = run(&format!("check --exclude {pattern} -"), "");
        assert!(outcome.status == 2 && outcome.stderr.contains(cause), "{pattern}: {outcome:?}");
    }
}

#[test]
fn a_directory_outside_or_above_is_matched_by_its_names() {
    let root = directory("outside", &[("here/t/A.spvm", "0x"), ("other/t/B.spvm", "0x")]);
    for (arguments, checked) in [
        (&["--exclude", ".*/**,*/other/t,??/**/t", "../other"][..], 1),
        (&["--exclude", "**/other/t", "../other"], 0),
        (&["--exclude", "./t", ".."], 1),
        (&["--exclude", "x, t", ".."], 0),
        (&["--exclude", "t ,x", ".."], 0),
    ] {
        let mut check = command("check --format json");
        let outcome = finish(check.args(arguments).current_dir(root.join("here")), "");
        assert_eq!(outcome.json().len(), checked, "{arguments:?}");
    }
}

#[test]
fn the_message_says_whether_exclusions_have_left_nothing() {
    let root = directory("nothing-left", &[("lib/A.spvm", "0x"), ("doc/old/a.txt", "")]);
    for (arguments, message) in [
        ("--exclude *.spvm lib", "--exclude leaves nothing to check in lib"),
        ("--exclude lib --force-exclude lib", "--exclude leaves nothing to check in lib"),
        ("--exclude old doc", "no source files in doc"),
    ] {
        let outcome = finish(command(&format!("check {arguments}")).current_dir(&root), "");
        assert_eq!((outcome.status, outcome.stderr), (2, format!("tokenom: {message}\n")));
        // One file is enough for the run to count.
        let outcome = finish(command(&format!("check {arguments} -")).current_dir(&root), "");
        assert_eq!((outcome.status, outcome.stderr), (0, format!("tokenom: {message}\n")));
    }
}

fn git(root: &Path, arguments: &str) -> BTreeSet<String> {
    let output = Command::new("git").args(arguments.split(' ')).current_dir(root).output();
    let output = output.expect("this test needs git");
    assert!(output.status.success(), "{output:?}");
    String::from_utf8(output.stdout).unwrap().lines().map(String::from).collect()
}

fn checked(root: &Path, arguments: &str) -> BTreeSet<String> {
    let outcome =
        finish(command(&format!("check --format json {arguments}")).current_dir(root), "");
    assert!(outcome.status < 2 || outcome.stderr.contains("nothing to"), "{}", outcome.stderr);
    let path = |file: &Value| file.as_str().unwrap().replace('\\', "/").replace("./", "");
    outcome.column("file").iter().map(path).collect()
}

#[test]
fn a_directory_does_not_stand_for_what_git_ignores() {
    let sources = ["lib/A.spvm", "blib/A.spvm", ".spvm_build/A.spvm", ".kept/A.spvm", "t/B.spvm"];
    let rules = [(".gitignore", "/blib\n.spvm_build/\n[z-a]\nt/*\n"), (".ignore", "lib")];
    let root = directory("ignored", &[&sources.map(|it| (it, "$n-1"))[..], &rules].concat());
    git(&root, "init --quiet");
    std::fs::write(root.join(".git/branch.spvm"), "0x").unwrap();

    assert_eq!(checked(&root, "."), git(&root, "ls-files --others --exclude-standard *.spvm"));
    assert!(checked(&root, ".").iter().eq([".kept/A.spvm", "lib/A.spvm"]));
    let named = checked(&root, "--force-exclude blib t/B.spvm");
    assert!(named.iter().eq(["blib/A.spvm", "t/B.spvm"]));
    let outcome = finish(command("check t").current_dir(&root), "");
    assert_eq!(outcome.stderr, "tokenom: git ignores every source file in t\n");

    assert_eq!(finish(command("check --fix").current_dir(&root), "").status, 0);
    let text = |file| std::fs::read_to_string(root.join(file)).unwrap();
    assert_eq!([text("lib/A.spvm"), text("blib/A.spvm")], ["$n - 1", "$n-1"]);
}

#[test]
fn random_patterns_skip_what_git_skips() {
    const NAMES: [&str; 3] = ["t", "lib", ".x"];
    const FILES: [&str; 2] = ["A.spvm", ".b.spvm"];
    const WILDCARDS: [&str; 9] = ["*", "**", "**", "?", ".*", "l?b", "*.spvm", "[,A]*", "[!.]*"];
    let below = |directories: &[String]| {
        Vec::from_iter(directories.iter().flat_map(|it| NAMES.map(|name| format!("{it}{name}/"))))
    };
    let top = [String::new()];
    let directories = [&top[..], &below(&top), &below(&below(&top))].concat();
    let files =
        Vec::from_iter(directories.iter().flat_map(|it| FILES.map(|name| it.clone() + name)));
    let root = directory("exclude-git", &Vec::from_iter(files.iter().map(|it| (&**it, "0x"))));
    git(&root, "init --quiet");

    let parts = [&NAMES[..], &NAMES, &FILES, &WILDCARDS].concat();
    let (mut random, mut outcomes) = (Rng::with_seed(2026), BTreeSet::new());
    for _ in 0..200 {
        let patterns = Vec::from_iter((0..random.usize(1..4)).map(|_| {
            let path = (0..random.usize(1..4)).map(|_| parts[random.usize(..parts.len())]);
            let path = Vec::from_iter(path).join("/");
            let [sign, start, end] =
                ["!", "/", "/"].map(|it| if random.u8(..4) == 0 { it } else { "" });
            [sign, start, &path, end].concat()
        }));
        let kept = git(&root, &format!("ls-files --others -x {}", patterns.join(" -x ")));
        let joint = random.choice([",", " --exclude "]).unwrap();
        let exclude = format!("--exclude {}", patterns.join(joint));
        assert_eq!(checked(&root, &exclude), kept, "{exclude}");
        let hook = format!("{exclude} --force-exclude {}", files.join(" "));
        assert_eq!(checked(&root, &hook), kept, "{hook}");
        outcomes.insert(kept);
    }
    assert!(outcomes.len() > 60, "only {} different outcomes", outcomes.len());
}
