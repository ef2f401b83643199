//! Goals that run during loading. They are followed through everything that they may call, and if
//! that could change the program in an unknown way, every name is opaque.

use super::clauses::{is_control, owner};
use super::dicts::is_plain_access;
use super::guards::calls_in_text;
use super::imports::exported;
use super::provided::{self, BUILT_IN, Provided, is_among};
use super::state::Loader;
use super::updates::is_update;
use super::{Callee, Key};
use crate::syntax::{DICT, Name, Term};
use std::collections::{HashMap, HashSet};
use termicert_kernel::grammar_body;

/// Built-ins that depend on the module, but only look.
const OBSERVERS: &str = "context_module current_op current_predicate strip_module";

/// Predicates that need not depend on the module, but can change the program, a goal, or the
/// reading, or run a goal that they are not given.
const MEDDLERS: &str = "add_import_module at_halt attach_packs autoload_path break char_conversion \
    compile compile_aux_clauses create_prolog_flag current_stream delete_import_module erase \
    expand_goal expand_term format_predicate nb_linkarg nb_setarg open_shared_object \
    print_message_lines prolog reconsult run_tests set_prolog_flag setarg stream_property \
    thread_signal undo unload_file";

/// In place of a number of further arguments: the goal is the body of a grammar rule.
const GRAMMAR: usize = usize::MAX;

/// A variable that is no clause's.
const UNKNOWN: Term = Term::Var(u32::MAX);

/// The most goals that are followed, over all directives.
pub(super) const MAX_STEPS: usize = 1_000_000;

/// The most functors in the libraries' directives of one module.
const MAX_STEMS: usize = 200;

#[derive(Clone)]
struct Goal {
    term: Term,
    /// How many arguments are added to it.
    extra: usize,
    module: Name,
    /// The predicate and the head of the clause in which it stands.
    within: Option<(Key, Term)>,
}

/// The calls of a predicate, and the arguments that it calls: position, `extra` and module.
#[derive(Default)]
struct Calls {
    goals: Vec<Goal>,
    called: HashSet<(usize, usize, Name)>,
}

/// With `meta_predicate` an argument is called in the caller's module, and without in the callee's.
fn argument(call: &Goal, (position, extra, module): &(usize, usize, Name)) -> Vec<Goal> {
    let goal = Goal { term: call.term.args()[*position].clone(), extra: *extra, ..call.clone() };
    let inner = (*module != goal.module).then(|| Goal { module: module.clone(), ..goal.clone() });
    inner.into_iter().chain([goal]).collect()
}

/// Whether the options for writing a term may name a goal.
fn has_goal_option(options: &Term) -> bool {
    options.subterms().any(|term| {
        matches!(term, Term::Var(_)) || matches!(term.parts(), Some(("portray_goal", _)))
    })
}

impl Loader {
    /// Accounts for `goal` running now.
    pub(super) fn run(&mut self, module: &Name, goal: &Term) {
        self.effects += 1;
        let first = Goal { term: goal.clone(), extra: 0, module: module.clone(), within: None };
        let (mut pending, mut calls) = (vec![first], HashMap::new());
        while let Some(goal) = pending.pop().filter(|_| self.program.hides_all.is_none()) {
            let next = self.follow(&goal, &mut calls);
            self.steps += next.as_ref().map_or(0, Vec::len) + 1;
            match next {
                _ if self.steps > MAX_STEPS => self.hide_all("too much code may run while loading"),
                Some(next) => pending.extend(next),
                None => {
                    let term = goal.term.strip_module(module).and_then(|(_, term)| term.parts());
                    self.cannot_follow(term.map_or("an unknown goal", |(name, _)| name));
                }
            }
        }
        // This comes last, because one of the goals may assert a rule for another.
        if calls.keys().any(|key| self.slot(key).has_unseen_code) {
            self.cannot_follow("code that is not known");
        }
    }

    /// Accounts for the parser of a quasi-quotation, unless it is a library's.
    pub(super) fn run_quotation(&mut self, syntax: &Term) {
        let module = self.module.clone();
        match owner(&module, syntax) {
            Some((module, name, _)) if self.defines(&(module.clone(), name.clone(), 4)) => {
                self.run(&module, &Term::new(name, vec![UNKNOWN; 4]))
            }
            Some((module, name, _)) => self.note_autoloading(&(module, name, 4)),
            None => self.cannot_follow("the parser of a quasi-quotation"),
        }
    }

    /// Whether a library runs no code of the program but the goals that it is given.
    pub(super) fn is_plain(&self, home: &str) -> bool {
        provided::is_plain(home, self.program.edition)
    }

    /// Whether a call of `key` may find a predicate of the program.
    fn defines(&mut self, key: &Key) -> bool {
        self.visible(key)
            .iter()
            .any(|link| self.slot(link).own.is_some() || self.slot(link).has_unseen_code)
    }

