//! The header graph: ownership, changes, and writing back.

use mxf_model::classes::{Sequence, TextLocator};
use mxf_model::{Class, Group, RawSet, StrongRef, Uuid, properties as p};
use mxf_runtime::{ErrorKind, Header, SetView};

use crate::wire::*;

const SEQUENCE: &str = "060e2b34 027f0101 0d010101 01010f00";
const LOCATOR: &str = "060e2b34 02530101 0d010101 01013300";
const FILL: &str = "060e2b34 01010102 03010210 01000000";

fn uuid(number: usize) -> Uuid {
    Uuid::from_slice(&instance(number)).unwrap()
}

fn sequence(own: usize, children: &[usize]) -> Vec<u8> {
    let children: Vec<_> = children.iter().copied().map(instance).collect();
    Set::new(SEQUENCE).numbered(own).with(0x1001, batch(&children)).encode()
}

fn graph(sets: &[(usize, &[usize])]) -> Header {
    let sets = sets.iter().flat_map(|(own, children)| sequence(*own, children));
    parse(primer(&[]).into_iter().chain(sets).collect())
}

fn number(set: SetView) -> u32 {
    set.instance_id().unwrap().as_u128() as u32
}

fn parents(header: &Header) -> Vec<Option<u32>> {
    header.sets().map(|set| set.parent().map(number)).collect()
}

#[test]
fn a_cycle_is_cut_where_it_is_entered() {
    assert_eq!(parents(&graph(&[(1, &[1])])), [None]);
    assert_eq!(parents(&graph(&[(1, &[2]), (2, &[3]), (3, &[1])])), [None, Some(1), Some(2)]);
    let header = graph(&[(1, &[2]), (2, &[1]), (3, &[1])]);
    assert_eq!(parents(&header), [Some(3), Some(1), None]);
    assert_eq!(
        header.find(uuid(3)).unwrap().tree().into_iter().map(number).collect::<Vec<_>>(),
        [3, 1, 2]
    );
}

#[test]
fn a_shared_set_has_one_owner_and_a_dangling_reference_none() {
    let header = graph(&[(1, &[9, 3, 3]), (2, &[3]), (3, &[])]);
    let [first, second, shared] = [1, 2, 3].map(|own| header.find(uuid(own)).unwrap());
    assert_eq!((first.children().len(), second.children().len()), (1, 0));
    assert_eq!(shared.path(), "Sequence/ComponentObjects[1]");
    let error = header.get(StrongRef::<Sequence>::new(uuid(9))).unwrap_err();
    assert_eq!(error.kind(), ErrorKind::NotFound);
    assert!(header.get(StrongRef::<TextLocator>::new(uuid(3))).is_err());
}

#[test]
fn shared_references_do_not_multiply_the_work() {
    let sets = (0..200).flat_map(|own| sequence(own, &[own + 1, own + 1]));
    let header = parse(primer(&[]).into_iter().chain(sets).collect());
    assert_eq!(header.sets().next().unwrap().tree().len(), 200);
}

#[test]
fn a_deep_chain_needs_no_stack() {
    follow_chain(30_000);
}

#[test]
#[ignore = "needs half a minute in a debug build"]
fn a_chain_a_million_deep_needs_no_stack() {
    follow_chain(1_000_000);
}

fn follow_chain(depth: usize) {
    let track =
        Set::new("060e2b34 027f0101 0d010101 01013a00").numbered(0).with(0x4803, instance(0));
    let (mut bytes, mut set) = (primer(&[]), track.encode());
    for own in 0..depth as u32 {
        set[36..40].copy_from_slice(&own.to_be_bytes());
        set[56..60].copy_from_slice(&(own + 1).to_be_bytes());
        bytes.extend_from_slice(&set);
    }
    let header = Header::parse(bytes, &Default::default()).unwrap();
    let last = header.find(uuid(depth - 1)).unwrap();
    assert!(last.path().starts_with("…/TrackSegment/"));
    assert_eq!(std::iter::successors(Some(last), SetView::parent).count(), depth);
}

#[test]
fn the_first_of_two_sets_with_one_instance_id_is_found_until_it_goes() {
    let mut header = graph(&[(1, &[]), (1, &[7])]);
    let ids: Vec<_> = header.sets().map(|set| set.id()).collect();
    assert_eq!((header.find(uuid(1)).unwrap().id(), header.warnings().len()), (ids[0], 1));
    header.remove_set(ids[1]).unwrap();
    assert_eq!(header.find(uuid(1)).unwrap().id(), ids[0]);
}

