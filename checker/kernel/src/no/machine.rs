//! Prolog's own order: the goals that are left, a stack of choices, and cut.

use super::numbers::{Step, refuse};
use super::store::{Slot, Store, weight};
use crate::arithmetic::{Disjunction, Sum};
use crate::error::Result;
use crate::goal::unknown_goal;
use crate::{
    Assumption, Call, Clause, Goal, LIBRARY, LIST_CELL, Place, Predicate, Reading, Term, body,
    grammar_body, strip_modules,
};
use std::cell::RefCell;
use std::collections::HashSet;
use std::mem::discriminant;
use std::rc::Rc;
use std::sync::Arc;

/// A clause that is running. No rule reads this: it serves reports and the search.
pub struct Entry<'p> {
    /// The clause that made the call.
    pub caller: Option<Rc<Entry<'p>>>,
    /// The number of callers.
    pub depth: u32,
    /// The line of the call, or 0.
    pub line: u32,
    /// The predicate that was called.
    pub predicate: &'p Predicate,
    /// The call, as it was when it was made.
    pub call: Call,
    /// The clause.
    pub clause: &'p Clause,
}

#[derive(Clone)]
pub(super) enum Task<'p> {
    /// A goal that is no conjunction, and the number of choices that a cut in it keeps.
    Goal(Call, usize),
    /// Try the clauses from this one on, for a call on this line.
    Clauses(&'p Predicate, Call, usize, u32),
    /// The condition of `*->` has succeeded: drop the choice at this place, and no other.
    Commit(usize),
    /// Add a copy of the term to the `findall/3` at this place, and fail.
    Collect(Term, usize),
}

/// Tasks, each with the clause that it stands in. The last runs first.
pub(super) type Tasks<'p> = Vec<(Task<'p>, Option<Rc<Entry<'p>>>)>;

#[derive(Clone)]
pub(super) enum Choice<'p> {
    /// Undo all but this many bindings, and go on with these tasks.
    Resume(usize, Tasks<'p>),
    /// The same at the end of a `findall/3`, with its third argument and its solutions.
    Findall(usize, Tasks<'p>, Term, Vec<Term>),
    /// The else-branch of a `*->` whose condition has succeeded.
    Dropped,
    /// A call in a recurrent set, which will never run out of answers.
    Recurrent,
    /// A call of which any one answer was taken. That it runs out of them is another case.
    Many,
    /// A call of which only the first answer is known.
    Unknown,
}

/// How far a case of a replay has come.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Status {
    /// It goes on.
    Running,
    /// It is shown never to end, or to keep its lemma.
    Endless,
    /// The call has run out of answers.
    Ended,
    /// It has backtracked into a call of which only the first answer is known.
    Lost,
}

/// The state of Prolog while it runs one call, for all the terms that the holes may stand for.
#[derive(Clone)]
pub struct Machine<'p> {
    pub(super) reading: &'p Reading<'p>,
    pub(super) store: Store<'p>,
    pub(super) tasks: Tasks<'p>,
    pub(super) choices: Vec<Choice<'p>>,
    pub(super) status: Status,
    /// What each answer must bind to an integer; none if there must be no answer.
    pub(super) outputs: Option<Rc<[Term]>>,
    /// Whether the starting call has had the only answer that its lemma allows.
    pub(super) answered: bool,
    /// Whether an arrival is progress: from a set, only once a clause has been tried.
    pub(super) moved: bool,
    /// The predicates that were found harmless.
    pub(super) harmless: Rc<RefCell<HashSet<*const Predicate>>>,
    /// The clause in which the latest task stands.
    entry: Option<Rc<Entry<'p>>>,
}

impl<'p> Machine<'p> {
    pub(super) fn new(reading: &'p Reading<'p>, mut store: Store<'p>, call: Call) -> Self {
        store.start = call.term.clone();
        let (choices, outputs, answered, moved, harmless, entry) = Default::default();
        let (tasks, status) = (vec![(Task::Goal(call, 0), None)], Status::Running);
        Self { reading, store, tasks, choices, status, outputs, answered, moved, harmless, entry }
    }

    /// Prolog, asked for all answers to a query with this many variables.
    pub fn query(reading: &'p Reading<'p>, query: &Term, variables: usize) -> Self {
        let mut store = Store::new(reading);
        store.slots.resize(variables, Slot::Unbound);
        let term = Term::new("call", vec![query.clone()]);
        let call = Call { module: reading.image.main_module().clone(), term };
        Machine { outputs: Some(Rc::new([])), moved: true, ..Machine::new(reading, store, call) }
    }

