//! What holds after a primitive goal has succeeded, and after it has failed.

use super::state::{State, decompose};
use super::value::cannot_evaluate;
use crate::arithmetic::Sum;
use crate::error::Result;
use crate::{Comparison, Term};
use termicert_certs::proof::{Flag, Symbol, Type};

const INTEGER: Flag = Flag::Is(Type::Integer);
const NONVAR: Flag = Flag::Is(Type::Nonvar);

impl<'p> State<'p> {
    /// After a test has succeeded. No test binds a variable.
    pub(super) fn pass_test(&mut self, test: &Flag, term: &Term) -> Result<bool> {
        let fresh = |v: &u32| self.holds(&Flag::Fresh, &Term::Var(*v));
        let looks_at_variables = *test == Flag::Ground || matches!(term, Term::Var(_));
        Ok(!(looks_at_variables && term.variables().iter().any(fresh))
            && self.assume(test, term)?)
    }

    /// After a test has failed. A variable fails it too, and may be bound later.
    pub(super) fn fail_test(&mut self, test: &Flag, term: &Term) -> Result<bool> {
        match test {
            _ if self.holds(test, term) => Ok(false),
            Flag::Is(kind) if self.holds(&NONVAR, term) => self.assume(&Flag::IsNot(*kind), term),
            _ => {
                self.blind_failures += u32::from(!self.holds(&Flag::Fresh, term));
                Ok(true)
            }
        }
    }

    /// After an expression was evaluated without an error.
    fn evaluate(&mut self, expression: &Term) -> Result<bool> {
        Ok(!cannot_evaluate(expression)
            && self.pass_test(&Flag::Ground, expression)?
            && self.chain()?)
    }

    /// After a comparison has had this `outcome`.
    pub(super) fn compare(
        &mut self,
        how: Comparison,
        a: &Term,
        b: &Term,
        outcome: bool,
    ) -> Result<bool> {
        if !self.evaluate(a)? || !self.evaluate(b)? {
            return Ok(false);
        }
        let (Some(a), Some(b)) = (self.evaluated(a)?, self.evaluated(b)?) else {
            self.blind_failures += u32::from(!outcome);
            return Ok(true);
        };
        let (constraint, holds) = match how {
            Comparison::Less => (b.exceeds(&a), outcome),
            Comparison::AtMost => (b.at_least(&a), outcome),
            Comparison::Equal => (a.equals(&b), outcome),
            Comparison::Unequal => (a.equals(&b), !outcome),
        };
        Ok(self.know(if holds { vec![vec![constraint]] } else { constraint.negation() }))
    }

    /// The number that `is/2` makes of an expression, unless it raises an error.
    pub(super) fn result_of(&mut self, expression: &Term) -> Result<Option<Term>> {
        if !self.evaluate(expression)? {
            return Ok(None);
        }
        let result = self.unknown_variable();
        if let Some(value) = self.evaluated(expression)? {
            let equation = self.value(&result)?.equals(&value);
            self.assume(&INTEGER, &result)?;
            self.know(vec![vec![equation]]);
        } else {
            self.context.other_numbers.set(true);
            self.assume(&Flag::Is(Type::Number), &result)?;
        }
        Ok(Some(result))
    }

    /// After something unknown may have instantiated a term.
    pub(super) fn instantiate(&mut self, term: &Term) {
        if !self.holds(&Flag::Ground, term) {
            self.context.other_numbers.set(true);
            self.may_cycle = true;
            self.watch_instantiation(term);
            self.touch(term);
        }
    }

    /// A new variable that stands for a list of fixed length.
    pub(super) fn some_list(&mut self) -> Result<Term> {
        let list = self.unknown_variable();
        self.assume_list(&list)?;
        Ok(list)
    }

    pub(super) fn assume_list(&mut self, list: &Term) -> Result<bool> {
        let rigid = self.context.measures.spine_norms().map(Flag::Rigid);
        let mut flags =
            rigid.chain([Flag::List, Flag::IsNot(Type::Number), Flag::IsNot(Type::Atom)]);
        flags.try_fold(true, |possible, flag| Ok(possible && self.assume(&flag, list)?))
    }

