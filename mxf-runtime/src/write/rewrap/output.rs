//! The second pass: writes the partitions in the order that the streams had.

use std::cmp::Reverse;
use std::collections::BinaryHeap;
use std::io::{self, Seek, Write};
use std::ops::Range;

use super::body::Body;
use super::plan::Plan;
use super::{Report, metadata};
use crate::essence::index::Segment;
use crate::essence::{Copier, GenericStream};
use crate::write::muxer::Muxer;
use crate::write::pack::PartitionFacts;
use crate::write::sink::Sink;
use crate::{Error, MxfFile, PartitionKind, Result};

/// The most that is copied between two calls of the progress function.
const STRIDE: u64 = 16 << 20;

/// A muxer that takes ranges of the input, and joins neighbouring ones into long copies.
pub(super) struct Output<'a, W> {
    muxer: Muxer<W>,
    copier: Copier<'a>,
    pending: Range<u64>,
    progress: &'a mut dyn FnMut(u64),
}

impl<W: Write> Output<'_, W> {
    pub(super) fn copy(&mut self, range: Range<u64>) -> Result<()> {
        if range.start != self.pending.end || self.pending.end - self.pending.start >= STRIDE {
            self.muxer()?;
            self.pending.start = range.start;
        }
        self.pending.end = range.end;
        Ok(())
    }

    /// The muxer, once it has all that was to be copied.
    pub(super) fn muxer(&mut self) -> Result<&mut Muxer<W>> {
        while !self.pending.is_empty() {
            let end = self.pending.end.min(self.pending.start + STRIDE);
            self.muxer.sink.copy(&mut self.copier, self.pending.start..end)?;
            self.pending.start = end;
            (self.progress)(end);
        }
        Ok(&mut self.muxer)
    }

    /// Whether the current partition is one of this container.
    pub(super) fn is_in(&self, body_sid: u32) -> bool {
        self.muxer
            .current()
            .is_some_and(|now| (now.kind, now.body_sid) == (PartitionKind::Body, body_sid))
    }

    /// Writes a partition that holds index segments alone, if there are any.
    pub(super) fn index_partition(&mut self, kag: u32, segments: &[Segment]) -> Result<()> {
        self.muxer()?.index_partition(kag, segments)
    }

    fn generic_stream(&mut self, stream: &GenericStream, kag: u32) -> Result<()> {
        let partition = PartitionFacts::new(PartitionKind::GenericStream, kag);
        self.muxer()?.begin(partition.holding(stream.body_sid, 0), None, &[])?;
        stream.elements.iter().try_for_each(|element| self.copy(super::frames::span(element)))
    }
}

/// What comes next at some offset of the input, by its place in the plan.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
enum Next {
    Container(usize),
    GenericStream(usize),
}

pub(super) fn write<W: Write + Seek>(
    plan: Plan,
    mut out: W,
    progress: &mut dyn FnMut(u64),
    report: &mut Report,
) -> Result<()> {
    let file = plan.file;
    let named = |error: Error| file.named(error);
    metadata::check_whole(file).map_err(named)?;
    let mut bodies: Vec<_> = plan.streams.iter().map(|stream| Body::new(file, stream)).collect();
    let expected: Vec<_> = bodies.iter().map(Body::expected_place).collect();
    let (mut metadata, is_retimed) = metadata::corrected(&plan, &expected).map_err(named)?;
    let labels = metadata::labels(&plan).map_err(named)?;

    let mut copier = file.copier();
    copier.copy(0..file.first_partition().offset, &mut out)?;
    let sink = Sink::seekable(out);
    if !sink.can_seek() {
        return Err(io::Error::from(io::ErrorKind::NotSeekable).into());
    }
    let mut output = Output { muxer: Muxer::new(sink, labels), copier, pending: 0..0, progress };
    output.muxer.begin(
        PartitionFacts::new(PartitionKind::Header, plan.kag),
        Some(&mut metadata),
        &[],
    )?;
    write_streams(&plan, &mut bodies, &mut output)?;

    if !plan.strays.is_empty() {
        output.muxer()?.begin(PartitionFacts::new(PartitionKind::Body, plan.kag), None, &[])?;
        plan.strays.iter().try_for_each(|range| output.copy(range.clone()))?;
    }
    for table in &plan.external_indexes {
        output.index_partition(plan.kag, table)?;
    }
    let mut footer_index = Vec::new();
    for body in &mut bodies {
        let segments = body.take_footer_index();
        if !segments.is_empty() {
            output.index_partition(plan.kag, &std::mem::replace(&mut footer_index, segments))?;
        }
        body.account(report);
    }

    let places: Vec<_> = bodies.iter().map(|body| body.place).collect();
    if places != expected {
        metadata = metadata::corrected(&plan, &places).map_err(named)?.0;
    }
    if is_retimed {
        for (body_sid, count) in report.edit_units.clone() {
            let units = if count == 1 { "edit unit" } else { "edit units" };
            let message = format!("durations now match the {count} {units} of BodySID {body_sid}");
            report.warn(None, message);
        }
    }
    output.muxer()?;
    (output.progress)(file.size());
    output.muxer.finish(plan.kag, &mut metadata, repeats_metadata(file), &footer_index).map(drop)
}

fn write_streams<W: Write>(plan: &Plan, bodies: &mut [Body], output: &mut Output<W>) -> Result<()> {
    let containers = bodies.iter().enumerate();
    let containers = containers.filter_map(|(at, body)| Some((body.start()?, Next::Container(at))));
    let generic = plan.generic_streams.iter().enumerate().map(|(at, (stream, _))| {
        let start = stream.elements.first().map_or(u64::MAX, |first| first.triplet.offset);
        (start, Next::GenericStream(at))
    });
    let mut queue: BinaryHeap<_> = containers.chain(generic).map(Reverse).collect();
    while let Some(Reverse((_, next))) = queue.pop() {
        match next {
            Next::Container(at) => {
                let limit = queue.peek().map_or(u64::MAX, |Reverse((offset, _))| *offset);
                queue
                    .extend(bodies[at].write(output, limit)?.map(|offset| Reverse((offset, next))));
            }
            Next::GenericStream(at) => {
                let (stream, kag) = &plan.generic_streams[at];
                if !stream.elements.is_empty() || stream.losses.is_empty() {
                    output.generic_stream(stream, *kag)?;
                }
            }
        }
    }
    Ok(())
}

fn repeats_metadata(file: &MxfFile) -> bool {
    file.footer().is_some_and(|footer| footer.pack.header_byte_count > 0)
}
