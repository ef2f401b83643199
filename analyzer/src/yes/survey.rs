//! A look at the clauses that a query can reach, to decide what is worth trying.

use crate::yes::instantiation::shapes::frame_of;
use std::cell::OnceCell;
use std::collections::{BTreeMap, BTreeSet, HashMap, HashSet};
use termicert_certs::proof::Symbol;
use termicert_checker::{Pattern, Program};
use termicert_kernel::yes::{components, is_membership};
use termicert_kernel::{Callee, Image, LIBRARY, LIST_CELL, Predicate, Term};

/// The most arguments that a closure is expected to lack.
const MAX_EXTRA: usize = 4;

/// With more facts than this, a predicate is a table.
const TABLE: usize = 400;

/// Symbols are collected from this many clauses of a predicate.
const SAMPLED_CLAUSES: usize = 100;

/// What the reachable clauses look like. It guides the search, and proves nothing.
pub struct Survey<'p> {
    pub program: &'p Program,
    predicates: Vec<&'p Predicate>,
    numbers: HashMap<*const Predicate, usize>,
    callees: Vec<Vec<usize>>,
    /// The predicates that the arguments of each one's goals could name.
    named: Vec<Vec<usize>>,
    recursive: HashSet<usize>,
    /// The predicates after whose answers some goal may run.
    awaited: HashSet<usize>,
    /// (predicate, argument) for each argument that ends up being called.
    called: HashSet<(usize, usize)>,
    higher_order: bool,
    /// What the clauses of each predicate have.
    own: Vec<Features>,
    frames: Vec<OnceCell<Option<Term>>>,
    all: Features,
}

/// What some clauses have.
#[derive(Clone, Copy, Default, PartialEq, Eq)]
pub struct Features {
    /// Whether a cut, a negation, an if-then-else or an error occurs.
    pub control: bool,
    /// Whether arithmetic occurs.
    pub arithmetic: bool,
    /// Whether terms are taken apart whatever their functor.
    pub inspects_terms: bool,
    /// Whether any argument is a compound term that is not an arithmetic expression.
    pub structures: bool,
    /// Whether any argument is a list.
    pub lists: bool,
    /// Whether a predicate is tabled.
    pub tables: bool,
    /// Whether a list is searched for a member.
    pub searches: bool,
    /// Whether text is measured or spelt.
    pub spells: bool,
    /// Whether a stream is read.
    pub reads: bool,
    /// Whether it matters that a term is a list: it is a grammar body, or is told from `[]`.
    pub needs_lists: bool,
    /// How many clauses there are.
    pub clauses: usize,
}

impl Features {
    /// Only those that decide which flags a version has.
    pub fn for_flags(&self) -> Features {
        let Features { control, tables, needs_lists, .. } = *self;
        Features { control, tables, needs_lists, ..Features::default() }
    }

    /// Whether a loop may end by a visited list, or by the size of a text or of an input.
    pub fn are_special(&self) -> bool {
        self.searches && self.control || self.spells || self.reads
    }

    fn add(&mut self, other: &Features) {
        self.control |= other.control;
        self.arithmetic |= other.arithmetic;
        self.inspects_terms |= other.inspects_terms;
        self.structures |= other.structures;
        self.lists |= other.lists;
        self.tables |= other.tables;
        self.searches |= other.searches;
        self.spells |= other.spells;
        self.reads |= other.reads;
        self.needs_lists |= other.needs_lists;
        self.clauses += other.clauses;
    }
}

/// The place of a predicate in the graph of calls.
#[derive(Clone, Copy, Default)]
pub struct Position {
    /// The number of its component. Callees have lower ones.
    pub component: usize,
    /// The most predicates on a chain of calls that starts at it.
    pub height: usize,
    /// What it and all that it reaches have. Shared clauses may be counted more than once.
    pub features: Features,
}

impl std::ops::Deref for Survey<'_> {
    type Target = Features;

    fn deref(&self) -> &Features {
        &self.all
    }
}

impl<'p> Survey<'p> {
    pub fn new(program: &'p Program, pattern: &Pattern) -> Self {
        Survey::of_goals(program, std::slice::from_ref(&pattern.query().term))
    }

