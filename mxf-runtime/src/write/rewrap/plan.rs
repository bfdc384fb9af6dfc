//! The first pass: what will be kept of each container, and where its index will go.

use std::ops::Range;

use foldhash::{HashMap, HashSet};
use mxf_model::classes::EssenceData;
use mxf_model::{Group, properties};

use super::frames::Grid;
use super::old::{IndexStyle, OldLayout, grid_of};
use super::{Report, clip, frames, strays};
use crate::essence::index::Segment;
use crate::essence::{self, Essence, GenericStream, Wrapping};
use crate::write::containers::{self, Container};
use crate::write::durations::{Extent, Stated};
use crate::write::indexer::Indexer;
use crate::{MxfFile, Result};

pub(super) struct Plan<'a> {
    pub(super) file: &'a MxfFile,
    /// The grid of the partitions that belong to no stream.
    pub(super) kag: u32,
    pub(super) streams: Vec<Stream<'a>>,
    /// Each with its grid.
    pub(super) generic_streams: Vec<(GenericStream, u32)>,
    /// Dark triplets outside the header metadata and the streams.
    pub(super) strays: Vec<Range<u64>>,
    /// The index tables of external essence.
    pub(super) external_indexes: Vec<Vec<Segment>>,
    pub(super) extents: Vec<Extent>,
}

pub(super) enum Content {
    Frames(frames::Survey),
    Clip(clip::Survey),
}

/// Where a container's body partitions start, besides where another stream came between.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub(super) enum Breaks {
    AsBefore,
    Seconds(u32),
}

pub(super) struct Stream<'a> {
    pub(super) source: &'a essence::Container<'a>,
    /// Its IndexSID is zero if it gets no index.
    pub(super) container: Container,
    pub(super) content: Content,
    pub(super) grid: Grid,
    pub(super) breaks: Breaks,
    pub(super) style: IndexStyle,
}

impl<'a> Plan<'a> {
    pub(super) fn of(
        file: &'a MxfFile,
        essence: &'a Essence<'a>,
        kag: Option<u32>,
        partition_seconds: Option<u32>,
        report: &mut Report,
    ) -> Result<Self> {
        let header = file.header();
        let mut old = OldLayout::of(file)?;
        let is_atom = containers::is_atom(header.preface()?.operational_pattern);
        let mut announced: HashMap<_, _> =
            Container::all(header).into_iter().map(|found| (found.body_sid, found)).collect();
        let mut identifiers = containers::stream_ids(header);
        identifiers.extend(file.partitions()?.iter().map(|it| it.pack.essence_stream_id));
        essence.warnings().iter().for_each(|it| report.warn(it.offset, &it.message));

        let (mut streams, mut index_sids) = (Vec::new(), HashSet::default());
        let is_only = announced.len() == 1 && essence.containers().len() == 1;
        for source in essence.containers() {
            let old_sid = source.body_sid();
            // Where the packs and the header disagree on the one container, the header holds.
            let body_sid = announced.keys().next().copied().filter(|_| is_only).unwrap_or(old_sid);
            let mut container = announced.remove(&body_sid).unwrap_or_else(|| {
                let body_sid = match old_sid {
                    0 => containers::take_stream_id(&mut identifiers),
                    _ => old_sid,
                };
                Container {
                    body_sid,
                    index_sid: 0,
                    edit_rate: Default::default(),
                    link: None,
                    package: None,
                }
            });
            container.edit_rate = source.edit_rate().unwrap_or(container.edit_rate);
            let style = old.style(&container, old_sid, is_atom);
            if container.index_sid == 0 || !index_sids.insert(container.index_sid) {
                container.index_sid = containers::take_stream_id(&mut identifiers);
            }
            let breaks = match partition_seconds {
                _ if is_atom => Breaks::Seconds(0),
                seconds => seconds.map_or(Breaks::AsBefore, Breaks::Seconds),
            };
            let grid = Grid { kag: kag.unwrap_or(old.kag(old_sid)), keeps_fill: kag.is_none() };
            let (mut content, grid) = survey(source, &container, grid)?;
            if let Content::Clip(clip) = &mut content {
                clip.draw_on(old.take_index(container.index_sid)?)?;
            }
            let mut stream = Stream { source, container, content, grid, breaks, style };
            stream.account(report);
            streams.push(stream);
        }

        let mut generic_streams = Vec::new();
        for stream in essence.generic_streams() {
            let stream = stream?;
            report.lose(&stream.losses);
            let kag = kag.unwrap_or(old.kag(stream.body_sid));
            generic_streams.push((stream, kag));
        }
        let has_lost_essence = !report.dropped.is_empty();
        let external_indexes = (header.sets_of(EssenceData::ID))
            .filter(|link| link.value(properties::ESSENCE_STREAM_ID).unwrap_or(0) == 0)
            .filter_map(|link| link.value(properties::INDEX_STREAM_ID))
            .filter(|index_sid| !index_sids.contains(index_sid))
            .map(|index_sid| old.take_index(index_sid))
            .collect::<Result<_>>()?;
        let strays = strays::find(file, &mut report.dropped)?;
        report.describe_dropped(file.size());

        let stated = match () {
            () if !file.metadata_partition().is_closed() => Stated::Replace,
            () if has_lost_essence || !old.has_footer => Stated::Shorten,
            () => Stated::Keep,
        };
        let mut extents: Vec<_> = streams.iter().filter_map(|it| it.extent(file, stated)).collect();
        let absent = announced.into_values().filter(|_| !old.has_footer);
        extents.extend(absent.map(|container| Extent { container, count: 0, stated }));
        let kag = kag.unwrap_or(grid_of(file.first_partition()));
        Ok(Self { file, kag, streams, generic_streams, strays, external_indexes, extents })
    }
}

