//! WAV, BWF and RF64 files of integer PCM (EBU Tech 3285 and 3306).

use std::io::Read;

use mxf_runtime::{Result, Source};

use super::{Input, invalid, unsupported};

/// Format tags.
const INTEGER: u64 = 1;
const FLOAT: u64 = 3;
const EXTENSIBLE: u64 = 0xfffe;
/// What follows the format tag in the GUID of an extensible format.
const GUID_ENDING: &[u8] = b"\0\0\0\0\x10\0\x80\0\0\xaa\0\x38\x9b\x71";
/// A size that is given elsewhere, or that a writer to a pipe could not give.
const NO_SIZE: u64 = u32::MAX as u64;
const TIME_REFERENCE_OFFSET: usize = 338;
/// Enough of any chunk for the fields that are read here.
const CHUNK_HEAD_SIZE: usize = 8 + TIME_REFERENCE_OFFSET + 8;

pub(crate) fn is_start(head: &[u8]) -> bool {
    matches!(head.get(..4), Some(b"RIFF" | b"RF64" | b"BW64")) && head.get(8..12) == Some(b"WAVE")
}

/// The little-endian field of `size` bytes at `offset`, or zero if it is not there.
fn number(bytes: &[u8], offset: usize, size: usize) -> u64 {
    let field = bytes.get(offset..offset + size).unwrap_or_default();
    field.iter().rev().fold(0, |value, &byte| value << 8 | u64::from(byte))
}

/// The format of interleaved little-endian samples.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub(crate) struct Pcm {
    pub(crate) rate: u32,
    pub(crate) channels: usize,
    pub(crate) bits: u32,
    /// The loudspeakers that the channels are for, as WAV counts them, or zero.
    pub(crate) speakers: u32,
}

impl Pcm {
    /// The bytes in a sample of one channel.
    pub(crate) fn width(&self) -> usize {
        self.bits.div_ceil(8) as usize
    }

    pub(crate) fn block_align(&self) -> usize {
        self.channels * self.width()
    }

    /// Whether the fields of a WAV file and of a descriptor can hold it.
    pub(crate) fn is_possible(&self) -> bool {
        (1..=32).contains(&self.bits)
            && (1..=usize::from(u16::MAX) / self.width()).contains(&self.channels)
            && (1..=i32::MAX as u64 / self.block_align() as u64).contains(&self.rate.into())
    }

    fn read(chunk: &[u8]) -> Result<Self> {
        let is_extensible = number(chunk, 0, 2) == EXTENSIBLE;
        match number(chunk, if is_extensible { 24 } else { 0 }, 2) {
            INTEGER => {}
            FLOAT => return Err(unsupported("the samples are float, and MXF takes integer PCM")),
            tag => return Err(unsupported(format!("the WAV format {tag:04X}h is not PCM"))),
        }
        let channels = number(chunk, 2, 2) as usize;
        let block_align = number(chunk, 12, 2) as usize;
        let width = block_align.checked_div(channels).unwrap_or(0) as u32;
        let valid_bits = number(chunk, if is_extensible { 18 } else { 14 }, 2) as u32;
        let pcm = Self {
            rate: number(chunk, 4, 4) as u32,
            channels,
            // MXF cannot say that whole bytes of a sample are unused.
            bits: if valid_bits.div_ceil(8) == width { valid_bits } else { 8 * width },
            speakers: if is_extensible { number(chunk, 20, 4) as u32 } else { 0 },
        };
        if !pcm.is_possible() || pcm.block_align() != block_align || valid_bits > 8 * width {
            return Err(invalid(format!(
                "{channels} channels of {valid_bits} bits at {} Hz cannot be in blocks of \
                 {block_align} bytes",
                pcm.rate
            )));
        }
        Ok(pcm)
    }

