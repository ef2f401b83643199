//! Bounds that are missing.

use super::{Change, Family, Site};
use crate::lesson::outline::Goal;
use termicert_kernel::{Clause, Term};
use termicert_prolog::read_term;

/// For each counter that is stepped before the call: the guards that would stop it where the
/// other clauses seem to expect.
pub fn bounds(site: &Site) -> Vec<Change> {
    let mut changes = Vec::new();
    let goals = site.sentence.positions().map(|at| site.sentence.goal(at));
    for goal in goals.filter(|it| it.range.end <= site.call().range.start && it.name != "(") {
        for (counter, is_falling) in steps(site.written(goal)) {
            for limit in limits(site, &counter, is_falling) {
                let guard = format!("{counter} {} {limit}", if is_falling { ">" } else { "<" });
                changes.push(add(site, &guard, goal));
            }
        }
    }
    changes
}

/// `length(L, N), N =< Max` makes lists for ever, unless `N` is chosen first.
pub fn bounded_length(site: &Site) -> Option<Change> {
    let both = format!("{},{}", site.written(site.call()), site.written(site.following().first()?));
    let (term, names) = read_term(&both).ok()?;
    let [call, test] = term.args() else { return None };
    let (Some(("length", [_, size @ Term::Var(_)])), Some((relation, [a, b]))) =
        (call.parts(), test.parts())
    else {
        return None;
    };
    let limit = match relation {
        "=<" | "<" if a == size => b,
        ">=" | ">" if b == size => a,
        _ => return None,
    };
    let guard = format!("between(0, {}, {})", simple(limit, &names)?, simple(size, &names)?);
    Some(add(site, &guard, site.call()))
}

fn add(site: &Site, guard: &str, before: &Goal) -> Change {
    let title = format!("add `{guard}` before {}", site.quoted(before));
    Change { family: Family::Guard, title, edits: vec![site.insert(guard, before)] }
}

/// The variables from which a goal computes a next value, and whether that is a lower one.
fn steps(goal: &str) -> Vec<(String, bool)> {
    let Ok((term, names)) = read_term(goal) else { return Vec::new() };
    let step = |term: &Term| {
        let ("is", [_, value]) = term.parts()? else { return None };
        let (counter, is_falling) = match value.parts()? {
            ("-" | "//" | "div" | ">>", [Term::Var(v), _]) => (v, true),
            ("+" | "*", [Term::Var(v), _] | [_, Term::Var(v)]) => (v, false),
            _ => return None,
        };
        Some((names[*counter as usize].clone(), is_falling))
    };
    term.subterms().filter_map(step).collect()
}

/// The values at which a counter may be meant to stop, the likeliest first.
fn limits(site: &Site, counter: &str, is_falling: bool) -> Vec<String> {
    let clause = &site.predicate.clauses[site.clause];
    let Some(own) = clause.variables.iter().position(|name| name == counter) else {
        return Vec::new();
    };
    let (own, args) = (Term::Var(own as u32), clause.head.args());
    let mut found = compared(clause, &own);
    if let Some(at) = args.iter().position(|arg| *arg == own) {
        let mut constants = Vec::new();
        for other in &site.predicate.clauses {
            let there = &other.head.args()[at];
            for limit in compared(other, there).iter().chain([there]) {
                let same = other.head.args().iter().zip(args).filter(|(arg, _)| *arg == limit);
                match limit {
                    Term::Int(n) => constants.push(n.clone()),
                    _ => found.extend(same.map(|(_, arg)| arg.clone())),
                }
            }
        }
        let nearest = if is_falling { constants.iter().max() } else { constants.iter().min() };
        found.extend(nearest.cloned().map(Term::Int));
    }
    if is_falling {
        found.push(Term::Int(0.into()));
    }
    found.iter().filter(|it| **it != own).filter_map(|it| simple(it, &clause.variables)).collect()
}

/// The terms that a clause tests `term` to be equal or unequal to.
fn compared(clause: &Clause, term: &Term) -> Vec<Term> {
    let other = |goal: &Term| match goal.parts()? {
        ("=" | "==" | "=:=" | "\\=" | "\\==" | "=\\=", [a, b]) if a == term => Some(b.clone()),
        ("=" | "==" | "=:=" | "\\=" | "\\==" | "=\\=", [a, b]) if b == term => Some(a.clone()),
        _ => None,
    };
    clause.body.subterms().filter_map(other).collect()
}

/// The text of an integer, or of a variable that has a name.
fn simple(term: &Term, names: &[String]) -> Option<String> {
    match term {
        Term::Int(n) => Some(n.to_string()),
        Term::Var(v) => Some(names[*v as usize].clone()).filter(|name| !name.starts_with('_')),
        _ => None,
    }
}
