//! Follows `docs/tutorial.md` in a crate of its own, and holds its result to `tokenize`.

use std::fs;
use std::path::{Path, PathBuf};
use std::process::Command;

use pretty_assertions::assert_eq;

use crate::support::SPVM;

const TUTORIAL: &str = include_str!("../../docs/tutorial.md");
const EXAMPLE: &str = include_str!("../../examples/from_scratch.rs");

const MANIFEST: &str = r#"
package = { name = "scratch", edition = "2024" }
dependencies = { nom = "8", nom_locate = "5", thiserror = "2" }
dev-dependencies = { pretty_assertions = "1" }
workspace = {}
"#;

/// A place at which the tutorial runs the program.
struct Step {
    program: Vec<&'static str>,
    input: &'static str,
    output: &'static str,
}

/// The top-level items of `code`, each with its comments.
fn items(code: &'static str) -> Vec<&'static str> {
    let is_start = |&at: &usize| !code[at..].starts_with(' ');
    let starts = code.match_indices("\n\n").map(|(at, _)| at + 2).filter(is_start);
    let bounds = Vec::from_iter([0].into_iter().chain(starts).chain([code.len()]));
    bounds.windows(2).map(|bound| code[bound[0]..bound[1]].trim_end()).collect()
}

/// The start of an item, such as `fn name`.
fn heading(item: &str) -> Option<&str> {
    item.lines().find(|line| !line.starts_with(['/', '#']))?.split(['(', '<']).next()
}

/// Every step, and the program as the tutorial leaves it.
fn steps() -> (Vec<Step>, Vec<&'static str>) {
    let (mut program, mut steps) = (Vec::<&str>::new(), Vec::new());
    for block in TUTORIAL.split("```").skip(1).step_by(2) {
        for item in block.strip_prefix("rust,ignore\n").map(items).unwrap_or_default() {
            program.retain(|old| heading(old) != heading(item));
            program.push(item);
        }
        if let Some(console) = block.strip_prefix("console\n$ echo '") {
            let command_end = "' > try.spvm && cargo run -q try.spvm\n";
            let (input, output) = console.split_once(command_end).unwrap();
            steps.push(Step { program: program.clone(), input, output });
        }
    }
    (steps, program)
}

/// A crate that does not depend on tokenom.
struct Scratch(PathBuf);

impl Scratch {
    /// Builds each of `programs`, which [`run`](Self::run) then knows by its place in the list.
    fn build(name: &str, programs: impl Iterator<Item = String>) -> Self {
        let root = Path::new(env!("CARGO_TARGET_TMPDIR")).join("scratch").join(name);
        fs::create_dir_all(root.join("src/bin")).unwrap();
        for (at, code) in programs.enumerate() {
            fs::write(root.join(format!("src/bin/{name}{at}.rs")), code).unwrap();
        }
        fs::write(root.join("Cargo.toml"), MANIFEST.replace("scratch", name)).unwrap();
        // With the versions that are already downloaded, the build needs no network.
        fs::write(root.join("Cargo.lock"), include_str!("../../Cargo.lock")).unwrap();
        let scratch = Self(root);
        scratch.cargo("build");
        scratch
    }

    /// The standard output of a command that must succeed.
    fn cargo(&self, command: &str) -> String {
        let mut cargo = Command::new(env!("CARGO"));
        cargo.args([command, "-q", "--offline", "--target-dir", ".."]).current_dir(&self.0);
        let done = cargo.output().unwrap();
        assert!(done.status.success(), "{}", String::from_utf8_lossy(&done.stderr));
        String::from_utf8(done.stdout).unwrap()
    }

    /// The exit status, and both outputs as a terminal shows them.
    fn run(&self, program: usize, source: &str) -> (Option<i32>, String) {
        let Self(root) = self;
        fs::write(root.join("try.spvm"), source).unwrap();
        let shown = fs::File::create(root.join("shown.txt")).unwrap();
        let name = root.file_name().unwrap().display();
        let mut command = Command::new(root.join(format!("../debug/{name}{program}")));
        command.arg("try.spvm").current_dir(root).stdout(shown.try_clone().unwrap()).stderr(shown);
        (command.status().unwrap().code(), fs::read_to_string(root.join("shown.txt")).unwrap())
    }
}

#[test]
fn each_step_prints_what_it_shows() {
    let (steps, _) = steps();
    let scratch = Scratch::build("step", steps.iter().map(|step| step.program.join("\n\n")));
    for (at, Step { input, output, .. }) in steps.iter().enumerate() {
        assert_eq!(scratch.run(at, &format!("{input}\n")).1, *output, "for {input}");
    }
}

#[test]
fn the_tests_of_the_last_step_print_what_it_shows() {
    let (_, shown) = TUTORIAL.split_once("```console\n$ cargo test -q\n").unwrap();
    let printed = Scratch::build("tested", [steps().1.join("\n\n")].into_iter()).cargo("test");
    assert!(printed.starts_with(shown.split_once('…').unwrap().0), "{printed}");
    // No other output is shown in a way that these tests do not read.
    assert_eq!(TUTORIAL.matches("```console").count(), steps().0.len() + 1);
}

#[test]
fn the_tutorial_ends_as_the_example_which_is_short() {
    let mut built = steps().1;
    built.retain(|item| !matches!(heading(item), None | Some("fn trace")));
    let mut example = items(EXAMPLE).split_off(1);
    built.sort();
    example.sort();
    assert_eq!(built, example);

    let is_code = |line: &&str| !line.is_empty() && !line.starts_with("//");
    let (program, _) = EXAMPLE.split_once("#[cfg(test)]").unwrap();
    assert!(program.lines().map(str::trim).filter(is_code).count() <= 260);
}

#[test]
fn the_example_has_the_ranges_of_tokenize_and_goes_on_after_errors() {
    let scratch = Scratch::build("example", [EXAMPLE.to_owned()].into_iter());
    let operators = Vec::from_iter(tokenom::spvm::Operator::ALL.iter().map(|it| it.as_str()));
    let operators = operators.join(" ");
    let literals = r#"0 -1 1_0L 0_7 0xfF -0b1l 1.5 1f 1e-3d 0x1.8p+1 0x1p2f 08.5 $a-1 1.$b
        $@ ${A::b} $$a &f ' ' '\'' '\x41' '\x{A}' '\o{7}' '\101' "" "é
        \"\\\$\d\N{U+41} $a->{b}" # 'é"#;
    // The example leaves out POD, here documents, `q'…'` and `__END__`.
    let is_everyday = |line: &&str| {
        tokenom::tokenize(line).is_ok() && !line.contains("q'") && !line.starts_with(['=', '_'])
    };
    for source in SPVM.lines().filter(is_everyday).chain([&operators, literals]) {
        let (status, shown) = scratch.run(0, source);
        let ranges = Vec::from_iter(shown.lines().map(|line| line.split(' ').next().unwrap()));
        let tokens = tokenom::tokenize(source).unwrap();
        assert_eq!(ranges, Vec::from_iter(tokens.iter().map(|it| format!("{:?}", it.range()))));
        assert_eq!(status, Some(0));
    }

    for literal in
        r#"-2147483648 0xFFFF_FFFF -0xb1L 017 0 "\a\f\n\r\t\"\'\\\$\d\o{7}\101\N{U+E9}""#.split(' ')
    {
        let value = format!("{:?}", tokenom::tokenize(literal).unwrap()[0].value().unwrap());
        let (_, inside) = value.split_once('(').unwrap();
        assert!(scratch.run(0, literal).1.contains(&format!("({inside} ")), "{literal}");
    }

    let (status, shown) = scratch.run(0, "0x;\n\"é\\y 0x\" 'ab' 08 `\n\"\\N{U+110000}\"\n\"a");
    let places = shown.lines().filter_map(|it| it.strip_prefix("try.spvm:")?.split(": ").next());
    assert_eq!(Vec::from_iter(places), ["1:1", "2:3", "2:10", "2:15", "2:18", "3:2", "4:1"]);
    assert_eq!(status, Some(1));
}
