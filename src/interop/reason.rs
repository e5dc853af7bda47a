//! The messages of the errors that nom hands over.
//! Programs rely on `map_res` taking even `()`, so the usual types are recognised one by one.

use alloc::boxed::Box;
use alloc::string::{String, ToString};
use core::any::Any;

use nom::error::ErrorKind;

use crate::form::Fault;
use crate::{CommonCause, Diagnostic, Language, SyntaxError};

/// The message for the `kind` with which nom stops a repetition that would never end.
///
/// `many1_count` and `fold_many1` use one kind for that and for an ordinary miss, so they get none.
#[inline(always)]
pub(crate) fn grammar_fault(kind: ErrorKind) -> Option<&'static str> {
    use ErrorKind::{Fold, Many, Many0, Many0Count, ManyMN, Precedence, SeparatedList};
    matches!(kind, Many0 | Many0Count | ManyMN | Many | Fold | SeparatedList | Precedence).then_some(
        "the grammar is at fault, not the source: it repeats a parser that consumes nothing here",
    )
}

/// Calls `$action!` with the types whose message `map_res` keeps: strings, boxed errors, and Rust's
/// conversion errors.
macro_rules! for_conversion_errors {
    ($action:ident) => {
        $action! {
            &str, alloc::string::String,
            alloc::boxed::Box<dyn core::error::Error>,
            alloc::boxed::Box<dyn core::error::Error + Send + Sync>,
            core::num::ParseIntError, core::num::ParseFloatError, core::num::TryFromIntError,
            core::char::ParseCharError, core::char::CharTryFromError, core::char::TryFromCharError,
            core::str::ParseBoolError, core::str::Utf8Error, alloc::string::FromUtf8Error,
            core::net::AddrParseError, core::array::TryFromSliceError, core::convert::Infallible
        }
    };
}

pub(crate) use for_conversion_errors;

/// What `error` says, if it is of one of those types, or one of ours.
pub(crate) fn reason<E>(error: &E) -> Option<Box<str>> {
    let error = erased(error);
    macro_rules! displayed_as {
        ($($known:ty),*) => {
            None$(.or_else(|| error.downcast_ref::<$known>().map(ToString::to_string)))*
        };
    }
    let text = for_conversion_errors!(displayed_as).or_else(|| displayed_as!(CommonCause, Fault));
    text.map(String::into_boxed_str)
}

pub(crate) fn as_diagnostic<L: Language, E>(error: &E) -> Option<&Diagnostic<L>> {
    erased(error).downcast_ref()
}

pub(crate) fn as_syntax_error<L: Language, E>(error: &E) -> Option<&SyntaxError<L>> {
    erased(error).downcast_ref()
}

#[allow(unsafe_code)]
fn erased<E>(error: &E) -> &dyn Any {
    // SAFETY: the cast only lengthens the lifetimes inside `E` to `'static`, so that `Any` can be
    // used. It relies on three things.
    // - Lifetimes are erased before code is generated, so the vtable has `as_any` for every `E`,
    //   and `E` has the `TypeId` of its `'static` form. The language does not promise this, but
    //   the `typeid` crate depends on it too. The tests pass a borrowed `&str` to hold it.
    // - The result borrows from `error`, and this function is private to this file.
    // - Nothing with a false lifetime gets out. `Diagnostic` and `SyntaxError` have no lifetime.
    //   `&str` and `Box<dyn Error>` may have one, and are only displayed while `error` is borrowed:
    //   they are not copied, kept or downcast further.
    unsafe { core::mem::transmute::<&dyn AsAny, &(dyn AsAny + 'static)>(error) }.as_any()
}

trait AsAny {
    fn as_any(&self) -> &dyn Any
    where
        Self: 'static;
}

impl<T> AsAny for T {
    fn as_any(&self) -> &dyn Any
    where
        Self: 'static,
    {
        self
    }
}
