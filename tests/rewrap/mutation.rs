//! Every byte of the keys and lengths of small files, changed in turn.

use std::fs;

use mxf_runtime::write::{Repeat, WriteOptions};

use crate::common::project;
use crate::fixtures::{long_gop, pcm_clip};
use crate::{case, elements, judged, oracle, round_trip, wire};

/// Gives each byte of each head another value, which the seed and its offset choose. Returns how
/// many of the copies still have all the essence, and how many there were.
fn sweep(whole: &[u8], seed: usize, step: usize) -> (usize, usize) {
    let triplets = wire::triplets(whole);
    let heads = triplets.iter().flat_map(|klv| klv.offset..klv.end - klv.value.len());
    let mut complete = 0;
    let mut total = 0;
    for offset in heads.skip(seed % step).step_by(step) {
        let mut damaged = whole.to_vec();
        let old = damaged[offset];
        damaged[offset] =
            [old ^ 1, old ^ 0x80, !old, old.wrapping_add(0x0f), old ^ 0x10][(offset + seed) % 5];
        println!("byte {offset} is {:#04x}", damaged[offset]);
        total += 1;
        let Some((copy, report)) = round_trip::rewrap(&damaged) else { continue };
        // The damaged file cannot show what a wrong length hides, but the whole one can.
        let mut content = oracle::triplets(whole);
        content.retain(oracle::Triplet::is_content);
        let lost = oracle::lost_of(content, &copy, &report.dropped).map(|it| it.range);
        assert_eq!(lost, None, "{report:?}");
        complete += usize::from(elements(&copy) == elements(whole));
    }
    (complete, total)
}

#[track_caller]
fn check(whole: &[u8], step: usize) {
    let seed = std::env::var("MXF_SEED").map_or(0, |seed| seed.parse().unwrap());
    let (complete, total) = sweep(whole, seed, step);
    assert!(complete * 100 >= total * 95, "{complete} of {total} copies have all the essence");
}

#[test]
fn frames_on_a_grid_lose_nothing_in_silence() {
    check(&long_gop(WriteOptions::new().kag(32).padding(0), 5), 1);
}

#[test]
fn repeated_metadata_loses_nothing_in_silence() {
    check(&long_gop(WriteOptions::new().repeat(Repeat::Footer).padding(0), 3), 3);
}

#[test]
fn a_clip_loses_nothing_in_silence() {
    check(&pcm_clip(&(0..=255).cycle().take(600).collect::<Vec<_>>()), 1);
}

#[test]
fn a_streamed_file_with_a_generic_stream_loses_nothing_in_silence() {
    check(&fs::read(project("tests/stored/1/long-gop.mxf")).unwrap(), 3);
}

#[test]
#[ignore = "needs ../shared"]
fn other_writers_files_lose_nothing_in_silence() {
    for name in ["dcp-picture", "dcp-stereo", "hdr"] {
        check(&case(&format!("whole/{name}")), 3);
    }
}

#[test]
fn a_pack_whose_length_covers_essence_costs_none() {
    let whole = fs::read(project("tests/stored/1/long-gop.mxf")).unwrap();
    let expected = judged(&whole).0;
    for (offset, byte) in [(4495, 0x0f), (7074, 0x01)] {
        let mut damaged = whole.clone();
        damaged[offset] = byte;
        let (copy, report) = judged(&damaged);
        assert!(copy == expected && report.changed[0].offset == Some(offset as u64 - 18));
    }
}

#[test]
fn the_oracle_sees_an_element_or_a_set_that_is_missing() {
    let whole = long_gop(WriteOptions::new(), 4);
    let triplets = wire::triplets(&whole);
    for gone in [triplets.iter().rfind(|klv| klv.is_element()).unwrap(), &triplets[5]] {
        let copy = [&whole[..gone.offset], &whole[gone.end..]].concat();
        assert_eq!(oracle::lost(&whole, &copy, &[]).unwrap().range, gone.offset..gone.end);
        let reported = gone.offset as u64..gone.end as u64;
        assert!(oracle::lost(&whole, &copy, &[reported]).is_none());
    }
}
