//! The names of characters, for `\N{…}`.

use alloc::string::ToString;

/// `unicode_names2` ignores spaces, hyphens and underscores besides case, so its answer is checked.
pub(super) fn character_named(name: &str) -> Option<char> {
    // The crate also panics on a leading hyphen in a debug build.
    let is_word = |word: &str| word.contains(|c: char| c.is_ascii_alphanumeric());
    if name.starts_with('-') || name.contains('_') || !name.split(' ').all(is_word) {
        return None;
    }
    let character = unicode_names2::character(name)?;
    let official = unicode_names2::name(character).map(|name| name.to_string()).unwrap_or_default();
    let is_alias = !letters(&official).eq(letters(name));
    (is_alias || official.eq_ignore_ascii_case(name)).then_some(character)
}

fn letters(name: &str) -> impl Iterator<Item = u8> {
    name.bytes().filter(u8::is_ascii_alphanumeric).map(|letter| letter.to_ascii_uppercase())
}
