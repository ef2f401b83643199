//! The queries that a verdict is about.

use crate::Term;
use num_bigint::BigInt;

/// The instances of a term in which each variable stands for what its hole allows.
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub struct Query {
    /// A goal of the main module, over the variables `0..holes.len()`, each of which occurs.
    pub term: Term,
    /// What each variable stands for.
    pub holes: Vec<Hole>,
}

/// What a variable of a query stands for.
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub enum Hole {
    /// Any finite term.
    Any,
    /// Any finite ground term.
    Ground,
    /// An integer, which is at least the given one.
    Integer(Option<u32>),
    /// A variable that occurs in no other hole.
    Variable,
    /// A list of fixed length, whose elements each match this.
    List(Box<Query>),
}

impl Query {
    /// Whether a term is one of the queries.
    pub fn admits(&self, instance: &Term) -> bool {
        let (mut occurring, mut alone) = (Vec::new(), Vec::new());
        self.fits(instance, &mut occurring, &mut alone)
            && alone.iter().all(|v| occurring.iter().filter(|w| *w == v).count() == 1)
    }

    /// Collects the variables in the holes, and those that must occur only once there.
    fn fits(&self, instance: &Term, occurring: &mut Vec<u32>, alone: &mut Vec<u32>) -> bool {
        let mut binding = vec![None; self.holes.len()];
        let matches = self.term.matches(instance, &mut binding);
        let fits = |(hole, term): (&Hole, &Term)| {
            if !matches!(hole, Hole::List(_)) {
                occurring.extend(term.variables());
            }
            match (hole, term) {
                (Hole::Any, _) => true,
                (Hole::Ground, _) => term.is_ground(),
                (Hole::Integer(least), Term::Int(n)) => least.is_none_or(|k| *n >= BigInt::from(k)),
                (Hole::Variable, Term::Var(v)) => {
                    alone.push(*v);
                    true
                }
                (Hole::List(element), _) => term
                    .elements()
                    .is_some_and(|items| items.iter().all(|it| element.fits(it, occurring, alone))),
                _ => false,
            }
        };
        matches && self.holes.iter().zip(binding.iter().flatten()).all(fits)
    }
}
