//! Generates this crate's own classes, on top of mxf-model's.

fn main() -> Result<(), mxf_codegen::Error> {
    mxf_codegen::Config::new().registers("registers/").generate()
}
