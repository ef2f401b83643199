//! A form of a clause in which the liberties of Prolog's compiler do not show.
//!
//! Each step keeps what the clause does, so two clauses with one form do the same.

use super::rules::usual_sum;
use std::collections::HashMap;
use termicert_kernel::{Clause, Name, Term};

/// A clause is not made larger than this by solving its unifications.
const MAX_SIZE: u64 = 1_000_000;

pub(super) fn are_alike(one: &Clause, other: &Clause) -> bool {
    (&one.module, &one.head, &one.body) == (&other.module, &other.head, &other.body)
        || form(one) == form(other)
}

/// `None` for a clause whose first unifications fail.
fn form(clause: &Clause) -> Option<Term> {
    let mut whole = solved(clause.head.clone(), goals(&clause.module, &clause.body))?;
    loop {
        let mut uses = most_uses(&whole.args()[1]);
        whole.args()[0].variables().into_iter().for_each(|v| *uses.entry(v).or_insert(0) += 1);
        let lighter =
            Term::new(":-", vec![whole.args()[0].clone(), lightened(&whole.args()[1], &uses)]);
        if lighter == whole {
            // No number is spelled so.
            let mut void = |v| if uses[&v] == 1 { Term::Real("_".into()) } else { Term::Var(v) };
            return Some(renamed(&whole.substitute(&mut void), &mut HashMap::new()));
        }
        whole = lighter;
    }
}

/// A body as a flat list of goals. Each is a control construct over such lists, a test that no
/// module can redefine, or `Module:Goal`.
fn goals(module: &Name, body: &Term) -> Vec<Term> {
    let list = |part: &Term| Term::new("and", [vec![Term::Nil], goals(module, part)].concat());
    let called = |goal: Term| {
        let is_bare = matches!(goal, Term::Var(_));
        Term::new("call", vec![if is_bare { Term::qualified(module, goal) } else { goal }])
    };
    vec![match body.parts() {
        Some(("true", [])) => return Vec::new(),
        Some((",", [_, _])) => {
            let (mut all, mut rest) = (Vec::new(), body);
            while let Some((",", [first, more])) = rest.parts() {
                all.extend(goals(module, first));
                rest = more;
            }
            all.extend(goals(module, rest));
            return all;
        }
        _ if is_open_call(body) => called(body.clone()),
        Some(("call", [goal])) if matches!(goal, Term::Var(_)) || is_open_call(goal) => {
            called(goal.clone())
        }
        Some((":", [Term::Atom(module), goal])) => return goals(module, goal),
        // `(C -> T), true ; E` is no if-then-else.
        Some((";" | "|", [left, right])) => match left.parts() {
            Some((arrow @ ("->" | "*->"), [test, then])) => {
                Term::new(arrow, vec![list(test), list(then), list(right)])
            }
            _ => Term::new(";", vec![list(left), list(right)]),
        },
        Some((name @ ("->" | "*->"), parts @ [_, _]) | (name @ ("\\+" | "$"), parts @ [_])) => {
            Term::new(name, parts.iter().map(list).collect())
        }
        // The loader writes out the module that Prolog gives to a grammar body when it is called.
        Some(("phrase", [grammar @ Term::Var(_), rest @ ..])) => {
            let args = [&[Term::qualified(module, grammar.clone())], rest].concat();
            Term::qualified(module, Term::new("phrase", args))
        }
        Some(("is", [value, sum])) => {
            Term::qualified(module, Term::new("is", vec![value.clone(), usual_sum(sum)]))
        }
        Some(("!" | "fail", []) | ("=" | "==" | "\\==", [_, _])) => body.clone(),
        None if matches!(body, Term::Var(_)) => called(body.clone()),
        _ => Term::qualified(module, body.clone()),
    }]
}

fn is_open_call(goal: &Term) -> bool {
    matches!(goal.parts(), Some((":", [Term::Atom(_), Term::Var(_)] | [Term::Var(_), _])))
}

