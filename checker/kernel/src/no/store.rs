//! Variables, holes and bindings, and the primitives that work on them.

use super::kinds::Tree;
use super::numbers::{Numbers, Step, refuse};
use crate::arithmetic::Sum;
use crate::error::Result;
use crate::{Comparison, Error, Limit, Reading, Term};
use std::collections::{BTreeMap, BTreeSet};
use std::rc::Rc;
use termicert_certs::proof::{Flag, Type};

/// The most nodes that a goal may have, as a tree.
const MAX_SIZE: u64 = 50_000;

/// What a `Term::Var` stands for. All but the first two are *holes*.
#[derive(Clone)]
#[allow(missing_docs)]
pub enum Slot {
    Unbound,
    Bound(Term),
    /// A term in which no variable of the store occurs.
    Apart,
    /// A term in which no variable of the store occurs, except perhaps those of `Store::start`.
    Any,
    Integer(Rc<Sum>),
    Expression(Rc<Sum>),
    Tree(Rc<Tree>, Rc<Sum>),
}

#[derive(Clone)]
pub(super) struct Store<'p> {
    pub reading: &'p Reading<'p>,
    pub numbers: Numbers<'p>,
    pub slots: Vec<Slot>,
    /// The variables that are bound, oldest first.
    pub trail: Vec<u32>,
    /// The call with which the replay began.
    pub start: Term,
    /// The numbers of its parameters.
    pub given: Rc<[Option<Sum>]>,
    /// Whether the occurs check has failed in the present step.
    pub cyclic: bool,
}

impl<'p> Store<'p> {
    pub fn new(reading: &'p Reading<'p>) -> Self {
        let (slots, trail, given, cyclic) = Default::default();
        let (numbers, start) = (Numbers::new(reading), Term::Nil);
        Store { reading, numbers, slots, trail, start, given, cyclic }
    }

    pub fn add(&mut self, slot: Slot) -> Term {
        self.slots.push(slot);
        Term::Var(self.slots.len() as u32 - 1)
    }

    pub fn slot(&self, term: &Term) -> Option<&Slot> {
        if let Term::Var(v) = term { Some(&self.slots[*v as usize]) } else { None }
    }

    /// The variables of a resolved term whose slots are of some kind.
    pub fn those(&self, term: &Term, kind: fn(&Slot) -> bool) -> BTreeSet<u32> {
        term.variables().into_iter().filter(|v| kind(&self.slots[*v as usize])).collect()
    }

    pub fn unbound(&self, term: &Term) -> BTreeSet<u32> {
        self.those(term, |slot| matches!(slot, Slot::Unbound))
    }

    pub fn shares(&self, term: &Term) -> bool {
        !self.those(term, |slot| matches!(slot, Slot::Any)).is_empty()
    }

    /// Refuses a resolved term that may have variables that cannot be seen.
    fn visible(&self, term: &Term) -> Step<()> {
        let hides = |slot: &Slot| match slot {
            Slot::Tree(tree, _) => !tree.is_ground(),
            _ => matches!(slot, Slot::Any | Slot::Apart),
        };
        if self.those(term, hides).is_empty() { Ok(()) } else { unknown_term() }
    }

    /// Makes a hole of each variable that a goal with these terms could bind.
    pub fn hide(&mut self, terms: &[Term]) -> Result<()> {
        let mut reached = BTreeSet::new();
        for term in terms {
            let term = self.resolve(term)?;
            reached.extend(self.unbound(&term));
            if self.shares(&term) {
                reached.extend(self.unbound(&self.resolve(&self.start)?));
            }
        }
        for variable in reached {
            let value = self.add(Slot::Apart);
            self.bind(variable, value);
        }
        Ok(())
    }

    pub fn bind(&mut self, variable: u32, term: Term) {
        self.slots[variable as usize] = Slot::Bound(term);
        self.trail.push(variable);
    }

    /// Undoes all but the first `kept` bindings.
    pub fn undo(&mut self, kept: usize) {
        for variable in self.trail.drain(kept..) {
            self.slots[variable as usize] = Slot::Unbound;
        }
    }

