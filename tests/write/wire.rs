//! A plain KLV walk, written from the tables of ST 377-1, that shares no code with the library.

use std::collections::BTreeMap;

#[derive(Debug, Clone, Copy)]
pub(crate) struct Klv<'a> {
    pub(crate) offset: usize,
    pub(crate) key: &'a [u8],
    pub(crate) value: &'a [u8],
    pub(crate) end: usize,
}

fn number(bytes: &[u8]) -> usize {
    bytes.iter().fold(0, |sum, &byte| sum << 8 | usize::from(byte))
}

/// The whole triplets that `file` starts with.
pub(crate) fn triplets(file: &[u8]) -> Vec<Klv<'_>> {
    let at = |offset: usize| {
        let first = usize::from(*file.get(offset + 16)?);
        let start = offset + 17 + first.saturating_sub(0x80);
        let end = start + if first < 0x80 { first } else { number(file.get(offset + 17..start)?) };
        Some(Klv { offset, key: &file[offset..offset + 16], value: file.get(start..end)?, end })
    };
    std::iter::successors(at(0), |last| at(last.end)).collect()
}

impl Klv<'_> {
    fn is_structure(&self, kinds: &[u8]) -> bool {
        self.key[8..13] == [0x0d, 1, 2, 1, 1] && kinds.contains(&self.key[13])
    }

    pub(crate) fn is_pack(&self) -> bool {
        self.is_structure(&[2, 3, 4])
    }

    pub(crate) fn is_segment(&self) -> bool {
        self.is_structure(&[0x10])
    }

    pub(crate) fn is_fill(&self) -> bool {
        self.key[8..13] == [3, 1, 2, 0x10, 1]
    }

    pub(crate) fn is_element(&self) -> bool {
        self.key[4..6] == [1, 2]
    }

    /// The items of a local set with 2-byte lengths.
    pub(crate) fn items(&self) -> Vec<(usize, &[u8])> {
        let (mut rest, mut items) = (self.value, Vec::new());
        while !rest.is_empty() {
            let (item, after) = rest.split_at(4 + number(&rest[2..4]));
            items.push((number(&item[..2]), &item[4..]));
            rest = after;
        }
        items
    }

    fn item(&self, tag: usize) -> &[u8] {
        self.items().into_iter().find(|item| item.0 == tag).map_or(&[], |item| item.1)
    }
}

#[derive(Debug)]
pub(crate) struct Partition<'a> {
    pub(crate) pack: Klv<'a>,
    pub(crate) metadata: Vec<Klv<'a>>,
    pub(crate) index: Vec<Klv<'a>>,
    pub(crate) body: Vec<Klv<'a>>,
}

impl Partition<'_> {
    fn field(&self, at: usize, size: usize) -> usize {
        number(&self.pack.value[at..at + size])
    }

    /// Bytes 14 and 15 of its key.
    pub(crate) fn status(&self) -> (u8, u8) {
        (self.pack.key[13], self.pack.key[14])
    }

    pub(crate) fn kag(&self) -> usize {
        self.field(4, 4)
    }

    pub(crate) fn body_sid(&self) -> usize {
        self.field(60, 4)
    }
}

/// Splits a file by the byte counts in its packs.
pub(crate) fn partitions(file: &[u8]) -> Vec<Partition<'_>> {
    let all = triplets(file);
    let chunks = all.chunk_by(|_, next| !next.is_pack());
    chunks
        .map(|chunk| {
            let mut rest = chunk[1..].iter().copied().skip_while(Klv::is_fill).peekable();
            let mut take = |size: usize| {
                let end = rest.peek().map_or(0, |first| first.offset + size);
                std::iter::from_fn(|| rest.next_if(|next| next.offset < end)).collect()
            };
            let pack = chunk[0];
            let metadata = take(number(&pack.value[32..40]));
            let index = take(number(&pack.value[40..48]));
            let body = rest.filter(|klv| !klv.is_structure(&[0x11])).collect();
            Partition { pack, metadata, index, body }
        })
        .collect()
}

type KeyAndValue<'a> = (&'a [u8], &'a [u8]);

/// The keys and values in each stream, without fill.
pub(crate) fn streams(file: &[u8]) -> BTreeMap<usize, Vec<KeyAndValue<'_>>> {
    let mut streams = BTreeMap::<_, Vec<_>>::new();
    for partition in partitions(file) {
        for klv in partition.body.iter().filter(|klv| !klv.is_fill()) {
            streams.entry(partition.body_sid()).or_default().push((klv.key, klv.value));
        }
    }
    streams
}

