//! Scales, leap seconds, zones, ST 309 dates and edge numbers.

use mxf_model::classes::{TlcEdgeCode, TlcSt12, TlcTimeScale, TlcTimeZone};
use mxf_model::types::{BasicTimecodeCount, EdgeType, FilmType, TimeScaleTagType, TimeZoneTagType};
use mxf_runtime::tlc::{Item, LeapSeconds, Timeline, Track};

use crate::common::{mxf, shared};
use crate::fixture::{PAL, at, code, find, pal};

/// 2016-12-31T23:59:00Z, a minute before a leap second.
const UNIX: i64 = 1_483_228_740;
const NTP: i64 = UNIX + 2_208_988_800;

fn one(item: Item) -> Timeline {
    Track::new(PAL).segment(0, 2500, [item]).timeline().unwrap()
}

#[test]
fn utc_is_found_on_tai_and_tai_on_utc_across_a_leap_second() {
    let ptp = one(Item::ptp(UNIX + 36, 0).unwrap());
    for (label, second) in [
        ("2016-12-31T23:59:59Z", 59),
        ("2016-12-31T23:59:60Z", 60),
        ("2017-01-01T00:00:00Z", 61),
        ("2017-01-01 01:00:00+01:00", 61),
        ("2017-01-01T00:00:00 UTC", 61),
        ("2017-01-01T00:00:00", 24),
        ("2017-01-01T00:00:00 TAI", 24),
    ] {
        assert_eq!(find(&ptp, label), [(25 * second, 25 * second)], "{label}");
    }
    let ntp = one(Item::ntp(NTP).unwrap());
    assert_eq!(find(&ntp, "2016-12-31T23:59:36 TAI"), [(0, 24)]);
    assert_eq!(find(&ntp, "2017-01-01T00:00:37 TAI"), [(1500, 1524)]);
}

#[test]
fn a_date_beyond_the_table_warns_and_a_newer_table_counts() {
    let ptp = one(Item::ptp(4_102_444_800, 0).unwrap());
    let label = "2100-01-01T00:00:00Z";
    let built_in = LeapSeconds::default();
    assert!(ptp.leap_warning(label, &built_in).unwrap().message.contains("37 seconds"));
    assert_eq!(ptp.leap_warning("2100-01-01T00:00:00 TAI", &built_in), None);
    assert_eq!(ptp.leap_warning("2020-01-01T00:00:00Z", &built_in), None);
    let newer = "#@ 7000000000\n3692217600 37\n5000000000 38".parse().unwrap();
    assert_eq!(ptp.find_with(label, &newer).unwrap().next(), Some(950..951));
    assert_eq!(ptp.leap_warning(label, &newer), None);
}

#[test]
fn a_value_that_nothing_moves_is_on_its_own_scale() {
    let mut scale = TlcTimeScale::new();
    scale.time_scale_tag = Some(TimeScaleTagType("UTC".into()));
    let shown = |scale| at(&one(Item::ntp(NTP).unwrap().with_time_scale(scale)), 0);
    assert!(shown(scale.clone()).ends_with("(2016-12-31T23:59:00Z)"));
    scale.time_scale_leap_seconds = Some(36);
    assert!(shown(scale).ends_with("(2016-12-31T23:59:36 TAI)"));
}

#[test]
#[ignore = "needs ../shared"]
fn the_cases_have_their_right_values() {
    let ask = |action: &str, name: &str, what: &str| {
        mxf(&[&"tlc", &action, &shared(&format!("cases/labels/{name}.json")), &what]).ok()
    };
    assert_eq!(ask("find", "ptp", "2022-10-14T15:30:00Z"), "1675\n");
    assert_eq!(ask("at", "ntp-from-tai", "0"), "3874750133 (2022-10-14T15:29:30 TAI)\n");
    assert_eq!(ask("find", "ntp-from-tai", "2022-10-14T15:28:53Z"), "0 to 24\n");
    assert!(ask("at", "zoned", "0").contains("(2024-10-04T12:00:00+01:00, stored"));
    assert_eq!(ask("find", "zoned", "2024-10-04T11:00:01Z"), "25\n");
}

