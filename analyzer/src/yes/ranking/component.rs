//! Proves one recursive component: cheap attempts first, finer ones only while a pair fails.

use super::lexicographic;
use super::pairs::Ranking;
use super::refinement::{Failure, Ranker, domains};
use crate::deadline::{Deadline, Stop};
use crate::linear::Row;
use crate::yes::domain::answers::{Answers, Kind, closure};
use crate::yes::domain::cells::{Graph, Reach, image, transitions};
use crate::yes::domain::comparisons::{Comparisons, Means};
use crate::yes::domain::exact;
use crate::yes::search::settings::Effort;
use crate::yes::transitions::path::Polyhedron;
use crate::yes::transitions::system::System;
use std::collections::{BTreeMap, BTreeSet};
use std::rc::Rc;
use termicert_kernel::yes::Measures;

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
    /// Whether the calls are listed one by one, which serves for a loop from constant arguments.
    exact: bool,
}

/// `sizes` are the kinds that together stand for all size relations.
fn ladder(effort: Effort, sizes: &[Kind], value: Option<u32>) -> Vec<Attempt> {
    use {Kind::*, Means::*};
    let plain = |atoms: &[Kind], means| Attempt {
        atoms: atoms.to_vec(),
        means,
        invariants: false,
        refinements: 0,
        exact: false,
    };
    let invariant = |atoms: &[Kind], means, refinements| Attempt {
        invariants: true,
        refinements,
        ..plain(atoms, means)
    };
    let mut attempts = vec![plain(&[], Collected), plain(&[], Inferred)];
    attempts.extend(sizes.iter().map(|kind| plain(&[*kind], Inferred)));
    attempts.extend([
        plain(sizes, Inferred),
        plain(&[sizes, &[Refined(Collected)]].concat(), Inferred),
        plain(&[sizes, &[Extended(Propagated)]].concat(), Unfolded),
    ]);
    if effort == Effort::Paper {
        attempts.push(plain(&[Sizes, Refined(Propagated)], Propagated));
    }
    if effort == Effort::Bounds {
        let values = Vec::from_iter(value.map(|value| Apart(1 << value)));
        let families = [Vec::new(), values.clone(), [sizes, &values].concat()];
        attempts.extend(families.map(|atoms| invariant(&atoms, Nothing, 0)));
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
            Attempt { exact: true, ..invariant(&[Hull], Nothing, 0) },
        ]);
    }
    attempts
}

/// The proof of one component.
pub struct Ranked {
    attempt: Attempt,
    pub graph: Graph,
    pub ranking: Ranking,
}

/// The versions of a component, and those of them that are called from outside.
type Entered = (BTreeSet<u32>, Vec<u32>);

/// What is known of some versions, whatever the query.
pub struct Findings {
    pub answers: Answers,
    sizes: Vec<Kind>,
    /// Whether what seldom helps is left out, and a linear program that grows large is given up.
    is_thrifty: bool,
    /// What the attempts without invariants have come to.
    components: BTreeMap<Entered, Result<Rc<Ranked>, Rc<Failure>>>,
}

impl Findings {
    /// For one query: all norms are related to each other.
    pub fn new() -> Findings {
        Findings {
            answers: Answers::default(),
            sizes: vec![Kind::Sizes],
            is_thrifty: false,
            components: BTreeMap::new(),
        }
    }

    /// For many queries: only norms that weigh each other are related, which is far cheaper.
    pub fn apart(measures: &Measures) -> Findings {
        let mut sets = Vec::<u32>::new();
        for (index, norm) in measures.norms() {
            let ruled = norm.rules.iter().flat_map(|rule| &rule.weights).map(|weight| weight.1);
            let weighed = ruled.chain(norm.weights.iter().map(|weight| weight.0));
            let set = weighed.fold(1 << index, |set, other| set | 1 << other);
            let merged = sets.extract_if(.., |other| *other & set != 0).fold(set, |a, b| a | b);
            sets.push(merged);
        }
        // The later norms are the coarser ones.
        Findings {
            sizes: sets.into_iter().rev().map(Kind::Apart).collect(),
            is_thrifty: true,
            ..Findings::new()
        }
    }
}

/// What has been proved so far, and what the proofs rely on.
pub struct Prover<'a> {
    pub system: &'a System<'a>,
    pub findings: &'a mut Findings,
    /// The kinds of atoms that the certificate needs of each version.
    pub atoms: BTreeMap<u32, BTreeSet<Kind>>,
    /// What the certificate needs to say of every call of a version.
    pub invariants: BTreeMap<u32, Polyhedron>,
    /// The versions of each component, with its cells and pairs.
    pub components: Vec<(BTreeSet<u32>, Rc<Ranked>)>,
    /// For some kinds of atoms, the invariant of each version; none if it is never called.
    contexts: BTreeMap<Vec<Kind>, BTreeMap<u32, Option<Polyhedron>>>,
}

