use std::io::{Seek, Write};

use foldhash::HashMap;
use mxf_model::{Rational, keys};

use super::containers::{self, Container};
use super::durations::{self, Extent, Stated};
use super::muxer::{Metadata, Muxer};
use super::options::check_kag;
use super::order::Coding;
use super::pack::PartitionFacts;
use super::sink::Sink;
use super::status::{self, IndexPlace};
use super::stream::Stream;
use super::{Indexing, PictureType, Repeat, Track, WriteOptions, misuse};
use crate::{Error, ErrorKind, Header, PartitionKind, Result};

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
            is_atom: containers::is_atom(labels.pattern),
            muxer: Muxer::new(sink, labels),
            header,
            streams: containers.iter().map(|&found| Stream::new(found, options.indexing)).collect(),
            options,
            generic_streams: HashMap::default(),
            opening: None,
        })
    }

    /// The header, for metadata that is known only late. Its pattern, containers and essence tracks
    /// must stay as they are.
    pub fn header_mut(&mut self) -> &mut Header {
        &mut self.header
    }

    /// Writes one edit unit of one container: an element for each of its tracks, always in the same
    /// order. For clip-wrapped PCM, the bytes may be any whole number of edit units.
    pub fn write(&mut self, elements: &[(Track, &[u8])]) -> Result<()> {
        self.write_unit(elements, None)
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
        self.write_unit(elements, Some(Coding::of(picture, display)))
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
        let WriteOptions { kag, repeat, .. } = self.options;
        if self.opening.is_some() {
            self.end_partition()?;
        }
        let mut last_index = Vec::new();
        for place in 0..self.streams.len() {
            let Stream { indexer, container, count, .. } = &mut self.streams[place];
            let segments = indexer.as_mut().map(|indexer| indexer.finish()).transpose()?;
            let segments = segments.unwrap_or_default();
            let follows = segments.first().is_some_and(|first| first.start == 0);
            let index_place = IndexPlace { follows, ..IndexPlace::default() };
            status::correct_hints(&mut self.header, container, index_place)?;
            if *count == 0 {
                container.set_index_sid(&mut self.header, 0)?;
            }
            self.check_order(place)?;
            if self.is_atom && last_index.is_empty() {
                last_index = segments;
            } else {
                self.muxer.index_partition(self.options.kag, &segments)?;
            }
        }
        let extents = self.extents(None);
        durations::settle(&mut self.header, &extents)?;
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

    fn extents(&self, count: Option<i64>) -> Vec<Extent> {
        let extent = |stream: &Stream| {
            let count = count.unwrap_or(stream.count);
            let holds_all = count == 0 || stream.container.may_be_one_document(&self.header, count);
            let stated = if holds_all { Stated::Keep } else { Stated::Shorten };
            Extent { container: stream.container, count, stated }
        };
        self.streams.iter().map(extent).collect()
    }

    fn place_of(&self, body_sid: u32) -> Result<usize> {
        (self.streams.iter().position(|stream| stream.container.body_sid == body_sid))
            .ok_or_else(|| misuse(format!("the header has no container with BodySID {body_sid}")))
    }

    fn current_sid(&self) -> u32 {
        self.muxer.current().map_or(0, |partition| partition.body_sid)
    }

    fn write_unit(&mut self, elements: &[(Track, &[u8])], coding: Option<Coding>) -> Result<()> {
        let (first, _) = elements.first().ok_or_else(|| misuse("an edit unit needs an element"))?;
        let place = self.place_of(first.body_sid)?;
        let is_current = self.current_sid() == first.body_sid;
        let stream = &mut self.streams[place];
        if stream.count == 0 {
            let tracks: Vec<_> = elements.iter().map(|&(track, _)| track).collect();
            stream.learn(&self.header, &tracks, coding.is_some())?;
        }
        stream.check(elements, self.muxer.sink.can_seek())?;
        if stream.clip.start.is_some() && !is_current {
            return Err(misuse("a clip must be written in one piece, and this one has ended"));
        }

        let coding = coding.unwrap_or(Coding::intra(stream.count));
        let seconds = self.options.partition_seconds;
        let is_due = !self.is_atom
            && !stream.is_clip()
            && is_due(stream.count - stream.partition_start, stream.container.edit_rate, seconds)
            && stream.indexer.as_ref().map_or(coding.is_key, |it| it.can_break_before(&coding));
        if is_due || !is_current {
            self.start_partition(place, &coding)?;
        }
        self.streams[place].write(&mut self.muxer, elements, coding)?;
        self.check_order(place)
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
        if let Some(indexer) = self.streams[place].indexer.as_mut().filter(|_| !self.is_atom) {
            let segments = indexer.take_before(next)?;
            self.muxer.index_partition(self.options.kag, &segments)?;
        }
        let stream = &mut self.streams[place];
        stream.partition_start = stream.count;
        let partition = PartitionFacts::new(PartitionKind::Body, self.options.kag)
            .holding(stream.container.body_sid, stream.size);
        let repeated = self.opening.as_mut().filter(|_| self.options.repeat == Repeat::Everywhere);
        self.muxer.begin(partition, repeated, &[])
    }

    /// Ends whatever is being written. The first time, that is the header partition.
    fn end_partition(&mut self) -> Result<()> {
        if self.opening.is_some() {
            return match self.place_of(self.current_sid()) {
                Ok(place) => self.streams[place].end_clip(&mut self.muxer),
                Err(_) => Ok(()),
            };
        }
        let mut opening = self.metadata()?;
        // The durations that are still to come must not eat into the padding.
        let mut finished = self.header.clone();
        durations::settle(&mut finished, &self.extents(Some(2)))?;
        let growth = Metadata::of(&mut finished, 0)?.size().saturating_sub(opening.size());
        opening.padding += growth;
        let partition = PartitionFacts::new(PartitionKind::Header, self.options.kag);
        self.muxer.begin(partition, Some(&mut opening), &[])?;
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
