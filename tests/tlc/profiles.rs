use mxf_model::classes::{
    DescriptiveSchemeDefinition, EventTrack, StaticTrack, TextBasedFramework, TlcBasicTimecode,
    TlcLabel, TlcMediaCount, TlcSchemeDefinition, TlcSourceName, TlcTrack,
};
use mxf_model::{Auid, Group, Uuid, labels};
use mxf_runtime::tlc::{Component, Document, FrameworkRule, Item, ObjectRule, Profile, Track};

use crate::fixture::{PAL, assert_valid, header, pal, reread};

fn private(frameworks: impl IntoIterator<Item = FrameworkRule>) -> Profile {
    Profile::new(Auid::from(Uuid::from_u128(0x80 << 56 | 1)), "House", frameworks)
}

fn violations(profile: &Profile, items: &[Item]) -> Vec<String> {
    let (mut header, material, _) = header();
    let track = Track::new(PAL).segment(0, 5, items.to_vec()).segment(5, 5, [pal("01:00:00:00")]);
    let track = header.add_tlc_track(material, &track).unwrap();
    profile
        .check(header.set(track).unwrap())
        .into_iter()
        .map(|violation| violation.message)
        .collect()
}

#[test]
fn the_basic_profile_takes_one_timecode_a_label_and_nothing_else() {
    let basic = Profile::built_in(labels::TLC_BASIC_TIMECODE_PROFILE).unwrap();
    let annotated = Profile::built_in(labels::TLC_BASIC_TIMECODE_ANNOTATED_PROFILE).unwrap();
    let (timecode, name) = (pal("10:00:00:00"), Item::source_name("A").unwrap());
    assert_eq!(violations(&basic, std::slice::from_ref(&timecode)), [""; 0]);
    assert_eq!(violations(&annotated, &[name.clone(), timecode.clone()]), [""; 0]);
    for (profile, items, reason) in [
        (
            &basic,
            &[timecode.clone(), timecode.clone()][..],
            "allows 1 of TLCBasicTimecode at most, and there are 2",
        ),
        (&basic, &[timecode, name.clone()], "allows no TLCSourceName in a TLCLabel"),
        (&basic, &[], "the segment has no framework"),
        (&annotated, &[name], "requires a TLCBasicTimecode"),
    ] {
        let found = violations(profile, items);
        assert!(matches!(&found[..], [only] if only.contains(reason)), "{found:?}");
    }
}

#[test]
fn rules_compose_and_serve_other_schemes() {
    let rule = |class, is_required| {
        FrameworkRule::new(
            EventTrack::ID,
            TlcLabel::ID,
            [ObjectRule::new(class, is_required, None)],
        )
    };
    let both = private([rule(TlcBasicTimecode::ID, true), rule(TlcSourceName::ID, false)]);
    assert_eq!(violations(&both, &[pal("10:00:00:00"), Item::source_name("A").unwrap()]), [""; 0]);

    let text = |track| private([FrameworkRule::new(track, TextBasedFramework::ID, [])]);
    let items = [pal("10:00:00:00")];
    assert_eq!(
        violations(&text(StaticTrack::ID), &items),
        ["the profile House allows no framework on a TLCTrack"]
    );
    assert_eq!(
        violations(&text(EventTrack::ID), &items),
        ["the profile House allows no TLCLabel"; 2]
    );

    let (mut header, ..) = header();
    let set = header.add_profile(&text(StaticTrack::ID)).unwrap();
    assert!(header.set(set).unwrap().class_id().matches(DescriptiveSchemeDefinition::ID));
}

#[test]
fn a_definition_is_written_replaced_and_travels_with_its_track() {
    let counts = ObjectRule::new(TlcMediaCount::ID, true, Some(2));
    let mut profile = private([FrameworkRule::new(TlcTrack::ID, TlcLabel::ID, [counts])]);
    let (mut header, material, _) = header();
    header.add_profile(&profile).unwrap();
    profile.application_uri = Some("urn:example".into());
    let set = header.add_profile(&profile).unwrap();
    assert!(header.set(set).unwrap().is::<TlcSchemeDefinition>());

    let mut track = Track::new(PAL).segment(0, 5, [Item::count(PAL, 0).unwrap()]);
    let Component::Segment(segment) = &mut track.components[0] else { panic!("not a segment") };
    segment.scheme = Some(profile.id);
    let track = header.add_tlc_track(material, &track).unwrap();
    let (mut other, ..) = self::header();
    other.import_tlc(&Document::new(&header, [track]).unwrap(), None).unwrap();
    for mut header in [reread(&header), reread(&other)] {
        assert_valid(&header);
        assert_eq!(header.profiles(), std::slice::from_ref(&profile));
        assert_eq!(header.preface().unwrap().descriptive_schemes, [profile.id]);
        header.remove_tlc().unwrap();
        assert_eq!(
            (header.profiles(), header.preface().unwrap().descriptive_schemes),
            (vec![], vec![])
        );
    }
}
