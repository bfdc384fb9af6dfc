//! Other programs' files and results.

use std::collections::BTreeSet;
use std::fs;
use std::process::Command;

use mxf_runtime::essence::{Order, Reader};
use mxf_runtime::timing::Storage;
use mxf_runtime::{MxfFile, TrackKind};

use crate::common::{Run, corpus, expected, shared};
use crate::extract::extract_file;
use crate::fixture::Counting;

#[test]
#[ignore = "needs ../shared"]
fn extract_gives_every_md5() {
    for path in corpus() {
        let (_, files) = extract_file(&path, &[]);
        let plain =
            files.iter().filter(|(name, _)| name.starts_with("body") && name.ends_with(".bin"));
        let found: BTreeSet<_> =
            plain.map(|(_, bytes)| format!("{:x}", md5::compute(bytes))).collect();
        let expected = expected(&path);
        let listed = expected["essence"]
            .as_array()
            .unwrap()
            .iter()
            .map(|stream| stream["md5"].as_str().unwrap().to_owned());
        assert_eq!(found, listed.collect(), "{}", path.display());
        extract_file(&path, &["--start", "1", "--count", "2"]);
    }
}

#[test]
#[ignore = "needs ../shared"]
fn seeking_to_each_edit_unit_gives_every_md5() {
    for path in corpus() {
        let file = MxfFile::open(&path).unwrap();
        let essence = file.essence().unwrap();
        for stream in expected(&path)["essence"].as_array().unwrap() {
            let container = essence.container(stream["body_sid"].as_u64().unwrap() as u32).unwrap();
            let number = u32::from_str_radix(&stream["key"].as_str().unwrap()[24..], 16).unwrap();
            let track = container.tracks().iter().find(|track| track.number == number).unwrap();
            let count = container.unit_count().unwrap();
            let backwards = (0..count)
                .rev()
                .map(|at| essence.frame(track, at, Order::Stored).unwrap().read().unwrap());
            let bytes: Vec<_> = backwards.collect::<Vec<_>>().into_iter().rev().flatten().collect();
            assert_eq!(format!("{:x}", md5::compute(bytes)), stream["md5"], "{}", path.display());
            // One has a single document for its whole duration, and the other was never finished.
            let is_miscounted =
                path.ends_with("timed-text-images.mxf") || path.ends_with("mxflib-wave.mxf");
            assert!(
                is_miscounted || track.duration == Some(count),
                "{}: {count} {track:?}",
                path.display()
            );
        }
    }
}

#[test]
#[ignore = "needs ../shared"]
fn both_readers_choose_the_same_copy_and_a_closed_file_opens_in_four_reads() {
    for path in corpus() {
        let bytes = fs::read(&path).unwrap();
        let mut reader = Reader::new(&bytes[..]).unwrap();
        let is_truncated = !reader.read_to_end().unwrap().is_empty();
        let (file, source) = Counting::open(bytes.clone());
        assert_eq!(expected(&path)["truncated"], is_truncated);
        assert_eq!(expected(&path)["header_copy"], file.metadata_partition().kind.to_string());
        assert_eq!(reader.metadata_partition(), Some(file.metadata_partition()));
        assert!(reader.header().to_bytes().unwrap() == file.header().to_bytes().unwrap());
        assert!(is_truncated || source.take().0 <= 4, "{}", path.display());
    }
}

#[test]
#[ignore = "needs ../shared"]
fn material_tracks_lead_to_their_stored_tracks() {
    let mut resolved = 0;
    for path in corpus() {
        let file = MxfFile::open(&path).unwrap();
        let essence = file.essence().unwrap();
        let tracks =
            file.header().material_package().map(|package| package.tracks()).unwrap_or_default();
        for track in tracks
            .iter()
            .filter(|track| track.track_kind().is_essence() && !essence.containers().is_empty())
        {
            let timeline = track.timeline().unwrap();
            let played =
                timeline.at(0).unwrap_or_else(|error| panic!("{}: {error}", path.display()));
            if let Some(played) = played
                && let Storage::Internal { body_sid, .. } = played.storage
            {
                let stored = essence.track_of(&played).unwrap();
                assert_eq!((stored.body_sid, stored.kind), (body_sid, track.track_kind()));
                resolved += 1;
            }
        }
    }
    assert!(resolved >= 25, "{resolved}");
}

#[test]
#[ignore = "needs ../shared and FFmpeg"]
fn display_order_is_the_order_in_which_ffmpeg_decodes() {
    for path in ["corpus/ffmpeg-long-gop.mxf", "corpus/bmx-rdd9.mxf"].map(shared) {
        let options =
            "-v error -select_streams v -show_entries frame=pkt_pos,pict_type -of json".split(' ');
        let shown = Run::of(Command::new("ffprobe").args(options).arg(&path)).ok();
        let shown: serde_json::Value = serde_json::from_str(&shown).unwrap();
        let shown = shown["frames"].as_array().unwrap();
        let file = MxfFile::open(&path).unwrap();
        let essence = file.essence().unwrap();
        let track = essence.tracks().find(|track| track.kind == TrackKind::Picture).unwrap();
        assert_eq!(track.duration, Some(shown.len() as u64));
        let key_of = |position, order| {
            essence.frame(track, position, order).unwrap().elements[0].triplet.offset.to_string()
        };
        for (position, picture) in (0..).zip(shown) {
            assert_eq!(picture["pkt_pos"], key_of(position, Order::Display), "{position}");
            // Decoding starts at the last I picture that is shown no later, in open groups too.
            let start = shown[..=position as usize]
                .iter()
                .rfind(|picture| picture["pict_type"] == "I")
                .unwrap();
            let key_frame = essence.frame(track, position, Order::Display).unwrap().key_frame;
            assert_eq!(
                start["pkt_pos"],
                key_of(key_frame, Order::Stored),
                "{}: {position}",
                path.display()
            );
        }
    }
}
