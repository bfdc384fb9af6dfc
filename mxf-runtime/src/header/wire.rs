//! A header from bytes, and back.

use std::sync::Arc;

use mxf_model::classes::PrimerPack;
use mxf_model::{Auid, Pack, Primer, RawSet, SetBuffer, Uuid, ber, properties};

use super::handle::Stamp;
use super::{Entry, Header, NO_OFFSET, Role, SetView};
use crate::wire::{KeyKind, Triplet};
use crate::{Error, ReadOptions, Result, Warning};

/// A header reports this many oddities at most.
const MAX_WARNINGS: usize = 100;

/// A triplet of a header.
pub(crate) enum Part<'a> {
    Set(SetView<'a>),
    /// The primer pack, as it was read.
    Primer(&'a [u8]),
    /// Fill or dark data, with its key and length.
    Other(&'a [u8]),
}

impl<'a> Part<'a> {
    /// The whole triplet, as it was read. A set that has been changed has none.
    pub(crate) fn bytes(&self) -> &'a [u8] {
        match *self {
            Self::Set(set) => set.raw().wire_bytes().unwrap_or_default(),
            Self::Primer(bytes) | Self::Other(bytes) => bytes,
        }
    }
}

impl Header {
    /// Reads a primer pack and the triplets that follow it, up to the end of `bytes`.
    pub fn parse(bytes: Vec<u8>, options: &ReadOptions) -> Result<Self> {
        Self::parse_at(bytes, 0, options)
    }

    /// `start` is the offset of `bytes` in their file.
    pub(crate) fn parse_at(bytes: Vec<u8>, start: u64, options: &ReadOptions) -> Result<Self> {
        let limits = options.limits;
        if bytes.len() as u64 > limits.header_bytes {
            return Err(Error::limit(
                "the size of the header metadata",
                "header_bytes",
                limits.header_bytes,
            )
            .at(start));
        }
        let mut header = Self::new(options);
        let (count, primer_pack) = survey(&bytes, start, limits.sets)?;
        header.read_primer(&bytes, primer_pack, start)?;
        header.entries.reserve_exact(count);
        header.order.reserve_exact(count);
        header.by_instance.reserve(count);

        let buffer = SetBuffer::new(bytes, Arc::new(header.primer.clone()));
        let stamp = Stamp::new();
        let mut position = 0;
        while let Ok(raw) = buffer.set_at(position) {
            let offset = start + position as u64;
            let size = raw.wire_bytes().map_or(0, <[u8]>::len);
            let role = match KeyKind::of(raw.key()) {
                KeyKind::Set => header.index_set(&raw, header.entries.len() as u32, Some(offset)),
                _ if primer_pack.is_some_and(|pack| pack.offset == position as u64) => Role::Primer,
                _ => Role::Other,
            };
            header.order.push(header.entries.len() as u32);
            header.entries.push(Entry { raw, role, stamp, offset, is_as_read: true });
            position += size;
        }
        header.refresh_definitions();
        Ok(header)
    }

    /// Reads as sets the triplets whose key is the UUID of a known class (ST 377-2 5.4). Without
    /// its definition, nothing says that such a triplet is a set.
    pub(crate) fn adopt_sets(&mut self) {
        for index in 0..self.entries.len() {
            let Entry { raw, role: Role::Other, offset, .. } = &self.entries[index] else {
                continue;
            };
            if !raw.key().is_label() && self.dictionary.class(raw.key()).is_some() {
                let raw = raw.clone();
                let offset = *offset;
                self.entries[index].role = self.index_set(&raw, index as u32, Some(offset));
                self.forget_links();
            }
        }
    }

    fn read_primer(&mut self, bytes: &[u8], pack: Option<Triplet>, start: u64) -> Result<()> {
        let Some(pack) = pack else {
            self.warn(start, "there is no primer pack, so only static local tags are known".into());
            return Ok(());
        };
        let damaged = |fault| {
            Error::invalid(format!("the primer pack is damaged: {fault}")).at(start + pack.offset)
        };
        self.primer = Primer::from(
            &PrimerPack::decode(&bytes[pack.value().start as usize..pack.end() as usize])
                .map_err(damaged)?,
        );
        Ok(())
    }

    pub(crate) fn warn(&mut self, offset: impl Into<Option<u64>>, message: String) {
        match self.warnings.len() {
            ..MAX_WARNINGS => self.warnings.push(Warning::new(offset, message)),
            MAX_WARNINGS => {
                self.warnings.push(Warning::new(offset, "there are more oddities than are listed"))
            }
            _ => {}
        }
    }

    /// Notes the InstanceID and class of the set that goes at `index`, in one pass over its items.
    pub(super) fn index_set(&mut self, raw: &RawSet, index: u32, read_at: Option<u64>) -> Role {
        let mut instance_id = None;
        let mut object_class = None;
        let mut end = None;
        for item in raw.items() {
            end = Some(item.value.as_ptr_range().end);
            match item.property.map(Auid::canonical) {
                Some(id) if id == const { properties::INSTANCE_ID.id().canonical() } => {
                    instance_id = instance_id.or(Uuid::from_slice(item.value).ok())
                }
                Some(id) if id == const { properties::OBJECT_CLASS.id().canonical() } => {
                    object_class = item.value.try_into().ok().map(Auid::from_bytes)
                }
                Some(_) => {}
                None => self.primer.reserve(item.tag.unwrap_or(0)),
            }
        }
        if let Some(id) = instance_id
            && *self.by_instance.entry(id).or_insert(index) != index
            && read_at.is_some()
        {
            self.warn(
                read_at,
                format!(
                    "an earlier set has the InstanceID {} too, and references go to that one",
                    id.urn()
                ),
            );
        }
        if read_at.is_some()
            && end != raw.wire_bytes().map(|bytes| bytes.as_ptr_range().end)
            && !raw.trailing().is_empty()
        {
            self.warn(
                read_at,
                format!(
                    "the last {} bytes of this set are not a whole property",
                    raw.trailing().len()
                ),
            );
        }
        self.set_count += 1;
        Role::Set(self.kinds.place(raw.key(), object_class))
    }

    /// Its triplets, in wire order.
    pub(crate) fn parts(&self) -> impl DoubleEndedIterator<Item = Part<'_>> {
        self.order.iter().filter_map(|&index| {
            let entry = &self.entries[index as usize];
            match entry.role {
                Role::Set(_) => self.view(index).map(Part::Set),
                Role::Primer => entry.raw.wire_bytes().map(Part::Primer),
                Role::Other => entry.raw.wire_bytes().map(Part::Other),
                Role::Removed => None,
            }
        })
    }

    /// Removes the fill after the last set. Fill between sets stays.
    pub fn trim_fill(&mut self) {
        while let Some(&index) = self.order.last() {
            let entry = &mut self.entries[index as usize];
            match entry.role {
                Role::Other if KeyKind::of(entry.raw.key()) == KeyKind::Fill => {
                    entry.role = Role::Removed
                }
                Role::Removed => {}
                _ => break,
            }
            self.order.pop();
        }
    }

    /// The primer pack and every set, fill and dark triplet. The primer gains a tag for each
    /// property that was added.
    pub fn to_bytes(&self) -> Result<Vec<u8>> {
        let mut primer = self.primer.clone();
        let mut out = Vec::with_capacity(
            self.entries.iter().map(|entry| entry.raw.wire_bytes().map_or(128, <[u8]>::len)).sum(),
        );
        let mut old_pack = None;
        for part in self.parts() {
            match part {
                Part::Set(set) => match set.raw().wire_bytes().filter(|_| !set.is_changed()) {
                    Some(bytes) => out.extend_from_slice(bytes),
                    None => set
                        .raw()
                        .encode(&mut primer, &mut out)
                        .map_err(|cause| set.error(format!("a property {cause}")))?,
                },
                Part::Primer(bytes) => {
                    old_pack = Some(out.len()..out.len() + bytes.len());
                    out.extend_from_slice(bytes);
                }
                Part::Other(bytes) => out.extend_from_slice(bytes),
            }
        }
        let is_new = !out.is_empty() && self.entries.iter().all(|entry| entry.offset == NO_OFFSET);
        if primer.entries().len() > self.primer.entries().len() || is_new {
            let old_pack = old_pack.unwrap_or(0..0);
            let pack = encode_primer(&primer, Triplet::parse(&out[old_pack.clone()], 0).ok())?;
            out.splice(old_pack, pack);
        }
        Ok(out)
    }
}

