//! SPVM's guesses at what a person meant. A reader may skip this folder.

pub(super) mod not_code;
pub(super) mod perl;
pub(super) mod spacing;
