//! The ways to write a path.

use std::borrow::Cow;
use std::fs;
use std::path::{self, Component, Path, PathBuf};

pub fn name(path: &Path) -> Cow<'_, str> {
    if is_stdin(path) { "<stdin>".into() } else { path.to_string_lossy() }
}

pub fn is_stdin(path: &Path) -> bool {
    path.as_os_str() == "-"
}

/// Without `.` and `..`, but with its links as they are, as the SPVM compiler would find it.
pub fn absolute(path: &Path) -> PathBuf {
    let mut absolute = PathBuf::new();
    for component in path::absolute(path).unwrap_or_else(|_| path.into()).components() {
        match component {
            Component::ParentDir => _ = absolute.pop(),
            _ => absolute.push(component),
        }
    }
    absolute
}

/// The file itself and not a link to it, from the current directory if it lies below that, and
/// else from the root. `git apply` takes no `.` or `..`.
pub fn for_patch(path: &Path) -> Vec<u8> {
    if is_stdin(path) {
        return name(path).as_bytes().into();
    }
    let real = fs::canonicalize(path).unwrap_or_else(|_| absolute(path));
    let below = fs::canonicalize(".").ok().and_then(|here| real.strip_prefix(here).ok());
    let names = below.unwrap_or(&real).components().filter_map(|component| match component {
        Component::Normal(name) => Some(name.as_encoded_bytes()),
        _ => None,
    });
    Vec::from_iter(names).join(&b'/')
}
