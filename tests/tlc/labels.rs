//! The label at a position, and the positions of a label.

use mxf_model::classes::{
    TlcAugmentedTimecode, TlcCalendar, TlcEdgeCode, TlcIeee1588, TlcIncrement, TlcSt12, TlcSt20591,
    TlcTimeScale, TlcTimeZone,
};
use mxf_model::types::{
    BasicTimecodeCount, CalendarTagType, EdgeType, FilmType, PtpCount, TimeScaleTagType,
    TimeZoneTagType,
};
use mxf_model::{Auid, Rational, Umid, properties};
use mxf_runtime::timecode::Timecode;
use mxf_runtime::tlc::{Item, PREFERRED_EDIT_RATE, Timeline, Track};
use proptest::prelude::*;
use proptest::test_runner::{Config, RngAlgorithm, TestRng, TestRunner};

use crate::fixture::{NTSC, PAL, at, code, find, header, pal, reread, stored};

fn one(rate: Rational, duration: i64, item: Item) -> Timeline {
    stored(&Track::new(rate).segment(0, duration, [item]))
}

fn increment(property: impl Into<Auid>, amounts: &[i64], moduli: &[i64]) -> TlcIncrement {
    let mut rule = TlcIncrement::new(property.into());
    (rule.increment_amounts, rule.increment_moduli) = (Some(amounts.into()), Some(moduli.into()));
    rule
}

#[test]
fn at_the_preferred_rate_a_frame_starts_on_its_exact_unit() {
    const FRAME: i64 = 64_064_000;
    let item = Item::timecode(NTSC, code("23:59:59;29", 30)).unwrap();
    let timeline = one(PREFERRED_EDIT_RATE, FRAME * 3_000_000, item);
    assert_eq!(at(&timeline, FRAME - 1), "23:59:59;29");
    assert_eq!(at(&timeline, FRAME), "00:00:00;00");
    assert_eq!(at(&timeline, FRAME * 2_589_409 - 1), "23:59:59;29");
    let days = [1, 2_589_409].map(|frame| (FRAME * frame, FRAME * (frame + 1) - 1));
    assert_eq!(find(&timeline, "00:00:00;00"), days);
}

#[test]
fn a_faster_item_is_found_in_the_unit_that_holds_it() {
    let timeline = one(PAL, 100, Item::count(Rational::new(48_000, 1), -5).unwrap());
    assert_eq!(at(&timeline, 2), "3835");
    assert_eq!(find(&timeline, "3835"), [(2, 2)]);
    assert_eq!(find(&timeline, "3834"), [(1, 1)]);
    assert_eq!(find(&timeline, "-6"), []);
}

#[test]
fn ptp_carries_and_gives_a_date() {
    let timeline = one(PAL, 100, Item::ptp(1_665_761_370, 980_000_000).unwrap());
    assert_eq!(at(&timeline, 1), "1665761371.020000000 (2022-10-14T15:29:31.020000000 TAI)");
    assert_eq!(find(&timeline, "1665761371.05"), [(1, 1)]);
    assert_eq!(find(&timeline, "2022-10-14T15:29:31.06 TAI"), [(2, 2)]);

    let framewise = Item::new(&TlcIeee1588::new(PAL, PtpCount::new(-1, 920_000_000))).unwrap();
    let rule = increment(properties::BASIC_TIMECODE_START, &[0, 40_000_000], &[0, 1_000_000_000]);
    let timeline = one(PAL, 100, framewise.with_increment(rule));
    assert_eq!(at(&timeline, 1), "-0.040000000 (1969-12-31T23:59:59.960000000 TAI)");
    assert_eq!(at(&timeline, 27), "1.000000000 (1970-01-01T00:00:01 TAI)");
    assert_eq!(find(&timeline, "-0.03"), [(1, 1)]);
}

#[test]
fn ntp_counts_from_1900() {
    let timeline = one(PAL, 100, Item::ntp((1 << 32) - 1).unwrap());
    assert_eq!(at(&timeline, 25), "4294967296 (2036-02-07T06:28:16Z)");
    assert_eq!(find(&timeline, "2036-02-07T07:28:16+01:00"), [(25, 49)]);
}

