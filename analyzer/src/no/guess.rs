//! Guesses recurrent sets from a chain of calls, by keeping what some of them have in common.

use super::terms::{canonical, count, with_args};
use crate::deadline::{Deadline, Stop};
use num_traits::ToPrimitive;
use std::collections::{HashMap, HashSet};
use termicert_certs::proof::Parameter;
use termicert_kernel::Term;

/// The most calls that one guess is made from, the most nodes in them, and the most in its goal.
const MAX_SAMPLES: usize = 100;
const MAX_WINDOW: u64 = 12_000;
const MAX_SIZE: u64 = 300;

/// The shape of a set.
#[derive(Clone, PartialEq, Eq, Hash)]
pub struct Outline {
    pub goal: Term,
    pub parameters: Vec<Parameter>,
    /// How many calls of the predicate it takes to come back.
    pub stride: usize,
}

/// An outline, and the numbers that were seen in it.
pub struct Guess {
    pub outline: Outline,
    /// For each parameter with a number, that number in each call.
    pub samples: Vec<(u32, Vec<i64>)>,
}

fn size(calls: &[&Term]) -> u64 {
    calls.iter().map(|call| call.size()).sum()
}

/// The first call of a chain that is a variant of an earlier one.
pub fn repeated(calls: &[Term], deadline: &Deadline) -> Result<Option<Guess>, Stop> {
    let small: Vec<&Term> = calls.iter().filter(|call| call.size() <= MAX_SIZE).collect();
    deadline.spend(4 * size(&small))?;
    let mut seen = HashSet::new();
    Ok(small.into_iter().find(|call| !seen.insert(canonical(call))).and_then(variants))
}

/// The variants of one call, if it is small.
pub fn variants(call: &Term) -> Option<Guess> {
    let goal = (call.size() <= MAX_SIZE).then(|| canonical(call))?;
    let parameters = vec![Parameter::Variable; count(&goal) as usize];
    Some(Guess { outline: Outline { goal, parameters, stride: 1 }, samples: Vec::new() })
}

/// What the calls have in common, for several parts of a chain; simplest first.
pub fn generalised(calls: &[Term], deadline: &Deadline) -> Result<Vec<Guess>, Stop> {
    let mut guesses = Vec::new();
    let mut starts = vec![0, 1, 2, calls.len() / 2, calls.len() * 3 / 4];
    starts.sort_unstable();
    starts.dedup();
    for stride in 1..=3 {
        for &start in &starts {
            let mut window: Vec<&Term> =
                calls.iter().skip(start).step_by(stride).take(MAX_SAMPLES).collect();
            while window.len() > 3 && size(&window) > MAX_WINDOW {
                window.pop();
            }
            for towers in [false, true].into_iter().filter(|_| window.len() > 1) {
                deadline.spend(4 * size(&window))?;
                let mut common = Common { towers, ..Common::default() };
                let goal = common.of(&window);
                let guess = common.finish(goal, stride);
                let is_new = !guesses.iter().any(|old: &Guess| {
                    let (a, b) = (&old.outline, &guess.outline);
                    a.goal == b.goal && a.parameters == b.parameters && guess.samples.is_empty()
                });
                let is_nested = |p: &_| matches!(p, Parameter::Tower(..) | Parameter::Expression);
                let is_wanted = !towers || guess.outline.parameters.iter().any(is_nested);
                if is_new && is_wanted && guess.outline.goal.size() <= MAX_SIZE {
                    guesses.push(guess);
                }
            }
        }
    }
    Ok(guesses)
}

/// Anti-unification. A *column* has the subterm at one place in each call.
#[derive(Default)]
struct Common<'a> {
    /// Whether to look for towers and expressions.
    towers: bool,
    parameters: Vec<Parameter>,
    samples: Vec<(u32, Vec<i64>)>,
    /// The columns of the parameters that have no number.
    columns: HashMap<Vec<&'a Term>, u32>,
    /// (call, variable), for those that a parameter stands for.
    variables: HashSet<(usize, u32)>,
}

