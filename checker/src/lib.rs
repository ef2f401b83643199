//! The trusted checker of TermiCert. `docs/soundness.md` argues each of its rules.
//!
//! [`check`] reads nothing but the program, derives every obligation itself, and makes a
//! [`Verified`] only if the certificate refutes them all.
//!
//! ```
//! use termicert_checker::{Program, Rejection, Verdict, check};
//!
//! // Written by `termicert prove count.pl --cert count.sexp`.
//! let stored = termicert_certs::decode(include_bytes!("../tests/count.sexp"))?;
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

// The hidden modules are shared with the analyzer, and are no part of the stable interface.
#[doc(hidden)]
pub mod archive;
#[doc(hidden)]
pub mod arithmetic;
#[doc(hidden)]
pub mod evaluable;
#[doc(hidden)]
pub mod goal;
#[doc(hidden)]
pub mod library;
#[doc(hidden)]
pub mod no;
#[doc(hidden)]
pub mod program;
mod query;
mod rejection;
#[doc(hidden)]
pub mod stack;
#[doc(hidden)]
pub mod syntax;
mod verified;
#[doc(hidden)]
pub mod yes;

pub use program::Program;
pub use query::{Mode, Pattern};
pub use rejection::Rejection;
pub use syntax::ReadError;
pub use verified::{Verdict, Verified, check};