#[test]
fn edge_code_bits_and_fixed_items() {
    let edge =
        TlcEdgeCode::new(PAL, 90_832, FilmType::FT35_MM, EdgeType::ET_KEYCODE, b"KJ231234".into());
    let mut bits =
        TlcSt12::new(PAL, BasicTimecodeCount::new(0), 25, false, vec![0, 1], vec![7, 0xcafe]);
    bits.dbb_pairs = Some(vec![3, 4]);
    let items = [
        Item::source_name("A001").unwrap(),
        Item::source_identifier("42", "Shelf").unwrap(),
        Item::new(&edge).unwrap(),
        Item::new(&bits).unwrap(),
    ];
    let timeline = stored(&Track::new(PAL).segment(10, 5, items));
    let second = "00:00:00:01 (time bits 00000001, user bits 0000cafe, DBB 0004) | KJ231234 90833 | A001 | 42";
    assert_eq!(at(&timeline, 11), second);
    assert_eq!(at(&timeline, 12), "00:00:00:02 | KJ231234 90834 | A001 | 42");
    assert_eq!(find(&timeline, "KJ231234 90835"), [(13, 13)]);
    assert_eq!(find(&timeline, "A001"), [(10, 14)]);

    let umid = Umid::from_bytes([9; 32]);
    assert_eq!(at(&one(PAL, 1, Item::umid(umid).unwrap()), 0), umid.to_string());
}

#[test]
fn zone_calendar_and_scale_offsets() {
    let mut zone = TlcTimeZone::new();
    (zone.time_zone_tag, zone.time_zone_offset) =
        (Some(TimeZoneTagType("Europe/Paris".into())), Some(60));
    let midday = pal("11:00:00:00").with_time_zone(zone);
    let timeline = one(PAL, 50, midday.clone());
    assert_eq!(at(&timeline, 0), "12:00:00:00 (stored 11:00:00:00, zone +01:00)");
    assert_eq!(find(&timeline, "12:00:01:00"), [(25, 25)]);

    let mut calendar = TlcCalendar::new();
    (calendar.calendar_tag, calendar.calendar_offset) =
        (Some(CalendarTagType::GREGORIAN), Some(19_782));
    let dated = midday.with_calendar(calendar);
    let date = |item, position| {
        one(PAL, 50, item).at(position).unwrap().unwrap().date_time().unwrap().to_string()
    };
    assert_eq!(date(dated.clone(), 1), "2024-02-29T12:00:00.040000000+01:00");

    let mut scale = TlcTimeScale::new();
    scale.time_scale_tag = Some(TimeScaleTagType("House".into()));
    (scale.time_scale_offset, scale.time_scale_leap_seconds) = (Some(50), Some(37));
    assert_eq!(date(dated.with_time_scale(scale), 0), "2024-02-29T12:00:39+01:00");

    let from_epoch = |frames| {
        Item::new(&TlcAugmentedTimecode::new(PAL, BasicTimecodeCount::new(frames), 25, false))
            .unwrap()
    };
    assert_eq!(date(from_epoch(25 * 1_000_000_000), 0), "2001-09-09T01:46:40 TAI");
    assert_eq!(at(&one(PAL, 1, from_epoch(25)), 0), "00:00:01:00");
}

#[test]
fn each_class_has_the_defaults_of_its_clause() {
    let zero = BasicTimecodeCount::new(0);
    for (item, expected) in [
        (Item::timecode(NTSC, code("00:00:00;00", 30)), "None None None [1] [0] [1]"),
        (
            Item::new(&TlcAugmentedTimecode::new(PAL, zero.clone(), 25, false)),
            "TAI UTC Gregorian [1] [0] [0]",
        ),
        (
            Item::new(&TlcSt20591::new(PAL, zero.clone(), 25, false)),
            "ST309 ST309 ST309 [1] [0] [0]",
        ),
        (
            Item::new(&TlcSt12::new(PAL, zero, 25, false, vec![], vec![])),
            "None None None [1] [0] [0]",
        ),
        (Item::ptp(0, 0), "TAI None None [0, 1] [0, 1000000000] [0]"),
        (Item::ntp(0), "NTP None None [1] [0] [0]"),
        (Ok(pal("00:00:00:00").with_time_zone(TlcTimeZone::new())), "None UTC None [1] [0] [0]"),
    ] {
        let item = item.unwrap();
        let rule = item.increment().unwrap();
        let found = format!(
            "{} {} {} {:?} {:?} {:?}",
            item.time_scale().time_scale_upstream.unwrap().0,
            item.time_zone().time_zone_upstream.unwrap().0,
            item.calendar().calendar_upstream.unwrap().0,
            rule.increment_amounts.unwrap(),
            rule.increment_moduli.unwrap(),
            rule.increment_flags.unwrap(),
        );
        assert_eq!((&*found, item.duration()), (expected, Some(1)), "{}", item.class_name());
    }
}

