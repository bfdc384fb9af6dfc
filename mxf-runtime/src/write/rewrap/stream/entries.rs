//! How each edit unit is coded: as the old index says, or else as its picture's headers do.

use foldhash::HashMap;

use super::Stream;
use super::index::{Kept, KeptUnits};
use crate::Result;
use crate::essence::index::{Entry, Table};
use crate::essence::pictures::{Coding, Group};
use crate::write::Report;

/// The entry of each edit unit that is kept.
pub(super) fn of(
    stream: &Stream,
    units: &KeptUnits,
    has_wrong_order: bool,
    report: &mut Report,
) -> Result<Vec<Entry>> {
    let kept = &units.kept;
    let index = stream.source.index().filter(|_| !stream.has_own_entries);
    let old_entry = |unit: &Kept| index.map_or(Ok(None), |index| index.entry(unit.old_position));
    let old = kept.iter().map(old_entry).collect::<Result<Vec<_>>>()?;
    if !stream.has_lost
        && stream.holes.is_empty()
        && !has_wrong_order
        && old.iter().all(Option::is_some)
    {
        let moved = |(old, unit): (Entry, &Kept)| Entry { stream_offset: unit.offset, ..old };
        return Ok(old.into_iter().flatten().zip(kept).map(moved).collect());
    }

    let displays = displays(kept, &old);
    let mut entries = Vec::with_capacity(kept.len());
    let mut group = Group::default();
    for (position, unit) in kept.iter().enumerate() {
        let display = displays[position];
        let coding = match (index.zip(old[position]), unit.picture) {
            (Some((index, entry)), _) => as_indexed(index, entry, kept, position, display),
            (None, Some(picture)) => Coding::of(picture.kind, display),
            (None, None) => Coding::intra(display),
        };
        if group.ends_before(&coding) {
            entries.extend(group.close());
        }
        group.push(position as i64, coding, unit.offset);
    }
    entries.extend(group.close());

    let name = format!("the index of BodySID {}", stream.link.body_sid);
    let unknown =
        kept.iter().zip(&old).filter(|(unit, old)| unit.picture.is_none() && old.is_none()).count();
    if units.has_pictures && unknown > 0 {
        report
            .warn(None, format!("{name} takes {unknown} pictures of unknown type for key frames"));
    }
    if group.has_overflowed {
        report.warn(None, format!("{name} lacks temporal offsets that would be past 127"));
    }
    Ok(entries)
}

/// The old offset of a key frame holds unless edit units between are lost.
fn as_indexed(index: &Table, entry: Entry, kept: &[Kept], position: usize, display: i64) -> Coding {
    let back = usize::from(entry.key_frame_offset.unsigned_abs());
    let key = position.saturating_sub(back);
    let is_unbroken = kept[position].old_position - kept[key].old_position
        == (position - key) as u64
        && (back <= position || kept[0].old_position == 0);
    Coding {
        flags: entry.flags,
        is_key: index.is_key(entry),
        display,
        key_frame_offset: is_unbroken.then_some(entry.key_frame_offset),
    }
}

/// Numbers that sort the edit units into display order. Picture headers outrank the old index.
fn displays(kept: &[Kept], old: &[Option<Entry>]) -> Vec<i64> {
    let stored_and_shown = |(unit, entry): (&Kept, &Option<Entry>)| {
        let offset = entry.map(|entry| entry.temporal_offset).filter(|&offset| offset != 0)?;
        Some((unit.old_position.checked_add_signed(offset.into())?, unit.old_position))
    };
    let shown_at: HashMap<_, _> = kept.iter().zip(old).filter_map(stored_and_shown).collect();
    let mut last_read = None;
    let display = |unit: &Kept| match (unit.picture, last_read) {
        (Some(picture), _) => {
            last_read = last_read.max(Some(picture.display));
            picture.display
        }
        (None, Some(last)) => i64::saturating_add(last, 1),
        // The codec may be one that cannot be read. These come before any that can.
        (None, None) => {
            let shown = shown_at.get(&unit.old_position).unwrap_or(&unit.old_position);
            (i64::MIN / 2).saturating_add_unsigned(*shown)
        }
    };
    kept.iter().map(display).collect()
}
