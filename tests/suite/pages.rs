//! The parsers that people copy from our pages, on damaged input.
//!
//! The files in `pages/` hold the pages' code word for word, so rustfmt must not see them as modules.

use fastrand::Rng;
use pretty_assertions::assert_eq;

use crate::support::project::between;

#[test]
fn the_pages_hold_the_code_that_is_tested_here() {
    for (page, code) in [
        (include_str!("../../docs/reuse.md"), include_str!("pages/settings.rs")),
        (include_str!("../../docs/parsing.md"), include_str!("pages/errors.rs")),
    ] {
        assert!(between(page, "```rust\n", "```").iter().any(|block| block.starts_with(code)));
    }
}

mod settings {
    use super::{Rng, assert_eq};

    include!("pages/settings.rs");

    #[test]
    fn each_value_is_read_however_the_file_was_saved() {
        let text = "# a\n\n\tname=\"a#\\\"\\uD83E\\uDD80\" # b\nport = 0_644\n  \nlimit = 0B#\nratio = -.5e1";
        let name = Some("a#\"🦀".into());
        let all = Settings { name, port: Some(644), limit: Some(0), ratio: Some(-5.0) };
        for saved in [text.into(), format!("\u{FEFF}{}\r\n ", text.replace('\n', "\r\n"))] {
            assert_eq!(settings(&saved).as_ref(), Ok(&all));
        }
        assert_eq!(settings(""), Ok(Settings::default()));
        assert_eq!(settings("limit = 5000 MB").unwrap().limit, Some(5_000_000_000));
    }

    #[test]
    fn each_mistake_has_its_line_its_place_and_a_message() {
        let table = include_str!("pages/mistakes.txt");
        assert!(table.lines().count() >= 25);
        for ending in ["\n", "\r\n"] {
            let said = table.lines().map(|row| {
                let line = row.split_once("  =>  ").unwrap().0.replace(['⟦', '⟧'], "");
                let before = format!("# settings{ending}");
                let text = format!("{before}{}{ending}# end{ending}", line.replace('⏎', ending));
                let fault = settings(&text).unwrap_err();
                let (head, tail) = text.split_at(fault.range().start);
                assert_eq!(fault.line() as usize, 1 + head.matches('\n').count());
                let (blamed, tail) = tail.split_at(fault.range().len());
                let blamed = blamed.trim_matches(['\r', '\n']);
                let (head, tail) =
                    (head[before.len()..].replace(ending, "⏎"), tail.lines().next().unwrap());
                let tail = if blamed.is_empty() { "" } else { tail };
                format!("{head}⟦{blamed}⟧{tail}  =>  {fault}\n")
            });
            assert_eq!(String::from_iter(said), table);
        }
    }

    #[test]
    fn a_fault_lies_on_the_damaged_line() {
        let (mut random, mut faults) = (Rng::with_seed(2026), 0);
        let alphabet = Vec::from_iter((' '..='~').chain("\t\r\0é“\u{A0}\"\\#=\"\\".chars()));
        for _ in 0..20_000 {
            let mut lines = [
                r#"name = "caf\u00e9 \"no. #1\"\n" # quoted"#,
                "port=8_080",
                "  limit = 10 KB",
                "ratio = -2.5e3\t# of \"all\"",
                "# a comment",
                "",
            ]
            .map(|line| Vec::from_iter(line.chars()));
            random.shuffle(&mut lines);
            let damaged = random.usize(..lines.len());
            let line = &mut lines[damaged];
            let start = random.usize(..=line.len());
            let end = line.len().min(start + random.usize(..2));
            line.splice(start..end, random.choice(alphabet.clone()).filter(|_| random.u8(..3) > 0));
            let text = lines.map(String::from_iter).join(random.choice(["\n", "\r\n"]).unwrap());
            if let Err(fault) = settings(&text) {
                let line_of_range = text[..fault.range().start].matches('\n').count();
                assert_eq!([fault.line() as usize - 1, line_of_range], [damaged; 2], "{text}");
                faults += 1;
            }
        }
        assert!(faults > 8_000, "only {faults} faults");
    }
}

mod errors {
    use super::{Rng, assert_eq};

    include!("pages/errors.rs");

    fn said(source: &str) -> Vec<String> {
        errors(source).iter().map(|it| format!("{}: {}", it.range().start, it.message())).collect()
    }

    #[test]
    fn braces_that_do_not_pair_up_cost_one_error() {
        let unclosed = "expected `}`, found the end of input";
        assert_eq!(said("{ 1; { 1;"), [format!("9: {unclosed}")]);
        assert_eq!(said("{ { 1 +"), ["7: expected int, found the end of input"]);
        assert_eq!(
            said("1; } 08;"),
            ["3: this `}` closes no block", "5: `8` is not a digit in octal notation"]
        );
        assert_eq!(said(&"{ 1; ".repeat(60)), [format!("299: {unclosed}")]);
    }

