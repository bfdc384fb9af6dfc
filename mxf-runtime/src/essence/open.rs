use std::collections::BTreeMap;

use foldhash::HashMap;

use super::spans::{Found, Place, Span, Spans};
use super::track::Links;
use super::{Container, Element, Loss, Track};
use crate::essence::index::{Outline, Table};
use crate::wire::KeyKind;
use crate::{MxfFile, Partition, PartitionKind, Result, Warning};

/// The essence containers and generic streams of a file. It can be shared between threads.
#[derive(Debug)]
pub struct Essence<'a> {
    pub(super) file: &'a MxfFile,
    /// By BodySID.
    containers: Vec<Container<'a>>,
    generic_streams: Vec<(u32, Spans<'a>)>,
    warnings: Vec<Warning>,
    /// Whether something is missing, or has no place, that an unlisted partition would explain.
    has_gap: bool,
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
        let open = || {
            let essence = Essence::open(self)?;
            if !essence.has_gap || self.map().is_walked() {
                return Ok(essence);
            }
            self.map().find_unlisted()?;
            Essence::open(self)
        };
        open().map_err(|error| self.named(error))
    }

    /// The partitions, with those that nothing points to. The file is walked only if its index does
    /// not account for all that lies between the others.
    pub(crate) fn every_partition(&self) -> Result<&[Partition]> {
        if self.essence().and_then(|essence| essence.hides_partition()).unwrap_or(true) {
            self.map().find_unlisted()?;
        }
        self.partitions()
    }
}

impl<'a> Essence<'a> {
    fn open(file: &'a MxfFile) -> Result<Self> {
        let mut links =
            Links::of(file.header(), file.metadata_partition().pack.operational_pattern);
        let mut bodies = BTreeMap::<_, Vec<_>>::new();
        let mut generic = BTreeMap::<_, Vec<_>>::new();
        let mut warnings = Vec::new();
        let mut has_gap = false;
        let map = file.map();
        let mut walk = file.walk(0..0);
        for (partition, end) in map.partition_ends()? {
            let mut body_sid = partition.pack.essence_stream_id;
            let streams = if partition.kind == PartitionKind::GenericStream {
                &mut generic
            } else {
                &mut bodies
            };
            if body_sid == 0 {
                if !map.has_more_than_declared(walk.window(), partition, end)? {
                    continue;
                }
                // The pack is wrong, or the next one is unlisted or lost to damage.
                has_gap |= partition.kind != PartitionKind::Footer;
                let body = map.region(&mut walk, partition, end)?.body;
                if body.is_empty() {
                    continue;
                }
                body_sid = links.only_body_sid().unwrap_or(0);
                let message = format!(
                    "essence in a partition without a BodySID is taken for BodySID {body_sid}"
                );
                warnings.push(Warning::new(body.start, message));
            }
            streams.entry(body_sid).or_default().push(Span::new(partition, end));
        }

        has_gap |= links.body_sids().any(|body_sid| !bodies.contains_key(&body_sid));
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
            has_gap |= links.has_index(body_sid) && container.lacks_entries();
            warnings.extend(container.warning());
            containers.push(container);
        }
        let generic =
            generic.into_iter().map(|(sid, spans)| (sid, Spans::new(file, spans, Vec::new())));
        Ok(Self { file, containers, generic_streams: generic.collect(), warnings, has_gap })
    }

    pub(super) fn of_one(file: &'a MxfFile, container: Container<'a>) -> Self {
        let containers = vec![container];
        Self { file, containers, generic_streams: Vec::new(), warnings: Vec::new(), has_gap: false }
    }

    fn hides_partition(&self) -> Result<bool> {
        for container in &self.containers {
            if container.hides_partition()? {
                return Ok(true);
            }
        }
        self.generic_streams().try_for_each(|stream| stream.map(drop))?;
        Ok(self.generic_streams.iter().any(|(_, spans)| spans.has_met_pack()))
    }

    pub(crate) fn file(&self) -> &'a MxfFile {
        self.file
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
