//! Sets of calls: the call that stands for all their members, and when a goal is a member.

use super::kinds::{Kind, Shape, wrong_kind};
use super::lemmas::Outcome;
use super::machine::{Choice, Machine, Status};
use super::numbers::{Step, refuse};
use super::store::Store;
use crate::arithmetic::{Constraint, Sum};
use crate::error::{Result, require};
use crate::{Call, Error, Family, Goal, Predicate, Reading, Term};
use std::collections::BTreeSet;
use termicert_certs::proof::{Parameter, RecurrentSet};

/// A set of calls, with its texts read.
pub struct Set<'p> {
    /// The predicate that is called.
    pub predicate: &'p Predicate,
    /// The calls, without their module.
    pub shape: Shape,
    /// Those of its lemma, if it has one.
    pub(super) outcomes: Vec<Outcome>,
    pub(super) claim: RecurrentSet,
}

/// A goal that has the shape of a set.
pub struct Member {
    /// What each parameter stands for.
    pub(super) terms: Vec<Term>,
    /// Their numbers.
    pub numbers: Vec<Option<Sum>>,
    /// The constraints on which it is in the set.
    pub conditions: Vec<Constraint>,
}

impl<'p> Set<'p> {
    /// Reads a set of a certificate.
    pub fn new(reading: &'p Reading<'p>, claim: &RecurrentSet) -> Result<Self> {
        let invalid = |why| Error::Invalid(Family::Form, format!("the goal {} {why}", claim.goal));
        let shape = Shape::new(reading, (&claim.goal, &claim.parameters, &claim.conditions))?;
        let Some((":", [Term::Atom(module), term])) = shape.term.parts() else {
            return Err(invalid("has no module"));
        };
        let written = Call { module: module.clone(), term: term.clone() };
        let predicate = match reading.classify(&written)? {
            Goal::Predicate(predicate, call) if call == written => predicate,
            _ => return Err(invalid("does not call a predicate in its own module")),
        };
        let shape = Shape { term: written.term, ..shape };
        let mut set = Set { predicate, shape, outcomes: Vec::new(), claim: claim.clone() };
        if let Some(lemma) = &claim.lemma {
            require!(
                Form,
                claim.answers == lemma.outcomes.iter().any(|outcome| outcome.answer.is_some())
                    && !claim.parameters.contains(&Parameter::Output),
                "only the outcomes of a lemma say what its answers are"
            );
            let read = |outcome| Outcome::new(reading, &set.shape, lemma.scope, outcome);
            set.outcomes = lemma.outcomes.iter().map(read).collect::<Result<_>>()?;
        }
        Ok(set)
    }

    /// Prolog, about to run any call in the set. Parameter `n` is the variable `n`.
    pub fn start(&self, reading: &'p Reading<'p>) -> Step<Machine<'p>> {
        let (mut store, mut numbers) = (Store::new(reading), Vec::new());
        let term = store.instance(&self.shape, &mut numbers)?;
        store.given = numbers.into();
        let call = Call { module: self.predicate.module.clone(), term };
        let mut machine = Machine::new(reading, store, call);
        let outputs = (0..).zip(&self.claim.parameters).filter(|it| *it.1 == Parameter::Output);
        let outputs = outputs.map(|(at, _)| Term::Var(at)).collect();
        machine.outputs = (self.claim.answers && self.claim.lemma.is_none()).then_some(outputs);
        Ok(machine)
    }
}

impl<'p> Machine<'p> {
    /// Checks that the next goal has the shape of `set`.
    pub fn member(&mut self, set: &Set<'p>) -> Step<Member> {
        let Some((goal, _)) = self.next_goal().filter(|_| self.moved) else {
            return refuse("no clause was tried, or no goal is next");
        };
        let goal = goal.with(&self.store.resolve(&goal.term)?);
        self.reading.spend(16 * (goal.term.size() + set.shape.term.size()))?;
        let mut matched = vec![None; set.shape.kinds.len()];
        match self.reading.classify(&goal)? {
            Goal::Predicate(predicate, call)
                if std::ptr::eq(predicate, set.predicate)
                    && set.shape.term.matches(&call.term, &mut matched) => {}
            _ => return refuse("the goal has not the shape of the set"),
        }
        let terms: Vec<Term> = matched.into_iter().flatten().collect();
        let (mut variables, mut apart, mut numbers) = (BTreeSet::new(), Vec::new(), Vec::new());
        for (kind, term) in set.shape.kinds.iter().zip(&terms) {
            numbers.push(self.store.fit(kind, term, &mut apart)?);
            if *kind == Kind::Variable && !variables.insert(term.variables()[0]) {
                return wrong_kind();
            }
        }
        if apart.iter().any(|term| self.store.shares(term)) {
            return wrong_kind();
        }
        if apart.iter().flat_map(Term::variables).any(|v| variables.contains(&v)) {
            return refuse("a term that must be apart holds a variable of the set");
        }
        let conditions = set.shape.at(&mut self.store.numbers, &numbers)?;
        Ok(Member { terms, numbers, conditions })
    }

    /// Takes the next goal, which is `member`, for a call in `set`. Returns the cases that follow.
    pub fn arrive(mut self, set: &Set<'p>, member: &Member) -> Step<Vec<Self>> {
        if set.claim.lemma.is_some() {
            return set.outcomes.iter().map(|it| self.fork()?.take(set, member, it)).collect();
        }
        if !set.claim.answers {
            self.status = Status::Endless;
            return Ok(vec![self]);
        }
        let outputs = set.claim.parameters.iter().zip(&member.terms);
        let outputs = outputs.filter(|it| *it.0 == Parameter::Output);
        for variable in BTreeSet::from_iter(outputs.flat_map(|(_, term)| term.variables())) {
            let (value, _) = self.store.hole(&Kind::Integer);
            self.store.bind(variable, value);
        }
        self.store.hide(&member.terms)?;
        self.tasks.pop();
        self.choices.push(Choice::Recurrent);
        Ok(vec![self])
    }
}
