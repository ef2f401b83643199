//! Lambdas, which mean one thing when they are called and another when they are compiled.
//!
//! A call copies the lambda with the bindings of its variables. `library(yall)`, once loaded, may
//! compile it to a clause, in which all but the variables in `{..}/` are fresh. Whether it does
//! depends on what else is loaded by then, so the clause is made to do either.

use super::Clause;
use super::clauses::system;
use crate::syntax::Term;
use std::collections::{BTreeSet, HashMap};

/// The variables that a lambda declares free, and its other parts.
fn lambda(term: &Term) -> Option<(Vec<u32>, Vec<&Term>)> {
    let is_free = |free: &Term| matches!(free.parts(), Some(("{}", [] | [_])));
    let (free, parts) = match term.parts()? {
        (">>", [parameters, body, ..]) => match parameters.parts() {
            Some(("/", [free, list])) => (Some(free), vec![list, body]),
            _ => parameters.elements().map(|_| (None, vec![parameters, body]))?,
        },
        ("/", [free, closure, ..]) if is_free(free) => (Some(free), vec![closure]),
        _ => return None,
    };
    Some((free.map(Term::variables).unwrap_or_default(), parts))
}

/// Adds the variables that a term has outside of lambdas, or declares free in one. Returns `None`
/// if a lambda has its arguments written out, or shares a variable with one that encloses it.
fn outside<'a>(terms: &[&'a Term], found: &mut BTreeSet<u32>) -> Option<Vec<&'a Term>> {
    let (mut pending, mut lambdas) = (terms.to_vec(), Vec::new());
    while let Some(term) = pending.pop() {
        match (term, lambda(term)) {
            (Term::Var(v), _) => _ = found.insert(*v),
            (_, None) => pending.extend(term.args().iter().filter(|arg| !arg.is_ground())),
            (_, Some((free, parts))) => {
                let mut around = BTreeSet::from_iter(free.iter().copied());
                let inner = outside(&parts, &mut around)?;
                let is_closed = inner.iter().all(|it| shared(it, &around).is_empty());
                (is_closed && term.args().len() == 2).then_some(())?;
                found.extend(free);
                lambdas.push(term);
            }
        }
    }
    Some(lambdas)
}

/// The variables of a lambda that may be bound `outside`, and that compiling would make fresh.
fn shared(term: &Term, outside: &BTreeSet<u32>) -> BTreeSet<u32> {
    let free = lambda(term).map(|(free, _)| free).unwrap_or_default();
    term.variables().into_iter().filter(|v| outside.contains(v) && !free.contains(v)).collect()
}

/// Gives each lambda variables of its own, and starts the body with a choice for each: whether
/// they are those of the clause. Returns `None` if that would not describe the clause.
pub(super) fn may_be_compiled(clause: &mut Clause) -> Option<()> {
    let mut around = BTreeSet::from_iter(clause.head.variables());
    outside(&[&clause.body], &mut around)?;
    let mut choices = Vec::new();
    let body = detach(&clause.body, &around, &mut clause.variables, &mut choices);
    let line = clause.line;
    clause.body =
        choices.into_iter().fold(body, |rest, it| Term::at_line(",".into(), vec![it, rest], line));
    Some(())
}

fn detach(
    term: &Term,
    around: &BTreeSet<u32>,
    names: &mut Vec<String>,
    choices: &mut Vec<Term>,
) -> Term {
    let (Term::App(compound), false) = (term, term.is_ground()) else { return term.clone() };
    if lambda(term).is_none() {
        let args = compound.args.iter().map(|arg| detach(arg, around, names, choices)).collect();
        return Term::at_line(compound.name.clone(), args, compound.line);
    }
    let (mut own, mut sides) = (HashMap::new(), [Vec::new(), Vec::new()]);
    for v in shared(term, around) {
        own.insert(v, names.len() as u32);
        sides[0].push(Term::Var(names.len() as u32));
        sides[1].push(Term::Var(v));
        names.push(format!("{}_{}", names[v as usize], names.len()));
    }
    if !own.is_empty() {
        let (line, sides) = (compound.line, sides.map(|side| Term::list(side, Term::Nil)));
        let is_called =
            vec![system("$any", vec![Term::Nil], line), system("=", sides.into(), line)];
        let otherwise = Term::Atom("true".into());
        choices.push(Term::new(";", vec![Term::new("->", is_called), otherwise]));
    }
    term.substitute(&mut |v| Term::Var(*own.get(&v).unwrap_or(&v)))
}