#[test]
#[ignore = "needs the time zone database"]
fn a_zone_with_no_offset_is_looked_up_by_its_name() {
    let mut zone = TlcTimeZone::new();
    zone.time_zone_tag = Some(TimeZoneTagType("Europe/Berlin".into()));
    let winter = one(Item::ntp(NTP).unwrap().with_time_zone(zone.clone()));
    assert!(at(&winter, 0).ends_with("(2017-01-01T00:59:00+01:00)"));
    assert_eq!(find(&winter, "2016-12-31T18:59:01[America/New_York]"), [(25, 49)]);
    let summer = one(Item::ntp(NTP + 181 * 86_400).unwrap().with_time_zone(zone.clone()));
    assert!(at(&summer, 0).ends_with("(2017-07-01T01:59:00+02:00)"));

    let (mut header, material, _) = crate::fixture::header();
    header
        .add_tlc_track(material, &Track::new(PAL).segment(0, 5, [Item::ntp(NTP).unwrap()]))
        .unwrap();
    let tracks = mxf_runtime::tlc::Selection::default().played(&header).unwrap();
    let twice = tracks.find("2024-10-27T02:30:00[Europe/Berlin]", &Default::default());
    assert!(twice.err().unwrap().to_string().contains("ambiguous"));

    let undated = Track::new(PAL).segment(0, 1, [pal("11:00:00:00").with_time_zone(zone)]);
    let undated = crate::fixture::stored(&undated);
    assert_eq!(at(&undated, 0), "11:00:00:00");
    assert!(undated.warnings()[0].message.contains("not applied"));
}

#[test]
fn user_bits_give_a_date_where_the_flags_say_so() {
    const DATE_FLAG_AT_25: u32 = 1 << 23;
    let start = BasicTimecodeCount::new(code("23:59:59:24", 25).frames());
    let dated = |flags: u32, user_bits: [u32; 2]| {
        let time_bits = vec![0x2359_5924 | flags, flags];
        one(Item::new(&TlcSt12::new(PAL, start.clone(), 25, false, time_bits, user_bits.into()))
            .unwrap())
    };
    let date = |timeline: &Timeline, position| {
        Some(timeline.at(position).unwrap()?.date_time()?.to_string())
    };
    let local = dated(DATE_FLAG_AT_25, [0x2524_1231, 0x2525_0101]);
    assert_eq!(date(&local, 0).unwrap(), "2024-12-31T23:59:59.960000000+01:00");
    assert_eq!(date(&local, 1).unwrap(), "2025-01-01T00:00:00+01:00");
    assert_eq!(find(&local, "2024-12-31T23:00:00Z"), [(1, 1)]);
    assert_eq!(find(&local, "2024-12-30T23:00:00Z"), []);

    let julian = dated(DATE_FLAG_AT_25, [0x8506_0675, 0x8506_0676]);
    assert_eq!(date(&julian, 1).unwrap(), "2024-12-31T19:00:00-05:00");
    assert_eq!(find(&julian, "2025-01-01T00:00:00Z"), [(1, 1)]);
    assert_eq!(date(&dated(0, [0x2524_1231; 2]), 0), None);
}

#[test]
fn edge_code_is_feet_and_frames_too() {
    for (film, format, footage) in [
        (FilmType::FT35_MM, EdgeType::ET_KEYCODE, "5677+01"),
        (FilmType::FT16_MM, EdgeType::ET_KEYCODE, "4541+13"),
        (FilmType::FT16_MM, EdgeType::ET_EDGENUM4, "2270+33"),
    ] {
        let edge = TlcEdgeCode::new(PAL, 90_832, film, format, b"KJ231234".into());
        let timeline = one(Item::new(&edge).unwrap());
        let label = timeline.at(1).unwrap().unwrap();
        assert_eq!(format!("{label:#}"), format!("KJ231234 90833 ({footage})"));
        assert_eq!(find(&timeline, &format!("KJ231234 {footage}")), [(1, 1)]);
        assert_eq!(find(&timeline, footage), [(1, 1)]);
    }
}
