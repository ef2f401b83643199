//! Questions about conjunctions of rows.
//!
//! The variables are integers. Answers are those over the rationals once each row is tightened, so
//! "empty" and "entails" are always right, and their opposites may only hold over the rationals.

use super::canonical::{canonical, feasible};
use super::search::Search;
use super::{Int, Row, Simplex};
use crate::deadline::{Deadline, Stop};

/// The work that a search for integer solutions may take.
const INTEGER_BUDGET: u64 = 10_000;

/// Whether the rows have no solution.
pub fn is_empty(rows: &[Row], deadline: &Deadline) -> Result<bool, Stop> {
    if rows.iter().all(|row| row.admits(&row.constant)) {
        deadline.spend(1 + rows.len() as u64 / 4)?;
        return Ok(false);
    }
    Ok(tight_simplex(rows, deadline)?.is_none())
}

/// Whether a short search shows that the rows have no integer solution, as for `2x = 2y + 1`.
pub fn has_no_integers(rows: &[Row], deadline: &Deadline) -> Result<bool, Stop> {
    let budget = deadline.with_budget(INTEGER_BUDGET);
    let refuted = Search::new(rows.to_vec(), |_| false, &budget).run().is_ok();
    deadline.spend(0).map(|()| refuted)
}

/// Whether every solution of `rows` is one of `conclusion`.
pub fn entails(rows: &[Row], conclusion: &Row, deadline: &Deadline) -> Result<bool, Stop> {
    includes(std::slice::from_ref(conclusion), rows, deadline)
}

/// [`entails`] for each of many conclusions, on one simplex.
pub fn entails_each(
    rows: &[Row],
    conclusions: &[Row],
    deadline: &Deadline,
) -> Result<Vec<bool>, Stop> {
    let Some(mut simplex) = tight_simplex(rows, deadline)? else {
        return Ok(vec![true; conclusions.len()]);
    };
    conclusions.iter().map(|row| Ok(!can_break(&mut simplex, row, deadline)?)).collect()
}

/// Whether every solution of `inner` is one of `outer`.
pub fn includes(outer: &[Row], inner: &[Row], deadline: &Deadline) -> Result<bool, Stop> {
    deadline.spend(1 + (outer.len() * inner.len()) as u64 / 4)?;
    let stated = |row: &Row| row.truth() == Some(true) || inner.iter().any(|by| subsumes(by, row));
    let mut open = outer.iter().filter(|row| !stated(row)).peekable();
    if open.peek().is_none() {
        return Ok(true);
    }
    let Some(mut simplex) = tight_simplex(inner, deadline)? else { return Ok(true) };
    for row in open {
        if can_break(&mut simplex, row, deadline)? {
            return Ok(false);
        }
    }
    Ok(true)
}

fn can_break(simplex: &mut Simplex, row: &Row, deadline: &Deadline) -> Result<bool, Stop> {
    for mut case in row.negation() {
        case.tighten();
        if simplex.reaches(&case, false, deadline)? {
            return Ok(true);
        }
    }
    Ok(false)
}

/// The sorted canonical form, with implicit equations stated and no redundant row; none if empty.
/// Each equation is solved for its last variable, which no other row has.
pub fn simplify(rows: &[Row], deadline: &Deadline) -> Result<Option<Vec<Row>>, Stop> {
    canonical(tightened(rows), deadline)
}

pub(super) fn tightened(rows: &[Row]) -> Vec<Row> {
    rows.iter().map(Row::tightened).collect()
}

fn tight_simplex(rows: &[Row], deadline: &Deadline) -> Result<Option<Simplex>, Stop> {
    if rows.iter().all(|row| row.gcd_with(Int::ZERO) <= Int::ONE) {
        return feasible(rows, deadline);
    }
    feasible(&tightened(rows), deadline)
}

fn subsumes(strong: &Row, weak: &Row) -> bool {
    if weak.equality {
        return strong == weak;
    }
    strong.constant <= weak.constant && strong.terms == weak.terms
}
