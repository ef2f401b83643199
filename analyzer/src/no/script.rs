//! Writes a script, by running the checker's machine until every case is closed.

use super::trace::Pace;
use super::{ancestors, metered};
use crate::deadline::{Deadline, Stop};
use crate::linear::refute;
use num_traits::Signed;
use std::sync::Arc;
use termicert_certs::proof::{Move, RecurrentSet};
use termicert_kernel::arithmetic::{Constraint, Disjunction, Obligation, Sum};
use termicert_kernel::no::{Machine, Pause, Set, Status};
use termicert_kernel::{Error, Reading};

/// The most splits in a script.
const MAX_SPLITS: usize = 60;

/// The work that one arithmetic question may take.
const QUESTION_BUDGET: u64 = 100_000;

/// Why no script was written.
pub enum Miss {
    /// The next call may break the conditions at these places.
    Broken(Vec<usize>),
    /// A case may end, or was not closed in time.
    Open,
    Stopped(Stop),
}

impl From<Stop> for Miss {
    fn from(stop: Stop) -> Miss {
        Miss::Stopped(stop)
    }
}

pub fn is_limit(pause: &Pause) -> bool {
    matches!(pause, Pause::Refused(Error::Limit(_)))
}

/// The script from a query to a set, which it is known to be near after so many steps.
pub fn lead<'p>(
    reading: &'p Reading<'p>,
    query: &Machine<'p>,
    set: &RecurrentSet,
    steps: u32,
    deadline: &Deadline,
) -> Result<Option<Vec<Move>>, Stop> {
    let Ok(set) = metered(reading, deadline, || Set::new(reading, set))? else { return Ok(None) };
    let mut explorer = Explorer::new(reading, &set, None, steps + 500, deadline);
    match explorer.explore(query.clone(), false) {
        Ok(()) => Ok(Some(explorer.script)),
        Err(Miss::Stopped(stop)) => Err(stop),
        Err(_) => Ok(None),
    }
}

pub struct Explorer<'a, 'p> {
    reading: &'p Reading<'p>,
    set: &'a Set<'p>,
    /// From a set: how many calls of its predicate lie between a call and the next in the set.
    stride: Option<usize>,
    steps_left: u32,
    deadline: &'a Deadline,
    pub script: Vec<Move>,
    /// The sums on which it has split.
    pub guards: Vec<Sum>,
}

impl<'a, 'p> Explorer<'a, 'p> {
    pub fn new(
        reading: &'p Reading<'p>,
        set: &'a Set<'p>,
        stride: Option<usize>,
        steps: u32,
        deadline: &'a Deadline,
    ) -> Self {
        let (script, guards) = Default::default();
        Explorer { reading, set, stride, steps_left: steps, deadline, script, guards }
    }

    /// Closes a case. Once it has `arrived`, all that is left is to show that answers do no harm.
    pub fn explore(&mut self, mut machine: Machine<'p>, mut arrived: bool) -> Result<(), Miss> {
        let (start, mut pace) = (self.script.len(), Pace::default());
        while machine.status() == Status::Running {
            self.steps_left = self.steps_left.checked_sub(pace.of(&machine)).ok_or(Miss::Open)?;
            if arrived && self.skip(&mut machine)? {
                continue;
            }
            if let Some(next) = self.arrive(&machine, arrived)? {
                self.script.push(Move::Arrive(0));
                (machine, arrived) = (next, true);
                continue;
            }
            match self.metered(|| machine.step())? {
                Ok(()) => match self.script[start..].last_mut() {
                    Some(Move::Run(steps)) => *steps += 1,
                    _ => self.script.push(Move::Run(1)),
                },
                Err(Pause::Split(sum)) => return self.split(machine, sum, arrived),
                Err(_) if self.skip(&mut machine)? => {}
                Err(_) => return Err(Miss::Open),
            }
        }
        if machine.status() == Status::Endless { Ok(()) } else { Err(Miss::Open) }
    }

    fn skip(&mut self, machine: &mut Machine<'p>) -> Result<bool, Stop> {
        let skipped = self.metered(|| machine.skip())?.is_ok();
        self.script.extend(skipped.then_some(Move::Skip));
        Ok(skipped)
    }

    fn split(&mut self, mut machine: Machine<'p>, sum: Sum, arrived: bool) -> Result<(), Miss> {
        let other = self.metered(|| machine.split(&sum))?.map_err(|_| Miss::Open)?;
        self.guards.push(sum);
        if self.guards.len() > MAX_SPLITS {
            return Err(Miss::Open);
        }
        self.script.push(Move::Split);
        for case in [machine, other] {
            match self.is_absurd(self.hypotheses(&case)?)? {
                true => self.script.push(Move::Absurd),
                false => self.explore(case, arrived)?,
            }
        }
        Ok(())
    }

    /// The machine after its next goal has arrived in the set, if it is to arrive now.
    fn arrive(&self, machine: &Machine<'p>, arrived: bool) -> Result<Option<Machine<'p>>, Miss> {
        let (predicate, stride) = (self.set.predicate, self.stride.filter(|_| !arrived));
        let Some((goal, entry)) = machine.next_goal() else { return Ok(None) };
        let same = ancestors(entry).filter(|entry| std::ptr::eq(entry.predicate, predicate));
        if goal.term.args().len() != predicate.arity
            || goal.term.parts().is_none_or(|(name, _)| name != &*predicate.name)
            || stride.is_some_and(|stride| same.take(stride).count() < stride)
        {
            return Ok(None);
        }
        let mut next = self.metered(|| machine.fork())?.map_err(|_| Miss::Open)?;
        let Ok(member) = self.metered(|| next.member(self.set))? else { return Ok(None) };
        let (hypotheses, mut broken) = (self.hypotheses(&next)?, Vec::new());
        for (at, condition) in member.conditions.iter().enumerate() {
            if !self.follows(&hypotheses, condition)? {
                broken.push(at);
            }
        }
        match stride {
            _ if broken.is_empty() => {
                Ok(self.metered(|| next.arrive(self.set, &member))?.unwrap_or_default().pop())
            }
            Some(_) => Err(Miss::Broken(broken)),
            None => Ok(None),
        }
    }

    fn follows(
        &self,
        hypotheses: &[Arc<Disjunction>],
        condition: &Constraint,
    ) -> Result<bool, Stop> {
        if condition.sum.terms.is_empty() {
            return Ok(!condition.sum.constant.is_negative());
        }
        let mut known = hypotheses.iter().map(|hypothesis| &hypothesis[0][0].sum);
        let sum = &condition.sum;
        if known.any(|known| known.terms == sum.terms && known.constant <= sum.constant) {
            return Ok(true);
        }
        self.is_absurd([hypotheses, &[Arc::new(condition.negation())]].concat())
    }

    fn is_absurd(&self, hypotheses: Vec<Arc<Disjunction>>) -> Result<bool, Stop> {
        let obligation = Obligation { name: String::new(), hypotheses };
        let refutation = refute(&obligation, &self.deadline.with_budget(QUESTION_BUDGET));
        self.deadline.spend(100)?;
        Ok(matches!(refutation, Ok(Some(_))))
    }

    fn hypotheses(&self, machine: &Machine) -> Result<Vec<Arc<Disjunction>>, Miss> {
        self.metered(|| machine.hypotheses())?.map_err(|_| Miss::Open)
    }

    fn metered<T>(&self, work: impl FnOnce() -> T) -> Result<T, Stop> {
        metered(self.reading, self.deadline, work)
    }
}
