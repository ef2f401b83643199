//! The checker's arithmetic obligations in SMT-LIB, for a second opinion from an SMT solver.

mod cvc5;
mod script;

pub use cvc5::{Cvc5, Failure, cross_check};
pub use script::script;
