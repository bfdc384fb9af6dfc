//! Reads a file as object storage would serve it, a range at a time, and counts the requests.
//!
//! `cargo run --example range_reader -- FILE [EDIT_UNIT]`

use std::error::Error;
use std::fs::File;
use std::sync::Arc;
use std::sync::atomic::{AtomicU64, Ordering::Relaxed};
use std::{env, io};

use mxf_runtime::essence::Order;
use mxf_runtime::{MxfFile, Source};

/// Put your HTTP client where the file is: `size` is a HEAD request, and each read a ranged GET.
struct RangeReader {
    file: File,
    reads: AtomicU64,
    bytes: AtomicU64,
}

impl Source for RangeReader {
    fn size(&self) -> io::Result<u64> {
        self.file.size()
    }

    fn read_exact_at(&self, offset: u64, buffer: &mut [u8]) -> io::Result<()> {
        self.reads.fetch_add(1, Relaxed);
        self.bytes.fetch_add(buffer.len() as u64, Relaxed);
        self.file.read_exact_at(offset, buffer)
    }
}

impl RangeReader {
    fn report(&self, work: &str) {
        println!(
            "{work}: {} reads, {} bytes",
            self.reads.swap(0, Relaxed),
            self.bytes.swap(0, Relaxed)
        );
    }
}

fn main() -> Result<(), Box<dyn Error>> {
    let mut arguments = env::args().skip(1);
    let path = arguments.next().ok_or("usage: range_reader FILE [EDIT_UNIT]")?;
    let position = arguments.next().map_or(Ok(0), |position| position.parse())?;
    let reader =
        Arc::new(RangeReader { file: File::open(path)?, reads: 0.into(), bytes: 0.into() });

    let file = MxfFile::read(reader.clone())?;
    reader.report(&format!("opening, with {} sets", file.header().len()));

    let essence = file.essence()?;
    reader.report("finding the essence");

    for track in essence.tracks() {
        let bytes = essence.frame(track, position, Order::Display)?.read()?;
        reader.report(&format!("{} edit unit {position}, of {} bytes", track.kind, bytes.len()));
    }
    Ok(())
}
