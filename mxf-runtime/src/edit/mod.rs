//! Changing the header metadata of a file, and nothing else in it.

mod by_path;
mod comment;
mod copies;
mod disk;
mod extensions;
pub(crate) mod extras;
mod findings;
mod imf;
mod in_place;
mod layout;
mod order;
mod plan;
mod property_path;
#[cfg(test)]
mod tests;

use std::io::Write;
use std::ops::{ControlFlow, Deref, DerefMut};
use std::path::Path;

use plan::{Plan, Progress};

use crate::frames::Carrier;
use crate::header::generation;
use crate::{Error, Header, MxfFile, OutputFile, Result, Warning};

/// Changes to a file's header metadata. It dereferences to the [`Header`], whose methods make them.
///
/// Saving adds an Identification, gives its generation to each set that changed, and updates every
/// closed copy of the metadata (ST 377-1 7.5.2). If nothing changed, no byte does.
///
/// [`kxs::embed(&mut edit)`](crate::kxs::embed) gives the file an Extensions Header. In a file that
/// has one, saving describes the extensions that the edit brought in.
///
/// ```no_run
/// use mxf_runtime::MxfFile;
/// use mxf_runtime::model::classes::MaterialPackage;
///
/// let file = MxfFile::open("clip.mxf")?;
/// let mut edit = file.edit();
/// for package in file.header().all::<MaterialPackage>() {
///     edit.update(&package, |p: &mut MaterialPackage| p.package_name = Some("Take 2".into()))?;
/// }
/// edit.save_as("renamed.mxf")?;
/// # Ok::<(), mxf_runtime::Error>(())
/// ```
#[must_use = "changes are lost unless they are saved"]
pub struct Editor<'a> {
    file: &'a MxfFile,
    header: Header,
    progress: Box<Progress<'a>>,
}

/// What saving did.
#[derive(Debug, Clone, Default)]
#[non_exhaustive]
pub struct Saved {
    /// Whether the metadata differs from the file's.
    pub is_changed: bool,
    /// Whether the metadata outgrew its room, so that essence or partitions moved.
    pub is_laid_out_again: bool,
    /// What was odd about the copies of the metadata, and what was done about it.
    pub warnings: Vec<Warning>,
}

impl MxfFile {
    /// Starts an edit. The file stays as it is until the edit is saved.
    pub fn edit(&self) -> Editor<'_> {
        let progress = Box::new(|_, _| ControlFlow::Continue(()));
        Editor { file: self, header: self.header().clone(), progress }
    }
}

impl<'a> Editor<'a> {
    /// Has `report` called with the bytes written and their total, while a whole file is written.
    pub fn on_progress(&mut self, report: impl Fn(u64, u64) + Send + Sync + 'a) {
        self.on_progress_or_cancel(move |done, total| {
            report(done, total);
            ControlFlow::Continue(())
        });
    }

    /// As [`on_progress`](Self::on_progress), but `Break` stops the saving with
    /// [`ErrorKind::Cancelled`](crate::ErrorKind::Cancelled). No file is left or changed then.
    pub fn on_progress_or_cancel(
        &mut self,
        report: impl Fn(u64, u64) -> ControlFlow<()> + Send + Sync + 'a,
    ) {
        self.progress = Box::new(report);
    }

    /// Writes the edited file to `path`, where it appears whole or not at all. A path that leads to
    /// the file itself is refused.
    pub fn save_as(&self, path: impl AsRef<Path>) -> Result<Saved> {
        let path = path.as_ref();
        let mut plan = self.plan()?;
        let mut out = OutputFile::create(path, self.file.absolute_path())?;
        plan.saved.warnings.extend_from_slice(out.warnings());
        plan.write(&mut out, &self.progress).map_err(|error| error.in_file(path))?;
        out.commit()?;
        Ok(plan.saved)
    }

    /// Writes the edited file to any sink, from its first byte to its last.
    pub fn write_to(&self, mut out: impl Write) -> Result<Saved> {
        let plan = self.plan()?;
        plan.write(&mut out, &self.progress)?;
        Ok(plan.saved)
    }

    /// Changes the file itself, which must have been opened by its path. Open it again afterwards.
    ///
    /// Where there is room, only metadata is written, after the bytes that it replaces are safe in
    /// `NAME.mxf-undo` beside the file. Otherwise a new file is written and renamed over the old,
    /// unless that has no footer: it may still be being recorded.
    /// After a crash or a failed write, [`MxfFile::open`] gives the old metadata or the new, and the
    /// next call of this, with or without changes, mends the file.
    pub fn save_in_place(&self) -> Result<Saved> {
        let save = || self.save_on(&mut disk::LockedFile::open(self.path()?)?);
        save().map_err(|error| self.file.named(error))
    }

    fn path(&self) -> Result<&Path> {
        let reason = "only a file that was opened by its path can be saved in place";
        self.file.absolute_path().ok_or_else(|| Error::new(crate::ErrorKind::Usage, reason))
    }

    fn plan(&self) -> Result<Plan<'a>> {
        let plan = || {
            if generation::is_same(&self.header, self.file.header()) {
                return Ok(Plan::unchanged(self.file));
            }
            copies::check_unchanged(self.file, self.file.source())?;
            let mut header = self.header.clone();
            let is_stale = generation::restore_history(&mut header, self.file.header())?;
            extensions::keep_complete(&mut header, self.file.header());
            order::place_added_sets(&mut header);
            generation::record_modification(&mut header, self.file.header())?;
            header.trim_fill();
            let mut plan = layout::lay_out(self.file, &header)?;
            let stale = "the new metadata was taken before the file's last edit, so it undoes whatever it does not repeat of that edit";
            plan.saved.warnings.extend(is_stale.then(|| Warning::new(None, stale)));
            plan.saved.warnings.extend(self.file.timecode_conflicts(&header, Carrier::ALL)?);
            plan.saved.warnings.extend(crate::tlc::stale_labels(self.file.header(), &header));
            plan.saved.warnings.extend(imf::warnings(self.file, &header));
            Ok(plan)
        };
        plan().map_err(|error| self.file.named(error))
    }
}

impl Deref for Editor<'_> {
    type Target = Header;

    fn deref(&self) -> &Header {
        &self.header
    }
}

impl DerefMut for Editor<'_> {
    fn deref_mut(&mut self) -> &mut Header {
        &mut self.header
    }
}

impl std::fmt::Debug for Editor<'_> {
    fn fmt(&self, f: &mut std::fmt::Formatter<'_>) -> std::fmt::Result {
        f.debug_struct("Editor").field("file", self.file).finish_non_exhaustive()
    }
}
