//! Ancillary data elements (ST 436-1), and the timecode packets in them (ST 12-2).

use std::ops::Range;

use mxf_model::codec::Codec;
use serde::Serialize;

use super::{Carrier, Frame, camera, pairs};
use crate::timecode::{Timecode, Word};

/// The DID, the SDID and the count of user words.
const PACKET_HEAD: usize = 3;
/// The head of an ancillary timecode packet.
const ATC: [u8; PACKET_HEAD] = [0x60, 0x60, 16];
/// The sample codings that keep all ten bits.
const TEN_BIT_CODINGS: Range<u8> = 7..10;

/// An ancillary data packet (ST 291-1).
#[derive(Debug, Clone, PartialEq, Eq, Serialize)]
#[non_exhaustive]
pub struct Packet {
    /// Its data identifier.
    pub did: u8,
    /// Its secondary data identifier, or its block number.
    pub sdid: u8,
    /// The line that it was on.
    pub line: u16,
    /// The low eight bits of each user word. It serializes as their count.
    #[serde(rename = "size", serialize_with = "serialize_size")]
    pub data: Vec<u8>,
}

fn serialize_size<S: serde::Serializer>(data: &[u8], serializer: S) -> Result<S::Ok, S::Error> {
    data.len().serialize(serializer)
}

/// Where the samples of a packet are in the value of its element.
struct Samples {
    line: u16,
    start: usize,
    count: usize,
    is_ten_bit: bool,
}

impl Samples {
    /// Those of each packet. One that is cut short is `None`, and the last.
    fn all(value: &[u8]) -> Vec<Option<Self>> {
        let mut rest = value;
        let mut all = Vec::new();
        for _ in 0..u16::read(&mut rest).unwrap_or(0) {
            all.push(Self::take(value.len(), &mut rest));
            if matches!(all.last(), Some(None)) {
                break;
            }
        }
        all
    }

    fn take(value_size: usize, rest: &mut &[u8]) -> Option<Self> {
        let line = u16::read(rest).ok()?;
        let [_wrapping, coding] = u16::read(rest).ok()?.to_be_bytes();
        let stated = usize::from(u16::read(rest).ok()?);
        // The count of the array includes its padding. Its items are bytes, whatever it says.
        let size = u32::read(rest).ok()? as usize;
        u32::read(rest).ok()?;
        let start = value_size - rest.len();
        rest.split_off(..size)?;
        let is_ten_bit = TEN_BIT_CODINGS.contains(&coding);
        let count = stated.min(if is_ten_bit { size / 4 * 3 } else { size });
        Some(Self { line, start, count, is_ten_bit })
    }

    /// Of ten-bit samples, three fill the top 30 bits of every four bytes. This gives the two
    /// bytes that hold one, and its shift within them.
    fn ten_bit_place(&self, index: usize) -> (usize, usize) {
        (self.start + index / 3 * 4 + index % 3, 6 - 2 * (index % 3))
    }

    fn get(&self, value: &[u8], index: usize) -> u16 {
        if !self.is_ten_bit {
            return value[self.start + index].into();
        }
        let (at, shift) = self.ten_bit_place(index);
        u16::from_be_bytes([value[at], value[at + 1]]) >> shift & 0x3ff
    }

    /// Writes nine bits. The tenth is the inverse of the ninth.
    fn set(&self, value: &mut [u8], index: usize, bits: u16) {
        if !self.is_ten_bit {
            return value[self.start + index] = bits as u8;
        }
        let (at, shift) = self.ten_bit_place(index);
        let others = u16::from_be_bytes([value[at], value[at + 1]]) & !(0x3ff << shift);
        let sample = bits & 0x1ff | !bits << 1 & 0x200;
        value[at..at + 2].copy_from_slice(&(others | sample << shift).to_be_bytes());
    }

    /// `None` if there are too few samples.
    fn packet(&self, value: &[u8]) -> Option<Packet> {
        let byte = |index| (index < self.count).then(|| self.get(value, index) as u8);
        let words = PACKET_HEAD..PACKET_HEAD + usize::from(byte(2)?);
        let data = words.map(byte).collect::<Option<_>>()?;
        Some(Packet { did: byte(0)?, sdid: byte(1)?, line: self.line, data })
    }
}

impl Packet {
    fn is_atc(&self) -> bool {
        [self.did, self.sdid] == ATC[..2]
    }

    /// Of ATC: the word, and DBB1 and DBB2. Each user word has a digit or a binary group in its
    /// top four bits, by turns, and one distributed bit below those.
    fn atc(&self) -> Option<(Word, [u8; 2])> {
        if !self.is_atc() || self.data.len() != usize::from(ATC[2]) {
            return None;
        }
        let mut word = 0;
        let mut distributed = 0;
        for (index, &byte) in self.data.iter().enumerate() {
            word |= u64::from(byte >> 4) << nibble_shift(index);
            distributed |= u16::from(byte >> 3 & 1) << index;
        }
        Some((Word::from_bytes(word.to_le_bytes()), distributed.to_le_bytes()))
    }
}

/// Where the nibble of a user word of ATC is in the bytes of a [`Word`], taken as little-endian.
fn nibble_shift(index: usize) -> usize {
    32 * (index % 2) + 4 * (index / 2)
}

