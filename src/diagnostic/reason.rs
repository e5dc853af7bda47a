//! The message of the error that nom's `map_res` hands over.
//!
//! `map_res` takes an error of any type here, even `()`, and programs rely on that. So there can
//! be no `Display` bound, and the usual types are recognised one by one instead.

use alloc::boxed::Box;
use alloc::string::{FromUtf8Error, String, ToString};
use core::any::Any;
use core::char::{CharTryFromError, ParseCharError};
use core::error::Error;
use core::num::{ParseFloatError, ParseIntError, TryFromIntError};
use core::str::{ParseBoolError, Utf8Error};

use super::cause::CommonCause;
use crate::{Diagnostic, Language};

/// What `error` says, if it is a string, a boxed error or one of Rust's conversion errors.
pub(crate) fn reason<E>(error: &E) -> Option<Box<str>> {
    let error = erased(error);
    macro_rules! displayed_as {
        ($($known:ty),*) => {
            None$(.or_else(|| error.downcast_ref::<$known>().map(ToString::to_string)))*
        };
    }
    let text = displayed_as!(&str, String, Box<dyn Error>, Box<dyn Error + Send + Sync>)
        .or_else(|| displayed_as!(ParseIntError, ParseFloatError, ParseBoolError, ParseCharError))
        .or_else(|| displayed_as!(TryFromIntError, CharTryFromError, Utf8Error, FromUtf8Error))
        .or_else(|| displayed_as!(CommonCause));
    text.map(String::into_boxed_str)
}

pub(crate) fn as_diagnostic<L: Language, E>(error: &E) -> Option<&Diagnostic<L>> {
    erased(error).downcast_ref()
}

#[allow(unsafe_code)]
fn erased<E>(error: &E) -> &dyn Any {
    // SAFETY: only lifetimes change, so that `Any` can be used. Of the types that this file asks
    // for, a diagnostic has no lifetime. The others are displayed and not kept, and none displays
    // differently for being `'static`.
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
