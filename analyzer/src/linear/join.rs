//! Upper bounds of two polyhedra: the convex hull and the widening.

use super::canonical::{Solved, canonical, feasible};
use super::cone::dual;
use super::polyhedra::tightened;
use super::project::MAX_EXTRA_BITS;
use super::row::variables;
use super::{Int, Row, is_empty, simplify};
use crate::deadline::{Deadline, Stop};

/// How many more rows than its two arguments together a hull may have.
const MAX_GROWTH: usize = 48;

/// The closed convex hull, simplified; a larger polyhedron where the exact one would be huge.
/// The hull of two empty polyhedra is [`Row::contradiction`].
pub fn hull(a: &[Row], b: &[Row], deadline: &Deadline) -> Result<Vec<Row>, Stop> {
    for (one, other) in [(a, b), (b, a)] {
        if is_empty(one, deadline)? {
            return Ok(or_contradiction(simplify(other, deadline)?));
        }
    }
    let (same, different): (Vec<_>, Vec<_>) = blocks(a, b).into_iter().partition(|[a, b]| a == b);
    let mut rows: Vec<Row> = same.into_iter().flat_map(|[rows, _]| rows).collect();
    let side = |side: usize| different.iter().flat_map(|block| &block[side]).cloned().collect();
    let whole: [Vec<Row>; 2] = [side(0), side(1)];
    if let Some(exact) = exact_hull(&whole, deadline)? {
        // The double description is minimal already.
        let mut solved = Solved::minimal(rows, deadline)?.unwrap_or_default();
        solved.extend(exact, deadline)?;
        return Ok(or_contradiction(solved.finish(deadline)?));
    }
    let equations = whole.map(|rows| rows.into_iter().filter(|row| row.equality).collect());
    rows.extend(exact_hull(&equations, deadline)?.into_iter().flatten().filter(|row| row.equality));
    for block in &different {
        let exact = if different.len() > 1 { exact_hull(block, deadline)? } else { None };
        rows.extend(exact.map_or_else(|| loose_hull(block, deadline), Ok)?);
    }
    Ok(or_contradiction(canonical(rows, deadline)?))
}

/// Halbwachs' widening of `old` by `new`, which includes it: the rows of `old` that hold in `new`,
/// and the rows of `new` that could stand in for one of `old`.
pub fn widen(old: &[Row], new: &[Row], deadline: &Deadline) -> Result<Vec<Row>, Stop> {
    let Some(old) = Solved::minimal(tightened(old), deadline)? else {
        return Ok(or_contradiction(simplify(new, deadline)?));
    };
    let Some(new) = Solved::minimal(tightened(new), deadline)? else {
        return Ok(vec![Row::contradiction()]);
    };
    let stands_in = |row: &Row| {
        let row = old.reduced(row.clone());
        row == Row::default() || old.inequalities.contains(&row)
    };
    let mut rows = new.equations.clone();
    rows.extend(new.inequalities.iter().filter(|row| stands_in(row)).cloned());
    if let Some(mut simplex) = feasible(&new.inequalities, deadline)? {
        for row in old.equations.iter().chain(&old.inequalities).flat_map(Row::inequalities) {
            let row = new.reduced(row);
            if !rows.contains(&row) && !simplex.reaches(&row.opposite(), true, deadline)? {
                rows.push(row);
            }
        }
    }
    Ok(or_contradiction(canonical(rows, deadline)?))
}

fn or_contradiction(rows: Option<Vec<Row>>) -> Vec<Row> {
    rows.unwrap_or_else(|| vec![Row::contradiction()])
}

/// The tightened rows of both polyhedra, sorted, in groups that share no variable.
fn blocks(a: &[Row], b: &[Row]) -> Vec<[Vec<Row>; 2]> {
    let variables = variables(a.iter().chain(b));
    let mut parents: Vec<usize> = (0..variables.len()).collect();
    let root = |parents: &mut [usize], x: u32| {
        let mut at = variables.partition_point(|other| *other < x);
        while parents[at] != at {
            parents[at] = parents[parents[at]];
            at = parents[at];
        }
        at
    };
    for pair in a.iter().chain(b).flat_map(|row| row.terms.windows(2)) {
        let (first, second) = (root(&mut parents, pair[0].0), root(&mut parents, pair[1].0));
        parents[second] = first;
    }
    let mut blocks = vec![[Vec::new(), Vec::new()]; variables.len()];
    for (side, rows) in [a, b].into_iter().enumerate() {
        for row in rows.iter().filter(|row| !row.terms.is_empty()) {
            blocks[root(&mut parents, row.terms[0].0)][side].push(row.tightened());
        }
    }
    blocks.retain(|[a, b]| !a.is_empty() || !b.is_empty());
    blocks.iter_mut().flatten().for_each(|rows| rows.sort_unstable());
    blocks
}

/// The hull of two polyhedra that are not empty, by way of their generators; none if it is huge.
fn exact_hull(sides: &[Vec<Row>; 2], deadline: &Deadline) -> Result<Option<Vec<Row>>, Stop> {
    let given = || sides.iter().flatten();
    let variables = variables(given());
    let mut generators = Vec::new();
    for rows in sides {
        let mut cone = vec![Row::at_least_zero([], Int::ONE)];
        cone.extend_from_slice(rows);
        let Some(more) = dual(&variables, &cone, deadline)? else { return Ok(None) };
        generators.extend(more);
    }
    // Rays first: they make many vertices redundant before these can cost anything.
    generators.sort_unstable_by(|a, b| a.constant.cmp(&b.constant).then_with(|| a.cmp(b)));
    generators.dedup();
    let max_bits = given().map(|row| row.bits().max(row.constant.bits())).max().unwrap_or(0);
    Ok(dual(&variables, &generators, deadline)?.filter(|rows| {
        rows.len() <= given().count() + MAX_GROWTH
            && rows.iter().all(|row| row.bits() <= max_bits + MAX_EXTRA_BITS)
    }))
}

/// The rows of each polyhedron and the bounds of each variable, moved out until both satisfy them.
fn loose_hull(sides: &[Vec<Row>; 2], deadline: &Deadline) -> Result<Vec<Row>, Stop> {
    let axis = |x| Row::zero([(x, Int::ONE)], Int::ZERO);
    let axes: Vec<Row> = variables(sides.iter().flatten()).into_iter().map(axis).collect();
    let given = sides.iter().flatten().chain(&axes).flat_map(Row::inequalities);
    let mut directions: Vec<Row> = given.map(|row| Row { constant: Int::ZERO, ..row }).collect();
    directions.sort_unstable();
    directions.dedup();
    let mut simplexes = Vec::new();
    for rows in sides {
        simplexes.extend(feasible(rows, deadline)?);
    }
    let mut rows = Vec::new();
    for direction in directions {
        let opposite = direction.opposite();
        let depths =
            simplexes.iter_mut().map(|simplex| simplex.maximize(&opposite, &|_| false, deadline));
        let depths: Option<Vec<_>> = depths.collect::<Result<_, _>>()?;
        if let Some(depth) = depths.into_iter().flatten().max() {
            let terms = direction.terms.iter().map(|(x, c)| (*x, c * depth.denom()));
            rows.push(Row::at_least_zero(terms, depth.numer().clone()));
        }
    }
    Ok(rows)
}
