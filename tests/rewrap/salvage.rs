//! Other damage of the kinds that the cases show, done here to their whole files.

use std::io::Cursor;

use mxf_runtime::write::{Builder, Mapping, Repair, Rewrap, WriteOptions, Writer};
use mxf_runtime::{Pattern, ReadOptions};

use crate::fixtures::{RATE, lengths, long_gop, pcm_clip, read, vc3};
use crate::{case, elements, errors, judged, repairs, wire};

fn element_triplets(file: &[u8]) -> Vec<wire::Klv<'_>> {
    wire::triplets(file).into_iter().filter(wire::Klv::is_element).collect()
}

fn with_byte(file: &[u8], offset: usize, byte: u8) -> Vec<u8> {
    [&file[..offset], &[byte], &file[offset + 1..]].concat()
}

fn is_refused_if_strict(file: &[u8]) -> bool {
    let rewrap = Rewrap::salvage(file.to_vec(), None, &ReadOptions::new());
    rewrap.strict(true).write_to(Vec::new()).is_err()
}

fn like(recording: &[u8], good: &[u8]) -> mxf_runtime::Result<Vec<u8>> {
    let mut copy = Vec::new();
    let rewrap = Rewrap::salvage(recording.to_vec(), None, &ReadOptions::new());
    rewrap.like(&read(good)).write_to(&mut copy).map(|_| copy)
}

#[test]
fn one_wrong_byte_in_a_key_a_fills_length_or_the_primers_count_is_restored() {
    let whole = long_gop(WriteOptions::new().kag(512), 10);
    let triplets = wire::triplets(&whole);
    let primer = triplets.iter().position(|klv| klv.key[13] == 5).unwrap();
    let value_start = |klv: &wire::Klv| klv.end - klv.value.len();
    let length = value_start(triplets.iter().find(|klv| klv.is_fill()).unwrap()) - 1;
    let element = element_triplets(&whole)[4].offset;
    for (offset, byte) in [
        (length, whole[length] - 4),
        (value_start(&triplets[primer]) + 1, 0x10),
        (element + 9, 5),
        (element + 11, 0x21),
        (5, 0x45),
        (triplets[primer].offset + 11, 9),
        (triplets[primer].offset + 13, 4),
        (triplets[primer].offset + 5, 0x53),
        (length, whole[length] - 64),
        (element + 16, 0x82),
    ] {
        let (copy, report) = judged(&with_byte(&whole, offset, byte));
        assert!(copy == whole, "byte {offset}: {report:?}");
    }
}

#[test]
fn a_clip_that_has_lost_bytes_is_saved_with_a_warning() {
    let samples: Vec<u8> = (1..=250).cycle().take(5000).collect();
    let whole = pcm_clip(&samples);
    let start = element_triplets(&whole)[0].end - samples.len();
    let damaged = [&whole[..start + 1000], &whole[start + 1601..]].concat();
    let (copy, report) = judged(&damaged);
    assert_eq!(elements(&copy), [[&samples[..1000], &samples[1601..4999]].concat()]);
    assert_eq!((lengths(read(&copy).header()), errors(&copy)), (vec![2199], vec![]));
    assert!(report.warnings[1].message.contains("601 bytes are missing"));
    assert!(is_refused_if_strict(&damaged));
}

#[test]
fn edit_units_that_are_cut_out_whole_are_reported() {
    let whole = long_gop(WriteOptions::new(), 10);
    let all = element_triplets(&whole);
    let damaged = [&whole[..all[8].offset], &whole[all[12].offset..]].concat();
    let copy = judged(&damaged).0;
    // The file package has two runs of timecode.
    assert_eq!((lengths(read(&copy).header()), errors(&copy)), (vec![4, 8], vec![]));
    assert!(is_refused_if_strict(&damaged));
}

#[test]
fn the_edit_unit_in_which_a_hole_starts_goes_and_the_copy_is_valid() {
    let whole = long_gop(WriteOptions::new(), 16);
    let all = element_triplets(&whole);
    let mut damaged = whole.clone();
    damaged[all[9].end - 20..all[20].offset].fill(0);
    let (copy, report) = judged(&damaged);
    assert!(elements(&copy) == [&elements(&whole)[..8], &elements(&whole)[20..]].concat());
    assert!(repairs(&report).contains(&Repair::Timecode));
    assert_eq!(errors(&copy), [""; 0]);
}

