use std::io::{Seek, Write};

use foldhash::HashMap;
use mxf_model::{Auid, Rational, keys};

use super::containers::{self, Container};
use super::durations::{self, Stated, StoredLength};
use super::indexer::Layout;
use super::muxer::{Metadata, Muxer};
use super::options::check_kag;
use super::pack::PartitionFacts;
use super::sink::Sink;
use super::status::{self, IndexPlace};
use super::stream::{Stream, Unit};
use super::{Indexing, PictureType, Placement, Repeat, Track, WriteOptions, misuse};
use crate::essence::index::Segment;
use crate::essence::pictures::Coding;
use crate::wire::{LENGTH_SIZE, encode_head};
use crate::{Error, ErrorKind, Header, PartitionKind, Pattern, Result};

/// Writes a file from any header and its essence, an edit unit at a time. It does its own buffering.
///
/// The file is open and incomplete until [`finish`](Self::finish), which fills in the durations.
/// If that is never called, [`Rewrap`](super::Rewrap) can save what was written.
#[must_use = "the file is not whole until finish is called"]
pub struct Writer<W: Write> {
    muxer: Muxer<W>,
    header: Header,
    options: WriteOptions,
    is_atom: bool,
    streams: Vec<Stream>,
    /// The bytes so far of each generic stream.
    generic_streams: HashMap<u32, u64>,
    /// The metadata that the file began with, once it has begun.
    opening: Option<Metadata>,
    /// The triplets that the next edit unit starts with.
    system_item: Vec<u8>,
    /// That of every edit unit, if the essence is in the header partition.
    fixed_layout: Option<Layout>,
}

impl<W: Write> Writer<W> {
    /// A writer that goes back at the end to close the header partition. [`WriteOptions`] has other
    /// layouts.
    pub fn new(out: W, header: Header) -> Result<Self>
    where
        W: Seek,
    {
        WriteOptions::new().writer(out, header)
    }

    /// A writer that never seeks. The header partition stays open, and the final metadata is in the
    /// footer.
    pub fn streaming(out: W, header: Header) -> Result<Self> {
        WriteOptions::new().streaming(out, header)
    }

    pub(super) fn start(sink: Sink<W>, mut header: Header, options: WriteOptions) -> Result<Self> {
        check_kag(options.kag)?;
        let mut containers = Container::all(&header);
        if options.placement == Placement::Header
            && (containers.len() > 1 || options.indexing == Indexing::Variable)
        {
            return Err(misuse("the header partition takes one container, with no index entries"));
        }
        let labels = containers::file_labels(&header, &containers, &[])?;
        status::correct_preface(&mut header)?;
        let mut used = containers::stream_ids(&header);
        for container in &mut containers {
            let index_sid = match (options.indexing, container.index_sid) {
                (Indexing::None, _) => 0,
                (_, 0) => containers::take_stream_id(&mut used),
                (_, given) => given,
            };
            container.set_index_sid(&mut header, index_sid)?;
        }
        Ok(Self {
            is_atom: Pattern::is_atom(labels.pattern),
            muxer: Muxer::new(sink, labels),
            header,
            streams: containers.iter().map(|&found| Stream::new(found, &options)).collect(),
            options,
            generic_streams: HashMap::default(),
            opening: None,
            system_item: Vec::new(),
            fixed_layout: None,
        })
    }

    /// The header, for metadata that is known only late. Its pattern, containers and essence tracks
    /// must stay as they are.
    pub fn header_mut(&mut self) -> &mut Header {
        &mut self.header
    }

    /// Writes one edit unit of one container: an element for each of its tracks, always in the same
    /// order. Frame-wrapped PCM must follow a [`Cadence`](super::Cadence), and clip-wrapped PCM may
    /// be any whole number of edit units.
    pub fn write(&mut self, elements: &[(Track, &[u8])]) -> Result<()> {
        self.write_next(elements, None)
    }

    /// As [`write`](Self::write), for long-GOP pictures in the order in which they are stored.
    /// `display` is any number that grows in the order in which they are shown, such as a
    /// presentation time. The index's temporal and key-frame offsets follow from those two.
    pub fn write_long_gop(
        &mut self,
        picture: PictureType,
        display: i64,
        elements: &[(Track, &[u8])],
    ) -> Result<()> {
        self.write_next(elements, Some(Coding::of(picture, display)))
    }

    /// Gives the keys and values of the system item (ST 379) that the next edit unit starts with.
    /// If one edit unit of a container has a system item, each needs one, of the same size.
    pub fn set_system_item(&mut self, triplets: &[(Auid, &[u8])]) {
        self.system_item.clear();
        for &(key, value) in triplets {
            self.system_item.extend(encode_head(key, value.len() as u64, LENGTH_SIZE));
            self.system_item.extend_from_slice(value);
        }
    }