    /// The survey of some goals of the main module, each of which runs by itself.
    pub fn of_goals(program: &'p Program, goals: &[Term]) -> Self {
        let (predicates, numbers, callees, named, recursive, awaited) = Default::default();
        let (called, higher_order, own, frames, all) = Default::default();
        let mut survey = Survey {
            program,
            predicates,
            numbers,
            callees,
            named,
            recursive,
            awaited,
            called,
            higher_order,
            own,
            frames,
            all,
        };
        let main = program.main_module();
        for goal in goals {
            let features = survey.scan(main, goal, &mut Vec::new());
            survey.all.add(&features);
        }
        let (mut scanned, mut searched, mut are_goals_searched) = (0, 0, false);
        loop {
            if let Some(predicate) = survey.predicates.get(scanned) {
                survey.scan_predicate(scanned, predicate);
                scanned += 1;
            } else if survey.higher_order && !std::mem::replace(&mut are_goals_searched, true) {
                for goal in goals {
                    let features = survey.find_closures(main, goal, &mut Vec::new());
                    survey.all.add(&features);
                }
            } else if survey.higher_order && searched < scanned {
                let mut named = Vec::new();
                for clause in &survey.predicates[searched].clauses {
                    let features = survey.find_closures(&clause.module, &clause.body, &mut named);
                    survey.own[searched].add(&features);
                }
                survey.named[searched] = named;
                searched += 1;
            } else {
                break;
            }
        }
        survey.own.iter().for_each(|features| survey.all.add(features));
        let all: BTreeSet<usize> = (0..scanned).collect();
        let cycles = components(&all, |p| survey.callees[p].clone());
        survey.recursive = cycles.into_iter().flatten().collect();
        let mut pending = Vec::from_iter(survey.awaited.iter().copied());
        while let Some(number) = pending.pop() {
            pending.extend(survey.callees[number].iter().filter(|p| survey.awaited.insert(**p)));
        }
        while survey.higher_order && survey.find_called_arguments(program) {}
        survey
    }

    /// The position of each predicate, by its number.
    pub fn positions(&self) -> Vec<Position> {
        let mut positions = vec![Position::default(); self.predicates.len()];
        let all = BTreeSet::from_iter(0..self.predicates.len());
        let next = |p: usize| self.successors(p).chain([p]).collect();
        for (component, members) in components(&all, next).into_iter().enumerate() {
            let mut position = Position { component, ..Position::default() };
            members.iter().for_each(|member| position.features.add(&self.own[*member]));
            let outside = members.iter().flat_map(|member| self.successors(*member));
            let below = outside.filter(|p| !members.contains(p)).map(|p| positions[p]);
            for callee in BTreeMap::from_iter(below.map(|it| (it.component, it))).values() {
                position.features.add(&callee.features);
                position.height = position.height.max(callee.height);
            }
            position.features.clauses = position.features.clauses.min(self.clauses);
            position.height += members.len();
            members.iter().for_each(|member| positions[*member] = position);
        }
        positions
    }

    /// The numbers of the predicates that one calls or names.
    pub fn successors(&self, number: usize) -> impl Iterator<Item = usize> {
        self.callees[number].iter().chain(&self.named[number]).copied()
    }

    /// The functors that all heads of a predicate have, around a variable for each other part;
    /// none if that says nothing. They belong to the name, as in `Env shows Term has Type`.
    pub fn frame(&self, predicate: &Predicate) -> Option<&Term> {
        self.frames[self.number(predicate)?].get_or_init(|| frame_of(predicate)).as_ref()
    }

    /// Whether a predicate calls itself, leaving goals that are passed as arguments aside.
    pub fn is_recursive(&self, predicate: &Predicate) -> bool {
        self.number(predicate).is_none_or(|number| self.recursive.contains(&number))
    }

    /// Whether a goal may run after a predicate has answered. If not, its answers do not matter.
    pub fn is_awaited(&self, predicate: &Predicate) -> bool {
        self.higher_order
            || self.tables
            || self.number(predicate).is_none_or(|n| self.awaited.contains(&n))
    }

    /// Asks for the answers of every predicate, also of the query.
    pub fn await_all(&mut self) {
        self.awaited.extend(0..self.predicates.len());
    }

