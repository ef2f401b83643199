//! The program that a verdict is about: what each name means, and the clauses behind it.

use crate::{Name, Query, Term};
use std::borrow::Cow;
use termicert_certs::proof::Flag;

/// A program after loading. A theorem holds for whatever these functions answer, provided that
/// they always answer the same.
pub trait Image {
    /// The module in which the query runs.
    fn main_module(&self) -> &Name;
    /// What a call of `name/arity` in `module` runs.
    fn resolve(&self, module: &str, name: &str, arity: usize) -> Callee<'_>;
    /// The clauses, in [`LIBRARY`], that stand for a predicate of the system that is no primitive.
    fn model(&self, name: &str, arity: usize) -> Option<&Predicate>;
    /// Whether that model is right for cyclic terms, and without the occurs check, too.
    fn tolerates_cycles(&self, name: &str, arity: usize) -> bool;
    /// What the user grants of goals that have no clauses and no model.
    fn promises(&self) -> &[Promise];
    /// The name of a source file, for messages.
    fn file_name(&self, file: usize) -> &str;
    /// The term that a certificate spells so, and the number of its variables, which are numbered
    /// in order of first occurrence. It is a guess like any other, so no reading can mislead.
    fn term(&self, spelling: &str) -> Result<(Term, usize), String>;
}

/// The module of the checker's own library. In it, every name has the system's meaning.
pub const LIBRARY: &str = "$library";

/// The module of a file that declares none.
pub const USER: &str = "user";

/// A clause, after the translation of grammar rules and `=>` rules.
#[derive(Clone, Debug)]
pub struct Clause {
    /// The head, without a module.
    pub head: Term,
    /// The body as written; `true` for a fact.
    pub body: Term,
    /// The module in which the body runs.
    pub module: Name,
    /// The names of the variables, which are numbered in order of first occurrence.
    pub variables: Vec<String>,
    /// The number of its file.
    pub file: usize,
    /// Its first line.
    pub line: u32,
    /// Its last line.
    pub end_line: u32,
}

/// A predicate of the program.
#[derive(Clone, Debug)]
pub struct Predicate {
    /// The module that defines it.
    pub module: Name,
    /// Its name.
    pub name: Name,
    /// Its number of arguments.
    pub arity: usize,
    /// Its clauses, in order.
    pub clauses: Vec<Clause>,
    /// Whether it may have more facts than the source shows.
    pub dynamic: bool,
    /// Whether it is tabled, by variants and with no modes.
    pub tabled: bool,
    /// Empty, or for each argument whether `meta_predicate` makes it module-sensitive.
    pub meta: Vec<bool>,
}

impl Predicate {
    /// Its module, name and arity.
    pub fn key(&self) -> (Name, Name, usize) {
        (self.module.clone(), self.name.clone(), self.arity)
    }
}

/// A hypothesis: certain calls end, and have no effect on any goal but by binding their variables.
#[derive(Clone, Debug)]
pub struct Promise {
    /// The [`Flag::Goal`] of the argument that is called; none if a predicate is. With
    /// [`Flag::Source`], the promise is instead that every stream has finite input.
    pub argument: Option<Flag>,
    /// The calls. For an argument they are `call` or `phrase`, with the further arguments.
    pub calls: Query,
    /// What each answer is.
    pub answers: Option<Query>,
}

/// Why the meaning of a name is not known.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Obstacle {
    /// The reason, as a phrase.
    pub reason: Cow<'static, str>,
    /// The number of the file that causes it.
    pub file: usize,
    /// The line that causes it, or 0.
    pub line: u32,
}

impl Obstacle {
    /// An obstacle that no one line causes.
    pub const fn general(reason: &'static str) -> Self {
        Obstacle { reason: Cow::Borrowed(reason), file: 0, line: 0 }
    }
}

/// What a goal calls.
#[derive(Clone, Copy, Debug)]
pub enum Callee<'a> {
    /// A predicate of the program.
    Defined(&'a Predicate),
    /// The built-in or library predicate of that name.
    System,
    /// Nothing: the call raises an existence error.
    Undefined,
    /// Something about which nothing may be assumed.
    Opaque(&'a Obstacle),
}
