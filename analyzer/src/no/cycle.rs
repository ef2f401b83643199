//! The calls of a proof of NO, with their places in the source, for reports.

use super::{ancestors, indicator};
use crate::obstacle::LoopCall;
use termicert_certs::format2::Certificate;
use termicert_certs::proof::Proof;
use termicert_checker::{Pattern, Program};
use termicert_kernel::no::{Arrival, replay};
use termicert_kernel::{Goal, LIBRARY, Predicate, Reading};
use termicert_prolog::on_large_stack;

/// How a witness comes to its loop, and the loop. Calls that the library makes are left out, so
/// a loop that lies inside the library has no calls: it is in the last callee of the stem.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub struct Lasso {
    /// The calls from the witness to a call in a recurrent set, each once.
    pub stem: Vec<LoopCall>,
    /// The calls from a call in a set to the next, in order: one list for each different way.
    pub cycles: Vec<Vec<LoopCall>>,
}

/// The calls of a certificate; none unless it is a proof of NO that can be replayed.
pub fn lasso(program: &Program, certificate: &Certificate) -> Option<Lasso> {
    let Proof::No(proof) = &certificate.proof else { return None };
    on_large_stack(|| {
        let reading = Reading::new(program, certificate.closed_world);
        let replay =
            replay(&reading, certificate.query.parse::<Pattern>().ok()?.query(), proof).ok()?;
        let (of_witness, of_sets) = replay.arrivals.split_first()?;
        let mut lasso = Lasso::default();
        for call in calls(&reading, of_witness.first()?) {
            if !lasso.stem.contains(&call) {
                lasso.stem.push(call);
            }
        }
        for cycle in of_sets.iter().flatten().map(|arrival| calls(&reading, arrival)) {
            if !cycle.is_empty() && !lasso.cycles.contains(&cycle) {
                lasso.cycles.push(cycle);
            }
        }
        Some(lasso)
    })
}

/// The calls that lead to an arrival, from the outermost on.
fn calls(reading: &Reading, (goal, entry): &Arrival) -> Vec<LoopCall> {
    let Ok(Goal::Predicate(mut callee, _)) = reading.classify(goal) else { return Vec::new() };
    let is_library = |predicate: &Predicate| &*predicate.module == LIBRARY;
    let (mut calls, mut line) = (Vec::new(), goal.term.line());
    for entry in ancestors(entry.as_ref()) {
        let clause = entry.clause;
        if !is_library(entry.predicate) {
            calls.push(LoopCall {
                file: reading.image.file_name(clause.file).into(),
                clause_line: clause.line,
                line: if (clause.line..=clause.end_line).contains(&line) {
                    line
                } else {
                    clause.line
                },
                caller: indicator(entry.predicate),
                callee: indicator(callee),
                library: is_library(callee),
            });
        }
        (callee, line) = (entry.predicate, entry.line);
    }
    calls.reverse();
    calls
}