    /// Says how many bytes a clip-wrapped track will have, before the first. An output that cannot
    /// seek needs this.
    pub fn declare_clip_size(&mut self, track: Track, size: u64) -> Result<()> {
        let place = self.place_of(track.body_sid)?;
        let clip = &mut self.streams[place].clip;
        if !track.is_clip || clip.start.is_some() || size >> 56 != 0 {
            return Err(misuse("only a clip that has not begun can be given a size, below 2^56"));
        }
        clip.declared_size = Some(size);
        Ok(())
    }

    /// Appends bytes to a generic stream (ST 410), whose identifier no container or index may have.
    /// It ends the current partition, and so a clip.
    pub fn write_generic_stream(&mut self, stream_id: u32, bytes: &[u8]) -> Result<()> {
        let is_taken = |Stream { container, .. }: &Stream| {
            [container.body_sid, container.index_sid].contains(&stream_id)
        };
        if stream_id == 0 || self.streams.iter().any(is_taken) {
            return Err(misuse(format!("{stream_id} is not free to identify a generic stream")));
        }
        let offset = self.generic_streams.get(&stream_id).copied().unwrap_or(0);
        if self.current_sid() != stream_id {
            self.end_partition()?;
            let partition = PartitionFacts::new(PartitionKind::GenericStream, self.options.kag);
            self.muxer.begin(partition.holding(stream_id, offset), None, &[])?;
        }
        let start = self.muxer.sink.position();
        self.muxer.sink.triplet(keys::GENERIC_STREAM_DATA_ELEMENT, bytes)?;
        self.muxer.align()?;
        self.generic_streams.insert(stream_id, offset + self.muxer.sink.position() - start);
        Ok(())
    }

    /// Hands all that was written to the output, for readers of the growing file.
    pub fn flush(&mut self) -> Result<()> {
        self.muxer.sink.flush()
    }

    /// Fills in durations, writes the rest of the index, the footer and the random index pack, and
    /// returns the output. With no essence written, the file holds metadata alone.
    pub fn finish(mut self) -> Result<W> {
        let WriteOptions { kag, placement, repeat, .. } = self.options;
        if self.opening.is_some() {
            self.end_partition()?;
        }
        let mut last_index = Vec::new();
        for place in 0..self.streams.len() {
            let Stream { indexer, container, count, .. } = &mut self.streams[place];
            let segments = indexer.as_mut().map(|indexer| indexer.finish()).transpose()?;
            let segments = segments.unwrap_or_default();
            let is_whole = segments.first().is_some_and(|first| first.start == 0);
            let precedes = is_whole && self.fixed_layout.is_some();
            let index_place = IndexPlace {
                precedes,
                follows: is_whole && !precedes,
                shares_partitions: precedes || placement == Placement::Shared && !is_whole,
            };
            status::correct_hints(&mut self.header, container, index_place)?;
            if *count == 0 {
                container.set_index_sid(&mut self.header, 0)?;
            }
            self.check_order(place)?;
            if precedes {
                self.muxer.update_first_index(&segments[0])?;
            } else if (self.is_atom || placement == Placement::Shared) && last_index.is_empty() {
                last_index = segments;
            } else {
                self.muxer.index_partition(kag, &segments)?;
            }
        }
        let lengths = self.lengths(None);
        durations::settle(&mut self.header, &lengths)?;
        let mut metadata = self.metadata()?;
        if self.opening.is_none() {
            self.muxer.begin_closed(kag, &mut metadata)?;
        }
        self.muxer.finish(kag, &mut metadata, repeat != Repeat::IfNeeded, &last_index)
    }

    fn metadata(&mut self) -> Result<Metadata> {
        if self.options.embeds_extensions {
            crate::kxs::embed(&mut self.header)?;
        }
        Metadata::of(&mut self.header, self.options.padding.into())
    }

    fn lengths(&self, count: Option<i64>) -> Vec<StoredLength> {
        let length = |stream: &Stream| {
            let count = count.unwrap_or(stream.count);
            let holds_all = count == 0 || stream.container.may_be_one_document(&self.header, count);
            let stated = if holds_all { Stated::Keep } else { Stated::Shorten };
            StoredLength { container: stream.container, count, stated }
        };
        self.streams.iter().map(length).collect()
    }

    fn place_of(&self, body_sid: u32) -> Result<usize> {
        (self.streams.iter().position(|stream| stream.container.body_sid == body_sid))
            .ok_or_else(|| misuse(format!("the header has no container with BodySID {body_sid}")))
    }

    fn current_sid(&self) -> u32 {
        self.muxer.current().map_or(0, |partition| partition.body_sid)
    }

    fn write_next(&mut self, elements: &[(Track, &[u8])], coding: Option<Coding>) -> Result<()> {
        let system_item = std::mem::take(&mut self.system_item);
        self.write_unit(Unit { system_item: &system_item, elements, coding })
    }

