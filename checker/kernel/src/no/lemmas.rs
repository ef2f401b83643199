//! Lemmas: each call of a set comes to one of a few outcomes, or runs for ever.

use super::kinds::{Kind, Shape};
use super::machine::{Choice, Machine, Status};
use super::numbers::{Step, refuse};
use super::sets::{Member, Set};
use crate::arithmetic::{Constraint, Sum};
use crate::error::{Result, pick, require};
use crate::{Reading, Term};
use termicert_certs::proof::{Outcome as Claim, Scope};

/// An outcome, with its texts read.
pub(super) struct Outcome {
    scope: Scope,
    is_answer: bool,
    /// The list of the values of the call's variables; empty if it fails.
    shape: Shape,
}

impl Outcome {
    pub fn new(reading: &Reading, call: &Shape, scope: Scope, claim: &Claim) -> Result<Outcome> {
        reading.spend(call.kinds.len() as u64)?;
        let text = claim.answer.as_deref().unwrap_or("[]");
        let shape = Shape::new(reading, (text, &claim.parameters, &claim.conditions))?;
        let is_answer = claim.answer.is_some();
        let count = call.kinds.iter().filter(|kind| is_answer && **kind == Kind::Variable).count();
        require!(
            Form,
            shape.term.elements().is_some_and(|values| values.len() == count)
                && shape.kinds.iter().all(Kind::is_stable),
            "the answer {text} needs {count} values, with no part that is unbound or shared"
        );
        Ok(Outcome { scope, is_answer, shape })
    }
}

impl<'p> Machine<'p> {
    /// Goes on after the next goal, which is `member`, has come to an outcome.
    pub(super) fn take(mut self, set: &Set, member: &Member, outcome: &Outcome) -> Step<Self> {
        let values = self.store.instance(&outcome.shape, &mut member.numbers.clone())?;
        if !outcome.is_answer {
            self.backtrack();
            return Ok(self);
        }
        let terms = set.shape.kinds.iter().zip(&member.terms);
        let variables = terms.filter(|it| *it.0 == Kind::Variable).flat_map(|it| it.1.variables());
        for (variable, value) in variables.zip(values.elements().unwrap_or_default()) {
            self.store.bind(variable, value);
        }
        self.store.hide(&member.terms)?;
        self.tasks.pop();
        match outcome.scope {
            Scope::First => self.choices.push(Choice::Unknown),
            Scope::Only => {}
            Scope::All => self.choices.push(Choice::Many),
        }
        Ok(self)
    }

    /// The list of the values of the variables of `set`, if its call has just had an answer.
    pub fn answer(&self, set: &Set) -> Result<Option<Term>> {
        let variables = (0..).zip(&set.shape.kinds).filter(|it| *it.1 == Kind::Variable);
        let values = Term::list(variables.map(|(at, _)| Term::Var(at)).collect(), Term::Nil);
        let has_answer = self.status == Status::Running && self.tasks.is_empty();
        has_answer.then(|| self.store.resolve(&values)).transpose()
    }

    /// The numbers of the starting call, and then those of an answer that has this shape.
    pub fn measure(&mut self, shape: &Shape, answer: &Term) -> Step<Vec<Option<Sum>>> {
        self.reading.spend(16 * (shape.term.size() + self.store.given.len() as u64))?;
        let (mut terms, mut numbers) = (vec![None; shape.kinds.len()], self.store.given.to_vec());
        if !shape.term.matches(answer, &mut terms) {
            return refuse("the answer has not the shape of the outcome");
        }
        for (kind, term) in shape.kinds.iter().zip(terms.iter().flatten()) {
            // The caller hides every variable of an answer, so each part of it is apart.
            numbers.push(self.store.fit(kind, term, &mut Vec::new())?);
        }
        Ok(numbers)
    }

    /// Takes what the call of `set` has come to for the outcome with this number, and returns the
    /// constraints on which it is that.
    pub fn reach(&mut self, set: &Set, outcome: u32) -> Step<Vec<Constraint>> {
        let Outcome { scope, is_answer, shape } = pick(&set.outcomes, outcome, "outcome")?;
        let values = match self.answer(set)? {
            Some(values) if *is_answer => values,
            None if !is_answer && self.status == Status::Ended => Term::Nil,
            _ => return refuse("the call has not come to this outcome"),
        };
        let numbers = self.measure(shape, &values)?;
        let many = self.has_above(0, &Choice::Many)? || self.has_above(0, &Choice::Recurrent)?;
        match (is_answer, scope) {
            (false, _) | (_, Scope::First) => self.status = Status::Endless,
            (_, Scope::Only) if many || self.answered => return refuse("a call may answer twice"),
            _ => {
                self.answered = *scope == Scope::Only;
                self.backtrack();
            }
        }
        shape.at(&mut self.store.numbers, &numbers)
    }
}