/// The pack of `primer`, with the key and length size of the one that it replaces.
fn encode_primer(primer: &Primer, old: Option<Triplet>) -> Result<Vec<u8>> {
    let value = primer.to_pack().encode_value()?;
    let mut pack = old.map_or(PrimerPack::KEY, |old| old.key).as_bytes().to_vec();
    ber::write(value.len() as u64, old.map_or(4, |old| old.length_size.into()), &mut pack);
    pack.extend(value);
    Ok(pack)
}

/// Checks that `bytes` are whole triplets, counts them, and finds the primer pack.
fn survey(bytes: &[u8], start: u64, limit: usize) -> Result<(usize, Option<Triplet>)> {
    let mut position = 0;
    let mut count = 0;
    let mut primer = None;
    while position < bytes.len() as u64 {
        let whole = Triplet::parse(&bytes[position as usize..], position)
            .ok()
            .filter(|triplet| triplet.end() <= bytes.len() as u64);
        let triplet = whole.ok_or_else(|| {
            Error::invalid("a triplet is cut short, or has a damaged length").at(start + position)
        })?;
        count += 1;
        if count > limit.min(u32::MAX as usize) {
            return Err(Error::limit("the number of sets", "sets", limit).at(start + position));
        }
        primer = primer.or_else(|| (triplet.kind() == KeyKind::Primer).then_some(triplet));
        position = triplet.end();
    }
    Ok((count, primer))
}
