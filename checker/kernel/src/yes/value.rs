//! The value of a term, and true linear facts about the operations that are not linear.

use super::measure::bounded;
use super::state::State;
use crate::arithmetic::{Constraint, Sum};
use crate::error::Result;
use crate::evaluable::{is_integer_function, is_other_function, needs_integers};
use crate::{LIST_CELL, Term};
use termicert_certs::proof::Flag;

/// Whether evaluating a resolved term is sure to raise an error.
pub(super) fn cannot_evaluate(term: &Term) -> bool {
    match term.parts() {
        Some((name, args)) if is_integer_function(name, args.len()) => {
            args.iter().any(cannot_evaluate)
        }
        Some((name, args)) => name != LIST_CELL && !is_other_function(name, args.len()),
        None => false,
    }
}

impl State<'_> {
    /// A new unknown integer. Without the value among the measures, nothing reads it.
    fn integer(&mut self) -> Sum {
        let variable = self.fresh_variables(1);
        self.value_of(variable)
    }

    pub(super) fn value_of(&self, variable: u32) -> Sum {
        let measures = &self.context.measures;
        measures.value().map_or(Sum::default(), |m| Sum::unknown(measures.unknown(variable, m)))
    }

    /// The value of a resolved term, which need not have been evaluated.
    pub(super) fn value(&mut self, term: &Term) -> Result<Sum> {
        Ok(match (term, term.parts()) {
            (Term::Var(v), _) => self.value_of(*v),
            (Term::Int(n), _) => Sum::constant(n.clone()),
            (_, Some((name, args))) if is_integer_function(name, args.len()) => {
                let args = args.iter().map(|arg| self.value(arg)).collect::<Result<Vec<_>>>()?;
                bounded(self.operate(name, &args, false))?
            }
            // `"a"` and `[a]` evaluate to a character code.
            (Term::Str(_), _) | (_, Some((LIST_CELL, [_, Term::Nil | Term::Var(_)]))) => {
                self.integer()
            }
            _ => Sum::default(),
        })
    }

    /// What a resolved term has just evaluated to, if that is sure to be an integer.
    pub(super) fn evaluated(&mut self, term: &Term) -> Result<Option<Sum>> {
        if self.context.measures.value().is_none() {
            return Ok(None);
        }
        match term.parts() {
            Some((name, args)) if is_integer_function(name, args.len()) => {
                let mut values = Vec::new();
                for arg in args {
                    match self.evaluated(arg)? {
                        Some(value) => values.push(value),
                        None if needs_integers(name, args.len()) => values.push(self.integer()),
                        None => return Ok(None),
                    }
                }
                bounded(self.operate(name, &values, true)).map(Some)
            }
            _ if self.holds(&Flag::IntegerBased, term) => self.value(term).map(Some),
            _ => Ok(None),
        }
    }

    /// The result of an integer function. Where it was `evaluated`, no divisor was 0.
    fn operate(&mut self, name: &str, args: &[Sum], evaluated: bool) -> Sum {
        let (zero, one) = (&Sum::default(), &Sum::constant(1));
        let power = |n: &Sum| {
            let shift = u8::try_from(&n.constant).ok().filter(|k| n.terms.is_empty() && *k < 62);
            shift.map(|k| Sum::constant(1u64 << k))
        };
        match (name, args) {
            ("+", [a, b]) => a.clone() + b,
            ("-", [a, b]) => a.clone() - b,
            ("-", [a]) => -a,
            ("\\", [a]) => -a - one,
            ("+" | "truncate" | "floor" | "ceiling" | "round" | "integer", [a]) => a.clone(),
            ("*", [a, b]) => self.product(a, b),
            ("//" | "div", [a, b]) => self.quotient(a, b, name == "div", evaluated),
            ("rem" | "mod", [a, b]) if b.terms.is_empty() => {
                let quotient = self.quotient(a, b, name == "mod", evaluated);
                a.clone() - &self.product(b, &quotient)
            }
            ("rem" | "mod", [a, b]) => {
                self.define(|r| remainder(a, b, r, name == "mod", evaluated))
            }
            ("<<" | ">>", [a, n]) => match power(n) {
                Some(factor) if name == "<<" => self.product(a, &factor),
                Some(divisor) => self.quotient(a, &divisor, true, evaluated),
                None => self.integer(),
            },
            ("abs", [a]) => self.maximum(a, &-a),
            ("max", [a, b]) => self.maximum(a, b),
            ("min", [a, b]) => -&self.maximum(&-a, &-b),
            ("sign", [a]) => self.define(|z| {
                vec![
                    vec![a.exceeds(zero), z.equals(one)],
                    vec![a.equals(zero), z.equals(zero)],
                    vec![zero.exceeds(a), z.equals(&-one)],
                ]
            }),
            ("/\\", [a, b]) => self.define(|z| {
                vec![
                    vec![z.at_least(zero), a.at_least(z), b.at_least(z)],
                    vec![z.at_least(zero), a.at_least(z), zero.exceeds(b)],
                    vec![z.at_least(zero), zero.exceeds(a), b.at_least(z)],
                    vec![zero.exceeds(a), zero.exceeds(b), zero.exceeds(z)],
                ]
            }),
            _ => self.integer(),
        }
    }

    /// A new unknown, of which one of the given cases holds.
    fn define(&mut self, cases: impl FnOnce(&Sum) -> Vec<Vec<Constraint>>) -> Sum {
        let result = self.integer();
        self.know(cases(&result));
        result
    }

    fn maximum(&mut self, a: &Sum, b: &Sum) -> Sum {
        self.define(|z| vec![vec![a.at_least(b), z.equals(a)], vec![b.exceeds(a), z.equals(b)]])
    }

    fn product(&mut self, a: &Sum, b: &Sum) -> Sum {
        if let Some((constant, other)) = [(a, b), (b, a)].iter().find(|(x, _)| x.terms.is_empty()) {
            return Sum::default().plus(&constant.constant, other);
        }
        let (zero, one) = (&Sum::default(), &Sum::constant(1));
        // For positive x and y, (x - 1)(y - 1) >= 0.
        let positive = |x: &Sum, y: &Sum, xy: &Sum| {
            vec![x.exceeds(zero), y.exceeds(zero), xy.at_least(&(x.clone() + y - one))]
        };
        self.define(|z| {
            vec![
                vec![a.equals(zero), z.equals(zero)],
                vec![b.equals(zero), z.equals(zero)],
                positive(a, b, z),
                positive(&-a, &-b, z),
                positive(&-a, b, &-z),
                positive(a, &-b, &-z),
            ]
        })
    }

    fn quotient(&mut self, a: &Sum, b: &Sum, floor: bool, evaluated: bool) -> Sum {
        let quotient = self.integer();
        let rest = a.clone() - &self.product(b, &quotient);
        self.know(remainder(a, b, &rest, floor, evaluated));
        quotient
    }
}

/// What is true of the remainder `r` of `a` by `b`. It has the sign of `b` if the quotient is
/// rounded to the `floor`, and that of `a` if it is rounded toward zero.
fn remainder(a: &Sum, b: &Sum, r: &Sum, floor: bool, evaluated: bool) -> Vec<Vec<Constraint>> {
    let zero = &Sum::default();
    let mut cases = if evaluated { Vec::new() } else { vec![vec![b.equals(zero)]] };
    for (a, b, r) in [(a, b, r), (&-a, &-b, &-r)] {
        cases.push(vec![r.at_least(zero), b.exceeds(r), a.at_least(r)]);
        cases.push(if floor {
            vec![zero.exceeds(a), r.at_least(zero), b.exceeds(r)]
        } else {
            vec![zero.exceeds(a), zero.at_least(r), r.exceeds(&-b), r.at_least(a)]
        });
    }
    cases
}
