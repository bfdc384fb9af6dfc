//! Clip-wrapped essence, whose edit units keep their offsets: only its end can change.

use std::collections::BTreeMap;

use super::codings::Codings;
use crate::Result;
use crate::essence::index::{Entry, Segment};
use crate::essence::{Container, Loss};
use crate::wire::Triplet;
use crate::write::indexer::{Column, Indexer, Layout};

/// What a pass over a clip-wrapped container finds.
#[derive(Default)]
pub(super) struct Survey {
    pub(super) count: i64,
    /// Its triplets in file order, each with how much of its value is kept.
    pub(super) triplets: Vec<(Triplet, u64)>,
    /// Whether a cut through the clip had to be kept, for want of knowing where edit units start.
    pub(super) has_loose_end: bool,
    /// The new index; none if the starts of edit units are unknown, or are those of several tracks.
    pub(super) segments: Vec<Segment>,
    pub(super) losses: Vec<Loss>,
}

impl Survey {
    pub(super) fn of(container: &Container, mut indexer: Indexer) -> Result<Self> {
        let is_reordered = container.tracks().iter().any(|track| track.is_reordered);
        indexer.columns =
            vec![Column { starts_slice: false, position_index: -i8::from(is_reordered) }];
        let layout = |size| Layout { starts: vec![0], size };
        let unit_size = container.clip_unit_size().filter(|&size| u32::try_from(size).is_ok());

        let (mut survey, mut triplets) = (Self::default(), BTreeMap::new());
        let mut codings = Codings::new(container.index(), true);
        let mut can_index = !container.is_uncounted();
        let mut units = container.units(..)?;
        for unit in &mut units {
            let unit = unit?;
            for element in &unit.elements {
                let kept = element.range.end - element.triplet.value().start;
                triplets.insert(element.triplet.offset, (element.triplet, kept));
            }
            if unit.count == 0 {
                continue;
            }
            survey.has_loose_end |= !unit.is_whole;
            can_index &=
                unit.position == survey.count as u64 && (unit.count == 1 || unit_size.is_some());
            survey.count = survey.count.max(unit.position.saturating_add(unit.count) as i64);
            if can_index && unit_size.is_none() {
                indexer.push(unit.stream_offset, &layout(0), codings.next(&unit)?.0, &[])?;
            }
        }
        if let Some(size) = unit_size {
            indexer.set_run(survey.count, layout(size));
        }
        if can_index {
            survey.segments = indexer.finish()?;
        }
        survey.triplets = triplets.into_values().collect();
        survey.losses = units.losses().to_vec();
        Ok(survey)
    }

    /// Takes from the old index of a whole clip what the new one cannot say.
    pub(super) fn draw_on(&mut self, old: Vec<Segment>) -> Result<()> {
        if !self.losses.is_empty() {
            return Ok(());
        }
        match (self.segments.last_mut(), old.last()) {
            (None, _) => self.segments = old,
            // Avid's readers take the size of the last edit unit from one more entry.
            (Some(new), Some(old)) if new.unit_size == 0 && new.entry_count() < new.capacity() => {
                let end =
                    usize::try_from(old.duration).ok().and_then(|duration| old.entry(duration));
                let follows = |end: &Entry| {
                    old.start.checked_add(old.duration) == Some(self.count)
                        && new.entries().all(|entry| entry.stream_offset < end.stream_offset)
                };
                if let Some(end) = end.filter(follows) {
                    new.push(end, &[], &[])?;
                    new.duration -= 1;
                }
            }
            _ => {}
        }
        Ok(())
    }
}
