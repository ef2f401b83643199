//! Proves one recursive component: cheap attempts first, finer ones only while a pair fails.

use super::answers::{Answers, Kind, closure};
use super::cells::{Graph, Reach, Transitions, image, transitions};
use super::comparisons::{Comparisons, Means, of_calls};
use super::lexicographic;
use super::model::Model;
use super::pairs::{Ranking, Unranked, compose};
use super::partition::Domain;
use super::path::{Polyhedron, TARGET, at_target, exceeds};
use super::settings::Effort;
use crate::deadline::{Deadline, Stop};
use crate::linear::{Row, project};
use std::collections::{BTreeMap, BTreeSet};

/// The most cells of one version.
const MAX_CELLS: usize = 24;

/// The work that one attempt may take, for each step that it looks at and in any case.
const BUDGET: (u64, u64) = (40_000, 12_000_000);

/// One way to try a component.
#[derive(Clone, PartialEq, Eq)]
struct Attempt {
    atoms: Vec<Kind>,
    means: Means,
    /// Whether cells shrink to the calls that the query can make.
    invariants: bool,
    /// How often the domain is refined from the loop that failed.
    refinements: usize,
}

fn ladder(effort: Effort) -> Vec<Attempt> {
    use {Kind::*, Means::*};
    let plain = |atoms: &[Kind], means| Attempt {
        atoms: atoms.to_vec(),
        means,
        invariants: false,
        refinements: 0,
    };
    let invariant = |atoms: &[Kind], means, refinements| Attempt {
        invariants: true,
        refinements,
        ..plain(atoms, means)
    };
    let mut attempts = vec![
        plain(&[], Collected),
        plain(&[], Inferred),
        plain(&[Sizes], Inferred),
        plain(&[Sizes, Refined(Collected)], Inferred),
        plain(&[Sizes, Extended(Propagated)], Unfolded),
    ];
    if effort == Effort::Paper {
        attempts.push(plain(&[Sizes, Refined(Propagated)], Propagated));
    }
    if effort >= Effort::Disjunctive {
        let families: [&[Kind]; 3] = [&[Hull], &[Hull, Clauses], &[Orders]];
        attempts.extend(families.map(|atoms| invariant(atoms, Nothing, 0)));
    }
    if effort == Effort::Full {
        attempts.extend([
            invariant(&[Hull], Nothing, 4),
            invariant(&[Hull], Inferred, 2),
            invariant(&[Hull, Clauses], Nothing, 3),
            invariant(&[Split], Inferred, 0),
            invariant(&[Hull], Propagated, 0),
        ]);
    }
    attempts
}

/// What has been proved so far, and what the proofs rely on.
pub struct Prover<'a> {
    pub model: &'a Model<'a>,
    pub answers: Answers,
    /// The kinds of atoms that the certificate needs of each version.
    pub atoms: BTreeMap<u32, BTreeSet<Kind>>,
    /// What the certificate needs to say of every call of a version.
    pub invariants: BTreeMap<u32, Polyhedron>,
    /// The versions of each component, with its cells and pairs.
    pub components: Vec<(BTreeSet<u32>, Graph, Ranking)>,
    /// For some kinds of atoms, the invariant of each version; none if it is never called.
    contexts: BTreeMap<Vec<Kind>, BTreeMap<u32, Option<Polyhedron>>>,
}

/// A circular pair that no attempt could rank.
pub type Failure = Option<(Graph, Unranked)>;

impl<'a> Prover<'a> {
    pub fn new(model: &'a Model<'a>) -> Self {
        let (answers, atoms, invariants, components, contexts) = Default::default();
        Prover { model, answers, atoms, invariants, components, contexts }
    }

    pub fn prove(
        &mut self,
        component: &BTreeSet<u32>,
        effort: Effort,
        deadline: &Deadline,
    ) -> Result<Result<(), Failure>, Stop> {
        let (mut tried, mut failure) = (Vec::new(), None);
        let steps: usize = component.iter().map(|version| self.model.steps(*version).count()).sum();
        for attempt in ladder(effort) {
            let attempt = self.relevant(attempt, component);
            if tried.contains(&attempt) {
                continue;
            }
            let size = steps + if attempt.atoms.is_empty() { 0 } else { self.model.live.len() };
            let budget = deadline.with_budget(BUDGET.0 * size as u64 + BUDGET.1);
            match self.attempt(component, &attempt, effort, &budget) {
                Ok(Ok(())) => return Ok(Ok(())),
                Ok(Err(unranked)) => failure = failure.or(unranked),
                Err(_) => deadline.check()?,
            }
            tried.push(attempt);
        }
        Ok(Err(failure))
    }

