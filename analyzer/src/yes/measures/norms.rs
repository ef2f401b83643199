//! The norms that are tried: the paper's two, and families made from the symbols of a program.

use super::types::Types;
use crate::yes::survey::{Survey, for_goals};
use std::collections::BTreeSet;
use termicert_certs::proof::{Measure, Norm, Rule, Symbol};
use termicert_kernel::{LIST_CELL, Predicate, Term};

/// The most functors, and the most constants, that norms are made from.
const MAX_SYMBOLS: usize = 10;

/// A list of measures whose norms refer to each other by their places in the list.
pub type Family = Vec<Measure>;

/// The families one after the other, each renumbered for its new place.
pub fn combine(families: &[Family]) -> Vec<Measure> {
    let mut measures = Vec::new();
    for family in families {
        let offset = measures.len() as u32;
        measures.extend(family.iter().cloned().map(|mut measure| {
            if let Measure::Norm(norm) = &mut measure {
                norm.weights.iter_mut().for_each(|weight| weight.0 += offset);
                norm.rules
                    .iter_mut()
                    .flat_map(|rule| &mut rule.weights)
                    .for_each(|weight| weight.1 += offset);
            }
            measure
        }));
    }
    measures
}

fn single(norm: Norm) -> Family {
    vec![Measure::Norm(norm)]
}

fn size_with(rules: Vec<Rule>) -> Norm {
    Norm { constant: 0, per_argument: 1, weights: vec![(0, 1)], rules }
}

/// A rule that weighs each argument by the norm in the first place.
fn rule(symbol: &Symbol, constant: u32, weight: impl Fn(u32) -> u32) -> Rule {
    let weights = (0..arity(symbol)).map(|arg| (arg, 0, weight(arg))).filter(|w| w.2 > 0).collect();
    Rule { symbol: symbol.clone(), constant, weights }
}

fn arity(symbol: &Symbol) -> u32 {
    if let Symbol::Functor(_, arity) = symbol { *arity } else { 0 }
}

fn list_cell() -> Symbol {
    Symbol::Functor(LIST_CELL.into(), 2)
}

/// The value of integer expressions.
pub fn value() -> Family {
    vec![Measure::Value]
}

/// The number of edges of the term as a tree.
pub fn term_size() -> Family {
    single(size_with(Vec::new()))
}

/// The number of cells of a list.
pub fn list_length() -> Family {
    spine(&list_cell(), 1)
}

/// The cells of a list, and those of its elements too.
pub fn nested_length() -> Family {
    let sum = Rule { symbol: list_cell(), constant: 1, weights: vec![(0, 0, 1), (1, 1, 1)] };
    [list_length(), vec![Measure::Norm(Norm { rules: vec![sum], ..Norm::default() })]].concat()
}

/// The term size, and the size that a list of arguments would give a term.
pub fn size_and_arguments() -> Family {
    let sum = Rule { symbol: list_cell(), constant: 1, weights: vec![(0, 0, 1), (1, 1, 1)] };
    vec![
        Measure::Norm(size_with(Vec::new())),
        Measure::Norm(Norm { rules: vec![sum], ..Norm::default() }),
    ]
}

/// A size in which a compound term is larger than the list of its arguments.
pub fn size_above_arguments() -> Family {
    let rules = vec![rule(&list_cell(), 1, |_| 1), rule(&Symbol::Nil, 0, |_| 0)];
    single(Norm { constant: 1, ..size_with(rules) })
}

/// How often a functor is nested along one of its arguments.
fn spine(symbol: &Symbol, along: u32) -> Family {
    single(Norm { rules: vec![rule(symbol, 1, |arg| u32::from(arg == along))], ..Norm::default() })
}

/// How often a symbol occurs, where all below a `doubled` functor counts twice.
fn count(symbol: &Symbol, doubled: &[Symbol]) -> Family {
    let mut rules = vec![rule(symbol, 1, |_| 1 + u32::from(doubled.contains(symbol)))];
    rules.extend(doubled.iter().filter(|f| *f != symbol).map(|f| rule(f, 0, |_| 2)));
    single(Norm { weights: vec![(0, 1)], rules, ..Norm::default() })
}

/// A count for each symbol. A function over them gives every symbol a weight of its own.
fn counts(symbols: &[&Symbol], doubled: &[Symbol]) -> Family {
    combine(&symbols.iter().map(|symbol| count(symbol, doubled)).collect::<Vec<_>>())
}