    /// The term with all bindings applied.
    pub fn resolve(&self, term: &Term) -> Result<Term> {
        let mut size = 0;
        let resolved = self.expand(term, &mut size);
        self.reading.spend(16 * size.min(MAX_SIZE))?;
        match size <= MAX_SIZE {
            true => Ok(resolved),
            false => Err(Error::Limit(Limit::Nodes(MAX_SIZE))),
        }
    }

    fn expand(&self, term: &Term, size: &mut u64) -> Term {
        if *size <= MAX_SIZE {
            *size = size.saturating_add(weight(term));
        }
        if *size > MAX_SIZE {
            return Term::Nil;
        }
        term.substitute(&mut |v| match &self.slots[v as usize] {
            Slot::Bound(value) => self.expand(value, size),
            _ => Term::Var(v),
        })
    }

    /// The term, with the bindings at its root followed.
    fn root(&self, term: &Term) -> Result<Term> {
        self.reading.spend(4)?;
        match self.slot(term) {
            Some(Slot::Bound(value)) => self.root(value),
            _ => Ok(term.clone()),
        }
    }

    /// The value of a term that is an integer.
    pub fn integer(&self, term: &Term) -> Option<Sum> {
        match (term, self.slot(term)) {
            (Term::Int(n), _) => Some(Sum::constant(n.clone())),
            (_, Some(Slot::Integer(value))) => Some((**value).clone()),
            _ => None,
        }
    }

    /// The value of a resolved expression.
    pub fn evaluate(&mut self, term: &Term) -> Step<Sum> {
        if let Some(Slot::Expression(value)) = self.slot(term) {
            return Ok((**value).clone());
        }
        let Some((name, args)) = term.parts() else {
            return self.integer(term).map_or_else(|| refuse("an operand is no integer"), Ok);
        };
        let args = args.iter().map(|arg| self.evaluate(arg)).collect::<Step<Vec<_>>>()?;
        self.numbers.apply(name, &args)
    }

    /// Unifies with the occurs check. After a failure, the caller undoes the bindings.
    pub fn unify(&mut self, a: &Term, b: &Term) -> Step<bool> {
        match self.reduce(a, b)? {
            Some(undecided) if !undecided.is_empty() => unknown_term(),
            outcome => Ok(outcome.is_some()),
        }
    }

    /// Unifies as far as can be decided. Returns the sides of the other equations, or none if it
    /// fails whatever they come to.
    pub fn reduce(&mut self, a: &Term, b: &Term) -> Step<Option<Vec<Term>>> {
        let (mut equations, mut undecided) = (vec![(a.clone(), b.clone())], Vec::new());
        while let Some((a, b)) = equations.pop() {
            let (a, b) = (self.root(&a)?, self.root(&b)?);
            match self.solve(&a, &b, &mut equations)? {
                Some(true) => {}
                Some(false) => return Ok(None),
                None => undecided.extend([a, b]),
            }
        }
        Ok(Some(undecided))
    }

    /// Whether an equation holds, given those that it adds to `rest`; none if that is not known.
    fn solve(&mut self, a: &Term, b: &Term, rest: &mut Vec<(Term, Term)>) -> Step<Option<bool>> {
        if let (Some(a), Some(b)) = (self.integer(a), self.integer(b)) {
            self.reading.spend(8 * (a.terms.len() + b.terms.len()) as u64)?;
            return Ok(Some(self.numbers.compare(Comparison::Equal, &a, &b)?));
        }
        Ok(match (self.slot(a), self.slot(b)) {
            (Some(_), Some(_)) if a == b => Some(true),
            (_, Some(Slot::Unbound)) => self.assign(b, a)?,
            (Some(Slot::Unbound), _) => self.assign(a, b)?,
            (Some(Slot::Any | Slot::Apart), _) | (_, Some(Slot::Any | Slot::Apart)) => None,
            (Some(Slot::Tree(s, m)), Some(Slot::Tree(t, n))) if s == t => {
                s.is_tower().then(|| self.numbers.compare(Comparison::Equal, m, n)).transpose()?
            }
            (Some(Slot::Tree(..)), _) | (_, Some(Slot::Tree(..))) => {
                rest.push((self.open(a)?, self.open(b)?));
                Some(true)
            }
            (None, None) => {
                self.reading.spend(a.args().len() as u64)?;
                rest.extend(a.args().iter().cloned().zip(b.args().iter().cloned()).rev());
                Some(a.same_symbol(b))
            }
            // One is an integer and the other is not, or one is some compound expression.
            _ => match self.has_type(Type::Compound, a)? && self.has_type(Type::Compound, b)? {
                true => None,
                false => Some(false),
            },
        })
    }

