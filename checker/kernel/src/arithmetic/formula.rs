//! Linear constraints over integer unknowns.

use num_bigint::BigInt;
use num_traits::Zero;
use std::ops::{Add, Neg, Sub};
use std::sync::Arc;

/// An integer unknown. One with an odd number stands for a norm, so it is never negative.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct Unknown(pub u32);

impl Unknown {
    /// The unknown with this index and range.
    pub fn new(index: impl Into<u64>, natural: bool) -> Unknown {
        let number = 2 * index.into() + u64::from(natural);
        Unknown(number.try_into().expect("memory runs out long before the unknowns do"))
    }

    /// Whether it ranges over the naturals only.
    pub fn is_natural(self) -> bool {
        self.0 % 2 == 1
    }
}

/// A linear expression with integer coefficients.
#[derive(Clone, Debug, Default, PartialEq, Eq, Hash)]
pub struct Sum {
    /// Sorted by unknown, and without zeros.
    pub terms: Vec<(Unknown, BigInt)>,
    /// The constant term.
    pub constant: BigInt,
}

impl Sum {
    /// The constant `n`.
    pub fn constant(n: impl Into<BigInt>) -> Sum {
        Sum { terms: Vec::new(), constant: n.into() }
    }

    /// The unknown `x`.
    pub fn unknown(x: Unknown) -> Sum {
        Sum { terms: vec![(x, 1.into())], constant: BigInt::ZERO }
    }

    /// This sum plus `factor` times `other`.
    pub fn plus(mut self, factor: &BigInt, other: &Sum) -> Sum {
        self.constant += factor * &other.constant;
        for (x, coefficient) in &other.terms {
            match self.terms.binary_search_by_key(x, |term| term.0) {
                Ok(at) => self.terms[at].1 += factor * coefficient,
                Err(at) => self.terms.insert(at, (*x, factor * coefficient)),
            }
        }
        self.terms.retain(|term| !term.1.is_zero());
        self
    }

    /// `self >= other`.
    pub fn at_least(&self, other: &Sum) -> Constraint {
        Constraint { sum: self.clone() - other, equality: false }
    }

    /// `self > other`, which for integers is `self >= other + 1`.
    pub fn exceeds(&self, other: &Sum) -> Constraint {
        Constraint { sum: self.clone() - other - &Sum::constant(1), equality: false }
    }

    /// `self = other`.
    pub fn equals(&self, other: &Sum) -> Constraint {
        Constraint { sum: self.clone() - other, equality: true }
    }
}

impl Add<&Sum> for Sum {
    type Output = Sum;
    fn add(self, other: &Sum) -> Sum {
        self.plus(&1.into(), other)
    }
}

impl Sub<&Sum> for Sum {
    type Output = Sum;
    fn sub(self, other: &Sum) -> Sum {
        self.plus(&(-1).into(), other)
    }
}

impl Neg for &Sum {
    type Output = Sum;
    fn neg(self) -> Sum {
        Sum::default() - self
    }
}

/// `sum = 0` or `sum >= 0`.
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub struct Constraint {
    /// The left-hand side.
    pub sum: Sum,
    /// Whether it is an equation.
    pub equality: bool,
}

impl Constraint {
    /// The cases in which it is false.
    pub fn negation(&self) -> Disjunction {
        let zero = Sum::default();
        let mut cases = vec![vec![zero.exceeds(&self.sum)]];
        if self.equality {
            cases.push(vec![self.sum.exceeds(&zero)]);
        }
        cases
    }
}

/// Cases of which one holds, each a conjunction.
pub type Disjunction = Vec<Vec<Constraint>>;

/// The statement that the hypotheses have no common integer solution.
#[derive(Clone, Debug)]
pub struct Obligation {
    /// The rule, and the clause, cell or pair that it is applied to.
    pub name: String,
    /// What would all have to hold.
    pub hypotheses: Vec<Arc<Disjunction>>,
}

impl Obligation {
    /// The obligation that `hypotheses` imply `conclusion`; none if a case of it is empty.
    pub fn implication(
        name: impl FnOnce() -> String,
        hypotheses: impl FnOnce() -> Vec<Arc<Disjunction>>,
        conclusion: &Disjunction,
    ) -> Option<Obligation> {
        if conclusion.iter().any(Vec::is_empty) {
            return None;
        }
        let mut hypotheses = hypotheses();
        for case in conclusion {
            hypotheses.push(Arc::new(case.iter().flat_map(Constraint::negation).collect()));
        }
        Some(Obligation { name: name(), hypotheses })
    }
}
