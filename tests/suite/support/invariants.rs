//! What must hold for any source at all. The cases, the property tests and the fuzzers share it.

use nom::Parser;
use nom::combinator::all_consuming;
use nom::multi::many0;
use pretty_assertions::assert_eq;
use tokenom::render::Source;
use tokenom::{ColumnUnit, Diagnostic, Event, Language, Lexer, LineIndex, Severity, Token, View};
use tokenom::{cxing, hikolang, spvm};

#[path = "fast_path.rs"]
pub mod fast_path;

pub fn spvm(source: &str) {
    use spvm::Kind;
    fast_path::spvm(source);
    let result = spvm::tokenize(source);
    let composed = all_consuming(many0(spvm::token)).parse(source.into());
    assert_eq!(composed.is_ok(), result.is_ok(), "`many0(token)` disagrees on {source:?}");
    check(spvm::Lexer::new(source).edition(spvm::Edition::E2025), None, |_| {});
    check(spvm::Lexer::new(source), Some(result), |token| {
        let has_none = matches!(
            token.kind(),
            Kind::Keyword(_) | Kind::Operator(_) | Kind::CurrentClass | Kind::Error
        );
        let has_value =
            matches!(token.kind(), Kind::Directive(_)) || !(has_none || token.is_trivia());
        assert_eq!(token.value().is_some(), has_value, "{token:?}");
        let is_number = matches!(token.kind(), Kind::Int | Kind::Long | Kind::Float | Kind::Double);
        assert_eq!(token.radix().is_some(), is_number, "{token:?}");
        if let Some(spvm::Value::Interpolated(literal)) = token.value() {
            assert_eq!(
                literal.parts().map(|part| &source[part.range()]).collect::<String>(),
                literal.as_written()
            );
            assert!(literal.parts().flat_map(|part| part.tokens()).eq(token.inner_tokens()));
        }
        for inner in token.inner_tokens() {
            assert_eq!(source.get(inner.range()), Some(inner.text()));
        }
    });
}

pub fn cxing(source: &str) {
    use cxing::Kind;
    fast_path::cxing(source);
    check(cxing::Lexer::new(source), Some(cxing::tokenize(source)), |token| {
        let has_none =
            matches!(token.kind(), Kind::Keyword(_) | Kind::Punctuation(_) | Kind::Error);
        assert_eq!(token.value().is_none(), has_none || token.is_trivia(), "{token:?}");
    });
}

pub fn hikolang(source: &str) {
    use hikolang::{Kind, Value};
    fast_path::hikolang(source);
    check(hikolang::Lexer::new(source), Some(hikolang::tokenize(source)), |token| {
        let has_none =
            matches!(token.kind(), Kind::Bracket(_) | Kind::EndOfStatement | Kind::Error);
        assert_eq!(token.value().is_none(), has_none || token.is_trivia(), "{token:?}");
        if let Some(Value::Integer(integer)) = token.value() {
            assert_eq!(integer.to_string().parse().ok(), integer.to_i128());
        }
    });
    // Each documentation comment reaches exactly one token, or else is reported.
    let lexer = hikolang::Lexer::new(source).view(View::Lossless);
    let is_doc =
        |token: &hikolang::Token<'_>| token.is(Kind::DocComment) || token.is(Kind::BackDocComment);
    let dropped =
        lexer.clone().diagnostics().filter(|it| it.code() == "dangling-doc-comment").count();
    let attached: usize =
        lexer.clone().view(View::Expanded).tokens().map(|it| it.docs(source).count()).sum();
    assert_eq!(attached + dropped, lexer.tokens().filter(is_doc).count(), "in {source:?}");
}

