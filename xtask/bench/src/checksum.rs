//! Digests of 1.5 GB. `md5sum` reads the file, nearly all of which is essence.

use crate::measure::{Program, compare};
use crate::{Bench, Result};

pub(crate) fn run(bench: &Bench) -> Result {
    let file = bench.dnxhd()?;
    let programs = [
        bench.ours("mxf checksum", "checksum {}", &[&file]),
        Program::new("md5sum", "md5sum {}", &[&file]),
        bench.ours("mxf checksum, xxh64", "checksum --algorithm xxh64 {}", &[&file]),
    ];
    let bmx = Program::new("mxf2raw", "mxf2raw --track-chksum md5 {}", &[&file]).if_installed();
    compare("checksum, 1.5 GB", 5, || Ok(()), programs.into_iter().chain(bmx)).map(drop)
}
