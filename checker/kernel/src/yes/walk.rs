//! The walk through a goal: what the two halves, answers and failure, have in common.

use super::context::Context;
use super::state::{Fact, State};
use super::version::Interface;
use crate::arithmetic::Sum;
use crate::error::{Result, require};
use crate::goal::{strip_modules_to, unknown_goal};
use crate::{
    Call, Clause, Error, Goal, LIBRARY, Limit, Name, Predicate, Term, Unsupported, body,
    grammar_body, strip_modules,
};
use std::rc::Rc;
use termicert_certs::proof::Flag;

/// The deepest nesting of unfolded calls and control constructs.
const MAX_DEPTH: usize = 5_000;

/// A call or a control construct that the walk has come to.
pub struct Site<'a, 'p> {
    /// The goal, resolved.
    pub call: &'a Call,
    /// Its predicate, unless it is a control construct.
    pub predicate: Option<&'p Predicate>,
    /// What is known there.
    pub state: &'a State<'p>,
    /// The predicates that are being unfolded around it, outermost first.
    pub ancestors: &'a [Option<&'p Predicate>],
    /// Roughly how many paths the walk follows side by side.
    pub paths: usize,
}

/// How to find the answers at a site.
pub enum Route {
    /// Follow its clauses or branches in place.
    Unfold,
    /// Call the version with this number.
    Version(u32, Rc<Interface>),
}

/// Why the walk asks how some goals can fail.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Doubt {
    /// They stand before a cut or end in an error, so the next branch is tried only if they fail.
    Guard,
    /// One answer is enough, so the next branch is tried only if they fail.
    Answer,
    /// If they cannot fail, the goal before them is never asked for a second answer.
    Retry,
}

/// Makes the choices of a walk. Every choice is sound; a bad one only loses the proof.
pub trait Guide<'p> {
    /// How to find the answers at a site; `first` says that only one is needed.
    fn route(&mut self, site: &Site<'_, 'p>, first: bool) -> Result<Route>;
    /// Whether to unfold a site to learn how it can fail.
    fn inspect(&mut self, site: &Site<'_, 'p>) -> Result<bool>;
    /// Whether to find out how some goals can fail.
    fn doubt(&mut self, why: Doubt) -> Result<bool>;
    /// Whether to keep what the last open doubt has found. Only a search takes it back.
    fn keep(&mut self, _before: &State<'p>, _failed: &[State<'p>]) -> bool {
        true
    }
}

/// The way from the call of a version to one call that it makes.
pub struct Step<'p> {
    /// The version that is called.
    pub callee: u32,
    /// Every measure of each of its parameters.
    pub arguments: Vec<Sum>,
    /// What is known when the call is made.
    pub facts: Vec<Rc<Fact>>,
    /// The clause of the program that it stands in.
    pub clause: Option<&'p Clause>,
    /// The line of the call.
    pub line: u32,
}

/// A walk through the goal of one version.
pub struct Walk<'g, 'p> {
    pub(super) context: &'p Context<'p>,
    pub(super) guide: &'g mut dyn Guide<'p>,
    /// The calls found so far.
    pub steps: Vec<Step<'p>>,
    /// The clause of the program that the walk is in, and the line of its goal.
    pub place: (Option<&'p Clause>, u32),
    /// Set while a failure is examined: its calls were all seen when its answers were.
    pub(super) silent: bool,
    pub(super) ancestors: Vec<Option<&'p Predicate>>,
    pub(super) paths: usize,
    /// How many goals that raise an error the walk has come to.
    pub(super) errors: usize,
}

/// A clause of a predicate, or a branch of a control construct.
pub(super) enum Branch<'p> {
    Clause(&'p Clause, bool),
    Goals(Vec<Call>),
}

impl<'g, 'p> Walk<'g, 'p> {
    /// Starts a walk.
    pub fn new(context: &'p Context<'p>, guide: &'g mut dyn Guide<'p>) -> Self {
        let (steps, place, silent, ancestors, errors) = Default::default();
        Walk { context, guide, steps, place, silent, ancestors, paths: 1, errors }
    }

    /// The goal with its bindings applied, and its meaning.
    pub(super) fn classify(
        &mut self,
        call: &Call,
        state: &mut State<'p>,
    ) -> Result<(Call, Goal<'p>)> {
        let call = call.with(&state.resolve(&call.term)?);
        if call.term.line() > 0 && *call.module != *LIBRARY {
            self.place.1 = call.term.line();
        }
        let promised = |v| state.goal_flag(&Term::Var(v)).is_some();
        let goal = match self
            .context
            .reading
            .classify_with(&call, &promised)
            .map_err(|e| self.locate(e))?
        {
            Goal::Phrase([grammar, list, rest]) if is_terminals(&grammar, state) => {
                let terminals = strip_modules_to(&call.with(&grammar), &|_| true)?.term;
                Goal::Body(Call::system("append", vec![terminals, rest, list]))
            }
            Goal::Phrase([grammar, list, rest]) => {
                let grammar = strip_modules(&call.with(&grammar)).map_err(|e| self.locate(e))?;
                body(&grammar.term, false).map_err(|e| self.locate(e))?;
                let mut variable = || Term::Var(state.fresh_variables(1));
                let goal = grammar_body(&grammar.term, list, rest, &mut variable);
                Goal::Body(grammar.with(&body(&goal.ok_or_else(unknown_goal)?, false)?))
            }
            Goal::Predicate(predicate, _) if predicate.tabled && !self.context.tables => {
                return Err(self.locate(Unsupported::Tabled.into()));
            }
            // An error discards the tables that are not complete.
            Goal::Catch(_) if self.context.tables => {
                return Err(self.locate(Unsupported::Tabled.into()));
            }
            goal => goal,
        };
        if *call.module != *LIBRARY && self.needs_finite_terms(&goal, state) {
            self.rely_on_occurs_check();
        }
        Ok((call, goal))
    }

