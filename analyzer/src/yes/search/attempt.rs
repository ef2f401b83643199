//! One attempt at a YES proof, from the versions to the guesses of the certificate.

use super::assemble::assemble;
use super::failure::describe;
use super::settings::{Effort, Settings};
use crate::deadline::{Deadline, Stop};
use crate::obstacle::Obstacle;
use crate::yes::instantiation::versions::{Root, Versions};
use crate::yes::ranking::component::{Findings, Prover};
use crate::yes::survey::{Features, Survey};
use crate::yes::transitions::system::{Slots, System};
use std::cell::OnceCell;
use std::collections::{BTreeMap, BTreeSet, HashMap, HashSet};
use std::hash::{DefaultHasher, Hash, Hasher};
use std::rc::Rc;
use termicert_certs::proof::{Integers, Termination};
use termicert_checker::Pattern;
use termicert_kernel::yes::{Context, components};
use termicert_kernel::{Error, Predicate, Reading};

/// Why an attempt found no proof.
#[derive(Clone)]
pub enum Miss<'p> {
    /// It was stopped.
    Stopped(Stop),
    /// The program makes terms that are not integer-based, though the settings say otherwise.
    OtherNumbers,
    /// The walk met something that it cannot handle.
    Unsupported(Error),
    /// The component of these predicates has a circular pair without a function.
    Unranked(Vec<&'p Predicate>, Obstacle),
}

impl From<Stop> for Miss<'_> {
    fn from(stop: Stop) -> Self {
        Miss::Stopped(stop)
    }
}

/// For the fingerprint of each failed attempt, the component that failed.
pub type DeadEnds<'p> = BTreeMap<u64, (Vec<&'p Predicate>, Obstacle)>;

/// What an attempt is about.
pub struct Problem<'a, 'p> {
    pub reading: &'p Reading<'p>,
    pub pattern: &'a Pattern,
    pub survey: &'a Survey<'p>,
}

/// What attempts can share that differ only in their query and their effort.
pub struct Memory<'c, 'p> {
    context: &'c Context<'c>,
    versions: Versions<'c>,
    slots: Slots,
    findings: Findings,
    /// The versions whose calls are all known to end.
    ending: HashSet<u32>,
    /// The versions that are known to have no proof without invariants.
    doomed: HashMap<u32, Rc<Miss<'p>>>,
}

/// Tries one setting. The components of the `suspects` go first, since they are likely to fail.
pub fn attempt<'p>(
    problem: &Problem<'_, 'p>,
    settings: &Settings,
    suspects: &[&Predicate],
    dead_ends: &mut DeadEnds<'p>,
    deadline: &Deadline,
) -> Result<Termination, Miss<'p>> {
    let context = Context::new(problem.reading, &settings.blank()).map_err(Miss::Unsupported)?;
    let mut memory = Memory::new(&context, problem.survey.for_flags(), Findings::new());
    memory.prove(problem, settings, suspects, dead_ends, deadline)
}

