//! No fix may open POD, a block comment, or a here document that runs on.

use std::fs;

use fastrand::Rng;
use nom::branch::alt;
use nom::bytes::complete::{tag, take_until};
use nom::character::complete::{alpha1, multispace1, one_of};
use nom::combinator::value;
use nom::{Parser, sequence::preceded};
use pretty_assertions::assert_eq;
use tokenom::{CommonCause, Language, Lexer, Span, View, form};
use tokenom::{cxing::Cxing, hikolang::Hikolang, spvm::Spvm};

use crate::support::command::{command, directory, finish};
use crate::support::{CXING, HIKOLANG, SPVM};

/// The source after an editor has applied every fix, once.
fn edited<L: Language>(source: &str) -> String {
    let lexer = Lexer::<L>::new(source);
    let mut edits = Vec::from_iter(lexer.clone().diagnostics().flat_map(|it| lexer.whole_fix(&it)));
    edits.sort_by_key(|edit| edit.range().start);
    edits.dedup_by_key(|edit| edit.range().start);
    let mut text = source.to_owned();
    edits.iter().rev().for_each(|edit| text.replace_range(edit.range(), edit.replacement()));
    text
}

#[test]
fn the_library_keeps_the_hint_and_drops_the_fix() {
    for source in [
        "＝pod\n＝cut\nsay 1;",
        "＝pod",
        "1;\n=\u{200C}\u{200D}\u{200C}\u{200D}\u{200C}pod\n",
        "\u{FEFF}\u{FEFF}=pod\n",
    ] {
        assert_eq!(edited::<Spvm>(source), source);
    }
    for source in ["／* a *／ x = 1; /* b */\n", "／＊ a ＊／", "a +/\u{200B}* b", "／**/"] {
        assert_eq!([edited::<Cxing>(source), edited::<Hikolang>(source)], [source; 2]);
    }
    let error = tokenom::tokenize("＝pod\n＝cut\n").unwrap_err();
    assert_eq!(error.hint(), Some("it only looks like `=`; type the ASCII character"));
}

#[test]
fn any_other_fix_stays() {
    assert_eq!(edited::<Spvm>("1；\r\n＝pod\r\n＝cut"), "1;\n＝pod\n＝cut");
    assert_eq!(edited::<Spvm>("＃!spvm\n＃line 3\n$a\n＝ 1;"), "#!spvm\n#line 3\n$a\n= 1;");
    assert_eq!(edited::<Spvm>("\u{FEFF}=pod\n=cut\n1； ＃"), "=pod\n=cut\n1; #");
    assert_eq!(edited::<Cxing>("a\u{A0}/* b */\u{200B}；/／ c"), "a /* b */;// c");
    assert_eq!(edited::<Cxing>("a \u{200B}/* b */"), "a /* b */");
    assert_eq!(edited::<Hikolang>("a\u{A0}\u{200E}b；"), "a \u{200E}b;");
}

#[test]
fn no_fix_opens_a_here_document_that_holds_a_near_miss() {
    for opener in ["<<‘E’;", "＜<'E';", "<\u{200B}<'E';", "<<＇E＇;"] {
        for ending in ["\n", "\r\n"] {
            let source = |line| format!("say {opener}\nA\n{line}\nsay {opener}\nB\nE\n\n");
            let has_fix =
                |line| edited::<Spvm>(&source(line).replace('\n', ending)).contains("<<'E';");
            assert!(has_fix("E") && has_fix("E E"), "{opener}");
            for line in ["E ", "\tE", "E;", "E；", "E\u{A0}", "E\u{200B}", "\u{200B}E"] {
                assert!(!has_fix(line), "{:?}", source(line));
            }
        }
    }
    assert_eq!(edited::<Spvm>("say \u{200B}<<'E';\nE;\nE\n"), "say <<'E';\nE;\nE\n");
}

#[test]
fn a_here_document_runs_on_into_an_opener_with_spaces_after_it() {
    let lexer = Lexer::<Spvm>::new("say <<'E';\nE \nsay <<'E'; \t\nE\n");
    assert_eq!(Vec::from_iter(lexer.diagnostics().map(|it| it.code())), ["here-document-runs-on"]);
}

/// It tells the lexer nothing of its comments, and the block starts as a line comment does.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
struct Dashes;

impl Language for Dashes {
    type Kind = &'static str;
    type Cause = CommonCause;
    type Context = ();
    type State = Vec<u8>;
    const ERROR: &str = "error";

