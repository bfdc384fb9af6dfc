use std::io;
use std::sync::Arc;
use std::sync::atomic::{AtomicU64, Ordering::Relaxed};

use mxf_model::classes::{Filler, LensUnitAcquisitionMetadata};
use mxf_model::{Rational, labels, properties};
use mxf_runtime::essence::Reader;
use mxf_runtime::frames::{Carrier, Frame, can_restamp, restamp};
use mxf_runtime::klv::Piece;
use mxf_runtime::summary::Summary;
use mxf_runtime::timecode::Timecode;
use mxf_runtime::{Header, MxfFile, PackageKind, Source};
use serde_json::json;

use crate::common::mxf;
use crate::recording::*;

pub(crate) fn all(file: &MxfFile) -> Vec<Frame> {
    file.frames(..).unwrap().map(Result::unwrap).collect()
}

pub(crate) fn texts(frames: &[Frame], carrier: Carrier) -> Vec<String> {
    let text = |frame: &Frame| frame.timecode(carrier).map_or("-".into(), |it| it.to_string());
    frames.iter().map(text).collect()
}

/// Gives every track of the file package an origin, and leaves its timecode at the zero point.
pub(crate) fn with_precharge(mut header: Header, precharge: i64) -> Header {
    let package = header.packages().into_iter().find(|it| it.package_kind() == PackageKind::File);
    let tracks: Vec<_> = package.unwrap().tracks().iter().map(|track| track.id()).collect();
    for track in tracks {
        header.set_property(track, properties::ORIGIN, &precharge).unwrap();
        let first = header.set(track).unwrap().components()[0];
        if let Some(start) = first.value(properties::START_TIMECODE) {
            header
                .set_property(first.id(), properties::START_TIMECODE, &(start - precharge))
                .unwrap();
        }
    }
    header
}

#[test]
fn every_carrier_counts_with_the_track_from_any_start() {
    let file = file(&header(PAL, 600), (0..600).map(unit));
    for start in [0, 11, 255, 599] {
        let frames: Vec<_> = file.frames(start..).unwrap().map(Result::unwrap).collect();
        assert_eq!(frames.len() as u64, 600 - start);
        for (at, frame) in (start..).zip(frames) {
            let expected = Timecode::new(900_000 + at as i64, 25, false);
            assert_eq!((frame.position, frame.material), (at, expected));
            assert!(
                Carrier::ALL.iter().all(|&carrier| frame.timecode(carrier) == expected),
                "{frame:?}"
            );
        }
    }
    assert_eq!(file.frames(600..).unwrap().count(), 0);
}

#[test]
fn unmarked_pairs_are_told_apart_also_when_one_frame_is_asked_for() {
    // It starts on the second frame of a pair.
    let unit = |at: u32| [system_pack(word(digits(10, at / 2, 30), 0)), picture(None, 20)].concat();
    let file = file(&header(Rational::new(60_000, 1001), 300), (1..=300).map(unit));
    let frames_of =
        |frame: &Frame| frame.timecode(Carrier::SystemItem).unwrap().frames() - 2_160_000;
    assert!(all(&file).iter().map(frames_of).eq(1..=300));
    for at in [0, 1, 2, 298, 299] {
        assert_eq!(
            frames_of(&file.frames(at..=at).unwrap().next().unwrap().unwrap()),
            at as i64 + 1
        );
    }
}

#[test]
fn parallel_timecodes_keep_their_kinds_and_user_bits() {
    let words = [word(0x0102_0304, 0x8765_4321), word(0x0506_0708, 0)];
    let packets = [atc(2, 0x1100_0002, 0), atc(1, 0x1100_0001, 0xcafe), atc(0, 0x1100_0000, 0)];
    let unit = [system_set(&words), picture(None, 20), ancillary(&packets)].concat();
    let frame = &all(&file(&header(PAL, 1), [unit]))[0];
    let expected = [
        "system item 01:02:03:04 user bits 87654321",
        "system item 05:06:07:08",
        "ATC VITC2 11:00:00:02",
        "ATC VITC1 11:00:00:01 user bits 0000cafe",
        "ATC LTC 11:00:00:00",
    ];
    assert_eq!(frame.stamps.iter().map(ToString::to_string).collect::<Vec<_>>(), expected);
    assert_eq!(frame.stamp(Carrier::SystemItem), frame.stamps.first());
    assert_eq!(frame.stamp(Carrier::Atc), frame.stamps.last());
}

#[test]
fn malformed_digits_cost_only_their_value() {
    let mut units: Vec<_> = (0..3).map(unit).collect();
    units[1][20 + 41] = 0x3f;
    let frames = all(&file(&header(PAL, 3), units));
    assert_eq!(texts(&frames, Carrier::SystemItem), ["10:00:00:00", "-", "10:00:00:02"]);
    assert_eq!(texts(&frames, Carrier::Atc)[1], "10:00:00:01");
    assert_eq!(frames.iter().map(|frame| frame.faults.len()).collect::<Vec<_>>(), [0, 1, 0]);
    assert!(frames[1].faults[0].message.contains("10:00:00:3f"));
}

