//! Abstract answers: the fixpoint atoms of each version, found bottom-up.

use super::comparisons::{Means, add_of_answers, of_calls};
use super::partition::{Domain, Growing, Signs, orderings};
use crate::deadline::{Deadline, Stop};
use crate::linear::{Row, entails_each, hull, includes, simplify};
use crate::yes::transitions::path::{Cases, Path, Polyhedron, exceeds, insert, variable};
use crate::yes::transitions::system::System;
use std::collections::{BTreeMap, BTreeSet};
use std::rc::Rc;
use termicert_kernel::yes::components;

/// The most cells that answers are abstracted to.
const MAX_CELLS: usize = 40;

/// The most atoms that are kept for the separate clauses of a version.
const MAX_CLAUSES: usize = 8;

/// The most atoms that are kept for the orderings of the dimensions of a version.
const MAX_ORDERS: usize = 14;

/// The work that [`Kind::Apart`] may take on a component: for each answer, and in any case.
const BUDGET: (u64, u64) = (30_000, 300_000);

/// A way to abstract answers. The atoms of one kind are a fixpoint by themselves.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub enum Kind {
    /// Inter-argument size relations: one polyhedron over the norms.
    Sizes,
    /// One polyhedron over a set of measures. Where that is too much work for a version, it says nothing.
    Apart(u32),
    /// The cells of the paper's extended domain.
    Extended(Means),
    /// The cells of its refinement by the clauses that do not recurse.
    Refined(Means),
    /// One polyhedron over norms and values.
    Hull,
    /// One such polyhedron for each clause.
    Clauses,
    /// One such polyhedron for each cell of the inferred domain.
    Split,
    /// One such polyhedron for each way in which the dimensions are zero or ordered.
    Orders,
}

impl Kind {
    /// Whether its atoms speak of a slot.
    pub fn covers(self, system: &System, slot: u32) -> bool {
        match self {
            Kind::Sizes => system.is_norm(slot),
            Kind::Apart(set) => set >> system.measure(slot) & 1 == 1,
            Kind::Extended(_) | Kind::Refined(_) => !system.is_norm(slot),
            Kind::Hull | Kind::Clauses | Kind::Split | Kind::Orders => true,
        }
    }
}

/// Where a case of an answer is kept: with its clause, or in a cell.
type Key = (usize, Signs);

/// The atoms that have been found.
#[derive(Default)]
pub struct Answers {
    table: BTreeMap<(Kind, u32), Rc<Cases>>,
}

/// The versions whose answers those of `version` are made from.
fn sources(system: &System, version: u32) -> Vec<u32> {
    let calls = system.answers(version).into_iter().flatten().flat_map(|path| &path.calls);
    calls.map(|(callee, _)| *callee).collect()
}

/// The versions that `roots` lead to, without passing those that are `done`.
pub fn closure(
    system: &System,
    roots: &BTreeSet<u32>,
    done: impl Fn(u32) -> bool,
) -> BTreeSet<u32> {
    let (mut found, mut pending) = (BTreeSet::new(), Vec::from_iter(roots.iter().copied()));
    while let Some(version) = pending.pop() {
        if !done(version) && found.insert(version) {
            pending.extend(sources(system, version));
        }
    }
    found
}

impl Answers {
    /// The atoms of these kinds that are known for a version.
    pub fn get(&self, kinds: &[Kind], version: u32) -> Vec<Rc<Cases>> {
        kinds.iter().filter_map(|kind| self.table.get(&(*kind, version)).cloned()).collect()
    }

    /// Finds the atoms of one kind for `roots`, one component of the call graph at a time.
    pub fn infer(
        &mut self,
        system: &System,
        kind: Kind,
        roots: &BTreeSet<u32>,
        deadline: &Deadline,
    ) -> Result<(), Stop> {
        let wanted = closure(system, roots, |version| self.table.contains_key(&(kind, version)));
        // With a loop on each version, every one of them is in a component.
        for component in components(&wanted, |v| [sources(system, v), vec![v]].concat()) {
            let answers = component.iter().map(|v| system.versions[*v as usize].answers.len());
            let budget = deadline.with_budget(match kind {
                Kind::Apart(_) => BUDGET.0 * answers.sum::<usize>() as u64 + BUDGET.1,
                _ => u64::MAX,
            });
            let solved =
                Fixpoint::new(system, kind, &component, &budget).and_then(|it| it.solve(self));
            let solved = solved.or_else(|_| {
                deadline.check()?;
                Ok(component.iter().map(|version| (*version, Rc::new(vec![Vec::new()]))).collect())
            })?;
            self.table.extend(solved.into_iter().map(|(version, atoms)| ((kind, version), atoms)));
        }
        Ok(())
    }
}

