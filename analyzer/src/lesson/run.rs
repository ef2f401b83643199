//! The first steps of a query, on the checker's machine.

use crate::Program;
use crate::deadline::Deadline;
use std::collections::HashSet;
use std::rc::Rc;
use termicert_kernel::no::{Entry, Machine, Pause, Status};
use termicert_kernel::{Call, Clause, Error, Goal, LIBRARY, Name, Reading, Term};

/// The most steps of a run that may end, and the fewest of one that is known not to.
pub const STEPS: (u32, u32) = (20_000, 4_000);

/// The work for each step that is allowed.
const BUDGET: u64 = 75;

/// How many of the calls after the last answer are remembered.
const MAX_LATE_CALLS: usize = 100;

/// The most nodes in a call that is compared with earlier ones.
const MAX_CALL_SIZE: u64 = 300;

#[derive(Default)]
pub struct Run {
    pub end: End,
    pub answers: u32,
    /// Whether the last answer came in the later half of the run.
    pub still_answering: bool,
    /// The outermost calls that were made after the last answer, and are still running.
    pub unfinished: Vec<Term>,
    /// The names of the predicates that were called again in just the same way.
    pub repeated: HashSet<Name>,
    /// The small calls so far, up to the names of their variables.
    calls: HashSet<Term>,
    /// The clauses whose heads have matched a call, by their addresses.
    matched: HashSet<usize>,
    /// The names of the goals that ran, each with that of the predicate in which it stands.
    pub goals: HashSet<(Name, Name)>,
}

#[derive(Clone, Copy, Debug, Default, PartialEq)]
pub enum End {
    #[default]
    Running,
    Ended,
    /// It came to `throw/1`, or to arithmetic that the machine cannot do.
    Raised,
    /// It came to something else that the machine does not follow.
    Unknown,
}

impl Run {
    /// Follows a query for at `most` so many steps.
    pub fn of(
        program: &Program,
        query: &Term,
        closed_world: bool,
        most: u32,
        deadline: &Deadline,
    ) -> Run {
        let reading = Reading::new(program, closed_world);
        let budget = deadline.with_budget(BUDGET * u64::from(most));
        let variables = query.variables().into_iter().max().map_or(0, |last| last as usize + 1);
        let mut machine = Machine::query(&reading, query, variables);
        let (mut run, mut steps, mut last_answer) = (Run::default(), 0, 0);
        let (mut late_calls, mut latest, mut has_constraints) = (Vec::new(), None, false);
        while run.end == End::Running && steps < most {
            steps += 1;
            if machine.is_at_answer() {
                (run.answers, last_answer) = (run.answers + 1, steps);
                late_calls.clear();
            }
            if let Some((goal, Some(entry))) = machine.next_goal() {
                has_constraints |= matches!(goal.term.parts(), Some(("$constrain", _)));
                let is_first = std::ptr::eq(entry.clause, &entry.predicate.clauses[0]);
                if is_first && is_head(goal, entry) {
                    run.note_call(entry);
                    late_calls.extend((late_calls.len() < MAX_LATE_CALLS).then(|| entry.clone()));
                }
                latest = Some(entry.clone());
            }
            run.note(&machine);
            reading.refuel();
            run.end = match machine.step() {
                Ok(()) if machine.status() == Status::Ended => End::Ended,
                Ok(()) => End::Running,
                Err(Pause::Refused(Error::Limit(_))) => break,
                Err(_) if raises(&reading, &machine) => End::Raised,
                Err(_) => End::Unknown,
            };
            if budget.spend(10 + reading.spent() / 4).is_err() {
                break;
            }
        }
        run.still_answering = run.answers > 1 && last_answer > steps / 2;
        // Without its constraints, a call may not run as it does here.
        if !has_constraints {
            run.unfinished = unfinished(&late_calls, latest.as_ref());
        }
        run
    }

    pub fn has_matched(&self, clause: &Clause) -> bool {
        self.matched.contains(&address(clause))
    }

    fn note_call(&mut self, Entry { call, predicate, .. }: &Entry) {
        if call.term.size() > MAX_CALL_SIZE {
            return;
        }
        let order = call.term.variables();
        let first = |v| order.iter().position(|other| *other == v).unwrap_or(0) as u32;
        if !self.calls.insert(call.term.substitute(&mut |v| Term::Var(first(v)))) {
            self.repeated.insert(predicate.name.clone());
        }
    }

    fn note(&mut self, machine: &Machine) {
        let Some((goal, Some(entry))) = machine.next_goal() else { return };
        if &*entry.predicate.module == LIBRARY {
            return;
        }
        if !self.has_matched(entry.clause) && may_match(entry) {
            self.matched.insert(address(entry.clause));
        }
        // The unification with the head is the library's.
        if let Some((name, _)) = goal.term.parts().filter(|_| &*goal.module != LIBRARY) {
            self.goals.insert((entry.predicate.name.clone(), name.into()));
        }
    }
}

fn address(clause: &Clause) -> usize {
    std::ptr::from_ref(clause).addr()
}

/// Whether a goal is the unification of a call with the head of its clause.
fn is_head(goal: &Call, entry: &Entry) -> bool {
    matches!(goal.term.parts(), Some(("=", [call, _])) if *call == entry.call.term)
}

fn unfinished(calls: &[Rc<Entry>], latest: Option<&Rc<Entry>>) -> Vec<Term> {
    let mut running = Vec::from_iter(std::iter::successors(latest, |it| it.caller.as_ref()));
    running.reverse();
    let is_running = |entry: &&Rc<Entry>| {
        running.get(entry.depth as usize).is_some_and(|it| it.call == entry.call)
    };
    let own = calls.iter().filter(is_running).filter(|it| &*it.call.module != LIBRARY);
    own.map(|entry| entry.call.qualified()).collect()
}

fn raises(reading: &Reading, machine: &Machine) -> bool {
    let goal = machine.next_goal().map(|(goal, _)| reading.classify(goal));
    matches!(goal, Some(Ok(Goal::Throw | Goal::Is(..) | Goal::Compare(..))))
}

/// Whether the head and the call have the same symbol wherever both have one.
fn may_match(entry: &Rc<Entry>) -> bool {
    let mut pairs = Vec::from_iter(entry.clause.head.args().iter().zip(entry.call.term.args()));
    while let Some((a, b)) = pairs.pop() {
        match (a, b) {
            (Term::Var(_), _) | (_, Term::Var(_)) => {}
            _ if a.same_symbol(b) => pairs.extend(a.args().iter().zip(b.args())),
            _ => return false,
        }
    }
    true
}
