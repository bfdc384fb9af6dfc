//! Cases for the rules on packages, tracks, patterns and descriptors.

use mxf_model::classes::*;
use mxf_model::labels::{self, DESCRIPTIVE_METADATA_TRACK, PICTURE_ESSENCE_TRACK};
use mxf_model::properties::*;
use mxf_model::types::{ColorSitingType, LayoutType};
use mxf_model::{Rational, RawSet, StrongRef, Timestamp, Umid, Version};
use mxf_runtime::Header;

use crate::cases::Cases;
use crate::fixture::*;
use crate::header_cases::DARK;
use crate::layout::with_byte;

const NEW: Sets = sets(300);

pub(crate) fn cases(cases: &mut Cases) {
    for area in [preface, packages, tracks, sequences, clips, pattern, descriptors, picture] {
        area(cases, &header());
    }
}

/// With a descriptive event track in the material package, whose one marker is `NEW.component`.
fn with_marker() -> Header {
    changed(|h| {
        let kind = DESCRIPTIVE_METADATA_TRACK.into();
        h.add(NEW.component, &DescriptiveMarker::new(kind));
        h.put(NEW.component, EVENT_POSITION, 1);
        h.add(NEW.sequence, &Sequence::new(kind, refs(&[NEW.component])));
        h.add(NEW.track, &EventTrack::new(9, StrongRef::new(NEW.sequence), RATE));
        h.put(NEW.track, ESSENCE_TRACK_NUMBER, 0);
        h.append(MATERIAL, PACKAGE_TRACKS, NEW.track);
    })
}

/// Splits a track's one component in two halves.
fn split(h: &mut Header, sets: Sets) {
    h.put(sets.component, COMPONENT_LENGTH, UNITS / 2);
    let mut second = h.set(sets.component).unwrap().raw().clone();
    second.set(INSTANCE_ID, &SPARE[0]).unwrap();
    h.insert_set(second).unwrap();
    h.append(sets.sequence, COMPONENT_OBJECTS, SPARE[0]);
}

fn add_material(h: &mut Header, id: Umid) {
    let never = Timestamp::default();
    h.add(SPARE[0], &MaterialPackage::new(id, vec![], never, never));
    h.append(STORAGE, PACKAGES, SPARE[0]);
}

fn preface(cases: &mut Cases, valid: &Header) {
    cases.header("preface-missing", valid, |h| h.remove_set(PREFACE).unwrap());
    cases.header("preface-first", valid, |h| h.move_to_front(&[h.set(STORAGE).unwrap().id()]));
    cases.header("preface-version", valid, |h| h.put(PREFACE, FORMAT_VERSION, Version::new(1, 4)));
    cases.header("preface-version", valid, |h| h.put(PREFACE, OBJECT_MODEL_VERSION, 0));
    cases.header("preface-containers", valid, |h| h.put(PREFACE, ESSENCE_CONTAINERS, vec![]));
    cases.header("preface-schemes", &with_marker(), |h| {
        let mut framework = RawSet::new(with_byte(with_byte(DARK, 5, 2), 6, 0x53));
        framework.set(INSTANCE_ID, &SPARE[0]).unwrap();
        h.insert_set(framework).unwrap();
        h.put(NEW.component, DESCRIPTIVE_FRAMEWORK_OBJECT, StrongRef::new(SPARE[0]));
    });
    cases.header("identification-missing", valid, |h| {
        h.remove_set(IDENTIFICATION).unwrap();
        h.put(PREFACE, IDENTIFICATION_LIST, vec![]);
    });
    cases.header("identification-generation", valid, |h| {
        h.put(IDENTIFICATION, LINKED_GENERATION_ID, GENERATION);
    });
    cases.header("generation-duplicate", valid, |h| {
        h.add(SPARE[0], &identification(GENERATION));
        h.append(PREFACE, IDENTIFICATION_LIST, SPARE[0]);
    });
    let edited = changed(|h| {
        [CDCI, WAVE].into_iter().for_each(|id| h.put(id, LINKED_GENERATION_ID, GENERATION))
    });
    cases.header("generation-unknown", &edited, |h| h.put(IDENTIFICATION, GENERATION_ID, SPARE[0]));
}

