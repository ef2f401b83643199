//! The names of measures, and their definitions.

use super::terms::{letter, written};
use std::collections::BTreeSet;
use termicert_certs::proof::{Measure, Norm, Rule, Symbol};
use termicert_kernel::{LIST_CELL, Term};

/// The highest arity for which a rule is shown with all its arguments.
const MAX_ARITY: u32 = 26;

/// The measures of one proof, by name.
pub struct Legend<'a> {
    measures: &'a [Measure],
    names: Vec<String>,
}

impl<'a> Legend<'a> {
    pub fn new(measures: &'a [Measure]) -> Self {
        let (mut names, mut others) = (Vec::new(), 0);
        for (index, measure) in (0..).zip(measures) {
            let known = familiar(measure, index).filter(|name| !names.iter().any(|n| n == name));
            names.push(known.map(String::from).unwrap_or_else(|| {
                others += 1;
                format!("norm{others}")
            }));
        }
        Legend { measures, names }
    }

    pub fn count(&self) -> u32 {
        self.names.len() as u32
    }

    pub fn name(&self, measure: u32) -> &str {
        self.names.get(measure as usize).map_or("measure", String::as_str)
    }

    pub fn is_norm(&self, measure: u32) -> bool {
        self.measures.get(measure as usize).is_some_and(|it| *it != Measure::Value)
    }

    /// A measure of something. Its value goes by its own name.
    pub fn of(&self, measure: u32, what: &str) -> String {
        match self.name(measure) {
            "value" => what.into(),
            name => format!("{name}({what})"),
        }
    }

    /// The definition of a measure.
    pub fn definition(&self, measure: u32) -> String {
        let name = self.name(measure);
        match (name, &self.measures[measure as usize]) {
            ("value", _) => "a bare name stands for the value of an integer expression".into(),
            (_, Measure::Value) => format!("{name}(T) is the value of T as an integer expression"),
            (_, Measure::Text) => format!("{name}(T) is the number of characters of the atomic T"),
            (_, Measure::Input) => format!("{name}(S) is how much input the stream S has left"),
            (_, Measure::Lacks(bound)) => format!(
                "{name}(L) is the number of terms that the list L lacks, of the finitely many that \
                 the clauses make of parts of the query and of integers from -{bound} to {bound}"
            ),
            ("size", _) => "size(T) is the number of edges of T as a tree".into(),
            ("length", _) => "length(T) is the number of elements of the list T".into(),
            (_, Measure::Norm(norm)) => {
                let mut parts: Vec<_> = norm.rules.iter().map(|r| self.rule(name, r)).collect();
                let otherwise = if parts.is_empty() { "" } else { "otherwise " };
                parts.push(format!("{otherwise}{}", self.default(name, norm)));
                parts.join("; ")
            }
        }
    }

    /// The definitions that a reader needs for these measures: all but the familiar ones.
    pub fn needed(&self, used: &BTreeSet<u32>) -> Vec<String> {
        let (mut pending, mut seen) = (Vec::from_iter(used.iter().copied()), BTreeSet::new());
        while let Some(measure) = pending.pop() {
            if !matches!(self.name(measure), "value" | "size" | "length")
                && seen.insert(measure)
                && let Measure::Norm(norm) = &self.measures[measure as usize]
            {
                pending.extend(norm.weights.iter().map(|weight| weight.0));
                pending.extend(norm.rules.iter().flat_map(|r| &r.weights).map(|weight| weight.1));
            }
        }
        seen.into_iter().map(|measure| self.definition(measure)).collect()
    }

    fn weighted(&self, weight: u32, measure: u32, what: &str) -> Option<String> {
        times(weight, self.of(measure, what))
    }

    fn rule(&self, name: &str, Rule { symbol, constant, weights }: &Rule) -> String {
        let arity = if let Symbol::Functor(_, arity) = symbol { *arity } else { 0 };
        let (term, argument): (String, &dyn Fn(u32) -> String) = match symbol {
            Symbol::Functor(functor, ..=MAX_ARITY) => {
                let term = Term::new(functor.as_str(), (0..arity).map(Term::Var).collect());
                (written(&term, &letter, 200), &letter)
            }
            _ => (super::names::symbol(symbol), &|at| format!("argument {}", at + 1)),
        };
        let weights = weights.iter().filter(|weight| weight.0 < arity);
        let parts = weights.map(|&(at, measure, w)| self.weighted(w, measure, &argument(at)));
        format!("{name}({term}) = {}", total(*constant, parts))
    }

    fn default(&self, name: &str, norm: &Norm) -> String {
        let each = |&(measure, weight): &(u32, u32)| {
            let last = self.weighted(weight, measure, "Tn")?;
            Some(format!("{} + ... + {last}", self.weighted(weight, measure, "T1")?))
        };
        let parts = [times(norm.per_argument, "n".into())].into_iter();
        let sum = total(norm.constant, parts.chain(norm.weights.iter().map(each)));
        if norm.per_argument == 0 && norm.weights.is_empty() {
            format!("{name}(T) = {sum}")
        } else {
            format!("{name}(F(T1,...,Tn)) = {sum}")
        }
    }
}

fn times(weight: u32, what: String) -> Option<String> {
    match weight {
        0 => None,
        1 => Some(what),
        _ => Some(format!("{weight}*{what}")),
    }
}

fn total(constant: u32, parts: impl Iterator<Item = Option<String>>) -> String {
    let constant = (constant > 0).then(|| constant.to_string());
    let parts: Vec<_> = constant.into_iter().chain(parts.flatten()).collect();
    if parts.is_empty() { "0".into() } else { parts.join(" + ") }
}

/// The name of a measure, unless it is a norm other than the paper's two.
fn familiar(measure: &Measure, index: u32) -> Option<&'static str> {
    let norm = match measure {
        Measure::Norm(norm) => norm,
        Measure::Value => return Some("value"),
        Measure::Text => return Some("characters"),
        Measure::Lacks(_) => return Some("unvisited"),
        Measure::Input => return Some("unread"),
    };
    let symbol = Symbol::Functor(LIST_CELL.into(), 2);
    let cell = Rule { symbol, constant: 1, weights: vec![(1, index, 1)] };
    if *norm == (Norm { per_argument: 1, weights: vec![(index, 1)], ..Norm::default() }) {
        Some("size")
    } else {
        (*norm == Norm { rules: vec![cell], ..Norm::default() }).then_some("length")
    }
}
