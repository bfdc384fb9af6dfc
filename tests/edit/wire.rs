//! A plain walk over a file's bytes that shares no code with the toolkit.

use std::collections::HashMap;
use std::ops::Range;

use mxf_model::keys;

pub(crate) struct Klv<'a> {
    pub(crate) offset: usize,
    pub(crate) key: &'a [u8],
    /// Less than was declared, if the file ends in it.
    pub(crate) value: &'a [u8],
    pub(crate) end: usize,
}

const PACK: [u8; 13] = [6, 14, 0x2b, 0x34, 2, 5, 1, 1, 13, 1, 2, 1, 1];

impl Klv<'_> {
    fn is_pack(&self, kinds: Range<u8>) -> bool {
        self.key[..7] == PACK[..7] && self.key[8..13] == PACK[8..] && kinds.contains(&self.key[13])
    }

    pub(crate) fn is_partition(&self) -> bool {
        self.is_pack(2..5)
    }

    pub(crate) fn is_primer(&self) -> bool {
        self.is_pack(5..6)
    }

    pub(crate) fn is_random_index(&self) -> bool {
        self.is_pack(0x11..0x12)
    }

    pub(crate) fn is_fill(&self) -> bool {
        self.key[8..13] == [3, 1, 2, 0x10, 1]
    }

    /// A big-endian number in its value.
    pub(crate) fn number(&self, place: Range<usize>) -> usize {
        number(&self.value[place])
    }
}

fn number(bytes: &[u8]) -> usize {
    bytes.iter().fold(0, |number, &byte| number << 8 | usize::from(byte))
}

// Places in a partition pack (ST 377-1 Table 5).
pub(crate) const KAG: Range<usize> = 4..8;
pub(crate) const THIS: Range<usize> = 8..16;
pub(crate) const PREVIOUS: Range<usize> = 16..24;
pub(crate) const FOOTER: Range<usize> = 24..32;
pub(crate) const HEADER_BYTES: Range<usize> = 32..40;

pub(crate) fn walk(file: &[u8]) -> Vec<Klv<'_>> {
    let mut offset = file.windows(7).position(|bytes| bytes == &PACK[..7]).unwrap();
    let mut triplets = Vec::new();
    while offset < file.len() {
        let (start, length) = match usize::from(file[offset + 16]) {
            short @ ..128 => (offset + 17, short),
            long => (offset + 17 + long - 128, number(&file[offset + 17..][..long - 128])),
        };
        let end = start + length;
        triplets.push(Klv {
            offset,
            key: &file[offset..][..16],
            value: &file[start..end.min(file.len())],
            end,
        });
        offset = end;
    }
    triplets
}

pub(crate) fn partitions(file: &[u8]) -> Vec<Klv<'_>> {
    walk(file).into_iter().filter(Klv::is_partition).collect()
}

/// What follows the pack, fill and metadata of each partition, and where that is on its grid.
fn payloads(file: &[u8]) -> Vec<(usize, &[u8])> {
    let triplets = walk(file);
    let end = triplets.iter().find(|it| it.is_random_index()).map_or(file.len(), |it| it.offset);
    let triplets = &triplets[..triplets.partition_point(|it| it.offset < end)];
    let partitions = triplets.chunk_by(|_, next| !next.is_partition());
    let payload = |partition: &[Klv]| {
        let (pack, end) = (&partition[0], partition.last().unwrap().end);
        let first = partition[1..].iter().find(|it| !it.is_fill());
        assert_eq!(first.is_some_and(Klv::is_primer), pack.number(HEADER_BYTES) > 0);
        let start = first.map_or(end, |first| first.offset) + pack.number(HEADER_BYTES);
        assert!(partition.iter().any(|it| it.end == start), "HeaderByteCount ends in a triplet");
        // Fill that the count leaves out is no payload where nothing follows it.
        let is_empty = partition.iter().all(|it| it.offset < start || it.is_fill());
        let start = if is_empty { end } else { start };
        ((start - pack.offset) % pack.number(KAG).max(1), &file[start..end.min(file.len())])
    };
    partitions.map(payload).collect()
}

