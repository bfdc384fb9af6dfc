//! What must not be reported, and what holds for any input.

use std::ops::ControlFlow;

use mxf_model::classes::{GenericStreamPartition, NetworkLocator};
use mxf_model::properties::*;
use mxf_model::{Pack, Uuid, Version};
use mxf_runtime::index::{Entry, Flags};
use mxf_runtime::validate::{Finding, Options, Severity, manual, rules};
use mxf_runtime::{ErrorKind, Header, MxfFile};

use crate::common::project;
use crate::fixture::*;
use crate::header_cases::DARK;
use crate::layout::*;

fn names(findings: &[Finding]) -> Vec<(&'static str, Severity)> {
    findings.iter().map(|finding| (finding.rule, finding.severity)).collect()
}

fn with_status(status: u8, change: impl FnOnce(&mut Header)) -> Vec<Finding> {
    findings(laid_out(|file| {
        file.parts[0].key = with_byte(file.parts[0].key, 15, status);
        file.parts[0].metadata = changed(change).to_bytes().unwrap();
        if status.is_multiple_of(2) {
            file.parts[3].metadata.clear();
        }
    }))
}

#[test]
fn the_fixtures_are_sound() {
    assert_eq!(header().validate(), []);
    assert_eq!(findings(laid_out(|_| {})), []);
}

#[test]
fn a_finding_says_where_and_what() {
    let bytes = laid_out(|file| file.metadata(|h| h.put(FILE_SOUND.sequence, COMPONENT_LENGTH, 9)));
    let [finding] = &findings(bytes.clone())[..] else { panic!() };
    let path =
        "Preface/ContentStorageObject/Packages[1]/PackageTracks[2]/TrackSegment/ComponentLength";
    assert_eq!(finding.path.as_deref(), Some(path));
    assert_eq!(finding.message, "it is 9; its components last 4 together");
    assert_eq!((finding.severity, finding.clause), (Severity::Error, "ST 377-1 B.9"));
    assert_eq!(
        bytes[finding.offset.unwrap() as usize..][..12],
        [2, 2, 0, 8, 0, 0, 0, 0, 0, 0, 0, 9]
    );
}

#[test]
fn separate_faults_are_all_found_in_the_order_of_the_file() {
    let found = findings(laid_out(|file| {
        file.parts[1].patch = |pack| pack.this_partition = 1;
        file.metadata(|h| {
            h.unset(IDENTIFICATION, APPLICATION_NAME);
            h.remove_set(MATERIAL_SOUND.component).unwrap();
            h.put(CDCI, DISPLAY_WIDTH, 9);
        });
        file.parts[3].segments[0] = segment(0, |_, entry, _| entry.stream_offset += 1);
        file.patch_rip = |entries| entries[2].1 = 5;
    }));
    let rules: Vec<_> = found.iter().map(|finding| finding.rule).collect();
    let expected = "partition-this property-missing reference-dangling picture-rectangle index-offset rip-entries";
    assert_eq!(rules.join(" "), expected);
}

#[test]
fn unknown_values_are_right_in_an_incomplete_partition() {
    let unknown = |h: &mut Header| {
        h.put(CDCI, STORED_WIDTH, 0);
        h.put(CDCI, DISPLAY_WIDTH, 8);
        h.put(CDCI, VIDEO_LINE_MAP, vec![0, 0]);
        [MATERIAL_SOUND, FILE_SOUND].into_iter().for_each(|sets| h.resize(sets, -1));
    };
    assert_eq!([with_status(1, unknown), with_status(2, unknown)], [[], []]);
    assert_eq!(names(&with_status(3, unknown)), [("best-effort-unknown", Severity::Error)]);
}

#[test]
fn the_values_of_an_open_partition_may_be_wrong() {
    let wrong = |h: &mut Header| h.put(FILE_SOUND.sequence, COMPONENT_LENGTH, 0);
    assert_eq!(with_status(3, wrong), []);
    assert_eq!(names(&with_status(4, wrong)), [("sequence-duration", Severity::Error)]);
}

