//! A growing set of points, kept as one polyhedron for each cell of an abstraction domain.

use super::comparisons::Comparisons;
use crate::deadline::{Deadline, Stop};
use crate::linear::{Row, Simplex, entails_each, hull, includes, simplify, widen};
use crate::yes::transitions::path::{Polyhedron, exceeds, variable};
use std::collections::BTreeMap;

/// How many times a polyhedron grows by the hull before widening starts.
const DELAY: usize = 2;

/// After this many changes a polyhedron becomes its whole cell.
const MAX_CHANGES: usize = 16;

/// Which comparisons hold in a cell.
pub type Signs = Vec<bool>;

/// A finite abstraction domain: the satisfiable conjunctions of comparisons and their negations.
#[derive(Clone, Default)]
pub struct Domain {
    comparisons: Vec<Row>,
    /// What holds in every cell.
    naturals: Polyhedron,
}

impl Domain {
    /// Takes the comparisons in order for as long as they make at most `limit` cells.
    pub fn new(
        all: &Comparisons,
        naturals: Polyhedron,
        limit: usize,
        deadline: &Deadline,
    ) -> Result<Domain, Stop> {
        let (mut domain, mut cells) = (Domain { comparisons: Vec::new(), naturals }, 1);
        for comparison in &all.0 {
            domain.comparisons.push(comparison.clone());
            match domain.cells_of(&domain.naturals, 0, deadline)?.len() {
                count if count > cells && count <= limit => cells = count,
                _ => drop(domain.comparisons.pop()),
            }
        }
        Ok(domain)
    }

    /// The cells that meet `rows`, whose variables are the slots plus `offset`.
    pub fn cells_of(
        &self,
        rows: &[Row],
        offset: u32,
        deadline: &Deadline,
    ) -> Result<Vec<Signs>, Stop> {
        let (mut simplex, mut found) = (Simplex::new(), Vec::new());
        rows.iter().for_each(|row| simplex.add(row));
        self.descend(&mut simplex, offset, &mut Vec::new(), &mut found, deadline)?;
        Ok(found)
    }

    fn descend(
        &self,
        simplex: &mut Simplex,
        offset: u32,
        signs: &mut Signs,
        found: &mut Vec<Signs>,
        deadline: &Deadline,
    ) -> Result<(), Stop> {
        if !simplex.check(deadline)? {
            return Ok(());
        }
        let Some(comparison) = self.comparisons.get(signs.len()) else {
            found.push(signs.clone());
            return Ok(());
        };
        for sign in [false, true] {
            simplex.push();
            simplex.add(&signed(comparison, sign).rename(|v| v + offset));
            signs.push(sign);
            self.descend(simplex, offset, signs, found, deadline)?;
            signs.pop();
            simplex.pop();
        }
        Ok(())
    }

    /// The constraints of a cell.
    pub fn cell(&self, signs: &[bool]) -> Polyhedron {
        let rows = self.comparisons.iter().zip(signs).map(|(row, sign)| signed(row, *sign));
        rows.chain(self.naturals.iter().cloned()).collect()
    }
}

fn signed(comparison: &Row, sign: bool) -> Row {
    if sign { comparison.clone() } else { comparison.negation().remove(0) }
}

/// A polyhedron for each key that has been reached.
pub struct Growing<K> {
    parts: BTreeMap<K, (Polyhedron, usize)>,
    /// Bounds that widening keeps for as long as they hold.
    thresholds: Vec<Row>,
}

impl<K: Ord + Clone> Growing<K> {
    pub fn new(thresholds: Vec<Row>) -> Self {
        Growing { parts: BTreeMap::new(), thresholds }
    }

    pub fn get(&self, key: &K) -> Option<&Polyhedron> {
        self.parts.get(key).map(|(rows, _)| rows)
    }

    pub fn iter(&self) -> impl Iterator<Item = (&K, &Polyhedron)> {
        self.parts.iter().map(|(key, (rows, _))| (key, rows))
    }

    /// Takes in points that lie within `bounds`, and says whether any were new.
    pub fn absorb(
        &mut self,
        key: &K,
        rows: &[Row],
        bounds: &[Row],
        deadline: &Deadline,
    ) -> Result<bool, Stop> {
        let (grown, changes) = match self.parts.get(key) {
            None => (rows.to_vec(), 0),
            Some((old, _)) if includes(old, rows, deadline)? => return Ok(false),
            Some((_, MAX_CHANGES)) => (Vec::new(), MAX_CHANGES),
            Some((old, changes)) => {
                let joined = hull(old, rows, deadline)?;
                if *changes < DELAY {
                    (joined, changes + 1)
                } else {
                    let mut widened = widen(old, &joined, deadline)?;
                    let hold = entails_each(&joined, &self.thresholds, deadline)?;
                    let kept = self.thresholds.iter().zip(hold).filter(|(_, holds)| *holds);
                    widened.extend(kept.map(|(row, _)| row.clone()));
                    (widened, changes + 1)
                }
            }
        };
        let Some(grown) = simplify(&[&grown, bounds].concat(), deadline)? else { return Ok(false) };
        let changed = self.get(key) != Some(&grown);
        self.parts.insert(key.clone(), (grown, changes));
        Ok(changed)
    }
}

/// The signs of the slots, and the order between those that `comparable` pairs.
pub fn orderings(slots: &[u32], comparable: impl Fn(u32, u32) -> bool) -> Vec<Row> {
    let mut rows = Vec::new();
    for &a in slots {
        rows.extend([0, 1].map(|gap| exceeds(&variable(a), &Row::default(), gap)));
        for &b in slots.iter().filter(|b| **b != a && slots.len() <= 16 && comparable(a, **b)) {
            rows.extend([0, 1].map(|gap| exceeds(&variable(a), &variable(b), gap)));
        }
    }
    rows
}
