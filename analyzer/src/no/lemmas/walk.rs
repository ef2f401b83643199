//! Writes one script, and makes the lemmas grow where they do not cover a case of it.

use super::outline::Outline;
use super::region::{Case, Region};
use super::{Miss, Prover};
use crate::linear::{Row, has_no_integers};
use crate::no::ancestors;
use crate::no::trace::Pace;
use std::ptr;
use termicert_certs::proof::{Move, Scope};
use termicert_kernel::arithmetic::Sum;
use termicert_kernel::no::{Entry, Machine, Pause, Status};
use termicert_kernel::{Call, Goal, Predicate, Term};

/// The most steps and the most cases in a script, once the loop is reached.
const MAX_STEPS: u32 = 3000;
const MAX_CASES: u32 = 200;

/// The most joins in a region.
const MAX_JOINS: u32 = 16;

/// After so many nested calls that do not shrink, a predicate gets a lemma in any case.
const MAX_NESTED: usize = 6;

/// The most nodes in the goal of a lemma.
const MAX_SIZE: u64 = 300;

/// What has happened in a case so far.
#[derive(Clone, Copy, Default)]
struct Way {
    /// How often a step has depended on a hole.
    forks: u32,
    /// The latest lemma of which only the first answer was taken.
    first: Option<usize>,
    /// Whether the witness is still on its way to the loop.
    is_leading: bool,
}

/// A call that was unfolded, as it was when it was made.
struct Frame {
    call: Call,
    outline: Outline,
    forks: u32,
}

pub(super) struct Walk<'w, 'a, 'p> {
    prover: &'w mut Prover<'a, 'p>,
    /// The lemma whose script it is; none for the witness.
    own: Option<usize>,
    script: Vec<Move>,
    /// Those of the present case.
    frames: Vec<Frame>,
    steps_left: u32,
    cases_left: u32,
}

impl<'w, 'a, 'p> Walk<'w, 'a, 'p> {
    pub(super) fn new(prover: &'w mut Prover<'a, 'p>, own: Option<usize>) -> Self {
        let steps_left = MAX_STEPS + if own.is_none() { prover.steps } else { 0 };
        Walk {
            prover,
            own,
            script: Vec::new(),
            frames: Vec::new(),
            steps_left,
            cases_left: MAX_CASES,
        }
    }

    pub(super) fn script(mut self, start: Machine<'p>) -> Result<Vec<Move>, Miss> {
        self.close(start, Way { is_leading: self.own.is_none(), ..Way::default() })?;
        Ok(self.script)
    }

    fn close(&mut self, mut machine: Machine<'p>, mut way: Way) -> Result<(), Miss> {
        let (start, mut pace) = (self.script.len(), Pace::default());
        loop {
            self.steps_left = self.steps_left.checked_sub(pace.of(&machine)).ok_or(Miss::Open)?;
            match (machine.status(), self.own) {
                (Status::Endless, _) => return Ok(()),
                (Status::Lost, _) => return Err(self.follow_further(way.first.ok_or(Miss::Open)?)),
                (Status::Ended, None | Some(0)) => return Err(Miss::Open),
                (status, Some(own)) if status == Status::Ended || machine.is_at_answer() => {
                    self.reach(own, &mut machine)?;
                    continue;
                }
                (_, None) if !way.is_leading && self.skip(&mut machine)? => continue,
                _ => {}
            }
            if let Some((predicate, call)) = self.next_call(&machine)? {
                if let Some(lemma) = self.lemma_for(predicate, &mut machine, way)? {
                    return self.arrive(lemma, machine, way);
                }
                if !way.is_leading {
                    let outline = Outline::of(&machine, &call.qualified());
                    if self.prover.is_hasty && outline.blanks() > 0 && self.pass(&machine, way)? {
                        return Ok(());
                    }
                    self.unfold(predicate, Frame { call, outline, forks: way.forks }, &machine)?;
                }
            }
            match self.prover.metered(|| machine.step())? {
                Ok(()) => match self.script[start..].last_mut() {
                    Some(Move::Run(steps)) => *steps += 1,
                    _ => self.script.push(Move::Run(1)),
                },
                Err(Pause::Split(sum)) => {
                    let other = self.prover.checked(|| machine.split(&sum))?;
                    way.forks += 1;
                    return self.branch(Move::Split, vec![machine, other], way);
                }
                Err(_) if way.is_leading && self.skip(&mut machine)? => {}
                Err(_) if self.pass(&machine, way)? => return Ok(()),
                Err(_) => return Err(Miss::Open),
            }
        }
    }

