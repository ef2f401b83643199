//! Says which loop of the program an attempt has failed on.

use super::assemble::conjunction;
use super::attempt::Problem;
use super::settings::Settings;
use crate::obstacle::{FailedPair, LoopCall, Obstacle};
use crate::yes::ranking::refinement::Failure;
use crate::yes::survey::{definition, for_goals, is_library};
use crate::yes::transitions::system::System;
use std::collections::BTreeSet;

pub fn describe(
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
            loses_track: system.loses_track(component),
        })
    });
    // A loop inside the library is shown by the call of the program that leads to it.
    let written = |(version, step): &(u32, usize)| {
        system.versions[*version as usize].steps[*step].clause.is_some()
    };
    let mut seen: BTreeSet<u32> = component.clone();
    while !steps.is_empty() && !steps.iter().any(written) {
        let callers = steps.iter().flat_map(|(version, _)| system.callers(*version));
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
