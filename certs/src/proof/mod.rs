//! The guesses of format 2. These types grow with the rules, so they are no part of the stable
//! interface; their encoding is. Each addition has a default that is left out of the encoding and
//! asks for no new rule, so a proof of format 1 is spelled the same here.

mod nontermination;
mod termination;

pub use crate::{
    Anchor, Cell, CellId, Choice, Condition, Conjunction, Constraint, Dimension, Form, Indicator,
    Integer, Linear, Node, Norm, Pair, Rational, Refutation, Rule, Symbol, Type,
};
pub use nontermination::*;
pub use termination::*;

use serde::{Deserialize, Serialize};

/// The guesses behind a verdict.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(rename_all = "snake_case")]
pub enum Proof {
    /// Every matching query ends.
    Yes(Termination),
    /// One matching query does not end.
    No(Nontermination),
}

/// Whether a field is left out of the encoding.
pub(crate) fn is_default<T: Default + PartialEq>(value: &T) -> bool {
    *value == T::default()
}
