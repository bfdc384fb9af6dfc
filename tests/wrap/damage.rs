//! Inputs that are cut short, change, or are not what they should be.

use crate::bench::{Bench, noise, wav};
use crate::command::codestream;

#[test]
fn a_stream_that_is_cut_short_is_wrapped_up_to_its_last_whole_frame() {
    let bench = Bench::new();
    bench.write("bars.j2c", &[1, 2].map(|mark| codestream(&bench, mark)).concat());
    for name in ["bars.m2v", "bars.h264", "bars.dnxhd", "bars.mov", "bars.j2c"] {
        bench.wrap(&format!("{name} --rate 25"));
        let mut frames = bench.elements(0);
        let last = frames.pop().unwrap();
        for kept in [5, last.len() / 3] {
            bench.write("cut", &[&frames.concat(), &last[..kept]].concat());
            let warnings = bench.wrap("cut --rate 25");
            assert!(warnings.contains("cut short"), "{name}, {kept} bytes");
            assert!(bench.elements(0) == frames, "{name}");
        }
        bench.write("cut", &frames[0][..frames[0].len().min(30)]);
        bench.refuses("cut --rate 25", 1, "cut");
    }
}

#[test]
fn a_wav_file_may_claim_the_wrong_size() {
    let bench = Bench::new();
    let mut whole = wav(1, 2, 16, &noise(400));
    bench.write("cut.wav", &whole[..whole.len() - 5]);
    assert!(bench.wrap("cut.wav").contains("cut short after 98 samples"));
    assert_eq!(bench.elements(0).concat(), noise(392));
    bench.write("grown.wav", &[&whole[..], &noise(4000)].concat());
    assert!(bench.wrap("grown.wav").contains("more bytes than its header says"));
    for unknown in [0, 0xff] {
        whole[40..44].fill(unknown);
        bench.write("unsized.wav", &whole);
        assert_eq!(bench.wrap("unsized.wav"), "");
        assert_eq!(bench.elements(0).len(), 100);
    }
}

#[test]
fn a_change_of_format_is_refused_with_its_place() {
    let bench = Bench::new();
    let first = bench.read("bars.m2v");
    let mut wider = first.clone();
    wider[4] += 1;
    bench.write("changes.m2v", &[&first[..], &wider].concat());
    let place = format!("changes.m2v: byte {}: the format changes at frame 12", first.len());
    bench.refuses("changes.m2v", 1, &place);
    bench.refuses("changes.m2v", 1, "80x64");

    bench.write("spoiled.dnxhd", &[bench.read("bars.dnxhd"), noise(9000)].concat());
    bench.refuses("spoiled.dnxhd --rate 25", 1, "byte 16384: no VC-3 frame");
    bench.write("padded.dnxhd", &[bench.read("bars.dnxhd"), vec![0; 4096]].concat());
    assert_eq!(bench.wrap("padded.dnxhd --rate 25"), "");
}

#[test]
fn what_cannot_be_wrapped_is_named() {
    let bench = Bench::new();
    for (bytes, words) in [
        (wav(3, 1, 32, &[0; 8]), "byte 12: the samples are float"),
        (wav(0x55, 1, 16, &[0; 8]), "not PCM"),
        (wav(1, 0, 16, &[0; 8]), "0 channels"),
        (wav(1, 1, 16, &[]), "no samples"),
        (b"some text".to_vec(), "not raw MPEG-2"),
        (Vec::new(), "empty"),
    ] {
        bench.write("input", &bytes);
        bench.refuses("input", 1, words);
    }
    bench.refuses("missing.wav", 2, "missing.wav");
    bench.refuses("bars.m2v --rate 0", 2, "frame rate");
}
