//! Lexing again after an edit, from the place that `Lexer::resume` calls safe.

use proptest::prelude::*;
use proptest::sample::Index;
use tokenom::{Event, Language, Lexer, View, cxing, hikolang, spvm};

use crate::support::random::{seeded, text};

/// The codes that the documentation says can go stale.
const CAN_GO_STALE: [&str; 4] = ["unclosed-bracket", "dangling-doc-comment", "utf16", "utf32"];

/// A token, or a diagnostic without what it says about other places.
fn essence<L: Language>(event: Event<'_, L>) -> Option<String> {
    match event {
        Event::Token(token) => Some(format!("{token:?}")),
        Event::Diagnostic(it) if CAN_GO_STALE.contains(&it.code()) => None,
        Event::Diagnostic(it) => Some(format!("{} {:?}", it.code(), it.range())),
    }
}

/// Keeps the events up to the last safe checkpoint, and lexes the rest of `new` from there.
fn check<L: Language>(old: &str, new: &str, first_change: usize) {
    let line_start = old[..first_change].rfind('\n').unwrap_or(0);
    for view in [View::Plain, View::Lossless, View::Expanded] {
        let mut lexer = Lexer::<L>::new(old).view(view);
        let (mut events, mut latest) = (Vec::new(), (lexer.checkpoint().unwrap(), 0));
        let mut safe = latest.clone();
        while let Some(event) = lexer.next() {
            if matches!(&event, Event::Token(it) if !it.is_trivia() && it.range().end <= line_start && line_start > 0)
            {
                safe = latest.clone();
            }
            events.extend(essence(event));
            latest = lexer.checkpoint().map_or(latest, |checkpoint| (checkpoint, events.len()));
        }
        events.truncate(safe.1);
        events.extend(Lexer::resume(new, &safe.0).unwrap().filter_map(essence));
        let fresh = Vec::from_iter(Lexer::<L>::new(new).view(view).filter_map(essence));
        pretty_assertions::assert_eq!(events, fresh, "{old:?} to {new:?} in {view:?}");
    }
}

#[test]
fn a_word_can_depend_on_a_later_line() {
    check::<spvm::Spvm>("a\nif\n1", "a\nif\n=>1", 5);
    check::<cxing::Cxing>("a\n\"b\"\nc", "a\n\"b\"\n\"c\"", 6);
}

#[test]
fn an_unclosed_bracket_before_the_checkpoint_is_missed() {
    let mut lexer = hikolang::Lexer::new("f(a,\nb)");
    lexer.nth(2);
    let resumed = Lexer::resume("f(a,\nb", &lexer.checkpoint().unwrap()).unwrap();
    assert_eq!(resumed.diagnostics().count(), 0);
    assert!(CAN_GO_STALE.contains(&hikolang::tokenize("f(a,\nb").unwrap_err().code()));
}

#[test]
fn a_resumed_lexer_judges_the_whole_source_in_its_own_edition() {
    // In 2025, `virtual` is a lowercase name, and so a sign that the text is not code.
    for (edition, edits) in [(spvm::Edition::E2025, 0), (spvm::Edition::E2026, 2)] {
        let source = "virtual; say $n-1;";
        let mut lexer = spvm::Lexer::new(source).edition(edition);
        lexer.nth(1);
        let resumed = Lexer::resume(source, &lexer.checkpoint().unwrap()).unwrap();
        assert_eq!(resumed.diagnostics().next().unwrap().fix().len(), edits);
    }
}

proptest! {
    #![proptest_config(seeded(1500))]

    #[test]
    fn a_safe_checkpoint_survives_any_edit(lines in prop::collection::vec(text(), 2..4), at: Index, removed in 0..4_usize, inserted in text()) {
        // NULs could make the whole source pass for UTF-16.
        let old = lines.join("\n").replace('\0', " ");
        let (start, _) = *at.get(&Vec::from_iter(old.char_indices()));
        let after: String = old[start..].chars().skip(removed).collect();
        let new = format!("{}{}{after}", &old[..start], inserted.replace('\0', " "));
        check::<spvm::Spvm>(&old, &new, start);
        check::<cxing::Cxing>(&old, &new, start);
        check::<hikolang::Hikolang>(&old, &new, start);
    }
}