    /// Writes a move, and closes each case that it makes.
    fn branch(&mut self, action: Move, cases: Vec<Machine<'p>>, way: Way) -> Result<(), Miss> {
        self.script.push(action);
        let frames = self.frames.len();
        for case in cases.into_iter().filter(|case| case.status() != Status::Endless) {
            self.cases_left = self.cases_left.checked_sub(1).ok_or(Miss::Open)?;
            self.frames.truncate(frames);
            match action != Move::Pass
                && has_no_integers(&self.hypotheses(&case)?, self.prover.deadline)?
            {
                true => self.script.push(Move::Absurd),
                false => self.close(case, way)?,
            }
        }
        Ok(())
    }

    fn skip(&mut self, machine: &mut Machine<'p>) -> Result<bool, Miss> {
        let skipped = self.prover.metered(|| machine.skip())?.is_ok();
        self.script.extend(skipped.then_some(Move::Skip));
        Ok(skipped)
    }

    /// Closes the case by passing over its next goal, if that is harmless.
    fn pass(&mut self, machine: &Machine<'p>, way: Way) -> Result<bool, Miss> {
        let Ok(cases) = self.prover.metered(|| machine.fork()?.pass())? else { return Ok(false) };
        self.prover.was_blind = true;
        self.branch(Move::Pass, cases.into(), Way { forks: way.forks + 1, ..way })?;
        Ok(true)
    }

    /// The next goal, if it calls a predicate.
    fn next_call(&self, machine: &Machine<'p>) -> Result<Option<(&'p Predicate, Call)>, Miss> {
        let Some((goal, _)) = machine.next_goal() else { return Ok(None) };
        if matches!(goal.term.parts(), Some(("=", [_, _]))) {
            return Ok(None);
        }
        let term = self.prover.checked(|| machine.resolve(&goal.term))?;
        Ok(match self.prover.reading.classify(&goal.with(&term)) {
            Ok(Goal::Predicate(predicate, call)) => Some((predicate, call)),
            _ => None,
        })
    }

    /// The lemma that says most of the next goal, among those whose shape it has.
    fn lemma_for(
        &mut self,
        predicate: &Predicate,
        machine: &mut Machine<'p>,
        way: Way,
    ) -> Result<Option<usize>, Miss> {
        let prover = &mut *self.prover;
        let is_about = |lemma: &usize| {
            let goal = &prover.drafts[*lemma].goal.term.args()[1];
            goal.parts().is_some_and(|it| it.0 == &*predicate.name && it.1.len() == predicate.arity)
        };
        let mut lemmas: Vec<usize> = (0..prover.drafts.len()).filter(is_about).collect();
        lemmas.retain(|lemma| {
            !way.is_leading
                || *lemma == 0 && callers(machine, predicate).count() >= prover.attempt.depth
        });
        lemmas.sort_by_key(|lemma| prover.drafts[*lemma].goal.blanks());
        for lemma in lemmas {
            let set = prover.set(lemma)?;
            if prover.metered(|| machine.fork()?.member(&set))?.is_ok() {
                return Ok(Some(lemma));
            }
        }
        Ok(None)
    }

    /// Notes a call that is about to be unfolded, unless that would go on for ever.
    fn unfold(
        &mut self,
        predicate: &Predicate,
        frame: Frame,
        machine: &Machine<'p>,
    ) -> Result<(), Miss> {
        let mut callers = callers(machine, predicate).peekable();
        let caller = callers.peek().copied();
        let earlier = caller.and_then(|it| self.frames.iter().rfind(|old| old.call == it.call));
        if let (Some(caller), Some(earlier)) = (caller, earlier)
            && frame.call.term.size() >= earlier.call.term.size()
            && (frame.forks > earlier.forks
                || frame.outline == earlier.outline
                || callers.count() >= MAX_NESTED)
        {
            let own = self.own.filter(|_| caller.depth == 0);
            let first = own.map_or(&earlier.outline, |own| &self.prover.drafts[own].goal);
            let goal = Outline::common([first, &frame.outline]);
            return Err(match own {
                _ if goal.term.size() > MAX_SIZE => Miss::Open,
                Some(own) => self.prover.replace(own, goal, self.prover.drafts[own].scope),
                None => self.prover.add(goal),
            });
        }
        self.frames.push(frame);
        Ok(())
    }

    /// Takes the next goal for a call of a lemma, and closes the case of each outcome.
    fn arrive(&mut self, lemma: usize, mut machine: Machine<'p>, mut way: Way) -> Result<(), Miss> {
        let set = self.prover.set(lemma)?;
        let member = self.prover.checked(|| machine.fork()?.member(&set))?;
        let mut calls = self.prover.drafts[lemma].calls.clone();
        if self.cover(&mut calls, &machine, &member.numbers)? {
            self.prover.drafts[lemma].calls = calls;
            self.prover.drafts[lemma].forget_outcomes();
            self.prover.touch(lemma);
            if self.own == Some(lemma) {
                return Err(Miss::Again);
            }
        }
        self.settle(lemma)?;
        if self.prover.drafts[lemma].scope == Scope::First {
            way.first = Some(lemma);
        }
        let set = self.prover.set(lemma)?;
        let cases = self.prover.checked(|| {
            let member = machine.member(&set)?;
            machine.arrive(&set, &member)
        })?;
        self.branch(Move::Arrive(lemma as u32), cases, Way { is_leading: false, ..way })
    }

