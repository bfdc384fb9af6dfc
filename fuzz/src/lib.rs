//! What the fuzz targets run. The tests in `tests/hostile` run the same, on seeded mutations.

pub mod frames;
pub mod oracle;
pub mod readers;
pub mod round_trip;
pub mod seeds;
pub mod streams;
