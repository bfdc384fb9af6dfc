#![no_main]

libfuzzer_sys::fuzz_target!(|bytes: &[u8]| mxf_fuzz::round_trip::round_trip(bytes));
