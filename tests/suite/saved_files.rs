//! Files as editors save them give the clean file's tokens, or one message that names the cause.

use pretty_assertions::assert_eq;
use serde_json::Value;

use crate::support::command::run;
use crate::support::{CXING, HIKOLANG, SPVM};

const SAMPLES: [(&str, &str); 3] = [("spvm", SPVM), ("cxing", CXING), ("hikolang", HIKOLANG)];

fn kinds(language: &str, view: &str, file: impl AsRef<[u8]>) -> Vec<Value> {
    run(&format!("tokens {view} --format json --language {language} -"), file).column("kind")
}

fn codes(language: &str, file: impl AsRef<[u8]>) -> Vec<Value> {
    run(&format!("check --format json --language {language} -"), file).column("code")
}

#[test]
fn harmless_habits_keep_the_tokens() {
    for (language, clean) in SAMPLES {
        let mark: &[_] = if language == "hikolang" { &[] } else { &["byte-order-mark"] };
        let crlf: &[_] = if language == "spvm" { &["carriage-return"] } else { &[] };
        for (file, expected) in [
            (format!("\u{FEFF}{clean}"), mark),
            (clean.replace('\n', "\r\n"), crlf),
            (clean.trim_end().to_owned(), &[]),
        ] {
            assert_eq!(kinds(language, "--expand", &file), kinds(language, "--expand", clean));
            assert_eq!(codes(language, &file), expected, "{language}");
        }
    }
}

#[test]
fn a_crlf_file_has_even_the_trivia_of_its_twin() {
    let clean = format!("#!spvm\n#file \"a\"\n#line 3\nkey \n => \"a\nb\" . q'\n' {SPVM}__END__\n")
        .replace(" #lib", "\n#lib");
    assert_eq!(codes("spvm", &clean), [""; 0]);
    assert_eq!(
        kinds("spvm", "--trivia", clean.replace('\n', "\r\n")),
        kinds("spvm", "--trivia", &clean)
    );
}

#[test]
fn a_file_with_lone_crs_gets_one_message() {
    for clean in [SPVM, "a;\n# b\nc", "<<'E';\na\nE\n"] {
        assert_eq!(codes("spvm", clean.replace('\n', "\r")), ["carriage-return"]);
    }
}

#[test]
fn other_habits_get_one_message() {
    for (language, clean) in SAMPLES {
        let utf16 = |text: &str, bytes: fn(u16) -> [u8; 2]| {
            text.encode_utf16().flat_map(bytes).collect::<Vec<_>>()
        };
        let marked = format!("\u{FEFF}{clean}");
        let curly = if language == "hikolang" { "curly-quote-operator" } else { "curly-quote" };
        for (file, code) in [
            (utf16(&marked, u16::to_le_bytes), "invalid-utf8"),
            (utf16(&marked, u16::to_be_bytes), "invalid-utf8"),
            (marked.chars().flat_map(|c| u32::from(c).to_le_bytes()).collect(), "invalid-utf8"),
            ([clean.as_bytes(), b"\"caf\xE9 cr\xE8me\""].concat(), "invalid-utf8"),
            (clean.replace("  ", "\u{A0}\u{A0}").into_bytes(), "unusual-space"),
            (format!("f(“one”, “two”);\n{clean}").into_bytes(), curly),
        ] {
            assert_eq!(codes(language, file), [code], "{language}");
        }
    }
}

#[test]
fn the_zeros_of_utf16_are_one_error_that_names_it() {
    for (language, _) in SAMPLES {
        for source in ["a\0 \0b\0;\0\n\0", "\0a\0 \0b\0;\0\n"] {
            let outcome = run(&format!("check --format json --language {language} -"), source);
            assert_eq!(outcome.column("code"), ["control-character"]);
            assert!(outcome.stdout.contains("UTF-16 has such zeros"));
        }
    }
}

#[test]
fn the_fix_for_crlf_is_shown_under_its_line() {
    let shown = run("check -", "a;\r\nb;\r\n").stdout;
    assert!(shown.contains("1 - a;<CR>\n1 + a;\n"), "{shown}");
}
