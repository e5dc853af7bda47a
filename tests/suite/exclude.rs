//! What `check --exclude` leaves out.

use std::collections::BTreeSet;
use std::path::Path;

use fastrand::Rng;
use pretty_assertions::assert_eq;
use serde_json::Value;

use crate::support::command::{command, directory, finish, run};

#[test]
fn exclude_matches_a_name_or_the_path_below_the_directory() {
    let names = ["A.spvm", "blib/B.spvm", "t/C.spvm", "t/blib/D.spvm"];
    let root = directory("exclude", &names.map(|name| (name, "0x")));
    for (arguments, checked) in [
        ("check", "ABCD"),
        ("check --exclude blib", "AC"),
        ("check --exclude blib/ --exclude C.*", "A"),
        ("check --exclude ./blib", "ACD"),
        ("check --exclude t/*.spvm", "ABD"),
        ("check --exclude t/**/*.spvm", "AB"),
        ("check --exclude blib/D.spvm t", "C"),
        ("check --exclude * blib A.spvm", "A"),
        ("check --exclude blib blib", "B"),
        ("check --exclude [!t]* --exclude {t} --exclude [[]^ --exclude [{]t,u}", ""),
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
fn a_pattern_that_would_mean_something_else_is_wrong_usage() {
    for (pattern, advice) in [
        ("[^t]", "`[!t]`"),
        ("{t,lib}", "repeat `--exclude`"),
        ("a{1..3}", "repeat `--exclude`"),
        ("!t", "cannot be negated"),
        ("a,!t", "cannot be negated"),
        ("/t", "`./t`"),
        ("/", "`./t`"),
        ("../t", "no `..`"),
        ("t//a", "no `//`"),
        ("[[:digit:]]", "`[0-9]`"),
        ("[t", "invalid range"),
    ] {
        let outcome = run(&format!("check --exclude {pattern} -"), "");
        assert!(outcome.status == 2 && outcome.stderr.contains(advice), "{pattern}: {outcome:?}");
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

/// Each wildcard of the model, with the names that it stands for. Any other part is a name itself.
type Wildcard = (&'static str, fn(&str) -> bool);

const NAMES: [&str; 3] = ["t", "lib", ".git"];
const FILES: [&str; 2] = ["A.spvm", ".b.spvm"];
const WILDCARDS: [Wildcard; 8] = [
    ("*", |_| true),
    ("?", |name| name.len() == 1),
    (".*", |name| name.starts_with('.')),
    ("l?b", |name| name == "lib"),
    ("*.spvm", |name| name.ends_with(".spvm")),
    ("[s-u]", |name| name == "t"),
    ("[,A]*", |name| name.starts_with('A')),
    ("[!.]*", |name| !name.starts_with('.')),
];

/// A pattern as the manual describes it. It shares no code with the command.
struct Model {
    start: &'static str,
    parts: Vec<&'static str>,
    end: &'static str,
}

impl Model {
    fn random(random: &mut Rng) -> Self {
        let parts = [&NAMES[..], &NAMES, &FILES, &WILDCARDS.map(|it| it.0), &["**"; 3]].concat();
        let parts = (0..random.usize(1..4)).map(|_| parts[random.usize(..parts.len())]).collect();
        let [start, end] = ["./", "/"].map(|it| if random.u8(..4) == 0 { it } else { "" });
        Self { start, parts, end }
    }

    fn text(&self) -> String {
        [self.start, &self.parts.join("/"), self.end].concat()
    }

    /// `path` starts at the current directory, and its first `named` components were named.
    fn skips(&self, path: &[&str], named: usize) -> bool {
        let takes_names = self.start.is_empty() && self.parts.len() == 1;
        (named + 1..=path.len()).any(|end| {
            fits(&self.parts, &path[..end])
                || fits(&self.parts, &path[named..end])
                || (takes_names && fits(&self.parts, &path[end - 1..end]))
        })
    }
}

fn fits(parts: &[&str], path: &[&str]) -> bool {
    match (parts, path) {
        (["**"], _) => !path.is_empty(),
        (["**", rest @ ..], _) => (0..=path.len()).any(|skipped| fits(rest, &path[skipped..])),
        ([part, parts @ ..], [name, path @ ..]) => {
            let wildcard = WILDCARDS.iter().find(|(text, _)| text == part);
            wildcard.map_or(part == name, |(_, takes)| takes(name)) && fits(parts, path)
        }
        _ => parts.is_empty() && path.is_empty(),
    }
}

fn checked(root: &Path, arguments: &str) -> BTreeSet<String> {
    let outcome =
        finish(command(&format!("check --format json {arguments}")).current_dir(root), "");
    assert!(outcome.status < 2 || outcome.stderr.contains("nothing to"), "{}", outcome.stderr);
    let path = |file: &Value| file.as_str().unwrap().replace('\\', "/").replace("./", "");
    outcome.column("file").iter().map(path).collect()
}

#[test]
fn random_patterns_skip_what_the_model_skips() {
    let below = |directories: &[String]| {
        Vec::from_iter(directories.iter().flat_map(|it| NAMES.map(|name| format!("{it}{name}/"))))
    };
    let top = [String::new()];
    let directories = [&top[..], &below(&top), &below(&below(&top))].concat();
    let files =
        Vec::from_iter(directories.iter().flat_map(|it| FILES.map(|name| it.clone() + name)));
    let root = directory("exclude-model", &Vec::from_iter(files.iter().map(|it| (&**it, "0x"))));

    let (mut random, mut outcomes) = (Rng::with_seed(2026), BTreeSet::new());
    for _ in 0..300 {
        let models = Vec::from_iter((0..random.usize(1..3)).map(|_| Model::random(&mut random)));
        let joint = random.choice([",", " --exclude "]).unwrap();
        let exclude =
            format!("--exclude {}", Vec::from_iter(models.iter().map(Model::text)).join(joint));
        let kept = |named: &[&str]| {
            let is_kept = |file: &&String| {
                let path = Vec::from_iter(file.split('/'));
                path.starts_with(named) && !models.iter().any(|it| it.skips(&path, named.len()))
            };
            BTreeSet::from_iter(files.iter().filter(is_kept).cloned())
        };
        let hook = format!("{exclude} --force-exclude {}", files.join(" "));
        let name = random.choice(NAMES).unwrap();
        assert_eq!(checked(&root, &exclude), kept(&[]), "{exclude}");
        assert_eq!(checked(&root, &hook), kept(&[]), "{hook}");
        assert_eq!(checked(&root, &format!("{exclude} {name}")), kept(&[name]), "{exclude} {name}");
        outcomes.insert(kept(&[]));
    }
    assert!(outcomes.len() > 80, "only {} different outcomes", outcomes.len());
}
