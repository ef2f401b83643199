//! The guesses of a YES proof: measures, versions with their domain and atoms, and pairs.

use crate::Integer;
use serde::{Deserialize, Serialize};

/// A proof that every matching query ends.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct Termination {
    /// What is integer-based from the start.
    pub integers: Integers,
    /// The ways in which this proof turns a term into an integer.
    pub measures: Vec<Measure>,
    /// The kinds of call. The query is a call of the first.
    pub versions: Vec<Version>,
    /// The cells that cut every cycle, in the order in which they are deleted.
    pub anchors: Vec<Anchor>,
}

/// How far the paper's *integer-based* condition is used.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[serde(rename_all = "snake_case")]
pub enum Integers {
    /// Nothing is assumed.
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
}

/// A linear norm. A term `f(t1..tn)` whose symbol has no rule measures
/// `constant + per_argument * n` plus the weighted measures of each `ti`.
#[derive(Clone, Debug, Default, PartialEq, Eq, Hash, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct Norm {
    /// The default constant.
    pub constant: u32,
    /// What each argument adds to the default constant.
    pub per_argument: u32,
    /// The default weights of every argument: (norm, weight).
    pub weights: Vec<(u32, u32)>,
    /// The exceptions to the default.
    pub rules: Vec<Rule>,
}

/// The norm of the terms with one principal symbol.
#[derive(Clone, Debug, PartialEq, Eq, Hash, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct Rule {
    /// The symbol.
    pub symbol: Symbol,
    /// The constant.
    pub constant: u32,
    /// (argument, norm, weight), with arguments counted from 0.
    pub weights: Vec<(u32, u32, u32)>,
}

/// The principal symbol of a term.
#[derive(Clone, Debug, PartialEq, Eq, PartialOrd, Ord, Hash, Serialize, Deserialize)]
#[serde(rename_all = "snake_case")]
pub enum Symbol {
    /// A name and an arity. The list cell is `[|]`/2.
    Functor(String, u32),
    /// The empty list.
    Nil,
    /// An integer.
    Integer(Integer),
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
}

/// A type test of Prolog, by its name.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash, Serialize, Deserialize)]
#[serde(rename_all = "snake_case")]
#[allow(missing_docs)]
pub enum Type {
    Nonvar,
    Integer,
    Number,
    Atom,
    Atomic,
    Compound,
}

/// Every instance of an answer that has the first flags has the second.
#[derive(Clone, Debug, PartialEq, Eq, PartialOrd, Ord, Serialize, Deserialize)]
pub struct Implication(pub Vec<Flagged>, pub Flagged);

/// How the checker is to treat the next call, control construct or failed guard.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[serde(rename_all = "snake_case")]
pub enum Choice {
    /// Follow it in place.
    Unfold,
    /// Learn nothing from its failure.
    Skip,
    /// Treat it as a call of this version.
    #[serde(untagged)]
    Version(u32),
}

/// A measure of a parameter: (parameter, measure).
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash, Serialize, Deserialize)]
pub enum Dimension {
    /// Of the call itself, or of the source of a pair.
    V(u32, u32),
    /// Of the target of a pair.
    U(u32, u32),
}

/// A sum of (coefficient, dimension), plus a constant.
#[derive(Clone, Debug, Default, PartialEq, Eq, PartialOrd, Ord, Hash, Serialize, Deserialize)]
pub struct Linear(pub Vec<(Integer, Dimension)>, pub Integer);

/// A linear constraint.
#[derive(Clone, Debug, PartialEq, Eq, PartialOrd, Ord, Hash, Serialize, Deserialize)]
pub enum Constraint {
    /// The sum is at least 0.
    #[serde(rename = "ge")]
    AtLeastZero(Linear),
    /// The sum is 0.
    #[serde(rename = "eq")]
    Zero(Linear),
}

/// Constraints that all hold.
pub type Conjunction = Vec<Constraint>;

/// An element of the abstract domain.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct Cell {
    /// Constraints on the dimensions that are fixed at the call.
    pub constraints: Conjunction,
    /// For each step of the version, the cells of the callee in which it can arrive.
    pub edges: Vec<Vec<u32>>,
}

/// A cell of a version: (version, cell).
pub type CellId = (u32, u32);

/// A cell that no branch passes infinitely often, with the reason.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct Anchor {
    /// The cell.
    pub cell: CellId,
    /// The composed query-mapping pairs whose source is this cell.
    pub pairs: Vec<Pair>,
}

/// A query-mapping pair from an anchor.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct Pair {
    /// The target cell.
    pub target: CellId,
    /// Constraints between the source's dimensions `V` and the target's `U`.
    pub mapping: Conjunction,
    /// The termination function, over `V`, if the pair is circular.
    pub function: Option<Linear>,
}