    /// Whether a goal of the program is not known to mean the same without the occurs check.
    fn needs_finite_terms(&self, goal: &Goal, state: &State) -> bool {
        match goal {
            Goal::Test(Flag::Ground, term) | Goal::Promised(_, term) => {
                self.context.cycles && !state.is_linear(term)
            }
            Goal::Predicate(model, call) if *call.module == *LIBRARY => {
                (model.meta.contains(&true) || !state.is_linear(&call.term))
                    && !self.context.reading.image.tolerates_cycles(&model.name, model.arity)
            }
            _ => false,
        }
    }

    /// Looks at what the bindings of the last goal may have done. A failure's were seen before.
    pub(super) fn notice_bindings(&self, state: &mut State) -> Result<()> {
        if std::mem::take(&mut state.may_cycle) && !self.context.cycles && !self.silent {
            self.rely_on_occurs_check();
        }
        let disturbs = std::mem::take(&mut state.may_disturb) && !self.silent;
        require!(Versions, !disturbs, "a variable of the query may be bound");
        Ok(())
    }

    fn rely_on_occurs_check(&self) {
        let (clause, line) = self.location();
        let place = || clause.and_then(|clause| self.context.reading.place(clause.file, line));
        self.context.occurs_check.get_or_init(place);
    }

    /// The clause of the program that the walk is in, and the line of the goal in it.
    pub(super) fn location(&self) -> (Option<&'p Clause>, u32) {
        match self.place {
            (Some(clause), line) if !(clause.line..=clause.end_line).contains(&line) => {
                (Some(clause), clause.line)
            }
            place => place,
        }
    }

    /// Says where in the program the walk met something that it cannot handle.
    pub(super) fn locate(&self, error: Error) -> Error {
        match (error, self.location()) {
            (Error::Unsupported(what, None), (Some(clause), line)) => {
                Error::Unsupported(what, self.context.reading.place(clause.file, line))
            }
            (error, _) => error,
        }
    }

    /// Runs `inside` one level deeper.
    pub(super) fn nested<T>(
        &mut self,
        predicate: Option<&'p Predicate>,
        inside: impl FnOnce(&mut Self) -> Result<T>,
    ) -> Result<T> {
        if self.ancestors.len() >= MAX_DEPTH {
            return Err(Error::Limit(Limit::Nesting(MAX_DEPTH)));
        }
        let outer = self.place;
        self.ancestors.push(predicate);
        // The guide may walk a version of the library meanwhile, which has no place of its own.
        let result = inside(self).map_err(|e| self.locate(e))?;
        self.ancestors.pop();
        self.place = outer;
        Ok(result)
    }

    /// The goals of a branch, with new variables for those of a clause.
    pub(super) fn enter(
        &mut self,
        call: &Call,
        branch: &Branch<'p>,
        state: &mut State<'p>,
    ) -> Result<Vec<Call>> {
        match branch {
            Branch::Goals(goals) => Ok(goals.clone()),
            Branch::Clause(clause, dynamic) => {
                if *clause.module != *LIBRARY {
                    self.place = (Some(clause), clause.line);
                }
                self.context
                    .reading
                    .spend(clause.body.size() + 8 * clause.variables.len() as u64)?;
                let first = state.fresh_variables(clause.variables.len());
                let mut goals = call.resolvent(clause, first).map_err(|e| self.locate(e))?;
                if *dynamic {
                    // The clause may have been retracted.
                    goals.insert(0, Call::system("$any", vec![Term::Nil]));
                }
                Ok(goals)
            }
        }
    }
}

/// Whether a grammar body is a list whose length is not known.
fn is_terminals(grammar: &Term, state: &State) -> bool {
    let is_list =
        |body: &Term| matches!(body.tail(), Term::Var(_)) && state.holds(&Flag::List, body);
    grammar.strip_module(&Name::default()).is_some_and(|(_, body)| is_list(body))
}

/// The call that a site stands for, its predicate, and its branches in Prolog's order.
/// If-then-else is two clauses with a cut after the condition.
pub(super) fn branches<'p>(call: &Call, goal: &Goal<'p>) -> Vec<Branch<'p>> {
    let goals = |term: &Term| call.with(term).conjuncts();
    let wrap = |name: &str, term: &Term| call.with(&Term::new(name, vec![term.clone()]));
    let branch = |start: &[Call], rest: &Term| Branch::Goals([start, &goals(rest)].concat());
    match goal {
        Goal::Or(a, b) => vec![branch(&[], a), branch(&[], b)],
        Goal::If([test, then, other], false) => {
            vec![branch(&[wrap("call", test), Call::system("!", vec![])], then), branch(&[], other)]
        }
        Goal::If([test, then, other], true) => {
            vec![branch(&[wrap("call", test)], then), branch(&[wrap("\\+", test)], other)]
        }
        Goal::Predicate(predicate, _) => {
            let asserted = || Branch::Goals(vec![Call::system("$any", vec![call.term.clone()])]);
            let written = predicate.clauses.iter().map(|c| Branch::Clause(c, predicate.dynamic));
            predicate.dynamic.then(asserted).into_iter().chain(written).collect()
        }
        _ => Vec::new(),
    }
}

/// The call that a site is about, and its predicate.
pub(super) fn subject<'a, 'p>(
    call: &'a Call,
    goal: &'a Goal<'p>,
) -> (&'a Call, Option<&'p Predicate>) {
    match goal {
        Goal::Predicate(predicate, call) => (call, Some(predicate)),
        _ => (call, None),
    }
}
