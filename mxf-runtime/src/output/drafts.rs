//! Files and folders that are being written under temporary names. The process knows them all, so
//! that it can remove them when a signal ends it and no destructor runs.

use std::collections::BTreeSet;
use std::path::{Path, PathBuf};
use std::sync::{Mutex, MutexGuard, PoisonError, RwLock, RwLockReadGuard};
use std::{fs, io, mem};

static DRAFTS: Mutex<BTreeSet<PathBuf>> = Mutex::new(BTreeSet::new());
/// Read by each step that must not stop halfway, and written by [`abandon_outputs`].
static ABANDONING: RwLock<()> = RwLock::new(());

fn drafts() -> MutexGuard<'static, BTreeSet<PathBuf>> {
    DRAFTS.lock().unwrap_or_else(PoisonError::into_inner)
}

/// Removes every [`OutputFile`](super::OutputFile) and [`OutputFolder`](super::OutputFolder) of this
/// process that is not committed. It is for the thread that handles a signal, which must then end
/// the process: it lets an edit in place finish, and threads that go on writing wait for ever.
pub fn abandon_outputs() {
    mem::forget(ABANDONING.write());
    let drafts = drafts();
    drafts.iter().for_each(|path| remove(path));
    mem::forget(drafts);
}

/// Holds [`abandon_outputs`] off while it lives. A thread must not have two.
pub(crate) fn defer_abandoning() -> RwLockReadGuard<'static, ()> {
    ABANDONING.read().unwrap_or_else(PoisonError::into_inner)
}

fn remove(path: &Path) {
    if fs::remove_file(path).is_err() {
        // Another thread may still be adding files.
        let is_not_empty = |error: io::Error| error.kind() == io::ErrorKind::DirectoryNotEmpty;
        (0..10).all(|_| fs::remove_dir_all(path).is_err_and(is_not_empty));
    }
}

/// A temporary name. Whatever still has it is removed with this.
#[derive(Debug)]
pub(super) struct Draft(PathBuf);

impl Draft {
    /// Has `create` make something with a new name in `folder`.
    pub(super) fn new<T>(
        folder: &Path,
        create: impl FnMut(&Path) -> io::Result<T>,
    ) -> io::Result<(T, Self)> {
        let mut drafts = drafts();
        let mut builder = tempfile::Builder::new();
        builder.prefix(".mxf-").suffix(".part").disable_cleanup(true);
        let (created, path) = builder.make_in(folder, create)?.into_parts();
        drafts.insert(path.to_path_buf());
        Ok((created, Self(path.to_path_buf())))
    }

    pub(super) fn path(&self) -> &Path {
        &self.0
    }
}

impl Drop for Draft {
    fn drop(&mut self) {
        remove(&self.0);
        drafts().remove(&self.0);
    }
}
