//! The inside of a literal.

use alloc::borrow::{Cow, ToOwned};
use core::fmt;

/// The inside of a valid literal, whose escapes are decoded on request.
///
/// `T` is `str` where the language guarantees text, and `[u8]` where an escape can be any byte.
///
/// ```
/// let (_, quoted) = tokenom::spvm::single_quoted_string(tokenom::Span::new(r"q'it\'s'"))?;
/// assert_eq!(quoted.as_written(), r"it\'s");
/// assert_eq!(quoted.decode(), "it's");
/// # Ok::<(), Box<dyn std::error::Error>>(())
/// ```
pub struct Quoted<'a, T: ToOwned + ?Sized> {
    body: &'a str,
    decode: fn(&str) -> Cow<'_, T>,
}

impl<'a, T: ToOwned + ?Sized> Quoted<'a, T> {
    /// Keeps `body` with the function that decodes it, such as one that calls
    /// [`form::decode`](crate::form::decode).
    pub fn new(body: &'a str, decode: fn(&str) -> Cow<'_, T>) -> Self {
        Self { body, decode }
    }

    /// The text between the quotes.
    pub fn as_written(&self) -> &'a str {
        self.body
    }

    /// The value. It borrows from the source unless an escape has to be replaced.
    pub fn decode(&self) -> Cow<'a, T> {
        (self.decode)(self.body)
    }
}

impl<T: ToOwned + ?Sized> Clone for Quoted<'_, T> {
    fn clone(&self) -> Self {
        *self
    }
}

impl<T: ToOwned + ?Sized> Copy for Quoted<'_, T> {}

/// Compares the decoded values.
impl<T: ToOwned + PartialEq + ?Sized> PartialEq for Quoted<'_, T> {
    fn eq(&self, other: &Self) -> bool {
        self.decode() == other.decode()
    }
}

impl<T: ToOwned + Eq + ?Sized> Eq for Quoted<'_, T> {}

impl<T: ToOwned + ?Sized> fmt::Debug for Quoted<'_, T> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_tuple("Quoted").field(&self.body).finish()
    }
}
