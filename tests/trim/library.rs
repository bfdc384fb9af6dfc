use std::io::Cursor;
use std::ops::{ControlFlow, Range};

use mxf_media::trim::{Point, Report, Trim};
use mxf_model::classes::{
    DescriptiveMarker, EventTrack, MpegVideoDescriptor, Sequence, WavePcmDescriptor,
};
use mxf_model::{Class, Group, Rational, RawSet, labels, properties};
use mxf_runtime::essence::Order;
use mxf_runtime::timecode::Timecode;
use mxf_runtime::write::{Builder, Cadence, Mapping, PictureType, Placement, WriteOptions};
use mxf_runtime::{ErrorKind, Header, MxfFile, SetView};

use crate::common::{corpus, mxf, shared};

const RATE: Rational = Rational::new(30_000, 1001);
const SAMPLES: Rational = Rational::new(48_000, 1);

/// 91 frames from 00:00:59;00 in open groups of IBBPBB, with sound, time labels and three events.
pub(crate) fn recording(placement: Placement) -> Vec<u8> {
    let start = Timecode::parse("00:00:59;00", 30).unwrap();
    let mut builder = Builder::op1a(RATE).start_timecode(start);
    let descriptor = MpegVideoDescriptor::from_set(&RawSet::new(MpegVideoDescriptor::ID));
    let picture = builder.track(&descriptor, Mapping::MPEG_FRAMES).unwrap();
    let descriptor = WavePcmDescriptor::new(SAMPLES, 1, 8, 1, 48_000);
    let sound = builder.track(&descriptor, Mapping::WAVE_FRAMES).unwrap();
    let options = WriteOptions::new().kag(512).partition_seconds(1).placement(placement);
    let mut writer = options.writer(Cursor::new(Vec::new()), builder.build().unwrap()).unwrap();
    for stored in 0..91_u8 {
        let (kind, code, shown) = match stored % 6 {
            _ if stored == 0 => (PictureType::ClosedKey, 1, 0),
            4 => (PictureType::OpenKey, 1, stored + 2),
            1 => (PictureType::Predicted, 2, stored + 2),
            _ => (PictureType::Bidirectional, 3, stored - 1),
        };
        let sequence: &[u8] = if code == 1 { &[0, 0, 1, 0xb3] } else { &[] };
        let coded = [sequence, &[0, 0, 1, 0, 0, code << 3, shown]].concat();
        let samples = Cadence::new(RATE, SAMPLES).unwrap().samples(stored.into());
        let elements = [(picture, &coded[..]), (sound, &vec![stored; samples as usize])];
        writer.write_long_gop(kind, shown.into(), &elements).unwrap();
    }
    let file = MxfFile::read(writer.finish().unwrap().into_inner()).unwrap();
    let mut edit = file.edit();
    edit.translate_timecodes().unwrap();
    add_events(&mut edit, &[5..10, 20..40, 60..60]);
    let mut bytes = Vec::new();
    edit.write_to(&mut bytes).unwrap();
    bytes
}

fn add_events(header: &mut Header, events: &[Range<i64>]) {
    let definition = labels::DESCRIPTIVE_METADATA_TRACK.into();
    let mut sequence = Sequence::new(definition, Vec::new());
    for event in events {
        let mut marker = DescriptiveMarker::new(definition);
        marker.event_position = Some(event.start);
        marker.component_length = Some(event.end - event.start);
        sequence.component_objects.push(header.insert(&marker).unwrap().upcast());
    }
    let track = EventTrack::new(99, header.insert(&sequence).unwrap().upcast(), RATE);
    let track = header.insert(&track).unwrap().upcast();
    let package = header.material_package().unwrap();
    let tracks = [package.value(properties::PACKAGE_TRACKS).unwrap(), vec![track]].concat();
    header.set_property(package.id(), properties::PACKAGE_TRACKS, &tracks).unwrap();
}

pub(crate) fn trim(file: &MxfFile, range: &Range<u64>) -> mxf_runtime::Result<(Vec<u8>, Report)> {
    let mut out = Cursor::new(Vec::new());
    let trim = Trim::new(file).from(Point::Position(range.start)).to(Point::Position(range.end));
    trim.write_to(&mut out).map(|report| (out.into_inner(), report))
}

fn trimmed(file: &MxfFile, range: &Range<u64>) -> MxfFile {
    MxfFile::read(trim(file, range).unwrap().0).unwrap()
}

/// The bytes that each essence track of this file plays at a position.
fn played(file: &MxfFile, position: u64) -> Vec<Vec<u8>> {
    let essence = file.essence().unwrap();
    let read = |track: &SetView| {
        let played = track.timeline().ok()?.at(position as i64).ok()??;
        let frame = essence.frame(essence.track_of(&played).ok()?, played.position, Order::Display);
        Some(frame.unwrap().read().unwrap())
    };
    let tracks = file.header().material_package().unwrap().tracks();
    tracks.iter().filter(|track| track.track_kind().is_essence()).filter_map(read).collect()
}

