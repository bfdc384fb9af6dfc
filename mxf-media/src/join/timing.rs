//! Which edit units the joined file stores, and which of those it plays.

use mxf_model::Rational;
use mxf_model::properties::AUDIO_SAMPLE_RATE;
use mxf_runtime::{Result, TrackKind, Warning};

use super::atom::Atom;
use crate::frame_rate::frame_rate;

/// For sound whose clip tells of no frames.
const USUAL_RATE: Rational = Rational::new(25, 1);

pub(super) struct Timing {
    pub(super) rate: Rational,
    pub(super) stored: u64,
    pub(super) origin: i64,
    pub(super) played: i64,
}

impl Timing {
    /// Every stored picture is kept. Those that the clip does not play are pre-charge and rollout.
    pub(super) fn of(atoms: &[Atom], warnings: &mut Vec<Warning>) -> Result<Self> {
        let mut framed = atoms.iter().filter(|atom| atom.track.kind != TrackKind::Sound);
        let Some(lead) = framed.next() else { return Self::of_sound(atoms) };
        let span = |atom: &Atom| (atom.start, atom.count);
        if let Some(odd) = framed.find(|it| !it.rate.matches(lead.rate) || span(it) != span(lead)) {
            return Err(odd.refuse("its rate, start or length differs from the first picture's"));
        }
        let held = i64::try_from(lead.count).unwrap_or(i64::MAX).saturating_sub(lead.start);
        if lead.start < 0 || held <= 0 {
            return Err(lead.refuse("it has no whole picture for the start of the clip"));
        }
        let stated = lead.played_by.duration().zip(lead.played_by.edit_rate());
        let stated = stated.and_then(|(length, rate)| rate.rescale(length, lead.rate));
        let stated = stated.filter(|&length| length > 0).unwrap_or(held);
        if stated > held {
            let message = format!("the clip lasts {stated} frames, and the file holds {held}");
            warnings.push(lead.warning(message));
        }
        Ok(Self {
            rate: lead.rate,
            stored: lead.count,
            origin: lead.start,
            played: stated.min(held),
        })
    }

    /// As many frames as the longest sound fills or begins.
    fn of_sound(atoms: &[Atom]) -> Result<Self> {
        let rate = frame_rate(atoms[0].file.header()).unwrap_or(USUAL_RATE);
        let frames = |atom: &Atom| {
            let held = i64::try_from(atom.count).ok()?;
            let last =
                held.checked_sub(atom.start.max(0).checked_add(1)?).filter(|&last| last >= 0)?;
            // A sample takes at least a byte, and a frame a sample, whatever the rates claim.
            let size = i64::try_from(atom.file.size()).ok()?;
            let most = atom.descriptor.value(AUDIO_SAMPLE_RATE)?.rescale(size, rate)?.min(size);
            atom.rate.rescale(last, rate)?.min(most).max(0).checked_add(1)
        };
        let played = atoms.iter().filter_map(frames).max();
        let played = played.ok_or_else(|| atoms[0].refuse("it holds no sound"))?;
        Ok(Self { rate, stored: played.unsigned_abs(), origin: 0, played })
    }
}
