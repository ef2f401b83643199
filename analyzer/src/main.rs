//! `termicert`: the command line.

mod cli;

// With the system's allocator, a long search spends a third of its time in it.
#[global_allocator]
static ALLOCATOR: mimalloc::MiMalloc = mimalloc::MiMalloc;

fn main() {
    // Exiting at once leaves behind a search that overran, and frees nothing.
    std::process::exit(cli::run().into())
}
