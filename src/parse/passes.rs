//! [`parse_all`] and its two passes.
//!
//! A parser misses all the time, even on valid input. So in the first pass an error is *bare*: it
//! has a place and nothing that would need memory. If that pass fails, the second makes full
//! errors, and keeps the furthest of those that nom's combinators drop.
//!
//! Parsers share nothing but their input and their errors, whose types are fixed and may cross
//! threads. So the pass that is running is noted for each thread, with the address of its tokens.
//! Any other tokens, and any other thread, get full errors as if there were no pass.

use alloc::boxed::Box;
use core::any::Any;
use core::cell::{Cell, RefCell};
use core::hash::{Hash, Hasher};

use nom::combinator::eof;
use nom::error::{ErrorKind, ParseError};
use nom::{Input as _, Parser};

use super::place::Progress;
use super::syntax_error::Details;
use crate::{Expected, Language, SyntaxError, Token, Tokens};

std::thread_local! {
    static PASS: Cell<Pass> = const { Cell::new(Pass { first: 0, second: 0 }) };
    /// How many bare errors exist. Only its change during a pass matters, so it may wrap.
    static BARE_ERRORS: Cell<isize> = const { Cell::new(0) };
    /// The `Furthest` of the second pass, whose type depends on the language.
    static FURTHEST: RefCell<Option<Box<dyn Any>>> = const { RefCell::new(None) };
}

/// The address of the tokens that are in their first pass or in their second, or else zero.
#[derive(Clone, Copy)]
struct Pass {
    first: usize,
    second: usize,
}

/// Runs `parser`, and returns its value if it took every token.
///
/// It is several times faster than calling the parser, and its errors are better. nom's `opt`,
/// `many0` and lists drop the error that got furthest, but this reports it, with all that was
/// expected there. Two kinds of error are returned as they are: a failure, as from `cut`, and one
/// in your own words, as from [`SyntaxError::at`].
///
/// The parser runs a second time if it fails, or if it keeps or shows an error that it recovers
/// from. So have it return what it finds, and give it no side effects.
///
/// # Errors
///
/// Where the parser got stuck, or the first token that it left.
///
/// ```
/// use nom::multi::many0;
/// use tokenom::{expect, parse_all, spvm::Kind};
///
/// let (valid, invalid) = (tokenom::tokenize("use A; use B;")?, tokenom::tokenize("use A; use 5;")?);
/// let imports = || many0((expect("use"), expect(Kind::Name), expect(";")));
/// assert_eq!(parse_all(&valid, imports())?.len(), 2);
///
/// let error = parse_all(&invalid, imports()).unwrap_err();
/// assert_eq!(error.to_string(), "line 1, byte 11: expected name, found `5`");
/// # Ok::<(), Box<dyn std::error::Error>>(())
/// ```
pub fn parse_all<'tokens, 'source, L: Language, T>(
    tokens: &'tokens [Token<'source, L>],
    mut parser: impl Parser<Tokens<'tokens, 'source, L>, Output = T, Error = SyntaxError<L>>,
) -> Result<T, SyntaxError<L>> {
    let (input, address) = (Tokens::new(tokens), tokens.as_ptr().addr());
    let mut parse = || {
        let (rest, value) = parser.parse_complete(input)?;
        eof(rest).map(|_| value)
    };
    let _outer = Outer(PASS.replace(Pass { first: address, second: 0 }), FURTHEST.take());
    let bare_errors = BARE_ERRORS.get();
    if let Some(value) = parse().ok().filter(|_| BARE_ERRORS.get() == bare_errors) {
        return Ok(value);
    }
    PASS.set(Pass { first: 0, second: address });
    parse().map_err(|error| match error {
        nom::Err::Error(declined) => furthest_of_all(declined),
        nom::Err::Failure(failure) => failure,
        nom::Err::Incomplete(_) => {
            SyntaxError::from_error_kind(input.take_from(tokens.len()), ErrorKind::Complete)
        }
    })
}

/// Puts back the pass of an enclosing `parse_all`, even after a panic.
struct Outer(Pass, Option<Box<dyn Any>>);

