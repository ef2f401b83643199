//! Goals that `apply_macros`, `clpfd` and `yall` rewrite while a clause is loaded, where the result
//! need not mean the same.

use super::clauses::{is_body, is_control};
use super::provided::{self, is_among};
use super::state::Loader;
use super::{Callee, Clause, Key, USER};
use crate::syntax::{Name, Term};
use std::collections::{BTreeSet, HashSet};
use termicert_kernel::Predicate;

/// The names whose calls `library(apply_macros)` rewrites.
pub(super) const MACROS: &str = "maplist forall once ignore phrase call_dcg";

/// The libraries that are sure to load it.
pub(super) const LOADERS: &str = "apply_macros clpb clp/clpb clpfd clp/clpfd protobufs sandbox";

/// The most arguments that are added to a closure of `maplist` which is itself a closure.
const MAX_ADDED: usize = 4;

/// With this many elements, the lists of `maplist` are not taken apart.
const LONG: usize = 10;

/// The helpers that the macros make of closures.
#[derive(Default)]
pub(super) struct Helpers {
    /// What names those of `user`: the name of a closure, or a lambda without its variables.
    made: HashSet<Term>,
    /// Each predicate that may get one of these for a closure of its own module.
    found: Vec<(Key, Name, Term)>,
}

impl Loader {
    fn may_rewrite(&self) -> bool {
        self.compiles_lambdas || self.has_apply_macros
    }

    /// Accounts for what the macros may do with a clause that is about to be added.
    pub(super) fn note_macros(&mut self, key: &Key, clause: &Clause) {
        if !self.may_rewrite() || !clause.body.subterms().any(is_rewritten) {
            return;
        }
        for term in clause.body.subterms() {
            self.note_lookups(&clause.module, term);
            self.note_helper(key, &clause.module, term);
        }
        let is_kept = !clause.body.subterms().any(is_distorted) && {
            let body = in_line(&clause.body);
            is_body(&body, &mut vec![&clause.head])
                && self.miscompiles(key, &Clause { body, ..clause.clone() }).is_none()
        };
        if !is_kept {
            self.hide(key, "a library's macro may turn one of its goals into something else");
        }
    }

