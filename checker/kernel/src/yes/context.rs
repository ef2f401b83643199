//! What stays the same throughout one proof, and what its walks have noticed.

use super::measure::Measures;
use crate::error::{Result, require};
use crate::{Place, Reading};
use std::cell::{Cell, OnceCell};
use termicert_certs::proof::{Integers, Measure, Termination};

/// What stays the same throughout one proof.
pub struct Context<'p> {
    /// The program.
    pub reading: &'p Reading<'p>,
    /// The measures.
    pub measures: Measures,
    /// What is integer-based from the start.
    pub integers: Integers,
    /// The holes for which that is assumed, and only of what is evaluated; none in format 1.
    pub evaluated: Option<Vec<u32>>,
    /// Whether terms may be cyclic.
    pub cycles: bool,
    /// Whether the variables of the query must stay unbound.
    pub still: bool,
    /// Whether predicates may be tabled.
    pub tables: bool,
    /// Set once a variable may be bound to a term that is not integer-based.
    pub other_numbers: Cell<bool>,
    /// The first goal at which the walk has relied on the occurs check.
    pub occurs_check: OnceCell<Option<Place>>,
}

impl<'p> Context<'p> {
    /// The context of a proof, whose versions and anchors are not read.
    pub fn new(reading: &'p Reading<'p>, proof: &Termination) -> Result<Self> {
        let replays = proof.tables && proof.measures.contains(&Measure::Input);
        require!(Form, !replays, "a table gives an answer again without reading");
        Ok(Context {
            reading,
            measures: Measures::new(&proof.measures)?,
            integers: proof.integers,
            evaluated: proof.evaluated.clone(),
            cycles: proof.cycles,
            still: proof.still,
            tables: proof.tables,
            other_numbers: false.into(),
            occurs_check: OnceCell::new(),
        })
    }

    /// Whether the proof keeps to the rules and the assumption of format 1.
    pub(super) fn is_format_1(&self) -> bool {
        self.evaluated.is_none()
    }

    /// Whether a rule of this proof reads the flag `Given`.
    pub fn wants_given(&self) -> bool {
        self.tables || self.measures.all().any(|(_, measure)| matches!(measure, Measure::Lacks(_)))
    }
}
