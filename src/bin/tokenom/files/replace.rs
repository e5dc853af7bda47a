//! Replaces a file's contents all at once, or not at all.

use std::fs::{self, File};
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
    let original =
        File::options().write(true).open(&path).map_err(because("it cannot be written"))?;

    let directory = path.parent().unwrap_or(&path);
    let twin = tempfile::Builder::new().prefix(".tokenom-").tempfile_in(directory);
    let mut twin = twin.map_err(because("its directory takes no new file"))?;
    twin.as_file_mut()
        .write_all(new.as_bytes())
        .map_err(because("its new text cannot be saved"))?;
    #[cfg(unix)]
    take_identity(twin.as_file(), &metadata)?;
    #[cfg(unix)]
    take_attributes(twin.as_file(), &original)
        .map_err(because("its extended attributes cannot be kept"))?;
    drop(original);
    twin.as_file()
        .set_permissions(metadata.permissions())
        .map_err(because("its mode cannot be kept"))?;
    twin.as_file().sync_all().map_err(because("its new text cannot be saved"))?;
    if fs::read(&path)? != old {
        return Err(io::Error::other("it changed while it was checked"));
    }
    let renamed = twin.persist(&path).map_err(|failure| failure.error);
    renamed.map(drop).map_err(because("its directory does not let it be replaced"))
}

/// Says which step went wrong. Of the system's error only the kind stays, since its text may name
/// the temporary file.
fn because(step: &'static str) -> impl Fn(io::Error) -> io::Error {
    move |error| io::Error::new(error.kind(), format!("{step} ({})", error.kind()))
}

#[cfg(unix)]
fn take_identity(twin: &File, original: &fs::Metadata) -> io::Result<()> {
    use std::os::unix::fs::{MetadataExt, fchown};

    if original.nlink() > 1 {
        return Err(io::Error::other("replacing it would cut its hard links"));
    }
    let owners = |metadata: &fs::Metadata| (metadata.uid(), metadata.gid());
    if owners(&twin.metadata()?) == owners(original) {
        return Ok(());
    }
    fchown(twin, Some(original.uid()), Some(original.gid()))
        .map_err(because("its owner or group cannot be kept"))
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

#[cfg(test)]
mod tests {
    use super::{fs, replace};

    #[test]
    fn a_file_that_changed_meanwhile_keeps_the_change() {
        let directory = tempfile::tempdir().unwrap();
        let file = directory.path().join("A.spvm");
        fs::write(&file, "edited").unwrap();
        let refusal = replace(&file, b"as read", "fixed").unwrap_err();
        assert_eq!(refusal.to_string(), "it changed while it was checked");
        assert_eq!(fs::read_to_string(&file).unwrap(), "edited");
        assert_eq!(fs::read_dir(&directory).unwrap().count(), 1);
    }
}
