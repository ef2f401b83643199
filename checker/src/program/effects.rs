//! What `assert`, `retract` and the goals that run during loading may do to the program.

use super::clauses::{TRUE, elements, is_control, owner, strip_module, subterms};
use super::hooks::{Hook, hook};
use super::imports::exported;
use super::loader::Loader;
use super::provided::{self, BUILT_IN, MODELLED, Provided};
use super::{Callee, Key, grammar_body};
use crate::syntax::{LIST_CELL, Name, Term};
use std::collections::{HashMap, HashSet};

/// Libraries that run no code of the program but the goals that they are given.
pub(super) const PLAIN_LIBRARIES: &str = "aggregate ansi_term assoc clpfd ctypes dcg/basics dif \
    gensym heaps nb_set occurs prolog_debug prolog_statistics pure_input random rbtrees read_util \
    solution_sequences sort swi_option terms ugraphs when";

/// Built-ins that depend on the module, but only look.
const OBSERVERS: &str = "clause context_module current_op current_predicate predicate_property \
    source_file strip_module write_term";

/// Built-ins that do not depend on the module, but can change the program, its goals or its reading.
const MEDDLERS: &str = "add_import_module attach_packs break char_conversion \
    compile_aux_clauses create_prolog_flag current_stream delete_import_module erase nb_linkarg \
    nb_setarg open_shared_object prolog prolog_alert_signal set_prolog_flag setarg stream_property unload_file";

/// A variable that is no clause's.
const UNKNOWN: Term = Term::Var(u32::MAX);
const MAX_STEPS: usize = 1_000_000;

pub(super) fn is_among(name: &str, names: &str) -> bool {
    names.split(' ').any(|other| other == name)
}

/// A goal that may run during loading.
#[derive(Clone)]
pub(super) struct Goal {
    term: Term,
    /// How many arguments are added to it.
    extra: usize,
    module: Name,
    /// The number of predicates that exist by then.
    pub time: usize,
    /// The predicate and the head of the clause in which it stands.
    within: Option<(usize, Term)>,
    place: (usize, u32),
}

/// The calls of a predicate, and the arguments that it calls: position, `extra` and module.
#[derive(Default)]
struct Calls {
    goals: Vec<Goal>,
    called: HashSet<(usize, usize, Name)>,
}

fn is_update(name: &str) -> bool {
    matches!(name, "assert" | "asserta" | "assertz" | "retract" | "retractall")
}

impl Loader {
    fn goal(&self, module: &Name, term: &Term) -> Goal {
        let (time, place) = (self.program.predicates.len(), (self.file, self.line));
        Goal { term: term.clone(), extra: 0, module: module.clone(), time, within: None, place }
    }

    /// Notes that `goal` runs now, or when the source `after` has been loaded.
    pub(super) fn run(&mut self, module: &Name, goal: &Term, after: Option<usize>) {
        self.goals.push((self.goal(module, goal), after));
    }

    /// Notes a directive that the loader does not follow itself.
    pub(super) fn run_directive(&mut self, goal: &Term) {
        let module = self.module.clone();
        let key = owner(&module, goal);
        let is_known = key.as_ref().is_none_or(|key| {
            self.visible(key).iter().any(|link| self.slot(link).own.is_some())
                || provided::find(&key.1, key.2).is_some_and(|found| is_plain(&found))
        });
        if is_known || !self.has_foreign_code {
            if key.is_some_and(|key| !is_known && provided::find(&key.1, key.2).is_none()) {
                self.warn("this directive is unknown, and is ignored");
            }
            return self.run(&module, goal, None);
        }
        if let Some(("arithmetic_function" | "expects_dialect", _)) = goal.parts() {
            return self.hide_all("a library's directive changes what clauses mean");
        }
        // A library's declaration, such as `record`, concerns new names and those that it mentions.
        self.hide_undefined("a library's directive may define it");
        for term in goal.args().iter().flat_map(subterms) {
            let named = exported(term).map(|(name, arity)| (module.clone(), name, arity));
            match named.or_else(|| owner(&module, term)) {
                Some(key) if is_control(&key.1, key.2) => {}
                Some(key) => {
                    if provided::find(&key.1, key.2).is_none_or(|found| found.home != BUILT_IN) {
                        self.hide(&key, "a library's directive mentions it");
                    }
                    self.run(&module, &Term::new(key.1, vec![UNKNOWN; key.2]), None);
                }
                None => {}
            }
        }
    }

