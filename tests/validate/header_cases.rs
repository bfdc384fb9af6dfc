//! Cases for the rules that follow from the dictionary.

use mxf_model::classes::*;
use mxf_model::properties::*;
use mxf_model::{Auid, Group, Item, Pack, RawSet, SetBuilder, StrongRef, Uuid, labels};
use mxf_runtime::Header;

use crate::cases::Cases;
use crate::fixture::*;
use crate::layout::{find, klv, with_byte};

pub(crate) const DARK: Auid = Auid::from_u128(0x060e2b34_01010101_0f010203_04050607);

fn with_primer(header: &mut Header, change: impl FnOnce(&mut Vec<(u16, Auid)>)) {
    let bytes = header.to_bytes().unwrap();
    let mut entries = header.primer().entries().to_vec();
    let sets = &bytes[20 + 8 + 18 * entries.len()..];
    change(&mut entries);
    let mut value = [(entries.len() as u32).to_be_bytes(), 18u32.to_be_bytes()].concat();
    for (tag, id) in entries {
        value.extend(tag.to_be_bytes());
        value.extend(id.as_bytes());
    }
    *header = parse([&klv(PrimerPack::KEY, &value), sets].concat());
}

/// Puts what `change` makes of a set in its place on the wire.
fn rewire(header: &mut Header, id: Uuid, change: impl FnOnce(&RawSet) -> Vec<u8>) {
    let mut bytes = header.to_bytes().unwrap();
    let raw = header.set(id).unwrap().raw();
    let at = find(&bytes, raw.wire_bytes().unwrap());
    let size = raw.wire_bytes().unwrap().len();
    bytes.splice(at..at + size, change(raw));
    *header = parse(bytes);
}

fn value_of(raw: &RawSet) -> &[u8] {
    &raw.wire_bytes().unwrap()[16 + raw.length_size()..]
}

fn replace_id(header: &mut Header, id: Uuid, with: Uuid) {
    rewire(header, id, |raw| {
        let mut bytes = raw.wire_bytes().unwrap().to_vec();
        let at = find(&bytes, id.as_bytes());
        bytes[at..at + 16].copy_from_slice(with.as_bytes());
        bytes
    });
}

pub(crate) fn cases(cases: &mut Cases) {
    coding(cases, &header());
    values(cases, &header());
    references(cases, &header());
}

fn coding(cases: &mut Cases, valid: &Header) {
    let origin = ORIGIN.tag().unwrap();
    cases.header("primer-duplicate", valid, |h| with_primer(h, |list| list.push(list[0])));
    cases.header("primer-duplicate", valid, |h| {
        with_primer(h, |list| list.extend([(0x8001, DARK), (0x8002, DARK)]));
    });
    // The last bytes of the count, and of the size of an entry.
    for (at, change) in [(23, -1), (27, 1)] {
        cases.header("primer-coding", valid, |h| {
            let mut bytes = h.to_bytes().unwrap();
            bytes[at] = bytes[at].wrapping_add_signed(change);
            *h = parse(bytes);
        });
    }
    cases.header("primer-unlisted", valid, |h| {
        with_primer(h, |list| list.retain(|entry| entry.0 != origin));
    });
    cases.header("primer-static-tag", valid, |h| with_primer(h, |list| list.push((0, DARK))));
    for tag in [ORIGIN.tag(), INSTANCE_ID.tag(), PACKAGE_TRACKS.tag(), COMPONENT_LENGTH.tag()] {
        cases.header("primer-static-tag", valid, |h| {
            with_primer(h, |list| list.iter_mut().find(|e| Some(e.0) == tag).unwrap().1 = DARK);
        });
    }

    cases.header("set-key", valid, |h| {
        rewire(h, CDCI, |raw| klv(with_byte(raw.key(), 6, 0x7f), value_of(raw)));
    });
    cases.header("set-length-form", valid, |h| {
        rewire(h, DATA, |raw| {
            let items = raw.items().flat_map(|item| {
                [&item.tag.unwrap().to_be_bytes()[..], &[item.value.len() as u8], item.value]
                    .concat()
            });
            klv(with_byte(raw.key(), 6, 0x13), &items.collect::<Vec<_>>())
        });
    });
    cases.header("set-length", valid, |h| {
        rewire(h, CDCI, |raw| klv(raw.key(), &[value_of(raw), &[1, 2, 3]].concat()));
    });
    cases.header("set-length", valid, |h| {
        rewire(h, MATERIAL, |raw| klv(raw.key(), &value_of(raw)[..40]));
    });
    cases.header("set-abstract", valid, |h| {
        h.insert_set({
            let mut raw = RawSet::new(SubDescriptor::ID);
            raw.set(INSTANCE_ID, &SPARE[0]).unwrap();
            raw
        })
        .unwrap();
        h.append(CDCI, SUB_DESCRIPTORS, SPARE[0]);
    });
    for (set, twin) in [(WAVE, CDCI), (CDCI, WAVE), (MATERIAL_SOUND.track, FILE), (DATA, STORAGE)] {
        cases.header("instance-id-duplicate", valid, |h| replace_id(h, set, twin));
    }
    cases.header("property-duplicate", valid, |h| {
        h.raw(CDCI, |raw| {
            let mut builder = SetBuilder::like(raw);
            raw.items().for_each(|item| builder.push(item));
            builder.push(Item::new(STORED_WIDTH.id(), &[0, 0, 0, 8]));
            *raw = builder.build();
        });
    });
    // Whatever is taken from whichever set, nothing else is blamed.
    for set in valid.sets() {
        let id = set.instance_id().unwrap();
        let dictionary = valid.dictionary();
        let members = dictionary.members(set.class_id()).into_iter();
        for property in members.filter(|m| m.requirement.is_always_written()).map(|m| m.property) {
            let rule = match () {
                _ if property == TRACK_ID.id() => "track-id",
                _ if property == START_POSITION.id() => "clip-start",
                _ => "property-missing",
            };
            cases.header(rule, valid, |h| {
                rewire(h, id, |raw| {
                    let mut raw = raw.clone();
                    let mut out = Vec::new();
                    assert!(raw.remove(property));
                    raw.encode(&mut valid.primer().clone(), &mut out).unwrap();
                    out
                });
            });
        }
    }
    cases.header("definition-property-missing", valid, |h| {
        h.add(SPARE[0], &DataDefinition::new(TIMECODE, "Timecode".into()));
        h.unset(SPARE[0], DEFINITION_OBJECT_NAME);
        h.add(SPARE[1], &Dictionary::new());
        h.append(SPARE[1], DATA_DEFINITIONS, SPARE[0]);
        h.put(PREFACE, DICTIONARY, StrongRef::new(SPARE[1]));
    });
    cases.header("best-effort-unknown", valid, |h| h.put(CDCI, STORED_WIDTH, 0));
    cases.header("best-effort-unknown", valid, |h| h.bytes(CDCI, FRAME_LAYOUT, &[0xff]));
    cases.header("property-misplaced", valid, |h| h.put(WAVE, STORED_WIDTH, 8));
    cases.header("dark-data", valid, |h| h.bytes(CDCI, DARK, b"private"));
}

