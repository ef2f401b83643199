//! Recurrent sets: the call that stands for all their members, and when a goal is a member.

use super::machine::{Choice, Machine, Status};
use super::numbers::{Numbers, Step, refuse};
use super::store::{Slot, Store};
use crate::arithmetic::{Constraint, Sum};
use crate::error::{Result, pick, require};
use crate::{Call, Error, Family, Goal, Limit, Predicate, Reading, Term};
use std::collections::BTreeSet;
use std::rc::Rc;
use termicert_certs::proof::{Condition, Form, Parameter, RecurrentSet};

/// The most nodes in the context and the base of a tower.
const MAX_TOWER: u64 = 100;

/// The terms `base`, `context(base)`, `context(context(base))` and so on. They all differ.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Tower {
    /// A compound with one variable, which has the number 0.
    pub context: Term,
    /// A ground term.
    pub base: Term,
}

impl Tower {
    /// How often a term is wrapped in the context, and what is inside.
    pub fn peel(&self, term: &Term) -> (u32, Term) {
        let (mut layers, mut term) = (0, term.clone());
        loop {
            let mut inner = [None];
            match (term != self.base && self.context.matches(&term, &mut inner), inner) {
                (true, [Some(inner)]) => (layers, term) = (layers + 1, inner),
                _ => return (layers, term),
            }
        }
    }
}

/// A recurrent set, with its texts read.
pub struct Set<'p> {
    /// The predicate that is called.
    pub predicate: &'p Predicate,
    call: Call,
    /// The tower of each parameter that is one.
    towers: Vec<Option<Rc<Tower>>>,
    claim: RecurrentSet,
}

pub(super) fn read(reading: &Reading, text: &str) -> Result<(Term, usize)> {
    reading.spend(16 * text.len() as u64)?;
    reading.term(text)
}

impl<'p> Set<'p> {
    /// Reads a set of a certificate.
    pub fn new(reading: &'p Reading<'p>, claim: &RecurrentSet) -> Result<Self> {
        let invalid = |why| Error::Invalid(Family::Form, format!("the goal {} {why}", claim.goal));
        let (term, count) = read(reading, &claim.goal)?;
        let Some((":", [Term::Atom(module), term])) = term.parts() else {
            return Err(invalid("has no module"));
        };
        require!(Form, count == claim.parameters.len(), "{} has {count} parameters", claim.goal);
        let written = Call { module: module.clone(), term: term.clone() };
        let (predicate, call) = match reading.classify(&written)? {
            Goal::Predicate(predicate, call) if call == written => (predicate, call),
            _ => return Err(invalid("does not call a predicate in its own module")),
        };
        let tower = |parameter: &Parameter| {
            let Parameter::Tower(context, base) = parameter else { return Ok(None) };
            let ((context, count), (base, _)) = (read(reading, context)?, read(reading, base)?);
            require!(
                Form,
                count == 1 && matches!(context, Term::App(_)) && base.is_ground(),
                "a tower needs a compound with one variable, and a ground base"
            );
            if context.size() + base.size() > MAX_TOWER {
                return Err(Error::Limit(Limit::Nodes(MAX_TOWER)));
            }
            Ok(Some(Rc::new(Tower { context, base })))
        };
        let towers = claim.parameters.iter().map(tower).collect::<Result<_>>()?;
        Ok(Set { predicate, call, towers, claim: claim.clone() })
    }

    /// Prolog, about to run any call in the set.
    pub fn start(&self, reading: &'p Reading<'p>) -> Step<Machine<'p>> {
        let (mut store, mut numbers, mut outputs) = (Store::new(reading), Vec::new(), Vec::new());
        for (parameter, tower) in self.claim.parameters.iter().zip(&self.towers) {
            let number = Rc::new(store.numbers.unknown());
            let (slot, has_number) = match (parameter, tower) {
                (_, Some(tower)) => {
                    store.numbers.assume(number.at_least(&Sum::default()));
                    (Slot::Tower(tower.clone(), number.clone()), true)
                }
                (Parameter::Integer, _) => (Slot::Integer(number.clone()), true),
                (Parameter::Expression, _) => (Slot::Expression(number.clone()), true),
                (Parameter::Variable | Parameter::Output, _) => (Slot::Unbound, false),
                (Parameter::Apart, _) => (Slot::Apart, false),
                _ => (Slot::Any, false),
            };
            numbers.push(has_number.then(|| (*number).clone()));
            let term = store.add(slot);
            outputs.extend((*parameter == Parameter::Output).then_some(term));
        }
        for constraint in self.conditions(&mut store.numbers, &numbers)? {
            store.numbers.assume(constraint);
        }
        let mut machine = Machine::new(reading, store, self.call.clone());
        machine.outputs = self.claim.answers.then(|| outputs.into());
        Ok(machine)
    }

    /// The conditions, for parameters with these numbers.
    fn conditions(&self, known: &mut Numbers, numbers: &[Option<Sum>]) -> Step<Vec<Constraint>> {
        let mut constraints = Vec::new();
        for condition in &self.claim.conditions {
            let (Condition::AtLeastZero(form) | Condition::Multiple(form, _)) = condition;
            let Form(terms, constant) = form;
            let mut sum = known.apply("+", &[Sum::constant(constant.0.clone())])?;
            for (coefficient, parameter) in terms {
                let Some(number) = pick(numbers, *parameter, "parameter")? else {
                    return refuse("a condition is about a parameter without a number");
                };
                let term =
                    known.apply("*", &[Sum::constant(coefficient.0.clone()), number.clone()])?;
                sum = known.apply("+", &[sum, term])?;
            }
            if let Condition::Multiple(_, divisor) = condition {
                // The remainder is never negative.
                sum = -&known.apply("mod", &[sum, Sum::constant(*divisor)])?;
            }
            constraints.push(sum.at_least(&Sum::default()));
        }
        Ok(constraints)
    }
}

