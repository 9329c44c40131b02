//! The `geoaudit` command.

fn main() -> std::process::ExitCode {
    geoaudit::cli::main()
}
