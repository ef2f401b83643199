//! The canonical form of a polyhedron.
//!
//! All steps are exact over the rationals, and the result is tightened once, at the very end.
//! Each row of it is then refuted by one Farkas sum; a row derived from a tightened derived row
//! would need a split that the search for a refutation cannot guess.

use super::{Int, Row, Simplex};
use crate::deadline::{Deadline, Stop};

/// Equations in reduced echelon form, each solved for its last variable, and inequalities
/// without those variables.
#[derive(Default)]
pub(super) struct Solved {
    pub equations: Vec<Row>,
    pub inequalities: Vec<Row>,
}

impl Solved {
    /// The form with every implicit equation and no redundant row; none if it is empty.
    pub fn minimal(rows: Vec<Row>, deadline: &Deadline) -> Result<Option<Solved>, Stop> {
        let mut solved = Solved::default();
        let mut pending = rows;
        while solved.extend(pending, deadline)? {
            if solved.inequalities.iter().all(|row| has_own_variable(row, &solved.inequalities)) {
                return Ok(Some(solved));
            }
            let Some(mut simplex) = feasible(&solved.inequalities, deadline)? else { break };
            pending = implicit_equations(&solved.inequalities, &mut simplex, deadline)?;
            if pending.is_empty() {
                drop_redundant(&mut solved.inequalities, simplex, deadline)?;
                return Ok(Some(solved));
            }
        }
        Ok(None)
    }

    /// Adds rows. False if that shows a plain contradiction.
    pub fn extend(&mut self, rows: Vec<Row>, deadline: &Deadline) -> Result<bool, Stop> {
        for row in rows {
            if !row.equality {
                self.inequalities.push(row);
                continue;
            }
            let mut row = self.reduced(row);
            let mut work = row.cost() + self.equations.len() as u64;
            match row.terms.last() {
                None if row.constant.is_zero() => {}
                None => return Ok(false),
                Some((variable, c)) => {
                    let variable = *variable;
                    if c.is_negative() {
                        row.negate();
                    }
                    work += substitute(&mut self.equations, variable, &row);
                    self.equations.push(row);
                }
            }
            deadline.spend(work)?;
        }
        let rows = std::mem::take(&mut self.inequalities);
        self.inequalities = rows.into_iter().map(|row| self.reduced(row)).collect();
        let work = |row: &Row| 2 * row.cost() + self.equations.len() as u64;
        deadline.spend(self.inequalities.iter().map(work).sum())?;
        Ok(tidy(&mut self.inequalities))
    }

    /// `row` without the variables that the equations are solved for.
    pub fn reduced(&self, mut row: Row) -> Row {
        row.reduce();
        for equation in &self.equations {
            if let Some(new) = equation.terms.last().and_then(|term| row.cancel(term.0, equation)) {
                row = new;
            }
        }
        row
    }

    /// The rows, tightened and sorted; none if an equation has no integer solution.
    pub fn finish(self, deadline: &Deadline) -> Result<Option<Vec<Row>>, Stop> {
        let Solved { mut equations, mut inequalities } = self;
        if equations.iter_mut().any(Row::tighten) {
            return Ok(None);
        }
        if inequalities.iter().any(|row| !row.gcd_with(Int::ZERO).is_one()) {
            let mut tight: Vec<Row> = inequalities.iter().map(Row::tightened).collect();
            if prune(&mut tight, deadline)? {
                inequalities = tight;
            }
        }
        equations.append(&mut inequalities);
        equations.sort_unstable();
        Ok(Some(equations))
    }
}

/// The canonical form of rows that are not to be tightened first.
pub(super) fn canonical(rows: Vec<Row>, deadline: &Deadline) -> Result<Option<Vec<Row>>, Stop> {
    Solved::minimal(rows, deadline)?.map_or(Ok(None), |solved| solved.finish(deadline))
}

/// A simplex at a solution of `rows`, if they have one.
pub(super) fn feasible(rows: &[Row], deadline: &Deadline) -> Result<Option<Simplex>, Stop> {
    let mut simplex = Simplex::forgetful();
    rows.iter().for_each(|row| simplex.add(row));
    Ok(simplex.check(deadline)?.then_some(simplex))
}

/// Removes `variable` from `rows` by an equation, and gives the work that it took.
pub(super) fn substitute(rows: &mut [Row], variable: u32, equation: &Row) -> u64 {
    let mut work = rows.len() as u64 / 2;
    for row in rows {
        if let Some(new) = row.cancel(variable, equation) {
            work += new.cost();
            *row = new;
        }
    }
    work
}

/// Sorts inequalities, and drops constant ones and the weaker of two with the same terms.
/// False if a constant one fails.
pub(super) fn tidy(rows: &mut Vec<Row>) -> bool {
    if rows.iter().any(|row| row.truth() == Some(false)) {
        return false;
    }
    rows.retain(|row| !row.terms.is_empty());
    rows.sort_unstable();
    rows.dedup_by(|next, kept| next.terms == kept.terms);
    true
}

/// Drops the inequalities that the others imply. False if they have no solution.
pub(super) fn prune(rows: &mut Vec<Row>, deadline: &Deadline) -> Result<bool, Stop> {
    let Some(simplex) = feasible(rows, deadline)? else { return Ok(false) };
    drop_redundant(rows, simplex, deadline)?;
    Ok(true)
}

/// If each row has a variable that no other has, there is an interior point and none is redundant.
fn has_own_variable(row: &Row, rows: &[Row]) -> bool {
    row.variables().any(|x| rows.iter().filter(|other| other.get(x).is_some()).nth(1).is_none())
}

fn implicit_equations(
    rows: &[Row],
    simplex: &mut Simplex,
    deadline: &Deadline,
) -> Result<Vec<Row>, Stop> {
    let model = simplex.model();
    let mut equations = Vec::new();
    for row in rows {
        if model.value(row).is_zero() && !simplex.reaches(row, true, deadline)? {
            equations.push(Row { equality: true, ..row.clone() });
        }
    }
    Ok(equations)
}

fn drop_redundant(
    rows: &mut Vec<Row>,
    mut simplex: Simplex,
    deadline: &Deadline,
) -> Result<(), Stop> {
    // A row is needed if it alone bounds some variable from one side.
    let side = |(x, c): &(u32, Int)| (*x, c.is_negative());
    let mut sides: Vec<_> = rows.iter().flat_map(|row| &row.terms).map(side).collect();
    sides.sort_unstable();
    let alone = |side| sides.get(sides.partition_point(|other| *other < side) + 1) != Some(&side);
    let mut needed = vec![true; rows.len()];
    for (at, row) in rows.iter().enumerate().rev() {
        if row.terms.iter().map(side).any(alone) {
            continue;
        }
        simplex.push();
        simplex.relax(at);
        needed[at] = simplex.reaches(&row.opposite(), true, deadline)?;
        simplex.pop();
        if !needed[at] {
            simplex.relax(at);
        }
    }
    let mut needed = needed.into_iter();
    rows.retain(|_| needed.next() == Some(true));
    Ok(())
}
