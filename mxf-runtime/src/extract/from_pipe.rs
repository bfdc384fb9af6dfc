//! Extracts from a pipe. The first elements of a container may turn out to be clips, whose
//! index comes later, so they are written in any case and cut to size afterwards.

use std::io::Read;

use foldhash::{HashMap, HashSet};

use super::outputs::{Outputs, Stream};
use super::{Extract, payload, steps};
use crate::essence::{Element, Event, Reader};
use crate::{Error, OutputFolder, PartitionKind, Result};

impl Extract<'_> {
    /// Extracts from a pipe, which is read through. The new files appear when `folder` is committed.
    pub fn pipe(&mut self, reader: Reader<impl Read>, folder: &mut OutputFolder) -> Result<()> {
        let mut job = Job {
            extract: self,
            reader,
            outputs: Outputs::new(folder),
            wanted: HashMap::default(),
            past_first_unit: HashSet::default(),
            cut: None,
        };
        let mut losses = Vec::new();
        let mut has_footer = false;
        let mut has_essence = false;
        while let Some(event) = job.reader.next_event()? {
            match event {
                Event::Essence { body_sid, position, element, .. } => {
                    has_essence |= element.track_number.is_some() && !element.range.is_empty();
                    job.copy_if_wanted(body_sid, position, &element)?
                }
                Event::GenericStream { body_sid, element, .. }
                    if job.extract.selection.wants_generic_streams() =>
                {
                    job.copy(Stream::Generic { body_sid }, &element)?;
                }
                Event::Partition(partition) => {
                    has_footer |= partition.kind == PartitionKind::Footer
                }
                Event::Loss(loss) => losses.push(loss),
                _ => {}
            }
            job.report_progress()?;
        }
        job.extract.warnings.extend(job.reader.warnings().cloned());
        if job.reader.metadata_partition().is_none() {
            job.extract.warn("no partition has header metadata");
        }
        job.extract.warn_of_losses(&losses);
        if job.reader.tracks().next().is_none() {
            job.extract.warn_of_external_essence(job.reader.header());
        }
        job.extract.selection.check_tracks(job.reader.tracks())?;
        job.cut_to_size()?;
        job.extract.finish(job.outputs, !has_essence && has_footer && losses.is_empty())
    }
}

struct Job<'a, 'p, R> {
    extract: &'a mut Extract<'p>,
    reader: Reader<R>,
    outputs: Outputs<'a>,
    wanted: HashMap<Stream, bool>,
    /// The streams whose first edit unit has been kept or dropped.
    past_first_unit: HashSet<Stream>,
    /// The stream inside whose element the input ended, and how much of that was written.
    cut: Option<(Stream, u64)>,
}

impl<R: Read> Job<'_, '_, R> {
    fn is_wanted(&mut self, body_sid: u32, number: u32) -> bool {
        *self.wanted.entry(Stream::Track { body_sid, number }).or_insert_with(|| {
            let mut tracks = self
                .reader
                .tracks()
                .filter(|track| (track.body_sid, track.number) == (body_sid, number));
            self.extract.selection.tracks.is_empty()
                || tracks.any(|track| self.extract.selection.wants(track))
        })
    }

    fn copy_if_wanted(&mut self, body_sid: u32, position: u64, element: &Element) -> Result<()> {
        let Some(number) = element.track_number else { return Ok(()) };
        let stream = Stream::Track { body_sid, number };
        let positions = self.extract.selection.positions();
        if position > 0 {
            if self.past_first_unit.insert(stream) && positions.start > 0 {
                self.outputs.discard(stream);
            }
            // Until header metadata comes, any track may turn out to be the one that was asked for.
            let is_known = self.reader.metadata_partition().is_some();
            if !positions.contains(&position) || is_known && !self.is_wanted(body_sid, number) {
                return Ok(());
            }
        }
        self.copy(stream, element)
    }

    fn copy(&mut self, stream: Stream, element: &Element) -> Result<()> {
        let mut written = 0;
        for step in steps(payload(element)) {
            let size = step.end - step.start;
            let copied = self.outputs.append(stream, element, |out| self.reader.copy(step, out))?;
            written += copied;
            if copied < size {
                self.cut = Some((stream, written));
                break;
            }
            self.report_progress()?;
        }
        Ok(())
    }

    fn report_progress(&mut self) -> Result<()> {
        // Only a header that knows where its footer is tells the size.
        let total = self.reader.first_partition().pack.footer_partition;
        Error::cancel_if((self.extract.progress)(self.reader.bytes_read(), total))
    }

    fn cut_to_size(&mut self) -> Result<()> {
        let positions = self.extract.selection.positions();
        for stream in self.outputs.streams() {
            if let Stream::Track { body_sid, number } = stream {
                if !self.is_wanted(body_sid, number) {
                    self.outputs.discard(stream);
                    continue;
                }
                let clip = self.reader.clip_range(body_sid, number, positions.clone());
                if let Some(range) = clip? {
                    if positions.start > 0 || range.end < self.outputs.size(stream)? {
                        self.outputs.trim(stream, range)?;
                    }
                    continue;
                }
                if positions.start > 0 && !self.past_first_unit.contains(&stream) {
                    self.outputs.discard(stream);
                }
            }
            if let Some((_, written)) = self.cut.filter(|(cut, _)| *cut == stream) {
                let size = self.outputs.size(stream)?;
                self.outputs.trim(stream, 0..size.saturating_sub(written))?;
            }
        }
        self.outputs
            .name_after(self.reader.tracks().filter(|track| self.extract.selection.wants(track)));
        Ok(())
    }
}