#[test]
fn a_clip_after_a_blank_header_takes_the_metadata_of_a_file_like_it() {
    let samples: Vec<u8> = (1..=250).cycle().take(5000).collect();
    let whole = pcm_clip(&samples);
    let clip = element_triplets(&whole)[0];
    let mut recording = whole[..clip.end - 1000].to_vec();
    recording[..clip.offset].fill(0);
    for recording in [&recording[..], &recording[clip.offset..]] {
        assert_eq!(elements(&like(recording, &whole).unwrap()), [&samples[..4000]]);
    }
}

#[test]
#[ignore = "needs ../shared"]
fn like_refuses_another_codec_and_counts_no_frames_in_a_blank_header() {
    let blanked = |whole: &[u8]| {
        let all = element_triplets(whole);
        let mut recording = whole[..all[all.len() - 1].end].to_vec();
        recording[..all[0].offset].fill(0);
        recording
    };
    let whole = case("whole/dcp-picture");
    let copy = like(&blanked(&whole), &whole).unwrap();
    assert_eq!(read(&copy).header().start_timecode(), read(&whole).header().start_timecode());

    let mpeg2 = long_gop(WriteOptions::new(), 4);
    let mut avc = blanked(&mpeg2);
    let picture = element_triplets(&mpeg2)[0];
    avc[picture.end - picture.value.len() + 3] = 9;
    assert!(like(&avc, &mpeg2).unwrap_err().message().contains("the recording's are AVC"));
}

#[test]
#[ignore = "needs ../shared"]
fn stereoscopic_pairs_stay_pairs_after_missing_bytes() {
    let whole = case("whole/dcp-stereo");
    let pictures = elements(&whole);
    for (number, picture) in element_triplets(&whole).iter().enumerate().skip(4).take(4) {
        let damaged = [&whole[..picture.offset + 100], &whole[picture.offset + 500..]].concat();
        let pair = number / 2 * 2;
        assert!(
            elements(&judged(&damaged).0) == [&pictures[..pair], &pictures[pair + 2..]].concat()
        );
    }
}

#[test]
#[ignore = "needs ../shared"]
fn a_damaged_key_after_an_index_in_the_header_costs_no_index() {
    let whole = std::fs::read(crate::common::shared("corpus/ffmpeg-d10.mxf")).unwrap();
    let segment = wire::triplets(&whole).into_iter().find(wire::Klv::is_segment).unwrap();
    assert!(judged(&with_byte(&whole, segment.end, 2)).0 == judged(&whole).0);
}

#[test]
#[ignore = "needs ../shared"]
fn an_unfinished_interop_file_becomes_one() {
    let whole = case("whole/dcp-mpeg2");
    let mut crashed = whole[..element_triplets(&whole)[6].offset].to_vec();
    // FooterPartition, BodySID, and OP1a in place of OP-Atom.
    crashed[44..52].fill(0);
    crashed[80..84].fill(0);
    crashed[96..99].fill(1);
    let copy = judged(&crashed).0;
    assert!(Pattern::is_atom(read(&copy).first_partition().pack.operational_pattern));
    assert_eq!(wire::partitions(&copy)[0].body.iter().filter(|it| it.is_element()).count(), 6);
}

#[test]
#[ignore = "needs ../shared"]
fn a_long_gop_clip_that_is_cut_short_is_divided_by_its_pictures() {
    let whole = case("whole/avid-long-gop");
    let file = read(&whole);
    let essence = file.essence().unwrap();
    let units = essence.containers()[0].units(..).unwrap();
    let ends: Vec<_> = units.map(|unit| unit.unwrap().elements[0].range.end as usize).collect();
    let (copy, report) = judged(&whole[..ends[6] + 40]);
    assert_eq!((report.edit_units[0].1, report.dropped[0].start), (7, ends[6] as u64));
    assert_eq!(read(&copy).essence().unwrap().containers()[0].index().unwrap().end(), Some(7));
    assert_eq!(errors(&copy), [""; 0]);
}

