//! Whether a pattern can be proved. Each answer is kept, and each builds on the work of the earlier ones.

use super::ladders::{Ladders, address, definition, goals, strongest};
use crate::deadline::{Deadline, Stop};
use crate::obstacle::Obstacle;
use crate::prove::{Options, Strategy};
use crate::yes::{Probes, Search, Survey};
use std::collections::{HashMap, HashSet};
use std::rc::Rc;
use termicert_certs::proof::{Measure, Proof, Termination};
use termicert_checker::{Mode, Pattern};
use termicert_kernel::Term;

/// The work that one probe may take: for each reachable clause, and in any case.
const BUDGET: (u64, u64) = (20_000, 1_000_000);

/// How hard a probe tries.
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub enum Depth {
    Quick,
    Thorough,
}

/// The most surveys that are kept. Each may be as large as the program.
const MAX_SURVEYS: usize = 64;

/// What is kept of a proof.
#[derive(Clone, Copy)]
pub struct Success {
    uses_values: bool,
    /// False if every query fails or raises an error. It is examined only with `var`.
    pub may_answer: bool,
}

type Answer = Result<Success, Option<Obstacle>>;

/// The probes of one thread.
pub struct Prober<'p> {
    pub options: &'p Options,
    pub ladders: &'p Ladders<'p>,
    pub probes: Probes<'p>,
    /// The end of the whole search. A probe that has started is cut short by nothing else.
    deadline: &'p Deadline,
    surveys: HashMap<(String, usize, bool), Rc<Survey<'p>>>,
    answers: HashMap<(Pattern, Depth), Answer>,
    /// The guesses for each pattern that holds, until its predicate is finished.
    proofs: HashMap<Pattern, Termination>,
    /// The patterns on which a quick probe has used up its work.
    exhausting: HashSet<Pattern>,
}

impl<'p> Prober<'p> {
    pub fn new(
        probes: Probes<'p>,
        ladders: &'p Ladders<'p>,
        options: &'p Options,
        deadline: &'p Deadline,
    ) -> Self {
        Prober {
            options,
            ladders,
            probes,
            deadline,
            surveys: HashMap::new(),
            answers: HashMap::new(),
            proofs: HashMap::new(),
            exhausting: HashSet::new(),
        }
    }

    /// The guesses that a probe has found.
    pub fn proof(&self, pattern: &Pattern) -> Option<Termination> {
        self.proofs.get(pattern).cloned()
    }

    /// Drops the guesses for a predicate that is finished.
    pub fn finish(&mut self, name: &str, arity: usize) {
        self.proofs.retain(|pattern, _| (pattern.name(), pattern.modes().len()) != (name, arity));
    }

    /// Whether even a quick probe was too much work, so that a dearer one would not finish.
    pub fn is_exhausting(&self, pattern: &Pattern) -> bool {
        self.exhausting.contains(pattern)
    }

