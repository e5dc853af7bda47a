//! What `check --fix` does to files, and what it says.

use std::fs;

use pretty_assertions::assert_eq;

use crate::support::command::{command, directory, finish, run};

#[test]
#[cfg(unix)]
fn a_file_keeps_its_permissions_and_links_or_else_its_text() {
    use std::os::unix::fs::{PermissionsExt, symlink};

    let root = directory("fix", &[("real/a", "$n-1"), ("b", "$n-1"), ("c", "$n-1")]);
    let read = |name| fs::read_to_string(root.join(name)).unwrap();
    let chmod = |name, mode| fs::set_permissions(root.join(name), PermissionsExt::from_mode(mode));
    chmod("real/a", 0o751).unwrap();
    chmod("b", 0o444).unwrap();
    symlink("real/a", root.join("link")).unwrap();
    fs::hard_link(root.join("c"), root.join("twin")).unwrap();

    let outcome = finish(
        command("check --fix --language spvm --format json b link c").current_dir(&root),
        "",
    );
    let complaints = "tokenom: cannot fix b: it is read-only\n\
                      tokenom: fixed link\n\
                      tokenom: cannot fix c: replacing it would cut its hard links\n";
    assert_eq!((outcome.status, &*outcome.stderr), (2, complaints));
    assert_eq!(outcome.column("file"), ["b", "c"]);
    assert_eq!(["real/a", "b", "c"].map(read), ["$n - 1", "$n-1", "$n-1"]);
    assert!(root.join("link").is_symlink());
    assert_eq!(fs::metadata(root.join("real/a")).unwrap().permissions().mode() & 0o777, 0o751);
    assert_eq!(fs::read_dir(root.join("real")).unwrap().count(), 1);
}

#[test]
fn each_changed_file_is_named_and_each_withheld_fix_explained() {
    let files = [
        ("A.spvm", "$n-1;"),
        ("B.spvm", "$n-1;\r\nsay \"<p class=\"col\">\";\r\n"),
        ("C.spvm", "$n-1; 0x"),
        ("D.spvm", "$n-1;\nprint <<END;\nEND\n"),
        ("E.spvm", "$n - 1;"),
        ("foo.spvm", "class foo {}"),
        ("F.md", "$n-1;"),
        ("G.pl", "#!/opt/spvm/bin/perl\nclass G { say $n-1; }"),
        ("H.py", "class H:\n  a = {b: (1)-1}"),
        ("I", "class\u{A0}I extends J : public {}"),
    ];
    let root = directory("named", &files);
    let names = files.map(|(name, _)| name).join(" ");
    let said = finish(command(&format!("check --fix {names}")).current_dir(&root), "").stderr;
    let unknown = "is left as it is, because neither its name nor its start shows its language; `--language` names it";
    let expected = [
        "fixed A.spvm",
        "B.spvm has only its line endings fixed, because some of it may not be code: on line 2, a literal stands side by side with a word or another literal",
        "fixed B.spvm",
        "C.spvm is left as it is, because an error would remain",
        "D.spvm is left as it is, because some of it may not be code: on line 2, a Perl here document starts",
        &format!("F.md {unknown}"),
        &format!("G.pl {unknown}"),
        &format!("H.py {unknown}"),
        "fixed I",
    ];
    assert_eq!(Vec::from_iter(said.lines()), expected.map(|line| format!("tokenom: {line}")));
    assert_eq!(fs::read_to_string(root.join("B.spvm")).unwrap(), files[1].1.replace('\r', ""));
}

#[test]
fn an_allowed_warning_has_no_fix_but_still_marks_text() {
    let fixed = |allowed, source| {
        let outcome = run(&format!("check --fix --format json --allow {allowed} -"), source);
        (outcome.stdout, outcome.stderr.lines().count())
    };
    assert_eq!(fixed("minus-joins-number", "$n-1<2"), ("$n-1 < 2".into(), 0));
    assert_eq!(
        fixed("compiler-hangs --allow minus-joins-number", "\"{$a}\"-1"),
        ("\"{$a}\"-1".into(), 0)
    );
    assert_eq!(fixed("compiler-hangs,minus-joins-number", "\"{$a}\"-1").0, "\"{$a}\"-1");
    assert_eq!(
        fixed("perl-here-document", "say <<E;\n$n-1\nE\n"),
        ("say <<E;\n$n-1\nE\n".into(), 1)
    );
}

