//! Facts of the library that its models call before they rely on the absence of a hook. Each is
//! opaque in a program that may have the hook.

use super::dicts::has_dict;
use super::provided::is_among;
use super::state::Loader;
use super::{Clause, Key, USER};
use crate::syntax::Term;

const PORTRAY: &str = "no_portray_";
const MESSAGES: &str = "no_message_hook_";
const QUOTATIONS: &str = "no_quasi_quotations_";
const SEARCH_PATH: &str = "no_search_path_";

const MESSAGE_HOOKS: &str = "message_hook thread_message_hook message_property message_action";

/// The types of `library(error)`, and those that other libraries with models add.
const TYPES: &str = "acyclic any assoc atom atomic between boolean callable char chars code codes \
    compound constant cyclic dict encoding float ground integer list list_or_partial_list \
    negative_integer nonneg nonpos nonvar number oneof pair positive_integer proper_list rational \
    stream string symbol text type var";

/// Whether a term is a format that may call an argument.
pub(super) fn calls_in_text(term: &Term) -> bool {
    matches!(term, Term::Atom(text) | Term::Str(text) if text.contains('@') || text.contains("~W"))
}

impl Loader {
    fn trip(&mut self, guard: &'static str, reason: &str) {
        if self.program.is_recent() && !self.program.guards.contains_key(guard) {
            self.program.guards.insert(guard, self.obstacle(reason));
        }
    }

    /// Notes a clause for `key`, of which nothing may be known.
    pub(super) fn guard_clause(&mut self, (module, name, arity): &Key, clause: Option<&Clause>) {
        let is_fact = clause.is_some_and(|clause| clause.body.parts() == Some(("true", &[])));
        match (&**module, &**name, arity) {
            (USER, "portray", 1) => self.trip(PORTRAY, "the program defines portray/1"),
            (USER, "file_search_path", 2) if !is_fact => {
                self.trip(SEARCH_PATH, "the program has a rule for file_search_path/2")
            }
            (module, name, _) if module == "prolog" || is_among(name, MESSAGE_HOOKS) => {
                self.trip(MESSAGES, "the program has a hook on messages")
            }
            _ => {}
        }
    }

    /// Notes a clause if it adds a type to `library(error)`, and says whether it does. The library
    /// asks for no such type by itself, and its models allow for any fact.
    pub(super) fn guard_new_type(&mut self, (module, name, arity): &Key, clause: &Term) -> bool {
        let (head, is_rule) = match clause.parts() {
            Some((":-", [head, _])) => (head, true),
            _ => (clause, false),
        };
        let head = head.strip_module(module).and_then(|(_, head)| head.parts());
        let Some(("has_type", [kind, _])) = head else { return false };
        let is_new = kind.parts().is_some_and(|(kind, _)| !is_among(kind, TYPES));
        let is_hook = (&**module, &**name, arity) == ("error", "has_type", &2);
        if !(is_new && is_hook && self.program.is_recent()) || has_dict(clause) {
            return false;
        }
        for checker in ["is_of_type", "must_be"].into_iter().filter(|_| is_rule) {
            self.trip(checker, "the program has a rule for a type of its own");
        }
        true
    }

    /// Notes the texts of a sentence, and the declarations that it may make.
    pub(super) fn guard_sentence(&mut self, sentence: &Term) {
        for term in sentence.subterms() {
            match term {
                Term::Atom(text) | Term::Str(text) if text.contains('~') && calls_in_text(term) => {
                    self.trip(MESSAGES, "a format of the program may call a goal")
                }
                Term::App(goal) if &*goal.name == "quasi_quotation_syntax" => {
                    self.trip(QUOTATIONS, "the program declares a quasi-quotation syntax")
                }
                _ => {}
            }
        }
    }

    /// Notes a library that is loaded.
    pub(super) fn guard_library(&mut self, file: &str, is_known: bool, is_plain: bool) {
        if !is_plain {
            self.trip(QUOTATIONS, &format!("{file} may declare a quasi-quotation syntax"));
        }
        for guard in [PORTRAY, MESSAGES, SEARCH_PATH].into_iter().filter(|_| !is_known) {
            self.trip(guard, &format!("{file} is not known, and may define a hook"));
        }
    }
}
