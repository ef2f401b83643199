//! Terms with a kind for each variable, and what several of them have in common.

use crate::no::guess::tower;
use crate::no::terms::{canonical, with_args};
use std::collections::{HashMap, HashSet};
use std::rc::Rc;
use termicert_certs::proof::Parameter;
use termicert_kernel::Term;
use termicert_kernel::no::{Kind, Machine, Shape, Slot, Tree};

/// The most nodes in the context and the base of a tree, and the deepest nesting of trees.
const MAX_TREE: u64 = 40;
const MAX_NESTING: usize = 3;

/// A term whose variables are numbered in order of first occurrence, and their kinds.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Outline {
    pub term: Term,
    pub kinds: Vec<Kind>,
}

impl Outline {
    /// A resolved term of a machine. Holes that a number determines occur only once.
    pub fn of(machine: &Machine, term: &Term) -> Outline {
        let (mut kinds, mut numbers) = (Vec::new(), HashMap::new());
        let term = term.substitute(&mut |v| {
            let kind = match machine.slot(&Term::Var(v)) {
                Some(Slot::Unbound) => Kind::Variable,
                Some(Slot::Apart) => Kind::Apart,
                Some(Slot::Integer(_)) => Kind::Integer,
                Some(Slot::Expression(_)) => Kind::Expression,
                Some(Slot::Tree(tree, _)) => Kind::Tree(tree.clone()),
                _ => Kind::Any,
            };
            let next = kinds.len() as u32;
            let number =
                if is_determined(&kind) { next } else { *numbers.entry(v).or_insert(next) };
            kinds.extend((number == next).then_some(kind));
            Term::Var(number)
        });
        Outline { term, kinds }
    }

    /// The same as an answer, whose variables the caller cannot see.
    pub fn hidden(&self) -> Outline {
        let mut kinds = Vec::new();
        let term = self.term.substitute(&mut |v| {
            kinds.push(stable(&self.kinds[v as usize]));
            Term::Var(kinds.len() as u32 - 1)
        });
        Outline { term, kinds }
    }

    /// What they have in common. There must be at least one.
    pub fn common<'a>(all: impl IntoIterator<Item = &'a Outline>) -> Outline {
        let (mut common, mut column) = (Common::default(), Vec::new());
        for outline in all {
            column.push(common.adopt(&outline.term, &outline.kinds));
        }
        let term = common.of(&column, 0);
        common.finish(term)
    }

    /// How many of its parameters say nothing of their terms.
    pub fn blanks(&self) -> usize {
        self.kinds.iter().filter(|kind| matches!(kind, Kind::Apart | Kind::Any)).count()
    }

    pub fn parameters(&self) -> Vec<Parameter> {
        self.kinds.iter().map(parameter).collect()
    }

    pub fn shape(&self) -> Shape {
        Shape { term: self.term.clone(), kinds: self.kinds.clone(), conditions: Vec::new() }
    }
}

fn is_determined(kind: &Kind) -> bool {
    *kind == Kind::Integer || matches!(kind, Kind::Tree(tree) if tree.is_tower())
}

fn stable(kind: &Kind) -> Kind {
    if matches!(kind, Kind::Variable | Kind::Any) { Kind::Apart } else { kind.clone() }
}

fn parameter(kind: &Kind) -> Parameter {
    match kind {
        Kind::Variable => Parameter::Variable,
        Kind::Apart => Parameter::Apart,
        Kind::Any => Parameter::Any,
        Kind::Integer => Parameter::Integer,
        Kind::Expression => Parameter::Expression,
        Kind::Subtree => Parameter::Subtree,
        Kind::Tree(tree) => match (tree.context.to_string(), tree.base.to_string()) {
            (context, base) if tree.is_tower() => Parameter::Tower(context, base),
            (context, base) => {
                Parameter::Tree(context, base, tree.parts.iter().map(parameter).collect())
            }
        },
    }
}

