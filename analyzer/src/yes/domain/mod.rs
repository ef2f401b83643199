//! The abstraction domain, and the abstract answers over it.

pub mod answers;
pub mod cells;
pub mod comparisons;
pub mod exact;
pub mod partition;
