//! What is known at one point of a clause, and how unification and copying change it.
//!
//! A method that returns `false` has found that the point cannot be reached.

use super::context::Context;
use super::flags::{Pending, Traits};
use crate::arithmetic::{Constraint, Disjunction, Sum};
use crate::error::Result;
use crate::evaluable::is_integer_based;
use crate::{Error, Limit, Term};
use num_traits::{Signed, Zero};
use std::collections::{BTreeMap, BTreeSet};
use std::rc::Rc;
use std::sync::Arc;
use termicert_certs::proof::{Flag, Integers, Measure};

/// The most nodes that a term may have once its bindings are applied.
const MAX_NODES: u64 = 2_000_000;

/// The deepest nesting of terms and bindings.
const MAX_DEPTH: u32 = 300_000;

/// Something that holds for every ground instance of the bindings so far.
#[derive(Debug, PartialEq, Eq, Hash)]
pub enum Fact {
    /// Linear constraints.
    Linear(Arc<Disjunction>),
    /// A call of this version has answered, with these measures of its parameters.
    Answered(u32, Vec<Sum>),
}

/// A set of situations that Prolog can be in, described through symbolic variables.
#[derive(Clone)]
pub struct State<'p> {
    /// The proof that it belongs to.
    pub context: &'p Context<'p>,
    /// What is known of the measures.
    pub facts: Vec<Rc<Fact>>,
    /// How many failures were allowed for without a reason. It only informs the search.
    pub blind_failures: u32,
    /// Set by a binding that may fail the occurs check, until the walk has seen that.
    pub(super) may_cycle: bool,
    /// The same for one that may bind a variable of the query that is to stay unbound.
    pub(super) may_disturb: bool,
    pub(super) bindings: Vec<Option<Term>>,
    pub(super) traits: Vec<Traits>,
    pub(super) pending: Vec<Rc<Pending>>,
    /// Ground terms, each with a ground list that it is not in.
    pub(super) absent: Vec<(Term, Term)>,
    /// The streams whose input has shrunk since the walk began.
    pub(super) read: Vec<Term>,
    /// A stream that was seen to have input after the last of those reads.
    pub(super) unread: Option<Term>,
}

impl<'p> State<'p> {
    /// The state in which the variables `0..count` stand for any terms.
    pub fn new(context: &'p Context<'p>, count: usize) -> Self {
        let (facts, pending, absent, read, unread) = Default::default();
        let (bindings, traits) = (vec![None; count], vec![Traits::UNKNOWN; count]);
        State {
            context,
            facts,
            blind_failures: 0,
            may_cycle: false,
            may_disturb: false,
            bindings,
            traits,
            pending,
            absent,
            read,
            unread,
        }
    }

    /// A second state to follow another branch with.
    pub fn fork(&self) -> Result<Self> {
        self.context.reading.spend((8 * self.traits.len() + self.facts.len() + 16) as u64)?;
        Ok(self.clone())
    }

    /// Adds `count` fresh variables, and returns the number of the first.
    pub fn fresh_variables(&mut self, count: usize) -> u32 {
        let first = self.bindings.len();
        self.bindings.resize(first + count, None);
        self.traits.resize(first + count, Traits::FRESH);
        first as u32
    }

    /// A new variable that stands for any new term.
    pub(super) fn unknown_variable(&mut self) -> Term {
        let variable = Term::Var(self.fresh_variables(1));
        self.touch(&variable);
        variable
    }

    /// The same, for a term that may hold variables of the query.
    pub(super) fn unknown_part(&mut self) -> Term {
        let variable = self.fresh_variables(1);
        self.traits[variable as usize] = Traits::UNKNOWN;
        Term::Var(variable)
    }

    /// The term with every binding applied. Most methods take terms in this form.
    pub fn resolve(&self, term: &Term) -> Result<Term> {
        let is_unbound = &mut |v| self.bindings[v as usize].is_none();
        if term.size() <= MAX_DEPTH.into() && term.all_variables(is_unbound) {
            return self.context.reading.spend(term.size()).map(|()| term.clone());
        }
        let mut nodes = 0;
        let resolved = self.apply(term, &mut nodes, 0)?;
        self.context.reading.spend(nodes)?;
        Ok(resolved)
    }

