//! What becomes of a syntax error that is dropped.
//!
//! nom's `opt` and `many0` drop the errors that they recover from, and parsers share nothing but
//! their input. So a dropped error hands its box to a thread-local. That keeps the furthest error
//! for the innermost [`furthest`](super::furthest) that is running, and a few other boxes to spare
//! the next misses an allocation. It never changes an error that a parser holds. Without `std`
//! there is no thread-local, and the box is freed.

#![cfg_attr(not(feature = "std"), allow(dead_code, rustdoc::broken_intra_doc_links))]

use alloc::boxed::Box;
use alloc::vec::Vec;
use core::any::{Any, TypeId};
use core::cmp::Ordering;
use core::mem;

use super::contents::Contents;
use super::tokens::ListNumber;
use crate::{Expected, Language, Tokens};

const MOST_SPARES: usize = 32;

/// Each box holds the [`Contents`] of some language.
struct Dropped {
    search: Option<Search>,
    spares: Vec<Box<dyn Any>>,
}

/// The search of one `furthest`. It ignores the errors about any other list of tokens.
struct Search {
    language: TypeId,
    list: ListNumber,
    furthest: Option<Box<dyn Any>>,
}

/// `None` while the thread is ending.
#[cfg(feature = "std")]
#[inline(always)]
fn with_dropped<T>(action: impl FnOnce(&mut Dropped) -> Option<T>) -> Option<T> {
    use core::cell::RefCell;
    std::thread_local! {
        static DROPPED: RefCell<Dropped> =
            const { RefCell::new(Dropped { search: None, spares: Vec::new() }) };
    }
    DROPPED.try_with(|dropped| action(&mut dropped.borrow_mut())).ok()?
}

#[cfg(not(feature = "std"))]
fn with_dropped<T>(_: impl FnOnce(&mut Dropped) -> Option<T>) -> Option<T> {
    None
}

/// A box whose contents have no words, and a place of no account.
#[inline(always)]
pub(super) fn spare<L: Language>() -> Box<Contents<L>> {
    with_dropped(|dropped| dropped.spares.pop()?.downcast().ok()).unwrap_or_default()
}

/// Takes in the contents of an error that was dropped.
#[inline(never)]
pub(super) fn remember<L: Language>(contents: Box<Contents<L>>) {
    with_dropped(|dropped| {
        let unused = match &mut dropped.search {
            Some(search) if contents.offender.list == Some(search.list) => {
                search.consider(contents)?
            }
            _ => contents,
        };
        dropped.keep_spare(unused);
        Some(())
    });
}

/// Takes in contents that another error has merged into its own.
#[inline(always)]
pub(super) fn recycle<L: Language>(contents: Box<Contents<L>>) {
    with_dropped(|dropped| {
        dropped.keep_spare(contents);
        Some(())
    });
}

/// An error in a parser's own words may point back, and has only a token to go by. This gives it
/// the list of the search, and ranks it by how far the parser has come.
pub(super) fn rank_own_words<L: Language>(own: &mut Contents<L>) {
    with_dropped(|dropped| {
        let search = dropped.search.as_mut().filter(|it| it.language == TypeId::of::<L>())?;
        if *own.offender.list.get_or_insert(search.list) == search.list {
            let reached = search.furthest::<L>()?.rank();
            own.reached = Some(reached).filter(|it| it.compare(own.offender.progress).is_gt());
        }
        Some(())
    });
}

/// The label of a `context` stands for the single tokens that were wanted at its start.
pub(super) fn forget_tokens_under_label<L: Language>(labelled: &Contents<L>) {
    with_dropped(|dropped| {
        let search =
            dropped.search.as_mut().filter(|it| labelled.offender.list == Some(it.list))?;
        let furthest = search.furthest::<L>()?;
        if furthest.rank().compare(labelled.offender.progress).is_eq() {
            furthest.wording.retain(|wanted| matches!(wanted, Expected::Label(_)));
        }
        Some(())
    });
}

impl Dropped {
    #[inline(always)]
    fn keep_spare<L: Language>(&mut self, mut contents: Box<Contents<L>>) {
        if self.spares.len() < MOST_SPARES {
            contents.clear_words();
            self.spares.push(contents);
        }
    }
}

impl Search {
    #[inline(always)]
    fn furthest<L: Language>(&mut self) -> Option<&mut Contents<L>> {
        self.furthest.as_mut()?.downcast_mut()
    }

    /// Keeps what is furthest, and returns the box that is left over.
    #[inline(always)]
    fn consider<L: Language>(&mut self, mut new: Box<Contents<L>>) -> Option<Box<Contents<L>>> {
        let Some(furthest) = self.furthest::<L>() else {
            self.furthest = Some(new);
            return None;
        };
        match new.rank().compare(furthest.rank()) {
            Ordering::Less => {}
            Ordering::Equal => furthest.merge(&mut new),
            Ordering::Greater => return self.furthest.replace(new)?.downcast().ok(),
        }
        Some(new)
    }
}

/// A search that is running. When it ends, even by a panic, the search around it goes on.
pub(super) struct RunningSearch {
    outer: Option<Search>,
}

impl RunningSearch {
    pub(super) fn start<L: Language>(input: &Tokens<'_, '_, L>) -> Self {
        let search = Search { language: TypeId::of::<L>(), list: input.list, furthest: None };
        Self { outer: with_dropped(|dropped| dropped.search.replace(search)) }
    }

    /// The errors that were dropped at the furthest token, merged.
    pub(super) fn end<L: Language>(self) -> Option<Box<Contents<L>>> {
        with_dropped(|dropped| dropped.search.as_mut()?.furthest.take()?.downcast().ok())
    }
}

impl Drop for RunningSearch {
    fn drop(&mut self) {
        with_dropped(|dropped| mem::replace(&mut dropped.search, self.outer.take()));
    }
}
