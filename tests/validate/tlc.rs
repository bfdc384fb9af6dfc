use mxf_model::classes::{
    CryptographicContext, Filler, ObjectConstraintDefinition, TlcBasicTimecode,
    TlcDerivedComponent, TlcIeee1588, TlcIncrement, TlcLabel, TlcMediaCount, TlcSegment,
    TlcSequence, TlcSourceName, TlcSt12, TlcTimeZone, TlcTrack, WavePcmDescriptor,
};
use mxf_model::codec::Codec;
use mxf_model::types::{BasicTimecodeCount, PtpCount, TimeZoneTagType};
use mxf_model::{Class, Group, Property, Rational, Umid, labels, properties as p};
use mxf_runtime::timecode::Timecode;
use mxf_runtime::tlc::{Component, Derived, Item, Profile, Segment, Track};
use mxf_runtime::validate::Severity;
use mxf_runtime::write::{Builder, Mapping, Writer};
use mxf_runtime::{Header, MxfFile, SetId};

use crate::cases::Cases;

const RATE: Rational = Rational::new(25, 1);

fn with(track: Track) -> Header {
    let mut builder = Builder::op1a(RATE);
    let mono = WavePcmDescriptor::new(Rational::new(48_000, 1), 1, 16, 2, 96_000);
    let sound = builder.track(&mono, Mapping::WAVE_FRAMES).unwrap();
    let mut writer =
        Writer::new(std::io::Cursor::new(Vec::new()), builder.build().unwrap()).unwrap();
    writer.write(&[(sound, &[0; 3840])]).unwrap();
    let mut header = MxfFile::read(writer.finish().unwrap().into_inner()).unwrap().into_header();
    header.add_tlc_track(header.material_package().unwrap().id(), &track).unwrap();
    let findings = header.validate();
    assert!(findings.iter().all(|finding| finding.severity == Severity::Note), "{findings:#?}");
    header
}

fn with_item(item: Item) -> Header {
    with(Track::new(RATE).segment(0, 10, [item]))
}

fn timecode() -> Item {
    Item::timecode(RATE, Timecode::parse("10:00:00:00", 25).unwrap()).unwrap()
}

fn nth<T: Class>(header: &Header, index: usize) -> SetId {
    header.sets_of(T::ID).nth(index).unwrap().id()
}

/// A change of one property of one of the sets of class `T`.
fn set<T: Class, C: Codec>(
    index: usize,
    property: Property<C>,
    value: C::Value,
) -> impl FnOnce(&mut Header) {
    move |header| header.set_property(nth::<T>(header, index), property, &value).unwrap()
}

fn add_item(header: &mut Header, item: &impl Class) {
    let item = mxf_model::StrongRef::new(header.insert(item).unwrap().instance_id());
    header
        .update(nth::<TlcLabel>(header, 0), |label: &mut TlcLabel| label.tlc_items.push(item))
        .unwrap();
}

pub(crate) fn cases(cases: &mut Cases) {
    sequences(cases);
    items(cases);
    profiles(cases);
}

fn sequences(cases: &mut Cases) {
    let two = with(Track::new(RATE).segment(10, 10, [timecode()]).segment(30, 10, [timecode()]));
    cases.header("tlc-sequence-content", &two, |header| {
        let filler =
            header.insert(&Filler::new(labels::DESCRIPTIVE_METADATA_TRACK.into())).unwrap();
        let append = |set: &mut TlcSequence| set.component_objects.push(filler.upcast());
        header.update(nth::<TlcSequence>(header, 0), append).unwrap();
    });
    let sound = labels::SOUND_ESSENCE_TRACK.into();
    cases.header(
        "tlc-data-definition",
        &two,
        set::<TlcSegment, _>(1, p::COMPONENT_DATA_DEFINITION, sound),
    );
    cases.header("tlc-position", &two, |header| {
        let forget = |set: &mut TlcSegment| set.event_position = None;
        header.update(nth::<TlcSegment>(header, 1), forget).unwrap();
    });
    cases.header("tlc-duration", &two, set::<TlcSegment, _>(0, p::COMPONENT_LENGTH, -5));
    cases.header("tlc-duration", &two, set::<TlcSegment, _>(1, p::COMPONENT_LENGTH, i64::MAX));
    cases.header("tlc-order", &two, set::<TlcSegment, _>(1, p::EVENT_POSITION, 0));
    cases.header("tlc-overlap", &two, set::<TlcSegment, _>(1, p::EVENT_POSITION, 19));
    cases.header("tlc-touching", &two, set::<TlcSegment, _>(1, p::EVENT_POSITION, 20));
    cases.header("tlc-sequence-duration", &two, set::<TlcSequence, _>(0, p::COMPONENT_LENGTH, 29));

    let mut derived = Derived::new(Umid::NIL, 0, 0, 10);
    derived.copy.push(Component::Segment(Segment::new(0, 10, [timecode()])));
    let copied = with(Track::new(RATE).derived(derived));
    let replace_copy = |header: &mut Header, copy| {
        header.remove_tree(nth::<TlcSegment>(header, 0)).unwrap();
        let change = |set: &mut TlcDerivedComponent| set.copied_component = copy;
        header.update(nth::<TlcDerivedComponent>(header, 0), change).unwrap();
    };
    cases.header("tlc-copy-class", &copied, |header| {
        let filler =
            header.insert(&Filler::new(labels::DESCRIPTIVE_METADATA_TRACK.into())).unwrap();
        replace_copy(header, Some(filler.upcast()));
    });
    cases.header("tlc-derived-source", &copied, |header| replace_copy(header, None));
}