/// For each copy of the metadata, whether what follows its primer is on the grid.
fn first_sets_on_grid(file: &[u8]) -> Vec<bool> {
    let triplets: Vec<_> = walk(file).into_iter().filter(|it| !it.is_fill()).collect();
    let copies = triplets.windows(3).filter(|three| three[1].is_primer());
    copies
        .map(|it| (it[2].offset - it[0].offset).is_multiple_of(it[0].number(KAG).max(1)))
        .collect()
}

/// Checks that `new` has the run-in, index and essence of `old`, and that its offsets are true.
#[track_caller]
pub(crate) fn assert_same_but_for_metadata(old: &[u8], new: &[u8]) {
    assert!(payloads(old) == payloads(new), "index or essence changed, or left its grid");
    let mut grid = first_sets_on_grid(old).into_iter().zip(first_sets_on_grid(new));
    assert!(grid.all(|(was, is)| is || !was), "a first set left its grid");
    let (old_packs, packs) = (partitions(old), partitions(new));
    let run_in = packs[0].offset;
    assert_eq!(old[..old_packs[0].offset], new[..run_in]);
    let footer = packs.last().filter(|last| last.key[13] == 4).map(|last| last.offset - run_in);
    let mut previous = 0;
    for (was, pack) in old_packs.iter().zip(&packs) {
        assert_eq!((&was.value[..8], &was.value[40..80]), (&pack.value[..8], &pack.value[40..80]));
        assert_eq!(pack.number(THIS), pack.offset - run_in);
        let has_moved = packs.last().unwrap().offset != old_packs.last().unwrap().offset;
        assert_eq!(pack.number(PREVIOUS), if has_moved { previous } else { was.number(PREVIOUS) });
        let expected = footer.unwrap_or_else(|| was.number(FOOTER) + new.len() - old.len());
        assert_eq!(pack.number(FOOTER), if was.number(FOOTER) == 0 { 0 } else { expected });
        previous = pack.offset - run_in;
    }

    let index = walk(new).into_iter().find(Klv::is_random_index);
    assert_eq!(index.is_some(), walk(old).iter().any(Klv::is_random_index));
    if let Some(index) = index {
        let (entries, length) = index.value.as_chunks::<12>();
        let listed: Vec<_> = entries.iter().map(|entry| number(&entry[4..]) + run_in).collect();
        assert_eq!(listed, packs.iter().map(|pack| pack.offset).collect::<Vec<_>>());
        assert_eq!((number(length), index.end), (index.end - index.offset, new.len()));
    }
}

/// Checks that each of Avid's roots leads to a directory of exactly the sets of its copy, and
/// returns how many there are.
pub(crate) fn check_avid_offsets(file: &[u8]) -> usize {
    let triplets = walk(file);
    let mut count = 0;
    for partition in triplets.chunk_by(|_, next| !next.is_partition()) {
        let Some(root) = partition.iter().position(|it| it.key == keys::AVID_ROOT.as_bytes())
        else {
            continue;
        };
        let place =
            partition.iter().position(|it| it.offset == partition[root].number(40..48)).unwrap();
        let directory = &partition[place];
        assert_eq!(directory.key, keys::AVID_OBJECT_DIRECTORY.as_bytes());
        let mut sets: HashMap<_, _> =
            partition[root..place].iter().map(|it| (it.offset, it)).collect();
        assert_eq!(directory.number(0..8), sets.len());
        assert_eq!(directory.value.len(), 9 + 25 * sets.len());
        for entry in directory.value[9..].chunks(25) {
            let set = sets.remove(&number(&entry[16..24])).expect("an entry points at no set");
            let item = [&[0x3c, 0x0a, 0, 16], &entry[..16]].concat();
            assert!(set.value.windows(20).any(|bytes| bytes == item));
        }
        count += 1;
    }
    count
}
