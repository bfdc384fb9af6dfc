//! The sizes of each track's frames, in a bounded number of groups.

use mxf_runtime::essence::Container;
use mxf_runtime::{Error, MxfFile, Result};
use serde::Serialize;

use crate::Progress;

/// About as many as a screen has pixels across.
const MAX_GROUPS: u64 = 2048;
const MAX_TRACKS: usize = 32;

#[derive(Debug, Serialize)]
pub(crate) struct Track {
    name: String,
    /// Edit units a second.
    rate: Option<f64>,
    /// The edit units up to the last that is stored.
    pub(crate) count: u64,
    /// How many edit units each group covers.
    step: u64,
    groups: Vec<Group>,
}

/// The fewest bytes in a frame, the most, all of them, and the frames.
#[derive(Debug, Clone, Copy, Default, PartialEq, Serialize)]
struct Group(u64, u64, u64, u64);

impl Group {
    fn merge(self, other: Self) -> Self {
        match (self.3, other.3) {
            (0, _) => other,
            (_, 0) => self,
            _ => Self(
                self.0.min(other.0),
                self.1.max(other.1),
                self.2.saturating_add(other.2),
                self.3.saturating_add(other.3),
            ),
        }
    }
}

impl Track {
    /// Adds `count` frames of one size, from `position` on.
    fn add(&mut self, position: u64, count: u64, size: u64) {
        let end = position.saturating_add(count);
        self.count = self.count.max(end);
        while self.count.div_ceil(self.step) > MAX_GROUPS {
            let pairs = self.groups.chunks(2);
            self.groups =
                pairs.map(|pair| pair[0].merge(pair.get(1).copied().unwrap_or_default())).collect();
            self.step *= 2;
        }
        self.groups.resize(self.count.div_ceil(self.step) as usize, Group::default());
        for place in position / self.step..end.div_ceil(self.step) {
            let start = place * self.step;
            let frames = end.min(start.saturating_add(self.step)) - position.max(start);
            let group = &mut self.groups[place as usize];
            *group = group.merge(Group(size, size, size.saturating_mul(frames), frames));
        }
    }
}

pub(crate) fn of(file: &MxfFile, progress: Progress) -> Result<Vec<Track>> {
    let mut all = Vec::new();
    for container in file.essence()?.containers() {
        all.extend(of_container(container, MAX_TRACKS - all.len(), progress)?);
    }
    Ok(all)
}

fn of_container(container: &Container, most: usize, progress: Progress) -> Result<Vec<Track>> {
    let rate = container.edit_rate().map(crate::timeline::per_second);
    let described = container.tracks().iter().take(most);
    let named = described.clone().map(|track| match track.id {
        Some(id) => format!("Track {id}, {}", track.kind),
        None => format!("Element {:08x}", track.number),
    });
    let mut tracks: Vec<_> =
        named.map(|name| Track { name, rate, count: 0, step: 1, groups: Vec::new() }).collect();
    for unit in container.units(..)? {
        let unit = unit?;
        let Some(first) = unit.elements.first().filter(|_| unit.count > 0) else { continue };
        Error::cancel_if(progress(first.range.start))?;
        for (track, stored) in tracks.iter_mut().zip(described.clone()) {
            let own = unit.elements.iter().filter(|it| it.track_number == Some(stored.number));
            if let Some(size) = own.map(|it| it.range.end - it.range.start).reduce(|a, b| a + b) {
                track.add(unit.position, unit.count, size / unit.count);
            }
        }
    }
    tracks.retain(|track| track.count > 0);
    Ok(tracks)
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn groups_keep_the_extremes_and_the_sum() {
        let mut track =
            Track { name: String::new(), rate: None, count: 0, step: 1, groups: vec![] };
        (0..10_000).for_each(|at| track.add(at, 1, if at == 7777 { 900 } else { 10 }));
        track.add(10_000, 1_000_000, 3);
        assert!(track.groups.len() <= MAX_GROUPS as usize);
        assert_eq!(track.groups[(7777 / track.step) as usize].1, 900);
        let all = track.groups.into_iter().fold(Group::default(), Group::merge);
        assert_eq!(all, Group(3, 900, 99_990 + 900 + 3_000_000, 1_010_000));
    }
}
