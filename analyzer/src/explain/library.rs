//! The helpers of the library's models, which a reader knows only by the predicates that use them.

use std::collections::BTreeSet;
use termicert_checker::Program;
use termicert_kernel::{Callee, Clause, Image, Term};

/// The most predicates that are named for one helper.
const MAX_USERS: usize = 3;

/// What to write after a goal of the library, if it calls a helper.
pub fn helper_note(program: &Program, goal: &Term) -> Option<String> {
    let helper = goal.parts().map(|(name, _)| name).filter(|name| name.ends_with('_'))?;
    let mut written = BTreeSet::new();
    for clause in program.predicates().flat_map(|predicate| &predicate.clauses) {
        written.extend(names(clause).map(|(name, arity)| (name, arity, &*clause.module)));
    }
    let users: BTreeSet<_> = written
        .into_iter()
        .filter(|(name, n, module)| matches!(program.resolve(module, name, *n), Callee::System))
        .filter(|(name, arity, _)| uses(program, (name, *arity), helper))
        .map(|(name, arity, _)| format!("{name}/{arity}"))
        .collect();
    Some(match users.len() {
        1..=MAX_USERS => format!(" (in the model of {})", Vec::from_iter(users).join(", ")),
        _ => " (in a model of the library)".into(),
    })
}

/// The name and arity of every term in the body of a clause, since any may be a goal.
fn names(clause: &Clause) -> impl Iterator<Item = (&str, usize)> {
    clause.body.subterms().filter_map(|term| term.parts().map(|(name, args)| (name, args.len())))
}

/// Whether the model of a predicate leads to a helper.
fn uses(program: &Program, predicate: (&str, usize), helper: &str) -> bool {
    let (mut pending, mut seen) = (vec![predicate], BTreeSet::new());
    while let Some((name, arity)) = pending.pop() {
        if let Some(model) = program.model(name, arity)
            && seen.insert((name, arity))
        {
            pending.extend(model.clauses.iter().flat_map(names));
        }
    }
    seen.iter().any(|(name, _)| *name == helper)
}
