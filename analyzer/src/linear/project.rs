//! Projection: Gaussian elimination by the equations, then Fourier-Motzkin.

use super::Row;
use super::canonical::{canonical, prune, substitute, tidy};
use super::polyhedra::{is_empty, tightened};
use crate::deadline::{Deadline, Stop};

/// The most new rows that eliminating one variable may make.
const MAX_PAIRS: usize = 400;

/// How many more rows than it started with an elimination may carry along.
const MAX_GROWTH: usize = 64;

/// How many more bits than the largest given one a coefficient may have.
pub(super) const MAX_EXTRA_BITS: u64 = 24;

/// The work that one projection may put into finding redundant rows on its way.
const PRUNING_BUDGET: u64 = 500_000;

/// The limit on extra bits once that work is done, and small rows are kept on trust.
const HASTY_EXTRA_BITS: u64 = 4;

/// What the `given` rows say of the variables to `keep`, simplified; none if they are empty.
/// Where the exact answer would be huge, some of its rows are left out.
pub fn project(
    given: &[Row],
    keep: &dyn Fn(u32) -> bool,
    deadline: &Deadline,
) -> Result<Option<Vec<Row>>, Stop> {
    deadline.spend(given.iter().map(Row::cost).sum())?;
    let (mut equations, mut rows): (Vec<_>, Vec<_>) =
        tightened(given).into_iter().partition(|row| row.equality);
    let mut kept = Vec::new();
    while let Some(equation) = equations.pop() {
        let unwanted = equation.terms.iter().filter(|term| !keep(term.0));
        match unwanted.min_by_key(|term| term.1.bits()) {
            None => kept.push(equation),
            Some(&(x, _)) => deadline.spend(
                substitute(&mut equations, x, &equation) + substitute(&mut rows, x, &equation),
            )?,
        }
    }
    match eliminate(&mut rows, keep, deadline)? {
        Outcome::Empty => return Ok(None),
        Outcome::Weakened if is_empty(given, deadline)? => return Ok(None),
        Outcome::Weakened | Outcome::Exact => {}
    }
    rows.append(&mut kept);
    canonical(rows, deadline)
}

enum Outcome {
    Empty,
    Exact,
    Weakened,
}

/// Eliminates from inequalities.
fn eliminate(
    rows: &mut Vec<Row>,
    keep: &dyn Fn(u32) -> bool,
    deadline: &Deadline,
) -> Result<Outcome, Stop> {
    let (given_rows, given_bits) = (rows.len(), rows.iter().map(Row::bits).max().unwrap_or(0));
    let (mut max_rows, mut max_bits) = (given_rows + MAX_GROWTH, given_bits + MAX_EXTRA_BITS);
    let pruning = deadline.with_budget(PRUNING_BUDGET);
    let mut outcome = Outcome::Exact;
    // The number of rows at which a search for redundant ones is next worth its cost.
    let mut crowded = rows.len() + 8;
    while tidy(rows) {
        deadline.spend(rows.iter().map(Row::cost).sum())?;
        let bounds = count_bounds(rows, keep);
        let one_sided: Vec<u32> =
            bounds.iter().filter(|b| b.lower == 0 || b.upper == 0).map(|b| b.variable).collect();
        if !one_sided.is_empty() {
            rows.retain(|row| row.variables().all(|x| one_sided.binary_search(&x).is_err()));
            continue;
        }
        let Some(best) = bounds.iter().min_by_key(|b| (b.lower - 1) * (b.upper - 1)) else {
            return Ok(outcome);
        };
        let x = best.variable;
        let (mut lower, mut upper): (Vec<_>, Vec<_>) = rows
            .extract_if(.., |row| row.get(x).is_some())
            .partition(|row| row.coefficient(x).is_positive());
        while lower.len() * upper.len() > MAX_PAIRS.max(lower.len() + upper.len()) {
            let longer = if lower.len() > upper.len() { &mut lower } else { &mut upper };
            keep_simplest(longer, longer.len() * 3 / 4);
            outcome = Outcome::Weakened;
        }
        for low in &lower {
            rows.extend(upper.iter().filter_map(|high| low.cancel(x, high)));
        }
        let huge = rows.iter().any(|row| row.bits() > max_bits);
        if huge || rows.len() > crowded.min(max_rows) {
            if !tidy(rows) {
                break;
            }
            match pruning.spend(0).and_then(|()| prune(rows, &pruning)) {
                Ok(true) => {}
                Ok(false) => break,
                Err(_) => {
                    deadline.check()?;
                    (max_rows, max_bits) = (given_rows + 8, given_bits + HASTY_EXTRA_BITS);
                }
            }
            let before = rows.len();
            rows.retain(|row| row.bits() <= max_bits);
            keep_simplest(rows, max_rows);
            if rows.len() < before {
                outcome = Outcome::Weakened;
            }
            crowded = rows.len() + 8;
        }
    }
    Ok(Outcome::Empty)
}

/// How many rows bound a variable from each side.
struct Bounds {
    variable: u32,
    lower: usize,
    upper: usize,
}

fn count_bounds(rows: &[Row], keep: &dyn Fn(u32) -> bool) -> Vec<Bounds> {
    let terms = rows.iter().flat_map(|row| &row.terms);
    let mut signs: Vec<_> = terms.map(|(x, c)| (*x, c.is_positive())).collect();
    signs.sort_unstable();
    let count = |same: &[(u32, bool)]| {
        let upper = same.partition_point(|sign| !sign.1);
        Bounds { variable: same[0].0, lower: same.len() - upper, upper }
    };
    signs.chunk_by(|a, b| a.0 == b.0).filter(|same| !keep(same[0].0)).map(count).collect()
}

fn keep_simplest(rows: &mut Vec<Row>, count: usize) {
    if rows.len() > count {
        rows.sort_by_cached_key(|row| row.terms.iter().map(|term| term.1.bits()).sum::<u64>());
        rows.truncate(count);
    }
}
