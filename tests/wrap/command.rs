//! What goes into the file, for whole inputs.

use mxf_model::classes::{
    AudioChannelLabelSubDescriptor, AvcSubDescriptor, CdciDescriptor, MaterialPackage,
    MpegVideoDescriptor, SoundfieldGroupLabelSubDescriptor, Timecode, WavePcmDescriptor,
};
use mxf_model::{Rational, labels};

use crate::bench::{Bench, noise, wav};

#[test]
fn a_stream_that_is_wrapped_and_extracted_is_the_same() {
    let bench = Bench::new();
    for layout in ["op1a", "op-atom"] {
        for (name, rate) in [("bars.m2v", ""), ("bars.h264", ""), ("bars.dnxhd", "--rate 25")] {
            // The name is no help.
            bench.write("input.wav", &bench.read(name));
            assert_eq!(bench.wrap(&format!("input.wav {rate} --layout {layout}")), "");
            let [extracted] = &bench.extract("")[..] else { panic!() };
            assert!(extracted.ends_with(&name[4..]) && bench.read(extracted) == bench.read(name));
        }
    }
}

#[test]
fn descriptors_are_filled_from_the_stream() {
    let bench = Bench::new();
    bench.wrap("bars.m2v");
    let mpeg: MpegVideoDescriptor = bench.first();
    assert_eq!(mpeg.picture_compression, Some(labels::MPEG2MPML_LONG_GOP));
    assert_eq!(mpeg.sample_rate, Some(Rational::new(25, 1)));
    assert_eq!([mpeg.max_gop, mpeg.max_b_picture_count], [Some(6), Some(2)]);
    assert_eq!(mpeg.closed_gop, Some(false));

    bench.wrap("bars.h264");
    let picture: CdciDescriptor = bench.first();
    assert_eq!([Some(picture.stored_height), picture.display_height], [Some(64), Some(60)]);
    assert_eq!(picture.vertical_subsampling, Some(2));
    assert_eq!(bench.first::<AvcSubDescriptor>().avc_decoding_delay, 2);
}

#[test]
fn prores_keeps_its_frames_profile_and_rate_through_a_movie() {
    let bench = Bench::new();
    assert_eq!(bench.wrap("bars.mov"), "");
    let frames = bench.elements(0);
    assert_eq!(frames.len(), 3);
    bench.write("again.mov", &bench.read(&bench.extract("")[0]));
    assert_eq!(bench.wrap("again.mov"), "");
    assert_eq!(bench.elements(0), frames);
    let picture: CdciDescriptor = bench.first();
    assert_eq!(picture.picture_compression, Some(labels::PRO_RES_PICTURE_CODING422_LT));
    assert_eq!(picture.sample_rate, Some(Rational::new(25, 1)));

    bench.write("bare", &frames.concat());
    assert!(bench.wrap("bare --rate 25").contains("profile"));
    assert_eq!(bench.elements(0), frames);
}

/// The sample's codestream, with a comment that tells it from others.
pub(crate) fn codestream(bench: &Bench, mark: u8) -> Vec<u8> {
    let boxed = bench.read("bars.jp2");
    let bare = &boxed[boxed.windows(4).position(|it| it == b"jp2c").unwrap() + 4..];
    let size_end = 4 + usize::from(bare[5]);
    // The comment looks like the end of a codestream.
    [&bare[..size_end], &[0xff, 0x64, 0, 7, 0, 0, 0xff, 0xd9, mark], &bare[size_end..]].concat()
}

#[test]
fn a_folder_is_taken_in_natural_order() {
    let bench = Bench::new();
    let numbers = [1, 2, 10, 11];
    let frames = numbers.map(|number| codestream(&bench, number));
    for (number, frame) in numbers.iter().zip(&frames) {
        bench.write(&format!("reel/shot2_{number}.j2c"), frame);
    }
    bench.write("reel/._shot2_1.j2c", b"a resource fork");
    bench.write("reel/Thumbs.db", b"");
    bench.refuses("reel", 2, "--rate");
    let warnings = bench.wrap("reel --rate 23.976");
    assert!(
        warnings.contains("gap in the numbers, from 2 to 10") && warnings.contains("Thumbs.db")
    );
    assert_eq!(warnings.lines().count(), 2);
    let names = bench.extract("");
    assert!(names[3].ends_with("000003.j2c"));
    assert_eq!(Vec::from_iter(names.iter().map(|name| bench.read(name))), frames);

    bench.write("reel/shot2_3.j2c", b"");
    bench.refuses("reel --rate 24", 1, "shot2_3.j2c");
    bench.wrap("bars.jp2 --rate 24");
    assert!(bench.read("bars.jp2").ends_with(&bench.elements(0)[0]));
}

