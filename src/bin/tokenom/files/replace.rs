//! Replaces a file's contents all at once, or not at all.

use std::fs::{self, File, Metadata};
use std::io::{self, Write};
use std::path::Path;

/// `old` is what was read from the file. If it holds anything else by now, it is left alone.
pub fn replace(path: &Path, old: &[u8], new: &str) -> io::Result<()> {
    // Renaming onto a symbolic link would replace the link.
    let path = fs::canonicalize(path)?;
    let metadata = fs::metadata(&path)?;
    if !metadata.is_file() {
        return Err(io::Error::other("it is no regular file"));
    }
    if metadata.permissions().readonly() {
        return Err(io::Error::other("it is read-only"));
    }
    // A rename asks only the directory for permission.
    let original = File::options().write(true).open(&path)?;

    let directory = path.parent().unwrap_or(&path);
    let mut twin = tempfile::Builder::new().prefix(".tokenom-").tempfile_in(directory)?;
    twin.as_file_mut().write_all(new.as_bytes())?;
    take_identity(twin.as_file(), &metadata)?;
    take_attributes(twin.as_file(), &original).map_err(|reason| {
        io::Error::other(format!("its extended attributes cannot be kept: {reason}"))
    })?;
    drop(original);
    twin.as_file().set_permissions(metadata.permissions())?;
    twin.as_file().sync_all()?;
    if fs::read(&path)? != old {
        return Err(io::Error::other("it changed while it was checked"));
    }
    twin.persist(&path)?;
    Ok(())
}

#[cfg(unix)]
fn take_identity(twin: &File, original: &Metadata) -> io::Result<()> {
    use std::os::unix::fs::{MetadataExt, fchown};

    if original.nlink() > 1 {
        return Err(io::Error::other("replacing it would cut its hard links"));
    }
    let owners = |metadata: &Metadata| (metadata.uid(), metadata.gid());
    if owners(&twin.metadata()?) == owners(original) {
        return Ok(());
    }
    fchown(twin, Some(original.uid()), Some(original.gid()))
}

/// An access control list is one of them. The twin may have inherited one from its directory.
#[cfg(unix)]
fn take_attributes(twin: &File, original: &File) -> io::Result<()> {
    use xattr::FileExt;

    let names = match original.list_xattr() {
        Err(error) if error.kind() == io::ErrorKind::Unsupported => return Ok(()),
        names => names?.chain(twin.list_xattr()?),
    };
    for name in names {
        match original.get_xattr(&name)? {
            // A security label is often right already, and may not be set.
            value if value == twin.get_xattr(&name)? => {}
            Some(value) => twin.set_xattr(&name, &value)?,
            None => twin.remove_xattr(&name)?,
        }
    }
    Ok(())
}

#[cfg(not(unix))]
fn take_attributes(_: &File, _: &File) -> io::Result<()> {
    Ok(())
}

#[cfg(not(unix))]
fn take_identity(_: &File, _: &Metadata) -> io::Result<()> {
    Ok(())
}
