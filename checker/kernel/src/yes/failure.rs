//! The states in which a goal can fail: end without an answer and without an error.

use super::answers::only;
use super::state::State;
use super::walk::{Doubt, Site, Walk, branches, subject};
use crate::error::Result;
use crate::{Call, Goal, may_cut};
use termicert_certs::proof::Flag;

/// Failure for an unknown reason, which teaches nothing.
fn blindly(mut state: State) -> Vec<State> {
    state.blind_failures += 1;
    vec![state]
}

impl<'p> Walk<'_, 'p> {
    /// The states after some goals have failed, if the guide wants to know; else the one before.
    pub(super) fn doubt(
        &mut self,
        why: Doubt,
        state: State<'p>,
        goals: impl FnOnce(&mut Self, &mut State<'p>) -> Result<Vec<Call>>,
    ) -> Result<Vec<State<'p>>> {
        if self.guide.doubt(why)? {
            let mut trial = state.fork()?;
            let goals = goals(self, &mut trial)?;
            let outer = std::mem::replace(&mut self.silent, true);
            let failed = self.backtrack(&goals, trial)?;
            self.silent = outer;
            if self.guide.keep(&state, &failed) {
                return Ok(failed);
            }
        }
        Ok(vec![state])
    }

    /// Failure undoes bindings, so the goals fail on a copy of their variables.
    fn backtrack(&mut self, goals: &[Call], mut state: State<'p>) -> Result<Vec<State<'p>>> {
        let terms: Vec<_> = goals.iter().map(|goal| goal.term.clone()).collect();
        let copies = state.copy(&terms, &Flag::Still)?;
        let goals: Vec<_> = goals.iter().zip(&copies).map(|(goal, copy)| goal.with(copy)).collect();
        self.fail(&goals, state)
    }

    /// If a conjunction fails, one of its goals does, after the first answers of those before it.
    fn fail(&mut self, goals: &[Call], state: State<'p>) -> Result<Vec<State<'p>>> {
        let (mut failed, mut reached) = (Vec::new(), vec![state]);
        for (at, call) in goals.iter().enumerate() {
            for state in std::mem::take(&mut reached) {
                failed.extend(self.fail_goal(call, state.fork()?)?);
                if at + 1 < goals.len() {
                    reached.extend(self.solve_goal(call, state, Some(&[]))?);
                }
            }
        }
        Ok(failed)
    }

    fn fail_goal(&mut self, call: &Call, mut state: State<'p>) -> Result<Vec<State<'p>>> {
        let (call, goal) = self.classify(call, &mut state)?;
        let ground = |term| state.holds(&Flag::Ground, term);
        match &goal {
            Goal::True | Goal::Cut | Goal::Throw => Ok(Vec::new()),
            Goal::Text([_, _, result]) if state.holds(&Flag::Fresh, result) => Ok(Vec::new()),
            Goal::Fail => Ok(vec![state]),
            Goal::Unify(a, b) => state.fail_to_unify(a, b),
            Goal::Identical(a, b) if a == b || ground(a) && ground(b) => state.fail_to_unify(a, b),
            Goal::Subsumes(a, b) if ground(b) => state.fail_to_unify(a, b),
            Goal::Test(test, term) => only(state.fail_test(test, term)?, state),
            Goal::Compare(how, a, b) => only(state.compare(*how, a, b, false)?, state),
            Goal::Is(target, expression) => match state.result_of(expression)? {
                Some(result) => state.fail_to_unify(target, &result),
                None => Ok(Vec::new()),
            },
            Goal::Body(body) => self.nested(None, |walk| walk.fail(&body.conjuncts(), state)),
            Goal::Or(..) | Goal::If(..) | Goal::Predicate(..) => {
                let (call, predicate) = subject(&call, &goal);
                let (ancestors, paths) = (&self.ancestors, self.paths);
                if predicate.is_some_and(|it| state.note_absence(it, &call.term)) {
                    Ok(vec![state])
                } else if !predicate.is_some_and(|it| it.tabled)
                    && self.guide.inspect(&Site {
                        call,
                        predicate,
                        state: &state,
                        ancestors,
                        paths,
                    })?
                {
                    self.nested(predicate, |walk| walk.fail_branches(call, &goal, state))
                } else {
                    Ok(blindly(state))
                }
            }
            _ => Ok(blindly(state)),
        }
    }

    /// A site fails if a branch cuts and then fails, or if all of them fail.
    fn fail_branches(
        &mut self,
        call: &Call,
        goal: &Goal<'p>,
        state: State<'p>,
    ) -> Result<Vec<State<'p>>> {
        let (mut failed, mut trying) = (Vec::new(), vec![state]);
        for branch in branches(call, goal) {
            for mut state in std::mem::take(&mut trying) {
                let goals = self.enter(call, &branch, &mut state)?;
                let (guard, rest) =
                    goals.split_at(goals.iter().position(Call::is_cut).unwrap_or(goals.len()));
                if !rest.is_empty() {
                    for committed in self.solve(guard, state.fork()?, true)? {
                        failed.extend(self.fail(rest, committed)?);
                    }
                }
                for passed_over in self.backtrack(guard, state)? {
                    if guard.iter().any(|goal| may_cut(&goal.term)) {
                        failed.push(passed_over.fork()?);
                    }
                    trying.push(passed_over);
                }
            }
        }
        failed.extend(trying);
        Ok(failed)
    }
}
