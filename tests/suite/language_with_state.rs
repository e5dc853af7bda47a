//! A language whose state decides its tokens. Recovery, hints and rewrites must all respect that.

use nom::branch::alt;
use nom::bytes::complete::{is_not, tag};
use nom::character::complete::{alpha1, anychar, char, one_of};
use nom::combinator::value;
use nom::sequence::delimited;
use nom::{Input as _, Parser};
use pretty_assertions::assert_eq;
use proptest::prelude::*;
use proptest::sample::select;
use tokenom::form::{self, Parsed, Quotes};
use tokenom::{CommonCause, Diagnostic, Findings, Language, Lexeme, Lexer, Radix, Rewrite, Span};
use tokenom::{Token, View, spvm};

use crate::support::invariants;
use crate::support::random::seeded;

/// It has templates in backquotes, one-line and triple-quoted strings, and code in `{…}`.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
struct Script;

#[derive(Clone, Debug, Default, PartialEq, Eq, Hash)]
struct State {
    /// Each `(` and backquote that is open, with its offset.
    open: Vec<(char, usize)>,
    /// A `;` is inserted at the end of a line that ends with a name.
    follows_name: bool,
    /// The dialect in which `@` is a name.
    has_at_sign: bool,
}

impl Language for Script {
    type Kind = &'static str;
    type Cause = CommonCause;
    type Context = ();
    type State = State;
    const ERROR: &str = "error";
    const LINE_COMMENTS: &[&str] = &["--"];
    const BLOCK_OPENINGS: &[&str] = &["(*"];

    fn token(input: Span<'_>) -> Parsed<'_, Self, Self::Kind> {
        let string = |quotes: Quotes| value("string", quotes.string((char('\\'), anychar)));
        alt((
            value("name", alpha1),
            value("space", one_of(" \n")),
            value("mark", one_of("()`,;]")),
            value("number", (tag("0x"), form::required_digits(Radix::Hexadecimal, ""))),
            value("code", delimited(char('{'), is_not("}"), char('}'))),
            string(Quotes::new(r#"""""#, r#"""""#)),
            string(Quotes::new("'''", "'''")),
            string(Quotes::new("'", "'").on_one_line()),
        ))
        .parse(input)
    }

    fn token_in<'a>(state: &mut State, input: Span<'a>) -> Parsed<'a, Self, Self::Kind> {
        let innermost = state.open.last().map(|&(opener, _)| opener);
        let (rest, kind) = match innermost {
            Some('`') => alt((value("text", is_not("`")), Self::token)).parse(input)?,
            _ if state.has_at_sign => alt((value("name", char('@')), Self::token)).parse(input)?,
            _ => Self::token(input)?,
        };
        match (input.chars().next().filter(|_| kind == "mark"), innermost) {
            (Some('`'), Some('`')) | (Some(')'), Some('(')) => drop(state.open.pop()),
            (Some(opener @ ('`' | '(')), _) => state.open.push((opener, input.location_offset())),
            _ => {}
        }
        state.follows_name = kind == "name";
        Ok((rest, kind))
    }

    fn insertion(state: &mut State, input: &Span<'_>) -> Option<Self::Kind> {
        let ends_line = input.is_empty() || input.starts_with('\n');
        (ends_line && std::mem::take(&mut state.follows_name)).then_some(";")
    }

    /// A `]` blames the `(` that it fails to close.
    fn review<'a>(state: &mut State, lexeme: &Lexeme<'a, Self>, found: &mut Findings<'a, Self>) {
        if lexeme.token().text() == "]" && lexeme.token().kind() == "mark" {
            found.add(state.open.pop().map(|(_, at)| still_open(found.source(), at)));
        }
    }

    fn finish<'a>(state: &mut State, end: Span<'a>, found: &mut Findings<'a, Self>) {
        found.add(state.open.pop().map(|_| Diagnostic::new(CommonCause::UnexpectedEnd, &end)));
    }

    fn expand<'a>(lexeme: &Lexeme<'a, Self>) -> Option<Rewrite<'a, Self>> {
        let inside = || lexeme.span().take(lexeme.span().len() - 1).take_from(1);
        (lexeme.token().kind() == "code").then(|| Rewrite::to([]).with_code(inside()))
    }

    fn is_trivia(kind: Self::Kind) -> bool {
        kind == "space"
    }
}

fn still_open(source: &str, at: usize) -> Diagnostic<Script> {
    Diagnostic::new(CommonCause::UnexpectedEnd, &Span::new(source).take_from(at).take(1))
}

fn faults(lexer: Lexer<'_, Script>) -> Vec<(&'static str, usize)> {
    lexer.diagnostics().map(|fault| (fault.code(), fault.range().start)).collect()
}

fn with_at_sign(source: &str) -> Lexer<'_, Script> {
    Lexer::<Script>::new(source).configure(|(), state| state.has_at_sign = true)
}

#[test]
fn the_search_for_an_unclosed_string_knows_the_state() {
    assert_eq!(faults(Lexer::new("? `the dogs' bowl`\n")), [("unexpected-character", 0)]);
    assert_eq!(faults(Lexer::new("? the dogs' bowl\n")), [("unclosed-string", 10)]);
}

#[test]
fn the_search_for_a_lost_quote_knows_the_state() {
    // Only in the template is the last quote text. As code it would open a string.
    let source = "f(\"\"\"a,\ng(`?`, \"\"\"b\"\"\", `'`)\n";
    assert_eq!(faults(Lexer::new(source))[0], ("unclosed-string", 2));
    assert_eq!(faults(with_at_sign("@ \"\"\"a,\n@ \"\"\"b\"\"\"\n")), [("unclosed-string", 2)]);
}

