//! Labels from the timecode that the essence carries.

use std::ops::ControlFlow;

use mxf_model::classes::{TlcIncrement, TlcSt12};
use mxf_model::{Rational, properties};

use super::item::basic_timecode;
use super::played::{Cut, cuts};
use super::{Item, Track};
use crate::frames::{Carrier, Stamp};
use crate::time::rates::unit_holding;
use crate::time::{Losses, Translated};
use crate::timecode::Timecode;
use crate::{Error, MxfFile, Result, SetId};

/// The progress callback hears of every so many edit units.
const PROGRESS_STEP: u64 = 256;

impl MxfFile {
    /// A track with a segment for each unbroken run of a carrier's timecode, over the edit units that
    /// are played. A run that has user bits is a TLC_ST12, which keeps every frame's bits.
    ///
    /// With no `carrier` it is the first that the file has of system items, ATC and GOP headers. The
    /// positions are those of `package`, or else of the material package. `progress` gets the edit
    /// units that have been read, and their total if that is known.
    pub fn essence_labels(
        &self,
        carrier: Option<Carrier>,
        package: Option<SetId>,
        mut progress: impl FnMut(u64, u64) -> ControlFlow<()>,
    ) -> Result<Translated<Track>> {
        let mut frames = self.frames(..)?;
        let rate = frames.edit_rate();
        let material = self.header().material_package();
        let cuts = match material.zip(package).filter(|(material, other)| material.id() != *other) {
            Some((material, other)) => Some(cuts(material, &[other].into_iter().collect())?),
            None => None,
        };
        if cuts.as_ref().is_some_and(Vec::is_empty) {
            return Err(
                self.named(Error::not_found("the material package does not play that package"))
            );
        }
        let lengths = material.iter().flat_map(|package| package.tracks());
        let total = lengths
            .filter_map(|track| unit_holding(track.duration()?, track.edit_rate()?, rate))
            .max();

        let carriers = carrier.as_ref().map_or(Carrier::ALL, std::slice::from_ref);
        let mut found: Vec<_> =
            carriers.iter().map(|&carrier| (carrier, Vec::<Run>::new())).collect();
        let mut losses = Losses::default();
        for frame in &mut frames {
            let frame = frame?;
            if frame.position.is_multiple_of(PROGRESS_STEP) {
                Error::cancel_if(progress(frame.position, total.unwrap_or(0).unsigned_abs()))?;
            }
            let played = frame.position as i64;
            let Some(position) =
                cuts.as_ref().map_or(Some(played), |cuts| in_source(cuts, played, rate))
            else {
                continue;
            };
            for (carrier, runs) in &mut found {
                match frame.stamp(*carrier) {
                    Some(stamp)
                        if runs.last_mut().is_some_and(|run| run.extend(position, stamp)) => {}
                    Some(stamp) => runs.push(Run::new(position, stamp)),
                    None => {}
                }
            }
            // A carrier that is preferred makes those after it needless.
            found.truncate(
                found
                    .iter()
                    .position(|(_, runs)| !runs.is_empty())
                    .map_or(usize::MAX, |best| best + 1),
            );
            if !frame.faults.is_empty()
                && found.iter().all(|(carrier, _)| frame.stamp(*carrier).is_none())
            {
                losses.add("the timecode of an edit unit that is malformed; `mxf frames` shows it");
            }
        }
        frames
            .warnings()
            .iter()
            .for_each(|warning| losses.add(format!("what could not be read: {warning}")));

        let Some((carrier, mut runs)) = found.pop().filter(|(_, runs)| !runs.is_empty()) else {
            let kind = carrier.map(|carrier| format!("{carrier} ")).unwrap_or_default();
            return Err(self.named(Error::not_found(format!("the essence has no {kind}timecode"))));
        };
        runs.sort_by_key(|run| run.position);
        let mut track = Track::new(rate);
        track.name = Some(format!("{carrier} timecode"));
        track.origin = runs[0].position.min(0).saturating_neg();
        let mut end = i64::MIN;
        for run in runs {
            if run.position < end {
                losses.add("a stretch that is played twice");
                continue;
            }
            end = run.position.saturating_add(run.length);
            let start = run.position.saturating_add(track.origin);
            track = track.segment(start, run.length, [run.item(rate)?]);
        }
        Ok(losses.of(track))
    }
}

/// The position in the source that a played one shows. Both count at `rate`.
fn in_source(cuts: &[Cut], played: i64, rate: Rational) -> Option<i64> {
    let position = unit_holding(played, rate, cuts.first()?.rate)?;
    let cut = cuts.get(cuts.partition_point(|cut| cut.positions.end <= position))?;
    let within = played.checked_sub(unit_holding(cut.positions.start, cut.rate, rate)?)?;
    cut.source_start(rate)?.checked_add(within).filter(|_| within >= 0)
}

/// Edit units whose timecode counts on by one, or stands still.
struct Run {
    position: i64,
    length: i64,
    start: Timecode,
    stands_still: bool,
    time_bits: Vec<u32>,
    user_bits: Vec<u32>,
    dbb_pairs: Vec<u16>,
}

impl Run {
    fn new(position: i64, stamp: &Stamp) -> Self {
        let mut run = Self {
            position,
            length: 0,
            start: stamp.timecode,
            stands_still: false,
            time_bits: Vec::new(),
            user_bits: Vec::new(),
            dbb_pairs: Vec::new(),
        };
        run.push(stamp);
        run
    }

    /// Takes the stamp if it continues the run.
    fn extend(&mut self, position: i64, stamp: &Stamp) -> bool {
        let found = stamp.timecode;
        if position != self.position.saturating_add(self.length)
            || found.is_drop_frame() != self.start.is_drop_frame()
        {
            return false;
        }
        let stands_still = self.stands_still || self.length == 1 && found == self.start;
        let frames = if stands_still { 0 } else { self.length };
        // Digits that count past the edit rate show their base only when they get there.
        let base = self.start.base().max(found.base());
        let start = Timecode::from_parts(self.start.parts(), base, found.is_drop_frame()).ok();
        let Some(start) = start
            .filter(|start| start.checked_add(frames).map(Timecode::parts) == Some(found.parts()))
        else {
            return false;
        };
        self.start = start;
        self.stands_still = stands_still;
        self.push(stamp);
        true
    }

    fn push(&mut self, stamp: &Stamp) {
        self.length += 1;
        self.time_bits.extend(stamp.word.map(|word| u64::from_le_bytes(word.to_bytes()) as u32));
        self.user_bits.extend(stamp.word.map(|word| word.user_bits()));
        self.dbb_pairs.extend(stamp.distributed_bits.map(u16::from_be_bytes));
    }

    fn item(self, rate: Rational) -> Result<Item> {
        let mut basic = basic_timecode(rate, self.start)?;
        basic.item_duration = Some(self.length);
        let item = if self.user_bits.iter().all(|&bits| bits == 0) {
            Item::new(&basic)?
        } else {
            let mut bits = TlcSt12::new(
                rate,
                basic.basic_timecode_start,
                basic.basic_timecode_rounded_base,
                basic.basic_timecode_drop_frame,
                self.time_bits,
                self.user_bits,
            );
            bits.item_duration = basic.item_duration;
            bits.dbb_pairs = Some(self.dbb_pairs).filter(|pairs| !pairs.is_empty());
            Item::new(&bits)?
        };
        let mut still = TlcIncrement::new(properties::BASIC_TIMECODE_START.id());
        still.increment_amounts = Some(vec![0]);
        Ok(if self.stands_still { item.with_increment(still) } else { item })
    }
}
