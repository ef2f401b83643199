//! Shrinks a large linear program before the simplex sees it.
//!
//! The tableau of a long chain of rows is dense although the rows are sparse. Eliminating the
//! variables that cause little fill-in removes most such chains in about linear time.

use super::canonical::tidy;
use super::simplex::evaluate;
use super::{Int, Rat, Row};
use crate::deadline::{Deadline, Stop};
use std::collections::VecDeque;

/// For each round, about the most new terms that one elimination may make.
const FILL: [usize; 7] = [0, 0, 0, 2, 4, 16, 16];

/// The most that may be stored, in the units of `Row::cost`.
const MAX_SIZE: u64 = 1 << 23;

/// A program over the free variables `0..n`, and the way back to the variables that it lost.
pub(super) struct Presolve {
    /// A row that is gone is `0 >= 0`.
    pub rows: Vec<Row>,
    /// The objective to minimize.
    pub costs: Vec<Rat>,
    /// For each variable, the rows that have it, among some that had it once.
    occurrences: Vec<Vec<usize>>,
    /// Each eliminated variable, with the rows that its value must satisfy.
    eliminated: Vec<(u32, Vec<Row>)>,
    size: u64,
}

impl Presolve {
    /// The smaller program; none if there is plainly no solution.
    pub fn run(rows: Vec<Row>, costs: Vec<Rat>, deadline: &Deadline) -> Result<Option<Self>, Stop> {
        let occurrences = vec![Vec::new(); costs.len()];
        let mut program = Presolve { rows, costs, occurrences, eliminated: Vec::new(), size: 0 };
        for fill in FILL {
            program.round(fill, deadline)?;
            deadline.spend(program.rows.iter().map(|row| 2 * row.cost()).sum())?;
            if !program.clean() {
                return Ok(None);
            }
        }
        Ok(Some(program))
    }

    /// Extends a solution of the smaller program to the eliminated variables.
    pub fn complete(&self, values: &mut [Rat]) {
        for (x, rows) in self.eliminated.iter().rev() {
            // The allowed values are an interval, and this moves from 0 to its nearest point.
            for row in rows {
                let sum = evaluate(row, |y| values[y as usize].clone());
                if !row.admits(sum.numer()) {
                    values[*x as usize] -= sum / Rat::from(row.coefficient(*x));
                }
            }
        }
    }

    /// Drops repeated rows, and states the equations that cycles of `x >= y` imply.
    fn clean(&mut self) -> bool {
        let mut equations: Vec<Row> = self.rows.extract_if(.., |row| row.equality).collect();
        equations.retain(|row| row.truth() != Some(true));
        let consistent = tidy(&mut self.rows) && equations.iter().all(|row| row.truth().is_none());
        equate_cycles(&mut self.rows, self.costs.len());
        self.rows.append(&mut equations);
        consistent
    }

    fn round(&mut self, fill: usize, deadline: &Deadline) -> Result<(), Stop> {
        self.occurrences.iter_mut().for_each(Vec::clear);
        for (at, row) in self.rows.iter().enumerate() {
            row.variables().for_each(|x| self.occurrences[x as usize].push(at));
        }
        let mut queue: VecDeque<u32> = (0..self.costs.len() as u32).collect();
        queue.retain(|x| !self.occurrences[*x as usize].is_empty());
        queue.make_contiguous().sort_by_key(|x| self.occurrences[*x as usize].len());
        let mut queued = vec![true; self.costs.len()];
        while let Some(x) = queue.pop_front() {
            queued[x as usize] = false;
            let mut rows = std::mem::take(&mut self.occurrences[x as usize]);
            deadline.spend(2 + 3 * rows.len() as u64)?;
            rows.retain(|at| self.rows[*at].get(x).is_some());
            self.drop_weaker_bounds(&mut rows);
            let Some(neighbours) = self.eliminate(x, &rows, fill, deadline)? else {
                self.occurrences[x as usize] = rows;
                continue;
            };
            let fresh = |y: &u32| !std::mem::replace(&mut queued[*y as usize], true);
            queue.extend(neighbours.into_iter().filter(fresh));
        }
        Ok(())
    }

    /// Sorts the rows of one variable, and drops repeats and bounds that others imply.
    fn drop_weaker_bounds(&mut self, rows: &mut Vec<usize>) {
        let bound = |row: &Row| row.terms.len() == 1 && !row.equality;
        rows.sort_unstable_by_key(|at| (bound(&self.rows[*at]).then(|| &self.rows[*at]), *at));
        rows.dedup();
        rows.dedup_by(|next, kept| {
            let weaker =
                bound(&self.rows[*kept]) && self.rows[*kept].terms == self.rows[*next].terms;
            if weaker {
                self.rows[*next] = Row::default();
            }
            weaker
        });
    }