    /// Whether a predicate looks like a great many facts.
    pub fn is_table(&self, predicate: &Predicate) -> bool {
        predicate.clauses.len() > TABLE
            && self.number(predicate).is_some_and(|n| self.callees[n].is_empty())
            && predicate.clauses[0].body.args().is_empty()
    }

    /// Whether an argument of a predicate is a goal, or part of one.
    pub fn is_called(&self, predicate: &Predicate, argument: usize) -> bool {
        // The parameters of a lambda say how its body is called.
        predicate.meta.get(argument) == Some(&true)
            || is_lambda(predicate) && argument == 0
            || self
                .number(predicate)
                .is_some_and(|number| self.called.contains(&(number, argument)))
    }

    /// Visits the goals of a body, and those that its closures and lambdas may become. An argument
    /// that is added later is `[]`.
    pub fn for_all_goals(&self, module: &str, body: &Term, visit: &mut dyn FnMut(&Term)) {
        for_goals(body, &mut |goal| {
            visit(goal);
            let Some((name, args)) = goal.parts().filter(|_| self.higher_order) else { return };
            let Some(callee) = definition(self.program, module, name, args.len()) else { return };
            for (_, arg) in args.iter().enumerate().filter(|(at, _)| self.is_called(callee, *at)) {
                match arg.parts().filter(|_| arg.size() < 1000) {
                    Some((">>", [_, body])) => self.for_all_goals(module, body, visit),
                    Some((name, given @ [_, ..])) => {
                        let added = |count| [given, &vec![Term::Nil; count]].concat();
                        let is_known = |it: &Vec<_>| {
                            definition(self.program, module, name, it.len()).is_some()
                        };
                        let args =
                            (0..=MAX_EXTRA).map(added).rfind(is_known).unwrap_or(given.to_vec());
                        self.for_all_goals(module, &Term::new(name, args), visit);
                    }
                    _ => {}
                }
            }
        });
    }

    /// The symbols in the arguments of some predicates and those they call, nearest first.
    pub fn symbols(&self, roots: &[&Predicate]) -> Vec<Symbol> {
        let mut order: Vec<usize> = roots.iter().filter_map(|root| self.number(root)).collect();
        let (mut seen, mut at): (HashSet<_>, _) = (order.iter().copied().collect(), 0);
        let mut ranks = BTreeMap::new();
        while let Some(&number) = order.get(at) {
            for clause in self.predicates[number].clauses.iter().take(SAMPLED_CLAUSES) {
                let mut pending: Vec<&Term> = clause.head.args().iter().collect();
                for_goals(&clause.body, &mut |goal| {
                    pending.extend(goal.args().iter().filter(|_| !is_arithmetic(goal)));
                });
                while let Some(term) = pending.pop() {
                    if let Some(symbol) = term.symbol() {
                        let rank = ranks.len();
                        ranks.entry(symbol).or_insert(rank);
                    }
                    pending.extend(term.args().iter().filter(|arg| arg.size() < 1000));
                }
            }
            order.extend(self.callees[number].iter().filter(|callee| seen.insert(**callee)));
            at += 1;
        }
        let mut symbols: Vec<_> = ranks.into_iter().collect();
        symbols.sort_by_key(|(_, rank)| *rank);
        symbols.into_iter().map(|(symbol, _)| symbol).collect()
    }

    /// Whether one predicate is another, or calls or names it through any number of others.
    pub fn leads(&self, from: &Predicate, to: &Predicate) -> bool {
        let (mut pending, mut seen) = (Vec::from_iter(self.number(from)), HashSet::new());
        while let Some(number) = pending.pop() {
            if seen.insert(number) {
                pending.extend(self.successors(number));
            }
        }
        self.number(to).is_some_and(|number| seen.contains(&number))
    }

    /// The predicates that the query can reach.
    pub fn predicates(&self) -> &[&'p Predicate] {
        &self.predicates
    }

