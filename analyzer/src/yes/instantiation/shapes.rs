//! Generalises a call to the shape of a version.

use crate::yes::survey::Survey;
use termicert_kernel::{Call, LIST_CELL, Predicate, Term};

/// The largest goal that is kept when it is passed as an argument.
const MAX_GOAL: u64 = 300;

/// A shape, and the terms that its parameters stand for in the call.
pub fn generalise(
    call: &Call,
    predicate: Option<&Predicate>,
    survey: &Survey,
    depth: usize,
) -> (Call, Vec<Term>) {
    let mut shaper = Shaper { parameters: Vec::new() };
    let term = match (predicate, &call.term) {
        (Some(predicate), Term::App(app)) => {
            let args = app.args.iter().enumerate().map(|(at, arg)| {
                let goal = survey.is_called(predicate, at) && arg.size() <= MAX_GOAL;
                shaper.cut(arg, if goal { usize::MAX } else { depth })
            });
            Term::new(app.name.clone(), args.collect())
        }
        _ => shaper.cut(&call.term, usize::MAX),
    };
    (call.with(&term), shaper.parameters)
}

struct Shaper {
    parameters: Vec<Term>,
}

impl Shaper {
    /// Replaces variables, long lists and whatever lies below `depth` by parameters.
    fn cut(&mut self, term: &Term, depth: usize) -> Term {
        match term {
            Term::Var(_) => self.parameter(term),
            _ if depth == 0 => self.parameter(term),
            Term::App(app) if *app.name == *LIST_CELL && term.size() > MAX_GOAL => {
                self.parameter(term)
            }
            Term::App(app) => {
                let args = app.args.iter().map(|arg| self.cut(arg, depth - 1)).collect();
                Term::at_line(app.name.clone(), args, app.line)
            }
            _ => term.clone(),
        }
    }

    /// The same variable is the same parameter, so that the version sees the sharing.
    fn parameter(&mut self, term: &Term) -> Term {
        let shared = self.parameters.iter().position(|p| matches!(p, Term::Var(_)) && p == term);
        Term::Var(shared.unwrap_or_else(|| {
            self.parameters.push(term.clone());
            self.parameters.len() - 1
        }) as u32)
    }
}
