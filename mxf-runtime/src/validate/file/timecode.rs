//! The timecode in the essence, against itself and against the material package.

use std::ops::ControlFlow;

use crate::time::frames::{Carrier, Continuity, Frame, Stamp};
use crate::validate::{Report, Rule, rules};
use crate::{Error, ErrorKind, MxfFile, Result};

rules! {
    /// Timecode words, and the system items and ancillary packets that hold them, are well formed.
    MALFORMED: Note, "essence-timecode-form", "ST 377-1 9.4.1";
    /// Timecode in system items, ancillary packets and GOP headers goes up by one frame at a time.
    JUMP: Note, "essence-timecode-jump", "ST 377-1 9.4.1";
    /// Timecode in the essence is that of the material package. GOP headers may differ from the start.
    TRACK: Note, "essence-timecode-track", "ST 377-1 9.4.1";
}

/// A rule lists this many places for each carrier. The last says how many more there are.
const PLACES_LISTED: usize = 10;

/// The first places where one rule is broken, and how many there are in all.
#[derive(Default)]
struct Places {
    listed: Vec<(Option<u64>, String)>,
    count: usize,
}

impl Places {
    fn add(&mut self, offset: Option<u64>, message: impl FnOnce() -> String) {
        self.count += 1;
        self.listed.extend((self.count <= PLACES_LISTED).then(|| (offset, message())));
    }

    fn report(mut self, rule: &Rule, report: &mut Report) {
        if let Some((_, last)) = self.listed.last_mut().filter(|_| self.count > PLACES_LISTED) {
            *last += &format!(" (and {} more like it)", self.count - PLACES_LISTED);
        }
        self.listed.into_iter().for_each(|(offset, message)| report.at(rule, offset, message));
    }
}

/// What has been seen of one carrier.
struct Watch {
    continuity: Continuity,
    /// Whether its last timecode differed from the material package's.
    differed: bool,
    jumps: Places,
    differences: Places,
}

impl Watch {
    fn new(carrier: Carrier) -> Self {
        Self {
            continuity: Continuity::of(carrier),
            // Most encoders count their groups from zero, whatever the file's timecode will be.
            differed: carrier == Carrier::Gop,
            jumps: Places::default(),
            differences: Places::default(),
        }
    }

    fn see(&mut self, frame: &Frame) {
        let Some(&Stamp { carrier, timecode, offset, .. }) = frame.stamp(self.continuity.carrier)
        else {
            return;
        };
        let position = frame.position;
        if let Some((_, expected)) = self.continuity.jump(frame) {
            self.jumps.add(Some(offset), || {
                format!("the {carrier} timecode jumps to {timecode} at position {position}; expected {expected}")
            });
        }

        let differing = frame.material.filter(|material| !material.agrees_with(timecode));
        if let Some(material) = differing.filter(|_| !self.differed) {
            self.differences.add(Some(offset), || {
                format!("the {carrier} timecode is {timecode} at position {position}, where the material package has {material}")
            });
        }
        self.differed = differing.is_some();
    }
}

/// A file whose first edit unit has no timecode is not read again.
pub(super) fn check(
    file: &MxfFile,
    progress: &mut dyn FnMut(u64) -> ControlFlow<()>,
    report: &mut Report,
) -> Result<()> {
    let mut watches: Vec<_> = Carrier::ALL.iter().copied().map(Watch::new).collect();
    let mut malformed = Places::default();
    let mut read = || -> Result<()> {
        let first = file.first_frame()?;
        if first.stamps.is_empty() && first.faults.is_empty() {
            return Ok(());
        }
        for frame in file.frames_of_essence()? {
            let frame = frame?;
            if frame.position.is_multiple_of(1024) {
                Error::cancel_if(progress(file.size()))?;
            }
            for fault in &frame.faults {
                malformed.add(fault.offset, || {
                    format!("position {}: {}", frame.position, fault.message)
                });
            }
            watches.iter_mut().for_each(|watch| watch.see(&frame));
        }
        Ok(())
    };
    // What keeps the essence from being read is for the other rules to report.
    if let Err(error) = read()
        && matches!(error.kind(), ErrorKind::Io | ErrorKind::Cancelled)
    {
        return Err(error);
    }
    malformed.report(&MALFORMED, report);
    for watch in watches {
        watch.jumps.report(&JUMP, report);
        watch.differences.report(&TRACK, report);
    }
    Ok(())
}
