//! The languages whose errors [`lift`](crate::lift) can carry into another language.

use core::any::Any;

use crate::interop::reason::as_diagnostic;
use crate::{CommonCause, Diagnostic, Language};

macro_rules! for_our_languages {
    ($action:ident) => {
        $action!(spvm::Spvm);
        #[cfg(feature = "cxing")]
        $action!(cxing::Cxing);
        #[cfg(feature = "hikolang")]
        $action!(hikolang::Hikolang);
    };
}

/// `error` in the terms of `L`, if it is a diagnostic of `L` itself or of one of ours.
pub(crate) fn lifted<L: Language, E>(error: &E) -> Option<Diagnostic<L>> {
    macro_rules! translate {
        ($module:ident::$language:ident) => {
            if let Some(fault) = as_diagnostic::<crate::$module::$language, E>(error) {
                return Some(fault.translated(common_cause(fault.cause())));
            }
        };
    }
    for_our_languages!(translate);
    as_diagnostic::<L, E>(error).cloned()
}

/// The common cause that `cause` is, or that it wraps if its language is one of ours.
pub(crate) fn common_cause(cause: &dyn Any) -> Option<&CommonCause> {
    macro_rules! unwrap {
        ($module:ident::$language:ident) => {
            if let Some(crate::$module::Cause::Common(common)) = cause.downcast_ref() {
                return Some(common);
            }
        };
    }
    for_our_languages!(unwrap);
    cause.downcast_ref()
}
