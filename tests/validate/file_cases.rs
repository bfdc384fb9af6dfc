//! Cases for the rules on partitions, streams and index tables.

use std::sync::LazyLock;

use mxf_model::classes::{
    GenericStreamPartition, Identification, IndexTableSegment, Jpeg2000SubDescriptor,
    RandomIndexPack, StereoscopicPictureSubDescriptor,
};
use mxf_model::properties::*;
use mxf_model::{Group, Pack, Rational, RawSet, Version, keys};
use mxf_runtime::index::{Delta, Entry, Flags, Segment};
use mxf_runtime::validate::Finding;
use mxf_runtime::{Limits, ReadOptions};

use crate::cases::Cases;
use crate::fixture::*;
use crate::header_cases::DARK;
use crate::layout::*;

static VALID: LazyLock<Vec<Finding>> = LazyLock::new(|| findings(laid_out(|_| {})));

impl Cases {
    #[track_caller]
    fn layout(&mut self, rule: &'static str, damage: impl FnOnce(&mut Layout)) {
        self.findings(rule, &VALID, &findings(laid_out(damage)));
    }

    /// `variant` gives another valid file, to which the damage is done.
    #[track_caller]
    fn variant(
        &mut self,
        rule: &'static str,
        variant: fn(&mut Layout),
        damage: impl FnOnce(&mut Layout),
    ) {
        let valid = findings(laid_out(variant));
        let mut layout = Layout::new();
        assert_eq!(valid, []);
        variant(&mut layout);
        damage(&mut layout);
        self.findings(rule, &valid, &findings(layout.bytes()));
    }

    /// `damage` is also given where each partition starts, and then the random index pack.
    #[track_caller]
    fn bytes(&mut self, rule: &'static str, damage: impl FnOnce(&mut Vec<u8>, [usize; 5])) {
        let mut bytes = Layout::new().bytes();
        let offsets = Layout::new().offsets();

        damage(&mut bytes, std::array::from_fn(|place| offsets[place] as usize));
        self.findings(rule, &VALID, &findings(bytes));
    }
}

/// The bytes of a pack with the fixture's three labels.
const PACK: usize = 20 + 88 + 48;

pub(crate) fn cases(cases: &mut Cases) {
    for area in [klv_coding, partitions, random_index, streams, segments, entries, pictures, sound]
    {
        area(cases);
    }
}

fn klv_coding(cases: &mut Cases) {
    cases.bytes("not-mxf", |bytes, _| bytes.clear());
    cases.bytes("unreadable", |bytes, _| bytes.truncate(40));
    let mut limits = Limits::default();
    limits.index_bytes = 100;
    let limited = ReadOptions::new().limits(limits).read(laid_out(|_| {})).unwrap();
    let found: Vec<Finding> = limited.validate().unwrap();
    cases.findings("past-limit", &VALID, &found);

    let folder = tempfile::tempdir().unwrap();
    let path = half_edited(folder.path());
    cases.findings(
        "file-half-edited",
        &VALID,
        &mxf_runtime::MxfFile::open(path).unwrap().validate().unwrap(),
    );

    cases.bytes("klv-damage", |bytes, at| bytes[at[1] + PACK..][..20].fill(0));
    cases.bytes("klv-damage", |bytes, at| bytes[at[2]..][..20].fill(0));
    cases.bytes("klv-damage", |bytes, at| bytes[at[3]..][..20].fill(0));
    cases.bytes("klv-damage", |bytes, at| drop(bytes.splice(at[2]..at[2], [0; 7])));
    cases.bytes("klv-damage", |bytes, _| bytes.extend([0; 100]));
    cases.bytes("klv-damage", |bytes, _| {
        let at = find(bytes, CDCI.as_bytes());
        bytes[at..][..300].fill(0);
    });
    // The length of a set runs into the next triplet, or stops inside its last property.
    for change in [5, -5] {
        let mut bytes = laid_out(|file| file.parts[3].metadata.clear());
        let length = find(&bytes, &Identification::ID.as_bytes()[8..]) + 11;
        bytes[length] = bytes[length].wrapping_add_signed(change);
        cases.findings("klv-damage", &VALID, &findings(bytes));
    }
    cases.bytes("file-joined", |bytes, _| bytes.extend_from_within(..));
    cases.bytes("file-truncated", |bytes, at| bytes.truncate(at[2] + PACK + 60));
    cases.layout("klv-length", |file| {
        let long = [DARK.as_bytes(), &[0x89][..], &[0; 9]].concat();
        file.parts[2].essence.push(long);
    });
    cases.bytes("partition-pack", |bytes, at| bytes[at[1] + 20 + 83] = 2);
    cases.bytes("partition-pack", |bytes, at| bytes[at[1] + 20 + 87] = 17);
    cases.layout("partition-content-order", |file| {
        let mut bytes = Vec::new();
        segment(2, |_, _, _| {}).encode(&mut bytes).unwrap();
        file.parts[2].essence.push(bytes);
    });
    cases.layout("primer-first", |file| {
        drop(file.parts[0].metadata.splice(..0, klv(DARK, b"dark")))
    });
}

