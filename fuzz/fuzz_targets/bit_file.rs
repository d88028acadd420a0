#![no_main]

libfuzzer_sys::fuzz_target!(|data: &[u8]| mrng_fuzz::bit_file(data));
