use std::ops::ControlFlow;

use mxf_media::profile::Profile::{self, *};
use mxf_model::classes::smpte_13_1_amwa_as11::DmAs11CoreFramework;
use mxf_model::classes::smpte_13_12_as11::DmAs11UkdppFramework;
use mxf_model::classes::*;
use mxf_model::codec::Codec;
use mxf_model::labels::smpte_13_12_as11::DM_AS_11_UKDPP;
use mxf_model::properties::smpte_13_1_amwa_as11::*;
use mxf_model::properties::smpte_13_12_as11::*;
use mxf_model::properties::*;
use mxf_model::types::smpte_13_1_amwa_as11::As11AudioTrackLayoutEnum;
use mxf_model::{Class, Group, Property, Rational, RawSet, StrongRef, Umid, Version, keys, labels};
use mxf_runtime::validate::Finding;
use mxf_runtime::{Header, MxfFile};

use crate::common::{project, shared};
use crate::fixture::*;

fn errors(findings: Vec<Finding>) -> String {
    let errors = findings.iter().filter(|finding| finding.is_error());
    errors.map(|it| &it.rule["delivery-".len()..]).collect::<Vec<_>>().join(" ")
}

fn check(profile: Profile, bytes: Vec<u8>) -> String {
    errors(profile.check(&read(bytes), |_| ControlFlow::Continue(())).unwrap())
}

fn bytes_of(name: &str) -> Vec<u8> {
    std::fs::read(case(name)).unwrap()
}

fn header_of(name: &str) -> Header {
    MxfFile::open(case(name)).unwrap().into_header()
}

/// Sets a property in every set of the class `T`.
fn put<T: Class, C: Codec>(header: &mut Header, property: Property<C>, value: C::Value) {
    for id in header.sets_of(T::ID).map(|set| set.id()).collect::<Vec<_>>() {
        header.set_property(id, property, &value).unwrap();
    }
}

