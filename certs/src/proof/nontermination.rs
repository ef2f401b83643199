//! The guesses of a NO proof: a query, sets of calls that never end, and how to replay them.

use crate::Condition;
use serde::{Deserialize, Serialize};

/// A proof that one matching query does not end.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct Nontermination {
    /// The query, as Prolog text without a module.
    pub witness: String,
    /// How the query comes to a call in one of the sets.
    pub script: Vec<Move>,
    /// The sets. Each call in one of them comes to another such call.
    pub sets: Vec<RecurrentSet>,
}

/// Calls that neither run out of answers nor raise an error.
#[derive(Clone, Debug, PartialEq, Eq, Hash, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct RecurrentSet {
    /// The shape of the calls, as the Prolog text `Module:Goal`. Its variables, numbered from
    /// 0 in order of first occurrence, are the *parameters*.
    pub goal: String,
    /// What each parameter stands for.
    pub parameters: Vec<Parameter>,
    /// What holds of the numbers of the parameters.
    pub conditions: Vec<Condition>,
    /// Whether the calls may have answers.
    pub answers: bool,
    /// How each call comes to the next.
    pub script: Vec<Move>,
}

/// What a parameter of a recurrent set stands for. The last three kinds have a *number*.
#[derive(Clone, Debug, PartialEq, Eq, Hash, Serialize, Deserialize)]
#[serde(rename_all = "snake_case")]
pub enum Parameter {
    /// An unbound variable, different from the other such parameters.
    Variable,
    /// The same, and every answer binds it to an integer.
    Output,
    /// Any term in which none of those variables occurs.
    Apart,
    /// Any term.
    Any,
    /// An integer, which is its number.
    Integer,
    /// A ground compound term that evaluates to an integer, which is its number.
    Expression,
    /// (context, base) as Prolog text: the ground base, wrapped in the context as many times as
    /// its number says. The context is a compound with one variable, which may be repeated.
    Tower(String, String),
}

/// One move of a replay. A script lists the moves of a tree of cases in prefix order.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash, Serialize, Deserialize)]
#[serde(rename_all = "snake_case")]
pub enum Move {
    /// Take this many steps in Prolog's order.
    Run(u32),
    /// The next step depends on an inequality: the case in which it holds, then the other.
    Split,
    /// No call of the set is in this case.
    Absurd,
    /// Backtrack at once: the goals that are left can neither cut nor raise an error.
    Skip,
    /// The next goal is a call in this set.
    Arrive(u32),
}
