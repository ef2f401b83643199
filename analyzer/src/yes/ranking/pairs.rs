//! Query-mapping pairs as the paper has them: arcs and edges, composed until nothing is new.

use super::functions::{guess, synthesise};
use crate::deadline::{Deadline, Stop};
use crate::linear::{Row, Simplex};
use crate::yes::domain::cells::Graph;
use crate::yes::transitions::path::{Polyhedron, TARGET, at_target, equals, exceeds, variable};
use crate::yes::transitions::system::System;
use std::collections::btree_map::{BTreeMap, Entry};

/// The most pairs from one anchor to one cell.
const MAX_PAIRS: usize = 48;

// How a dimension of the source may compare with one of the target.
const LESS: u8 = 1;
const SAME: u8 = 2;
const MORE: u8 = 4;
const ANY: u8 = LESS | SAME | MORE;

/// A pair from an anchor: its target cell, its mapping, and its function if it is circular.
#[derive(Clone)]
pub struct Pair {
    pub target: usize,
    pub mapping: Polyhedron,
    pub function: Option<Row>,
}

/// Each anchor with its pairs.
pub type Ranking = Vec<(usize, Vec<Pair>)>;

/// About how many obligations the pairs make: one for each pair and next edge.
pub fn obligations(graph: &Graph, ranking: &Ranking) -> usize {
    let mut leaving = vec![0; graph.cells.len()];
    graph.edges.iter().for_each(|edge| leaving[edge.from] += 1);
    ranking.iter().flat_map(|(_, pairs)| pairs).map(|pair| leaving[pair.target]).sum()
}

/// A circular pair that has no function, and the edges of one path that it stands for.
pub struct Unranked {
    pub mapping: Polyhedron,
    pub path: Vec<usize>,
}

/// The arcs and edges of a mapping: (source slot, target slot) with what is possible between them.
#[derive(Clone, PartialEq, Eq, Default)]
struct Mapping(BTreeMap<(u32, u32), u8>);

impl Mapping {
    /// The arcs and edges that a relation implies.
    fn of(
        system: &System,
        rows: &[Row],
        (source, target): (u32, u32),
        deadline: &Deadline,
    ) -> Result<Mapping, Stop> {
        let (mut simplex, mut arcs) = (Simplex::new(), BTreeMap::new());
        rows.iter().for_each(|row| simplex.add(row));
        // Each solution on the way shows many comparisons to be possible at no cost.
        let mut solutions = Vec::from_iter(simplex.check(deadline)?.then(|| simplex.model()));
        let mut possible = |row: Row| {
            if solutions.iter().any(|solution| solution.satisfies(&row)) {
                return Ok(true);
            }
            simplex.push();
            simplex.add(&row);
            let possible = simplex.check(deadline);
            solutions.extend((possible == Ok(true)).then(|| simplex.model()));
            simplex.pop();
            possible
        };
        for &v in &system.call_slots[source as usize] {
            for &u in system.call_slots[target as usize]
                .iter()
                .filter(|u| system.measure(**u) == system.measure(v))
            {
                let (before, after) = (variable(v), variable(TARGET + u));
                let less = possible(exceeds(&after, &before, 1))?;
                // That a norm grows never helps.
                if less && system.is_norm(v) {
                    continue;
                }
                let more = possible(exceeds(&before, &after, 1))?;
                if !(less && more) {
                    let same = possible(equals(&before, &after))? || !(less || more);
                    arcs.insert(
                        (v, u),
                        LESS * u8::from(less) + SAME * u8::from(same) + MORE * u8::from(more),
                    );
                }
            }
        }
        Ok(Mapping(arcs))
    }

    /// This mapping and then `next`; none if they contradict each other.
    fn then(&self, next: &Mapping) -> Option<Mapping> {
        let mut arcs = BTreeMap::new();
        for (&(v, middle), &first) in &self.0 {
            for (&(_, u), &second) in next.0.range((middle, 0)..(middle + 1, 0)) {
                let strict = (first | second) & !SAME;
                if strict != LESS | MORE {
                    *arcs.entry((v, u)).or_insert(ANY) &= strict | (first & second & SAME);
                }
            }
        }
        arcs.values().all(|possible| *possible != 0).then_some(Mapping(arcs))
    }

    fn implies(&self, weaker: &Mapping) -> bool {
        weaker.0.iter().all(|(ends, allowed)| {
            self.0.get(ends).is_some_and(|possible| possible & !allowed == 0)
        })
    }

    fn rows(&self) -> Polyhedron {
        let row = |(&(v, u), &possible): (&(u32, u32), &u8)| {
            let (before, after, gap) =
                (variable(v), variable(TARGET + u), i64::from(possible & SAME == 0));
            match possible & !SAME {
                0 => equals(&before, &after),
                LESS => exceeds(&after, &before, gap),
                _ => exceeds(&before, &after, gap),
            }
        };
        self.0.iter().map(row).collect()
    }

