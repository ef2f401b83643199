//! Prolog text and terms.

mod term;

pub use term::{Compound, LIST_CELL, Name, Term};