/// A file in which one of two bytes was changed, beside the undo file that lists both.
fn half_edited(folder: &std::path::Path) -> std::path::PathBuf {
    let mut bytes = laid_out(|_| {});
    let numbers = [bytes.len() as u64, bytes.len() as u64, 500, 2].map(u64::to_be_bytes).concat();
    let old = [bytes[500], bytes[501]];
    let new = old.map(|byte| !byte);
    let mut undo = [&b"MXF undo file 1\n"[..], &numbers, &old, &2u64.to_be_bytes(), &new].concat();
    let mix = |sum: u64, &byte| (sum ^ u64::from(byte)).wrapping_mul(0x100_0000_01b3);
    undo.extend(undo.iter().fold(0xcbf2_9ce4_8422_2325, mix).to_be_bytes());
    bytes[500] = new[0];
    std::fs::write(folder.join("a.mxf"), bytes).unwrap();
    std::fs::write(folder.join("a.mxf.mxf-undo"), undo).unwrap();
    folder.join("a.mxf")
}

fn partitions(cases: &mut Cases) {
    let key = |place: usize, byte, value| {
        move |file: &mut Layout| {
            file.parts[place].key = with_byte(file.parts[place].key, byte, value)
        }
    };
    cases.bytes("run-in", |bytes, _| drop(bytes.splice(..0, [7; 11])));
    cases.layout("partition-order", key(1, 14, 2));
    cases.layout("partition-order", key(0, 14, 3));
    cases.bytes("footer-missing", |bytes, at| bytes.truncate(at[3]));
    cases.bytes("footer-missing", |bytes, at| bytes.truncate(at[1]));
    cases.layout("partition-status", key(3, 15, 3));
    cases.layout("partition-status", key(1, 15, 7));
    let open_header = |file: &mut Layout| file.parts[0].key = with_byte(file.parts[0].key, 15, 1);
    cases.variant("file-open", open_header, |file| file.parts[3].metadata.clear());
    cases.layout("header-metadata-missing", |file| file.parts[0].metadata.clear());
    cases.layout("partition-version", |file| file.parts[1].pack.minor_version = 2);
    cases.layout("partition-version", |file| {
        file.parts.iter_mut().for_each(|part| part.pack.major_version = 2)
    });
    cases.layout("partition-edition", |file| {
        file.metadata(|h| h.put(PREFACE, FORMAT_VERSION, Version::new(1, 2)));
    });
    for place in 0..4 {
        cases.layout("partition-this", |file| {
            file.parts[place].patch = |pack| pack.this_partition += 1
        });
        cases.layout("partition-previous", |file| {
            file.parts[place].patch = |pack| pack.previous_partition += 1
        });
        cases.layout("partition-footer", |file| {
            file.parts[place].patch = |pack| pack.footer_partition += 1
        });
        cases.layout("header-byte-count", |file| {
            file.parts[place].patch = |pack| pack.header_byte_count += 500
        });
        cases.layout("index-byte-count", |file| {
            file.parts[place].patch = |pack| pack.index_byte_count += 1
        });
        cases.layout("partition-pattern", |file| {
            file.parts[place].pack.operational_pattern = with_byte(PATTERN, 14, 2)
        });
        cases.layout("partition-containers", |file| {
            file.parts[place].pack.essence_containers.truncate(2)
        });
    }
    cases.layout("partition-footer", |file| file.parts[3].patch = |pack| pack.footer_partition = 0);
    cases.layout("header-byte-count", |file| {
        file.parts[0].patch = |pack| pack.header_byte_count = 0
    });
    cases.layout("header-byte-count", |file| {
        file.parts[3].patch = |pack| pack.header_byte_count /= 2
    });
    cases.variant(
        "byte-count-fill",
        |file| file.parts[0].metadata.extend(fill(64)),
        |file| {
            file.parts[0].patch =
                |pack| pack.header_byte_count = pack.header_byte_count.saturating_sub(64);
        },
    );
    cases.layout("kag-size", |file| file.parts[0].pack.kag_size = 1 << 21);
    cases.layout("kag-size", |file| file.parts[2].pack.kag_size = 512);
    let on_grid = |file: &mut Layout| {
        let size = PACK + file.parts[0].metadata.len();
        file.parts[0].metadata.extend(fill(1024 - size % 512));
        file.parts[0].pack.kag_size = 512;
    };
    cases.variant("kag-alignment", on_grid, |file| file.parts[0].metadata.extend(fill(20)));

    let renamed = changed(|h| h.put(MATERIAL, PACKAGE_NAME, "Take 2".into())).to_bytes().unwrap();
    cases.layout("copies-differ", |file| file.parts[0].metadata = renamed.clone());
    cases.layout("copies-differ", |file| file.parts[3].metadata = renamed);
    // An open copy may differ, and still has to be well formed.
    cases.variant("property-missing", open_header, |file| {
        file.parts[0].metadata = changed(|h| h.unset(CDCI, SAMPLE_RATE)).to_bytes().unwrap();
    });
}

