//! Finds the best rational solution.

use super::presolve::Presolve;
use super::row::variables;
use super::{Int, Model, Rat, Row, Simplex};
use crate::deadline::{Deadline, Stop};
use std::collections::BTreeMap;

/// The number of rows from which shrinking a program pays.
const PRESOLVE_ROWS: usize = 200;

/// A rational solution with the least `objective`, or any one if that is unbounded; none if there
/// is no solution. No row is tightened. Every variable of the rows and the objective gets a value.
pub fn minimize(
    rows: &[Row],
    nonnegative: &dyn Fn(u32) -> bool,
    objective: &[(u32, Int)],
    deadline: &Deadline,
) -> Result<Option<BTreeMap<u32, Rat>>, Stop> {
    let solve = if rows.len() < PRESOLVE_ROWS { directly } else { presolved };
    let Some(values) = solve(rows, nonnegative, objective, deadline)? else { return Ok(None) };
    let zeros = objective.iter().map(|term| (term.0, Rat::ZERO));
    Ok(Some(zeros.chain(values.0).collect()))
}

fn directly(
    rows: &[Row],
    nonnegative: &dyn Fn(u32) -> bool,
    objective: &[(u32, Int)],
    deadline: &Deadline,
) -> Result<Option<Model>, Stop> {
    // A bound at 0 is cheaper as the range of a column than as a line of the tableau.
    let is_sign = |row: &&Row| {
        !row.equality
            && row.constant.is_zero()
            && matches!(&row.terms[..], [(_, c)] if c.is_positive())
    };
    let signed = variables(rows.iter().filter(is_sign));
    let nonnegative = |x| signed.binary_search(&x).is_ok() || nonnegative(x);
    let mut simplex = Simplex::forgetful();
    rows.iter().filter(|row| !is_sign(row)).for_each(|row| simplex.add_over(row, &nonnegative));
    if !simplex.check(deadline)? {
        return Ok(None);
    }
    let gain = Row::at_least_zero(objective.iter().map(|(x, c)| (*x, -c)), Int::ZERO);
    simplex.maximize(&gain, &nonnegative, deadline)?;
    let mut model = simplex.model();
    model.0.extend(signed.iter().map(|x| (*x, Rat::ZERO)));
    model.0.sort_by_key(|entry| entry.0);
    model.0.dedup_by_key(|entry| entry.0);
    Ok(Some(model))
}

pub(super) fn presolved(
    rows: &[Row],
    nonnegative: &dyn Fn(u32) -> bool,
    objective: &[(u32, Int)],
    deadline: &Deadline,
) -> Result<Option<Model>, Stop> {
    let objective = Row::at_least_zero(objective.iter().cloned(), Int::ZERO);
    let names = variables(rows.iter().chain([&objective]));
    let index = |x: u32| names.partition_point(|name| *name < x) as u32;
    let sign = |x: &u32| Row::at_least_zero([(index(*x), Int::ONE)], Int::ZERO);
    let signs = names.iter().filter(|x| nonnegative(**x)).map(sign);
    let rows = rows.iter().map(|row| row.rename(index)).chain(signs).collect();
    let costs = names.iter().map(|x| objective.coefficient(*x).into()).collect();
    let Some(program) = Presolve::run(rows, costs, deadline)? else { return Ok(None) };

    let scale = program.costs.iter().fold(Int::ONE, |lcm, c| c.denom() / lcm.gcd(c.denom()) * lcm);
    let costs = program.costs.iter().map(|c| &scale / c.denom() * c.numer());
    let objective: Vec<_> = (0..).zip(costs).filter(|term| !term.1.is_zero()).collect();
    let Some(core) = directly(&program.rows, &|_| false, &objective, deadline)? else {
        return Ok(None);
    };
    let mut values: Vec<Rat> = (0..names.len() as u32).map(|x| core.get(x)).collect();
    program.complete(&mut values);
    Ok(Some(Model(names.into_iter().zip(values).collect())))
}