/// The search for the atoms of one component.
struct Fixpoint<'a> {
    system: &'a System<'a>,
    kind: Kind,
    deadline: &'a Deadline,
    members: BTreeMap<u32, Member>,
}

struct Member {
    slots: Vec<u32>,
    domain: Domain,
    orderings: Vec<Row>,
    callers: BTreeSet<u32>,
    reached: Growing<Key>,
    atoms: Rc<Cases>,
}

impl Member {
    /// The key for the orderings that hold in a case; a common one once there are too many.
    fn order_of<'k>(
        &'k self,
        rows: &[Row],
        pending: impl Iterator<Item = &'k Key>,
        deadline: &Deadline,
    ) -> Result<Key, Stop> {
        let signs = entails_each(rows, &self.orderings, deadline)?;
        let known: BTreeSet<&Key> =
            self.reached.iter().map(|(key, _)| key).chain(pending).collect();
        let key = (1, signs);
        Ok(if known.contains(&key) || known.len() < MAX_ORDERS { key } else { Key::default() })
    }
}

impl<'a> Fixpoint<'a> {
    fn new(
        system: &'a System<'a>,
        kind: Kind,
        component: &BTreeSet<u32>,
        deadline: &'a Deadline,
    ) -> Result<Self, Stop> {
        let mut members = BTreeMap::new();
        let inside = |version| component.contains(&version);
        for &version in component {
            let mut slots = system.answer_slots[version as usize].clone();
            slots.retain(|slot| kind.covers(system, *slot));
            let means = match kind {
                Kind::Extended(means) | Kind::Refined(means) => means,
                Kind::Split => Means::Inferred,
                _ => Means::Nothing,
            };
            let mut comparisons =
                of_calls(system, version, &inside, means.min(Means::Unfolded), deadline)?;
            if let Kind::Refined(_) = kind {
                let paths = system.answers(version).into_iter().flatten();
                let base: Vec<&Path> =
                    paths.filter(|path| !path.calls.iter().any(|call| inside(call.0))).collect();
                add_of_answers(&mut comparisons, system, version, &base, means, deadline)?;
            }
            if means == Means::Propagated {
                comparisons.propagate(system, version, &slots, deadline)?;
            }
            let domain = Domain::new(&comparisons, system.naturals(&slots), MAX_CELLS, deadline)?;
            let comparable = |a, b| system.measure(a) == system.measure(b);
            let mut orderings = orderings(&slots, comparable);
            let reached = Growing::new(orderings.clone());
            orderings.retain(|row| row.terms.len() == 2 && !row.constant.is_zero());
            orderings
                .extend(slots.iter().map(|slot| exceeds(&Row::default(), &variable(*slot), 0)));
            members.insert(
                version,
                Member {
                    slots,
                    domain,
                    orderings,
                    callers: BTreeSet::new(),
                    reached,
                    atoms: Rc::default(),
                },
            );
        }
        for &version in component {
            for source in sources(system, version) {
                if let Some(member) = members.get_mut(&source) {
                    member.callers.insert(version);
                }
            }
        }
        Ok(Fixpoint { system, kind, deadline, members })
    }