fn random_index(cases: &mut Cases) {
    cases.bytes("rip-position", |bytes, _| bytes.extend(fill(32)));
    cases.bytes("rip-position", |bytes, at| bytes.extend_from_within(at[4]..));
    cases.bytes("rip-length", |bytes, _| *bytes.last_mut().unwrap() += 1);
    cases.bytes("rip-length", |bytes, at| {
        drop(bytes.splice(at[4].., klv(RandomIndexPack::KEY, &[0; 9])))
    });
    cases.layout("rip-entries", |file| file.patch_rip = |entries| entries[1].1 += 1);
    cases.layout("rip-entries", |file| file.patch_rip = |entries| entries[1].0 = 9);
    cases.layout("rip-entries", |file| file.patch_rip = |entries| entries.swap(1, 2));
    cases.layout("rip-entries", |file| file.patch_rip = |entries| entries.truncate(3));
    let flagged = |file: &mut Layout| file.metadata(|h| h.put(PREFACE, IS_RIP_PRESENT, true));
    cases.variant("rip-flag", flagged, |file| file.has_rip = false);
    cases.variant(
        "rip-absent",
        |file| file.has_rip = false,
        |file| {
            file.parts[0].patch = |pack| pack.footer_partition = 0;
        },
    );
}

fn streams(cases: &mut Cases) {
    cases.layout("partition-body-sid", |file| {
        file.parts[1].patch = |pack| pack.essence_stream_id = 0
    });
    cases.layout("partition-body-sid", |file| {
        file.parts[3].patch = |pack| pack.essence_stream_id = 1
    });
    cases.layout("partition-unused-sid", |file| file.parts[0].pack.essence_stream_id = BODY_SID);
    cases.layout("partition-unused-sid", |file| file.parts[1].pack.index_stream_id = INDEX_SID);
    for place in [1, 2] {
        cases.layout("partition-body-offset", |file| {
            file.parts[place].patch = |pack| pack.body_offset += 1
        });
        cases.layout("stream-undescribed", |file| file.parts[place].pack.essence_stream_id = 7);
        cases.layout("stream-undescribed", |file| {
            file.parts[place].patch = |pack| pack.essence_stream_id = 7
        });
    }
    cases.layout("stream-undescribed", |file| file.metadata(|h| h.put(DATA, ESSENCE_STREAM_ID, 7)));
    let with_generic_stream = |file: &mut Layout| {
        let mut part = Part::new(GenericStreamPartition::KEY);
        part.pack.essence_stream_id = 7;
        part.essence.push(klv(keys::GENERIC_STREAM_DATA_ELEMENT, b"text"));
        file.parts.insert(3, part);
    };
    cases.variant("stream-undescribed", with_generic_stream, |file| {
        file.parts[3].pack.essence_stream_id = BODY_SID
    });
    cases.layout("stream-missing", |file| drop(file.parts.drain(1..3)));
    cases.layout("essence-track", |file| {
        file.metadata(|h| h.put(FILE_SOUND.track, ESSENCE_TRACK_NUMBER, 5))
    });
    cases.layout("essence-key", |file| file.parts[2].essence[1][9] = 5);
    cases.layout("essence-key", |file| file.parts[2].essence[1][8] = 0x0e);
    cases.layout("track-essence", |file| {
        for part in &mut file.parts[1..3] {
            (part.essence[1], part.essence[3]) = (fill(50), fill(50));
        }
    });
}

