//! What `assert` and `retract` may do to the program.

use super::blame::Culprit;
use super::clauses::{TRUE, owner, system};
use super::hooks::{Hook, hook};
use super::provided::is_library_module;
use super::state::Loader;
use super::{Callee, Clause, Key, Obstacle};
use crate::harmless::{ASSERT, RETRACT};
use crate::syntax::{Name, Term};
use std::collections::HashMap;

pub(super) fn is_update(name: &str) -> bool {
    matches!(name, "assert" | "asserta" | "assertz" | "retract" | "retractall")
}

/// Puts a guard before a clause that may retract what it does not show. That could be a name of the
/// library. The kernel itself asks for a dynamic predicate in `retractall/1`.
pub(super) fn guard_retracts(clause: &mut Clause) {
    let is_blind = |term: &Term| match term.parts() {
        Some(("retract", args @ ([] | [_]))) => {
            args.first().and_then(|target| owner(&clause.module, target)).is_none()
        }
        _ => false,
    };
    if clause.head.args().iter().chain([&clause.body]).flat_map(Term::subterms).any(is_blind) {
        // As a choice, it marks a clause that is not the one that Prolog has compiled.
        let line = clause.line;
        let guarded =
            vec![system("$any", vec![Term::Nil], line), system(RETRACT.guard, vec![], line)];
        let choice = Term::new(";", vec![Term::new("->", guarded), TRUE.clone()]);
        clause.body = Term::at_line(",".into(), vec![choice, clause.body.clone()], line);
    }
}

pub(super) struct Update {
    /// `None` if the clause is not known.
    target: Option<Key>,
    adds: bool,
    adds_rule: bool,
    while_loading: bool,
    /// Whether its term may be handed to another module, and run there.
    may_travel: bool,
    obstacle: Obstacle,
}

/// Whether the goals in this term, if it is one, run in its own module.
fn is_control(name: &str, arity: usize) -> bool {
    matches!(
        (name, arity),
        ("," | ";" | "->" | "*->" | "forall", 2) | ("\\+" | "{}" | "call" | "once" | "ignore", 1)
    )
}

impl Loader {
    /// Notes each `assert` and `retract` in a sentence, wherever it stands.
    pub(super) fn note_updates(&mut self, module: &Name, sentence: &Term) {
        let is_rule = matches!(sentence.parts(), Some((":-" | "-->" | "=>", _)));
        match sentence.args().split_last().filter(|_| is_rule) {
            Some((body, head)) => {
                head.iter().for_each(|head| self.note_within(module, head, false));
                self.note_within(module, body, true);
            }
            None => self.note_within(module, sentence, false),
        }
    }

    fn note_within(&mut self, module: &Name, term: &Term, is_goal: bool) {
        match term.parts().unwrap_or_default() {
            (":", [Term::Atom(module), term]) => self.note_within(module, term, is_goal),
            (name, args) => {
                if is_update(name) && args.len() <= 2 {
                    self.note_update(module, term, false);
                    let noted = self.updates.last_mut().expect("an update was just noted");
                    noted.may_travel |= !is_goal;
                }
                let are_goals = is_goal && is_control(name, args.len());
                args.iter().for_each(|arg| self.note_within(module, arg, are_goals));
            }
        }
    }

