//! Finds good solutions: the best rational one, or a small integer one.

use super::row::variables;
use super::search::{Open, Search};
use super::{Int, Rat, Row, Simplex};
use crate::deadline::{Deadline, Stop};
use std::collections::BTreeMap;

/// The half-widths of the boxes around 0 in which a smaller integer solution is looked for.
const BOXES: [i64; 6] = [1, 2, 4, 16, 256, 1 << 16];

/// A rational solution with the least `objective`, or any one if that is unbounded; none if there
/// is no solution. No row is tightened. Every variable of the rows and the objective gets a value.
pub fn minimize(
    rows: &[Row],
    nonnegative: &dyn Fn(u32) -> bool,
    objective: &[(u32, Int)],
    deadline: &Deadline,
) -> Result<Option<BTreeMap<u32, Rat>>, Stop> {
    let gain = Row::at_least_zero(objective.iter().map(|(x, c)| (*x, -c)), Int::ZERO);
    let mut simplex = Simplex::forgetful();
    rows.iter().for_each(|row| simplex.add_over(row, nonnegative));
    if !simplex.check(deadline)? {
        return Ok(None);
    }
    simplex.maximize(&gain, nonnegative, deadline)?;
    let zeros = objective.iter().map(|term| (term.0, Rat::ZERO));
    Ok(Some(zeros.chain(simplex.model().0).collect()))
}

/// An integer solution near 0; none if there is none or if a bounded search finds none.
pub fn integer_point(
    rows: &[Row],
    deadline: &Deadline,
) -> Result<Option<BTreeMap<u32, Int>>, Stop> {
    let search = |rows: Vec<Row>| Search::new(rows, |_| false, deadline).run();
    let mut best = match search(rows.to_vec()) {
        Ok(_) => return Ok(None),
        Err(Open::Solution(model)) => Some(model),
        Err(Open::GaveUp) => None,
        Err(Open::Stopped(stop)) => return Err(stop),
    };
    let variables = variables(rows);
    for width in BOXES {
        if best.as_ref().is_some_and(|best| best.0.iter().all(|x| x.1.abs() <= width.into())) {
            break;
        }
        let walls = |x: &u32| [1, -1].map(|c| Row::at_least_zero([(*x, c.into())], width.into()));
        match search(rows.iter().cloned().chain(variables.iter().flat_map(walls)).collect()) {
            Err(Open::Solution(model)) => best = Some(model),
            Err(Open::Stopped(stop)) => return Err(stop),
            Ok(_) | Err(Open::GaveUp) => {}
        }
    }
    Ok(best.map(|model| model.0.into_iter().map(|(x, value)| (x, value.floor())).collect()))
}
