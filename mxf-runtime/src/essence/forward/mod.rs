//! Reads a file once from start to end.

mod container;
mod copies;
mod partitions;
mod pipe;

use std::collections::{BTreeMap, VecDeque};
use std::fmt;
use std::io::{Read, Write};
use std::ops::{Range, RangeBounds};

use crate::essence::container::to_range;
use crate::essence::element::ENCRYPTED_HEAD;
use crate::essence::index::{Outline, Segment, Table};
use crate::essence::track::Links;
use crate::essence::wrapping::FollowedBy;
use crate::essence::{Element, Loss, Track, Wrapping};
use crate::wire::{KeyKind, Triplet, Window, triplets};
use crate::{Error, ErrorKind, Header, Partition, PartitionKind, ReadOptions, Result, Warning};
use container::ContainerSoFar;
use partitions::{Item, PartitionReader};

/// What a [`Reader`] has come to.
#[derive(Debug, Clone, PartialEq)]
#[non_exhaustive]
pub enum Event {
    /// A partition starts. Its header metadata has been read.
    Partition(Partition),
    /// An index table segment.
    Index(Segment),
    /// A triplet of an essence container.
    #[non_exhaustive]
    Essence {
        /// The container.
        body_sid: u32,
        /// Its edit unit, in stored order. Clips are all at 0.
        position: u64,
        /// The triplet: essence, a system item, fill or dark data.
        element: Element,
    },
    /// A triplet of a generic stream.
    #[non_exhaustive]
    GenericStream {
        /// The stream.
        body_sid: u32,
        /// The triplet.
        element: Element,
    },
    /// Dark data outside the header metadata and any stream.
    Dark(Triplet),
    /// Bytes that were left out. After a triplet too large to hold, it says that this was cut short.
    Loss(Loss),
}

/// Reads a file once from start to end, from a pipe or any other [`Read`], in bounded memory.
///
/// ```no_run
/// use mxf_runtime::essence::{Event, Reader};
///
/// let mut reader = Reader::new(std::io::stdin())?;
/// while let Some(event) = reader.next_event()? {
///     if let Event::Essence { element, .. } = event
///         && element.track_number.is_some()
///     {
///         reader.copy(element.range, &mut std::io::stdout())?;
///     }
/// }
/// # Ok::<(), mxf_runtime::Error>(())
/// ```
pub struct Reader<R> {
    input: PartitionReader<R>,
    links: Links,
    /// Whether `links` is from header metadata, which may come after the essence starts.
    is_linked: bool,
    containers: BTreeMap<u32, ContainerSoFar>,
    /// The index segments of containers that may be clips, as they are written.
    indexes: BTreeMap<u32, Vec<u8>>,
    index_bytes: u64,
    events: VecDeque<Event>,
    /// Whether the essence of the current partition has begun.
    in_stream: bool,
}

impl ReadOptions {
    /// Starts reading forward only. It reads up to the end of the first header metadata.
    pub fn reader<R: Read>(&self, input: R) -> Result<Reader<R>> {
        let input = PartitionReader::new(input, self)?;
        Ok(Reader {
            links: Links::of(input.header(), input.partition.pack.operational_pattern),
            is_linked: input.best.is_some(),
            events: [Event::Partition(input.partition.clone())].into(),
            input,
            containers: BTreeMap::new(),
            indexes: BTreeMap::new(),
            index_bytes: 0,
            in_stream: false,
        })
    }
}

impl<R: Read> Reader<R> {
    /// Starts reading, with the default [`ReadOptions`].
    pub fn new(input: R) -> Result<Self> {
        ReadOptions::new().reader(input)
    }

    /// The best copy of the header metadata so far. It is empty if none has come yet.
    pub fn header(&self) -> &Header {
        self.input.header()
    }

    /// The partition that [`header`](Self::header) is from.
    pub fn metadata_partition(&self) -> Option<&Partition> {
        self.input.best.as_ref().map(|best| &best.partition)
    }

    /// The first partition. Its offset is the length of the run-in.
    pub fn first_partition(&self) -> &Partition {
        &self.input.first
    }

    /// What has been odd about the file's structure and its header metadata so far.
    pub fn warnings(&self) -> impl Iterator<Item = &Warning> {
        self.input.warnings.iter().chain(self.header().warnings())
    }

    /// The bytes that have been read so far.
    pub fn bytes_read(&self) -> u64 {
        self.input.pipe.buffer.end()
    }