    fn survey(&mut self, pattern: &Pattern) -> Rc<Survey<'p>> {
        if self.surveys.len() > MAX_SURVEYS {
            self.surveys.clear();
        }
        let has_var = pattern.modes().contains(&Mode::Var);
        let entry = self.surveys.entry((pattern.name().into(), pattern.modes().len(), has_var));
        let new = || {
            let mut survey = Survey::new(self.ladders.program, pattern);
            if has_var {
                survey.await_all();
            }
            Rc::new(survey)
        };
        entry.or_insert_with(new).clone()
    }

    /// Stops if the answer is not known yet and the `turn` is over.
    pub fn probe(
        &mut self,
        pattern: &Pattern,
        depth: Depth,
        turn: &Deadline,
    ) -> Result<Answer, Stop> {
        let key = (pattern.clone(), depth);
        if let Some(answer) = self.answers.get(&key) {
            return Ok(answer.clone());
        }
        turn.check()?;
        let answer = match depth {
            Depth::Quick => None,
            Depth::Thorough => Some(self.probe(pattern, Depth::Quick, turn)?).filter(|a| a.is_ok()),
        };
        let answer = match answer {
            Some(answer) => answer,
            None => match self.failing_callee(pattern, depth, turn)? {
                Some(failure) => failure,
                None => self.attempt(pattern, depth, turn)?,
            },
        };
        self.answers.insert(key, answer.clone());
        Ok(answer)
    }

    fn attempt(
        &mut self,
        pattern: &Pattern,
        depth: Depth,
        turn: &Deadline,
    ) -> Result<Answer, Stop> {
        let (reading, options) = (self.probes.reading, self.options);
        let numeric = self.may_need_values(pattern, turn)?;
        let survey = self.survey(pattern);
        let budget = self.deadline.with_budget(BUDGET.0 * survey.clauses as u64 + BUDGET.1);
        let mut search = Search::new(reading, &survey, pattern, options.closed_world, &budget);
        let certified = match (options.strategy, depth) {
            (Strategy::Full, Depth::Quick) => {
                Err(self.probes.probe(&survey, pattern, numeric, &budget))
            }
            (Strategy::Full, Depth::Thorough) => Ok(search.thorough()),
            (Strategy::Paper, Depth::Quick) => Ok(search.paper()),
            (Strategy::Paper, Depth::Thorough) => Ok(None),
        };
        let answer = match certified.map(|found| found.map(|found| found.certificate.proof)) {
            Ok(Some(Proof::Yes(proof))) => Ok(proof),
            Ok(_) => Err(search.obstacle()),
            Err(answer) => answer,
        };
        if depth == Depth::Quick && budget.spend(0) == Err(Stop::Budget) {
            self.exhausting.insert(pattern.clone());
        }
        _ = turn.spend(budget.spent());
        self.deadline.spend(0)?;
        Ok(answer.map(|proof| {
            let uses_values = proof.measures.contains(&Measure::Value);
            let may_answer = !proof.versions[0].atoms.is_empty();
            self.proofs.insert(pattern.clone(), proof);
            Success { uses_values, may_answer }
        }))
    }

    /// Values cost most, and seldom help unless an argument is a number or the strongest pattern
    /// needs them.
    fn may_need_values(&mut self, pattern: &Pattern, turn: &Deadline) -> Result<bool, Stop> {
        let ladders = self.ladders.of(pattern.name(), pattern.modes().len());
        let top = Pattern::new(pattern.name(), strongest(&ladders));
        if top == *pattern || top.modes().contains(&Mode::Int) {
            return Ok(true);
        }
        Ok(self.probe(&top, Depth::Quick, turn)?.map_or(true, |success| success.uses_values))
    }

    /// The failure of a callee that the pattern leaves without an input that it needs.
    fn failing_callee(
        &mut self,
        pattern: &Pattern,
        depth: Depth,
        turn: &Deadline,
    ) -> Result<Option<Answer>, Stop> {
        let Some(calls) = self.starved_calls(pattern) else { return Ok(Some(Err(None))) };
        for (best, top) in calls {
            let answer = self.probe(&best, depth, turn)?;
            // A callee that fails in every mode may still end on what this caller gives it.
            if answer.is_err() && self.probe(&top, depth, turn)?.is_ok() {
                return Ok(Some(answer));
            }
        }
        Ok(None)
    }

    /// The calls with an argument that nothing can have bound: the best pattern that each can
    /// have, and the strongest of its predicate. Callees that may call back are left out.
    /// `None` if the predicate calls itself with the same inputs.
    fn starved_calls(&mut self, pattern: &Pattern) -> Option<Vec<(Pattern, Pattern)>> {
        let (program, ladders) = (self.ladders.program, self.ladders);
        let (main, mut calls) = (program.main_module(), Vec::new());
        let Some(caller) = definition(program, main, pattern.name(), pattern.modes().len()) else {
            return Some(calls);
        };
        for clause in caller.clauses.iter().filter(|clause| clause.module == *main) {
            let inputs = clause.head.args().iter().zip(pattern.modes());
            let inputs = inputs.filter(|(_, mode)| **mode != Mode::Free);
            let mut touched: HashSet<u32> = inputs.flat_map(|(arg, _)| arg.variables()).collect();
            for goal in goals(clause) {
                let (name, args) = goal.parts().unwrap_or_default();
                let is_free = |arg: &Term| matches!(arg, Term::Var(v) if !touched.contains(v));
                if args.iter().any(is_free)
                    && let Some(callee) = definition(program, main, name, args.len())
                {
                    let mut places = args.iter().zip(clause.head.args()).zip(pattern.modes());
                    if address(callee) == address(caller)
                        && pattern.modes().contains(&Mode::Free)
                        && !pattern.modes().contains(&Mode::Var)
                        && places.all(|((arg, old), mode)| {
                            arg == old || *mode == Mode::Free && is_free(arg)
                        })
                    {
                        return None;
                    }
                    let top = Pattern::new(name, strongest(&ladders.of(name, args.len())));
                    let mode =
                        |(arg, top): (_, &Mode)| if is_free(arg) { Mode::Free } else { *top };
                    let best = Pattern::new(name, args.iter().zip(top.modes()).map(mode).collect());
                    if self.survey(&top).find(caller).is_none() {
                        calls.push((best, top));
                    }
                }
                touched.extend(goal.variables());
            }
        }
        Some(calls)
    }
}
