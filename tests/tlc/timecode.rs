use mxf_model::{Rational, properties};
use mxf_runtime::timecode::{Run, Timecode, TimecodeTrack};

use crate::fixture::{PAL, code, header};

/// An odometer, which shares nothing with the arithmetic that it checks.
fn tick([hours, minutes, seconds, frames]: &mut [u32; 4], base: u32, skipped: u32) {
    *frames += 1;
    if *frames == base {
        (*frames, *seconds) = (0, *seconds + 1);
    }
    if *seconds == 60 {
        (*seconds, *minutes) = (0, *minutes + 1);
        if *minutes % 10 != 0 {
            *frames = skipped;
        }
    }
    if *minutes == 60 {
        (*minutes, *hours) = (0, (*hours + 1) % 24);
    }
}

fn a_day(base: u32, skipped: u32, frames_in_it: i64) {
    use std::fmt::Write;
    let (mut clock, mut text) = ([0; 4], String::new());
    for frame in 0..frames_in_it {
        let timecode = Timecode::new(frame, base, true).unwrap();
        text.clear();
        write!(text, "{timecode}").unwrap();
        let digit = |part: usize, place: u32| b'0' + (clock[part] / place % 10) as u8;
        let [h, m, s, f] = [0, 1, 2, 3].map(|part| (digit(part, 10), digit(part, 1)));
        assert_eq!(text.as_bytes(), [h.0, h.1, b':', m.0, m.1, b':', s.0, s.1, b';', f.0, f.1]);
        assert_eq!(Timecode::from_parts(clock, base, true).unwrap(), timecode);
        tick(&mut clock, base, skipped);
    }
    assert_eq!(clock, [0; 4]);
    assert_eq!(Timecode::new(frames_in_it, base, true).unwrap().to_string(), "00:00:00;00");
}

#[test]
fn drop_frame_at_30_agrees_with_a_counter_for_a_day() {
    a_day(30, 2, 2_589_408);
}

#[test]
fn drop_frame_at_60_agrees_with_a_counter_for_a_day() {
    a_day(60, 4, 5_178_816);
}

#[test]
fn high_rates_and_counts_outside_the_day() {
    let text = |frames, base, drops| Timecode::new(frames, base, drops).unwrap().to_string();
    assert_eq!(text(7199, 120, true), "00:00:59;119");
    assert_eq!(text(7200, 120, true), "00:01:00;008");
    assert_eq!(text(99, 100, false), "00:00:00:99");
    assert_eq!(text(-1, 30, true), "23:59:59;29");
    assert_eq!(text(1500, 25, true), "00:01:00:00");
    assert_eq!(text(i64::MIN, 1, false), "08:29:52:00");
}

#[test]
fn labels_that_cannot_exist_are_errors() {
    for (text, base, reason) in [
        ("00:01:00;00", 30, "leaves out the first 2"),
        ("00:01:00;03", 60, "leaves out the first 4"),
        ("24:00:00:00", 25, "23:59:59"),
        ("00:00:00:25", 25, "a second has 25 frames"),
        ("00:00:00;00", 25, "no frames are dropped"),
        ("00:00:00:00", 0, "a second has 0 frames"),
        ("10:00:00", 25, "is not a timecode"),
        ("1.2.3.4", 25, "is not a timecode"),
    ] {
        let error = Timecode::parse(text, base).unwrap_err().to_string();
        assert!(error.contains(reason), "{text}: {error}");
    }
    assert_eq!(code("00:10:00;00", 30).frames(), 17_982);
    assert_eq!(code("00;10;00;00", 30), code("00:10:00.00", 30));
}

#[test]
fn a_track_that_counts_samples_or_fields_still_shows_frames() {
    let at = |rate, start, position| {
        let track = TimecodeTrack::new(rate, [Run { start: Some(start), duration: 1 << 40 }]);
        track.at(position).unwrap().to_string()
    };
    let samples = Rational::new(48_000, 1);
    assert_eq!(at(samples, code("01:00:00:00", 25), 1919), "01:00:00:00");
    assert_eq!(at(samples, code("01:00:00:00", 25), 1920), "01:00:00:01");
    assert_eq!(at(samples, code("00:00:00;00", 30), 48_048), "00:00:01;00");
    assert_eq!(at(samples, code("00:00:00;00", 30), 48_047), "00:00:00;29");
    assert_eq!(at(Rational::new(60_000, 1001), code("00:00:00:00", 30), 61), "00:00:01:00");
    assert_eq!(at(Rational::new(24_000, 1001), code("00:00:00:00", 23), 2300), "00:01:40:00");
}

#[test]
fn sources_follow_the_clip_the_origin_and_the_component() {
    let (mut header, material, file) = header();
    let runs = [("01:00:00:00", 10), ("02:00:00:00", 100)];
    let mut track = TimecodeTrack::new(
        PAL,
        runs.map(|(start, duration)| Run { start: Some(code(start, 25)), duration }),
    );
    track.origin = 4;
    let added = header.add_timecode_track(file, &track).unwrap();
    let tracks = header.set(material).unwrap().tracks();
    let sound = tracks.iter().find(|track| track.track_kind().is_essence()).unwrap();
    header.set_property(sound.components()[0].id(), properties::START_POSITION, &9).unwrap();

    let sources = header.timecodes();
    assert_eq!(header.start_timecode(), Some(code("10:00:00:00", 25)));
    let source = sources.iter().find(|source| source.track.id() == added).unwrap();
    assert_eq!((source.start, source.components), (code("02:00:00:03", 25), 2));
    assert_eq!(source.package.id(), file);
}
