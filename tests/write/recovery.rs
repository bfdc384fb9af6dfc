//! Rewrapping files that are cut short or damaged.

use std::io::Cursor;

use mxf_runtime::write::{Builder, Indexing, Mapping, Repeat, Rewrap, WriteOptions, Writer};
use mxf_runtime::{ErrorKind, MxfFile};

use crate::fixtures::*;
use crate::wire;

fn elements(file: &[u8]) -> Vec<wire::Klv<'_>> {
    wire::triplets(file).into_iter().filter(wire::Klv::is_element).collect()
}

fn values<'a>(elements: &[wire::Klv<'a>]) -> Vec<&'a [u8]> {
    elements.iter().map(|klv| klv.value).collect()
}

#[test]
fn a_cut_anywhere_in_the_body_saves_every_whole_edit_unit() {
    let options = WriteOptions::new().kag(32).partition_seconds(1).padding(0);
    let (header, tracks) = picture_and_sound();
    let mut writer = options.streaming(Vec::new(), header).unwrap();
    write_long_gop(&mut writer, tracks, 34);
    for file in [writer.finish().unwrap(), long_gop(options, 34)] {
        let all = elements(&file);
        let boundaries = all.iter().step_by(3).map(|klv| klv.end);
        for cut in (all[0].offset..all[67].end + 200).step_by(101).chain(boundaries) {
            let count = all.iter().filter(|klv| klv.end <= cut).count() / 2;
            if count == 0 && cut > all[0].offset {
                let refusal = Rewrap::new(&read(&file[..cut])).write_to(Vec::new()).unwrap_err();
                assert!(refusal.message().contains("nothing to save"), "cut at {cut}");
                continue;
            }
            let (copy, report) = rewrapped(&file[..cut], |rewrap| rewrap);
            assert_eq!(values(&elements(&copy)), values(&all[..2 * count]), "cut at {cut}");
            assert_eq!(wire::check(&copy).values().sum::<usize>(), count);
            assert_eq!(lengths(read(&copy).header()), [count as i64], "cut at {cut}");
            assert_eq!(wire::partitions(&copy)[0].status(), (2, 4));
            assert_eq!(
                wire::codings(&copy),
                wire::codings(&long_gop(
                    WriteOptions::new().indexing(Indexing::Variable),
                    count as i64
                ))
            );
            if let Some(broken) = all.get(2 * count).filter(|klv| klv.offset < cut) {
                let lost = broken.offset as u64..cut as u64;
                assert_eq!(report.dropped, [lost], "cut at {cut}");
                assert!(report.warnings[0].message.contains("dropped the last"));
            }
        }
        assert_eq!(findings(&rewrapped(&file[..all[13].offset], |rewrap| rewrap).0), [""; 0]);
    }
}

#[test]
fn a_clip_is_cut_back_to_its_last_whole_sample() {
    let samples: Vec<u8> = (0..=255).cycle().take(1000).collect();
    let file = pcm_clip(&samples);
    let cut = elements(&file)[0].end - 399;
    let (copy, report) = rewrapped(&file[..cut], |rewrap| rewrap);
    assert_eq!(values(&elements(&copy)), [&samples[..600]]);
    assert_eq!((wire::check(&copy), lengths(read(&copy).header())), ([(1, 300)].into(), vec![300]));
    let lost = cut as u64 - 1..cut as u64;
    assert_eq!((report.dropped, findings(&copy)), (vec![lost], vec![]));
}

#[test]
fn damage_costs_the_edit_units_that_it_touches() {
    let mut file = long_gop(WriteOptions::new(), 16);
    let whole = file.clone();
    let all = elements(&whole);
    // From the sound of stored unit 5 into the picture of unit 6: the two B pictures after I6.
    file[all[11].offset..all[12].offset + 30].fill(0);
    let (copy, report) = rewrapped(&file, |rewrap| rewrap);
    assert_eq!(values(&elements(&copy)), values(&[&all[..10], &all[14..]].concat()));
    let lost = all[10].offset as u64..all[14].offset as u64;
    assert_eq!(report.dropped, [lost]);
    // Timecode runs for five edit units, and after the hole for nine.
    assert_eq!(wire::check(&copy), [(1, 14)].into());
    assert_eq!(lengths(read(&copy).header()), [5, 9, 14]);
    let after = [(0, 0, 0x40), (1, -1, 0x22), (1, -2, 0x33), (-2, -3, 0x33)];
    assert_eq!((&wire::codings(&copy)[4..8], findings(&copy)), (&after[..], vec![]));
}

