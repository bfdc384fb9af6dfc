use mxf_model::classes::{TlcBasicTimecode, TlcLabel};
use mxf_model::{Auid, Group, RawSet, StrongRef, properties};
use mxf_runtime::tlc::{Document, Track};
use mxf_runtime::{Header, MxfFile, ReadOptions};

use crate::fixture::{self, PAL, assert_valid, at, clip, header, pal, reread};

fn parse(bytes: impl Into<Vec<u8>>) -> mxf_runtime::Result<Document> {
    Document::parse(bytes, &ReadOptions::new())
}

fn export(header: &Header) -> Document {
    let timelines = header.tlc_timelines().unwrap();
    Document::new(header, timelines.iter().filter_map(|timeline| timeline.set())).unwrap()
}

/// KLV, Reg-XML and JSON.
fn forms(document: &Document) -> [Vec<u8>; 3] {
    let [mut klv, mut xml, mut json] = [const { Vec::new() }; 3];
    document.write_klv(&mut klv).unwrap();
    document.write_regxml(&mut xml).unwrap();
    document.write_json(&mut json).unwrap();
    [klv, xml, json]
}

fn through_mxf(document: &Document) -> Header {
    let file = MxfFile::read(clip()).unwrap();
    let (mut editor, mut bytes) = (file.edit(), Vec::new());
    editor.import_tlc(document, None).unwrap();
    editor.write_to(&mut bytes).unwrap();
    MxfFile::read(bytes).unwrap().into_header()
}

#[test]
fn the_examples_of_clause_8_pass_through_every_form_unchanged() {
    for (example, position, label) in [
        (fixture::basic(), 599, "01:00:19;29"),
        (fixture::BASIC_JSON.into(), 0, "01:00:00;00"),
        (fixture::annotated(), 0, "01:00:00;00 | P1060225 | urn:example:take-7"),
        (fixture::ptp(), 643_199_000, "1665761371.000000000 (2022-10-14T15:29:31 TAI)"),
        (fixture::discontinuous(), 481, "09:01:00:00"),
    ] {
        let given = parse(example).unwrap();
        let header = through_mxf(&given);
        assert_valid(&header);
        assert_eq!(at(&header.tlc_timelines().unwrap()[0], position), label);
        for set in given.header().sets() {
            let kept = header.find(set.instance_id().unwrap()).unwrap().raw();
            assert!(
                set.raw()
                    .items()
                    .all(|item| kept.bytes_of(item.property.unwrap()) == Some(item.value))
            );
        }
        let expected = forms(&export(&header));
        assert!(String::from_utf8_lossy(&expected[1]).contains("EventTrackEditRate>"));
        for form in &expected {
            let again = through_mxf(&parse(form.clone()).unwrap());
            assert_eq!(forms(&export(&again)), expected);
            assert_eq!(
                again.preface().unwrap().descriptive_schemes,
                header.preface().unwrap().descriptive_schemes
            );
        }
    }
}

#[test]
fn broken_documents_say_where_and_change_nothing() {
    let xml = fixture::ptp().replace("</TLC_IEEE1588_2>", "</ TLC_IEEE1588_2>");
    let json = fixture::BASIC_JSON.replace("\"DMFramework\"", "{\"DMFramework\"");
    let name = fixture::basic().replace("TLCBasicTimecodeProfile</DMS", "Nonesuch</DMS");
    for (text, needle) in [(xml, "</ TLC"), (json, "{\"DMF"), (name, "Nonesuch")] {
        let line = text.lines().position(|line| line.contains(needle)).unwrap() + 1;
        assert_eq!(parse(text).unwrap_err().line_and_column().unwrap().0, line);
    }
    let (mut header, ..) = header();
    let before = header.to_bytes().unwrap();
    for (from, to, reason) in [
        ("<EventEditRate>30000", "<EventEditRate>0", "edit rate is 0/1001"),
        ("<ItemRate>30000/1001", "<ItemRate>30000/0", "ItemRate is 30000/0"),
        ("<EventEditRate>30000/1001</EventEditRate>", "", "has no edit rate"),
        (">64<", ">9223372036854775807<", "overflows"),
        (">121<", ">118<", "overlaps"),
        ("Length>8<", "Length>-8<", "negative"),
    ] {
        let document = parse(fixture::discontinuous().replace(from, to)).unwrap();
        let error = header.import_tlc(&document, None).unwrap_err().to_string();
        assert!(error.contains(reason), "{error}");
    }
    assert_eq!(header.to_bytes().unwrap(), before);
}

