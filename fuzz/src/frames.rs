//! Any bytes as the value of a system item, an ancillary element and a picture.

#[path = "../../tests/time/recording.rs"]
mod recording;

use mxf_model::Rational;
use mxf_runtime::frames::{Carrier, restamp};
use mxf_runtime::timecode::Timecode;
use recording::*;

const KEYS: [mxf_model::Auid; 4] = [SYSTEM_PACK, SYSTEM_SET, PICTURE, ANCILLARY];

/// Lists a file of such elements. After restamping, every word in it has the new timecode.
pub fn frames(value: &[u8]) {
    let base = [25, 30, 60, 120][value.len() % 4];
    let header = header(Rational::new(base, 1), 2);
    let unit = KEYS.map(|key| klv(key, value)).concat();
    for frame in file(&header, [unit.clone(), unit]).frames(..).into_iter().flatten().flatten() {
        frame.camera.settings().iter().for_each(|setting| drop(setting.to_string()));
    }

    let start = Timecode::parse("23:59:58:20", base as u32).unwrap();
    let restamped = |key| {
        let mut value = value.to_vec();
        restamp(key, &mut value, start);
        klv(key, &value)
    };
    let frame = file(&header, [KEYS.map(restamped).concat()]).first_frame().unwrap();
    for stamp in frame.stamps.iter().filter(|stamp| stamp.carrier != Carrier::Gop) {
        assert_eq!(stamp.timecode, start);
    }
}
