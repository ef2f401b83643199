//! The clauses that a library's macro may give another meaning while they are loaded.

use super::clauses::{is_body, is_control, owner};
use super::goals::MAX_STEPS;
use super::imports::exported;
use super::provided::{self, is_among};
use super::rewriting::{in_line, is_constraint, is_distorted, is_lambda, is_rewritten};
use super::rewriting::{is_sealed, is_unknown_function, unrolled, with_failing_equations};
use super::state::Loader;
use super::{Callee, Clause, Key, USER};
use crate::syntax::{Name, Term};
use std::collections::{BTreeSet, HashMap, HashSet};
use termicert_kernel::Predicate;

/// The libraries that are sure to load `apply_macros`.
const LOADERS: &str = "apply_macros clpb clp/clpb clpfd clp/clpfd protobufs sandbox";

/// The most arguments that are added to a closure of `maplist` which is itself a closure.
const MAX_ADDED: usize = 4;

/// What is known of the macros so far.
#[derive(Default)]
pub(super) struct Macros {
    /// Whether a library is loaded that is sure to bring `apply_macros`, or `arithmetic`.
    has_apply: bool,
    has_arithmetic: bool,
    /// What names the helpers of `user`: the name of a closure, or a closure without its variables.
    helpers: HashSet<Term>,
    /// Each closure of another module that may get one of these, with the owner of its clause.
    borrowers: Vec<(Option<Key>, Name, Term)>,
    /// The declared marks, as in [`provided::Provided::meta`].
    marks: HashMap<Key, String>,
}

/// A predicate, one of its arguments, and how many arguments that is compiled to take.
type Passing = (Key, usize, u32);

impl Macros {
    pub fn note_library(&mut self, path: &str) {
        self.has_apply |= is_among(path, LOADERS);
        self.has_arithmetic |= is_among(path, "settings listing http/http_dispatch");
    }

    pub fn note_marks(&mut self, key: &Key, declared: &[Term]) {
        let mark = |mark: &Term| match mark.to_string().trim_matches('\'') {
            "^" => '0',
            text => text.chars().next().unwrap_or('-'),
        };
        self.marks.insert(key.clone(), declared.iter().map(mark).collect());
    }
}

/// How many arguments a goal with this mark lacks.
fn lacking(mark: char) -> Option<u32> {
    if mark == '/' { Some(2) } else { mark.to_digit(10) }
}

fn loosen(clause: &mut Clause) -> Option<()> {
    if clause.body.subterms().any(is_lambda) {
        clause.body = with_failing_equations(&clause.body, &[], true)?;
    }
    Some(())
}

impl Loader {
    fn may_rewrite(&self) -> bool {
        self.compiles_lambdas || self.macros.has_apply
    }

    /// The goal arguments that a name may have: by the program's declaration, or by Prolog's.
    fn goal_arguments(&self, module: &Name, name: &str, arity: usize) -> Vec<(usize, u32)> {
        let links = self.visible(&(module.clone(), name.into(), arity));
        let own = links.iter().filter_map(|key| self.macros.marks.get(key)).map(String::as_str);
        let high_order = || provided::high_order(name, arity, self.program.edition);
        let all = own.chain(provided::find(name, arity).or_else(high_order).map(|it| it.meta));
        let marks = all.flat_map(|marks| marks.chars().enumerate());
        marks
            .filter_map(|(at, mark)| Some((at, lacking(mark)?)))
            .filter(|it| it.0 < arity)
            .collect()
    }

    /// Accounts for what the macros look up in a sentence, whatever comes of that sentence.
    pub(super) fn note_lookups(&mut self, sentence: &Term) {
        if !self.may_rewrite() || !sentence.subterms().any(is_rewritten) {
            return;
        }
        let key = owner(&self.module, sentence);
        let Some((module, rule)) = sentence.strip_module(&self.module) else { return };
        let goals = match rule.parts() {
            Some(("=>" | "?=>" | "==>", [left, body])) => match left.parts() {
                Some((",", [_, guard])) => vec![guard, body],
                _ => vec![body],
            },
            Some((":-" | "?-" | "-->", [.., body])) => vec![body],
            _ => return,
        };
        let mut pending = Vec::from_iter(goals.into_iter().map(|it| (module.clone(), it.clone())));
        while let Some((module, term)) = pending.pop() {
            if exported(&term).is_some()
                || matches!(term.parts(), Some(("op", [Term::Int(_), _, _])))
            {
                continue;
            }
            self.note_lookup(&module, &term);
            self.note_helper(&key, &module, &term);
            let module = match term.parts() {
                Some((":", [Term::Atom(inner), _])) => inner.clone(),
                _ => module,
            };
            let made = unrolled(&term).unwrap_or_default();
            self.steps += made.iter().map(|goal| goal.size() as usize).sum::<usize>();
            if !made.is_empty() && self.steps > MAX_STEPS {
                return self.hide_all("too many goals may be rewritten while loading");
            }
            pending.extend(term.args().iter().cloned().chain(made).map(|it| (module.clone(), it)));
        }
    }

