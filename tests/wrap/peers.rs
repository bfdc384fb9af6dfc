//! For each codec and layout: FFmpeg decodes from our file what it does from the raw input, bmx and
//! GStreamer read it, and it passes its profile.

use std::fs;

use mxf_model::classes::CdciDescriptor;
use mxf_model::{Rational, labels};

use crate::bench::Bench;
use crate::common::project;

const SMALL: &str = "-f lavfi -i testsrc2=s=64x64:r=25:d=1.2";

impl Bench {
    fn encode(&self, arguments: &str) {
        self.run(&format!("ffmpeg -v error -y {arguments}")).ok();
    }

    /// Different noise in each channel.
    fn encode_sound(&self, name: &str, channels: usize, bits: u32, samples: u32) {
        let noise =
            Vec::from_iter((0..channels).map(|at| format!("sin(n*n*0.0{}1)", at + 1))).join("|");
        let source = format!("-f lavfi -i aevalsrc={noise}:s=48000,atrim=end_sample={samples}");
        self.encode(&format!("{source} -c:a pcm_s{bits}le {name}"));
    }

    /// The digest of each decoded stream. FFmpeg must find nothing wrong.
    #[track_caller]
    fn decode(&self, input: &str) -> Vec<String> {
        let output = "-fps_mode passthrough -c:a pcm_s32le -f streamhash -hash md5 -";
        let run = self.run(&format!("ffmpeg -v error -threads 1 {input} {output}"));
        assert_eq!(run.stderr, "", "{input}");
        run.ok().lines().map(|line| line.split_once(',').unwrap().1.into()).collect()
    }

    /// `raw` tells FFmpeg how to decode the inputs into the tracks that the file should have.
    #[track_caller]
    fn judge(&self, arguments: &str, layouts: &[&str], raw: &str) {
        let expected = self.decode(raw);
        for layout in layouts {
            let case = format!("{arguments} --layout {layout}");
            assert_eq!(self.wrap(&case), "", "{case}");
            assert_eq!(self.decode("-i out.mxf -map 0:v? -map 0:a?"), expected, "{case}");
            self.bmx_reads(&case);
            // It aborts on IMF's label for JPEG 2000, also in the files of bmx and asdcplib.
            let containers = self.file().first_partition().pack.essence_containers.clone();
            if *layout != "imf" || containers != [labels::MXFGCP1_FRAME_WRAPPED_PICTURE_ELEMENT] {
                self.run("gst-launch-1.0 -q filesrc location=out.mxf ! mxfdemux ! fakesink").ok();
            }
            if !layout.starts_with("op") {
                let verdict = self.run(&format!("mxf validate --profile {layout} out.mxf"));
                assert_eq!(verdict.code, Some(0), "{case}: {}", verdict.stdout);
            }
        }
    }

    /// It finds the bytes that were stored in the first track.
    #[track_caller]
    fn bmx_reads(&self, case: &str) {
        let _ = fs::remove_dir_all(self.path("plain"));
        let plain = self.run("mxf extract out.mxf --track 2 -o plain").ok();
        let mut bmx = self.command("python3");
        let run =
            crate::common::Run::of(bmx.arg(project("tests/write/bmx.py")).args(["out.mxf", "0"]));
        assert_eq!(run.stderr, "", "{case}");
        let digest = format!("{:x}", md5::compute(self.read(plain.trim())));
        assert_eq!(run.ok().split_whitespace().nth(1), Some(&*digest), "{case}");
    }

    /// The index finds each picture where FFmpeg says that it is shown.
    #[track_caller]
    fn index_orders(&self, raw: &str) {
        let probe = "ffprobe -v error -of default=nw=1:nk=1 -show_entries frame=pkt_pos";
        let probe = self.run(&format!("{probe} {raw}")).ok();
        let shown: Vec<u64> = probe.lines().map(|line| line.parse().unwrap()).collect();
        assert!(!shown.is_sorted());
        let file = self.file();
        let essence = file.essence().unwrap();
        let track = essence.tracks().next().unwrap();
        for (offset, at) in shown.iter().zip(0..) {
            let frame = essence.frame(track, at, mxf_runtime::essence::Order::Display).unwrap();
            let stored = shown.iter().filter(|other| *other < offset).count();
            assert_eq!(frame.position, stored as u64, "{raw}, picture {at}");
        }
    }
}

