//! The sound element of D-10 (ST 331): always eight channels, each sample in a 32-bit word.

use super::wav::Pcm;

pub(crate) const CHANNELS: usize = 8;
const HEAD_SIZE: usize = 4;
/// A word has its channel in the bits below these, and status bits above its 24 of sound.
const SOUND_SHIFT: u32 = 4;

/// Makes `element` of interleaved samples of up to 24 bits. `count` is the frame's place in a cadence
/// of five, from 1, or zero.
pub(crate) fn pack(pcm: &Pcm, samples: &[u8], count: u8, element: &mut Vec<u8>) {
    let blocks = samples.chunks_exact(pcm.block_align());
    let valid_channels = ((1u16 << pcm.channels) - 1) as u8;
    let [low, high] = (blocks.len() as u16).to_le_bytes();
    element.clear();
    element.extend([count, low, high, valid_channels]);
    for block in blocks {
        let mut samples = block.chunks_exact(pcm.width());
        for channel in 0..CHANNELS as u32 {
            let sample = samples.next().unwrap_or_default().iter();
            let sound = sample.fold(0, |sound, &byte| sound >> 8 | u32::from(byte) << 16);
            element.extend((sound << SOUND_SHIFT | channel).to_le_bytes());
        }
    }
}

/// The interleaved samples of an element, in a format of up to 8 channels and 24 bits.
pub(crate) fn unpack(pcm: &Pcm, element: &[u8]) -> Vec<u8> {
    let Some((&[_, low, high, _], words)) = element.split_first_chunk::<HEAD_SIZE>() else {
        return Vec::new();
    };
    let blocks = words.as_chunks::<4>().0.chunks_exact(CHANNELS);
    let mut samples = Vec::with_capacity(blocks.len() * pcm.block_align());
    for block in blocks.take(u16::from_le_bytes([low, high]).into()) {
        for &word in &block[..pcm.channels] {
            let sound = (u32::from_le_bytes(word) >> SOUND_SHIFT).to_le_bytes();
            samples.extend_from_slice(&sound[3 - pcm.width()..3]);
        }
    }
    samples
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn sixteen_bits_are_bits_27_to_12() {
        let pcm = Pcm { rate: 48_000, channels: 2, bits: 16, speakers: 0 };
        let mut element = Vec::new();
        pack(&pcm, &[0x34, 0x12, 0xff, 0xff], 0, &mut element);
        assert_eq!(element[..16], [0, 1, 0, 3, 0, 0x40, 0x23, 1, 1, 0xf0, 0xff, 0xf, 2, 0, 0, 0]);
        assert_eq!(unpack(&pcm, &element), [0x34, 0x12, 0xff, 0xff]);
    }
}
