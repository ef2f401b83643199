//! Where a model stands in for a predicate of the installed library.
//!
//! It can if the program has changed nothing that the real clauses reach. It must if they reach
//! something that has no rule.

use super::{Content, Meaning};
use crate::{Edition, Program, library};
use termicert_kernel::{Call, Error, Reading, Term, Unsupported};

/// For each predicate of an image.
#[derive(Debug)]
pub(super) struct Models {
    /// Whether it is the library's own, with all that it reaches.
    is_pristine: Vec<bool>,
    /// Whether its clauses reach something that has no rule and no model.
    pub is_stuck: Vec<bool>,
}

impl Models {
    pub fn of(content: &Content) -> Models {
        let count = content.predicates.len();
        let (mut callers, mut changed, mut stuck) = (vec![Vec::new(); count], vec![], vec![]);
        for (index, traits) in content.traits.iter().enumerate() {
            // The hooks that a library calls are for the guards of its models to exclude.
            changed.extend((traits.is_changed && !is_hook(content, index)).then_some(index));
            stuck.extend(traits.obstacle.is_some().then_some(index));
            for (module, name, arity) in &traits.uses {
                match content.meaning(module, name, *arity) {
                    Some(Meaning::Predicate(callee)) => callers[*callee].push(index),
                    Some(Meaning::System) if has_rule(name, *arity) => {}
                    Some(Meaning::System | Meaning::Undefined) => stuck.push(index),
                    Some(Meaning::Opaque(_)) | None => {
                        stuck.push(index);
                        changed.push(index)
                    }
                }
            }
        }
        let is_expanded = content.hooks.contains_key("expansion");
        let is_changed = spread(&callers, changed, |_| true);
        let is_pristine = (content.traits.iter().zip(is_changed))
            .map(|(traits, is_changed)| traits.is_library && !is_changed && !is_expanded)
            .collect();
        let mut models = Models { is_pristine, is_stuck: Vec::new() };
        let is_read = |index| !models.describes(content, Edition::LATEST, index);
        models.is_stuck = spread(&callers, stuck, is_read);
        models
    }

    /// Whether the predicate is the one that a model of its name was written for.
    pub fn describes(&self, content: &Content, edition: Edition, index: usize) -> bool {
        let (predicate, traits) = (&content.predicates[index], &content.traits[index]);
        let (name, arity) = (&predicate.name, predicate.arity);
        let is_home =
            || traits.is_exported && library::is_home(edition, &predicate.module, name, arity);
        (traits.has_model || self.is_pristine[index] && (traits.is_autoloadable || is_home()))
            && library::lookup(edition, name, arity).is_some()
    }
}

fn is_hook(content: &Content, index: usize) -> bool {
    matches!(&*content.predicates[index].module, "user" | "prolog")
}

/// Marks `pending`, and the callers of each marked predicate that `passes` the mark on.
fn spread(
    callers: &[Vec<usize>],
    mut pending: Vec<usize>,
    passes: impl Fn(usize) -> bool,
) -> Vec<bool> {
    let mut marks = vec![false; callers.len()];
    while let Some(index) = pending.pop() {
        if !std::mem::replace(&mut marks[index], true) && passes(index) {
            pending.extend(&callers[index]);
        }
    }
    marks
}

/// Whether a built-in is a control construct or a primitive, or has a model.
pub(super) fn has_rule(name: &str, arity: usize) -> bool {
    let (program, args) = (Program::default(), (0..arity as u32).map(Term::Var).collect());
    match Reading::new(&program, false).classify(&Call::system(name, args)) {
        Err(Error::Unsupported(what, _)) => !matches!(*what, Unsupported::NoModel(..)),
        _ => true,
    }
}
