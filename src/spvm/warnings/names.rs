//! The document's rules on the names in declarations, and on the files of classes.

use super::{Lexeme, Previous};
use crate::spvm::{Cause, Diagnostic, Kind};

/// `class shop`, `has A::size`, `my $A::count`
pub(super) fn refused(previous: Previous, lexeme: &Lexeme<'_>) -> Option<Diagnostic> {
    let name = lexeme.token.text;
    let is_lowercase = |part: &str| part.starts_with(|c: char| c.is_ascii_lowercase());
    let cause = match (previous, lexeme.token.kind) {
        (Previous::Class | Previous::UseOrExtends, Kind::Name) => {
            name.split("::").any(is_lowercase).then_some(Cause::CompilerRefusesClassName)
        }
        (Previous::HasOrMethod, Kind::Name) | (Previous::MyOrOur, Kind::Variable) => {
            name.contains("::").then_some(Cause::CompilerRefusesQualifiedName)
        }
        _ => None,
    };
    cause.map(|cause| lexeme.report(cause))
}

/// `class Shop::Cart` in `Shop/Item.spvm`
pub(super) fn in_wrong_file(
    previous: Previous,
    lexeme: &Lexeme<'_>,
    path: &str,
) -> Option<Diagnostic> {
    if previous != Previous::Class || lexeme.token.kind != Kind::Name {
        return None;
    }
    let mut components = path.strip_suffix(".spvm")?.rsplit(['/', '\\']);
    let name = lexeme.token.text;
    let is_right = name.rsplit("::").all(|part| components.next() == Some(part));
    (!is_right).then(|| lexeme.report(Cause::ClassFileMismatch))
}
