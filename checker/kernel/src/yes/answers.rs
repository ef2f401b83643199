//! The states in which a goal can answer, and the calls that it makes on the way.

use super::pairs::ANCHOR;
use super::state::{Fact, State};
use super::version::Interface;
use super::walk::{Doubt, Route, Site, Step, Walk, branches, subject};
use crate::error::{Result, require};
use crate::{Call, Goal, Term};
use std::rc::Rc;
use termicert_certs::proof::{Flag, Type};

/// The one state, if it is possible.
pub(super) fn only(possible: bool, mut state: State) -> Result<Vec<State>> {
    Ok(if possible && state.chain()? { vec![state] } else { Vec::new() })
}

impl<'p> Walk<'_, 'p> {
    /// The answers of a conjunction; if `first`, only its first answer is asked for.
    pub(super) fn solve(
        &mut self,
        goals: &[Call],
        state: State<'p>,
        first: bool,
    ) -> Result<Vec<State<'p>>> {
        let (mut states, outer) = (vec![state], self.paths);
        for (at, call) in goals.iter().enumerate() {
            // The goals between this one and the point where its choices are cut away.
            let rest = &goals[at + 1..];
            let commit = rest.iter().position(Call::is_cut).or(first.then_some(rest.len()));
            self.paths = outer.saturating_mul(states.len());
            let mut next = Vec::new();
            for state in states {
                next.extend(self.solve_goal(call, state, commit.map(|end| &rest[..end]))?);
            }
            states = next;
        }
        self.paths = outer;
        Ok(states)
    }

    /// Whether a goal is never asked for a second answer: the goals `between` it and a cut
    /// cannot fail, whatever it binds.
    fn is_final(
        &mut self,
        call: &Call,
        state: &State<'p>,
        between: Option<&[Call]>,
    ) -> Result<bool> {
        // A tabled goal finds all its answers, and may come back with more after a cut.
        let between = between.filter(|_| !self.context.tables);
        let Some(between) = between.filter(|goals| !goals.is_empty()) else {
            return Ok(between.is_some());
        };
        let mut after = state.fork()?;
        after.expose(&call.term);
        after.touch(&call.term);
        Ok(self.doubt(Doubt::Retry, after, |_, _| Ok(between.to_vec()))?.is_empty())
    }

    pub(super) fn solve_goal(
        &mut self,
        call: &Call,
        mut state: State<'p>,
        between: Option<&[Call]>,
    ) -> Result<Vec<State<'p>>> {
        let (call, goal) = self.classify(call, &mut state)?;
        let called = |term: &Term| [call.with(&Term::new("call", vec![term.clone()]))];
        let possible = match &goal {
            Goal::True | Goal::Cut => true,
            Goal::Fail => false,
            Goal::Throw => {
                self.errors += 1;
                false
            }
            Goal::Unify(a, b) => state.unify(a, b)?,
            Goal::Identical(a, b) => {
                let possible = state.unify(a, b)?;
                (state.may_cycle, state.may_disturb) = (false, false);
                possible
            }
            Goal::Promised(closure, call) => {
                state.rely(closure.as_ref(), call).map_err(|e| self.locate(e))?
            }
            Goal::Subsumes(a, b) => state.fork()?.unify(a, b)?,
            Goal::Test(test, term) => state.pass_test(test, term)?,
            Goal::Compare(how, a, b) => state.compare(*how, a, b, true)?,
            Goal::Is(target, expression) => match state.result_of(expression)? {
                Some(result) => state.unify(target, &result)?,
                None => false,
            },
            Goal::Copy(original, target) => {
                let copy = state.copy(std::slice::from_ref(original), &Flag::Ground)?;
                state.unify(&copy[0], target)?
            }
            Goal::Text([kind, text, other]) => state.spell(kind, text, other)?,
            Goal::Stream(target) => {
                let stream = state.unknown_variable();
                state.assume(&Flag::Source, &stream)? && state.unify(target, &stream)?
            }
            Goal::Tried(stream) if state.unread.as_ref() != Some(stream) => true,
            Goal::Read(stream) | Goal::Tried(stream) => {
                state.consume(stream);
                true
            }
            Goal::More(stream) => {
                state.unread = Some(stream.clone());
                true
            }
            Goal::Any(term) | Goal::Constrain(term) => {
                state.instantiate(term);
                true
            }
            Goal::Arguments(term, target) => {
                state.pass_test(&Flag::Is(Type::Nonvar), term)? && {
                    let list = state.arguments(term)?;
                    state.unify(&list, target)?
                }
            }
            Goal::Findall([template, inner, target]) => {
                let found = self.solve(&called(inner), state.fork()?, false)?;
                let list = collected(template, &found, &mut state)?;
                state.unify(&list, target)?
            }
            Goal::Catch([inner, ball, recovery]) => {
                let mut answers = self.solve(&called(inner), state.fork()?, false)?;
                state.instantiate(ball);
                self.notice_bindings(&mut state)?;
                answers.extend(self.solve(&called(recovery), state, false)?);
                return Ok(answers);
            }
            Goal::Body(body) => {
                let first = self.is_final(&call, &state, between)?;
                return self.nested(None, |walk| walk.solve(&body.conjuncts(), state, first));
            }
            Goal::Or(..) | Goal::If(..) | Goal::Predicate(..) | Goal::Phrase(_) => {
                let first = self.is_final(&call, &state, between)?;
                let (site, predicate) = subject(&call, &goal);
                let (ancestors, paths) = (&self.ancestors, self.paths);
                let at = Site { call: site, predicate, state: &state, ancestors, paths };
                return match self.guide.route(&at, first)? {
                    Route::Unfold => self.unfold(&call, &goal, state, first),
                    Route::Version(number, version) => {
                        require!(
                            Versions,
                            first || !version.first,
                            "version {number} covers only first answers"
                        );
                        self.call_version(site, (number, &version), state)
                    }
                };
            }
        };
        self.notice_bindings(&mut state)?;
        only(possible, state)
    }

    /// Follows the branches of a site in turn. One is reached only if no earlier one has cut
    /// or raised an error, and, if only the `first` answer is asked for, only if none has answered.
    pub(super) fn unfold(
        &mut self,
        call: &Call,
        goal: &Goal<'p>,
        state: State<'p>,
        first: bool,
    ) -> Result<Vec<State<'p>>> {
        let (call, predicate) = subject(call, goal);
        let branches = branches(call, goal);
        self.nested(predicate, |walk| {
            let (mut answers, mut trying) = (Vec::new(), vec![state]);
            for (at, branch) in branches.iter().enumerate() {
                for state in std::mem::take(&mut trying) {
                    let mut inside = state.fork()?;
                    let goals = walk.enter(call, branch, &mut inside)?;
                    let errors = walk.errors;
                    let found = walk.solve(&goals, inside, first)?;
                    let raises = found.is_empty() && walk.errors > errors;
                    answers.extend(found);
                    let end = goals.iter().position(Call::is_cut).or(raises.then_some(goals.len()));
                    let guard = end.map(|end| (Doubt::Guard, end));
                    match guard.or(first.then_some((Doubt::Answer, goals.len()))) {
                        Some((why, end)) if at + 1 < branches.len() => {
                            trying.extend(walk.doubt(why, state, |walk, state| {
                                Ok(walk.enter(call, branch, state)?[..end].to_vec())
                            })?);
                        }
                        _ => trying.push(state),
                    }
                }
            }
            Ok(answers)
        })
    }

    /// Checks that a call belongs to a version, records the step, and assumes its answers.
    pub(super) fn call_version(
        &mut self,
        call: &Call,
        (number, version): (u32, &Interface),
        mut state: State<'p>,
    ) -> Result<Vec<State<'p>>> {
        let parameters = version.admit(call, &state)?;
        let mut arguments = Vec::new();
        for parameter in &parameters {
            state.notice_numbers(parameter);
            arguments.extend(state.measure_now(parameter)?);
        }
        if !self.silent {
            require!(
                Versions,
                state.bindings.len() < ANCHOR as usize,
                "a clause has too many variables"
            );
            self.context.reading.spend(state.facts.len() as u64)?;
            let (facts, (clause, line)) = (state.facts.clone(), self.location());
            self.steps.push(Step {
                callee: number,
                arguments: arguments.clone(),
                facts,
                clause,
                line,
            });
        }
        state.expose(&call.term);
        state.touch(&call.term);
        state.facts.push(Rc::new(Fact::Answered(number, arguments)));
        version.assume_answers(&parameters, &mut state);
        only(version.answers.is_some(), state)
    }
}

/// The list that `findall/3` makes. Its elements are copies, so only groundness carries over.
fn collected(template: &Term, found: &[State], state: &mut State) -> Result<Term> {
    if found.is_empty() {
        return Ok(Term::Nil);
    }
    let list = state.some_list()?;
    let elements =
        found.iter().map(|answer| answer.resolve(template)).collect::<Result<Vec<_>>>()?;
    elements.iter().for_each(|element| state.notice_numbers(element));
    for flag in [Flag::Ground, Flag::IntegerBased] {
        if found.iter().zip(&elements).all(|(answer, element)| answer.holds(&flag, element)) {
            state.assume(&flag, &list)?;
        }
    }
    Ok(list)
}
