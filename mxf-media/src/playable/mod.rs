//! Extracts essence in the forms that players open: `.wav`, `.m2v`, `.h264`, `.dnxhd`, `.dv`, `.mov`,
//! numbered `.j2c`, and timed text with its fonts and images.
//!
//! ```no_run
//! use mxf_runtime::extract::Selection;
//! use mxf_runtime::{MxfFile, OutputFolder};
//!
//! let file = MxfFile::open("clip.mxf")?;
//! let mut folder = OutputFolder::new("tracks", file.path());
//! let progress = |_, _| std::ops::ControlFlow::Continue(());
//! let warn = |warning| eprintln!("{warning}");
//! mxf_media::playable::extract(&file, Selection::default(), &mut folder, progress, warn)?;
//! folder.commit()?;
//! # Ok::<(), mxf_runtime::Error>(())
//! ```

mod codestreams;
mod forms;
mod headers;
mod timed_text;
mod track_file;

use std::collections::BTreeMap;
use std::collections::btree_map::Entry;
use std::ops::ControlFlow;

use mxf_runtime::essence::{Essence, Order};
use mxf_runtime::extract::{Converter, Extract, Part, Selection};
use mxf_runtime::{MxfFile, OutputFolder, Result, Warning};

/// Extracts as [`Extract::file`] does, with each track in the form that players open if it has one.
/// A start within a group of pictures is moved back to its key frame. `warn` is given the warnings at
/// the end, also if extracting fails. The new files appear when `folder` is committed.
pub fn extract(
    file: &MxfFile,
    mut selection: Selection,
    folder: &mut OutputFolder,
    progress: impl FnMut(u64, u64) -> ControlFlow<()>,
    warn: impl FnMut(Warning),
) -> Result<()> {
    let essence = file.essence()?;
    let mut warnings = Vec::from_iter(start_at_key_frame(&essence, &mut selection));
    let resources = timed_text::Resources::of(file.header());
    let mut playable = Playable {
        file,
        essence: &essence,
        sinks: BTreeMap::new(),
        resources,
        warnings: Vec::new(),
    };
    let mut extract = Extract::new(selection).progress(progress);
    let extracted = extract.file_through(file, &mut playable, folder);
    warnings.extend_from_slice(extract.warnings());
    // A progress bar goes before anything else is printed.
    drop(extract);
    warnings.into_iter().chain(playable.warnings).for_each(warn);
    extracted?;
    let finished = playable.sinks.values_mut().flatten().try_for_each(|sink| sink.finish());
    finished.map_err(|error| error.in_file(folder.path()))
}

fn start_at_key_frame(essence: &Essence, selection: &mut Selection) -> Option<Warning> {
    let start = selection.start?;
    let tracks = essence.tracks().filter(|track| selection.wants(track));
    let frames = tracks.filter_map(|track| essence.frame(track, start, Order::Stored).ok());
    let key_frame = frames.map(|frame| frame.key_frame).min().filter(|&key| key < start)?;
    selection.start = Some(key_frame);
    selection.count = selection.count.map(|count| count.saturating_add(start - key_frame));
    let message = format!("starts at edit unit {key_frame}, where decoding {start} has to start");
    Some(Warning::new(None, message))
}

/// Where the elements of one track go.
trait Sink {
    fn add(&mut self, part: Part, folder: &mut OutputFolder) -> Result<()>;

    fn finish(&mut self) -> Result<()> {
        Ok(())
    }
}

struct Playable<'a> {
    file: &'a MxfFile,
    essence: &'a Essence<'a>,
    /// By BodySID and track number; `None` for a track that has no playable form.
    sinks: BTreeMap<(u32, u32), Option<Box<dyn Sink + 'a>>>,
    resources: timed_text::Resources,
    warnings: Vec<Warning>,
}

impl Converter for Playable<'_> {
    fn convert(&mut self, part: Part, folder: &mut OutputFolder) -> Result<bool> {
        let (Some(_), Some(number)) = (part.position, part.element.track_number) else {
            return self.resources.add(part, folder);
        };
        let sink = match self.sinks.entry((part.body_sid, number)) {
            Entry::Occupied(known) => known.into_mut(),
            // The form is told by the content, of which this has none.
            Entry::Vacant(_) if part.element.range.is_empty() => return Ok(true),
            Entry::Vacant(new) => {
                let mut tracks = self.essence.tracks();
                let track = tracks.find(|it| it.body_sid == part.body_sid && it.number == number);
                let Some(track) = track else { return Ok(false) };
                let sink = forms::start(self.file, self.essence, track, &part, folder)?;
                if sink.is_none() {
                    let name = forms::name(track);
                    let cause = if part.element.is_encrypted() {
                        "is encrypted"
                    } else {
                        "has no playable form"
                    };
                    let message = format!("{name} {cause}, and is written as it is stored");
                    self.warnings.push(Warning::new(None, message));
                }
                new.insert(sink)
            }
        };
        sink.as_mut().map_or(Ok(false), |sink| sink.add(part, folder).map(|()| true))
    }
}