#[test]
fn closed_copies_may_differ_in_order_and_instance_ids() {
    let reordered = changed(|h| {
        h.put(PREFACE, ESSENCE_CONTAINERS, CONTAINERS.into_iter().rev().collect());
        h.move_to_front(&[PREFACE, WAVE, FILE].map(|id| h.set(id).unwrap().id()));
    });
    let mut bytes = reordered.to_bytes().unwrap();
    assert_eq!(findings(laid_out(|file| file.parts[0].metadata = bytes.clone())), []);
    for _ in 0..2 {
        let at = find(&bytes, WAVE.as_bytes());
        bytes[at..at + 16].copy_from_slice(SPARE[0].as_bytes());
    }
    assert_eq!(findings(laid_out(|file| file.parts[0].metadata = bytes)), []);
}

#[test]
fn a_2004_file_is_spared_the_later_rules() {
    let old = changed(|h| {
        h.put(PREFACE, FORMAT_VERSION, Version::new(1, 2));
        h.unset(MATERIAL_SOUND.track, TRACK_ID);
        h.put(DATA, INDEX_STREAM_ID, BODY_SID);
        h.put(PREFACE, ESSENCE_CONTAINERS, CONTAINERS[1..].into());
        h.unset(WAVE, LINKED_TRACK_ID);
    });
    assert_eq!(names(&old.validate()), [("descriptor-unlinked", Severity::Warning)]);
    assert_eq!(rules().filter(|rule| rule.spares_2004()).count(), 18);
}

#[test]
fn a_set_that_dark_data_may_own_is_no_orphan() {
    let id = SPARE[0].as_bytes();
    let in_batch = [&[0, 0, 0, 1, 0, 0, 0, 16][..], id].concat();
    let in_record = [&b"abc"[..], id, b"de"].concat();
    for (value, is_orphan) in
        [(&id[..], false), (&in_batch, false), (&in_record, false), (b"other", true)]
    {
        let header = changed(|h| {
            h.add(SPARE[0], &NetworkLocator::new("a".into()));
            h.bytes(CDCI, DARK, value);
        });
        assert_eq!(header.validate().iter().any(Finding::is_error), is_orphan);
    }
}

#[test]
fn a_byte_count_may_end_with_the_first_of_two_fill_items() {
    let found = findings(laid_out(|file| {
        file.parts[0].metadata.extend([fill(64), fill(32)].concat());
        file.parts[0].patch =
            |pack| pack.header_byte_count = pack.header_byte_count.saturating_sub(32);
    }));
    assert_eq!(found, []);
}

#[test]
fn an_element_with_a_private_key_needs_no_track() {
    let with_key = |class| {
        findings(laid_out(|file| {
            let mut extra = element(0x0102_0304, 40);
            extra[8] = class;
            file.parts[2].essence.push(extra);
        }))
    };
    assert_eq!(with_key(0x0e), []);
    assert_eq!(names(&with_key(0x0d)), [("essence-track", Severity::Error)]);
}

#[test]
fn an_index_of_avc_for_avid_may_have_doubled_offsets() {
    let is_passed = |offsets: [(i8, i8); 4], flags| {
        let found = findings(laid_out(|file| {
            let change = |unit: usize, entry: &mut Entry, _: &mut u32| {
                (entry.temporal_offset, entry.key_frame_offset) = offsets[unit];
                entry.flags = if unit == 0 { Flags::RANDOM_ACCESS } else { flags };
            };
            file.parts[3].segments = vec![segment(0, change), segment(2, change)];
        }));
        !names(&found).contains(&("index-reordering", Severity::Error))
    };
    let doubled = [(0, 0), (2, -2), (2, -4), (-4, -6)];
    assert!(is_passed(doubled, Flags(0)));
    assert!(!is_passed(doubled, Flags::FORWARD_PREDICTION));
    assert!(!is_passed([(0, 0), (2, -2), (2, -4), (0, -6)], Flags(0)));
}

#[test]
fn a_generic_stream_may_carry_sets() {
    let found = findings(laid_out(|file| {
        let mut part = Part::new(GenericStreamPartition::KEY);
        part.pack.essence_stream_id = 7;
        part.essence.push(header().set(CDCI).unwrap().raw().wire_bytes().unwrap().to_vec());
        file.parts.insert(3, part);
    }));
    assert_eq!(found, []);
}

