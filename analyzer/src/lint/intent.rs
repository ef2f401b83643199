//! Guesses from the clauses of a loop at what their author meant. They decide how a certified loop
//! is reported, and never whether there is one.

use super::clauses::{defined, goals};
use super::outcome::witness;
use crate::Program;
use crate::format2::Certified;
use crate::lesson::Kind;
use crate::no::{Link, Links, links};
use termicert_kernel::{Clause, Term};
use termicert_prolog::read_term;

/// What commits to a choice.
const COMMITS: [&str; 6] = ["!", "->", "*->", "\\+", "once", "ignore"];

/// What tests its arguments and binds nothing.
const TESTS: [&str; 14] =
    ["<", ">", "=<", ">=", "=:=", "=\\=", "==", "\\==", "\\=", "@<", "@>", "@=<", "@>=", "dif"];

/// The way of a witness to its loop, and round it.
pub struct Course<'p> {
    program: &'p Program,
    links: Links,
    /// Those of the witness.
    arguments: Vec<Term>,
}

/// A call, with the goals of its clause on either side.
struct Step<'p> {
    earlier_clauses: &'p [Clause],
    clause: &'p Clause,
    before: Vec<&'p Term>,
    after: Vec<&'p Term>,
}

impl Step<'_> {
    /// Whether the clause turns one particular state into another, and so goes round only on a
    /// corner of its input. A constant in an output is no such thing: the call has a variable there.
    fn is_special_case(&self) -> bool {
        let passed = self.after.first().map_or(&[][..], |call| call.args());
        let mut places = self.clause.head.args().iter().zip(passed);
        places.any(|(old, new)| {
            old.subterms().any(Term::is_ground) && !is_variable(new) && old != new
        })
    }
}

impl<'p> Course<'p> {
    pub fn new(program: &'p Program, certified: &Certified) -> Course<'p> {
        let witness = read_term(witness(certified)).ok();
        let arguments = witness.map_or(Vec::new(), |(goal, _)| goal.args().to_vec());
        let links = links(program, &certified.certificate).unwrap_or_default();
        Course { program, links, arguments }
    }

    fn steps<'a>(&self, calls: impl IntoIterator<Item = &'a Link>) -> Vec<Step<'p>> {
        calls.into_iter().filter_map(|call| step(self.program, call)).collect()
    }

    fn cycle(&self) -> Vec<Step<'p>> {
        self.steps(self.links.cycles.iter().flatten())
    }

    /// Whether the witness brings its own loop, as a goal among its arguments.
    pub fn is_passed_in(&self) -> bool {
        let is_named =
            |term: &Term, link: &Link| term.parts().is_some_and(|it| *it.0 == *link.callee);
        self.links.stem.iter().any(|link| {
            let is_written = |step: Step| step.clause.body.subterms().any(|it| is_named(it, link));
            self.arguments.iter().flat_map(Term::subterms).any(|it| is_named(it, link))
                && !step(self.program, link).is_some_and(is_written)
        })
    }

    /// Whether the author has given the loop a way out, which the witness happens to miss. Then
    /// the callers may well keep to inputs that take it.
    pub fn depends_on_input(&self) -> bool {
        let cycle = self.cycle();
        if cycle.iter().any(Step::is_special_case) {
            return true;
        }
        let is_left_recursion = cycle.iter().all(|step| step.before.is_empty())
            && cycle.iter().any(|step| step.after.len() > 1);
        if is_left_recursion && !cycle.is_empty() {
            return false;
        }
        let has_exit = |step: &Step| {
            step.earlier_clauses.iter().any(|clause| has(&goals(clause), &COMMITS))
                || has(&step.before, &COMMITS)
                || has(&step.before, &TESTS)
        };
        let takes_first_answer = |step: &Step| has(&step.after, &COMMITS);
        cycle.iter().any(has_exit) || self.steps(&self.links.stem).iter().any(takes_first_answer)
    }

    /// Whether it looks meant to go on: it is driven by `repeat/0`, is an iterative deepening, or
    /// has answers without end that do not come from a cycle in the program's data.
    pub fn is_meant(&self, kind: Kind) -> bool {
        let is_repeat = self.links.stem.last().is_some_and(|link| &*link.callee == "repeat");
        let has_input = self.arguments.iter().any(Term::is_ground);
        let follows_facts = |step: &Step| step.before.iter().any(|it| self.is_table(step, it));
        is_repeat && self.links.cycles.is_empty()
            || matches!(&self.cycle()[..], [step] if self.is_deepening(step))
            || is_endless(kind) && !(has_input && self.cycle().iter().any(follows_facts))
    }

    /// Whether a clause only raises a bound, for another search by the clause before it.
    fn is_deepening(&self, step: &Step) -> bool {
        let ([raise], [call], [attempt]) =
            (&step.before[..], &step.after[..], step.earlier_clauses)
        else {
            return false;
        };
        let Some(("is", [_, sum])) = raise.parts() else { return false };
        let changed = step.clause.head.args().iter().zip(call.args()).filter(|(a, b)| a != b);
        let is_search = |(name, args): (&str, &[Term])| {
            defined(self.program, &attempt.module, name, args.len()).is_some()
        };
        matches!(sum.parts(), Some(("+", _)))
            && changed.count() == 1
            && goals(attempt).into_iter().filter_map(Term::parts).any(is_search)
    }

    /// Whether a goal looks up a relation that is given by facts.
    fn is_table(&self, step: &Step, goal: &Term) -> bool {
        let Some((name, args @ [_, _, ..])) = goal.parts() else { return false };
        let Some(callee) = defined(self.program, &step.clause.module, name, args.len()) else {
            return false;
        };
        let is_fact = |clause: &Clause| clause.head.is_ground() && goals(clause).is_empty();
        let is_defined_by = |clause: &Clause| {
            let is_other = |goal: &&Term| goal.parts().is_some_and(|(other, _)| other != name);
            goals(clause).iter().all(is_other) && clause.head.args().iter().all(is_variable)
        };
        callee.clauses.iter().all(|clause| is_fact(clause) || is_defined_by(clause))
    }
}

/// Whether the answers keep coming, as far as that is known.
pub fn is_endless(kind: Kind) -> bool {
    matches!(kind, Kind::EndlessAnswers | Kind::Unknown { still_coming: true, .. })
}

fn is_variable(term: &Term) -> bool {
    matches!(term, Term::Var(_))
}

fn has(goals: &[&Term], names: &[&str]) -> bool {
    goals.iter().any(|goal| goal.parts().is_some_and(|(name, _)| names.contains(&name)))
}

fn step<'p>(program: &'p Program, link: &Link) -> Option<Step<'p>> {
    let (module, name, arity) = &link.predicate;
    let caller = defined(program, module, name, *arity)?;
    let (earlier_clauses, clause) =
        (caller.clauses.get(..link.clause)?, caller.clauses.get(link.clause)?);
    let mut before = goals(clause);
    let is_call = |goal: &&Term| {
        goal.parts().is_some_and(|(name, _)| *name == *link.callee)
            && (goal.line() == 0 || goal.line() >= link.call.line)
    };
    // A call by way of another predicate may be any of the goals.
    let after = match before.iter().position(is_call) {
        Some(at) => before.split_off(at),
        None => before.clone(),
    };
    Some(Step { earlier_clauses, clause, before, after })
}
