//! Turns a guess into a recurrent set: drops the conditions that do not last, and adds the guards
//! that keep a call in the loop.

use super::conditions::{observed, of_guard};
use super::guess::{Guess, Outline};
use super::metered;
use super::script::{Explorer, Miss};
use crate::deadline::{Deadline, Stop};
use std::collections::HashMap;
use termicert_certs::proof::{Condition, Parameter, RecurrentSet};
use termicert_kernel::Reading;
use termicert_kernel::arithmetic::Sum;
use termicert_kernel::no::Set;

/// How often one outline is tried with other conditions.
const MAX_TRIES: usize = 6;

/// How often guards are added to the conditions.
const MAX_ROUNDS: usize = 3;

/// The most steps from a call to the next, over all cases.
const MAX_STEPS: u32 = 1500;

/// The work that one guess may take, and that dropping its needless conditions may take of it.
const GUESS_BUDGET: u64 = 1_500_000;
const SIMPLIFY_BUDGET: u64 = 500_000;

/// The conditions with which an outline was tried, and what came of them.
type Attempt = (Vec<Condition>, Option<RecurrentSet>);

pub struct Closer<'p> {
    reading: &'p Reading<'p>,
    /// Whether answers may be evaluated, so that it can matter which are integers.
    pub arithmetic: bool,
    tried: HashMap<Outline, Vec<Attempt>>,
}

impl<'p> Closer<'p> {
    pub fn new(reading: &'p Reading<'p>) -> Self {
        Closer { reading, arithmetic: false, tried: HashMap::new() }
    }

    /// A recurrent set with the outline of the guess.
    pub fn close(
        &mut self,
        guess: Guess,
        deadline: &Deadline,
    ) -> Result<Option<RecurrentSet>, Stop> {
        let conditions = observed(&guess.samples);
        let tried = self.tried.entry(guess.outline.clone()).or_default();
        match tried.iter().find(|old| old.0 == conditions) {
            Some((_, set)) => return Ok(set.clone()),
            None if tried.len() >= MAX_TRIES => return Ok(None),
            None => {}
        }
        let (mut found, budget) = (Ok(None), deadline.with_budget(GUESS_BUDGET));
        // Residues make every question dear, and few loops need them.
        let mut bounds = conditions.clone();
        bounds.retain(|condition| matches!(condition, Condition::AtLeastZero(_)));
        let (mut tiers, sets) = (vec![&bounds, &conditions], self.variations(&guess.outline));
        tiers.dedup();
        for (tier, set) in tiers.iter().flat_map(|tier| sets.iter().map(move |set| (*tier, set))) {
            let set = RecurrentSet { conditions: tier.clone(), ..set.clone() };
            found = self.settle(set, &guess, &budget);
            if found != Ok(None) {
                break;
            }
        }
        let set = found.unwrap_or(None);
        if set.is_none() {
            // A guess that was cut short by others' work may be tried again.
            deadline.spend(0)?;
        }
        self.tried.entry(guess.outline).or_default().push((conditions, set.clone()));
        Ok(set)
    }

    /// The outline without answers, with any answers, and with answers that are integers.
    fn variations(&self, outline: &Outline) -> Vec<RecurrentSet> {
        let with = |answers, outputs: &[usize]| {
            let mut parameters = outline.parameters.clone();
            outputs.iter().for_each(|at| parameters[*at] = Parameter::Output);
            RecurrentSet {
                goal: outline.goal.to_string(),
                parameters,
                answers,
                ..Default::default()
            }
        };
        let mut sets = vec![with(false, &[]), with(true, &[])];
        if self.arithmetic {
            let all = 0..outline.parameters.len();
            let variables: Vec<_> =
                all.filter(|at| outline.parameters[*at] == Parameter::Variable).collect();
            let last = &variables[variables.len().saturating_sub(4)..];
            sets.extend(
                (1..=2).flat_map(|n| last.windows(n).rev()).map(|outputs| with(true, outputs)),
            );
        }
        sets
    }

    fn settle(
        &self,
        mut set: RecurrentSet,
        guess: &Guess,
        deadline: &Deadline,
    ) -> Result<Option<RecurrentSet>, Stop> {
        let (stride, mut candidates) = (guess.outline.stride, set.conditions.clone());
        for _ in 0..MAX_ROUNDS {
            let mut guards = Vec::new();
            set.conditions = candidates.clone();
            loop {
                match self.explore(&mut set, stride, &mut guards, deadline) {
                    Ok(()) => return Ok(Some(self.simplify(set, stride, deadline))),
                    Err(Miss::Broken(broken)) => {
                        broken.into_iter().rev().for_each(|at| drop(set.conditions.remove(at)));
                    }
                    Err(Miss::Open) => break,
                    Err(Miss::Stopped(stop)) => return Err(stop),
                }
            }
            let known = candidates.len();
            for guard in guards.iter().filter_map(|sum| of_guard(sum, &guess.samples)) {
                if !candidates.contains(&guard) {
                    candidates.push(guard);
                }
            }
            if candidates.len() == known {
                break;
            }
        }
        Ok(None)
    }

    /// Drops the conditions that the proof can do without: many at once, then one at a time.
    fn simplify(&self, mut set: RecurrentSet, stride: usize, deadline: &Deadline) -> RecurrentSet {
        let budget = deadline.with_budget(SIMPLIFY_BUDGET);
        let mut width = set.conditions.len();
        while width > 0 {
            for at in (0..set.conditions.len()).step_by(width).rev() {
                let mut wider = set.clone();
                wider.conditions.drain(at..set.conditions.len().min(at + width));
                if self.explore(&mut wider, stride, &mut Vec::new(), &budget).is_ok() {
                    set = wider;
                }
            }
            width /= 2;
        }
        set
    }

    /// Writes the script of a set, and adds the sums on which it splits to `guards`.
    fn explore(
        &self,
        claim: &mut RecurrentSet,
        stride: usize,
        guards: &mut Vec<Sum>,
        deadline: &Deadline,
    ) -> Result<(), Miss> {
        let reading = self.reading;
        let set =
            metered(reading, deadline, || Set::new(reading, claim))?.map_err(|_| Miss::Open)?;
        let machine = metered(reading, deadline, || set.start(reading))?.map_err(|_| Miss::Open)?;
        let mut explorer = Explorer::new(reading, &set, Some(stride), MAX_STEPS, deadline);
        let outcome = explorer.explore(machine, false);
        guards.append(&mut explorer.guards);
        claim.script = explorer.script;
        outcome
    }
}
