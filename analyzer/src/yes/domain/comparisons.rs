//! The comparisons from which an integer abstraction domain is made, by the paper's four means.

use crate::deadline::{Deadline, Stop};
use crate::linear::{Row, project};
use crate::yes::transitions::path::{Cases, LOCAL, Path, TARGET, at_target, equals, one, variable};
use crate::yes::transitions::system::{System, no_atoms};
use std::collections::{BTreeMap, BTreeSet};

/// How comparisons are found. Each means adds to the one before it.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub enum Means {
    /// None at all: the domain has one cell.
    Nothing,
    /// Those written in the recursive clauses, between arguments of the head and constants.
    Collected,
    /// Those that the bodies imply.
    Inferred,
    /// Those that the bodies imply once a call is unfolded.
    Unfolded,
    /// The same, said of the other positions that interact with theirs.
    Propagated,
}

/// Inequalities over `V`, without repeats; one and its negation count as the same.
#[derive(Clone, Default, PartialEq, Eq)]
pub struct Comparisons(pub Vec<Row>);

impl Comparisons {
    pub fn add(&mut self, row: &Row) {
        for inequality in row.inequalities() {
            let row = inequality.tightened();
            let Some((_, leading)) = row.terms.first() else { continue };
            let row = if leading.is_negative() { row.negation().remove(0) } else { row };
            if !self.0.contains(&row) {
                self.0.push(row);
            }
        }
    }

    /// Adds the rows of each case that are about values only.
    pub fn add_values(&mut self, system: &System, cases: &Cases) {
        let values =
            cases.iter().flatten().filter(|row| row.variables().all(|v| !system.is_norm(v)));
        values.for_each(|row| self.add(row));
    }

    /// Collects the comparisons of a path whose unknowns all stand in slots.
    fn collect(&mut self, path: &Path, slots: &BTreeMap<u32, Vec<u32>>) {
        for row in path.rows.iter().chain(path.choices.iter().flatten().flatten()) {
            let simple = row.terms.len() == 1
                || row.terms.len() == 2 && (!row.equality || row.constant.is_zero());
            if !simple || !row.variables().all(|v| slots.contains_key(&v)) {
                continue;
            }
            let mut variants = vec![row.clone()];
            for unknown in row.variables() {
                let placed =
                    |row: &Row, slot: u32| row.rename(|v| if v == unknown { slot } else { v });
                variants = variants
                    .iter()
                    .flat_map(|row| slots[&unknown].iter().map(|s| placed(row, *s)))
                    .collect();
            }
            variants.iter().for_each(|variant| self.add(variant));
        }
    }

    /// Adds each comparison again with two positions swapped, for those that interact.
    pub fn propagate(
        &mut self,
        system: &System,
        version: u32,
        slots: &[u32],
        deadline: &Deadline,
    ) -> Result<(), Stop> {
        let values: Vec<u32> =
            slots.iter().copied().filter(|slot| !system.is_norm(*slot)).collect();
        let mut relations = Cases::new();
        for path in system.answers(version).into_iter().flatten() {
            relations.extend(system.outcomes(path, &values, &no_atoms, deadline)?);
        }
        for (step, _) in system.steps(version).filter(|(_, callee)| *callee == version) {
            relations.extend(system.transitions(version, step, &no_atoms, deadline)?);
        }
        let mut interacting = BTreeSet::new();
        for row in relations.iter().flatten() {
            let mentioned =
                || row.variables().map(|v| v % TARGET).filter(|slot| values.contains(slot));
            interacting.extend(
                mentioned().flat_map(|a| mentioned().filter(move |b| a < *b).map(move |b| (a, b))),
            );
        }
        for row in self.0.clone() {
            for &(a, b) in &interacting {
                self.add(&row.rename(|v| {
                    if v == a {
                        b
                    } else if v == b {
                        a
                    } else {
                        v
                    }
                }));
            }
        }
        Ok(())
    }
}

/// The comparisons on the calls of a version, from its steps to the `recursive` versions.
pub fn of_calls(
    system: &System,
    version: u32,
    recursive: &dyn Fn(u32) -> bool,
    means: Means,
    deadline: &Deadline,
) -> Result<Comparisons, Stop> {
    let mut found = Comparisons::default();
    let slots = &system.call_slots[version as usize];
    let values = slots.iter().filter(|slot| !system.is_norm(**slot));
    let placed: BTreeMap<u32, Vec<u32>> =
        values.map(|slot| (system.inside(*slot), vec![*slot])).collect();
    if means == Means::Nothing || placed.is_empty() {
        return Ok(found);
    }
    let steps: Vec<(usize, u32)> =
        system.steps(version).filter(|(_, callee)| recursive(*callee)).collect();
    for (step, _) in &steps {
        found.collect(system.step(version, *step), &placed);
    }
    for (step, _) in steps.iter().filter(|_| means >= Means::Inferred) {
        found.add_values(system, &guard(system, version, system.step(version, *step), deadline)?);
    }
    for &(step, callee) in steps.iter().filter(|_| means >= Means::Unfolded) {
        let entered = system.steps(callee).map(|(at, _)| system.step(callee, at));
        let mut guards = BTreeSet::new();
        for path in entered.chain(system.answers(callee).into_iter().flatten()) {
            guards.extend(guard(system, callee, path, deadline)?);
        }
        for transition in system.transitions(version, step, &no_atoms, deadline)? {
            for guard in &guards {
                let unfolded: Vec<Row> =
                    transition.iter().cloned().chain(guard.iter().map(at_target)).collect();
                found.add_values(
                    system,
                    &Vec::from_iter(project(&unfolded, &|v| v < TARGET, deadline)?),
                );
            }
        }
    }
    if means >= Means::Propagated {
        found.propagate(system, version, slots, deadline)?;
    }
    Ok(found)
}

/// Adds the comparisons of the clauses that do not recurse: the paper's refined domain for answers.
pub fn add_of_answers(
    found: &mut Comparisons,
    system: &System,
    version: u32,
    paths: &[&Path],
    means: Means,
    deadline: &Deadline,
) -> Result<(), Stop> {
    let slots = &system.answer_slots[version as usize];
    for path in paths {
        let mut placed = BTreeMap::<u32, Vec<u32>>::new();
        for &slot in slots.iter().filter(|slot| !system.is_norm(**slot)) {
            let end = &path.ends[slot as usize];
            if let [(unknown, coefficient)] = end.terms.as_slice()
                && *coefficient == one()
                && end.constant.is_zero()
                && *unknown >= LOCAL
            {
                placed.entry(*unknown).or_default().push(slot);
            }
        }
        found.collect(path, &placed);
        for same in placed.values().flat_map(|slots| slots.windows(2)) {
            found.add(&equals(&variable(same[0]), &variable(same[1])));
        }
        if means >= Means::Inferred {
            found.add_values(system, &system.outcomes(path, slots, &no_atoms, deadline)?);
        }
    }
    Ok(())
}

/// What a path demands of the call that it starts from.
fn guard(system: &System, version: u32, path: &Path, deadline: &Deadline) -> Result<Cases, Stop> {
    path.relation(system.source_links(version), &no_atoms, deadline)
}
