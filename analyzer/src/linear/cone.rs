//! The double description method, which turns the constraints of a cone into its generators,
//! and so its generators into its constraints.

use super::{Int, Row};
use crate::deadline::{Deadline, Stop};

/// The most rays that a cone may have.
const MAX_RAYS: usize = 256;

/// The words of a set of inequalities: enough for the rays of two cones.
const WORDS: usize = 2 * MAX_RAYS / 64;

struct Ray {
    vector: Row,
    /// The inequalities so far that it meets with equality.
    saturated: [u64; WORDS],
}

/// The least set of generators of the cone of `constraints`; none if it is too large.
///
/// Both are vectors over `variables` and the constant. A generator that is marked as an equation
/// is a line, and any other is a ray.
pub(super) fn dual(
    variables: &[u32],
    constraints: &[Row],
    deadline: &Deadline,
) -> Result<Option<Vec<Row>>, Stop> {
    let axes = variables.iter().map(|x| Row::zero([(*x, Int::ONE)], Int::ZERO));
    let mut lines: Vec<Row> = axes.chain([Row::zero([], Int::ONE)]).collect();
    let mut rays = Vec::<Ray>::new();
    for equation in constraints.iter().filter(|row| row.equality) {
        take_line(&mut lines, &mut rays, equation, deadline)?;
    }
    let dimension = lines.len();
    let mut seen = [0; WORDS];
    for (at, row) in constraints.iter().filter(|row| !row.equality).enumerate() {
        if at == 64 * WORDS {
            return Ok(None);
        }
        let (word, bit) = (at / 64, 1 << (at % 64));
        if let Some(vector) = take_line(&mut lines, &mut rays, row, deadline)? {
            rays.iter_mut().for_each(|ray| ray.saturated[word] |= bit);
            rays.push(Ray { vector, saturated: seen });
        } else {
            let values: Vec<Int> = rays.iter().map(|ray| dot(&ray.vector, row)).collect();
            let rank = (dimension - lines.len()).saturating_sub(2);
            let Some(new) = crossings(&rays, &values, rank, deadline)? else { return Ok(None) };
            let on_or_inside = rays.into_iter().zip(values).filter(|pair| !pair.1.is_negative());
            let all = on_or_inside.chain(new.into_iter().map(|ray| (ray, Int::ZERO)));
            let mark = |(mut ray, value): (Ray, Int)| {
                ray.saturated[word] |= if value.is_zero() { bit } else { 0 };
                ray
            };
            rays = all.map(mark).collect();
        }
        if rays.len() > MAX_RAYS {
            return Ok(None);
        }
        seen[word] |= bit;
    }
    lines.extend(rays.into_iter().map(|ray| ray.vector));
    Ok(Some(lines))
}

/// If some line crosses the plane of `row`, slides all other generators along it into the plane,
/// and gives the half of it that satisfies the row.
fn take_line(
    lines: &mut Vec<Row>,
    rays: &mut [Ray],
    row: &Row,
    deadline: &Deadline,
) -> Result<Option<Row>, Stop> {
    deadline.spend((lines.len() + rays.len()) as u64 * row.cost() / 2)?;
    let Some(at) = lines.iter().position(|line| !dot(line, row).is_zero()) else { return Ok(None) };
    let mut line = lines.remove(at);
    if dot(&line, row).is_negative() {
        line.negate();
    }
    let slope = dot(&line, row);
    for vector in lines[at..].iter_mut().chain(rays.iter_mut().map(|ray| &mut ray.vector)) {
        let value = dot(vector, row);
        if !value.is_zero() {
            *vector = vector.combine(&slope, &-value, &line);
            vector.reduce();
        }
    }
    Ok(Some(Row { equality: false, ..line }))
}

/// Where the edges between rays with `values` of opposite signs cross 0; none if too many do.
/// The two ends of an edge saturate at least `rank` common inequalities.
fn crossings(
    rays: &[Ray],
    values: &[Int],
    rank: usize,
    deadline: &Deadline,
) -> Result<Option<Vec<Ray>>, Stop> {
    let mut new = Vec::new();
    for (outside, below) in rays.iter().zip(values).filter(|pair| pair.1.is_negative()) {
        let mut work = rays.len() as u64;
        for (inside, above) in rays.iter().zip(values).filter(|pair| pair.1.is_positive()) {
            let saturated = std::array::from_fn(|at| inside.saturated[at] & outside.saturated[at]);
            if saturated.iter().map(|word: &u64| word.count_ones() as usize).sum::<usize>() < rank {
                continue;
            }
            work += rays.len() as u64 / 8;
            let on_face =
                |ray: &&Ray| saturated.iter().zip(&ray.saturated).all(|(a, b)| a & !b == 0);
            if rays.iter().filter(on_face).nth(2).is_none() {
                let mut vector = inside.vector.combine(&-below, above, &outside.vector);
                vector.reduce();
                work += 2 * vector.cost();
                new.push(Ray { vector, saturated });
            }
        }
        deadline.spend(work)?;
        if new.len() > MAX_RAYS {
            return Ok(None);
        }
    }
    Ok(Some(new))
}

fn dot(a: &Row, b: &Row) -> Int {
    let mut sum = &a.constant * &b.constant;
    let (mut i, mut j) = (0, 0);
    while let (Some((x, c)), Some((y, d))) = (a.terms.get(i), b.terms.get(j)) {
        if x == y {
            sum += c * d;
        }
        i += usize::from(x <= y);
        j += usize::from(y <= x);
    }
    sum
}
