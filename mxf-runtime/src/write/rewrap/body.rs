//! Writes one essence container and its index.

use std::io::Write;
use std::iter::Peekable;

use super::codings::Codings;
use super::frames::{self, Placed, span};
use super::output::Output;
use super::plan::{Breaks, Content, Stream};
use super::{Report, clip};
use crate::essence::index::Segment;
use crate::essence::{Unit, Units};
use crate::write::indexer::Indexer;
use crate::write::pack::PartitionFacts;
use crate::write::sink::{head, to_grid};
use crate::write::status::IndexPlace;
use crate::write::writer::is_due;
use crate::{MxfFile, PartitionKind, Result};

pub(super) struct Body<'a> {
    file: &'a MxfFile,
    stream: &'a Stream<'a>,
    /// The edit units that are left, while frames are being written.
    reading: Option<Box<(Peekable<Units<'a>>, Codings<'a>)>>,
    indexer: Indexer,
    /// The edit units of frames, or triplets of a clip, so far.
    count: i64,
    size: u64,
    /// Where the last partition started: in edit units, and in the list of old partitions.
    partition_start: (i64, usize),
    guessed_pictures: u64,
    footer_index: Vec<Segment>,
    /// Where its index has gone so far.
    pub(super) place: IndexPlace,
}

impl<'a> Body<'a> {
    pub(super) fn new(file: &'a MxfFile, stream: &'a Stream<'a>) -> Self {
        Self {
            file,
            stream,
            reading: None,
            indexer: Indexer::new(&stream.container, false),
            count: 0,
            size: 0,
            partition_start: (0, 0),
            guessed_pictures: 0,
            footer_index: Vec::new(),
            place: IndexPlace::default(),
        }
    }

    /// Where its first triplet is in the input.
    pub(super) fn start(&self) -> Option<u64> {
        match &self.stream.content {
            Content::Frames(frames) => frames.start,
            Content::Clip(clip) => clip.triplets.first().map(|(triplet, _)| triplet.offset),
        }
    }

    fn is_indexed(&self) -> bool {
        self.stream.container.index_sid != 0
    }

    /// Whether the first pass gave the whole index.
    fn knows_index(&self) -> bool {
        !matches!(self.stream.content, Content::Frames(frames::Survey { constant: None, .. }))
    }

    /// Where its index will go, as far as that can be told before it is written.
    pub(super) fn expected_place(&self) -> IndexPlace {
        let style = self.stream.style;
        let precedes = self.is_indexed() && self.knows_index() && style.comes_first;
        let follows = self.is_indexed() && (!precedes || style.ends_in_footer);
        IndexPlace { precedes, follows, shares_partitions: precedes && style.is_shared }
    }

    /// The whole index if the first pass gave it, or else the rest.
    fn final_index(&mut self) -> Result<Vec<Segment>> {
        match &self.stream.content {
            _ if !self.is_indexed() => return Ok(Vec::new()),
            Content::Clip(clip) => return Ok(clip.segments.clone()),
            Content::Frames(frames) => {
                if let Some(layout) = &frames.constant {
                    self.indexer.set_run(frames.count, layout.clone());
                }
            }
        }
        self.indexer.finish()
    }

    /// Writes what the input has of it before `limit`, and at least one piece. Returns where the
    /// rest starts.
    pub(super) fn write<W: Write>(
        &mut self,
        output: &mut Output<W>,
        limit: u64,
    ) -> Result<Option<u64>> {
        let rest = match &self.stream.content {
            Content::Frames(frames) => self.write_frames(frames, output, limit)?,
            Content::Clip(clip) => self.write_clip(clip, output)?,
        };
        if rest.is_none() && (!self.place.precedes || self.stream.style.ends_in_footer) {
            let segments = self.final_index()?;
            self.place.follows = segments.first().is_some_and(|first| first.start == 0);
            if self.stream.style.ends_in_footer {
                self.footer_index = segments;
            } else {
                output.index_partition(self.stream.grid.kag, &segments)?;
            }
        }
        Ok(rest)
    }

    fn old_partition(&self, offset: u64) -> Result<usize> {
        Ok(self.file.partitions()?.partition_point(|partition| partition.offset <= offset))
    }

    /// Starts a partition, after the index `segments` of earlier ones.
    fn begin<W: Write>(
        &mut self,
        output: &mut Output<W>,
        mut segments: Vec<Segment>,
    ) -> Result<()> {
        if self.size == 0 && self.expected_place().precedes {
            segments = self.final_index()?;
            self.place.precedes = true;
        }
        let Stream { container, grid, style, .. } = self.stream;
        if !style.is_shared {
            output.index_partition(grid.kag, &std::mem::take(&mut segments))?;
        }
        self.place.shares_partitions |= !segments.is_empty();
        let partition = PartitionFacts::new(PartitionKind::Body, grid.kag);
        output.muxer()?.begin(partition.holding(container.body_sid, self.size), None, &segments)
    }

