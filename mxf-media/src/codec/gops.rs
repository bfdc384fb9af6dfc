//! What descriptors say of a stream's groups of pictures, gathered as the pictures go by.

use std::collections::VecDeque;

use mxf_runtime::essence::pictures::{Picture, PictureType};

/// No decoder holds more pictures back.
const MAX_DELAY: usize = 16;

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
    }

    /// Whether there were pictures, and each stands alone.
    pub(super) fn is_intra(&self) -> bool {
        self.longest == 1
    }
}