impl<'a> Prover<'a> {
    pub fn new(system: &'a System<'a>, findings: &'a mut Findings) -> Self {
        let (atoms, invariants, components, contexts) = Default::default();
        Prover { system, findings, atoms, invariants, components, contexts }
    }

    /// Looks for the proof of a component. It is no part of the certificate until it is adopted.
    pub fn rank(
        &mut self,
        component: &BTreeSet<u32>,
        effort: Effort,
        deadline: &Deadline,
    ) -> Result<Result<Rc<Ranked>, Rc<Failure>>, Stop> {
        let key = self.entered(component);
        let (for_query, for_all): (Vec<_>, Vec<_>) =
            ladder(effort, &self.findings.sizes, self.system.measures.value())
                .into_iter()
                .partition(|it| it.invariants);
        if !self.findings.components.contains_key(&key) {
            let outcome = self.climb(component, for_all, effort, deadline)?;
            self.findings.components.insert(key.clone(), outcome.map(Rc::new).map_err(Rc::new));
        }
        Ok(match self.findings.components[&key].clone() {
            Ok(ranked) => Ok(ranked),
            Err(failure) => match self.climb(component, for_query, effort, deadline)? {
                Ok(ranked) => Ok(Rc::new(ranked)),
                Err(later) => Err(if failure.is_some() { failure } else { Rc::new(later) }),
            },
        })
    }

    /// Whether a component is known to have no proof without invariants.
    pub fn has_failed(&self, component: &BTreeSet<u32>) -> bool {
        self.findings.components.get(&self.entered(component)).is_some_and(Result::is_err)
    }

    fn entered(&self, component: &BTreeSet<u32>) -> Entered {
        let entries = component.iter().copied().filter(|it| self.system.is_entry(*it, component));
        (component.clone(), entries.collect())
    }

    /// Goes up a ladder of attempts until one succeeds.
    fn climb(
        &mut self,
        component: &BTreeSet<u32>,
        ladder: Vec<Attempt>,
        effort: Effort,
        deadline: &Deadline,
    ) -> Result<Result<Ranked, Failure>, Stop> {
        let (mut tried, mut failure) = (Vec::new(), None);
        let steps: usize =
            component.iter().map(|version| self.system.steps(*version).count()).sum();
        // Only a proof that the loop is never closed could help then, and that is rare.
        let is_hopeless = self.findings.is_thrifty && self.system.loses_track(component);
        for attempt in ladder.into_iter().filter(|it| !is_hopeless || it.atoms.is_empty()) {
            let attempt = self.relevant(attempt, component);
            // Only an invariant can bound the integers in a state.
            let is_futile = self.system.has_bounded_states() && attempt.means != Means::Nothing;
            if is_futile || tried.contains(&attempt) {
                continue;
            }
            let size = steps + if attempt.atoms.is_empty() { 0 } else { self.system.live.len() };
            let budget = deadline.with_budget(BUDGET.0 * size as u64 + BUDGET.1);
            match self.attempt(component, &attempt, effort, &budget) {
                Ok(Ok((graph, ranking))) => return Ok(Ok(Ranked { attempt, graph, ranking })),
                Ok(Err(unranked)) => failure = failure.or(unranked),
                Err(_) => deadline.check()?,
            }
            tried.push(attempt);
        }
        Ok(Err(failure))
    }

    /// The attempt without what cannot make a difference to this component.
    fn relevant(&self, mut attempt: Attempt, component: &BTreeSet<u32>) -> Attempt {
        let system = self.system;
        let has_values = |slots: &Vec<u32>| slots.iter().any(|slot| !system.is_norm(*slot));
        if !component.iter().any(|version| has_values(&system.call_slots[*version as usize])) {
            attempt.means = Means::Nothing;
        }
        if attempt.invariants {
            let scope = &ancestors(system, component) | component;
            if self.answered(&scope, &scope).is_empty() {
                attempt.atoms.clear();
            }
        } else if !attempt.atoms.is_empty() {
            let answered = self.answered(component, component);
            let slots =
                || answered.iter().flat_map(|version| &system.answer_slots[*version as usize]);
            attempt.atoms.retain(|kind| slots().any(|slot| kind.covers(system, *slot)));
        }
        attempt
    }

    /// The versions whose answers come before a step from `sources` to `targets`.
    fn answered(&self, sources: &BTreeSet<u32>, targets: &BTreeSet<u32>) -> BTreeSet<u32> {
        let mut found = BTreeSet::new();
        for &version in sources {
            for (step, _) in
                self.system.steps(version).filter(|(_, callee)| targets.contains(callee))
            {
                found.extend(
                    self.system.step(version, step).calls.iter().map(|(callee, _)| *callee),
                );
            }
        }
        found
    }

    /// The versions whose invariants an attempt uses, and those whose atoms it uses.
    fn premises(&self, component: &BTreeSet<u32>, attempt: &Attempt) -> [BTreeSet<u32>; 2] {
        let above =
            if attempt.invariants { ancestors(self.system, component) } else { BTreeSet::new() };
        let scope = &above | component;
        let answered =
            if attempt.atoms.is_empty() { BTreeSet::new() } else { self.answered(&scope, &scope) };
        [above, answered]
    }