fn segments(cases: &mut Cases) {
    let second =
        |change: fn(&mut Segment)| move |file: &mut Layout| change(&mut file.parts[3].segments[1]);
    cases.bytes("index-coding", |bytes, _| {
        let segment = find(bytes, &IndexTableSegment::ID.as_bytes()[8..]);
        let array =
            segment + find(&bytes[segment..], &INDEX_ENTRY_ARRAY.tag().unwrap().to_be_bytes());
        bytes[array + 7] += 1;
    });
    cases.layout("index-stream", second(|segment| segment.index_sid = 7));
    cases.layout("index-stream", second(|segment| segment.body_sid = 7));
    cases.layout("index-stream", |file| file.parts[3].pack.index_stream_id = 0);
    cases.layout("index-stream", |file| file.metadata(|h| h.put(DATA, INDEX_STREAM_ID, 7)));
    let drop_index = |file: &mut Layout| {
        (file.parts[3].segments, file.parts[3].pack.index_stream_id) = (vec![], 0)
    };
    cases.layout("index-missing", drop_index);
    cases.layout("index-absent", |file| {
        drop_index(file);
        file.metadata(|h| h.put(DATA, INDEX_STREAM_ID, 0));
    });
    cases.layout("index-rate", second(|segment| segment.edit_rate = Rational::new(24, 1)));
    cases.layout("index-rate", second(|segment| segment.edit_rate = Rational::new(0, 0)));
    cases.layout("index-duration", second(|segment| segment.duration = 3));
    cases.layout("index-duration", second(|segment| segment.duration = 0));
    cases.layout("index-duration", second(|segment| segment.duration = -1));
    cases.layout(
        "index-extra-entries",
        second(|segment| {
            segment.push(Entry::new(660), &[0], &[]).unwrap();
            segment.duration = 2;
        }),
    );
    cases.layout("index-shape", second(|segment| segment.deltas[1].slice = 2));
    cases.layout("index-shape", second(|segment| segment.deltas[1].position_index = 1));
    cases.layout("index-order", |file| file.parts[3].segments.swap(0, 1));
    let repeated = |file: &mut Layout| {
        file.parts[2].segments.push(segment(0, |_, _, _| {}));
        file.parts[2].pack.index_stream_id = INDEX_SID;
    };
    cases.variant("index-conflict", repeated, |file| {
        file.parts[2].segments[0] = segment(0, |_, entry, _| entry.stream_offset += 1);
    });
    cases.layout("index-hint", second(|segment| segment.single_essence_location = Some(true)));
    let following = |file: &mut Layout| file.metadata(|h| h.put(DATA, FOLLOWING_INDEX_TABLE, true));
    cases.variant("index-hint", following, |file| {
        file.metadata(|h| h.put(DATA, PRECEDING_INDEX_TABLE, true))
    });
}

