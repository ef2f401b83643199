//! Measures turn terms into integers.

use crate::arithmetic::{Sum, Unknown};
use crate::error::{Result, require};
use crate::{Error, Limit, Term};
use termicert_certs::proof::{Measure, Norm, Symbol};

/// The most measures in one proof: a set of them is one machine word.
const MAX_MEASURES: usize = 32;

/// The most bits that a number in a measure may have.
const MAX_BITS: u64 = 1 << 16;

/// The measures of one proof. Each weight refers to a norm among them.
#[derive(Clone, Debug)]
pub struct Measures {
    list: Vec<Measure>,
    /// For each measure that is never negative, a norm that is rigid for the same terms.
    norms: Vec<Option<Norm>>,
}

/// The norm of a term in terms of its arguments: a constant, and (argument, norm, weight).
type Equation = (u64, Vec<(u32, u32, u32)>);

impl Measures {
    /// Checks that the list is well formed.
    pub fn new(list: &[Measure]) -> Result<Measures> {
        require!(Form, list.len() <= MAX_MEASURES, "there are more than {MAX_MEASURES} measures");
        let norm = |(index, measure): (u32, &Measure)| match measure {
            Measure::Value => None,
            Measure::Norm(norm) => Some(norm.clone()),
            Measure::Text | Measure::Input => Some(Norm::default()),
            Measure::Lacks(_) => Some(Norm { weights: vec![(index, 1)], ..Norm::default() }),
        };
        let measures = Measures { list: list.to_vec(), norms: (0..).zip(list).map(norm).collect() };
        let is_linear = |m| matches!(list.get(m as usize), Some(Measure::Norm(_)));
        for (index, norm) in measures.linear_norms() {
            let weighed = norm.rules.iter().flat_map(|rule| &rule.weights).map(|weight| weight.1);
            let mut used = weighed.chain(norm.weights.iter().map(|weight| weight.0));
            require!(Form, used.all(is_linear), "norm {index} weighs what is not a norm");
        }
        Ok(measures)
    }

    /// How many there are.
    pub fn count(&self) -> u32 {
        self.list.len() as u32
    }

    /// Whether the measure with this index exists and is never negative.
    pub fn is_norm(&self, measure: u32) -> bool {
        matches!(self.norms.get(measure as usize), Some(Some(_)))
    }

    /// The index of the value, if the proof uses it.
    pub fn value(&self) -> Option<u32> {
        (0..self.count()).find(|measure| !self.is_norm(*measure))
    }

    /// Each measure, with its index.
    pub fn all(&self) -> impl Iterator<Item = (u32, &Measure)> {
        (0..).zip(&self.list)
    }

    /// The index of a measure, if the proof uses it.
    pub(super) fn find(&self, wanted: &Measure) -> Option<u32> {
        self.all().find(|(_, measure)| *measure == wanted).map(|(index, _)| index)
    }

    /// The measures that are never negative, each as a norm that is rigid for the same terms.
    pub fn norms(&self) -> impl Iterator<Item = (u32, &Norm)> {
        (0..).zip(&self.norms).filter_map(|(index, norm)| Some((index, norm.as_ref()?)))
    }

    /// Those that are defined as norms.
    pub(super) fn linear_norms(&self) -> impl Iterator<Item = (u32, &Norm)> {
        self.norms().filter(|(index, _)| matches!(self.list[*index as usize], Measure::Norm(_)))
    }

    /// The unknown that stands for a measure of a variable.
    pub fn unknown(&self, variable: u32, measure: u32) -> Unknown {
        let index = u64::from(variable) * u64::from(self.count()) + u64::from(measure);
        Unknown::new(index, self.is_norm(measure))
    }

    /// Every norm of a term, by index; the place of any other measure holds 0.
    pub(super) fn sizes(&self, term: &Term) -> Result<Vec<Sum>> {
        let mut sizes = vec![Sum::default(); self.list.len()];
        let below = term.args().iter().map(|arg| self.sizes(arg)).collect::<Result<Vec<_>>>()?;
        for (index, norm) in self.linear_norms() {
            sizes[index as usize] = if let Term::Var(v) = term {
                Sum::unknown(self.unknown(*v, index))
            } else {
                let (constant, weights) = equation(norm, term);
                bounded(weights.iter().fold(Sum::constant(constant), |sum, (arg, m, weight)| {
                    sum.plus(&(*weight).into(), &below[*arg as usize][*m as usize])
                }))?
            };
        }
        Ok(sizes)
    }

