//! Reads the header metadata of one partition, without relying on its HeaderByteCount.

use mxf_model::Group;
use mxf_model::classes::Preface;

use crate::klv::{KeyKind, MAX_HEAD_SIZE, Triplet, Window};
use crate::{Error, Header, Partition, ReadOptions, Result, Warning};

/// The most that is read at once on the word of HeaderByteCount.
const MAX_FIRST_READ: u64 = 32 << 20;

pub(crate) struct Copy {
    pub(crate) header: Header,
    /// The bytes that it takes in the file.
    pub(crate) size: u64,
    /// Whether it is all there, and has a Preface.
    pub(crate) is_whole: bool,
    pub(crate) warning: Option<Warning>,
}

pub(crate) fn read(
    window: &mut Window,
    partition: &Partition,
    options: &ReadOptions,
) -> Result<Option<Copy>> {
    let (start, declared) = (partition.content_start, partition.pack.header_byte_count);
    let first = window.triplet(start)?.map(|triplet| triplet.kind());
    if first != Some(KeyKind::Primer)
        && (declared == 0 || !matches!(first, Some(KeyKind::Set | KeyKind::Other)))
    {
        return Ok(None);
    }

    let mut bytes = Vec::new();
    let first_read = declared.min(MAX_FIRST_READ).min(options.limits.header_bytes);
    window.append(start, first_read as usize + MAX_HEAD_SIZE, &mut bytes)?;
    let mut extent = Extent { window, start, declared, limit: options.limits.header_bytes, bytes };
    let (size, is_cut) = extent.measure()?;
    let Extent { mut bytes, declared, .. } = extent;
    bytes.truncate(size as usize);
    bytes.shrink_to_fit();

    let warning = if is_cut {
        Some(Warning::new(
            start + size,
            format!(
                "the header metadata of the {} partition is damaged or cut short here",
                partition.kind
            ),
        ))
    } else {
        // Some writers count from the end of the pack, with the fill before the primer.
        let message =
            || format!("HeaderByteCount is {declared}, but the header metadata takes {size} bytes");
        (![size, size + start - partition.pack_end].contains(&declared))
            .then(|| Warning::new(partition.offset, message()))
    };
    let header = Header::parse_at(bytes, start, options)?;
    let is_whole = !is_cut && header.sets_of(Preface::ID).next().is_some();
    Ok(Some(Copy { header, size, is_whole, warning }))
}

/// Finds where header metadata ends, reading on as needed. Positions count from its start.
struct Extent<'a, 'w> {
    window: &'a Window<'w>,
    start: u64,
    declared: u64,
    limit: u64,
    bytes: Vec<u8>,
}

impl Extent<'_, '_> {
    /// Its size, and whether it ends in damage.
    fn measure(&mut self) -> Result<(u64, bool)> {
        let available = self.window.size() - self.start;
        let (mut position, mut size, mut has_primer) = (0, 0, false);
        loop {
            let is_declared = position < self.declared;
            let Ok(triplet) = Triplet::parse(&self.bytes[position as usize..], position) else {
                return Ok((size, is_declared));
            };
            let kind = triplet.kind();
            let belongs = match kind {
                KeyKind::Primer => !std::mem::replace(&mut has_primer, true),
                KeyKind::Set => true,
                // Past a count that held so far, fill and dark data are the start of the essence.
                _ => {
                    kind.can_be_metadata()
                        && (position != self.declared || self.declared == 0)
                        && (is_declared || triplet.key.is_label())
                }
            };
            if !belongs {
                return Ok((size, false));
            }
            // A file that ends inside the trailing fill has lost no metadata.
            if kind == KeyKind::Fill && triplet.end() == self.declared && self.declared > available
            {
                self.declared = size;
                return Ok((size, false));
            }
            let is_junk = !triplet.key.is_label() && triplet.key.to_uuid().is_none();
            if triplet.end() > available || is_junk {
                return Ok((size, is_declared || kind != KeyKind::Other));
            }
            if kind == KeyKind::Other && !is_declared && triplet.length > u64::from(u16::MAX) {
                return Ok((size, false));
            }
            position = triplet.end();
            self.read_to(position)?;
            size = if kind == KeyKind::Other && !is_declared { size } else { position };
        }
    }

    /// Has the bytes up to `end`, and the key and length after it.
    fn read_to(&mut self, end: u64) -> Result<()> {
        if end > self.limit {
            return Err(Error::limit(
                "the size of the header metadata",
                "header_bytes",
                self.limit,
            )
            .at(self.start));
        }
        let held = self.bytes.len() as u64;
        if end + MAX_HEAD_SIZE as u64 > held {
            let doubled = (2 * held).min(self.limit).min(if end <= self.declared {
                self.declared
            } else {
                u64::MAX
            });
            let wanted = end.max(doubled) + MAX_HEAD_SIZE as u64;
            self.window.append(self.start + held, (wanted - held) as usize, &mut self.bytes)?;
        }
        Ok(())
    }
}
