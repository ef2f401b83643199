//! The queries to try, smallest first: shapes whose variables are filled with constants.

use super::openings::Openings;
use super::sorts::Sorts;
use super::terms::{canonical, count};
use crate::deadline::Deadline;
use std::collections::HashSet;
use termicert_certs::proof::Symbol;
use termicert_kernel::evaluable::is_integer_based;
use termicert_kernel::{Hole, LIST_CELL, Query, Term};

/// The most constants that are taken from the program.
const MAX_CONSTANTS: usize = 40;

/// The most ground compounds that are taken from its heads, and the most nodes in one.
const MAX_BASES: usize = 2;
const MAX_BASE: u64 = 5;

/// The most that the constants of a query may cost, and the most fillings of a shape at one cost.
const MAX_COST: u64 = 16;
const MAX_FILLINGS: usize = 600;

/// What a variable may be replaced by, each with its cost.
type Options = Vec<(Term, u64)>;

struct Template {
    shape: Term,
    /// For each variable.
    options: Vec<Options>,
}

/// Queries that match the pattern, by their size plus the cost of their constants, for as long
/// as the budget lasts. Unless they may be `unrestricted`, they are integer-based.
pub fn candidates(
    pattern: &Query,
    openings: &Openings,
    unrestricted: bool,
    budget: &Deadline,
) -> impl Iterator<Item = Term> {
    let constants = Constants::new(openings, unrestricted);
    let mut seen = HashSet::new();
    let shapes = openings
        .shapes
        .iter()
        .flat_map(|shape| [true, false].map(|blank| fit(pattern, shape, blank, &mut count(shape))));
    let templates: Vec<Template> = shapes
        .flatten()
        .map(|shape| canonical(&shape))
        .filter(|shape| unrestricted || shape.args().iter().all(is_integer_based))
        .filter(|shape| seen.insert(shape.clone()))
        .take_while(|shape| budget.spend(100 * shape.size()).is_ok())
        .map(|shape| Template { options: constants.options(pattern, &shape), shape })
        .flat_map(|template| template.inputs_only().into_iter().chain([template]))
        .collect();
    let last = templates.iter().map(|template| rank(&template.shape)).max().unwrap_or(0) + MAX_COST;
    let indices = templates.len();
    let places = (0..=last).flat_map(move |level| (0..indices).map(move |at| (level, at)));
    let batches = places.map(move |(level, at)| {
        let (template, mut queries) = (&templates[at], Vec::new());
        if let Some(cost @ ..=MAX_COST) = level.checked_sub(rank(&template.shape)) {
            // Many fillings of a late shape would keep the next shapes waiting.
            let most = MAX_FILLINGS / (1 + at / 4).min(60);
            template.fill(&mut Vec::new(), cost, most, &mut queries);
        }
        queries
    });
    let work = |queries: &[Term]| queries.iter().map(|query| 100 + 40 * query.size()).sum();
    let queries = batches.take_while(move |queries| budget.spend(work(queries)).is_ok()).flatten();
    queries.filter(|query| pattern.admits(query))
}

fn rank(shape: &Term) -> u64 {
    shape.size() / 2
}

/// The shape as the holes of a pattern allow it, if they do; with `blank`, without the terms that
/// may be anything. New variables are numbered from `fresh`.
fn fit(pattern: &Query, shape: &Term, blank: bool, fresh: &mut u32) -> Option<Term> {
    let mut parts = vec![None; pattern.holes.len()];
    pattern.term.matches(shape, &mut parts);
    let fitted = |(hole, part): (&Hole, Option<Term>)| {
        *fresh += 1;
        let variable = Term::Var(*fresh - 1);
        let part = part.unwrap_or(variable.clone());
        match hole {
            Hole::Variable => Some(variable),
            Hole::Any if blank => Some(variable),
            Hole::Integer(_) => matches!(part, Term::Var(_) | Term::Int(_)).then_some(part),
            Hole::List(element) => {
                let (mut items, mut rest) = (Vec::new(), &part);
                while let Some((LIST_CELL, [item, tail])) = rest.parts() {
                    items.push(fit(element, item, false, fresh)?);
                    rest = tail;
                }
                Some(Term::list(items, Term::Nil))
            }
            _ => Some(part),
        }
    };
    let parts: Vec<Term> = pattern.holes.iter().zip(parts).map(fitted).collect::<Option<_>>()?;
    Some(pattern.term.substitute(&mut |v| parts[v as usize].clone()))
}

/// Each variable of a fitted shape, with each hole that it stands in.
fn places<'q>(pattern: &'q Query, shape: &Term, found: &mut Vec<(u32, &'q Hole)>) {
    let mut parts = vec![None; pattern.holes.len()];
    pattern.term.matches(shape, &mut parts);
    for (hole, part) in pattern.holes.iter().zip(parts.iter().flatten()) {
        match hole {
            Hole::List(element) => {
                part.elements().iter().flatten().for_each(|item| places(element, item, found));
            }
            _ => found.extend(part.variables().into_iter().map(|v| (v, hole))),
        }
    }
}

impl Template {
    /// With many inputs, the fillings of the other variables would crowd out most of theirs.
    fn inputs_only(&self) -> Option<Template> {
        let is_open = |options: &Options| matches!(options[0].0, Term::Var(_));
        let inputs = self.options.iter().filter(|options| !is_open(options)).count();
        let narrowed = |all: &Options| if is_open(all) { all[..1].to_vec() } else { all.clone() };
        (inputs > 2 && inputs < self.options.len()).then(|| Template {
            shape: self.shape.clone(),
            options: self.options.iter().map(narrowed).collect(),
        })
    }

