//! Linear sums and constraints as a person writes them.

use crate::deadline::Deadline;
use crate::linear::{Int, Row, entails};
use num_bigint::BigInt;
use num_traits::{One, Signed, Zero};
use std::collections::BTreeMap;
use std::time::Duration;
use termicert_certs::proof::{Conjunction, Constraint, Dimension, Linear};

/// The units of work that finding out what constraints imply may take.
const BUDGET: u64 = 200_000;

/// Gives each dimension its name.
pub type Naming<'a> = &'a dyn Fn(Dimension) -> String;

/// A linear expression in which each dimension occurs once, and none with the coefficient 0.
#[derive(Clone, Debug, Default, PartialEq, Eq, PartialOrd, Ord)]
pub struct Sum {
    pub terms: BTreeMap<Dimension, BigInt>,
    pub constant: BigInt,
}

impl Sum {
    pub fn new(terms: impl IntoIterator<Item = (Dimension, BigInt)>, constant: BigInt) -> Sum {
        let mut sum = Sum { terms: BTreeMap::new(), constant };
        for (dimension, coefficient) in terms {
            *sum.terms.entry(dimension).or_default() += coefficient;
        }
        sum.terms.retain(|_, coefficient| !coefficient.is_zero());
        sum
    }

    fn negated(&self) -> Sum {
        Sum::new(self.terms.iter().map(|(d, c)| (*d, -c)), -&self.constant)
    }

    /// The same sum of the later call of a pair.
    pub fn primed(&self) -> Sum {
        let primed = |(Dimension::V(p, m) | Dimension::U(p, m))| Dimension::U(p, m);
        Sum::new(self.terms.iter().map(|(d, c)| (primed(*d), c.clone())), self.constant.clone())
    }

    /// What is added comes before what is taken away: `100 - arg1`.
    pub fn text(&self, name: Naming) -> String {
        let terms = self.terms.iter().map(|(d, c)| (c.is_negative(), product(c, name(*d))));
        let mut parts: Vec<_> = terms.collect();
        if !self.constant.is_zero() || parts.is_empty() {
            parts.push((self.constant.is_negative(), self.constant.abs().to_string()));
        }
        parts.sort_by_key(|(negative, _)| *negative);
        let signed = |(at, (negative, part)): (usize, (bool, String))| match (at, negative) {
            (0, false) => part,
            (0, true) => format!("-{part}"),
            (_, false) => format!(" + {part}"),
            (_, true) => format!(" - {part}"),
        };
        parts.into_iter().enumerate().map(signed).collect()
    }
}

fn product(coefficient: &BigInt, name: String) -> String {
    let size = coefficient.magnitude();
    if size.is_one() { name } else { format!("{size}*{name}") }
}

impl From<&Linear> for Sum {
    fn from(Linear(terms, constant): &Linear) -> Sum {
        Sum::new(terms.iter().map(|(c, d)| (*d, c.0.clone())), constant.0.clone())
    }
}

/// `sum = 0` or `sum >= 0`.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Relation {
    pub sum: Sum,
    pub equality: bool,
}

impl From<&Constraint> for Relation {
    fn from(constraint: &Constraint) -> Relation {
        match constraint {
            Constraint::AtLeastZero(sum) => Relation { sum: sum.into(), equality: false },
            Constraint::Zero(sum) => Relation { sum: sum.into(), equality: true },
        }
    }
}

impl Relation {
    /// With a side for each sign, and a strict sign where that saves a 1: `arg3 < arg2`.
    pub fn text(&self, name: Naming) -> String {
        let terms = &self.sum.terms;
        let Some((last, lead)) = terms.last_key_value() else {
            return format!("{} {} 0", self.sum.constant, if self.equality { "=" } else { ">=" });
        };
        let two_sided = terms.values().any(|c| c.sign() != lead.sign());
        // The left side has the dimension that is being described, or else it is the smaller.
        let described = self.equality || !two_sided || matches!(last, Dimension::U(..));
        let greater = described && lead.is_positive();
        let sum = if greater { self.sum.clone() } else { self.sum.negated() };
        let side = |sum: &Sum, constant| {
            let added = sum.terms.iter().filter(|(_, c)| c.is_positive());
            Sum::new(added.map(|(d, c)| (*d, c.clone())), constant).text(name)
        };
        let strict = two_sided && !self.equality && self.sum.constant == BigInt::from(-1);
        let sign = match (self.equality, greater, strict) {
            (true, ..) => "=",
            (_, true, true) => ">",
            (_, true, false) => ">=",
            (_, false, true) => "<",
            (_, false, false) => "<=",
        };
        let constant = if strict { BigInt::ZERO } else { -&sum.constant };
        format!("{} {sign} {}", side(&sum, BigInt::ZERO), side(&sum.negated(), constant))
    }

    /// The dimension that it bounds, whether from below, and the bound.
    fn bound(&self) -> Option<(Dimension, bool, BigInt)> {
        let (dimension, c) = self.sum.terms.first_key_value()?;
        (!self.equality && self.sum.terms.len() == 1 && c.magnitude().is_one())
            .then(|| (*dimension, c.is_positive(), -c * &self.sum.constant))
    }

    fn inequalities(&self) -> Vec<Relation> {
        let other = self.equality.then(|| self.sum.negated());
        let sums = [self.sum.clone()].into_iter().chain(other);
        sums.map(|sum| Relation { sum, equality: false }).collect()
    }
}

pub fn relations(conjunction: &Conjunction) -> Vec<Relation> {
    conjunction.iter().map(Relation::from).collect()
}

