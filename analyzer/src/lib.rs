//! TermiCert: a termination prover for Prolog whose every answer is certified.
//!
//! [`prove`] takes a [`Program`] and a query [`Pattern`]. It answers YES or NO only with a
//! certificate that the checker, [`termicert_checker::check`], has accepted.
//!
//! ```
//! use termicert::{Options, Outcome, Program, Verdict, prove};
//!
//! let source = "count(0). count(N) :- N > 0, M is N - 1, count(M).";
//! let program = Program::from_text("count.pl", source)?;
//! let pattern = "count(int)".parse()?;
//! let mut options = Options::default();
//! options.timeout = std::time::Duration::from_secs(5);
//!
//! let certified = match prove(&program, &pattern, &options) {
//!     Outcome::Proved(certified) => certified,
//!     Outcome::Maybe(reason) => panic!("MAYBE: {reason}"),
//! };
//! assert_eq!(certified.verified.verdict(), Verdict::Yes);
//!
//! // Store the certificate. Whoever reads it needs only the checker.
//! use termicert_certs::{Encoding, decode, encode};
//! let bytes = encode(&[certified.certificate], Encoding::Cbor);
//! let verified = termicert_checker::check(&program, &pattern, &decode(&bytes)?[0])?;
//! assert_eq!(verified.claim(), "every query that matches count(int) terminates");
//! # Ok::<(), Box<dyn std::error::Error>>(())
//! ```

mod certify;
mod deadline;
#[doc(hidden)]
pub mod explain;
mod infer;
mod linear;
#[doc(hidden)]
pub mod no;
#[doc(hidden)]
pub mod obstacle;
mod prove;
mod yes;

pub use certify::Certified;
pub use infer::{Inference, Inferred, infer};
#[doc(hidden)]
pub use prove::prove_only;
pub use prove::{Options, Outcome, Reason, Strategy, prove};
pub use termicert_checker::{Mode, Pattern, Program, ReadError, Verdict, Verified};