    /// A macro asks what a name means, which may settle that before the program defines it.
    fn note_lookup(&mut self, module: &Name, term: &Term) {
        match term.parts() {
            Some(("maplist", [closure, lists @ ..])) => {
                let Some((module, closure)) = closure.strip_module(module) else { return };
                let Some((name, given)) = closure.parts() else { return };
                for added in lists.len()..=lists.len().max(MAX_ADDED) {
                    let key = (module.clone(), name.into(), given.len() + added);
                    if !self.is_defined(&key) {
                        self.note_autoloading_by("maplist", &key);
                    }
                }
            }
            Some((name, [] | [_] | [_, _])) if is_constraint(name) => {
                let key = (module.clone(), name.into(), 2);
                let is_imported =
                    self.visible(&key).iter().any(|it| self.slot(it).import.is_some());
                if is_imported && !self.is_defined(&key) {
                    let rival =
                        self.obstacle("library(clpfd) rewrites a call before it is defined");
                    self.slot(&key).rival.get_or_insert(rival);
                }
            }
            _ => {}
        }
    }

    /// A macro names its helper after a closure, and makes none if it finds one, also in `user`.
    fn note_helper(&mut self, key: &Option<Key>, module: &Name, term: &Term) {
        let is_closure = is_lambda(term)
            || matches!(
                term.parts(),
                Some(("phrase" | "call_dcg", [_] | [_, _]) | ("forall", [_]))
            );
        let (closure, name) = match term.parts() {
            _ if is_closure => (term, term.substitute(&mut |_| Term::Nil)),
            Some(("maplist", [closure, ..])) if !is_lambda(closure) => {
                let Some((name, _)) = closure.parts().filter(|it| it.0 != ":") else { return };
                (closure, Term::Atom(name.into()))
            }
            _ => return,
        };
        if **module == *USER {
            self.macros.helpers.insert(name);
        } else if self.macros.helpers.contains(&name) {
            self.macros.borrowers.push((key.clone(), module.clone(), closure.clone()));
        }
    }

    /// Hides the predicate of a clause that may be rewritten to something else, or be dropped.
    pub(super) fn note_macros(&mut self, key: &Key, clause: &mut Clause) {
        if self.may_rewrite()
            && clause.body.subterms().any(is_rewritten)
            && (clause.body.subterms().any(is_distorted)
                || self.is_miscompiled_in_line(key, clause)
                || self.compiles_lambdas && loosen(clause).is_none())
        {
            self.hide(key, "a library's macro may turn one of its goals into something else");
        } else if (self.compiles_lambdas || self.macros.has_arithmetic)
            && self.has_unknown_function(&clause.module, &clause.body)
        {
            self.hide(key, "library(arithmetic) may drop a clause for its unknown function");
        }
    }

    fn is_miscompiled_in_line(&mut self, key: &Key, clause: &Clause) -> bool {
        let body = in_line(&clause.body);
        !is_body(&body, &mut vec![&clause.head])
            || self.miscompiles(key, &Clause { body, ..clause.clone() }).is_some()
    }

    fn has_unknown_function(&self, module: &Name, goal: &Term) -> bool {
        let has = |goal| self.has_unknown_function(module, goal);
        match goal.parts().unwrap_or_default() {
            ("is", [_, expression]) => is_unknown_function(expression),
            ("<" | ">" | "=<" | ">=" | "=:=" | "=\\=", sides) => {
                sides.iter().any(is_unknown_function)
            }
            (">>" | "/" | "^" | ":", [_, inner]) | ("call", [inner, ..]) => has(inner),
            (name, args) if is_control(name, args.len()) => args.iter().any(has),
            // A closure has the marks of its name with any number of further arguments.
            (name, args @ [_, ..]) if args.iter().any(|arg| !arg.args().is_empty()) => {
                let arities = args.len()..=args.len() + MAX_ADDED;
                let marked = arities.flat_map(|arity| self.goal_arguments(module, name, arity));
                BTreeSet::from_iter(marked.map(|it| it.0))
                    .iter()
                    .filter_map(|at| args.get(*at))
                    .any(has)
            }
            _ => false,
        }
    }

    /// Hides what the macros change because of something that is loaded elsewhere.
    pub(super) fn settle_macros(&mut self) {
        if !self.may_rewrite() {
            return;
        }
        let reason = "a macro may give a closure the meaning that it has in user";
        for (key, module, closure) in std::mem::take(&mut self.macros.borrowers) {
            match key {
                _ if !self.means_otherwise_in_user(&module, &closure) => {}
                Some(key) => self.hide(&key, reason),
                None => self.hide_all(reason),
            }
        }
        let calls_between = |Clause { body, module, .. }: &Clause| {
            let is_system =
                |name, arity| matches!(self.program.resolve(module, name, arity), Callee::System);
            is_system("in", 2)
                && !is_system("between", 3)
                && body.subterms().any(|it| matches!(it.parts(), Some(("in", _))))
        };
        for key in self.having(calls_between) {
            self.hide(&key, "library(clpfd) makes its in/2 call the program's between/3");
        }
        for key in self.passing_rewritten_goals() {
            self.hide(&key, "a library may rewrite a goal that it passes to a meta-predicate");
        }
    }