    /// Returns `None` if the goal may change more than one predicate.
    pub(super) fn note_update(
        &mut self,
        module: &Name,
        goal: &Term,
        while_loading: bool,
    ) -> Option<()> {
        let (adds, clause) = (goal.parts()?.0.starts_with("assert"), goal.args().first());
        let target = clause.and_then(|clause| owner(module, clause));
        let clause = clause.and_then(|clause| Some(clause.strip_module(module)?.1));
        // A new alias leads only to files that count as not found.
        let is_alias = |key: &Key| {
            let is_callback = matches!(hook(key, clause), Some(Hook::Callback));
            self.program.is_recent() && &*key.1 == "file_search_path" && is_callback
        };
        let is_hook = |key: &Key| hook(key, clause).is_some() && !is_alias(key);
        let is_plain = target.as_ref().is_some_and(|key| !is_hook(key));
        let adds_rule = adds
            && match clause.and_then(Term::parts) {
                Some((":-", [_, body])) => *body != *TRUE,
                Some(("=>" | "?=>" | "-->", [_, _])) | None => true,
                // A fact of a hook can change what later goals do.
                Some(_) => !is_plain,
            };
        let obstacle = self.obstacle(match adds_rule {
            true => "a rule may be asserted for it",
            false => "an assert or retract may change what it means",
        });
        if let Some(key) = target.as_ref().filter(|_| adds_rule) {
            self.guard_clause(key, None);
        }
        self.updates.push(Update {
            target: target.clone(),
            adds,
            adds_rule,
            while_loading,
            // The first edition hides no more than it must, since its proofs are stored.
            may_travel: self.program.is_recent(),
            obstacle,
        });
        let target = target.filter(|_| is_plain)?;
        if while_loading {
            self.check_module(&target.0);
            for link in self.visible(&target) {
                let slot = self.slot(&link);
                slot.has_unseen_code |= adds_rule;
                (!slot.may_lead_elsewhere()).then_some(())?;
            }
        }
        Some(())
    }

    /// Makes the target of each update dynamic or opaque, once everything is loaded.
    pub(super) fn settle_updates(&mut self) {
        let (mut any_rule, mut rules) = (None, HashMap::new());
        for update in std::mem::take(&mut self.updates) {
            let Update { target, adds, adds_rule, while_loading, may_travel, obstacle } = update;
            let Some(key) = target else {
                if !adds && !self.program.is_recent() {
                    self.program.hides_library.get_or_insert(obstacle.clone());
                    self.program.hides_undefined.get_or_insert(obstacle.clone());
                }
                any_rule = any_rule.or(adds_rule.then_some(obstacle));
                continue;
            };
            // It may take the place of what that library would autoload.
            if !adds
                && !self.program.declares(&key.0)
                && is_library_module(&key.0, self.program.edition)
            {
                self.program.hides_library.get_or_insert(obstacle.clone());
            }
            if adds_rule {
                rules.entry((key.1.clone(), key.2)).or_insert(obstacle.clone());
                if self.visible(&key).iter().any(|link| self.slot(link).may_lead_elsewhere()) {
                    any_rule.get_or_insert(obstacle.clone());
                }
            }
            let is_safe = match self.program.resolve(&key.0, &key.1, key.2) {
                _ if adds_rule => false,
                Callee::Undefined => {
                    self.predicate(&key).dynamic = true;
                    true
                }
                Callee::Defined(p) if p.dynamic && (adds || p.clauses.is_empty()) => true,
                // A retract makes a name dynamic if it has not been autoloaded yet.
                Callee::System if !adds => false,
                _ => !while_loading,
            };
            for link in self.visible(&key).iter().filter(|_| !is_safe) {
                self.slot(link).obstacle.get_or_insert(obstacle.clone());
            }
            if !adds && may_travel && !super::is_built_in(&key.1, key.2) {
                for module in Vec::from_iter(self.program.modules.keys().cloned()) {
                    let is_library =
                        matches!(self.program.resolve(&module, &key.1, key.2), Callee::System);
                    if is_library && self.program.declares(&module) {
                        let slot = self.slot(&(module, key.1.clone(), key.2));
                        slot.obstacle.get_or_insert(obstacle.clone());
                    }
                }
            }
        }
        let dynamic = self.program.predicates().filter(|p| p.dynamic).map(|p| p.key());
        let dynamic = Vec::from_iter(dynamic);
        if any_rule.is_some() && !dynamic.is_empty() && self.program.is_recent() {
            self.answering(Culprit::directive(&ASSERT.culprit()), |loader| {
                any_rule.take_if(|_| loader.is_excused());
            });
        }
        for key in dynamic {
            let slot = self.slot(&key);
            let rule = rules.get(&(key.1, key.2)).or(any_rule.as_ref());
            slot.obstacle = slot.obstacle.take().or(rule.cloned());
        }
    }
}
