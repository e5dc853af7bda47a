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

/// The file itself and not a link to it, from the root.
pub fn real(path: &Path) -> PathBuf {
    fs::canonicalize(path).unwrap_or_else(|_| absolute(path))
}

/// The way from the current directory to `path`, however that is written.
pub fn from_here(path: &Path) -> PathBuf {
    let here = absolute(".".as_ref());
    // An absolute path may reach the current directory through a link.
    let is_here = |directory: &&Path| path.is_absolute() && real(directory) == here;
    if let Some(below) = path.ancestors().find(is_here).and_then(|it| path.strip_prefix(it).ok()) {
        return from_here(&Path::new(".").join(below));
    }
    let path = absolute(path);
    let base = common_base(&here, [&*path].into_iter());
    let up = here.ancestors().take_while(|it| *it != base).map(|_| Path::new(".."));
    up.chain([path.strip_prefix(base).unwrap_or(&path)]).collect()
}

/// The nearest directory at or above `here` that holds all of `files`. A patch must start there,
/// since `git apply` takes no `..`.
pub fn common_base<'a, 'f>(
    here: &'a Path,
    files: impl Iterator<Item = &'f Path> + Clone,
) -> &'a Path {
    let holds_all = |base: &&Path| files.clone().all(|file| file.starts_with(base));
    here.ancestors().find(holds_all).unwrap_or(here)
}

/// The way from `base` down to `file`, with `/` between its components.
pub fn for_patch(file: &Path, base: &Path) -> Vec<u8> {
    let below = file.strip_prefix(base).unwrap_or(file);
    let names = below.components().filter_map(|component| match component {
        Component::Normal(name) => Some(name.as_encoded_bytes()),
        _ => None,
    });
    Vec::from_iter(names).join(&b'/')
}
