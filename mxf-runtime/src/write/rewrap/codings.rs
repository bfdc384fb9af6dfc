//! How each edit unit is coded: as the old index says, or else as its picture's headers do.

use std::collections::BTreeMap;

use super::pictures::{Pictures, is_mpeg_picture};
use crate::essence::Unit;
use crate::index::Table;
use crate::klv::Window;
use crate::write::order::Coding;
use crate::{MxfFile, Result};

/// How far a temporal offset reaches.
const REACH: u64 = 128;
/// Entries are read ahead in batches, since reading near the current one goes on in between.
const BATCH: u64 = 1024;

pub(super) enum Codings<'a> {
    Indexed(Indexed<'a>),
    Parsed { window: Window<'a>, pictures: Pictures, last: i64 },
}

pub(super) struct Indexed<'a> {
    /// The old index, if it has entries.
    index: Option<&'a Table<'a>>,
    /// False where edit units were dropped, so that the old offsets no longer reach their key frames.
    keeps_key_offsets: bool,
    /// Where the pictures that are stored near the current one are shown, if that is elsewhere.
    shown_at: BTreeMap<u64, u64>,
    next_entry: u64,
}

impl<'a> Codings<'a> {
    pub(super) fn indexed(index: Option<&'a Table<'a>>, keeps_key_offsets: bool) -> Self {
        let index = index.filter(|index| index.unit_size().is_none());
        Self::Indexed(Indexed {
            index,
            keeps_key_offsets,
            shown_at: BTreeMap::new(),
            next_entry: 0,
        })
    }

    pub(super) fn parsed(file: &'a MxfFile) -> Self {
        Self::Parsed { window: file.window(), pictures: Pictures::default(), last: 0 }
    }

    /// The coding of the next edit unit, and whether it is known and not just assumed.
    pub(super) fn next(&mut self, unit: &Unit) -> Result<(Coding, bool)> {
        match self {
            Self::Indexed(indexed) => Ok((indexed.next(unit)?, true)),
            Self::Parsed { window, pictures, last } => {
                let mut triplets = unit.elements.iter().map(|element| &element.triplet);
                let picture = triplets.find(|triplet| is_mpeg_picture(triplet.key));
                let found = picture.map(|it| pictures.next(window, it)).transpose()?.flatten();
                let coding = found.unwrap_or(Coding::intra(last.saturating_add(1)));
                *last = coding.display.max(*last);
                Ok((coding, found.is_some()))
            }
        }
    }
}

impl Indexed<'_> {
    fn next(&mut self, unit: &Unit) -> Result<Coding> {
        let stored = unit.position;
        let plain = Coding::intra(stored as i64);
        let (Some(index), Some(entry)) = (self.index, unit.entry) else { return Ok(plain) };
        if self.next_entry <= stored.saturating_add(REACH) {
            self.shown_at = self.shown_at.split_off(&stored);
            let end = stored.saturating_add(REACH + BATCH);
            for shown in self.next_entry.max(stored.saturating_sub(REACH))..end {
                let target = index.stored_position(shown)?;
                if target != shown {
                    self.shown_at.insert(target, shown);
                }
            }
            self.next_entry = end;
        }
        Ok(Coding {
            flags: entry.flags,
            is_key: entry.key_frame_offset == 0 && !entry.flags.is_predicted(),
            display: self.shown_at.remove(&stored).unwrap_or(stored) as i64,
            key_frame_offset: self.keeps_key_offsets.then_some(entry.key_frame_offset),
        })
    }
}
