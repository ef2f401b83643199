//! What a mode says of a term: in the query, and in a hypothesis of the user.

use super::context::Context;
use super::state::State;
use crate::arithmetic::Sum;
use crate::error::{Result, require};
use crate::evaluable::is_integer_based;
use crate::{Assumption, Call, Hole, Query, Term, Unsupported, body};
use termicert_certs::proof::{Flag, Integers, Type};

/// The query, and what its holes say of its variables.
pub fn query_state<'p>(query: &Query, context: &'p Context<'p>) -> Result<(Call, State<'p>)> {
    let mut state = State::new(context, query.holes.len());
    for (index, hole) in (0..).zip(&query.holes) {
        let listed = context.evaluated.as_ref().is_none_or(|holes| holes.contains(&index));
        let assumed = listed && context.integers != Integers::Unassumed;
        let needed = context.integers == Integers::Everywhere && hole.may_hold_other_numbers();
        require!(Form, assumed || !needed, "hole {index} is not assumed to be integer-based");
        if *hole == Hole::Variable {
            state.make_fresh(index);
        } else if assumed && hole.is_ground() {
            state.assume(&Flag::IntegerBased, &Term::Var(index))?;
        }
        state.assume_hole(hole, &Term::Var(index))?;
        if hole.is_ground() && context.wants_given() {
            state.assume(&Flag::Given, &Term::Var(index))?;
        } else if context.still && *hole != Hole::Variable {
            state.assume(&Flag::Still, &Term::Var(index))?;
        }
    }
    for promise in context.reading.image.promises() {
        if let Some(flag @ Flag::Goal(predicate, at)) = &promise.argument
            && query.term.has_symbol(predicate)
            && let Some(goal @ Term::Var(v)) = query.term.args().get(*at as usize)
            && matches!(query.holes[*v as usize], Hole::Any | Hole::Ground)
        {
            state.assume(flag, goal)?;
        }
    }
    let module = context.reading.image.main_module().clone();
    Ok((Call { module, term: body(&query.term, false)? }, state))
}

impl Hole {
    /// Whether it stands for ground terms only.
    pub fn is_ground(&self) -> bool {
        match self {
            Hole::List(element) => element.holes.iter().all(Hole::is_ground),
            _ => matches!(self, Hole::Ground | Hole::Integer(_)),
        }
    }

    /// Whether its term may hold a float, a rational or a function that is not an integer's.
    pub fn may_hold_other_numbers(&self) -> bool {
        match self {
            Hole::List(element) => {
                !is_integer_based(&element.term)
                    || element.holes.iter().any(Hole::may_hold_other_numbers)
            }
            _ => matches!(self, Hole::Ground | Hole::Any),
        }
    }
}

impl State<'_> {
    /// The state in which a resolved term has a mode, as far as instantiation preserves that.
    fn assume_hole(&mut self, hole: &Hole, term: &Term) -> Result<bool> {
        let mut possible = match hole {
            Hole::Integer(_) => self.assume(&Flag::Is(Type::Integer), term)?,
            Hole::List(element) => {
                self.assume_list(term)? && self.assume_elements(element, term)?
            }
            _ => true,
        };
        if hole.is_ground() {
            let flag =
                if hole.may_hold_other_numbers() { Flag::Ground } else { Flag::IntegerBased };
            possible &= self.assume(&flag, term)?;
        }
        if let (Hole::Integer(Some(least)), Some(_)) = (hole, self.context.measures.value()) {
            let bound = self.value(term)?.at_least(&Sum::constant(*least));
            possible &= self.know(vec![vec![bound]]);
        }
        Ok(possible)
    }

    /// A list is rigid for a set of norms if each cell is, given that its tail is.
    fn assume_elements(&mut self, element: &Query, list: &Term) -> Result<bool> {
        if element.holes.iter().all(Hole::is_ground) || element.holes == [Hole::Any] {
            return Ok(true);
        }
        let mut rigid =
            Vec::from_iter(self.context.measures.linear_norms().map(|it| Flag::Rigid(it.0)));
        for _ in 0..rigid.len() {
            let mut trial = self.fork()?;
            let parts = Vec::from_iter(element.holes.iter().map(|_| trial.unknown_variable()));
            let tail = trial.unknown_variable();
            for (hole, part) in element.holes.iter().zip(&parts) {
                trial.assume_hole(hole, part)?;
            }
            rigid.iter().try_for_each(|flag| trial.assume(flag, &tail).map(drop))?;
            let head = element.term.substitute(&mut |v| parts[v as usize].clone());
            rigid.retain(|flag| trial.holds(flag, &Term::list(vec![head.clone()], tail.clone())));
        }
        rigid.iter().try_fold(true, |possible, flag| Ok(possible && self.assume(flag, list)?))
    }

    /// Whether a resolved call is sure to have some modes. For `list`, it must be no partial list.
    fn has_modes(&self, modes: &Query, call: &Term) -> bool {
        let (mut binding, used) = (vec![None; modes.holes.len()], call.variables());
        let fits = |(hole, term): (&Hole, &Term)| match hole {
            Hole::Any => true,
            Hole::Ground => self.holds(&Flag::Ground, term),
            Hole::Integer(least) => least.is_none() && self.holds(&Flag::Is(Type::Integer), term),
            Hole::Variable => {
                let times = used.iter().filter(|v| Term::Var(**v) == *term).count();
                self.holds(&Flag::Fresh, term) && times == 1
            }
            Hole::List(element) => {
                let length = self.context.measures.list_length().map_or(Flag::Ground, Flag::Rigid);
                element.term == Term::Var(0)
                    && element.holes == [Hole::Any]
                    && self.holds(&length, term)
            }
        };
        modes.term.matches(call, &mut binding)
            && modes.holes.iter().zip(binding.iter().flatten()).all(fits)
    }

    /// A resolved call as a pattern, for a message.
    fn modes_of(&self, call: &Term) -> Term {
        let known = [("int", Flag::Is(Type::Integer)), ("g", Flag::Ground)];
        let known = known
            .into_iter()
            .chain(self.context.measures.list_length().map(|it| ("list", Flag::Rigid(it))));
        let mode =
            |arg| known.clone().find(|(_, flag)| self.holds(flag, arg)).map_or("f", |it| it.0);
        let (name, args) = call.parts().unwrap_or_default();
        Term::new(name, args.iter().map(|arg| Term::Atom(mode(arg).into())).collect())
    }

    /// After a call that a hypothesis covers has answered. With a `closure`, it is a call of that.
    pub(super) fn rely(&mut self, closure: Option<&Term>, call: &Term) -> Result<bool> {
        let (reading, argument) = (self.context.reading, closure.and_then(|it| self.goal_flag(it)));
        let promises =
            Vec::from_iter(reading.image.promises().iter().enumerate().filter(|(_, promise)| {
                promise.argument.as_ref() == argument && self.has_modes(&promise.calls, call)
            }));
        if promises.is_empty() {
            return Err(Unsupported::Unpromised(argument.cloned(), self.modes_of(call)).into());
        }
        closure.into_iter().chain([call]).for_each(|term| self.instantiate(term));
        self.may_cycle = true;
        for (index, promise) in promises {
            reading.assume(Assumption::Promise(index));
            let Some(modes) = &promise.answers else { continue };
            let parts = Vec::from_iter(modes.holes.iter().map(|_| self.unknown_part()));
            for (hole, part) in modes.holes.iter().zip(&parts) {
                self.assume_hole(hole, part)?;
            }
            if !self.unify(call, &modes.term.substitute(&mut |v| parts[v as usize].clone()))? {
                return Ok(false);
            }
        }
        Ok(true)
    }
}