    /// What comes before `size` bytes of samples. Its own size does not depend on theirs: room is
    /// kept for the chunk that makes a large file RF64.
    pub(crate) fn header(&self, size: u64) -> Vec<u8> {
        let field = |value: u64, size: usize| value.to_le_bytes()[..size].to_vec();
        let block_align = self.block_align() as u64;
        let is_extensible = self.speakers != 0 || !self.bits.is_multiple_of(8);
        let mut format = vec![
            field(if is_extensible { EXTENSIBLE } else { INTEGER }, 2),
            field(self.channels as u64, 2),
            field(self.rate.into(), 4),
            field(u64::from(self.rate) * block_align, 4),
            field(block_align, 2),
            field(8 * self.width() as u64, 2),
        ];
        if is_extensible {
            format.extend([
                field(22, 2),
                field(self.bits.into(), 2),
                field(self.speakers.into(), 4),
            ]);
            format.extend([field(INTEGER, 2), GUID_ENDING.to_vec()]);
        }
        let format = format.concat();
        let riff_size = 4 + (8 + 28) + (8 + format.len() as u64) + 8 + size.next_multiple_of(2);
        let is_large = riff_size >= NO_SIZE;
        let short = |size| field(if is_large { NO_SIZE } else { size }, 4);
        let long = [riff_size, size, size / block_align].map(|it| if is_large { it } else { 0 });
        let (file_id, sizes_id) = if is_large { (b"RF64", b"ds64") } else { (b"RIFF", b"JUNK") };
        let parts: [&[u8]; 12] = [
            file_id,
            &short(riff_size),
            b"WAVE",
            sizes_id,
            &field(28, 4),
            &long.map(u64::to_le_bytes).concat(),
            &[0; 4],
            b"fmt ",
            &field(format.len() as u64, 4),
            &format,
            b"data",
            &short(size),
        ];
        parts.concat()
    }
}

/// A file whose samples are being read.
pub(crate) struct Wav {
    pub(crate) pcm: Pcm,
    /// When it starts, in samples since midnight.
    pub(crate) time_reference: Option<u64>,
    /// The bytes of samples that its header claims.
    pub(crate) size: Option<u64>,
    /// Where they start.
    start: u64,
    pub(crate) samples: std::io::Take<Box<dyn Read>>,
}

impl Wav {
    pub(crate) fn open(mut input: Input<'static>) -> Result<Self> {
        let mut pcm = None;
        let mut time_reference = None;
        let mut long_size = None;
        input.skip(12)?;
        while input.has(8)? {
            let offset = input.offset();
            let (head, rest) = input.peek(CHUNK_HEAD_SIZE)?.split_at(8);
            let size = number(head, 4, 4);
            let chunk = &rest[..rest.len().min(size as usize)];
            match (&head[..4], pcm) {
                (b"fmt ", _) => pcm = Some(Pcm::read(chunk).map_err(|error| error.at(offset))?),
                (b"ds64", _) => long_size = Some(number(chunk, 8, 8)),
                (b"bext", _) => time_reference = Some(number(chunk, TIME_REFERENCE_OFFSET, 8)),
                (b"data", None) => return Err(invalid("the samples come before their format")),
                (b"data", Some(pcm)) => {
                    // A recorder that died leaves a size of zero.
                    let size = if size == NO_SIZE { long_size } else { Some(size) };
                    let size = size.filter(|&size| size != 0 && size != u64::MAX);
                    input.skip(8)?;
                    let start = input.offset();
                    let samples = input.into_reader().take(size.unwrap_or(u64::MAX));
                    return Ok(Self { pcm, time_reference, size, start, samples });
                }
                _ => {}
            }
            input.skip(8 + size.next_multiple_of(2))?;
        }
        Err(invalid("the WAV file ends before its samples start").at(input.offset()))
    }

    /// Reads the chunks after the samples, and says whether that is all there is. If it is not, the
    /// size of the samples is likely to be wrong.
    pub(crate) fn read_tail(&mut self, file: &dyn Source) -> Result<bool> {
        let Some(size) = self.size else { return Ok(true) };
        let file_size = file.size()?;
        let mut offset = self.start.saturating_add(size).saturating_add(size % 2);
        while let Some(left @ 8..) = file_size.checked_sub(offset) {
            let head = &mut [0; CHUNK_HEAD_SIZE][..left.min(CHUNK_HEAD_SIZE as u64) as usize];
            file.read_exact_at(offset, head)?;
            let size = number(head, 4, 4);
            if size > left || !head[..4].iter().all(|&it| it == b' ' || it.is_ascii_graphic()) {
                return Ok(left < CHUNK_HEAD_SIZE as u64);
            }
            if head.starts_with(b"bext") {
                self.time_reference = Some(number(head, 8 + TIME_REFERENCE_OFFSET, 8));
            }
            offset += 8 + size.next_multiple_of(2);
        }
        Ok(true)
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_file_past_four_gibibytes_is_rf64() {
        let pcm = Pcm { rate: 96_000, channels: 6, bits: 20, speakers: 0x3f };
        for (size, id) in [(18, b"RIFF"), (NO_SIZE - 90, b"RF64"), (9 << 32, b"RF64")] {
            let header = pcm.header(size);
            assert!(header.starts_with(id) && header.len() == pcm.header(0).len());
            let wav = Wav::open(Input::new(std::io::Cursor::new(header))).unwrap();
            assert_eq!((wav.pcm, wav.size), (pcm, Some(size)));
        }
    }
}
