//! The calls of a proof of NO, with their places in the source, for reports.

use super::{ancestors, indicator};
use crate::obstacle::LoopCall;
use termicert_certs::format2::Certificate;
use termicert_certs::proof::Proof;
use termicert_checker::{Pattern, Program};
use termicert_kernel::no::{Arrival, replay};
use termicert_kernel::{Goal, LIBRARY, Name, Predicate, Reading};
use termicert_prolog::{Edition, on_large_stack};

/// How a witness comes to its loop, and the loop. Calls that the library makes are left out, so
/// a loop that lies inside the library has no calls: it is in the last callee of the stem.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub struct Lasso {
    /// The calls from the witness to a call in a recurrent set, each once.
    pub stem: Vec<LoopCall>,
    /// The calls from a call in a set to the next, in order: one list for each different way.
    pub cycles: Vec<Vec<LoopCall>>,
}

/// A call of a [`Lasso`], with the clause that makes it.
#[derive(Clone, Debug, PartialEq, Eq)]
pub(crate) struct Link {
    pub call: LoopCall,
    /// The module, name and arity of the caller, and the number of its clause.
    pub predicate: (Name, Name, usize),
    pub clause: usize,
    pub callee: Name,
}

/// A [`Lasso`] with its clauses.
#[derive(Clone, Debug, Default)]
pub(crate) struct Links {
    pub stem: Vec<Link>,
    pub cycles: Vec<Vec<Link>>,
}

/// The calls of a certificate; none unless it is a proof of NO that can be replayed.
pub fn lasso(program: &Program, certificate: &Certificate) -> Option<Lasso> {
    let Links { stem, cycles } = links(program, certificate)?;
    let calls = |links: Vec<Link>| links.into_iter().map(|link| link.call);
    let cycles = cycles.into_iter().map(|cycle| calls(cycle).collect());
    Some(Lasso { stem: distinct(calls(stem)), cycles: distinct(cycles) })
}

pub(crate) fn links(program: &Program, certificate: &Certificate) -> Option<Links> {
    let Proof::No(proof) = &certificate.proof else { return None };
    let program = &program.in_edition(Edition::numbered(certificate.edition)?);
    on_large_stack(|| {
        let reading = Reading::new(program, certificate.closed_world);
        let replay =
            replay(&reading, certificate.query.parse::<Pattern>().ok()?.query(), proof).ok()?;
        let (of_witness, of_sets) = replay.arrivals.split_first()?;
        let cycles = of_sets.iter().flatten().map(|arrival| calls(program, &reading, arrival));
        Some(Links {
            stem: distinct(calls(program, &reading, of_witness.first()?)),
            cycles: distinct(cycles.filter(|cycle| !cycle.is_empty())),
        })
    })
}

/// Whether a predicate is a model, or is exported from a library, whose text is not kept.
pub(crate) fn is_library(program: &Program, predicate: &Predicate) -> bool {
    let has_no_text = |file: usize| program.sources().get(file).is_none_or(|it| it.text.is_empty());
    &*predicate.module == LIBRARY
        || predicate.clauses.first().is_some_and(|it| has_no_text(it.file))
}

fn distinct<T: PartialEq>(items: impl IntoIterator<Item = T>) -> Vec<T> {
    let mut found = Vec::new();
    for item in items {
        if !found.contains(&item) {
            found.push(item);
        }
    }
    found
}

/// The calls that lead to an arrival, from the outermost on.
fn calls(program: &Program, reading: &Reading, (goal, entry): &Arrival) -> Vec<Link> {
    let Ok(Goal::Predicate(mut callee, _)) = reading.classify(goal) else { return Vec::new() };
    let is_library = |predicate| is_library(program, predicate);
    let (mut calls, mut line) = (Vec::new(), goal.term.line());
    for entry in ancestors(entry.as_ref()) {
        let (caller, clause) = (entry.predicate, entry.clause);
        if !is_library(caller) {
            let is_inside = (clause.line..=clause.end_line).contains(&line);
            let call = LoopCall {
                file: reading.image.file_name(clause.file).into(),
                clause_line: clause.line,
                line: if is_inside { line } else { clause.line },
                caller: indicator(caller),
                callee: indicator(callee),
                library: is_library(callee),
            };
            let clause = caller.clauses.iter().position(|it| std::ptr::eq(it, clause)).unwrap_or(0);
            calls.push(Link { call, predicate: caller.key(), clause, callee: callee.name.clone() });
        }
        (callee, line) = (caller, entry.line);
    }
    calls.reverse();
    calls
}