    /// How far this case has come.
    pub fn status(&self) -> Status {
        self.status
    }

    /// Whether nothing is left to do, so that the call has an answer. It serves reports.
    pub fn is_at_answer(&self) -> bool {
        self.tasks.is_empty()
    }

    /// A term with its bindings applied.
    pub fn resolve(&self, term: &Term) -> Result<Term> {
        self.store.resolve(term)
    }

    /// What a term stands for, if it is a variable.
    pub fn slot(&self, term: &Term) -> Option<&Slot> {
        self.store.slot(term)
    }

    /// What holds of the integers in this case.
    pub fn hypotheses(&self) -> Result<Vec<Arc<Disjunction>>> {
        self.reading.spend(8 * self.store.numbers.hypotheses.len() as u64)?;
        Ok(self.store.numbers.hypotheses.clone())
    }

    /// The next task, if it is a goal, without its bindings; and the clause that it stands in.
    pub fn next_goal(&self) -> Option<(&Call, Option<&Rc<Entry<'p>>>)> {
        match self.tasks.last()? {
            (Task::Goal(call, _), entry) => Some((call, entry.as_ref())),
            _ => None,
        }
    }

    /// A copy, which is paid for.
    pub fn fork(&self) -> Result<Self> {
        let saved = self.choices.iter().map(|choice| match choice {
            Choice::Resume(_, tasks) => tasks.len(),
            Choice::Findall(_, tasks, _, solutions) => tasks.len() + solutions.len(),
            _ => 1,
        });
        let Store { slots, numbers, .. } = &self.store;
        let size = saved.sum::<usize>() + self.tasks.len() + slots.len() + numbers.hypotheses.len();
        self.reading.spend(100 + 16 * size as u64)?;
        Ok(self.clone())
    }

    /// Keeps the case in which `sum >= 0`, and returns the other.
    pub fn split(&mut self, sum: &Sum) -> Result<Self> {
        let mut other = self.fork()?;
        self.store.numbers.assume(sum.at_least(&Sum::default()));
        other.store.numbers.assume(Sum::default().exceeds(sum));
        Ok(other)
    }

    /// Takes one step. If it cannot, the bindings, tasks and choices stay as they were.
    pub fn step(&mut self) -> Step<()> {
        self.reading.spend(40)?;
        let Some((task, entry)) = self.tasks.pop() else {
            self.allow_answer()?;
            self.backtrack();
            return Ok(());
        };
        self.entry = entry.clone();
        let bindings = self.store.trail.len();
        match self.perform(&task) {
            Ok(true) => {}
            Ok(false) => {
                if std::mem::take(&mut self.store.cyclic) {
                    self.reading.assume(Assumption::OccursCheck(self.place(&task)));
                }
                self.backtrack();
            }
            Err(pause) => {
                self.store.undo(bindings);
                self.tasks.push((task, entry));
                return Err(pause);
            }
        }
        Ok(())
    }

    /// The line of the program that has led to a task.
    fn place(&self, task: &Task) -> Option<Place> {
        let mut line = if let Task::Goal(call, _) = task { call.term.line() } else { 0 };
        let mut entry = self.entry.as_ref()?;
        while &*entry.clause.module == LIBRARY {
            (line, entry) = (entry.line, entry.caller.as_ref()?);
        }
        let Clause { file, line: first, end_line, .. } = *entry.clause;
        self.reading.place(file, if (first..=end_line).contains(&line) { line } else { first })
    }

    /// Checks that the call may have an answer with the present bindings, or with more.
    pub(super) fn allow_answer(&self) -> Step<()> {
        let Some(outputs) = &self.outputs else {
            return refuse("a call may have an answer, but its set has none");
        };
        for output in outputs.iter() {
            if self.store.integer(&self.store.resolve(output)?).is_none() {
                return refuse("an answer may not bind an output to an integer");
            }
        }
        Ok(())
    }

    pub(super) fn backtrack(&mut self) {
        match self.choices.pop() {
            None if self.answered => self.status = Status::Endless,
            None => self.status = Status::Ended,
            Some(Choice::Recurrent | Choice::Many) => self.status = Status::Endless,
            Some(Choice::Unknown) => self.status = Status::Lost,
            Some(Choice::Dropped) => self.backtrack(),
            Some(Choice::Resume(bindings, tasks)) => {
                self.store.undo(bindings);
                self.tasks = tasks;
            }
            Some(Choice::Findall(bindings, tasks, result, solutions)) => {
                self.store.undo(bindings);
                self.tasks = tasks;
                self.push(&Call::system("=", vec![Term::list(solutions, Term::Nil), result]), 0);
            }
        }
    }