    /// The list of the arguments of a term that is not a variable.
    pub(super) fn arguments(&mut self, term: &Term) -> Result<Term> {
        if !matches!(term, Term::Var(_)) {
            return Ok(Term::list(term.args().to_vec(), Term::Nil));
        }
        let list = self.unknown_part();
        self.assume_list(&list)?;
        for flag in [Flag::Still, Flag::Apart] {
            if self.context.still && self.holds(&flag, term) {
                self.assume(&flag, &list)?;
            }
        }
        self.imply(vec![(Flag::Ground, list.clone())], (Flag::Ground, term.clone()));
        for flag in [Flag::Ground, Flag::IntegerBased] {
            self.imply(vec![(flag.clone(), term.clone())], (flag, list.clone()));
        }
        let (of_term, of_list) = (self.measure(term)?, self.measure(&list)?);
        let is_recent = !self.context.is_format_1();
        let unlike = |symbol: &Symbol| is_recent && self.holds(&Flag::Unlike(symbol.clone()), term);
        for (whole, sum, constant) in self.context.measures.argument_sums(unlike) {
            if !self.is_finite(whole, term) {
                continue;
            }
            let total = Sum::constant(constant) + &of_list[sum as usize];
            self.know(vec![vec![of_term[whole as usize].equals(&total)]]);
        }
        Ok(list)
    }

    /// The states in which two terms do not unify: one for each equation that can be the first
    /// to fail. The equations before it are applied, so the terms must be copies.
    pub(super) fn fail_to_unify(mut self, a: &Term, b: &Term) -> Result<Vec<State<'p>>> {
        let (mut failed, mut equations) = (Vec::new(), vec![(a.clone(), b.clone())]);
        while let Some((a, b)) = equations.pop() {
            let (a, b) = self.orient(&a, &b)?;
            // Whether it can hold, and whether the state as it stands is one in which it fails.
            let (holds, fails) = match (&a, &b) {
                (Term::Var(x), _) if a == b || self.holds(&Flag::Fresh, &a) => {
                    let occurs =
                        self.context.cycles && a != b && self.resolve(&b)?.variables().contains(x);
                    let holds = !occurs && self.bind(*x, &b)?;
                    (holds, !holds)
                }
                (Term::Var(x), Term::Var(y))
                    if self.holds(&INTEGER, &a) && self.holds(&INTEGER, &b) =>
                {
                    let mut other = self.fork()?;
                    if self.context.measures.value().is_some() {
                        other.know(self.value_of(*x).equals(&self.value_of(*y)).negation());
                    }
                    failed.push(other);
                    (self.bind(*x, &b)?, false)
                }
                (Term::Var(x), Term::Int(_) | Term::Nil | Term::Atom(_) | Term::App(_))
                    if self.holds(&NONVAR, &a) =>
                {
                    let mut other = self.fork()?;
                    if let Some(symbol) = b.symbol()
                        && other.assume(&Flag::Unlike(symbol), &a)?
                    {
                        failed.push(other);
                    }
                    let skeleton = self.skeleton(&b);
                    (decompose(&skeleton, &b, &mut equations) && self.bind(*x, &skeleton)?, false)
                }
                (Term::Var(_), _) => {
                    self.blind_failures += 1;
                    (false, true)
                }
                _ => (decompose(&a, &b, &mut equations), !a.same_symbol(&b)),
            };
            if !holds {
                failed.extend(fails.then_some(self));
                break;
            }
        }
        Ok(failed)
    }

    /// The principal symbol of a term, applied to new variables.
    fn skeleton(&mut self, term: &Term) -> Term {
        match term {
            Term::App(app) => {
                Term::new(app.name.clone(), app.args.iter().map(|_| self.unknown_part()).collect())
            }
            _ => term.clone(),
        }
    }
}