    /// The attempt without what cannot make a difference to this component.
    fn relevant(&self, mut attempt: Attempt, component: &BTreeSet<u32>) -> Attempt {
        let model = self.model;
        let has_values = |slots: &Vec<u32>| slots.iter().any(|slot| !model.is_norm(*slot));
        if !component.iter().any(|version| has_values(&model.call_slots[*version as usize])) {
            attempt.means = Means::Nothing;
        }
        if attempt.invariants {
            let scope = &ancestors(model, component) | component;
            if self.answered(&scope, &scope).is_empty() {
                attempt.atoms.clear();
            }
        } else if !attempt.atoms.is_empty() {
            let answered = self.answered(component, component);
            let slots =
                || answered.iter().flat_map(|version| &model.answer_slots[*version as usize]);
            attempt
                .atoms
                .retain(|kind| slots().any(|slot| model.is_norm(*slot) == (*kind == Kind::Sizes)));
        }
        attempt
    }

    /// The versions whose answers come before a step from `sources` to `targets`.
    fn answered(&self, sources: &BTreeSet<u32>, targets: &BTreeSet<u32>) -> BTreeSet<u32> {
        let mut found = BTreeSet::new();
        for &version in sources {
            for (step, _) in
                self.model.steps(version).filter(|(_, callee)| targets.contains(callee))
            {
                found
                    .extend(self.model.step(version, step).calls.iter().map(|(callee, _)| *callee));
            }
        }
        found
    }

    fn attempt(
        &mut self,
        component: &BTreeSet<u32>,
        attempt: &Attempt,
        effort: Effort,
        deadline: &Deadline,
    ) -> Result<Result<(), Failure>, Stop> {
        let model = self.model;
        let above = if attempt.invariants { ancestors(model, component) } else { BTreeSet::new() };
        let scope = &above | component;
        let answered =
            if attempt.atoms.is_empty() { BTreeSet::new() } else { self.answered(&scope, &scope) };
        for kind in &attempt.atoms {
            self.answers.infer(model, *kind, &answered, deadline)?;
        }
        if attempt.invariants {
            self.find_context(&above, &attempt.atoms, deadline)?;
        }
        let entries =
            self.entries(component, attempt.invariants.then_some(&attempt.atoms), deadline)?;
        let transitions =
            transitions(model, component, &|v| self.answers.get(&attempt.atoms, v), deadline)?;
        let (graph, ranking) =
            match search(model, component, &transitions, &entries, attempt, effort, deadline)? {
                Ok(proof) => proof,
                Err(failure) => return Ok(Err(failure)),
            };
        for kind in &attempt.atoms {
            let listed =
                |version| self.atoms.get(&version).is_some_and(|kinds| kinds.contains(kind));
            for version in closure(model, &answered, listed) {
                self.atoms.entry(version).or_default().insert(*kind);
            }
        }
        for version in above {
            let rows = self.contexts[&attempt.atoms][&version]
                .clone()
                .unwrap_or(vec![Row::contradiction()]);
            let known = self.invariants.entry(version).or_default();
            let new: Vec<Row> = rows.into_iter().filter(|row| !known.contains(row)).collect();
            known.extend(new);
        }
        self.components.push((component.clone(), graph, ranking));
        Ok(Ok(()))
    }

    /// The calls that enter a set of versions: any call at all, unless the invariants of the
    /// callers under some kinds of `atoms` are to be used.
    fn entries(
        &self,
        versions: &BTreeSet<u32>,
        atoms: Option<&Vec<Kind>>,
        deadline: &Deadline,
    ) -> Result<Vec<(u32, Polyhedron)>, Stop> {
        let mut entries = Vec::from_iter(versions.contains(&0).then(|| (0, Vec::new())));
        for &version in versions {
            let mut outside =
                self.model.callers[version as usize].iter().filter(|(v, _)| !versions.contains(v));
            let Some(kinds) = atoms else {
                entries.extend(outside.next().map(|_| (version, Vec::new())));
                continue;
            };
            for (caller, step) in outside {
                let Some(source) = &self.contexts[kinds][caller] else { continue };
                for case in self.model.transitions(
                    *caller,
                    *step,
                    &|v| self.answers.get(kinds, v),
                    deadline,
                )? {
                    entries.extend(image(source, &case, deadline)?.map(|rows| (version, rows)));
                }
            }
        }
        Ok(entries)
    }

