//! Lexicographic termination functions, and the pairs that they amount to.

use super::functions::{Arrow, falls, synthesise};
use super::pairs::{Pair, Ranking};
use crate::deadline::{Deadline, Stop};
use crate::linear::Row;
use crate::yes::domain::cells::Graph;
use crate::yes::transitions::path::{at_target, exceeds};
use crate::yes::transitions::system::System;
use std::collections::{BTreeMap, BTreeSet};

/// One component of a lexicographic function, on a loop of edges that the earlier ones leave.
struct Level {
    functions: BTreeMap<usize, Row>,
    /// The edges of the loop, none of which raises the function, and whether it falls there.
    edges: BTreeMap<usize, bool>,
}

/// What a path does to the functions at the levels of its anchor.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
struct Progress {
    /// How many levels, from the first, do not rise.
    kept: usize,
    /// Whether the last of those falls.
    falls: bool,
}

impl Progress {
    fn then(self, next: Progress) -> Progress {
        let kept = self.kept.min(next.kept);
        Progress { kept, falls: [self, next].iter().any(|part| part.falls && part.kept == kept) }
    }
}

/// The pairs of a lexicographic function, or the edges of a loop on which nothing falls.
pub fn rank(
    system: &System,
    graph: &Graph,
    deadline: &Deadline,
) -> Result<Result<Ranking, Vec<usize>>, Stop> {
    let mut levels = Vec::new();
    let mut pending = graph.loops(&Vec::from_iter(0..graph.edges.len()));
    while let Some(edges) = pending.pop() {
        let Some(level) = level(system, graph, &edges, deadline)? else { return Ok(Err(edges)) };
        pending.extend(
            graph.loops(&edges.into_iter().filter(|edge| !level.edges[edge]).collect::<Vec<_>>()),
        );
        levels.push(level);
    }
    let mut ranking = Vec::new();
    for (anchor, edges) in graph.anchors(deadline)? {
        let own: Vec<&Level> =
            levels.iter().filter(|level| level.functions.contains_key(&anchor)).collect();
        ranking.push((anchor, pairs(graph, anchor, &edges, &own)));
    }
    Ok(Ok(ranking))
}

fn level(
    system: &System,
    graph: &Graph,
    edges: &[usize],
    deadline: &Deadline,
) -> Result<Option<Level>, Stop> {
    let cells = Vec::from_iter(edges.iter().map(|e| graph.edges[*e].from).collect::<BTreeSet<_>>());
    let node = |cell: usize| cells.partition_point(|other| *other < cell);
    let arrows: Vec<Arrow> = edges
        .iter()
        .map(|e| &graph.edges[*e])
        .map(|e| (node(e.from), node(e.to), e.rows.as_slice()))
        .collect();
    let slots: Vec<_> =
        cells.iter().map(|cell| &system.call_slots[graph.cells[*cell].0 as usize]).collect();
    // A single edge is complete by itself; so are bounds on all edges if there is only one.
    let alone = (0..edges.len()).filter(|_| edges.len() > 1).map(Some);
    for strict in [None].into_iter().chain(alone) {
        let Some(functions) = synthesise(&arrows, &slots, strict, deadline)? else { continue };
        let mut falling = BTreeMap::new();
        for (edge, (from, to, rows)) in edges.iter().zip(&arrows) {
            falling.insert(*edge, falls(rows, &functions[*from], &functions[*to], deadline)?);
        }
        if falling.values().any(|falls| *falls) {
            return Ok(Some(Level {
                functions: cells.into_iter().zip(functions).collect(),
                edges: falling,
            }));
        }
    }
    Ok(None)
}

fn pairs(graph: &Graph, anchor: usize, edges: &[usize], levels: &[&Level]) -> Vec<Pair> {
    let mut leaving = BTreeMap::<usize, Vec<(usize, Progress)>>::new();
    for edge in edges {
        let kept = levels.iter().take_while(|level| level.edges.contains_key(edge)).count();
        let progress = Progress { kept, falls: levels[kept - 1].edges[edge] };
        leaving.entry(graph.edges[*edge].from).or_default().push((graph.edges[*edge].to, progress));
    }
    let (mut found, mut pending) = (BTreeSet::new(), leaving[&anchor].clone());
    while let Some((cell, so_far)) = pending.pop() {
        if found.insert((cell, so_far)) {
            pending
                .extend(leaving[&cell].iter().map(|(target, next)| (*target, so_far.then(*next))));
        }
    }
    let pair = |(target, Progress { kept, falls }): (usize, Progress)| {
        let relation = |(at, level): (usize, &&Level)| {
            let gap = i64::from(falls && at + 1 == kept);
            exceeds(&level.functions[&anchor], &at_target(&level.functions[&target]), gap)
        };
        let function = falls.then(|| levels[kept - 1].functions[&anchor].clone());
        let mapping =
            levels[..kept].iter().enumerate().map(relation).chain(function.clone()).collect();
        Pair { target, mapping, function: function.filter(|_| target == anchor) }
    };
    found.into_iter().map(pair).collect()
}
