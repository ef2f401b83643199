//! The versions as a transition system over the integers.

pub mod path;
pub mod positions;
pub mod system;