#[test]
fn a_zero_duration_runs_to_the_latest_end_and_yields_to_later_segments() {
    let track = Track::new(PAL)
        .segment(0, 0, [pal("01:00:00:00")])
        .segment(10, 5, [pal("02:00:00:00")])
        .segment(20, 5, [pal("03:00:00:00")])
        .segment(40, 0, [pal("04:00:00:00")]);
    let labels = [9, 10, 15, 24, 39, 40, 41].map(|position| at(&stored(&track), position));
    assert_eq!(
        labels,
        [
            "01:00:00:09",
            "02:00:00:00",
            "01:00:00:15",
            "03:00:00:04",
            "01:00:01:14",
            "04:00:00:00",
            "gap"
        ]
    );
}

#[test]
fn positions_count_from_the_zero_point() {
    let mut track = Track::new(PAL).segment(0, 10, [pal("01:00:00:00")]);
    track.origin = 3;
    let labels = [-4, -3, 0, 7, i64::MAX, i64::MIN].map(|position| at(&stored(&track), position));
    assert_eq!(labels, ["gap", "01:00:00:00", "01:00:00:03", "gap", "gap", "gap"]);
}

#[test]
fn zero_rates_overflows_and_overlaps_are_errors_that_change_nothing() {
    let (mut header, material, _) = header();
    let before = header.to_bytes().unwrap();
    let count = |rate, start| [Item::count(rate, start).unwrap()];
    let zero = Rational::new(0, 1);
    for (track, reason) in [
        (Track::new(zero).segment(0, 1, count(PAL, 0)), "edit rate is 0/1"),
        (Track::new(PAL).segment(0, 1, count(Rational::new(1, 0), 0)), "ItemRate is 1/0"),
        (Track::new(PAL).segment(0, 2, count(PAL, i64::MAX)), "overflows"),
        (Track::new(PAL).segment(1, i64::MAX, count(PAL, 0)), "overflows"),
        (Track::new(PAL).segment(0, 26, [Item::ptp((1 << 47) - 1, 0).unwrap()]), "overflows"),
    ] {
        assert!(header.add_tlc_track(material, &track).unwrap_err().to_string().contains(reason));
        let timeline = track.timeline().unwrap();
        let error = timeline.at(timeline.spans()[0].end() - 1).unwrap_err().to_string();
        assert!(error.contains(reason), "{error}");
    }
    let overlapping = Track::new(PAL).segment(0, 5, count(PAL, 0)).segment(4, 5, count(PAL, 0));
    assert!(
        header.add_tlc_track(material, &overlapping).unwrap_err().to_string().contains("overlaps")
    );
    assert_eq!(header.to_bytes().unwrap(), before);
}

/// Steps through ticks one at a time, as 4.17 words it, and compares both directions.
#[test]
fn look_up_and_search_agree_with_stepping() {
    let rate = || (1..40i32, 1..4i32).prop_map(|(above, below)| Rational::new(above, below));
    let cases = (rate(), rate(), 0..50i64, -3..8i64, prop_oneof![Just(0), 1..60i64], 0..60i64);
    let seeded = TestRng::deterministic_rng(RngAlgorithm::ChaCha);
    let mut runner = TestRunner::new_with_rng(
        Config { failure_persistence: None, ..Config::with_cases(150) },
        seeded,
    );
    let outcome = runner.run(&cases, |(edit_rate, rate, start, amount, modulus, wanted)| {
        let text = |frames| Timecode::new(frames, 25, false).unwrap().to_string();
        let item = Item::timecode(rate, Timecode::new(start, 25, false).unwrap()).unwrap();
        let item =
            item.with_increment(increment(properties::BASIC_TIMECODE_START, &[amount], &[modulus]));
        let timeline = Track::new(edit_rate).segment(7, 30, [item]).timeline().unwrap();
        // Both clocks in one small unit of time.
        let unit = i64::from(rate.numerator * edit_rate.denominator);
        let tick = i64::from(edit_rate.numerator * rate.denominator);
        let wrap = |value: i64| if modulus == 0 { value } else { value.rem_euclid(modulus) };
        let (mut value, mut expected) = (wrap(start), std::collections::BTreeSet::new());
        for begins in (0..30 * unit).step_by(tick as usize) {
            let mut shown: Vec<_> =
                (0..31).filter(|p| (begins..begins + tick).contains(&(p * unit))).collect();
            for &position in shown.iter().filter(|&&position| position < 30) {
                prop_assert_eq!(at(&timeline, 7 + position), text(value));
            }
            if shown.is_empty() {
                shown.push(begins / unit);
            }
            expected.extend(shown.into_iter().filter(|&position| position < 30 && value == wanted));
            value = wrap(value + amount);
        }
        let found: Vec<_> =
            timeline.find(&text(wanted)).unwrap().flatten().map(|p| p - 7).collect();
        prop_assert_eq!(found, Vec::from_iter(expected));
        Ok(())
    });
    outcome.unwrap();
}