    fn attempt(
        &mut self,
        component: &BTreeSet<u32>,
        attempt: &Attempt,
        effort: Effort,
        deadline: &Deadline,
    ) -> Result<Result<(Graph, Ranking), Failure>, Stop> {
        let (system, [above, answered]) = (self.system, self.premises(component, attempt));
        for kind in &attempt.atoms {
            self.findings.answers.infer(system, *kind, &answered, deadline)?;
        }
        if attempt.invariants {
            self.find_context(&above, &attempt.atoms, deadline)?;
        }
        let entries =
            self.entries(component, attempt.invariants.then_some(&attempt.atoms), deadline)?;
        let atoms = &|version| self.findings.answers.get(&attempt.atoms, version);
        Ok(if attempt.exact {
            let Some(graph) = exact::graph(system, component, &entries, atoms, deadline)? else {
                return Ok(Err(None));
            };
            lexicographic::rank(system, &graph, deadline)?.map(|it| (graph, it)).map_err(|_| None)
        } else {
            let transitions = &transitions(system, component, atoms, deadline)?;
            let (entries, invariants) = (&entries, attempt.invariants);
            let is_thrifty = self.findings.is_thrifty && effort <= Effort::Bounds;
            let ranker =
                Ranker { system, component, transitions, entries, invariants, effort, is_thrifty };
            ranker.search(attempt.means, attempt.refinements, deadline)?
        })
    }

    /// Takes the proof of a component into the certificate, with all that it relies on.
    pub fn adopt(&mut self, component: &BTreeSet<u32>, ranked: Rc<Ranked>) {
        let (system, attempt) = (self.system, &ranked.attempt);
        let [above, answered] = self.premises(component, attempt);
        for kind in &attempt.atoms {
            let listed =
                |version| self.atoms.get(&version).is_some_and(|kinds| kinds.contains(kind));
            for version in closure(system, &answered, listed) {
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
        self.components.push((component.clone(), ranked));
    }

    /// The calls that enter a set of versions: any call at all, unless the invariants of the
    /// callers under some kinds of `atoms` are to be used.
    fn entries(
        &self,
        versions: &BTreeSet<u32>,
        atoms: Option<&Vec<Kind>>,
        deadline: &Deadline,
    ) -> Result<Vec<(u32, Polyhedron)>, Stop> {
        let root = self.system.root;
        let mut entries = Vec::new();
        if versions.contains(&root) {
            let cases =
                if atoms.is_some() { self.system.entry(deadline)? } else { vec![Vec::new()] };
            entries.extend(cases.into_iter().map(|rows| (root, rows)));
        }
        for &version in versions {
            let mut outside =
                self.system.callers(version).iter().filter(|(v, _)| !versions.contains(v));
            let Some(kinds) = atoms else {
                entries.extend(outside.next().map(|_| (version, Vec::new())));
                continue;
            };
            for (caller, step) in outside {
                // A caller has no invariant if it lies on a cycle that a table cuts.
                let any = Some(Vec::new());
                let Some(source) = self.contexts[kinds].get(caller).unwrap_or(&any) else {
                    continue;
                };
                for case in self.system.transitions(
                    *caller,
                    *step,
                    &|v| self.findings.answers.get(kinds, v),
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
        let (system, known) = (self.system, self.contexts.entry(kinds.clone()).or_default());
        let open: BTreeSet<u32> =
            versions.iter().copied().filter(|v| !known.contains_key(v)).collect();
        let next =
            |version| system.steps(version).map(|(_, callee)| callee).chain([version]).collect();
        for component in termicert_kernel::yes::components(&open, next).into_iter().rev() {
            let entries = self.entries(&component, Some(kinds), deadline)?;
            let transitions = &transitions(
                system,
                &component,
                &|v| self.findings.answers.get(kinds, v),
                deadline,
            )?;
            let domains =
                &domains(system, component.iter().map(|v| (*v, Comparisons::default())), deadline)?;
            let cells = Reach { system, transitions, domains, invariants: true, deadline }
                .cells(&entries)?;
            let known = self.contexts.entry(kinds.clone()).or_default();
            known.extend(component.iter().map(|version| (*version, None)));
            known.extend(cells.into_iter().map(|(version, rows)| (version, Some(rows))));
        }
        Ok(())
    }
}

/// The versions outside a component that lead to it.
fn ancestors(system: &System, component: &BTreeSet<u32>) -> BTreeSet<u32> {
    let (mut found, mut pending) = (BTreeSet::new(), Vec::from_iter(component.iter().copied()));
    while let Some(version) = pending.pop() {
        let callers = system.callers(version).iter().map(|(caller, _)| *caller);
        pending
            .extend(callers.filter(|caller| !component.contains(caller) && found.insert(*caller)));
    }
    found
}
