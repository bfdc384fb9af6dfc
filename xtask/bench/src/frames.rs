//! Reading the timecode of every frame, against `validate`.

use crate::measure::compare;
use crate::{Bench, Result};

pub(crate) fn run(bench: &Bench) -> Result {
    let file = bench.two_hours()?;
    let (out, empty) = bench.output();
    let labelled = out.join("labelled.mxf");
    let validate = |file| bench.ours("validate", "validate {}", &[file]);
    for format in ["text", "csv", "json"] {
        let line = format!("frames {{}} --format {format}");
        let programs = [bench.ours("frames", &line, &[&file]), validate(&file)];
        compare(&format!("frames as {format}, two hours"), 7, &empty, programs)?;
    }

    // In place, so that the time is that of reading and not of copying. The first run makes room.
    empty()?;
    std::fs::copy(&file, &labelled)?;
    let add = bench.ours("tlc add", "tlc add {} --from-essence --replace --in-place", &[&labelled]);
    compare("labels from the essence, two hours", 7, || Ok(()), [add, validate(&labelled)])?;

    let large = bench.dnxhd()?;
    let programs = [bench.ours("frames", "frames {}", &[&large]), validate(&large)];
    compare("frames, 1.5 GB", 7, empty, programs).map(drop)
}
