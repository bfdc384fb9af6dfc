//! The system item of an SDTI content package (ST 385), which gives each frame its timecode.

use std::io::Write;

use mxf_model::{Auid, Rational, keys};
use mxf_runtime::timecode::{Timecode, Word};
use mxf_runtime::write::Writer;

use crate::codec::with_ending;

/// What a package has.
const LABEL_STAMP_AND_PICTURE: u8 = 0b0101_1000;
const SOUND: u8 = 0b100;
/// The rates that have a code, which counts from 1.
const BASES: [u32; 12] = [24, 25, 30, 48, 50, 60, 72, 75, 90, 96, 100, 120];
const TIMECODE_STAMP: u8 = 0x81;
const STAMP_SIZE: usize = 17;

pub(super) struct SystemItem {
    pub(super) rate: Rational,
    pub(super) start: Timecode,
    pub(super) container: Auid,
    pub(super) has_sound: bool,
}

impl SystemItem {
    /// Has the next edit unit start with the item of the frame at `position`.
    pub(super) fn set<W: Write>(&self, writer: &mut Writer<W>, position: u64) {
        let code = BASES.iter().position(|&base| base == self.start.base()).map_or(0, |at| at + 1);
        let rate = (code as u8) << 1 | u8::from(self.rate.denominator == 1001);
        let contents = LABEL_STAMP_AND_PICTURE | if self.has_sound { SOUND } else { 0 };
        let timecode = self.start.checked_add(position as i64).unwrap_or(self.start);
        let pack: [&[u8]; 7] = [
            &[contents, rate, 0, 0, 0],
            &(position as u16).to_be_bytes(),
            self.container.as_bytes(),
            &[0; STAMP_SIZE],
            &[TIMECODE_STAMP],
            &Word::new(timecode).to_bytes(),
            &[0; 8],
        ];
        let empty_set = with_ending(keys::PACKAGE_METADATA_SET, &[0]);
        writer.set_system_item(&[(keys::SYSTEM_METADATA_PACK, &pack.concat()), (empty_set, &[])]);
    }
}