    /// TermiLog's test: the sum of the norms on a forward cycle that has a strict arc.
    fn forward_positive_cycle(&self, system: &System) -> Option<Row> {
        let forward = || {
            self.0.iter().filter(|((v, _), possible)| system.is_norm(*v) && **possible & LESS == 0)
        };
        let mut cycles = Vec::new();
        for (&(start, next), _) in forward().filter(|(_, possible)| **possible == MORE) {
            let (mut paths, mut at) = (vec![vec![next]], 0);
            while let Some(path) = paths.get(at).cloned() {
                let last = path[path.len() - 1];
                if last == start {
                    cycles.push(path);
                    break;
                }
                for (&(_, u), _) in forward().filter(|((v, _), _)| *v == last) {
                    if paths.iter().all(|known| known.last() != Some(&u)) {
                        paths.push([path.as_slice(), &[u]].concat());
                    }
                }
                at += 1;
            }
        }
        let cycle = cycles.into_iter().min_by_key(Vec::len)?;
        Some(Row::at_least_zero(cycle.into_iter().map(|slot| (slot, 1.into())), 0.into()))
    }
}

/// Composes the pairs from each anchor, and finds a function for each circular one: by the
/// paper's guesses, and then by synthesis if that is `complete`.
pub fn compose(
    system: &System,
    graph: &Graph,
    complete: bool,
    deadline: &Deadline,
) -> Result<Result<Ranking, Unranked>, Stop> {
    let mut basic = BTreeMap::new();
    let mut ranking = Vec::new();
    for (anchor, edges) in graph.anchors(deadline)? {
        let mut leaving = BTreeMap::<usize, Vec<usize>>::new();
        for &number in &edges {
            let edge = &graph.edges[number];
            leaving.entry(edge.from).or_default().push(number);
            if let Entry::Vacant(entry) = basic.entry(number) {
                let ends = (graph.cells[edge.from].0, graph.cells[edge.to].0);
                entry.insert(Mapping::of(system, &edge.rows, ends, deadline)?);
            }
        }
        let mut found = BTreeMap::<usize, Vec<(Mapping, Option<Row>)>>::new();
        // Each entry is a mapping, its last edge, and the entry that it extends.
        let mut queue: Vec<_> =
            leaving[&anchor].iter().map(|e| (basic[e].clone(), *e, None)).collect();
        let mut at = 0;
        while let Some((mapping, edge, _)) = queue.get(at).cloned() {
            at += 1;
            deadline.spend(30 + 10 * mapping.0.len() as u64)?;
            let target = graph.edges[edge].to;
            let known = found.entry(target).or_default();
            if known.iter().any(|(old, _)| mapping.implies(old)) {
                continue;
            }
            let function = if target == anchor {
                rank(system, graph, anchor, &mapping, complete, deadline)?
            } else {
                None
            };
            if target == anchor && function.is_none() {
                let entries = std::iter::successors(Some(at - 1), |entry| queue[*entry].2);
                let mut path: Vec<usize> = entries.map(|entry| queue[entry].1).collect();
                path.reverse();
                return Ok(Err(Unranked { mapping: mapping.rows(), path }));
            }
            known.retain(|(old, _)| !old.implies(&mapping));
            if known.len() == MAX_PAIRS {
                return Err(Stop::Budget);
            }
            let composed = leaving[&target]
                .iter()
                .filter_map(|e| Some((mapping.then(&basic[e])?, *e, Some(at - 1))));
            queue.extend(composed);
            known.push((mapping, function));
        }
        let pairs = found.into_iter().flat_map(|(target, known)| {
            known.into_iter().map(move |(mapping, function)| Pair {
                target,
                mapping: mapping.rows(),
                function,
            })
        });
        ranking.push((anchor, pairs.collect()));
    }
    Ok(Ok(ranking))
}

fn rank(
    system: &System,
    graph: &Graph,
    anchor: usize,
    mapping: &Mapping,
    complete: bool,
    deadline: &Deadline,
) -> Result<Option<Row>, Stop> {
    if let Some(function) = mapping.forward_positive_cycle(system) {
        return Ok(Some(function));
    }
    let (version, cell) = &graph.cells[anchor];
    let slots = &system.call_slots[*version as usize];
    let rows = [mapping.rows(), cell.clone(), cell.iter().map(at_target).collect()].concat();
    match guess(&rows, cell, slots, deadline)? {
        None if complete && slots.iter().any(|slot| !system.is_norm(*slot)) => {
            let functions = synthesise(&[(0, 0, &rows)], &[slots], Some(0), deadline)?;
            Ok(functions.map(|mut functions| functions.remove(0)))
        }
        guessed => Ok(guessed),
    }
}
