//! The languages whose errors [`lift`](crate::lift) can carry into another language.

use crate::interop::reason::as_diagnostic;
use crate::{Diagnostic, Language};

/// `error` in the terms of `L`, if it is a diagnostic of `L` itself or of one of ours.
pub(crate) fn lifted<L: Language, E>(error: &E) -> Option<Diagnostic<L>> {
    macro_rules! translate {
        ($module:ident::$language:ident) => {
            if let Some(fault) = as_diagnostic::<crate::$module::$language, E>(error) {
                return Some(fault.translated(match fault.cause() {
                    crate::$module::Cause::Common(common) => Some(common),
                    _ => None,
                }));
            }
        };
    }
    translate!(spvm::Spvm);
    #[cfg(feature = "cxing")]
    translate!(cxing::Cxing);
    #[cfg(feature = "hikolang")]
    translate!(hikolang::Hikolang);
    as_diagnostic::<L, E>(error).cloned()
}