#[test]
#[ignore = "needs FFmpeg, GStreamer and mxfuse"]
fn long_gop() {
    let bench = Bench::new();
    bench.encode_sound("a.wav", 2, 24, 57_600);
    for (name, coding) in [
        ("v.m2v", "-c:v mpeg2video -g 12 -bf 2"),
        ("pyramid.h264", "-c:v libx264 -x264-params keyint=12:bframes=3:b-adapt=0:scenecut=0"),
        ("open.h264", "-pix_fmt yuv422p10 -x264-params keyint=9:open-gop=1:tff=1:aud=1:b-adapt=0"),
    ] {
        bench.encode(&format!("{SMALL} {coding} {name}"));
        bench.judge(&format!("{name} a.wav"), &["op1a"], &format!("-i {name} -i a.wav"));
        bench.index_orders(name);
        bench.judge(name, &["op-atom"], &format!("-i {name}"));
        bench.index_orders(name);
    }
}

#[test]
#[ignore = "needs FFmpeg, GStreamer and mxfuse"]
fn rdd9() {
    let bench = Bench::new();
    // Long enough for a second partition.
    let source = "-f lavfi -i testsrc2=s=64x64:r=30000/1001 -frames:v 320";
    bench.encode(&format!(
        "{source} -pix_fmt yuv422p -flags +ildct -vf setfield=tff -g 15 -bf 2 v.m2v"
    ));
    bench.encode_sound("a.wav", 2, 24, 512_512);
    let split = "-i v.m2v -i a.wav -filter_complex [1]channelsplit[l][r] -map 0 -map [l] -map [r]";
    bench.judge("v.m2v a.wav --timecode 00:59:59;20", &["rdd9"], split);
    bench.index_orders("v.m2v");
    let frames = bench.run("mxf frames out.mxf --start 10 --count 1 --format json").ok();
    assert!(frames.contains(r#""system_item":"01:00:00;00""#), "{frames}");
}

#[test]
#[ignore = "needs FFmpeg, GStreamer and mxfuse"]
fn d10() {
    let bench = Bench::new();
    let coding = "-frames:v 5 -pix_fmt yuv422p -flags +ildct+low_delay -vf setfield=tff -g 1 -q 9 -bufsize 2M";
    for (source, bit_rate, bits, samples, unit_size) in [
        ("720x608:r=25", "30M", 24, 9600, 212_992),
        ("720x512:r=30000/1001", "50M", 16, 8008, 261_120),
    ] {
        bench
            .encode(&format!("-f lavfi -i testsrc2=s={source} {coding} -maxrate {bit_rate} v.m2v"));
        bench.encode_sound("a.wav", 4, bits, samples);
        bench.judge("v.m2v a.wav", &["d10"], "-i v.m2v -i a.wav");
        let file = bench.file();
        let essence = file.essence().unwrap();
        assert_eq!(essence.containers()[0].index().unwrap().unit_size(), Some(unit_size));
        let tracks = bench.extract("");
        let extracted = bench.decode(&format!("-i {} -i {}", tracks[0], tracks[1]));
        assert_eq!(extracted, bench.decode("-i v.m2v -i a.wav"));
    }
    bench.wrap("v.m2v --layout d10");
    assert!(bench.wrap("v.m2v").contains("--layout d10"));
    bench.encode("-f lavfi -i testsrc2=s=720x608:d=0.08 -pix_fmt yuv422p long.m2v");
    assert_eq!(bench.wrap("long.m2v"), "");
    bench.refuses("long.m2v --layout d10", 1, "only I pictures");
}

#[test]
#[ignore = "needs FFmpeg, GStreamer and mxfuse"]
fn vc3_and_prores() {
    let bench = Bench::new();
    let source = |size| format!("-f lavfi -i smptebars=s={size}:d=0.08,scroll=h=0.1");
    let interlaced = "-pix_fmt yuv422p -flags +ildct -b:v 120M";
    for (size, coding) in
        [("1920x1080", interlaced), ("300x130", "-pix_fmt yuv422p10 -profile:v 4")]
    {
        bench.encode(&format!("{} -c:v dnxhd {coding} v.dnxhd", source(size)));
        bench.judge("v.dnxhd --rate 25", &["op1a", "op-atom"], "-i v.dnxhd");
    }
    for coding in ["-profile:v 3 -flags +ildct", "-profile:v 4 -pix_fmt yuva444p10"] {
        bench.encode(&format!("{} -c:v prores_ks {coding} v.mov", source("64x64")));
        bench.judge("v.mov", &["op1a", "op-atom"], "-i v.mov");
        assert_eq!(bench.decode(&format!("-i {}", bench.extract("")[0])), bench.decode("-i v.mov"));
    }
}

#[test]
#[ignore = "needs FFmpeg, GStreamer and mxfuse"]
fn jpeg2000_and_the_sound_of_cinema() {
    let bench = Bench::new();
    for (pixels, layouts) in [("gbrp12", &["dcp", "imf"][..]), ("yuv422p10", &["op1a", "op-atom"])]
    {
        fs::create_dir(bench.path(pixels)).unwrap();
        let coding = format!("-frames:v 11 -pix_fmt {pixels} -c:v libopenjpeg -format j2k");
        bench.encode(&format!("{SMALL} {coding} {pixels}/%d.j2c"));
        bench.judge(&format!("{pixels} --rate 24"), layouts, &format!("-i {pixels}/%d.j2c"));
    }
    bench.encode_sound("a.wav", 6, 24, 12_000);
    bench.judge("a.wav --rate 24 --channels L,R,C,LFE,Ls,Rs", &["dcp", "op1a"], "-i a.wav");
    bench.judge("a.wav", &["op1a", "op-atom", "imf"], "-i a.wav");
    let wav = &bench.extract("")[0];
    assert_eq!(bench.decode(&format!("-i {wav}")), bench.decode("-i a.wav"));
    let layout = bench.run(&format!("ffprobe -v error -show_entries stream=channel_layout {wav}"));
    assert!(layout.ok().contains("=5.1"));
}

#[test]
#[ignore = "needs FFmpeg"]
fn the_first_field_is_that_of_the_stream() {
    let bench = Bench::new();
    let check = |name: &str, is_top: bool| {
        bench.wrap(name);
        let info = bench.run("mxf info out.mxf").ok();
        assert!(info.contains(if is_top { "top" } else { "bottom" }), "{info}");
        let probe = "ffprobe -v error -of csv=p=0 -show_entries stream=field_order out.mxf";
        let order = bench.run(probe).ok();
        // Its second letter is the field that is shown first.
        assert_eq!(&order[1..2], if is_top { "t" } else { "b" }, "{info}");
    };
    for is_top in [true, false] {
        let encode = |size: &str, output: &str| {
            let order = if is_top { "tff" } else { "bff" };
            let fields = format!("-flags +ildct+ilme -vf setfield={order}");
            bench.encode(&format!("-f lavfi -i color=s={size} -frames:v 2 {fields} {output}"));
        };
        for size in ["720x480", "720x486", "704x576", "352x288"] {
            encode(size, "v.m2v");
            check("v.m2v", is_top);
        }
        encode(
            "64x64",
            if is_top { "-x264-params tff=1 v.h264" } else { "-x264-params bff=1 v.h264" },
        );
        check("v.h264", is_top);
        bench.encode("-i v.h264 -c copy -bsf:v filter_units=remove_types=6 no-sei.h264");
        check("no-sei.h264", is_top);
    }
}

#[test]
#[ignore = "needs FFmpeg"]
fn avc_intra_has_the_label_and_the_size_of_its_class() {
    let bench = Bench::new();
    let source = "-f lavfi -i color=s=1920x1080:r=25 -frames:v 2 -pix_fmt yuv422p10";
    bench.encode(&format!("{source} -flags +ildct -vf setfield=tff -avcintra-class 100 v.h264"));
    let label = |arguments| {
        bench.wrap(arguments);
        bench.first::<CdciDescriptor>().picture_compression.unwrap()
    };
    let class = labels::H264MPEG4AVC_HIGH422_INTRA_RP2027_CONSTRAINED_CLASS100108050I_CODING;
    assert_eq!(label("v.h264"), class);
    let plain = labels::H264MPEG4AVC_HIGH422_INTRA_PROFILE_UNCONSTRAINED_CODING;
    assert_eq!(label("v.h264 --rate 24"), plain);
    let whole = bench.read("v.h264");
    bench.write("cut.h264", &whole[..whole.len() - 1]);
    assert!(bench.wrap("cut.h264").contains("wrapped its 1 whole frames"));
}

#[test]
#[ignore = "needs FFmpeg"]
fn avc_that_stops_before_its_b_pictures_is_kept_with_a_warning() {
    let bench = Bench::new();
    bench.encode(&format!("{SMALL} -x264-params keyint=21:bframes=3:b-adapt=0:scenecut=0 v.h264"));
    assert_eq!(bench.wrap("v.h264"), "");
    let frames = bench.elements(0);
    bench.write("cut.h264", &frames[..27].concat());
    assert!(bench.wrap("cut.h264").contains("seems cut short"));
    assert_eq!(bench.elements(0).len(), 27);
}

#[test]
#[ignore = "needs FFmpeg"]
fn a_movie_keeps_the_shape_of_its_pixels_and_must_not_be_fragmented() {
    let bench = Bench::new();
    let source = "-f lavfi -i color=s=64x64 -frames:v 2 -c:v prores_ks";
    bench.encode(&format!("{source} -aspect 16:9 v.mov"));
    bench.wrap("v.mov");
    assert_eq!(bench.first::<CdciDescriptor>().image_aspect_ratio, Rational::new(16, 9));
    let probe = "ffprobe -v error -of csv=p=0 -show_entries stream=sample_aspect_ratio";
    assert!(bench.run(&format!("{probe} {}", bench.extract("")[0])).ok().starts_with("16:9"));
    bench.write("again.mov", &bench.read(&bench.extract("")[0]));
    bench.wrap("again.mov");
    assert_eq!(bench.first::<CdciDescriptor>().image_aspect_ratio, Rational::new(16, 9));
    for flags in ["frag_keyframe", "frag_keyframe+empty_moov"] {
        bench.encode(&format!("{source} -movflags {flags} v.mov"));
        bench.refuses("v.mov", 1, "fragmented");
    }
}

#[test]
#[ignore = "needs FFmpeg"]
fn a_movie_gives_its_true_rate_and_keeps_its_colours() {
    let bench = Bench::new();
    let source = "-f lavfi -i testsrc2=size=64x64:rate=24000/1001 -frames:v 60 -c:v prores_ks";
    let colours = "-color_primaries bt2020 -color_trc smpte2084 -colorspace bt2020nc";
    bench.run(&format!("ffmpeg {source} plain.mov")).ok();
    bench
        .run(&format!("ffmpeg -i plain.mov -c copy {colours} -video_track_timescale 1000 in.mov"))
        .ok();
    assert_eq!(bench.wrap("in.mov"), "");
    for file in ["out.mxf", &bench.extract("")[0]] {
        let facts = bench.run(&format!("mediainfo {file}")).ok();
        assert!(["23.976", "BT.2020", "PQ"].iter().all(|it| facts.contains(it)), "{facts}");
    }
}

#[test]
#[ignore = "needs FFmpeg and GStreamer"]
fn gstreamers_big_endian_sound_plays_the_same_when_extracted() {
    let bench = Bench::new();
    let source = "audiotestsrc num-buffers=3 ! audio/x-raw,format=S16BE,rate=48000";
    bench.run(&format!("gst-launch-1.0 {source} ! mxfmux ! filesink location=out.mxf")).ok();
    let decoded = |file: &str| bench.run(&format!("ffmpeg -i {file} -c pcm_s16le -f md5 -")).ok();
    assert_eq!(decoded(&bench.extract("")[0]), decoded("out.mxf"));
}

#[test]
#[ignore = "needs GStreamer"]
fn gstreamers_mpeg2_passes_although_it_leaves_the_sampling_unknown() {
    let bench = Bench::new();
    let source = "filesrc location=bars.m2v ! mpegvideoparse";
    bench.run(&format!("gst-launch-1.0 {source} ! mxfmux ! filesink location=out.mxf")).ok();
    assert!(bench.run("mxf validate out.mxf").ok().contains("best-effort-unknown"));
    bench.run("mxf validate --strict out.mxf").fails(1);
}
