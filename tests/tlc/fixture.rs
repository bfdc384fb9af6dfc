//! Small files, and the examples of ST 2134 clause 8 in the dialect that they are printed in.

use mxf_model::Rational;
use mxf_model::classes::WavePcmDescriptor;
use mxf_runtime::timecode::Timecode;
use mxf_runtime::tlc::{Item, Timeline, Track};
use mxf_runtime::validate::Severity;
use mxf_runtime::write::{Builder, Mapping, Writer};
use mxf_runtime::{Header, MxfFile, ReadOptions, SetId};

pub(crate) const PAL: Rational = Rational::new(25, 1);
pub(crate) const NTSC: Rational = Rational::new(30000, 1001);

/// Five frames of silence from 10:00:00:00.
pub(crate) fn clip() -> Vec<u8> {
    let mut builder = Builder::op1a(PAL).start_timecode(code("10:00:00:00", 25));
    let mono = WavePcmDescriptor::new(Rational::new(48_000, 1), 1, 16, 2, 96_000);
    let sound = builder.track(&mono, Mapping::WAVE_FRAMES).unwrap();
    let mut writer =
        Writer::new(std::io::Cursor::new(Vec::new()), builder.build().unwrap()).unwrap();
    (0..5).for_each(|_| writer.write(&[(sound, &[0; 3840])]).unwrap());
    writer.finish().unwrap().into_inner()
}

/// The clip's header, its material package and its file package.
pub(crate) fn header() -> (Header, SetId, SetId) {
    let header = MxfFile::read(clip()).unwrap().into_header();
    let material = header.material_package().unwrap().id();
    let file = header.packages().iter().map(|set| set.id()).find(|&id| id != material).unwrap();
    (header, material, file)
}

pub(crate) fn reread(header: &Header) -> Header {
    Header::parse(header.to_bytes().unwrap(), &ReadOptions::new()).unwrap()
}

/// The timeline of a track that has been written and read again.
pub(crate) fn stored(track: &Track) -> Timeline {
    let (mut header, material, _) = header();
    header.add_tlc_track(material, track).unwrap();
    reread(&header).tlc_timelines().unwrap().remove(0)
}

#[track_caller]
pub(crate) fn assert_valid(header: &Header) {
    let findings = header.validate();
    assert!(findings.iter().all(|finding| finding.severity == Severity::Note), "{findings:#?}");
}

pub(crate) fn code(text: &str, base: u32) -> Timecode {
    Timecode::parse(text, base).unwrap()
}

pub(crate) fn pal(text: &str) -> Item {
    Item::timecode(PAL, code(text, 25)).unwrap()
}

/// The label as text, or `gap`.
pub(crate) fn at(timeline: &Timeline, position: i64) -> String {
    timeline.at(position).unwrap().map_or("gap".into(), |label| label.to_string())
}

/// The first and last position of each occurrence.
pub(crate) fn find(timeline: &Timeline, label: &str) -> Vec<(i64, i64)> {
    timeline.find(label).unwrap().map(|range| (range.start, range.end - 1)).collect()
}

fn tag(name: &str, content: impl std::fmt::Display) -> String {
    format!("<{name}>{content}</{name}>\n")
}

fn timecode_xml(length: i64, frames: i64, drop_frame: &str, more: &str) -> String {
    let properties = [
        tag("ItemRate", NTSC),
        tag("ItemDuration", length),
        tag("BasicTimecodeRoundedBase", 30),
        tag("BasicTimecodeDropFrame", drop_frame),
        tag("BasicTimecodeStart", tag("Frames", frames)),
    ];
    tag("TLCBasicTimecode", properties.concat() + more)
}

