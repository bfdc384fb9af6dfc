use std::collections::hash_map::Entry;
use std::fmt;
use std::sync::{Arc, Mutex, PoisonError};

use foldhash::HashMap;
use mxf_model::classes::EssenceData;
use mxf_model::{Group, Rational, Umid, properties};

use super::sequence::{self, Sequence, fault};
use super::{Played, Storage};
use crate::time::Fraction;
use crate::time::rates::{counts_samples, unit_holding};
use crate::{Error, PackageKind, Result, SetView};

/// The most source clips that are looked at for one position. Real chains have two or three.
const MAX_CLIPS: usize = 256;

/// A track of a material package, ready to be resolved at many positions.
pub struct Timeline<'a> {
    sequence: Sequence<'a>,
    /// The BodySID and IndexSID of each package that has them.
    streams: HashMap<Umid, (u32, u32)>,
    /// The tracks that clips have led to so far, by PackageID and TrackID.
    targets: Mutex<Targets<'a>>,
}

type Targets<'a> = HashMap<(Umid, u32), Arc<Target<'a>>>;

enum Target<'a> {
    /// A track of a file package, where the chain ends.
    Stored { edit_rate: Rational, origin: i64, storage: Storage },
    /// A track that only leads on to others.
    Composed(Sequence<'a>),
    /// A track whose package is not in this file.
    Absent,
}

impl<'a> SetView<'a> {
    /// Of a timeline track of a material package: what it plays at each position.
    pub fn timeline(&self) -> Result<Timeline<'a>> {
        let mut streams = HashMap::default();
        for data in self.header().sets_of(EssenceData::ID) {
            let [body_sid, index_sid] =
                [properties::ESSENCE_STREAM_ID, properties::INDEX_STREAM_ID]
                    .map(|sid| data.value(sid).unwrap_or(0));
            if let Some(id) = data.value(properties::LINKED_PACKAGE_ID) {
                streams.entry(id).or_insert((body_sid, index_sid));
            }
        }
        Ok(Timeline { sequence: Sequence::of(*self)?, streams, targets: Mutex::default() })
    }
}

impl<'a> Timeline<'a> {
    /// The rate of its positions.
    pub fn edit_rate(&self) -> Rational {
        self.sequence.edit_rate
    }

    /// The position at which it ends, if that is known.
    pub fn end(&self) -> Option<i64> {
        self.sequence.length?.checked_sub(self.sequence.origin)
    }

    /// What plays at `position`, counted from the zero point. `None` in filler, or where a clip
    /// has no source. A position outside the track is an error.
    pub fn at(&self, position: i64) -> Result<Option<Played>> {
        let offset = position.checked_add(self.sequence.origin);
        if offset.and_then(|offset| self.sequence.component_at(offset)).is_none() {
            let message = format!("position {position} is outside the track");
            return Err(Error::not_found(message).at_path(self.sequence.track.path()));
        }
        self.play(&self.sequence, Fraction::whole(position.into()), &mut 0)
    }

    /// Where the component at `position` ends, if that is known.
    pub(crate) fn component_end(&self, position: i64) -> Option<i64> {
        let (start, component) =
            self.sequence.component_at(position.checked_add(self.sequence.origin)?)?;
        start.checked_add(component.duration()?)?.checked_sub(self.sequence.origin)
    }

    /// What plays at `position`, and the position up to which each next one surely plays the next
    /// stored edit unit.
    pub(crate) fn stretch_at(&self, position: i64) -> Result<(Option<Played>, i64)> {
        let played = self.at(position)?;
        let component = self.sequence.component_at(position.saturating_add(self.sequence.origin));
        let source = component.and_then(|(_, clip)| clip.value(properties::SOURCE_PACKAGE_ID));
        let is_direct = played.as_ref().is_some_and(|played| {
            source == Some(played.package_id) && played.edit_rate.matches(self.edit_rate())
        });
        let end = self.component_end(position).unwrap_or(i64::MAX);
        Ok((played, if is_direct { end } else { position.saturating_add(1) }))
    }

