//! Trimming ten seconds from two hours, against bmx.

use crate::measure::{Program, compare};
use crate::{Bench, Result};

pub(crate) fn run(bench: &Bench) -> Result {
    let file = bench.two_hours()?;
    let (out, empty) = bench.output();
    let part = out.join("part.mxf");
    let ours = bench.ours("mxf trim", "trim {} -o {} --from 170000 --to 170250", &[&file, &part]);
    let line = "bmxtranswrap --start 170000 --dur 250 -o {} {}";
    let bmx = Program::new("bmxtranswrap", line, &[&part, &file]).if_installed();
    compare("ten seconds from two hours", 21, empty, [ours].into_iter().chain(bmx)).map(drop)
}
