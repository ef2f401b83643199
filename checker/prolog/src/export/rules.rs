//! From the clauses that Prolog has compiled to ordinary ones.

use super::Traits;
use crate::syntax::dict_parts;
use num_traits::Signed;
use std::collections::HashMap;
use termicert_kernel::{Clause, LIBRARY, Name, Obstacle, Predicate, Term};

/// A predicate whose clauses are being read.
pub(super) struct Draft {
    pub predicate: Predicate,
    pub traits: Traits,
    pub is_det: bool,
    /// Whether its heads only match, as those of `=>` rules do.
    pub matches: bool,
}

impl Draft {
    /// Adds `Head`, `Head :- Body`, `Head => Body`, or `?=>(Head, Body)`, whose body starts with
    /// the guard and its cut.
    pub fn add(&mut self, clause: &Term, module: Name, file: usize, line: u32) -> Option<()> {
        let fact = Term::Atom("true".into());
        let (neck, head, body) = match clause.parts()? {
            (neck @ (":-" | "=>" | "?=>"), [head, body]) => (neck, head, body),
            _ => (":-", clause, &fact),
        };
        let (name, args) = head.parts()?;
        (name == &*self.predicate.name && args.len() == self.predicate.arity).then_some(())?;
        if neck == "?=>" && may_match_in_guard(head, body) {
            self.hide("a guard unifies an argument, which Prolog may take for matching");
        }
        let mut fresh = clause.variables().into_iter().max().map_or(0, |last| last + 1);
        let mut dicts = Vec::new();
        let head = without_dicts(head, &mut fresh, &mut dicts);
        let body = plain_goals(body, &mut fresh);
        let (head, body) = match neck {
            ":-" => (head, preceded(body, dicts)),
            _ => {
                if !dicts.is_empty() {
                    self.hide("the head of a => rule holds a dict");
                }
                self.matches = true;
                let call = general_call(&self.predicate, fresh);
                let test = |name| system(name, vec![head.clone(), call.clone()]);
                let mut goals = vec![test("subsumes_term"), test("=")];
                goals.extend((neck == "=>").then(|| Term::Atom("!".into())));
                (call, preceded(body, goals))
            }
        };
        self.predicate.clauses.push(numbered(&head, &body, module, file, line));
        Some(())
    }

    fn hide(&mut self, reason: &'static str) {
        self.traits.obstacle.get_or_insert(Obstacle::general(reason));
    }

    /// A clause for any call, at the place of `model`.
    fn added(&self, model: &Clause, body: Term) -> Clause {
        let head = general_call(&self.predicate, 0);
        numbered(&head, &body, model.module.clone(), model.file, model.line)
    }
}

/// Adds the clauses for the errors that Prolog raises by itself.
pub(super) fn finish(mut draft: Draft) -> (Predicate, Traits) {
    if draft.predicate.dynamic && (draft.matches || draft.is_det) {
        draft.hide("it is dynamic, and has => rules or is declared det");
    }
    if draft.predicate.tabled && (draft.predicate.dynamic || draft.matches || draft.is_det) {
        draft.hide("it is tabled, and is dynamic, has => rules or is declared det");
    }
    if let Some(last) = draft.predicate.clauses.last().filter(|_| draft.matches) {
        let missing = vec![Term::Atom("matching_rule".into()), general_call(&draft.predicate, 0)];
        let context = Term::Var(draft.predicate.arity as u32);
        let error = Term::new("error", vec![Term::new("existence_error", missing), context]);
        let clause = draft.added(last, system("throw", vec![error]));
        draft.predicate.clauses.push(clause);
    }
    if let Some(first) = draft.predicate.clauses.first().filter(|_| draft.is_det) {
        let error = system("throw", vec![Term::Atom("determinism_error".into())]);
        let clause = draft.added(first, preceded(error, vec![system("$any", vec![Term::Nil])]));
        draft.predicate.clauses.insert(0, clause);
    }
    let Draft { predicate, mut traits, .. } = draft;
    if let (Some(obstacle), Some(first)) = (&mut traits.obstacle, predicate.clauses.first()) {
        (obstacle.file, obstacle.line) = (first.file, first.line);
    }
    (predicate, traits)
}