    /// Of an essence group, the first choice that is in this file plays, or else the first.
    fn play(
        &self,
        sequence: &Sequence<'a>,
        position: Fraction,
        clip_count: &mut usize,
    ) -> Result<Option<Played>> {
        let offset = position
            .plus(Fraction::whole(sequence.origin.into()))
            .ok_or_else(|| overflow(sequence.track))?;
        let Some((start, component)) =
            i64::try_from(offset.floor()).ok().and_then(|offset| sequence.component_at(offset))
        else {
            return Ok(None);
        };
        let within =
            offset.minus(Fraction::whole(start.into())).ok_or_else(|| overflow(component))?;
        let mut first = None;
        for clip in sequence::clips(component)? {
            *clip_count += 1;
            if *clip_count > MAX_CLIPS {
                return Err(fault(clip, "the source clips lead in a circle, or too far"));
            }
            match self.follow(clip, within, sequence.edit_rate, clip_count)? {
                played @ Some(Played { storage: Storage::Internal { .. }, .. }) => {
                    return Ok(played);
                }
                played => first = first.or(played),
            }
        }
        Ok(first)
    }

    /// StartPosition and `within` count at `rate`, that of the track that holds the clip.
    fn follow(
        &self,
        clip: SetView<'a>,
        within: Fraction,
        rate: Rational,
        clip_count: &mut usize,
    ) -> Result<Option<Played>> {
        let Some(package_id) =
            clip.value(properties::SOURCE_PACKAGE_ID).filter(|&id| id != Umid::NIL)
        else {
            return Ok(None);
        };
        let track_id = clip.value(properties::SOURCE_TRACK_ID).unwrap_or(0);
        let start = clip.value(properties::START_POSITION).unwrap_or(0);
        let at_rate = |to| {
            within
                .plus(Fraction::whole(start.into()))
                .and_then(|position| rescale(position, rate, to))
                .ok_or_else(|| overflow(clip))
        };
        let (edit_rate, origin, storage) = match &*self.target(clip, package_id, track_id)? {
            Target::Composed(sequence) => {
                return self.play(sequence, at_rate(sequence.edit_rate)?, clip_count);
            }
            Target::Stored { edit_rate, origin, storage } => (*edit_rate, *origin, storage.clone()),
            Target::Absent => (rate, 0, Storage::Unknown),
        };
        let stored = at_rate(edit_rate)?.plus(Fraction::whole(origin.into()));
        let (position, phase) = stored
            .and_then(|stored| i64::try_from(stored.floor()).ok().zip(stored.remainder()))
            .ok_or_else(|| overflow(clip))?;
        let position = u64::try_from(position).map_err(|_| {
            fault(
                clip,
                format!("the clip asks for edit unit {position}, before the start of its essence"),
            )
        })?;
        Ok(Some(Played { package_id, track_id, position, phase, edit_rate, storage }))
    }

    fn target(
        &self,
        clip: SetView<'a>,
        package_id: Umid,
        track_id: u32,
    ) -> Result<Arc<Target<'a>>> {
        let mut targets = self.targets.lock().unwrap_or_else(PoisonError::into_inner);
        let vacant = match targets.entry((package_id, track_id)) {
            Entry::Occupied(known) => return Ok(known.get().clone()),
            Entry::Vacant(vacant) => vacant,
        };
        let Some(package) = clip.header().package(package_id) else {
            return Ok(Arc::new(Target::Absent));
        };
        let track = package.track(track_id);
        let track = track.ok_or_else(|| {
            fault(clip, format!("the clip's source package has no track {track_id}"))
        })?;
        let target = match package.package_kind() {
            PackageKind::File | PackageKind::Physical => Target::Stored {
                edit_rate: sequence::edit_rate(track)?,
                origin: track.value(properties::ORIGIN).unwrap_or(0),
                storage: match self.streams.get(&package_id).copied().unwrap_or_default() {
                    (0, index_sid) => Storage::External {
                        locators: package.locators(),
                        index_sid: (index_sid != 0).then_some(index_sid),
                    },
                    (body_sid, _) => Storage::Internal { body_sid },
                },
            },
            _ => Target::Composed(Sequence::of(track)?),
        };
        Ok(vacant.insert(Arc::new(target)).clone())
    }
}

/// The same instant at another rate, except that the first sample of a frame gives that frame's
/// start, even if it begins a little before.
fn rescale(position: Fraction, from: Rational, to: Rational) -> Option<Fraction> {
    let exact = position.rescale(from, to)?;
    if !counts_samples(from) {
        return Some(exact);
    }
    let holding = i128::from(unit_holding(position.floor().try_into().ok()?, from, to)?);
    Some(if holding > exact.floor() { Fraction::whole(holding) } else { exact })
}

fn overflow(set: SetView) -> Error {
    fault(set, "the position overflows")
}

impl fmt::Debug for Timeline<'_> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("Timeline")
            .field("edit_rate", &self.edit_rate())
            .field("end", &self.end())
            .finish_non_exhaustive()
    }
}