    fn apply(&self, term: &Term, nodes: &mut u64, depth: u32) -> Result<Term> {
        let term = self.outermost(term);
        *nodes += if term.is_ground() { term.size() } else { 1 };
        if *nodes > MAX_NODES || depth > MAX_DEPTH {
            return Err(Error::Limit(Limit::Nodes(MAX_NODES)));
        }
        match term {
            Term::App(app) if !term.is_ground() => {
                let args = app.args.iter().map(|arg| self.apply(arg, nodes, depth + 1));
                Ok(Term::at_line(app.name.clone(), args.collect::<Result<_>>()?, app.line))
            }
            _ => Ok(term.clone()),
        }
    }

    /// Follows bindings as far as the principal symbol.
    pub(super) fn outermost<'t>(&'t self, mut term: &'t Term) -> &'t Term {
        while let Term::Var(v) = term
            && let Some(bound) = &self.bindings[*v as usize]
        {
            term = bound;
        }
        term
    }

    /// Every measure of a resolved term, by index.
    pub fn measure(&mut self, term: &Term) -> Result<Vec<Sum>> {
        let measures = &self.context.measures;
        self.context.reading.spend(term.size() * u64::from(measures.count()))?;
        let mut all = measures.sizes(term)?;
        for (index, measure) in measures.all() {
            all[index as usize] = match (measure, term) {
                (Measure::Norm(_), _) => continue,
                (Measure::Value, _) => self.value(term)?,
                (_, Term::Var(v)) => Sum::unknown(measures.unknown(*v, index)),
                (Measure::Text, Term::Atom(text) | Term::Str(text)) => {
                    Sum::constant(text.chars().count())
                }
                (Measure::Text, Term::Nil) => Sum::default(),
                (Measure::Lacks(bound), _) => self.lacks(term, index, *bound)?,
                _ => self.new_unknown(index),
            };
        }
        Ok(all)
    }

    /// A new unknown, with the range of a measure.
    pub(super) fn new_unknown(&mut self, measure: u32) -> Sum {
        Sum::unknown(self.context.measures.unknown(self.fresh_variables(1), measure))
    }

    /// Records that one of the cases holds.
    pub(super) fn know(&mut self, mut cases: Disjunction) -> bool {
        let constant = |c: &Constraint| c.sum.terms.is_empty();
        let true_of_constant = |c: &Constraint| {
            c.sum.constant.is_zero() || !c.equality && c.sum.constant.is_positive()
        };
        cases.retain(|case| case.iter().filter(|c| constant(c)).all(true_of_constant));
        cases.iter_mut().for_each(|case| case.retain(|c| !constant(c)));
        let possible = !cases.is_empty();
        if !cases.iter().any(Vec::is_empty) {
            self.facts.push(Rc::new(Fact::Linear(Arc::new(cases))));
        }
        possible
    }

    /// The state after two terms have unified.
    pub fn unify(&mut self, a: &Term, b: &Term) -> Result<bool> {
        let mut equations = vec![(a.clone(), b.clone())];
        while let Some((a, b)) = equations.pop() {
            let possible = match self.orient(&a, &b)? {
                (Term::Var(x), term) => self.bind(x, &term)?,
                (a, b) => decompose(&a, &b, &mut equations),
            };
            if !possible {
                return Ok(false);
            }
        }
        Ok(true)
    }

    /// The two sides of an equation, with a fresh variable first, or else the newest variable.
    pub(super) fn orient(&self, a: &Term, b: &Term) -> Result<(Term, Term)> {
        self.context.reading.spend(1)?;
        let rank = |term: &Term| match term {
            Term::Var(v) => Some((self.holds(&Flag::Fresh, term), *v)),
            _ => None,
        };
        let (a, b) = (self.outermost(a).clone(), self.outermost(b).clone());
        Ok(if rank(&a) >= rank(&b) { (a, b) } else { (b, a) })
    }