fn values(cases: &mut Cases, valid: &Header) {
    // Whichever value of a fixed size, or array, loses a byte, nothing else is blamed.
    for set in valid.sets() {
        let is_text = |view: &mxf_runtime::PropertyView| view.value().unwrap().as_text().is_some();
        for view in set.properties().filter(|view| !is_text(view)) {
            let property = view.item().property.unwrap();
            let value = view.item().value;
            cases.header("value-malformed", valid, |h| {
                rewire(h, set.instance_id().unwrap(), |raw| {
                    let mut raw = raw.clone();
                    let mut out = Vec::new();
                    raw.set_bytes(property, &value[..value.len() - 1]);
                    raw.encode(&mut valid.primer().clone(), &mut out).unwrap();
                    out
                });
            });
        }
    }
    let wrong_item_size = [0, 0, 0, 2, 0, 0, 0, 8, 0, 0, 0, 26, 0, 0, 0, 0];
    cases.header("value-malformed", valid, |h| h.bytes(CDCI, VIDEO_LINE_MAP, &wrong_item_size));
    cases.header("value-short", valid, |h| h.bytes(IDENTIFICATION, TOOLKIT_VERSION, &[0; 9]));
    cases.header("value-enumeration", valid, |h| h.bytes(CDCI, FRAME_LAYOUT, &[9]));
    cases.header("value-enumeration", valid, |h| {
        h.bytes(IDENTIFICATION, TOOLKIT_VERSION, &[0, 1, 0, 0, 0, 0, 0, 0, 0, 6]);
    });
    cases.header("value-boolean", valid, |h| h.bytes(WAVE, LOCKED, &[2]));
    cases.header("value-boolean", valid, |h| h.bytes(FILE_TIMECODE.component, DROP_FRAME, &[2]));
    cases.header("value-timestamp", valid, |h| {
        h.bytes(PREFACE, FILE_LAST_MODIFIED, &[7, 0xe9, 2, 29, 0, 0, 0, 0]);
    });
    cases.header("batch-duplicate", valid, |h| {
        h.put(PREFACE, ESSENCE_CONTAINERS, [&CONTAINERS[..], &CONTAINERS[..1]].concat());
    });
}

fn references(cases: &mut Cases, valid: &Header) {
    // Whichever set is lost, or is no longer known by its InstanceID, nothing else is blamed.
    for id in valid.sets().filter_map(|set| set.instance_id()).filter(|&id| id != PREFACE) {
        cases.header("reference-dangling", valid, |h| replace_id(h, id, SPARE[0]));
        cases.header("reference-dangling", valid, |h| h.remove_tree(id).unwrap());
        cases.header("reference-dangling", valid, |h| h.remove_set(id).unwrap());
    }
    cases.header("reference-dangling", valid, |h| {
        h.bytes(PREFACE, PRIMARY_PACKAGE, SPARE[0].as_bytes())
    });
    cases.header("reference-class", valid, |h| h.bytes(PREFACE, PRIMARY_PACKAGE, DATA.as_bytes()));
    for target in [CDCI, IDENTIFICATION, PREFACE] {
        cases.header("reference-class", valid, |h| {
            h.put(MATERIAL_PICTURE.track, TRACK_SEGMENT, StrongRef::new(target));
        });
    }
    cases.header("reference-shared", valid, |h| {
        h.put(MATERIAL_PICTURE.track, TRACK_SEGMENT, StrongRef::new(FILE_SOUND.sequence));
    });
    cases.header("reference-shared", valid, |h| h.append(STORAGE, PACKAGES, FILE));
    cases.header("reference-cycle", valid, |h| {
        h.put(FILE_SOUND.sequence, COMPONENT_OBJECTS, refs(&[FILE_SOUND.sequence]));
    });
    cases.header("reference-array-empty", valid, |h| h.put(CDCI, SUB_DESCRIPTORS, vec![]));
    cases.header("set-orphan", valid, |h| {
        let kind = labels::PICTURE_ESSENCE_TRACK;
        h.add_track(sets(300), 9, kind, &clip(kind, umid(FILE), 2));
    });
}
