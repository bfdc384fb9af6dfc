//! When a new file may take the place of an old one, and what it takes over from that.

use std::fs::{self, File, Metadata};
use std::io;
use std::path::{Path, PathBuf};

use tempfile::TempPath;

use crate::{Error, ErrorKind, Result, Warning};

const EXISTS: &str = "the output exists, and is not to be replaced";

/// The name that a new file will have.
#[derive(Debug)]
pub(super) struct Target {
    /// Through a link, it is the file that is replaced and not the link.
    pub(super) path: PathBuf,
    no_clobber: bool,
}

impl Target {
    /// Refuses a name that the new file must not take.
    pub(super) fn new(given: &Path, input: Option<&Path>, no_clobber: bool) -> Result<Self> {
        let path = fs::canonicalize(given).unwrap_or_else(|_| given.to_owned());
        let is_input = input.and_then(|it| fs::canonicalize(it).ok()).is_some_and(|it| it == path);
        let refuse = |reason| Err(Error::new(ErrorKind::Usage, reason));
        let checked = match fs::metadata(&path) {
            _ if is_input => refuse("the output would replace the input"),
            _ if no_clobber && given.symlink_metadata().is_ok() => refuse(EXISTS),
            Ok(old) if !old.is_file() => refuse("the output exists and is not a regular file"),
            Ok(old) => refuse_read_only(&old),
            // Better now than when all has been written.
            Err(error) if error.kind() == io::ErrorKind::InvalidFilename => Err(error.into()),
            Err(_) => Ok(()),
        };
        checked.map_err(|error| error.in_file(given))?;
        Ok(Self { path, no_clobber })
    }

    /// Gives `new` the attributes of the file that it will replace, and says which it could not.
    pub(super) fn pass_attributes_to(&self, new: &File) -> Option<Warning> {
        let lost = copy_attributes(&self.path, new);
        let message =
            format!("{}: the new file could not be given {}", self.path.display(), lost.join(", "));
        (!lost.is_empty()).then(|| Warning::new(None, message))
    }

    /// Gives `file`, which is at `draft`, this name. If another file goes for it, it is synced
    /// first, so that a power cut cannot cost both.
    pub(super) fn rename(&self, file: &File, draft: &Path) -> Result<()> {
        let renamed = match fs::metadata(&self.path) {
            _ if self.no_clobber => rename_without_replacing(draft, &self.path),
            Ok(old) => refuse_read_only(&old).and_then(|()| {
                file.sync_all()?;
                fs::rename(draft, &self.path)?;
                Ok(sync_folder_of(&self.path)?)
            }),
            Err(_) => fs::rename(draft, &self.path).map_err(Error::from),
        };
        renamed.map_err(|error| error.in_file(&self.path))
    }
}

fn rename_without_replacing(from: &Path, to: &Path) -> Result<()> {
    match TempPath::try_from_path(from)?.persist_noclobber(to) {
        Err(failed) if failed.error.kind() == io::ErrorKind::AlreadyExists => {
            Err(Error::new(ErrorKind::Usage, EXISTS))
        }
        // Some file systems can neither link nor rename on a condition.
        Err(failed) if to.symlink_metadata().is_err() => Ok(fs::rename(&failed.path, to)?),
        renamed => Ok(renamed.map_err(|failed| failed.error)?),
    }
}

/// A rename needs no permission on the file, and root needs none at all.
pub(crate) fn refuse_read_only(old: &Metadata) -> Result<()> {
    if old.permissions().readonly() {
        let reason = "the file is read-only: it has no write permission";
        return Err(io::Error::new(io::ErrorKind::PermissionDenied, reason).into());
    }
    Ok(())
}

/// Gives `new` the owner, extended attributes, access list and permissions of the file at `old`,
/// if there is one, as far as the system allows. It returns what could not be given.
pub(crate) fn copy_attributes(old: &Path, new: &File) -> Vec<String> {
    let Ok(like) = fs::metadata(old) else { return Vec::new() };
    #[cfg(unix)]
    let lost = {
        use std::os::unix::fs::{MetadataExt, fchown};
        let _ = fchown(new, None, Some(like.gid()));
        let _ = fchown(new, Some(like.uid()), None);
        copy_extended_attributes(old, new)
    };
    #[cfg(not(unix))]
    let lost = Vec::new();
    // Some file systems have no permissions to keep.
    let _ = new.set_permissions(like.permissions());
    lost
}

#[cfg(unix)]
fn copy_extended_attributes(old: &Path, new: &File) -> Vec<String> {
    use xattr::FileExt;
    // One that the folder handed down could let in those whom the old file kept out.
    let _ = new.remove_xattr("system.posix_acl_access");
    let copy = |name: &std::ffi::OsString| -> io::Result<()> {
        let value = xattr::get(old, name)?.unwrap_or_default();
        if new.get_xattr(name).is_ok_and(|has| has.as_ref() == Some(&value)) {
            return Ok(());
        }
        new.set_xattr(name, &value)
    };
    let lost = xattr::list(old).into_iter().flatten().filter(|name| copy(name).is_err());
    lost.map(|name| format!("the extended attribute {}", name.display())).collect()
}

/// Makes a new name last. Some systems cannot, and those keep a folder's changes in order anyway.
pub(crate) fn sync_folder_of(path: &Path) -> io::Result<()> {
    use io::ErrorKind::{InvalidInput, Unsupported};
    let folder = path.parent().filter(|_| cfg!(unix)).and_then(|path| File::open(path).ok());
    match folder.map_or(Ok(()), |folder| folder.sync_all()) {
        Err(error) if matches!(error.kind(), InvalidInput | Unsupported) => Ok(()),
        synced => synced,
    }
}
