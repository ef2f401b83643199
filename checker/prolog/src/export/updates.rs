//! What `assert` and `retract` may make of an image after the moment that it shows.

use super::{Content, Key, Meaning, Traits};
use std::collections::HashMap;
use termicert_kernel::{Clause, Name, Obstacle, Predicate, Term};

const RULE: &str = "a rule may be asserted for it";
const RETRACT: &str = "a retract may make it dynamic before its first call";

const HOOKS: &str = "exception message_hook thread_message_hook prolog_exception_hook \
    term_expansion goal_expansion file_search_path library_directory prolog_file_type \
    prolog_load_file open_source_hook";

/// A term that may run as an update.
struct Update {
    /// `None` if the clause is not known.
    target: Option<Key>,
    adds: bool,
    adds_rule: bool,
    place: (usize, u32),
}

impl Update {
    fn obstacle(&self, reason: &'static str) -> Obstacle {
        Obstacle { reason: reason.into(), file: self.place.0, line: self.place.1 }
    }
}

pub(super) fn is_update(name: &str) -> bool {
    matches!(name, "assert" | "asserta" | "assertz" | "retract" | "retractall")
}

pub(super) fn settle(content: &mut Content) {
    let (mut updates, mut calls_in_text) = (Vec::new(), false);
    for (predicate, traits) in content.predicates.iter().zip(&mut content.traits) {
        let mut found = Vec::new();
        for clause in &predicate.clauses {
            for term in clause.head.args().iter().chain([&clause.body]) {
                collect(clause, &clause.module, term, &mut found);
                calls_in_text |= !traits.is_library && term.subterms().any(may_call_in_format);
            }
        }
        // One of a library counts only for the queries that reach it, and those get no proof.
        match found.first().filter(|_| traits.is_library) {
            Some(first) => _ = traits.obstacle.get_or_insert(first.obstacle("it changes clauses")),
            None => updates.extend(found),
        }
    }
    if calls_in_text {
        content.add_hook("message_hook");
    }
    for update in &updates {
        update.target.iter().for_each(|target| settle_target(content, target, update));
    }
    for update in &updates {
        update.target.iter().for_each(|target| settle_heirs(content, target, update));
    }
    if let Some(update) = updates.iter().find(|it| it.target.is_none() && !it.adds) {
        settle_any_retract(content, update);
    }
    let named = |it: &Update| it.target.clone().map(|(_, name, arity)| (name, arity));
    let rules: HashMap<_, _> =
        updates.iter().rev().filter(|it| it.adds_rule).map(|it| (named(it), it)).collect();
    for (predicate, traits) in content.predicates.iter().zip(&mut content.traits) {
        let rule = rules.get(&Some((predicate.name.clone(), predicate.arity))).or(rules.get(&None));
        if let Some(update) = rule.filter(|_| predicate.dynamic) {
            traits.obstacle.get_or_insert(update.obstacle(RULE));
        }
    }
}

fn settle_target(content: &mut Content, target: &Key, update: &Update) {
    let (module, name, arity) = target.clone();
    if let Some(Meaning::Undefined) = content.meaning(&module, &name, arity) {
        let ((clauses, meta, tabled), dynamic) = (Default::default(), true);
        content.set(target.clone(), Meaning::Predicate(content.predicates.len()));
        content.predicates.push(Predicate { module, name, arity, clauses, dynamic, meta, tabled });
        content.traits.push(Traits::default());
    }
    // The term may be handed to another module, and run there.
    let entries = content.names.get(&target.1).into_iter().flatten();
    let entries = entries.filter(|it| !update.adds && it.1 == arity);
    let alike = entries.map(|it| (it.0.clone(), target.1.clone(), arity));
    let is_exposed = |key: &Key| match content.meaning(&key.0, &key.1, key.2) {
        Some(Meaning::System) => key == target,
        meaning => meaning.is_some_and(|it| is_static(content, it)) && content.late.contains(key),
    };
    for key in Vec::from_iter(alike.filter(is_exposed)) {
        content.set(key, Meaning::Opaque(update.obstacle(RETRACT)));
    }
}

/// A module in which a name is not settled may inherit the predicate that an update makes.
fn settle_heirs(content: &mut Content, (home, name, arity): &Key, update: &Update) {
    let others =
        content.names.get(name).into_iter().flatten().filter(|it| it.0 != *home && it.1 == *arity);
    let is_open = |(module, _, meaning): &&(Name, usize, Meaning)| match meaning {
        Meaning::Undefined => true,
        Meaning::Predicate(index) => {
            content.traits[*index].is_library
                && content.late.contains(&(module.clone(), name.clone(), *arity))
                && content.predicates[..content.written].iter().any(|it| it.module == *module)
        }
        _ => false,
    };
    for module in Vec::from_iter(others.filter(is_open).map(|it| it.0.clone())) {
        let why = update.obstacle("it may be inherited from a module in which it is asserted");
        content.set((module, name.clone(), *arity), Meaning::Opaque(why));
    }
}

/// The retract may name any module, and any name that this has not settled yet.
fn settle_any_retract(content: &mut Content, update: &Update) {
    let is_exposed = |key: &Key| match content.meaning(&key.0, &key.1, key.2) {
        Some(Meaning::Undefined) => true,
        meaning => meaning.is_some_and(|it| is_static(content, it)) && content.late.contains(key),
    };
    for key in Vec::from_iter(content.keys().filter(is_exposed)) {
        content.set(key, Meaning::Opaque(update.obstacle(RETRACT)));
    }
}

/// A dynamic predicate is read as one whose clauses may be gone, so another in its place is no news.
fn is_static(content: &Content, meaning: &Meaning) -> bool {
    match meaning {
        Meaning::Predicate(index) => !content.predicates[*index].dynamic,
        meaning => matches!(meaning, Meaning::System),
    }
}

fn collect(clause: &Clause, module: &Name, term: &Term, found: &mut Vec<Update>) {
    let Some((name, args)) = term.parts() else { return };
    if let (":", [Term::Atom(module), term]) = (name, args) {
        return collect(clause, module, term, found);
    }
    if is_update(name) && args.len() <= 2 {
        let changed = args.first().and_then(|changed| target(module, changed));
        let adds = name.starts_with("assert");
        let adds_rule = adds && changed.as_ref().is_none_or(|(_, is_rule)| *is_rule);
        let place = (clause.file, clause.line);
        found.push(Update { target: changed.map(|(key, _)| key), adds, adds_rule, place });
    }
    args.iter().for_each(|arg| collect(clause, module, arg, found));
}

/// The predicate of a clause, and whether the clause may be more than a fact.
fn target(module: &Name, clause: &Term) -> Option<(Key, bool)> {
    let (module, clause) = clause.strip_module(module)?;
    match clause.parts()? {
        (":-", [head, body]) => {
            Some((target(module, head)?.0, body.parts() != Some(("true", &[]))))
        }
        ("=>" | "?=>", [left, _]) => {
            let head = if let Some((",", [head, _])) = left.parts() { head } else { left };
            Some((target(module, head)?.0, true))
        }
        (name, args) => Some(((module.clone(), name.into(), args.len()), is_hook(name))),
    }
}

/// Prolog calls these by itself, so that even a fact changes what later goals do.
fn is_hook(name: &str) -> bool {
    HOOKS.split_whitespace().any(|hook| hook == name)
}

fn may_call_in_format(term: &Term) -> bool {
    matches!(term, Term::Atom(text) | Term::Str(text) if text.contains("~@") || text.contains("~W"))
}
