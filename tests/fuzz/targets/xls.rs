#![no_main]

// The reader catches calamine's panics, so only one that gets past it counts.
libfuzzer_sys::fuzz_target!(init: std::panic::set_hook(Box::new(|_| {})), |bytes: &[u8]| geoaudit::fuzzing::fuzz("xls", bytes));