#[test]
fn changes_keep_the_indexes_right() {
    let mut header = graph(&[(1, &[2]), (2, &[3]), (3, &[]), (4, &[])]);
    let mut twin = RawSet::new(TextLocator::ID);
    twin.set(p::INSTANCE_ID, &uuid(4)).unwrap();
    assert_eq!(header.insert_set(twin.clone()).unwrap_err().kind(), ErrorKind::Usage);
    assert!(header.replace_set(uuid(1), twin).is_err());

    let added = header.insert(&Sequence::new(Default::default(), Vec::new())).unwrap();
    assert!(header.set(added).unwrap().parent().is_none());
    header
        .update(uuid(4), |set: &mut Sequence| set.component_objects.push(added.upcast()))
        .unwrap();
    assert_eq!(header.set(added).unwrap().parent().map(number), Some(4));

    header.remove_tree(uuid(2)).unwrap();
    assert_eq!((header.len(), header.sets().count()), (3, 3));
    assert!(header.find(uuid(3)).is_none() && header.remove_set(uuid(2)).is_err());
    header.replace_set(uuid(1), TextLocator::new("x".into()).to_set().unwrap()).unwrap();
    assert!(header.find(uuid(1)).unwrap().is::<TextLocator>());
    assert_eq!(parents(&parse(header.to_bytes().unwrap())), [None, None, Some(4)]);
}

/// A locator in each coding of a set, with this text, between fill and dark data.
fn oddly_coded(text: char) -> Vec<u8> {
    let (text, id) = (hex::encode(utf16(&text.to_string())), |own| hex::encode(instance(own)));
    let key = |coding| LOCATOR.replace("0253", coding);
    bytes(
        &[
            "060e2b34 02050105 0d010201 01050100 88 0000000000000050 00000004 00000012".into(),
            "3c0a 060e2b34 01010101 01011502 00000000 4101 060e2b34 01010102 01040102 01000000"
                .into(),
            "9000 060e2b34 01010101 0f000000 00000001 9000 060e2b34 01010101 0f000000 00000002"
                .into(),
            format!("{} 1a 3c0a 0010 {} 4101 0002 {text}", key("0253"), id(1)),
            format!("{FILL} 81 02 abcd"),
            format!(
                "{} 820024 4101 8400000002 {text} 9000 01 ee 3c0a 8110 {} 8123 00",
                key("0213"),
                id(2)
            ),
            format!(
                "{} 89 00000000000000001d 3c0a 0010 {} 4101 0002 {text} 410100",
                key("027f"),
                id(3)
            ),
            "060e2b34 01010101 0f000000 00000003 01 55".into(),
            format!("{FILL} 00"),
        ]
        .concat(),
    )
}

#[test]
fn odd_codings_survive_and_a_change_touches_only_its_own_bytes() {
    let mut header = parse(oddly_coded('a'));
    assert_eq!(header.all::<TextLocator>().map(|set| set.location_name).collect::<String>(), "aaa");
    for own in 1..=3 {
        header.update(uuid(own), |_: &mut TextLocator| ()).unwrap();
        assert!(!header.find(uuid(own)).unwrap().is_changed());
        header.update(uuid(own), |set: &mut TextLocator| set.location_name = "b".into()).unwrap();
    }
    assert_eq!(hex::encode(header.to_bytes().unwrap()), hex::encode(oddly_coded('b')));
}

#[test]
fn a_long_value_and_a_new_property_change_the_coding_and_the_primer() {
    let mut header = parse(oddly_coded('a'));
    let long = "x".repeat(40_000);
    header.set_property(uuid(1), p::LOCATION_NAME, &long).unwrap();
    header.set_property(uuid(2), p::APPLICATION_ENVIRONMENT_ID, &"urn:x".into()).unwrap();
    header.trim_fill();
    header.insert(&TextLocator::new("last".into())).unwrap();
    let written = header.to_bytes().unwrap();
    assert!(written.ends_with(&[0x03, 0x01, 0x55]), "dark data stays last");

    let header = parse(written);
    let [first, second] = [1, 2].map(|own| header.find(uuid(own)).unwrap());
    assert_eq!(
        (first.raw().key().as_bytes()[5], first.value(p::LOCATION_NAME)),
        (0x13, Some(long))
    );
    assert_eq!(second.value(p::APPLICATION_ENVIRONMENT_ID).unwrap(), "urn:x");
    assert_eq!((header.primer().entries().len(), header.len()), (5, 4));
}