/// The text of each constraint, with two bounds of a dimension as one: `90 <= arg1 <= 100`.
pub fn conjuncts(relations: &[Relation], name: Naming) -> Vec<String> {
    let mut ranges = BTreeMap::<Dimension, [Option<BigInt>; 2]>::new();
    let mut texts = Vec::new();
    for relation in relations {
        if let Some((dimension, lower, bound)) = relation.bound()
            && let free @ None = &mut ranges.entry(dimension).or_default()[usize::from(!lower)]
        {
            *free = Some(bound);
        } else {
            texts.push((relation.sum.terms.keys().last().copied(), relation.text(name)));
        }
    }
    for (dimension, range) in ranges {
        let x = name(dimension);
        let text = match range {
            [Some(low), Some(high)] if low == high => format!("{x} = {low}"),
            [Some(low), Some(high)] => format!("{low} <= {x} <= {high}"),
            [Some(low), None] => format!("{x} >= {low}"),
            [None, Some(high)] => format!("{x} <= {high}"),
            [None, None] => continue,
        };
        texts.push((Some(dimension), text));
    }
    texts.sort_by_key(|(last, _)| *last);
    texts.into_iter().map(|(_, text)| text).collect()
}

/// The constraints on one line; `true` if there is none.
pub fn conjunction(relations: &[Relation], name: Naming) -> String {
    if relations.is_empty() { "true".into() } else { conjuncts(relations, name).join(", ") }
}

/// Gives dimensions small numbers, as the variables of rows.
#[derive(Default)]
pub struct Numbering(BTreeMap<Dimension, u32>);

impl Numbering {
    pub fn row(&mut self, Relation { sum, equality }: &Relation) -> Row {
        let terms = sum.terms.iter().map(|(dimension, coefficient)| {
            let next = self.0.len() as u32;
            (*self.0.entry(*dimension).or_insert(next), Int::from(coefficient))
        });
        let make = if *equality { Row::zero } else { Row::at_least_zero };
        make(terms.collect::<Vec<_>>(), Int::from(&sum.constant))
    }
}

/// A limit on the work for one remark or drawing. It is not time, so that the text is reproducible.
pub fn budget() -> Deadline {
    Deadline::after(Duration::from_secs(3_600)).with_budget(BUDGET)
}

/// Constraints of single atoms that hold in all of them. Some may be missed in a large proof.
pub fn common(atoms: &[Vec<Relation>]) -> Vec<Relation> {
    let (mut numbering, deadline) = (Numbering::default(), budget());
    let mut row = |relation: &Relation| numbering.row(relation);
    let cases: Vec<Vec<Row>> = atoms.iter().map(|a| a.iter().map(&mut row).collect()).collect();
    let implies = |rows: &[Row], row: &Row| entails(rows, row, &deadline).unwrap_or(false);
    let mut found: Vec<(Relation, Row)> = Vec::new();
    for candidate in atoms.iter().flatten().flat_map(Relation::inequalities) {
        let claim = row(&candidate);
        if found.iter().any(|(_, known)| *known == claim)
            || !cases.iter().all(|case| implies(case, &claim))
        {
            continue;
        }
        found.retain(|(_, weaker)| weaker.terms != claim.terms || weaker.constant < claim.constant);
        if found.iter().all(|(_, stronger)| stronger.terms != claim.terms) {
            found.push((candidate, claim));
        }
    }
    let mut merged: Vec<Relation> = Vec::new();
    for (relation, _) in found {
        let opposite = relation.sum.negated();
        match merged.iter_mut().find(|other| other.sum == opposite) {
            Some(other) => other.equality = true,
            None => merged.push(relation),
        }
    }
    merged
}

#[cfg(test)]
mod tests {
    use super::*;

    fn name(dimension: Dimension) -> String {
        match dimension {
            Dimension::V(p, _) => ["x", "y"][p as usize].into(),
            Dimension::U(..) => "x'".into(),
        }
    }

    /// The coefficients of x, y and x', and the constant.
    fn relation([x, y, later, constant]: [i32; 4], equality: bool) -> Relation {
        let terms = [(Dimension::V(0, 0), x), (Dimension::V(1, 0), y), (Dimension::U(0, 0), later)];
        Relation { sum: Sum::new(terms.map(|(d, c)| (d, c.into())), constant.into()), equality }
    }

    #[test]
    fn constraints_keep_their_meaning() {
        for (sum, equality, text) in [
            ([1, -1, 0, -1], false, "y < x"),
            ([-1, 1, 0, -1], false, "x < y"),
            ([-1, 1, 0, -3], false, "x <= y - 3"),
            ([-1, 0, 1, -1], false, "x' > x"),
            ([2, 0, -1, 5], false, "x' <= 2*x + 5"),
            ([-1, -1, 0, -1], false, "x + y <= -1"),
            ([1, 0, 0, -1], false, "x >= 1"),
            ([1, -1, 0, -1], true, "y = x - 1"),
            ([0, 0, 0, -1], false, "-1 >= 0"),
        ] {
            assert_eq!(relation(sum, equality).text(&name), text);
        }
    }

    #[test]
    fn only_what_every_atom_implies_is_common() {
        let atoms = [
            vec![relation([1, 0, 0, -5], false), relation([1, -1, 0, 0], true)],
            vec![relation([1, 0, 0, 0], true), relation([0, 1, 0, -2], false)],
        ];
        assert_eq!(conjunction(&common(&atoms), &name), "x >= 0, x <= y, y >= 2");
    }
}
