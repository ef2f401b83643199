//! The forms of a clause, and adding one to its predicate.

use super::hooks::hook;
use super::provided::{self, BUILT_IN, MODELLED, PARTLY_MODELLED, is_among};
use super::state::Loader;
use super::{Clause, Key, LIBRARY, USER};
use crate::syntax::{DICT, LIST_CELL, Name, Sentence, Term};
use std::sync::LazyLock;
use termicert_kernel::Grammar;

pub(super) static TRUE: LazyLock<Term> = LazyLock::new(|| Term::Atom("true".into()));

/// The predicate to which a clause of any form belongs, if the term shows that.
pub(super) fn owner(module: &Name, clause: &Term) -> Option<Key> {
    let (module, clause) = clause.strip_module(module)?;
    let (head, hidden) = match clause.parts()? {
        (neck @ ("-->" | "=>" | "?=>" | ":-"), [left, _]) => match left.parts()? {
            (",", [head, _]) if neck != ":-" => (head, neck == "-->"),
            _ => (left, neck == "-->"),
        },
        _ => (clause, false),
    };
    let (module, head) = head.strip_module(module)?;
    match (head.parts()?, head) {
        ((":-" | "?-", [_]) | (LIST_CELL | DICT, [_, _]), _) => None,
        // A function on dicts defines a predicate of another name.
        ((":=", [left, _]), _) if matches!(left.parts(), Some((DICT, _))) => None,
        (_, Term::Atom(name)) => Some((module.clone(), name.clone(), 2 * usize::from(hidden))),
        (_, Term::App(app)) => {
            Some((module.clone(), app.name.clone(), app.args.len() + 2 * usize::from(hidden)))
        }
        _ => None,
    }
}

pub(super) fn is_control(name: &str, arity: usize) -> bool {
    matches!(
        (name, arity),
        ("," | ";" | "|" | "->" | "*->" | ":", 2)
            | ("!" | "true" | "fail", 0)
            | ("\\+", 1)
            | ("call", 1..)
    )
}

/// Whether Prolog is sure to accept `body`. It drops a clause with a goal such as `1`, and may drop
/// one whose goal or module is a variable that is in none of the terms `before` it.
fn is_body<'a>(body: &'a Term, before: &mut Vec<&'a Term>) -> bool {
    match body.parts() {
        Some(("," | "->" | "*->", [first, second])) => {
            let accepted = is_body(first, before);
            before.push(first);
            let accepted = accepted && is_body(second, before);
            before.pop();
            accepted
        }
        Some((";" | "|", goals @ [_, _]) | ("\\+" | "$", goals @ [_])) => {
            goals.iter().all(|goal| is_body(goal, before))
        }
        Some((":", [module @ (Term::Atom(_) | Term::Var(_)), goal])) => {
            is_body(module, before) && is_body(goal, before)
        }
        Some((name, args)) => !matches!((name, args), (":" | "@", [_, _])),
        None => {
            matches!(body, Term::Var(_))
                && before.iter().rev().any(|term| term.subterms().any(|part| part == body))
        }
    }
}

impl Loader {
    /// Adds a fact or a rule of any form.
    pub(super) fn add_clause(&mut self, sentence: Sentence) {
        let Sentence { term, mut variables, line, end_line } = sentence;
        let module = self.module.clone();
        let Some(key) = owner(&module, &term) else {
            return match term.parts() {
                Some(_) => self.hide_all("a clause does not show which predicate it defines"),
                None => self.warn("this is no clause, and is ignored"),
            };
        };
        if is_control(&key.1, key.2) {
            let control = Term::Atom(key.1);
            return self.warn(&format!("a clause for the control construct {control} is ignored"));
        }
        let written = variables.len();
        let mut new_variable = || {
            variables.push(format!("_S{}", variables.len() - written));
            Term::Var(variables.len() as u32 - 1)
        };
        self.predicate(&key);
        self.check_module(&key.0);
        let mut is_matching = false;
        let translated = match term.parts() {
            Some(("-->", [head, body])) => {
                self.has_grammar = true;
                let (qualify, home) = (self.qualify, Some(&module));
                Grammar { new_variable: &mut new_variable, qualify, home, line }.rule(head, body)
            }
            Some(("=>", [left, body])) => {
                is_matching = true;
                matching_rule(&module, left, body, &mut new_variable)
            }
            _ => Some(term.clone()),
        };
        let parts = translated.as_ref().and_then(|clause| {
            let (module, clause) = clause.strip_module(&module)?;
            match clause.parts()? {
                (":-", [head, body]) => Some((module, head.strip_module(module)?.1, body)),
                ("-->" | "=>" | "?=>", [_, _]) => None,
                _ => Some((module, clause, &*TRUE)),
            }
        });
        let parts = parts.filter(|(_, head, body)| is_body(body, &mut vec![head]));
        let Some((module, head, body)) = parts else {
            if hook(&key, None).is_some() {
                self.hide_all("a hook has a clause of an unsupported form");
            }
            return self
                .hide_code(&key, "one of its clauses is malformed or of an unsupported form");
        };
        let (module, head, body, file) = (module.clone(), head.clone(), body.clone(), self.file);
        let mut clause = Clause { head, body, module, variables, file, line, end_line };
        if clause.variables.len() > written {
            renumber(&mut clause);
        }
        if self.has_dicts && term.subterms().any(|t| matches!(t.parts(), Some((DICT, [_, _])))) {
            self.hide(&key, "it uses a dict, '.'/2 or a compound without arguments");
        }
        if hook(&key, Some(&clause.head)).is_some() {
            self.note_hook(&key, &clause);
        }
        self.check_place(&key, is_matching);
        self.predicate(&key).clauses.push(clause);
    }

