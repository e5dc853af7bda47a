//! Random sources, the same ones on every run.

use proptest::prelude::*;
use proptest::sample::select;
use proptest::test_runner::RngSeed;

pub fn seeded(cases: u32) -> ProptestConfig {
    ProptestConfig {
        cases,
        rng_seed: RngSeed::Fixed(2026),
        failure_persistence: None,
        ..ProptestConfig::default()
    }
}

/// Random characters seldom make a here document, so most of a text is made of real fragments.
pub fn text() -> impl Strategy<Value = String> {
    const WORDS: &str = r#"" " ' q' r" \ \" \x \N{ \u{ U+41} \o{ $ $a ${ $@ @ { } ( ) [ ] -> => :: & ; , . - + < <<'E'; E # #! =pod =cut __END__ has method scalar if or a _ __ 0 1 8 0x 0b 0o 0\ e p f L u // /* */ /// //< /** ² ⁻ é б ᚠ → “ ” ‘ ’ − ． ＂ -1 1.5 length ! my ? 日本 🦀 –"#;
    const SPACES: &[&str] = &[
        " ",
        "\n",
        "\n",
        "\r\n",
        "\r",
        "\t",
        "\0",
        "\u{A0}",
        "\u{FEFF}",
        "\u{2028}",
        "\u{202E}",
        "#line 7\n",
        "#file \"a\"\n",
    ];
    let fragment = prop_oneof![
        12 => select(WORDS.split(' ').collect::<Vec<_>>()).prop_map(String::from),
        4 => select(SPACES).prop_map(String::from),
        1 => any::<char>().prop_map(String::from),
    ];
    prop::collection::vec(fragment, 0..14).prop_map(|fragments| fragments.concat())
}