/// A temporal offset, a key-frame offset and flags.
pub(crate) type Coding = (i8, i8, u8);

/// What the index entries of a file say of coding, in file order.
pub(crate) fn codings(file: &[u8]) -> Vec<Coding> {
    let segments = triplets(file).into_iter().filter(Klv::is_segment);
    let coding = |entry: &[u8]| (entry[0] as i8, entry[1] as i8, entry[2]);
    segments.flat_map(|set| array(set.item(0x3f0a)).map(coding).collect::<Vec<_>>()).collect()
}

fn array(value: &[u8]) -> impl Iterator<Item = &[u8]> {
    value.get(8..).unwrap_or_default().chunks(value.get(4..8).map_or(1, number))
}

/// Checks every offset, count and gridline of a finished file, and that each index entry leads to
/// elements. Returns the edit units that are indexed in each container.
#[track_caller]
pub(crate) fn check(file: &[u8]) -> BTreeMap<usize, usize> {
    let partitions = partitions(file);
    let footer = partitions.last().unwrap();
    assert_eq!(footer.status().0, 4, "the last partition is the footer");
    let (mut listed, mut previous) = (Vec::new(), 0);
    let mut streams = BTreeMap::<usize, (usize, BTreeMap<usize, Klv>)>::new();
    for partition in &partitions {
        let offset = partition.pack.offset;
        assert_eq!([partition.field(8, 8), partition.field(16, 8)], [offset, previous]);
        let knows_footer = partition.field(24, 8) == footer.pack.offset;
        assert!(knows_footer || partition.field(24, 8) == 0 && partition.status().1 % 2 == 1);
        for (part, at) in [(&partition.metadata, 32), (&partition.index, 40)] {
            let size = part.last().map_or(0, |last| last.end - part[0].offset);
            assert_eq!(size, partition.field(at, 8), "a byte count of the pack at {offset}");
        }
        for part in [&partition.metadata, &partition.index, &partition.body] {
            let ends =
                part.first().into_iter().flat_map(|first| [first.offset, part[part.len() - 1].end]);
            ends.for_each(|end| assert_eq!((end - offset) % partition.kag(), 0, "byte {end}"));
        }
        let (size, elements) = streams.entry(partition.body_sid()).or_default();
        assert_eq!(partition.field(52, 8), if partition.body_sid() == 0 { 0 } else { *size });
        for klv in &partition.body {
            elements.insert(*size, *klv);
            *size += klv.end - klv.offset;
        }
        listed.extend((partition.body_sid() as u32).to_be_bytes());
        listed.extend((offset as u64).to_be_bytes());
        previous = offset;
    }
    let rip = *triplets(file).last().unwrap();
    listed.extend(((rip.end - rip.offset) as u32).to_be_bytes());
    assert_eq!((rip.key[13], rip.value, rip.end), (0x11, &listed[..], file.len()));

    let mut counts = BTreeMap::new();
    for segment in partitions.iter().flat_map(|at| &at.index).filter(|klv| klv.is_segment()) {
        let [start, duration, unit_size, sid] =
            [0x3f0c, 0x3f0d, 0x3f05, 0x3f07].map(|tag| number(segment.item(tag)));
        let count = counts.entry(sid).or_insert(0);
        let before = std::mem::replace(count, start + duration);
        assert!(start == before || start == 0, "segments follow on, or repeat the table");
        let elements = &streams[&sid].1;
        let entries: Vec<_> = array(segment.item(0x3f0a)).collect();
        let is_clip = elements.values().filter(|klv| !klv.is_fill()).count() == 1;
        // Avid's index of a clip has an entry for its end.
        let expected = if unit_size == 0 { duration } else { 0 };
        assert!(entries.len() == expected || is_clip && entries.len() == expected + 1);
        if is_clip {
            continue;
        }
        for delta in array(segment.item(0x3f09)) {
            let mut keys = (0..duration).map(|unit| {
                let offset = entries.get(unit).map_or(unit * unit_size, |at| number(&at[3..11]));
                let slice = usize::from(delta[1]);
                let slice =
                    if slice == 0 { 0 } else { number(&entries[unit][7 + 4 * slice..][..4]) };
                elements[&(offset + slice + number(&delta[2..]))].key
            });
            let first = keys.next();
            assert!(
                keys.all(|key| Some(key) == first),
                "a delta entry leads to one kind of element"
            );
        }
    }
    counts
}
