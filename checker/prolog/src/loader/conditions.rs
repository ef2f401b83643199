//! Conditional compilation, and test units.

use super::Obstacle;
use super::state::Loader;
use crate::syntax::Term;

/// An `:- if` or a test unit that is open. A unit's clauses go to a module of their own.
pub(super) struct Conditional {
    /// Whether no further branch can be taken.
    settled: bool,
    pub skipping: bool,
    /// The name of the test unit.
    unit: Option<Term>,
    has_else: bool,
    outer_doubt: Option<Obstacle>,
}

impl Loader {
    /// Follows `goal` if it is a directive of conditional compilation.
    pub(super) fn conditional(&mut self, goal: &Term, open: &mut Vec<Conditional>) -> bool {
        let is_test_unit = matches!(goal.parts(), Some(("begin_tests" | "end_tests", _)));
        let unit = goal.args().first().filter(|_| is_test_unit).cloned();
        if is_test_unit {
            self.note_directive(goal);
        }
        let condition = match goal.parts() {
            Some(("if", [condition]) | ("begin_tests", [condition] | [condition, _])) => {
                let skipping = open.last().is_some_and(|outer| outer.skipping);
                let (outer_doubt, unit) = (self.doubt.clone(), unit.clone());
                let (settled, has_else) = (skipping, false);
                open.push(Conditional { settled, skipping, unit, has_else, outer_doubt });
                Some(condition.clone())
            }
            Some(("elif", [condition])) => Some(condition.clone()),
            Some(("else", [])) => Some(Term::Atom("true".into())),
            Some(("endif", []) | ("end_tests", [_])) => None,
            _ => return false,
        };
        match (open.last_mut().filter(|open| open.unit == unit), condition) {
            (None, _) => self.hide_all("a directive belongs to no `:- if`"),
            (Some(_), None) => self.doubt = open.pop().and_then(|closed| closed.outer_doubt),
            (Some(innermost), _) if innermost.has_else => {
                self.hide_all("a branch follows `:- else`")
            }
            (Some(innermost), _) if innermost.settled => innermost.skipping = true,
            _ if is_test_unit => self.doubt = Some(self.obstacle("it belongs to a test unit")),
            (Some(innermost), Some(condition)) => {
                self.expand(&Term::new(":-", vec![condition.clone()]));
                let outcome = decide(&condition);
                innermost.settled = outcome == Some(true);
                innermost.skipping = outcome == Some(false);
                if outcome.is_none() {
                    self.doubt = Some(self.obstacle("it depends on conditional compilation"));
                    self.run(&self.module.clone(), &condition);
                }
            }
        }
        if let (Some(("else", [])), Some(innermost)) = (goal.parts(), open.last_mut()) {
            innermost.has_else = true;
        }
        true
    }
}

/// The outcome of a condition that is the same in every SWI-Prolog.
fn decide(condition: &Term) -> Option<bool> {
    match condition.parts()? {
        ("true", []) => Some(true),
        ("fail" | "false", []) => Some(false),
        ("\\+", [negated]) => decide(negated).map(|outcome| !outcome),
        ("current_prolog_flag", [Term::Atom(flag), Term::Atom(value)]) => match &**flag {
            "dialect" => Some(&**value == "swi"),
            "bounded" => Some(&**value == "false"),
            _ => None,
        },
        _ => None,
    }
}
