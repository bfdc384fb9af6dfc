//! The kinds of file that can be made, and what each can carry.

use std::fmt;
use std::str::FromStr;

use mxf_model::Rational;
use mxf_runtime::write::{Builder, Indexing, Placement, WriteOptions};
use mxf_runtime::{Error, Result};

use super::usage;
use crate::codec::{Coding, unsupported};
use crate::profile::Profile;

/// A kind of MXF file.
#[derive(Debug, Clone, Copy, Default, PartialEq, Eq)]
#[non_exhaustive]
pub enum Layout {
    /// OP1a: any pictures, interleaved with a track for each WAV file.
    #[default]
    Op1a,
    /// OP-Atom: one track, as one clip if it is VC-3 or sound.
    OpAtom,
    /// RDD 9, as XDCAM has it: MPEG-2, a track for each channel, and system items.
    Rdd9,
    /// D-10 (IMX): its own form of MPEG-2, up to eight channels in one element, and system items.
    D10,
    /// An IMF track file: pictures or sound.
    Imf,
    /// A DCP track file: pictures or sound.
    Dcp,
}

impl Layout {
    const NAMES: [(Self, &str); 6] = [
        (Self::Op1a, "op1a"),
        (Self::OpAtom, "op-atom"),
        (Self::Rdd9, "rdd9"),
        (Self::D10, "d10"),
        (Self::Imf, "imf"),
        (Self::Dcp, "dcp"),
    ];

    /// The delivery specification of the same name.
    pub(super) fn profile(self) -> Option<Profile> {
        self.to_string().parse().ok()
    }

    fn has_one_track(self) -> bool {
        matches!(self, Self::OpAtom | Self::Imf | Self::Dcp)
    }

    /// Whether its content packages are those of SDTI-CP, which start with a system item.
    pub(super) fn has_system_item(self) -> bool {
        matches!(self, Self::Rdd9 | Self::D10)
    }

    /// Refuses essence that it has no place for.
    pub(super) fn check(self, pictures: Option<Coding>, has_sound: bool) -> Result<()> {
        let reason = match pictures {
            Some(_) if has_sound && self.has_one_track() => {
                "has one track, so wrap the pictures and the sound apart".into()
            }
            Some(Coding::Mpeg2) => return Ok(()),
            Some(other) if self.has_system_item() => format!("carries MPEG-2, not {other}"),
            None if self.has_system_item() => "needs MPEG-2 pictures".into(),
            _ => return Ok(()),
        };
        Err(unsupported(format!("the layout {self} {reason}")))
    }

    pub(super) fn builder(self, edit_rate: Rational) -> Builder {
        match self {
            Self::OpAtom | Self::Dcp => Builder::op_atom(edit_rate),
            _ => Builder::op1a(edit_rate),
        }
    }

    pub(super) fn options(self) -> WriteOptions {
        let options = WriteOptions::new();
        match self {
            Self::Rdd9 => (options.kag(512).partition_seconds(10).placement(Placement::Shared))
                .indexing(Indexing::Variable),
            Self::D10 => options.kag(512).placement(Placement::Header),
            _ => options,
        }
    }
}

impl fmt::Display for Layout {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(Self::NAMES.iter().find(|row| row.0 == *self).map_or("", |row| row.1))
    }
}

/// Takes `op1a`, `op-atom`, `rdd9`, `d10`, `imf` or `dcp`.
impl FromStr for Layout {
    type Err = Error;

    fn from_str(text: &str) -> Result<Self> {
        let found = Self::NAMES.iter().find(|row| row.1.eq_ignore_ascii_case(text));
        let names = || Self::NAMES.map(|row| row.1).join(", ");
        found.map(|row| row.0).ok_or_else(|| usage(format!("the layouts are {}", names())))
    }
}
