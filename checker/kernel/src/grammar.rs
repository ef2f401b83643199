//! Grammar rules, translated as SWI-Prolog translates them. Where a unification stands decides what
//! is bound at a call or a cut, so the order is kept exactly.

use crate::{LIBRARY, LIST_CELL, Name, Term};

/// The most nodes in a body, and bytes in a string, that are translated.
const MAX_SIZE: u64 = 50_000;

/// The goal that `phrase(body, s0, s)` runs, or `None` if `body` is malformed or has a variable
/// for a part. Its unifications are qualified with [`LIBRARY`].
pub fn grammar_body(
    body: &Term,
    s0: Term,
    s: Term,
    new_variable: &mut dyn FnMut() -> Term,
) -> Option<Term> {
    // `phrase/3` does not translate these, and calls them as nonterminals.
    let top = body.strip_module(&Name::default())?.1.clone();
    if matches!(top.parts(), Some(("*->", [_, _]) | ("call", [_, _, _, _, _, _, _, ..]))) {
        return None;
    }
    Grammar { new_variable, qualify: true, home: None, line: body.line() }.body(body, None, s0, s)
}

/// The translation of one rule or body.
pub struct Grammar<'a> {
    /// Makes a variable that occurs nowhere yet.
    pub new_variable: &'a mut dyn FnMut() -> Term,
    /// Whether the program may have its own `=` or `phrase`.
    pub qualify: bool,
    /// The module of the rule. Without it a variable cannot be translated.
    pub home: Option<&'a Name>,
    /// The line for the goals that are added.
    pub line: u32,
}

impl Grammar<'_> {
    /// The clause for `head --> body`.
    pub fn rule(&mut self, head: &Term, body: &Term) -> Option<Term> {
        let (s0, s) = ((self.new_variable)(), (self.new_variable)());
        let (head, body) = match head.parts() {
            Some((",", [head, pushback])) => {
                let rest = (self.new_variable)();
                let body = self.body(body, None, s0.clone(), rest.clone())?;
                let pushback = self.body(pushback, None, s.clone(), rest)?;
                (head, self.goal(",", vec![body, pushback]))
            }
            _ => (head, self.body(body, None, s0.clone(), s.clone())?),
        };
        let (module, head) = head.strip_module(self.home?)?;
        if let (LIST_CELL | "," | "|" | ";" | "->" | "*->" | "-->", [_, _])
        | ("{}", [_])
        | ("!", []) = head.parts()?
        {
            return None;
        }
        Some(self.goal(":-", vec![Term::qualified(module, self.nonterminal(head, s0, s)?), body]))
    }

    fn body(&mut self, body: &Term, module: Option<&Name>, s0: Term, s: Term) -> Option<Term> {
        let in_module =
            |goal: Term| module.map_or(goal.clone(), |module| Term::qualified(module, goal));
        let terminals = |items| Term::list(items, s.clone());
        Some(match (body, body.parts()) {
            _ if body.size() > MAX_SIZE => return None,
            (Term::Var(_), _) => {
                let body = Term::qualified(module.or(self.home)?, body.clone());
                self.system("phrase", vec![body, s0, s])
            }
            (Term::Str(text), _) if text.len() as u64 <= MAX_SIZE => {
                let codes = text.chars().map(|c| Term::Int(u32::from(c).into()));
                self.system("=", vec![s0, terminals(codes.collect())])
            }
            (Term::Nil, _) | (_, Some((LIST_CELL, [_, _]))) => {
                self.system("=", vec![s0, terminals(body.elements()?)])
            }
            (_, Some((":", [Term::Atom(module), body]))) => self.body(body, Some(module), s0, s)?,
            (_, Some((":" | "-->", [_, _]) | ("{}", []))) => return None,
            (_, Some((name @ ("," | "->" | "*->"), [first, second]))) => {
                let between = (self.new_variable)();
                let first = self.body(first, module, s0, between.clone())?;
                let second = self.body(second, module, between, s)?;
                self.goal(name, vec![first, second])
            }
            (_, Some((";" | "|", [left, right]))) => {
                let left = self.body(left, module, s0.clone(), s.clone())?;
                let right = self.body(right, module, s0, s)?;
                self.goal(";", vec![left, right])
            }
            (_, Some(("\\+", [negated]))) => {
                let ignored = (self.new_variable)();
                let negated = self.body(negated, module, s0.clone(), ignored)?;
                self.consuming_nothing(self.goal("\\+", vec![negated]), s0, s)
            }
            (_, Some(("!", []))) => self.consuming_nothing(body.clone(), s0, s),
            (_, Some(("{}", [goal]))) => self.consuming_nothing(in_module(goal.clone()), s0, s),
            _ => in_module(self.nonterminal(body, s0, s)?),
        })
    }

    fn nonterminal(&self, term: &Term, s0: Term, s: Term) -> Option<Term> {
        let (name, args) = term.parts()?;
        let line = term.line().max(self.line);
        Some(Term::at_line(name.into(), [args, &[s0, s]].concat(), line))
    }

    fn consuming_nothing(&self, goal: Term, s0: Term, s: Term) -> Term {
        self.goal(",", vec![goal, self.system("=", vec![s, s0])])
    }

    fn system(&self, name: &str, args: Vec<Term>) -> Term {
        let goal = self.goal(name, args);
        if self.qualify { Term::qualified(&LIBRARY.into(), goal) } else { goal }
    }

    fn goal(&self, name: &str, args: Vec<Term>) -> Term {
        Term::at_line(name.into(), args, self.line)
    }
}