fn entries(cases: &mut Cases) {
    let third = |change: fn(&mut Entry, &mut u32)| {
        move |file: &mut Layout| {
            file.parts[3].segments[1] = segment(2, |unit, entry, slice| {
                if unit == 2 {
                    change(entry, slice)
                }
            });
        }
    };
    cases.layout("index-offset", third(|entry, _| entry.stream_offset += 1));
    cases.layout("index-offset", third(|entry, slice| entry.stream_offset += u64::from(*slice)));
    cases.layout("index-offset", third(|entry, _| entry.stream_offset = u64::MAX));
    cases.layout("index-offset", |file| file.parts[2].essence.truncate(2));
    cases.layout("index-offset", |file| file.parts[3].segments[1].start = 7);
    cases.layout("index-element", third(|_, slice| *slice += 1));
    cases.layout("index-reordering", third(|entry, _| entry.temporal_offset = 5));
    cases.layout("index-reordering", third(|entry, _| entry.temporal_offset = 1));
    cases.layout("index-key-frame", third(|entry, _| entry.key_frame_offset = 1));
    cases.layout("index-key-frame", |file| {
        file.parts[3].segments[1] = segment(2, |_, entry, _| {
            (entry.key_frame_offset, entry.flags) = (-1, Flags::FORWARD_PREDICTION);
        });
    });
    cases.layout("index-partial", |file| file.parts[3].segments.truncate(1));
    cases.layout("partition-edit-unit", |file| {
        let sound = file.parts[1].essence.pop().unwrap();
        file.parts[2].essence.insert(0, sound);
    });
    let lengthen = |file: &mut Layout| {
        let all = [MATERIAL_PICTURE, MATERIAL_SOUND, FILE_PICTURE, FILE_SOUND];
        file.metadata(|h| all.into_iter().for_each(|sets| h.resize(sets, 100)));
    };
    cases.layout("essence-duration", lengthen);
    cases.layout("essence-duration", |file| {
        file.metadata(|h| h.put(CDCI, ESSENCE_LENGTH, UNITS + 1))
    });

    // A constant size, but for a longer first edit unit (11.1.9).
    let constant = |file: &mut Layout| {
        for (part, sizes) in file.parts[1..3].iter_mut().zip([[160, 100], [100, 100]]) {
            (part.essence[0], part.essence[2]) =
                (element(PICTURE_NUMBER, sizes[0]), element(PICTURE_NUMBER, sizes[1]));
        }
        file.parts[3].segments = vec![constant_segment(210, 0, 1), constant_segment(150, 1, 0)];
        file.parts[3].segments[1].deltas =
            vec![Delta::default(), Delta { element_delta: 100, ..Delta::default() }];
    };
    for size in [149, 151, 20, 400] {
        cases.variant("index-offset", constant, |file| file.parts[3].segments[1].unit_size = size);
    }
    cases.variant("index-offset", constant, |file| file.parts[3].segments[1].duration = 4);
    cases.variant("index-element", constant, |file| {
        file.parts[3].segments[1].deltas[1].element_delta = 99
    });
    cases.variant("essence-duration", constant, lengthen);
    cases.variant("index-constant", constant, |file| file.parts[3].segments[1].duration = 2);

    let clip = |file: &mut Layout| {
        file.parts.remove(2);
        file.parts[1].essence = vec![element(SOUND_NUMBER, 20 + 400)];
        file.parts[2].segments = vec![constant_segment(100, 0, UNITS)];
        file.metadata(|h| h.put(FILE_PICTURE.track, ESSENCE_TRACK_NUMBER, SOUND_NUMBER));
    };
    cases.variant("index-offset", clip, |file| file.parts[2].segments[0].duration = 5);
    cases.variant("index-constant", clip, |file| {
        file.parts[2].segments[0] = constant_segment(100, 1, 0)
    });
    cases.variant("essence-duration", clip, |file| {
        file.parts[2].segments[0] = constant_segment(200, 0, 0)
    });
}

/// Pictures alone, of 100 bytes, with this many in each edit unit of the index.
fn pictures_only(file: &mut Layout, per_entry: u64) {
    for part in &mut file.parts[1..3] {
        part.essence = vec![element(PICTURE_NUMBER, 100); 4];
    }
    let mut segment = Segment::new(INDEX_SID, BODY_SID, RATE, 0);
    for unit in 0..8 / per_entry {
        segment.push(Entry::new(unit * per_entry * 100), &[], &[]).unwrap();
    }
    file.parts[3].segments = vec![segment];
}

