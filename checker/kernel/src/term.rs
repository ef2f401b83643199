//! Prolog terms.

use num_bigint::BigInt;
use std::sync::Arc;
use termicert_certs::proof::{Integer, Symbol};

/// The text of an atom or the name of a functor.
pub type Name = Arc<str>;

/// The name of the list constructor.
pub const LIST_CELL: &str = "[|]";

/// The name of the functor that stands for a dict, and for a function on one.
pub const DICT: &str = ".";

/// A term. Cloning is cheap, and two terms are equal exactly when they are identical in Prolog.
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub enum Term {
    /// A variable, by its number.
    Var(u32),
    /// An integer.
    Int(BigInt),
    /// A number that is not an integer, in a canonical spelling. The checker never computes with it.
    Real(Name),
    /// A string of SWI-Prolog.
    Str(Name),
    /// The empty list, which is not the atom `'[]'`.
    Nil,
    /// An atom.
    Atom(Name),
    /// A functor with at least one argument.
    App(Arc<Compound>),
}

/// A compound term.
#[derive(Debug)]
pub struct Compound {
    /// The name of the functor.
    pub name: Name,
    /// The arguments.
    pub args: Vec<Term>,
    /// The source line on which it starts, or 0. It serves messages only.
    pub line: u32,
    ground: bool,
    size: u64,
}

impl PartialEq for Compound {
    fn eq(&self, other: &Self) -> bool {
        self.name == other.name && self.args == other.args
    }
}

impl Eq for Compound {}

impl std::hash::Hash for Compound {
    fn hash<H: std::hash::Hasher>(&self, state: &mut H) {
        (&self.name, &self.args).hash(state);
    }
}

// A long list must not overflow the stack of whoever drops it.
impl Drop for Compound {
    fn drop(&mut self) {
        let mut pending = std::mem::take(&mut self.args);
        while let Some(term) = pending.pop() {
            if let Term::App(shared) = term
                && let Some(mut last) = Arc::into_inner(shared)
            {
                pending.append(&mut last.args);
            }
        }
    }
}

impl Term {
    /// `name(args..)`, or the atom `name` if there are no arguments.
    pub fn new(name: impl Into<Name>, args: Vec<Term>) -> Term {
        Term::at_line(name.into(), args, 0)
    }

    /// Like [`Term::new`], for a term that starts on a known line.
    pub fn at_line(name: Name, args: Vec<Term>, line: u32) -> Term {
        if args.is_empty() {
            return Term::Atom(name);
        }
        let ground = args.iter().all(Term::is_ground);
        let size = args.iter().fold(1u64, |n, arg| n.saturating_add(arg.size()));
        Term::App(Arc::new(Compound { name, args, line, ground, size }))
    }

    /// The list of `items` that ends in `tail`.
    pub fn list(items: Vec<Term>, tail: Term) -> Term {
        let cell = Name::from(LIST_CELL);
        items.into_iter().rfold(tail, |rest, item| Term::new(cell.clone(), vec![item, rest]))
    }

    /// The name and arguments of an atom or a compound.
    pub fn parts(&self) -> Option<(&str, &[Term])> {
        match self {
            Term::Atom(name) => Some((name, &[])),
            Term::App(app) => Some((&app.name, &app.args)),
            _ => None,
        }
    }

    /// The arguments of a compound; none for any other term.
    pub fn args(&self) -> &[Term] {
        self.parts().map_or(&[], |(_, args)| args)
    }

    /// The term `Module:Term`.
    pub fn qualified(module: &Name, term: Term) -> Term {
        let line = term.line();
        Term::at_line(":".into(), vec![Term::Atom(module.clone()), term], line)
    }

