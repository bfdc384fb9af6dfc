//! Essence containers and their indexes. Both stay as they are, unless they are shown to be wrong.

mod clip;
mod entries;
mod frames;
mod holes;
mod index;
mod placement;
mod splice;
mod survey;

use std::collections::BTreeSet;

use foldhash::{HashMap, HashSet};
pub(super) use holes::Hole;

use super::plan::Job;
use super::{Repair, Report};
use crate::essence::{self, Essence, Wrapping};
use crate::layout::Region;
use crate::write::containers::{self, Container};
use crate::write::status::IndexPlace;
use crate::{Error, Result};

/// What becomes of one essence container.
pub(super) struct Stream<'a> {
    pub(super) source: &'a essence::Container<'a>,
    /// What the header is to say of it.
    pub(super) link: Container,
    /// The regions that hold it, by their number.
    regions: Vec<usize>,
    /// The edit units that the copy has of it.
    pub(super) count: u64,
    /// Whether that count is known, and so gives its durations.
    pub(super) is_counted: bool,
    /// Whether not even the header gives its count.
    pub(super) is_uncounted: bool,
    pub(super) has_lost: bool,
    /// Whether its edit units were found anew, so that no old entry is theirs.
    has_own_entries: bool,
    pub(super) holes: Vec<Hole>,
    /// Whether its edit units differ in their keys, as they would if one were damaged.
    pub(super) is_irregular: bool,
    /// Whether it shows no damage, and yet has uneven edit units that its index does not bear out.
    pub(super) lacks_elements: bool,
    /// The offsets of the keys of an edit unit that has lost bytes, and still looks whole.
    pub(super) spliced_keys: Vec<u64>,
    /// Where its index is, if that has been made again or taken away.
    pub(super) new_index: Option<IndexPlace>,
}

/// Plans the body of every draft, and the index of every container.
pub(super) fn plan_all<'a>(job: &mut Job, essence: &'a Essence<'a>) -> Result<Vec<Stream<'a>>> {
    let mut streams = link(job, essence);
    keep_other_bodies(job, &streams)?;
    let is_alone = streams.len() == 1;
    for stream in &mut streams {
        stream.claim_partitions(job);
        let index = match stream.source.wrapping() {
            Wrapping::Clip => clip::plan(job, stream)?,
            Wrapping::Frame => frames::plan(job, stream)?,
        };
        if let Some(index) = index {
            stream.new_index = Some(placement::replace_index(job, stream, &index, is_alone)?);
        }
        job.report.edit_units.push((stream.link.body_sid, stream.count));
    }
    placement::remove_unused(job, &streams);
    if streams.iter().all(|stream| stream.count == 0)
        && let Some(lost) = streams.iter().find(|stream| stream.has_lost)
    {
        let offset = lost.bodies(job.regions).map(|body| body.start).next();
        return Err(Error::invalid(
            "not one edit unit of the essence is whole, so there is nothing to save",
        )
        .at(offset));
    }
    Ok(streams)
}

/// Plans the bodies that are no essence container's, such as those of generic streams.
fn keep_other_bodies(job: &mut Job, streams: &[Stream]) -> Result<()> {
    let owned: HashSet<_> = streams.iter().flat_map(|stream| &stream.regions).collect();
    let mut walk = job.file.walk(0..0);
    let mut growth = HashMap::<_, i64>::default();
    for (number, Region { body, .. }) in job.regions.iter().enumerate() {
        let draft = job.drafts.get_mut(&job.body_places[number]);
        let Some(draft) = draft.filter(|_| !body.is_empty() && !owned.contains(&number)) else {
            continue;
        };
        draft.keep_body(&mut walk, body.clone(), job.options.kag.is_some(), &mut job.report)?;
        let growth = growth.entry(draft.body_sid).or_default();
        draft.body_offset = draft.body_offset.saturating_add_signed(*growth);
        *growth += draft.body.size() as i64 - (body.end - body.start) as i64;
    }
    Ok(())
}

