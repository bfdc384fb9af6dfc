//! Finds where edit units start in frame-wrapped essence, from the keys alone (ST 379).

use foldhash::HashSet;

use super::Element;
use crate::wire::KeyKind;

/// The most triplets that are taken for one edit unit, so that it can be held.
pub(super) const MAX_UNIT_TRIPLETS: usize = 1 << 14;

/// Which member of an edit unit a triplet is, by the end of its key.
#[derive(Debug, Clone, Copy, PartialEq, Eq, Hash, PartialOrd, Ord)]
pub(super) enum Member {
    System(u32),
    Track(u32),
}

impl Member {
    /// Its place in an edit unit. A compound item, as DV is, stands where pictures do.
    pub(super) fn rank(self) -> (u8, Self) {
        const COMPOUND_ITEM: u32 = 0x18;
        match self {
            Self::System(_) => (0, self),
            Self::Track(number) if number >> 24 == COMPOUND_ITEM => (1, self),
            Self::Track(_) => (2, self),
        }
    }

    /// `None` for fill and dark data, which stay with whatever precedes them.
    pub(super) fn of(element: &Element) -> Option<Self> {
        match element.track_number {
            Some(number) => Some(Self::Track(number)),
            // The last byte of a system item's key counts its blocks, which vary.
            None => (element.triplet.kind() == KeyKind::SystemItem)
                .then(|| Self::System(element.triplet.key.as_u128() as u32 >> 8)),
        }
    }
}

/// The members of the edit unit that is being read.
#[derive(Debug, Default)]
pub(super) struct Grouping {
    /// What every edit unit starts with.
    pub(super) lead: Option<Member>,
    members: HashSet<Member>,
    track_count: usize,
    lead_count: usize,
    /// Whether an edit unit has its first element twice, as a stereoscopic one does.
    pub(super) is_paired: bool,
}

impl Grouping {
    pub(super) fn new(lead: Option<Member>, is_paired: bool) -> Self {
        Self { lead, is_paired, ..Self::default() }
    }

    /// Whether `member` belongs to the next edit unit. Where system items mark the start of each,
    /// a track may have several elements in one.
    pub(super) fn is_next(&self, member: Member) -> bool {
        match (self.lead, member) {
            _ if self.members.is_empty() => false,
            (Some(Member::System(_)), Member::System(_)) => {
                self.track_count > 0 || self.lead == Some(member)
            }
            (Some(lead @ Member::System(_)), _) if self.members.contains(&lead) => false,
            _ if self.lead == Some(member) && self.lacks_second_of_pair() => false,
            _ => self.lead == Some(member) || self.has(member),
        }
    }

    pub(super) fn lacks_second_of_pair(&self) -> bool {
        self.is_paired && self.lead_count == 1
    }

    pub(super) fn has(&self, member: Member) -> bool {
        self.members.contains(&member)
    }

    pub(super) fn add(&mut self, member: Member) {
        self.lead_count += usize::from(*self.lead.get_or_insert(member) == member);
        let is_new = self.members.len() < MAX_UNIT_TRIPLETS && self.members.insert(member);
        self.track_count += usize::from(is_new && matches!(member, Member::Track(_)));
    }

    /// How many tracks have an element so far.
    pub(super) fn track_count(&self) -> usize {
        self.track_count
    }

    pub(super) fn lead_count(&self) -> usize {
        self.lead_count
    }

    pub(super) fn is_empty(&self) -> bool {
        self.members.is_empty()
    }

    pub(super) fn clear(&mut self) {
        self.members.clear();
        self.members.shrink_to(64);
        self.track_count = 0;
        self.lead_count = 0;
    }
}

#[cfg(test)]
mod tests {
    use super::Member::{System, Track};
    use super::*;

    /// The places of the members that start an edit unit, after the first.
    fn starts(members: &[Member], is_paired: bool) -> Vec<usize> {
        let mut grouping = Grouping::new(None, is_paired);
        let mut starts = Vec::new();
        for (place, &member) in members.iter().enumerate() {
            if grouping.is_next(member) {
                starts.push(place);
                grouping.clear();
            }
            grouping.add(member);
        }
        starts
    }

    #[test]
    fn an_edit_unit_starts_where_a_key_comes_again() {
        assert_eq!(starts(&[Track(1), Track(2), Track(1), Track(2)], false), [2]);
        assert_eq!(starts(&[System(1), Track(1), Track(1), System(1)], false), [3]);
        assert_eq!(starts(&[Track(1); 6], true), [2, 4]);
    }
}