    /// Finds a convex invariant for each of the versions, callers first.
    fn find_context(
        &mut self,
        versions: &BTreeSet<u32>,
        kinds: &Vec<Kind>,
        deadline: &Deadline,
    ) -> Result<(), Stop> {
        let (model, known) = (self.model, self.contexts.entry(kinds.clone()).or_default());
        let open: BTreeSet<u32> =
            versions.iter().copied().filter(|v| !known.contains_key(v)).collect();
        let next =
            |version| model.steps(version).map(|(_, callee)| callee).chain([version]).collect();
        for component in termicert_checker::yes::components(&open, next).into_iter().rev() {
            let entries = self.entries(&component, Some(kinds), deadline)?;
            let transitions =
                &transitions(model, &component, &|v| self.answers.get(kinds, v), deadline)?;
            let domains =
                &domains(model, component.iter().map(|v| (*v, Comparisons::default())), deadline)?;
            let cells = Reach { model, transitions, domains, invariants: true, deadline }
                .cells(&entries)?;
            let known = self.contexts.entry(kinds.clone()).or_default();
            known.extend(component.iter().map(|version| (*version, None)));
            known.extend(cells.into_iter().map(|(version, rows)| (version, Some(rows))));
        }
        Ok(())
    }
}

/// The versions outside a component that lead to it.
fn ancestors(model: &Model, component: &BTreeSet<u32>) -> BTreeSet<u32> {
    let (mut found, mut pending) = (BTreeSet::new(), Vec::from_iter(component.iter().copied()));
    while let Some(version) = pending.pop() {
        let callers = model.callers[version as usize].iter().map(|(caller, _)| *caller);
        pending
            .extend(callers.filter(|caller| !component.contains(caller) && found.insert(*caller)));
    }
    found
}

fn domains(
    model: &Model,
    comparisons: impl Iterator<Item = (u32, Comparisons)>,
    deadline: &Deadline,
) -> Result<BTreeMap<u32, Domain>, Stop> {
    let domain = |(version, comparisons): (u32, Comparisons)| {
        let naturals = model.naturals(&model.call_slots[version as usize]);
        Ok((version, Domain::new(&comparisons, naturals, MAX_CELLS, deadline)?))
    };
    comparisons.map(domain).collect()
}

/// Builds the domain of an attempt, and looks for pairs that rank it.
fn search(
    model: &Model,
    component: &BTreeSet<u32>,
    transitions: &Transitions,
    entries: &[(u32, Polyhedron)],
    attempt: &Attempt,
    effort: Effort,
    deadline: &Deadline,
) -> Result<Result<(Graph, Ranking), Failure>, Stop> {
    let mut comparisons = BTreeMap::new();
    for &version in component {
        comparisons.insert(
            version,
            of_calls(model, version, &|v| component.contains(&v), attempt.means, deadline)?,
        );
    }
    let mut failure = None;
    for round in 0..=attempt.refinements {
        let domains = &domains(model, comparisons.clone().into_iter(), deadline)?;
        let graph = Reach { model, transitions, domains, invariants: attempt.invariants, deadline }
            .graph(entries)?;
        let share = deadline.with_budget(BUDGET.0 * graph.edges.len() as u64 + BUDGET.1 / 10);
        match compose(model, &graph, effort != Effort::Paper, &share) {
            Ok(Ok(ranking)) => return Ok(Ok((graph, ranking))),
            Ok(Err(unranked)) => failure = failure.or_else(|| Some((graph.clone(), unranked))),
            Err(_) => deadline.check()?,
        }
        if effort == Effort::Paper {
            break;
        }
        // Without invariants a finer domain is not worth its larger linear program.
        let whole = &self::domains(
            model,
            component.iter().map(|v| (*v, Comparisons::default())),
            deadline,
        )?;
        let graph = match attempt.invariants {
            true => graph,
            false => Reach { model, transitions, domains: whole, invariants: false, deadline }
                .graph(entries)?,
        };
        match lexicographic::rank(model, &graph, deadline)? {
            Ok(ranking) => return Ok(Ok((graph, ranking))),
            Err(edges)
                if round < attempt.refinements
                    && refine(&graph, &edges, &mut comparisons, deadline)? => {}
            Err(_) => break,
        }
    }
    Ok(Err(failure))
}

/// Adds the comparisons that tell the edges of a loop apart: where each starts and where its own
/// guard falls or, if those are known, where it ends. Says whether any is new.
fn refine(
    graph: &Graph,
    edges: &[usize],
    comparisons: &mut BTreeMap<u32, Comparisons>,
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
