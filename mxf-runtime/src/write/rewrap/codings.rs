//! How each edit unit is coded: as the old index says, or else as its picture's headers do.

use std::collections::BTreeMap;

use crate::essence::Unit;
use crate::essence::index::Table;
use crate::essence::pictures::{PictureOrder as Pictures, is_mpeg_picture};
use crate::wire::Window;
use crate::write::order::Coding;
use crate::{MxfFile, Result};

/// How far a temporal offset reaches.
const REACH: u64 = 128;
/// Entries are read ahead in batches, since reading near the current one goes on in between.
const BATCH: u64 = 1024;

pub(super) struct Codings<'a> {
    indexed: Indexed<'a>,
    /// Picture headers outrank an index that leaves pictures out.
    parser: Option<(Window<'a>, Pictures)>,
    has_parsed: bool,
    last_display: i64,
}

struct Indexed<'a> {
    /// The old index, if it has entries.
    index: Option<&'a Table<'a>>,
    /// False where edit units were dropped, so that the old offsets no longer reach their key frames.
    keeps_key_offsets: bool,
    /// Where the pictures that are stored near the current one are shown, if that is elsewhere.
    shown_at: BTreeMap<u64, u64>,
    next_entry: u64,
}

impl<'a> Codings<'a> {
    pub(super) fn new(index: Option<&'a Table<'a>>, keeps_key_offsets: bool) -> Self {
        let index = index.filter(|index| index.unit_size().is_none());
        let indexed =
            Indexed { index, keeps_key_offsets, shown_at: BTreeMap::new(), next_entry: 0 };
        Self { indexed, parser: None, has_parsed: false, last_display: 0 }
    }

    pub(super) fn parse(&mut self, file: &'a MxfFile) {
        self.parser = Some((file.window(), Pictures::default()));
    }

    /// The coding of the next edit unit, and whether it is known and not just assumed.
    pub(super) fn next(&mut self, unit: &Unit) -> Result<(Coding, bool)> {
        let Some((window, pictures)) = &mut self.parser else {
            return Ok((self.indexed.next(unit)?, true));
        };
        let mut triplets = unit.elements.iter().map(|element| &element.triplet);
        let picture = triplets.find(|triplet| is_mpeg_picture(triplet.key));
        let found = picture.map(|it| pictures.read_at(window, &it.value())).transpose()?.flatten();
        let found = found.map(|picture| Coding::of(picture.kind, picture.display));
        if found.is_none() && !self.has_parsed {
            // The codec may be one that cannot be parsed. These come before any that can.
            let coding = self.indexed.next(unit)?;
            let display = coding.display.saturating_add(i64::MIN / 2);
            return Ok((Coding { display, ..coding }, unit.entry.is_some()));
        }
        let coding = found.unwrap_or(Coding::intra(self.last_display.saturating_add(1)));
        (self.has_parsed, self.last_display) = (true, coding.display.max(self.last_display));
        Ok((coding, found.is_some()))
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
            is_key: index.is_key(entry),
            display: self.shown_at.remove(&stored).unwrap_or(stored) as i64,
            key_frame_offset: self.keeps_key_offsets.then_some(entry.key_frame_offset),
        })
    }
}
