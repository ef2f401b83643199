//! The trusted checker of TermiCert.

pub mod arithmetic;
pub mod syntax;
