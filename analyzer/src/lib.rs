//! TermiCert: a termination prover for Prolog whose every answer is certified.
//!
//! [`format2::prove`] takes a [`Program`] and a query [`Pattern`]. It answers YES or NO only with a
//! certificate that the checker, [`termicert_checker::format2::check`], has accepted.
//! The functions at the top, [`prove`] and [`infer`], do the same within format 1.
//!
//! ```
//! use termicert::format2::{Outcome, prove};
//! use termicert::{Options, Program, Verdict};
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
//! use termicert_certs::Encoding;
//! use termicert_certs::format2::{decode, encode};
//! let bytes = encode(&[certified.certificate], Encoding::Cbor);
//! let verified = termicert_checker::format2::check(&program, &pattern, &decode(&bytes)?[0])?;
//! assert_eq!(verified.claim(), "every query that matches count(int) terminates");
//! # Ok::<(), Box<dyn std::error::Error>>(())
//! ```

mod certify;
mod deadline;
#[doc(hidden)]
pub mod explain;
mod format1;
mod infer;
#[doc(hidden)]
pub mod lesson;
mod linear;
#[doc(hidden)]
pub mod lint;
#[doc(hidden)]
pub mod lsp;
#[doc(hidden)]
pub mod no;
#[doc(hidden)]
pub mod obstacle;
mod prove;
mod yes;

pub use format1::{Certified, Inference, Inferred, Outcome, infer, prove};
#[doc(hidden)]
pub use prove::prove_only;
pub use prove::{Options, Reason, Strategy};
pub use termicert_checker::{Hypothesis, Mode, Pattern, Program, ReadError, Verdict, Verified};

/// The prover as the commands run it: with every rule, and certificates of format 2.
pub mod format2 {
    pub use crate::certify::Certified;
    #[doc(hidden)]
    pub use crate::deadline::Cancellation;
    #[doc(hidden)]
    pub use crate::infer::{Conditional, Scope, infer_with};
    pub use crate::infer::{Inference, Inferred, infer};
    pub use crate::prove::{Outcome, prove};
}
