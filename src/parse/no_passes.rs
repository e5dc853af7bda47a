//! Without `std` there is no `parse_all`, so every error is full and none is watched.

use super::place::Progress;
use super::syntax_error::Details;
use crate::{Language, Tokens};

#[derive(Clone, Copy, Default, PartialEq, Eq, Hash)]
pub(super) struct Mark;

impl Mark {
    pub(super) fn for_miss<L: Language>(_: &Tokens<'_, '_, L>) -> Self {
        Self
    }

    #[expect(clippy::extra_unused_type_parameters, reason = "`passes.rs` has this signature")]
    pub(super) fn for_own_words<L: Language>(_: Progress) -> Self {
        Self
    }
}

pub(super) fn is_first_pass<L: Language>(_: &Tokens<'_, '_, L>) -> bool {
    false
}

pub(super) fn count_bare_errors(_: isize) {}

pub(super) fn demand_second_pass() {}

pub(super) fn note_dropped<L: Language>(_: &mut Details<L>) {}

pub(super) fn note_label<L: Language>(_: &Details<L>) {}
