//! Finds the keys and lengths that are provably damaged, and what they were. Nothing moves, so the
//! rest of the rewrap reads the input through patches.

mod clip_head;
mod keys;
mod lengths;

use std::ops::Range;

use clip_head::OnlyTrack;
use keys::ElementKeys;
pub(super) use keys::element_key;
use mxf_model::Auid;

use super::{Repair, Report};
use crate::layout::{Partition, Piece, Walk};
use crate::wire::{KeyKind, Patch, Triplet, Window};
use crate::{Header, Result};

const BLANK_CHUNK: usize = 32 << 10;

/// Whether a frame's length may be made longer. What follows it may be a hole, and not its end.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub(super) enum Reach {
    Longer,
    Shorter,
}

#[derive(Default)]
pub(super) struct Mends {
    /// In order.
    pub(super) patches: Vec<Patch>,
    pub(super) has_lengthened: bool,
    /// Where another file starts, at which the search has stopped.
    pub(super) next_file: Option<u64>,
}

/// A walk that knows which partition it is in.
struct Mender<'a> {
    walk: Walk<'a>,
    /// Where the header partition is.
    start: u64,
    reach: Reach,
    /// The last partition whose pack could be read as it is.
    partition: Option<Partition>,
    /// Whether an element has been met since the last pack.
    is_in_body: bool,
    elements: ElementKeys,
    only_track: Option<OnlyTrack>,
}

/// `header` is the file's header metadata, if that can be read without mending.
pub(super) fn find(
    window: Window,
    start: u64,
    header: Option<&Header>,
    reach: Reach,
    report: &mut Report,
) -> Result<Mends> {
    let size = window.size();
    let walk = Walk::new(window, start..size);
    let elements = ElementKeys::new(header);
    let only_track = header.and_then(OnlyTrack::of);
    let mut mender =
        Mender { walk, start, reach, partition: None, is_in_body: false, elements, only_track };
    let mut mends = Mends::default();
    let mut position = start;
    while position < size {
        mender.walk.restart(position..size);
        let piece = match mender.mend(position, &mut mends, report)? {
            Some(triplet) => Piece::Triplet(triplet),
            None => match mender.walk.next().transpose()? {
                Some(piece) => piece,
                None => break,
            },
        };
        if let Piece::Triplet(triplet) | Piece::Truncated(triplet) = &piece {
            mender.note(triplet)?;
            if position != start
                && mender
                    .partition
                    .as_ref()
                    .is_some_and(|it| it.offset == position && it.starts_file())
            {
                mends.next_file = Some(position);
                break;
            }
        }
        position = piece.range().end;
    }
    for (offset, damaged, key) in mender.elements.damaged() {
        match mends.patches.iter_mut().find(|patch| patch.offset == offset) {
            // Its length has been mended too.
            Some(head) => head.bytes[..16].copy_from_slice(key.as_bytes()),
            None => mends.patches.push(Patch { offset, bytes: key.as_bytes().to_vec() }),
        }
        report_key(report, offset, damaged, key);
    }
    mends.patches.sort_by_key(|patch| patch.offset);
    Ok(mends)
}

fn report_key(report: &mut Report, offset: u64, damaged: Auid, key: Auid) {
    let [damaged, key] = [damaged, key].map(|key| hex::encode(key.as_bytes()));
    report.repair(Repair::Key, offset, format!("the damaged key {damaged} is now {key}"));
}

impl Mender<'_> {
    /// The triplet at `position`, if its key or its length had to be mended.
    fn mend(
        &mut self,
        position: u64,
        mends: &mut Mends,
        report: &mut Report,
    ) -> Result<Option<Triplet>> {
        let stated = self.walk.window().triplet(position)?;
        let mut mended = None;
        if let Some(stated) = stated
            && let Some(key) = self.true_key(&stated)?
        {
            report_key(report, position, stated.key, key);
            mended = Some(Triplet { key, ..stated });
        } else if let Some(triplet) = self.true_length(position, stated)? {
            let was = stated.map_or("unreadable".to_owned(), |stated| stated.length.to_string());
            let reason = format!("a length that was {was} is now {}", triplet.length);
            report.repair(Repair::Length, position, reason);
            mends.has_lengthened |=
                triplet.kind().is_content() && stated.is_some_and(|it| it.end() < triplet.end());
            self.report_missing(&triplet, stated, report)?;
            mended = Some(triplet);
        } else if let Some(clip) = self.lost_clip(position)? {
            report.repair(Repair::Key, position, "a clip is given back its key and its length");
            report.miss(
                clip.value().start,
                "the start of the clip is blank, and is kept so".to_owned(),
            );
            mended = Some(clip);
        } else if let Some(primer) = stated.filter(|it| it.kind() == KeyKind::Primer)
            && let Some(bytes) = self.true_count(&primer)?
        {
            report.repair(Repair::Primer, position, "the primer's count now matches its length");
            mends.patches.push(Patch { offset: primer.value().start, bytes });
        }
        mends.patches.extend(mended.map(|it| Patch { offset: position, bytes: it.head() }));
        Ok(mended)
    }

    /// Says so if the length was right, and it is the value that has lost bytes.
    fn report_missing(
        &mut self,
        mended: &Triplet,
        stated: Option<Triplet>,
        report: &mut Report,
    ) -> Result<()> {
        let excess = stated.and_then(|stated| stated.end().checked_sub(mended.end()));
        if let Some(excess) = excess.filter(|_| mended.kind().is_content())
            && let Some(next) = self.walk.window().triplet(mended.end())?
            && self.missing_before(&next)? >= Some(excess)
        {
            let message = format!(
                "{excess} bytes are missing from this essence, and what follows them in it may be out of step"
            );
            report.miss(mended.offset, message);
        }
        Ok(())
    }

    /// Whether all these bytes are the same, as in a hole.
    fn is_blank(&mut self, range: Range<u64>) -> Result<bool> {
        let first = self.walk.window().get(range.start, 1)?.first().copied();
        for start in range.clone().step_by(BLANK_CHUNK) {
            let size = (range.end - start).min(BLANK_CHUNK as u64) as usize;
            if self.walk.window().get(start, size)?.iter().any(|&byte| Some(byte) != first) {
                return Ok(false);
            }
        }
        Ok(true)
    }

    fn note(&mut self, triplet: &Triplet) -> Result<()> {
        let kind = triplet.kind();
        if kind == KeyKind::Partition {
            let stated = self.walk.window().triplet(triplet.offset)?;
            let read = Partition::read(self.walk.window(), triplet.offset)?;
            self.partition = read.filter(|it| stated == Some(*triplet) && it.key == triplet.key);
            self.is_in_body = false;
            return Ok(());
        }
        let is_declared_body = self.partition.as_ref().is_some_and(|partition| {
            partition.pack.essence_stream_id != 0 && triplet.offset >= partition.index_range().end
        });
        let is_element = match kind {
            KeyKind::Other | KeyKind::Set => self.is_in_body || is_declared_body,
            kind => kind.is_content(),
        };
        if is_element {
            self.is_in_body = true;
            self.elements.add(triplet);
        }
        Ok(())
    }
}

/// In how many places two byte strings of one length differ.
fn distance(one: &[u8], other: &[u8]) -> usize {
    one.iter().zip(other).filter(|(one, other)| one != other).count()
}