    /// Accounts for what any directive may find: the program's own predicate, or a library's.
    pub(super) fn note_directive(&mut self, goal: &Term) {
        let module = self.module.clone();
        match owner(&module, goal) {
            Some(key) if self.defines(&key) => self.run(&module, goal),
            Some(key) => self.note_autoloading(&key),
            None => {}
        }
    }

    pub(super) fn note_autoloading(&mut self, key: &Key) {
        self.note_autoloading_by("a directive", key)
    }

    pub(super) fn note_autoloading_by(&mut self, who: &str, key: &Key) {
        let is_imported = || matches!(self.program.resolve(&key.0, &key.1, key.2), Callee::System);
        let newer = || provided::newer(&key.1, key.2).filter(|_| self.program.is_recent());
        let found = provided::find(&key.1, key.2).or_else(newer);
        if found.map_or_else(is_imported, |found| found.home != BUILT_IN) {
            let rival = self.obstacle(&format!("{who} calls the library's before it is defined"));
            self.slot(key).rival.get_or_insert(rival);
            self.has_library = true;
            let home = found.map(|found| found.home);
            let may_load = |home| provided::may_load_yall(home, self.program.edition);
            self.compiles_lambdas |= home.is_some_and(may_load);
        }
    }

    /// Accounts for a directive that the loader does not know.
    pub(super) fn run_directive(&mut self, goal: &Term) {
        let module = self.module.clone();
        self.note_dialect_of(goal);
        let is_known = owner(&module, goal).is_none_or(|key| {
            self.defines(&key)
                || provided::find(&key.1, key.2).is_some_and(|found| {
                    let calls_goals = &*key.1 == "main" || found.meta.contains(char::is_numeric);
                    calls_goals || self.is_plain(found.home) || is_among(&key.1, MEDDLERS)
                })
        });
        let changes_meaning =
            matches!(goal.parts(), Some(("arithmetic_function" | "expects_dialect", _)));
        if is_known || changes_meaning || !self.has_foreign_code {
            if !is_known {
                self.warn("this directive is not understood");
            }
            return self.run(&module, goal);
        }
        // A library's declaration, such as `record`, concerns the names that it mentions or makes.
        let mut stems = Vec::new();
        for term in goal.args().iter().flat_map(Term::subterms) {
            let named = exported(term).map(|(name, arity)| (module.clone(), name, arity));
            if let Some(key) = named.or_else(|| owner(&module, term))
                && !is_control(&key.1, key.2)
            {
                if provided::find(&key.1, key.2).is_none_or(|found| found.home != BUILT_IN) {
                    self.hide(&key, "a library's directive mentions it");
                }
                self.run(&key.0, &Term::new(key.1.clone(), vec![UNKNOWN; key.2]));
                stems.extend((key.2 > 0).then_some(key.1));
            }
        }
        let reason = "a library's directive may define it";
        self.hide_undefined(reason);
        let obstacle = self.obstacle(reason);
        let known = &mut self.program.modules.entry(module).or_default().stems;
        known.extend(stems.into_iter().map(|stem| (stem, obstacle.clone())));
        if known.len() > MAX_STEMS {
            self.hide_all("the directives of libraries mention too many functors");
        }
    }

