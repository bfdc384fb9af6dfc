//! `extract --playable` on other writers' files.

use mxf_model::classes::DcTimedTextResourceSubDescriptor;

use crate::bench::Bench;
use crate::common::shared;

fn bench_with(name: &str) -> Bench {
    let bench = Bench::new();
    bench.write("out.mxf", &std::fs::read(shared(name)).unwrap());
    bench
}

#[test]
#[ignore = "needs ../shared and FFmpeg"]
fn ffmpeg_decodes_from_the_extracted_files_what_it_does_from_the_whole() {
    let output = "-fps_mode passthrough -c:a pcm_s32le -f streamhash -hash md5 -";
    for (name, extensions) in [
        ("cases/whole/d10.mxf", "m2v wav"),
        ("cases/whole/ffmpeg-avc-50.mxf", "h264"),
        ("cases/whole/prores.mxf", "mov"),
        ("cases/whole/resolve-imf-sound.mxf", "wav"),
        ("cases/whole/avid-2997-picture.mxf", "dv"),
        ("corpus/ffmpeg-op-atom.mxf", "wav"),
    ] {
        let bench = bench_with(name);
        let files = bench.extract("");
        let found = Vec::from_iter(files.iter().map(|file| file.rsplit('.').next().unwrap()));
        assert!(found.join(" ").starts_with(extensions), "{name}: {files:?}");
        let inputs = files.iter().map(|file| format!("-i {file} "));
        let maps = (0..files.len()).map(|input| format!("-map {input} "));
        let apart = inputs.chain(maps).collect::<String>();
        let [apart, whole] = [&apart, "-i out.mxf -map 0:v? -map 0:a?"]
            .map(|input| bench.run(&format!("ffmpeg -v error {input} {output}")).ok());
        assert_eq!(apart, whole, "{name}");
    }
}

#[test]
#[ignore = "needs ../shared"]
fn timed_text_comes_with_its_images() {
    let bench = bench_with("corpus/timed-text-images.mxf");
    let files = bench.extract("");
    let (text, images) = files.split_first().unwrap();
    assert!(text.ends_with(".xml") && !images.is_empty());
    let resources =
        bench.file().header().all::<DcTimedTextResourceSubDescriptor>().collect::<Vec<_>>();
    assert_eq!(resources.len(), images.len());
    for resource in resources {
        let image = bench.read(&format!("tracks/{}.png", resource.ancillary_resource_id));
        assert!(image.starts_with(b"\x89PNG"));
    }
    let encrypted = bench_with("corpus/dcp-encrypted-subtitle.mxf");
    assert!(encrypted.extract("").iter().all(|file| file.ends_with(".klv")));
}

#[test]
#[ignore = "needs ../shared"]
fn eyes_and_fields_are_apart() {
    for (name, parts) in [("dcp-stereo", ["left", "right"]), ("j2k-fields", ["field1", "field2"])] {
        let bench = bench_with(&format!("cases/whole/{name}.mxf"));
        let files = bench.extract("");
        let frames = bench.elements(0);
        assert_eq!(files.len(), 2 * frames.len());
        for ((pair, frame), number) in files.chunks(2).zip(frames).zip(0..) {
            for (file, part) in pair.iter().zip(parts) {
                assert!(file.ends_with(&format!("-{part}/{number:06}.j2c")), "{file}");
                assert!(bench.read(file).ends_with(&[0xff, 0xd9]));
            }
            assert!([bench.read(&pair[0]), bench.read(&pair[1])].concat() == frame);
        }
    }
}

#[test]
#[ignore = "needs ../shared"]
fn other_writers_streams_are_cut_into_the_same_elements_and_get_the_same_order() {
    for name in ["rdd9-5994", "avc-b-pyramid", "hdr", "d10", "prores"] {
        let bench = bench_with(&format!("cases/whole/{name}.mxf"));
        let offsets = || {
            let file = bench.file();
            let essence = file.essence().unwrap();
            let units = essence.containers()[0].units(..).unwrap();
            Vec::from_iter(units.map(|unit| unit.unwrap().entry.map_or(0, |it| it.temporal_offset)))
        };
        let theirs = (bench.elements(0), offsets());
        bench.wrap(&bench.extract("")[0]);
        assert!((bench.elements(0), offsets()) == theirs, "{name}");
    }
}
