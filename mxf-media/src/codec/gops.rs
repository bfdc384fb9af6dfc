//! What descriptors say of a stream's groups of pictures, gathered as the pictures go by.

use std::collections::VecDeque;

use mxf_runtime::essence::pictures::{Picture, PictureType};

/// No decoder holds more pictures back.
const MAX_DELAY: usize = 16;
/// Order counts of AVC that are further apart have an IDR picture between them (H.264 8.2.1).
const MAX_STEP: u64 = 1 << 15;

#[derive(Debug, Default)]
pub(crate) struct Gops {
    pub(super) longest: u16,
    pub(super) most_b_pictures: u16,
    pub(super) has_open: bool,
    /// The most pictures that are stored before one and shown after it.
    pub(super) delay: u8,
    length: u16,
    b_pictures: u16,
    recent: VecDeque<i64>,
    /// The display numbers of the pictures that are shown last, in that order.
    last_shown: Vec<i64>,
    /// The widest step from one to the next among those before.
    widest_step: Option<u64>,
}

impl Gops {
    pub(crate) fn add(&mut self, picture: Picture) {
        let is_b = picture.kind == PictureType::Bidirectional;
        let is_intra = !is_b && picture.kind != PictureType::Predicted;
        self.length = if is_intra { 1 } else { self.length.saturating_add(1).max(2) };
        self.b_pictures = if is_b { self.b_pictures.saturating_add(1) } else { 0 };
        self.longest = self.longest.max(self.length);
        self.most_b_pictures = self.most_b_pictures.max(self.b_pictures);
        self.has_open |= is_intra && picture.kind != PictureType::ClosedKey;
        let later = self.recent.iter().filter(|&&display| display > picture.display).count();
        self.delay = self.delay.max(later as u8);
        self.recent.truncate(MAX_DELAY - 1);
        self.recent.push_front(picture.display);

        let place = self.last_shown.partition_point(|&display| display < picture.display);
        self.last_shown.insert(place, picture.display);
        if self.last_shown.len() > MAX_DELAY {
            self.widest_step = self.widest_step.max(step(&self.last_shown));
            self.last_shown.remove(0);
        }
    }

    /// Whether pictures of AVC that are shown before the last have not come.
    pub(crate) fn ends_with_gap(&self) -> bool {
        let widest = self.last_shown.windows(2).filter_map(step).max();
        self.delay > 0 && self.widest_step.is_some() && widest > self.widest_step
    }

    /// Whether there were pictures, and each stands alone.
    pub(crate) fn is_intra(&self) -> bool {
        self.longest == 1
    }
}

/// From the first display number to the second, if they are of one count.
fn step(displays: &[i64]) -> Option<u64> {
    Some(displays[0].abs_diff(displays[1])).filter(|&step| step < MAX_STEP)
}