    /// Notes each `assert` and `retract` in a term, wherever it stands.
    pub(super) fn note_updates(&mut self, module: &Name, term: &Term) {
        match term.parts().unwrap_or_default() {
            (":", [Term::Atom(module), term]) => self.note_updates(module, term),
            (name, args) => {
                if is_update(name) && args.len() <= 2 {
                    self.updates.push(self.goal(module, term));
                }
                args.iter().for_each(|arg| self.note_updates(module, arg));
            }
        }
    }

    pub(super) fn settle_effects(&mut self) {
        for goal in std::mem::take(&mut self.updates) {
            (self.file, self.line) = goal.place;
            self.update(&goal.module, &goal.term, false);
        }
        // Each body is visited once, so the earliest goals must come first.
        let mut pending: Vec<Goal> = self.goals.drain(..).map(|(goal, _)| goal).collect();
        pending.sort_by_key(|goal| std::cmp::Reverse(goal.time));
        let (mut calls, mut reached, mut steps) = (HashMap::new(), Vec::new(), 0);
        while let Some(goal) = pending.pop().filter(|_| self.program.hides_all.is_none()) {
            (self.file, self.line) = goal.place;
            let before = pending.len();
            let followed = self.follow(&goal, &mut pending, &mut calls, &mut reached);
            steps += pending.len() - before;
            if followed.is_none() || steps > MAX_STEPS {
                let what = goal.term.parts().map_or("an unknown goal", |(name, _)| name);
                self.hide_all(&format!("{what} runs during loading, and may change the program"));
            }
        }
        if let Some((key, place)) = reached.iter().find(|(key, _)| self.unread.contains(key)) {
            (self.file, self.line) = *place;
            self.hide_all(&format!("{} runs during loading, and its code is not known", key.1));
        }
        if let Some(obstacle) = self.unknown_assert.clone() {
            let dynamic = self.program.predicates().filter(|p| p.dynamic);
            for key in
                dynamic.map(|p| (p.module.clone(), p.name.clone(), p.arity)).collect::<Vec<_>>()
            {
                self.slot(&key).obstacle.get_or_insert(obstacle.clone());
            }
        }
    }

    /// Accounts for an `assert` or a `retract`. Returns `None` if it may change anything.
    fn update(&mut self, module: &Name, goal: &Term, while_loading: bool) -> Option<()> {
        let (action, args) = goal.parts()?;
        let (clause, adds) = (args.first().unwrap_or(&UNKNOWN), action.starts_with("assert"));
        let Some(key) = owner(module, clause) else {
            if adds && self.unknown_assert.is_none() {
                self.unknown_assert = Some(self.obstacle("an unknown clause may be asserted"));
            }
            return None;
        };
        let clause = strip_module(module, clause)?.1;
        let is_rule = match clause.parts()? {
            (":-", [_, body]) => *body != *TRUE,
            (neck, args) => matches!((neck, args.len()), ("=>" | "?=>" | "-->", 2)),
        };
        if while_loading {
            self.check_module(&key.0);
            if hook(&key, clause)
                .is_some_and(|hook| is_rule || hook != Hook::Callback || !clause.is_ground())
            {
                return None;
            }
        }
        let is_safe = match self.program.resolve(&key.0, &key.1, key.2) {
            _ if adds && is_rule => false,
            Callee::Undefined => {
                let index = self.predicate(&key);
                self.program.predicates[index].dynamic = true;
                true
            }
            Callee::Defined(p) if p.dynamic && (adds || p.clauses.is_empty()) => {
                !while_loading || self.chain(&key).iter().any(|link| link.0 == p.module)
            }
            _ => !while_loading,
        };
        for link in if is_safe { Vec::new() } else { self.visible(&key) } {
            match adds && is_rule {
                true => self.hide_code(&link, "a rule may be asserted for it"),
                false => self.hide(&link, "its clauses may be changed during loading"),
            }
        }
        Some(())
    }

