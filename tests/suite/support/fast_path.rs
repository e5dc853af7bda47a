//! The fast path gives what the grammar gives, wherever in a source a token is asked for, and in the
//! runs of tokens that SPVM's `tokenize` and `Lexer` read.

use nom::Input as _;
use tokenom::form::Parsed;
use tokenom::{Event, Language, Severity, Span, Token, View, cxing, hikolang, spvm};

pub fn spvm(source: &str) {
    // The length picks the edition, so that a fuzzer reaches both.
    let edition = [spvm::Edition::E2026, spvm::Edition::E2025][source.len() % 2];
    let input = Span::new_extra(source, spvm::Context::new(edition));
    compare(input, spvm::token, spvm::token_by_grammar);
    // A run starts after the first token, and stops some way before the end.
    compare_run(&format!(";{source}\n{}", "1 ;\n".repeat(10)));
}

fn compare_run(source: &str) {
    let mut tokens = nom::combinator::iterator(source.into(), spvm::token_by_grammar);
    let expected = Vec::from_iter(tokens.by_ref().filter(|token| !token.is_trivia()));
    assert_eq!(
        spvm::tokenize(source).ok(),
        tokens.finish().ok().map(|_| expected),
        "in {source:?}"
    );
    // Only the lexer's iterator reads no runs.
    for view in [View::Plain, View::Expanded, View::Lossless] {
        let lexer = spvm::Lexer::new(source).view(view);
        let (mut tokens, mut diagnostics) = (Vec::new(), Vec::new());
        for event in lexer.clone() {
            match event {
                Event::Token(token) => tokens.push(token),
                Event::Diagnostic(found) => diagnostics.push(found),
            }
        }
        assert_eq!(Vec::from_iter(lexer.clone().diagnostics()), diagnostics, "in {source:?}");
        let error = diagnostics.into_iter().find(|it| it.severity() == Severity::Error);
        assert_eq!(lexer.tokenize(), error.map_or(Ok(tokens), Err), "in {source:?}");
    }
}

pub fn cxing(source: &str) {
    compare(source.into(), cxing::token, cxing::token_by_grammar);
}

pub fn hikolang(source: &str) {
    compare(source.into(), hikolang::token, hikolang::token_by_grammar);
}

fn compare<'a, L: Language, P>(
    mut input: Span<'a, L::Context>,
    token: impl Fn(Span<'a, L::Context>) -> Parsed<'a, L, Token<'a, L>, L::Context>,
    by_grammar: P,
) where
    P: Fn(Span<'a, L::Context>) -> Parsed<'a, L, Token<'a, L>, L::Context>,
{
    // Spans compare without their `extra`.
    let with_context = |(rest, token): (Span<'a, L::Context>, _)| (rest, rest.extra, token);
    while let Some(first) = input.chars().next() {
        let expected = by_grammar(input).map(with_context);
        assert_eq!(token(input).map(with_context), expected, "at {input:?}");
        input = expected.map_or(input.take_from(first.len_utf8()), |(rest, ..)| rest);
    }
}
