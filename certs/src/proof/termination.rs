//! The guesses of a YES proof: measures, versions with their domain and atoms, and pairs.

use super::is_default;
use crate::{Anchor, Cell, Choice, Conjunction, Norm, Symbol, Type};
use serde::{Deserialize, Serialize};

/// A proof that every matching query ends.
#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct Termination {
    /// What is integer-based from the start.
    pub integers: Integers,
    /// The holes of the query of which arithmetic is assumed to evaluate only integer expressions.
    /// Without this list the assumption is that of format 1: the query holds no other.
    #[serde(default, skip_serializing_if = "is_default")]
    pub evaluated: Option<Vec<u32>>,
    /// Whether the walk allows for cyclic terms, as Prolog without the occurs check makes them.
    #[serde(default, skip_serializing_if = "is_default")]
    pub cycles: bool,
    /// Whether no variable of the query is ever bound, but those of mode `var`.
    #[serde(default, skip_serializing_if = "is_default")]
    pub still: bool,
    /// Whether the walk allows for tabled predicates.
    #[serde(default, skip_serializing_if = "is_default")]
    pub tables: bool,
    /// The ways in which this proof turns a term into an integer.
    pub measures: Vec<Measure>,
    /// The kinds of call. The query is a call of the first.
    pub versions: Vec<Version>,
    /// The cells that cut every cycle, in the order in which they are deleted.
    pub anchors: Vec<Anchor>,
}

/// How far the paper's *integer-based* condition is used.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
#[serde(rename_all = "snake_case")]
pub enum Integers {
    /// Nothing is assumed.
    #[default]
    Unassumed,
    /// The query is assumed to be integer-based.
    Query,
    /// The same, and the checker confirms that every term that arises is integer-based too.
    Everywhere,
}

/// A function from ground terms to integers.
#[derive(Clone, Debug, PartialEq, Eq, Hash, Serialize, Deserialize)]
#[serde(rename_all = "snake_case")]
pub enum Measure {
    /// The value of the term as an integer expression.
    Value,
    /// A natural number, defined by recursion on the term.
    Norm(Norm),
    /// The number of characters of an atomic term.
    Text,
    /// How many terms of a finite set a list lacks. The integers in the set lie within this bound.
    Lacks(u32),
    /// How much input a stream has left.
    Input,
}

/// A kind of call, with what holds at its calls and at its answers.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct Version {
    /// The shape of the calls, as the Prolog text `Module:Goal`. Its variables, numbered from
    /// 0 in order of first occurrence, are the *parameters*.
    pub goal: String,
    /// Whether only the first answer is ever asked for.
    pub first: bool,
    /// Whether it is tabled, with finitely many calls and answers.
    #[serde(default, skip_serializing_if = "is_default")]
    pub tabled: bool,
    /// The flags that hold when the call is made.
    pub calls: Vec<Flagged>,
    /// What holds at every answer.
    pub answers: Vec<Implication>,
    /// The choices that steer the checker through the goal.
    pub script: Vec<Choice>,
    /// The fixpoint atoms: every answer satisfies one of them.
    pub atoms: Vec<Conjunction>,
    /// The abstract domain: every call that is made lies in one of these cells.
    pub domain: Vec<Cell>,
}

/// A parameter and a flag that holds for it.
pub type Flagged = (u32, Flag);

/// A property of a term. Instantiation preserves all but `Fresh`.
#[derive(Clone, Debug, PartialEq, Eq, PartialOrd, Ord, Hash, Serialize, Deserialize)]
#[serde(rename_all = "snake_case")]
pub enum Flag {
    /// An unbound variable that occurs in no other parameter.
    Fresh,
    /// It has no variable.
    Ground,
    /// Ground, and it evaluates to its value or not at all.
    IntegerBased,
    /// All its instances have the same measure under this norm.
    Rigid(u32),
    /// It passes this type test.
    Is(Type),
    /// It is not a variable, and it fails this type test.
    IsNot(Type),
    /// It is not a variable, and it has another principal symbol.
    Unlike(Symbol),
    /// It is a goal of which the hypotheses about this argument, from 0, of this predicate hold.
    Goal(Symbol, u32),
    /// It is a part of a ground argument of the query, or of a ground term that the walk has met.
    Given,
    /// Each variable in it is one of the query's that are never bound.
    Still,
    /// It has none of those variables.
    Apart,
    /// It is a stream with finite input.
    Source,
    /// It is a list that ends in `[]`.
    List,
}

/// Every instance of an answer that has the first flags has the second.
#[derive(Clone, Debug, PartialEq, Eq, PartialOrd, Ord, Serialize, Deserialize)]
pub struct Implication(pub Vec<Flagged>, pub Flagged);
