//! Predicates that Prolog calls by itself: expansion hooks and other callbacks.

use super::clauses::{elements, owner, subterms};
use super::loader::Loader;
use super::{Clause, Key};
use crate::syntax::{Name, Term};

/// What a definition of `name/arity` lets a program do to its own loading.
#[derive(PartialEq)]
pub(super) enum Hook {
    Expansion,
    /// It may run at any time, like a directive.
    Callback,
    /// It changes which files are loaded, or what an error or an undefined call does.
    Interception,
}

pub(super) fn hook((module, name, arity): &Key, head: &Term) -> Option<Hook> {
    let system_path = |alias: &Term| {
        ["library", "autoload", "swi"]
            .iter()
            .any(|name| may_unify(alias, &Term::new(*name, vec![])))
    };
    match (&**name, arity) {
        ("term_expansion" | "goal_expansion", 2 | 4) => Some(Hook::Expansion),
        ("exception", 3) | ("prolog_exception_hook", 4 | 5) => Some(Hook::Interception),
        ("prolog_load_file" | "prolog_file_type", 2) => Some(Hook::Interception),
        ("library_directory", 1) | ("open_source_hook", 3) => Some(Hook::Interception),
        ("file_search_path", 2) if head.args().first().is_none_or(system_path) => {
            Some(Hook::Interception)
        }
        ("file_search_path" | "attr_unify_hook" | "message_property", 2) => Some(Hook::Callback),
        ("portray", 1) | ("message_hook" | "thread_message_hook", 3) => Some(Hook::Callback),
        _ => (&**module == "prolog").then_some(Hook::Callback),
    }
}

/// False only if the terms cannot unify.
fn may_unify(a: &Term, b: &Term) -> bool {
    matches!((a, b), (Term::Var(_), _) | (_, Term::Var(_)))
        || a.same_symbol(b) && a.args().iter().zip(b.args()).all(|(a, b)| may_unify(a, b))
}

pub(super) fn expands_goals(hook: &Clause) -> bool {
    matches!(hook.head.parts(), Some(("goal_expansion", _)))
}

/// Whether an expansion hook may apply to a sentence.
fn applies(hook: &Clause, sentence: &Term) -> bool {
    let pattern = &hook.head.args()[0];
    match (expands_goals(hook), sentence.parts(), pattern.parts()) {
        (false, ..) => may_unify(pattern, sentence),
        // A closure is expanded with more arguments than it shows.
        (_, Some((":-" | "?-" | "=>" | ":", _)), Some((name, _))) => {
            subterms(sentence).any(|term| term.parts().is_some_and(|(other, _)| other == name))
        }
        (_, parts, _) => matches!(parts, Some((":-" | "?-" | "=>" | ":" | "-->", _))),
    }
}

impl Loader {
    pub(super) fn note_hook(&mut self, key: &Key, clause: &Clause) {
        match hook(key, &clause.head) {
            Some(Hook::Expansion) => {
                self.hooks.push(clause.clone());
                let obstacle = self.obstacle(&format!("{} may rewrite the library", key.1));
                self.program.hides_library.get_or_insert(obstacle);
            }
            Some(Hook::Callback) => self.run(&clause.module, &clause.body, None),
            Some(Hook::Interception) => self.hide_all(&format!("the program defines {}", key.1)),
            None => {}
        }
    }

    /// Hides what the hooks so far may make of `sentence`, or, if it is `None`, of an end of a file.
    pub(super) fn expand(&mut self, sentence: Option<&Term>) {
        let applies = |hook: &&Clause| match sentence {
            Some(sentence) => applies(hook, sentence),
            None => ["begin_of_file", "end_of_file"]
                .iter()
                .any(|end| applies(hook, &Term::new(*end, vec![]))),
        };
        let hooks = if self.program.hides_all.is_none() { &self.hooks[..] } else { &[] };
        let Some(first) = hooks.iter().find(applies) else { return };
        let here = (self.file, self.line);
        (self.file, self.line) = (first.file, first.line);
        let module = self.module.clone();
        sentence.inspect(|sentence| self.hide_clause(&module, sentence));
        // What one hook returns may be given to any other.
        for hook in self.hooks.clone() {
            (self.file, self.line) = (hook.file, hook.line);
            self.run(&hook.module, &hook.body, None);
            let output = &hook.head.args()[hook.head.args().len() / 2];
            if !expands_goals(&hook) {
                let clauses = elements(output).unwrap_or_else(|| vec![output.clone()]);
                clauses.iter().for_each(|clause| self.hide_clause(&module, clause));
            }
        }
        (self.file, self.line) = here;
    }

    fn hide_clause(&mut self, module: &Name, clause: &Term) {
        match owner(module, clause).filter(|key| hook(key, &Term::Nil).is_none()) {
            Some(key) if &*key.1 != "end_of_file" => {
                self.check_module(&key.0);
                self.hide_code(&key, "an expansion hook may rewrite or add its clauses");
            }
            _ => self.hide_all("an expansion hook may define anything"),
        }
    }
}