#[test]
fn an_edit_unit_that_has_lost_bytes_goes_although_its_triplets_look_whole() {
    let whole = long_gop(WriteOptions::new(), 10);
    let all = element_triplets(&whole);
    let kept = [&elements(&whole)[..8], &elements(&whole)[10..]].concat();
    // All its sound, and then so little of its picture that one wrong byte would explain it.
    for gone in [all[9].offset..all[9].end, all[8].end - 20..all[8].end - 15] {
        let damaged = [&whole[..gone.start], &whole[gone.end..]].concat();
        let copy = judged(&damaged).0;
        assert!(elements(&copy) == kept && errors(&copy).is_empty(), "{gone:?}");
        assert!(is_refused_if_strict(&damaged));
    }
}

#[test]
#[ignore = "needs ../shared"]
fn stereoscopic_pairs_stay_pairs_after_a_missing_eye() {
    let whole = case("whole/dcp-stereo");
    let pictures = elements(&whole);
    for (number, eye) in element_triplets(&whole).iter().enumerate().skip(4).take(2) {
        let copy = judged(&[&whole[..eye.offset], &whole[eye.end..]].concat()).0;
        assert!(elements(&copy) == [&pictures[..4], &pictures[6..]].concat(), "{number}");
    }
}

#[test]
fn a_hole_may_start_in_the_first_edit_unit() {
    let whole = long_gop(WriteOptions::new(), 16);
    let all = element_triplets(&whole);
    let mut damaged = whole.clone();
    damaged[all[0].end - 20..all[8].offset].fill(0);
    assert!(elements(&judged(&damaged).0) == elements(&whole)[8..]);
}

#[test]
fn a_clip_keeps_its_length_under_a_hole_at_either_end() {
    let samples: Vec<u8> = (1..=250).cycle().take(5000).collect();
    let whole = pcm_clip(&samples);
    let clip = element_triplets(&whole)[0];
    let mut damaged = whole.clone();
    damaged[clip.offset..clip.end - 4000].fill(0);
    assert_eq!(elements(&judged(&damaged).0), [[&[0; 1000], &samples[1000..]].concat()]);
    assert!(is_refused_if_strict(&damaged));

    let grid = Rewrap::salvage(whole, None, &ReadOptions::new()).kag(4096);
    let mut damaged = Vec::new();
    grid.write_to(&mut damaged).unwrap();
    let end = element_triplets(&damaged)[0].end;
    damaged[end - 100..end + 100].fill(0);
    assert_eq!(elements(&judged(&damaged).0), [[&samples[..4900], &[0; 100]].concat()]);
    assert!(is_refused_if_strict(&damaged));
}

#[test]
#[ignore = "needs ../shared"]
fn room_that_a_crashed_recorder_had_reserved_holds_no_frames() {
    let crashed = case("damaged/crashed-avid-dv");
    let (copy, report) = judged(&[&crashed[..], &[0; 300_000]].concat());
    assert_eq!((report.edit_units[0].1, elements(&copy)[0].len()), (3, 432_000));
    assert_eq!(errors(&copy), [""; 0]);
}

#[test]
fn like_takes_a_recording_whose_blank_start_ends_within_an_edit_unit() {
    let whole = long_gop(WriteOptions::new(), 16);
    let mut recording = whole.clone();
    recording[..element_triplets(&whole)[18].end - 5].fill(0);
    assert!(elements(&like(&recording, &whole).unwrap()) == elements(&whole)[20..]);
}

#[test]
fn like_refuses_frames_of_another_size_where_all_have_one() {
    let file = |size| {
        let mut builder = Builder::op1a(RATE);
        let track = builder.track(&vc3(64, 64), Mapping::VC3_FRAMES).unwrap();
        let mut writer = Writer::new(Cursor::new(Vec::new()), builder.build().unwrap()).unwrap();
        (0..3).for_each(|_| writer.write(&[(track, &vec![0x55; size])]).unwrap());
        writer.finish().unwrap().into_inner()
    };
    let whole = file(4096);
    let all = element_triplets(&whole);
    let recording = &whole[all[0].offset..all[2].end];
    assert_eq!(elements(&like(recording, &whole).unwrap()).len(), 3);
    assert!(like(recording, &file(8192)).unwrap_err().message().contains("has 8192 bytes"));
}

