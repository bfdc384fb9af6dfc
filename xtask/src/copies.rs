//! Seeded damage that mostly hits structure and not essence. The fuzzers have their own; the tests
//! and `cargo xtask damage` use this.

/// Copies of one input, each damaged in another way.
pub(crate) struct Damage<'a> {
    original: &'a [u8],
    /// Where labels start. Lengths, tags and offsets stand close behind them.
    labels: Vec<usize>,
    state: u64,
}

impl<'a> Damage<'a> {
    pub(crate) fn new(original: &'a [u8]) -> Self {
        let labels =
            original.windows(4).enumerate().filter(|(_, bytes)| *bytes == [0x06, 0x0e, 0x2b, 0x34]);
        Self {
            original,
            labels: labels.map(|(at, _)| at).collect(),
            state: original.len() as u64 | 1 << 40,
        }
    }

    /// xorshift, which stays the same whatever a crate's next version does.
    fn below(&mut self, limit: usize) -> usize {
        self.state ^= self.state << 13;
        self.state ^= self.state >> 7;
        self.state ^= self.state << 17;
        (self.state >> 16) as usize % limit.max(1)
    }

    fn place(&mut self) -> usize {
        let (label, size) = (self.below(self.labels.len()), self.original.len());
        match self.labels.get(label).copied() {
            Some(at) if self.below(5) > 0 => (at + self.below(160)).min(size - 1),
            _ => self.below(size),
        }
    }

    /// The input, cut short.
    pub(crate) fn cut(&mut self) -> Vec<u8> {
        self.original[..self.place()].to_vec()
    }

    /// The input, with up to four changes.
    pub(crate) fn mutated(&mut self) -> Vec<u8> {
        let mut bytes = self.original.to_vec();
        for _ in 0..=self.below(4) {
            let (at, from, size) =
                (self.place().min(bytes.len().saturating_sub(1)), self.place(), 1 << self.below(5));
            let range = at..(at + size).min(bytes.len());
            match self.below(10) {
                0..3 => {
                    bytes[range].iter_mut().take(1).for_each(|byte| *byte ^= 1 << self.below(8))
                }
                3 => bytes[range].iter_mut().take(1).for_each(|byte| *byte = self.below(256) as u8),
                4..8 => bytes[range].fill([0, 0xff, 0x7f, 0x80, b'9'][self.below(5)]),
                8 => bytes[range]
                    .iter_mut()
                    .zip(&self.original[from..])
                    .for_each(|(byte, other)| *byte = *other),
                _ => drop(bytes.drain(range)),
            }
        }
        bytes
    }
}