    /// A macro asks what a name means, which may settle that before the program defines it.
    fn note_lookups(&mut self, module: &Name, term: &Term) {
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
    fn note_helper(&mut self, key: &Key, module: &Name, term: &Term) {
        let (closure, name) = match term.parts() {
            _ if is_lambda(term) => (term, term.substitute(&mut |_| Term::Nil)),
            Some(("maplist", [closure, ..])) if !is_lambda(closure) => {
                let Some((name, _)) = closure.parts().filter(|it| it.0 != ":") else { return };
                (closure, Term::Atom(name.into()))
            }
            _ => return,
        };
        if **module == *USER {
            self.helpers.made.insert(name);
        } else if self.helpers.made.contains(&name) {
            self.helpers.found.push((key.clone(), module.clone(), closure.clone()));
        }
    }

    /// Hides what the macros change because of something that is loaded elsewhere.
    pub(super) fn settle_macros(&mut self) {
        if !self.may_rewrite() {
            return;
        }
        for (key, module, closure) in std::mem::take(&mut self.helpers.found) {
            if self.means_otherwise_in_user(&module, &closure) {
                self.hide(
                    &key,
                    "a macro may give one of its closures the meaning that it has in user",
                );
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
        closure.subterms().filter_map(Term::parts).any(|(name, args)| {
            (args.len()..=args.len() + MAX_ADDED).any(|arity| {
                match [module, USER].map(|it| self.program.resolve(it, name, arity)) {
                    [Callee::Defined(a), Callee::Defined(b)] => !std::ptr::eq(a, b),
                    [Callee::System, Callee::System] | [Callee::Undefined, Callee::Undefined] => {
                        false
                    }
                    // A proof stops at a name that is opaque here.
                    [here, _] => !matches!(here, Callee::Opaque(_)),
                }
            })
        })
    }

    /// What gives a goal that may be rewritten to a meta-predicate that could tell.
    fn passing_rewritten_goals(&self) -> Vec<Key> {
        let looks = |it: &&Predicate| {
            let mut marked = (0..it.meta.len()).filter(|at| it.meta[*at]);
            marked.any(|at| self.looks_at(it, at, &mut HashSet::new()))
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

    /// Whether a predicate may do anything with an argument but call it.
    fn looks_at(&self, predicate: &Predicate, at: usize, seen: &mut HashSet<(Key, usize)>) -> bool {
        seen.insert((predicate.key(), at))
            && predicate.clauses.iter().any(|Clause { head, body, module, .. }| {
                let argument = &head.args()[at];
                let goal =
                    if let Some((":", [_, goal])) = argument.parts() { goal } else { argument };
                !matches!(goal, Term::Var(_))
                    || head.subterms().filter(|it| *it == goal).count() > 1
                    || self.is_data(goal, (module, body), seen)
            })
    }

    /// Whether a goal may do anything with a variable but call it.
    fn is_data(
        &self,
        variable: &Term,
        (module, goal): (&Name, &Term),
        seen: &mut HashSet<(Key, usize)>,
    ) -> bool {
        let Some((name, args)) = goal.parts() else { return false };
        let marks = provided::find(name, args.len()).map_or("", |found| found.meta).as_bytes();
        args.iter().enumerate().any(|(at, arg)| {
            arg.subterms().any(|it| it == variable)
                && match self.program.resolve(module, name, args.len()) {
                    _ if is_control(name, args.len()) && (name != "call" || at == 0) => {
                        self.is_data(variable, (module, arg), seen)
                    }
                    Callee::Defined(own) => arg != variable || self.looks_at(own, at, seen),
                    _ => {
                        !marks.get(at).is_some_and(|mark| mark.is_ascii_digit() || *mark == b'/')
                            || self.is_data(variable, (module, arg), seen)
                    }
                }
        })
    }
}

fn is_constraint(name: &str) -> bool {
    name == "in" || name.starts_with('#')
}

fn is_lambda(term: &Term) -> bool {
    match term.parts() {
        Some(("/", [free, _, ..])) => matches!(free.parts(), Some(("{}", _))),
        parts => matches!(parts, Some((">>", [_, _, ..]))),
    }
}

fn is_rewritten(term: &Term) -> bool {
    is_lambda(term)
        || matches!(term.parts(), Some((name, _)) if is_constraint(name) || is_among(name, MACROS))
}

/// The goals that `maplist` stands for, if its lists are written out. A lambda gives its body.
fn unrolled(term: &Term) -> Option<Vec<Term>> {
    let ("maplist", [closure, lists @ ..]) = term.parts()? else { return None };
    let lists = lists.iter().map(Term::elements).collect::<Option<Vec<_>>>()?;
    let length = lists.iter().map(Vec::len).min().filter(|length| *length < LONG)?;
    let module = Name::default();
    let (_, closure) = closure.strip_module(&module)?;
    let (name, given) = closure.parts()?;
    let goal = |at: usize| {
        let elements = Vec::from_iter(lists.iter().map(|list| list[at].clone()));
        let Some((parameters, body)) = plain_lambda(closure, elements.len()) else {
            return Term::new(name, [given, &elements].concat());
        };
        let place = |v| parameters.iter().position(|it| *it == Term::Var(v));
        body.substitute(&mut |v| place(v).map_or(Term::Var(v), |at| elements[at].clone()))
    };
    Some((0..length).map(goal).collect())
}

/// The parameters and the body of a lambda that takes so many arguments, each by a variable of its own.
fn plain_lambda(term: &Term, count: usize) -> Option<(Vec<Term>, &Term)> {
    let (">>", [head, body]) = term.parts()? else { return None };
    let (free, list) = match head.parts()? {
        ("/", [free, list]) => (free.variables(), list),
        _ => (Vec::new(), head),
    };
    let parameters = list.elements().filter(|it| it.len() == count)?;
    let is_own = |it: &&Term| matches!(it, Term::Var(v) if !free.contains(v));
    let own = HashSet::<&Term>::from_iter(parameters.iter().filter(is_own)).len();
    (own == count).then_some((parameters, body))
}

/// Whether a macro may make of a goal one that cuts, binds or raises an error where it should not.
fn is_distorted(term: &Term) -> bool {
    let is_odd = |goal: &Term| is_lambda(goal) || !is_sealed(goal);
    match term.parts() {
        Some(("phrase" | "call_dcg", [body, ..])) => {
            let module = Name::default();
            let body = body.strip_module(&module).map_or(body, |it| it.1);
            is_lambda(body) || matches!(body.parts(), Some(("\\+", [_])))
        }
        // Constants are worked out while the clause is compiled, which may raise an error.
        Some((name, sides)) if name.starts_with('#') => {
            sides.iter().flat_map(Term::subterms).any(is_huge)
        }
        Some(("/", [_, closure])) => is_lambda(term) && matches!(closure.parts(), Some((":", _))),
        Some(("once" | "ignore" | "forall", goals)) => {
            let variables = Vec::from_iter(goals.iter().flat_map(Term::variables).map(Term::Var));
            !goals.iter().all(|goal| is_body(goal, &mut variables.iter().collect()))
        }
        _ => unrolled(term).is_some_and(|goals| {
            goals.iter().any(|goal| is_odd(goal) || goal.subterms().any(is_distorted))
        }),
    }
}

fn is_huge(term: &Term) -> bool {
    let Some(("^" | "<<" | ">>", [base, exponent])) = term.parts() else { return false };
    let is_small = matches!(exponent, Term::Int(n) if i16::try_from(n).is_ok());
    term.is_ground() && !(is_small && matches!(base, Term::Int(_)))
}

/// Whether a goal means the same in line as when it is called: no part of it is a cut, or not known.
fn is_sealed(goal: &Term) -> bool {
    match goal.parts() {
        Some((":", [Term::Atom(_), goal])) => is_sealed(goal),
        Some(("," | ";" | "|" | "->" | "*->", goals @ [_, _]) | ("\\+" | "$", goals @ [_])) => {
            goals.iter().all(is_sealed)
        }
        parts => !matches!(parts, None | Some(("!" | "$", []) | (":" | "@", [_, _]))),
    }
}

/// A body as `apply_macros` hands it to the compiler, as far as that decides whether it is
/// accepted, and which unifications it starts with.
fn in_line(body: &Term) -> Term {
    let all = |goals: &[Term]| {
        let join = |rest, goal| Term::new(",", vec![in_line(goal), rest]);
        goals.iter().rfold(Term::Atom("true".into()), join)
    };
    let terminals = |body: &Term| match body {
        Term::Str(text) => Some(Vec::from_iter(text.chars().map(|_| Term::Nil))),
        _ => body.elements(),
    };
    match body.parts() {
        Some((name @ ("," | ";" | "|" | "->" | "*->" | "\\+"), goals)) => {
            Term::new(name, goals.iter().map(in_line).collect())
        }
        Some(("once" | "ignore", goals @ [_]) | ("forall", goals @ [_, _])) => {
            Term::new("\\+", vec![all(goals)])
        }
        Some(("phrase" | "call_dcg", [grammar, list, rest @ ..])) => match terminals(grammar) {
            Some(terminals) => {
                let rest = rest.first().cloned().unwrap_or(Term::Nil);
                Term::new("=", vec![list.clone(), Term::list(terminals, rest)])
            }
            None => body.clone(),
        },
        _ => unrolled(body).map_or(body.clone(), |goals| all(&goals)),
    }
}
