//! The guesses of a NO proof: a query, sets of calls that never end, and how to replay them.

use super::is_default;
use crate::Condition;
use serde::{Deserialize, Serialize};

/// A proof that one matching query does not end.
#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct Nontermination {
    /// The query, as Prolog text without a module.
    pub witness: String,
    /// Whether the query may hold terms that are not integer-based, which format 1 forbids.
    #[serde(default, skip_serializing_if = "is_default")]
    pub unrestricted: bool,
    /// How the query comes to a call in one of the sets.
    pub script: Vec<Move>,
    /// The sets. Each call in one of them comes to another such call.
    pub sets: Vec<RecurrentSet>,
}

/// Calls that neither run out of answers nor raise an error, unless a lemma says what they do.
#[derive(Clone, Debug, Default, PartialEq, Eq, Hash, Serialize, Deserialize)]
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
    /// What the calls come to, if they do not run for ever.
    #[serde(default, skip_serializing_if = "is_default")]
    pub lemma: Option<Lemma>,
    /// How each call comes to the next, or to an outcome.
    pub script: Vec<Move>,
}

impl RecurrentSet {
    /// Whether it claims that its calls never end.
    pub fn is_endless(&self) -> bool {
        self.lemma.as_ref().is_none_or(|Lemma { scope, outcomes }| {
            outcomes.iter().all(|outcome| outcome.answer.is_some() && *scope == Scope::All)
        })
    }
}

/// Each call of a set comes only to these outcomes. It may also run for ever.
#[derive(Clone, Debug, PartialEq, Eq, Hash, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct Lemma {
    /// How far the calls are followed.
    pub scope: Scope,
    /// What they may come to.
    pub outcomes: Vec<Outcome>,
}

/// The answers that a lemma is about.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash, Serialize, Deserialize)]
#[serde(rename_all = "snake_case")]
pub enum Scope {
    /// The first. Nothing is said of what follows it.
    First,
    /// The first, and there is no second.
    Only,
    /// All of them.
    All,
}

/// An answer, or that there is none left.
#[derive(Clone, Debug, Default, PartialEq, Eq, Hash, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct Outcome {
    /// The values of the set's `variable` parameters, as the Prolog text of a list. None if the
    /// call fails.
    pub answer: Option<String>,
    /// What each variable of that text stands for.
    pub parameters: Vec<Parameter>,
    /// What holds of the numbers. The set's parameters are counted first, and then these.
    pub conditions: Vec<Condition>,
}

/// What a parameter of a recurrent set stands for. The last five kinds have a *number*.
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
    /// (context, base, parts): the ground base, or the context with a term for each of its
    /// variables, of the kind that `parts` lists. Its number counts the contexts.
    Tree(String, String, Vec<Parameter>),
    /// Among the parts of a tree: a tree of the same kind.
    Subtree,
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
    /// The next goal is a call in this set. A lemma makes a case for each of its outcomes.
    Arrive(u32),
    /// The next goal can neither cut nor raise an error: the case of any answer, then of failure.
    Pass,
    /// The call has come to this outcome of its lemma.
    Reach(u32),
}