    /// The tracks of the containers that have begun. Tracks whose number the header does not give
    /// are matched with their elements once the first edit unit is over.
    pub fn tracks(&self) -> impl Iterator<Item = &Track> {
        self.containers.values().flat_map(|container| &container.tracks)
    }

    /// How a container is wrapped. It is known once a key has come again or the input has ended.
    pub fn wrapping(&self, body_sid: u32) -> Option<Wrapping> {
        self.containers.get(&body_sid)?.wrapping
    }

    /// Reads on to the next event, past any value that was not copied. `None` at the end.
    pub fn next_event(&mut self) -> Result<Option<Event>> {
        while self.events.is_empty() {
            match self.input.next()? {
                Some(Item::Partition) => self.start_partition(),
                Some(Item::Triplet(triplet)) => self.take(triplet)?,
                Some(Item::Cut(triplet)) => self.take_cut(triplet)?,
                Some(Item::Loss(loss)) => self.events.push_back(Event::Loss(loss)),
                None => return self.settle_all().map(|()| None),
            }
        }
        Ok(self.events.pop_front())
    }

    /// Writes bytes of the triplet of the last event, such as an [`Element::range`], to `out`.
    /// Ranges must be asked for in order. It returns the bytes written, which are fewer than were
    /// asked for if the input ends first.
    pub fn copy(&mut self, range: Range<u64>, out: &mut impl Write) -> Result<u64> {
        if !self.input.pipe.still_has(range.start) || range.end > self.input.position {
            let message = "a forward-only reader has only the rest of the last event's triplet";
            return Err(Error::new(ErrorKind::Usage, message).at(range.start));
        }
        self.input.pipe.copy(range, out)
    }

    /// Where the edit units at `positions` are within the joined values of a clip-wrapped track,
    /// as far as they are whole. Ask at the end, since the index may follow the clip. `None` if the
    /// container is not known to hold a clip with this [`Track::number`].
    pub fn clip_range(
        &self,
        body_sid: u32,
        number: u32,
        positions: impl RangeBounds<u64>,
    ) -> Result<Option<Range<u64>>> {
        let Some(container) = self
            .containers
            .get(&body_sid)
            .filter(|container| container.wrapping == Some(Wrapping::Clip))
        else {
            return Ok(None);
        };
        let index = table(self.indexes.get(&body_sid), &self.input.options)?;
        container.clip_range(number, to_range(positions), index.as_ref(), self.bytes_read())
    }

    /// Reads to the end, so that [`header`](Self::header) is the one that opening the file would
    /// give, and returns what was left out on the way. It fails if there is no header metadata.
    pub fn read_to_end(&mut self) -> Result<Vec<Loss>> {
        let mut losses = Vec::new();
        while let Some(event) = self.next_event()? {
            if let Event::Loss(loss) = event {
                losses.push(loss);
            }
        }
        self.input.require_header().map(|()| losses)
    }

    /// The best copy of the header metadata so far, without the reader.
    pub fn into_header(self) -> Header {
        self.input.into_header()
    }

    fn start_partition(&mut self) {
        let partition = &self.input.partition;
        if (self.containers.is_empty() || !self.is_linked)
            && self.metadata_partition().is_some_and(|best| best.offset == partition.offset)
        {
            self.links = Links::of(self.input.header(), partition.pack.operational_pattern);
            self.is_linked = true;
            let is_alone = self.containers.len() == 1;
            for (&body_sid, container) in &mut self.containers {
                container.describe(self.links.take(body_sid, is_alone));
            }
        }
        self.in_stream = false;
        self.events.push_back(Event::Partition(partition.clone()));
    }

    fn take(&mut self, triplet: Triplet) -> Result<()> {
        let kind = triplet.kind();
        let partition = &self.input.partition;
        let names_stream = partition.pack.essence_stream_id != 0;
        let event = match kind {
            KeyKind::IndexSegment => return self.take_index(&triplet),
            KeyKind::RandomIndex | KeyKind::Partition | KeyKind::Primer => return Ok(()),
            KeyKind::Fill if !self.in_stream || partition.kind == PartitionKind::GenericStream => {
                return Ok(());
            }
            _ if partition.kind == PartitionKind::GenericStream => Event::GenericStream {
                body_sid: partition.pack.essence_stream_id,
                element: Element::new(triplet, None),
            },
            _ if self.in_stream || kind.is_content() || names_stream => self.essence(triplet)?,
            _ => Event::Dark(triplet),
        };
        self.events.push_back(event);
        Ok(())
    }