    /// The goals that `goal` may call, or `None` if it may change anything.
    fn follow(&mut self, goal: &Goal, calls: &mut HashMap<Key, Calls>) -> Option<Vec<Goal>> {
        let (module, term) = goal.term.strip_module(&goal.module)?;
        if let Term::Var(_) = term {
            // A goal that is an argument of the head is known from the calls.
            let (key, head) =
                goal.within.as_ref().filter(|_| goal.extra < 20 || goal.extra == GRAMMAR)?;
            let position = head.args().iter().position(|arg| arg == term)?;
            let (calls, mark) = (calls.get_mut(key)?, (position, goal.extra, module.clone()));
            let goals = if calls.called.insert(mark.clone()) { &calls.goals[..] } else { &[] };
            return Some(goals.iter().flat_map(|call| argument(call, &mark)).collect());
        }
        if goal.extra == GRAMMAR {
            let term = grammar_body(term, UNKNOWN, UNKNOWN, &mut || UNKNOWN)?;
            return Some(vec![Goal { term, extra: 0, module: module.clone(), ..goal.clone() }]);
        }
        let Some((name, args)) = term.parts() else { return Some(Vec::new()) };
        let term = Term::new(name, [args, &vec![UNKNOWN; goal.extra]].concat());
        let key: Key = (module.clone(), name.into(), term.args().len());
        let call = Goal { term, extra: 0, module: module.clone(), within: goal.within.clone() };
        let (mut next, mut is_defined, mut is_hidden) = (Vec::new(), false, false);
        for link in self.visible(&key) {
            let (calls, slot) = (calls.entry(link.clone()).or_default(), self.slot(&link));
            is_hidden |= slot.obstacle.is_some();
            let Some(index) = slot.own else { continue };
            // A definition that is hidden may not be there, and then something else runs.
            let is_sure = slot.obstacle.is_none();
            if slot.may_lead_elsewhere() {
                return None;
            }
            let predicate = &self.program.predicates[index];
            if calls.goals.is_empty() {
                self.filled_tables.extend(predicate.tabled.then(|| link.clone()));
                next.extend(predicate.clauses.iter().map(|clause| Goal {
                    term: clause.body.clone(),
                    extra: 0,
                    module: clause.module.clone(),
                    within: Some((link.clone(), clause.head.clone())),
                }));
            }
            next.extend(calls.called.iter().flat_map(|mark| argument(&call, mark)));
            calls.goals.push(call.clone());
            is_defined |= is_sure && link.0 == key.0 && self.is_defined(&link);
        }
        match self.program.resolve(module, name, key.2) {
            _ if name == DICT => return is_plain_access(call.term.args()).then_some(next),
            Callee::Opaque(_) if !is_hidden && !self.plain_imports.contains(&key) => return None,
            callee => {
                is_defined |= matches!(callee, Callee::Defined(p) if self.is_defined(&p.key()))
            }
        }
        let high_order = || provided::high_order(name, key.2, self.program.edition);
        match provided::find(name, key.2).or_else(high_order) {
            Some(found) if found.home == BUILT_IN => next.extend(self.follow_system(&call, found)?),
            Some(found) if !is_defined => {
                self.note_autoloading(&key);
                next.extend(self.follow_system(&call, found)?)
            }
            Some(_) => {}
            None => self.note_autoloading(&key),
        }
        Some(next)
    }

    fn follow_system(&mut self, call: &Goal, found: Provided) -> Option<Vec<Goal>> {
        let (mut next, is_recent) = (Vec::new(), self.program.is_recent());
        let mut push =
            |term: &Term, extra| next.push(Goal { term: term.clone(), extra, ..call.clone() });
        match call.term.parts()? {
            (name, _) if is_update(name) => self.note_update(&call.module, &call.term, true)?,
            ("main", []) => push(&call.term, 1),
            (">>", [parameters, body, args @ ..]) => {
                let parameters = match parameters.parts() {
                    Some(("/", [_, parameters])) if is_recent => parameters,
                    _ => parameters,
                };
                push(body, args.len().saturating_sub(parameters.elements()?.len()))
            }
            ("format", [.., text, args]) | ("debug", [_, text, args]) => {
                let has_at = |term: &Term| {
                    calls_in_text(term)
                        || matches!(term, Term::Var(_))
                        || *term == Term::Int(b'@'.into())
                };
                (*args == Term::Nil || !text.subterms().any(has_at)).then_some(())?
            }
            // A variable could carry a frozen goal into the query.
            ("b_setval" | "nb_setval" | "nb_linkval", [_, value]) if !value.is_ground() => {
                return None;
            }
            ("print_message", [_, message]) if message.subterms().any(calls_in_text) => {
                return None;
            }
            ("write_term", [.., options]) | ("term_string" | "portray_clause", [_, _, options])
                if has_goal_option(options) =>
            {
                return None;
            }
            ("write_term", _) => {}
            // To look at a predicate may autoload it, as a call does.
            ("clause" | "predicate_property" | "source_file", [head, _, ..]) => push(head, 0),
            ("listing", [what]) => {
                let name =
                    exported(what).or_else(|| owner(&call.module, what).map(|key| (key.1, 0)))?;
                (0..20).all(|arity| provided::find(&name.0, arity).is_none()).then_some(())?
            }
            ("prolog_load_context", [Term::Atom(key), _]) if &**key != "stream" => {}
            (name, _) if is_among(name, OBSERVERS) => {}
            ("prolog_load_context", _) => return None,
            (name, _) if is_among(name, MEDDLERS) || name.starts_with('$') => return None,
            (_, args) => {
                self.is_plain(found.home).then_some(())?;
                for (mark, mut arg) in found.meta.chars().zip(args) {
                    while let Some(("^", [_, goal])) = arg.parts() {
                        arg = goal;
                    }
                    match mark {
                        '-' => {}
                        '/' if is_recent => push(arg, GRAMMAR),
                        '/' if matches!(arg.strip_module(&call.module)?.1, Term::Var(_)) => {
                            return None;
                        }
                        '/' => push(&grammar_body(arg, UNKNOWN, UNKNOWN, &mut || UNKNOWN)?, 0),
                        _ => push(arg, mark.to_digit(10)? as usize),
                    }
                }
            }
        }
        Some(next)
    }
}
