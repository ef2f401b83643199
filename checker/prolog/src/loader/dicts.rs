//! Dicts and the functions on them, as goals of the library.
//!
//! The order of a dict's keys is not fixed, so no term stands for one. `Tag{k:V}` becomes a
//! variable `D` and the goal `'$dict'(D, [Tag, V])`. `D.k` becomes `V` and `'.'(D, k, V)`, which
//! stands where Prolog puts it: before the innermost goal, or first in the body.

use super::clauses::{TRUE, system};
use super::provided::{self, BUILT_IN};
use super::state::Loader;
use super::{Callee, Clause};
use crate::syntax::{DICT, Name, Term, dict_parts};

pub(super) fn has_dict(term: &Term) -> bool {
    term.subterms().any(|part| matches!(part.parts(), Some((DICT, [_, _]))))
}

/// Whether a function on a dict is Prolog's own.
fn is_built_in_function(function: &Term) -> bool {
    matches!(function, Term::Atom(_) | Term::Int(_))
        || matches!(function.parts(), Some(("get" | "put", [_] | [_, _])))
}

/// Whether `'.'/3` with these arguments calls nothing of the program.
pub(super) fn is_plain_access(arguments: &[Term]) -> bool {
    matches!(arguments, [_, function, _] if is_built_in_function(function))
}

/// What Prolog's expansion takes an argument of a goal for.
#[derive(Clone, Copy)]
enum Role {
    Data,
    Goal,
    /// It depends on which libraries are loaded by then, or on how they rewrite the goal.
    Unknown,
}

struct Expansion<'a> {
    loader: &'a Loader,
    module: Name,
    variables: Vec<String>,
}

impl Loader {
    /// Takes the dicts out of a clause, or leaves it and returns `None`.
    pub(super) fn expand_dicts(&self, clause: &mut Clause) -> Option<()> {
        let (module, variables) = (clause.module.clone(), clause.variables.clone());
        let (mut expansion, mut goals) =
            (Expansion { loader: self, module, variables }, Vec::new());
        let head = expansion.data(&clause.head, &mut goals)?;
        let body = expansion.goal(&clause.body)?;
        let body = if body == *TRUE { goals.pop()? } else { body };
        (clause.head, clause.body) = (head, preceded(body, goals));
        clause.variables = expansion.variables;
        Some(())
    }
}

fn preceded(goal: Term, goals: Vec<Term>) -> Term {
    goals.into_iter().rfold(goal, |rest, first| {
        let line = first.line();
        Term::at_line(",".into(), vec![first, rest], line)
    })
}

impl Expansion<'_> {
    fn goal(&mut self, goal: &Term) -> Option<Term> {
        let Some((name, args @ [_, ..])) = goal.parts() else { return Some(goal.clone()) };
        if name == DICT {
            return None;
        }
        let (mut goals, mut expanded) = (Vec::new(), Vec::new());
        for (at, arg) in args.iter().enumerate() {
            expanded.push(match self.role(name, args.len(), at) {
                Role::Data => self.data(arg, &mut goals)?,
                Role::Goal => self.goal(arg)?,
                Role::Unknown => (!has_dict(arg)).then(|| arg.clone())?,
            });
        }
        Some(preceded(Term::at_line(name.into(), expanded, goal.line()), goals))
    }

    fn role(&self, name: &str, arity: usize, at: usize) -> Role {
        let program = &self.loader.program;
        let places = self.loader.visible(&(self.module.clone(), name.into(), arity));
        let own = places.iter().filter_map(|(module, ..)| program.slot(module, name, arity)?.own);
        let own = Vec::from_iter(own.map(|index| &program.predicates[index]));
        let provided = provided::find(name, arity)
            .or_else(|| provided::high_order(name, arity, program.edition));
        let is_built_in = provided.as_ref().is_some_and(|found| found.home == BUILT_IN);
        let is_opaque = || matches!(program.resolve(&self.module, name, arity), Callee::Opaque(_));
        match provided.and_then(|found| found.meta.chars().nth(at)) {
            _ if matches!(name, ":" | ">>" | "^" | "bagof" | "setof") => Role::Unknown,
            Some('0') if is_built_in && own.is_empty() => Role::Goal,
            Some('0'..='9' | '/') => Role::Unknown,
            _ if own.iter().any(|predicate| predicate.meta.get(at) == Some(&true)) => Role::Unknown,
            _ if own.is_empty() && is_opaque() => Role::Unknown,
            _ => Role::Data,
        }
    }

    /// A term without dicts; `goals` gets those that make its parts, from the inside out.
    fn data(&mut self, term: &Term, goals: &mut Vec<Term>) -> Option<Term> {
        let Term::App(compound) = term else { return Some(term.clone()) };
        let parts = dict_parts(term);
        let args = parts.as_ref().unwrap_or(&compound.args).iter().map(|arg| self.data(arg, goals));
        let mut args = args.collect::<Option<Vec<_>>>()?;
        let value = Term::Var(self.variables.len() as u32);
        let (name, args) = match (&*compound.name, &args[..]) {
            _ if parts.is_some() => ("$dict", vec![value.clone(), Term::list(args, Term::Nil)]),
            (DICT, [Term::Var(_), f]) if matches!(f, Term::Var(_)) || is_built_in_function(f) => {
                args.push(value.clone());
                (DICT, args)
            }
            (DICT, [_, _]) => return None,
            _ => return Some(Term::at_line(compound.name.clone(), args, compound.line)),
        };
        self.variables.push(format!("_D{}", self.variables.len()));
        // A path `A/B` is followed to its end. Only a goal of the program is asked if it is finite.
        let may_have_path = name == DICT && !args[1].args().first().unwrap_or(&args[1]).is_ground();
        goals.push(match may_have_path {
            true => Term::at_line(name.into(), args, compound.line),
            false => system(name, args, compound.line),
        });
        Some(value)
    }
}
