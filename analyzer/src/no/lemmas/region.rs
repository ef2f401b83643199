//! What holds of some numbers in every case that was met: a polyhedron, and residues.

use crate::deadline::{Deadline, Stop};
use crate::linear::{Int, Row, entails_each, has_no_integers, hull, project, simplify, widen};
use termicert_certs::proof::{Condition, Form, Integer};
use termicert_kernel::arithmetic::Sum;

/// After so many joins, the bounds that still move are given up.
const EXACT_JOINS: u32 = 2;

/// The bounds that a widening may stop at.
const THRESHOLDS: [i64; 4] = [-2, -1, 0, 1];

/// The most numbers that are compared in pairs, and the largest modulus.
const MAX_PAIRED: usize = 5;
const MAX_MODULUS: i64 = 12;

/// One case: its hypotheses, and the numbers of the parameters in it.
pub struct Case<'a> {
    pub hypotheses: Vec<Row>,
    pub numbers: &'a [Option<Sum>],
}

/// The left side of a row is a multiple of `modulus`.
#[derive(Clone)]
struct Residue {
    row: Row,
    modulus: i64,
}

/// The variables of its rows are the positions of parameters.
#[derive(Clone, Default)]
pub struct Region {
    /// None until a case is met.
    rows: Option<Vec<Row>>,
    residues: Vec<Residue>,
    pub joins: u32,
}

impl Region {
    pub fn rows(&self) -> Option<&[Row]> {
        self.rows.as_deref()
    }

    /// Grows to hold a case, and says whether it had to.
    pub fn cover(&mut self, case: &Case, deadline: &Deadline) -> Result<bool, Stop> {
        let (system, first) = case.system();
        let mut residues = Vec::new();
        for residue in &self.residues {
            if has_no_integers(&[system.clone(), residue.opposite(first, case)].concat(), deadline)?
            {
                residues.push(residue.clone());
            }
        }
        if let Some(rows) = &self.rows
            && residues.len() == self.residues.len()
            && all_follow(&system, rows.iter().map(|row| row.rename(|x| first + x)), deadline)?
        {
            return Ok(false);
        }
        let Some(new) = project(&system, &|x| x >= first, deadline)? else { return Ok(false) };
        let new: Vec<Row> = new.iter().map(|row| row.rename(|x| x - first)).collect();
        let rows = match self.rows.take() {
            None => new,
            Some(old) => {
                residues.extend(strides(&old, &new));
                self.joins += 1;
                self.join(&old, &new, case, deadline)?
            }
        };
        (self.rows, self.residues) = (Some(rows), residues);
        Ok(true)
    }

    fn join(
        &self,
        old: &[Row],
        new: &[Row],
        case: &Case,
        deadline: &Deadline,
    ) -> Result<Vec<Row>, Stop> {
        let joined = hull(old, new, deadline)?;
        let equations = |rows: &[Row]| rows.iter().filter(|row| row.equality).count();
        if self.joins <= EXACT_JOINS || equations(&joined) < equations(old) {
            return Ok(joined);
        }
        let (mut rows, simple) = (widen(old, &joined, deadline)?, simple_bounds(case.numbers));
        let hold = entails_each(&joined, &simple, deadline)?;
        rows.extend(simple.into_iter().zip(hold).filter(|it| it.1).map(|it| it.0));
        Ok(simplify(&rows, deadline)?.unwrap_or(rows))
    }

    /// The region as conditions, without what follows from the rest and from what is `known`.
    pub fn conditions(&self, known: &[Row], deadline: &Deadline) -> Result<Vec<Condition>, Stop> {
        let mut rows = self.rows.clone().unwrap_or_default();
        for at in (0..rows.len()).rev() {
            let others = [known, &rows[..at], &rows[at + 1..]].concat();
            if entails_each(&others, &rows[at..=at], deadline)?[0] {
                rows.remove(at);
            }
        }
        let form = |row: &Row| {
            let terms = row.terms.iter().map(|(x, c)| (Integer(c.to_big()), *x));
            Form(terms.collect(), Integer(row.constant.to_big()))
        };
        let multiple = |it: &Residue| Condition::Multiple(form(&it.row), it.modulus as u32);
        let bounds = rows.iter().flat_map(Row::inequalities);
        let bounds = bounds.map(|row| Condition::AtLeastZero(form(&row)));
        Ok(bounds.chain(self.residues.iter().map(multiple)).collect())
    }
}

