//! Positions that change rate on their way down the chain of sources.

use mxf_model::{Rational, properties};
use mxf_runtime::Header;

use crate::recording::header;

const SAMPLES: Rational = Rational::new(48_000, 1);
const RATES: [Rational; 4] = [
    Rational::new(24_000, 1001),
    Rational::new(25, 1),
    Rational::new(30_000, 1001),
    Rational::new(60_000, 1001),
];

/// Where frame `at` starts, by the cadence that bmx writes.
fn first_sample(at: i64, rate: Rational) -> i64 {
    let cadence: &[i64] = match rate.numerator {
        24_000 => &[2002],
        25 => &[1920],
        30_000 => &[1602, 1601, 1602, 1601, 1602],
        _ => &[801, 801, 800, 801, 801],
    };
    let whole = at / cadence.len() as i64 * cadence.iter().sum::<i64>();
    whole + cadence[..at as usize % cadence.len()].iter().sum::<i64>()
}

/// Gives the first essence track of a package another rate, and its clip another start.
fn retime(header: &mut Header, package: usize, rate: Rational, start: i64) {
    let tracks = header.packages()[package].tracks();
    let track = tracks.into_iter().find(|track| track.track_kind().is_essence()).unwrap();
    let [track, clip] = [track.id(), track.components()[0].id()];
    header.set_property(track, properties::EDIT_RATE, &rate).unwrap();
    header.set_property(clip, properties::START_POSITION, &start).unwrap();
}

#[test]
fn sound_starts_at_the_frame_that_it_was_cut_at() {
    for rate in RATES {
        let mut with_tape = header(rate, 1 << 40);
        with_tape.set_reel("T1").unwrap();
        let first = with_tape.start_timecode().unwrap();
        // The material package, the file package, or both, count samples; the tape counts frames.
        for (at, slip) in (107_880..107_890).flat_map(|at| [-1, 0, 1].map(|slip| (at, slip))) {
            let sample = first_sample(at, rate) + slip;
            for [material, file] in [
                [(SAMPLES, sample), (rate, 0)],
                [(rate, 0), (SAMPLES, sample)],
                [(rate, at), (SAMPLES, 0)],
                [(SAMPLES, 0), (SAMPLES, sample)],
            ] {
                let mut header = with_tape.clone();
                retime(&mut header, 0, material.0, material.1);
                retime(&mut header, 1, file.0, file.1);
                assert_eq!(Some(header.timecodes()[2].start), first.checked_add(at), "{rate} {at}");
            }
        }
    }
}

#[test]
fn each_sample_plays_in_the_stored_frame_that_holds_it() {
    for rate in RATES {
        let mut header = header(rate, 1 << 40);
        retime(&mut header, 0, SAMPLES, 0);
        let timeline = header.material_package().unwrap().track(2).unwrap().timeline().unwrap();
        let frame_at = |sample| timeline.at(sample).unwrap().unwrap().position as i64;
        for at in 1..12 {
            let sample = first_sample(at, rate);
            assert_eq!([frame_at(sample - 1), frame_at(sample)], [at - 1, at], "{rate}");
        }
    }
}
