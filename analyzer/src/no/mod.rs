//! The search for a proof of NO: run small queries, guess a recurrent set from the calls of one
//! that goes on, and close the set by running it symbolically.

mod conditions;
mod cycle;
mod guess;
mod lemmas;
mod openings;
mod recurrence;
mod script;
mod sorts;
mod terms;
mod trace;
mod witnesses;

pub use cycle::{Lasso, lasso};
pub(crate) use cycle::{Link, Links, is_library, links};

use crate::Options;
use crate::certify::{Certified, certify};
use crate::deadline::{Deadline, Stop};
use crate::obstacle::Obstacle;
use lemmas::Attempt;
use openings::Explorer;
use recurrence::Closer;
use std::collections::HashSet;
use std::rc::Rc;
use termicert_certs::proof::{Move, Nontermination, Proof, RecurrentSet};
use termicert_checker::{Pattern, Program};
use termicert_kernel::evaluable::is_integer_based;
use termicert_kernel::no::{Entry, Machine, Status};
use termicert_kernel::{Predicate, Reading, Term};
use termicert_prolog::Edition;
use trace::{Pace, Trace};

/// For each round: how many shapes of query it draws on, and the work that it may take.
const ROUNDS: [(usize, u64); 3] = [(12, 500_000), (120, 8_000_000), (1500, 80_000_000)];

/// The work that one query may take at first, and that the sets of one look at it may take.
const QUERY_BUDGET: u64 = 8_000_000;
const LOOK_BUDGET: u64 = 3_000_000;

/// The work of the first look before lemmas are tried.
const GLANCE_BUDGET: u64 = 300_000;

/// The work that all proofs with lemmas may take.
const LEMMA_BUDGET: u64 = 60_000_000;

/// After how many steps the calls of a running query are looked at.
const LOOKS: [u32; 4] = [60, 250, 1000, 4000];

/// After how many steps those of the first few queries that outlast [`LOOKS`] are looked at.
const LATE_LOOKS: [u32; 2] = [12_000, 30_000];
const LATE_QUERIES: usize = 4;

/// The most calls at one look that are tried as sets by themselves.
const MAX_GENERATORS: usize = 12;

/// Searches for a query that matches `pattern` and does not end, smallest first. `obstacle` is
/// what stopped the proof of YES. A proof that needs the occurs check is the last resort.
pub(crate) fn refute(
    program: &Program,
    pattern: &Pattern,
    options: &Options,
    obstacle: Option<&Obstacle>,
    deadline: &Deadline,
) -> Option<Certified> {
    let closed_world = options.closed_world;
    let reading = Reading::new(program, closed_world);
    let suspects = match obstacle {
        Some(Obstacle::Unranked { calls, .. }) => calls.iter().map(|c| c.callee.clone()).collect(),
        _ => Vec::new(),
    };
    let mut explorer = Explorer::new(&reading, pattern, suspects.clone());
    let mut search =
        Search { suspects, ..Search::new(program, &reading, pattern, closed_world, deadline) };
    let unrestricted = program.edition() > Edition::First;
    let (mut tried, mut lasting) = (HashSet::new(), Vec::new());
    for (shapes, work) in ROUNDS {
        let budget = deadline.with_budget(work);
        let openings = explorer.extend(shapes, &budget.with_budget(work / 8));
        search.closer.arithmetic = openings.arithmetic;
        for query in witnesses::candidates(pattern.query(), openings, unrestricted, &budget) {
            // The top level reads `$X` as the value of an earlier answer.
            let is_recalled = |part: &Term| matches!(part.parts(), Some(("$", [_])));
            if query.subterms().any(is_recalled) || !tried.insert(query.clone()) {
                continue;
            }
            // A query is not cut short by the end of its round, since it is tried only once.
            let allowed = deadline.with_budget(QUERY_BUDGET);
            match search.try_query(&query, &LOOKS, &allowed) {
                Ok(Trial::Proved(certified)) => return Some(*certified),
                Ok(Trial::Ended) => {}
                Ok(Trial::Running) if search.is_settled => {}
                Ok(Trial::Running) | Err(_) => lasting.push(query),
            }
            if budget.spend(allowed.spent()).is_err() {
                break;
            }
        }
        if deadline.check().is_err() || search.fallback.is_some() && !options.strict {
            return search.fallback;
        }
    }
    let late = lasting.iter().take(LATE_QUERIES).find_map(|query| {
        match search.try_query(query, &LATE_LOOKS, &deadline.with_budget(2 * QUERY_BUDGET)) {
            Ok(Trial::Proved(certified)) => Some(*certified),
            _ => None,
        }
    });
    late.or(search.fallback)
}

/// Searches for a proof that this one query does not end.
pub(crate) fn search_from(
    program: &Program,
    pattern: &Pattern,
    witness: &Term,
    closed_world: bool,
    deadline: &Deadline,
) -> Option<Certified> {
    let reading = Reading::new(program, closed_world);
    let mut search = Search::new(program, &reading, pattern, closed_world, deadline);
    search.closer.arithmetic = true;
    match search.try_query(witness, &LOOKS, &deadline.with_budget(QUERY_BUDGET)) {
        Ok(Trial::Proved(certified)) => Some(*certified),
        _ => search.fallback,
    }
}