#[test]
#[cfg(target_os = "linux")]
fn a_file_keeps_its_access_control_list_and_gains_none() {
    const ACCESS: &str = "system.posix_acl_access";
    // A version, then a tag, permissions and an id for the owner, user 7, group, mask and others.
    let entries = [(1, 6, !0), (2, 6, 7), (4, 0, !0), (16, 6, !0), (32, 0, !0)];
    let words =
        entries.iter().flat_map(|&(tag, allowed, id): &(u32, u32, u32)| [tag | allowed << 16, id]);
    let list = Vec::from_iter([2].into_iter().chain(words).flat_map(u32::to_le_bytes));

    let root = directory("attributes", &[("A.spvm", "$n-1"), ("inheriting/B.spvm", "$n-1")]);
    let (a, b) = (root.join("A.spvm"), root.join("inheriting/B.spvm"));
    if xattr::set(&a, ACCESS, &list).and_then(|()| xattr::set(&a, "user.note", b"kept")).is_err() {
        return eprintln!("skipped: this file system has no extended attributes");
    }
    xattr::set(root.join("inheriting"), "system.posix_acl_default", &list).unwrap();
    assert_eq!(finish(command("check --fix .").current_dir(&root), "").status, 0);
    assert_eq!([&a, &b].map(|file| fs::read_to_string(file).unwrap()), ["$n - 1"; 2]);
    assert_eq!([&a, &b].map(|file| xattr::get(file, ACCESS).unwrap()), [Some(list), None]);
    assert_eq!(xattr::get(&a, "user.note").unwrap().unwrap(), b"kept");
}

#[test]
#[cfg(unix)]
fn a_file_that_is_reached_twice_is_checked_once() {
    let root = directory("twice-reached", &[("A.spvm", "0x")]);
    std::os::unix::fs::symlink("A.spvm", root.join("B.spvm")).unwrap();
    let outcome = finish(command("check --format json . A.spvm").current_dir(&root), "");
    assert_eq!(outcome.column("file"), ["./A.spvm"]);
}

#[test]
#[cfg(unix)]
fn a_file_keeps_its_owner_or_else_the_obstacle_is_named() {
    use std::os::unix::fs::{MetadataExt, PermissionsExt, chown};
    use std::os::unix::process::CommandExt;
    const NOBODY: u32 = 65534;

    // Another user must be able to reach the files and the command.
    let root = tempfile::tempdir().unwrap();
    let path = |name| root.path().join(name);
    let chmod = |name, mode| fs::set_permissions(path(name), PermissionsExt::from_mode(mode));
    for name in ["open", "closed"] {
        fs::create_dir(path(name)).unwrap();
    }
    for name in ["A.spvm", "open/B.spvm", "closed/C.spvm"] {
        fs::write(path(name), "$n-1").and_then(|()| chmod(name, 0o666)).unwrap();
    }
    if chown(path("A.spvm"), Some(7), Some(8)).is_err() {
        return eprintln!("skipped: only root can give a file to another user");
    }
    assert_eq!(finish(command("check --fix A.spvm").current_dir(&root), "").status, 0);
    let fixed = fs::metadata(path("A.spvm")).unwrap();
    assert_eq!((fixed.len(), fixed.uid(), fixed.gid()), (6, 7, 8));

    chmod(".", 0o755).and(chmod("open", 0o777)).and(chmod("closed", 0o755)).unwrap();
    // A copy that this process wrote could still be open in a child of another test.
    let mut copy = std::process::Command::new("cp");
    assert!(copy.arg(env!("CARGO_BIN_EXE_tokenom")).arg(root.path()).status().unwrap().success());
    let mut as_nobody = std::process::Command::new(path("tokenom"));
    as_nobody.args(["check", "--fix", "open", "closed"]).current_dir(&root).uid(NOBODY).gid(NOBODY);
    assert_eq!(
        String::from_utf8(as_nobody.output().unwrap().stderr).unwrap(),
        "tokenom: cannot fix open/B.spvm: its owner or group cannot be kept (permission denied)\n\
         tokenom: cannot fix closed/C.spvm: its directory takes no new file (permission denied)\n"
    );
}

#[test]
fn the_limit_on_rounds_of_fixes_is_named() {
    let fix = |count| run("check --fix --format short -", "say <<‘E’;\na\nE\n".repeat(count));
    assert_eq!((fix(15).status, fix(15).stdout), (0, "say <<'E';\na\nE\n".repeat(15)));
    let refused = fix(16);
    assert!(refused.status == 1 && refused.stdout.starts_with("say <<‘E’;"));
    assert!(refused.stderr.contains("the limit is 15 rounds"), "{}", refused.stderr);
}