/// Also returns the grid, which is given up if the old fill does not keep to it.
fn survey(
    source: &essence::Container,
    container: &Container,
    grid: Grid,
) -> Result<(Content, Grid)> {
    if source.wrapping() == Wrapping::Clip {
        return Ok((
            Content::Clip(clip::Survey::of(source, Indexer::new(container, false))?),
            grid,
        ));
    }
    match frames::Survey::of(source, grid)? {
        found if found.is_off_grid => survey(source, container, Grid { kag: 1, ..grid }),
        found => Ok((Content::Frames(found), grid)),
    }
}

impl Stream<'_> {
    fn count(&self) -> i64 {
        match &self.content {
            Content::Frames(frames) => frames.count,
            Content::Clip(clip) => clip.count,
        }
    }

    /// Reports what it loses, and gives up its index if it can have none.
    fn account(&mut self, report: &mut Report) {
        let (body_sid, count) = (self.container.body_sid, self.count());
        report.edit_units.push((body_sid, count as u64));
        let mut obstacle =
            (!self.container.edit_rate.is_positive()).then_some("it has no edit rate");
        match &mut self.content {
            Content::Frames(frames) => {
                report.lose(&frames.losses);
                report.dropped.append(&mut frames.broken);
            }
            Content::Clip(clip) => {
                report.lose(&clip.losses);
                if clip.segments.is_empty() {
                    obstacle = Some("nothing says where the edit units of its clip start");
                }
                if self.source.is_uncounted() {
                    let kept = "holds an unknown number of edit units; all of it is kept";
                    report.warn(None, format!("the clip of BodySID {body_sid} {kept}"));
                } else if clip.has_loose_end {
                    let kept = "is cut short; all of it is kept, and so are its durations";
                    report.warn(None, format!("the clip of BodySID {body_sid} {kept}"));
                }
            }
        }
        if let Some(obstacle) = obstacle.filter(|_| count > 0) {
            report.warn(None, format!("BodySID {body_sid} gets no index: {obstacle}"));
        }
        if obstacle.is_some() || count == 0 {
            self.container.index_sid = 0;
        }
    }

    fn extent(&self, file: &MxfFile, mut stated: Stated) -> Option<Extent> {
        if self.source.is_uncounted()
            || matches!(&self.content, Content::Clip(clip) if clip.has_loose_end)
        {
            return None;
        }
        if self.container.may_be_one_document(file.header(), self.count()) {
            stated = Stated::Keep;
        }
        Some(Extent { container: self.container, count: self.count(), stated })
    }
}
