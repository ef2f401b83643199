//! Proofs of NO that need lemmas. From a call that seems to loop, the calls and the outcomes of
//! every recursive predicate are widened until each script closes. The loop is lemma 0, and the
//! proof stands if that never gains the outcome of failure.

mod attempts;
mod draft;
mod outline;
mod region;
mod walk;

pub use attempts::{Attempt, attempts};

use super::metered;
use crate::deadline::{Deadline, Stop};
use draft::Draft;
use outline::Outline;
use std::rc::Rc;
use termicert_certs::proof::{Move, RecurrentSet, Scope};
use termicert_kernel::Reading;
use termicert_kernel::no::{Machine, Set};
use walk::Walk;

/// The most lemmas in a proof, and how often one of them may be started anew.
const MAX_LEMMAS: usize = 16;
const MAX_RESTARTS: usize = 24;

/// Why a walk gave no script.
enum Miss {
    /// A lemma has changed, so this walk must be made again.
    Again,
    /// A lemma has another shape or scope, so every walk that is under way must be.
    Restart,
    /// The attempt has failed.
    Open,
    Stopped(Stop),
}

impl From<Stop> for Miss {
    fn from(stop: Stop) -> Miss {
        Miss::Stopped(stop)
    }
}

/// The script of a witness, and its sets.
pub type Guesses = (Vec<Move>, Vec<RecurrentSet>);

struct Prover<'a, 'p> {
    reading: &'p Reading<'p>,
    attempt: &'a Attempt,
    /// The steps within which the witness is in the loop.
    steps: u32,
    /// Whether to pass over a harmless call with an unknown term, rather than look into it.
    is_hasty: bool,
    deadline: &'a Deadline,
    drafts: Vec<Draft>,
    /// Each draft as the checker reads it, unless it has changed since.
    sets: Vec<Option<Rc<Set<'p>>>>,
    /// The lemmas whose scripts are being written.
    active: Vec<usize>,
    /// The number of changes so far. A script holds only if there was none while it was written.
    changes: u32,
    /// Whether a step has depended on an unknown term.
    was_blind: bool,
}

impl<'a, 'p> Prover<'a, 'p> {
    fn new(
        reading: &'p Reading<'p>,
        attempt: &'a Attempt,
        steps: u32,
        is_hasty: bool,
        deadline: &'a Deadline,
    ) -> Self {
        let (drafts, sets) = (vec![Draft::new(attempt.goal.clone(), Scope::All)], vec![None]);
        let (active, changes, was_blind) = Default::default();
        Prover {
            reading,
            attempt,
            steps,
            is_hasty,
            deadline,
            drafts,
            sets,
            active,
            changes,
            was_blind,
        }
    }

    /// The guesses that show that `query` never ends.
    fn prove(&mut self, query: &Machine<'p>) -> Result<Option<Guesses>, Stop> {
        let mut restarts = 0;
        loop {
            self.active.clear();
            match self.round(query) {
                Ok(guesses) => return Ok(Some(guesses)),
                Err(Miss::Again) => {}
                Err(Miss::Restart) if restarts < MAX_RESTARTS => restarts += 1,
                Err(Miss::Restart | Miss::Open) => return Ok(None),
                Err(Miss::Stopped(stop)) => return Err(stop),
            }
        }
    }

    fn round(&mut self, query: &Machine<'p>) -> Result<Guesses, Miss> {
        let before = self.changes;
        let mut script = Walk::new(self, None).script(query.clone())?;
        // The lemmas that the proof uses, in the order in which it comes to them.
        let mut used = Vec::new();
        note_arrivals(&script, &mut used);
        let mut next = 0;
        while let Some(&lemma) = used.get(next) {
            self.settle(lemma)?;
            note_arrivals(&self.drafts[lemma].script, &mut used);
            next += 1;
        }
        if self.changes != before {
            return Err(Miss::Again);
        }
        let mut sets = Vec::new();
        for draft in used.iter().map(|lemma| &self.drafts[*lemma]) {
            sets.push(RecurrentSet { script: draft.script.clone(), ..draft.claim(self.deadline)? });
        }
        for action in sets.iter_mut().flat_map(|set| &mut set.script).chain(&mut script) {
            if let Move::Arrive(lemma) = action {
                *lemma = used.iter().take_while(|it| **it != *lemma as usize).count() as u32;
            }
        }
        Ok((script, sets))
    }

    /// Writes the script of a lemma until nothing that it rests on changes any more.
    fn settle(&mut self, lemma: usize) -> Result<(), Miss> {
        if self.active.contains(&lemma) {
            return Ok(());
        }
        self.active.push(lemma);
        while std::mem::take(&mut self.drafts[lemma].is_stale) {
            let set = self.set(lemma)?;
            let start = self.checked(|| set.start(self.reading))?;
            match Walk::new(self, Some(lemma)).script(start) {
                Ok(script) => self.drafts[lemma].script = script,
                Err(miss) => {
                    self.drafts[lemma].is_stale = true;
                    let Miss::Again = miss else { return Err(miss) };
                }
            }
        }
        self.active.pop();
        Ok(())
    }

    fn set(&mut self, lemma: usize) -> Result<Rc<Set<'p>>, Miss> {
        if let Some(set) = &self.sets[lemma] {
            return Ok(set.clone());
        }
        let claim = self.drafts[lemma].claim(self.deadline)?;
        let set = self.checked(|| Set::new(self.reading, &claim))?;
        Ok(self.sets[lemma].insert(Rc::new(set)).clone())
    }

    /// Notes that the claim of a lemma has changed.
    fn touch(&mut self, lemma: usize) {
        (self.sets[lemma], self.changes) = (None, self.changes + 1);
        for user in self.drafts[lemma].users.clone().into_iter().chain([lemma]) {
            self.drafts[user].is_stale = true;
        }
    }

    /// Adds a lemma, which the walk that is under way will use when it is made again.
    fn add(&mut self, goal: Outline) -> Miss {
        if self.drafts.len() >= MAX_LEMMAS || self.drafts.iter().any(|old| old.goal == goal) {
            return Miss::Open;
        }
        self.drafts.push(Draft::new(goal, Scope::First));
        self.sets.push(None);
        Miss::Again
    }

    /// Starts a lemma anew, with another shape or scope.
    fn replace(&mut self, lemma: usize, goal: Outline, scope: Scope) -> Miss {
        let old = &self.drafts[lemma];
        if old.goal == goal && old.scope == scope {
            return Miss::Open;
        }
        self.drafts[lemma] = Draft::new(goal, scope);
        self.sets[lemma] = None;
        for draft in &mut self.drafts {
            draft.is_stale = true;
        }
        Miss::Restart
    }

    fn metered<T>(&self, work: impl FnOnce() -> T) -> Result<T, Stop> {
        metered(self.reading, self.deadline, work)
    }

    /// The same, for work that the checker must not refuse.
    fn checked<T, E>(&self, work: impl FnOnce() -> Result<T, E>) -> Result<T, Miss> {
        self.metered(work)?.map_err(|_| Miss::Open)
    }
}

fn note_arrivals(script: &[Move], used: &mut Vec<usize>) {
    for action in script {
        match action {
            Move::Arrive(lemma) if !used.contains(&(*lemma as usize)) => used.push(*lemma as usize),
            _ => {}
        }
    }
}
