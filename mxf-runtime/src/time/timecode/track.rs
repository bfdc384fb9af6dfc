use mxf_model::classes::{self, Filler, Sequence, TimelineTrack};
use mxf_model::{Auid, Rational, labels, properties};

use super::Timecode;
use super::component::{advance, start_of, unwrapped};
use crate::time::{Losses, TrackIds, Translated};
use crate::{Error, Handle, Header, Result, SetId, SetView};

/// What a timecode track says (ST 377-1 B.15), apart from any header.
#[derive(Debug, Clone, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub struct TimecodeTrack {
    /// Its TrackName.
    pub name: Option<String>,
    /// Its TrackNumber; 1 marks the default among several.
    pub number: u32,
    /// The rate of its edit units.
    pub edit_rate: Rational,
    /// The edit units before its zero point.
    pub origin: i64,
    /// Its components, one after another.
    pub runs: Vec<Run>,
}

/// A stretch of unbroken timecode, or of filler.
#[derive(Debug, Clone, Copy, PartialEq, Eq, Hash)]
pub struct Run {
    /// The first timecode; `None` for filler.
    pub start: Option<Timecode>,
    /// The length in edit units.
    pub duration: i64,
}

impl TimecodeTrack {
    /// A track of these runs, with no name, number or origin.
    pub fn new(edit_rate: Rational, runs: impl IntoIterator<Item = Run>) -> Self {
        let mut track = Self { name: None, number: 0, edit_rate, origin: 0, runs: Vec::new() };
        runs.into_iter().for_each(|run| track.push(run));
        track
    }

    /// Reads a timeline track, and says what else it holds. Neighbouring fillers become one.
    pub fn read(set: SetView) -> Result<Translated<Self>> {
        let edit_rate = set.edit_rate().unwrap_or_default();
        if !edit_rate.is_positive() {
            return Err(set.error(format!("the edit rate is {edit_rate}, and must be above zero")));
        }
        let mut track = Self {
            name: set.value(properties::TRACK_NAME),
            number: set.value(properties::ESSENCE_TRACK_NUMBER).unwrap_or(0),
            origin: set.value(properties::ORIGIN).unwrap_or(0),
            ..Self::new(edit_rate, [])
        };
        let mut losses = Losses::default();
        let components = set.components();
        let mut end = 0i64;
        for (index, &component) in components.iter().enumerate() {
            let rest = || {
                let is_last = index + 1 == components.len();
                set.duration().filter(|&whole| is_last && whole >= end).map(|whole| whole - end)
            };
            let duration = component.duration().or_else(rest).unwrap_or_else(|| {
                losses.add(
                    "its duration, which is not known and is taken as zero; a rewrap can find it",
                );
                0
            });
            end = (end.checked_add(duration))
                .ok_or_else(|| component.error("the sum of the durations overflows 64 bits"))?;
            let start = start_of(component, edit_rate);
            note_losses(component, start, &mut losses);
            track.push(Run { start, duration });
        }
        Ok(losses.of(track))
    }

    /// Whether a track has a timecode component.
    pub(crate) fn is_in(track: SetView) -> bool {
        let has_start = |set| unwrapped(set).raw().bytes_of(properties::START_TIMECODE).is_some();
        track.components().into_iter().any(has_start)
    }

    pub(crate) fn push(&mut self, run: Run) {
        match (self.runs.last_mut(), run.start) {
            (_, None) if run.duration == 0 => {}
            (Some(Run { start: None, duration }), None) => {
                *duration = duration.saturating_add(run.duration);
            }
            _ => self.runs.push(run),
        }
    }

    /// The timecode at a position from the zero point; `None` in filler and outside the track.
    pub fn at(&self, position: i64) -> Option<Timecode> {
        let mut units = position.checked_add(self.origin).filter(|&units| units >= 0)?;
        for run in &self.runs {
            if units < run.duration {
                return advance(run.start?, self.edit_rate, units);
            }
            units -= run.duration.max(0);
        }
        None
    }

    /// The length in edit units, if every run has one and their sum fits.
    pub(crate) fn duration(&self) -> Result<i64> {
        let add = |sum: i64, run: &Run| sum.checked_add(run.duration).filter(|&next| next >= sum);
        (self.runs.iter().try_fold(0, add))
            .ok_or_else(|| Error::invalid("a duration is negative, or their sum overflows 64 bits"))
    }
}

fn note_losses(component: SetView, start: Option<Timecode>, losses: &mut Losses) {
    const KEPT: [Auid; 8] = [
        properties::INSTANCE_ID.id(),
        properties::OBJECT_CLASS.id(),
        properties::LINKED_GENERATION_ID.id(),
        properties::COMPONENT_DATA_DEFINITION.id(),
        properties::COMPONENT_LENGTH.id(),
        properties::START_TIMECODE.id(),
        properties::FRAMES_PER_SECOND.id(),
        properties::DROP_FRAME.id(),
    ];
    let inner = unwrapped(component);
    if start.is_none() && !component.is::<Filler>() {
        return losses.add(format!("a {}, which becomes filler", component.class_name()));
    }
    if inner.id() != component.id() {
        losses.add("the kind and phase of a pulldown");
    }
    if start.is_some() && inner.value(properties::FRAMES_PER_SECOND).unwrap_or(0) == 0 {
        losses.add("a base of zero, for which the edit rate stands in");
    }
    for property in component.properties().filter(|_| inner.id() == component.id()) {
        if !property.definition().is_some_and(|known| KEPT.iter().any(|id| id.matches(known.id))) {
            losses.add(format!("the property {} of a component", property.name()));
        }
    }
}

impl Header {
    /// Adds a timecode track to a package, with the next free TrackID.
    pub fn add_timecode_track(
        &mut self,
        package: impl Handle,
        track: &TimecodeTrack,
    ) -> Result<SetId> {
        let package = self.set(package)?;
        let track_id = TrackIds::of(package)?.take(0);
        let package = package.id();
        let duration = track.duration()?;
        if !track.edit_rate.is_positive() {
            let rate = track.edit_rate;
            return Err(Error::invalid(format!("the edit rate is {rate}, and must be above zero")));
        }
        if let Some(start) =
            track.runs.iter().filter_map(|run| run.start).find(|start| start.base() > 0xffff)
        {
            return Err(Error::invalid(format!("the base {} overflows 16 bits", start.base())));
        }

        let definition = labels::SMPTE12M_TIMECODE_TRACK_INACTIVE_USER_BITS.into();
        let mut sequence = Sequence::new(definition, Vec::new());
        sequence.component_length = Some(duration);
        for run in &track.runs {
            sequence.component_objects.push(match run.start {
                Some(start) => {
                    let base = start.base() as u16;
                    let drop_frame = start.drop_frame_flag();
                    let mut set =
                        classes::Timecode::new(definition, start.frames(), base, drop_frame);
                    set.component_length = Some(run.duration);
                    self.insert(&set)?.upcast()
                }
                None => {
                    let mut set = Filler::new(definition);
                    set.component_length = Some(run.duration);
                    self.insert(&set)?.upcast()
                }
            });
        }
        let sequence = self.insert(&sequence)?.upcast();
        let mut set = TimelineTrack::new(track_id, sequence, track.edit_rate, track.origin);
        set.track_name = track.name.clone();
        set.essence_track_number = Some(track.number);
        let reference = self.insert(&set)?;
        self.add_tracks(package, [reference.upcast()])?;
        Ok(self.set(reference)?.id())
    }
}