#[test]
fn more_segments_than_a_two_byte_length_holds() {
    let item = pal("10:00:00:00");
    let track =
        (0..5000).fold(Track::new(PAL), |track, index| track.segment(3 * index, 2, [item.clone()]));
    let (mut header, material, _) = header();
    header.add_tlc_track(material, &track).unwrap();
    let timeline = reread(&header).tlc_timelines().unwrap().remove(0);
    assert_eq!(timeline.spans().len(), 5000);
    assert_eq!([14_998, 14_996].map(|position| at(&timeline, position)), ["10:00:00:01", "gap"]);
}

#[test]
fn a_private_record_counts_by_its_increment() {
    use mxf_model::classes::TlcIntervalItem;
    use mxf_model::dictionary::{
        ClassDef, Field, Identity, Member, PropertyDef, Requirement, Tables, TypeDef, TypeKind,
    };
    use mxf_model::{Group, RawSet, type_ids};

    let [class, property, record] =
        [1, 2, 3].map(|id| Auid::from(mxf_model::Uuid::from_u128(0x80 << 56 | id)));
    let identity = |id, name| Identity::new(id, "urn:example", name, "");
    let fields = ["Hours", "Minutes", "Seconds", "Microseconds"]
        .map(|name| Field::new(name.into(), type_ids::U_INT32));
    let mut tables = Tables::default();
    tables.classes.push(ClassDef::new(identity(class, "Wall"), Some(TlcIntervalItem::ID), true));
    tables.members.push(Member::new(class, property, Requirement::Required));
    tables.properties.push(PropertyDef::new(identity(property, "WallTime"), Some(record), None));
    tables
        .types
        .push(TypeDef::new(identity(record, "Clock"), TypeKind::Record(fields.to_vec().into())));

    let (mut header, material, _) = header();
    header.set_dictionary(header.dictionary().clone().with_owned(tables.into()));
    header
        .add_tlc_track(material, &Track::new(PAL).segment(0, 50, [Item::ntp(0).unwrap()]))
        .unwrap();
    let rule =
        header.insert(&increment(property, &[0, 0, 0, 1], &[24, 60, 60, 1_000_000])).unwrap();
    let mut raw = RawSet::new(class);
    raw.set(properties::ITEM_RATE, &Rational::new(1_000_000, 1)).unwrap();
    raw.set(properties::INTERVAL_INCREMENT, &rule).unwrap();
    raw.set_bytes(property, [23u32, 59, 59, 950_000].map(u32::to_be_bytes).as_flattened());
    let stand_in = header.sets_of(TlcIntervalItem::ID).next().unwrap().id();
    header.replace_set(stand_in, raw).unwrap();

    let timeline = header.tlc_timelines().unwrap().remove(0);
    assert_eq!(
        [1, 2].map(|position| at(&timeline, position)),
        ["{23, 59, 59, 990000}", "{0, 0, 0, 30000}"]
    );
    assert_eq!(find(&timeline, "{0, 0, 1, 30000}"), [(27, 27)]);
}

#[test]
fn a_zone_that_counts_from_another_than_utc_gives_local_time_alone() {
    let mut zone = TlcTimeZone::new();
    zone.time_zone_tag = Some(TimeZoneTagType("America/Halifax".into()));
    zone.time_zone_upstream = Some(TimeZoneTagType("America/New_York".into()));
    zone.time_zone_offset = Some(60);
    let timeline = one(PAL, 25, Item::ntp(0).unwrap().with_time_zone(zone));
    assert_eq!(at(&timeline, 0), "0 (1900-01-01T01:00:00)");
    assert_eq!(find(&timeline, "1900-01-01T01:00:00"), [(0, 24)]);
    for instant in ["1900-01-01T00:00:00Z", "1900-01-01T01:00:00Z"] {
        assert_eq!(find(&timeline, instant), []);
    }
}
