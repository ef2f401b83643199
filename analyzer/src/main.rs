//! `termicert`: the command line.

mod cli;

fn main() {
    // Exiting at once leaves behind a search that overran, and frees nothing.
    std::process::exit(cli::run().into())
}