/// Each segment is a start, a length and items.
fn dialect(profile: &str, track: &str, segments: &[(i64, i64, String)]) -> String {
    let definition = tag("ComponentDataDefinition", "DescriptiveMetadataTrack");
    let segment = |(start, length, items): &(i64, i64, String)| {
        let properties = [
            tag("ComponentLength", length),
            tag("EventStartPosition", start),
            tag("DescriptiveMetadataScheme", profile),
            tag("DMFramework", tag("TLCLabel", tag("TLCItems", items))),
        ];
        tag("TLCSegment", definition.clone() + &properties.concat())
    };
    let end =
        segments.iter().map(|(start, length, _)| start.saturating_add(*length)).max().unwrap();
    let components = tag("StructuralComponents", segments.iter().map(segment).collect::<String>());
    let sequence =
        tag("TLCSequence", [definition.clone(), tag("ComponentLength", end), components].concat());
    let track = tag("TLCTrack", track.to_owned() + &tag("TrackSegment", sequence));
    format!(
        "<DMS xmlns='urn:example'>\n<DMScheme version='0.1'>{profile}</DMScheme>\n{track}</DMS>"
    )
}

pub(crate) fn basic() -> String {
    let more = tag("BasicTimecodeTrackNumber", 1000) + &tag("BasicTimecodeDisplayFormat", "ST258");
    let item = timecode_xml(600, 107_892, "Yes", &more);
    dialect("TLCBasicTimecodeProfile", &tag("EventEditRate", NTSC), &[(0, 600, item)])
}

pub(crate) fn annotated() -> String {
    let identifier = tag("TLCIdentifier", "urn:example:take-7") + &tag("TLCIdentifierKind", "URN");
    let items = [
        tag("TLCSourceIdentifier", identifier),
        tag("TLCSourceName", tag("TLCName", "P1060225")),
        timecode_xml(600, 107_892, "Yes", ""),
    ];
    dialect(
        "TLCBasicTimecodeAnnotatedProfile",
        &tag("EventEditRate", NTSC),
        &[(0, 600, items.concat())],
    )
}

pub(crate) fn ptp() -> String {
    let time = tag("Seconds", 1_665_761_370) + &tag("Nanoseconds", 356_801_000);
    let item =
        [tag("ItemRate", "1000000000:1"), tag("ItemDuration", 20_020_000), tag("PTP_Time", time)];
    let track = [
        tag("TrackName", "TLC"),
        tag("TrackID", 1000),
        tag("TrackNumber", 1),
        tag("EventEditRate", "1000000000:1"),
    ];
    let segment = (0, 17_982_017_982_018, tag("TLC_IEEE1588_2", item.concat()));
    dialect("TLC_PTPProfile", &track.concat(), &[segment])
}

pub(crate) fn discontinuous() -> String {
    let segments = [
        (0, 119, 971_028, "Yes"),
        (121, 117, 971_149, "Yes"),
        (242, 118, 1_684_853, "Yes"),
        (360, 118, 2_535_400, "Yes"),
        (478, 8, 973_797, "No"),
        (486, 114, 64, "Yes"),
    ];
    let segments = segments.map(|(start, length, frames, drops)| {
        (start, length, timecode_xml(length, frames, drops, ""))
    });
    dialect("TLCBasicTimecodeProfile", &tag("EventEditRate", NTSC), &segments)
}

pub(crate) const BASIC_JSON: &str = r#"{"DescriptiveSchemes": ["TLCBasicTimecodeProfile"],
"TLCTrack": {"TrackID": 1000, "TrackNumber": 1, "EventEditRate": {"Numerator": "30000", "Denominator": "1001"},
"TrackSegment": {"TLCSequence": {"StructuralComponents": [{"TLCSegment": {"ComponentLength": 600, "EventStartPosition": 0,
"DMFramework": {"TLCLabel": {"TLCItems": [{"TLCBasicTimecode": {"ItemRate": {"Numerator": "30000", "Denominator": "1001"},
"BasicTimecodeRoundedBase": 30, "BasicTimecodeDropFrame": 1, "BasicTimecodeStart": {"Frames": 107892}}}]}}}}]}}}}"#;
