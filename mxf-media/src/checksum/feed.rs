//! Hashes on a second thread, so that the time of reading is not added to that of hashing.

use std::collections::BTreeMap;
use std::sync::mpsc::{Receiver, Sender, SyncSender, channel, sync_channel};
use std::{io, mem, thread};

use mxf_runtime::Result;

use super::algorithm::Hasher;
use super::{Algorithm, Stream};

const BATCH_SIZE: usize = 1 << 20;
const BATCHES_AHEAD: usize = 4;

#[derive(Default)]
struct Batch {
    bytes: Vec<u8>,
    steps: Vec<Step>,
}

enum Step {
    /// So many of the batch's bytes belong to the stream with this number.
    Bytes(u32, usize),
    EndFrame,
}

/// What is written to it goes into the digests of the stream with the number `current`.
pub(super) struct Feed {
    pub(super) current: u32,
    batch: Batch,
    sender: SyncSender<Batch>,
    /// Buffers that have been hashed. Freeing them would take the hashing thread's time.
    used: Receiver<Vec<u8>>,
}

impl Feed {
    /// Ends a frame in every stream so far.
    pub(super) fn end_frame(&mut self) {
        self.batch.steps.push(Step::EndFrame);
    }

    fn send(&mut self) {
        let mut bytes = self.used.try_recv().unwrap_or_default();
        bytes.clear();
        let next = Batch { bytes, steps: Vec::new() };
        // The receiver hangs up only by panicking, which joining it passes on.
        let _ = self.sender.send(mem::replace(&mut self.batch, next));
    }
}

impl io::Write for Feed {
    fn write(&mut self, bytes: &[u8]) -> io::Result<usize> {
        self.batch.bytes.extend_from_slice(bytes);
        self.batch.steps.push(Step::Bytes(self.current, bytes.len()));
        if self.batch.bytes.len() >= BATCH_SIZE {
            self.send();
        }
        Ok(bytes.len())
    }

    fn flush(&mut self) -> io::Result<()> {
        Ok(())
    }
}

/// The digests of what `read` feeds in, by the numbers of its streams.
pub(super) fn digest(
    algorithm: Algorithm,
    by_frame: bool,
    read: impl FnOnce(&mut Feed) -> Result<()>,
) -> Result<BTreeMap<u32, Stream>> {
    let (sender, batches) = sync_channel(BATCHES_AHEAD);
    let (give_back, used) = channel();
    thread::scope(|scope| {
        let hashing = thread::Builder::new()
            .spawn_scoped(scope, move || hash(algorithm, by_frame, batches, give_back))?;
        let mut feed = Feed { current: 0, batch: Batch::default(), sender, used };
        read(&mut feed)?;
        feed.send();
        drop(feed);
        Ok(hashing.join().unwrap_or_else(|panic| std::panic::resume_unwind(panic)))
    })
}

struct Digests {
    whole: Hasher,
    frame: Hasher,
    frames: Vec<String>,
    size: u64,
}

fn hash(
    algorithm: Algorithm,
    by_frame: bool,
    batches: Receiver<Batch>,
    give_back: Sender<Vec<u8>>,
) -> BTreeMap<u32, Stream> {
    let new = || Hasher::new(algorithm);
    let mut streams = BTreeMap::<u32, Digests>::new();
    for Batch { bytes, steps } in batches {
        let mut done = 0;
        for step in steps {
            let Step::Bytes(number, size) = step else {
                for digests in streams.values_mut() {
                    digests.frames.push(mem::replace(&mut digests.frame, new()).finish());
                }
                continue;
            };
            let blank = || Digests { whole: new(), frame: new(), frames: Vec::new(), size: 0 };
            let digests = streams.entry(number).or_insert_with(blank);
            digests.whole.update(&bytes[done..][..size]);
            if by_frame {
                digests.frame.update(&bytes[done..][..size]);
            }
            digests.size += size as u64;
            done += size;
        }
        // The feed may have ended.
        let _ = give_back.send(bytes);
    }
    let finish = |Digests { whole, frames, size, .. }| {
        let frames = by_frame.then_some(frames);
        Stream { id: None, kind: None, size, digest: whole.finish(), frames }
    };
    streams.into_iter().map(|(number, digests)| (number, finish(digests))).collect()
}
