//! What a forward-only reader learns of one container as it goes by.

use std::ops::Range;

use crate::essence::clip::Part;
use crate::essence::clip_units::Parts;
use crate::essence::container::SAMPLE_TRIPLETS;
use crate::essence::grouping::{Grouping, Member};
use crate::essence::index::Table;
use crate::essence::wrapping::{Evidence, FollowedBy, Pairing};
use crate::essence::{Element, Track, Wrapping, track};
use crate::{Limits, Result};

#[derive(Debug)]
pub(super) struct ContainerSoFar {
    body_sid: u32,
    pub(super) tracks: Vec<Track>,
    /// The track numbers that the header gives, sorted.
    pub(super) numbers: Vec<u32>,
    /// `None` until a key comes again or the input ends.
    pub(super) wrapping: Option<Wrapping>,
    /// The elements up to then.
    first: Vec<Element>,
    parts: Parts,
    grouping: Grouping,
    pub(super) position: u64,
    /// The offset of the partition that the last element was in.
    pub(super) partition: u64,
    /// The offset of the next triplet within the container.
    pub(super) stream_offset: u64,
}

impl ContainerSoFar {
    pub(super) fn new(body_sid: u32, tracks: Vec<Track>) -> Self {
        let mut container = Self {
            body_sid,
            tracks: Vec::new(),
            numbers: Vec::new(),
            wrapping: None,
            first: Vec::new(),
            parts: Parts::default(),
            grouping: Grouping::default(),
            position: 0,
            partition: 0,
            stream_offset: 0,
        };
        container.describe(tracks);
        container
    }

    /// Takes the tracks that the header gives, in place of those that are known by their keys alone.
    pub(super) fn describe(&mut self, tracks: Vec<Track>) {
        let found: Vec<_> = self.tracks.iter().map(|track| track.number).collect();
        self.numbers = tracks.iter().map(|track| track.number).collect();
        self.numbers.sort_unstable();
        self.grouping.is_paired = track::pairing(&tracks) != Pairing::Single;
        self.tracks = tracks;
        track::adopt(&mut self.tracks, self.body_sid, &found);
    }

    /// Whether `element` ends the first edit unit or clip, while the wrapping is still open.
    pub(super) fn is_first_repeat(&self, element: &Element) -> bool {
        self.wrapping.is_none()
            && element.track_number.is_some_and(|number| {
                self.grouping.has(Member::Track(number)) || self.first.len() >= SAMPLE_TRIPLETS
            })
    }

    /// Settles the wrapping, and which track each element of the first edit unit is.
    pub(super) fn settle(
        &mut self,
        followed_by: FollowedBy,
        index: Option<&Table>,
        is_atom: bool,
    ) -> Result<()> {
        let numbers: Vec<_> =
            self.first.iter().filter_map(|element| element.track_number).collect();
        track::adopt(&mut self.tracks, self.body_sid, &numbers);
        let evidence = self.first.first().map(|first| Evidence {
            first,
            track_count: numbers.len(),
            followed_by,
            is_atom,
        });
        let wrapping =
            evidence.map(|evidence| evidence.wrapping(&self.tracks, index)).transpose()?;
        self.wrapping = wrapping.or(Some(Wrapping::Frame));
        Ok(())
    }

    /// Whether `element` starts another edit unit of frames, which a system item can tell by itself.
    pub(super) fn is_next_unit(&self, element: &Element) -> bool {
        self.wrapping != Some(Wrapping::Clip)
            && Member::of(element).is_some_and(|member| self.grouping.is_next(member))
    }

    pub(super) fn add(&mut self, element: &Element, limits: &Limits) -> Result<()> {
        if self.is_next_unit(element) {
            self.position += 1;
            self.grouping.clear();
        }
        if let Some(member) = Member::of(element) {
            self.grouping.add(member);
        }
        if let Some(number) =
            element.track_number.filter(|_| self.wrapping != Some(Wrapping::Frame))
        {
            if self.wrapping.is_none() {
                self.first.push(element.clone());
            }
            self.parts.push(
                number,
                Part { element: element.clone(), stream_offset: self.stream_offset },
                limits,
            )?;
        }
        self.stream_offset =
            self.stream_offset.saturating_add(element.triplet.end() - element.triplet.offset);
        Ok(())
    }

    /// Where edit units are in the joined values of a clip, of which the input had `size` bytes.
    pub(super) fn clip_range(
        &self,
        number: u32,
        positions: Range<u64>,
        index: Option<&Table>,
        size: u64,
    ) -> Result<Option<Range<u64>>> {
        let track = self.tracks.iter().find(|track| track.number == number);
        let Some(clip) = self.parts.clip(number, track, index, size)? else { return Ok(None) };
        let start = clip.known_start(positions.start, index)?;
        let mut end = clip.known_start(positions.end, index)?;
        if end > clip.held {
            let last = clip.last_start(clip.held, index)?.min(clip.count - 1);
            let can_be_cut = clip.is_counted && clip.next_cut(last + 1, index) == last + 1;
            end = clip.start_of(last, index)?.filter(|_| can_be_cut).unwrap_or(clip.held);
        }
        Ok(Some(start.min(end)..end))
    }
}
