//! Visited lists: what a list lacks of a finite set falls when a new member is put in front.

use super::state::State;
use crate::arithmetic::Sum;
use crate::error::Result;
use crate::{Clause, LIBRARY, LIST_CELL, Predicate, Term};
use termicert_certs::proof::{Flag, Measure, Type};

impl State<'_> {
    /// Records what the failure of a call shows, if it is a test of membership on ground terms.
    pub(super) fn note_absence(&mut self, predicate: &Predicate, call: &Term) -> bool {
        let wanted = self.context.measures.all().any(|(_, it)| matches!(it, Measure::Lacks(_)));
        let [element, list] = call.args() else { return false };
        let is_known = wanted && is_membership(predicate) && self.holds(&Flag::Ground, call);
        self.absent.extend(is_known.then(|| (element.clone(), list.clone())));
        is_known
    }

    /// The measure `Lacks(bound)`, which has this index, of a resolved term.
    pub(super) fn lacks(&mut self, term: &Term, index: u32, bound: u32) -> Result<Sum> {
        let (element, tail) = match (term, term.parts()) {
            (Term::Var(v), _) => return Ok(Sum::unknown(self.context.measures.unknown(*v, index))),
            (_, Some((LIST_CELL, [element, tail]))) if !term.is_ground() => (element, tail),
            _ => return Ok(self.new_unknown(index)),
        };
        let (lacking, before) = (self.new_unknown(index), self.lacks(tail, index, bound)?);
        self.know(vec![vec![before.at_least(&lacking)]]);
        let mut is_new = false;
        for (absent, list) in &self.absent {
            is_new |= self.resolve(absent)? == *element && self.resolve(list)? == *tail;
        }
        let mut parts = element.variables();
        parts.retain(|v| !self.holds(&Flag::Given, &Term::Var(*v)));
        let is_integer = |v: &u32| self.holds(&Flag::Is(Type::Integer), &Term::Var(*v));
        let has_values = parts.is_empty() || self.context.measures.value().is_some();
        if is_new && has_values && parts.iter().all(is_integer) {
            // Either it is one of the set, or an integer in it is out of bounds.
            let (mut cases, bound) = (vec![vec![before.exceeds(&lacking)]], Sum::constant(bound));
            for value in parts.into_iter().map(|v| self.value_of(v)) {
                cases.extend([vec![value.exceeds(&bound)], vec![(-&value).exceeds(&bound)]]);
            }
            self.know(cases);
        }
        Ok(lacking)
    }
}

/// Whether a call `p(X, L)` cannot fail if `X` is an element of `L`, and both are ground.
pub fn is_membership(predicate: &Predicate) -> bool {
    // The variables of a clause are numbered in order of first occurrence.
    let [x, y, tail] = [0, 1, 2].map(Term::Var);
    let call = |list| Term::new(predicate.name.clone(), vec![x.clone(), list]);
    let finds = |Clause { head, body, .. }: &Clause| {
        *head == call(Term::list(vec![x.clone()], y.clone()))
            && matches!(body.parts(), Some(("true" | "!", [])))
    };
    let goes_on = |Clause { head, body, module, .. }: &Clause| {
        *head == call(Term::list(vec![y.clone()], tail.clone()))
            && *body == call(tail.clone())
            && *module == predicate.module
    };
    match &predicate.clauses[..] {
        _ if *predicate.module == *LIBRARY => {
            matches!((&*predicate.name, predicate.arity), ("member" | "memberchk", 2))
        }
        [first, second] => {
            !predicate.dynamic
                && !predicate.tabled
                && predicate.meta.is_empty()
                && finds(first)
                && goes_on(second)
        }
        _ => false,
    }
}