    fn solve(mut self, known: &Answers) -> Result<BTreeMap<u32, Rc<Cases>>, Stop> {
        let mut pending: BTreeSet<u32> = self.members.keys().copied().collect();
        while let Some(version) = pending.pop_last() {
            let consequences = self.consequences(known, version)?;
            let member = self.members.get_mut(&version).expect("a member is pending");
            let mut changed = false;
            for (key, rows) in consequences {
                let cell = if key.0 > 0 || key.1.is_empty() {
                    self.system.naturals(&member.slots)
                } else {
                    member.domain.cell(&key.1)
                };
                changed |= member.reached.absorb(&key, &rows, &cell, self.deadline)?;
            }
            if changed {
                member.atoms =
                    Rc::new(member.reached.iter().map(|(_, rows)| rows.clone()).collect());
                pending.extend(&member.callers);
            }
        }
        if matches!(self.kind, Kind::Hull | Kind::Clauses | Kind::Split) {
            self.narrow(known)?;
        }
        let mut solved = BTreeMap::new();
        for (version, member) in self.members {
            let mut atoms = Vec::new();
            for atom in member.atoms.iter() {
                insert(&mut atoms, atom.clone(), self.deadline)?;
            }
            solved.insert(version, Rc::new(atoms));
        }
        Ok(solved)
    }

    /// One application of the clauses of a version to the atoms so far, abstracted.
    fn consequences(
        &self,
        known: &Answers,
        version: u32,
    ) -> Result<BTreeMap<Key, Polyhedron>, Stop> {
        let (system, deadline, member) = (self.system, self.deadline, &self.members[&version]);
        let Some(paths) = system.answers(version) else {
            return Ok([(Key::default(), Vec::new())].into());
        };
        let atoms = |callee| match self.members.get(&callee) {
            Some(member) => vec![member.atoms.clone()],
            None => known.get(&[self.kind], callee),
        };
        let mut joined = BTreeMap::<Key, Polyhedron>::new();
        for (at, path) in paths.iter().enumerate() {
            let base = !path.calls.iter().any(|(callee, _)| self.members.contains_key(callee));
            for (case, rows) in
                system.outcomes(path, &member.slots, &atoms, deadline)?.into_iter().enumerate()
            {
                let separate = (
                    1 + (at + if base { case * paths.len() } else { 0 }) % MAX_CLAUSES,
                    Vec::new(),
                );
                let mut pieces = Vec::new();
                match self.kind {
                    Kind::Sizes | Kind::Apart(_) | Kind::Hull => {
                        pieces.push((Key::default(), rows))
                    }
                    Kind::Clauses => pieces.push((separate, rows)),
                    Kind::Orders => {
                        let key = member.order_of(&rows, joined.keys(), deadline)?;
                        pieces.push((key, rows));
                    }
                    Kind::Extended(_) | Kind::Refined(_) if base => pieces.push((separate, rows)),
                    Kind::Extended(_) | Kind::Refined(_) | Kind::Split => {
                        for signs in member.domain.cells_of(&rows, 0, deadline)? {
                            let mut cell = member.domain.cell(&signs);
                            if self.kind == Kind::Split {
                                cell.extend_from_slice(&rows);
                            }
                            pieces
                                .extend(simplify(&cell, deadline)?.map(|cell| ((0, signs), cell)));
                        }
                    }
                }
                for (key, rows) in pieces {
                    let rows = match joined.get(&key) {
                        Some(old) if *old != rows => hull(old, &rows, deadline)?,
                        _ => rows,
                    };
                    joined.insert(key, rows);
                }
            }
        }
        Ok(joined)
    }

    /// Wins back what widening lost, if the result is still a fixpoint.
    fn narrow(&mut self, known: &Answers) -> Result<(), Stop> {
        let mut narrowed = BTreeMap::new();
        for version in self.members.keys() {
            narrowed.insert(*version, self.consequences(known, *version)?);
        }
        let mut wide = Vec::new();
        for (member, atoms) in self.members.values_mut().zip(narrowed.values()) {
            wide.push(std::mem::replace(
                &mut member.atoms,
                Rc::new(atoms.values().cloned().collect()),
            ));
        }
        let mut closed = true;
        for (version, atoms) in &narrowed {
            for (key, rows) in self.consequences(known, *version)? {
                closed &= atoms
                    .get(&key)
                    .map_or(Ok(false), |atom| includes(atom, &rows, self.deadline))?;
            }
        }
        if !closed {
            self.members.values_mut().zip(wide).for_each(|(member, atoms)| member.atoms = atoms);
        }
        Ok(())
    }
}
