//! The trusted checker of TermiCert. `docs/soundness.md` argues each of its rules.
//!
//! [`check`] reads nothing but the program, derives every obligation itself, and makes a
//! [`Verified`] only if the certificate refutes them all.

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
