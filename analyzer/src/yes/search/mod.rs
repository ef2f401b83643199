//! The attempts at a proof: their settings, their order, and what a successful one writes.

pub mod assemble;
pub mod assumptions;
pub mod attempt;
mod failure;
pub mod portfolio;
pub mod probe;
pub mod settings;
