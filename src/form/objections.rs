//! Characters that a language forbids even inside its tokens.

use core::iter;

use nom::Input as _;

use crate::{Diagnostic, Language, Span};

/// A diagnostic for each character of `text` for which `cause_of` gives a cause.
///
/// ```
/// # use tokenom::{CommonCause, Span, form, spvm::Spvm};
/// let control = |c: char| c.is_control().then(|| CommonCause::ControlCharacter(c).into());
/// let faults = form::objections::<Spvm, _>(Span::new("a\0b\0"), control);
/// assert!(faults.map(|fault| fault.range()).eq([1..2, 3..4]));
/// ```
pub fn objections<'a, L: Language, X: Clone>(
    mut text: Span<'a, X>,
    cause_of: impl Fn(char) -> Option<L::Cause> + Clone,
) -> impl Iterator<Item = Diagnostic<L>> + Clone {
    iter::from_fn(move || {
        let mut characters = text.char_indices();
        let (at, found, cause) = characters.find_map(|(at, c)| Some((at, c, cause_of(c)?)))?;
        let (rest, character) = text.take_from(at).take_split(found.len_utf8());
        text = rest;
        Some(Diagnostic::new(cause, &character))
    })
}