    /// What there is of a clip is of use, so an element that may be one is handed out.
    fn take_cut(&mut self, triplet: Triplet) -> Result<()> {
        let size = self.bytes_read();
        if triplet.kind() == KeyKind::Essence
            && self.input.partition.kind != PartitionKind::GenericStream
        {
            let event = self.essence(triplet)?;
            self.settle_all()?;
            if let Event::Essence { body_sid, .. } = event
                && self.wrapping(body_sid) == Some(Wrapping::Clip)
            {
                self.events.push_back(event);
            }
        }
        self.events.push_back(Event::Loss(Loss::truncation(triplet.offset..size)));
        Ok(())
    }

    fn essence(&mut self, triplet: Triplet) -> Result<Event> {
        let PartitionReader { pipe, partition, options, .. } = &mut self.input;
        let body_sid = match partition.pack.essence_stream_id {
            0 => self.links.only_body_sid().unwrap_or(0),
            body_sid => body_sid,
        };
        let is_first = self.containers.is_empty();
        let container = self
            .containers
            .entry(body_sid)
            .or_insert_with(|| ContainerSoFar::new(body_sid, self.links.take(body_sid, is_first)));
        pipe.reach(triplet.end().min(triplet.value().start + ENCRYPTED_HEAD as u64))?;
        let is_track = |number| container.numbers.binary_search(&number).is_ok();
        let element =
            Element::with_head(triplet, pipe.buffer.from(triplet.value().start), is_track);
        if container.wrapping.is_none()
            && (container.is_first_repeat(&element) || container.is_next_unit(&element))
        {
            let followed_by = if container.partition == partition.offset {
                FollowedBy::SameKey
            } else {
                FollowedBy::SameKeyLater
            };
            let index = table(self.indexes.get(&body_sid), options)?;
            container.settle(followed_by, index.as_ref(), self.links.is_atom)?;
        }
        container.add(&element, &options.limits)?;
        if element.track_number.is_some() {
            container.partition = partition.offset;
        }
        self.in_stream = true;
        Ok(Event::Essence { body_sid, position: container.position, element })
    }

    fn take_index(&mut self, triplet: &Triplet) -> Result<()> {
        let limit = self.input.options.limits.index_bytes;
        let too_large =
            || Error::limit("the size of the index", "index_bytes", limit).at(triplet.offset);
        if triplet.length > limit {
            return Err(too_large());
        }
        self.input.pipe.reach(triplet.end())?;
        let buffer = &self.input.pipe.buffer;
        let segment = match Segment::read(&mut buffer.window(), triplet) {
            Ok(segment) => segment,
            Err(error) => {
                self.input.warn(error.into());
                return Ok(());
            }
        };
        let body_sid = self.links.indexed_by(segment.index_sid, segment.body_sid);
        if self.wrapping(body_sid) != Some(Wrapping::Frame) {
            let size = triplet.end().min(buffer.end()) - triplet.offset;
            self.index_bytes += size;
            if self.index_bytes > limit {
                return Err(too_large());
            }
            self.indexes
                .entry(body_sid)
                .or_default()
                .extend_from_slice(&buffer.from(triplet.offset)[..size as usize]);
        }
        self.events.push_back(Event::Index(segment));
        Ok(())
    }

    fn settle_all(&mut self) -> Result<()> {
        for (body_sid, container) in
            self.containers.iter_mut().filter(|(_, container)| container.wrapping.is_none())
        {
            let followed_by = if container.partition == self.input.partition.offset {
                FollowedBy::FileEnd
            } else {
                FollowedBy::ContainerEnd
            };
            let index = table(self.indexes.get(body_sid), &self.input.options)?;
            container.settle(followed_by, index.as_ref(), self.links.is_atom)?;
        }
        Ok(())
    }
}

/// The table that these segments make.
fn table<'a>(segments: Option<&'a Vec<u8>>, options: &ReadOptions) -> Result<Option<Table<'a>>> {
    let Some(segments) = segments else { return Ok(None) };
    let mut window = Window::new(segments, segments.len() as u64);
    let outlines = triplets(segments).map(|triplet| Outline::read(&mut window, &triplet));
    let outlines = outlines.collect::<Result<_>>()?;
    let mut table = Table::new(segments, window.size(), outlines, &options.limits)?;
    table.as_mut().map(|table| table.count_from(0)).transpose()?;
    Ok(table)
}

impl<R> fmt::Debug for Reader<R> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("Reader").field("position", &self.input.position).finish_non_exhaustive()
    }
}
