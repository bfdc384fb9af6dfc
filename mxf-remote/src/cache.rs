//! Which ranges of an object to ask for, and which to keep. The runtime reads a few kilobytes at a
//! time; here those become few requests, which grow as long as the reading goes forward.

use std::collections::BTreeMap;
use std::ops::Range;

const MIB: u64 = 1 << 20;
/// What is asked for at each end. Header metadata, index and footer of most files are within it.
pub(crate) const END_SIZE: u64 = MIB;
/// The first few jumps ask for as much, in the hope of a whole frame. Later ones are probably to
/// partition packs, and ask for less.
const FIRST_JUMPS: usize = 8;
const JUMP_SIZE: u64 = MIB / 16;
/// A read this close after a block goes on from it, with at least this many bytes.
const NEAR: u64 = 2 * MIB;
const MAX_BLOCK: u64 = 8 * MIB;
/// After this many bytes in a row, `AHEAD` blocks are asked for before they are needed.
const PASS: u64 = 12 * MIB;
const AHEAD: usize = 4;
/// Enough for two passes side by side, as over a clip of pictures and one of sound.
const MAX_HELD: u64 = 12 * MAX_BLOCK;

struct Block<T> {
    end: u64,
    /// The bytes that have been asked for in a row, up to its end.
    streak: u64,
    last_used: u64,
    content: T,
}

/// Blocks that do not overlap, by their start. `T` stands for a block's bytes, come or coming.
pub(crate) struct Cache<T> {
    size: u64,
    blocks: BTreeMap<u64, Block<T>>,
    clock: u64,
}

impl<T: Clone> Cache<T> {
    /// The cache of an object of `size` bytes, which has the first `count` of them.
    pub(crate) fn new(size: u64, count: u64, content: T) -> Self {
        let first = Block { end: count, streak: count, last_used: 0, content };
        Self { size, blocks: [(0, first)].into(), clock: 0 }
    }

    /// The start and content of the block with the byte at `offset`, which is within the object.
    /// `ask` starts the request for a range.
    pub(crate) fn get(&mut self, offset: u64, mut ask: impl FnMut(Range<u64>) -> T) -> (u64, T) {
        self.clock += 1;
        loop {
            let before = self.blocks.range_mut(..=offset).next_back();
            let Some((&start, block)) = before.filter(|(_, block)| offset < block.end) else {
                self.add(offset, &mut ask);
                continue;
            };
            block.last_used = self.clock;
            let content = block.content.clone();
            if block.streak >= PASS {
                let end = block.end;
                self.look_ahead(end, &mut ask);
            }
            self.trim();
            return (start, content);
        }
    }

    /// Drops a block whose request failed, so that it can be asked for again.
    pub(crate) fn forget(&mut self, start: u64) {
        self.blocks.remove(&start);
    }

    /// Adds a block that has `offset`, or leads up to it.
    fn add(&mut self, offset: u64, ask: &mut impl FnMut(Range<u64>) -> T) {
        let before = self.blocks.range(..=offset).next_back().map(|(_, block)| block);
        let free_from = before.map_or(0, |block| block.end);
        let streak = before.map_or(0, |block| block.streak);
        let free_to = self.blocks.range(offset..).next().map_or(self.size, |(&start, _)| start);
        let tail = self.size.saturating_sub(END_SIZE);
        let (wanted, streak) = if offset - free_from < streak.clamp(NEAR, MAX_BLOCK) {
            (free_from..free_from.saturating_add((4 * streak).clamp(NEAR, MAX_BLOCK)), streak)
        } else if offset >= tail {
            (tail.max(free_from)..self.size, 0)
        } else {
            let size = if self.blocks.len() < FIRST_JUMPS { END_SIZE } else { JUMP_SIZE };
            (offset..offset.saturating_add(size), 0)
        };
        // A short rest is cheaper to take along than to ask for.
        let end = if free_to.saturating_sub(wanted.end) < END_SIZE { free_to } else { wanted.end };
        let streak = PASS.min(streak + (end - wanted.start));
        let block = Block { end, streak, last_used: self.clock, content: ask(wanted.start..end) };
        self.blocks.insert(wanted.start, block);
    }

    fn look_ahead(&mut self, mut next: u64, ask: &mut impl FnMut(Range<u64>) -> T) {
        for _ in 0..AHEAD {
            if next < self.size && !self.blocks.contains_key(&next) {
                self.add(next, ask);
            }
            let Some(block) = self.blocks.get_mut(&next) else { return };
            block.last_used = self.clock;
            next = block.end;
        }
    }

    fn trim(&mut self) {
        while self.blocks.iter().map(|(start, block)| block.end - start).sum::<u64>() > MAX_HELD {
            let oldest = self.blocks.iter().min_by_key(|(_, block)| block.last_used);
            let Some((&start, _)) = oldest else { return };
            self.forget(start);
        }
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    const SIZE: u64 = 1500 * MIB;

    /// The requests after the first, for reads at these offsets.
    fn requests(offsets: impl IntoIterator<Item = u64>) -> Vec<Range<u64>> {
        let mut cache = Cache::new(SIZE, END_SIZE, 0..END_SIZE);
        let mut asked = Vec::new();
        for offset in offsets {
            let (start, range) = cache.get(offset, |range| {
                asked.push(range.clone());
                range
            });
            assert!(start == range.start && range.contains(&offset));
            assert!(cache.blocks.iter().map(|(at, block)| block.end - at).sum::<u64>() <= MAX_HELD);
        }
        asked
    }

    #[test]
    fn the_end_of_a_file_is_one_request_and_so_is_each_jump() {
        let asked = requests([0, SIZE - 4, SIZE - 500_000, 700 * MIB, 1000]);
        assert_eq!(asked, [SIZE - END_SIZE..SIZE, 700 * MIB..701 * MIB]);
        let packs = (1..100).map(|number| number * 10 * MIB);
        let asked = requests(packs.clone().chain(packs));
        assert_eq!((asked.len(), asked[98].end - asked[98].start), (99, JUMP_SIZE));
    }

    #[test]
    fn a_pass_asks_for_each_byte_once_in_large_blocks() {
        for step in [100_000, 1_900_000] {
            let asked = requests((0..SIZE).step_by(step));
            assert!(asked.windows(2).all(|pair| pair[0].end == pair[1].start));
            assert!(asked.len() as u64 <= SIZE / MAX_BLOCK + 2, "{}", asked.len());
        }
    }

    #[test]
    fn two_passes_side_by_side_do_not_undo_each_other() {
        let asked = requests((0..SIZE / 2).step_by(500_000).flat_map(|at| [at, SIZE / 2 + at]));
        assert!(asked.len() as u64 <= SIZE / MAX_BLOCK + 12, "{}", asked.len());
    }
}