fn packages(cases: &mut Cases, valid: &Header) {
    cases.header("package-id", valid, |h| h.put(FILE, PACKAGE_ID, Umid::NIL));
    cases.header("package-id", valid, |h| h.put(FILE, PACKAGE_ID, umid(MATERIAL)));
    cases.header("package-id", valid, |h| h.put(MATERIAL, PACKAGE_ID, umid(FILE)));
    cases.header("material-package-missing", valid, |h| {
        h.remove_tree(MATERIAL).unwrap();
        h.put(STORAGE, PACKAGES, refs(&[FILE]));
    });
    cases.header("material-descriptor", valid, |h| {
        h.add(SPARE[0], &TapeDescriptor::new());
        h.put(MATERIAL, ESSENCE_DESCRIPTION, StrongRef::new(SPARE[0]));
    });
    for package in [MATERIAL, SPARE[0]] {
        cases.header("essence-data-link", valid, |h| h.put(DATA, LINKED_PACKAGE_ID, umid(package)));
    }
    cases.header("stream-id-duplicate", valid, |h| h.put(DATA, INDEX_STREAM_ID, BODY_SID));
}

fn tracks(cases: &mut Cases, valid: &Header) {
    cases.header("track-id", valid, |h| h.put(FILE_SOUND.track, TRACK_ID, 0));
    cases.header("track-id", valid, |h| h.put(FILE_SOUND.track, TRACK_ID, 2));
    cases.header("track-id", valid, |h| h.put(FILE_PICTURE.track, TRACK_ID, 3));
    cases.header("track-edit-rate", valid, |h| {
        h.put(FILE_SOUND.track, EDIT_RATE, Rational::new(25, 0))
    });
    cases.header("track-link", &with_marker(), |h| {
        h.put(NEW.component, DESCRIBED_TRACK_IDS, vec![2, 7])
    });
    cases.header("track-link", valid, |h| {
        h.add(SPARE[0], &PackageMarker::new(7));
        h.put(MATERIAL, PACKAGE_MARKER_OBJECT, StrongRef::new(SPARE[0]));
    });
    cases.header("material-origin", valid, |h| h.put(MATERIAL_SOUND.track, ORIGIN, 1));
    cases.header("material-timecode", valid, |h| split(h, MATERIAL_TIMECODE));
    for (rule, package) in [("material-timecode", MATERIAL), ("timecode-default", FILE)] {
        cases.header(rule, valid, |h| {
            h.add_track(NEW, 9, TIMECODE, &timecode());
            h.append(package, PACKAGE_TRACKS, NEW.track);
        });
    }
    cases.header("file-track-rate", valid, |h| {
        h.put(FILE_SOUND.track, EDIT_RATE, Rational::new(50, 1))
    });
    cases.header("file-track-origin", valid, |h| h.put(FILE_PICTURE.track, ORIGIN, 2));
    cases.header("file-track-origin", valid, |h| h.put(FILE_PICTURE.track, ORIGIN, -2));
    cases.header("file-track-duration", valid, |h| h.resize(FILE_PICTURE, 3));
}