    fn assign(&mut self, variable: &Term, term: &Term) -> Step<Option<bool>> {
        let (variable, term) = (variable.variables()[0], self.resolve(term)?);
        if term.variables().contains(&variable) {
            self.cyclic = true;
            return Ok(Some(false));
        }
        if self.shares(&term) && self.resolve(&self.start)?.variables().contains(&variable) {
            return Ok(None);
        }
        self.bind(variable, term);
        Ok(Some(true))
    }

    /// `==`: the terms unify, and no binding is needed.
    pub fn identical(&mut self, a: &Term, b: &Term) -> Step<bool> {
        let before = self.trail.len();
        let unifies = self.unify(a, b)?;
        self.cyclic = false;
        Ok(unifies && self.trail.len() == before)
    }

    /// `subsumes_term/2`: the terms unify, and the variables of `specific` stay distinct variables.
    pub fn subsumes(&mut self, general: &Term, specific: &Term) -> Step<bool> {
        self.visible(general)?;
        self.visible(specific)?;
        let (before, mut images) = (self.trail.len(), BTreeSet::new());
        let variables = self.unbound(specific);
        let mut holds = self.unify(general, specific)?;
        for variable in variables {
            let image = self.root(&Term::Var(variable))?;
            holds &= matches!(self.slot(&image), Some(Slot::Unbound))
                && images.insert(image.variables());
        }
        self.undo(before);
        self.cyclic = false;
        Ok(holds)
    }

    /// Whether a resolved term passes a test.
    pub fn test(&mut self, test: &Flag, term: &Term) -> Step<bool> {
        match test {
            Flag::Is(kind) => self.has_type(*kind, term),
            Flag::Ground if !self.unbound(term).is_empty() => Ok(false),
            Flag::Ground => self.visible(term).map(|()| true),
            _ => refuse("this is no test of Prolog"),
        }
    }

    fn has_type(&mut self, kind: Type, term: &Term) -> Step<bool> {
        use Type::{Atom, Atomic, Compound, Integer, Nonvar, Number};
        let term = self.open(term)?;
        let types: &[Type] = match (&term, self.slot(&term)) {
            (_, Some(Slot::Unbound)) => &[],
            (Term::Int(_), _) | (_, Some(Slot::Integer(_))) => &[Nonvar, Atomic, Number, Integer],
            (Term::App(_), _) | (_, Some(Slot::Expression(_))) => &[Nonvar, Compound],
            (Term::Real(_), _) => &[Nonvar, Atomic, Number],
            (Term::Atom(_), _) => &[Nonvar, Atomic, Atom],
            (Term::Str(_) | Term::Nil, _) => &[Nonvar, Atomic],
            (Term::Var(_), _) => return unknown_term(),
        };
        Ok(types.contains(&kind))
    }

    /// A copy of a term, with new variables.
    pub fn copy(&mut self, term: &Term) -> Step<Term> {
        let term = self.resolve(term)?;
        self.visible(&term)?;
        let renamed: BTreeMap<_, _> =
            self.unbound(&term).into_iter().map(|v| (v, self.add(Slot::Unbound))).collect();
        Ok(term.substitute(&mut |v| renamed.get(&v).cloned().unwrap_or(Term::Var(v))))
    }

    /// The list of the arguments of a resolved term.
    pub fn arguments(&mut self, term: &Term) -> Step<Term> {
        let term = self.open(term)?;
        match self.slot(&term) {
            None | Some(Slot::Integer(_)) => Ok(Term::list(term.args().to_vec(), Term::Nil)),
            _ => unknown_term(),
        }
    }
}

/// The size of a term, where a long number that a substitution would copy counts for more.
pub(super) fn weight(term: &Term) -> u64 {
    match term {
        Term::Int(n) => 1 + n.bits() / 256,
        _ if term.is_ground() => term.size(),
        _ => 1 + term.args().iter().map(weight).sum::<u64>(),
    }
}

fn unknown_term<T>() -> Step<T> {
    refuse("a step depends on a term that is not known")
}