fn stereoscopic(file: &mut Layout, is_interop: bool) {
    pictures_only(file, 2);
    file.metadata(|h| {
        for (package, timecode, picture, sound) in [
            (MATERIAL, MATERIAL_TIMECODE, MATERIAL_PICTURE, MATERIAL_SOUND),
            (FILE, FILE_TIMECODE, FILE_PICTURE, FILE_SOUND),
        ] {
            h.remove_tree(sound.track).unwrap();
            h.put(package, PACKAGE_TRACKS, refs(&[timecode.track, picture.track]));
        }
        [WAVE, MULTIPLE].into_iter().for_each(|id| h.remove_set(id).unwrap());
        h.put(FILE, ESSENCE_DESCRIPTION, mxf_model::StrongRef::new(CDCI));
        h.put(PREFACE, OPERATIONAL_PATTERN, with_byte(PATTERN, 15, 1));
        h.append(CDCI, SUB_DESCRIPTORS, SPARE[0]);
        if is_interop {
            let mut raw = RawSet::new(Jpeg2000SubDescriptor::ID);
            raw.set(INSTANCE_ID, &SPARE[0]).unwrap();
            h.add(SPARE[0], &<Jpeg2000SubDescriptor as mxf_model::Class>::from_set(&raw));
            h.put(CDCI, SAMPLE_RATE, Rational::new(50, 1));
        } else {
            h.add(SPARE[0], &StereoscopicPictureSubDescriptor::new());
        }
    });
    file.parts
        .iter_mut()
        .for_each(|part| part.pack.operational_pattern = with_byte(PATTERN, 15, 1));
}

fn pictures(cases: &mut Cases) {
    for is_interop in [false, true] {
        let mut file = Layout::new();
        stereoscopic(&mut file, is_interop);
        let paired = findings(file.bytes());
        assert!(paired.iter().all(|finding| finding.path.is_some()), "{paired:#?}");
        pictures_only(&mut file, 1);
        cases.findings("index-stereo-pairs", &paired, &findings(file.bytes()));
    }

    // I P B B, with the temporal references 0, 3, 1 and 2.
    let long_gop = |offsets: [i8; 4]| {
        findings(laid_out(|file| {
            const MPEG_NUMBER: u32 = 0x1501_0501;
            for (unit, (reference, kind)) in
                [(0u8, 1u8), (3, 2), (1, 3), (2, 3)].into_iter().enumerate()
            {
                let picture = &mut file.parts[1 + unit / 2].essence[unit % 2 * 2];
                *picture = element(MPEG_NUMBER, picture.len());
                picture[20..26].copy_from_slice(&[0, 0, 1, 0, 0, reference << 6 | kind << 3]);
            }
            let reorder =
                |unit: usize, entry: &mut Entry, _: &mut u32| entry.temporal_offset = offsets[unit];
            file.parts[3].segments = vec![segment(0, reorder)];
            let rest = segment(2, reorder);
            for (place, entry) in rest.entries().enumerate() {
                let slices: Vec<_> = rest.slice_offsets(place).collect();
                file.parts[3].segments[0].push(entry, &slices, &[]).unwrap();
            }
            file.metadata(|h| h.put(FILE_PICTURE.track, ESSENCE_TRACK_NUMBER, MPEG_NUMBER));
        }))
    };
    assert_eq!(long_gop([0, 1, 1, -2]), []);
    let fails = |last| long_gop([0, 1, 1, last]).iter().map(Finding::is_error).collect::<Vec<_>>();
    assert_eq!([fails(1), fails(9)], [[false], [true]]);
    for offsets in [[0; 4], [0, 2, -1, -1]] {
        cases.findings("index-picture-order", &[], &long_gop(offsets));
    }
}

fn sound(cases: &mut Cases) {
    for rate in [350, 400] {
        cases.layout("sound-element-size", |file| {
            file.metadata(|h| h.put(WAVE, AUDIO_SAMPLE_RATE, Rational::new(rate, 1)))
        });
    }
    for size in [49, 52] {
        cases.layout("sound-element-size", |file| {
            file.parts[2].essence[3] = element(SOUND_NUMBER, size)
        });
    }
    assert_eq!(findings(laid_out(|file| file.parts[2].essence[3] = element(SOUND_NUMBER, 30))), []);
    cases.layout("descriptor-block-align", |file| file.metadata(|h| h.put(WAVE, BLOCK_ALIGN, 4)));
}