#[test]
fn a_second_import_gets_its_own_identifiers() {
    let (mut header, ..) = header();
    let document = parse(fixture::ptp()).unwrap();
    (0..2).for_each(|_| drop(header.import_tlc(&document, None).unwrap()));
    assert_valid(&header);
    let timelines = reread(&header).tlc_timelines().unwrap();
    assert_eq!(
        timelines.iter().map(|timeline| timeline.track().id).collect::<Vec<_>>(),
        [1000, 1001]
    );
    assert_eq!(at(&timelines[0], 5), at(&timelines[1], 5));
}

#[test]
fn dark_items_survive_klv_and_json_and_go_with_the_rest() {
    let (mut header, material, _) = header();
    let sets = header.len();
    header.add_tlc_track(material, &Track::new(PAL).segment(0, 5, [pal("01:00:00:00")])).unwrap();
    let property = Auid::from_u128(0x060e2b34_01010101_0e7f0000_00000001);
    let mut dark = RawSet::new(Auid::from_u128(0x060e2b34_02530101_0e7f0000_00000001));
    dark.set_bytes(property, b"secret");
    let dark = header.insert_set(dark).unwrap();
    let dark = header.set(dark).unwrap().instance_id().unwrap();
    let label = header.sets_of(TlcLabel::ID).next().unwrap().id();
    header
        .update(label, |label: &mut TlcLabel| label.tlc_items.push(StrongRef::new(dark)))
        .unwrap();

    let [klv, _, json] = forms(&export(&header));
    for form in [klv, json] {
        let again = through_mxf(&parse(form).unwrap());
        assert_eq!(again.find(dark).unwrap().raw().bytes_of(property), Some(&b"secret"[..]));
    }
    header.remove_tlc().unwrap();
    assert_eq!(header.len(), sets);
}

#[test]
fn four_byte_frames_are_read_with_a_warning_and_exported_as_eight() {
    let (mut header, material, _) = header();
    header.add_tlc_track(material, &Track::new(PAL).segment(0, 5, [pal("00:00:00:00")])).unwrap();
    let item = header.sets_of(TlcBasicTimecode::ID).next().unwrap();
    let (id, mut raw) = (item.id(), item.raw().clone());
    raw.set_bytes(properties::BASIC_TIMECODE_START, &90_000u32.to_be_bytes());
    header.replace_set(id, raw).unwrap();

    let timeline = reread(&header).tlc_timelines().unwrap().remove(0);
    assert_eq!(at(&timeline, 1), "01:00:00:01");
    assert!(timeline.warnings()[0].message.contains("4 bytes"));
    assert!(header.validate().iter().all(|finding| !finding.is_error()));
    let exported = export(&header).into_header().tlc_timelines().unwrap().remove(0);
    assert_eq!((&*at(&exported, 1), exported.warnings()), ("01:00:00:01", &[][..]));
}

/// Every byte of a stream in turn is damaged, and everything that takes a stream is tried on it.
#[test]
fn damaged_streams_give_results_or_errors() {
    let [klv, ..] = forms(&export(&through_mxf(&parse(fixture::annotated()).unwrap())));
    let (target, ..) = header();
    let (mut read, mut refused) = (0, 0);
    for (index, byte) in (0..klv.len()).flat_map(|index| [(index, 0x7f), (index, 0x80)]) {
        let mut damaged = klv.clone();
        damaged[index] = byte;
        let Ok(document) = parse(damaged) else { continue };
        for timeline in document.header().tlc_timelines().unwrap() {
            let ends = timeline.spans().iter().flat_map(|span| [span.start(), span.end() - 1]);
            read += ends.filter(|&position| timeline.at(position).is_ok()).count();
            drop((
                timeline.find("01:00:01;00").map(|mut found| found.next()),
                timeline.to_timecode(),
            ));
        }
        refused += usize::from(target.clone().import_tlc(&document, None).is_err());
    }
    assert!(read > 1000 && refused > 50, "{read} read, {refused} refused");
}

#[test]
fn a_segment_with_no_position_follows_the_one_before() {
    let text = fixture::discontinuous().replace("<EventStartPosition>360</EventStartPosition>", "");
    let header = through_mxf(&parse(text).unwrap());
    assert_valid(&header);
    assert_eq!(at(&header.tlc_timelines().unwrap()[0], 360), "23:29:57;28");
}