    /// Settles a lemma, which this script then rests on.
    fn settle(&mut self, lemma: usize) -> Result<(), Miss> {
        self.prover.settle(lemma)?;
        self.prover.drafts[lemma].users.extend(self.own);
        Ok(())
    }

    /// Makes what the call of the lemma has come to one of its outcomes.
    fn reach(&mut self, own: usize, machine: &mut Machine<'p>) -> Result<(), Miss> {
        let set = self.prover.set(own)?;
        let answer = self.prover.checked(|| machine.answer(&set))?;
        let (at, numbers) = self.outcome(own, machine, answer)?;
        let mut region = self.prover.drafts[own].outcomes[at].1.clone();
        if self.cover(&mut region, machine, &numbers)? {
            self.prover.drafts[own].outcomes[at].1 = region;
            self.prover.touch(own);
        }
        let (set, number) = (self.prover.set(own)?, self.prover.drafts[own].number(at));
        self.script.push(Move::Reach(number));
        match self.prover.metered(|| machine.reach(&set, number))? {
            Ok(_) => Ok(()),
            Err(_) => Err(self.follow_further(own)),
        }
    }

    /// The place of the outcome that has the shape of an answer or a failure, and its numbers.
    fn outcome(
        &mut self,
        own: usize,
        machine: &mut Machine<'p>,
        answer: Option<Term>,
    ) -> Result<(usize, Vec<Option<Sum>>), Miss> {
        let prover = &mut *self.prover;
        let outcomes = &mut prover.drafts[own].outcomes;
        if answer.is_none() && outcomes.iter().all(|it| it.0.is_some()) {
            outcomes.push((None, Region::default()));
        }
        let nothing = Outline { term: Term::Nil, kinds: Vec::new() };
        let mut shapes: Vec<_> =
            prover.drafts[own].outcomes.iter().map(|it| &it.0).enumerate().collect();
        shapes.retain(|(_, shape)| shape.is_some() == answer.is_some());
        shapes.sort_by_key(|(_, shape)| shape.as_ref().map(Outline::blanks));
        for (at, shape) in shapes {
            let (shape, values) = (shape.as_ref().unwrap_or(&nothing), answer.as_ref());
            let measured = || machine.measure(&shape.shape(), values.unwrap_or(&Term::Nil));
            if let Ok(numbers) = prover.metered(measured)? {
                return Ok((at, numbers));
            }
        }
        let answer = answer.filter(|it| it.size() <= MAX_SIZE).ok_or(Miss::Open)?;
        prover.deadline.spend(200 * answer.size())?;
        if !prover.drafts[own].admit(Outline::of(machine, &answer).hidden()) {
            return Err(Miss::Open);
        }
        prover.touch(own);
        Err(Miss::Again)
    }

    /// Widens the scope of a lemma, since what follows its first answer matters.
    fn follow_further(&mut self, lemma: usize) -> Miss {
        let draft = &self.prover.drafts[lemma];
        let scope = if draft.scope == Scope::First { Scope::Only } else { Scope::All };
        self.prover.replace(lemma, draft.goal.clone(), scope)
    }

    fn cover(
        &self,
        region: &mut Region,
        machine: &Machine,
        numbers: &[Option<Sum>],
    ) -> Result<bool, Miss> {
        let case = Case { hypotheses: self.hypotheses(machine)?, numbers };
        let has_grown = region.cover(&case, self.prover.deadline)?;
        if region.joins > MAX_JOINS { Err(Miss::Open) } else { Ok(has_grown) }
    }

    fn hypotheses(&self, machine: &Machine) -> Result<Vec<Row>, Miss> {
        let hypotheses = self.prover.checked(|| machine.hypotheses())?;
        Ok(hypotheses.iter().map(|it| Row::from(&it[0][0])).collect())
    }
}

/// The running calls of a predicate that the next goal stands in, from the innermost on.
fn callers<'m, 'p>(
    machine: &'m Machine<'p>,
    predicate: &'m Predicate,
) -> impl Iterator<Item = &'m Entry<'p>> {
    let entries = ancestors(machine.next_goal().and_then(|(_, entry)| entry));
    entries.map(|entry| &**entry).filter(move |entry| ptr::eq(entry.predicate, predicate))
}