#[test]
fn positions_follow_precharge_clips_and_filler() {
    let mut header = with_precharge(header(PAL, 3), 5);
    let track = header.material_package().unwrap().track(2).unwrap();
    let sequence = track.follow(properties::TRACK_SEGMENT).unwrap().id();
    let mut later = track.components()[0].decode::<mxf_model::classes::SourceClip>().unwrap();
    later.instance_id = None;
    later.start_position = Some(20);
    let mut filler = Filler::new(labels::PICTURE_ESSENCE_TRACK.into());
    filler.component_length = Some(1);
    let mut components =
        header.set(sequence).unwrap().value(properties::COMPONENT_OBJECTS).unwrap();
    components.extend([
        header.insert(&filler).unwrap().upcast(),
        header.insert(&later).unwrap().upcast(),
    ]);
    header.set_property(sequence, properties::COMPONENT_OBJECTS, &components).unwrap();

    let file = file(&header, (0..30).map(unit));
    let frames = all(&file);
    let expected = ["00:05", "00:06", "00:07", "", "01:00", "01:01", "01:02"];
    let expected =
        expected.map(|end| if end.is_empty() { "-".into() } else { format!("10:00:{end}") });
    assert_eq!(texts(&frames, Carrier::Gop), expected);
    assert_eq!(texts(&frames, Carrier::Atc), expected);
    assert_eq!(frames[6].material.unwrap().to_string(), "10:00:00:06");
    assert_eq!(
        file.first_frame().unwrap().timecode(Carrier::Gop),
        frames[0].timecode(Carrier::Gop)
    );
}

#[test]
fn the_listing_ends_with_the_essence_whatever_the_duration_says() {
    for (duration, warnings) in [(1 << 60, 1), (-1, 0), (0, 0)] {
        let file = file(&header(PAL, duration), (0..7).map(unit));
        let mut frames = file.frames(..).unwrap();
        assert_eq!((frames.by_ref().count(), frames.warnings().len()), (7, warnings), "{duration}");
    }
}

#[test]
fn restamping_changes_only_the_digits() {
    let unit = |digits| {
        let system_items =
            [system_pack(word(digits, 7)), system_set(&[word(digits, 8); 2])].concat();
        let packets = [vec![0x41, 5, 1, 2, 3], atc(1, digits, 9)];
        [system_items, picture(Some([1, 2, 3, 4]), 40), ancillary(&packets)].concat()
    };
    let header = header(PAL, 1);
    let file = file(&header, [unit(0x1122_3304)]);
    let mut changed = bytes(&header, [unit(0x1122_3304)]);
    for piece in file.walk(0..file.size()) {
        let Piece::Triplet(triplet) = piece.unwrap() else { panic!("damage") };
        let value = &mut changed[triplet.value().start as usize..triplet.end() as usize];
        let is_changed = restamp(triplet.key, value, Timecode::parse("23:59:58:24", 25).unwrap());
        assert_eq!(is_changed, can_restamp(triplet.key));
    }
    assert_eq!(changed, bytes(&header, [unit(0x2359_5824)]));
    let trimmed = with_precharge(header, 7);
    assert_eq!(trimmed.first_stored_timecode().unwrap().to_string(), "09:59:59:18");
}

#[derive(Default)]
struct Counted {
    bytes: Vec<u8>,
    reads: AtomicU64,
    total: AtomicU64,
}

impl Source for Counted {
    fn size(&self) -> io::Result<u64> {
        self.bytes.size()
    }

    fn read_exact_at(&self, offset: u64, buffer: &mut [u8]) -> io::Result<()> {
        self.reads.fetch_add(1, Relaxed);
        self.total.fetch_add(buffer.len() as u64, Relaxed);
        self.bytes.read_exact_at(offset, buffer)
    }
}

#[test]
fn pictures_are_not_read_and_the_summary_costs_one_small_read() {
    let unit = |at| {
        let first =
            [system_pack(word(digits(10, at, 25), 0)), ancillary(&[atc(0, 0x1100_0000, 0)])];
        [first.concat(), picture(Some([12, 0, 0, at]), 1 << 20)].concat()
    };
    let source = Arc::new(Counted {
        bytes: bytes(&header(PAL, 10), (0..10).map(unit)),
        ..Counted::default()
    });
    let file = MxfFile::read(source.clone()).unwrap();
    let take = || [&source.reads, &source.total].map(|count| count.swap(0, Relaxed));
    take();
    let summary = serde_json::to_value(Summary::of(&file)).unwrap();
    assert_eq!(take(), [1, 2048]);
    let expected =
        json!({"system_item": "10:00:00:00", "atc": "11:00:00:00", "gop": "12:00:00:00"});
    assert_eq!(summary["essence_timecodes"], expected);
    let piped = Summary::of_pipe(Reader::new(&source.bytes[..]).unwrap()).unwrap();
    assert_eq!(serde_json::to_value(piped).unwrap(), summary);

    assert_eq!(all(&file).len(), 10);
    let [reads, total] = take();
    assert!(total < file.size() / 20, "{reads} reads of {total} bytes");
}

