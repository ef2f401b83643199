//! The trusted checker of TermiCert.

pub mod arithmetic;
pub mod program;
pub mod stack;
pub mod syntax;