    #[test]
    fn a_single_mistake_is_one_error() {
        let lexical =
            ["08", "0x", "1e", "2a", "`", "“1”", "'ab'", "\"\\y\"", "1\u{A0}", "\"a", "$3", "\0"];
        let syntactic =
            ["", "+", "1 1", "a", "1 +", "(", "$a", "1.5", "1,", "1 - 1", "\"a\"", "1 ++ 1", "my"];
        let line_of = |mistake: &str| {
            errors(&format!("1;\n{{ 2 +\n{mistake} + 3;\n4; }}\n"))
                .iter()
                .map(|it| it.line())
                .collect::<Vec<_>>()
        };
        for mistake in lexical.iter().chain(&syntactic) {
            assert_eq!(line_of(mistake), [3], "{mistake}");
        }
    }

    #[test]
    fn too_deep_a_block_says_so_and_hides_nothing_after_it() {
        let source = format!("{}{} +;", "{".repeat(50_000), "}".repeat(50_000));
        let expected = [
            "64: this is nested more than 64 levels deep",
            "100001: expected int or `{`, found `+`",
        ];
        assert_eq!(said(&source), expected);
    }

    fn valid(random: &mut Rng, depth: u32) -> Vec<&'static str> {
        let statements = (0..random.u8(..5)).flat_map(|_| match random.u8(..3) {
            0 if depth < 4 => [vec!["{"], valid(random, depth + 1), vec!["}"]].concat(),
            _ => [vec!["1"], ["+", "2"].repeat(random.usize(..3)), vec![";"]].concat(),
        });
        statements.collect()
    }

    /// The index of each token that a reader without recursion blames. The end of input is the last.
    fn blamed(tokens: &[&str]) -> Vec<usize> {
        enum Awaited {
            Statement,
            Int,
            PlusOrEnd,
            /// With the number of blocks that were opened since the error.
            EndOfError(u32),
        }
        use Awaited::*;
        let (mut awaited, mut open, mut blamed) = (Statement, 0, Vec::new());
        for (at, &token) in tokens.iter().enumerate() {
            let is_right = match awaited {
                Statement => matches!(token, "1" | "2" | "{") || (token == "}" && open > 0),
                Int => matches!(token, "1" | "2"),
                PlusOrEnd => matches!(token, "+" | ";"),
                EndOfError(_) => token != "}" || open > 0 || matches!(awaited, EndOfError(1..)),
            };
            if !is_right {
                blamed.push(at);
                awaited = EndOfError(0);
            }
            awaited = match (awaited, token) {
                (EndOfError(0), ";") | (EndOfError(1), "}") | (PlusOrEnd, ";") => Statement,
                (Statement | EndOfError(0), "}") => {
                    open = 0.max(open - 1);
                    Statement
                }
                (EndOfError(inner), _) => {
                    EndOfError(inner + u32::from(token == "{") - u32::from(token == "}"))
                }
                (Statement, "{") => {
                    open += 1;
                    Statement
                }
                (Statement | Int, _) => PlusOrEnd,
                (PlusOrEnd, _) => Int,
            };
        }
        blamed.extend((open > 0 || matches!(awaited, Int | PlusOrEnd)).then_some(tokens.len()));
        blamed
    }

    #[test]
    fn no_error_is_lost_doubled_or_out_of_order() {
        let (mut random, mut several) = (Rng::with_seed(2026), 0);
        for _ in 0..1_500 {
            let mut tokens = valid(&mut random, 0);
            for _ in 0..4 {
                // Each token takes two bytes, and the end of input lies just after the last.
                let found = errors(&tokens.join(" "));
                let found = Vec::from_iter(found.iter().map(|it| it.range().start.div_ceil(2)));
                let mut expected = blamed(&tokens);
                expected.extend((0..tokens.len()).filter(|&at| tokens[at] == "`"));
                expected.sort_unstable();
                expected.dedup();
                assert_eq!(found, expected, "{}", tokens.join(" "));
                several += usize::from(found.len() > 1);

                let start = random.usize(..=tokens.len());
                let end = tokens.len().min(start + random.usize(..2));
                let token = random.choice(["1", "+", ";", "{", "}", "x", "`"]);
                tokens.splice(start..end, token.filter(|_| random.u8(..3) > 0));
            }
        }
        assert!(several > 1_000, "only {several} had several errors");
    }
}