fn sequences(cases: &mut Cases, valid: &Header) {
    cases.header("track-sequence", valid, |h| {
        h.remove_set(FILE_SOUND.sequence).unwrap();
        h.put(FILE_SOUND.track, TRACK_SEGMENT, StrongRef::new(FILE_SOUND.component));
    });
    cases.header("sequence-content", valid, |h| {
        h.remove_set(FILE_SOUND.component).unwrap();
        h.add(FILE_SOUND.component, &timecode());
    });
    cases.header("sequence-content", &with_marker(), |h| {
        h.add(SPARE[0], &Filler::new(DESCRIPTIVE_METADATA_TRACK.into()));
        h.append(NEW.sequence, COMPONENT_OBJECTS, SPARE[0]);
    });
    cases.header("component-data-definition", valid, |h| {
        h.put(FILE_SOUND.component, COMPONENT_DATA_DEFINITION, PICTURE_ESSENCE_TRACK.into());
    });
    cases.header("component-duration", valid, |h| h.resize(FILE_SOUND, -1));
    cases
        .header("component-duration", valid, |h| h.put(FILE_SOUND.component, COMPONENT_LENGTH, -5));
    cases.header("component-duration", valid, |h| h.unset(FILE_SOUND.sequence, COMPONENT_LENGTH));
    for set in [FILE_SOUND.sequence, FILE_SOUND.component, MATERIAL_SOUND.component] {
        cases.header("sequence-duration", valid, |h| h.put(set, COMPONENT_LENGTH, 9));
    }
    cases.header("event-position", &with_marker(), |h| h.unset(NEW.component, EVENT_POSITION));
    cases.header("component-untimed", &with_marker(), |h| {
        h.remove_set(NEW.track).unwrap();
        h.add(NEW.track, &StaticTrack::new(9, StrongRef::new(NEW.sequence)));
        h.put(NEW.track, ESSENCE_TRACK_NUMBER, 0);
    });
    cases.header("timecode-component", valid, |h| {
        h.put(FILE_TIMECODE.component, FRAMES_PER_SECOND, 0)
    });
    cases.header("timecode-component", valid, |h| {
        h.remove_set(FILE_TIMECODE.component).unwrap();
        h.put(FILE_TIMECODE.sequence, COMPONENT_OBJECTS, vec![]);
    });
    cases
        .header("timecode-drop-frame", valid, |h| h.put(FILE_TIMECODE.component, DROP_FRAME, true));
}

fn clips(cases: &mut Cases, valid: &Header) {
    let played = MATERIAL_SOUND.component;
    let source = FILE_SOUND.component;
    for package in [SPARE[0], MATERIAL] {
        cases.header("clip-package", valid, |h| h.put(played, SOURCE_PACKAGE_ID, umid(package)));
    }
    cases.header("clip-package", valid, |h| {
        h.put(FILE, PACKAGE_ID, umid(SPARE[0]));
        h.put(DATA, LINKED_PACKAGE_ID, umid(SPARE[0]));
    });
    cases.header("clip-package", valid, |h| h.put(played, SOURCE_PACKAGE_ID, Umid::NIL));
    for track_id in [7, 2, 1] {
        cases.header("clip-track", valid, |h| h.put(played, SOURCE_TRACK_ID, track_id));
    }
    for start in [1, -1] {
        cases.header("clip-range", valid, |h| h.put(played, START_POSITION, start));
    }
    cases.header("clip-chain-end", valid, |h| h.put(source, SOURCE_TRACK_ID, 1));
    cases.header("clip-cycle", valid, |h| {
        h.put(source, SOURCE_PACKAGE_ID, umid(FILE));
        h.put(source, SOURCE_TRACK_ID, 3);
    });
    cases.header("clip-channels", valid, |h| {
        h.put(source, CHANNEL_IDS, vec![1]);
        h.put(source, MONO_SOURCE_TRACK_IDS, vec![1]);
    });
}

