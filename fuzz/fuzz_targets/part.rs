#![no_main]

libfuzzer_sys::fuzz_target!(|data: &[u8]| mrng_fuzz::part(data));
