//! Holds the elements of a PCM track to the sizes that its descriptor implies.

use mxf_model::Rational;
use mxf_model::classes::WavePcmDescriptor;

use super::{Cadence, misuse};
use crate::{Result, SetView};

#[derive(Debug, Clone, Copy)]
pub(super) struct Pcm {
    cadence: Cadence,
    block_align: u64,
    /// The samples in the elements so far.
    written: u64,
}

impl Pcm {
    /// `None` if the descriptor is not one of PCM.
    pub(super) fn of(descriptor: SetView, edit_rate: Rational) -> Result<Option<Self>> {
        let Ok(pcm) = descriptor.decode::<WavePcmDescriptor>() else { return Ok(None) };
        let cadence = Cadence::new(edit_rate, pcm.audio_sample_rate);
        match cadence.filter(|_| pcm.block_align > 0) {
            Some(cadence) => {
                Ok(Some(Self { cadence, block_align: pcm.block_align.into(), written: 0 }))
            }
            None => Err(misuse("PCM needs a BlockAlign, a sample rate and an edit rate")),
        }
    }

    /// The fewest and the most bytes in an edit unit.
    pub(super) fn sizes(self) -> [u64; 2] {
        self.cadence.bounds().map(|samples| samples.saturating_mul(self.block_align))
    }

    /// Takes a cadence in any phase, but not one that drifts away from the picture.
    pub(super) fn check(self, position: u64, size: u64) -> Result<(), String> {
        let total = self.written + size / self.block_align;
        let due = self.cadence.start(position + 1);
        if self.sizes().contains(&size) && total.abs_diff(due) <= 1 {
            return Ok(());
        }
        let samples = due.saturating_sub(self.written);
        Err(format!(
            "needs {samples} samples of {} bytes in edit unit {position}, not {size} bytes; \
             Cadence gives the number for each",
            self.block_align
        ))
    }

    pub(super) fn add(&mut self, size: u64) {
        self.written += size / self.block_align;
    }
}
