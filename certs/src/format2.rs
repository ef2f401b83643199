//! Format 2, which the commands write. Its functions also read format 1, and convert it.

use crate::encoding::{self, Stored, cbor};
use crate::proof::{Proof, is_default};
use crate::{DecodeError, Encoding, Indicator, Refutation};
use serde::{Deserialize, Serialize};
use std::path::Path;

/// The version of the format that [`encode`] writes.
pub const FORMAT: u32 = 2;

/// A proof of one verdict about one query pattern.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
#[non_exhaustive]
pub struct Certificate {
    /// The query pattern, such as `gcd(int,int,f)`.
    pub query: String,
    /// The edition of the models and tables that the proof reads. Format 1 has the first.
    pub edition: u32,
    /// Whether a call to an undefined predicate is assumed to raise an error.
    pub closed_world: bool,
    /// The hypotheses that the proof needs. Listing one does not grant it: only the user does.
    #[serde(default, skip_serializing_if = "is_default")]
    pub hypotheses: Vec<String>,
    /// Whether it was made for what SWI-Prolog had loaded. It only words a remedy.
    #[serde(default, skip_serializing_if = "is_default")]
    pub exported: bool,
    /// The predicates that the proof reads.
    pub covers: Vec<Indicator>,
    /// The SHA-256 of their clauses, in hexadecimal.
    pub digest: String,
    /// The guesses.
    #[doc(hidden)]
    pub proof: Proof,
    /// One refutation per obligation, in the order in which the checker derives them.
    #[doc(hidden)]
    pub refutations: Vec<Refutation>,
}

impl Certificate {
    /// A certificate that has only its guesses so far.
    #[doc(hidden)]
    pub fn draft(query: String, edition: u32, closed_world: bool, proof: Proof) -> Certificate {
        let (hypotheses, exported, covers, digest, refutations) = Default::default();
        Certificate {
            query,
            edition,
            closed_world,
            hypotheses,
            exported,
            covers,
            digest,
            proof,
            refutations,
        }
    }

    /// The same certificate in format 1, if it uses nothing that came later.
    pub fn to_format_1(&self) -> Option<crate::Certificate> {
        let Certificate { query, closed_world, covers, digest, refutations, .. } = self.clone();
        let proof = respelled(&self.proof)
            .filter(|_| self.edition == 1 && self.hypotheses.is_empty() && !self.exported)?;
        Some(crate::Certificate { query, closed_world, covers, digest, proof, refutations })
    }
}

impl From<crate::Certificate> for Certificate {
    fn from(old: crate::Certificate) -> Certificate {
        let crate::Certificate { query, closed_world, covers, digest, proof, refutations } = old;
        let proof = respelled(&proof).expect("format 2 holds every proof of format 1");
        Certificate {
            covers,
            digest,
            refutations,
            ..Certificate::draft(query, 1, closed_world, proof)
        }
    }
}

fn respelled<T: serde::de::DeserializeOwned>(value: &impl Serialize) -> Option<T> {
    ciborium::from_reader(&cbor::encode(value)[..]).ok()
}

/// The content of a file that holds `certificates`. Equal certificates give equal bytes.
pub fn encode(certificates: &[Certificate], encoding: Encoding) -> Vec<u8> {
    Stored { format: FORMAT, certificates }.encode(encoding)
}

/// The certificates in `bytes`, in either encoding and either format.
pub fn decode(bytes: &[u8]) -> Result<Vec<Certificate>, DecodeError> {
    let (format, bytes) = encoding::open(bytes, FORMAT)?;
    if format == FORMAT {
        return cbor::decode(&bytes);
    }
    Ok(cbor::decode::<crate::Certificate>(&bytes)?.into_iter().map(Certificate::from).collect())
}

/// The certificates in the file at `path`, in either encoding and either format.
pub fn read(path: &Path) -> Result<Vec<Certificate>, DecodeError> {
    decode(&encoding::content(path)?)
}
