//! Type-based norms. Types are guessed by unifying what the clauses put in the same place.

use super::norms::Family;
use crate::yes::survey::{Survey, definition, for_goals};
use std::collections::BTreeMap;
use termicert_certs::proof::{Measure, Norm, Rule, Symbol};
use termicert_checker::Program;
use termicert_kernel::{Predicate, Term};

/// Types are not guessed for programs with more clauses than this.
const MAX_CLAUSES: usize = 2_000;

/// The most types that one family measures.
const MAX_TYPES: usize = 4;

/// Classes of places, each with the functors that stand there and the types of their arguments.
#[derive(Default)]
pub struct Types {
    parent: Vec<usize>,
    functors: Vec<BTreeMap<Symbol, Vec<usize>>>,
    arguments: BTreeMap<(*const Predicate, usize), usize>,
}

impl Types {
    pub fn new(program: &Program, survey: &Survey) -> Types {
        let mut types = Types::default();
        for predicate in survey.predicates().iter().filter(|_| survey.clauses <= MAX_CLAUSES) {
            for clause in &predicate.clauses {
                let variables: Vec<usize> =
                    clause.variables.iter().map(|_| types.fresh()).collect();
                types.call(predicate, clause.head.args(), &variables);
                for_goals(&clause.body, &mut |goal| match goal.parts() {
                    Some(("=", [a, b])) => {
                        let (a, b) = (types.of(a, &variables), types.of(b, &variables));
                        types.unify(a, b);
                    }
                    Some((name, args)) => {
                        if let Some(callee) = definition(program, &clause.module, name, args.len())
                        {
                            types.call(callee, args, &variables);
                        }
                    }
                    None => {}
                });
            }
        }
        types
    }

    fn fresh(&mut self) -> usize {
        self.parent.push(self.parent.len());
        self.functors.push(BTreeMap::new());
        self.parent.len() - 1
    }

    fn find(&self, mut class: usize) -> usize {
        while self.parent[class] != class {
            class = self.parent[class];
        }
        class
    }

    fn call(&mut self, predicate: &Predicate, args: &[Term], variables: &[usize]) {
        for (at, arg) in args.iter().enumerate() {
            let class = self.of(arg, variables);
            let place = *self.arguments.entry((predicate, at)).or_insert(class);
            self.unify(place, class);
        }
    }

    fn of(&mut self, term: &Term, variables: &[usize]) -> usize {
        if let Term::Var(v) = term {
            return variables[*v as usize];
        }
        let class = self.fresh();
        if let (Some(symbol), 2..1000) = (term.symbol(), term.size()) {
            let below = term.args().iter().map(|arg| self.of(arg, variables)).collect();
            self.functors[class].insert(symbol, below);
        }
        class
    }

    fn unify(&mut self, a: usize, b: usize) {
        let mut pending = vec![(a, b)];
        while let Some((a, b)) = pending.pop() {
            let (a, b) = (self.find(a), self.find(b));
            if a != b {
                let (old, new) = (a.min(b), a.max(b));
                self.parent[new] = old;
                for (symbol, below) in std::mem::take(&mut self.functors[new]) {
                    let known = self.functors[old].entry(symbol).or_insert_with(|| below.clone());
                    pending.extend(known.iter().copied().zip(below));
                }
            }
        }
    }

    /// For each argument of the predicates, norms that count the nodes of its type and of the
    /// nearest types inside it.
    pub fn families(&self, predicates: &[&Predicate]) -> Vec<Family> {
        let places =
            predicates.iter().flat_map(|p| (0..p.arity).map(|at| (std::ptr::from_ref(*p), at)));
        let mut families = Vec::new();
        for root in places.filter_map(|place| self.arguments.get(&place)) {
            let (mut classes, mut at) = (vec![self.find(*root)], 0);
            while at < classes.len().min(MAX_TYPES) && !self.functors[classes[at]].is_empty() {
                for below in
                    self.functors[classes[at]].values().flatten().map(|class| self.find(*class))
                {
                    if !classes.contains(&below) && !self.functors[below].is_empty() {
                        classes.push(below);
                    }
                }
                at += 1;
                families.push(
                    classes[..at].iter().map(|class| self.norm(*class, &classes[..at])).collect(),
                );
            }
        }
        families
    }

    fn norm(&self, class: usize, measured: &[usize]) -> Measure {
        let rule = |(symbol, below): (&Symbol, &Vec<usize>)| {
            let norm_of = |class: &usize| measured.iter().position(|m| *m == self.find(*class));
            let weights =
                (0..).zip(below).filter_map(|(arg, class)| Some((arg, norm_of(class)? as u32, 1)));
            Rule { symbol: symbol.clone(), constant: 1, weights: weights.collect() }
        };
        Measure::Norm(Norm {
            rules: self.functors[class].iter().map(rule).collect(),
            ..Norm::default()
        })
    }
}