struct Search<'p> {
    program: &'p Program,
    reading: &'p Reading<'p>,
    pattern: &'p Pattern,
    closed_world: bool,
    /// The predicates of the loop for which no termination function was found.
    suspects: Vec<String>,
    closer: Closer<'p>,
    /// The loops that were tried with lemmas, for the present query.
    attempts: Vec<Attempt>,
    /// What is left for proofs with lemmas.
    for_lemmas: Deadline,
    /// The first proof that needs the occurs check.
    fallback: Option<Certified>,
    /// Whether the present query has such a proof, so that the next one is a better hope.
    is_settled: bool,
    deadline: &'p Deadline,
}

enum Trial {
    Proved(Box<Certified>),
    Ended,
    Running,
}

impl<'p> Search<'p> {
    fn new(
        program: &'p Program,
        reading: &'p Reading<'p>,
        pattern: &'p Pattern,
        closed_world: bool,
        deadline: &'p Deadline,
    ) -> Self {
        let (closer, suspects, fallback) = (Closer::new(reading), Vec::new(), None);
        let for_lemmas = deadline.with_budget(LEMMA_BUDGET);
        Search {
            program,
            reading,
            pattern,
            closed_world,
            suspects,
            closer,
            attempts: Vec::new(),
            for_lemmas,
            fallback,
            is_settled: false,
            deadline,
        }
    }

    fn try_query(&mut self, query: &Term, looks: &[u32], budget: &Deadline) -> Result<Trial, Stop> {
        let start = Machine::query(self.reading, query, terms::count(query) as usize);
        let (mut machine, mut steps, mut trace) = (start.clone(), 0, Trace::default());
        let mut pace = Pace::default();
        (self.attempts, self.is_settled) = (Vec::new(), false);
        for &look in looks {
            let mut is_full = false;
            // Terms that double at each call would use up the work before the first look.
            let is_due = || look == LOOKS[0] && budget.spent() > LOOK_BUDGET / 4;
            while steps < look && !is_full && !is_due() {
                steps += pace.of(&machine);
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
            if let Some(found) =
                self.examine(query, &start, &trace, steps, look == LOOKS[0], budget)
            {
                return Ok(Trial::Proved(Box::new(found)));
            }
            if is_full || self.is_settled {
                break;
            }
        }
        Ok(Trial::Running)
    }

    /// Looks for the loop in the first `steps` of a query: in a glance, with lemmas, and closely.
    fn examine(
        &mut self,
        query: &Term,
        start: &Machine<'p>,
        trace: &Trace,
        steps: u32,
        is_first: bool,
        budget: &Deadline,
    ) -> Option<Certified> {
        // Wrong guesses must leave work for a later look, which sees more.
        let allowed = budget.with_budget(LOOK_BUDGET);
        let glance = allowed.with_budget(if is_first { GLANCE_BUDGET } else { LOOK_BUDGET });
        let was_cut_short = match self.look(query, start, trace, steps, &glance) {
            Ok(Some(found)) => return Some(found),
            outcome => outcome.is_err() && is_first && !self.is_settled,
        };
        self.look_for_lemmas(query, start, trace, steps, is_first).or_else(|| {
            was_cut_short.then(|| self.look(query, start, trace, steps, &allowed).ok()?)?
        })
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
                if let Some(found) = self.certify(query, script, vec![set], budget)? {
                    return Ok(Some(found));
                }
            }
        }
        Ok(None)
    }

    /// Tries the loops that the first `steps` of a query suggest, with lemmas.
    fn look_for_lemmas(
        &mut self,
        query: &Term,
        start: &Machine<'p>,
        trace: &Trace,
        steps: u32,
        is_early: bool,
    ) -> Option<Certified> {
        let budget = self.for_lemmas.clone();
        if self.program.edition() == Edition::First || self.is_settled {
            return None;
        }
        for attempt in lemmas::attempts(&trace.chains(&self.suspects)) {
            if self.attempts.contains(&attempt) {
                continue;
            }
            match attempt.prove(self.reading, start, steps, &budget).ok()? {
                // The next look may find a plain set for this loop, which is simpler to read.
                Some((_, sets)) if is_early && sets.len() == 1 && sets[0].answers => continue,
                Some((script, sets)) => {
                    if let Some(found) = self.certify(query, script, sets, &budget).ok()? {
                        return Some(found);
                    }
                }
                None => {}
            }
            self.attempts.push(attempt);
        }
        None
    }

    /// The certificate of a proof, unless it is rejected or is kept as the fallback.
    fn certify(
        &mut self,
        query: &Term,
        script: Vec<Move>,
        sets: Vec<RecurrentSet>,
        budget: &Deadline,
    ) -> Result<Option<Certified>, Stop> {
        let unrestricted = !query.args().iter().all(is_integer_based);
        let proof =
            Proof::No(Nontermination { witness: query.to_string(), unrestricted, script, sets });
        match certify(self.program, self.pattern, self.closed_world, proof, self.deadline) {
            // Format 1 always assumes the occurs check.
            Ok(found) if found.verified.is_strict() || self.program.edition() == Edition::First => {
                return Ok(Some(found));
            }
            Ok(found) => {
                self.fallback.get_or_insert(found);
                self.is_settled = true;
                return Err(Stop::Budget);
            }
            Err(_) => {}
        }
        budget.spend(LOOK_BUDGET / 2)?;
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