    fn having(&self, test: impl Fn(&Clause) -> bool) -> Vec<Key> {
        let found = self.program.predicates().filter(|it| it.clauses.iter().any(&test));
        found.map(Predicate::key).collect()
    }

    fn means_otherwise_in_user(&self, module: &Name, closure: &Term) -> bool {
        let differs =
            |name, arity| match [module, USER].map(|it| self.program.resolve(it, name, arity)) {
                [Callee::Defined(a), Callee::Defined(b)] => !std::ptr::eq(a, b),
                [Callee::System, Callee::System] | [Callee::Undefined, Callee::Undefined] => false,
                // A proof stops at a name that is opaque here.
                [here, _] => !matches!(here, Callee::Opaque(_)),
            };
        // What is passed in would be called, or be asserted, in `user`.
        let takes_module = |name, args: &[Term], arity| {
            let own = self.macros.marks.get(&(module.clone(), Name::from(name), arity));
            let marks = own.map(String::as_str).or(provided::find(name, arity).map(|it| it.meta));
            let is_open = |at| args.get(at).is_none_or(|arg| matches!(arg, Term::Var(_)));
            let mut marks = marks.unwrap_or_default().chars().enumerate();
            marks.any(|(at, mark)| is_open(at) && (mark == ':' || lacking(mark).is_some()))
        };
        closure.subterms().filter_map(Term::parts).any(|(name, args)| {
            let mut arities = args.len()..=args.len() + MAX_ADDED;
            matches!((name, args), (">>", [_, body]) if !is_sealed(body))
                || arities.clone().any(|arity| differs(name, arity))
                || name != "format" && arities.any(|arity| takes_module(name, args, arity))
        })
    }

    /// What gives a goal that may be rewritten to a predicate that could tell.
    fn passing_rewritten_goals(&self) -> Vec<Key> {
        let looks = |it: &&Predicate| {
            let mut marked = self.goal_arguments(&it.module, &it.name, it.arity).into_iter();
            marked.any(|(at, added)| self.looks_at(it, (at, added), &mut HashSet::new()))
        };
        let curious =
            BTreeSet::from_iter(self.program.predicates().filter(looks).map(|it| &*it.name));
        let is_curious = |term: &Term| term.parts().is_some_and(|it| curious.contains(it.0));
        let tells = |term: &Term| {
            let inside = || term.args().iter().flat_map(Term::subterms);
            // `maplist` may make a call of its closure and an element.
            let is_mapped =
                matches!(term.parts(), Some(("maplist", _))) && inside().any(is_curious);
            (is_curious(term) || is_mapped) && inside().any(is_rewritten)
        };
        self.having(|clause| !curious.is_empty() && clause.body.subterms().any(tells))
    }

    /// Whether a predicate may do anything with an argument but call it with so many more.
    fn looks_at(
        &self,
        predicate: &Predicate,
        (at, added): (usize, u32),
        seen: &mut HashSet<Passing>,
    ) -> bool {
        seen.insert((predicate.key(), at, added))
            && predicate.clauses.iter().any(|Clause { head, body, module, .. }| {
                let argument = &head.args()[at];
                let goal =
                    if let Some((":", [_, goal])) = argument.parts() { goal } else { argument };
                !matches!(goal, Term::Var(_))
                    || head.subterms().filter(|it| *it == goal).count() > 1
                    || self.is_data((goal, added), (module, body, 0), seen)
            })
    }

    /// The same for a variable, in a goal that gets `more` arguments.
    fn is_data(
        &self,
        passed @ (variable, added): (&Term, u32),
        (module, goal, more): (&Name, &Term, u32),
        seen: &mut HashSet<Passing>,
    ) -> bool {
        let Some((name, args)) = goal.parts() else { return goal == variable && more != added };
        let arity = args.len() + more as usize;
        args.iter().enumerate().any(|(at, arg)| {
            let mut inside = |more| self.is_data(passed, (module, arg, more), seen);
            arg.subterms().any(|it| it == variable)
                && match self.program.resolve(module, name, arity) {
                    _ if name == ":" => inside(more),
                    _ if name == "call" => at > 0 || inside(arity as u32 - 1),
                    _ if is_control(name, arity) => inside(0),
                    Callee::Defined(own) => {
                        arg != variable || self.looks_at(own, (at, added), seen)
                    }
                    _ => {
                        let mut marked = self.goal_arguments(module, name, arity).into_iter();
                        marked.find(|it| it.0 == at).is_none_or(|it| inside(it.1))
                    }
                }
        })
    }
}