    /// Adds the goals of a body, in which a cut keeps `kept` choices.
    fn push(&mut self, body: &Call, kept: usize) {
        let goals = body.conjuncts().into_iter().rev();
        self.tasks.extend(goals.map(|goal| (Task::Goal(goal, kept), self.entry.clone())));
    }

    /// Leaves a choice to do what `alternative` adds, and then the present tasks.
    fn leave_choice(&mut self, alternative: impl FnOnce(&mut Self)) -> Result<()> {
        self.reading.spend(16 * self.tasks.len() as u64)?;
        let present = self.tasks.clone();
        alternative(self);
        let tasks = std::mem::replace(&mut self.tasks, present);
        self.choices.push(Choice::Resume(self.store.trail.len(), tasks));
        Ok(())
    }

    /// Whether a choice after the first `kept` is this mark.
    pub(super) fn has_above(&self, kept: usize, mark: &Choice) -> Result<bool> {
        self.reading.spend((self.choices.len() - kept) as u64)?;
        Ok(self.choices[kept..].iter().any(|choice| discriminant(choice) == discriminant(mark)))
    }

    /// Does a task, and says whether it succeeded.
    fn perform(&mut self, task: &Task<'p>) -> Step<bool> {
        match task {
            Task::Goal(call, kept) => self.run(&call.with(&self.store.resolve(&call.term)?), *kept),
            Task::Clauses(predicate, call, at, line) => {
                self.try_clause(predicate, call, *at, *line)
            }
            // This list of solutions will never be read.
            Task::Collect(_, at) if self.has_above(*at, &Choice::Recurrent)? => Ok(false),
            Task::Commit(at) | Task::Collect(_, at) if self.has_above(*at, &Choice::Many)? => {
                refuse("an answer that is not known would outlast backtracking")
            }
            Task::Commit(at) => {
                self.choices[*at] = Choice::Dropped;
                Ok(true)
            }
            Task::Collect(term, at) => {
                if let Choice::Findall(.., solutions) = &mut self.choices[*at] {
                    solutions.push(self.store.copy(term)?);
                }
                Ok(false)
            }
        }
    }

    fn try_clause(&mut self, of: &'p Predicate, call: &Call, at: usize, line: u32) -> Step<bool> {
        if of.dynamic || of.tabled {
            return refuse("the clauses of a dynamic or tabled predicate do not say what it does");
        }
        let Some(clause) = of.clauses.get(at) else { return Ok(false) };
        self.reading.spend(16 * (weight(&clause.head) + weight(&clause.body)))?;
        let (first, kept) = (self.store.slots.len(), self.choices.len());
        let goals = call.resolvent(clause, first as u32)?;
        self.store.slots.resize(first + clause.variables.len(), Slot::Unbound);
        let caller = self.entry.clone();
        if at + 1 < of.clauses.len() {
            let rest = (Task::Clauses(of, call.clone(), at + 1, line), caller.clone());
            self.leave_choice(|machine| machine.tasks.push(rest))?;
        }
        let depth = caller.as_ref().map_or(0, |caller| caller.depth + 1);
        self.entry =
            Some(Rc::new(Entry { caller, depth, line, predicate: of, call: call.clone(), clause }));
        goals.iter().rev().for_each(|goal| self.push(goal, kept));
        self.moved = true;
        Ok(true)
    }