fn items(cases: &mut Cases) {
    let basic = with_item(timecode());
    cases.header("tlc-item-class", &basic, |header| {
        let (id, label) = (mxf_model::Uuid::from_u128(1), labels::TLC_PTP_PROFILE);
        add_item(header, &CryptographicContext::new(id, label, label, id, label));
    });
    cases.header(
        "tlc-item-rate",
        &basic,
        set::<TlcBasicTimecode, _>(0, p::ITEM_RATE, Rational::new(0, 1)),
    );
    cases.header("tlc-item-rate", &basic, set::<TlcBasicTimecode, _>(0, p::ITEM_DURATION, -2));
    cases.header(
        "tlc-timecode-base",
        &basic,
        set::<TlcBasicTimecode, _>(0, p::BASIC_TIMECODE_ROUNDED_BASE, 0),
    );
    cases.header(
        "tlc-drop-frame",
        &basic,
        set::<TlcBasicTimecode, _>(0, p::BASIC_TIMECODE_DROP_FRAME, true),
    );

    let stepped =
        with_item(timecode().with_increment(TlcIncrement::new(p::BASIC_TIMECODE_START.id())));
    cases.header(
        "tlc-increment",
        &stepped,
        set::<TlcIncrement, _>(0, p::INCREMENT_PROPERTY, p::PTP_TIME.id()),
    );
    cases.header(
        "tlc-increment",
        &stepped,
        set::<TlcIncrement, _>(0, p::INCREMENT_AMOUNTS, vec![0, 1]),
    );
    cases.header(
        "tlc-increment",
        &stepped,
        set::<TlcIncrement, _>(0, p::INCREMENT_MODULI, vec![-1]),
    );

    let mut zone = TlcTimeZone::new();
    (zone.time_zone_tag, zone.time_zone_offset) = (Some(TimeZoneTagType("CET".into())), Some(60));
    let zoned = with_item(timecode().with_time_zone(zone));
    let none = set::<TlcTimeZone, _>(0, p::TIME_ZONE_TAG, TimeZoneTagType::NONE);
    cases.header("tlc-offset-without-origin", &zoned, none);

    let ptp = with_item(Item::ptp(1_700_000_000, 0).unwrap());
    cases.header("tlc-ptp-origin", &ptp, |header| {
        let zone = header.insert(&TlcTimeZone::new()).unwrap();
        set::<TlcIeee1588, _>(0, p::INTERVAL_TIME_ZONE, zone)(header);
    });
    let late = PtpCount::new(0, 1_000_000_000);
    cases.header("tlc-ptp-nanoseconds", &ptp, set::<TlcIeee1588, _>(0, p::PTP_TIME, late));
    cases.header("tlc-clock-pace", &ptp, set::<TlcIeee1588, _>(0, p::ITEM_RATE, RATE));

    let bits = TlcSt12::new(RATE, BasicTimecodeCount::new(0), 25, false, vec![0, 1], vec![7, 7]);
    let bits = with_item(Item::new(&bits).unwrap());
    cases.header("tlc-st12-bits", &bits, set::<TlcSt12, _>(0, p::USER_BITS, vec![7]));

    let counted = with_item(Item::count(RATE, i64::MAX - 9).unwrap());
    cases.header("tlc-overflow", &counted, set::<TlcMediaCount, _>(0, p::TLC_COUNT, i64::MAX - 8));
}

fn profiles(cases: &mut Cases) {
    let name = TlcSourceName::new("A001".into());
    let mut basic = with_item(timecode());
    cases.header("profile", &basic, |header| add_item(header, &name));
    cases.header("profile", &basic, |header| {
        add_item(header, &TlcBasicTimecode::new(RATE, BasicTimecodeCount::new(0), 25, false));
    });
    let mut ptp = with_item(Item::ptp(0, 0).unwrap());
    cases.header("profile-assumed", &ptp, |header| add_item(header, &name));
    ptp.add_profile(&Profile::built_in(labels::TLC_PTP_PROFILE).unwrap()).unwrap();
    cases.header("profile", &ptp, |header| add_item(header, &name));

    basic.add_profile(&Profile::built_in(labels::TLC_BASIC_TIMECODE_PROFILE).unwrap()).unwrap();
    let not_an_object =
        set::<ObjectConstraintDefinition, _>(0, p::OBJECT_ALLOWED_CLASS, TlcTrack::ID);
    cases.header("profile-definition", &basic, not_an_object);
    cases.header(
        "profile-definition",
        &basic,
        set::<ObjectConstraintDefinition, _>(0, p::OBJECT_MAX_OCCURS, 0),
    );
}