impl Drop for Outer {
    fn drop(&mut self) {
        PASS.set(self.0);
        FURTHEST.set(self.1.take());
    }
}

/// What the second pass knows about a full error. It does not make two errors differ.
#[derive(Clone, Copy, Default, Eq)]
pub(super) struct Mark {
    /// The address of the tokens in whose second pass the error was made.
    tokens: usize,
    /// An error in a parser's own words may point back. It ranks by how far the parser had come.
    reach: Option<Progress>,
}

impl Mark {
    pub(super) fn for_miss<L: Language>(input: &Tokens<'_, '_, L>) -> Self {
        Self { tokens: input.all.as_ptr().addr(), reach: None }
    }

    pub(super) fn for_own_words<L: Language>(progress: Progress) -> Self {
        let reach = with_furthest::<L, _>(|furthest| furthest.rank);
        Self { tokens: PASS.get().second, reach: reach.filter(|it| it.compare(progress).is_gt()) }
    }

    fn is_in_second_pass(self) -> bool {
        self.tokens != 0 && self.tokens == PASS.get().second
    }
}

impl PartialEq for Mark {
    fn eq(&self, _: &Self) -> bool {
        true
    }
}

impl Hash for Mark {
    fn hash<H: Hasher>(&self, _: &mut H) {}
}

#[inline]
pub(super) fn is_first_pass<L: Language>(input: &Tokens<'_, '_, L>) -> bool {
    PASS.get().first == input.all.as_ptr().addr()
}

#[inline]
pub(super) fn count_bare_errors(change: isize) {
    BARE_ERRORS.with(|count| count.set(count.get().wrapping_add(change)));
}

/// A parser has asked a bare error for its words. That counts as an error that was kept.
pub(super) fn demand_second_pass() {
    count_bare_errors(1);
}

/// The errors that were dropped at the furthest token, merged.
struct Furthest<L: Language> {
    rank: Progress,
    details: Details<L>,
}

fn with_furthest<L: Language, T>(action: impl FnOnce(&mut Furthest<L>) -> T) -> Option<T> {
    // Outside a pass the thread may be ending, and `FURTHEST` be gone.
    let is_second_pass = PASS.get().second != 0;
    is_second_pass
        .then(|| FURTHEST.with_borrow_mut(|it| it.as_mut()?.downcast_mut().map(action)))?
}

#[inline(never)]
pub(super) fn note_dropped<L: Language>(dropped: &mut Details<L>) {
    if !dropped.mark.is_in_second_pass() {
        return;
    }
    let rank = dropped.mark.reach.unwrap_or(dropped.progress);
    FURTHEST.with_borrow_mut(|slot| {
        match slot.as_mut().and_then(|it| it.downcast_mut::<Furthest<L>>()) {
            Some(furthest) if rank.compare(furthest.rank).is_lt() => {}
            Some(furthest) if rank.compare(furthest.rank).is_eq() => {
                furthest.details.merge(dropped)
            }
            _ => *slot = Some(Box::new(Furthest { rank, details: dropped.clone() })),
        }
    });
}

/// The label of a `context` stands for the single tokens that were wanted at its start.
pub(super) fn note_label<L: Language>(labelled: &Details<L>) {
    with_furthest::<L, _>(|furthest| {
        if labelled.mark.is_in_second_pass() && furthest.rank.compare(labelled.progress).is_eq() {
            furthest.details.wording.retain(|wanted| matches!(wanted, Expected::Label(_)));
        }
    });
}

fn furthest_of_all<L: Language>(declined: SyntaxError<L>) -> SyntaxError<L> {
    let Some(outer) = declined.details().filter(|it| !it.wording.has_reason()) else {
        return declined;
    };
    note_dropped(&mut outer.clone());
    let furthest = FURTHEST.take().and_then(|it| it.downcast::<Furthest<L>>().ok());
    let Some(mut details) = furthest.map(|it| it.details) else { return declined };
    details.wording.lie_within(&outer.wording);
    SyntaxError::from_details(details)
}
