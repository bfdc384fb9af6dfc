use std::collections::BTreeMap;

use foldhash::HashMap;

use super::spans::{Found, Place, Span, Spans};
use super::track::Links;
use super::{Container, Element, Loss, Track};
use crate::essence::index::{Outline, Table};
use crate::layout::Preamble;
use crate::wire::KeyKind;
use crate::{MxfFile, PartitionKind, Result, Warning};

/// The essence containers and generic streams of a file. It can be shared between threads.
#[derive(Debug)]
pub struct Essence<'a> {
    pub(super) file: &'a MxfFile,
    /// By BodySID.
    containers: Vec<Container<'a>>,
    generic_streams: Vec<(u32, Spans<'a>)>,
    warnings: Vec<Warning>,
}

/// Data that is not tied to a timeline (ST 410), such as fonts, images or XML documents.
#[derive(Debug, Clone, PartialEq, Eq)]
#[non_exhaustive]
pub struct GenericStream {
    /// The BodySID of its partitions, by which the header metadata names it.
    pub body_sid: u32,
    /// Its whole triplets, without fill. Their values, joined, are its data.
    pub elements: Vec<Element>,
    /// What had to be left out.
    pub losses: Vec<Loss>,
}

impl MxfFile {
    /// Finds the essence. It reads the partition packs, the outline of the index, and the start of
    /// each container.
    pub fn essence(&self) -> Result<Essence<'_>> {
        Essence::open(self).map_err(|error| self.named(error))
    }
}

impl<'a> Essence<'a> {
    fn open(file: &'a MxfFile) -> Result<Self> {
        let mut links =
            Links::of(file.header(), file.metadata_partition().pack.operational_pattern);
        let (mut bodies, mut generic) =
            (BTreeMap::<_, Vec<_>>::new(), BTreeMap::<_, Vec<_>>::new());
        let mut warnings = Vec::new();
        let mut walk = file.walk(0..0);
        for (partition, end) in file.partition_extents()? {
            let mut body_sid = partition.pack.essence_stream_id;
            let streams = if partition.kind == PartitionKind::GenericStream {
                &mut generic
            } else {
                &mut bodies
            };
            if body_sid == 0 {
                if Preamble::fills(walk.window(), partition, end)? {
                    continue;
                }
                // The pack is wrong, or the next one is lost to damage.
                let Some(start) = Preamble::read(&mut walk, partition, end)?.essence_start else {
                    continue;
                };
                body_sid = links.only_body_sid().unwrap_or(0);
                let message = format!(
                    "essence in a partition without a BodySID is taken for BodySID {body_sid}"
                );
                warnings.push(Warning::new(start, message));
            }
            streams.entry(body_sid).or_default().push(Span::new(partition, end));
        }

        let only_body_sid = bodies.keys().next().copied().filter(|_| bodies.len() == 1);
        let mut outlines = HashMap::<_, Vec<_>>::default();
        for outline in Outline::find_all(file, &mut warnings)? {
            let stated = outline.segment.body_sid;
            let body_sid = match links.indexed_by(outline.segment.index_sid, stated) {
                linked if linked == 0 || bodies.contains_key(&linked) => linked,
                _ => only_body_sid.unwrap_or(stated),
            };
            outlines.entry(body_sid).or_default().push(outline);
        }

        let mut containers = Vec::new();
        for (body_sid, spans) in bodies {
            let outlines = outlines.remove(&body_sid).unwrap_or_default();
            let index = Table::new(file.source(), file.size(), outlines, file.limits())?;
            let tracks = links.take(body_sid, only_body_sid.is_some());
            let container = Container::open(file, (body_sid, spans), tracks, index, links.is_atom)?;
            warnings.extend(container.warning());
            containers.push(container);
        }
        let generic =
            generic.into_iter().map(|(sid, spans)| (sid, Spans::new(file, spans, Vec::new())));
        Ok(Self { file, containers, generic_streams: generic.collect(), warnings })
    }

    /// The essence containers, by BodySID.
    pub fn containers(&self) -> &[Container<'a>] {
        &self.containers
    }

    /// The container with this BodySID.
    pub fn container(&self, body_sid: u32) -> Option<&Container<'a>> {
        let place = self.containers.binary_search_by_key(&body_sid, Container::body_sid);
        self.containers.get(place.ok()?)
    }

    /// The tracks of all containers.
    pub fn tracks(&self) -> impl Iterator<Item = &Track> {
        self.containers.iter().flat_map(Container::tracks)
    }

    /// The generic streams, by BodySID. Each is walked when its turn comes.
    pub fn generic_streams(&self) -> impl Iterator<Item = Result<GenericStream>> {
        let streams = self.generic_streams.iter();
        streams.map(|(body_sid, spans)| {
            GenericStream::find(*body_sid, spans).map_err(|error| self.file.named(error))
        })
    }

    /// What was odd about the containers and their indexes.
    pub fn warnings(&self) -> &[Warning] {
        &self.warnings
    }
}

impl GenericStream {
    fn find(body_sid: u32, spans: &Spans) -> Result<Self> {
        let mut stream = Self { body_sid, elements: Vec::new(), losses: Vec::new() };
        let mut steps = spans.walk(Place::default());
        while let Some(step) = steps.next()? {
            match step.found {
                Found::Whole(element) if element.triplet.kind() == KeyKind::Fill => {}
                Found::Whole(element) => {
                    stream.elements.push(Element { track_number: None, ..element })
                }
                Found::Cut(element) => {
                    stream.losses.push(Loss::truncation(element.triplet.offset..spans.file.size()))
                }
                Found::Lost(loss) => stream.losses.push(loss),
            }
        }
        Ok(stream)
    }
}
