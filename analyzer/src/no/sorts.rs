//! Which constants belong where: places that share a variable in some clause hold the same sort.

use std::collections::HashMap;
use termicert_certs::proof::Symbol;
use termicert_kernel::{Clause, Term};

/// An argument of a predicate or a functor.
pub type Place = (Symbol, usize);

/// Places, in classes. A wrong guess only makes a witness less natural.
#[derive(Default)]
pub struct Sorts {
    places: HashMap<Place, usize>,
    /// Union-find over places and variables.
    parents: Vec<usize>,
    /// The constants that were seen, in order, each with its node.
    constants: Vec<(usize, Term)>,
}

impl Sorts {
    pub fn new(clauses: &[&Clause]) -> Sorts {
        let mut sorts = Sorts::default();
        for clause in clauses {
            let variables = sorts.parents.len();
            sorts.parents.extend(variables..variables + clause.variables.len());
            let mut pending = vec![&clause.body, &clause.head];
            while let Some(term) = pending.pop() {
                pending.extend(term.args().iter().rev().filter(|arg| !arg.args().is_empty()));
                sorts.read(term, variables);
            }
        }
        sorts
    }

    /// The first constant that is `wanted` at this very place, or else in its class.
    pub fn usual(&self, place: &Place, wanted: impl Fn(&Term) -> bool) -> Option<Term> {
        let node = *self.places.get(place)?;
        let mut constants = self.constants.iter().filter(|(_, constant)| wanted(constant));
        let here = constants.clone().find(|(at, _)| *at == node);
        let root = self.root(node);
        here.or_else(|| constants.find(|(at, _)| self.root(*at) == root)).map(|it| it.1.clone())
    }

    /// Reads the arguments of a term, in a clause whose variables start at this node.
    fn read(&mut self, term: &Term, variables: usize) {
        let (Some(symbol), Some((name, args))) = (term.symbol(), term.parts()) else { return };
        if matches!(name, "," | ";" | "->" | "*->" | "\\+") {
            return;
        }
        // These compare terms of one sort, but of another in each goal.
        let shared = matches!(name, "=" | "\\=" | "==" | "\\==" | "dif").then(|| self.node());
        for (at, arg) in args.iter().enumerate() {
            let place = (symbol.clone(), at);
            let node = shared.or(self.places.get(&place).copied()).unwrap_or_else(|| self.node());
            self.places.entry(place).or_insert(node);
            match arg {
                Term::Var(v) => {
                    let (a, b) = (self.root(node), self.root(variables + *v as usize));
                    self.parents[a.max(b)] = a.min(b);
                }
                Term::Atom(_) | Term::Int(_) | Term::Nil => {
                    self.constants.push((node, arg.clone()))
                }
                _ => {}
            }
        }
    }

    fn node(&mut self) -> usize {
        self.parents.push(self.parents.len());
        self.parents.len() - 1
    }

    fn root(&self, mut node: usize) -> usize {
        while self.parents[node] != node {
            node = self.parents[node];
        }
        node
    }
}
