use super::{Element, Essence, Track};
use crate::essence::index::Flags;
use crate::{Error, MxfFile, Result, TrackKind};

/// How the positions of a track are counted.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum Order {
    /// As the edit units lie in the file, which is how a decoder takes them.
    Stored,
    /// As they are shown (ST 377-1 11.1.6). Without an index this is the stored order.
    Display,
}

/// One edit unit of one track.
#[derive(Debug, Clone)]
#[non_exhaustive]
pub struct Frame<'a> {
    /// Its position in stored order.
    pub position: u64,
    /// The stored position to start decoding at. Where pictures may be predicted and no index
    /// tells, that is the start of the track.
    pub key_frame: u64,
    /// What the index says of how its edit unit is coded.
    pub flags: Option<Flags>,
    /// Where its bytes are. Most have one element; a track may have none in some edit units.
    pub elements: Vec<Element>,
    /// False if damage or the end of the file has taken some of its edit unit, of whichever track.
    pub is_whole: bool,
    file: &'a MxfFile,
}

impl Frame<'_> {
    /// The size of its bytes.
    pub fn size(&self) -> u64 {
        self.elements.iter().map(|element| element.range.end - element.range.start).sum()
    }

    /// Reads its bytes. Those of an encrypted triplet are its value, as it is.
    pub fn read(&self) -> Result<Vec<u8>> {
        let window = self.file.window();
        let mut bytes = Vec::new();
        for Element { range, .. } in &self.elements {
            let size = usize::try_from(range.end - range.start).unwrap_or(usize::MAX);
            bytes.try_reserve_exact(size).map_err(std::io::Error::from)?;
            window.append(range.start, size, &mut bytes).map_err(|error| self.file.named(error))?;
        }
        Ok(bytes)
    }
}

impl<'a> Essence<'a> {
    /// The edit unit of a track at `position`, counted from the start of its container, however it
    /// is wrapped. [`timing`](crate::timing) turns a time in the material package into these.
    pub fn frame(&self, track: &Track, position: u64, order: Order) -> Result<Frame<'a>> {
        self.find_frame(track, position, order).map_err(|error| self.file.named(error))
    }

    fn find_frame(&self, track: &Track, wanted: u64, order: Order) -> Result<Frame<'a>> {
        let body_sid = track.body_sid;
        let container = self.container(body_sid);
        let container = container.ok_or_else(|| {
            Error::not_found(format!("no essence container has BodySID {body_sid}"))
        })?;
        let position = match container.index() {
            Some(index) if order == Order::Display && track.is_reordered => {
                index.stored_position(wanted)?
            }
            _ => wanted,
        };

        let mut frame = Frame {
            position,
            key_frame: position,
            flags: None,
            elements: Vec::new(),
            is_whole: false,
            file: self.file,
        };
        let mut units =
            container.units_of(Some(track.number), position..position.saturating_add(1))?;

        for unit in &mut units {
            let unit = unit?;
            frame.is_whole = unit.is_whole;
            frame.flags = unit.entry.map(|entry| entry.flags);
            frame.elements.extend(
                unit.elements
                    .into_iter()
                    .filter(|element| element.track_number == Some(track.number)),
            );
        }
        if frame.elements.is_empty() && !frame.is_whole {
            return Err(match units.losses().last() {
                Some(loss) => {
                    Error::invalid(format!("edit unit {position} is not in the file: {loss}"))
                }
                None => {
                    Error::not_found(format!("edit unit {position} is past the end of the track"))
                }
            });
        }

        let may_be_predicted = track.is_reordered || track.kind == TrackKind::Picture;
        if may_be_predicted && !track.coding.is_intra {
            frame.key_frame = container
                .index()
                .map(|index| index.key_frame(position))
                .transpose()?
                .flatten()
                .unwrap_or(0);
        }
        Ok(frame)
    }
}