impl<'a> Common<'a> {
    fn of(&mut self, column: &[&'a Term]) -> Term {
        let first = column[0];
        if first.is_ground() && column.iter().all(|term| *term == first) {
            return first.clone();
        }
        if let Some(parameter) = self.columns.get(column) {
            return Term::Var(*parameter);
        }
        let next = self.parameters.len() as u32;
        if let Some((parameter, numbers)) = self.numbered(column) {
            self.parameters.push(parameter);
            self.samples.push((next, numbers));
            return Term::Var(next);
        }
        if !first.args().is_empty() && column.iter().all(|term| term.same_symbol(first)) {
            let below = |at| column.iter().map(|term| &term.args()[at]).collect::<Vec<_>>();
            let args = (0..first.args().len()).map(|at| self.of(&below(at))).collect();
            return with_args(first, args);
        }
        let unused = |(at, term): (usize, &&Term)| match term {
            Term::Var(v) if !self.variables.contains(&(at, *v)) => Some((at, *v)),
            _ => None,
        };
        let variables: Option<Vec<_>> = column.iter().enumerate().map(unused).collect();
        self.parameters.push(if variables.is_some() {
            Parameter::Variable
        } else {
            Parameter::Apart
        });
        self.variables.extend(variables.into_iter().flatten());
        self.columns.insert(column.to_vec(), next);
        Term::Var(next)
    }

    /// The kind of parameter with a number that fits a column, and its numbers.
    fn numbered(&self, column: &[&Term]) -> Option<(Parameter, Vec<i64>)> {
        let integers = column.iter().filter(|term| matches!(term, Term::Int(_))).count();
        let values = || column.iter().map(|term| value(term)).collect::<Option<Vec<_>>>();
        if integers == column.len() {
            return Some((Parameter::Integer, values()?));
        }
        if !self.towers {
            return None;
        }
        match values() {
            Some(values) if integers == 0 => Some((Parameter::Expression, values)),
            _ => {
                let (context, base, heights) = tower(column)?;
                Some((Parameter::Tower(context.to_string(), base.to_string()), heights))
            }
        }
    }

    fn finish(mut self, goal: Term, stride: usize) -> Guess {
        for (column, parameter) in &self.columns {
            let shares = |(at, term): (usize, &&Term)| {
                term.variables().into_iter().any(|v| self.variables.contains(&(at, v)))
            };
            let parameter = &mut self.parameters[*parameter as usize];
            if *parameter == Parameter::Apart && column.iter().enumerate().any(shares) {
                *parameter = Parameter::Any;
            }
        }
        Guess {
            outline: Outline { goal, parameters: self.parameters, stride },
            samples: self.samples,
        }
    }
}

/// About the value of an expression: a wrong one only spoils a guess.
fn value(term: &Term) -> Option<i64> {
    const FAR: i64 = 1 << 40;
    if let Term::Int(n) = term {
        return n.clamp(&(-FAR).into(), &FAR.into()).to_i64();
    }
    let exact = match term.parts()? {
        ("-", [a]) => -value(a)?,
        ("+", [a, b]) => value(a)? + value(b)?,
        ("-", [a, b]) => value(a)? - value(b)?,
        ("*", [a, b]) => value(a)?.saturating_mul(value(b)?),
        ("//" | "div", [a, b]) => value(a)?.checked_div(value(b)?)?,
        ("mod" | "rem", [a, b]) => value(a)?.checked_rem(value(b)?)?,
        _ => return None,
    };
    Some(exact.clamp(-FAR, FAR))
}

/// The context and the base of a tower that holds every term of a column, and their heights.
pub fn tower(column: &[&Term]) -> Option<(Term, Term, Vec<i64>)> {
    let lowest = column.iter().map(|term| term.size()).min()?;
    let higher =
        column.iter().filter(|term| term.size() > lowest).min_by_key(|term| term.size())?;
    if !column.iter().all(|term| term.is_ground()) {
        return None;
    }
    let children = higher.args().iter();
    children.clone().chain(children.flat_map(Term::args)).find_map(|inner| {
        let context = replace(higher, inner);
        let peeled: Vec<_> = column.iter().map(|term| peel(&context, term)).collect();
        let base = &peeled[0].1;
        let fits = context.size() + base.size() <= 40 && peeled.iter().all(|it| it.1 == *base);
        let heights = peeled.iter().map(|(height, _)| i64::from(*height));
        fits.then(|| (context, base.clone(), heights.collect()))
    })
}

/// How often a term is wrapped in a context with one variable, and what is inside.
fn peel(context: &Term, term: &Term) -> (u32, Term) {
    let (mut layers, mut term) = (0, term.clone());
    loop {
        let mut inner = [None];
        match (context.matches(&term, &mut inner), inner) {
            (true, [Some(inner)]) => (layers, term) = (layers + 1, inner),
            _ => return (layers, term),
        }
    }
}

/// The term with a variable for each occurrence of `inner`.
fn replace(term: &Term, inner: &Term) -> Term {
    match term == inner {
        true => Term::Var(0),
        false => with_args(term, term.args().iter().map(|arg| replace(arg, inner)).collect()),
    }
}