impl<'p> Machine<'p> {
    /// Takes the next goal for a call in `set`, and returns the constraints on which it is one.
    /// If the set has answers, the machine goes on with any one of them.
    pub fn arrive(&mut self, set: &Set<'p>) -> Step<Vec<Constraint>> {
        let Some((goal, _)) = self.next_goal().filter(|_| self.moved) else {
            return refuse("no clause was tried, or no goal is next");
        };
        let goal = goal.with(&self.store.resolve(&goal.term)?);
        self.reading.spend(16 * (goal.term.size() + set.call.term.size()))?;
        let mut matched = vec![None; set.towers.len()];
        match self.reading.classify(&goal)? {
            Goal::Predicate(predicate, call)
                if std::ptr::eq(predicate, set.predicate)
                    && set.call.term.matches(&call.term, &mut matched) => {}
            _ => return refuse("the goal has not the shape of the set"),
        }
        let terms: Vec<Term> = matched.into_iter().flatten().collect();
        let numbers = self.numbers_of(set, &terms)?;
        let constraints = set.conditions(&mut self.store.numbers, &numbers)?;
        match set.claim.answers {
            true => self.take_answer(set, &goal.term, &terms)?,
            false => self.status = Status::Endless,
        }
        Ok(constraints)
    }

    /// Checks that each term is of the kind of its parameter, and returns their numbers.
    fn numbers_of(&mut self, set: &Set, terms: &[Term]) -> Step<Vec<Option<Sum>>> {
        let (store, parameters) = (&mut self.store, &set.claim.parameters);
        let (mut variables, mut apart, mut numbers) = (BTreeSet::new(), BTreeSet::new(), vec![]);
        for ((parameter, tower), term) in parameters.iter().zip(&set.towers).zip(terms) {
            let number = match (parameter, tower) {
                (_, Some(tower)) => height(store, tower, term),
                (Parameter::Integer, _) => store.integer(term),
                (Parameter::Expression, _) => Some(store.evaluate(term)?),
                _ => None,
            };
            let fits = match parameter {
                Parameter::Variable | Parameter::Output => {
                    matches!(store.slot(term), Some(Slot::Unbound))
                        && variables.insert(term.variables()[0])
                }
                Parameter::Apart => {
                    apart.extend(term.variables());
                    !store.shares(term)
                }
                Parameter::Any => true,
                Parameter::Integer | Parameter::Tower(..) => number.is_some(),
                Parameter::Expression => store.integer(term).is_none(),
            };
            if !fits {
                return refuse("a term is not of the kind of its parameter");
            }
            numbers.push(number);
        }
        if !apart.is_disjoint(&variables) {
            return refuse("a term that must be apart holds a variable of the set");
        }
        Ok(numbers)
    }

    /// Goes on after an answer, which may have bound every variable that the goal can reach.
    fn take_answer(&mut self, set: &Set, goal: &Term, terms: &[Term]) -> Step<()> {
        let store = &mut self.store;
        let mut reached = store.unbound(goal);
        if store.shares(goal) {
            reached.extend(store.unbound(&store.resolve(&store.start)?));
        }
        let outputs = set.claim.parameters.iter().zip(terms).filter(|p| *p.0 == Parameter::Output);
        let outputs: BTreeSet<_> = outputs.flat_map(|(_, term)| term.variables()).collect();
        for variable in reached {
            let value = match outputs.contains(&variable) {
                true => Slot::Integer(Rc::new(store.numbers.unknown())),
                false => Slot::Apart,
            };
            let value = store.add(value);
            store.bind(variable, value);
        }
        self.tasks.pop();
        self.choices.push(Choice::Recurrent);
        Ok(())
    }
}

/// The number of a term in a tower, if it is known to be in it.
fn height(store: &Store, tower: &Rc<Tower>, term: &Term) -> Option<Sum> {
    let (layers, inner) = tower.peel(term);
    match store.slot(&inner) {
        Some(Slot::Tower(other, height)) if other == tower => Some(Sum::constant(layers) + height),
        _ => (inner == tower.base).then(|| Sum::constant(layers)),
    }
}
