//! What each stretch of the file's bytes is.

use std::ops::Range;

use mxf_runtime::{MxfFile, PartitionKind, Region, Result};
use serde::Serialize;

/// Of the partitions and of the damage, this many are shown from each end of the file.
const FROM_EACH_END: usize = 1000;

#[derive(Debug, Default, Serialize)]
pub(crate) struct Map {
    /// In the order of the file.
    spans: Vec<Span>,
    partitions: usize,
}

#[derive(Debug, Serialize)]
struct Span {
    kind: &'static str,
    start: u64,
    end: u64,
    text: String,
}

impl Map {
    pub(crate) fn of(file: &MxfFile) -> Result<Self> {
        let layout = file.layout()?;
        let mut map = Self { spans: Vec::new(), partitions: layout.regions.len() };
        map.add("other", 0..file.first_partition().offset, "run-in");
        let (first, middle, last) = ends(&layout.regions);
        first.iter().chain(last).for_each(|region| map.add_region(region));
        if let Some((from, to)) = middle.first().zip(middle.last()) {
            let text = format!("{} more partitions", middle.len());
            map.add("essence", from.partition.offset..to.body.end, text);
        }
        if let Some(range) = layout.random_index.clone() {
            map.cut_out("index", range, "random index pack");
        }
        let (first, _, last) = ends(&layout.damage);
        for range in first.iter().chain(last) {
            map.cut_out("damage", range.clone(), "damage");
        }
        if let Some(start) = layout.next_file {
            map.cut_out("other", start..file.size(), "another file");
        }
        map.spans.sort_by_key(|span| span.start);
        Ok(map)
    }

    fn add_region(&mut self, Region { partition, metadata, index, body, .. }: &Region) {
        let pack = &partition.pack;
        let status = match partition.kind {
            PartitionKind::GenericStream => "",
            _ if partition.is_closed() && partition.is_complete() => ", closed, complete",
            _ if partition.is_closed() => ", closed, incomplete",
            _ if partition.is_complete() => ", open, complete",
            _ => ", open, incomplete",
        };
        let text = format!("{} partition{status}, KAG {}", partition.kind, pack.kag_size);
        self.add("partition", partition.offset..metadata.start, text);
        self.add("metadata", metadata.clone(), "header metadata");
        self.add("other", metadata.end..index.start, "dark data or fill");
        self.add("index", index.clone(), format!("index, IndexSID {}", pack.index_stream_id));
        self.add("other", index.end..body.start, "dark data or fill");
        let what = if partition.kind == PartitionKind::GenericStream {
            "generic stream"
        } else {
            "essence"
        };
        self.add("essence", body.clone(), format!("{what}, BodySID {}", pack.essence_stream_id));
    }

    fn add(&mut self, kind: &'static str, range: Range<u64>, text: impl Into<String>) {
        if !range.is_empty() {
            self.spans.push(Span { kind, start: range.start, end: range.end, text: text.into() });
        }
    }

    /// Adds a span in the place of whatever it overlaps.
    fn cut_out(&mut self, kind: &'static str, range: Range<u64>, text: &str) {
        let overlaps = |span: &mut Span| span.start < range.end && range.start < span.end;
        for span in self.spans.extract_if(.., overlaps).collect::<Vec<_>>() {
            self.add(span.kind, span.start..range.start, span.text.clone());
            self.add(span.kind, range.end..span.end, span.text);
        }
        self.add(kind, range, text);
    }
}

fn ends<T>(all: &[T]) -> (&[T], &[T], &[T]) {
    let (first, rest) = all.split_at(all.len().min(FROM_EACH_END));
    let (middle, last) = rest.split_at(rest.len().saturating_sub(FROM_EACH_END));
    (first, middle, last)
}

#[cfg(test)]
mod tests {
    use super::Map;

    #[test]
    fn damage_splits_what_it_lies_in() {
        let mut map = Map::default();
        map.add("essence", 0..100, "");
        map.cut_out("damage", 40..60, "");
        let spans: Vec<_> =
            map.spans.iter().map(|span| (span.kind, span.start, span.end)).collect();
        assert_eq!(spans, [("essence", 0, 40), ("essence", 60, 100), ("damage", 40, 60)]);
    }
}