impl Case<'_> {
    /// The hypotheses with an equation for each parameter, and the variable of the first of these.
    fn system(&self) -> (Vec<Row>, u32) {
        let sums = self.numbers.iter().flatten();
        let used = sums.flat_map(|sum| sum.terms.iter().map(|term| term.0.0));
        let used = used.chain(self.hypotheses.iter().flat_map(Row::variables));
        let first = used.max().map_or(0, |last| last + 1);
        let mut rows = self.hypotheses.clone();
        for (x, sum) in (first..).zip(self.numbers) {
            if let Some(sum) = sum {
                let terms = sum.terms.iter().map(|(unknown, c)| (unknown.0, c.into()));
                rows.push(Row::zero(terms.chain([(x, -Int::ONE)]), (&sum.constant).into()));
            }
        }
        (rows, first)
    }
}

impl Residue {
    /// That it leaves a rest, with a new variable for the quotient.
    fn opposite(&self, first: u32, case: &Case) -> Vec<Row> {
        let quotient = first + case.numbers.len() as u32;
        let multiple = Row::zero([(quotient, self.modulus.into())], Int::ZERO);
        let rest = self.row.rename(|x| first + x).plus(&-Int::ONE, &multiple);
        let bound = |constant: i64| Row::at_least_zero([], constant.into());
        vec![bound(-1).plus(&Int::ONE, &rest), bound(self.modulus - 1).plus(&-Int::ONE, &rest)]
    }
}

fn all_follow(
    rows: &[Row],
    wanted: impl Iterator<Item = Row>,
    deadline: &Deadline,
) -> Result<bool, Stop> {
    let wanted: Vec<Row> = wanted.collect();
    for (row, holds) in wanted.iter().zip(entails_each(rows, &wanted, deadline)?) {
        for case in row.negation().into_iter().filter(|_| !holds) {
            if !has_no_integers(&[rows, &[case]].concat(), deadline)? {
                return Ok(false);
            }
        }
    }
    Ok(true)
}

/// The residues of the sums that go from one constant to another, unless one goes by 1.
fn strides(old: &[Row], new: &[Row]) -> Vec<Residue> {
    let stride = |before: &Row| {
        let after = new.iter().find(|row| row.equality && row.terms == before.terms)?;
        let modulus = (&after.constant - &before.constant).abs().to_i64()?;
        let constant = before.constant.to_i64()?.checked_rem_euclid(modulus)?.into();
        Some(Residue { row: Row { constant, ..before.clone() }, modulus })
    };
    let mut found: Vec<_> = old.iter().filter(|row| row.equality).filter_map(stride).collect();
    if found.iter().any(|it| it.modulus == 1) {
        return Vec::new();
    }
    found.retain(|it| it.modulus <= MAX_MODULUS);
    found
}

/// Small bounds on each number, and on the sum and the difference of two.
fn simple_bounds(numbers: &[Option<Sum>]) -> Vec<Row> {
    let all: Vec<u32> = (0..).zip(numbers).filter(|it| it.1.is_some()).map(|it| it.0).collect();
    let mut forms: Vec<Vec<(u32, i64)>> = all.iter().map(|x| vec![(*x, 1)]).collect();
    let paired = &all[..all.len().min(MAX_PAIRED)];
    for (at, x) in paired.iter().enumerate() {
        for y in &paired[at + 1..] {
            forms.extend([1, -1].map(|sign| vec![(*x, 1), (*y, sign)]));
        }
    }
    let mut rows = Vec::new();
    for (form, sign) in forms.iter().flat_map(|form| [(form, 1), (form, -1)]) {
        let terms = || form.iter().map(|(x, c)| (*x, Int::from(sign * c)));
        rows.extend(THRESHOLDS.map(|constant| Row::at_least_zero(terms(), constant.into())));
    }
    rows
}
