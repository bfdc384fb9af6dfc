//! Whole files from other writers keep all that was right.

use std::fs;

use mxf_runtime::essence::Order;
use mxf_runtime::write::Repair;

use crate::common::{corpus, expected};
use crate::fixtures::{read, rewrapped};
use crate::{case, cases, elements, errors, judged, repairs, wire};

/// What is wrong with each whole file of the cases. The others have nothing wrong.
fn faults(name: &str) -> &'static [Repair] {
    use Repair::*;
    match name {
        "dcp-mpeg2" => &[PictureOrder],
        "footer-metadata" => &[Metadata, Close],
        "ffmpeg-avc-50" => &[PictureOrder, ShortLengths, Room],
        _ => &[],
    }
}

/// Of each partition: its kind, grid, labels and container, and the sizes of its index and body.
fn outline(file: &[u8]) -> Vec<impl PartialEq + std::fmt::Debug> {
    let size = |part: &[wire::Klv]| part.iter().map(|klv| klv.end - klv.offset).sum::<usize>();
    let outline = |at: wire::Partition| {
        let segments = at.index.iter().filter(|klv| klv.is_segment()).count();
        (at.status().0, at.kag(), at.pack.value[60..].to_vec(), segments, size(&at.body))
    };
    wire::partitions(file).into_iter().map(outline).collect()
}

fn room(file: &[u8]) -> usize {
    let metadata = wire::partitions(file).swap_remove(0).metadata;
    metadata.iter().rev().take_while(|klv| klv.is_fill()).map(|klv| klv.end - klv.offset).sum()
}

#[test]
#[ignore = "needs ../shared"]
fn a_file_with_nothing_wrong_comes_out_byte_for_byte() {
    let mut identical = 0;
    for path in cases("whole") {
        let name = path.file_stem().unwrap().to_str().unwrap();
        let file = fs::read(&path).unwrap();
        let (copy, report) = judged(&file);
        assert_eq!(report.warnings, [], "{name}");
        if room(&file) >= 8192 || !faults(name).is_empty() {
            assert_eq!(repairs(&report), faults(name), "{name}");
        }
        assert_eq!(outline(&copy), outline(&file), "{name}");
        assert!(room(&copy) >= room(&file).max(8192), "{name}");
        identical += usize::from(copy == file);
    }
    assert!(identical >= 20, "{identical}");
}

#[test]
#[ignore = "needs ../shared"]
fn the_corpus_keeps_its_partitions_and_room() {
    for path in corpus() {
        println!("{}", path.display());
        let file = fs::read(&path).unwrap();
        let Some((copy, report)) = crate::round_trip::rewrap(&file) else {
            assert_eq!(expected(&path)["truncated"], true);
            continue;
        };
        assert!(room(&copy) >= room(&file).max(8192));
        if report.dropped.is_empty() && !repairs(&report).contains(&Repair::Index) {
            assert_eq!(outline(&copy), outline(&file));
        }
    }
}

#[test]
#[ignore = "needs ../shared"]
fn stereoscopic_pairs_stay_pairs_with_or_without_an_index() {
    let file = case("whole/dcp-stereo");
    let pictures = elements(&file);
    let footer = wire::partitions(&file).pop().unwrap().pack.offset;
    let regridded = rewrapped(&file, |rewrap| rewrap.kag(64)).0;
    for copy in [file.clone(), regridded, judged(&file[..footer]).0] {
        assert_eq!(wire::codings(&copy).len(), 12);
        let opened = read(&copy);
        let essence = opened.essence().unwrap();
        let frame = essence.frame(essence.tracks().next().unwrap(), 5, Order::Stored).unwrap();
        assert!(frame.read().unwrap() == pictures[10..12].concat());
        assert_eq!(errors(&copy), errors(&file));
    }

    // One eye is no edit unit, whichever is lost.
    let keys: Vec<_> = wire::triplets(&file).into_iter().filter(wire::Klv::is_element).collect();
    for lost in [6, 7] {
        let mut damaged = file.clone();
        damaged[keys[lost].offset..keys[lost].end].fill(0);
        assert!(elements(&judged(&damaged).0) == [&pictures[..6], &pictures[8..]].concat());
    }
}

#[test]
#[ignore = "needs ../shared"]
fn wrong_temporal_offsets_are_taken_from_the_pictures_and_right_ones_stay() {
    let temporal = |file: &[u8]| -> Vec<_> { wire::codings(file).iter().map(|it| it.0).collect() };
    assert_eq!(temporal(&judged(&case("whole/dcp-mpeg2")).0)[..4], [0, 1, 1, -2]);
    assert!(temporal(&judged(&case("whole/ffmpeg-avc-50")).0).iter().any(|&it| it < 0));
    let trimmed = case("whole/trimmed-long-gop");
    let copy = rewrapped(&trimmed, |rewrap| rewrap.kag(512)).0;
    assert_eq!((wire::codings(&copy), temporal(&copy)[21]), (wire::codings(&trimmed), 1));
}

#[test]
#[ignore = "needs ../shared"]
fn an_option_that_takes_a_file_out_of_its_kind_is_a_warning() {
    let warnings = |name: &str, kag| {
        let report = rewrapped(&case(&format!("whole/{name}")), |rewrap| rewrap.kag(kag)).1;
        report.warnings.iter().map(|warning| warning.message.clone()).collect::<String>()
    };
    for (name, kag, kind) in [
        ("dcp-picture", 512, "DCP"),
        ("imf-sound", 512, "IMF"),
        ("d10", 1, "D-10"),
        ("rdd9-5994", 1, "RDD 9"),
        ("avid-2997-sound", 512, "Avid"),
    ] {
        assert!(warnings(name, kag).contains(kind), "{name}");
    }
    assert_eq!(warnings("dcp-picture", 1) + &warnings("d10", 512), "");
}