    fn run(&mut self, call: &Call, kept: usize) -> Step<bool> {
        if call.is_cut() && self.has_above(kept, &Choice::Recurrent)? {
            return refuse("a cut may end a recurrent call");
        }
        let (store, height) = (&mut self.store, self.choices.len());
        let called = |goal| call.with(&Term::new("call", vec![goal]));
        match meaning(self.reading, call)? {
            Goal::True => {}
            Goal::Fail => return Ok(false),
            Goal::Throw => return refuse("a goal raises an error"),
            Goal::Any(_) => return refuse("the answers of a built-in are not known exactly"),
            Goal::Constrain(term) => store.hide(&[term])?,
            Goal::Stream(_) | Goal::Read(_) | Goal::More(_) | Goal::Tried(_) => {
                return refuse("input is not known");
            }
            Goal::Promised(..) => return refuse("a hypothesis does not say what a call does"),
            Goal::Text([kind, atomic, codes]) => return store.text(&kind, &atomic, &codes),
            Goal::Cut => self.choices.truncate(kept),
            Goal::Predicate(predicate, callee) => {
                return self.try_clause(predicate, &callee, 0, call.term.line());
            }
            Goal::Body(body) if !is_callable(&body.term) => {
                return refuse("a goal is not callable");
            }
            Goal::Body(body) => self.push(&body, height),
            Goal::Or(left, right) => {
                self.leave_choice(|machine| machine.push(&call.with(&right), kept))?;
                self.push(&call.with(&left), kept);
            }
            Goal::If([condition, then, otherwise], soft) => {
                self.leave_choice(|machine| machine.push(&call.with(&otherwise), kept))?;
                self.push(&call.with(&then), kept);
                match soft {
                    true => self.tasks.push((Task::Commit(height), None)),
                    false => self.push(&Call::system("!", Vec::new()), height),
                }
                self.push(&call.with(&condition), height + 1);
            }
            // No step raises an error, so there is none to catch.
            Goal::Catch([goal, ..]) => self.push(&called(goal), height),
            Goal::Findall([template, goal, result]) => {
                self.reading.spend(16 * self.tasks.len() as u64)?;
                let rest = std::mem::take(&mut self.tasks);
                self.choices.push(Choice::Findall(store.trail.len(), rest, result, Vec::new()));
                self.tasks.push((Task::Collect(template, height), None));
                self.push(&called(goal), height + 1);
            }
            Goal::Phrase([grammar, list, rest]) => {
                let goal = self.phrase(&call.with(&grammar), list, rest)?;
                self.push(&goal, height);
            }
            Goal::Unify(a, b) => return store.unify(&a, &b),
            Goal::Identical(a, b) => return store.identical(&a, &b),
            Goal::Subsumes(general, specific) => return store.subsumes(&general, &specific),
            Goal::Test(test, term) => return store.test(&test, &term),
            Goal::Copy(term, to) => return store.copy(&term).and_then(|c| store.unify(&c, &to)),
            Goal::Arguments(term, to) => {
                return store.arguments(&term).and_then(|list| store.unify(&list, &to));
            }
            Goal::Is(result, expression) => {
                let value = match store.evaluate(&expression)? {
                    value if value.terms.is_empty() => Term::Int(value.constant),
                    value => store.add(Slot::Integer(Rc::new(value))),
                };
                return store.unify(&result, &value);
            }
            Goal::Compare(how, a, b) => {
                let (a, b) = (store.evaluate(&a)?, store.evaluate(&b)?);
                return store.numbers.compare(how, &a, &b);
            }
        }
        Ok(true)
    }

    /// The goal that `phrase/3` runs.
    fn phrase(&mut self, grammar: &Call, list: Term, rest: Term) -> Step<Call> {
        let is_list = |term: &Term| {
            matches!(self.store.slot(term), Some(Slot::Unbound))
                || matches!(term.parts(), Some((LIST_CELL, [_, _])))
                || *term == Term::Nil
        };
        if !is_list(&list) || !is_list(&rest) {
            return refuse("an argument of phrase/3 may be no list");
        }
        let grammar = strip_modules(grammar)?;
        body(&grammar.term, false)?;
        let goal = grammar_body(&grammar.term, list, rest, &mut || self.store.add(Slot::Unbound));
        Ok(grammar.with(&Term::new("call", vec![goal.ok_or_else(unknown_goal)?])))
    }
}

/// The meaning of a goal, with the exact one of two models.
pub(super) fn meaning<'p>(reading: &Reading<'p>, call: &Call) -> Result<Goal<'p>> {
    match (&*call.module, call.term.parts()) {
        (LIBRARY, Some(("$either", [exact, _]))) => Ok(Goal::Body(call.with(&body(exact, true)?))),
        _ => reading.classify(call),
    }
}

/// Whether `call/1` accepts a body. It looks at every goal before it runs the first.
fn is_callable(body: &Term) -> bool {
    match body.parts() {
        Some(("," | ";" | "|" | "->" | "*->", goals @ [_, _]) | ("\\+" | "$", goals @ [_])) => {
            goals.iter().all(is_callable)
        }
        // `body` has written a goal `M:G` as `call(M:G)`.
        Some(("call", [goal])) if matches!(goal.parts(), Some((":", [_, _]))) => is_callable(goal),
        Some((":", [module, goal])) => matches!(module, Term::Atom(_)) && is_callable(goal),
        Some(("@", [_, _])) => false,
        parts => parts.is_some(),
    }
}
