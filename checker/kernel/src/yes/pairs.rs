//! The obligations on query-mapping pairs: no branch passes an anchor infinitely often.

use super::obligations::{Owed, cell_name};
use crate::arithmetic::Sum;
use crate::error::{Result, require};
use crate::{Error, Family};
use std::collections::{BTreeMap, BTreeSet};
use termicert_certs::proof::{Anchor, CellId, Pair};

/// The unknowns of an anchor are measures of the variables from this number on, which no step has.
pub const ANCHOR: u32 = 1 << 25;

impl Owed<'_, '_> {
    /// The edges out of a cell: (step, target). Those into finite tables lie on no endless chain.
    fn edges(&self, (version, cell): CellId) -> Vec<(usize, CellId)> {
        let targets = &self.proof.versions[version as usize].domain[cell as usize].edges;
        let steps = self.steps[version as usize].iter().zip(targets).enumerate();
        steps
            .filter(|(_, (step, _))| !self.proof.versions[step.callee as usize].tabled)
            .flat_map(|(at, (step, cells))| cells.iter().map(move |c| (at, (step.callee, *c))))
            .collect()
    }

    /// Deletes an anchor from each component of the graph of cells until no cycle is left.
    pub(super) fn pairs(&mut self) -> Result<()> {
        let proof = self.proof;
        let mut unused: BTreeMap<CellId, usize> =
            proof.anchors.iter().map(|a| a.cell).zip(0..).collect();
        let cells = |(number, version): (u32, &termicert_certs::proof::Version)| {
            (0..version.domain.len() as u32).map(move |cell| (number, cell))
        };
        let mut graphs = vec![(0..).zip(&proof.versions).flat_map(cells).collect::<BTreeSet<_>>()];
        let mut used = 0;
        while let Some(graph) = graphs.pop() {
            self.context.reading.spend(8 * graph.len() as u64)?;
            let next = |cell| self.edges(cell).into_iter().map(|edge| edge.1).collect();
            for mut component in components(&graph, next) {
                let Some(&first) = component.iter().filter_map(|cell| unused.get(cell)).min()
                else {
                    let cell = component.first().map(|cell| cell_name(*cell)).unwrap_or_default();
                    return Err(Error::Invalid(
                        Family::Pairs,
                        format!("no anchor cuts the cycle through {cell}"),
                    ));
                };
                let anchor = &proof.anchors[first];
                self.anchor(anchor, &component)?;
                unused.remove(&anchor.cell);
                component.remove(&anchor.cell);
                graphs.push(component);
                used += 1;
            }
        }
        require!(Pairs, used == proof.anchors.len(), "an anchor lies on no cycle");
        Ok(())
    }

    /// Every path from the anchor that stays in its component lies in a listed pair.
    fn anchor(&mut self, anchor: &Anchor, component: &BTreeSet<CellId>) -> Result<()> {
        let mut arriving = BTreeMap::<CellId, Vec<&Pair>>::new();
        for pair in &anchor.pairs {
            require!(
                Pairs,
                component.contains(&pair.target),
                "a pair leaves the component of its anchor"
            );
            arriving.entry(pair.target).or_default().push(pair);
        }
        let home = anchor.cell.0;
        let listed = anchor.pairs.iter().enumerate().map(Some);
        // The path so far is empty, or it lies in a pair.
        for so_far in std::iter::once(None).chain(listed) {
            let cell = so_far.map_or(anchor.cell, |(_, pair)| pair.target);
            let start = self.unknowns(home, if so_far.is_some() { ANCHOR } else { 0 });
            let mut given = self.cell(anchor.cell, &start)?;
            let mut path = cell_name(anchor.cell);
            if let Some((index, pair)) = so_far {
                let here = self.unknowns(cell.0, 0);
                let (v, u) = (self.fixed(home, &start), self.fixed(cell.0, &here));
                given.extend(self.cell(cell, &here)?);
                given.extend(self.conjunction(&pair.mapping, v, Some(u))?);
                path = format!("pair {index} from {path}");
                if cell == anchor.cell {
                    self.circular(pair, &path, (&start, &here), &given)?;
                }
            }
            for (at, target) in
                self.edges(cell).into_iter().filter(|edge| component.contains(&edge.1))
            {
                let step = &self.steps[cell.0 as usize][at];
                let (v, u) = (self.fixed(home, &start), self.fixed(target.0, &step.arguments));
                let pairs = arriving.get(&target).into_iter().flatten();
                let mappings = pairs.map(|pair| self.conjunction(&pair.mapping, v, Some(u)));
                let given = [given.clone(), self.cell(target, &step.arguments)?].concat();
                let name = || {
                    format!(
                        "pairs: {path}, then {} to {}",
                        self.step_name(cell.0, at),
                        cell_name(target)
                    )
                };
                let owed = self.implication(
                    name,
                    (given, &step.facts),
                    &mappings.collect::<Result<_>>()?,
                )?;
                self.list.extend(owed);
            }
        }
        Ok(())
    }

    /// The function of a circular pair is bounded at the source and falls on the way.
    fn circular(
        &mut self,
        pair: &Pair,
        name: &str,
        (source, target): (&[Sum], &[Sum]),
        given: &[crate::arithmetic::Constraint],
    ) -> Result<()> {
        let missing =
            || Error::Invalid(Family::Pairs, format!("{name} is circular and has no function"));
        let function = pair.function.as_ref().ok_or_else(missing)?;
        let before = self.sum(function, self.fixed(pair.target.0, source), None)?;
        let after = self.sum(function, self.fixed(pair.target.0, target), None)?;
        for (claim, constraint) in [
            ("is bounded", before.at_least(&Sum::default())),
            ("decreases", before.exceeds(&after)),
        ] {
            let name = || format!("circular: the function of {name} {claim}");
            self.list.extend(self.implication(
                name,
                (given.to_vec(), &[]),
                &vec![vec![constraint]],
            )?);
        }
        Ok(())
    }
}

/// The strongly connected components that have a cycle, callees first (Tarjan). Edges that
/// leave `nodes` are ignored.
pub fn components<N: Copy + Ord>(
    nodes: &BTreeSet<N>,
    next: impl Fn(N) -> Vec<N>,
) -> Vec<BTreeSet<N>> {
    let mut search =
        Tarjan { nodes, next, low: BTreeMap::new(), stack: Vec::new(), found: Vec::new() };
    for node in nodes {
        search.visit(*node);
    }
    search.found
}

struct Tarjan<'a, N, F> {
    nodes: &'a BTreeSet<N>,
    next: F,
    /// The lowest place on the stack that a node reaches; `usize::MAX` once it has left it.
    low: BTreeMap<N, usize>,
    stack: Vec<N>,
    found: Vec<BTreeSet<N>>,
}

impl<N: Copy + Ord, F: Fn(N) -> Vec<N>> Tarjan<'_, N, F> {
    fn visit(&mut self, node: N) -> usize {
        if let Some(low) = self.low.get(&node) {
            return *low;
        }
        let place = self.stack.len();
        self.stack.push(node);
        self.low.insert(node, place);
        let mut reached = usize::MAX;
        for target in (self.next)(node) {
            if self.nodes.contains(&target) {
                reached = reached.min(self.visit(target));
            }
        }
        if reached < place {
            self.low.insert(node, reached);
            return reached;
        }
        let component: BTreeSet<N> = self.stack.drain(place..).collect();
        self.low.extend(component.iter().map(|member| (*member, usize::MAX)));
        if reached == place {
            self.found.push(component);
        }
        usize::MAX
    }
}
