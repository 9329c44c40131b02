#![no_main]
libfuzzer_sys::fuzz_target!(|bytes: &[u8]| geoaudit::harness::fuzz("zip", bytes));