impl<'c, 'p: 'c> Memory<'c, 'p> {
    pub fn new(context: &'c Context<'c>, features: Features, findings: Findings) -> Self {
        let (slots, ending, doomed) = Default::default();
        Memory { context, versions: Versions::new(features), slots, findings, ending, doomed }
    }

    /// How many versions it holds.
    pub fn size(&self) -> usize {
        self.versions.list.len()
    }

    /// The version of the query.
    pub fn discover(
        &mut self,
        problem: &Problem<'_, 'p>,
        settings: &Settings,
        deadline: &Deadline,
    ) -> Result<Root, Miss<'p>> {
        let Problem { survey, pattern, .. } = problem;
        self.versions.discover(self.context, survey, pattern, settings, deadline).map_err(|error| {
            let context = self.context;
            match context.integers == Integers::Everywhere && context.other_numbers.get() {
                true => Miss::OtherNumbers,
                false => refused(error, deadline),
            }
        })
    }

    /// False if the walk has found that every call of a version fails or raises an error.
    pub fn may_answer(&self, root: &Root) -> bool {
        self.versions.list[root.version as usize].interface.answers.is_some()
    }

    /// Finds the guesses of a proof, going on from what earlier attempts have found.
    pub fn prove(
        &mut self,
        problem: &Problem<'_, 'p>,
        settings: &Settings,
        suspects: &[&Predicate],
        dead_ends: &mut DeadEnds<'p>,
        deadline: &Deadline,
    ) -> Result<Termination, Miss<'p>> {
        let root = self.discover(problem, settings, deadline)?;
        let system = System::new(self.context, &self.versions, &mut self.slots, &root, &|_| false)
            .map_err(|error| refused(error, deadline))?;
        let print = OnceCell::new();
        let print = || *print.get_or_init(|| fingerprint(&system, settings));
        if !dead_ends.is_empty()
            && let Some((failing, obstacle)) = dead_ends.get(&print())
        {
            return Err(Miss::Unranked(failing.clone(), obstacle.clone()));
        }
        let mut prover = Prover::new(&system, &mut self.findings);
        let mut loops = loops(&system);
        let suspected = BTreeSet::from_iter(suspects.iter().map(|p| std::ptr::from_ref(*p)));
        loops.sort_by_cached_key(|component| {
            let members = predicates(problem, &system, component);
            let is_suspect = members.iter().any(|p| suspected.contains(&std::ptr::from_ref(*p)));
            (!prover.has_failed(component), !is_suspect)
        });
        for component in &loops {
            match prover.rank(component, settings.effort, deadline)? {
                Ok(ranked) => prover.adopt(component, ranked),
                Err(failure) => {
                    let failing = predicates(problem, &system, component);
                    let obstacle = describe(problem, &system, settings, component, &failure);
                    dead_ends.insert(print(), (failing.clone(), obstacle.clone()));
                    return Err(Miss::Unranked(failing, obstacle));
                }
            }
        }
        Ok(assemble(&prover, settings, deadline)?)
    }

    /// Whether [`Memory::prove`] would succeed. Without invariants, this looks only at the
    /// versions that no earlier query has settled.
    pub fn holds(
        &mut self,
        problem: &Problem<'_, 'p>,
        settings: &Settings,
        root: &Root,
        deadline: &Deadline,
    ) -> Result<(), Miss<'p>> {
        if self.ending.contains(&root.version) {
            return Ok(());
        }
        let is_local = settings.effort <= Effort::Quick;
        let doomed = |version| self.doomed.get(&version).filter(|_| is_local);
        let steps = |version: u32| &self.versions.list[version as usize].steps;
        let (mut seen, mut pending) = (HashSet::new(), vec![root.version]);
        while let Some(version) = pending.pop() {
            if let Some(miss) = doomed(version).cloned() {
                self.doomed.insert(root.version, miss.clone());
                return Err((*miss).clone());
            }
            let callees = steps(version).iter().map(|step| step.callee);
            pending.extend(callees.filter(|it| !self.ending.contains(it) && seen.insert(*it)));
        }
        let known = |version| is_local && self.ending.contains(&version);
        let system = System::new(self.context, &self.versions, &mut self.slots, root, &known)
            .map_err(|error| refused(error, deadline))?;
        let mut prover = Prover::new(&system, &mut self.findings);
        let mut loops = loops(&system);
        // The loop of the query itself is the likeliest to fail.
        loops.reverse();
        loops.sort_by_cached_key(|component| !prover.has_failed(component));
        for component in &loops {
            if let Err(failure) = prover.rank(component, settings.effort, deadline)? {
                let obstacle = describe(problem, &system, settings, component, &failure);
                let miss =
                    Rc::new(Miss::Unranked(predicates(problem, &system, component), obstacle));
                // A loop of the library is described by its caller, which the next query has anew.
                let is_written = |it: &&u32| steps(**it).iter().any(|step| step.clause.is_some());
                let entries = component.iter().filter(|it| system.is_entry(**it, component));
                let entries = entries.filter(is_written);
                let lost = entries.chain([&root.version]).filter(|_| is_local);
                self.doomed.extend(lost.map(|version| (*version, miss.clone())));
                return Err((*miss).clone());
            }
        }
        if is_local {
            let mut ending =
                BTreeSet::from_iter(system.live.iter().filter(|it| system.is_called(**it)));
            // The guards on the way to the inside of a loop may be what makes it end.
            for component in loops.iter().filter(|_| system.measures.value().is_some()) {
                for inner in component.iter().filter(|it| !system.is_entry(**it, component)) {
                    ending.remove(inner);
                }
            }
            self.ending.extend(ending);
        }
        Ok(())
    }
}

fn refused<'p>(error: Error, deadline: &Deadline) -> Miss<'p> {
    deadline.check().map_or_else(Miss::Stopped, |()| Miss::Unsupported(error))
}

/// The recursive components, callees first.
fn loops(system: &System) -> Vec<BTreeSet<u32>> {
    let called = system.live.iter().copied().filter(|version| system.is_called(*version));
    components(&called.filter(|version| !system.has_finite_tables(*version)).collect(), |version| {
        system.steps(version).map(|(_, callee)| callee).collect()
    })
}

fn predicates<'p>(
    problem: &Problem<'_, 'p>,
    system: &System,
    component: &BTreeSet<u32>,
) -> Vec<&'p Predicate> {
    let found = component.iter().filter_map(|version| system.versions[*version as usize].predicate);
    found.filter_map(|predicate| problem.survey.find(predicate)).collect()
}

/// The same for two attempts that would do the same numerical work.
fn fingerprint(system: &System, settings: &Settings) -> u64 {
    let mut hasher = DefaultHasher::new();
    (&settings.measures, settings.effort as u8, settings.terms.cycles, settings.terms.still)
        .hash(&mut hasher);
    for version in system.live.iter().map(|number| &system.versions[*number as usize]) {
        (&version.interface.shape, &version.interface.calls).hash(&mut hasher);
        version.steps.iter().for_each(|step| (step.callee, &step.facts).hash(&mut hasher));
        version.answers.iter().for_each(|answer| answer.facts.hash(&mut hasher));
    }
    hasher.finish()
}
