//! What is known of the integers in one case of a replay, and evaluation.

use crate::arithmetic::{Constraint, Disjunction, Sum, Unknown};
use crate::{Comparison, Error, Family, Limit, Reading};
use num_bigint::BigInt;
use num_traits::{Signed, ToPrimitive};
use std::sync::Arc;

/// The most bits that a number may have.
const MAX_BITS: u64 = 4096;

/// Why a step is not taken.
#[derive(Clone, Debug)]
pub enum Pause {
    /// It depends on whether this sum is at least 0.
    Split(Sum),
    /// It may raise an error, or what it does is not known exactly.
    Refused(Error),
}

pub(super) type Step<T> = Result<T, Pause>;

impl From<Error> for Pause {
    fn from(rejection: Error) -> Pause {
        Pause::Refused(rejection)
    }
}

pub(super) fn refuse<T>(why: &str) -> Step<T> {
    Err(Error::Invalid(Family::Replay, why.into()).into())
}

/// A functor and its operands.
type Operation = (String, Sum, Sum);

/// The hypotheses of a case.
#[derive(Clone)]
pub(super) struct Numbers<'p> {
    reading: &'p Reading<'p>,
    unknowns: u32,
    /// Each is one constraint.
    pub hypotheses: Vec<Arc<Disjunction>>,
    /// The operations whose results have an unknown, so that a step finds it again after a split.
    results: Vec<Arc<(Operation, Sum)>>,
}

impl<'p> Numbers<'p> {
    pub fn new(reading: &'p Reading<'p>) -> Self {
        Numbers { reading, unknowns: 0, hypotheses: Vec::new(), results: Vec::new() }
    }

    pub fn unknown(&mut self) -> Sum {
        self.unknowns += 1;
        Sum::unknown(Unknown::new(self.unknowns - 1, false))
    }

    pub fn assume(&mut self, constraint: Constraint) {
        self.hypotheses.push(Arc::new(vec![vec![constraint]]));
    }

    /// Whether `a >= b`. A hypothesis must say so in these very words.
    pub fn at_least(&self, a: &Sum, b: &Sum) -> Step<bool> {
        let (holds, fails) = (a.at_least(b), b.exceeds(a));
        if holds.sum.terms.is_empty() {
            return Ok(!holds.sum.constant.is_negative());
        }
        self.reading.spend((self.hypotheses.len() * holds.sum.terms.len()) as u64)?;
        let mut known = self.hypotheses.iter().map(|hypothesis| &hypothesis[0][0]);
        match known.find(|known| **known == holds || **known == fails) {
            Some(known) => Ok(*known == holds),
            None => Err(Pause::Split(holds.sum)),
        }
    }

    pub fn compare(&self, how: Comparison, a: &Sum, b: &Sum) -> Step<bool> {
        Ok(match how {
            Comparison::Less => !self.at_least(a, b)?,
            Comparison::AtMost => self.at_least(b, a)?,
            Comparison::Equal => self.at_least(a, b)? && self.at_least(b, a)?,
            Comparison::Unequal => !self.compare(Comparison::Equal, a, b)?,
        })
    }

    /// The value of an evaluable functor on integers.
    pub fn apply(&mut self, name: &str, args: &[Sum]) -> Step<Sum> {
        let zero = Sum::default();
        let value = match (name, args) {
            ("+", [a]) => a.clone(),
            ("-", [a]) => -a,
            ("+", [a, b]) => a.clone() + b,
            ("-", [a, b]) => a.clone() - b,
            ("*", [a, b]) => self.product(a, b)?,
            ("abs", [a]) => self.apply("max", &[a.clone(), -a])?,
            ("max", [a, b]) => if self.at_least(a, b)? { a } else { b }.clone(),
            ("min", [a, b]) => if self.at_least(a, b)? { b } else { a }.clone(),
            ("sign", [a]) => {
                let (above, below) = (self.at_least(a, &zero)?, self.at_least(&zero, a)?);
                Sum::constant(i32::from(above) - i32::from(below))
            }
            ("div" | "//", [_, b]) if self.compare(Comparison::Equal, b, &zero)? => {
                return refuse("a divisor may be 0");
            }
            ("div" | "//", [a, b]) if !self.at_least(b, &zero)? => self.apply(name, &[-a, -b])?,
            ("//", [a, b]) if !self.at_least(a, &zero)? => -&self.quotient(&-a, b)?,
            ("div" | "//", [a, b]) => self.quotient(a, b)?,
            ("mod" | "rem", [a, b]) => {
                let quotient = self.apply(if name == "mod" { "div" } else { "//" }, args)?;
                a.clone() - &self.product(&quotient, b)?
            }
            (">>" | "<<", [a, b]) if b.terms.is_empty() => {
                let Some(bits) = b.constant.to_u8() else { return refuse("a shift is too far") };
                let power = Sum::constant(BigInt::from(1) << bits);
                self.apply(if name == "<<" { "*" } else { "div" }, &[a.clone(), power])?
            }
            _ => return refuse("an expression is not known to have an integer value"),
        };
        for number in value.terms.iter().map(|term| &term.1).chain([&value.constant]) {
            self.reading.spend(8 + number.bits())?;
            if number.bits() > MAX_BITS {
                Err(Error::Limit(Limit::Bits(MAX_BITS)))?;
            }
        }
        Ok(value)
    }

    fn product(&mut self, a: &Sum, b: &Sum) -> Step<Sum> {
        Ok(match (a.terms.is_empty(), b.terms.is_empty()) {
            (true, _) => Sum::default().plus(&a.constant, b),
            (_, true) => Sum::default().plus(&b.constant, a),
            _ => self.result("*", a, b)?.0,
        })
    }

    /// `a / b` rounded down, for a positive `b`.
    fn quotient(&mut self, a: &Sum, b: &Sum) -> Step<Sum> {
        if a.terms.is_empty() && b.terms.is_empty() {
            let (a, b) = (&a.constant, &b.constant);
            return Ok(Sum::constant(a / b - i32::from((a % b).is_negative())));
        }
        let (quotient, is_new) = self.result("div", a, b)?;
        if is_new {
            let multiple = self.product(&quotient, b)?;
            self.assume(a.at_least(&multiple));
            self.assume((multiple + b).exceeds(a));
        }
        Ok(quotient)
    }

    /// The unknown for the result of an operation, and whether it is new.
    fn result(&mut self, name: &str, a: &Sum, b: &Sum) -> Step<(Sum, bool)> {
        self.reading.spend((self.results.len() * (1 + a.terms.len() + b.terms.len())) as u64)?;
        let operation = (name.to_string(), a.clone(), b.clone());
        if let Some(found) = self.results.iter().find(|result| result.0 == operation) {
            return Ok((found.1.clone(), false));
        }
        let unknown = self.unknown();
        self.results.push(Arc::new((operation, unknown.clone())));
        Ok((unknown, true))
    }
}