    fn write_unit(&mut self, unit: Unit) -> Result<()> {
        let first = unit.elements.first();
        let (first, _) = first.ok_or_else(|| misuse("an edit unit needs an element"))?;
        let place = self.place_of(first.body_sid)?;
        let is_current = self.current_sid() == first.body_sid;
        let stream = &mut self.streams[place];
        if stream.count == 0 {
            stream.learn(&self.header, unit)?;
        }
        stream.check(unit, self.muxer.sink.can_seek())?;
        if stream.clip.start.is_some() && !is_current {
            return Err(misuse("a clip must be written in one piece, and this one has ended"));
        }

        let coding = unit.coding.unwrap_or(Coding::intra(stream.count));
        let seconds = self.options.partition_seconds;
        let is_due = !self.is_atom
            && !stream.is_clip()
            && is_due(stream.count - stream.partition_start, stream.container.edit_rate, seconds)
            && stream.indexer.as_ref().map_or(coding.is_key, |it| it.can_break_before(&coding));
        if self.options.placement == Placement::Header {
            self.stay_in_header(unit, is_current)?;
        } else if is_due || !is_current {
            self.start_partition(place, &coding)?;
        }
        self.streams[place].write(&mut self.muxer, unit)?;
        self.check_order(place)
    }

    /// The first edit unit settles the index, which comes before it.
    fn stay_in_header(&mut self, unit: Unit, is_current: bool) -> Result<()> {
        let stream = &self.streams[0];
        if unit.coding.is_some() || stream.is_clip() || self.opening.is_some() && !is_current {
            return Err(misuse(
                "the header partition takes frames that stand alone, before any generic stream",
            ));
        }
        let layout = stream.layout(unit);
        match &self.fixed_layout {
            Some(fixed) if *fixed == layout => Ok(()),
            Some(_) => Err(misuse("edit units in the header partition must all be of one size")),
            None => {
                let index = stream.indexer.as_ref().map(|indexer| indexer.constant(&layout, 0));
                let body_sid = stream.container.body_sid;
                self.fixed_layout = Some(layout);
                self.start_file(body_sid, index.transpose()?.as_slice())
            }
        }
    }

    fn check_order(&self, place: usize) -> Result<()> {
        if self.streams[place].indexer.as_ref().is_some_and(|indexer| indexer.has_overflowed()) {
            let reason = "a picture is shown over 127 edit units from where it is stored";
            return Err(Error::new(ErrorKind::Unsupported, reason));
        }
        Ok(())
    }

    fn start_partition(&mut self, place: usize, next: &Coding) -> Result<()> {
        self.end_partition()?;
        let stream = &mut self.streams[place];
        let mut segments = match &mut stream.indexer {
            Some(indexer) if !self.is_atom => indexer.take_before(next)?,
            _ => Vec::new(),
        };
        if self.options.placement == Placement::Apart {
            self.muxer.index_partition(self.options.kag, &std::mem::take(&mut segments))?;
        }
        stream.partition_start = stream.count;
        let partition = PartitionFacts::new(PartitionKind::Body, self.options.kag)
            .holding(stream.container.body_sid, stream.size);
        let repeated = self.opening.as_mut().filter(|_| self.options.repeat == Repeat::Everywhere);
        self.muxer.begin(partition, repeated, &segments)
    }

    /// Ends whatever is being written. The first time, that is the header partition.
    fn end_partition(&mut self) -> Result<()> {
        match self.place_of(self.current_sid()) {
            _ if self.opening.is_none() => self.start_file(0, &[]),
            Ok(place) => self.streams[place].end_clip(&mut self.muxer),
            Err(_) => Ok(()),
        }
    }

    fn start_file(&mut self, body_sid: u32, index: &[Segment]) -> Result<()> {
        let mut opening = self.metadata()?;
        // The durations that are still to come must not eat into the padding.
        let mut finished = self.header.clone();
        durations::settle(&mut finished, &self.lengths(Some(2)))?;
        let growth = Metadata::of(&mut finished, 0)?.size().saturating_sub(opening.size());
        opening.padding += growth;
        let partition = PartitionFacts::new(PartitionKind::Header, self.options.kag);
        self.muxer.begin(partition.holding(body_sid, 0), Some(&mut opening), index)?;
        self.opening = Some(opening);
        Ok(())
    }
}

/// Whether a partition of `count` edit units has had its time.
pub(super) fn is_due(count: i64, edit_rate: Rational, seconds: u32) -> bool {
    let elapsed = edit_rate.rescale(count, Rational::new(1, 1));
    seconds > 0 && elapsed.is_some_and(|elapsed| elapsed >= seconds.into())
}

impl<W: Write> std::fmt::Debug for Writer<W> {
    fn fmt(&self, f: &mut std::fmt::Formatter<'_>) -> std::fmt::Result {
        f.debug_struct("Writer")
            .field("written", &self.muxer.sink.position())
            .finish_non_exhaustive()
    }
}
