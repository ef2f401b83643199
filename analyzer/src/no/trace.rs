//! The chains of recursive calls in a run.

use super::{ancestors, indicator};
use std::cmp::Reverse;
use std::ptr;
use std::rc::Rc;
use termicert_kernel::Term;
use termicert_kernel::no::{Entry, Machine};

/// After so many clauses in a row whose heads do not match, the next ones count for nothing.
const MAX_MISSES: u32 = 4;

/// Counts the steps of a run, but not those that only leaf through a large table.
#[derive(Default)]
pub struct Pace {
    misses: u32,
}

impl Pace {
    /// What the next step counts for.
    pub fn of(&mut self, machine: &Machine) -> u32 {
        match machine.next_goal().map(|(goal, _)| goal.term.parts()) {
            None => self.misses += 1,
            Some(Some(("=", _))) => {}
            Some(_) => self.misses = 0,
        }
        u32::from(self.misses <= MAX_MISSES)
    }
}

/// The clauses of a run that are likely to lie on its endless branch.
#[derive(Default)]
pub struct Trace<'p> {
    latest: Option<Rc<Entry<'p>>>,
    /// For each predicate. A call that has answers without end may not be running at the moment.
    deepest: Vec<Rc<Entry<'p>>>,
    /// For each predicate.
    first: Vec<Rc<Entry<'p>>>,
}

impl<'p> Trace<'p> {
    pub fn note(&mut self, machine: &Machine<'p>) {
        let Some((_, Some(entry))) = machine.next_goal() else { return };
        match self.deepest.iter_mut().find(|old| ptr::eq(old.predicate, entry.predicate)) {
            Some(old) if old.depth < entry.depth => *old = entry.clone(),
            Some(_) => {}
            None => {
                self.first.push(entry.clone());
                self.deepest.push(entry.clone());
            }
        }
        self.latest = Some(entry.clone());
    }

    /// The first and the deepest call of each predicate, if they have variables. They may have
    /// answers without end, though the run has not come back for them.
    pub fn generators(&self) -> impl Iterator<Item = Term> {
        let entries = self.first.iter().chain(&self.deepest);
        entries.map(|entry| entry.call.qualified()).filter(|call| !call.is_ground())
    }

    /// Nested calls of one predicate, each chain from the outermost on. Those of the `suspects`
    /// are first, and then the longest.
    pub fn chains(&self, suspects: &[String]) -> Vec<Vec<Term>> {
        let mut chains: Vec<Vec<&Rc<Entry>>> = Vec::new();
        for entry in ancestors(self.latest.as_ref()) {
            match chains.iter_mut().find(|chain| ptr::eq(chain[0].predicate, entry.predicate)) {
                Some(chain) => chain.push(entry),
                None => chains.push(vec![entry]),
            }
        }
        for deepest in &self.deepest {
            let same = |entry: &&Rc<Entry>| ptr::eq(entry.predicate, deepest.predicate);
            let chain: Vec<_> = ancestors(Some(deepest)).filter(same).collect();
            if !chains.iter().any(|old| same(&old[0]) && old.len() + 1 >= chain.len()) {
                chains.push(chain);
            }
        }
        chains.retain(|chain| chain.len() > 1);
        chains.sort_by_key(|chain| {
            (!suspects.contains(&indicator(chain[0].predicate)), Reverse(chain.len()))
        });
        let calls = |chain: Vec<&Rc<Entry>>| {
            chain.iter().rev().map(|entry| entry.call.qualified()).collect()
        };
        chains.into_iter().map(calls).collect()
    }
}
