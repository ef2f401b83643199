//! TermiCert: a termination prover for Prolog whose every answer is certified.

#[doc(hidden)]
pub mod deadline;
#[doc(hidden)]
pub mod linear;