    /// Adds the queries that start with the `chosen` values and cost exactly `cost` more.
    fn fill(&self, chosen: &mut Vec<Term>, cost: u64, most: usize, queries: &mut Vec<Term>) {
        let rest = &self.options[chosen.len()..];
        let Some(options) = rest.first() else {
            let filled = || self.shape.substitute(&mut |v| chosen[v as usize].clone());
            return queries.extend((cost == 0).then(|| canonical(&filled())));
        };
        if rest.iter().map(|options| options.last().map_or(0, |last| last.1)).sum::<u64>() < cost {
            return;
        }
        for (value, price) in options.iter().filter(|option| option.1 <= cost) {
            if queries.len() < most {
                chosen.push(value.clone());
                self.fill(chosen, cost - price, most, queries);
                chosen.pop();
            }
        }
    }
}

struct Constants {
    /// The likeliest first.
    pool: Vec<Term>,
    sorts: Sorts,
    unrestricted: bool,
}

impl Constants {
    fn new(openings: &Openings, unrestricted: bool) -> Constants {
        let (mut found, mut bases) = (Vec::new(), Vec::new());
        let is_allowed = |term: &Term| unrestricted || is_integer_based(term);
        for clause in &openings.clauses {
            // A small ground term that a head waits for acts as a constant.
            for arg in clause.head.args().iter().filter(|arg| (2..=MAX_BASE).contains(&arg.size()))
            {
                if arg.is_ground() && is_allowed(arg) && bases.len() < MAX_BASES {
                    bases.push(arg.clone());
                }
            }
            let mut pending = vec![&clause.body, &clause.head];
            while let Some(term) = pending.pop() {
                let is_control = matches!(term.parts(), Some(("," | ";" | "->" | "\\+", _)));
                for arg in term.args() {
                    if is_control || !arg.args().is_empty() {
                        pending.push(arg);
                    } else if arg.symbol().is_some()
                        && is_allowed(arg)
                        && found.len() < MAX_CONSTANTS
                        && !found.contains(arg)
                    {
                        found.push(arg.clone());
                    }
                }
            }
        }
        let int = |n: i32| Term::Int(n.into());
        let atoms = ["a", "b", "c", "other"].map(|name| Term::new(name, Vec::new()));
        let foreign = atoms.into_iter().find(|atom| !found.contains(atom));
        // Text is more likely to be an atom than a number.
        let mut pool = Vec::from_iter(foreign.clone().filter(|_| openings.text));
        pool.push(int(0));
        pool.extend([1, -1].map(int).into_iter().filter(|_| openings.arithmetic));
        pool.extend(foreign);
        pool.extend(openings.text.then(|| Term::new("", Vec::new())));
        pool.extend(openings.calls_variables.then(|| Term::new("repeat", Vec::new())));
        pool.extend(openings.arithmetic.then(|| int(2)));
        pool.extend(found.iter().cloned().chain(bases));
        if openings.arithmetic {
            for constant in &found {
                if let Term::Int(n) = constant {
                    pool.extend([Term::Int(n + 1), Term::Int(n - 1)]);
                }
            }
            // These have the value of an integer, and do not unify with it.
            pool.extend([0, 1].map(|n| Term::new("+", vec![int(0), int(n)])));
            pool.extend([3, -2, -3, 4, 5, 10, -10].map(int));
        }
        pool.extend([Term::Nil, int(1)]);
        let mut seen = HashSet::new();
        pool.retain(|constant| seen.insert(constant.clone()));
        Constants { pool, sorts: Sorts::new(&openings.clauses), unrestricted }
    }

    /// The options for each variable of a shape, cheapest first.
    fn options(&self, pattern: &Query, shape: &Term) -> Vec<Options> {
        let (mut holes, mut open) = (Vec::new(), Vec::new());
        places(pattern, shape, &mut holes);
        let options = |v: u32| {
            let under = || holes.iter().filter(move |it| it.0 == v).map(|it| it.1);
            if under().any(|hole| *hole == Hole::Variable) {
                return vec![(Term::Var(v), 0)];
            }
            let is_wanted = |value: &Term| {
                under().all(|hole| match (hole, value) {
                    (Hole::Integer(least), Term::Int(n)) => least.is_none_or(|k| *n >= k.into()),
                    _ => !matches!(hole, Hole::Integer(_)),
                }) && (self.unrestricted || is_integer_based(value))
            };
            let mut values = Vec::new();
            if under().any(|hole| *hole != Hole::Any) {
                values.extend(self.usual_for(shape, v, &is_wanted));
            } else {
                // Itself, or the same variable as one of the last two.
                open.push(Term::Var(v));
                values.extend(open.iter().rev().take(3).cloned());
            }
            let first = values.first().cloned();
            values.extend(self.pool.iter().filter(|value| Some(*value) != first.as_ref()).cloned());
            values.retain(is_wanted);
            values.into_iter().zip(1u64..).map(|(value, at)| (value, at.ilog2().into())).collect()
        };
        (0..count(shape)).map(options).collect()
    }

    /// A constant of the sort that the program has where the variable stands in a term.
    fn usual_for(&self, term: &Term, v: u32, wanted: &dyn Fn(&Term) -> bool) -> Option<Term> {
        term.args().iter().enumerate().find_map(|(at, arg)| match (arg, term.symbol()?) {
            (Term::Var(other), _) if *other != v => None,
            (Term::Var(_), Symbol::Functor(name, 2)) if name == LIST_CELL && at == 1 => {
                Some(Term::Nil)
            }
            (Term::Var(_), symbol) => self.sorts.usual(&(symbol, at), wanted),
            _ => self.usual_for(arg, v, wanted),
        })
    }
}