    /// Eliminates `x` from its `rows` if that is cheap, and gives the variables to look at again.
    fn eliminate(
        &mut self,
        x: u32,
        rows: &[usize],
        fill: usize,
        deadline: &Deadline,
    ) -> Result<Option<Vec<u32>>, Stop> {
        let length = |at: &usize| self.rows[*at].terms.len();
        let cost = self.costs[x as usize].clone();
        let equation =
            rows.iter().filter(|at| self.rows[**at].equality).min_by_key(|at| length(at));
        // If one row alone stops `x` on its way to a lower cost, some optimum lies on that row.
        let stops = [true, false].into_iter().filter_map(|lower| {
            let stops = |at: &&usize| self.rows[**at].coefficient(x).is_positive() == lower;
            let mut stopping = rows.iter().filter(stops);
            let wanted = cost.is_zero() || cost.is_positive() == lower;
            let first = stopping.next();
            (wanted && stopping.next().is_none()).then_some(first)
        });
        let pivot = match equation.map(Some).or_else(|| stops.min_by_key(|at| at.map(length))) {
            Some(Some(at)) => Some(*at),
            Some(None) if cost.is_zero() && !rows.is_empty() => None,
            _ => return Ok(None),
        };
        let mut kept = Vec::new();
        if let Some(at) = pivot {
            if length(&at).saturating_sub(2) * rows.len().saturating_sub(2) > fill {
                return Ok(None);
            }
            let mut pivot = std::mem::take(&mut self.rows[at]);
            pivot.equality |= !cost.is_zero();
            let rate = cost / Rat::from(pivot.coefficient(x));
            for (y, c) in pivot.terms.iter().filter(|_| !rate.is_zero()) {
                self.costs[*y as usize] -= &rate * Rat::from(c.clone());
            }
            for &at in rows {
                let Some(mut new) = self.rows[at].cancel(x, &pivot) else { continue };
                new.equality = self.rows[at].equality;
                deadline.spend(new.cost())?;
                self.size += new.cost();
                let old = std::mem::replace(&mut self.rows[at], new);
                for y in pivot.variables().filter(|y| old.get(*y).is_none()) {
                    self.occurrences[y as usize].push(at);
                }
                if pivot.equality {
                    self.size = self.size.saturating_sub(old.cost());
                } else {
                    kept.push(old);
                }
            }
            kept.push(pivot);
        } else {
            kept.extend(rows.iter().map(|at| std::mem::take(&mut self.rows[*at])));
        }
        if self.size > MAX_SIZE {
            return Err(Stop::Budget);
        }
        let changed = if pivot.is_some() { &kept[kept.len() - 1..] } else { &kept[..] };
        let neighbours = changed.iter().flat_map(Row::variables).collect();
        self.eliminated.push((x, kept));
        Ok(Some(neighbours))
    }
}

/// Turns each row `x >= y` that lies on a cycle of such rows into an equation.
fn equate_cycles(rows: &mut [Row], variables: usize) {
    let arc = |row: &Row| match &row.terms[..] {
        [(x, c), (y, d)] if row.constant == Int::ZERO && *c == -d => Some(if c.is_positive() {
            (*x as usize, *y as usize)
        } else {
            (*y as usize, *x as usize)
        }),
        _ => None,
    };
    let (mut forward, mut backward) = (vec![Vec::new(); variables], vec![Vec::new(); variables]);
    for (x, y) in rows.iter().filter_map(arc) {
        forward[x].push(y);
        backward[y].push(x);
    }
    // Kosaraju's algorithm.
    let (mut seen, mut finished, mut stack) = (vec![false; variables], Vec::new(), Vec::new());
    for root in 0..variables {
        if !std::mem::replace(&mut seen[root], true) {
            stack.push(root);
        }
        while let Some(&x) = stack.last() {
            match forward[x].pop() {
                Some(y) if !std::mem::replace(&mut seen[y], true) => stack.push(y),
                Some(_) => {}
                None => finished.extend(stack.pop()),
            }
        }
    }
    let mut component = vec![None; variables];
    for root in finished.into_iter().rev() {
        stack.push(root);
        while let Some(x) = stack.pop() {
            if component[x].is_none() {
                component[x] = Some(root);
                stack.append(&mut backward[x]);
            }
        }
    }
    for row in rows {
        row.equality = arc(row).is_some_and(|(x, y)| component[x] == component[y]);
    }
}
