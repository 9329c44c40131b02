#![no_main]
libfuzzer_sys::fuzz_target!(|bytes: &[u8]| geoaudit::fuzzing::fuzz("sheet", bytes));
