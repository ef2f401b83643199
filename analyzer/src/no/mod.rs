//! The search for a proof of NO: run small queries, guess a recurrent set from the calls of one
//! that goes on, and close the set by running it symbolically.

mod conditions;
mod cycle;
mod guess;
mod openings;
mod recurrence;
mod script;
mod terms;
mod trace;
mod witnesses;

pub use cycle::{Lasso, lasso};
pub(crate) use cycle::{Link, Links, links, search_from};

use crate::certify::{Certified, certify};
use crate::deadline::{Deadline, Stop};
use crate::obstacle::Obstacle;
use openings::Explorer;
use recurrence::Closer;
use std::collections::HashSet;
use std::rc::Rc;
use termicert_certs::proof::{Nontermination, Proof};
use termicert_checker::{Pattern, Program};
use termicert_kernel::no::{Entry, Machine, Status};
use termicert_kernel::{Predicate, Reading, Term};
use trace::Trace;

/// For each round: how many shapes of query it draws on, and the work that it may take.
const ROUNDS: [(usize, u64); 3] = [(12, 500_000), (120, 8_000_000), (1500, 80_000_000)];

/// The work that one query may take at first, and that the sets of one look at it may take.
const QUERY_BUDGET: u64 = 8_000_000;
const LOOK_BUDGET: u64 = 3_000_000;

/// After how many steps the calls of a running query are looked at.
const LOOKS: [u32; 4] = [60, 250, 1000, 4000];

/// After how many steps those of the first few queries that outlast [`LOOKS`] are looked at.
const LATE_LOOKS: [u32; 2] = [12_000, 30_000];
const LATE_QUERIES: usize = 4;

/// The most calls at one look that are tried as sets by themselves.
const MAX_GENERATORS: usize = 12;

/// Searches for a query that matches `pattern` and does not end, smallest first. `obstacle` is
/// what stopped the proof of YES.
pub(crate) fn search(
    program: &Program,
    pattern: &Pattern,
    closed_world: bool,
    obstacle: Option<&Obstacle>,
    deadline: &Deadline,
) -> Option<Certified> {
    let reading = Reading::new(program, closed_world);
    let suspects = match obstacle {
        Some(Obstacle::Unranked { calls, .. }) => calls.iter().map(|c| c.callee.clone()).collect(),
        _ => Vec::new(),
    };
    let mut explorer = Explorer::new(&reading, pattern, suspects.clone());
    let closer = Closer::new(&reading);
    let mut search =
        Search { program, reading: &reading, pattern, closed_world, suspects, closer, deadline };
    let (mut tried, mut lasting) = (HashSet::new(), Vec::new());
    for (shapes, work) in ROUNDS {
        let budget = deadline.with_budget(work);
        let openings = explorer.extend(shapes, &budget.with_budget(work / 8));
        search.closer.arithmetic = openings.arithmetic;
        for query in witnesses::candidates(pattern, openings, &budget) {
            if !tried.insert(query.clone()) {
                continue;
            }
            // A query is not cut short by the end of its round, since it is tried only once.
            let allowed = deadline.with_budget(QUERY_BUDGET);
            match search.try_query(&query, &LOOKS, &allowed) {
                Ok(Trial::Proved(certified)) => return Some(*certified),
                Ok(Trial::Ended) => {}
                Ok(Trial::Running) | Err(_) => lasting.push(query),
            }
            if budget.spend(allowed.spent()).is_err() {
                break;
            }
        }
        deadline.check().ok()?;
    }
    lasting.iter().take(LATE_QUERIES).find_map(|query| {
        match search.try_query(query, &LATE_LOOKS, &deadline.with_budget(2 * QUERY_BUDGET)) {
            Ok(Trial::Proved(certified)) => Some(*certified),
            _ => None,
        }
    })
}