#[test]
fn strings_in_other_quotes_are_no_evidence_of_a_lost_one() {
    let others = "'''c,\nd'''\n".repeat(9);
    for tail in ["", "\"\"\"e\nf\"\"\""] {
        let source = format!("\"\"\"a\nb\"\"\"\n0x\n{others}{tail}");
        assert_eq!(
            faults(Lexer::new(&source)),
            [("missing-digits", source.find("0x").unwrap() + 2)]
        );
    }
    for string in ["\"a\nb\"", "\"a,\n\""] {
        let source = format!("{string};\n0x;\n{}", "q'c;\nd';\n".repeat(9));
        assert_eq!(spvm::tokenize(&source).unwrap_err().code(), "missing-digits");
    }
}

#[test]
fn code_in_a_rewrite_has_its_faults_and_the_state_but_no_trivia() {
    let expanded = |source| with_at_sign(source).view(View::Expanded);
    let kinds = |source| Vec::from_iter(expanded(source).tokens().map(|token| token.kind()));
    assert_eq!(kinds("{@ `a'` b},"), ["name", "mark", "text", "mark", "name", "mark"]);
    assert_eq!(kinds("{ },"), ["mark"]);
    assert_eq!(expanded("{a ?}").tokenize().unwrap_err().range(), 3..4);
    let all = [("unexpected-character", 1), ("missing-digits", 5), ("unexpected-character", 6)];
    assert_eq!(faults(expanded("{? 0x}?")), all);

    let alone = Rewrite::<Script>::to([]).with_code("a `'` ?".into());
    assert!(alone.map(|token| token.kind()).eq(["name", "mark", "text", "mark", "error"]));
}

#[test]
fn an_error_about_earlier_text_is_told_after_other_errors() {
    assert_eq!(faults(Lexer::new("( ? ]")), [("unexpected-character", 2), ("unexpected-end", 0)]);
    let shown = Lexer::<Script>::new("(\n,((é ?\n]]]").diagnostics().map(|it| it.to_string());
    let places =
        Vec::from_iter(shown.map(|it| it.split(':').next().unwrap().replace("column ", "")));
    assert_eq!(places, ["line 2, 4", "line 2, 6", "line 2, 3", "line 2, 2", "line 1, 1"]);
}

#[test]
fn a_mistyped_comment_is_known_only_from_the_language() {
    assert_eq!(faults(Lexer::new("－－ a ? b\n?")).len(), 2);
    assert_eq!(faults(Lexer::new("＃ a ? b\n?")).len(), 3);
    let fixes =
        |source| Lexer::<Script>::new(source).diagnostics().filter(|it| !it.fix().is_empty());
    assert_eq!([fixes("(＊ a，").count(), fixes("(＋ a，").count()], [1, 2]);
}

#[test]
fn a_new_edition_drops_the_verdict_of_the_old() {
    // In 2025, `virtual` is a lowercase name, and so a sign that the text is not code.
    let mut lexer = spvm::Lexer::new("$n-1; virtual; say $n-1;");
    assert!(lexer.by_ref().any(|event| matches!(event, tokenom::Event::Diagnostic(_))));
    assert_eq!(lexer.edition(spvm::Edition::E2025).diagnostics().next().unwrap().fix(), []);
}

#[test]
fn a_deep_stack_is_not_copied_for_each_error() {
    let source = "(?\n".repeat(150_000);
    assert_eq!(Lexer::<Script>::new(&source).diagnostics().count(), 150_001);
}

/// The tokens before the first fault, from a loop that has no recovery.
fn valid_tokens(source: &str) -> Vec<(&'static str, usize, usize)> {
    let (mut input, mut state, mut tokens) = (Span::new(source), State::default(), Vec::new());
    loop {
        let inserted = Script::insertion(&mut state, &input).map(|kind| (input, kind));
        let Some((rest, kind)) = inserted.or_else(|| Script::token_in(&mut state, input).ok())
        else {
            return tokens;
        };
        tokens.push((kind, input.location_offset(), rest.location_offset()));
        input = rest;
    }
}

fn script() -> impl Strategy<Value = String> {
    const PIECES: &str = "a| |\n|\n|(|)|`|`|'|'|'b'|\"\"\"|'''|\\|{a `'`}|0x|0x1|?|é|“|－|,";
    let pieces = select(Vec::from_iter(PIECES.split('|')));
    prop::collection::vec(pieces, 0..14).prop_map(|pieces| pieces.concat())
}

proptest! {
    #![proptest_config(seeded(1500))]

    #[test]
    fn recovery_changes_no_token_before_the_first_fault(source in script()) {
        let expected = valid_tokens(&source);
        let place = |it: Token<'_, Script>| (it.kind(), it.range().start, it.range().end);
        let tokens = Lexer::new(&source).view(View::Lossless).tokens().map(place);
        let valid = Vec::from_iter(tokens.take_while(|&(kind, ..)| kind != "error"));
        prop_assert!(expected.starts_with(&valid));
        // Only a string that spans lines can turn out to be the first fault.
        if let Some(&(kind, start, end)) = expected.get(valid.len()) {
            prop_assert!(kind == "string" && source[start..end].contains('\n'));
        }
    }

    #[test]
    fn a_language_with_state_keeps_the_invariants(source in script()) {
        invariants::check(Lexer::<Script>::new(&source), None, |_| {});
    }
}