    /// Writes the triplets of one old partition.
    fn write_clip<W: Write>(
        &mut self,
        clip: &clip::Survey,
        output: &mut Output<W>,
    ) -> Result<Option<u64>> {
        let rest = &clip.triplets[self.count as usize..];
        let partition = self.old_partition(rest[0].0.offset)?;
        self.begin(output, Vec::new())?;
        let (mut size, mut next) = (0, None);
        for (triplet, kept) in rest {
            if self.old_partition(triplet.offset)? != partition {
                next = Some(triplet.offset);
                break;
            }
            let value = triplet.value().start;
            output.muxer()?.sink.write(&head(triplet.key, *kept, triplet.length_size.into()))?;
            output.copy(value..value + kept)?;
            size += value + kept - triplet.offset;
            self.count += 1;
        }
        self.size += size + to_grid(size, self.stream.grid.kag);
        Ok(next)
    }

    fn write_frames<W: Write>(
        &mut self,
        survey: &frames::Survey,
        output: &mut Output<W>,
        limit: u64,
    ) -> Result<Option<u64>> {
        let source = self.stream.source;
        let mut reading = match self.reading.take() {
            Some(reading) => reading,
            None => {
                self.indexer.columns.clone_from(&survey.columns);
                let mut codings = Codings::new(source.index(), !survey.has_gaps);
                if survey.needs_parsing {
                    codings.parse(self.file);
                }
                Box::new((source.units(..)?.peekable(), codings))
            }
        };
        let (units, codings) = &mut *reading;
        let mut placed = Placed::default();
        while let Some(unit) = units.next().transpose()? {
            if unit.is_whole && !unit.elements.is_empty() {
                placed.place(&unit, self.stream.grid);
                self.write_unit(&unit, &placed, codings, output)?;
            }
            let next = units.peek().and_then(|unit| unit.as_ref().ok()?.elements.first().map(span));
            if let Some(next) = next.filter(|next| next.start > limit) {
                self.reading = Some(reading);
                return Ok(Some(next.start));
            }
        }
        Ok(None)
    }

    fn write_unit<W: Write>(
        &mut self,
        unit: &Unit,
        placed: &Placed,
        codings: &mut Codings,
        output: &mut Output<W>,
    ) -> Result<()> {
        let Stream { container, breaks, style, .. } = self.stream;
        let coding = (unit.count > 0).then(|| codings.next(unit)).transpose()?;
        self.guessed_pictures += u64::from(coding.is_some_and(|(_, is_known)| !is_known));
        let coding = coding.map(|(coding, _)| coding);
        let old_partition = self.old_partition(unit.elements[0].triplet.offset)?;
        let is_due = coding.is_some_and(|coding| match *breaks {
            Breaks::AsBefore => old_partition != self.partition_start.1,
            Breaks::Seconds(seconds) => {
                is_due(self.count - self.partition_start.0, container.edit_rate, seconds)
                    && self.indexer.can_break_before(&coding)
            }
        });
        if is_due || !output.is_in(container.body_sid) {
            let settled = coding.filter(|_| !style.is_held).map(|it| self.indexer.take_before(&it));
            self.begin(output, settled.transpose()?.unwrap_or_default())?;
            self.partition_start = (self.count, old_partition);
        }

        for (range, fill) in &placed.pieces {
            output.copy(range.clone())?;
            if *fill > 0 {
                output.muxer()?.sink.fill(*fill)?;
            }
        }
        if let Some(coding) = coding {
            if self.is_indexed() && !self.knows_index() {
                let positions = placed.positions(&self.indexer.columns);
                self.indexer.push(self.size + placed.lead, &placed.layout, coding, &positions)?;
            }
            self.count += 1;
        }
        self.size += placed.lead + placed.layout.size;
        Ok(())
    }

    pub(super) fn take_footer_index(&mut self) -> Vec<Segment> {
        std::mem::take(&mut self.footer_index)
    }

    /// Reports what its index could not say.
    pub(super) fn account(&self, report: &mut Report) {
        let index = format!("the index of BodySID {}", self.stream.container.body_sid);
        if self.guessed_pictures > 0 {
            let count = self.guessed_pictures;
            report.warn(
                None,
                format!("{index} takes {count} pictures of unknown type for key frames"),
            );
        }
        if self.indexer.has_overflowed() {
            report.warn(None, format!("{index} lacks temporal offsets that would be past 127"));
        }
    }
}
