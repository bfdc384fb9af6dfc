use std::fmt;

use serde::{Serialize, Serializer};

use super::{Camera, Packet};
use crate::timecode::{Timecode, Word};
use crate::{Result, Warning};

/// One edit unit that is played. It serializes as a line of `mxf frames --format json`.
#[derive(Debug, Clone, Default)]
#[non_exhaustive]
pub struct Frame {
    /// Its position in the material package, from 0.
    pub position: u64,
    /// Its position in its essence container, in display order; `None` if it is not in this file.
    pub stored_position: Option<u64>,
    /// The material package's timecode. A package without any counts on from that of its source.
    pub material: Option<Timecode>,
    /// Every timecode in its essence.
    pub stamps: Vec<Stamp>,
    /// Its ancillary packets, in order.
    pub ancillary: Vec<Packet>,
    /// What its packets say of the camera and the lens.
    pub camera: Camera,
    /// What is malformed in it. Each fault costs only the value that it is in.
    pub faults: Vec<Warning>,
    /// Whether its picture has a GOP header, even a malformed one.
    pub(super) opens_group: bool,
}

/// The part of the essence that carries a timecode.
#[derive(Debug, Clone, Copy, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum Carrier {
    /// The system metadata pack (ST 385), or a timecode array (ST 405).
    SystemItem,
    /// An ancillary timecode packet (ST 12-2).
    Atc,
    /// The header of an MPEG-2 group of pictures. It labels the first picture that is shown, and the
    /// others count on from that.
    Gop,
}

/// A timecode that the essence gives to an edit unit.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
#[non_exhaustive]
pub struct Stamp {
    /// What carries it.
    pub carrier: Carrier,
    /// The timecode, which counts each frame also above 30 a second.
    pub timecode: Timecode,
    /// The word as it is written, with its flags and user bits. A GOP header has none.
    pub word: Option<Word>,
    /// Of ATC: DBB1 and DBB2. The first is 0 for LTC, and 1 and 2 for the VITC of each field.
    pub distributed_bits: Option<[u8; 2]>,
    /// The offset in the file of the value that holds it.
    pub offset: u64,
}

impl Carrier {
    /// Every carrier.
    pub const ALL: &[Self] = &[Self::SystemItem, Self::Atc, Self::Gop];
}

/// `system item`, `ATC` or `GOP`.
impl fmt::Display for Carrier {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.pad(match self {
            Self::SystemItem => "system item",
            Self::Atc => "ATC",
            Self::Gop => "GOP",
        })
    }
}

/// `ATC VITC1 11:22:33:04`, and then any user bits, the last group first.
impl fmt::Display for Stamp {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self.distributed_bits {
            None => write!(f, "{}", self.carrier),
            Some([0, _]) => write!(f, "{} LTC", self.carrier),
            Some([field @ 1..=2, _]) => write!(f, "{} VITC{field}", self.carrier),
            Some([kind, _]) => write!(f, "{} {kind:02x}h", self.carrier),
        }?;
        write!(f, " {}", self.timecode)?;
        let user_bits = self.word.map(Word::user_bits).filter(|&bits| bits != 0);
        user_bits.map_or(Ok(()), |bits| write!(f, " user bits {bits:08x}"))
    }
}

impl Frame {
    /// The main timecode of a carrier: the first of a system item, and of ATC the LTC before the
    /// VITC.
    pub fn stamp(&self, carrier: Carrier) -> Option<&Stamp> {
        let stamps = self.stamps.iter().filter(|stamp| stamp.carrier == carrier);
        stamps.min_by_key(|stamp| stamp.distributed_bits.map(|[kind, _]| kind))
    }

    /// The timecode of [`stamp`](Self::stamp).
    pub fn timecode(&self, carrier: Carrier) -> Option<Timecode> {
        Some(self.stamp(carrier)?.timecode)
    }

    pub(super) fn add_fault(&mut self, offset: u64, message: impl Into<String>) {
        self.faults.push(Warning::new(offset, message));
    }

    /// Adds a timecode that was read at `base`, or the fault that it has.
    pub(super) fn add_stamp(
        &mut self,
        carrier: Carrier,
        timecode: Result<Timecode>,
        base: u32,
        offset: u64,
    ) -> Option<&mut Stamp> {
        let report = |error: &crate::Error| {
            self.add_fault(offset, format!("{carrier} timecode: {}", error.message()));
        };
        let timecode = timecode.inspect_err(report).ok()?;
        if timecode.base() != base {
            let message = format!("{carrier} timecode: {timecode} counts past {base} a second");
            self.add_fault(offset, message);
        }
        self.stamps.push(Stamp { carrier, timecode, word: None, distributed_bits: None, offset });
        self.stamps.last_mut()
    }
}

impl Serialize for Frame {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        #[derive(Serialize)]
        struct Timecodes {
            material: Option<Timecode>,
            system_item: Option<Timecode>,
            atc: Option<Timecode>,
            gop: Option<Timecode>,
        }
        #[derive(Serialize)]
        struct Line<'a> {
            position: u64,
            timecodes: Timecodes,
            ancillary: &'a [Packet],
            camera: &'a Camera,
        }
        let timecodes = Timecodes {
            material: self.material,
            system_item: self.timecode(Carrier::SystemItem),
            atc: self.timecode(Carrier::Atc),
            gop: self.timecode(Carrier::Gop),
        };
        Line {
            position: self.position,
            timecodes,
            ancillary: &self.ancillary,
            camera: &self.camera,
        }
        .serialize(serializer)
    }
}
