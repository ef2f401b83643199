//! Goals that can only succeed, fail or run for ever, whatever their variables are bound to.

use super::machine::{Choice, Machine, Task, meaning};
use super::numbers::{Step, refuse};
use crate::{Call, Goal, Term, body, may_cut};
use std::collections::HashSet;

impl Machine<'_> {
    /// Backtracks without running the tasks that are left. Either they never end, which is as
    /// good, or Prolog comes to the same choice, perhaps after some answers.
    pub fn skip(&mut self) -> Step<()> {
        self.allow_answer()?;
        let mut goals = Vec::new();
        for (task, _) in &self.tasks {
            match task {
                Task::Goal(call, _) | Task::Clauses(_, call, ..) if !may_cut(&call.term) => {
                    goals.push(call.with(&self.store.resolve(&call.term)?));
                }
                _ => return refuse("a goal that is skipped may change the choices"),
            }
        }
        self.require_harmless(goals)?;
        self.backtrack();
        Ok(())
    }

    /// Passes over the next goal. Returns the case of any one answer, and that of no more answers.
    pub fn pass(mut self) -> Step<[Self; 2]> {
        let Some((goal, _)) = self.next_goal().filter(|(goal, _)| !may_cut(&goal.term)) else {
            return refuse("no goal is next, or it may change the choices");
        };
        let goal = goal.with(&self.store.resolve(&goal.term)?);
        self.require_harmless(vec![goal.clone()])?;
        let mut failed = self.fork()?;
        failed.backtrack();
        let unknown = match self.reading.classify(&goal)? {
            Goal::Unify(a, b) => self.store.reduce(&a, &b)?,
            _ => Some(vec![goal.term]),
        };
        let Some(unknown) = unknown else { return refuse("a goal that is passed has no answer") };
        self.store.hide(&unknown)?;
        self.tasks.pop();
        self.choices.push(Choice::Many);
        Ok([self, failed])
    }

    fn require_harmless(&self, mut goals: Vec<Call>) -> Step<()> {
        let mut reached = HashSet::new();
        while let Some(call) = goals.pop() {
            self.reading.spend(40 + 4 * call.term.size())?;
            match meaning(self.reading, &call)? {
                Goal::True | Goal::Fail | Goal::Cut | Goal::Test(..) | Goal::Copy(..) => {}
                Goal::Unify(..) | Goal::Identical(..) | Goal::Subsumes(..) => {}
                // A constraint only prunes. One that may raise an error comes after `'$any'/1`.
                Goal::Constrain(_) => {}
                Goal::Body(body) => goals.extend(body.conjuncts()),
                Goal::Or(left, right) => goals.extend([call.with(&left), call.with(&right)]),
                Goal::If(parts, _) => goals.extend(parts.iter().map(|part| call.with(part))),
                Goal::Findall([_, goal, _]) | Goal::Catch([goal, ..]) => {
                    goals.push(call.with(&Term::new("call", vec![goal])));
                }
                Goal::Predicate(predicate, _) if !predicate.dynamic && !predicate.tabled => {
                    let key = std::ptr::from_ref(predicate);
                    if !self.harmless.borrow().contains(&key) && reached.insert(key) {
                        for clause in &predicate.clauses {
                            self.reading.spend(8 * clause.body.size())?;
                            let term = body(&clause.body, true)?;
                            goals.push(Call { module: clause.module.clone(), term });
                        }
                    }
                }
                _ => return refuse("a goal that is skipped may raise an error or have an effect"),
            }
        }
        self.harmless.borrow_mut().extend(reached);
        Ok(())
    }
}
