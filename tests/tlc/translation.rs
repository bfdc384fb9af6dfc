use mxf_model::classes::{ClassDefinition, TextBasedFramework, TlcDynamicItem};
use mxf_model::{Group, Rational, Uuid, WeakRef};
use mxf_runtime::timecode::{Run, Timecode, TimecodeTrack};
use mxf_runtime::tlc::{Item, PREFERRED_EDIT_RATE, Track};
use mxf_runtime::{Header, kxs};

use crate::fixture::{NTSC, PAL, assert_valid, code, header, pal, reread, stored};

fn run(start: Option<Timecode>, duration: i64) -> Run {
    Run { start, duration }
}

#[test]
fn components_filler_origin_and_number_go_there_and_back() {
    for (rate, unit) in
        [(NTSC, 1), (Rational::new(48_000, 1), 801), (Rational::new(60_000, 1001), 3)]
    {
        let runs = [
            run(None, 3 * unit),
            run(Some(code("00:00:59;28", 30)), 10 * unit),
            run(Some(code("23:59:59;25", 30)), 10 * unit),
            run(None, 2 * unit),
            run(Timecode::new(-7, 30, true), 4 * unit),
            run(None, 6 * unit),
        ];
        let mut source = TimecodeTrack::new(rate, runs);
        (source.name, source.number, source.origin) = (Some("LTC".into()), 7, 5 * unit);
        let there = Track::from_timecode(&source).unwrap();
        let timeline = stored(&there.track);
        for position in (-6 * unit..31 * unit).step_by(1 + unit as usize / 20) {
            let label = timeline.at(position).unwrap().and_then(|label| label.timecode());
            assert_eq!(label, source.at(position), "{position} at {rate}");
        }
        let back = timeline.to_timecode().unwrap();
        assert_eq!((&back.track, there.losses, back.losses), (&source, vec![], vec![]));

        let (mut header, _, file) = header();
        let set = header.add_timecode_track(file, &back.track).unwrap();
        assert_eq!(TimecodeTrack::read(header.set(set).unwrap()).unwrap().track, source);
    }
}

#[test]
fn an_empty_track_and_an_idle_drop_frame_flag_come_back_too() {
    let source = TimecodeTrack::new(PAL, [run(Timecode::new(90_000, 25, true), 0)]);
    assert_eq!(
        stored(&Track::from_timecode(&source).unwrap().track).to_timecode().unwrap().track,
        source
    );
}

#[test]
fn the_way_back_says_what_it_loses() {
    const FRAME: i64 = 76_800_000;
    let track = Track::new(PREFERRED_EDIT_RATE)
        .segment(FRAME, 2 * FRAME, [pal("01:00:00:00"), Item::source_name("A").unwrap()])
        .segment(4 * FRAME, FRAME + 1, [pal("02:00:00:00")])
        .segment(8 * FRAME, FRAME, [Item::timecode(NTSC, code("03:00:00;00", 30)).unwrap()]);
    let back = stored(&track).to_timecode().unwrap();
    let [first, second] = ["01:00:00:00", "02:00:00:00"].map(|text| run(Some(code(text, 25)), 2));
    assert_eq!(
        back.track,
        TimecodeTrack::new(PAL, [run(None, 1), first, run(None, 1), second, run(None, 3)])
    );
    assert_eq!(back.losses.len(), 3);
    for (loss, word) in back.losses.iter().zip(["TLCSourceName", "boundary", "another rate"]) {
        assert!(loss.contains(word), "{loss}");
    }
    let clock = stored(&Track::new(PAL).segment(0, 1, [Item::ptp(0, 0).unwrap()]));
    assert!(clock.to_timecode().unwrap_err().to_string().contains("no timecode"));
}

#[test]
fn a_header_is_translated_once_and_removal_restores_every_set() {
    let (original, ..) = header();
    let mut header = original.clone();
    let first: Vec<_> = header.translate_timecodes().unwrap().iter().map(|new| new.track).collect();
    let again: Vec<_> = header.translate_timecodes().unwrap().iter().map(|new| new.track).collect();
    assert_eq!((first.len(), &first), (2, &again));
    assert_valid(&header);
    let summaries = header.tlc_summaries();
    assert_eq!(summaries[0].first_label.as_deref(), Some("10:00:00:00"));

    let basic = mxf_runtime::tlc::Profile::built_in(mxf_model::labels::TLC_BASIC_TIMECODE_PROFILE);
    header.add_profile(&basic.unwrap()).unwrap();
    assert!(header.embed_tlc_scheme().unwrap() >= 30 + 54);
    assert_eq!(header.embed_tlc_scheme().unwrap(), 0);
    let mut header = reread(&header);
    assert_valid(&header);
    header.remove_tlc().unwrap();
    assert!(header.sets().map(|set| set.raw()).eq(original.sets().map(|set| set.raw())));
}

#[test]
fn removal_takes_its_definitions_from_among_others_unless_they_are_needed() {
    let symbols = |header: &Header| {
        let definitions = kxs::schemes(header).into_iter().flat_map(|scheme| scheme.definitions);
        definitions.map(|definition| definition.symbol).collect::<Vec<_>>()
    };
    let (mut original, ..) = header();
    let other = kxs::Scheme::new(Uuid::new_v4(), "urn:example:other");
    kxs::embed_scheme(&mut original, &other, &[TextBasedFramework::ID]).unwrap();
    kxs::embed(&mut original).unwrap();
    let mut header = original.clone();
    header.translate_timecodes().unwrap();
    kxs::embed(&mut header).unwrap();
    assert!(symbols(&header).contains(&"TLCBasicTimecode".into()));

    let mut extended = header.clone();
    header.remove_tlc().unwrap();
    assert_eq!(symbols(&header), symbols(&original));
    assert_eq!(header.len(), original.len());
    assert_valid(&reread(&header));

    let parent = WeakRef::from(TlcDynamicItem::ID);
    let subclass = ClassDefinition::new(Uuid::new_v4().into(), "Private".into(), parent, true);
    extended.insert(&subclass).unwrap();
    extended.remove_tlc().unwrap();
    let mut left = symbols(&extended);
    left.retain(|symbol| symbol.starts_with("TLC"));
    assert_eq!(left, ["TLCItem", "TLCDynamicItem"]);
}