#[track_caller]
fn assert_no_new_fault(old: &MxfFile, new: &MxfFile) {
    let before = old.validate().unwrap();
    let mut after = new.validate().unwrap();
    after.retain(|finding| before.iter().all(|old| old.rule != finding.rule));
    assert_eq!(after, [], "{old:?}");
}

#[test]
fn every_position_keeps_its_essence_timecode_and_label() {
    for placement in [Placement::Apart, Placement::Shared] {
        let old = MxfFile::read(recording(placement)).unwrap();
        for range in [0..91, 0..1, 4..5, 6..7, 29..71, 47..48, 90..91] {
            let new = trimmed(&old, &range);
            assert_no_new_fault(&old, &new);
            assert_eq!(new.frames(..).unwrap().count() as u64, range.end - range.start);
            let starts = |file: &MxfFile, by| {
                let sources = file.header().timecodes().into_iter();
                sources.map(|source| source.start.checked_add(by)).collect::<Vec<_>>()
            };
            assert_eq!(starts(&new, 0), starts(&old, range.start as i64));
            let [old_labels, new_labels] =
                [&old, &new].map(|it| it.header().tlc_timelines().unwrap());
            for position in [range.start, range.start.midpoint(range.end), range.end - 1] {
                assert_eq!(played(&new, position - range.start), played(&old, position));
                for (old, new) in old_labels.iter().zip(&new_labels) {
                    let labels = [old.at(position as i64), new.at((position - range.start) as i64)];
                    let [old, new] = labels.map(|label| label.unwrap().unwrap().to_string());
                    assert_eq!(old, new);
                }
            }
        }
    }
}

#[test]
fn the_header_has_precharge_cadence_events_and_new_identifiers() {
    let old = MxfFile::read(recording(Placement::Apart)).unwrap();
    // 29 is a leading picture of the group at 28, so it needs the group at 22.
    let (bytes, report) = trim(&old, &(29..62)).unwrap();
    assert_eq!((report.precharge, report.rollout), (7, 1));
    let new = MxfFile::read(bytes).unwrap();
    let packages = new.header().packages();
    let stored = packages[1].track(2).unwrap();
    assert_eq!((stored.value(properties::ORIGIN), stored.duration()), (Some(7), Some(40)));
    let sound = new.header().all::<WavePcmDescriptor>().next().unwrap();
    assert_eq!((sound.essence_length, sound.sequence_offset), (Some(41), Some(2)));

    let place = |event: &SetView| (event.value(properties::EVENT_POSITION), event.duration());
    let events: Vec<_> = packages[0].track(99).unwrap().components().iter().map(place).collect();
    assert_eq!(events, [(Some(0), Some(11)), (Some(31), Some(0))]);

    let id = |package: &SetView| package.value(properties::PACKAGE_ID).unwrap();
    assert!(packages.iter().all(|package| old.header().package(id(package)).is_none()));
    let clip = stored.components()[0];
    assert_eq!(clip.value(properties::SOURCE_PACKAGE_ID), Some(id(&old.header().packages()[1])));
    assert_eq!(clip.value(properties::START_POSITION), Some(22));

    let mut with_reel = new.header().clone();
    with_reel.set_reel("A001").unwrap();
    let tape = with_reel.timecodes()[2].package.tracks()[0].components()[0];
    assert_eq!(
        tape.value(properties::SOURCE_PACKAGE_ID),
        clip.value(properties::SOURCE_PACKAGE_ID)
    );
    assert_eq!(with_reel.timecodes()[2].start, with_reel.timecodes()[0].start);

    let twice = trimmed(&new, &(10..12));
    assert_eq!(played(&twice, 0), played(&old, 39));
    assert_no_new_fault(&old, &twice);
}

#[test]
fn an_index_in_a_partition_before_the_essence_stays_there() {
    let (bytes, _) = trim(&MxfFile::read(recording(Placement::Apart)).unwrap(), &(0..10)).unwrap();
    let starts = |file: MxfFile| {
        Vec::from_iter(file.partitions().unwrap().iter().map(|it| it.offset as usize))
    };
    let [_, essence, index, footer] = starts(MxfFile::read(bytes.clone()).unwrap())[..] else {
        panic!()
    };
    // The two change places, and each pack is told its own offset and that of the one before.
    let mut swapped = bytes[..essence].to_vec();
    let mut previous = 0;
    let random_index = u32::from_be_bytes(*bytes.last_chunk().unwrap()) as usize;
    for part in [index..footer, essence..index, footer..bytes.len() - random_index] {
        let start = swapped.len();
        swapped.extend_from_slice(&bytes[part]);
        let offsets = [start as u64, previous].map(u64::to_be_bytes);
        swapped[start + 28..start + 44].copy_from_slice(offsets.as_flattened());
        previous = start as u64;
    }
    let old = MxfFile::read(swapped).unwrap();
    let new = trimmed(&old, &(2..8));
    assert_no_new_fault(&old, &new);
    let packs = new.partitions().unwrap().iter().map(|it| &it.pack);
    let holdings = packs.map(|it| (it.index_byte_count > 0, it.essence_stream_id > 0));
    assert!(holdings.eq([(false, false), (true, false), (false, true), (false, false)]));
}

