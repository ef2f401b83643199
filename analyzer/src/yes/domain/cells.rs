//! The cells that calls can reach, and the edges between them.

use super::partition::{Domain, Growing, Signs, orderings};
use crate::deadline::{Deadline, Stop};
use crate::linear::{Int, Row, project, simplify};
use crate::yes::transitions::path::{Cases, Polyhedron, TARGET, at_target};
use crate::yes::transitions::system::{Atoms, System};
use std::collections::{BTreeMap, BTreeSet};

/// The most constants that are tried as the bounds of a state.
const MAX_CONSTANTS: usize = 12;

/// One case of a step from one cell to another.
#[derive(Clone)]
pub struct Edge {
    pub from: usize,
    pub step: usize,
    pub to: usize,
    /// The relation between `V` and `U`, with both cells.
    pub rows: Polyhedron,
}

/// The cells of some versions, as (version, constraints), and the edges between them.
#[derive(Clone, Default)]
pub struct Graph {
    pub cells: Vec<(u32, Polyhedron)>,
    pub edges: Vec<Edge>,
}

/// The cases of each (version, step) that stays within a set of versions.
pub type Transitions = BTreeMap<(u32, usize), Cases>;

pub fn transitions(
    system: &System,
    versions: &BTreeSet<u32>,
    atoms: Atoms,
    deadline: &Deadline,
) -> Result<Transitions, Stop> {
    let mut found = Transitions::new();
    for &version in versions {
        for (step, _) in system.steps(version).filter(|(_, callee)| versions.contains(callee)) {
            found.insert((version, step), system.transitions(version, step, atoms, deadline)?);
        }
    }
    Ok(found)
}

/// The calls that a transition can make from the calls in `source`.
pub fn image(
    source: &[Row],
    transition: &[Row],
    deadline: &Deadline,
) -> Result<Option<Polyhedron>, Stop> {
    let rows = project(&[source, transition].concat(), &|v| v >= TARGET, deadline)?;
    Ok(rows.map(|rows| rows.iter().map(|row| row.rename(|v| v - TARGET)).collect()))
}

/// Follows calls through the domains of some versions.
pub struct Reach<'a> {
    pub system: &'a System<'a>,
    pub transitions: &'a Transitions,
    pub domains: &'a BTreeMap<u32, Domain>,
    /// Whether a cell shrinks to the hull of the calls that arrive in it.
    pub invariants: bool,
    pub deadline: &'a Deadline,
}

type Reached = BTreeMap<u32, Growing<Signs>>;

