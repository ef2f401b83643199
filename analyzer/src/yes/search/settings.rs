//! The knobs of one attempt at a proof.

use termicert_certs::proof::{Integers, Measure};

/// How closely the walk follows the program.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub enum Precision {
    /// One version for each predicate and instantiation.
    Plain,
    /// Predicates that are not recursive are unfolded, and versions keep the top of their arguments.
    Unfolded,
    /// Each recursive call is unfolded once too, so that a step is two turns of a loop.
    Unrolled,
    /// Versions keep deeper arguments, type flags, and whether one answer is enough.
    Shaped,
    /// Recursive calls are unfolded too, while only one clause applies.
    Deep,
}

/// How much is tried on a component before it is given up.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub enum Effort {
    /// Only the heuristics of the paper.
    Paper,
    /// Those, and complete synthesis of termination functions.
    Quick,
    /// Those, and call invariants and disjunctive answers.
    Disjunctive,
    /// Those, and refinement of the domain.
    Full,
}

/// One attempt at a proof.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Settings {
    pub measures: Vec<Measure>,
    pub integers: Integers,
    pub precision: Precision,
    pub effort: Effort,
}

impl Precision {
    /// How many levels of an argument the shape of a version keeps.
    pub fn depth(self) -> usize {
        match self {
            Precision::Plain => 0,
            Precision::Unfolded | Precision::Unrolled => 1,
            Precision::Shaped => 3,
            Precision::Deep => 8,
        }
    }
}