    /// Lists each variable on which one of the set of `norms` of a term depends, with the set of
    /// its own norms that matter.
    pub(super) fn dependencies(&self, norms: u32, term: &Term, found: &mut Vec<(u32, u32)>) {
        if norms == 0 || term.is_ground() {
            return;
        }
        if let Term::Var(v) = term {
            return found.push((*v, norms));
        }
        let mut below = vec![0; term.args().len()];
        for (_, norm) in self.norms().filter(|(index, _)| norms >> index & 1 == 1) {
            for (arg, m, _) in equation(norm, term).1 {
                below[arg as usize] |= 1 << m;
            }
        }
        for (norms, arg) in below.into_iter().zip(term.args()) {
            self.dependencies(norms, arg, found);
        }
    }

    /// The norms that depend on nothing but the length of a list.
    pub fn spine_norms(&self) -> impl Iterator<Item = u32> {
        let cell = Term::list(vec![Term::Var(0)], Term::Var(1));
        self.norms().filter_map(move |(index, norm)| {
            equation(norm, &cell)
                .1
                .iter()
                .all(|&(arg, m, _)| (arg, m) == (1, index))
                .then_some(index)
        })
    }

    /// A norm that is the length of a list. No partial list is rigid for it.
    pub(super) fn list_length(&self) -> Option<u32> {
        let cell = Term::list(vec![Term::Var(0)], Term::Var(1));
        let counts = |(index, norm): &(u32, &Norm)| {
            equation(norm, &cell) == (1, vec![(1, *index, 1)]) && equation(norm, &Term::Nil).0 == 0
        };
        self.linear_norms().find(counts).map(|(index, _)| index)
    }

    /// Each (whole, list, c) such that the norm `whole` of a term is `c` plus the norm `list` of
    /// the list of its arguments, if the term is `unlike` the symbols for which that says so.
    pub(super) fn argument_sums(&self, unlike: impl Fn(&Symbol) -> bool) -> Vec<(u32, u32, u32)> {
        let cell = Term::list(vec![Term::Var(0)], Term::Var(1));
        let mut found = Vec::new();
        let has_default = |norm: &Norm| norm.rules.iter().all(|rule| unlike(&rule.symbol));
        for (whole, uniform) in self.linear_norms().filter(|(_, norm)| has_default(norm)) {
            for (list, norm) in self.linear_norms() {
                let mut weights: Vec<_> = uniform.weights.iter().map(|&(m, w)| (0, m, w)).collect();
                weights.push((1, list, 1));
                let summing = (uniform.per_argument.into(), weights);
                if equation(norm, &cell) == summing && equation(norm, &Term::Nil).0 == 0 {
                    found.push((whole, list, uniform.constant));
                }
            }
        }
        found
    }
}

/// The first rule for the principal symbol applies, or else the default.
fn equation(norm: &Norm, term: &Term) -> Equation {
    let arity = term.args().len() as u32;
    let (constant, mut weights) = match norm.rules.iter().find(|rule| term.has_symbol(&rule.symbol))
    {
        Some(rule) => (rule.constant.into(), rule.weights.clone()),
        None => (
            u64::from(norm.constant) + u64::from(norm.per_argument) * u64::from(arity),
            (0..arity)
                .flat_map(|arg| norm.weights.iter().map(move |&(m, w)| (arg, m, w)))
                .collect(),
        ),
    };
    weights.retain(|&(arg, _, weight)| arg < arity && weight > 0);
    (constant, weights)
}

/// Refuses numbers that products of weights or constants have made huge.
pub(super) fn bounded(sum: Sum) -> Result<Sum> {
    if sum.terms.iter().map(|term| &term.1).chain([&sum.constant]).any(|n| n.bits() > MAX_BITS) {
        return Err(Error::Limit(Limit::Bits(MAX_BITS)));
    }
    Ok(sum)
}
