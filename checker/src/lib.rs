//! The trusted checker of TermiCert. `docs/soundness.md` argues each of its rules.
//!
//! [`format2::check`] reads nothing but the program, derives every obligation itself, and makes a
//! [`Verified`] only if the certificate refutes them all.
//!
//! ```
//! use termicert_checker::{Program, Rejection, Verdict, format2::check};
//!
//! // Written by `termicert prove count.pl --cert count.sexp`.
//! let stored = termicert_certs::format2::decode(include_bytes!("../tests/count.sexp"))?;
//! let source = "count(0). count(N) :- N > 0, M is N - 1, count(M).";
//! let pattern = "count(int)".parse()?;
//!
//! let verified = check(&Program::from_text("count.pl", source)?, &pattern, &stored[0])?;
//! assert_eq!(verified.verdict(), Verdict::Yes);
//! println!("{verified}"); // The claim, and what it assumes.
//!
//! let changed = Program::from_text("count.pl", &source.replace("N - 1", "N + 1"))?;
//! assert_eq!(check(&changed, &pattern, &stored[0]).unwrap_err(), Rejection::Stale);
//! # Ok::<(), Box<dyn std::error::Error>>(())
//! ```

#[doc(hidden)]
pub mod archive;
mod assumptions;
mod rejection;
mod verified;

pub use rejection::Rejection;
pub use termicert_prolog::{Hypothesis, Mode, Pattern, Program, ReadError};
pub use verified::{Verdict, Verified};

/// The check for certificates of any format.
pub mod format2 {
    pub use crate::verified::check;
}

/// Checks that a certificate of format 1 proves a verdict about the queries of `program` that
/// match `pattern`.
pub fn check(
    program: &Program,
    pattern: &Pattern,
    certificate: &termicert_certs::Certificate,
) -> Result<Verified, Rejection> {
    format2::check(program, pattern, &certificate.clone().into())
}