/// Anti-unification. A *column* has the subterm at one place in each term.
#[derive(Default)]
struct Common {
    /// The kind of each variable: of the given terms, which share none, and of the result.
    kinds: Vec<Kind>,
    /// The columns that a variable of the result stands for, outside trees.
    columns: Vec<(Vec<Term>, Term)>,
    /// The given variables that an unbound one of the result stands for.
    unbound: HashSet<u32>,
}

impl Common {
    fn adopt(&mut self, term: &Term, kinds: &[Kind]) -> Term {
        let first = self.kinds.len() as u32;
        self.kinds.extend_from_slice(kinds);
        term.substitute(&mut |v| Term::Var(first + v))
    }

    fn add(&mut self, kind: Kind) -> Term {
        self.adopt(&Term::Var(0), &[kind])
    }

    fn kind(&self, term: &Term) -> Option<&Kind> {
        if let Term::Var(v) = term { Some(&self.kinds[*v as usize]) } else { None }
    }

    /// The common term of a column, which lies inside so many trees.
    fn of(&mut self, column: &[Term], nesting: usize) -> Term {
        let first = &column[0];
        if first.is_ground() && column.iter().all(|term| term == first) {
            return first.clone();
        }
        if !first.args().is_empty() && column.iter().all(|term| term.same_symbol(first)) {
            let args = (0..first.args().len()).map(|at| self.of(&below(column, at), nesting));
            return with_args(first, args.collect());
        }
        if let Some(known) = self.columns.iter().find(|it| nesting == 0 && it.0 == column) {
            return known.1.clone();
        }
        let is_all = |kind: Kind| column.iter().all(|term| self.fits(&kind, term));
        let is_new = |term: &Term| !self.unbound.contains(&term.variables()[0]);
        let kind = if is_all(Kind::Integer) {
            Kind::Integer
        } else if is_all(Kind::Expression) {
            Kind::Expression
        } else if nesting == 0 && is_all(Kind::Variable) && column.iter().all(is_new) {
            self.unbound.extend(column.iter().flat_map(Term::variables));
            Kind::Variable
        } else {
            self.tree(column, nesting)
                .or_else(|| deep_tower(column))
                .map_or(Kind::Apart, Kind::Tree)
        };
        let is_shared = nesting == 0 && !is_determined(&kind);
        let variable = self.add(kind);
        self.columns.extend(is_shared.then(|| (column.to_vec(), variable.clone())));
        variable
    }

    fn fits(&self, kind: &Kind, term: &Term) -> bool {
        match (kind, term.parts()) {
            _ if self.kind(term) == Some(kind) => true,
            (Kind::Apart, _) => true,
            (Kind::Integer, _) => matches!(term, Term::Int(_)),
            (Kind::Expression, Some(("+" | "-" | "*", args @ [_, ..]))) => {
                args.iter().all(|arg| self.fits(kind, arg) || self.fits(&Kind::Integer, arg))
            }
            (Kind::Tree(tree), _) => {
                let mut parts = vec![None; tree.parts.len()];
                let fits = |(part, term): (&Kind, &Term)| {
                    self.fits(if *part == Kind::Subtree { kind } else { part }, term)
                };
                *term == tree.base
                    || tree.context.matches(term, &mut parts)
                        && tree.parts.iter().zip(parts.iter().flatten()).all(fits)
            }
            _ => false,
        }
    }

