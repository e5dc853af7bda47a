//! `tokenom highlight`.

use pretty_assertions::assert_eq;

use crate::support::command::{command, finish, run};
use crate::support::{CXING, HIKOLANG, SPVM};

fn code_of_page(source: &str) -> String {
    let page = run("highlight --format html -", source).stdout;
    page[page.find("<pre>").unwrap() + 5..page.find("</pre>").unwrap()].to_owned()
}

#[test]
fn without_colour_valid_source_comes_back_as_it_is() {
    for (language, source) in
        [("spvm", SPVM), ("cxing", CXING), ("hikolang", HIKOLANG), ("spvm", "\n\na")]
    {
        let mut command = command(&format!("highlight --language {language} -"));
        assert_eq!(finish(command.env("NO_COLOR", "1"), source).stdout, source);
    }
}

#[test]
fn a_variable_in_a_string_has_its_own_colour() {
    let expected = "\x1B[34m$a\x1B[0m.\x1B[32m\"b \x1B[0m\x1B[33m$c\x1B[0m\x1B[32m\"\x1B[0m";
    assert_eq!(run("highlight -", "$a.\"b $c\"").stdout, expected);
}

#[test]
fn a_broken_string_keeps_its_colours_and_its_fault_the_mark() {
    let code = code_of_page("\"$a->{b} \\y $c;\nmy \"\\y\";");
    let classes = crate::support::project::between(&code, " class=\"", "\"");
    let lost = ["error", "expansion", "string", "expansion", "string", "note error"];
    assert_eq!(
        classes,
        [&lost[..], &["keyword", "string", "error", "string", "note error"]].concat()
    );
}

#[test]
fn a_fault_has_its_message_under_its_line() {
    let outcome = finish(command("highlight -").env("NO_COLOR", "1"), "a 0x\nb");
    let expected = "a 0x\n  └ 1:3: error[missing-digits]: this hexadecimal number has no digits\nb";
    assert_eq!(outcome.stdout, expected);
}

#[test]
fn the_page_numbers_its_lines_and_keeps_source_as_text() {
    let line =
        |number| format!(r##"<a id="L{number}" href="#L{number}" data-line="{number}"></a>"##);
    let expected = format!(
        "{}<span class=\"string\">&quot;&lt;b&gt;</span>\n\
         {}<span class=\"string\">&amp;</span><span class=\"expansion\">$x</span><span class=\"string\">&quot;</span>\n",
        line(1),
        line(2),
    );
    assert_eq!(code_of_page("\"<b>\n&$x\"\n"), expected);
}

#[test]
fn the_page_marks_a_fault_with_its_escaped_message() {
    let message = "1:1: warning[compiler-drops-character]: the SPVM compiler drops the `&quot;` that \
                   follows this token (put a space after it)";
    let code = code_of_page("<\"\"");
    assert!(
        code.contains(&format!(r#"<mark class="warning" title="{message}">&lt;</mark>"#)),
        "{code}"
    );
    assert!(code.ends_with(&format!(r#"<span class="note warning">{message}</span>"#)), "{code}");
}

#[test]
fn only_an_illegal_carriage_return_is_drawn() {
    let source = "a = \"b\r\nc\"; // d\r\n/* e\r\n*/\r\n";
    for language in ["cxing", "hikolang"] {
        let drawn = |what: &str, source: &str| {
            finish(command(&format!("{what} --language {language} -")).env("NO_COLOR", "1"), source)
                .stdout
        };
        assert_eq!(drawn("highlight", source), source);
        assert!(!drawn("highlight --format html", source).contains("CR"));
        assert!(drawn("check", "a = 1.0e999;\r\n").contains("1 | a = 1.0e999;\n"));
    }
    assert!(run("check -", "a;\r\n").stdout.contains("1 | a;<CR>\n"));
    assert_eq!(run("highlight -", "a\r\nb\r\n").stdout.matches("<CR>").count(), 2);
}
