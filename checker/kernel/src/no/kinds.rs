//! Kinds of term: a hole for any term of a kind, and when a term is of it.

use super::numbers::{Numbers, Step, refuse};
use super::store::{Slot, Store};
use crate::arithmetic::{Constraint, Sum};
use crate::error::{Result, pick, require};
use crate::{Error, Limit, Reading, Term};
use std::rc::Rc;
use termicert_certs::proof::{Condition, Form, Parameter};

/// The most nodes in the context and the base of a tree, with those of its parts.
const MAX_TREE: u64 = 100;

/// A [`Parameter`], with its texts read.
#[derive(Clone, Debug, PartialEq, Eq)]
#[allow(missing_docs)]
pub enum Kind {
    Variable,
    Apart,
    Any,
    Integer,
    Expression,
    Tree(Rc<Tree>),
    Subtree,
}

/// The base, and the context around any terms of the kinds of its parts.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Tree {
    /// A compound.
    pub context: Term,
    /// A ground term.
    pub base: Term,
    /// The kind of each variable of the context. At least one is a subtree.
    pub parts: Vec<Kind>,
}

/// A term with a kind for each variable, and conditions on their numbers.
#[derive(Clone, Debug)]
#[allow(missing_docs)]
pub struct Shape {
    pub term: Term,
    pub kinds: Vec<Kind>,
    pub conditions: Vec<Condition>,
}

/// The text, the parameters and the conditions of a shape in a certificate.
type Written<'a> = (&'a str, &'a [Parameter], &'a [Condition]);

pub(super) fn read(reading: &Reading, text: &str) -> Result<(Term, usize)> {
    reading.spend(16 * text.len() as u64)?;
    reading.term(text)
}

impl Kind {
    /// Reads a parameter of a certificate.
    pub fn new(reading: &Reading, parameter: &Parameter) -> Result<Kind> {
        let (context, base, parts) = match parameter {
            Parameter::Variable | Parameter::Output => return Ok(Kind::Variable),
            Parameter::Apart => return Ok(Kind::Apart),
            Parameter::Any => return Ok(Kind::Any),
            Parameter::Integer => return Ok(Kind::Integer),
            Parameter::Expression => return Ok(Kind::Expression),
            Parameter::Subtree => return Ok(Kind::Subtree),
            Parameter::Tower(context, base) => (context, base, &vec![Parameter::Subtree]),
            Parameter::Tree(context, base, parts) => (context, base, parts),
        };
        let ((context, count), (base, _)) = (read(reading, context)?, read(reading, base)?);
        let parts: Vec<_> = parts.iter().map(|it| Kind::new(reading, it)).collect::<Result<_>>()?;
        require!(
            Form,
            count == parts.len() && matches!(context, Term::App(_)) && base.is_ground(),
            "a tower needs a compound with a variable for each part, and a ground base"
        );
        require!(Form, parts.contains(&Kind::Subtree), "a tree needs a subtree");
        require!(Form, parts.iter().all(Kind::is_stable), "a tree needs parts that stay the same");
        let kind = Kind::Tree(Rc::new(Tree { context, base, parts }));
        if kind.nodes() > MAX_TREE { Err(Error::Limit(Limit::Nodes(MAX_TREE))) } else { Ok(kind) }
    }

    fn nodes(&self) -> u64 {
        let Kind::Tree(tree) = self else { return 0 };
        tree.context.size() + tree.base.size() + tree.parts.iter().map(Kind::nodes).sum::<u64>()
    }

    /// Whether a hole of this kind is what it is, whatever the machine binds.
    pub(super) fn is_stable(&self) -> bool {
        !matches!(self, Kind::Variable | Kind::Any)
    }
}

impl Tree {
    /// Whether there is just one tree for each number.
    pub fn is_tower(&self) -> bool {
        self.parts.len() == 1
    }

    pub(super) fn is_ground(&self) -> bool {
        self.parts.iter().all(|part| match part {
            Kind::Tree(inner) => inner.is_ground(),
            _ => *part != Kind::Apart,
        })
    }
}

impl Shape {
    pub(super) fn new(reading: &Reading, (text, parameters, conditions): Written) -> Result<Shape> {
        let (term, count) = read(reading, text)?;
        require!(Form, count == parameters.len(), "{text} has {count} parameters");
        require!(Form, !parameters.contains(&Parameter::Subtree), "a subtree is outside a tree");
        let kinds = parameters.iter().map(|it| Kind::new(reading, it)).collect::<Result<_>>()?;
        Ok(Shape { term, kinds, conditions: conditions.to_vec() })
    }