    /// The innermost module that qualifies it, or else `module`, and the rest; `None` if a
    /// qualifier is no atom.
    pub fn strip_module<'a>(&'a self, module: &'a Name) -> Option<(&'a Name, &'a Term)> {
        match self.parts() {
            Some((":", [Term::Atom(module), term])) => term.strip_module(module),
            Some((":", [_, _])) => None,
            _ => Some((module, self)),
        }
    }

    /// The elements of a list that ends in `[]`.
    pub fn elements(&self) -> Option<Vec<Term>> {
        let (mut items, mut rest) = (Vec::new(), self);
        while let Some((LIST_CELL, [item, tail])) = rest.parts() {
            items.push(item.clone());
            rest = tail;
        }
        (*rest == Term::Nil).then_some(items)
    }

    /// What is left after all the list cells that it starts with.
    pub fn tail(&self) -> &Term {
        let mut rest = self;
        while let Some((LIST_CELL, [_, tail])) = rest.parts() {
            rest = tail;
        }
        rest
    }

    /// The term and everything inside it.
    pub fn subterms(&self) -> impl Iterator<Item = &Term> {
        let mut pending = vec![self];
        std::iter::from_fn(move || pending.pop().inspect(|term| pending.extend(term.args())))
    }

    /// Whether no variable occurs in it.
    pub fn is_ground(&self) -> bool {
        match self {
            Term::Var(_) => false,
            Term::App(app) => app.ground,
            _ => true,
        }
    }

    /// The number of its nodes, as a tree.
    pub fn size(&self) -> u64 {
        if let Term::App(app) = self { app.size } else { 1 }
    }

    /// The line on which a compound starts, or 0.
    pub fn line(&self) -> u32 {
        if let Term::App(app) = self { app.line } else { 0 }
    }

    /// The term with each variable replaced.
    pub fn substitute(&self, replace: &mut impl FnMut(u32) -> Term) -> Term {
        match self {
            Term::Var(v) => replace(*v),
            Term::App(app) if !app.ground => {
                let args = app.args.iter().map(|arg| arg.substitute(replace)).collect();
                Term::at_line(app.name.clone(), args, app.line)
            }
            _ => self.clone(),
        }
    }

    /// Every occurrence of a variable, from left to right.
    pub fn variables(&self) -> Vec<u32> {
        let (mut found, mut pending) = (Vec::new(), vec![self]);
        while let Some(term) = pending.pop() {
            match term {
                Term::Var(v) => found.push(*v),
                Term::App(app) if !app.ground => pending.extend(app.args.iter().rev()),
                _ => {}
            }
        }
        found
    }

    /// Whether each occurrence of a variable passes a test.
    pub fn all_variables(&self, test: &mut impl FnMut(u32) -> bool) -> bool {
        match self {
            Term::Var(v) => test(*v),
            Term::App(app) if !app.ground => app.args.iter().all(|arg| arg.all_variables(test)),
            _ => true,
        }
    }

    /// Whether two terms that are not variables have the same principal symbol.
    pub fn same_symbol(&self, other: &Term) -> bool {
        match (self, other) {
            (Term::App(a), Term::App(b)) => a.name == b.name && a.args.len() == b.args.len(),
            _ => self == other,
        }
    }

    /// The principal symbol, if a certificate can name it.
    pub fn symbol(&self) -> Option<Symbol> {
        match self {
            Term::Int(n) => Some(Symbol::Integer(Integer(n.clone()))),
            Term::Nil => Some(Symbol::Nil),
            _ => self.parts().map(|(name, args)| Symbol::Functor(name.into(), args.len() as u32)),
        }
    }

    /// Whether `symbol` is its principal symbol.
    pub fn has_symbol(&self, symbol: &Symbol) -> bool {
        match (symbol, self) {
            (Symbol::Integer(a), Term::Int(b)) => a.0 == *b,
            (Symbol::Nil, Term::Nil) => true,
            (Symbol::Functor(name, arity), _) => {
                self.parts().is_some_and(|(f, args)| f == name && args.len() == *arity as usize)
            }
            _ => false,
        }
    }

    /// Extends `binding` so that it takes this term to `instance`, if that is possible.
    pub fn matches(&self, instance: &Term, binding: &mut [Option<Term>]) -> bool {
        if let Term::Var(v) = self {
            return binding[*v as usize].get_or_insert_with(|| instance.clone()) == instance;
        }
        self.same_symbol(instance)
            && self.args().iter().zip(instance.args()).all(|(a, b)| a.matches(b, binding))
    }
}