fn pattern(cases: &mut Cases, valid: &Header) {
    let label = |byte, value| {
        move |h: &mut Header| h.put(PREFACE, OPERATIONAL_PATTERN, with_byte(PATTERN, byte, value))
    };
    cases.header("pattern-label", valid, label(13, 4));
    cases.header("pattern-label", valid, label(15, 8));
    cases.header("pattern-label", valid, |h| h.put(PREFACE, OPERATIONAL_PATTERN, CONTAINERS[0]));
    cases.header("pattern-structure", valid, |h| add_material(h, umid(SPARE[0])));
    cases.header("pattern-structure", valid, |h| split(h, MATERIAL_SOUND));
    cases.header("pattern-extent", valid, |h| h.resize(MATERIAL_SOUND, 2));
    cases.header("pattern-simplest", valid, label(13, 2));
    cases.header("pattern-simplest", valid, label(14, 2));
    cases.header("pattern-qualifier", valid, label(15, 0x01));
    cases.header("pattern-qualifier", valid, label(15, 0x0b));

    let op1c = changed(|h| {
        add_material(h, umid(SPARE[0]));
        label(14, 3)(h);
    });
    let op3a = changed(|h| {
        split(h, MATERIAL_SOUND);
        label(13, 3)(h);
    });
    let with_gap = changed(|h| {
        h.add(SPARE[0], &Filler::new(labels::SOUND_ESSENCE_TRACK.into()));
        h.put(SPARE[0], COMPONENT_LENGTH, 1);
        h.append(MATERIAL_SOUND.sequence, COMPONENT_OBJECTS, SPARE[0]);
        h.put(MATERIAL_SOUND.sequence, COMPONENT_LENGTH, UNITS + 1);
        label(13, 3)(h);
    });
    assert_eq!([op1c.validate(), op3a.validate(), with_gap.validate()], [[], [], []]);
}

fn descriptors(cases: &mut Cases, valid: &Header) {
    let drop_wave = |h: &mut Header| {
        h.remove_set(WAVE).unwrap();
        h.put(MULTIPLE, FILE_DESCRIPTORS, refs(&[CDCI]));
    };
    cases.header("descriptor-missing", valid, drop_wave);
    cases.header("descriptor-missing", valid, |h| {
        [WAVE, MULTIPLE].into_iter().for_each(|id| h.remove_set(id).unwrap());
        h.put(FILE, ESSENCE_DESCRIPTION, StrongRef::new(CDCI));
    });
    cases.header("descriptor-unlinked", valid, |h| h.unset(WAVE, LINKED_TRACK_ID));
    for track_id in [7, 2] {
        cases.header("descriptor-track", valid, |h| h.put(WAVE, LINKED_TRACK_ID, track_id));
    }
    cases.header("descriptor-track", valid, |h| h.put(FILE_SOUND.track, TRACK_ID, 7));
    let second_sound = |number| {
        move |h: &mut Header| {
            let kind = labels::SOUND_ESSENCE_TRACK;
            h.add_track(NEW, 9, kind, &clip(kind, Umid::NIL, 0));
            h.put(NEW.track, ESSENCE_TRACK_NUMBER, number);
            h.append(FILE, PACKAGE_TRACKS, NEW.track);
        }
    };
    assert_eq!(changed(second_sound(SOUND_NUMBER)).validate(), []);
    cases.header("descriptor-missing", valid, second_sound(SOUND_NUMBER + 1));
    cases.header("descriptor-multiple", valid, |h| {
        drop_wave(h);
        [MATERIAL_SOUND, FILE_SOUND]
            .into_iter()
            .for_each(|sets| h.remove_tree(sets.track).unwrap());
        h.put(MATERIAL, PACKAGE_TRACKS, refs(&[MATERIAL_TIMECODE.track, MATERIAL_PICTURE.track]));
        h.put(FILE, PACKAGE_TRACKS, refs(&[FILE_TIMECODE.track, FILE_PICTURE.track]));
        h.put(PREFACE, OPERATIONAL_PATTERN, with_byte(PATTERN, 15, 0x01));
    });
    cases.header("descriptor-locators", valid, |h| {
        h.add(SPARE[0], &NetworkLocator::new("valid.wav".into()));
        h.append(WAVE, LOCATORS, SPARE[0]);
    });
    for (descriptor, label) in [(WAVE, CONTAINERS[1]), (CDCI, CONTAINERS[2])] {
        cases.header("descriptor-mapping", valid, |h| {
            h.put(descriptor, CONTAINER_FORMAT, label.into())
        });
    }
    cases.header("descriptor-mapping", valid, |h| {
        h.put(CDCI, PICTURE_COMPRESSION, labels::MPEG2MPML_LONG_GOP)
    });
    cases.header("descriptor-block-align", valid, |h| h.put(WAVE, CHANNEL_COUNT, 2));
    cases.header("descriptor-rate", valid, |h| h.put(WAVE, SAMPLE_RATE, Rational::new(0, 0)));
    let in_samples = changed(|h| {
        h.put(WAVE, SAMPLE_RATE, Rational::new(48_000, 1));
        h.put(WAVE, ESSENCE_LENGTH, UNITS * 1920);
    });
    cases.header("descriptor-duration", &in_samples, |h| h.put(CDCI, ESSENCE_LENGTH, UNITS - 1));
}

