//! What the fuzz targets run. The tests in `tests/hostile` run the same, on seeded mutations.

pub mod frames;
pub mod readers;
pub mod seeds;
