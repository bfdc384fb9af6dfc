//! Extracts from a pipe. The first elements of a container may turn out to be clips, whose
//! index comes later, so they are written in any case and cut to size afterwards.

use std::collections::{HashMap, HashSet};
use std::io::Read;

use mxf_runtime::essence::{Element, Event, Reader};
use mxf_runtime::{Error, PartitionKind, ReadOptions};

use super::outputs::{Outputs, Stream, payload};
use super::{Args, Extracted};
use crate::failure::Outcome;
use crate::{context, progress};

pub(super) fn extract(args: &Args, options: &ReadOptions, pipe: impl Read) -> Outcome<Extracted> {
    let named = |error: Error| error.in_file(&args.file);
    let mut job = Job {
        args,
        reader: options.reader(pipe).map_err(named)?,
        outputs: Outputs::new(&args.output, None),
        wanted: HashMap::new(),
        past_first_unit: HashSet::new(),
        cut: None,
    };
    // Only a header that knows where its footer is tells the size.
    let bar = progress::bytes(job.reader.first_partition().pack.footer_partition);
    let (mut losses, mut has_footer, mut has_essence) = (Vec::new(), false, false);
    while let Some(event) = job.reader.next_event().map_err(named)? {
        match event {
            Event::Essence { body_sid, position, element, .. } => {
                has_essence |= element.track_number.is_some() && !element.range.is_empty();
                job.essence(body_sid, position, &element)?
            }
            Event::GenericStream { body_sid, element, .. } if args.wants_generic_streams() => {
                job.write(Stream::Generic { body_sid }, &element)?;
            }
            Event::Partition(partition) => has_footer |= partition.kind == PartitionKind::Footer,
            Event::Loss(loss) => losses.push(loss),
            _ => {}
        }
        bar.set_position(job.reader.bytes_read());
    }
    bar.finish_and_clear();
    job.reader.warnings().for_each(|warning| context::warn_about(&args.file, warning));
    if job.reader.metadata_partition().is_none() {
        context::warn_about(&args.file, "no partition has header metadata");
    }
    args.report(&losses);
    if job.reader.tracks().next().is_none() {
        args.report_external(job.reader.header());
    }
    args.check_tracks(job.reader.tracks())?;
    let outputs = job.finish()?;
    let has_no_essence = outputs.is_empty() && !has_essence && has_footer && losses.is_empty();
    Ok(Extracted { outputs, has_no_essence })
}

struct Job<'a, R> {
    args: &'a Args,
    reader: Reader<R>,
    outputs: Outputs,
    wanted: HashMap<Stream, bool>,
    /// The streams whose first edit unit has been kept or dropped.
    past_first_unit: HashSet<Stream>,
    /// The stream inside whose element the input ended, and how much of that was written.
    cut: Option<(Stream, u64)>,
}

impl<R: Read> Job<'_, R> {
    fn is_wanted(&mut self, body_sid: u32, number: u32) -> bool {
        *self.wanted.entry(Stream::Track { body_sid, number }).or_insert_with(|| {
            let mut tracks = self
                .reader
                .tracks()
                .filter(|track| (track.body_sid, track.number) == (body_sid, number));
            self.args.track.is_empty() || tracks.any(|track| self.args.wants(track))
        })
    }

    fn essence(&mut self, body_sid: u32, position: u64, element: &Element) -> Outcome {
        let Some(number) = element.track_number else { return Ok(()) };
        let (stream, positions) = (Stream::Track { body_sid, number }, self.args.positions());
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
        self.write(stream, element)
    }

    fn write(&mut self, stream: Stream, element: &Element) -> Outcome {
        let range = payload(element);
        let written =
            self.outputs.append(stream, element, |out| self.reader.copy(range.clone(), out))?;
        if written < range.end - range.start {
            self.cut = Some((stream, written));
        }
        Ok(())
    }

    fn finish(mut self) -> Outcome<Outputs> {
        let positions = self.args.positions();
        for stream in self.outputs.streams() {
            if let Stream::Track { body_sid, number } = stream {
                if !self.is_wanted(body_sid, number) {
                    self.outputs.discard(stream);
                    continue;
                }
                let clip = self.reader.clip_range(body_sid, number, positions.clone());
                if let Some(range) = clip.map_err(|error| error.in_file(&self.args.file))? {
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
        self.outputs.name_after(self.reader.tracks().filter(|track| self.args.wants(track)));
        Ok(self.outputs)
    }
}