#[test]
fn the_command_prints_text_csv_and_json() {
    let packets = |at| [&[atc(1, digits(11, at, 25), 0xcafe)][..], &lens()].concat();
    let unit = |at| {
        [system_pack(word(digits(10, at, 25), 0)), picture(None, 20), ancillary(&packets(at))]
            .concat()
    };
    let folder = tempfile::tempdir().unwrap();
    let path = folder.path().join("clip.mxf");
    std::fs::write(&path, bytes(&header(PAL, 3), (0..3).map(unit))).unwrap();
    let run = |format: &str| {
        mxf(&[&"frames", &path, &"--start=1", &"--count=1", &"--format", &format]).ok()
    };

    let packet = |did, sdid, size| json!({"did": did, "sdid": sdid, "line": 9, "size": size});
    let expected = json!({
        "position": 1,
        "timecodes": {"material": "10:00:00:01", "system_item": "10:00:00:01", "atc": "11:00:00:01", "gop": null},
        "ancillary": [packet(0x60, 0x60, 16), packet(0x43, 5, 10), packet(0x43, 5, 29)],
        "camera": {"IrisFNumber": 8, "LensZoomActualFocalLength": 0.035},
    });
    assert_eq!(serde_json::from_str::<serde_json::Value>(&run("json")).unwrap(), expected);
    let csv = run("csv");
    let rows: Vec<Vec<_>> = csv.lines().map(|line| line.split(',').collect()).collect();
    assert_eq!((rows.len(), rows[0].len()), (2, rows[1].len()));
    assert_eq!(
        rows[1][..7],
        ["1", "10:00:00:01", "10:00:00:01", "11:00:00:01", "", "00000000", "0000cafe"]
    );
    let text = run("text");
    assert!(text.contains("ATC VITC1 11:00:00:01 user bits 0000cafe"), "{text}");
    assert!(text.ends_with("IrisFNumber 8; LensZoomActualFocalLength 35 mm\n"), "{text}");
    assert!(mxf(&[&"frames", &path, &"--start=3"]).fails(1).contains("position 3"));

    let info = mxf(&[&"info", &path]).ok();
    assert!(info.contains("11:00:00:00  ancillary") && info.contains("IrisFNumber 8"), "{info}");
    let camera = MxfFile::open(&path).unwrap().first_frame().unwrap().camera;
    assert_eq!(camera.get::<LensUnitAcquisitionMetadata>().unwrap().iris_f_number, Some(0xa000));
}

const FIFTY: Rational = Rational::new(50, 1);

#[test]
fn each_kind_of_atc_counts_every_frame_of_a_pair() {
    let ltc = |at: u32| at.is_multiple_of(2).then(|| atc(0, digits(15, at / 2, 25), 0));
    let vitc = |at: u32| Some(atc(1 + at % 2, digits(11, at / 2, 25), 0));
    for (has_ltc, has_vitc) in [(true, true), (true, false), (false, true)] {
        let unit = |at| {
            let packets = [ltc(at).filter(|_| has_ltc), vitc(at).filter(|_| has_vitc)];
            [picture(None, 20), ancillary(&Vec::from_iter(packets.into_iter().flatten()))].concat()
        };
        let file = file(&header(FIFTY, 300), (0..300).map(unit));
        let alone = [1, 2, 299].map(|at| file.frames(at..=at).unwrap().next().unwrap().unwrap());
        for frame in all(&file).iter().chain(&alone) {
            let counts = frame.stamps.iter().map(|stamp| stamp.timecode.frames() % 180_000);
            let kinds = usize::from(has_ltc) + usize::from(has_vitc);
            assert!(counts.eq(vec![frame.position as i64; kinds]), "{frame:?}");
            assert_eq!(frame.timecode(Carrier::Atc).unwrap().parts()[0] == 15, has_ltc);
        }
        let labels = file.essence_labels(None, None, |_, _| std::ops::ControlFlow::Continue(()));
        assert_eq!(labels.unwrap().track.segments().count(), 1);
    }

    let second = [picture(None, 20), ancillary(&[vitc(1).unwrap()])].concat();
    let file = file(&header(FIFTY, 1), [second]);
    let both = [all(&file).remove(0), file.first_frame().unwrap()];
    assert_eq!(texts(&both, Carrier::Atc), ["11:00:00:01"; 2]);
}

#[test]
fn a_timecode_that_stands_still_has_no_pairs() {
    let unit = |at: u32| {
        let ltc = Vec::from_iter(at.is_multiple_of(2).then(|| atc(0, 0, 0)));
        [system_pack(word(0, 0)), picture(None, 20), ancillary(&ltc)].concat()
    };
    let frames = all(&file(&header(FIFTY, 300), (0..300).map(unit)));
    for carrier in [Carrier::SystemItem, Carrier::Atc] {
        assert_eq!(texts(&frames, carrier), ["00:00:00:00"; 300]);
    }
}
