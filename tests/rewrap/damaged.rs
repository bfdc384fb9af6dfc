//! The damaged files of the cases, each against the whole file that it was made from.

use mxf_model::properties;
use mxf_runtime::ReadOptions;
use mxf_runtime::timecode::TimecodeTrack;
use mxf_runtime::write::Rewrap;
use mxf_runtime::{MxfFile, TrackKind};

use crate::fixtures::{lengths, read};
use crate::{case, elements, errors, judged, wire};

fn timecode_at(file: &[u8], position: i64) -> String {
    let file = read(file);
    let tracks = file.header().material_package().unwrap().tracks();
    let track = tracks.into_iter().find(|it| it.track_kind() == TrackKind::Timecode).unwrap();
    TimecodeTrack::read(track).unwrap().track.at(position).unwrap().to_string()
}

#[test]
#[ignore = "needs ../shared"]
fn a_damaged_key_or_length_is_restored() {
    for (damaged, whole) in [
        ("pack-length", "dcp-picture"),
        ("clip-too-long", "short-clip"),
        ("clip-key", "short-clip"),
        ("first-key", "footer-metadata"),
    ] {
        let (copy, report) = judged(&case(&format!("damaged/{damaged}")));
        assert!(copy == judged(&case(&format!("whole/{whole}"))).0, "{damaged}: {report:?}");
        assert_eq!(report.dropped, []);
    }
}

#[test]
#[ignore = "needs ../shared"]
fn any_bit_of_a_clips_key_is_restored() {
    let whole = case("whole/short-clip");
    let key = wire::triplets(&whole).into_iter().find(wire::Klv::is_element).unwrap().offset;
    for byte in (0..16).filter(|&byte| byte != 7) {
        let mut damaged = whole.clone();
        damaged[key + byte] ^= 1 << (byte % 8);
        assert!(judged(&damaged).0 == whole, "byte {byte}");
    }
}

#[test]
#[ignore = "needs ../shared"]
fn a_file_that_has_lost_its_start_takes_the_footers_metadata() {
    let whole = case("whole/footer-metadata");
    let (copy, report) = judged(&case("damaged/start-lost"));
    assert!(elements(&copy) == elements(&whole)[5..]);
    assert_eq!((report.dropped.len(), errors(&copy)), (1, vec![]));
    assert_eq!(lengths(read(&copy).header()), [10]);
    assert_eq!(timecode_at(&copy, 0), timecode_at(&whole, 5));
}

#[test]
#[ignore = "needs ../shared"]
fn bare_essence_takes_the_metadata_of_a_file_like_it() {
    let essence = case("damaged/essence-only");
    let salvage = |like: Option<&MxfFile>| {
        let mut copy = Vec::new();
        let rewrap = Rewrap::salvage(essence.clone(), None, &ReadOptions::new());
        like.into_iter().fold(rewrap, Rewrap::like).write_to(&mut copy).map(|_| copy)
    };
    assert!(salvage(None).unwrap_err().message().contains("--like"));
    for other in ["whole/dcp-sound", "whole/d10"] {
        assert!(salvage(Some(&read(&case(other)))).unwrap_err().message().contains("does not fit"));
    }

    let whole = case("whole/footer-metadata");
    let good = read(&whole);
    let copy = salvage(Some(&good)).unwrap();
    assert!(elements(&copy) == elements(&whole) && judged(&copy).0 == copy);
    assert_eq!((wire::check(&copy), errors(&copy)), ([(2, 15)].into(), vec![]));
    let ids = |file: &MxfFile| -> Vec<_> {
        file.header().sets().filter_map(|set| set.value(properties::PACKAGE_ID)).collect()
    };
    assert!(ids(&read(&copy)).iter().all(|id| !ids(&good).contains(id)));
}

#[test]
#[ignore = "needs ../shared"]
fn dark_data_in_the_first_copy_only_is_kept() {
    let file = case("damaged/dark-in-first-copy");
    let dark = |file: &[u8]| {
        let metadata = wire::partitions(file).swap_remove(0).metadata;
        let mut dark = metadata.into_iter().filter(|klv| klv.key[4] != 2 && !klv.is_fill());
        dark.next().map(|klv| file[klv.offset..klv.end].to_vec())
    };
    assert!(dark(&file).is_some() && dark(&judged(&file).0) == dark(&file));
}

#[test]
#[ignore = "needs ../shared"]
fn what_follows_a_hole_keeps_its_timecode() {
    let whole = case("whole/dcp-picture");
    let pictures = elements(&whole);
    let holed = case("damaged/hole");
    let start =
        wire::triplets(&whole).into_iter().filter(wire::Klv::is_element).nth(4).unwrap().offset;
    let closed_up = [&holed[..start + 10], &holed[start + 5000..]].concat();
    for file in [holed, closed_up] {
        let copy = judged(&file).0;
        assert!(elements(&copy) == [&pictures[..4], &pictures[7..]].concat());
        assert_eq!([3, 4].map(|at| timecode_at(&copy, at)), ["00:00:00:03", "00:00:00:07"]);
        assert_eq!(errors(&copy), errors(&whole));
    }
}

#[test]
#[ignore = "needs ../shared"]
fn of_joined_files_the_first_is_saved() {
    let joined = case("damaged/joined");
    let (copy, report) = judged(&joined);
    assert!(copy == case("whole/dcp-picture"));
    assert!(report.losses[0].reason.contains("another file starts at byte 53478"));
    assert!(read(&joined).warnings().any(|warning| warning.offset == Some(53_478)));
}

#[test]
#[ignore = "needs ../shared"]
fn a_crashed_recording_gets_the_durations_of_its_essence() {
    for (name, count, size) in [
        ("crashed-dcp-sound", 7, 7 * 12_000),
        ("crashed-imf-sound", 14_308, 14_308 * 6),
        ("crashed-avid-dv", 3, 3 * 144_000),
    ] {
        let (copy, report) = judged(&case(&format!("damaged/{name}")));
        assert_eq!((report.edit_units, elements(&copy).concat().len()), (vec![(1, count)], size));
        let file = read(&copy);
        assert_eq!(file.essence().unwrap().containers()[0].index().unwrap().end(), Some(count));
        let header = file.header();
        if name != "crashed-avid-dv" {
            assert_eq!(lengths(header), [count as i64], "{name}");
        }
        assert_eq!(
            header.material_package().unwrap().tracks().last().unwrap().duration(),
            Some(count as i64)
        );
        assert_eq!(errors(&copy), [""; 0], "{name}");
    }
}
