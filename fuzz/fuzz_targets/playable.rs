#![no_main]

libfuzzer_sys::fuzz_target!(|bytes: &[u8]| mxf_fuzz::streams::playable(bytes));