    /// Adds the goals that `goal` may call to `pending`. Returns `None` if it may change anything.
    fn follow(
        &mut self,
        goal: &Goal,
        pending: &mut Vec<Goal>,
        calls: &mut HashMap<usize, Calls>,
        reached: &mut Vec<(Key, (usize, u32))>,
    ) -> Option<()> {
        let (module, term) = strip_module(&goal.module, &goal.term)?;
        // Without `meta_predicate` an argument is called in the callee's module; with it, not.
        let argument = |call: &Goal, (position, extra, module): &(usize, usize, Name)| {
            let term = call.term.args()[*position].clone();
            let here = Goal { term, extra: *extra, ..call.clone() };
            [Goal { module: module.clone(), ..here.clone() }, here]
        };
        if let Term::Var(_) = term {
            let (index, head) = goal.within.as_ref()?;
            let position = head.args().iter().position(|arg| arg == term)?;
            let (calls, mark) = (calls.get_mut(index)?, (position, goal.extra, module.clone()));
            if calls.called.insert(mark.clone()) {
                pending.extend(calls.goals.iter().flat_map(|call| argument(call, &mark)));
            }
            return (goal.extra < 20).then_some(());
        }
        let Some((name, args)) = term.parts() else { return Some(()) };
        let term =
            Term::at_line(name.into(), [args, &vec![UNKNOWN; goal.extra]].concat(), term.line());
        let key: Key = (module.clone(), name.into(), term.args().len());
        let call = Goal { term, extra: 0, module: module.clone(), ..goal.clone() };
        let (mut is_defined, mut is_hidden) = (false, false);
        for link in self.visible(&key) {
            reached.push((link.clone(), goal.place));
            is_hidden |= self.slot(&link).obstacle.is_some();
            let Some(index) = self.slot(&link).own else { continue };
            let calls = calls.entry(index).or_default();
            for clause in
                self.program.predicates[index].clauses.iter().take_while(|_| calls.goals.is_empty())
            {
                let (term, module) = (clause.body.clone(), clause.module.clone());
                let (within, place) =
                    (Some((index, clause.head.clone())), (clause.file, clause.line));
                pending.push(Goal { term, extra: 0, module, time: goal.time, within, place });
            }
            pending.extend(calls.called.iter().flat_map(|mark| argument(&call, mark)));
            calls.goals.push(call.clone());
            is_defined |= index < goal.time;
            if !is_defined && provided::find(name, key.2).is_some() {
                self.hide(&link, "a directive calls the library's predicate of that name first");
            }
        }
        let found =
            provided::find(name, key.2).filter(|found| found.home == BUILT_IN || !is_defined);
        let is_foreign = matches!(self.program.resolve(module, name, key.2), Callee::Opaque(_))
            && !(is_hidden || self.plain_imports.contains(&key) || &**module == super::LIBRARY);
        match found {
            _ if is_foreign => None,
            Some(found) => self.follow_system(&call, &found, pending),
            None => Some(()),
        }
    }

    fn follow_system(
        &mut self,
        call: &Goal,
        found: &Provided,
        pending: &mut Vec<Goal>,
    ) -> Option<()> {
        let mut push =
            |term: &Term, extra| pending.push(Goal { term: term.clone(), extra, ..call.clone() });
        match call.term.parts()? {
            (name, _) if is_update(name) => self.update(&call.module, &call.term, true)?,
            ("main", []) => push(&call.term, 1),
            (">>", [parameters, body, args @ ..]) => {
                let list =
                    if let Some(("/", [_, list])) = parameters.parts() { list } else { parameters };
                push(body, args.len().saturating_sub(elements(list)?.len()))
            }
            // `~@` calls an argument.
            ("format", [.., text, args]) | ("debug", [_, text, args]) => {
                let at = |term: &Term| matches!(term, Term::Int(n) if *n == 64.into());
                let is_plain = text.is_ground() && !text.to_string().contains('@');
                (*args == Term::Nil || is_plain && !subterms(text).any(at)).then_some(())?
            }
            ("prolog_load_context", [key, _]) => {
                key.parts().filter(|(key, _)| *key != "stream").map(drop)?
            }
            (name, _) if is_among(name, OBSERVERS) => {}
            ("create_prolog_flag", [_, _, options])
                if options.to_string().contains("keep(true)") => {}
            (name, _) if is_among(name, MEDDLERS) || name.starts_with('$') || name == LIST_CELL => {
                return None;
            }
            _ if !is_plain(found) => return None,
            (_, args) => {
                for (mark, mut arg) in found.meta.chars().zip(args) {
                    while let Some(("^", [_, goal])) = arg.parts() {
                        arg = goal;
                    }
                    match mark {
                        '-' => {}
                        '/' => push(&grammar_body(arg, UNKNOWN, UNKNOWN, &mut || UNKNOWN)?, 0),
                        _ => push(arg, mark.to_digit(10)? as usize),
                    }
                }
            }
        }
        Some(())
    }
}

fn is_plain(found: &Provided) -> bool {
    found.home == BUILT_IN
        || MODELLED.contains(&found.home)
        || is_among(found.home, PLAIN_LIBRARIES)
}
