//! Predicates that Prolog calls by itself: expansion hooks and other callbacks.

use super::clauses::owner;
use super::provided::is_among;
use super::state::Loader;
use super::{Clause, Key};
use crate::syntax::Term;

/// With more expansion clauses than this, every name is opaque.
const MAX_HOOKS: usize = 100;

/// The aliases through which a library is found.
const LIBRARY_ALIASES: &str = "library autoload swi pce pack app_config user_app_config \
    common_app_config app_data user_app_data common_app_data";

pub(super) enum Hook {
    Expansion,
    /// It may run at any time, like a directive.
    Callback,
    /// It changes which files are loaded, or what an error, an undefined call or autoloading does.
    Interception,
}

/// What a clause for a predicate is to Prolog. Its head may be unknown.
pub(super) fn hook((module, name, arity): &Key, head: Option<&Term>) -> Option<Hook> {
    let alias = head.and_then(|head| head.args().first()?.parts());
    match (&**name, arity) {
        ("term_expansion" | "goal_expansion", 2 | 4) => Some(Hook::Expansion),
        ("exception" | "open_source_hook" | "message_hook" | "thread_message_hook", 3)
        | ("prolog_exception_hook", 4 | 5)
        | ("prolog_load_file" | "prolog_file_type" | "message_property", 2)
        | ("library_directory", 1) => Some(Hook::Interception),
        ("file_search_path", 2) => match alias {
            Some((alias, _)) if !is_among(alias, LIBRARY_ALIASES) => Some(Hook::Callback),
            _ => Some(Hook::Interception),
        },
        // Autoloading sends these messages, in the middle of the query.
        ("message", 3) if &**module == "prolog" => match alias {
            None | Some(("autoload" | "load_file", _)) => Some(Hook::Interception),
            Some(_) => Some(Hook::Callback),
        },
        ("portray", 1) | ("attr_unify_hook", 2) => Some(Hook::Callback),
        ("error_message" | "message_context", 3) | ("called_by", _) if &**module == "prolog" => {
            Some(Hook::Callback)
        }
        _ => (&**module == "prolog").then_some(Hook::Interception),
    }
}

/// False only if the terms cannot unify.
fn may_unify(a: &Term, b: &Term) -> bool {
    matches!((a, b), (Term::Var(_), _) | (_, Term::Var(_)))
        || a.same_symbol(b) && a.args().iter().zip(b.args()).all(|(a, b)| may_unify(a, b))
}

fn expands_goals(hook: &Clause) -> bool {
    matches!(hook.head.parts(), Some(("goal_expansion", _)))
}

/// Whether an expansion hook may apply to a sentence.
fn applies(hook: &Clause, sentence: &Term) -> bool {
    let pattern = &hook.head.args()[0];
    match (expands_goals(hook), sentence.parts(), pattern.parts()) {
        (false, ..) => may_unify(pattern, sentence),
        // A closure is expanded with more arguments than it shows.
        (_, Some((":-" | "?-" | "=>" | ":", _)), Some((name, _))) => {
            sentence.subterms().any(|term| term.parts().is_some_and(|(other, _)| other == name))
        }
        (_, parts, _) => matches!(parts, Some((":-" | "?-" | "=>" | ":" | "-->", _))),
    }
}

impl Loader {
    pub(super) fn note_hook(&mut self, key: &Key, clause: &Clause) {
        self.effects += 1;
        // A hook is also given the ends of files, and the first line of each library.
        let header = Term::new(":-", vec![Term::new("module", vec![Term::Var(0), Term::Var(1)])]);
        let unseen = [header, Term::new("begin_of_file", vec![]), Term::new("end_of_file", vec![])];
        match hook(key, Some(&clause.head)) {
            Some(Hook::Expansion)
                if self.hooks.len() < MAX_HOOKS && !unseen.iter().any(|t| applies(clause, t)) =>
            {
                self.hooks.push(clause.clone())
            }
            Some(Hook::Callback) => self.run_later(&clause.module, &clause.body),
            _ => self.hide_all(&format!("the hook {} may change anything", key.1)),
        }
    }

    /// Hides what the hooks so far may make of `sentence`.
    pub(super) fn expand(&mut self, sentence: &Term) {
        let hooks = if self.program.hides_all.is_none() { &self.hooks[..] } else { &[] };
        let Some(first) = hooks.iter().find(|hook| applies(hook, sentence)) else { return };
        let here = (self.file, self.line);
        (self.file, self.line) = (first.file, first.line);
        let mut touched = vec![sentence.clone()];
        // What one hook returns may be given to any other.
        for hook in self.hooks.clone() {
            self.run(&hook.module, &hook.body);
            let output = &hook.head.args()[hook.head.args().len() / 2];
            if !expands_goals(&hook) {
                touched.extend(output.elements().unwrap_or_else(|| vec![output.clone()]));
            }
        }
        for clause in &touched {
            match owner(&self.module, clause) {
                Some(key) if hook(&key, None).is_none() && &*key.1 != "end_of_file" => {
                    self.check_module(&key.0);
                    self.hide_code(&key, "an expansion hook may rewrite or add its clauses");
                }
                _ => self.hide_all("an expansion hook may define anything"),
            }
        }
        (self.file, self.line) = here;
    }
}
