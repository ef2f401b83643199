//! Builds a domain for a component, and looks for pairs that rank it.

use super::lexicographic;
use super::pairs::{Ranking, Unranked, compose, obligations};
use crate::deadline::{Deadline, Stop};
use crate::linear::project;
use crate::yes::domain::cells::{Graph, Reach, Transitions, image};
use crate::yes::domain::comparisons::{Comparisons, Means, of_calls};
use crate::yes::domain::partition::Domain;
use crate::yes::search::settings::Effort;
use crate::yes::transitions::path::{Polyhedron, TARGET, at_target, exceeds};
use crate::yes::transitions::system::System;
use std::collections::{BTreeMap, BTreeSet};

/// The most cells of one version.
const MAX_CELLS: usize = 24;

/// The work that composing may take, for each edge and in any case.
const BUDGET: (u64, u64) = (40_000, 1_200_000);

/// The same for a lexicographic function, where that may take only little.
const THRIFT: (u64, u64) = (5_000, 200_000);

/// The number of spare obligations on pairs from which a shorter proof is looked for.
const MANY_OBLIGATIONS: usize = 100;

/// A circular pair that no attempt could rank.
pub type Failure = Option<(Graph, Unranked)>;

/// The comparisons that divide the calls of each version into cells.
type Division = BTreeMap<u32, Comparisons>;

pub struct Ranker<'a> {
    pub system: &'a System<'a>,
    pub component: &'a BTreeSet<u32>,
    pub transitions: &'a Transitions,
    pub entries: &'a [(u32, Polyhedron)],
    /// Whether cells shrink to the calls that the query can make.
    pub invariants: bool,
    pub effort: Effort,
    /// Whether a lexicographic function may take only little work.
    pub is_thrifty: bool,
}

impl Ranker<'_> {
    /// Starts from the comparisons that `means` finds, and refines them so many times.
    pub fn search(
        &self,
        means: Means,
        refinements: usize,
        deadline: &Deadline,
    ) -> Result<Result<(Graph, Ranking), Failure>, Stop> {
        let (system, mut division, mut failure) = (self.system, Division::new(), None);
        let inside = |version| self.component.contains(&version);
        for &version in self.component {
            division.insert(version, of_calls(system, version, &inside, means, deadline)?);
        }
        for round in 0..=refinements {
            let mut graph = self.graph(&division, deadline)?;
            let share = || deadline.with_budget(BUDGET.0 * graph.edges.len() as u64 + BUDGET.1);
            match compose(system, &graph, self.effort != Effort::Paper, &share()) {
                Ok(Ok(ranking)) => {
                    let (budget, mut proof) = (share(), (graph, ranking));
                    // Without the work to shorten it, the proof stands as it is.
                    _ = self.shorten(&mut proof, division, &budget);
                    return Ok(Ok(proof));
                }
                Ok(Err(unranked)) => failure = failure.or_else(|| Some((graph.clone(), unranked))),
                Err(_) => deadline.check()?,
            }
            if self.effort == Effort::Paper {
                break;
            }
            // Without invariants a finer domain is not worth its larger linear program.
            if !self.invariants {
                graph = self.graph(&Division::new(), deadline)?;
            }
            let thrift = THRIFT.0 * graph.edges.len() as u64 + THRIFT.1;
            let budget = deadline.with_budget(if self.is_thrifty { thrift } else { u64::MAX });
            let Ok(outcome) = lexicographic::rank(system, &graph, &budget) else {
                return deadline.check().map(|()| Err(failure));
            };
            match outcome {
                Ok(ranking) => return Ok(Ok((graph, ranking))),
                Err(edges)
                    if round < refinements && refine(&graph, &edges, &mut division, deadline)? => {}
                Err(_) => break,
            }
        }
        Ok(Err(failure))
    }

    fn graph(&self, division: &Division, deadline: &Deadline) -> Result<Graph, Stop> {
        let Ranker { system, transitions, invariants, .. } = *self;
        let of = |version: &u32| (*version, division.get(version).cloned().unwrap_or_default());
        let domains = &domains(system, self.component.iter().map(of), deadline)?;
        Reach { system, transitions, domains, invariants, deadline }.graph(self.entries)
    }

    /// Replaces a long proof by one with fewer cells, or by a lexicographic function.
    fn shorten(
        &self,
        proof: &mut (Graph, Ranking),
        mut division: Division,
        deadline: &Deadline,
    ) -> Result<(), Stop> {
        let cost = |(graph, ranking): &(Graph, Ranking)| obligations(graph, ranking);
        // Every proof owes something for each edge.
        let modest = MANY_OBLIGATIONS + 2 * proof.0.edges.len();
        if self.effort == Effort::Paper || cost(proof) <= modest {
            return Ok(());
        }
        let offer = |proof: &mut _, other| {
            if cost(&other) < cost(proof) {
                *proof = other;
            }
        };
        let finest = division.iter().max_by_key(|(_, comparisons)| comparisons.0.len());
        if let Some((&version, _)) = finest.filter(|(_, comparisons)| !comparisons.0.is_empty()) {
            division.remove(&version);
            let graph = self.graph(&division, deadline)?;
            if let Ok(ranking) = compose(self.system, &graph, true, deadline)? {
                offer(proof, (graph, ranking));
            }
        }
        let graph = self.graph(&Division::new(), deadline)?;
        if let Ok(ranking) = lexicographic::rank(self.system, &graph, deadline)? {
            offer(proof, (graph, ranking));
        }
        Ok(())
    }
}

pub fn domains(
    system: &System,
    comparisons: impl Iterator<Item = (u32, Comparisons)>,
    deadline: &Deadline,
) -> Result<BTreeMap<u32, Domain>, Stop> {
    let domain = |(version, comparisons): (u32, Comparisons)| {
        let naturals = system.naturals(&system.call_slots[version as usize]);
        Ok((version, Domain::new(&comparisons, naturals, MAX_CELLS, deadline)?))
    };
    comparisons.map(domain).collect()
}

/// Adds the comparisons that tell the edges of a loop apart: where each starts and where its own
/// guard falls or, if those are known, where it ends. Says whether any is new.
fn refine(
    graph: &Graph,
    edges: &[usize],
    comparisons: &mut Division,
    deadline: &Deadline,
) -> Result<bool, Stop> {
    let before = comparisons.clone();
    let edges = || edges.iter().map(|edge| &graph.edges[*edge]);
    for edge in edges() {
        let (source, target) = (graph.cells[edge.from].0, graph.cells[edge.to].0);
        let known = comparisons.entry(source).or_default();
        for bound in project(&edge.rows, &|v| v < TARGET, deadline)?.iter().flatten() {
            known.add(bound);
            if source == target && !bound.equality {
                // What the bound loses on the way, as far as the source decides it.
                let gain = exceeds(bound, &at_target(bound), 1);
                let defining = edge
                    .rows
                    .iter()
                    .filter(|row| row.variables().any(|v| v >= TARGET) && row.equality);
                let falling: Polyhedron = defining.cloned().chain([gain]).collect();
                project(&falling, &|v| v < TARGET, deadline)?
                    .iter()
                    .flatten()
                    .for_each(|row| known.add(row));
            }
        }
    }
    if *comparisons == before {
        for edge in edges() {
            let known = comparisons.entry(graph.cells[edge.to].0).or_default();
            image(&[], &edge.rows, deadline)?.iter().flatten().for_each(|row| known.add(row));
        }
    }
    Ok(*comparisons != before)
}
