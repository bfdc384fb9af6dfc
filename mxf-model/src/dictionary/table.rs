//! Sorted tables of definitions.
//!
//! Each address in a static is patched by the loader before `main`, and dirties its page. So the
//! generated rows hold no text, and each gets its own from one long string when it is first used.

use std::borrow::Cow;
use std::ops::Deref;
use std::sync::OnceLock;

use super::{ClassDef, Identity, LabelDef, PropertyDef, Str, TypeDef, TypeKind};
use crate::Auid;

/// Stands in a generated row for text that it has yet to get.
pub const UNNAMED: Str = Cow::Owned(String::new());

/// The text of a generated table, as [`table_text!`](crate::table_text) makes it.
#[derive(Debug)]
pub struct TableText<T: 'static> {
    /// A line for each row, with tabs between its parts and nothing between the lines.
    pub lines: &'static str,
    /// Where each line ends.
    pub ends: &'static [u32],
    /// The rows that have got their text.
    pub named: &'static [OnceLock<Box<T>>],
}

/// Where each line ends when they are joined.
pub const fn line_ends<const N: usize>(lines: &[&str]) -> [u32; N] {
    let mut ends = [0; N];
    let mut row = 0;
    while row < N {
        ends[row] = lines[row].len() as u32 + if row == 0 { 0 } else { ends[row - 1] };
        row += 1;
    }
    ends
}

/// The [`TableText`] of these lines.
#[doc(hidden)]
#[macro_export]
macro_rules! table_text {
    ($row:ty: $($line:literal),*) => {{
        use ::std::{boxed::Box, sync::OnceLock};
        const LINES: &[&str] = &[$($line),*];
        static ENDS: [u32; LINES.len()] = $crate::support::line_ends(LINES);
        static NAMED: [OnceLock<Box<$row>>; LINES.len()] = [const { OnceLock::new() }; LINES.len()];
        $crate::support::TableText { lines: concat!($($line),*), ends: &ENDS, named: &NAMED }
    }};
}

/// A definition.
pub(super) trait Row: Deref<Target = Identity> + Clone + 'static {
    /// Its identity, and its further text in the order of a generated line.
    fn texts(&mut self) -> (&mut Identity, Vec<&mut Str>);
}

impl Row for ClassDef {
    fn texts(&mut self) -> (&mut Identity, Vec<&mut Str>) {
        (&mut self.identity, Vec::new())
    }
}

impl Row for PropertyDef {
    fn texts(&mut self) -> (&mut Identity, Vec<&mut Str>) {
        (&mut self.identity, Vec::new())
    }
}

impl Row for LabelDef {
    fn texts(&mut self) -> (&mut Identity, Vec<&mut Str>) {
        (&mut self.identity, vec![&mut self.name])
    }
}

impl Row for TypeDef {
    fn texts(&mut self) -> (&mut Identity, Vec<&mut Str>) {
        let symbols = match &mut self.kind {
            TypeKind::Record(fields) => {
                fields.to_mut().iter_mut().map(|field| &mut field.symbol).collect()
            }
            TypeKind::Enumeration(_, values) => {
                values.to_mut().iter_mut().map(|value| &mut value.symbol).collect()
            }
            _ => Vec::new(),
        };
        (&mut self.identity, symbols)
    }
}

#[derive(Debug, Clone)]
pub(super) struct Table<T: Row> {
    /// By canonical identifier. They lack their text if the table has that apart.
    pub(super) rows: Cow<'static, [T]>,
    pub(super) text: Option<&'static TableText<T>>,
}

impl<T: Row> Table<T> {
    pub(super) const fn from_sorted(rows: &'static [T]) -> Self {
        Self { rows: Cow::Borrowed(rows), text: None }
    }

    /// Where two rows have one identifier, the first is kept.
    pub(super) fn new(mut rows: Vec<T>) -> Self {
        rows.sort_by_cached_key(|row| order(row.id));
        rows.dedup_by_key(|row| order(row.id));
        Self { rows: rows.into(), text: None }
    }

    #[inline]
    pub(super) fn find(&self, id: Auid) -> Option<&T> {
        Some(self.at(self.rows.binary_search_by_key(&order(id), |row| order(row.id)).ok()?))
    }

    pub(super) fn iter(&self) -> impl Iterator<Item = &T> {
        (0..self.rows.len()).map(|index| self.at(index))
    }

    #[inline]
    pub(super) fn at(&self, index: usize) -> &T {
        let row = &self.rows[index];
        let Some(text) = self.text else { return row };
        text.named[index].get_or_init(|| {
            let start = index.checked_sub(1).map_or(0, |before| text.ends[before]);
            let line = &text.lines[start as usize..text.ends[index] as usize];
            let mut row = Box::new(row.clone());
            let (Identity { symbol, namespace, description, .. }, more) = row.texts();
            let places = [symbol, namespace, description].into_iter().chain(more);
            places.zip(line.split('\t')).for_each(|(place, part)| *place = Cow::Borrowed(part));
            row
        })
    }
}

#[inline]
pub(super) const fn order(id: Auid) -> u128 {
    id.canonical().as_u128()
}
