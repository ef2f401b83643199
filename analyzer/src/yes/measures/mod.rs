//! The norms that are tried.

pub mod norms;
pub mod special;
pub mod types;
