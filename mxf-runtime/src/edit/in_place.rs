//! Changes a file where it is, so that it is old or new whenever the work stops.

use std::io::{self, Write};
use std::ops::{ControlFlow, Range};

use super::disk::{Disk, Step};
use super::plan::{Plan, Progress};
use super::{Editor, Saved, copies};
use crate::file::interrupted;
use crate::file::journal::{self, Change, Found, Journal};
use crate::output::drafts;
use crate::{Error, ErrorKind, MxfFile, OutputFile, PartitionKind, Result, Source, Warning};

/// Splices this close, as a pack and its metadata are, go in one write.
const NEAR: u64 = 4096;

impl Editor<'_> {
    pub(super) fn save_on(&self, disk: &mut impl Disk) -> Result<Saved> {
        let was_interrupted = recover(disk, self.file)?;
        let mut plan = self.plan()?;
        if was_interrupted {
            let message = "the file has been put back as it was before an edit that did not finish";
            plan.saved.warnings.insert(0, Warning::new(None, message));
        }
        if plan.saved.is_changed {
            check_unchanged(disk, self.file)?;
            match journal_of(&plan)? {
                Some(journal) => overwrite(disk, &journal)?,
                None => replace(disk, &mut plan, &self.progress)?,
            }
        }
        Ok(plan.saved)
    }
}

/// Undoes an edit that did not finish, and returns whether there was one.
fn recover(disk: &mut impl Disk, file: &MxfFile) -> Result<bool> {
    let target = disk.target();
    match journal::find(&target.undo_path, &target.file, file.limits())? {
        Found::Nothing => Ok(false),
        // What looks finished may not have reached the disk yet.
        Found::Spent => {
            disk.take(Step::Sync).and_then(|()| disk.take(Step::RemoveUndo)).map(|()| false)
        }
        Found::Interrupted(journal) => undo(disk, &journal).map(|()| true),
        Found::Foreign => Err(Error::invalid(interrupted::foreign(&target.undo_path))),
    }
}

/// Catches another edit, another file under the same name, and a recording that is still going on.
fn check_unchanged(disk: &impl Disk, file: &MxfFile) -> Result<()> {
    let now = std::fs::File::open(&disk.target().path)?;
    if now.size()? != file.size() {
        return Err(copies::changed_meanwhile());
    }
    copies::check_unchanged(file, &now)
}

/// The plan as changes to the file itself; `None` if essence has to move.
fn journal_of(plan: &Plan) -> Result<Option<Journal>> {
    let old_size = plan.file.size();
    let new_size = plan.size();
    if plan.saved.is_laid_out_again || new_size < old_size {
        return Ok(None);
    }
    let mut ranges: Vec<Range<u64>> = Vec::new();
    for splice in &plan.splices {
        // A footer's copy grows by pushing the rest of the footer along.
        let end = if splice.size == splice.old_size() { splice.old.end } else { old_size };
        match ranges.last_mut() {
            Some(last) if splice.old.start <= last.end + NEAR => last.end = last.end.max(end),
            _ => ranges.push(splice.old.start..end),
        }
    }
    // Twice its bytes, and the numbers that go with them.
    let journal_size: u64 = ranges.iter().map(|range| 2 * (range.end - range.start) + 64).sum();
    if journal_size + (new_size - old_size) > journal::max_size(plan.file.limits()) {
        return Ok(None);
    }

    let mut changes = Vec::new();
    for range in ranges {
        let mut old = vec![0; (range.end - range.start) as usize];
        let mut new = Vec::new();
        plan.file.source().read_exact_at(range.start, &mut old)?;
        plan.write_range(range.clone(), &mut new, &|_| ControlFlow::Continue(()))?;
        changes.push(Change { offset: range.start, old, new });
    }
    Ok(Some(Journal { old_size, new_size, changes }))
}

fn overwrite(disk: &mut impl Disk, journal: &Journal) -> Result<()> {
    let _whole = drafts::defer_abandoning();
    let kept =
        disk.take(Step::WriteUndo(&journal.encode())).and_then(|()| disk.take(Step::SyncUndo));
    if kept.is_err() {
        // One that stays does no harm, and the first error is the one to report.
        let _ = disk.take(Step::RemoveUndo);
        return kept;
    }
    if let Err(error) = apply(disk, journal) {
        let outcome = match undo(disk, journal) {
            Ok(()) => "the file is as it was".to_owned(),
            Err(_) => format!(
                "keep {} beside the file, and mend it with `mxf edit FILE --in-place`",
                disk.target().undo_path.display()
            ),
        };
        let kind = error.io_error().map_or(io::ErrorKind::Other, io::Error::kind);
        return Err(io::Error::new(kind, format!("{}; {outcome}", error.message())).into());
    }
    // The edit is safe by now, and an undo file that stays is seen to be spent.
    let _ = disk.take(Step::RemoveUndo);
    Ok(())
}

fn apply(disk: &mut impl Disk, journal: &Journal) -> Result<()> {
    // What needs new space comes first, so that a full disk is met before anything is overwritten.
    for change in journal.changes.iter().filter(|change| change.new.len() > change.old.len()) {
        disk.take(Step::Write(journal.old_size, &change.new[change.old.len()..]))?;
    }
    for change in journal.changes.iter().rev() {
        disk.take(Step::Write(change.offset, &change.new[..change.old.len()]))?;
    }
    disk.take(Step::Sync)
}

/// It writes only what differs, since the place where writing failed may well fail again.
fn undo(disk: &mut impl Disk, journal: &Journal) -> Result<()> {
    // If the edit added nothing, what has been added since is a recorder's.
    if journal.new_size > journal.old_size && disk.target().file.size()? != journal.old_size {
        disk.take(Step::Truncate(journal.old_size))?;
    }
    for Change { offset, old, .. } in &journal.changes {
        let mut found = vec![0; old.len()];
        disk.target().file.read_exact_at(*offset, &mut found)?;
        if let Some(last) = old.iter().zip(&found).rposition(|(old, found)| old != found) {
            disk.take(Step::Write(*offset, &old[..=last]))?;
        }
    }
    disk.take(Step::Sync)?;
    disk.take(Step::RemoveUndo)
}

fn replace(disk: &mut impl Disk, plan: &mut Plan, progress: &Progress) -> Result<()> {
    // A recorder would go on writing to the old file, which no longer has a name.
    if !plan.file.partitions()?.iter().any(|partition| partition.kind == PartitionKind::Footer) {
        let reason = "the edit needs more room, and a file with no footer is never replaced, since it may still be being recorded; write a copy with -o";
        return Err(Error::new(ErrorKind::Unsupported, reason));
    }
    let draft = OutputFile::create(&disk.target().path, None)?;
    plan.saved.warnings.extend_from_slice(draft.warnings());
    plan.write(&mut Draft { disk, file: &draft }, progress)?;
    disk.take(Step::SyncDraft(&draft))?;
    check_unchanged(disk, plan.file)?;
    disk.take(Step::Rename(draft))
}

struct Draft<'a, D> {
    disk: &'a mut D,
    file: &'a OutputFile,
}

impl<D: Disk> Write for Draft<'_, D> {
    fn write(&mut self, bytes: &[u8]) -> io::Result<usize> {
        self.disk.take(Step::WriteDraft(self.file, bytes)).map(|()| bytes.len()).map_err(|error| {
            let kind = error.io_error().map_or(io::ErrorKind::Other, io::Error::kind);
            io::Error::new(kind, format!("{}; the file is as it was", error.message()))
        })
    }

    fn flush(&mut self) -> io::Result<()> {
        Ok(())
    }
}
