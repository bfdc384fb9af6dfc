//! The sequence header or parameter sets of MPEG-2 and AVC, where not every key frame has them.

use std::collections::BTreeMap;

use mxf_runtime::essence::{Container, Essence, Order, Track};
use mxf_runtime::{ErrorKind, MxfFile, Result};

use crate::codec::{Headers, avc, mpeg2};

/// Headers nearly always end within the first, and user data or padding within the others.
const READ_SIZES: [u64; 3] = [1 << 10, 12 << 10, 64 << 10];

/// A track of pictures.
#[derive(Clone, Copy)]
pub(super) struct Stream<'a> {
    pub(super) file: &'a MxfFile,
    pub(super) essence: &'a Essence<'a>,
    pub(super) container: &'a Container<'a>,
    pub(super) track: &'a Track,
}

/// The headers that a picture rests on and does not have.
pub(super) struct Missing {
    /// The last stored position that has them.
    pub(super) source: u64,
    /// Where in the file they would be.
    pub(super) offset: u64,
    pub(super) bytes: Vec<u8>,
}

impl Stream<'_> {
    pub(super) fn has_one_size(self) -> bool {
        self.container.index().is_some_and(|index| index.unit_size().is_some())
    }

    /// `None` if the picture that is stored at `position` has its headers, or needs none.
    pub(super) fn missing_headers(self, position: u64) -> Result<Option<Missing>> {
        let own = self.headers(position)?.filter(|(_, own)| own.bytes.is_none());
        let Some((start, own)) = own else { return Ok(None) };
        // AVC-Intra may have none at all, since its label implies them.
        if self.has_one_size() && self.headers(0)?.is_some_and(|(_, first)| first.bytes.is_none()) {
            return Ok(None);
        }
        let mut later_sets = BTreeMap::new();
        for source in (0..position).rev() {
            let Some((_, headers)) = self.headers(source)? else { continue };
            if let Some(mut bytes) = headers.bytes {
                bytes.extend(later_sets.into_values().flatten());
                return Ok(Some(Missing { source, offset: start + own.place as u64, bytes }));
            }
            for (id, set) in headers.picture_sets.into_iter().rev() {
                later_sets.entry(id).or_insert(set);
            }
        }
        Ok(None)
    }

    /// With the offset of their frame. `None` if that is damaged, or of another codec.
    fn headers(self, position: u64) -> Result<Option<(u64, Headers)>> {
        let frame = match self.essence.frame(self.track, position, Order::Stored) {
            Err(error) if error.kind() != ErrorKind::Io => return Ok(None),
            frame => frame?,
        };
        let Some(element) = frame.elements.first().filter(|_| frame.is_whole) else {
            return Ok(None);
        };
        let range = &element.range;
        let mut found = None;
        for size in READ_SIZES {
            let mut head = vec![0; size.min(range.end - range.start) as usize];
            self.file.source().read_exact_at(range.start, &mut head)?;
            found = mpeg2::headers(&head).or_else(|| avc::headers(&head));
            if found.as_ref().is_none_or(|headers| headers.is_whole) {
                break;
            }
        }
        Ok(found.map(|headers| (range.start, headers)))
    }
}
