//! What the macros of `apply_macros`, `arithmetic`, `clpfd` and `yall` make of one goal.

use super::clauses::{is_body, system};
use super::compiler::FUNCTIONS;
use super::provided::{find, is_among};
use crate::syntax::{DICT, LIST_CELL, Name, Term};
use std::collections::HashSet;

/// The names whose calls `library(apply_macros)` rewrites.
pub(super) const MACROS: &str = "maplist forall once ignore phrase call_dcg";

/// With this many elements, the lists of `maplist` are not taken apart.
const LONG: usize = 10;

pub(super) fn is_constraint(name: &str) -> bool {
    name == "in" || name.starts_with('#')
}

pub(super) fn is_lambda(term: &Term) -> bool {
    match term.parts() {
        Some(("/", [free, _, ..])) => matches!(free.parts(), Some(("{}", _))),
        parts => matches!(parts, Some((">>", [_, _, ..]))),
    }
}

pub(super) fn is_rewritten(term: &Term) -> bool {
    is_lambda(term)
        || matches!(term.parts(), Some((name, _)) if is_constraint(name) || is_among(name, MACROS))
}

/// The goals that `maplist` stands for, if its lists are written out. A lambda gives its body.
pub(super) fn unrolled(term: &Term) -> Option<Vec<Term>> {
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
pub(super) fn is_distorted(term: &Term) -> bool {
    let is_odd = |goal: &Term| is_lambda(goal) || !is_sealed(goal);
    match term.parts() {
        Some(("phrase" | "call_dcg", [body, ..])) => {
            let module = Name::default();
            let body = body.strip_module(&module).map_or(body, |it| it.1);
            is_lambda(body) || matches!(body.parts(), Some(("\\+", [_])))
        }
        // Constants are worked out while the clause is compiled, which may raise an error.
        Some((name, sides)) if name.starts_with('#') => {
            sides.iter().flat_map(Term::subterms).any(may_raise)
        }
        Some(("/", [_, closure])) => is_lambda(term) && matches!(closure.parts(), Some((":", _))),
        Some(("once" | "ignore" | "forall", goals)) => {
            let variables = Vec::from_iter(goals.iter().flat_map(Term::variables).map(Term::Var));
            !goals.iter().all(|goal| is_body(goal, &mut variables.iter().collect()))
        }
        _ => unrolled(term).is_some_and(|goals| {
            // Unrolling again need not end.
            let is_wrong = |part: &Term| unrolled(part).is_some() || is_distorted(part);
            goals.iter().any(|goal| is_odd(goal) || goal.subterms().any(is_wrong))
        }),
    }
}

fn may_raise(term: &Term) -> bool {
    term.is_ground()
        && match term.parts() {
            Some(("^" | "<<" | ">>", [Term::Int(_), Term::Int(n)])) => i16::try_from(n).is_err(),
            Some(("^" | "<<" | ">>", [_, _]) | ("msb" | "lsb" | "popcount", [_])) => true,
            _ => false,
        }
}

/// Lets each `#=` in a lambda fail that may become `=` or `is`: of the variables in a lambda's head,
/// `clpfd` takes all but the plain parameters for unbound. `None` if such a `#=` may be no goal.
pub(super) fn with_failing_equations(term: &Term, unseen: &[u32], is_goal: bool) -> Option<Term> {
    let is_unseen = |side: &Term| matches!(side, Term::Var(v) if unseen.contains(v));
    let (name, args) = match term.parts().filter(|_| !term.is_ground()) {
        Some(("#=", sides)) if sides.iter().any(is_unseen) => {
            let choice = vec![system("$any", vec![Term::Nil], term.line()), term.clone()];
            let either = vec![Term::new("->", choice), Term::Atom("fail".into())];
            return (is_goal && sides.len() == 2).then(|| Term::new(";", either));
        }
        Some((">>", [head, body])) => {
            let list = if let Some(("/", [_, list])) = head.parts() { list } else { head };
            let parameters = list.elements().unwrap_or_default();
            let mut inside = [unseen, &head.variables()].concat();
            inside.retain(|v| !parameters.contains(&Term::Var(*v)));
            (">>", vec![head.clone(), with_failing_equations(body, &inside, is_goal)?])
        }
        Some((name, args)) if !name.starts_with('#') => {
            // Anywhere else the program could see the change.
            let marks = find(name, args.len()).map_or("", |found| found.meta).as_bytes();
            let is_called = |at: usize| match marks.get(at) {
                _ if matches!((name, args.len()), ("," | ";" | "->" | "*->", 2) | ("\\+", 1)) => {
                    true
                }
                Some(b'1'..=b'9') => is_lambda(&args[at]),
                mark => mark == Some(&b'0'),
            };
            let args = args.iter().enumerate();
            let args =
                args.map(|(at, arg)| with_failing_equations(arg, unseen, is_goal && is_called(at)));
            (name, args.collect::<Option<_>>()?)
        }
        _ => return Some(term.clone()),
    };
    Some(Term::at_line(name.into(), args, term.line()))
}

/// Whether `library(arithmetic)` refuses an expression, and its clause with it.
pub(super) fn is_unknown_function(term: &Term) -> bool {
    match (term, term.parts()) {
        (Term::Str(text), _) => text.chars().count() != 1,
        (_, Some((LIST_CELL, [_, Term::Nil]) | (DICT, [_, _]))) => false,
        (_, Some((name, args))) => {
            !FUNCTIONS.get(args.len()).is_some_and(|names| is_among(name, names))
                || args.iter().any(is_unknown_function)
        }
        _ => *term == Term::Nil,
    }
}

/// Whether a goal means the same in line as when it is called: no part of it is a cut, or not known.
pub(super) fn is_sealed(goal: &Term) -> bool {
    match goal.parts() {
        Some((":", [Term::Atom(_), goal])) => is_sealed(goal),
        Some(("," | ";" | "|" | "->", goals @ [_, _]) | ("\\+" | "$", goals @ [_])) => {
            goals.iter().all(is_sealed)
        }
        // A `*->` would take the `;` after the `maplist` for its own.
        parts => !matches!(parts, None | Some(("!" | "$", []) | (":" | "@" | "*->", [_, _]))),
    }
}

/// A body as `apply_macros` hands it to the compiler, as far as that decides whether it is
/// accepted, and which unifications it starts with.
pub(super) fn in_line(body: &Term) -> Term {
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
        // These may become `true`, or bind a new variable.
        Some(("#=" | "in", [_, _])) => all(&[]),
        _ => unrolled(body).map_or_else(|| with_lambdas_in_line(body), |goals| all(&goals)),
    }
}

fn with_lambdas_in_line(term: &Term) -> Term {
    match term.parts() {
        Some((">>", [head, body])) => Term::new(">>", vec![head.clone(), in_line(body)]),
        Some((name, args)) if !term.is_ground() => {
            Term::new(name, args.iter().map(with_lambdas_in_line).collect())
        }
        _ => term.clone(),
    }
}