    /// The conditions, for parameters with these numbers.
    pub(super) fn at(&self, known: &mut Numbers, numbers: &[Option<Sum>]) -> Step<Vec<Constraint>> {
        let mut constraints = Vec::new();
        for condition in &self.conditions {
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

impl Store<'_> {
    /// Any term of a kind, and its number.
    pub fn hole(&mut self, kind: &Kind) -> (Term, Option<Sum>) {
        let number = Rc::new(self.numbers.unknown());
        let slot = match kind {
            Kind::Variable => return (self.add(Slot::Unbound), None),
            Kind::Apart => return (self.add(Slot::Apart), None),
            Kind::Any | Kind::Subtree => return (self.add(Slot::Any), None),
            Kind::Integer => Slot::Integer(number.clone()),
            Kind::Expression => Slot::Expression(number.clone()),
            Kind::Tree(tree) => {
                self.numbers.assume(number.at_least(&Sum::default()));
                Slot::Tree(tree.clone(), number.clone())
            }
        };
        (self.add(slot), Some((*number).clone()))
    }

    /// Any instance of a shape. Its numbers are added to `numbers`, which the conditions are about.
    pub fn instance(&mut self, shape: &Shape, numbers: &mut Vec<Option<Sum>>) -> Step<Term> {
        self.reading.spend(16 * shape.term.size())?;
        let (holes, own): (Vec<_>, Vec<_>) = shape.kinds.iter().map(|it| self.hole(it)).unzip();
        numbers.extend(own);
        for constraint in shape.at(&mut self.numbers, numbers)? {
            self.numbers.assume(constraint);
        }
        Ok(shape.term.substitute(&mut |v| holes[v as usize].clone()))
    }

    /// A tree as its base, or as its context around holes; any other term as it is.
    pub fn open(&mut self, term: &Term) -> Step<Term> {
        let (Term::Var(hole), Some(Slot::Tree(tree, size))) = (term, self.slot(term).cloned())
        else {
            return Ok(term.clone());
        };
        self.reading.spend(8 * (tree.context.size() + tree.base.size()))?;
        let one = Sum::constant(1);
        if !self.numbers.at_least(&size, &one)? {
            return Ok(tree.base.clone());
        }
        let last = tree.parts.iter().rposition(|part| *part == Kind::Subtree);
        let (mut left, mut parts) = ((*size).clone() - &one, Vec::new());
        for (at, part) in tree.parts.iter().enumerate() {
            parts.push(match part {
                _ if Some(at) == last => self.add(Slot::Tree(tree.clone(), Rc::new(left.clone()))),
                Kind::Subtree => {
                    let (subtree, size) = self.hole(&Kind::Tree(tree.clone()));
                    left = left - &size.unwrap_or_default();
                    subtree
                }
                _ => self.hole(part).0,
            });
        }
        let opened = tree.context.substitute(&mut |v| parts[v as usize].clone());
        if !tree.is_tower() {
            // The hole had these parts all along, so backtracking does not undo this.
            self.numbers.assume(left.at_least(&Sum::default()));
            self.slots[*hole as usize] = Slot::Bound(opened.clone());
        }
        Ok(opened)
    }

    /// Checks that a resolved term is of a kind, and returns its number. The parts of it that
    /// must be apart are added to `apart`.
    pub fn fit(&mut self, kind: &Kind, term: &Term, apart: &mut Vec<Term>) -> Step<Option<Sum>> {
        match (kind, self.integer(term)) {
            (Kind::Variable, _) if matches!(self.slot(term), Some(Slot::Unbound)) => {}
            (Kind::Apart, _) => apart.push(term.clone()),
            (Kind::Any, _) => {}
            (Kind::Integer, Some(value)) => return Ok(Some(value)),
            (Kind::Expression, None) => return self.evaluate(term).map(Some),
            (Kind::Tree(tree), _) => return self.size(tree, term, apart).map(Some),
            _ => return wrong_kind(),
        }
        Ok(None)
    }

    fn size(&mut self, tree: &Rc<Tree>, term: &Term, apart: &mut Vec<Term>) -> Step<Sum> {
        let mut parts = vec![None; tree.parts.len()];
        match self.slot(term) {
            Some(Slot::Tree(other, size)) if other == tree => return Ok((**size).clone()),
            _ if *term == tree.base => return Ok(Sum::default()),
            _ if tree.context.matches(term, &mut parts) => {}
            _ => return wrong_kind(),
        }
        let mut size = Sum::constant(1);
        for (kind, part) in tree.parts.iter().zip(parts.iter().flatten()) {
            match kind {
                Kind::Subtree => size = size + &self.size(tree, part, apart)?,
                _ => _ = self.fit(kind, part, apart)?,
            }
        }
        Ok(size)
    }
}

pub(super) fn wrong_kind<T>() -> Step<T> {
    refuse("a term is not of the kind of its parameter")
}
