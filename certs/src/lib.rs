//! The TermiCert certificate as data. `docs/certificate.md` specifies the format.
//!
//! [`format2`] is the present format. The types and functions at the top are those of format 1.
//!
//! Nothing here is believed: a certificate holds guesses, and the checker derives what they owe.

mod encoding;
mod evidence;
pub mod format2;
mod nontermination;
mod number;
#[doc(hidden)]
pub mod proof;
mod termination;

pub use encoding::{DecodeError, Encoding, FORMAT, decode, encode, read};
pub use evidence::{Node, Refutation};
pub use nontermination::*;
pub use number::{Integer, Rational};
pub use termination::*;

use serde::{Deserialize, Serialize};

/// A proof of one verdict about one query pattern.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct Certificate {
    /// The query pattern, such as `gcd(int,int,f)`.
    pub query: String,
    /// Whether a call to an undefined predicate is assumed to raise an error.
    pub closed_world: bool,
    /// The predicates that the proof reads.
    pub covers: Vec<Indicator>,
    /// The SHA-256 of their clauses, in hexadecimal.
    pub digest: String,
    /// The guesses.
    pub proof: Proof,
    /// One refutation per obligation, in the order in which the checker derives them.
    pub refutations: Vec<Refutation>,
}

/// A predicate: module, name and arity.
#[derive(Clone, Debug, PartialEq, Eq, PartialOrd, Ord, Hash, Serialize, Deserialize)]
pub struct Indicator(pub String, pub String, pub u32);

/// The guesses behind a verdict.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(rename_all = "snake_case")]
pub enum Proof {
    /// Every matching query ends.
    Yes(Termination),
    /// One matching query does not end.
    No(Nontermination),
}