#[test]
fn a_partition_that_has_lost_its_segments_names_no_index() {
    let whole = long_gop(WriteOptions::new().partition_seconds(1), 80);
    let segment = wire::triplets(&whole).into_iter().find(wire::Klv::is_segment).unwrap();
    let mut damaged = whole.clone();
    damaged[segment.offset..segment.end].fill(0);
    let copy = judged(&damaged).0;
    for partition in read(&copy).partitions().unwrap() {
        assert_eq!(partition.pack.index_stream_id == 0, partition.pack.index_byte_count == 0);
    }
    assert_eq!(errors(&copy), [""; 0]);
}

#[test]
#[ignore = "needs ../shared"]
fn a_track_file_gets_its_random_index_pack_back() {
    let whole = judged(&case("whole/imf-picture")).0;
    let pack = *wire::triplets(&whole).last().unwrap();
    let (copy, report) = judged(&whole[..pack.offset]);
    assert_eq!(repairs(&report), [Repair::RandomIndex]);
    assert_eq!(wire::triplets(&copy).last().unwrap().value, pack.value);
}

#[test]
#[ignore = "needs ../shared"]
fn timecode_that_jumps_in_a_trimmed_file_still_fills_its_track() {
    let mut damaged = case("whole/trimmed-long-gop");
    let all = element_triplets(&damaged);
    let hole = all[all.len() / 2].offset..all[all.len() / 2].end;
    damaged[hole].fill(0);
    assert!(!errors(&judged(&damaged).0).contains(&"sequence-duration"));
}

#[test]
#[ignore = "needs ../shared"]
fn a_picture_that_ends_with_the_middle_of_a_later_one_goes() {
    let whole = case("whole/dcp-picture");
    let all = element_triplets(&whole);
    let damaged = [&whole[..all[3].end - 100], &whole[all[5].offset + 100..]].concat();
    let pictures = elements(&whole);
    assert!(elements(&judged(&damaged).0) == [&pictures[..3], &pictures[6..]].concat());
}

#[test]
fn junk_over_a_key_does_not_become_part_of_the_element_before_it() {
    let whole = long_gop(WriteOptions::new(), 10);
    let all = element_triplets(&whole);
    let mut damaged = whole.clone();
    damaged[all[9].offset..all[9].end].iter_mut().zip(1..).for_each(|(byte, junk)| *byte = junk);
    let kept = [&elements(&whole)[..8], &elements(&whole)[10..]].concat();
    assert!(elements(&judged(&damaged).0) == kept);
}

#[test]
fn silence_at_the_end_of_a_cut_clip_stays_even_if_the_clip_starts_like_a_picture() {
    let samples = [&[0, 0, 0, 0, 1, 0][..], &[0; 4994]].concat();
    let whole = pcm_clip(&samples);
    let cut = &whole[..element_triplets(&whole)[0].end - 1000];
    assert_eq!(elements(&judged(cut).0), [&samples[..4000]]);
}

#[test]
fn a_pack_whose_labels_are_blank_is_made_again() {
    let whole = long_gop(WriteOptions::new(), 10);
    let footer = wire::triplets(&whole).into_iter().rfind(|klv| klv.key[13] == 4).unwrap();
    let mut damaged = whole.clone();
    damaged[footer.end - footer.value.len() + 40..].fill(0);
    assert_eq!(errors(&judged(&damaged).0), [""; 0]);
}

#[test]
fn a_set_that_only_a_replaced_copy_has_is_reported() {
    let mut stored = std::fs::read(crate::common::project("tests/stored/1/long-gop.mxf")).unwrap();
    let is_link = |klv: &wire::Klv| klv.key[8..15] == [0x0d, 1, 1, 1, 1, 1, 0x23];
    let links = wire::triplets(&stored).into_iter().filter(is_link);
    let [first, last] = &links.map(|klv| klv.offset..klv.end).collect::<Vec<_>>()[..] else {
        panic!()
    };
    let fill = wire::triplets(&stored).into_iter().find(wire::Klv::is_fill).unwrap().offset;
    stored.copy_within(fill..fill + 16, last.start);
    let report = judged(&stored).1;
    assert!(report.dropped.iter().any(|range| range.contains(&(first.start as u64))), "{report:?}");
}
