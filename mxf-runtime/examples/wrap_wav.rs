//! Wraps a PCM WAV file as OP1a: `cargo run -p mxf-runtime --example wrap_wav IN.wav OUT.mxf`

use std::{error::Error, path::Path};

use mxf_runtime::OutputFile;
use mxf_runtime::model::{Rational, classes::WavePcmDescriptor};
use mxf_runtime::write::{Builder, Mapping, Writer};

fn main() -> Result<(), Box<dyn Error>> {
    match &std::env::args_os().collect::<Vec<_>>()[..] {
        [_, input, output] => wrap(input.as_ref(), output.as_ref()),
        _ => Err("usage: wrap_wav IN.wav OUT.mxf".into()),
    }
}

pub(crate) fn wrap(input: &Path, output: &Path) -> Result<(), Box<dyn Error>> {
    let wav = std::fs::read(input)?;
    let format = chunk(&wav, b"fmt ").ok_or("not a WAV file")?;
    let word =
        |at: usize| format.get(at..at + 2).map_or(0, |it| u16::from_le_bytes([it[0], it[1]]));
    let long = |at: usize| u32::from(word(at)) | u32::from(word(at + 2)) << 16;
    // WAVE_FORMAT_EXTENSIBLE has the real format further on.
    let (coding, block) = (if word(0) == 0xfffe { word(24) } else { word(0) }, word(12));
    let samples =
        chunk(&wav, b"data").filter(|_| coding == 1 && block > 0).ok_or("not integer PCM")?;
    let rate = Rational::new(long(4).try_into()?, 1);
    let sound = WavePcmDescriptor::new(rate, word(2).into(), word(14).into(), block, long(8));

    let name = input.file_stem().unwrap_or_default().to_string_lossy();
    let mut builder = Builder::op1a(rate).name(&*name);
    let track = builder.track(&sound, Mapping::WAVE_CLIP)?;
    let mut writer = Writer::new(OutputFile::create(output, Some(input))?, builder.build()?)?;
    writer.write(&[(track, &samples[..samples.len() - samples.len() % usize::from(block)])])?;
    Ok(writer.finish()?.commit()?)
}

/// The body of a RIFF chunk. One that was cut short, or written to a pipe, runs to the end.
fn chunk<'a>(wav: &'a [u8], name: &[u8; 4]) -> Option<&'a [u8]> {
    let mut rest = wav.get(12..)?;
    loop {
        let size = match u32::from_le_bytes(*rest.get(4..)?.first_chunk()?) {
            // RF64 has the size of its samples in its first chunk.
            u32::MAX if wav[12..].starts_with(b"ds64") => {
                u64::from_le_bytes(*wav.get(28..)?.first_chunk()?)
            }
            size => size.into(),
        };
        let size = size.min(rest.len() as u64 - 8) as usize;
        if rest.starts_with(name) {
            return Some(&rest[8..][..size]);
        }
        rest = rest.get(8 + size + size % 2..)?;
    }
}