struct Search<'p> {
    program: &'p Program,
    reading: &'p Reading<'p>,
    pattern: &'p Pattern,
    closed_world: bool,
    /// The predicates of the loop for which no termination function was found.
    suspects: Vec<String>,
    closer: Closer<'p>,
    deadline: &'p Deadline,
}

enum Trial {
    Proved(Box<Certified>),
    Ended,
    Running,
}

impl<'p> Search<'p> {
    fn try_query(&mut self, query: &Term, looks: &[u32], budget: &Deadline) -> Result<Trial, Stop> {
        let start = Machine::query(self.reading, query, terms::count(query) as usize);
        let (mut machine, mut steps, mut trace) = (start.clone(), 0, Trace::default());
        for &look in looks {
            let mut is_full = false;
            // Terms that double at each call would use up the work before the first look.
            let is_due = || look == LOOKS[0] && budget.spent() > LOOK_BUDGET / 4;
            while steps < look && !is_full && !is_due() {
                steps += 1;
                trace.note(&machine);
                match metered(self.reading, budget, || machine.step())? {
                    Ok(()) => {}
                    // Terms that outgrow a limit are a sign of a loop.
                    Err(pause) if script::is_limit(&pause) => is_full = true,
                    Err(_) if metered(self.reading, budget, || machine.skip())?.is_ok() => {}
                    Err(_) => return Ok(Trial::Ended),
                }
                if machine.status() == Status::Ended {
                    return Ok(Trial::Ended);
                }
            }
            // Wrong guesses must leave work for a later look, which sees more.
            let allowed = budget.with_budget(LOOK_BUDGET);
            if let Ok(Some(found)) = self.look(query, &start, &trace, steps, &allowed) {
                return Ok(Trial::Proved(Box::new(found)));
            }
            if is_full {
                break;
            }
        }
        Ok(Trial::Running)
    }

    /// Tries the sets that the first `steps` of a query suggest.
    fn look(
        &mut self,
        query: &Term,
        start: &Machine<'p>,
        trace: &Trace,
        steps: u32,
        budget: &Deadline,
    ) -> Result<Option<Certified>, Stop> {
        let chains = trace.chains(&self.suspects);
        let exact = chains.iter().filter_map(|calls| guess::repeated(calls, budget).transpose());
        let wider = chains.iter().map(|calls| guess::generalised(calls, budget));
        let lone = trace.generators().filter_map(|call| guess::variants(&call));
        let lone = std::iter::once_with(|| Ok(lone.take(MAX_GENERATORS).collect()));
        for guesses in exact.map(|guess| guess.map(|guess| vec![guess])).chain(wider).chain(lone) {
            for guess in guesses? {
                let Some(set) = self.closer.close(guess, budget)? else { continue };
                let Some(script) = script::lead(self.reading, start, &set, steps, budget)? else {
                    continue;
                };
                let proof = Proof::No(Nontermination {
                    witness: query.to_string(),
                    script,
                    sets: vec![set],
                });
                let (program, closed) = (self.program, self.closed_world);
                match certify(program, self.pattern, closed, proof, self.deadline) {
                    Ok(found) => return Ok(Some(found)),
                    Err(_) => budget.spend(LOOK_BUDGET / 2)?,
                }
            }
        }
        Ok(None)
    }
}

/// A running clause, the clause that called it, and so on.
fn ancestors<'a, 'p>(entry: Option<&'a Rc<Entry<'p>>>) -> impl Iterator<Item = &'a Rc<Entry<'p>>> {
    std::iter::successors(entry, |entry| entry.caller.as_ref())
}

/// `name/arity`.
fn indicator(predicate: &Predicate) -> String {
    format!("{}/{}", Term::Atom(predicate.name.clone()), predicate.arity)
}

/// Does some work of the checker's machine, and charges it to a deadline.
fn metered<T>(reading: &Reading, deadline: &Deadline, work: impl FnOnce() -> T) -> Result<T, Stop> {
    reading.refuel();
    let result = work();
    deadline.spend(10 + reading.spent() / 4)?;
    Ok(result)
}
