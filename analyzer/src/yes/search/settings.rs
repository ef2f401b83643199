//! The knobs of one attempt at a proof.

use crate::yes::survey::Survey;
use termicert_certs::proof::{Integers, Measure, Termination};
use termicert_checker::Pattern;
use termicert_kernel::Hole;
use termicert_prolog::Edition;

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
    /// Those, and call invariants from the bounds on answers, which is all that a countdown needs.
    Bounds,
    /// Those, and call invariants and disjunctive answers.
    Disjunctive,
    /// Those, and refinement of the domain.
    Full,
}

/// One attempt at a proof.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Settings {
    pub measures: Vec<Measure>,
    pub terms: Terms,
    pub precision: Precision,
    pub effort: Effort,
}

/// What an attempt takes the terms to be.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub struct Terms {
    pub integers: Integers,
    /// The holes of the query whose numbers are assumed to be integers; none in format 1.
    pub evaluated: Option<Vec<u32>>,
    /// Whether they may be cyclic.
    pub cycles: bool,
    /// Whether the variables of the query stay unbound.
    pub still: bool,
    /// Whether a predicate may be tabled.
    pub tables: bool,
}

impl Terms {
    /// Assumes `integers` of every hole of the query for which that means something.
    pub fn new(survey: &Survey, pattern: &Pattern, integers: Integers) -> Terms {
        let is_assumed = |hole: &Hole| match integers {
            Integers::Unassumed => false,
            Integers::Query => hole.may_hold_other_numbers() && hole.is_ground(),
            Integers::Everywhere => hole.may_hold_other_numbers(),
        };
        let holes = (0..).zip(&pattern.query().holes).filter(|(_, hole)| is_assumed(hole));
        let evaluated =
            (survey.program.edition() > Edition::First).then(|| holes.map(|it| it.0).collect());
        Terms { integers, evaluated, cycles: false, still: false, tables: survey.tables }
    }
}

impl Settings {
    /// A proof with these settings, and without versions.
    pub fn blank(&self) -> Termination {
        let Terms { integers, evaluated, cycles, still, tables } = self.terms.clone();
        Termination {
            integers,
            evaluated,
            cycles,
            still,
            tables,
            measures: self.measures.clone(),
            ..Default::default()
        }
    }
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
