//! Follows the timecode of one carrier from frame to frame.

use super::{Carrier, Frame, Stamp};
use crate::timecode::Timecode;

pub(crate) struct Continuity {
    pub(crate) carrier: Carrier,
    /// Its last timecode, and the position of that.
    last: Option<(u64, Timecode)>,
}

impl Continuity {
    pub(crate) fn of(carrier: Carrier) -> Self {
        Self { carrier, last: None }
    }

    /// If the timecode jumps at this frame: its stamp, and what was expected. Give frames in order.
    pub(crate) fn jump(&mut self, frame: &Frame) -> Option<(Stamp, Timecode)> {
        let stamp = *frame.stamp(self.carrier)?;
        let (then, last) = self.last.replace((frame.position, stamp.timecode))?;
        let expected = last.checked_add((frame.position - then) as i64)?;
        // A count past the base is malformed, which is another matter.
        let is_jump =
            expected.base() == stamp.timecode.base() && !expected.agrees_with(stamp.timecode);
        is_jump.then_some((stamp, expected))
    }
}
