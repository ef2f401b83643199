//! Stored certificates. CBOR is the format; S-expressions are a way to spell the same CBOR.

pub(crate) mod cbor;
mod text;

use crate::Certificate;
use std::borrow::Cow;
use std::io::Read;
use std::path::Path;

/// The version of the format that [`encode`] writes, and the only one that [`decode`] reads.
/// [`format2`](crate::format2) reads every version.
pub const FORMAT: u32 = 1;

/// The most bytes in a file.
const MAX_BYTES: usize = 128 << 20;
/// The most lists, maps, keys and scalars in a file. It bounds the memory of what is decoded.
const MAX_ITEMS: usize = 16_000_000;
/// The most lists and maps around an item.
const MAX_DEPTH: usize = 64;
/// The most characters in all long numbers together, since each takes quadratic time to read.
const MAX_LONG_DIGITS: usize = 500_000;
/// A number is long when it has more characters than this.
const LONG: usize = 40;

/// A way to store certificates.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Encoding {
    /// Compact and quick.
    Cbor,
    /// For people to read.
    Sexp,
}

impl Encoding {
    /// S-expressions for a path with the extension `sexp`, and CBOR for any other.
    pub fn for_path(path: &Path) -> Encoding {
        match path.extension() {
            Some(extension) if extension == "sexp" => Encoding::Sexp,
            _ => Encoding::Cbor,
        }
    }
}

/// Why a stored file was refused.
#[derive(Debug)]
#[non_exhaustive]
pub enum DecodeError {
    /// It could not be opened or read.
    Io(std::io::Error),
    /// It is past the limit on size.
    TooLarge,
    /// It has this format version, which the function that was called does not read.
    UnknownFormat(u64),
    /// It breaks the format, or is past another limit.
    Invalid {
        /// A line and column, or a path such as `.certificates[0].query`.
        place: String,
        /// What is wrong there.
        reason: String,
    },
}

impl std::fmt::Display for DecodeError {
    fn fmt(&self, f: &mut std::fmt::Formatter) -> std::fmt::Result {
        match self {
            Self::Io(error) => error.fmt(f),
            Self::TooLarge => write!(f, "larger than the limit of {} MiB", MAX_BYTES >> 20),
            Self::UnknownFormat(2) => f.write_str(
                "the certificate has format version 2, which `termicert_certs::format2` reads",
            ),
            Self::UnknownFormat(found) => write!(
                f,
                "the certificate has format version {found}, and this release reads versions 1 and 2"
            ),
            Self::Invalid { place, reason } => write!(f, "at {place}: {reason}"),
        }
    }
}

impl std::error::Error for DecodeError {}

/// Messages quote the file, so they are cut short and kept from steering a terminal.
fn invalid(place: &str, reason: &str) -> DecodeError {
    let tame =
        |text: &str| text.chars().take(300).map(|c| if c.is_control() { '?' } else { c }).collect();
    DecodeError::Invalid { place: tame(place), reason: tame(reason) }
}

fn check_format(found: u64, newest: u32) -> Result<u32, DecodeError> {
    (1..=newest).find(|known| u64::from(*known) == found).ok_or(DecodeError::UnknownFormat(found))
}

/// What a file holds.
#[derive(serde::Serialize, serde::Deserialize)]
#[serde(deny_unknown_fields)]
pub(crate) struct Stored<List> {
    pub format: u32,
    pub certificates: List,
}

impl<List: serde::Serialize> Stored<List> {
    pub fn encode(&self, encoding: Encoding) -> Vec<u8> {
        match encoding {
            Encoding::Cbor => cbor::encode(self),
            Encoding::Sexp => text::encode(self).into_bytes(),
        }
    }
}

/// The content of a file that holds `certificates`. Equal certificates give equal bytes.
pub fn encode(certificates: &[Certificate], encoding: Encoding) -> Vec<u8> {
    Stored { format: FORMAT, certificates }.encode(encoding)
}

/// The certificates in `bytes`, in either encoding.
pub fn decode(bytes: &[u8]) -> Result<Vec<Certificate>, DecodeError> {
    cbor::decode(&open(bytes, FORMAT)?.1)
}

/// The format of a file, if it is at most `newest`, and its content as CBOR.
pub(crate) fn open(bytes: &[u8], newest: u32) -> Result<(u32, Cow<'_, [u8]>), DecodeError> {
    let bytes = match bytes.first() {
        _ if bytes.len() > MAX_BYTES => return Err(DecodeError::TooLarge),
        // These start a CBOR map, and no UTF-8 text.
        Some(0xa0..=0xbf) => Cow::Borrowed(bytes),
        _ => Cow::Owned(text::to_cbor(bytes, newest)?),
    };
    let missing = || invalid("the start", "not a certificate: no format version");
    Ok((check_format(cbor::format(&bytes).ok_or_else(missing)?, newest)?, bytes))
}

/// The certificates in the file at `path`, in either encoding.
pub fn read(path: &Path) -> Result<Vec<Certificate>, DecodeError> {
    decode(&content(path)?)
}

pub(crate) fn content(path: &Path) -> Result<Vec<u8>, DecodeError> {
    let file = std::fs::File::open(path).map_err(DecodeError::Io)?;
    let size = file.metadata().map_err(DecodeError::Io)?.len();
    if size > MAX_BYTES as u64 {
        return Err(DecodeError::TooLarge);
    }
    // A pipe states no size, so the reading is bounded too.
    let mut bytes = Vec::with_capacity(size as usize);
    file.take(MAX_BYTES as u64 + 1).read_to_end(&mut bytes).map_err(DecodeError::Io)?;
    Ok(bytes)
}
