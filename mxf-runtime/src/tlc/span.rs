use std::sync::Arc;

use mxf_model::{Auid, Rational};

use super::track::bad_edit_rate;
use super::{Item, Label, Reading, Value};
use crate::time::Fraction;
use crate::{Error, Result};

/// A stretch of positions that one segment labels. A segment that others interrupt has several.
#[derive(Debug, Clone)]
pub struct Span {
    pub(super) start: i64,
    pub(super) end: i64,
    /// In the order of their families.
    pub(super) items: Arc<[Item]>,
    pub(super) scheme: Option<Auid>,
    pub(super) edit_rate: Rational,
    /// The edit rate of the track that it was derived from in the end.
    pub(super) source_rate: Option<Rational>,
    /// The seconds that its items have run at position zero; `None` if its place overflows.
    pub(super) lead: Option<Fraction>,
    /// What it costs to show, in sets.
    pub(super) weight: usize,
}

impl Span {
    /// Its first position, from the track's zero point.
    pub fn start(&self) -> i64 {
        self.start
    }

    /// The position after its last.
    pub fn end(&self) -> i64 {
        self.end
    }

    /// The items of its label.
    pub fn items(&self) -> &[Item] {
        &self.items
    }

    /// The profile that its segment names.
    pub fn scheme(&self) -> Option<Auid> {
        self.scheme
    }

    /// Whether it comes through a derived component.
    pub fn is_derived(&self) -> bool {
        self.source_rate.is_some()
    }

    /// Its label at a position; outside the span, what the label would be if it ran on. It fails if
    /// an item is at fault and none that counts can be read.
    pub fn label(&self, position: i64) -> Result<Label> {
        let mut label = Label { readings: Vec::new(), faults: Vec::new() };
        let mut counts = false;
        for item in self.items() {
            match self.reading(item, position) {
                Ok(reading) => {
                    counts |= item.family.ordinal().is_some();
                    label.readings.push(reading);
                }
                Err(fault) => label.faults.push(fault),
            }
        }
        if counts || label.faults.is_empty() { Ok(label) } else { Err(label.faults.swap_remove(0)) }
    }

    /// Whether its first label is other than the one that `earlier` would have reached by then.
    /// Fixed items do not count.
    pub fn jumps_from(&self, earlier: &Self) -> bool {
        let counted = |span: &Self| -> Vec<_> {
            let items = span.items.iter().filter(|item| item.ordinal().is_some());
            let text = |item| match span.reading(item, self.start).ok()?.value {
                Value::Timecode(timecode) => Some(format!("{timecode} {}", timecode.base())),
                value => Some(value.to_string()),
            };
            items.map(text).collect()
        };
        let expected = counted(earlier);
        let found = counted(self);
        !expected.is_empty() && !found.is_empty() && expected != found
    }

    /// The edit rate that its items' offsets are in.
    pub(super) fn item_edit_rate(&self) -> Rational {
        self.source_rate.unwrap_or(self.edit_rate)
    }

    pub(super) fn reading(&self, item: &Item, position: i64) -> Result<Reading> {
        self.check()?;
        let ticks = match item.tick_rate()? {
            Some(rate) => self.ticks(position, rate).ok_or_else(|| item.overflow())?.floor(),
            None => 0,
        };
        item.reading(ticks, self.item_edit_rate())
    }

    /// Fails if its positions cannot be turned into time.
    pub(super) fn check(&self) -> Result<()> {
        match self.lead {
            _ if !self.edit_rate.is_positive() => Err(bad_edit_rate(self.edit_rate)),
            None => {
                Err(Error::invalid(format!("the place of the segment at {} overflows", self.start)))
            }
            Some(_) => Ok(()),
        }
    }

    /// How often an item at `rate` has ticked when a position begins.
    pub(super) fn ticks(&self, position: i64, rate: Rational) -> Option<Fraction> {
        Fraction::seconds(position.into(), self.edit_rate)?
            .plus(self.lead?)?
            .times(Fraction::rate(rate)?)
    }

    /// The position at which an item at `rate` ticks for this time.
    pub(super) fn position(&self, tick: i128, rate: Rational) -> Option<Fraction> {
        Fraction::seconds(tick, rate)?.minus(self.lead?)?.times(Fraction::rate(self.edit_rate)?)
    }
}
