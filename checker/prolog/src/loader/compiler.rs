//! Clauses that SWI-Prolog's compiler drops, or compiles to something else.

use super::provided::is_among;
use super::state::Loader;
use super::{Clause, Key, LIBRARY};
use crate::syntax::Term;
use std::collections::{HashMap, HashSet};

/// The most arguments of a predicate.
pub(super) const MAX_ARITY: usize = 1024;

/// The arithmetic functions that every release compiles, by arity.
pub(super) const FUNCTIONS: [&str; 4] = [
    "cputime e epsilon inf nan pi random_float",
    "+ - \\ abs acos acosh asin asinh atan atanh ceil ceiling cos cosh denominator erf erfc exp \
     float float_fractional_part float_integer_part floor integer lgamma log log10 lsb msb \
     numerator popcount random rational rationalize round sign sin sinh sqrt tan tanh truncate",
    "* ** + - / // /\\ << >> \\/ ^ atan atan2 copysign div gcd getbit lcm max min mod nexttoward \
     rdiv rem xor",
    "powm",
];

/// The flags that change how clauses are compiled.
#[derive(Default)]
pub(super) struct Flags {
    /// Whether `optimise` may be set.
    optimises: bool,
    /// The source in the rest of which `optimise_unify` is certainly off.
    plain_source: Option<usize>,
}

impl Loader {
    pub(super) fn note_compiler_flag(&mut self, flag: &str, value: &Term) {
        let is_off = value.parts() == Some(("false", &[]));
        match flag {
            "optimise" | "optimise_debug" if self.program.is_recent() => {
                self.effects += 1;
                self.compiler.optimises |= !is_off
            }
            "optimise_unify" => {
                self.compiler.plain_source =
                    (is_off && self.doubt.is_none()).then_some(self.loading)
            }
            _ => {}
        }
    }

    /// Why Prolog may not run a clause as it is written.
    pub(super) fn miscompiles(&mut self, key: &Key, clause: &Clause) -> Option<&'static str> {
        let Clause { head, body, .. } = clause;
        if &*key.0 == LIBRARY {
            return None;
        }
        let moves = self.compiler.plain_source != Some(self.loading);
        if key.2 > MAX_ARITY || has_wide_goal(body) {
            Some("Prolog refuses a goal with more than 1,024 arguments")
        } else if moves && !self.predicate(key).dynamic && loses_unification(head.args(), body)
            || moves && body.subterms().any(is_miscompiled_lambda)
        {
            Some("SWI-Prolog 9.0.4 drops one of its first unifications (flag optimise_unify)")
        } else if self.compiler.optimises && !survives_optimising(head, body) {
            Some("under the flag `optimise`, Prolog may drop one of its goals or clauses")
        } else {
            None
        }
    }
}

/// A control construct is compiled as a whole, also when it is called.
fn has_wide_goal(body: &Term) -> bool {
    let is_wide = |goal: &Term| goal.args().len() > MAX_ARITY;
    let holds_one = |term: &Term| match term.parts() {
        Some(("," | ";" | "|" | "->" | "*->" | "\\+" | "$" | ":", goals)) => {
            goals.iter().any(is_wide)
        }
        _ => false,
    };
    body.size() > MAX_ARITY as u64 && (is_wide(body) || body.subterms().any(holds_one))
}

/// The unifications `Argument = Term` with which a body starts are moved into the head. In 9.0.4
/// one is lost if the term that is moved to an earlier position holds its argument.
fn loses_unification(arguments: &[Term], body: &Term) -> bool {
    let unifications = leading_unifications(body);
    if unifications.len() < 2 {
        return false;
    }
    let (mut positions, mut seen) = (HashMap::new(), HashSet::new());
    for (at, argument) in arguments.iter().enumerate() {
        match argument {
            Term::Var(v) if seen.insert(*v) => _ = positions.insert(*v, at),
            _ => seen.extend(argument.variables()),
        }
    }
    let mut moved = HashMap::new();
    for sides in unifications {
        if let (Term::Var(v), term) | (term, Term::Var(v)) = sides
            && !matches!(term, Term::Var(_))
            && positions.contains_key(v)
        {
            moved.entry(*v).or_insert(term);
        }
    }
    moved.iter().any(|(v, term)| {
        term.variables().iter().any(|w| moved.contains_key(w) && positions[v] < positions[w])
    })
}

fn leading_unifications(body: &Term) -> Vec<(&Term, &Term)> {
    let (mut found, mut pending) = (Vec::new(), vec![body]);
    while let Some(goal) = pending.pop() {
        match goal.parts() {
            Some((",", [first, second])) => pending.extend([second, first]),
            Some((":", [Term::Atom(module), goal])) if &**module == LIBRARY => pending.push(goal),
            Some(("=", [left, right])) => found.push((left, right)),
            Some(("true", [])) => {}
            _ => break,
        }
    }
    found
}

/// `library(yall)` may compile a lambda to a clause, whose head starts with the free variables.
fn is_miscompiled_lambda(term: &Term) -> bool {
    let Some((">>", [parameters, body, ..])) = term.parts() else { return false };
    let (free, parameters) = match parameters.parts() {
        Some(("/", [free, parameters])) => (free.variables(), parameters),
        _ => (Vec::new(), parameters),
    };
    let arguments =
        free.into_iter().map(Term::Var).chain(parameters.elements().unwrap_or_default());
    loses_unification(&Vec::from_iter(arguments), body)
}

/// Under `optimise` the goals for debugging are dropped, and so is a clause with an expression
/// that cannot be evaluated.
fn survives_optimising(head: &Term, body: &Term) -> bool {
    let is_dropped = |term: &Term| {
        let indicator = term.parts().map(|(name, args)| (name, args.len()));
        matches!(
            indicator,
            Some(("assertion" | "assume" | "debugging", 1) | ("debug", 3) | ("otherwise", 0))
        )
    };
    !body.subterms().any(is_dropped) && compiles(body, &mut HashSet::from_iter(head.variables()))
}

/// Whether the arithmetic of a body compiles. It adds its variables to those that are `known`.
fn compiles(body: &Term, known: &mut HashSet<u32>) -> bool {
    let is_evaluable = |expression: &Term| {
        expression.subterms().all(|term| match (term, term.parts()) {
            (Term::Var(v), _) => known.contains(v),
            (_, Some((name, args))) => FUNCTIONS.get(args.len()).is_some_and(|f| is_among(name, f)),
            _ => matches!(term, Term::Int(_) | Term::Real(_)),
        })
    };
    match body.parts() {
        Some(("\\+", [goal])) => compiles(goal, &mut known.clone()),
        // A compiled lambda knows only its own variables.
        Some((">>", [parameters, goal])) => {
            compiles(goal, &mut HashSet::from_iter(parameters.variables()))
        }
        Some((";" | "|", [left, right])) => {
            let mut other = known.clone();
            let accepted = compiles(left, known) && compiles(right, &mut other);
            known.extend(other);
            accepted
        }
        Some(("is", [result, expression])) => is_evaluable(expression) && compiles(result, known),
        Some(("<" | ">" | "=<" | ">=" | "=:=" | "=\\=", sides @ [_, _])) => {
            sides.iter().all(is_evaluable)
        }
        // Any argument may be a goal that a macro puts in line.
        Some((_, args)) => args.iter().all(|arg| compiles(arg, known)),
        None => {
            known.extend(body.variables());
            true
        }
    }
}
