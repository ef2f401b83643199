//! `termicert convert`.

use super::{Exit, store};
use std::path::PathBuf;
use termicert_certs::Encoding;
use termicert_certs::format2::{encode, read};

#[derive(clap::Args)]
#[command(after_help = "Example:\n  termicert convert gcd.pl.cert gcd.sexp")]
pub struct Args {
    /// A certificate in either encoding
    #[arg(value_name = "IN")]
    input: PathBuf,
    /// Where to write it: S-expressions for a .sexp path, otherwise CBOR
    #[arg(value_name = "OUT")]
    output: PathBuf,
}

pub fn run(Args { input, output }: &Args) -> Exit {
    let certificates = read(input).map_err(|why| format!("{}: {why}", input.display()))?;
    store::write(output, &encode(&certificates, Encoding::for_path(output)), &[])?;
    Ok(0)
}
