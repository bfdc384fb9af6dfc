//! What a rewrap changed, and what it could not save.

use std::fmt;
use std::ops::Range;

use serde::ser::{Serialize, SerializeStruct, Serializer};

use crate::Warning;
use crate::essence::{Loss, LossCause};

/// A report has this many warnings at most, and one more to say so.
const MAX_WARNINGS: usize = 100;
/// A repair is counted with one of so many last ones, if that has the same reason.
const RECENT_CHANGES: usize = 32;

pub(super) const DAMAGED: &str = "damage, and whatever it broke";
pub(super) const CUT_SHORT: &str = "the file is cut short here";

/// What a [`Rewrap`](super::Rewrap) saved, changed and dropped. It serializes as `mxf rewrap --json`
/// shows it.
#[derive(Debug, Clone, Default, PartialEq, Eq)]
#[non_exhaustive]
pub struct Report {
    /// The BodySID of each essence container, and the edit units that the copy has of it.
    pub edit_units: Vec<(u32, u64)>,
    /// Each departure from the input that was not asked for.
    pub changed: Vec<Change>,
    /// The ranges of the input that were left out, in order.
    pub dropped: Vec<Range<u64>>,
    /// The same ranges, each with its reason.
    pub losses: Vec<Dropped>,
    /// What was dropped, and what else the copy lacks, in words.
    pub warnings: Vec<Warning>,
    /// The first of those that tells of essence which the input lacks.
    pub(super) missing: Option<Warning>,
}

/// A repair that was made.
#[derive(Debug, Clone, PartialEq, Eq, serde::Serialize)]
#[non_exhaustive]
pub struct Change {
    /// Which.
    pub repair: Repair,
    /// Where in the input it was first needed.
    pub offset: Option<u64>,
    /// In how many places it was made.
    pub count: u64,
    /// What was wrong, and what was done about it.
    pub reason: String,
}

/// The ways in which a copy may depart from its input.
#[derive(Debug, Clone, Copy, PartialEq, Eq, serde::Serialize)]
#[serde(rename_all = "kebab-case")]
#[non_exhaustive]
pub enum Repair {
    /// A damaged key was restored.
    Key,
    /// A wrong length was corrected.
    Length,
    /// A partition was added, or given its true kind.
    Partition,
    /// An offset, byte count or stream identifier in a partition pack was corrected.
    Pack,
    /// An open partition was closed.
    Close,
    /// The random index pack was added or corrected.
    RandomIndex,
    /// The fill after the first header metadata was brought to 8,192 bytes.
    Room,
    /// Short lengths on sets were widened to four bytes.
    ShortLengths,
    /// The primer gained tags that sets use.
    Primer,
    /// A copy of the header metadata was replaced or added.
    Metadata,
    /// Durations were made those of the essence.
    Durations,
    /// Timecode was made to jump where essence is lost.
    Timecode,
    /// An index was made, completed or corrected.
    Index,
    /// Temporal offsets were taken from the pictures.
    PictureOrder,
}

/// Bytes of the input that are not in the copy.
#[derive(Debug, Clone, PartialEq, Eq)]
#[non_exhaustive]
pub struct Dropped {
    /// Where they are.
    pub range: Range<u64>,
    /// Why they were left out.
    pub reason: String,
}

impl Report {
    /// Every warning, and then every repair, in words.
    pub fn messages(&self) -> impl Iterator<Item = Warning> {
        let repairs =
            self.changed.iter().map(|change| Warning::new(change.offset, change.to_string()));
        self.warnings.iter().cloned().chain(repairs)
    }

    pub(super) fn warn(&mut self, offset: impl Into<Option<u64>>, message: impl Into<String>) {
        match self.warnings.len() {
            ..MAX_WARNINGS => self.warnings.push(Warning::new(offset, message)),
            MAX_WARNINGS => self.warnings.push(Warning::new(None, "there is more than is listed")),
            _ => {}
        }
    }

    /// Warns of essence that is lost although no byte is dropped.
    pub(super) fn miss(&mut self, offset: impl Into<Option<u64>>, message: String) {
        let offset = offset.into();
        self.missing.get_or_insert_with(|| Warning::new(offset, message.clone()));
        self.warn(offset, message);
    }

    pub(super) fn repair(
        &mut self,
        repair: Repair,
        offset: impl Into<Option<u64>>,
        reason: impl Into<String>,
    ) {
        let reason = reason.into();
        let mut recent = self.changed.iter_mut().rev().take(RECENT_CHANGES);
        match recent.find(|earlier| earlier.reason == reason) {
            Some(earlier) => earlier.count += 1,
            None => self.changed.push(Change { repair, offset: offset.into(), count: 1, reason }),
        }
    }

    pub(super) fn drop_bytes(&mut self, range: Range<u64>, reason: impl Into<String>) {
        if !range.is_empty() {
            self.losses.push(Dropped { range, reason: reason.into() });
        }
    }

    pub(super) fn lose(&mut self, losses: &[Loss]) {
        for loss in losses {
            let reason = if loss.cause == LossCause::Truncation { CUT_SHORT } else { DAMAGED };
            self.drop_bytes(loss.range.clone(), reason);
        }
    }

    /// Joins the dropped ranges that touch, and puts each in words before the other warnings.
    pub(super) fn describe_losses(&mut self, file_size: u64) {
        self.losses.sort_by_key(|loss| loss.range.start);
        self.losses.dedup_by(|next, loss| {
            let is_alike = [&next.reason, &loss.reason]
                .iter()
                .all(|it| [DAMAGED, CUT_SHORT].contains(&it.as_str()));
            let joins = next.range.start < loss.range.end
                || next.range.start == loss.range.end && (is_alike || next.reason == loss.reason);
            if joins {
                loss.range.end = loss.range.end.max(next.range.end);
                if next.reason == CUT_SHORT {
                    loss.reason = std::mem::take(&mut next.reason);
                }
            }
            joins
        });
        self.dropped = self.losses.iter().map(|loss| loss.range.clone()).collect();
        let others = std::mem::take(&mut self.warnings);
        for Dropped { range: Range { start, end }, reason } in self.losses.clone() {
            let size = end - start;
            let message = match end == file_size {
                true => format!("dropped the last {size} bytes: {reason}"),
                false => format!("dropped {size} bytes up to byte {end}: {reason}"),
            };
            self.warn(start, message);
        }
        self.warnings.extend(others);
    }
}

impl fmt::Display for Change {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self.count {
            1 => f.write_str(&self.reason),
            count => write!(f, "{} ({count} places)", self.reason),
        }
    }
}

impl Serialize for Dropped {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        let mut fields = serializer.serialize_struct("Dropped", 3)?;
        fields.serialize_field("offset", &self.range.start)?;
        fields.serialize_field("length", &(self.range.end - self.range.start))?;
        fields.serialize_field("reason", &self.reason)?;
        fields.end()
    }
}

impl Serialize for Report {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        let longest = self.edit_units.iter().map(|&(_, count)| count).max().unwrap_or(0);
        let warnings: Vec<_> = self.warnings.iter().map(Warning::to_string).collect();
        let mut fields = serializer.serialize_struct("Report", 4)?;
        fields.serialize_field("edit_units", &longest)?;
        fields.serialize_field("changed", &self.changed)?;
        fields.serialize_field("dropped", &self.losses)?;
        fields.serialize_field("warnings", &warnings)?;
        fields.end()
    }
}