/// Adds to `frame` the packets, timecodes and camera metadata in the value at `offset`.
pub(super) fn read(value: &[u8], offset: u64, base: u32, frame: &mut Frame) {
    let first = frame.ancillary.len();
    for samples in Samples::all(value) {
        let Some(packet) = samples.and_then(|samples| samples.packet(value)) else {
            frame.add_fault(offset, "an ancillary packet is cut short");
            continue;
        };
        if let Some((word, distributed_bits)) = packet.atc() {
            if let Some(stamp) = frame.add_stamp(Carrier::Atc, word.timecode(base), base, offset) {
                stamp.word = Some(word);
                stamp.distributed_bits = Some(distributed_bits);
            }
        } else if packet.is_atc() {
            let count = packet.data.len();
            frame.add_fault(offset, format!("an ATC packet has {count} words; expected 16"));
        }
        frame.ancillary.push(packet);
    }
    camera::read(frame, first, offset);
}

/// Changes every ATC packet, with its parity and checksum if it has them.
pub(super) fn restamp(value: &mut [u8], timecode: Timecode) -> bool {
    let mut has_any = false;
    for samples in Samples::all(value).into_iter().flatten() {
        let Some(packet) = samples.packet(value) else { continue };
        let Some((word, [kind, rest])) = packet.atc() else { continue };
        let end = PACKET_HEAD + packet.data.len();
        let sum =
            |value: &[u8]| (0..end).map(|index| samples.get(value, index) & 0x1ff).sum::<u16>();
        let old_sum = sum(value);
        let word = u64::from_le_bytes(word.with_timecode(timecode).to_bytes());
        let distributed = u16::from_le_bytes([pairs::kind_for(kind, timecode), rest]);
        for (index, old) in packet.data.into_iter().enumerate() {
            let nibble = (word >> nibble_shift(index)) as u8;
            let byte = nibble << 4 | ((distributed >> index) as u8 & 1) << 3 | old & 0x07;
            let parity = byte.count_ones() as u16 % 2;
            samples.set(value, PACKET_HEAD + index, parity << 8 | u16::from(byte));
        }
        // A sample after the words that is not their checksum is padding.
        if samples.count > end && samples.get(value, end) as u8 == old_sum as u8 {
            samples.set(value, end, sum(value));
        }
        has_any = true;
    }
    has_any
}

#[cfg(test)]
mod tests {
    use super::*;

    /// VITC of the second field, 11:22:33:04, with the user bits 87654321.
    const WORDS: [u8; 16] = [
        0x40, 0x18, 0x00, 0x20, 0x30, 0x30, 0x30, 0x40, 0x20, 0x50, 0x20, 0x60, 0x10, 0x70, 0x10,
        0x80,
    ];

    /// An element of one packet, with parity and a checksum as ST 291-1 gives them.
    fn element(words: [u8; 16], is_ten_bit: bool) -> Vec<u8> {
        let with_parity = |&byte: &u8| u32::from(byte) + 0x100 * (byte.count_ones() % 2);
        let mut samples: Vec<u32> = ATC.iter().chain(&words).map(with_parity).collect();
        samples.extend([samples.iter().sum::<u32>() % 0x200]);
        samples.iter_mut().filter(|sample| **sample < 0x100).for_each(|sample| *sample += 0x200);
        let pack = |three: &[u32]| (three.iter().zip([22, 12, 2]).map(|(s, by)| s << by)).sum();
        let array: Vec<u8> = match is_ten_bit {
            true => samples.chunks(3).map(pack).flat_map(u32::to_be_bytes).collect(),
            false => samples.iter().map(|&sample| sample as u8).collect(),
        };
        let coding = if is_ten_bit { 7 } else { 4 };
        [&[0, 1, 0, 9, 1, coding, 0, 20, 0, 0, 0, array.len() as u8, 0, 0, 0, 1], &array[..]]
            .concat()
    }

    fn frame(value: &[u8]) -> Frame {
        let mut frame = Frame::default();
        read(value, 0, 25, &mut frame);
        frame
    }

    #[test]
    fn atc_is_read_and_restamped_at_eight_and_ten_bits() {
        for is_ten_bit in [false, true] {
            let mut value = element(WORDS, is_ten_bit);
            let stamp = frame(&value).stamps[0];
            assert_eq!(stamp.timecode.to_string(), "11:22:33:04");
            assert_eq!(stamp.word.unwrap().user_bits(), 0x8765_4321);
            assert_eq!(stamp.distributed_bits, Some([2, 0]));

            assert!(restamp(&mut value, Timecode::parse("10:22:33:17", 25).unwrap()));
            let mut words = WORDS;
            [words[0], words[2], words[12]] = [0x70, 0x10, 0x00];
            assert_eq!(value, element(words, is_ten_bit));
        }
    }

    #[test]
    fn restamping_puts_vitc_1_on_the_first_frame_of_a_pair_and_vitc_2_on_the_second() {
        let mut value = element(WORDS, true);
        let mut first = WORDS;
        [first[0], first[1]] = [0x48, 0x10];
        restamp(&mut value, Timecode::parse("11:22:33:08", 50).unwrap());
        assert_eq!(value, element(first, true));

        let mut second = WORDS;
        second[14] |= 0x80;
        restamp(&mut value, Timecode::parse("11:22:33:09", 50).unwrap());
        assert_eq!(value, element(second, true));
    }

    #[test]
    fn a_fault_costs_only_its_value() {
        let mut words = WORDS;
        words[0] = 0xf0;
        let mut value = [&element(words, false), &element(WORDS, true)[2..]].concat();
        value[1] = 3;
        let frame = frame(&value);
        assert_eq!([frame.ancillary.len(), frame.stamps.len(), frame.faults.len()], [2, 1, 2]);
    }
}
