//! Files of other writers. Each error on them is pinned together with the bytes that bear it out,
//! which are read here without the library.

use std::ops::ControlFlow;
use std::process::Command;

use mxf_model::properties::*;
use mxf_model::{Property, ber};
use mxf_runtime::MxfFile;
use mxf_runtime::validate::{Finding, Options, Severity, rules};

use crate::common::{Run, corpus, shared};

/// What the bytes show.
enum Proof {
    /// The local item at the finding's offset has this value, in hex.
    Is(&'static str),
    /// The set at that offset lacks this tag.
    Lacks(u16),
    /// The set at that offset has this tag with this value.
    Has(u16, &'static str),
    /// The local item at that offset holds a larger number than the one at this offset.
    Exceeds(usize),
    /// The pack at that offset has another minor version than the first.
    OtherVersion,
    /// The triplet at that offset ends past the file.
    PastEnd,
    /// The set at that offset uses a tag that the first primer lacks.
    Unlisted,
    /// The set at that offset is a marker, with the data definition of data essence.
    MarkerOfData,
    /// No key of an index segment occurs in the file.
    NoIndex,
}

fn tag<C>(property: Property<C>) -> u16 {
    property.tag().unwrap()
}

#[rustfmt::skip]
fn pinned() -> Vec<(&'static str, &'static str, usize, Proof)> {
    use Proof::*;
    const AVID_CONTAINER: &str = "0000000100000010060e2b34040101010e04030102060104";
    const NO_SET: &str = "00000000000000000000000000000000";
    const ZERO: &str = "0000000000000000";
    vec![
        ("aces-video", "picture-rectangle", 4125, Exceeds(4117)),
        ("aces-video", "picture-rectangle", 4133, Exceeds(4109)),
        ("aces-video", "index-rate", 1063912, Has(tag(INDEX_EDIT_RATE), ZERO)),
        ("avid-media-composer", "preface-version", 86249, Is("0101")),
        ("avid-toolkit-offset-truncated", "primer-unlisted", 5753, Unlisted),
        ("avid-toolkit-offset-truncated", "property-missing", 81586, Lacks(tag(DESCRIPTIVE_SCHEMES))),
        ("avid-toolkit-offset-truncated", "preface-containers", 81643, Is(AVID_CONTAINER)),
        ("avid-toolkit-offset-truncated", "preface-version", 81699, Is("0101")),
        ("avid-toolkit-offset-truncated", "file-truncated", 393191, PastEnd),
        ("avid-toolkit-truncated", "primer-unlisted", 5753, Unlisted),
        ("avid-toolkit-truncated", "property-missing", 83008, Lacks(tag(DESCRIPTIVE_SCHEMES))),
        ("avid-toolkit-truncated", "preface-containers", 83071, Is(AVID_CONTAINER)),
        ("avid-toolkit-truncated", "preface-version", 83127, Is("0101")),
        ("avid-toolkit-truncated", "property-missing", 113483, Lacks(tag(ESSENCE_TRACK_NUMBER))),
        ("avid-toolkit-truncated", "file-truncated", 393191, PastEnd),
        ("control-characters", "partition-version", 1207086, OtherVersion),
        ("dcp-encrypted-subtitle", "preface-version", 1486, Is("00000000")),
        ("dcp-encrypted-subtitle", "sequence-content", 2819, MarkerOfData),
        ("dcp-encrypted-subtitle", "reference-dangling", 2903, Is(NO_SET)),
        ("dcp-encrypted-subtitle", "sequence-content", 3804, MarkerOfData),
        ("dcp-encrypted-subtitle", "reference-dangling", 3930, Is(NO_SET)),
        ("dolby-iab", "component-untimed", 3845, Is("0000000000000005")),
        ("dolby-iab", "component-untimed", 4529, Is("0000000000000005")),
        ("dolby-iab", "partition-version", 1774741, OtherVersion),
        ("dolby-private-class", "preface-version", 1378, Is("00000000")),
        ("gstreamer-raw", "descriptor-rate", 207101, Is(ZERO)),
        ("gstreamer-raw", "best-effort-unknown", 207159, Is("00000000")),
        ("gstreamer-raw", "descriptor-rate", 207384, Is(ZERO)),
        ("mxflib-kxs-draft", "property-missing", 1288, Lacks(tag(INSTANCE_ID))),
        ("mxflib-kxs-draft", "preface-schemes", 5719, Is(ZERO)),
        ("mxflib-sprinkled-index", "property-missing", 43698, Lacks(tag(APPLICATION_SUPPLIER_NAME))),
        ("mxflib-sprinkled-index", "property-missing", 44080, Lacks(tag(APPLICATION_SUPPLIER_NAME))),
        ("mxflib-sprinkled-index", "index-missing", 46757, NoIndex),
    ]
}

/// The value of the triplet at the front of `bytes`, if it is all there.
fn value(bytes: &[u8]) -> Option<&[u8]> {
    let mut rest = &bytes[16..];
    let length = ber::read(&mut rest).unwrap();
    rest.get(..length as usize)
}

fn item(bytes: &[u8]) -> (u16, &[u8]) {
    let number = |at: usize| u16::from_be_bytes([bytes[at], bytes[at + 1]]);
    (number(0), &bytes[4..][..number(2).into()])
}

fn items(set: &[u8]) -> Vec<(u16, &[u8])> {
    let (mut rest, mut items) = (value(set).unwrap(), Vec::new());
    while !rest.is_empty() {
        items.push(item(rest));
        rest = &rest[4 + item(rest).1.len()..];
    }
    items
}

fn holds(proof: &Proof, file: &[u8], offset: usize) -> bool {
    use mxf_model::classes::{DescriptiveMarker, IndexTableSegment, PrimerPack};
    use mxf_model::{Auid, Group, labels};
    let here = &file[offset..];
    let find = |key: Auid| file.windows(8).position(|bytes| bytes == &key.as_bytes()[8..]);
    match *proof {
        Proof::Is(hex) => hex::encode(item(here).1) == hex,
        Proof::Lacks(tag) => items(here).iter().all(|item| item.0 != tag),
        Proof::Has(tag, hex) => items(here).contains(&(tag, &hex::decode(hex).unwrap())),
        Proof::Exceeds(other) => item(here).1 > item(&file[other..]).1,
        Proof::OtherVersion => value(here).unwrap()[2..4] != value(file).unwrap()[2..4],
        Proof::PastEnd => value(here).is_none(),
        Proof::Unlisted => {
            let primer = value(&file[find(PrimerPack::ID).unwrap() - 8..]).unwrap();
            let is_listed =
                |tag: u16| primer[8..].chunks(18).any(|row| row[..2] == tag.to_be_bytes());
            items(here).iter().any(|item| !is_listed(item.0))
        }
        Proof::MarkerOfData => {
            let data = (tag(COMPONENT_DATA_DEFINITION), &labels::DATA_ESSENCE_TRACK.as_bytes()[..]);
            here[8..16] == DescriptiveMarker::ID.as_bytes()[8..] && items(here).contains(&data)
        }
        Proof::NoIndex => find(IndexTableSegment::ID).is_none(),
    }
}

#[test]
#[ignore = "needs ../shared"]
fn every_error_on_the_corpus_is_in_the_bytes() {
    let (pinned, mut found) = (pinned(), Vec::new());
    for path in corpus() {
        let (name, bytes) =
            (path.file_stem().unwrap().to_str().unwrap(), std::fs::read(&path).unwrap());
        for (_, rule, offset, proof) in pinned.iter().filter(|pin| pin.0 == name) {
            assert!(holds(proof, &bytes, *offset), "{name}: {rule} at {offset} is not borne out");
        }
        let findings = strictly(&MxfFile::read(bytes).unwrap());
        assert!(!name.starts_with("bmx-") || findings.is_empty(), "{name}: {findings:#?}");
        // Of the rules that only strict validation fails a file for, some are pinned.
        let is_pinned_kind = |rule| pinned.iter().any(|pin| pin.1 == rule) || !is_tolerated(rule);
        let errors = findings.iter().filter(|it| it.is_error() && is_pinned_kind(it.rule));
        found
            .extend(errors.map(|error| format!("{name} {} {}", error.rule, error.offset.unwrap())));
    }
    let expected: Vec<_> =
        pinned.iter().map(|pin| format!("{} {} {}", pin.0, pin.1, pin.2)).collect();
    assert_eq!(found, expected);
}

fn strictly(file: &MxfFile) -> Vec<Finding> {
    file.validate_with(&Options::new().strict(true), |_| ControlFlow::Continue(())).unwrap()
}

fn is_tolerated(name: &str) -> bool {
    rules().any(|rule| rule.name == name && rule.severity != rule.strict_severity)
}

fn case(name: &str) -> Vec<Finding> {
    let result = MxfFile::open(shared(&format!("cases/{name}.mxf"))).and_then(|it| it.validate());
    result.unwrap_or_else(|error| vec![Finding::from(&error)])
}

#[test]
#[ignore = "needs ../shared"]
fn only_real_faults_fail_a_file() {
    let failing = |folder: &str| {
        let paths = std::fs::read_dir(shared(folder)).unwrap().map(|entry| entry.unwrap().path());
        let mut names = Vec::new();
        for path in paths.filter(|path| path.extension() == Some("mxf".as_ref())) {
            let findings = MxfFile::open(&path).and_then(|file| file.validate());
            if findings.map_or(true, |findings| findings.iter().any(Finding::is_error)) {
                names.push(path.file_stem().unwrap().to_str().unwrap().to_owned());
            }
        }
        names.sort();
        names.join(" ")
    };
    assert_eq!(failing("cases/whole"), "dcp-mpeg2");
    assert_eq!(
        failing("cases/damaged"),
        "clip-key clip-too-long crashed-avid-dv crashed-dcp-sound crashed-imf-sound essence-only \
         first-key hole joined pack-length start-lost"
    );
    assert_eq!(
        failing("corpus"),
        "aces-video avid-toolkit-offset-truncated avid-toolkit-truncated gstreamer-raw \
         mxflib-kxs-draft mxflib-sprinkled-index"
    );
}

#[test]
#[ignore = "needs ../shared"]
fn the_indexes_of_the_cases_are_judged_rightly() {
    let on_index = |name: &str| {
        let findings = case(&format!("whole/{name}")).into_iter();
        let findings = findings.filter(|finding| finding.rule.starts_with("index-"));
        findings.map(|finding| (finding.rule, finding.severity)).collect::<Vec<_>>()
    };
    for name in ["trimmed-long-gop", "avid-long-gop", "dcp-stereo", "avc-b-pyramid", "hdr"] {
        assert_eq!(on_index(name), [], "{name}");
    }
    assert_eq!(on_index("dcp-mpeg2"), [("index-reordering", Severity::Error)]);
    assert_eq!(on_index("ffmpeg-avc-50"), [("index-picture-order", Severity::Warning)]);
}

#[test]
#[ignore = "needs ../shared"]
fn an_appended_file_is_the_one_error_and_avid_has_one_note() {
    let errors: Vec<_> = case("damaged/joined").into_iter().filter(Finding::is_error).collect();
    assert!(matches!(errors[..], [Finding { rule: "file-joined", offset: Some(53_478), .. }]));
    let findings = case("whole/avid-2997-sound");
    assert_eq!(findings.iter().filter(|finding| finding.severity == Severity::Note).count(), 1);
}

#[test]
#[ignore = "needs FFmpeg"]
fn what_ffmpeg_writes_has_no_error() {
    let folder = tempfile::tempdir().unwrap();
    let path = folder.path().join("made.mxf");
    for arguments in [
        "-i testsrc=s=32x32:r=25:d=12 -f lavfi -i sine=r=48000:d=12 -c:v mpeg2video -bf 2 -f mxf",
        "-i testsrc=s=32x32:r=30000/1001:d=1 -f lavfi -i sine=r=48000:d=2 -c:v mpeg2video -f mxf",
        "-i testsrc=s=32x32:r=25:d=1 -c:v mpeg2video -bf 2 -f mxf_opatom",
        "-i sine=r=48000:d=1 -f mxf_opatom",
    ] {
        let words = "-v error -y -f lavfi".split(' ').chain(arguments.split(' '));
        Run::of(Command::new("ffmpeg").args(words).arg(&path)).ok();
        let findings = MxfFile::open(&path).unwrap().validate().unwrap();
        assert!(!findings.iter().any(|finding| finding.is_error()), "{arguments}: {findings:#?}");
    }
}

#[test]
#[ignore = "needs Python with mxfuse"]
fn what_bmx_writes_has_no_finding() {
    const SCRIPT: &str = "
import sys
from mxfuse import *
sound = TrackSpec(EssenceType.WAVE_PCM, sampling_rate=48000, channel_count=1, quantization_bits=16)
spec = ClipSpec(edit_rate=(30000, 1001), tracks=[sound, sound])
with open(sys.argv[1], 'w+b') as file, write_mxf(file, spec) as writer:
    for unit in range(20):
        writer.write_unit(*[bytes(2 * [1602, 1601, 1602, 1601, 1602][unit % 5])] * 2)
";
    let folder = tempfile::tempdir().unwrap();
    let path = folder.path().join("made.mxf");
    Run::of(Command::new("python3").args(["-c", SCRIPT]).arg(&path)).ok();
    assert_eq!(MxfFile::open(&path).unwrap().validate().unwrap(), []);
}
