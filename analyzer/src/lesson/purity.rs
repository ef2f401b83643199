//! Whether more answers of one goal can only mean more work for the others.

use crate::Program;
use crate::no::is_library;
use termicert_kernel::{Callee, Image, Predicate, Term};

/// Whether no clause cuts, asks whether a goal fails, or runs a goal that it does not show.
pub fn is_pure(program: &Program, predicates: &[&Predicate]) -> bool {
    let mut clauses = predicates.iter().flat_map(|predicate| &predicate.clauses);
    clauses.all(|clause| is_pure_goal(program, &clause.module, &clause.body))
}

fn is_pure_goal(program: &Program, module: &str, goal: &Term) -> bool {
    match goal.parts() {
        Some(("," | ";", goals @ [_, _])) => {
            goals.iter().all(|it| is_pure_goal(program, module, it))
        }
        Some((":", [Term::Atom(module), goal])) => is_pure_goal(program, module, goal),
        Some(("phrase", [body, ..])) => {
            body.parts().is_some_and(|(name, _)| name.starts_with(char::is_lowercase))
        }
        Some(("!" | "->" | "*->" | "\\+" | "|" | ":" | "call" | "findall" | "catch", _)) | None => {
            false
        }
        Some((name, args)) => match program.resolve(module, name, args.len()) {
            Callee::System => {
                program.model(name, args.len()).is_none_or(|model| !model.meta.contains(&true))
            }
            Callee::Defined(it) if is_library(program, it) => !it.meta.contains(&true),
            Callee::Opaque(_) => false,
            _ => true,
        },
    }
}
