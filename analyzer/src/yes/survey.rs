//! A look at the clauses that a query can reach, to decide what is worth trying.

use std::collections::{BTreeMap, BTreeSet, HashMap, HashSet};
use termicert_certs::proof::Symbol;
use termicert_checker::{Pattern, Program};
use termicert_kernel::yes::components;
use termicert_kernel::{Callee, Clause, Image, LIBRARY, LIST_CELL, Predicate, Term};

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
    recursive: HashSet<usize>,
    /// The predicates after whose answers some goal may run.
    awaited: HashSet<usize>,
    /// (predicate, argument) for each argument that ends up being called.
    called: HashSet<(usize, usize)>,
    higher_order: bool,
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
    /// Whether a grammar body is a variable, which may stand for a list.
    pub variable_grammars: bool,
    /// How many clauses there are.
    pub clauses: usize,
}

impl<'p> Survey<'p> {
    pub fn new(program: &'p Program, pattern: &Pattern) -> Self {
        let (predicates, numbers, callees, recursive, awaited, called) = Default::default();
        let [higher_order, control, arithmetic, inspects_terms, structures, lists] = [false; 6];
        let mut survey = Survey {
            program,
            predicates,
            numbers,
            callees,
            recursive,
            awaited,
            called,
            higher_order,
            control,
            arithmetic,
            inspects_terms,
            structures,
            lists,
            tables: false,
            variable_grammars: false,
            clauses: 0,
        };
        survey.reach(program, program.main_module(), pattern.name(), pattern.modes().len());
        let (mut scanned, mut searched) = (0, 0);
        while scanned < survey.predicates.len() {
            for clause in &survey.predicates[scanned].clauses {
                survey.scan(program, scanned, clause);
            }
            scanned += 1;
            while survey.higher_order && scanned == survey.predicates.len() && searched < scanned {
                for clause in &survey.predicates[searched].clauses {
                    for_goals(&clause.body, &mut |goal| {
                        goal.args()
                            .iter()
                            .for_each(|a| survey.closures(program, &clause.module, a));
                    });
                }
                searched += 1;
            }
        }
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
        predicate.meta.get(argument) == Some(&true)
            || self
                .number(predicate)
                .is_some_and(|number| self.called.contains(&(number, argument)))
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

    /// Whether one predicate is another, or calls it through any number of others.
    pub fn leads(&self, from: &Predicate, to: &Predicate) -> bool {
        let (mut pending, mut seen) = (Vec::from_iter(self.number(from)), HashSet::new());
        while let Some(number) = pending.pop() {
            if seen.insert(number) {
                pending.extend(&self.callees[number]);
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

    fn number(&self, predicate: &Predicate) -> Option<usize> {
        self.numbers.get(&std::ptr::from_ref(predicate)).copied()
    }

    fn reach(
        &mut self,
        program: &'p Program,
        module: &str,
        name: &str,
        arity: usize,
    ) -> Option<usize> {
        let predicate = definition(program, module, name, arity)?;
        self.tables |= predicate.tabled;
        self.higher_order |= predicate.meta.contains(&true);
        Some(*self.numbers.entry(predicate).or_insert_with(|| {
            self.predicates.push(predicate);
            self.callees.push(Vec::new());
            self.predicates.len() - 1
        }))
    }

    fn scan(&mut self, program: &'p Program, caller: usize, clause: &'p Clause) {
        let data = |goal: &Term| !is_arithmetic(goal) && goal.args().iter().any(is_structure);
        self.control |= has_control(&clause.body);
        self.structures |= data(&clause.head);
        self.lists = self.lists || has_list(&clause.head) || has_list(&clause.body);
        self.clauses += 1;
        let last = last_goals(&clause.body);
        // The models of the standard order compare integers, which is no reason to try values.
        let owner = self.predicates[caller];
        let orders = is_library(owner) && owner.name.starts_with('@');
        for_goals(&clause.body, &mut |goal| {
            self.arithmetic |= is_arithmetic(goal) && !orders;
            self.structures |= data(goal);
            self.variable_grammars |= matches!(goal.parts(), Some(("phrase", [body, _, _])) if !body.is_ground())
                && !is_library(owner);
            match goal.parts() {
                None | Some(("call" | "phrase" | ":" | "$plain_format", _)) => {
                    self.higher_order = true
                }
                Some(("$arguments", _)) => self.inspects_terms = true,
                Some((name, args)) => {
                    let callee = self.reach(program, &clause.module, name, args.len());
                    self.callees[caller].extend(callee);
                    self.awaited
                        .extend(callee.filter(|_| !last.contains(&std::ptr::from_ref(goal))));
                }
            }
        });
    }

    /// Reaches each predicate that a term could name once arguments are added.
    fn closures(&mut self, program: &'p Program, module: &str, term: &Term) {
        let Some((name, args)) = term.parts().filter(|_| term.size() < 1000) else { return };
        for arity in args.len()..=args.len() + MAX_EXTRA {
            self.reach(program, module, name, arity);
        }
        self.control |= matches!(name, "!" | "->" | "\\+");
        self.arithmetic |= is_arithmetic(term) || matches!(name, "<" | ">" | "=<" | ">=");
        args.iter().for_each(|arg| self.closures(program, module, arg));
    }

    /// One round of the search for arguments that are called; whether it found one.
    fn find_called_arguments(&mut self, program: &'p Program) -> bool {
        let known = self.called.len();
        for number in (0..self.predicates.len()).rev() {
            for clause in &self.predicates[number].clauses {
                let mut goals = Vec::new();
                for_goals(&clause.body, &mut |goal| match goal.parts() {
                    None => goals.push(goal),
                    Some(("call" | "phrase" | ":" | "$plain_format", [first, ..])) => {
                        goals.push(first)
                    }
                    Some(("=..", [_, list])) => goals.extend(list.args().first()),
                    Some((name, args)) => {
                        if let Some(callee) = definition(program, &clause.module, name, args.len())
                        {
                            let called = args
                                .iter()
                                .enumerate()
                                .filter(|(at, _)| self.is_called(callee, *at));
                            goals.extend(called.map(|(_, arg)| arg));
                        }
                    }
                });
                goals.retain(|goal| matches!(goal, Term::Var(_)));
                for (at, arg) in clause.head.args().iter().enumerate() {
                    if arg.variables().iter().any(|v| goals.contains(&&Term::Var(*v))) {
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

/// Visits the goals of a body, inside control constructs too.
pub fn for_goals<'t>(body: &'t Term, visit: &mut impl FnMut(&'t Term)) {
    match body.parts() {
        Some(("," | ";" | "->" | "*->" | "\\+", parts)) => {
            parts.iter().for_each(|p| for_goals(p, visit))
        }
        Some(("findall", [_, goal, _])) => for_goals(goal, visit),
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
            Some((";", branches)) => pending.extend(branches),
            Some(("," | "->" | "*->", [_, then])) => pending.push(then),
            _ => drop(last.insert(std::ptr::from_ref(goal))),
        }
    }
    last
}

fn has_control(body: &Term) -> bool {
    match body.parts() {
        Some(("!" | "->" | "*->" | "\\+" | "throw", _)) => true,
        Some(("," | ";" | "findall" | "catch", parts)) => parts.iter().any(has_control),
        _ => false,
    }
}

fn is_arithmetic(goal: &Term) -> bool {
    matches!(goal.parts(), Some(("is" | "<" | ">" | "=<" | ">=" | "=:=" | "=\\=", [_, _])))
}

fn has_list(term: &Term) -> bool {
    term.parts().is_some_and(|(name, args)| name == LIST_CELL || args.iter().any(has_list))
}

fn is_structure(term: &Term) -> bool {
    matches!(term, Term::App(_))
}
