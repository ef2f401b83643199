//! One attempt at a YES proof, from the versions to the guesses of the certificate.

use super::assemble::{assemble, conjunction};
use super::settings::Settings;
use crate::deadline::{Deadline, Stop};
use crate::obstacle::{FailedPair, LoopCall, Obstacle};
use crate::yes::instantiation::versions::Versions;
use crate::yes::ranking::component::{Findings, Prover};
use crate::yes::ranking::refinement::Failure;
use crate::yes::survey::{Survey, definition, for_goals, is_library};
use crate::yes::transitions::system::System;
use std::collections::{BTreeMap, BTreeSet};
use std::hash::{DefaultHasher, Hash, Hasher};
use termicert_certs::proof::{Integers, Termination};
use termicert_checker::Pattern;
use termicert_kernel::yes::{Context, components};
use termicert_kernel::{Error, Predicate, Reading};

/// The most versions that are kept from one attempt to the next.
const MAX_REMEMBERED: usize = 1_000;

/// Why an attempt found no proof.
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

/// What attempts with the same settings can share.
pub struct Memory<'c> {
    context: &'c Context<'c>,
    versions: Versions<'c>,
    findings: Findings,
}

impl<'c> Memory<'c> {
    pub fn new(context: &'c Context<'c>) -> Self {
        Memory { context, versions: Versions::default(), findings: Findings::default() }
    }

    /// Starts afresh if it has grown large, since every attempt pays a little for each version.
    pub fn trim(&mut self) {
        if self.versions.list.len() > MAX_REMEMBERED {
            *self = Memory::new(self.context);
        }
    }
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
    attempt_with(&mut Memory::new(&context), problem, settings, suspects, dead_ends, deadline)
}

/// The same, going on from what earlier attempts have found.
pub fn attempt_with<'c, 'p: 'c>(
    Memory { context, versions, findings }: &mut Memory<'c>,
    problem: &Problem<'_, 'p>,
    settings: &Settings,
    suspects: &[&Predicate],
    dead_ends: &mut DeadEnds<'p>,
    deadline: &Deadline,
) -> Result<Termination, Miss<'p>> {
    let refused = |error: Error| match deadline.check() {
        Ok(()) => Miss::Unsupported(error),
        Err(stop) => Miss::Stopped(stop),
    };
    let root = versions
        .discover(context, problem.survey, problem.pattern, settings.precision, deadline)
        .map_err(refused)?;
    if settings.terms.integers == Integers::Everywhere && context.other_numbers.get() {
        return Err(Miss::OtherNumbers);
    }
    let system = System::new(context, versions, root).map_err(refused)?;
    if !dead_ends.is_empty()
        && let Some((failing, obstacle)) = dead_ends.get(&fingerprint(&system, settings))
    {
        return Err(Miss::Unranked(failing.clone(), obstacle.clone()));
    }
    let called: BTreeSet<u32> = system
        .live
        .iter()
        .copied()
        .filter(|v| system.is_called(*v) && !system.finite.contains(v))
        .collect();
    let mut loops =
        components(&called, |version| system.steps(version).map(|(_, callee)| callee).collect());
    let predicates = |component: &BTreeSet<u32>| -> Vec<&'p Predicate> {
        let found =
            component.iter().filter_map(|version| system.versions[*version as usize].predicate);
        found.filter_map(|predicate| problem.survey.find(predicate)).collect()
    };
    let suspected: BTreeSet<*const Predicate> =
        suspects.iter().map(|p| std::ptr::from_ref(*p)).collect();
    loops.sort_by_cached_key(|c| {
        let is_suspect = predicates(c).iter().any(|p| suspected.contains(&std::ptr::from_ref(*p)));
        (!findings.has_failed(c), !is_suspect)
    });
    let mut prover = Prover::new(&system, findings);
    for component in &loops {
        if let Err(failure) = prover.prove(component, settings.effort, deadline)? {
            let obstacle = describe(problem, &system, settings, component, &failure);
            dead_ends
                .insert(fingerprint(&system, settings), (predicates(component), obstacle.clone()));
            return Err(Miss::Unranked(predicates(component), obstacle));
        }
    }
    Ok(assemble(&prover, settings, deadline)?)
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

fn describe(
    problem: &Problem,
    system: &System,
    settings: &Settings,
    component: &BTreeSet<u32>,
    failure: &Failure,
) -> Obstacle {
    let inner =
        |version: u32| system.steps(version).filter(|(_, callee)| component.contains(callee));
    let mut steps: Vec<(u32, usize)> = match failure {
        Some((graph, unranked)) => unranked
            .path
            .iter()
            .map(|e| &graph.edges[*e])
            .map(|e| (graph.cells[e.from].0, e.step))
            .collect(),
        None => component.iter().flat_map(|v| inner(*v).map(|(step, _)| (*v, step))).collect(),
    };
    let pair = failure.as_ref().map(|(graph, unranked)| {
        let (version, cell) = &graph.cells[graph.edges[unranked.path[0]].from];
        let interface = &system.versions[*version as usize].interface;
        Box::new(FailedPair {
            goal: interface.shape.qualified().to_string(),
            calls: interface.calls.clone(),
            measures: settings.measures.clone(),
            cell: conjunction(system, cell),
            mapping: conjunction(system, &unranked.mapping),
        })
    });
    // A loop inside the library is shown by the call of the program that leads to it.
    let written = |(version, step): &(u32, usize)| {
        system.versions[*version as usize].steps[*step].clause.is_some()
    };
    let mut seen: BTreeSet<u32> = component.clone();
    while !steps.is_empty() && !steps.iter().any(written) {
        let callers = steps.iter().flat_map(|(version, _)| &system.callers[*version as usize]);
        steps = callers.filter(|call| written(call) || seen.insert(call.0)).copied().collect();
    }
    let mut calls = Vec::new();
    for (version, step) in steps {
        let version = &system.versions[version as usize];
        let step = &version.steps[step];
        let Some(clause) = step.clause else { continue };
        let indicator = |term: &termicert_kernel::Term| {
            let (name, args) = term.parts().unwrap_or_default();
            format!("{name}/{}", args.len())
        };
        let callee = &system.versions[step.callee as usize];
        // A helper of the library means nothing to the reader, so the goal that leads to it is named.
        let (library, mut written) = (callee.predicate.is_some_and(is_library), None);
        for_goals(&clause.body, &mut |goal| {
            let (name, args) = goal.parts().unwrap_or_default();
            let modelled = definition(problem.survey.program, &clause.module, name, args.len());
            let leads = modelled.is_some_and(|p| {
                is_library(p) && callee.predicate.is_some_and(|q| problem.survey.leads(p, q))
            });
            written = written.or((library && leads && goal.line() == step.line).then_some(goal));
        });
        let call = LoopCall {
            file: problem.survey.program.sources()[clause.file].name.clone(),
            clause_line: clause.line,
            line: step.line,
            caller: indicator(&clause.head),
            callee: indicator(written.unwrap_or(&callee.interface.shape.term)),
            library,
        };
        if !calls.contains(&call) {
            calls.push(call);
        }
    }
    Obstacle::Unranked { calls, pair }
}
