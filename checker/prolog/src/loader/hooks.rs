//! Predicates that Prolog calls by itself: expansion hooks and other callbacks.

use super::blame::Culprit;
use super::clauses::owner;
use super::provided::{BUILT_IN, find, is_among, is_built_in};
use super::state::Loader;
use super::{Clause, Key, USER};
use crate::syntax::Term;

/// With more expansion clauses than this, every name is opaque.
const MAX_HOOKS: usize = 100;

/// The aliases through which a library is found.
const LIBRARY_ALIASES: &str = "library autoload swi pce pack app_config user_app_config \
    common_app_config app_data user_app_data common_app_data";

/// The goals that a library rewrites into goals of the system, besides those that start with `#`.
const REWRITTEN: &str = "in maplist forall once ignore phrase call_dcg >> / debug debugging \
    assertion assume";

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

/// Whether a predicate is an expansion hook that is asked about the libraries too.
pub(super) fn is_system_expander(key: &Key) -> bool {
    &*key.0 == BUILT_IN && matches!(hook(key, None), Some(Hook::Expansion))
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

/// Whether a hook on goals may apply, by a closer look than that of [`applies`]. A closure only gains
/// arguments, and a grammar rule only goals of the system.
fn may_find_goal(hook: &Clause, sentence: &Term) -> bool {
    let Some((name, args)) = hook.head.args()[0].parts().filter(|_| expands_goals(hook)) else {
        return true;
    };
    let may_become = |term: &Term| {
        term.parts().is_some_and(|(other, given)| other == name && given.len() <= args.len())
    };
    name == "append" || is_built_in(name, args.len()) || sentence.subterms().any(may_become)
}

/// Whether a hook may apply to a goal that the expansion of a library puts into a rule.
fn may_meet_expansion(hook: &Clause, sentence: &Term) -> bool {
    let is_rule = matches!(sentence.parts(), Some((":-" | "=>" | "-->" | ":", [_, _])));
    let is_made = |(name, args): (&str, &[Term])| {
        find(name, args.len()).is_some() || name.starts_with("clpfd_") || name.starts_with("__aux")
    };
    is_rule && expands_goals(hook) && hook.head.args()[0].parts().is_some_and(is_made)
}

/// The same by a closer look, with which the first edition keeps its stored proofs: the rule has a
/// goal to rewrite, and the hook is on a goal that the libraries of 9.0.4 put in its place.
fn may_meet_first_expansion(hook: &Clause, sentence: &Term) -> bool {
    let is_inserted = |(name, args): (&str, &[Term])| match find(name, args.len()) {
        Some(found) => found.home == BUILT_IN || is_among(name, "append must_be"),
        None => true,
    };
    let is_rewritten =
        |(name, _): (&str, &[Term])| name.starts_with('#') || is_among(name, REWRITTEN);
    hook.head.args()[0].parts().is_some_and(is_inserted)
        && sentence.subterms().filter_map(Term::parts).any(is_rewritten)
}

/// A clause of `term_expansion` or `goal_expansion`.
#[derive(Clone)]
pub(super) struct Expander {
    key: Key,
    clause: Clause,
}

impl Loader {
    pub(super) fn note_hook(&mut self, key: &Key, clause: &Clause) {
        self.effects += 1;
        // A hook is also given the ends of files, and the first line of each library.
        let header = Term::new(":-", vec![Term::new("module", vec![Term::Var(0), Term::Var(1)])]);
        let unseen = [header, Term::new("begin_of_file", vec![]), Term::new("end_of_file", vec![])];
        self.answering(Culprit::directive(&clause.head), |loader| {
            if is_system_expander(key) {
                loader.blame(&format!("the hook system:{} may change the libraries", key.1));
            }
            match hook(key, Some(&clause.head)) {
                Some(Hook::Expansion) if loader.hooks.len() == MAX_HOOKS => {
                    loader.hide_all("there are too many expansion hooks")
                }
                Some(Hook::Expansion) if !unseen.iter().any(|term| applies(clause, term)) => {
                    loader.hooks.push(Expander { key: key.clone(), clause: clause.clone() })
                }
                Some(Hook::Callback) => loader.run_later(&clause.module, &clause.body),
                _ => loader.blame(&format!("the hook {} may change anything", key.1)),
            }
        });
    }

    /// Whether Prolog may ask a hook about a sentence. It asks those of the modules that the
    /// sentence stands in or names, of `user` and of the system, and those that they import.
    fn is_asked(&self, Expander { key, clause }: &Expander, sentence: &Term) -> bool {
        let has_hook = |module: &str| {
            let slot = self.program.slot(module, &key.1, key.2);
            *key.0 == *module || slot.is_some_and(|slot| slot.import.is_some())
        };
        let qualifies = |part: &Term| match part.parts() {
            Some((":", [Term::Atom(module), _])) => has_hook(module),
            parts => matches!(parts, Some((":", [Term::Var(_), _]))) && expands_goals(clause),
        };
        !self.program.is_recent()
            || [&*self.module, USER, BUILT_IN].into_iter().any(has_hook)
            || self.program.modules.get(&self.module).is_some_and(|m| m.unknown_import.is_some())
            || sentence.subterms().any(qualifies)
    }

    /// Hides what the hooks so far may make of `sentence`.
    pub(super) fn expand(&mut self, sentence: &Term) {
        let hooks = if self.program.hides_all.is_none() { &self.hooks[..] } else { &[] };
        let may_apply = |hook: &&Expander| {
            let is_written = applies(&hook.clause, sentence)
                && (!self.program.is_recent() || may_find_goal(&hook.clause, sentence));
            let is_made = self.has_library
                && may_meet_expansion(&hook.clause, sentence)
                && (self.program.is_recent() || may_meet_first_expansion(&hook.clause, sentence));
            (is_written || is_made) && self.is_asked(hook, sentence)
        };
        let Some(first) = hooks.iter().find(may_apply).map(|hook| hook.clause.clone()) else {
            return;
        };
        let here = (self.file, self.line);
        self.as_hook(&first, |loader| loader.hide_owner(sentence));
        // What one hook returns may be given to any other.
        for Expander { clause, .. } in self.hooks.clone() {
            let output = &clause.head.args()[clause.head.args().len() / 2];
            self.as_hook(&clause, |loader| {
                if !loader.is_blamed() {
                    loader.run(&clause.module, &clause.body);
                }
                if !expands_goals(&clause) {
                    let results = output.elements().unwrap_or_else(|| vec![output.clone()]);
                    results.iter().for_each(|result| loader.hide_owner(result));
                }
            });
        }
        (self.file, self.line) = here;
    }

    fn as_hook(&mut self, clause: &Clause, act: impl FnOnce(&mut Loader)) {
        (self.file, self.line) = (clause.file, clause.line);
        self.answering(Culprit::directive(&clause.head), act);
    }

    fn hide_owner(&mut self, clause: &Term) {
        self.note_arrow_rule(clause);
        owner(&self.module, clause).inspect(|key| self.guard_clause(key, None));
        match owner(&self.module, clause) {
            Some(key) if hook(&key, None).is_none() && &*key.1 != "end_of_file" => {
                self.check_module(&key.0);
                self.hide_code(&key, "an expansion hook may rewrite or add its clauses");
            }
            _ => self.blame("an expansion hook may define anything"),
        }
    }
}
