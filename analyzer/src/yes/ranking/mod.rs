//! Query-mapping pairs, and their termination functions.

pub mod component;
pub mod functions;
pub mod lexicographic;
pub mod pairs;
pub mod refinement;
