//! The forms of a clause, and adding one to its predicate.

use super::blame::Culprit;
use super::dicts::has_dict;
use super::hooks::{hook, is_system_expander};
use super::provided::{self, BUILT_IN};
use super::state::Loader;
use super::updates::guard_retracts;
use super::{Clause, Key, LIBRARY, USER, lambdas};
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
pub(super) fn is_body<'a>(body: &'a Term, before: &mut Vec<&'a Term>) -> bool {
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
        let Sentence { term, mut variables, line, end_line, trouble, .. } = sentence;
        let module = self.module.clone();
        self.note_arrow_rule(&term);
        let Some(key) = owner(&module, &term) else {
            return match term.parts() {
                Some(_) => self.hide_all("a clause does not show which predicate it defines"),
                None => self.warn("this is no clause, and is ignored"),
            };
        };
        if self.program.is_recent() && (&*key.1, key.2) == (DICT, 3) {
            return self.hide_all("the program has its own functions on dicts");
        }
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
        let is_hook = self.program.is_recent() && is_system_expander(&key);
        if !is_hook && !self.guard_new_type(&key, &term) {
            self.check_module(&key.0);
        }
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
        let trouble = trouble.or_else(|| self.macro_in(&term));
        let is_accepted = |head, body| trouble.is_none() && is_body(body, &mut vec![head]);
        let parts = parts.filter(|(_, head, body)| is_accepted(head, body));
        let Some((module, head, body)) = parts else {
            let malformed = "one of its clauses is malformed or of an unsupported form";
            return self.refuse_clause(&key, trouble.as_deref().unwrap_or(malformed));
        };
        let (module, head, body, file) = (module.clone(), head.clone(), body.clone(), self.file);
        let mut clause = Clause { head, body, module, variables, file, line, end_line };
        if let Some(fault) = self.miscompiles(&key, &clause) {
            self.hide(&key, fault);
        }
        self.note_macros(&key, &mut clause);
        self.note_quotes(&key, &term);
        if self.has_dicts && has_dict(&term) {
            // The head and the guard of a `=>` rule only match.
            let may_expand =
                self.program.is_recent() && !(is_matching && has_dict(&term.args()[0]));
            if !may_expand || self.expand_dicts(&mut clause).is_none() {
                self.hide(&key, "it uses a dict, '.'/2 or a compound without arguments");
            }
        }
        if self.has_dollar && self.program.is_recent() {
            clause.body = with_plain_cuts(&clause.body);
        }
        if self.compiles_lambdas && lambdas::may_be_compiled(&mut clause).is_none() {
            self.hide(&key, "library(yall) may compile one of its lambdas to something else");
        }
        if self.program.is_recent() {
            guard_retracts(&mut clause);
        }
        self.guard_clause(&key, Some(&clause));
        if clause.variables.len() > written {
            renumber(&mut clause);
        }
        if hook(&key, Some(&clause.head)).is_some() {
            self.note_hook(&key, &clause);
        }
        for tabled in std::mem::take(&mut self.filled_tables) {
            self.hide(&tabled, "its table may be filled before all clauses are loaded");
        }
        self.check_place(&key, is_matching);
        self.predicate(&key).clauses.push(clause);
    }

    /// Hides a predicate that has a clause of which nothing is known.
    fn refuse_clause(&mut self, key: &Key, reason: &str) {
        if hook(key, None).is_some() {
            let culprit = Culprit::indicator(key);
            self.answering(culprit, |it| it.blame("a hook has a clause of an unsupported form"));
        }
        self.guard_clause(key, None);
        self.hide_code(key, reason);
    }

    /// `Head ==> Body` is a grammar rule to newer releases, and a fact to older ones.
    pub(super) fn note_arrow_rule(&mut self, term: &Term) {
        let Some((module, rule)) = term.strip_module(&self.module) else { return };
        let Some(("==>", sides @ [_, _])) = rule.parts().filter(|_| self.program.is_recent())
        else {
            return;
        };
        let reason = "the releases of SWI-Prolog read a rule with `==>` differently";
        let (module, as_grammar) = (module.clone(), Term::new("-->", sides.to_vec()));
        // Without a head, the rule is an error.
        for key in owner(&module, &as_grammar).into_iter().chain(owner(&module, rule)) {
            self.check_module(&key.0);
            self.refuse_clause(&key, reason);
        }
    }

    /// Why `library(macros)` may rewrite a term.
    fn macro_in(&self, term: &Term) -> Option<String> {
        let is_macro = |part: &Term| matches!(part.parts(), Some(("#", [_])));
        (self.has_macros && term.subterms().any(is_macro)).then(|| "it uses a macro".into())
    }

    /// Checks that Prolog would just add the current clause after the others of its predicate.
    fn check_place(&mut self, key: &Key, is_matching: bool) {
        let index = self.slot(key).own.expect("the predicate exists");
        let (module, name, arity) = key;
        let origin = (self.loading, is_matching);
        let first = *self.origins.entry(index).or_insert(origin);
        let is_multifile = self.slot(key).is_multifile;
        if first.0 != origin.0 && !is_multifile {
            self.hide(key, "a second file defines it again");
        } else if first.1 != origin.1 {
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
        let is_invited = is_multifile && self.program.declares(module);
        if &**module != USER && *module != self.module && !is_invited {
            self.hide(key, "it is defined from outside its module");
        }
    }

    /// Notes a definition in a module that is not the program's.
    pub(super) fn check_module(&mut self, module: &str) {
        if module == LIBRARY || self.program.declares(module) {
        } else if module == BUILT_IN || module.starts_with('$') {
            self.hide_all("the program changes a module of the system");
        } else if provided::has_models(module, self.program.edition) {
            let reason = format!("the program changes library({module})");
            match module {
                provided::GRAPHS => self.program.hides_graphs = Some(self.obstacle(&reason)),
                _ => self.hide_library(&reason),
            }
        }
    }
}

pub(super) fn system(name: &str, args: Vec<Term>, line: u32) -> Term {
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

/// `$` is a cut after which any goal may be an error. No model can cut.
fn with_plain_cuts(body: &Term) -> Term {
    match body.parts() {
        Some(("$", [])) => {
            Term::new(",", vec![Term::Atom("!".into()), system("inexact_", Vec::new(), 0)])
        }
        Some((name @ ("," | ";" | "->" | "*->"), goals @ [_, _])) => {
            Term::at_line(name.into(), goals.iter().map(with_plain_cuts).collect(), body.line())
        }
        _ => body.clone(),
    }
}

/// The call of a clause's predicate with variables for arguments, and its arity.
fn general_head(clause: &Clause) -> (Term, usize) {
    let (name, args) = clause.head.parts().unwrap_or_default();
    (Term::new(name, (0..args.len() as u32).map(Term::Var).collect()), args.len())
}

/// The clause that goes before the `first` one of a `det` predicate: any call may be an error.
pub(super) fn may_be_undetermined(first: &Clause) -> Clause {
    let ((head, arity), line) = (general_head(first), first.line);
    let error = system("throw", vec![Term::Atom("determinism_error".into())], line);
    let body = Term::at_line(",".into(), vec![system("$any", vec![Term::Nil], line), error], line);
    let variables = (0..arity).map(|v| format!("_S{v}")).collect();
    Clause { head, body, variables, end_line: line, ..first.clone() }
}

/// The clause that follows the `=>` rule `last`: it is an error if no rule matches.
pub(super) fn no_matching_rule(last: &Clause) -> Clause {
    let (head, arity) = general_head(last);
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
