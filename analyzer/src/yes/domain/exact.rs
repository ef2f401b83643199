//! A domain that lists its calls one by one, for a short loop from constant arguments.

use super::cells::{Edge, Graph, image};
use crate::deadline::{Deadline, Stop};
use crate::linear::{Row, simplify};
use crate::yes::transitions::path::Polyhedron;
use crate::yes::transitions::system::{Atoms, System};
use std::collections::{BTreeMap, BTreeSet};

/// The most cells that are listed.
const MAX_CELLS: usize = 200;

/// The calls in a component that the `entries` lead to, without any join; none if they are many.
pub fn graph(
    system: &System,
    component: &BTreeSet<u32>,
    entries: &[(u32, Polyhedron)],
    atoms: Atoms,
    deadline: &Deadline,
) -> Result<Option<Graph>, Stop> {
    let is_constant = |row: &Row| row.equality && row.terms.len() == 1;
    if !entries.iter().all(|(_, rows)| rows.iter().any(is_constant)) {
        return Ok(None);
    }
    let (mut graph, mut numbers) = (Graph::default(), BTreeMap::new());
    let mut cell = |graph: &mut Graph, version: u32, rows: &[Row]| {
        let naturals = system.naturals(&system.call_slots[version as usize]);
        Ok(simplify(&[rows, &naturals].concat(), deadline)?.map(|rows| {
            *numbers.entry((version, rows.clone())).or_insert_with(|| {
                graph.cells.push((version, rows));
                graph.cells.len() - 1
            })
        }))
    };
    for (version, rows) in entries {
        cell(&mut graph, *version, rows)?;
    }
    for from in 0..=MAX_CELLS {
        let Some((version, source)) = graph.cells.get(from).cloned() else {
            return Ok(Some(graph));
        };
        for (step, callee) in system.steps(version).filter(|(_, to)| component.contains(to)) {
            for rows in system.transitions_from(&source, version, step, atoms, deadline)? {
                if let Some(target) = image(&[], &rows, deadline)?
                    && let Some(to) = cell(&mut graph, callee, &target)?
                {
                    graph.edges.push(Edge { from, step, to, rows });
                }
            }
        }
    }
    Ok(None)
}