pub fn check<'a, L: Language>(
    lexer: Lexer<'a, L>,
    tokenized: Option<Result<Vec<Token<'a, L>>, Diagnostic<L>>>,
    check_value: impl Fn(&Token<'a, L>),
) {
    let source = lexer.source();
    let lines = LineIndex::new(source);
    let line_at = |offset| lines.position(offset, ColumnUnit::Byte).map(|position| position.line);
    let (plain, diagnostics) = split(lexer.clone());

    for view in [View::Lossless, View::Expanded] {
        let (tokens, diagnostics_of_view) = split(lexer.clone().view(view));
        let mut end = 0;
        for token in &tokens {
            assert!(end <= token.range().start, "{token:?} is out of order in {source:?}");
            assert_eq!(source.get(token.range()), Some(token.text()));
            assert_eq!(line_at(token.range().start), Some(token.line()), "{token:?}");
            check_value(token);
            end = token.range().end;
        }
        if view == View::Lossless {
            check_lossless(&tokens, &plain, source);
        }
        assert_eq!(diagnostics_of_view, diagnostics);
    }

    assert!(diagnostics.is_sorted_by_key(|it| it.range().start), "{diagnostics:?} in {source:?}");
    for diagnostic in &diagnostics {
        assert!(source.get(diagnostic.range()).is_some(), "{diagnostic:?} in {source:?}");
        assert_eq!(line_at(diagnostic.range().start), Some(diagnostic.line()), "{diagnostic:?}");
        let position = lines.position(diagnostic.range().start, ColumnUnit::Char).unwrap();
        let place = format!("line {}, column {}: ", position.line, position.column);
        assert!(diagnostic.to_string().starts_with(&place), "{diagnostic:?} in {source:?}");
        let fix = diagnostic.fix();
        assert!(fix.iter().all(|edit| source.get(edit.range()).is_some()), "{fix:?} in {source:?}");
        assert!(fix.is_sorted_by(|one, next| one.range().end <= next.range().start), "{source:?}");
        assert!(!diagnostic.to_string().contains(char::is_control), "{diagnostic:?}");
        check_rendering(diagnostic, source);
    }

    if source.contains('\n') {
        check_closing(lexer.clone().close_lost_quotes());
    }

    let first_error = diagnostics.iter().find(|it| it.severity() == Severity::Error);
    let has_error_token = plain.iter().any(|token| token.kind().to_string() == "error");
    assert!(first_error.is_some() || !has_error_token, "a silent error token in {source:?}");
    let expected = first_error.cloned().map_or(Ok(plain), Err);
    assert_eq!(tokenized.unwrap_or_else(|| lexer.tokenize()), expected, "in {source:?}");
}

fn split<'a, L: Language>(
    events: impl Iterator<Item = Event<'a, L>>,
) -> (Vec<Token<'a, L>>, Vec<Diagnostic<L>>) {
    let (mut tokens, mut diagnostics) = (Vec::new(), Vec::new());
    events.for_each(|event| match event {
        Event::Token(token) => tokens.push(token),
        Event::Diagnostic(diagnostic) => diagnostics.push(diagnostic),
    });
    (tokens, diagnostics)
}

fn check_lossless<'a, L: Language>(
    lossless: &[Token<'a, L>],
    plain: &[Token<'a, L>],
    source: &str,
) {
    assert_eq!(String::from_iter(lossless.iter().map(Token::text)), source);
    assert_eq!(Vec::from_iter(lossless.iter().copied().filter(|it| !it.is_trivia())), plain);
}

/// A lexer that closes lost quotes loses no byte either, and its views agree.
fn check_closing<L: Language>(lexer: Lexer<'_, L>) {
    let [plain, lossless, expanded] =
        [View::Plain, View::Lossless, View::Expanded].map(|view| split(lexer.clone().view(view)));
    check_lossless(&lossless.0, &plain.0, lexer.source());
    assert_eq!([&lossless.1, &expanded.1], [&plain.1; 2], "in {:?}", lexer.source());
}

/// Bytes that may be in any encoding are refused with a diagnostic that can be shown.
pub fn check_bytes<L: Language>(bytes: &[u8]) {
    if let Err(fault) = Lexer::<L>::from_bytes(bytes) {
        assert!(fault.range().end <= bytes.len());
        check_rendering(&fault, &String::from_utf8_lossy(bytes));
    }
}

fn check_rendering<L: Language>(diagnostic: &Diagnostic<L>, source: &str) {
    let shown = diagnostic.render(&Source::new("A", source)).to_string();
    assert!(shown.contains(diagnostic.code()), "{shown}");
    assert!(!shown.contains(|c: char| c.is_control() && c != '\n'), "{shown:?}");
}