fn picture(cases: &mut Cases, valid: &Header) {
    let cropped = changed(|h| {
        h.put(CDCI, SAMPLED_WIDTH, 6);
        h.put(CDCI, SAMPLED_X_OFFSET, 2);
        h.put(CDCI, DISPLAY_WIDTH, 6);
    });
    cases.header("picture-rectangle", &cropped, |h| h.put(CDCI, SAMPLED_X_OFFSET, 3));
    cases.header("picture-rectangle", &cropped, |h| h.put(CDCI, DISPLAY_WIDTH, 7));
    cases.header("picture-rectangle", &cropped, |h| h.put(CDCI, DISPLAY_Y_OFFSET, -1));
    cases.header("picture-f2-offset", valid, |h| h.put(CDCI, STORED_F2_OFFSET, 1));
    cases.header("picture-aspect-ratio", valid, |h| {
        h.put(CDCI, IMAGE_ASPECT_RATIO, Rational::new(4, 0))
    });
    for lines in [vec![26], vec![21, 584], vec![0, 0]] {
        cases.header("picture-line-map", valid, |h| h.put(CDCI, VIDEO_LINE_MAP, lines));
    }
    cases.header("picture-afd", valid, |h| h.put(CDCI, ACTIVE_FORMAT_DESCRIPTOR, 0x09));
    let coding = labels::UNCOMPRESSED_PICTURE_CODING_INTERLEAVED422_CB_Y_CR_Y8_BIT;
    let in_pairs = changed(|h| h.put(CDCI, PICTURE_COMPRESSION, coding));
    cases.header("picture-width", &in_pairs, |h| h.put(CDCI, STORED_WIDTH, 7));
    cases.header("picture-subsampling", valid, |h| h.put(CDCI, HORIZONTAL_SUBSAMPLING, 3));
    cases.header("picture-subsampling", valid, |h| h.put(CDCI, VERTICAL_SUBSAMPLING, 0));
    cases.header("picture-levels", valid, |h| h.put(CDCI, WHITE_REF_LEVEL, 940));
    cases.header("picture-siting", valid, |h| h.put(CDCI, COLOR_SITING, ColorSitingType::REC601));

    let pixels = |start: &[u8]| [start, &[0; 16][start.len()..]].concat();
    let rgba = changed(|h| {
        let layout = LayoutType::FULL_FRAME;
        let aspect = Rational::new(4, 3);
        h.remove_set(CDCI).unwrap();
        h.add(CDCI, &RgbaDescriptor::new(6, 8, layout, vec![26, 0], aspect, Default::default()));
        h.put(CDCI, SAMPLE_RATE, RATE);
        h.put(CDCI, CONTAINER_FORMAT, CONTAINERS[1].into());
        h.put(CDCI, LINKED_TRACK_ID, 2);
        h.bytes(CDCI, PIXEL_LAYOUT, &pixels(b"R\x08G\x08B\x08M\x01"));
    });
    assert_eq!(rgba.validate(), []);
    for layout in [&b"Q\x08"[..], b"R\x40", b"P\x08", b"P\x08R\x08"] {
        cases.header("picture-pixel-layout", &rgba, |h| {
            h.bytes(CDCI, PIXEL_LAYOUT, &pixels(layout))
        });
    }
}