#[test]
fn a_rule_lists_a_hundred_findings_and_counts_the_rest() {
    let found = changed(|h| (0..250).for_each(|_| h.add(Uuid::new_v4(), &timecode()))).validate();
    assert_eq!(found.len(), 100);
    assert!(found[99].message.ends_with("(and 150 more of this rule)"), "{}", found[99]);
}

#[test]
fn a_file_cut_anywhere_has_one_error() {
    let layout = Layout::new();
    let (bytes, before_rip) = (layout.bytes(), layout.offsets()[4] as usize);
    let ends =
        (0..bytes.len()).filter(|end| end % 97 == 0 || layout.offsets().contains(&(*end as u64)));
    for end in ends.filter(|&end| end != before_rip) {
        let found = findings(bytes[..end].to_vec());
        assert_eq!(
            found.iter().filter(|finding| finding.is_error()).count(),
            1,
            "{end}: {found:#?}"
        );
    }
}

#[test]
fn a_changed_byte_gets_an_answer_with_few_errors() {
    let bytes = laid_out(|file| file.parts[3].metadata.clear());
    let mut state = 1u32;
    let (mut noticed, mut single) = (0, 0);
    for at in (0..bytes.len()).step_by(23) {
        state = state.wrapping_mul(1_664_525).wrapping_add(1_013_904_223);
        let mut broken = bytes.clone();
        broken[at] ^= (state >> 24) as u8 | 1;
        let found = findings(broken);
        let errors = found.iter().filter(|finding| finding.is_error()).count();
        noticed += usize::from(errors > 0);
        single += usize::from(errors == 1);
    }
    assert!(noticed > 150 && single * 100 >= noticed * 90, "{single} of {noticed} gave one error");
}

#[test]
fn strictness_changes_severities_and_nothing_else() {
    let file = MxfFile::read(laid_out(|file| {
        file.parts[1].pack.minor_version = 2;
        file.metadata(|h| {
            h.put(PREFACE, OBJECT_MODEL_VERSION, 0);
            h.unset(CDCI, VIDEO_LINE_MAP);
            h.put(CDCI, WHITE_REF_LEVEL, 940);
        });
    }))
    .unwrap();
    let rules = ["partition-version", "preface-version", "property-missing", "picture-levels"];
    assert_eq!(names(&file.validate().unwrap()), rules.map(|rule| (rule, Severity::Warning)));
    let strict = file.validate_with(&Options::new().strict(true), |_| ControlFlow::Continue(()));
    let expected = rules.map(|rule| match rule {
        "picture-levels" => (rule, Severity::Warning),
        _ => (rule, Severity::Error),
    });
    assert_eq!(names(&strict.unwrap()), expected);
}

#[test]
fn validation_can_be_cancelled_on_the_way() {
    let file = MxfFile::read(laid_out(|_| {})).unwrap();
    let halfway = |done| {
        if done > file.size() / 2 { ControlFlow::Break(()) } else { ControlFlow::Continue(()) }
    };
    let error = file.validate_with(&Options::new(), halfway).unwrap_err();
    assert_eq!(error.kind(), ErrorKind::Cancelled);
}

#[test]
fn rule_names_are_unique() {
    let mut names: Vec<_> = rules().map(|rule| rule.name).collect();
    names.sort();
    assert_eq!(names.windows(2).find(|pair| pair[0] == pair[1]), None);
}

#[test]
fn the_manual_lists_the_rules_of_the_code() {
    const MARK: &str =
        "<!-- Generated from here on: UPDATE_DOCS=1 cargo test --test validate manual -->\n";
    let path = project("docs/rules.md");
    let page = std::fs::read_to_string(&path).unwrap().replace("\r\n", "\n");
    let current = format!("{}{MARK}{}", page.split(MARK).next().unwrap(), manual());
    if std::env::var_os("UPDATE_DOCS").is_some() {
        std::fs::write(&path, &current).unwrap();
    } else {
        assert!(page == current, "docs/rules.md is stale; see the comment in it");
    }
}
