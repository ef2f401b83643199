//! `termicert convert`.

use super::{Exit, store};
use std::fs::File;
use std::io::Read;
use std::path::{Path, PathBuf};
use termicert_certs::{DecodeError, Encoding, format2};

/// More than the decoders accept.
const MAX_BYTES: u64 = (128 << 20) + 1;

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
    let unreadable = |why| format!("{}: {why}", input.display());
    let (bytes, encoding) = (content(input).map_err(unreadable)?, Encoding::for_path(output));
    // A file keeps its format, so that whoever could read it still can.
    let converted = match termicert_certs::decode(&bytes) {
        Err(DecodeError::UnknownFormat(_)) => {
            format2::encode(&format2::decode(&bytes).map_err(unreadable)?, encoding)
        }
        read => termicert_certs::encode(&read.map_err(unreadable)?, encoding),
    };
    store::write(output, &converted, &[])?;
    Ok(0)
}

/// The input is read once, since it may be a pipe.
fn content(path: &Path) -> Result<Vec<u8>, DecodeError> {
    let mut bytes = Vec::new();
    let read = File::open(path).and_then(|file| file.take(MAX_BYTES).read_to_end(&mut bytes));
    read.map(|_| bytes).map_err(DecodeError::Io)
}