#[test]
fn the_pictures_set_the_length_and_sound_keeps_its_cadence() {
    let bench = Bench::new();
    bench.write("long.wav", &wav(1, 1, 16, &noise(50_000)));
    bench.write("short.wav", &wav(1, 2, 24, &noise(6000)));
    let warnings = bench.wrap("long.wav bars.m2v short.wav --rate 30000/1001");
    assert!(warnings.contains("long.wav: the sound is longer than the pictures; cut to 19219"));
    assert!(warnings.contains("short.wav: the sound is padded with 18219 samples"));
    assert!(warnings.contains("its rate is 25/1"));
    let long = bench.elements(1);
    assert!(long.iter().map(|it| it.len() / 2).take(6).eq([1602, 1601, 1602, 1601, 1602, 1602]));
    assert_eq!(long.concat(), noise(2 * 19_219));
    assert_eq!(bench.elements(2).concat(), [noise(6000), vec![0; 6 * 18_219]].concat());
}

#[test]
fn sound_alone_needs_no_rate_and_keeps_every_sample() {
    let bench = Bench::new();
    bench.write("odd.wav", &wav(1, 1, 24, &noise(300_003)));
    for layout in ["op1a", "op-atom", "imf"] {
        assert_eq!(bench.wrap(&format!("odd.wav --layout {layout}")), "");
        assert!(bench.read(&bench.extract("")[0]).ends_with(&[noise(300_003), vec![0]].concat()));
    }
    bench.refuses("odd.wav --layout dcp", 2, "--rate");
}

#[test]
fn timecode_is_given_or_is_the_time_reference() {
    let bench = Bench::new();
    let start = |arguments: &str| {
        bench.wrap(arguments);
        let timecode: Timecode = bench.first();
        (timecode.start_timecode, timecode.drop_frame)
    };
    assert_eq!(start("bars.m2v"), (0, false));
    assert_eq!(start("bars.m2v tone.wav"), (900_000, false));
    let extension =
        [&b"bext\x5a\x02\0\0"[..], &[0; 338], &96_000u64.to_le_bytes(), &[0; 256]].concat();
    bench.write("after.wav", &[wav(1, 1, 16, &[1; 4]), extension].concat());
    assert_eq!(start("bars.m2v after.wav"), (50, false));
    assert_eq!(start("tone.wav --layout op-atom --rate 24"), (864_000, false));
    assert_eq!(start("bars.m2v tone.wav --timecode 00:00:02:03"), (53, false));
    assert_eq!(start("bars.m2v --rate 29.97 --timecode 00:01:00;02"), (1800, true));
    bench.refuses("bars.m2v --timecode 00:00:00:25", 2, "--timecode");

    bench.wrap("bars.m2v --name Take --reel A001");
    assert_eq!(bench.first::<MaterialPackage>().package_name.as_deref(), Some("Take"));
    assert!(bench.run("mxf info out.mxf").ok().contains("A001"));
}

#[test]
fn channels_are_merged_split_and_labelled() {
    let bench = Bench::new();
    bench.write("left.wav", &wav(1, 1, 24, &[1, 2, 3, 4, 5, 6]));
    bench.write("right.wav", &wav(1, 1, 24, &[7, 8, 9]));
    bench.wrap("left.wav right.wav --layout imf --channels Lt,Rt");
    assert_eq!(bench.elements(0).concat(), [1, 2, 3, 7, 8, 9, 4, 5, 6, 0, 0, 0]);
    let group: SoundfieldGroupLabelSubDescriptor = bench.first();
    assert_eq!(group.mca_label_dictionary_id, labels::SMPTEST20678_LT_RT);
    let file = bench.file();
    let channels = file.header().all::<AudioChannelLabelSubDescriptor>();
    let channels =
        channels.map(|it| (it.mca_channel_id, it.mca_tag_symbol, it.soundfield_group_link_id));
    let link = Some(group.mca_link_id);
    assert!(channels.eq([(Some(1), "chLt".into(), link), (Some(2), "chRt".into(), link)]));

    bench.write("stereo.wav", &wav(1, 2, 16, &[1, 2, 3, 4, 5, 6, 7, 8]));
    bench.wrap("bars.m2v stereo.wav --layout rdd9 --channels L,R");
    assert!(bench.file().header().all::<WavePcmDescriptor>().map(|it| it.channel_count).eq([1, 1]));
    assert_eq!(bench.elements(2)[0][..6], [3, 4, 7, 8, 0, 0]);
    bench.refuses("stereo.wav --channels L,R,C", 2, "names 3 channels, and the sound has 2");
    bench.refuses("stereo.wav --channels L,X", 2, "\"X\"");
    bench.refuses("stereo.wav left.wav --layout imf", 1, "24 bits");
}

#[test]
fn a_layout_refuses_what_it_cannot_carry_and_warns_of_what_it_forbids() {
    let bench = Bench::new();
    bench.refuses("bars.h264 --layout rdd9", 1, "carries MPEG-2, not AVC");
    bench.refuses("bars.m2v --layout d10", 1, "720x608");
    bench.refuses("tone.wav --layout d10", 1, "needs MPEG-2");
    bench.refuses("bars.m2v tone.wav --layout imf", 1, "one track");
    bench.refuses("bars.m2v bars.h264", 2, "one stream of pictures");
    bench.write("cd.wav", &wav(1, 2, 16, &noise(8000)));
    assert!(bench.wrap("cd.wav --layout imf").contains("24"));
    assert!(bench.wrap("bars.jp2 --layout dcp --rate 24").contains("12"));
}

