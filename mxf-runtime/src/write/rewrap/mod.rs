//! Copies a file, and changes only what is wrong with it.
//!
//! A [`plan`] starts as the input's map, with a [`draft`] for each partition. Each step then leaves
//! the drafts alone or names a repair: [`stream`] for essence and its index, [`metadata`] and
//! [`copies`] for the header metadata, and [`packs`] for what holds them together. If the input
//! shows damage, [`mend`] first corrects the keys and lengths that it can prove wrong.

mod copies;
mod draft;
mod input;
mod kind;
mod like;
mod mend;
mod metadata;
mod packs;
mod plan;
mod report;
mod stream;
mod stretches;
mod timecode;

use std::fmt;
use std::io::Write;
use std::ops::ControlFlow;
use std::path::{Path, PathBuf};
use std::sync::Arc;

use input::{Input, Opened};
use mend::Reach;
use plan::{Options, Plan};
pub use report::{Change, Dropped, Repair, Report};

use super::options::check_kag;
use crate::{Error, ErrorKind, MxfFile, OutputFile, ReadOptions, Result, Source};

/// Hears the bytes that have been written and their total, and may cancel.
type Progress<'a> = dyn FnMut(u64, u64) -> ControlFlow<()> + 'a;

/// Writes a closed, complete, indexed copy of a file, and changes only what is wrong with it.
///
/// A file with nothing wrong and 8,192 bytes of room comes out byte for byte. Of one that is cut
/// short, damaged or still growing, it saves every whole edit unit. The [`Report`] names each
/// repair and each loss.
///
/// ```no_run
/// use mxf_runtime::{MxfFile, write::Rewrap};
///
/// let report = Rewrap::new(&MxfFile::open("crashed.mxf")?).save_as("saved.mxf")?;
/// report.messages().for_each(|message| eprintln!("{message}"));
/// # Ok::<(), mxf_runtime::Error>(())
/// ```
#[must_use]
pub struct Rewrap<'a> {
    input: Input,
    /// The input, if the caller has opened it.
    file: Option<&'a MxfFile>,
    like: Option<&'a MxfFile>,
    options: Options,
    is_strict: bool,
    progress: Box<Progress<'a>>,
}

impl<'a> Rewrap<'a> {
    /// A copy of a file that opens.
    pub fn new(file: &'a MxfFile) -> Self {
        let source = file.map().source.clone();
        let path = file.path().map(Path::to_owned);
        let input =
            Input { source, size: Some(file.size()), path, options: file.options().clone() };
        Self { file: Some(file), ..Self::of(input) }
    }

    /// A copy of bytes that may be too damaged to open. `name` is their path, if they have one.
    pub fn salvage(
        source: impl Source + 'static,
        name: Option<&Path>,
        options: &ReadOptions,
    ) -> Self {
        let path = name.map(PathBuf::from);
        Self::of(Input { source: Arc::new(source), size: None, path, options: options.clone() })
    }

    fn of(input: Input) -> Self {
        let progress = Box::new(|_, _| ControlFlow::Continue(()));
        Self {
            input,
            file: None,
            like: None,
            options: Options::default(),
            is_strict: false,
            progress,
        }
    }

    /// Replaces all fill, to align to a grid of this many bytes, from 1 to 1,048,576.
    pub fn kag(mut self, kag: u32) -> Self {
        self.options.kag = Some(kag);
        self
    }

    /// Starts a body partition at the first key frame after this many seconds; never, if it is zero.
    /// Clip-wrapped and OP-Atom essence is not divided.
    pub fn partition_seconds(mut self, seconds: u32) -> Self {
        self.options.partition_seconds = Some(seconds);
        self
    }

    /// Makes the copy start at this timecode, such as `01:00:00:00`, in its header metadata, its
    /// system items and its ancillary packets.
    pub fn timecode(mut self, timecode: impl Into<String>) -> Self {
        self.options.timecode = Some(timecode.into());
        self
    }

    /// If the input has no whole header metadata, takes that of `good`, a file from the same
    /// recorder, with new UMIDs. It is refused if its elements are not like the input's.
    pub fn like(self, good: &'a MxfFile) -> Self {
        Self { like: Some(good), ..self }
    }

    /// Fails, before anything is written, if any byte would be dropped or any essence is missing.
    pub fn strict(self, is_strict: bool) -> Self {
        Self { is_strict, ..self }
    }

    /// Calls `progress` now and then with the offset in the input that copying has reached.
    pub fn progress(self, mut progress: impl FnMut(u64) + 'a) -> Self {
        let size = self.input.size.or_else(|| self.input.source.size().ok()).unwrap_or(0);
        self.progress_or_cancel(move |done, total| {
            progress((u128::from(done) * u128::from(size) / u128::from(total.max(1))) as u64);
            ControlFlow::Continue(())
        })
    }