#[test]
fn it_can_be_cancelled_and_refuses_damage() {
    let mut bytes = recording(Placement::Apart);
    let file = MxfFile::read(bytes.clone()).unwrap();
    let cancelled =
        Trim::new(&file).progress(|_, _| ControlFlow::Break(())).write_to(Cursor::new(Vec::new()));
    assert_eq!(cancelled.unwrap_err().kind(), ErrorKind::Cancelled);

    let essence = file.essence().unwrap();
    let frame = essence.frame(essence.tracks().next().unwrap(), 50, Order::Stored).unwrap();
    bytes[frame.elements[0].triplet.offset as usize..][..3000].fill(0);
    let damaged = MxfFile::read(bytes).unwrap();
    assert!(trim(&damaged, &(45..55)).is_err());
    assert_eq!(played(&trimmed(&damaged, &(70..80)), 0), played(&file, 70));
}

#[test]
fn the_command_takes_positions_and_timecodes_and_refuses_a_range_outside() {
    let folder = tempfile::tempdir().unwrap();
    let [input, output] = ["in.mxf", "out.mxf"].map(|name| folder.path().join(name));
    std::fs::write(&input, recording(Placement::Apart)).unwrap();
    let run = |from: &str, to: &str| {
        mxf(&[&"trim", &input, &"-o", &output, &"--from", &from, &"--to", &to])
    };
    for (from, to, reason) in [
        ("0", "92", "outside the file"),
        ("00:00:58;00", "10", "outside the file"),
        ("5", "5", "is empty"),
        ("00:01:00;00", "91", "leaves out"),
    ] {
        assert!(run(from, to).fails(1).contains(reason), "{from} to {to}");
        assert!(!output.exists());
    }
    run("soon", "1").fails(2);
    run("0:01:00:02", "35").ok();
    let file = MxfFile::open(&output).unwrap();
    assert_eq!(file.header().start_timecode().unwrap().to_string(), "00:01:00;02");
    assert_eq!(file.frames(..).unwrap().count(), 5);
}

#[test]
#[ignore = "needs ../shared"]
fn the_files_of_other_writers_keep_their_essence_and_layout() {
    // One is a document or a still picture, or else the file is cut short or has no essence.
    const REFUSED: [&str; 8] = [
        "avid-media-composer",
        "avid-toolkit-offset-truncated",
        "avid-toolkit-truncated",
        "dcp-encrypted-subtitle",
        "embedded-text",
        "mxflib-kxs-draft",
        "mxflib-tlc-discontinuous",
        "timed-text-images",
    ];
    // Their indexes have the order of the pictures wrong, and the result's have it right.
    const MISORDERED: [&str; 2] = ["dcp-mpeg2", "ffmpeg-avc-50"];
    let cases = shared("cases/whole").read_dir().unwrap().map(|entry| entry.unwrap().path());
    for path in cases.chain(corpus()) {
        let name = path.file_stem().unwrap().to_str().unwrap();
        let old = MxfFile::open(&path).unwrap();
        let count = old.frames(..3000).unwrap().count() as u64;
        let range = count * 2 / 5..(count * 4).div_ceil(5).max(2).min(count.max(1));
        if REFUSED.contains(&name) {
            let refusal = trim(&old, &(1..3)).unwrap_err().to_string();
            assert!(!name.contains("subtitle") || refusal.contains("one document"), "{refusal}");
            continue;
        }
        let new = trimmed(&old, &range);
        assert_no_new_fault(&old, &new);
        for position in
            [range.start, range.end - 1].into_iter().filter(|_| !MISORDERED.contains(&name))
        {
            assert!(played(&new, position - range.start) == played(&old, position), "{name}");
        }
        let layout = |file: &MxfFile| {
            let pack = file.first_partition().pack.clone();
            let streams = file.essence().unwrap().generic_streams().count();
            (
                pack.kag_size.max(1),
                pack.essence_stream_id,
                pack.index_stream_id,
                pack.essence_containers,
                streams,
            )
        };
        assert_eq!(layout(&new), layout(&old), "{name}");
    }
}

#[test]
#[ignore = "needs ../shared"]
fn a_file_that_its_writer_called_complete_stays_so() {
    let file = MxfFile::open(shared("cases/whole/dcp-picture.mxf")).unwrap();
    assert!(trimmed(&file, &(1..5)).first_partition().is_complete());
}