    /// The same predicate, for as long as the program lives.
    pub fn find(&self, predicate: &Predicate) -> Option<&'p Predicate> {
        self.number(predicate).map(|number| self.predicates[number])
    }

    /// Its place among [`Survey::predicates`].
    pub fn number(&self, predicate: &Predicate) -> Option<usize> {
        self.numbers.get(&std::ptr::from_ref(predicate)).copied()
    }

    fn reach(&mut self, module: &str, name: &str, arity: usize) -> Option<usize> {
        let predicate = definition(self.program, module, name, arity)?;
        self.higher_order |= predicate.meta.contains(&true);
        Some(*self.numbers.entry(predicate).or_insert_with(|| {
            self.predicates.push(predicate);
            self.callees.push(Vec::new());
            self.named.push(Vec::new());
            self.own.push(Features::default());
            self.frames.push(OnceCell::new());
            self.predicates.len() - 1
        }))
    }

    fn scan_predicate(&mut self, number: usize, predicate: &'p Predicate) {
        let (mut features, mut callees) = (Features::default(), Vec::new());
        for clause in &predicate.clauses {
            features.add(&self.scan(&clause.module, &clause.body, &mut callees));
            features.structures |= has_data(&clause.head);
            features.lists = features.lists || has_list(&clause.head);
            features.clauses += 1;
        }
        // The models of the standard order compare integers, which is no reason to try values.
        features.arithmetic &= !(is_library(predicate) && predicate.name.starts_with('@'));
        features.needs_lists &= !is_library(predicate);
        features.lists |= features.needs_lists;
        features.tables = predicate.tabled;
        features.searches = is_membership(predicate);
        (self.own[number], self.callees[number]) = (features, callees);
    }

    fn scan(&mut self, module: &str, body: &Term, callees: &mut Vec<usize>) -> Features {
        let (control, lists) = (has_control(body), has_list(body));
        let mut features = Features { control, lists, ..Features::default() };
        let last = last_goals(body);
        for_goals(body, &mut |goal| {
            features.arithmetic |= is_arithmetic(goal);
            features.structures |= has_data(goal);
            features.needs_lists |= match goal.parts() {
                Some(("phrase", [body, _, _])) => !body.is_ground(),
                Some(("\\=" | "\\==" | "==", sides)) => sides.contains(&Term::Nil),
                _ => false,
            };
            match goal.parts() {
                None | Some(("call" | "phrase" | ":" | "$plain_format", _)) => {
                    self.higher_order = true
                }
                Some(("$arguments", _)) => features.inspects_terms = true,
                Some(("$read" | "$tried", _)) => features.reads = true,
                Some(("$text", _)) => features.spells = true,
                Some((name, args)) => {
                    let callee = self.reach(module, name, args.len());
                    callees.extend(callee);
                    self.awaited
                        .extend(callee.filter(|_| !last.contains(&std::ptr::from_ref(goal))));
                }
            }
        });
        features
    }

    /// Reaches each predicate that an argument of a goal could name once arguments are added.
    fn find_closures(&mut self, module: &str, body: &Term, named: &mut Vec<usize>) -> Features {
        let (mut features, mut pending) = (Features::default(), Vec::new());
        for_goals(body, &mut |goal| {
            let inner = goal.strip_module(self.program.main_module()).filter(|it| it.1 != goal);
            match inner {
                Some((module, inner)) => pending.push((&**module, inner)),
                None => pending.extend(goal.args().iter().map(|arg| (module, arg))),
            }
        });
        pending.reverse();
        while let Some((module, term)) = pending.pop() {
            let Some((name, args)) = term.parts().filter(|_| term.size() < 1000) else { continue };
            if let (":", [Term::Atom(module), inner]) = (name, args) {
                pending.push((module, inner));
                continue;
            }
            for arity in args.len()..=args.len() + MAX_EXTRA {
                named.extend(self.reach(module, name, arity));
            }
            features.control |= matches!(name, "!" | "->" | "\\+");
            features.arithmetic |= is_arithmetic(term) || matches!(name, "<" | ">" | "=<" | ">=");
            pending.extend(args.iter().rev().map(|arg| (module, arg)));
        }
        features
    }

    /// One round of the search for arguments that are called; whether it found one.
    fn find_called_arguments(&mut self, program: &'p Program) -> bool {
        let known = self.called.len();
        for number in (0..self.predicates.len()).rev() {
            for clause in &self.predicates[number].clauses {
                let mut goals = Vec::new();
                self.for_all_goals(&clause.module, &clause.body, &mut |goal| match goal.parts() {
                    None => goals.push(goal.clone()),
                    Some(("call" | "phrase" | ":" | "$plain_format", [first, ..])) => {
                        goals.push(first.clone())
                    }
                    Some(("=..", [_, list])) => goals.extend(list.args().first().cloned()),
                    Some((name, args)) => {
                        let callee = definition(program, &clause.module, name, args.len());
                        let is_called =
                            |at: &usize| callee.is_some_and(|it| self.is_called(it, *at));
                        goals.extend((0..args.len()).filter(is_called).map(|at| args[at].clone()));
                    }
                });
                for (at, arg) in clause.head.args().iter().enumerate() {
                    if arg.variables().iter().any(|v| goals.contains(&Term::Var(*v))) {
                        self.called.insert((number, at));
                    }
                }
            }
        }
        self.called.len() > known
    }
}

