//! Clauses as a person would lay them out. The reader gives the same terms back.

use super::rules::letter;
use crate::syntax::{Fixity, Operators};
use std::collections::HashMap;
use termicert_kernel::{Clause, LIST_CELL, Term, is_symbol};

/// The priority of an argument.
const ARGUMENT: u16 = 999;

/// The operators that are written without spaces, where no sign can join them.
const TIGHT: [&str; 2] = [":", "/"];

/// `Head`, or `Head :-` and a line for each goal. The variables are `A`, `B` and so on.
pub(super) fn clause(clause: &Clause) -> String {
    let (mut uses, mut order) = (HashMap::new(), Vec::new());
    for v in [&clause.head, &clause.body].iter().flat_map(|part| part.variables()) {
        if *uses.entry(v).and_modify(|n| *n += 1).or_insert(1) == 1 {
            order.push(v);
        }
    }
    order.retain(|v| uses[v] > 1);
    let names = order.into_iter().enumerate().map(|(n, v)| (v, letter(n))).collect();
    let mut layout = Layout { names, text: String::new() };
    layout.term(&clause.head, ARGUMENT);
    let looks_like_rule = matches!(clause.head.parts(), Some((":-" | "=>" | "?=>", [_, _])));
    if looks_like_rule || clause.body.parts() != Some(("true", &[])) {
        layout.text += " :-\n    ";
        layout.goals(&clause.body, 4);
    }
    layout.text
}

/// A term without variables, on one line.
pub(super) fn term(term: &Term) -> String {
    let mut layout = Layout { names: HashMap::new(), text: String::new() };
    layout.term(term, ARGUMENT);
    layout.text
}

struct Layout {
    names: HashMap<u32, String>,
    text: String,
}

impl Layout {
    fn new_line(&mut self, indent: usize) {
        self.text.push('\n');
        self.text.extend(std::iter::repeat_n(' ', indent));
    }

    fn goals(&mut self, mut body: &Term, indent: usize) {
        while let Some((",", [first, rest])) = body.parts() {
            self.goal(first, indent);
            self.text.push(',');
            self.new_line(indent);
            body = rest;
        }
        self.goal(body, indent);
    }

    fn goal(&mut self, mut goal: &Term, indent: usize) {
        if !matches!(goal.parts(), Some((";" | "->" | "*->", [_, _]))) {
            return self.operand(goal, ARGUMENT);
        }
        self.text += "(   ";
        while let Some((";", [branch, rest])) = goal.parts() {
            self.branch(branch, indent);
            self.text += ";   ";
            goal = rest;
        }
        self.branch(goal, indent);
        self.text.push(')');
    }

    fn branch(&mut self, mut branch: &Term, indent: usize) {
        if let Some((arrow @ ("->" | "*->"), [test, then])) = branch.parts() {
            self.goals(test, indent + 4);
            self.new_line(indent);
            self.text += &format!("{arrow:4}");
            branch = then;
        }
        self.goals(branch, indent + 4);
        self.new_line(indent);
    }

    /// An atom that is an operator needs brackets beside another.
    fn operand(&mut self, term: &Term, limit: u16) {
        let fixities = [Fixity::Prefix, Fixity::Infix, Fixity::Postfix];
        let is_operator =
            |name| fixities.iter().any(|it| Operators::standard().get(name, *it).is_some());
        match term {
            Term::Atom(name) if is_operator(name) => self.text += &format!("({})", atom(name)),
            _ => self.term(term, limit),
        }
    }

    fn term(&mut self, term: &Term, limit: u16) {
        let infix =
            |name| Operators::standard().get(name, Fixity::Infix).filter(|it| it.priority >= 200);
        match term.parts() {
            None => match term {
                Term::Var(v) => self.text += self.names.get(v).map_or("_", String::as_str),
                _ => self.text += &term.to_string(),
            },
            Some(("!", [])) => self.text.push('!'),
            Some((_, [])) => self.text += &term.to_string(),
            Some((LIST_CELL, [_, _])) => self.list(term),
            Some(("\\+", [goal])) if limit >= 900 => {
                self.text += "\\+ ";
                self.operand(goal, 900)
            }
            Some((name, [left, right])) if name != "|" && infix(name).is_some() => {
                let operator = infix(name).expect("it is an operator");
                let is_word = |side: &Term| matches!(side, Term::Atom(_) | Term::Var(_));
                let is_tight = TIGHT.contains(&name) && is_word(left);
                let brackets = if operator.priority > limit { ["(", ")"] } else { ["", ""] };
                self.text += brackets[0];
                self.operand(left, operator.left);
                let before = self.text.len();
                self.text += &if name == "," { ", ".into() } else { format!(" {name} ") };
                let after = self.text.len();
                self.operand(right, operator.right);
                if is_tight && !self.text[after..].starts_with(is_symbol) {
                    self.text.replace_range(before..after, name);
                }
                self.text += brackets[1]
            }
            Some((name, args)) => {
                self.text += &atom(name);
                for (at, arg) in args.iter().enumerate() {
                    self.text += if at == 0 { "(" } else { ", " };
                    self.term(arg, ARGUMENT);
                }
                self.text.push(')')
            }
        }
    }

    fn list(&mut self, mut rest: &Term) {
        let mut separator = "[";
        while let Some((LIST_CELL, [item, tail])) = rest.parts() {
            self.text += separator;
            self.term(item, ARGUMENT);
            (separator, rest) = (", ", tail);
        }
        if *rest != Term::Nil {
            self.text.push('|');
            self.term(rest, ARGUMENT);
        }
        self.text.push(']');
    }
}

/// A name as it is written before a bracket.
fn atom(name: &str) -> String {
    let is_bare = name.chars().all(|c| "+-*<=>\\@^:/".contains(c)) && !name.starts_with("/*");
    if is_bare && !name.is_empty() { name.into() } else { Term::Atom(name.into()).to_string() }
}
