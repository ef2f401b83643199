//! The shapes of query that lead somewhere, found by running the most general query breadth
//! first, without its cuts, tests and arithmetic.

use super::indicator;
use super::terms::{apply, canonical, unifier};
use crate::deadline::{Deadline, Stop};
use std::collections::{HashMap, HashSet, VecDeque};
use termicert_checker::Pattern;
use termicert_kernel::{Call, Clause, Goal, LIBRARY, Predicate, Reading, Term};

/// The most nodes in a term.
const MAX_SIZE: u64 = 200;

/// What is known of the queries that are worth a try.
#[derive(Default)]
pub struct Openings<'p> {
    /// Instances of the query. Those that came to a suspect predicate are first.
    pub shapes: Vec<Term>,
    /// The clauses of the program that were met, in order.
    pub clauses: Vec<&'p Clause>,
    /// Whether an expression is evaluated.
    pub arithmetic: bool,
    /// Whether a variable is called, so that a query may hold a goal.
    pub calls_variables: bool,
    /// Whether the characters of a text are read, so that the empty one matters.
    pub text: bool,
}

#[derive(Clone)]
struct Branch {
    query: Term,
    /// The last runs first.
    goals: Vec<Call>,
    variables: u32,
}

impl Branch {
    fn then(&self, goals: impl IntoIterator<Item = Call>) -> Branch {
        let goals: Vec<_> = goals.into_iter().flat_map(|goal| goal.conjuncts()).collect();
        let mut branch = self.clone();
        branch.goals.extend(goals.into_iter().rev());
        branch
    }

    fn unify(&self, a: &Term, b: &Term) -> Option<Branch> {
        let bindings = unifier(a, b, MAX_SIZE)?;
        let goals = self.goals.iter().map(|goal| goal.with(&apply(&bindings, &goal.term)));
        Some(Branch { query: apply(&bindings, &self.query), goals: goals.collect(), ..*self })
    }

    fn size(&self) -> u64 {
        self.query.size() + self.goals.iter().map(|goal| goal.term.size()).sum::<u64>()
    }

    fn resolve(&self, call: &Call, clause: &Clause) -> Option<Branch> {
        let goals = call.resolvent(clause, self.variables).ok()?;
        let mut branch = self.then(goals[1..].to_vec());
        branch.variables += clause.variables.len() as u32;
        branch.unify(&goals[0].term.args()[0], &goals[0].term.args()[1])
    }
}

/// An exploration that can be taken further.
pub struct Explorer<'p> {
    reading: &'p Reading<'p>,
    suspects: Vec<String>,
    queue: VecDeque<Branch>,
    /// For each shape: whether it never came to a suspect, and when it was found.
    ranks: HashMap<Term, (bool, usize)>,
    met: HashSet<*const Predicate>,
    openings: Openings<'p>,
}

impl<'p> Explorer<'p> {
    pub fn new(reading: &'p Reading<'p>, pattern: &Pattern, suspects: Vec<String>) -> Self {
        let (query, variables) = (pattern.query().term.clone(), pattern.query().holes.len() as u32);
        let call = Call { module: reading.image.main_module().clone(), term: query.clone() };
        let ranks = HashMap::from([(query.clone(), (false, 0))]);
        let queue = VecDeque::from([Branch { query, goals: vec![call], variables }]);
        Explorer {
            reading,
            suspects,
            queue,
            ranks,
            met: HashSet::new(),
            openings: Openings::default(),
        }
    }

    /// Goes on until it has `most` shapes, or the budget is spent.
    pub fn extend(&mut self, most: usize, budget: &Deadline) -> &Openings<'p> {
        while self.ranks.len() < most
            && let Some(mut branch) = self.queue.pop_front()
        {
            let found = self.ranks.len();
            let rank = self.ranks.entry(canonical(&branch.query)).or_insert((true, found));
            let Some(call) = branch.goals.pop() else { continue };
            let goal = self.reading.classify(&call).unwrap_or(Goal::True);
            let is_suspect = |predicate| self.suspects.contains(&indicator(predicate));
            rank.0 &= !matches!(goal, Goal::Predicate(predicate, _) if is_suspect(predicate));
            let Ok(next) = self.successors(branch.clone(), &call, goal, budget) else {
                self.queue.push_front(branch.then([call]));
                break;
            };
            self.queue.extend(next.into_iter().filter(|branch| branch.size() <= 4 * MAX_SIZE));
        }
        self.openings.shapes = self.ranks.keys().cloned().collect();
        self.openings.shapes.sort_by_key(|shape| self.ranks[shape]);
        &self.openings
    }

    fn successors(
        &mut self,
        branch: Branch,
        call: &Call,
        goal: Goal<'p>,
        budget: &Deadline,
    ) -> Result<Vec<Branch>, Stop> {
        let cost = 100 + 10 * (branch.size() + call.term.size());
        budget.spend(cost)?;
        Ok(match goal {
            Goal::Fail | Goal::Throw => Vec::new(),
            Goal::Body(body) => vec![branch.then([body])],
            Goal::Or(a, b) => vec![branch.then([call.with(&a)]), branch.then([call.with(&b)])],
            Goal::If([condition, then, otherwise], _) => vec![
                branch.then([call.with(&condition), call.with(&then)]),
                branch.then([call.with(&otherwise)]),
            ],
            Goal::Findall([_, goal, _]) | Goal::Catch([goal, ..]) => {
                vec![branch.then([call.with(&goal)]), branch]
            }
            Goal::Unify(a, b) | Goal::Identical(a, b) => Vec::from_iter(branch.unify(&a, &b)),
            Goal::Predicate(predicate, call) => {
                self.meet(predicate);
                let mut next = Vec::new();
                for clause in &predicate.clauses {
                    budget.spend(cost + 10 * (clause.head.size() + clause.body.size()))?;
                    next.extend(branch.resolve(&call, clause));
                }
                next
            }
            _ => vec![branch],
        })
    }

    /// Notes the clauses of a predicate, and of all that it plainly calls.
    fn meet(&mut self, predicate: &'p Predicate) {
        let mut goals = VecDeque::new();
        let mut next = Some(predicate);
        loop {
            if let Some(predicate) = next.take().filter(|p| self.met.insert(*p)) {
                for clause in &predicate.clauses {
                    self.openings.clauses.extend((&*clause.module != LIBRARY).then_some(clause));
                    let is_text = |term: &Term| matches!(term.parts(), Some(("$text", _)));
                    self.openings.text |= clause.body.subterms().any(is_text);
                    goals.push_back(Call {
                        module: clause.module.clone(),
                        term: clause.body.clone(),
                    });
                }
            }
            let Some(call) = goals.pop_front() else { return };
            match self.reading.classify(&call) {
                Ok(Goal::Predicate(predicate, _)) => next = Some(predicate),
                Ok(Goal::Body(body)) => goals.extend(body.conjuncts()),
                Ok(Goal::Or(a, b)) => goals.extend([call.with(&a), call.with(&b)]),
                Ok(Goal::If(parts, _)) => goals.extend(parts.iter().map(|part| call.with(part))),
                Ok(Goal::Is(..) | Goal::Compare(..)) => self.openings.arithmetic = true,
                Err(_) if matches!(call.term.parts(), None | Some(("call", _))) => {
                    self.openings.calls_variables = true
                }
                _ => {}
            }
        }
    }
}
