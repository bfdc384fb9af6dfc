//! The example that wraps a WAV file.

#[allow(dead_code)]
#[path = "../../mxf-runtime/examples/wrap_wav.rs"]
pub(crate) mod example;

use std::fs;

use mxf_model::Rational;
use mxf_model::classes::WavePcmDescriptor;

use crate::fixtures::{findings, lengths, read};
use crate::wire;

const PCM: u16 = 1;
const FLOAT: u16 = 3;
const EXTENSIBLE: u16 = 0xfffe;

fn chunk(name: &[u8; 4], body: &[u8]) -> Vec<u8> {
    let size = (body.len() as u32).to_le_bytes();
    [&name[..], &size[..], body, &[0][..body.len() % 2]].concat()
}

/// Stereo in 24 bits at 44.1 kHz, up to its samples, with a chunk of odd size before them.
fn start(tag: u16, coding: u16) -> Vec<u8> {
    let words = [tag, 2, 44_100, 0, 2456, 4, 6, 24, 22, 24, 3, 0, coding, 0, 0, 0, 0, 0, 0, 0];
    let format = words.map(u16::to_le_bytes).concat();
    let format = chunk(b"fmt ", &format[..if tag == EXTENSIBLE { 40 } else { 16 }]);
    [format, chunk(b"LIST", b"INFOdata!")].concat()
}

fn wrapped(wav: &[&[u8]]) -> Option<Vec<u8>> {
    let folder = tempfile::tempdir().unwrap();
    let [input, output] = ["in.wav", "out.mxf"].map(|name| folder.path().join(name));
    fs::write(&input, wav.concat()).unwrap();
    assert_eq!(example::wrap(&input, &output).is_ok(), output.exists());
    fs::read(output).ok()
}

#[test]
fn every_whole_sample_is_wrapped_and_nothing_else() {
    let samples: Vec<u8> = (0..240).collect();
    let (riff, data, after) =
        (b"RIFF\0\0\0\0WAVE", chunk(b"data", &samples), chunk(b"id3 ", b"later"));
    let sizes = chunk(b"ds64", &[0, 240, 40].map(u64::to_le_bytes).concat());
    let (plain, unknown) = (start(PCM, 0), b"data\xff\xff\xff\xff");
    for file in [
        wrapped(&[riff, &plain, &data, &after]),
        wrapped(&[riff, &start(EXTENSIBLE, PCM), &data]),
        wrapped(&[riff, &plain, unknown, &samples, b"cut"]),
        wrapped(&[b"RF64\0\0\0\0WAVE", &sizes, &plain, unknown, &samples, &after]),
    ] {
        let file = file.unwrap();
        let elements = wire::triplets(&file).into_iter().filter(wire::Klv::is_element);
        assert_eq!(elements.map(|klv| klv.value).collect::<Vec<_>>(), [&samples[..]]);
        let header = read(&file).into_header();
        let pcm = header.all::<WavePcmDescriptor>().next().unwrap();
        assert_eq!((pcm.audio_sample_rate, pcm.block_align), (Rational::new(44_100, 1), 6));
        assert_eq!((lengths(&header), findings(&file)), (vec![40], vec![]));
    }
    assert_eq!(wrapped(&[riff, &start(EXTENSIBLE, FLOAT), &data]), None);
    assert_eq!(wrapped(&[riff, &start(FLOAT, 0), &data]), None);
    assert_eq!(wrapped(&[b"text"]), None);
}