#[test]
fn pipes_go_in_and_out() {
    let bench = Bench::new();
    let input = std::fs::File::open(bench.path("bars.h264")).unwrap();
    let output = bench.command("mxf wrap - -o -").stdin(input).output().unwrap();
    bench.write("out.mxf", &output.stdout);
    assert_eq!(bench.elements(0).concat(), bench.read("bars.h264"));
    assert!(bench.run("mxf wrap tone.wav -o -").fails(2).contains("must be a file"));
    assert!(bench.run("mxf wrap tone.wav -o tone.wav").fails(2).contains("replace the input"));
    assert!(bench.run("mxf wrap tone.wav -o out.mxf --no-clobber").fails(2).contains("out.mxf"));
}

#[test]
fn progress_can_cancel() {
    let bench = Bench::new();
    let wrap = mxf_media::wrap::Wrap::new([bench.path("bars.m2v")]).progress(|done, total| {
        assert!(0 < done && done < total);
        std::ops::ControlFlow::Break(())
    });
    assert_eq!(wrap.stream_to(Vec::new()).unwrap_err().kind(), mxf_runtime::ErrorKind::Cancelled);
}

#[test]
fn part_of_a_stream_starts_where_a_decoder_can() {
    let bench = Bench::new();
    bench.wrap("bars.h264");
    let frames = bench.elements(0);
    assert_eq!(bench.read(&bench.extract("--start 9 --count 2")[0]), frames[8..11].concat());

    // The second IDR picture without its parameter sets.
    let slice = frames[8].windows(4).position(|it| it == [0, 0, 1, 0x65]).unwrap();
    let bare = [&[0, 0, 0, 1, 9, 0x10], &frames[8][slice..]].concat();
    bench.write("once.h264", &[frames[..8].concat(), bare].concat());
    bench.wrap("once.h264");
    let extracted = bench.read(&bench.extract("--start 8")[0]);
    let units = extracted.windows(4).filter(|it| it[..3] == [0, 0, 1]).map(|it| it[3] & 0x1f);
    assert_eq!(units.collect::<Vec<_>>(), [9, 7, 8, 5, 5]);
}

#[test]
fn labels_have_a_language_and_warnings_name_what_imf_lacks() {
    let bench = Bench::new();
    bench.write("two.wav", &wav(1, 2, 24, &noise(600)));
    for (arguments, expected) in [
        ("--layout imf", Some("und")),
        ("--layout imf --language fr-CA", Some("fr-CA")),
        ("--channels L,R", None),
    ] {
        assert_eq!(bench.wrap(&format!("two.wav {arguments}")), "");
        let group: SoundfieldGroupLabelSubDescriptor = bench.first();
        assert_eq!(group.rfc5646_spoken_language.as_deref(), expected);
    }
    bench.refuses("two.wav --layout imf --language en_GB", 2, "--language");
    assert!(bench.wrap("two.wav --language en").contains("--language is left out"));
    assert!(bench.wrap("two.wav --layout imf --reel A001").contains("tape package"));
    bench.write("four.wav", &wav(1, 4, 24, &noise(600)));
    let warnings = bench.wrap("four.wav --layout imf");
    assert!(warnings.contains("ChannelAssignment is absent") && warnings.contains("--channels"));
}

#[test]
fn folders_of_frames_come_in_the_order_given_or_in_that_of_their_numbers() {
    let bench = Bench::new();
    let frames = [codestream(&bench, 1), codestream(&bench, 2)];
    bench.write("second/1.j2c", &frames[0]);
    bench.write("first/2.j2c", &frames[1]);
    bench.write("reel2/1.j2c", &frames[0]);
    bench.write("reel10/2.j2c", &frames[1]);
    for folders in ["second first", "reel10 reel2"] {
        assert_eq!(bench.wrap(&format!("{folders} --rate 24")), "");
        assert_eq!(bench.elements(0), frames);
    }
}

#[test]
fn what_would_play_otherwise_than_it_did_is_warned_of() {
    let bench = Bench::new();
    let mut stream = bench.read("bars.m2v");
    let extension = stream.windows(5).rposition(|it| matches!(it, [0, 0, 1, 0xb5, 0x80..=0x8f]));
    // repeat_first_field, in the last picture
    stream[extension.unwrap() + 7] |= 2;
    bench.write("film.m2v", &stream);
    assert!(bench.wrap("film.m2v").contains("--rate 24000/1001"));

    bench.write("bytes.wav", &wav(1, 1, 8, &noise(4800)));
    assert!(bench.wrap("bytes.wav").contains("FFmpeg takes 8-bit"));
    bench.write("deep.wav", &wav(1, 2, 24, &noise(60_000)));
    assert!(bench.wrap("deep.wav --layout dcp --rate 29.97").contains("asdcplib refuses"));
    assert!(!bench.wrap("deep.wav --layout dcp --rate 23.976").contains("asdcplib"));
}