    fn token(input: Span<'_>) -> form::Parsed<'_, Self, Self::Kind> {
        let block = (tag("--["), take_until("]"), tag("]")).map(drop);
        let line = preceded(tag("--"), form::rest_of_line).map(drop);
        let trivia = value("trivia", alt((block, line, multispace1.map(drop))));
        alt((trivia, value("word", alpha1), value("mark", one_of("-[]")))).parse(input)
    }

    fn is_trivia(kind: Self::Kind) -> bool {
        kind == "trivia"
    }
}

#[test]
fn a_users_language_is_safe_too() {
    assert_eq!(edited::<Dashes>("a －- b\nc"), "a -- b\nc");
    for source in ["－-[ a ］ b --[ c ]\n", "－-[ a\n］ b --[ c ]\n"] {
        assert_eq!(edited::<Dashes>(source), source);
    }
}

#[test]
fn a_comment_that_cannot_be_tried_out_counts_as_a_block() {
    // The lexer may copy so large a state only once in so short a source.
    let lexer = Lexer::<Dashes>::new("－- a\n－-[ b ］ c --[ d ]\n");
    let faults = lexer.configure(|_, state| *state = vec![0; 1 << 20]).diagnostics();
    assert_eq!(Vec::from_iter(faults.map(|it| it.is_fix_withheld())), [false, true, true]);
}

#[derive(Clone, Copy)]
enum Habit {
    FullWidth,
    ZeroWidthBefore(char),
    ZeroWidthAfter(char),
}

impl Habit {
    /// Applies it to each character of `text` that is one of `keys`.
    fn retyped(self, text: &str, keys: &str) -> String {
        let typed = |c: char| match self {
            _ if !keys.contains(c) => String::from(c),
            Self::FullWidth => char::from_u32(u32::from(c) + 0xFEE0).unwrap().into(),
            Self::ZeroWidthBefore(hidden) => [hidden, c].iter().collect(),
            Self::ZeroWidthAfter(hidden) => [c, hidden].iter().collect(),
        };
        text.chars().map(typed).collect()
    }
}

/// `sample` with one habit in some of its operators and comments. A closer is typed as its opener is.
fn retyped<L: Language>(sample: &str, random: &mut Rng) -> String {
    let hidden = random.choice(['\u{200B}', '\u{2060}', '\u{FEFF}']).unwrap();
    let habits = [
        Habit::FullWidth,
        Habit::FullWidth,
        Habit::ZeroWidthBefore(hidden),
        Habit::ZeroWidthAfter(hidden),
    ];
    let (habit, rarity) = (random.choice(habits).unwrap(), random.u32(1..20));
    let tokens = Lexer::<L>::new(sample).view(View::Lossless).tokens();
    let texts = tokens.map(|token| match token.text() {
        text if random.u32(..rarity) > 0 => text.into(),
        pod if token.is_trivia() && pod.starts_with('=') => habit.retyped(pod, "="),
        block if block.starts_with("/*") => {
            // Inside a comment that is open, a mistyped closer is text that no tokenizer can doubt.
            let keys = match habit {
                Habit::FullWidth => random.choice(["/", "*", "/*"]).unwrap(),
                Habit::ZeroWidthBefore(_) => "*",
                Habit::ZeroWidthAfter(_) => "/",
            };
            habit.retyped(block, keys)
        }
        line if line.starts_with("//") => habit.retyped("//", "/") + &line[2..],
        line if line.starts_with("# ") => habit.retyped("#", "#") + &line[1..],
        text if token.is_trivia() || text.contains(char::is_alphanumeric) => text.into(),
        text if text.contains(['"', '\'']) => text.into(),
        operator => habit.retyped(operator, "!%&()*+,-./:;<=>?@[]^{|}~"),
    });
    texts.collect()
}

fn fix_retyped_samples<L: Language>(extension: &str, samples: [&str; 2]) {
    fn tokens<L: Language>(source: &str) -> Vec<(L::Kind, &str)> {
        Lexer::<L>::new(source).tokens().map(|token| (token.kind(), token.text())).collect()
    }
    let mut random = Rng::with_seed(2026);
    let files =
        Vec::from_iter(samples.iter().cycle().take(400).enumerate().map(|(index, sample)| {
            (format!("{index}.{extension}"), retyped::<L>(sample, &mut random), *sample)
        }));
    let named = Vec::from_iter(files.iter().map(|(name, text, _)| (&**name, &**text)));
    let root = directory(&format!("openers-{extension}"), &named);
    assert_eq!(finish(command("check --fix --format short").current_dir(&root), "").status, 1);

    let mut given_back = 0;
    for (name, retyped, sample) in &files {
        let fixed = fs::read_to_string(root.join(name)).unwrap();
        if fixed != *retyped {
            assert!(tokens::<L>(&fixed) == tokens::<L>(sample), "{retyped}\nbecame\n{fixed}");
            given_back += 1;
        }
    }
    assert!(given_back > 100, "only {given_back} were given back");
}

#[test]
fn a_retyped_sample_is_left_alone_or_gets_its_tokens_back() {
    let pod = "1;\n=pod\n=cut\nmy $x\n= 1; # a\n=head1 A\n\nB\n\n=cut\nsay $x / 2;\n=pod\n=cut\n";
    let blocks = "/* a */ x = y / 2 * z; // b\n/** c\n*/ f(x); /* d */\n/**/ g(x);\n";
    fix_retyped_samples::<Spvm>("spvm", [SPVM, pod]);
    fix_retyped_samples::<Cxing>("cxing", [CXING, blocks]);
    fix_retyped_samples::<Hikolang>("hkm", [HIKOLANG, blocks]);
}