/// The clauses that a goal runs, in the program or in the library.
pub fn definition<'p>(
    program: &'p Program,
    module: &str,
    name: &str,
    arity: usize,
) -> Option<&'p Predicate> {
    // Reading the library takes longer than most proofs, so the usual primitives pass it by.
    const PRIMITIVE: [&str; 12] =
        ["true", "fail", "!", "=", "==", "is", "<", ">", "=<", ">=", "=:=", "=\\="];
    match program.resolve(module, name, arity) {
        Callee::Defined(predicate) => Some(predicate),
        Callee::System if !PRIMITIVE.contains(&name) => program.model(name, arity),
        _ => None,
    }
}

/// Whether a predicate belongs to the library.
pub fn is_library(predicate: &Predicate) -> bool {
    *predicate.module == *LIBRARY
}

/// Whether a predicate is the library's meaning of a lambda.
pub fn is_lambda(predicate: &Predicate) -> bool {
    is_library(predicate) && matches!(&*predicate.name, ">>" | "/")
}

/// Visits the goals of a body, inside control constructs too.
pub fn for_goals<'t>(body: &'t Term, visit: &mut impl FnMut(&'t Term)) {
    match body.parts() {
        Some(("," | ";" | "->" | "*->" | "\\+", parts)) => {
            parts.iter().for_each(|p| for_goals(p, visit))
        }
        Some(("findall", [_, goal, _]) | ("$either", [_, goal])) => for_goals(goal, visit),
        Some(("$if_shown" | "$if_integers", [_, branches @ ..])) => {
            branches.iter().for_each(|p| for_goals(p, visit))
        }
        Some(("catch", [goal, _, recovery])) => {
            [goal, recovery].iter().for_each(|p| for_goals(p, visit))
        }
        _ => visit(body),
    }
}

/// The goals of a body that no other follows.
fn last_goals(body: &Term) -> HashSet<*const Term> {
    let (mut last, mut pending) = (HashSet::new(), vec![body]);
    while let Some(goal) = pending.pop() {
        match goal.parts() {
            Some(
                (";", branches) | ("$either" | "$if_shown" | "$if_integers", [_, branches @ ..]),
            ) => pending.extend(branches),
            Some(("," | "->" | "*->", [_, then])) => pending.push(then),
            _ => drop(last.insert(std::ptr::from_ref(goal))),
        }
    }
    last
}

fn has_control(body: &Term) -> bool {
    match body.parts() {
        Some(("!" | "->" | "*->" | "\\+" | "throw" | "$if_integers", _)) => true,
        Some(
            ("," | ";" | "findall" | "catch", parts) | ("$either" | "$if_shown", [_, parts @ ..]),
        ) => parts.iter().any(has_control),
        _ => false,
    }
}

fn is_arithmetic(goal: &Term) -> bool {
    matches!(goal.parts(), Some(("is" | "<" | ">" | "=<" | ">=" | "=:=" | "=\\=", [_, _])))
}

fn has_list(term: &Term) -> bool {
    term.parts().is_some_and(|(name, args)| name == LIST_CELL || args.iter().any(has_list))
}

fn has_data(goal: &Term) -> bool {
    !is_arithmetic(goal) && goal.args().iter().any(|arg| matches!(arg, Term::App(_)))
}