    /// The state after the unbound variable `x` has unified with a term.
    pub(super) fn bind(&mut self, x: u32, term: &Term) -> Result<bool> {
        let (variable, term) = (Term::Var(x), self.resolve(term)?);
        if term == variable {
            return Ok(true);
        }
        let is_ground = self.holds(&Flag::Ground, &variable);
        if !term.all_variables(&mut |v| v != x) {
            // The cyclic term is not recorded: what was known of its variables is still true.
            self.may_cycle |= !is_ground;
            self.watch_binding(&variable, &term);
            self.touch(&term);
            let succeeds = self.context.cycles && !is_ground;
            if succeeds {
                self.notice_numbers(&term);
            }
            return Ok(succeeds);
        }
        self.notice_numbers(&term);
        self.bindings[x as usize] = Some(term.clone());
        if self.holds(&Flag::Fresh, &variable) {
            return Ok(true);
        }
        self.watch_binding(&variable, &term);
        self.may_cycle |= !is_ground && !self.is_linear(&term);
        // What `x` stood for may have bound the variables of the term, and has its flags.
        self.touch(&term);
        for flag in self.flags(x) {
            if !self.assume(&flag, &term)? {
                return Ok(false);
            }
        }
        let (old, new) = (self.measure(&variable)?, self.measure(&term)?);
        let finite = (0..).zip(old.iter().zip(&new)).filter(|(m, _)| self.is_finite(*m, &term));
        Ok(self.know(vec![finite.map(|(_, (old, new))| old.equals(new)).collect()]))
    }

    /// Whether each variable of a resolved term is ground, or is fresh and occurs once. Such a term
    /// unifies with any that is apart from it, or fails to, whatever the occurs check says.
    pub(super) fn is_linear(&self, term: &Term) -> bool {
        let mut seen = BTreeSet::new();
        term.all_variables(&mut |v| {
            let holds = |flag| self.holds(flag, &Term::Var(v));
            holds(&Flag::Ground) || holds(&Flag::Fresh) && seen.insert(v)
        })
    }

    /// Whether no instantiation can change a measure of a resolved term.
    pub(super) fn is_fixed(&self, measure: u32, term: &Term) -> bool {
        if !self.context.measures.is_norm(measure) {
            return self.holds(&Flag::Ground, term);
        }
        self.holds(&Flag::Rigid(measure), term)
            || self.context.still && self.holds(&Flag::Still, term)
    }

    /// Whether a measure of a resolved term means something: a cyclic term may have none.
    pub(super) fn is_finite(&self, measure: u32, term: &Term) -> bool {
        !self.context.cycles || self.is_fixed(measure, term)
    }

    /// The measures of the first `count` variables. One that may mean nothing is a new unknown.
    pub fn measure_parameters(&mut self, count: usize) -> Result<Vec<Sum>> {
        let mut all = Vec::new();
        for parameter in 0..count as u32 {
            let term = self.resolve(&Term::Var(parameter))?;
            for (measure, sum) in (0..).zip(self.measure(&term)?) {
                all.push(match self.is_finite(measure, &term) {
                    true => sum,
                    false => self.new_unknown(measure),
                });
            }
        }
        Ok(all)
    }

    /// Called for each resolved term that a variable may come to stand for.
    pub(super) fn notice_numbers(&self, term: &Term) {
        if self.context.integers == Integers::Everywhere && !is_integer_based(term) {
            self.context.other_numbers.set(true);
        }
    }

    /// Copies of terms with new variables, as `copy_term/2` makes. A copy shares with its
    /// original only what no instantiation can change. A variable with the flag `kept` is its own.
    pub(super) fn copy(&mut self, terms: &[Term], kept: &Flag) -> Result<Vec<Term>> {
        let mut copies = BTreeMap::new();
        let resolved = terms.iter().map(|term| self.resolve(term)).collect::<Result<Vec<_>>>()?;
        let mut copy = |v| copies.entry(v).or_insert_with(|| self.copy_variable(v, kept)).clone();
        Ok(resolved.iter().map(|term| term.substitute(&mut copy)).collect())
    }

    fn copy_variable(&mut self, x: u32, kept: &Flag) -> Term {
        let original = Term::Var(x);
        if self.holds(kept, &original) {
            return original;
        }
        let y = self.fresh_variables(1);
        self.traits[y as usize] = self.traits[x as usize].copied_from(x);
        let measures = &self.context.measures;
        let size = |variable, norm| Sum::unknown(measures.unknown(variable, norm));
        let rigid = measures.norms().filter(|(norm, _)| self.holds(&Flag::Rigid(*norm), &original));
        self.know(vec![rigid.map(|(norm, _)| size(x, norm).equals(&size(y, norm))).collect()]);
        Term::Var(y)
    }
}

/// Replaces an equation between two terms that are not variables by those of their arguments.
pub(super) fn decompose(a: &Term, b: &Term, equations: &mut Vec<(Term, Term)>) -> bool {
    equations.extend(a.args().iter().cloned().zip(b.args().iter().cloned()).rev());
    a.same_symbol(b)
}