    /// Calls `progress` now and then with the bytes written and their total, which is the size of
    /// the input until writing starts. If it breaks, the error is [`ErrorKind::Cancelled`].
    pub fn progress_or_cancel(
        self,
        progress: impl FnMut(u64, u64) -> ControlFlow<()> + 'a,
    ) -> Self {
        Self { progress: Box::new(progress), ..self }
    }

    /// Writes the copy to a file, which appears whole or not at all, and never replaces the input.
    pub fn save_as(self, path: impl AsRef<Path>) -> Result<Report> {
        let input = self.file.map_or(self.input.path.as_deref(), MxfFile::absolute_path);
        let output = OutputFile::create(&path, input)?;
        let mut report =
            self.write_to(output.as_file()).map_err(|error| error.in_file(path.as_ref()))?;
        report.warnings.extend_from_slice(output.warnings());
        output.commit().map(|()| report)
    }

    /// Writes the copy to `out` from its first byte to its last. `out` needs no buffer.
    pub fn write_to(mut self, out: impl Write) -> Result<Report> {
        self.options.kag.map(check_kag).transpose()?;
        let plan = self.plan().map_err(|error| self.input.named(error))?;
        plan.write(out, &mut *self.progress, &|error| self.input.named(error))
    }

    fn plan(&mut self) -> Result<Plan> {
        let mut plan = match self.plan_as_it_is()? {
            Some(plan) => plan,
            None => self.plan_mended(Reach::Longer, Vec::new())?,
        };
        // An element that seemed too short had a hole after it.
        if plan.lacks_elements && plan.has_lengthened {
            let with_hole = self.plan_mended(Reach::Shorter, Vec::new())?;
            if with_hole.report.dropped != plan.report.dropped {
                plan = with_hole;
            }
        }
        if !plan.spliced_keys.is_empty() {
            plan = self.plan_mended(Reach::Shorter, plan.spliced_keys)?;
        }
        if let Some(Dropped { range, reason }) =
            plan.report.losses.first().filter(|_| self.is_strict)
        {
            let size: u64 = plan.report.dropped.iter().map(|range| range.end - range.start).sum();
            let message = format!("{size} bytes would be lost, the first of them here: {reason}");
            return Err(Error::invalid(message).at(range.start));
        }
        if let Some(missing) = plan.report.missing.as_ref().filter(|_| self.is_strict) {
            return Err(Error::invalid(missing.message.clone()).at(missing.offset));
        }
        Ok(plan)
    }

    /// The plan for a file that shows no damage, which takes one pass over its keys.
    fn plan_as_it_is(&mut self) -> Result<Option<Plan>> {
        let opened = match self.file {
            Some(_) => None,
            None => unless_damaged(self.input.open())?,
        };
        let Some(file) = self.file.or(opened.as_ref()) else { return Ok(None) };
        let plan = Plan::of(&Opened::as_it_is(file), &self.options, &mut *self.progress);
        let mut plan = unless_damaged(plan)?.filter(|plan| !plan.shows_damage);
        if let Some(plan) = plan.as_mut().filter(|_| self.like.is_some()) {
            plan.report.warn(None, like::NOT_NEEDED);
        }
        Ok(plan)
    }

    /// The triplets at `broken` are taken for damage.
    fn plan_mended(&mut self, reach: Reach, broken: Vec<u64>) -> Result<Plan> {
        let mut report = Report::default();
        let mended = self.input.open_mended(self.like, reach, broken, &mut report)?;
        let good = self.like.filter(|_| mended.is_borrowed);
        let lost_header_size = good.map_or(Ok(0), like::essence_start)?;
        let opened = Opened {
            file: &mended.file,
            is_borrowed: mended.is_borrowed,
            lost_header_size,
            report,
        };
        let plan = Plan::of(&opened, &self.options, &mut *self.progress)?;
        Ok(Plan { has_lengthened: mended.has_lengthened, ..plan })
    }
}

/// `None` for an error that mending may get past.
fn unless_damaged<T>(result: Result<T>) -> Result<Option<T>> {
    use ErrorKind::{Invalid, NotFound, NotMxf};
    match result {
        Err(error) if matches!(error.kind(), Invalid | NotFound | NotMxf) => Ok(None),
        result => result.map(Some),
    }
}

impl fmt::Debug for Rewrap<'_> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("Rewrap").field("path", &self.input.path).finish_non_exhaustive()
    }
}
