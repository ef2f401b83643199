//! The queries to try, smallest first: shapes whose variables are filled with constants.

use super::openings::Openings;
use super::terms::{canonical, count, with_args};
use crate::deadline::Deadline;
use std::collections::{HashMap, HashSet};
use termicert_certs::proof::Symbol;
use termicert_checker::{Mode, Pattern};
use termicert_kernel::evaluable::is_integer_based;
use termicert_kernel::{LIST_CELL, Term};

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
/// as the budget lasts.
pub fn candidates(
    pattern: &Pattern,
    openings: &Openings,
    budget: &Deadline,
) -> impl Iterator<Item = Term> {
    let constants = Constants::new(openings);
    let mut seen = HashSet::new();
    let shapes = openings
        .shapes
        .iter()
        .flat_map(|shape| [true, false].map(|blank| fit(pattern, shape, blank)));
    let templates: Vec<Template> = shapes
        .flatten()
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
    batches.take_while(move |queries| budget.spend(work(queries)).is_ok()).flatten()
}

fn rank(shape: &Term) -> u64 {
    shape.size() / 2
}

/// The shape as the modes allow it, if they do; with `blank`, without its free arguments.
fn fit(pattern: &Pattern, shape: &Term, blank: bool) -> Option<Term> {
    let fresh = count(shape)..;
    let args =
        pattern.modes().iter().zip(shape.args()).zip(fresh).map(
            |((mode, arg), fresh)| match mode {
                Mode::Var => Some(Term::Var(fresh)),
                Mode::Free if blank => Some(Term::Var(fresh)),
                Mode::Int => matches!(arg, Term::Var(_) | Term::Int(_)).then(|| arg.clone()),
                Mode::List => {
                    let (mut items, mut rest) = (Vec::new(), arg);
                    while let Some((LIST_CELL, [item, tail])) = rest.parts() {
                        items.push(item.clone());
                        rest = tail;
                    }
                    Some(Term::list(items, Term::Nil))
                }
                _ => Some(arg.clone()),
            },
        );
    let args: Vec<Term> = args.collect::<Option<_>>()?;
    args.iter().all(is_integer_based).then(|| canonical(&with_args(shape, args)))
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
    /// The first constant that the program has at an argument of a symbol.
    usual: HashMap<(Symbol, usize), Term>,
}

impl Constants {
    fn new(openings: &Openings) -> Constants {
        let (mut found, mut bases, mut usual) = (Vec::new(), Vec::new(), HashMap::new());
        for clause in &openings.clauses {
            // A small ground term that a head waits for acts as a constant.
            for arg in clause.head.args().iter().filter(|arg| (2..=MAX_BASE).contains(&arg.size()))
            {
                if arg.is_ground() && is_integer_based(arg) && bases.len() < MAX_BASES {
                    bases.push(arg.clone());
                }
            }
            let mut pending = vec![&clause.body, &clause.head];
            while let Some(term) = pending.pop() {
                let is_control = matches!(term.parts(), Some(("," | ";" | "->" | "\\+", _)));
                for (at, arg) in term.args().iter().enumerate() {
                    if is_control || !arg.args().is_empty() {
                        pending.push(arg);
                    } else if let (Some(symbol), Some(_)) = (term.symbol(), arg.symbol())
                        && is_integer_based(arg)
                    {
                        usual.entry((symbol, at)).or_insert_with(|| arg.clone());
                        if found.len() < MAX_CONSTANTS && !found.contains(arg) {
                            found.push(arg.clone());
                        }
                    }
                }
            }
        }
        let int = |n: i32| Term::Int(n.into());
        let atoms = ["a", "b", "c", "other"].map(|name| Term::new(name, Vec::new()));
        let foreign = atoms.into_iter().find(|atom| !found.contains(atom));
        let mut pool = vec![int(0)];
        pool.extend([1, -1].map(int).into_iter().filter(|_| openings.arithmetic));
        pool.extend(foreign);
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
        usual.insert((Symbol::Functor(LIST_CELL.into(), 2), 1), Term::Nil);
        Constants { pool, usual }
    }

    /// The options for each variable of a shape, cheapest first.
    fn options(&self, pattern: &Pattern, shape: &Term) -> Vec<Options> {
        let places = pattern.modes().iter().zip(shape.args());
        let places: HashSet<_> = places
            .flat_map(|(mode, arg)| arg.variables().into_iter().map(|v| (*mode, v)))
            .collect();
        let under = |mode: Mode, v: u32| places.contains(&(mode, v));
        let mut open = Vec::new();
        let options = |v: u32| {
            if under(Mode::Var, v) {
                return vec![(Term::Var(v), 0)];
            }
            let mut values = Vec::new();
            if under(Mode::Int, v) || under(Mode::Ground, v) {
                values.extend(self.usual_for(shape, v));
            } else {
                // Itself, or the same variable as one of the last two.
                open.push(Term::Var(v));
                values.extend(open.iter().rev().take(3).cloned());
            }
            let first = values.first().cloned();
            values.extend(self.pool.iter().filter(|value| Some(*value) != first.as_ref()).cloned());
            if under(Mode::Int, v) {
                values.retain(|value| matches!(value, Term::Int(_)));
            }
            values.into_iter().zip(1u64..).map(|(value, at)| (value, at.ilog2().into())).collect()
        };
        (0..count(shape)).map(options).collect()
    }

    /// The constant that the program has where the variable stands in a term.
    fn usual_for(&self, term: &Term, v: u32) -> Option<Term> {
        term.args().iter().enumerate().find_map(|(at, arg)| match arg {
            Term::Var(other) if *other == v => self.usual.get(&(term.symbol()?, at)).cloned(),
            _ => self.usual_for(arg, v),
        })
    }
}
