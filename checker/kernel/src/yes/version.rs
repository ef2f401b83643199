//! Versions: what a caller must show of a call, and what it may then assume of the answers.

use super::context::Context;
use super::modes::query_state;
use super::state::State;
use super::walk::Walk;
use crate::error::{Result, require};
use crate::{Call, Error, Family, Goal, Query, Term, body};
use termicert_certs::proof::{Flag, Flagged, Implication, Version};

/// The part of a version that the walk reads.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Interface {
    /// The shape of the calls, over the variables `0..parameters`.
    pub shape: Call,
    /// The number of parameters.
    pub parameters: usize,
    /// Whether only the first answer is covered.
    pub first: bool,
    /// The flags at the call.
    pub calls: Vec<Flagged>,
    /// What holds at every answer; none if there is no answer.
    pub answers: Option<Vec<Implication>>,
}

impl Interface {
    /// Reads a version of a certificate, and checks that it is well formed.
    pub fn new(version: &Version, context: &Context) -> Result<Interface> {
        let goal = &version.goal;
        let (term, parameters) = context.reading.term(goal)?;
        let Some((":", [Term::Atom(module), term])) = term.parts() else {
            return Err(Error::Invalid(Family::Versions, format!("the goal {goal} has no module")));
        };
        require!(Versions, body(term, false)? == *term, "the goal {goal} leaves its control open");
        let answers = version.answers.iter().flat_map(|rule| rule.0.iter().chain([&rule.1]));
        require!(
            Versions,
            answers.clone().all(|(_, flag)| *flag != Flag::Fresh),
            "an answer of {goal} is fresh"
        );
        for (parameter, flag) in answers.chain(&version.calls) {
            require!(
                Versions,
                (*parameter as usize) < parameters,
                "{goal} has no parameter {parameter}"
            );
            if let Flag::Rigid(norm) = flag {
                require!(Versions, context.measures.is_norm(*norm), "there is no norm {norm}");
            }
        }
        let interface = Interface {
            shape: Call { module: module.clone(), term: term.clone() },
            parameters,
            first: version.first,
            calls: version.calls.clone(),
            answers: (!version.atoms.is_empty()).then(|| version.answers.clone()),
        };
        require!(
            Versions,
            !version.tabled || interface.has_finite_tables(context)?,
            "{goal} is not tabled with finitely many calls and answers"
        );
        Ok(interface)
    }

    /// Whether it is tabled, and has finitely many calls and answers, up to the names of variables.
    pub fn has_finite_tables(&self, context: &Context) -> Result<bool> {
        let given = |p| Implication(Vec::new(), (p, Flag::Given));
        let is_finite = |p| {
            self.calls.contains(&(p, Flag::Given))
                || self.calls.contains(&(p, Flag::Fresh))
                    && self.answers.as_ref().is_none_or(|it| it.contains(&given(p)))
        };
        let goal = context.reading.classify(&self.shape)?;
        Ok(matches!(goal, Goal::Predicate(it, _) if it.tabled)
            && (0..self.parameters as u32).all(is_finite))
    }

    /// The terms that the parameters stand for in a resolved call, if it belongs to this version.
    pub fn admit(&self, call: &Call, state: &State) -> Result<Vec<Term>> {
        let (shape, mut binding) = (&self.shape.term, vec![None; self.parameters]);
        let fits = call.module == self.shape.module && shape.matches(&call.term, &mut binding);
        require!(Versions, fits, "the call {} does not have the shape {shape}", call.term);
        let parameters: Vec<Term> = binding.into_iter().flatten().collect();
        let used: Vec<u32> = parameters.iter().flat_map(Term::variables).collect();
        for (index, flag) in &self.calls {
            let term = &parameters[*index as usize];
            state.context.reading.spend(term.size() + used.len() as u64)?;
            let shared = || used.iter().filter(|v| Term::Var(**v) == *term).count() > 1;
            let holds = state.holds(flag, term) && !(*flag == Flag::Fresh && shared());
            require!(
                Versions,
                holds,
                "{flag:?} does not hold for parameter {index} at a call of {shape}"
            );
        }
        Ok(parameters)
    }

    pub(super) fn assume_answers(&self, parameters: &[Term], state: &mut State) {
        let of = |(index, flag): &Flagged| (flag.clone(), parameters[*index as usize].clone());
        for Implication(premises, conclusion) in self.answers.iter().flatten() {
            state.imply(premises.iter().map(of).collect(), of(conclusion));
        }
    }

    /// For each measure of each parameter, whether it is fixed when the call is made.
    pub fn fixed_dimensions(&self, context: &Context) -> Result<Vec<bool>> {
        let (state, measures) = (&self.start(context)?, &context.measures);
        let fixed = |p| (0..measures.count()).map(move |m| state.is_fixed(m, &Term::Var(p)));
        Ok((0..self.parameters as u32).flat_map(fixed).collect())
    }

    /// The state at the call.
    pub fn start<'p>(&self, context: &'p Context<'p>) -> Result<State<'p>> {
        let mut state = State::new(context, self.parameters);
        for (index, flag) in &self.calls {
            if *flag == Flag::Fresh {
                state.make_fresh(*index);
            } else {
                require!(
                    Versions,
                    state.assume(flag, &Term::Var(*index))?,
                    "the flags of a call contradict"
                );
            }
        }
        Ok(state)
    }
}

impl<'p> State<'p> {
    /// The instances of this state in which the parameters have these flags, if there are any.
    pub fn given(&self, premises: &[Flagged]) -> Result<Option<State<'p>>> {
        let mut state = self.fork()?;
        for (index, flag) in premises {
            if !state.assume(flag, &state.resolve(&Term::Var(*index))?)? {
                return Ok(None);
            }
        }
        Ok(state.chain()?.then_some(state))
    }

    /// Whether an implication between flags of the parameters holds for every instance.
    pub fn entails(&self, Implication(premises, (index, flag)): &Implication) -> Result<bool> {
        let term = self.resolve(&Term::Var(*index))?;
        Ok(self.holds(flag, &term) || self.given(premises)?.is_none_or(|s| s.holds(flag, &term)))
    }
}

impl<'p> Walk<'_, 'p> {
    /// The states in which a version answers.
    pub fn answers(&mut self, version: &Interface) -> Result<Vec<State<'p>>> {
        let mut state = version.start(self.context)?;
        match self.classify(&version.shape, &mut state)? {
            (call, goal @ (Goal::Or(..) | Goal::If(..) | Goal::Predicate(..))) => {
                self.unfold(&call, &goal, state, version.first)
            }
            (call, _) => self.solve(&[call], state, version.first),
        }
    }

    /// Records the step from the query to the first version.
    pub fn enter_query(&mut self, query: &Query, version: &Interface) -> Result<()> {
        require!(Versions, !version.first, "the query asks for all answers");
        let (call, state) = query_state(query, self.context)?;
        self.call_version(&call, (0, version), state).map(drop)
    }
}
