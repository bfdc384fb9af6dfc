//! The components of one track, laid out so that a position is found in logarithmic time.

use foldhash::HashSet;
use mxf_model::classes::{DescriptiveMarker, EssenceGroup, Filler, SourceClip};
use mxf_model::{Rational, properties};

use crate::{Error, ErrorKind, Result, SetView};

pub(super) struct Sequence<'a> {
    pub(super) track: SetView<'a>,
    pub(super) edit_rate: Rational,
    pub(super) origin: i64,
    /// Each with its start, counted from the start of the track.
    components: Vec<(i64, SetView<'a>)>,
    /// `None` if the length of the last of them is not known, as in a growing file.
    pub(super) length: Option<i64>,
}

pub(super) fn fault(set: SetView, message: impl Into<String>) -> Error {
    Error::invalid(message).at(set.offset()).at_path(set.path())
}

pub(super) fn edit_rate(track: SetView) -> Result<Rational> {
    let rate = track.value(properties::EDIT_RATE).filter(|rate| rate.is_positive());
    rate.ok_or_else(|| fault(track, "the track has no usable edit rate"))
}

impl<'a> Sequence<'a> {
    pub(super) fn of(track: SetView<'a>) -> Result<Self> {
        let origin = track.value(properties::ORIGIN).unwrap_or(0);
        let mut sequence = Self {
            track,
            edit_rate: edit_rate(track)?,
            origin,
            components: Vec::new(),
            length: Some(0),
        };
        let mut seen = HashSet::default();
        let mut stack: Vec<_> = track.follow(properties::TRACK_SEGMENT).into_iter().collect();
        while let (Some(component), Some(start)) = (stack.pop(), sequence.length) {
            if let Some(members) = component.value(properties::COMPONENT_OBJECTS) {
                if !seen.insert(component.id()) {
                    return Err(fault(component, "the sequence holds itself, or is held twice"));
                }
                for member in members.iter().rev() {
                    // Without its length, everything after it would be out of place.
                    let member = track.header().find(member.instance_id());
                    stack.push(member.ok_or_else(|| {
                        fault(component, "a component of the sequence is missing")
                    })?);
                }
                continue;
            }
            let end = |length: i64| {
                start
                    .checked_add(length)
                    .ok_or_else(|| fault(component, "the length of the track overflows"))
            };
            sequence.length = component.duration().map(end).transpose()?;
            if sequence.length != Some(start) {
                sequence.components.push((start, component));
            }
        }
        Ok(sequence)
    }

    /// The component at an offset from the start of the track, and its start.
    pub(super) fn component_at(&self, offset: i64) -> Option<(i64, SetView<'a>)> {
        let after = self.components.partition_point(|(start, _)| *start <= offset);
        self.components[..after]
            .last()
            .copied()
            .filter(|_| self.length.is_none_or(|length| offset < length))
    }
}

/// The source clips that a component offers, best first. Filler offers none.
pub(super) fn clips(component: SetView<'_>) -> Result<Vec<SetView<'_>>> {
    match component {
        _ if component.is::<SourceClip>() => Ok(vec![component]),
        _ if component.is::<EssenceGroup>() => Ok(component.follow_all(properties::CHOICES)),
        // The data tracks of cinema subtitles hold a marker, which names no source.
        _ if component.is::<Filler>() || component.is::<DescriptiveMarker>() => Ok(Vec::new()),
        _ => {
            let message = format!("a {} does not lead to essence", component.class_name());
            Err(Error::new(ErrorKind::Unsupported, message)
                .at(component.offset())
                .at_path(component.path()))
        }
    }
}
