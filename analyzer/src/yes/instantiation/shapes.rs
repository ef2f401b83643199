//! Generalises a call to the shape of a version.

use crate::yes::survey::Survey;
use termicert_kernel::{Call, LIST_CELL, Predicate, Term};

/// The largest goal that is kept when it is passed as an argument.
const MAX_GOAL: u64 = 300;

/// The most levels of an argument that a frame has.
const FRAME_DEPTH: usize = 4;

/// A shape, and the terms that its parameters stand for in the call. An argument that is `open`
/// keeps the frame of its predicate, so that its parts have flags of their own.
pub fn generalise(
    call: &Call,
    predicate: Option<&Predicate>,
    survey: &Survey,
    depth: usize,
    open: &dyn Fn(&Term) -> bool,
    whole_lists: bool,
    is_fresh: &dyn Fn(&Term) -> bool,
) -> (Call, Vec<Term>) {
    let mut shaper = Shaper { parameters: Vec::new() };
    let term = match (predicate, &call.term) {
        (Some(predicate), Term::App(app)) => {
            let args = app.args.iter().enumerate().map(|(at, arg)| {
                if survey.is_called(predicate, at) && arg.size() <= MAX_GOAL {
                    return shaper.cut(arg, usize::MAX);
                }
                // A closure would grow with each turn of a loop that takes apart one of its variables.
                let encloses = |(at, goal): (usize, &Term)| {
                    survey.is_called(predicate, at) && goal.subterms().any(|part| part == arg)
                };
                if matches!(arg, Term::Var(_))
                    && app.args[..at].iter().enumerate().any(encloses)
                    && survey.is_recursive(predicate)
                    && !is_fresh(arg)
                {
                    shaper.parameters.push(arg.clone());
                    return Term::Var(shaper.parameters.len() as u32 - 1);
                }
                // What a list lacks is not a sum over its parts.
                if whole_lists && arg.tail() != arg {
                    return shaper.cut(arg, 0);
                }
                let frame = (!arg.args().is_empty()).then(|| survey.frame(predicate)).flatten();
                match frame.map(|frame| &frame.args()[at]) {
                    Some(frame) if frame.same_symbol(arg) && open(arg) => {
                        shaper.cut_along(arg, frame, depth)
                    }
                    _ => shaper.cut(arg, depth),
                }
            });
            Term::new(app.name.clone(), args.collect())
        }
        _ => shaper.cut(&call.term, usize::MAX),
    };
    (call.with(&term), shaper.parameters)
}

/// See [`Survey::frame`]. The variables are numbered from the left.
pub fn frame_of(predicate: &Predicate) -> Option<Term> {
    let heads = Vec::from_iter(predicate.clauses.iter().map(|clause| &clause.head));
    let mut count = 0;
    let args = (0..predicate.arity).map(|at| common(&heads, at, FRAME_DEPTH, &mut count));
    let frame = Term::new(predicate.name.clone(), args.collect());
    (count as usize > predicate.arity).then_some(frame)
}

/// What one argument of some terms has in common. A head may leave a whole argument open.
fn common(terms: &[&Term], at: usize, depth: usize, count: &mut u32) -> Term {
    let parts = terms.iter().map(|term| &term.args()[at]);
    let is_catch_all = |part: &&Term| depth == FRAME_DEPTH && matches!(part, Term::Var(_));
    let parts = Vec::from_iter(parts.filter(|part| !is_catch_all(part)));
    if let Some((name, args @ [_, _, ..])) = parts.first().and_then(|first| first.parts())
        && depth > 0
        && name != LIST_CELL
        && parts.iter().all(|part| part.same_symbol(parts[0]))
    {
        let args = (0..args.len()).map(|at| common(&parts, at, depth - 1, count));
        return Term::new(name, args.collect());
    }
    *count += 1;
    Term::Var(*count - 1)
}

struct Shaper {
    parameters: Vec<Term>,
}

impl Shaper {
    /// Keeps what the term has in common with a frame, and so many levels in any case.
    fn cut_along(&mut self, term: &Term, frame: &Term, depth: usize) -> Term {
        match term {
            Term::App(app) if frame.same_symbol(term) => {
                let parts = app.args.iter().zip(frame.args());
                let args =
                    parts.map(|(arg, frame)| self.cut_along(arg, frame, depth.saturating_sub(1)));
                Term::at_line(app.name.clone(), args.collect(), app.line)
            }
            _ => self.cut(term, depth),
        }
    }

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