impl Reach<'_> {
    fn leaving(&self, version: u32) -> impl Iterator<Item = (usize, u32, &Polyhedron)> {
        let steps = self.transitions.range((version, 0)..(version + 1, 0));
        steps.flat_map(move |((_, step), cases)| {
            cases.iter().map(move |case| (*step, self.system.callee(version, *step), case))
        })
    }

    /// The cells that are reached from the `entries`.
    pub fn cells(&self, entries: &[(u32, Polyhedron)]) -> Result<Vec<(u32, Polyhedron)>, Stop> {
        let growing = |version: u32| {
            let slots = if self.invariants {
                self.system.call_slots[version as usize].as_slice()
            } else {
                &[]
            };
            let mut thresholds =
                orderings(slots, |a, b| self.system.measure(a) == self.system.measure(b));
            if self.system.has_bounded_states() {
                thresholds.extend(self.bounds(slots));
            }
            Growing::new(thresholds)
        };
        let mut reached: Reached =
            self.domains.keys().map(|version| (*version, growing(*version))).collect();
        let mut pending = BTreeSet::new();
        for (version, rows) in entries {
            let rows: Polyhedron = rows.iter().map(at_target).collect();
            self.arrive(*version, &rows, &mut reached, &mut pending)?;
        }
        while let Some((version, signs)) = pending.pop_first() {
            let source = reached[&version].get(&signs).cloned().unwrap_or_default();
            for (_, callee, case) in self.leaving(version) {
                self.arrive(
                    callee,
                    &[source.as_slice(), case].concat(),
                    &mut reached,
                    &mut pending,
                )?;
            }
        }
        let cells = reached
            .iter()
            .flat_map(|(version, cells)| cells.iter().map(|(_, rows)| (*version, rows.clone())));
        Ok(cells.collect())
    }

    /// That the values among some slots lie within each constant of the transitions.
    fn bounds(&self, slots: &[u32]) -> Vec<Row> {
        let rows = self.transitions.values().flatten().flatten();
        let constants: BTreeSet<Int> =
            rows.map(|row| row.constant.clone().max(-&row.constant)).collect();
        let mut bounds = Vec::new();
        for slot in slots.iter().filter(|slot| !self.system.is_norm(**slot)) {
            for constant in constants.iter().take(MAX_CONSTANTS) {
                bounds.extend(
                    [1, -1].map(|sign| {
                        Row::at_least_zero([(*slot, Int::from(sign))], constant.clone())
                    }),
                );
            }
        }
        bounds
    }

    /// Takes in the calls of a version that `rows` allow as `U`.
    fn arrive(
        &self,
        version: u32,
        rows: &[Row],
        reached: &mut Reached,
        pending: &mut BTreeSet<(u32, Signs)>,
    ) -> Result<(), Stop> {
        let (domain, deadline) = (&self.domains[&version], self.deadline);
        let known = reached.get_mut(&version).expect("every version has a domain");
        for signs in domain.cells_of(rows, TARGET, deadline)? {
            let cell = domain.cell(&signs);
            let arrived = if self.invariants {
                image(rows, &cell.iter().map(at_target).collect::<Vec<_>>(), deadline)?
            } else {
                known.get(&signs).is_none().then(Vec::new)
            };
            if let Some(arrived) = arrived
                && known.absorb(&signs, &arrived, &cell, deadline)?
            {
                pending.insert((version, signs));
            }
        }
        Ok(())
    }

    /// Those cells, with every edge that is possible between them.
    pub fn graph(&self, entries: &[(u32, Polyhedron)]) -> Result<Graph, Stop> {
        let (cells, mut edges) = (self.cells(entries)?, Vec::new());
        for (from, (version, source)) in cells.iter().enumerate() {
            for (step, callee, case) in self.leaving(*version) {
                let first = cells.partition_point(|cell| cell.0 < callee);
                for (to, (_, target)) in
                    cells.iter().enumerate().skip(first).take_while(|(_, c)| c.0 == callee)
                {
                    let rows: Polyhedron = source
                        .iter()
                        .chain(case)
                        .cloned()
                        .chain(target.iter().map(at_target))
                        .collect();
                    edges.extend(simplify(&rows, self.deadline)?.map(|rows| Edge {
                        from,
                        step,
                        to,
                        rows,
                    }));
                }
            }
        }
        Ok(Graph { cells, edges })
    }
}

impl Graph {
    /// The edges of each strongly connected component that some of the edges make.
    pub fn loops(&self, edges: &[usize]) -> Vec<Vec<usize>> {
        let mut next = BTreeMap::<usize, Vec<usize>>::new();
        edges
            .iter()
            .for_each(|e| next.entry(self.edges[*e].from).or_default().push(self.edges[*e].to));
        let found = termicert_kernel::yes::components(&next.keys().copied().collect(), |cell| {
            next[&cell].clone()
        });
        let home: BTreeMap<usize, usize> = found
            .iter()
            .enumerate()
            .flat_map(|(at, cells)| cells.iter().map(move |cell| (*cell, at)))
            .collect();
        let mut loops = vec![Vec::new(); found.len()];
        for &edge in edges {
            let Edge { from, to, .. } = &self.edges[edge];
            if let Some(at) = home.get(from).filter(|at| home.get(to) == Some(at)) {
                loops[*at].push(edge);
            }
        }
        loops
    }

    /// Anchors that cut every cycle, each with the edges of its component.
    pub fn anchors(&self, deadline: &Deadline) -> Result<Vec<(usize, Vec<usize>)>, Stop> {
        let mut pending = self.loops(&Vec::from_iter(0..self.edges.len()));
        let mut anchors = Vec::new();
        while let Some(edges) = pending.pop() {
            deadline.spend(50 * edges.len() as u64)?;
            // The busiest cell cuts most cycles; one with a loop of its own must be taken anyway.
            let mut scores = BTreeMap::<usize, (bool, usize)>::new();
            for Edge { from, to, .. } in edges.iter().map(|e| &self.edges[*e]) {
                for cell in [from, to] {
                    let score = scores.entry(*cell).or_default();
                    *score = (score.0 || from == to, score.1 + 1);
                }
            }
            let Some((&anchor, _)) = scores.iter().rev().max_by_key(|(_, score)| **score) else {
                continue;
            };
            let avoids = |e: &usize| self.edges[*e].from != anchor && self.edges[*e].to != anchor;
            pending.extend(self.loops(&edges.iter().copied().filter(avoids).collect::<Vec<_>>()));
            anchors.push((anchor, edges));
        }
        Ok(anchors)
    }
}
