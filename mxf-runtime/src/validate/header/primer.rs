use std::collections::BTreeSet;

use foldhash::HashMap;
use mxf_model::{Auid, ber};

use super::values::array_item_size;
use crate::Header;
use crate::header::Part;
use crate::validate::{Report, rules};

rules! {
    /// The primer's batch declares entries of 18 bytes, as many as fill it.
    CODING: Error, "primer-coding", "ST 377-1 9.2";
    /// The primer has one entry for a tag, and at most one dynamic tag for a property.
    DUPLICATE: Error, "primer-duplicate", "ST 377-1 9.2";
    /// The primer lists every tag that a set uses. AAF's tags, below 0100, give a warning ‡.
    UNLISTED: Error, "primer-unlisted", "ST 377-1 9.2.1";
    /// A static tag stands for its registered property, and tag 0000 for nothing.
    STATIC_TAG: Error, "primer-static-tag", "ST 377-1 9.2.2";
}

/// Lower tags are AAF's, and higher ones dynamic.
const STATIC_TAGS: std::ops::Range<u16> = 0x0100..0x8000;
/// A tag and a label.
const ENTRY_SIZE: usize = 18;
/// How many tags a message names.
const TAGS_SHOWN: usize = 8;

pub(super) fn check(header: &Header, report: &mut Report) {
    let primer = header.primer();
    let dictionary = header.dictionary();
    let offset = primer_offset(header);
    let mut by_tag = HashMap::default();
    let mut by_property = HashMap::default();
    for &(tag, id) in primer.entries() {
        let registered = dictionary.property_with_tag(tag).filter(|_| STATIC_TAGS.contains(&tag));
        if let Some(first) = by_tag.insert(tag, id) {
            let message = format_args!("tag {tag:04x} is listed for {first} and again for {id}");
            report.at(&DUPLICATE, offset, message);
        } else if tag == 0 {
            report.at(&STATIC_TAG, offset, format_args!("{id} has tag 0000, which is forbidden"));
        } else if let Some(registered) = registered.filter(|def| !def.id.matches(id)) {
            let symbol = &registered.symbol;
            let expected = registered.id;
            let message =
                format_args!("tag {tag:04x} is listed for {id}; expected {symbol}, {expected}");
            report.at(&STATIC_TAG, offset, message);
        } else if tag >= STATIC_TAGS.end
            && let Some(first) = by_property.insert(id, tag)
        {
            let message =
                format_args!("{id} has the dynamic tags {first:04x} and {tag:04x}; expected one");
            report.at(&DUPLICATE, offset, message);
        }
    }
    // With no primer at all, or a miscounted one, that is the one fault.
    match offset.map(|_| coding_fault(header)) {
        Some(Some(fault)) => report.at(&CODING, offset, format_args!("the primer: {fault}")),
        Some(None) => check_listed(header, report),
        None => {}
    }
}

fn coding_fault(header: &Header) -> Option<String> {
    let mut value = header.parts().find_map(|part| match part {
        Part::Primer(triplet) => triplet.get(size_of::<Auid>()..),
        _ => None,
    })?;
    ber::read(&mut value).ok()?;
    array_item_size(value, Some(ENTRY_SIZE)).err()
}

/// A set that was changed gets its tags when it is written. A dark triplet that is not known to be a
/// set of header metadata may have tags of its own.
fn check_listed(header: &Header, report: &mut Report) {
    let mut unlisted = BTreeSet::new();
    let mut first = None;
    for set in header.sets().filter(|set| !set.is_changed()) {
        let tags = set.raw().items().filter_map(|item| item.tag);
        let mut tags = tags.filter(|&tag| header.primer().listed(tag).is_none()).peekable();
        if tags.peek().is_some() && (set.class().is_some() || set.instance_id().is_some()) {
            unlisted.extend(tags);
            first.get_or_insert(set);
        }
    }
    let Some(set) = first else { return };
    let shown: Vec<_> = unlisted.iter().take(TAGS_SHOWN).map(|tag| format!("{tag:04x}")).collect();
    let more = if unlisted.len() > TAGS_SHOWN { ", …" } else { "" };
    let message = format_args!(
        "the primer lacks {} of the tags in use, the first of them in this set: {}{more}",
        unlisted.len(),
        shown.join(", ")
    );
    let are_aaf_tags = unlisted.iter().all(|&tag| tag < STATIC_TAGS.start);
    report.set(&UNLISTED.tolerated_if(are_aaf_tags), set, message);
}

/// Where the primer was read, counted back from the first set after it.
fn primer_offset(header: &Header) -> Option<u64> {
    let mut between = 0;
    for part in header.parts().skip_while(|part| !matches!(part, Part::Primer(_))) {
        match part {
            Part::Primer(bytes) | Part::Other(bytes) => between += bytes.len() as u64,
            Part::Set(set) => return Some(set.offset()?.saturating_sub(between)),
        }
    }
    None
}