/// The clause after the unifications with which its body starts.
fn solved(head: Term, goals: Vec<Term>) -> Option<Term> {
    let leading = goals.iter().take_while(|goal| matches!(goal.parts(), Some(("=", _)))).count();
    let sequence = |goals: &[Term]| Term::new("and", [&[Term::Nil], goals].concat());
    let unsolved = Term::new(":-", vec![head.clone(), sequence(&goals)]);
    let mut whole = Term::new(":-", vec![head, sequence(&goals[leading..])]);
    let mut pending = goals[..leading].to_vec();
    while let Some(equation) = pending.pop() {
        match equation.args() {
            [left, right] if left == right => {}
            [Term::Var(v), value] | [value, Term::Var(v)] => {
                if value.variables().contains(v) || whole.size() + value.size() > MAX_SIZE {
                    return Some(unsolved);
                }
                let mut bind = |w| if w == *v { value.clone() } else { Term::Var(w) };
                whole = whole.substitute(&mut bind);
                pending.iter_mut().for_each(|other| *other = other.substitute(&mut bind));
            }
            [left, right] if left.same_symbol(right) => {
                let pair = |(a, b): (&Term, &Term)| Term::new("=", vec![a.clone(), b.clone()]);
                pending.extend(left.args().iter().zip(right.args()).map(pair))
            }
            _ => return None,
        }
    }
    Some(whole)
}

/// How often each variable occurs on one way through a goal, at most. Prolog gives each branch its
/// own copy of one that occurs once.
fn most_uses(goal: &Term) -> HashMap<u32, usize> {
    let (taken, other) = match goal.parts() {
        Some((";", parts @ [_, other]) | ("->" | "*->", parts @ [_, _, other])) => {
            (&parts[..parts.len() - 1], Some(other))
        }
        Some(("and" | "->" | "*->" | "\\+" | "$", parts)) => (parts, None),
        _ => {
            let mut uses = HashMap::new();
            goal.variables().into_iter().for_each(|v| *uses.entry(v).or_insert(0) += 1);
            return uses;
        }
    };
    let mut uses = HashMap::new();
    for (v, count) in taken.iter().flat_map(most_uses) {
        *uses.entry(v).or_insert(0) += count;
    }
    for (v, count) in other.into_iter().flat_map(most_uses) {
        uses.entry(v).and_modify(|most| *most = count.max(*most)).or_insert(count);
    }
    uses
}

/// A list of goals without the unifications that cannot fail and bind nothing that is seen again.
fn lightened(goal: &Term, uses: &HashMap<u32, usize>) -> Term {
    let is_void = |side: &Term| matches!(side, Term::Var(v) if uses[v] == 1);
    let is_idle = |goal: &Term| matches!(goal.parts(), Some(("=", [a, b])) if a == b || is_void(a) || is_void(b));
    match goal.parts() {
        Some((name @ ("and" | ";" | "->" | "*->" | "\\+" | "$"), parts)) => {
            let kept = parts.iter().filter(|part| !is_idle(part));
            Term::new(name, kept.map(|part| lightened(part, uses)).collect())
        }
        _ => goal.clone(),
    }
}

/// Numbers the variables in order of first occurrence, and puts the sides of each symmetric test
/// in order: old variables by age, then new ones, then other terms.
fn renamed(goal: &Term, numbers: &mut HashMap<u32, u32>) -> Term {
    let mut parts = Vec::from_iter(goal.args());
    match goal.parts() {
        Some((name @ (":-" | "and" | ";" | "->" | "*->" | "\\+" | "$"), _)) => {
            let is_head = |at| name == ":-" && at == 0;
            let part =
                |(at, part)| if is_head(at) { data(part, numbers) } else { renamed(part, numbers) };
            Term::new(name, parts.into_iter().enumerate().map(part).collect())
        }
        Some((name @ ("=" | "==" | "\\=="), _)) => {
            parts.sort_by_key(|side| match side {
                Term::Var(v) => numbers.get(v).copied().unwrap_or(u32::MAX - 1),
                _ => u32::MAX,
            });
            Term::new(name, parts.into_iter().map(|side| data(side, numbers)).collect())
        }
        _ => data(goal, numbers),
    }
}

fn data(term: &Term, numbers: &mut HashMap<u32, u32>) -> Term {
    term.substitute(&mut |v| {
        let next = numbers.len() as u32;
        Term::Var(*numbers.entry(v).or_insert(next))
    })
}
