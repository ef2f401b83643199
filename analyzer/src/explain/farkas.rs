//! The Farkas sums of a proof, worked out in the program's names.

use super::measures::Legend;
use super::names::Named;
use super::relations::Sum;
use num_bigint::BigInt;
use num_integer::Integer;
use num_rational::BigRational;
use num_traits::{One, Zero};
use std::collections::BTreeMap;
use termicert_certs::proof::{Dimension, Pair, Rational, Refutation};
use termicert_kernel::arithmetic::{Constraint, Leaf, Obligation, Unknown, refute};
use termicert_kernel::yes::ANCHOR;

/// A proof by contradiction of one claim about a termination function.
pub struct Argument {
    /// `bounded` or `decreases`.
    pub claim: &'static str,
    /// The opposite of the claim.
    pub supposed: String,
    /// One sum for each case.
    pub sums: Vec<Worked>,
}

/// A weighted sum of constraints that no integers satisfy.
pub struct Worked {
    pub rows: Vec<Summand>,
    pub total: String,
    /// Why the total is a contradiction.
    pub remark: &'static str,
}

pub struct Summand {
    pub multiplier: String,
    pub constraint: String,
    pub origin: &'static str,
}

/// The two arguments of a circular pair whose cell has `in_cell` constraints.
pub fn arguments<'e>(
    named: &Named,
    legend: &Legend,
    in_cell: usize,
    pair: &Pair,
    evidence: impl Fn(&str) -> Option<(&'e Obligation, &'e Refutation)>,
) -> Vec<Argument> {
    let Some(function) = pair.function.as_ref().map(Sum::from) else { return Vec::new() };
    let [before, after] = [&function, &function.primed()].map(|f| f.text(&|d| named.dimension(d)));
    // The order in which the checker lists the hypotheses.
    let origins = [
        vec!["the cell of the earlier call"; in_cell],
        vec!["the cell of the later call"; in_cell],
        vec!["the mapping"; pair.mapping.len()],
        vec!["supposed"],
    ];
    let names = Names { named, legend, origins: origins.concat() };
    let claims = [
        ("is bounded", "bounded", format!("{before} < 0")),
        ("decreases", "decreases", format!("{after} >= {before}")),
    ];
    let argument = |(name, claim, supposed)| {
        let ((obligation, refutation), mut sums) = (evidence(name)?, Vec::new());
        let mut leaf = |leaf: Leaf| sums.push(work(leaf, &|x| names.of(x), &names.origins));
        refute(obligation, refutation, &mut leaf).ok()?;
        Some(Argument { claim, supposed, sums })
    };
    claims.into_iter().filter_map(argument).collect()
}

/// The sums of one refutation, with a name for each unknown.
pub fn sums(
    obligation: &Obligation,
    refutation: &Refutation,
    name: &dyn Fn(Unknown) -> String,
) -> Vec<Worked> {
    let mut sums = Vec::new();
    let mut leaf = |leaf: Leaf| sums.push(work(leaf, &|x| (Dimension::V(x.0, 0), name(x)), &[]));
    refute(obligation, refutation, &mut leaf).map_or(Vec::new(), |()| sums)
}

struct Names<'a> {
    named: &'a Named<'a>,
    legend: &'a Legend<'a>,
    origins: Vec<&'static str>,
}

impl Names<'_> {
    /// The dimension that an unknown stands for. A split may bring in one that stands for none.
    fn dimension(&self, unknown: Unknown) -> Dimension {
        let (index, count) = (unknown.0 / 2, self.legend.count().max(1));
        let (variable, measure) = (index / count, index % count);
        let parameter = variable.checked_sub(ANCHOR).unwrap_or(variable);
        if parameter >= self.named.parameters()
            || self.legend.is_norm(measure) != unknown.is_natural()
        {
            Dimension::U(unknown.0, u32::MAX)
        } else if variable >= ANCHOR {
            Dimension::V(parameter, measure)
        } else {
            Dimension::U(parameter, measure)
        }
    }

    fn of(&self, unknown: Unknown) -> (Dimension, String) {
        match self.dimension(unknown) {
            dimension @ Dimension::U(unknown, u32::MAX) => (dimension, format!("x{unknown}")),
            dimension => (dimension, self.named.dimension(dimension)),
        }
    }
}

/// Adds up a leaf. `name` gives each unknown its place in a sum and its name.
fn work(
    (multipliers, scope): Leaf,
    name: &dyn Fn(Unknown) -> (Dimension, String),
    origins: &[&'static str],
) -> Worked {
    let text = |terms: Vec<(Unknown, BigInt)>, constant: BigInt| {
        let names: BTreeMap<_, _> = terms.iter().map(|term| name(term.0)).collect();
        let sum = Sum::new(terms.into_iter().map(|(x, c)| (name(x).0, c)), constant);
        sum.text(&|dimension| names[&dimension].clone())
    };
    let (mut rows, mut constant) = (Vec::new(), BigRational::zero());
    let mut terms = BTreeMap::<Unknown, BigRational>::new();
    for (at, Rational(multiplier)) in multipliers {
        let row @ Constraint { sum, equality } = &scope[*at as usize];
        constant += multiplier * &sum.constant;
        for (x, coefficient) in &sum.terms {
            *terms.entry(*x).or_default() += multiplier * coefficient;
        }
        let same = || scope.iter().zip(origins).find(|(other, _)| *other == row);
        let origin = origins.get(*at as usize).or_else(|| Some(same()?.1));
        let left = text(sum.terms.clone(), sum.constant.clone());
        rows.push(Summand {
            multiplier: multiplier.to_string(),
            constraint: format!("{left} {} 0", if *equality { "=" } else { ">=" }),
            origin: origin.unwrap_or(&"this case"),
        });
    }
    let scale = terms.values().fold(constant.denom().clone(), |n, c| n.lcm(c.denom()));
    let whole = |n: &BigRational| (n * &scale).to_integer();
    let left = text(terms.iter().map(|(x, c)| (*x, whole(c))).collect(), whole(&constant));
    let total =
        if scale.is_one() { format!("{left} >= 0") } else { format!("({left})/{scale} >= 0") };
    let remark = match terms.values().all(Zero::is_zero) {
        true => "false",
        false => "false, since no norm is negative",
    };
    Worked { rows, total, remark }
}
