//! `termicert`: the command line.

mod cli;

fn main() {
    // Exiting at once leaves behind a search that overran, and frees nothing.
    std::process::exit(cli::run().into())
}

// The search makes many small allocations, which took a quarter of its time with the system's.
#[global_allocator]
static ALLOCATOR: mimalloc::MiMalloc = mimalloc::MiMalloc;