#[test]
fn no_set_is_lost_to_damage_in_silence() {
    let mut file = long_gop(WriteOptions::new(), 4);
    let sets: Vec<_> = read(&file)
        .header()
        .sets()
        .map(|set| (set.instance_id().unwrap(), set.offset().unwrap()))
        .collect();
    file[sets[12].1 as usize..][..20].fill(0);
    let (copy, report) = rewrapped(&file, |rewrap| rewrap);
    let header = read(&copy).into_header();
    assert_eq!(sets.iter().filter(|(id, _)| header.find(*id).is_none()).count(), 1);
    for (id, offset) in sets {
        assert_eq!(
            header.find(id).is_none(),
            report.dropped.iter().any(|range| range.contains(&offset))
        );
    }
    assert_eq!(wire::streams(&copy)[&1].len(), 8);

    // Only rewrapping says what it drops, so an edit is refused.
    let folder = tempfile::tempdir().unwrap();
    let [input, output] = ["in.mxf", "out.mxf"].map(|name| folder.path().join(name));
    std::fs::write(&input, &file).unwrap();
    let edit = crate::common::mxf(&[
        &"edit",
        &input,
        &"--set=MaterialPackage.PackageName=New",
        &"-o",
        &output,
    ]);
    assert!(edit.code == Some(1) && edit.stderr.contains("is damaged here") && !output.exists());
}

#[test]
fn a_mutated_file_gives_an_error_or_a_copy_that_needs_no_more_mending() {
    let options =
        WriteOptions::new().kag(16).partition_seconds(1).repeat(Repeat::Footer).padding(0);
    let mut state = 0x2545_f491_4f6c_dd1d_u64;
    let mut random = move || {
        state = state.wrapping_mul(6_364_136_223_846_793_005).wrapping_add(1);
        (state >> 33) as usize
    };
    for sound in [long_gop(options, 34), pcm_clip(&[5; 400])] {
        let triplets = wire::triplets(&sound);
        let mut copies = 0;
        for round in 0..120 {
            let mut file = sound.clone();
            for _ in 0..3 {
                let klv = triplets[random() % triplets.len()];
                let at = klv.offset + random() % (klv.end - klv.offset).min(200);
                file[at] = [0, 0x7f, 0xff, random() as u8][random() % 4];
            }
            let mut out = Cursor::new(Vec::new());
            match MxfFile::read(file).and_then(|file| Rewrap::new(&file).write_to(&mut out)) {
                // Damage inside a set is kept with the set.
                Ok(_) if read(out.get_ref()).warnings().next().is_some() => {}
                Ok(_) => {
                    copies += 1;
                    let report = rewrapped(out.get_ref(), |rewrap| rewrap).1;
                    assert_eq!(report.dropped, [], "round {round}");
                }
                Err(error) => assert_ne!(error.kind(), ErrorKind::Io, "round {round}: {error}"),
            }
        }
        assert!(copies > 60);
    }
}

/// The same with the clip's length at zero, and where its value is.
fn without_clip_length(file: &[u8]) -> (Vec<u8>, std::ops::Range<usize>) {
    let clip = &elements(file)[0];
    let value = clip.end - clip.value.len()..clip.end;
    let mut file = file.to_vec();
    file[clip.offset + 17..value.start].fill(0);
    (file, value)
}

#[test]
fn a_clip_whose_length_was_never_filled_in_is_saved() {
    let samples: Vec<u8> = (0..=255).cycle().take(1000).collect();
    let (file, value) = without_clip_length(&pcm_clip(&samples));
    for (end, kept) in [(file.len(), 1000), (value.start + 601, 600)] {
        let (copy, _) = rewrapped(&file[..end], |rewrap| rewrap);
        assert_eq!(values(&elements(&copy)), [&samples[..kept]]);
        assert_eq!(
            (lengths(read(&copy).header()), findings(&copy)),
            (vec![kept as i64 / 2], vec![])
        );
    }
}

#[test]
fn an_unfinished_clip_that_nothing_divides_is_kept_with_no_duration() {
    let mut builder = Builder::op_atom(mxf_model::Rational::new(25, 1));
    let track = builder.track(&vc3(64, 64), Mapping::VC3_CLIP).unwrap();
    let mut out = Cursor::new(Vec::new());
    let mut writer = Writer::new(&mut out, builder.build().unwrap()).unwrap();
    (1..=10).for_each(|frame| writer.write(&[(track, &[frame; 100])]).unwrap());
    writer.flush().unwrap();
    drop(writer);

    let unfinished = out.into_inner();
    let (copy, report) = rewrapped(&unfinished, |rewrap| rewrap);
    assert_eq!(values(&elements(&copy)), [&unfinished[unfinished.len() - 1000..]]);
    assert_eq!((lengths(read(&copy).header()), report.dropped), (vec![-1], vec![]));
    assert!(report.warnings.iter().any(|it| it.message.contains("unknown number of edit units")));
    assert!(!read(&copy).metadata_partition().is_complete());
}

#[test]
fn pictures_that_cannot_be_parsed_keep_the_entries_that_are_left() {
    let mut file = long_gop(WriteOptions::new().partition_seconds(1), 90);
    let (whole, sound) = (wire::codings(&file), file.clone());
    let all = elements(&sound);
    all.iter().for_each(|it| file[it.end - it.value.len()..it.end].fill(0xee));
    let (copy, report) = rewrapped(&file[..all[2 * 70].offset], |rewrap| rewrap);
    assert_eq!(wire::codings(&copy)[..25], whole[..25]);
    assert!(report.warnings.iter().any(|it| it.message.contains("pictures of unknown type")));
}
