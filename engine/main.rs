//! The `geoaudit` command.

/// Audits make many small allocations on several threads, which the system allocator is slow at.
#[global_allocator]
static ALLOCATOR: mimalloc::MiMalloc = mimalloc::MiMalloc;

fn main() -> std::process::ExitCode {
    geoaudit::cli::main()
}
