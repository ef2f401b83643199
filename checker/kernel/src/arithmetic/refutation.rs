//! Checks that a refutation settles an obligation.

use super::{Constraint, Obligation, Sum, Unknown};
use num_rational::BigRational;
use num_traits::{Signed, Zero};
use std::collections::BTreeMap;
use termicert_certs::proof::{Node, Rational, Refutation};

/// The deepest nesting of cases and splits.
const MAX_DEPTH: usize = 2_000;

/// The most bits that a number in a Farkas sum may grow to.
const MAX_BITS: u64 = 1 << 16;

/// A Farkas leaf that was found correct: its multipliers, and the scope that they refer to.
pub type Leaf<'a> = (&'a [(u32, Rational)], &'a [Constraint]);

/// Checks `refutation`, and shows each of its leaves to `seen`.
pub fn refute(
    obligation: &Obligation,
    refutation: &Refutation,
    seen: &mut dyn FnMut(Leaf),
) -> Result<(), String> {
    let certain = obligation.hypotheses.iter().filter(|cases| cases.len() == 1);
    let scope = certain.flat_map(|cases| cases[0].iter().cloned()).collect();
    let mut tree = Tree { obligation, nodes: refutation.0.iter(), scope, seen };
    tree.branch(&[], 0)?;
    match tree.nodes.next() {
        None => Ok(()),
        Some(_) => Err("the refutation goes on after its last branch".into()),
    }
}

struct Tree<'a> {
    obligation: &'a Obligation,
    nodes: std::slice::Iter<'a, Node>,
    scope: Vec<Constraint>,
    seen: &'a mut dyn FnMut(Leaf),
}

impl Tree<'_> {
    /// Checks the next subtree with `assumed` in scope.
    fn branch(&mut self, assumed: &[Constraint], depth: usize) -> Result<(), String> {
        if depth > MAX_DEPTH {
            return Err(format!("the refutation is nested more than {MAX_DEPTH} deep"));
        }
        let outer = self.scope.len();
        self.scope.extend_from_slice(assumed);
        match self.nodes.next().ok_or("a branch of the refutation is missing")? {
            Node::Farkas(multipliers) => {
                farkas(multipliers, &self.scope)?;
                (self.seen)((multipliers, &self.scope));
            }
            Node::Cases(at) => {
                let cases = self.obligation.hypotheses.get(*at as usize);
                for case in cases.ok_or_else(|| format!("there is no hypothesis {at}"))?.iter() {
                    self.branch(case, depth + 1)?;
                }
            }
            Node::Split(terms, bound) => {
                let add = |e: Sum, (c, x): &(termicert_certs::Integer, u32)| {
                    e.plus(&c.0, &Sum::unknown(Unknown(*x)))
                };
                let e = terms.iter().fold(Sum::default(), add);
                let k = Sum::constant(bound.0.clone());
                self.branch(&[k.at_least(&e)], depth + 1)?;
                self.branch(&[e.exceeds(&k)], depth + 1)?;
            }
        }
        self.scope.truncate(outer);
        Ok(())
    }
}

/// Every solution makes the weighted sum at least 0, so none exists if the sum is always negative.
fn farkas(multipliers: &[(u32, Rational)], scope: &[Constraint]) -> Result<(), String> {
    let mut constant = BigRational::zero();
    let mut coefficients = BTreeMap::<Unknown, BigRational>::new();
    for (at, Rational(multiplier)) in multipliers {
        let row = scope.get(*at as usize).ok_or_else(|| format!("there is no constraint {at}"))?;
        if multiplier.is_negative() && !row.equality {
            return Err(format!("inequality {at} has the negative multiplier {multiplier}"));
        }
        accumulate(&mut constant, multiplier * &row.sum.constant)?;
        for (x, coefficient) in &row.sum.terms {
            accumulate(coefficients.entry(*x).or_default(), multiplier * coefficient)?;
        }
    }
    let harmless =
        |(x, c): (&Unknown, &BigRational)| c.is_zero() || x.is_natural() && c.is_negative();
    if constant.is_negative() && coefficients.iter().all(harmless) {
        Ok(())
    } else {
        Err("the Farkas sum is not a contradiction".into())
    }
}

fn accumulate(total: &mut BigRational, part: BigRational) -> Result<(), String> {
    *total += part;
    if total.denom().bits() > MAX_BITS {
        return Err(format!("a denominator grows past {MAX_BITS} bits"));
    }
    Ok(())
}
