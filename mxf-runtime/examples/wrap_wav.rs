//! Wraps a PCM WAV file as OP1a: `cargo run -p mxf-runtime --example wrap_wav IN.wav OUT.mxf`

use mxf_runtime::OutputFile;
use mxf_runtime::model::{Rational, classes::WavePcmDescriptor};
use mxf_runtime::write::{Builder, Mapping, Writer};

fn main() -> Result<(), Box<dyn std::error::Error>> {
    let [_, input, output] = &std::env::args().collect::<Vec<_>>()[..] else {
        return Err("usage: wrap_wav IN.wav OUT.mxf".into());
    };
    let wav = std::fs::read(input)?;
    let format =
        chunk(&wav, b"fmt ").and_then(<[u8]>::first_chunk::<16>).ok_or("not a WAV file")?;
    let word = |at: usize| u16::from_le_bytes([format[at], format[at + 1]]);
    let long = |at: usize| u32::from(word(at)) | u32::from(word(at + 2)) << 16;
    let samples =
        chunk(&wav, b"data").filter(|_| matches!(word(0), 1 | 0xfffe)).ok_or("not PCM")?;
    let rate = Rational::new(long(4).try_into()?, 1);
    let sound = WavePcmDescriptor::new(rate, word(2).into(), word(14).into(), word(12), long(8));

    let mut builder = Builder::op1a(rate).name(input);
    let track = builder.track(&sound, Mapping::WAVE_CLIP)?;
    let mut writer =
        Writer::new(OutputFile::create(output, Some(input.as_ref()))?, builder.build()?)?;
    writer.write(&[(track, samples)])?;
    Ok(writer.finish()?.commit()?)
}

/// The body of a RIFF chunk.
fn chunk<'a>(wav: &'a [u8], name: &[u8; 4]) -> Option<&'a [u8]> {
    let mut rest = wav.get(12..)?;
    loop {
        let size = u32::from_le_bytes(*rest.get(4..)?.first_chunk()?) as usize;
        if rest.starts_with(name) {
            return Some(&rest[8..][..size.min(rest.len() - 8)]);
        }
        rest = rest.get(8 + size + size % 2..)?;
    }
}