type Breach = (&'static str, fn(&mut Header));

#[track_caller]
fn each_gives_its_error(profile: Profile, header: &Header, breaches: &[Breach]) {
    assert_eq!(errors(profile.check_header(header)), "");
    for (rule, change) in breaches {
        let mut header = header.clone();
        change(&mut header);
        assert_eq!(errors(profile.check_header(&header)), *rule);
    }
}

#[test]
fn an_atom_of_clip_wrapped_sound_fits_neither_cinema_nor_imf() {
    let expected = "wrapping sound-bits sample-rate";
    assert_eq!(check(Dcp, sound_atom(1, 100)), expected);
    let expected = "pattern sound-bits channel-assignment channel-labels";
    assert_eq!(check(Imf, sound_atom(1, 100)), expected);
}

#[test]
#[ignore = "needs ../shared"]
fn the_samples_pass_their_own_profile_and_no_other() {
    let samples = [
        (Imf, &["imf-picture", "resolve-imf-sound", "adm"][..]),
        (Dcp, &["dcp-picture", "dcp-sound", "dcp-stereo", "dcp-mpeg2"]),
        (Rdd9, &["rdd9-5994", "rdd9-repeated-index"]),
        (D10, &["d10"]),
    ];
    for (own, names) in samples {
        for (name, &profile) in
            names.iter().flat_map(|name| Profile::ALL.iter().map(move |it| (name, it)))
        {
            let found = check(profile, bytes_of(name));
            assert_eq!(found.is_empty(), profile == own, "{name} as {profile}: {found}");
        }
    }
    assert_eq!(check(D10, std::fs::read(shared("corpus/ffmpeg-d10.mxf")).unwrap()), "");
    assert_eq!(check(Imf, bytes_of("imf-sound")), "channel-assignment channel-labels");
    assert_eq!(check(As11, bytes_of("as11")), "afd schemes dpp-framework kag hd-picture hd-sound");
}

#[test]
#[ignore = "needs ../shared"]
fn faults_of_layout_are_found() {
    let mut jumping = bytes_of("rdd9-5994");
    let key = keys::SYSTEM_METADATA_PACK;
    let last = jumping.windows(16).rposition(|bytes| bytes == key.as_bytes()).unwrap();
    jumping[last + 20 + 6] ^= 0x40;
    assert_eq!(check(Rdd9, jumping), "continuity");

    let mut cut = bytes_of("dcp-sound");
    cut.truncate(read(cut.clone()).partitions().unwrap().last().unwrap().offset as usize);
    assert_eq!(check(Dcp, cut), "random-index index");
    for (profile, name, rule) in [
        (Imf, "d10", "partitions"),
        (Imf, "footer-metadata", "header-status"),
        (Imf, "dcp-sound", "wrapping"),
        (Rdd9, "d10", "partitions"),
        (Rdd9, "prores", "content-package"),
        (D10, "rdd9-5994", "unit-size"),
        (As11, "rdd9-5994", "index"),
    ] {
        assert!(check(profile, bytes_of(name)).split(' ').any(|it| it == rule), "{name}: {rule}");
    }
}

#[test]
#[ignore = "needs ../shared"]
fn faults_of_imf_and_dcp_metadata_are_found() {
    each_gives_its_error(
        Imf,
        &header_of("resolve-imf-sound"),
        &[
            ("origin", |h| put::<TimelineTrack, _>(h, ORIGIN, 1)),
            ("durations", |h| put::<WavePcmDescriptor, _>(h, ESSENCE_LENGTH, 1)),
            ("sound-bits", |h| put::<WavePcmDescriptor, _>(h, QUANTIZATION_BITS, 16)),
            ("sound-rate", |h| {
                put::<WavePcmDescriptor, _>(h, AUDIO_SAMPLE_RATE, Rational::new(44_100, 1))
            }),
            ("channel-labels", |h| put::<WavePcmDescriptor, _>(h, CHANNEL_COUNT, 7)),
            ("channel-labels", |h| put::<AudioChannelLabelSubDescriptor, _>(h, MCA_CHANNEL_ID, 2)),
            ("channel-labels", |h| {
                put::<SoundfieldGroupLabelSubDescriptor, _>(h, MCA_LINK_ID, Default::default())
            }),
            ("umid", |h| put::<SourcePackage, _>(h, PACKAGE_ID, Umid::from_bytes([1; 32]))),
            ("packages", |h| drop(h.insert(&EssenceData::new(Umid::NIL)))),
        ],
    );
    each_gives_its_error(
        Dcp,
        &header_of("dcp-picture"),
        &[
            ("picture-size", |h| put::<RgbaDescriptor, _>(h, STORED_WIDTH, 4097)),
            ("picture-descriptor", |h| put::<RgbaDescriptor, _>(h, SUB_DESCRIPTORS, vec![])),
            ("picture-depth", |h| {
                let set = h.sets_of(Jpeg2000SubDescriptor::ID).next().unwrap();
                let mut components = set.value(PICTURE_COMPONENT_SIZING).unwrap();
                components[0].ssiz = 7;
                put::<Jpeg2000SubDescriptor, _>(h, PICTURE_COMPONENT_SIZING, components);
            }),
        ],
    );
    each_gives_its_error(
        D10,
        &header_of("d10"),
        &[
            ("picture-coding", |h| {
                put::<CdciDescriptor, _>(h, PICTURE_COMPRESSION, labels::SMPTED1050_MBPS625X50_I)
            }),
            ("edit-rate", |h| put::<TimelineTrack, _>(h, EDIT_RATE, RATE)),
            ("picture-size", |h| put::<CdciDescriptor, _>(h, STORED_HEIGHT, 256)),
        ],
    );
}

/// The AS-11 sample, with all that its metadata lacks for the SD shim.
fn as11_sd() -> Header {
    let mut header = header_of("as11");
    let h = &mut header;
    put::<DmAs11CoreFramework, _>(h, AS_11_SHIM_NAME, "UK DPP SD".into());
    put::<CdciDescriptor, _>(h, ACTIVE_FORMAT_DESCRIPTOR, 10 << 3 | 4);
    put::<CdciDescriptor, _>(h, PICTURE_COMPRESSION, labels::SMPTED1050_MBPS625X50_I);
    let container = labels::MXFGC_FRAME_WRAPPED_SMPTED10625X50_I50_MBPS_DEFINED_TEMPLATE;
    put::<Preface, _>(h, ESSENCE_CONTAINERS, vec![container]);
    let schemes = [h.preface().unwrap().descriptive_schemes, vec![DM_AS_11_UKDPP]].concat();
    put::<Preface, _>(h, DESCRIPTIVE_SCHEMES, schemes);

    let kind = labels::DESCRIPTIVE_METADATA_TRACK.into();
    let framework = h.insert_set(RawSet::new(DmAs11UkdppFramework::ID)).unwrap();
    let mut marker = DescriptiveMarker::new(kind);
    marker.descriptive_framework_object =
        h.set(framework).unwrap().instance_id().map(StrongRef::new);
    let marker = h.insert(&marker).unwrap().upcast();
    let sequence = h.insert(&Sequence::new(kind, vec![marker])).unwrap().upcast();
    let mut tracks = h.material_package().unwrap().value(PACKAGE_TRACKS).unwrap();
    tracks.push(h.insert(&StaticTrack::new(9000, sequence)).unwrap().upcast());
    put::<MaterialPackage, _>(h, PACKAGE_TRACKS, tracks);
    header
}

#[test]
#[ignore = "needs ../shared"]
fn faults_of_as11_metadata_are_found() {
    each_gives_its_error(
        As11,
        &as11_sd(),
        &[
            ("afd", |h| put::<CdciDescriptor, _>(h, ACTIVE_FORMAT_DESCRIPTOR, 8 << 3)),
            ("shim", |h| put::<DmAs11CoreFramework, _>(h, AS_11_SHIM_VERSION, Version::new(1, 0))),
            ("captions", |h| put::<DmAs11CoreFramework, _>(h, AS_11_CLOSED_CAPTIONS_PRESENT, true)),
            ("track-layout", |h| {
                put::<DmAs11CoreFramework, _>(
                    h,
                    AS_11_AUDIO_TRACK_LAYOUT,
                    As11AudioTrackLayoutEnum(49),
                )
            }),
            ("details", |h| put::<DmAs11UkdppFramework, _>(h, UKDPP_3D, true)),
            ("sd-picture", |h| {
                put::<CdciDescriptor, _>(h, PICTURE_COMPRESSION, labels::MPEG2MPML_LONG_GOP)
            }),
        ],
    );
}

#[test]
fn the_manual_lists_the_checks_of_the_code() {
    const MARK: &str =
        "<!-- Generated from here on: UPDATE_DOCS=1 cargo test --test deliver manual -->\n";
    let path = project("docs/profiles.md");
    let page = std::fs::read_to_string(&path).unwrap().replace("\r\n", "\n");
    let mut current = format!("{}{MARK}", page.split(MARK).next().unwrap());
    for profile in Profile::ALL {
        let document = profile.rules().next().unwrap().clause;
        current += &format!(
            "\n## `{profile}`: {document}\n\n| Rule | Severity | It expects |\n|---|---|---|\n"
        );
        for rule in profile.rules() {
            current += &format!("| `{}` | {} | {} |\n", rule.name, rule.severity, rule.summary);
        }
    }
    if std::env::var_os("UPDATE_DOCS").is_some() {
        std::fs::write(&path, &current).unwrap();
    } else {
        assert!(page == current, "docs/profiles.md is stale; see the comment in it");
    }
}
