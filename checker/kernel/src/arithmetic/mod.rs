//! Linear arithmetic: what an obligation says, and when a refutation settles it.

mod formula;
mod refutation;

pub use formula::{Constraint, Disjunction, Obligation, Sum, Unknown};
pub use refutation::{Leaf, refute};
