//! Above 30 a second, neighbouring frames share the count of a timecode word (ST 12-1).

use super::{Carrier, Frame, Stamp};
use crate::timecode::{Timecode, frames_per_count};

/// The values of DBB1 (ST 12-2).
const LTC: u8 = 0;
const VITC1: u8 = 1;
const VITC2: u8 = 2;

/// The DBB1 of a packet that is given `timecode`. Of a pair, VITC 1 is on the first frame and VITC 2
/// on the second, so a timecode that moves by an odd number of frames swaps them.
pub(super) fn kind_for(kind: u8, timecode: Timecode) -> u8 {
    match kind {
        VITC1 | VITC2 if frames_per_count(timecode.base()) == 2 => {
            [VITC1, VITC2][timecode.parts()[3] as usize % 2]
        }
        _ => kind,
    }
}

impl Stamp {
    /// Whether it is a word that does not say which of `step` frames it is.
    pub(super) fn is_unmarked(&self, step: i64) -> bool {
        self.word.is_some() && self.timecode.frames() % step == 0
    }

    /// Its place among `step` frames, for all that its kind says: VITC 2 is on the second of a pair.
    pub(super) fn place_by_kind(&self, step: i64) -> i64 {
        (step == 2 && matches!(self.distributed_bits, Some([VITC2, _]))).into()
    }

    /// What it has in common with the stamps of the same timecode on other frames.
    fn kind(&self) -> (Carrier, Option<u8>) {
        let kind = self.distributed_bits.map(|[kind, _]| if kind == VITC2 { VITC1 } else { kind });
        (self.carrier, kind)
    }
}

/// Gives each of `step` frames that share a count a timecode of its own. Frames within `2 * step`
/// of an end of the slice are right only if the essence ends there too.
pub(super) fn tell_apart(frames: &mut [Frame], step: i64) {
    for index in 0..frames.len() {
        for slot in 0..frames[index].stamps.len() {
            if frames[index].stamps[slot].is_unmarked(step) {
                let place = place(frames, index, slot, step);
                let timecode = &mut frames[index].stamps[slot].timecode;
                *timecode = timecode.checked_add(place).unwrap_or(*timecode);
            }
        }
    }
    // Backwards, so that no word that was carried is carried on.
    for index in (0..frames.len()).rev().filter(|_| step == 2) {
        let carried = carried_ltc(frames, index);
        frames[index].stamps.extend(carried);
    }
}

/// The frame that is `by` edit units from another, unless damage lies between.
fn neighbour(frames: &[Frame], index: usize, by: i64) -> Option<&Frame> {
    let other = frames.get(index.checked_add_signed(by as isize)?)?;
    (frames[index].position.checked_add_signed(by) == Some(other.position)).then_some(other)
}

/// Which of `step` frames an unmarked stamp is on, going by the counts of its kind around it.
fn place(frames: &[Frame], index: usize, slot: usize, step: i64) -> i64 {
    let stamp = &frames[index].stamps[slot];
    let is_alike = |other: &&Stamp| other.kind() == stamp.kind();
    let rank = frames[index].stamps[..slot].iter().filter(is_alike).count();
    let counts_to = |by: i64| {
        let other = neighbour(frames, index, by)?.stamps.iter().filter(is_alike).nth(rank)?;
        Some(stamp.timecode.frames_until(other.timecode).div_euclid(step))
    };
    let sharing =
        |way: i64| (1..=step).take_while(|by| counts_to(way * by) == Some(0)).count() as i64;
    let [before, after] = [-1, 1].map(sharing);
    if before + after >= step {
        // More frames share the count than it has, so the timecode stands still.
        0
    } else if before + after == step - 1 || counts_to(-before - 1) == Some(-1) {
        before
    } else if counts_to(after + 1) == Some(1) {
        step - 1 - after
    } else {
        before.max(stamp.place_by_kind(step))
    }
}

/// LTC has one word for a pair, which some writers put on its first frame alone. This is the stamp
/// that such a word gives to the second.
fn carried_ltc(frames: &[Frame], index: usize) -> Option<Stamp> {
    let ltc = |by: i64| {
        let stamps = &neighbour(frames, index, by)?.stamps;
        stamps.iter().find(|stamp| stamp.kind() == (Carrier::Atc, Some(LTC)))
    };
    let first = ltc(-1)?;
    // A fault may be a malformed word of the frame's own.
    if ltc(0).or(ltc(-2)).is_some() || !frames[index].faults.is_empty() {
        return None;
    }
    let stands_still = [-3, 1].into_iter().filter_map(ltc).any(|it| it.timecode == first.timecode);
    Some(Stamp {
        timecode: Timecode::checked_add(first.timecode, (!stands_still).into())?,
        ..*first
    })
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::timecode::Word;

    /// The frames at 60 a second that words with these counts and no marks are taken for.
    fn placed(counts: &[i64]) -> Vec<i64> {
        let mut frames = Vec::new();
        for (position, count) in (0..).zip(counts) {
            let timecode = Timecode::new(2 * count, 60, false).unwrap();
            let mut frame = Frame { position, ..Frame::default() };
            let stamp = frame.add_stamp(Carrier::Atc, Ok(timecode), 60, 0).unwrap();
            stamp.word = Some(Word::new(timecode));
            frames.push(frame);
        }
        tell_apart(&mut frames, 2);
        frames.iter().map(|frame| frame.stamps[0].timecode.frames()).collect()
    }

    #[test]
    fn unmarked_pairs_are_told_apart_at_starts_ends_and_jumps() {
        assert_eq!(placed(&[5, 5, 6, 6, 7]), [10, 11, 12, 13, 14]);
        assert_eq!(placed(&[5, 6, 6]), [11, 12, 13]);
        assert_eq!(placed(&[5, 5, 6, 20, 21, 21, 9, 9]), [10, 11, 12, 41, 42, 43, 18, 19]);
    }
}
