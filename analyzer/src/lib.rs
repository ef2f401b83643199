//! TermiCert: a termination prover for Prolog whose every answer is certified.

mod certify;
#[doc(hidden)]
pub mod deadline;
#[doc(hidden)]
pub mod explain;
mod infer;
#[doc(hidden)]
pub mod linear;
#[doc(hidden)]
pub mod no;
#[doc(hidden)]
pub mod obstacle;
mod prove;
mod yes;

pub use certify::Certified;
pub use infer::{Inference, Inferred, infer};
pub use prove::{Options, Outcome, Reason, Strategy, prove};
pub use termicert_checker::{Mode, Pattern, Program, ReadError, Verdict, Verified};