    /// Checks that Prolog would just add the current clause after the others of its predicate.
    fn check_place(&mut self, key: &Key, is_matching: bool) {
        let index = self.slot(key).own.expect("the predicate exists");
        let (module, name, arity) = key;
        let origin = (self.loading, is_matching);
        let first = *self.origins.entry(index).or_insert(origin);
        if first.0 != origin.0 {
            self.hide(key, "a second file defines it again");
        } else if first != origin {
            self.hide(key, "it has both => rules and ordinary clauses");
        }
        self.hide_if_in_doubt(key);
        if !self.program.predicates[index].clauses.is_empty() || &**module == LIBRARY {
            return;
        }
        if provided::is_built_in(name, *arity) {
            let name = Term::Atom(name.clone());
            self.warn(&format!(
                "{name}/{arity} is built in: this definition is used, but Prolog may refuse it"
            ));
        }
        if &**module != USER && *module != self.module {
            self.hide(key, "it is defined from outside its module");
        }
    }

    /// Notes a definition in a module that is not the program's.
    pub(super) fn check_module(&mut self, module: &str) {
        if module == LIBRARY || self.program.declares(module) {
        } else if module == BUILT_IN || module.starts_with('$') {
            self.hide_all("the program changes a module of the system");
        } else if MODELLED.contains(&module) || is_among(module, PARTLY_MODELLED) {
            self.hide_library(&format!("the program changes library({module})"));
        }
    }
}

fn system(name: &str, args: Vec<Term>, line: u32) -> Term {
    Term::qualified(&LIBRARY.into(), Term::at_line(name.into(), args, line))
}

/// The ordinary clause that behaves like `Head, Guard => Body`.
fn matching_rule(
    module: &Name,
    left: &Term,
    body: &Term,
    new_variable: &mut dyn FnMut() -> Term,
) -> Option<Term> {
    let (head, guard) = match left.parts()? {
        (",", [head, guard]) => (head, Some(guard)),
        _ => (left, None),
    };
    let (head, line) = (head.strip_module(module)?.1, left.line().max(body.line()));
    // Depending on a flag, SWI-Prolog makes `Argument = Term` in a guard part of the matching.
    let is_argument = |side: &Term| matches!(side, Term::Var(_)) && head.args().contains(side);
    let binds = |t: &Term| matches!(t.parts(), Some(("=", sides)) if sides.iter().any(is_argument));
    if guard.is_some_and(|guard| guard.subterms().any(binds)) {
        return None;
    }
    let arguments = head.args().iter().map(|_| new_variable()).collect();
    let call = Term::at_line(head.parts()?.0.into(), arguments, head.line());
    let test = |name| system(name, vec![head.clone(), call.clone()], head.line());
    let goals = [test("subsumes_term"), test("=")].into_iter().chain(guard.cloned());
    let goals = goals.chain([Term::Atom("!".into())]);
    let body = goals.rfold(body.clone(), |rest, g| Term::at_line(",".into(), vec![g, rest], line));
    Some(Term::new(":-", vec![call, body]))
}

/// The clause that follows the `=>` rule `last`: it is an error if no rule matches.
pub(super) fn no_matching_rule(last: &Clause) -> Clause {
    let arity = last.head.args().len();
    let name = last.head.parts().unwrap_or_default().0;
    let head = Term::new(name, (0..arity as u32).map(Term::Var).collect());
    let missing = vec![Term::Atom("matching_rule".into()), head.clone()];
    let error = vec![Term::new("existence_error", missing), Term::Var(arity as u32)];
    let body = system("throw", vec![Term::new("error", error)], last.end_line);
    let variables = (0..=arity).map(|v| format!("_S{v}")).collect();
    Clause { head, body, variables, line: last.end_line, ..last.clone() }
}

/// Numbers the variables in order of first occurrence.
fn renumber(clause: &mut Clause) {
    let old = std::mem::take(&mut clause.variables);
    let mut numbers = vec![None; old.len()];
    let mut rename = |v: u32| {
        Term::Var(*numbers[v as usize].get_or_insert_with(|| {
            clause.variables.push(old[v as usize].clone());
            clause.variables.len() as u32 - 1
        }))
    };
    clause.head = clause.head.substitute(&mut rename);
    clause.body = clause.body.substitute(&mut rename);
}