/// Whether a symbol is the principal one.
fn tag(symbol: &Symbol) -> Family {
    single(Norm { rules: vec![rule(symbol, 1, |_| 0)], ..Norm::default() })
}

/// The functors in heads that a call repeats an argument of.
fn duplicating(predicates: &[&Predicate]) -> Vec<Symbol> {
    let mut found = BTreeSet::new();
    let times = |term: &Term, v: u32| term.variables().iter().filter(|w| **w == v).count();
    for clause in predicates.iter().flat_map(|p| &p.clauses).filter(|c| c.head.size() < 1000) {
        let mut pending: Vec<&Term> = clause.head.args().iter().collect();
        while let Some(term) = pending.pop() {
            for arg in term.args() {
                let Term::Var(v) = arg else {
                    pending.push(arg);
                    continue;
                };
                for_goals(&clause.body, &mut |goal| {
                    if goal.args().iter().any(|passed| times(passed, *v) > 1) {
                        found.extend(term.symbol());
                    }
                });
            }
        }
    }
    found.into_iter().collect()
}

/// What a further family is wanted for.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Purpose {
    /// To fall in a loop.
    Descent,
    /// To tell the cases of an answer apart.
    Cases,
}

/// Further families for a component of predicates, the likeliest first.
pub fn candidates(
    survey: &Survey,
    types: &Types,
    predicates: &[&Predicate],
    purpose: Purpose,
) -> Vec<Family> {
    let symbols = survey.symbols(predicates);
    let functors: Vec<&Symbol> =
        symbols.iter().filter(|s| arity(s) > 0).take(MAX_SYMBOLS).collect();
    let constants: Vec<&Symbol> =
        symbols.iter().filter(|s| arity(s) == 0).take(MAX_SYMBOLS).collect();
    let mut families = Vec::new();
    if purpose == Purpose::Cases {
        families.extend(constants.iter().map(|c| tag(c)));
        let named: Vec<&Symbol> =
            constants.iter().copied().filter(|c| **c != Symbol::Nil).take(3).collect();
        families.push(counts(&named, &[]));
        families.extend(constants.iter().map(|c| count(c, &[])));
        families.extend(functors.iter().map(|f| tag(f)));
    } else {
        let narrow = || functors.iter().copied().filter(|f| arity(f) <= 6);
        let positions = || narrow().flat_map(|f| (0..arity(f)).rev().map(move |at| (f, at)));
        let branches = || positions().filter(|(f, _)| arity(f) > 1);
        let sized = |rule| single(size_with(vec![rule]));
        let duplicating = duplicating(predicates);
        families.extend((!duplicating.is_empty()).then(|| counts(&functors, &duplicating)));
        families.extend(types.families(predicates));
        families.extend(branches().map(|(f, at)| spine(f, at)));
        // Weights: one argument counts double.
        families
            .extend(positions().map(|(f, at)| sized(rule(f, 1, |arg| 1 + u32::from(arg == at)))));
        // The data of the component may have been made, or passed on, as part of another type.
        families.extend(
            types
                .families(survey.predicates())
                .into_iter()
                .filter(|f| f.len() > 1)
                .take(MAX_SYMBOLS),
        );
        // Argument filters: one argument is left out, or only one is kept.
        families.extend(positions().map(|(f, at)| sized(rule(f, 1, |arg| u32::from(arg != at)))));
        families.extend(branches().map(|(f, at)| sized(rule(f, 1, |arg| u32::from(arg == at)))));
        families.extend(functors.iter().chain(&constants).map(|symbol| count(symbol, &[])));
        families.push(counts(&functors, &[]));
        families.push(counts(&[functors.as_slice(), &constants].concat(), &[]));
        // Digits: each level counts twice as much as the one above it.
        let digits: Vec<Symbol> =
            functors.iter().filter(|f| arity(f) == 1).map(|f| (*f).clone()).collect();
        families.push(counts(&Vec::from_iter(&digits), &digits));
        families.extend(constants.iter().map(|c| tag(c)));
    }
    let mut distinct = Vec::new();
    for family in families {
        if !family.is_empty() && !distinct.contains(&family) {
            distinct.push(family);
        }
    }
    distinct
}
