//! Avid's two triplets that hold file offsets: a directory of where each set is, and a root that
//! says where the directory is.

use foldhash::HashMap;
use mxf_model::classes::PrimerPack;
use mxf_model::{Auid, Pack, Primer, SetBuffer, Uuid, ber, keys, properties};

use crate::wire::{KeyKind, Triplet, triplets};

/// An InstanceID, an offset and a byte of flags.
const ENTRY_SIZE: usize = 25;
/// The root's only item of this size ends with the offset of the directory.
const POINTER_SIZE: usize = 24;
const OFFSET_SIZE: usize = 8;

/// Whether the value of a triplet with this key depends on where things are in the file.
pub(crate) fn holds_offsets(key: Auid) -> bool {
    [keys::AVID_ROOT, keys::AVID_OBJECT_DIRECTORY].contains(&key)
}

/// Whether encoded header metadata depends on where it is in the file.
pub(crate) fn has_offsets(bytes: &[u8]) -> bool {
    triplets(bytes).any(|triplet| holds_offsets(triplet.key))
}

/// Makes Avid's offsets true for the encoded header metadata `bytes`, which go at `position` in the
/// file. Metadata without them stays as it is.
///
/// The directory gains and loses entries as the header has sets, so `bytes` may change size. That
/// size does not depend on `position`, and a second call does not change it again.
pub(crate) fn correct_offsets(bytes: &mut Vec<u8>, position: u64) {
    let Some(directory) = find(bytes, keys::AVID_OBJECT_DIRECTORY) else { return };
    // The first pass settles the directory's size, on which the offsets of later sets depend.
    for _ in 0..2 {
        rewrite_directory(bytes, position);
    }
    if let Some(pointer) = find(bytes, keys::AVID_ROOT).and_then(|root| pointer_in(bytes, root)) {
        bytes[pointer..][..OFFSET_SIZE]
            .copy_from_slice(&(position + directory.offset).to_be_bytes());
    }
}

fn find(bytes: &[u8], key: Auid) -> Option<Triplet> {
    triplets(bytes).find(|triplet| triplet.key == key)
}

fn value(bytes: &[u8], triplet: Triplet) -> &[u8] {
    &bytes[triplet.value().start as usize..triplet.end() as usize]
}

/// Where in `bytes` the root holds the offset of the directory.
fn pointer_in(bytes: &[u8], root: Triplet) -> Option<usize> {
    let start = root.offset as usize;
    let buffer = SetBuffer::new(bytes[start..root.end() as usize].to_vec(), Primer::default());
    let set = buffer.set_at(0).ok()?;
    let item = set.items().find(|item| item.value.len() == POINTER_SIZE)?;
    let tag_and_length = 2 * size_of::<u16>();
    Some(start + item.offset? + tag_and_length + POINTER_SIZE - OFFSET_SIZE)
}

/// A directory of another form than the known one is left alone.
fn rewrite_directory(bytes: &mut Vec<u8>, position: u64) -> Option<()> {
    let directory = find(bytes, keys::AVID_OBJECT_DIRECTORY)?;
    let (count, rest) = value(bytes, directory).split_first_chunk()?;
    let (&entry_size, rest) = rest.split_first()?;
    let (old_entries, left_over) = rest.as_chunks::<ENTRY_SIZE>();
    if usize::from(entry_size) != ENTRY_SIZE
        || u64::from_be_bytes(*count) != old_entries.len() as u64
        || !left_over.is_empty()
    {
        return None;
    }

    // Entries go by InstanceID and not by their old offsets, which other tools leave stale.
    let sets = sets(bytes);
    let mut unlisted: HashMap<_, _> = sets.iter().rev().copied().collect();
    let listed = old_entries
        .iter()
        .filter_map(|entry| Some((Uuid::from_bytes(*entry.first_chunk()?), *entry.last()?)));
    let mut entries = Vec::new();
    for (id, flags) in listed.chain(sets.iter().map(|&(id, _)| (id, 0))) {
        if let Some(offset) = unlisted.remove(&id) {
            entries.extend(id.as_bytes());
            entries.extend((position + offset).to_be_bytes());
            entries.push(flags);
        }
    }

    let count = ((entries.len() / ENTRY_SIZE) as u64).to_be_bytes();
    let value = [&count[..], &[entry_size], &entries].concat();
    let mut triplet = directory.key.as_bytes().to_vec();
    ber::write(value.len() as u64, directory.length_size.into(), &mut triplet);
    triplet.extend(value);
    bytes.splice(directory.offset as usize..directory.end() as usize, triplet);
    Some(())
}

/// The InstanceID and place of each set, the root among them.
fn sets(bytes: &[u8]) -> Vec<(Uuid, u64)> {
    let pack = triplets(bytes).find(|triplet| triplet.kind() == KeyKind::Primer);
    let pack = pack.and_then(|pack| PrimerPack::decode(value(bytes, pack)).ok());
    let buffer =
        SetBuffer::new(bytes.to_vec(), pack.as_ref().map(Primer::from).unwrap_or_default());
    triplets(bytes)
        .filter(|triplet| triplet.kind() == KeyKind::Set || triplet.key == keys::AVID_ROOT)
        .filter_map(|triplet| {
            let set = buffer.set_at(triplet.offset as usize).ok()?;
            Some((set.get(properties::INSTANCE_ID).ok()??, triplet.offset))
        })
        .collect()
}
