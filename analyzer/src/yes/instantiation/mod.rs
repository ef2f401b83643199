//! Instantiation analysis: the versions that a query reaches, with their flags.

pub mod flags;
pub mod shapes;
pub mod versions;