    /// A tree that holds a column: the kind of one of its holes, or else a new one.
    fn tree(&mut self, column: &[Term], nesting: usize) -> Option<Rc<Tree>> {
        let holes = column.iter().flat_map(Term::variables).map(|v| &self.kinds[v as usize]);
        let mut trees = holes.filter(|kind| matches!(kind, Kind::Tree(_))).take(8);
        if let Some(Kind::Tree(tree)) = trees.find(|it| column.iter().all(|t| self.fits(it, t))) {
            return Some(tree.clone());
        }
        let roots: Vec<Term> = column.iter().flat_map(|term| self.opened(term)).collect();
        let node = roots.iter().filter(|it| !it.args().is_empty()).max_by_key(|it| it.size())?;
        let base = roots.iter().find(|it| !it.same_symbol(node)).filter(|it| it.is_ground())?;
        let arity = node.args().len();
        // An argument holds subtrees unless a node is met where it does not.
        let mut branches: Vec<usize> = (0..arity).collect();
        let nodes = loop {
            match self.nodes(column, node, base, &branches) {
                Ok(nodes) => break nodes,
                Err(at) => _ = branches.remove(at?),
            }
        };
        if branches.is_empty() || nesting >= MAX_NESTING {
            return None;
        }
        let args = (0..arity).map(|at| match branches.contains(&at) {
            true => self.add(Kind::Subtree),
            false => self.of(&below(&nodes, at), nesting + 1),
        });
        let context = with_args(node, args.collect());
        let parts = context.variables().into_iter().map(|v| self.kinds[v as usize].clone());
        let tree =
            Tree { parts: parts.collect(), context: canonical(&context), base: base.clone() };
        (tree.context.size() + base.size() <= MAX_TREE).then(|| Rc::new(tree))
    }

    /// A hole for a tree as its base and its context; any other term as it is.
    fn opened(&mut self, term: &Term) -> Vec<Term> {
        let Some(Kind::Tree(tree)) = self.kind(term).cloned() else { return vec![term.clone()] };
        let whole = Kind::Tree(tree.clone());
        let parts = tree.parts.iter().map(|it| if *it == Kind::Subtree { &whole } else { it });
        vec![tree.base.clone(), self.adopt(&tree.context, &Vec::from_iter(parts.cloned()))]
    }

    /// The nodes of a column that are like `node`, if only the arguments in `branches` are followed.
    /// The error is the position among those of one that leads to another term, if any does.
    fn nodes(
        &mut self,
        column: &[Term],
        node: &Term,
        base: &Term,
        branches: &[usize],
    ) -> Result<Vec<Term>, Option<usize>> {
        let mut pending: Vec<_> = column.iter().map(|term| (term.clone(), None)).collect();
        let (mut nodes, mut seen) = (Vec::new(), Vec::new());
        while let Some((term, branch)) = pending.pop() {
            if let Some(kind @ Kind::Tree(_)) = self.kind(&term) {
                if !seen.contains(kind) {
                    seen.push(kind.clone());
                    pending.extend(self.opened(&term).into_iter().map(|term| (term, branch)));
                }
            } else if term.same_symbol(node) {
                let below = branches.iter().map(|at| term.args()[*at].clone());
                pending.extend(below.zip((0..).map(Some)));
                nodes.push(term);
            } else if term != *base {
                return Err(branch);
            }
        }
        Ok(nodes)
    }

    fn finish(mut self, term: Term) -> Outline {
        for (column, variable) in std::mem::take(&mut self.columns) {
            let shares = |v: u32| self.unbound.contains(&v) || self.kinds[v as usize] == Kind::Any;
            let is_bound = self.kind(&variable) != Some(&Kind::Variable);
            if is_bound && column.iter().flat_map(Term::variables).any(shares) {
                self.kinds[variable.variables()[0] as usize] = Kind::Any;
            }
        }
        let mut seen = HashSet::new();
        let order = term.variables().into_iter().filter(|v| seen.insert(*v));
        let kinds = order.map(|v| self.kinds[v as usize].clone()).collect();
        Outline { term: canonical(&term), kinds }
    }
}

/// A tower whose context has several functors, such as `a(b(X))`.
fn deep_tower(column: &[Term]) -> Option<Rc<Tree>> {
    let (context, base, _) = tower(&Vec::from_iter(column))?;
    Some(Rc::new(Tree { context, base, parts: vec![Kind::Subtree] }))
}

fn below(column: &[Term], at: usize) -> Vec<Term> {
    column.iter().map(|term| term.args()[at].clone()).collect()
}