/// Pairs each container of the file with what the header says of it.
fn link<'a>(job: &Job, essence: &'a Essence<'a>) -> Vec<Stream<'a>> {
    let header = job.file.header();
    let mut announced: HashMap<_, _> =
        Container::all(header).into_iter().map(|it| (it.body_sid, it)).collect();
    let mut identifiers: BTreeSet<_> = containers::stream_ids(header);
    let packs = job.regions.iter().map(|region| &region.partition.pack);
    identifiers.extend(packs.flat_map(|pack| [pack.essence_stream_id, pack.index_stream_id]));
    let is_only = announced.len() == 1 && essence.containers().len() == 1;
    let mut index_sids = HashSet::default();
    let link = |source: &'a essence::Container<'a>| {
        // Where the packs and the header disagree on the one container, the header holds.
        let body_sid =
            announced.keys().next().copied().filter(|_| is_only).unwrap_or(source.body_sid());
        let mut link = announced.remove(&body_sid).unwrap_or_else(|| {
            let body_sid =
                if body_sid == 0 { containers::take_stream_id(&mut identifiers) } else { body_sid };
            Container {
                body_sid,
                index_sid: 0,
                edit_rate: Default::default(),
                link: None,
                package: None,
            }
        });
        link.edit_rate = source.edit_rate().unwrap_or(link.edit_rate);
        if link.index_sid == 0 || !index_sids.insert(link.index_sid) {
            link.index_sid = containers::take_stream_id(&mut identifiers);
        }
        let number =
            |offset| job.regions.binary_search_by_key(&offset, |it| it.partition.offset).ok();
        Stream {
            source,
            link,
            regions: source.partition_offsets().filter_map(number).collect(),
            count: 0,
            is_counted: true,
            is_uncounted: false,
            has_lost: false,
            has_own_entries: false,
            holes: Vec::new(),
            is_irregular: false,
            lacks_elements: false,
            spliced_keys: Vec::new(),
            new_index: None,
        }
    };
    essence.containers().iter().map(link).collect()
}

impl Stream<'_> {
    fn bodies<'r>(
        &'r self,
        regions: &'r [Region],
    ) -> impl Iterator<Item = std::ops::Range<u64>> + 'r {
        self.regions.iter().map(|&number| regions[number].body.clone())
    }

    /// Gives its partitions its BodySID.
    fn claim_partitions(&self, job: &mut Job) {
        for &number in &self.regions {
            let Some(draft) = job.drafts.get_mut(&job.body_places[number]) else { continue };
            if let Some(old) = draft.old.filter(|_| draft.body_sid != self.link.body_sid) {
                job.report.repair(
                    Repair::Pack,
                    old.partition.offset,
                    "a partition pack had the wrong BodySID",
                );
            }
            draft.body_sid = self.link.body_sid;
        }
    }

    /// Gives each of its partitions the body that it had.
    fn keep_bodies(&self, job: &mut Job) {
        for &number in &self.regions {
            if let Some(draft) = job.drafts.get_mut(&job.body_places[number]) {
                draft.body.copy(job.regions[number].body.clone());
            }
        }
    }

    /// Gives each of its partitions its BodyOffset, counted from `start`. One that is left with no
    /// essence names no container.
    fn count_offsets(&self, job: &mut Job, start: u64, is_unchanged: bool) {
        let mut offset = start;
        let is_unfinished = !job.has_footer();
        for draft in job.drafts.values_mut().filter(|draft| draft.body_sid == self.link.body_sid) {
            if draft.body.size() == 0 {
                if !is_unchanged || is_unfinished {
                    draft.body_sid = 0;
                    draft.body_offset = 0;
                }
                continue;
            }
            if let Some(old) = draft.old.filter(|_| is_unchanged && draft.body_offset != offset) {
                job.report.repair(
                    Repair::Pack,
                    old.partition.offset,
                    "a partition pack had the wrong BodyOffset",
                );
            }
            draft.body_offset = offset;
            offset = offset.saturating_add(draft.body.size());
        }
    }

    /// Whether its index names another container than its partitions now do.
    fn is_renamed(&self) -> bool {
        self.link.body_sid != self.source.body_sid()
    }

    /// Reports why its index is made again, or else why it can have none. Returns whether it can.
    fn explain_index(
        &mut self,
        fault: Option<(Repair, String)>,
        obstacle: Option<&str>,
        report: &mut Report,
    ) -> bool {
        let body_sid = self.link.body_sid;
        let obstacle =
            obstacle.or((!self.link.edit_rate.is_positive()).then_some("it has no edit rate"));
        match (obstacle, fault) {
            _ if self.count == 0 => {}
            (Some(obstacle), _) => {
                report.warn(None, format!("BodySID {body_sid} gets no index: {obstacle}"))
            }
            (None, Some((repair, fault))) => {
                report.repair(repair, None, format!("the index of BodySID {body_sid} {fault}"))
            }
            (None, None) => {}
        }
        let can_be_indexed = self.count > 0 && obstacle.is_none();
        if !can_be_indexed {
            self.link.index_sid = 0;
        }
        can_be_indexed
    }

    /// Whether it has fewer edit units than its index, and no loss to explain that.
    pub(super) fn is_short_of_units(&self) -> bool {
        let indexed = self.source.index().and_then(|index| index.end());
        !self.has_lost && indexed.is_some_and(|indexed| self.count < indexed)
    }
}
