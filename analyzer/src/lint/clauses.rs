//! Quick looks at the clauses of a predicate, which say where a loop is worth looking for.

use crate::{Mode, Program};
use std::collections::{HashSet, VecDeque};
use termicert_kernel::{Callee, Clause, Image, LIST_CELL, Predicate, Term};

/// The most predicates or arguments that one look visits.
const MAX_VISITS: usize = 60;

/// The goals of a clause in the order of the text. An arrow stands between its two sides.
pub fn goals(clause: &Clause) -> Vec<&Term> {
    fn collect<'a>(goal: &'a Term, goals: &mut Vec<&'a Term>) {
        match goal.parts() {
            Some(("true", [])) => {}
            Some(("," | ";", parts @ [_, _])) => parts.iter().for_each(|it| collect(it, goals)),
            Some(("->" | "*->" | "\\+" | "once" | "ignore", [first, rest @ ..])) => {
                collect(first, goals);
                goals.push(goal);
                rest.iter().for_each(|it| collect(it, goals));
            }
            _ => goals.push(goal),
        }
    }
    let mut goals = Vec::new();
    collect(&clause.body, &mut goals);
    goals
}

pub fn defined<'p>(
    program: &'p Program,
    module: &str,
    name: &str,
    arity: usize,
) -> Option<&'p Predicate> {
    if let Callee::Defined(it) = program.resolve(module, name, arity) { Some(it) } else { None }
}

/// Whether a predicate calls itself, or a near neighbour that calls it back.
pub fn is_recursive(program: &Program, start: &Predicate) -> bool {
    let (mut pending, mut seen) = (VecDeque::from([start]), HashSet::new());
    while let Some(predicate) = pending.pop_front().filter(|_| seen.len() < MAX_VISITS) {
        for clause in &predicate.clauses {
            let calls = goals(clause).into_iter().filter_map(Term::parts);
            for callee in
                calls.filter_map(|(name, args)| defined(program, &clause.module, name, args.len()))
            {
                if std::ptr::eq(callee, start) {
                    return true;
                }
                pending.extend(seen.insert(callee.key()).then_some(callee));
            }
        }
    }
    false
}

/// `list` or `int` if the nearest clauses that look at an argument take it for nothing else, and
/// otherwise `g`.
pub fn kind(program: &Program, start: &Predicate, at: usize) -> Mode {
    let (mut pending, mut seen) = (VecDeque::from([(start, at)]), HashSet::new());
    while let Some((predicate, at)) = pending.pop_front().filter(|_| seen.len() < MAX_VISITS) {
        if !seen.insert((predicate.key(), at)) {
            continue;
        }
        let mut kinds = HashSet::new();
        for clause in &predicate.clauses {
            let argument = &clause.head.args()[at];
            kinds.extend(kind_of(argument));
            let Term::Var(variable) = argument else { continue };
            for goal in goals(clause) {
                match goal.parts().unwrap_or_default() {
                    ("is" | "<" | ">" | "=<" | ">=" | "=:=" | "=\\=", [_, _]) => {
                        kinds.extend(goal.variables().contains(variable).then_some(Mode::Int))
                    }
                    ("=" | "==", [left, right]) if left == argument => kinds.extend(kind_of(right)),
                    ("compare" | "@<" | "@>" | "@=<" | "@>=", _) => {}
                    (name, args) => {
                        let callee = defined(program, &clause.module, name, args.len());
                        let callee = callee.or_else(|| program.model(name, args.len()));
                        let places = (0..args.len()).filter(|at| args[*at] == *argument);
                        pending.extend(places.filter_map(|at| Some((callee?, at))));
                    }
                }
            }
        }
        match Vec::from_iter(kinds)[..] {
            [] => {}
            [kind] => return kind,
            _ => break,
        }
    }
    Mode::Ground
}

fn kind_of(term: &Term) -> Option<Mode> {
    match (term, term.parts()) {
        (Term::Var(_), _) => None,
        (Term::Int(_), _) => Some(Mode::Int),
        (Term::Nil, _) | (_, Some((LIST_CELL, [_, _]))) => Some(Mode::List),
        _ => Some(Mode::Ground),
    }
}
