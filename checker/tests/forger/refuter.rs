//! Finds refutations by cases and Fourier-Motzkin elimination. It makes no splits.

use num_bigint::BigInt;
use num_traits::{Signed, Zero};
use std::collections::BTreeSet;
use termicert_certs::proof::{Node, Rational, Refutation};
use termicert_kernel::arithmetic::{Constraint, Obligation, Sum, Unknown};

/// The search gives up beyond this many rows, or nodes.
const LIMIT: usize = 400;

pub fn refute(obligation: &Obligation) -> Option<Refutation> {
    let hypotheses = &obligation.hypotheses;
    let certain = hypotheses.iter().filter(|cases| cases.len() == 1);
    let scope: Vec<_> = certain.flat_map(|cases| cases[0].clone()).collect();
    let open: Vec<_> = (0..hypotheses.len()).filter(|at| hypotheses[*at].len() != 1).collect();
    let mut nodes = Vec::new();
    branch(obligation, &scope, &open, &mut nodes).map(|()| Refutation(nodes))
}

fn branch(
    obligation: &Obligation,
    scope: &[Constraint],
    open: &[usize],
    nodes: &mut Vec<Node>,
) -> Option<()> {
    if let Some(multipliers) = contradiction(scope) {
        let entry = |(at, factor): (Unknown, BigInt)| (at.0, Rational(factor.into()));
        nodes.push(Node::Farkas(multipliers.terms.into_iter().map(entry).collect()));
        return Some(());
    }
    let (at, rest) = open.split_last().filter(|_| nodes.len() < LIMIT)?;
    nodes.push(Node::Cases(*at as u32));
    let mut cases = obligation.hypotheses[*at].iter();
    cases.try_for_each(|case| branch(obligation, &[scope, case].concat(), rest, nodes))
}

/// A constraint, and the multiples of those in scope that it is the sum of.
#[derive(Clone)]
struct Row(Constraint, Sum);

impl Row {
    fn coefficient(&self, x: Unknown) -> BigInt {
        self.0.sum.terms.iter().find(|term| term.0 == x).map_or(BigInt::ZERO, |term| term.1.clone())
    }

    /// A positive multiple of this row, plus the multiple of `other` that cancels `x`.
    fn without(&self, x: Unknown, other: &Row) -> Row {
        let (mine, theirs) = (self.coefficient(x), other.coefficient(x));
        if mine.is_zero() {
            return self.clone();
        }
        let (a, b) = (theirs.abs(), -mine * theirs.signum());
        let mix = |own: &Sum, added: &Sum| Sum::default().plus(&a, own).plus(&b, added);
        let sum = mix(&self.0.sum, &other.0.sum);
        Row(Constraint { sum, equality: self.0.equality }, mix(&self.1, &other.1))
    }
}

fn unknowns(rows: &[Row]) -> BTreeSet<Unknown> {
    rows.iter().flat_map(|row| &row.0.sum.terms).map(|term| term.0).collect()
}

fn contradiction(scope: &[Constraint]) -> Option<Sum> {
    let numbered = scope.iter().zip(0..).map(|(c, at)| Row(c.clone(), Sum::unknown(Unknown(at))));
    let mut rows: Vec<Row> = numbered.collect();
    for x in unknowns(&rows).into_iter().filter(|x| x.is_natural()) {
        rows.push(Row(Sum::unknown(x).at_least(&Sum::default()), Sum::default()));
    }
    while rows.len() < LIMIT {
        for Row(row, multipliers) in rows.iter().filter(|row| row.0.sum.terms.is_empty()) {
            if row.sum.constant.is_negative() {
                return Some(multipliers.clone());
            } else if row.equality && row.sum.constant.is_positive() {
                return Some(-multipliers);
            }
        }
        rows.retain(|row| !row.0.sum.terms.is_empty());
        if let Some(at) = rows.iter().position(|row| row.0.equality) {
            let equation = rows.remove(at);
            rows =
                rows.iter().map(|row| row.without(equation.0.sum.terms[0].0, &equation)).collect();
            continue;
        }
        let signed = |x, sign: i32| {
            rows.iter().filter(move |row| row.coefficient(x).signum() == sign.into())
        };
        let cost = |x: &Unknown| signed(*x, 1).count() * signed(*x, -1).count();
        let x = unknowns(&rows).into_iter().min_by_key(cost)?;
        let sums = signed(x, 1).flat_map(|low| signed(x, -1).map(|high| low.without(x, high)));
        rows = sums.chain(signed(x, 0).cloned()).collect();
    }
    None
}
