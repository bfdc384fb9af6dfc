//! Edit units that are found without reading every partition pack are those that reading all finds.

use std::path::Path;
use std::process::Command;
use std::{fs, io};

use mxf_runtime::{MxfFile, Source};

use crate::common::{Run, corpus, project, shared};
use crate::fixture::*;
use crate::server::Answer;

struct Remote(Vec<u8>);

impl Source for Remote {
    fn size(&self) -> io::Result<u64> {
        self.0.size()
    }

    fn read_exact_at(&self, offset: u64, buffer: &mut [u8]) -> io::Result<()> {
        self.0.read_exact_at(offset, buffer)
    }

    fn is_remote(&self) -> bool {
        true
    }
}

/// Returns how many of the ranges were found the short way.
fn compare(path: &Path) -> usize {
    let Ok(file) = MxfFile::read(Remote(fs::read(path).unwrap())) else { return 0 };
    let whole = file.essence().unwrap();
    let Some(container) = whole.containers().first() else { return 0 };
    let count = container.unit_count().unwrap();
    let starts = (0..=count).step_by(1 + count as usize / 70);
    let ranges = starts.flat_map(|start| [start..start + 1, start..start + 3]);
    let is_short = |range: &std::ops::Range<u64>| {
        let excerpt = file.essence_at(range.clone()).unwrap();
        let units = |container: &mxf_runtime::essence::Container| {
            let units = container.units(range.clone()).ok()?;
            units.collect::<Result<Vec<_>, _>>().ok()
        };
        assert_eq!(units(&excerpt.containers()[0]), units(container), "{path:?} {range:?}");
        excerpt.containers()[0].size() < container.size()
    };
    ranges.filter(is_short).count()
}

#[test]
fn our_own_files_give_the_same_edit_units() {
    assert!(compare(&partitioned(5, 1).path().join("clip.mxf")) > 100);
    compare(&project("tests/stored/1/long-gop.mxf"));
}

#[test]
fn a_partition_that_nothing_points_to_does_not_shift_the_edit_units() {
    let folder = partitioned(5, 1);
    let path = folder.path().join("clip.mxf");
    let mut bytes = fs::read(&path).unwrap();
    let listed = MxfFile::open(&path).unwrap().random_index().unwrap().unwrap();
    let mut entries = listed.entries;
    let hidden = (0..entries.len()).filter(|&at| entries[at].0 != 0).nth(2).unwrap();
    entries.remove(hidden);
    // PreviousPartition, after a key, a length of four bytes and 16 bytes of value.
    let previous = entries[hidden].1 as usize + 36;
    bytes[previous..previous + 8].copy_from_slice(&entries[hidden - 1].1.to_be_bytes());
    bytes.truncate(listed.range.start as usize + 16);
    let size = 12 * entries.len() as u32 + 4;
    bytes.extend((0x8300_0000 | size).to_be_bytes());
    for (body_sid, offset) in entries {
        bytes.extend(body_sid.to_be_bytes().into_iter().chain(offset.to_be_bytes()));
    }
    bytes.extend((size + 20).to_be_bytes());
    fs::write(&path, bytes).unwrap();
    assert!(compare(&path) > 0);
}

#[test]
#[ignore = "needs ../shared"]
fn the_corpus_and_the_cases_give_the_same_edit_units() {
    let cases = ["whole", "damaged"].map(|kind| fs::read_dir(shared("cases").join(kind)).unwrap());
    let cases = cases.into_iter().flatten().map(|entry| entry.unwrap().path());
    assert!(cases.chain(corpus()).map(|path| compare(&path)).sum::<usize>() > 0);
}

#[test]
#[ignore = "needs FFmpeg"]
fn a_frame_of_a_long_gop_file_with_many_partitions_takes_six_requests_at_most() {
    let folder = folder(0);
    let line = "-v error -f lavfi -i testsrc2=size=64x64 -f lavfi -i anullsrc=r=48000:cl=7.1 -t 120 -g 12 -bf 2 long.mxf";
    Run::of(Command::new("ffmpeg").args(line.split(' ')).current_dir(&folder)).ok();
    let server = serve(&folder, |_| Answer::Serve);
    for start in [0, 251, 252, 700, 1500, 1511, 2222, 2999] {
        let extract = |file| {
            let line = format!("extract {file} -o out --track 2 --start {start} --count 1");
            extracted(&folder, run(&server, &folder, &line))
        };
        assert!(extract("URL/long.mxf") == extract("long.mxf"));
        let requests = server.take_requests();
        assert!(requests.len() <= 6, "{start}: {requests:#?}");
    }
}
