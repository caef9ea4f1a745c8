//! The command line.

fn main() -> std::process::ExitCode {
    comte::cli::main()
}
