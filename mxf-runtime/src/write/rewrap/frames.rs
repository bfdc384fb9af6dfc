//! Frame-wrapped essence: what its edit units have in common, and where their triplets will go.

use std::ops::Range;

use mxf_model::Rational;

use crate::Result;
use crate::essence::pictures::is_mpeg_picture;
use crate::essence::{Container, Element, Loss, Unit};
use crate::wire::KeyKind;
use crate::write::indexer::{Column, Layout};
use crate::write::sink::to_grid;

/// How the triplets of a container are aligned.
#[derive(Debug, Clone, Copy)]
pub(super) struct Grid {
    pub(super) kag: u32,
    /// Whether the old fill is copied. If not, every element gets new fill.
    pub(super) keeps_fill: bool,
}

/// An edit unit as it will be written. It starts on a gridline.
#[derive(Default)]
pub(super) struct Placed {
    /// Each range to copy, and the new fill after it.
    pub(super) pieces: Vec<(Range<u64>, u64)>,
    /// The dark data before its first indexed element, from which `layout` counts.
    pub(super) lead: u64,
    pub(super) layout: Layout,
    /// The track number of each indexed element. The system item has none.
    members: Vec<Option<u32>>,
    offsets: Vec<Option<Rational>>,
}

impl Placed {
    pub(super) fn place(&mut self, unit: &Unit, grid: Grid) {
        self.pieces.clear();
        self.layout.starts.clear();
        self.members.clear();
        self.offsets.clear();
        let is_system = |element: &Element| element.triplet.kind() == KeyKind::SystemItem;
        let is_kept =
            |element: &&Element| grid.keeps_fill || element.triplet.kind() != KeyKind::Fill;
        let mut elements = unit.elements.iter().filter(is_kept).peekable();
        let mut size = 0;
        while let Some(element) = elements.next() {
            if element.track_number.is_some() || self.members.is_empty() && is_system(element) {
                self.layout.starts.push(size);
                self.members.push(element.track_number);
                self.offsets.push(element.position_offset);
            }
            let range = span(element);
            size += range.end - range.start;
            // The packs and sets of a system item stay together.
            let is_aligned = elements
                .peek()
                .is_none_or(|next| !(grid.keeps_fill || is_system(element) && is_system(next)));
            let fill = if is_aligned { to_grid(size, grid.kag) } else { 0 };
            self.pieces.push((range, fill));
            size += fill;
        }
        self.lead = self.layout.starts.first().copied().unwrap_or(size);
        self.layout.starts.iter_mut().for_each(|start| *start -= self.lead);
        self.layout.size = size - self.lead;
    }

    /// Its position table.
    pub(super) fn positions(&self, columns: &[Column]) -> Vec<Rational> {
        let listed = columns.iter().zip(&self.offsets).filter(|(it, _)| it.position_index > 0);
        listed.map(|(_, offset)| offset.unwrap_or(Rational::new(0, 1))).collect()
    }
}

pub(super) fn span(element: &Element) -> Range<u64> {
    element.triplet.offset..element.triplet.end()
}

/// What a first pass over a frame-wrapped container finds.
#[derive(Default)]
pub(super) struct Survey {
    pub(super) count: i64,
    /// Where the first triplet that is kept is.
    pub(super) start: Option<u64>,
    pub(super) columns: Vec<Column>,
    /// The layout of every edit unit, if they have one, and follow on from offset zero.
    pub(super) constant: Option<Layout>,
    /// Whether it holds MPEG pictures that the old index does not describe.
    pub(super) needs_parsing: bool,
    /// Whether edit units are missing before the last one.
    pub(super) has_gaps: bool,
    /// Whether an edit unit before the last does not end on the grid.
    pub(super) is_off_grid: bool,
    pub(super) broken: Vec<Range<u64>>,
    pub(super) losses: Vec<Loss>,
}

impl Survey {
    pub(super) fn of(container: &Container, grid: Grid) -> Result<Self> {
        let mut survey = Self::default();
        let (mut first, mut placed) = (Placed::default(), Placed::default());
        let (mut is_constant, mut was_padded, mut has_mpeg, mut is_indexed) =
            (true, false, false, true);
        let mut units = container.units(..)?;
        for unit in &mut units {
            let unit = unit?;
            if !unit.is_whole {
                survey.broken.extend(unit.elements.iter().map(span));
                continue;
            }
            survey.start = survey.start.or(unit.elements.first().map(|first| first.triplet.offset));
            placed.place(&unit, grid);
            survey.is_off_grid |= was_padded && grid.keeps_fill;
            was_padded = placed.pieces.last().is_some_and(|&(_, fill)| fill > 0);
            is_constant &= placed.lead == 0;
            if unit.count == 0 {
                continue;
            }
            if survey.count == 0 {
                first.place(&unit, grid);
                has_mpeg = unit.elements.iter().any(|it| is_mpeg_picture(it.triplet.key));
                survey.columns = columns(container, &first);
            }
            is_constant &= placed.layout == first.layout && placed.members == first.members;
            is_indexed &= unit.entry.is_some();
            survey.compare(&first, &placed);
            survey.has_gaps |= unit.position != survey.count as u64;
            survey.count += 1;
        }
        survey.losses = units.losses().to_vec();
        survey.has_gaps |= survey.losses.len() > 1;
        survey.needs_parsing = has_mpeg && !is_indexed;
        if survey.needs_parsing {
            let is_picture = |number: &Option<u32>| {
                let track = container.tracks().iter().find(|track| Some(track.number) == *number);
                track.is_some_and(|track| track.kind == crate::TrackKind::Picture)
            };
            let pictures =
                survey.columns.iter_mut().zip(&first.members).find(|it| is_picture(it.1));
            pictures.into_iter().for_each(|(column, _)| column.position_index = -1);
        }
        let had_entries = container.index().is_some_and(|index| index.unit_size().is_none());
        let fits = u32::try_from(first.layout.size).is_ok() && survey.count > 0;
        survey.constant =
            (is_constant && fits && !had_entries && !survey.needs_parsing).then_some(first.layout);
        Ok(survey)
    }

    /// Only the elements that every edit unit starts with can be indexed.
    fn compare(&mut self, first: &Placed, other: &Placed) {
        let shared = first.members.iter().zip(&other.members).take_while(|(a, b)| a == b).count();
        self.columns.truncate(shared.max(1));
        let steps = first.layout.starts.windows(2).zip(other.layout.starts.windows(2));
        for (column, (a, b)) in self.columns.iter_mut().skip(1).zip(steps) {
            column.starts_slice |= a[1] - a[0] != b[1] - b[0];
        }
    }
}

fn columns(container: &Container, first: &Placed) -> Vec<Column> {
    let reordered = container.tracks().iter().filter(|track| track.is_reordered);
    let reordered: foldhash::HashSet<_> = reordered.map(|track| Some(track.number)).collect();
    let mut tables = 1..=i8::MAX;
    let column = |(number, offset): (&Option<u32>, &Option<Rational>)| {
        let position_index = match offset {
            _ if reordered.contains(number) => -1,
            Some(_) => tables.next().unwrap_or(0),
            None => 0,
        };
        Column { starts_slice: false, position_index }
    };
    first.members.iter().zip(&first.offsets).map(column).collect()
}
