//! Works out every byte of the copy, before any is written.

use std::io::Write;
use std::sync::Arc;

use mxf_model::Auid;

use super::draft::{self, Drafts, Place};
use super::input::Opened;
use super::stretches::{BUFFER_SIZE, Stretches};
use super::{Progress, Repair, Report, copies, kind, metadata, packs, stream, timecode};
use crate::layout::{Region, pack};
use crate::wire::{KeyKind, Patch, Patched, Triplet, Window};
use crate::{Error, MxfFile, Pattern, Result, Source};

/// The changes that the caller asks for.
#[derive(Debug, Default)]
pub(super) struct Options {
    pub(super) kag: Option<u32>,
    pub(super) partition_seconds: Option<u32>,
    pub(super) timecode: Option<String>,
}

/// What the steps of a plan share.
pub(super) struct Job<'a, 'p> {
    pub(super) file: &'a MxfFile,
    pub(super) options: &'a Options,
    pub(super) regions: &'a [Region],
    /// The draft that holds the body of each region.
    pub(super) body_places: Vec<Place>,
    pub(super) drafts: Drafts<'a>,
    /// As in [`Opened`].
    pub(super) lost_header_size: u64,
    pub(super) report: Report,
    pub(super) progress: &'a mut Progress<'p>,
}

impl Job<'_, '_> {
    /// Whether the input's writer came to its footer.
    pub(super) fn has_footer(&self) -> bool {
        self.drafts.get(&Place::FOOTER).is_some_and(|footer| footer.old.is_some())
    }

    /// The operational pattern. A writer that died may have had another in mind when it wrote its
    /// first partition, and then the last one holds.
    pub(super) fn pattern(&self) -> Auid {
        let last = self.regions.last().map(|last| last.partition.pack.operational_pattern);
        let later = last.filter(|&label| !self.has_footer() && Pattern::of(label).is_some());
        kind::unfinished_interop(self.file, self.regions)
            .or(later)
            .unwrap_or(self.file.metadata_partition().pack.operational_pattern)
    }

    /// Gives the caller a chance to cancel, at one edit unit in many.
    pub(super) fn check_in(&mut self, count: u64) -> Result<()> {
        match count % 4096 {
            0 => Error::cancel_if((self.progress)(0, self.file.size())),
            _ => Ok(()),
        }
    }
}

pub(super) struct Plan {
    pub(super) source: Arc<dyn Source>,
    pub(super) source_size: u64,
    /// New timecode in the essence.
    pub(super) patches: Vec<Patch>,
    pub(super) output: Stretches,
    pub(super) report: Report,
    /// Whether anything hints at a damaged key or length, or at a partition that nothing points to.
    pub(super) shows_damage: bool,
    /// Whether a finished file has fewer elements than it says, with no loss to explain that.
    pub(super) lacks_elements: bool,
    pub(super) has_lengthened: bool,
    /// The offsets of the keys of an edit unit that has lost bytes, and that the plan takes for whole.
    pub(super) spliced_keys: Vec<u64>,
}

/// Whether a pack or a primer is not as writers make them, or something has no place.
fn has_odd_structure(file: &MxfFile, regions: &[Region]) -> Result<bool> {
    let mut window = file.window().with_reads(0, 0);
    let is_pack_key = |key: Auid| key == key.with_coding(pack::CODING);
    for Region { partition, metadata, unaccounted, .. } in regions {
        let is_primer = |first: Triplet| first.kind() == KeyKind::Primer && is_pack_key(first.key);
        if !unaccounted.is_empty()
            || !partition.has_usual_length()
            || !is_pack_key(partition.key)
            || !metadata.is_empty() && !window.triplet(metadata.start)?.is_some_and(is_primer)
        {
            return Ok(true);
        }
    }
    Ok(false)
}

impl Plan {
    pub(super) fn of(opened: &Opened, options: &Options, progress: &mut Progress) -> Result<Self> {
        let file = opened.file;
        let mut report = opened.report.clone();
        let essence = file.essence()?;
        let regions = file.map().regions()?;
        let (drafts, body_places) = draft::from_regions(file, &regions, options.kag, &mut report)?;
        let mut job = Job {
            file,
            options,
            regions: &regions,
            body_places,
            drafts,
            lost_header_size: opened.lost_header_size,
            report,
            progress,
        };
        metadata::check_whole(&job)?;
        job.report.warnings.extend(file.interruption().cloned());
        job.report.warnings.extend(kind::warning(file, &essence, options));

        let streams = stream::plan_all(&mut job, &essence)?;
        let header = metadata::corrected(&mut job, &streams, opened.is_borrowed)?;
        let patches = timecode::restamp(&mut job, &streams, &header.header)?;
        copies::plan_all(&mut job, &header)?;
        let output = packs::join(&mut job, &header)?;

        let mut report = job.report;
        let input_size =
            report.losses.iter().map(|loss| loss.range.end).fold(file.size(), u64::max);
        report.describe_losses(input_size);
        let is_harmless = |repair| {
            matches!(
                repair,
                Repair::Room
                    | Repair::ShortLengths
                    | Repair::Primer
                    | Repair::Close
                    | Repair::PictureOrder
            )
        };
        let shows_damage = !report.losses.is_empty()
            || !report.changed.iter().all(|change| is_harmless(change.repair))
            || streams.iter().any(|stream| stream.is_irregular)
            || has_odd_structure(file, &regions)?
            || file.map().next_file()?.is_some();
        Ok(Self {
            source: file.map().source.clone(),
            source_size: file.size(),
            patches,
            output,
            report,
            shows_damage,
            lacks_elements: streams.iter().any(|it| it.is_short_of_units() || it.lacks_elements),
            has_lengthened: false,
            spliced_keys: streams.into_iter().flat_map(|stream| stream.spliced_keys).collect(),
        })
    }

    /// `named` gives an error in reading the name of the input.
    pub(super) fn write(
        self,
        out: impl Write,
        progress: &mut Progress,
        named: &dyn Fn(Error) -> Error,
    ) -> Result<Report> {
        let input = Patched { source: self.source, size: self.source_size, patches: self.patches };
        let mut window = Window::new(&input, input.size).with_reads(BUFFER_SIZE, 0);
        self.output.write_to(&mut window, out, progress, named)?;
        Ok(self.report)
    }
}
