//! The names that some goals can reach. A name that is missed costs a proof, and never makes one.

use super::Key;
use super::fallback::has_rule;
use super::updates::is_update;
use crate::Program;
use std::collections::{BTreeSet, HashSet};
use termicert_kernel::{Callee, Image, LIBRARY, Name, Predicate, Term};

/// What was reached, in the order in which it was met.
pub(super) struct Reach<'p> {
    program: &'p Program,
    pub names: Vec<Key>,
    pub predicates: Vec<&'p Predicate>,
    seen: HashSet<Key>,
    homes: HashSet<Key>,
    /// Every term that is an argument, with its module, and how many arguments a call of an unknown
    /// goal may add, in which module.
    data: Vec<(Name, Term)>,
    extras: BTreeSet<(Name, usize)>,
}

impl<'p> Reach<'p> {
    pub fn of(program: &'p Program, goals: &[Term]) -> Reach<'p> {
        let (names, predicates, seen, homes, data, extras) = Default::default();
        let mut reach = Reach { program, names, predicates, seen, homes, data, extras };
        goals.iter().for_each(|goal| reach.body(program.main_module(), goal));
        let (mut read, mut tried) = (0, HashSet::new());
        loop {
            while let Some(predicate) = reach.predicates.get(read).copied() {
                for clause in &predicate.clauses {
                    reach.arguments(&clause.module, clause.head.args());
                    reach.body(&clause.module, &clause.body);
                }
                read += 1;
            }
            let before = (reach.names.len(), reach.extras.len());
            reach.try_data(&mut tried);
            if before == (reach.names.len(), reach.extras.len()) {
                return reach;
            }
        }
    }

    /// Takes each term for a goal, where some goal is not known and the name would mean something.
    fn try_data(&mut self, tried: &mut HashSet<(Key, usize)>) {
        let extras = self.extras.clone();
        for (own, term) in self.data.clone() {
            let Some((name, args)) = term.parts() else { continue };
            for (caller, extra) in &extras {
                for module in [&own, caller].into_iter().filter(|module| ***module != *LIBRARY) {
                    let arity = args.len() + extra;
                    let is_new = tried.insert(((module.clone(), name.into(), arity), *extra));
                    let has_meaning = || match self.program.resolve(module, name, arity) {
                        Callee::System => has_rule(name, arity),
                        callee => matches!(callee, Callee::Defined(_)),
                    };
                    if is_new && has_meaning() {
                        let unknown = vec![Term::Var(0); *extra];
                        self.goal(module, &Term::new(name, [args, &unknown].concat()));
                    }
                }
            }
        }
    }

    fn body(&mut self, module: &Name, body: &Term) {
        if body.parts() != Some(("true", &[])) {
            self.goal(module, body);
        }
    }

    fn goal(&mut self, module: &Name, goal: &Term) {
        match goal.parts() {
            Some((":", [Term::Atom(module), goal])) => self.goal(module, goal),
            None | Some((":", [_, _])) => _ = self.extras.insert((module.clone(), 0)),
            Some(("!", [])) => {}
            Some(("," | ";" | "|", parts @ [_, _])) => {
                parts.iter().for_each(|it| self.goal(module, it))
            }
            // The kernel spells these with `true` and `fail`.
            Some(("->" | "*->", parts @ [_, _]) | ("\\+", parts @ [_])) => {
                parts.iter().for_each(|part| self.goal(module, part));
                ["true", "fail"].into_iter().for_each(|name| self.name(module, name, 0))
            }
            Some(("call", [closure, more @ ..])) => {
                self.arguments(module, goal.args());
                match closure.strip_module(module).and_then(|(m, it)| Some((m, it.parts()?))) {
                    Some((module, (name, args))) => {
                        self.goal(module, &Term::new(name, [args, more].concat()))
                    }
                    None => _ = self.extras.insert((module.clone(), more.len())),
                }
            }
            Some((name, args)) => {
                self.name(module, name, args.len());
                self.arguments(module, args);
                if matches!(self.program.resolve(module, name, args.len()), Callee::System) {
                    self.primitive(module, name, args);
                }
            }
        }
    }

    /// Follows the arguments that the kernel itself takes for goals.
    fn primitive(&mut self, module: &Name, name: &str, args: &[Term]) {
        match (name, args) {
            ("findall", [_, goal, _]) => self.goal(module, goal),
            ("catch", [goal, _, recovery]) => {
                [goal, recovery].iter().for_each(|it| self.goal(module, it))
            }
            ("$either" | "$if_shown" | "$plain_format", [.., _, _]) => {
                args[usize::from(name != "$either")..].iter().for_each(|it| self.goal(module, it))
            }
            ("phrase", [_, _, _]) => self.extras.extend([0, 2].map(|n| (module.clone(), n))),
            (_, [clause]) if is_update(name) && name != "retract" => self.goal(module, clause),
            _ => {}
        }
    }

    fn arguments(&mut self, module: &Name, args: &[Term]) {
        for arg in args.iter().filter(|_| **module != *LIBRARY) {
            match arg.parts() {
                Some((":", [Term::Atom(other), inner])) => {
                    self.arguments(other, std::slice::from_ref(inner))
                }
                Some((_, inner)) => {
                    self.data.push((module.clone(), arg.clone()));
                    self.arguments(module, inner)
                }
                None => {}
            }
        }
        // A model passes goals to its helpers.
        for arg in args.iter().filter(|_| **module == *LIBRARY).flat_map(Term::subterms) {
            if let Some((name, inner)) = arg.parts()
                && name.ends_with('_')
            {
                self.name(module, name, inner.len());
            }
        }
    }

    fn name(&mut self, module: &Name, name: &str, arity: usize) {
        let key = (module.clone(), name.into(), arity);
        if !self.seen.insert(key.clone()) {
            return;
        }
        self.names.push(key);
        let predicate = match self.program.resolve(module, name, arity) {
            Callee::Defined(predicate) => Some(predicate),
            Callee::System => self.program.model(name, arity),
            _ => None,
        };
        self.predicates.extend(predicate.filter(|it| self.homes.insert(it.key())));
    }
}