/// Whether the guard starts with `Argument = Term`. Prolog compiles some of those to matching, and
/// the clause does not show which.
fn may_match_in_guard(head: &Term, mut body: &Term) -> bool {
    let is_argument = |side: &Term| matches!(side, Term::Var(_)) && head.args().contains(side);
    while let Some((",", [first, rest])) = body.parts() {
        match first.parts() {
            Some(("=", [Term::Var(_), Term::Var(_)]) | ("true", [])) => {}
            Some(("=", sides)) if sides.iter().any(is_argument) => return true,
            Some(("=", _)) => {}
            _ => break,
        }
        body = rest;
    }
    false
}

/// A body with its sums as usual, without dicts, and without `$`, which is a cut after which any goal may be an error.
fn plain_goals(body: &Term, fresh: &mut u32) -> Term {
    match body.parts() {
        Some(("$", [])) => preceded(system("inexact_", Vec::new()), vec![Term::Atom("!".into())]),
        Some((name @ ("," | ";" | "->" | "*->"), parts @ [_, _]) | (name @ "\\+", parts @ [_])) => {
            Term::new(name, parts.iter().map(|part| plain_goals(part, fresh)).collect())
        }
        Some(("is", [value @ Term::Var(_), sum])) if sum.size() == 3 => {
            Term::new("is", vec![value.clone(), usual_sum(sum)])
        }
        _ => {
            let mut dicts = Vec::new();
            let goal = without_dicts(body, fresh, &mut dicts);
            preceded(goal, dicts)
        }
    }
}

/// Prolog compiles `N - 1` to `N + -1`, and `1 + N` to `N + 1`. This spells each in one way.
pub(super) fn usual_sum(sum: &Term) -> Term {
    let (variable, step) = match sum.parts() {
        Some(("+", [v @ Term::Var(_), Term::Int(k)] | [Term::Int(k), v @ Term::Var(_)])) => {
            (v, k.clone())
        }
        Some(("-", [v @ Term::Var(_), Term::Int(k)])) => (v, -k),
        _ => return sum.clone(),
    };
    let sign = if step.is_negative() { "-" } else { "+" };
    Term::new(sign, vec![variable.clone(), Term::Int(step.abs())])
}

/// The order of a dict's keys is not fixed, so a variable stands for it, and a goal makes it.
fn without_dicts(term: &Term, fresh: &mut u32, goals: &mut Vec<Term>) -> Term {
    let Term::App(compound) = term else { return term.clone() };
    let parts = dict_parts(term);
    let args = parts.as_ref().unwrap_or(&compound.args);
    let args = args.iter().map(|arg| without_dicts(arg, fresh, goals)).collect();
    if parts.is_none() {
        return Term::new(compound.name.clone(), args);
    }
    let dict = Term::Var(*fresh);
    *fresh += 1;
    goals.push(system("$dict", vec![dict.clone(), Term::list(args, Term::Nil)]));
    dict
}

fn general_call(predicate: &Predicate, first: u32) -> Term {
    Term::new(predicate.name.clone(), (first..).take(predicate.arity).map(Term::Var).collect())
}

fn system(name: &str, args: Vec<Term>) -> Term {
    Term::qualified(&LIBRARY.into(), Term::new(name, args))
}

fn preceded(body: Term, goals: Vec<Term>) -> Term {
    goals.into_iter().rfold(body, |rest, goal| Term::new(",", vec![goal, rest]))
}

/// `A` to `Z`, `A1` and so on.
pub(super) fn letter(number: usize) -> String {
    match (char::from(b'A' + (number % 26) as u8), number / 26) {
        (letter, 0) => letter.to_string(),
        (letter, round) => format!("{letter}{round}"),
    }
}

/// The clause with its variables numbered in order of first occurrence, and all its goals on `line`.
fn numbered(head: &Term, body: &Term, module: Name, file: usize, line: u32) -> Clause {
    fn copy(term: &Term, line: u32, numbers: &mut HashMap<u32, u32>) -> Term {
        match term {
            Term::Var(v) => {
                let next = numbers.len() as u32;
                Term::Var(*numbers.entry(*v).or_insert(next))
            }
            Term::App(app) => {
                let args = app.args.iter().map(|arg| copy(arg, line, numbers)).collect();
                Term::at_line(app.name.clone(), args, line)
            }
            _ => term.clone(),
        }
    }
    let mut numbers = HashMap::new();
    let (head, body) = (copy(head, line, &mut numbers), copy(body, line, &mut numbers));
    let variables = (0..numbers.len()).map(letter).collect();
    Clause { head, body, module, variables, file, line, end_line: line }
}
