//! The search for an integer solution of rows and disjunctions, or a proof that there is none.
//!
//! It branches only on what the current rational solution violates, and a branch whose proof does
//! not use its assumption stands for the whole node.

use super::lattice::fractional_form;
use super::{Int, Model, Row, Simplex};
use crate::deadline::{Deadline, Stop};
use std::rc::Rc;

/// The deepest nesting of branches, which is what the checker allows.
const MAX_DEPTH: usize = 2_000;

/// The most splits of branch-and-bound, on one path and in all.
const MAX_SPLIT_DEPTH: usize = 24;
const MAX_SPLITS: usize = 2_000;

/// The most leaves in a proof, which bounds its memory.
const MAX_LEAVES: usize = 200_000;

/// How many violated disjunctions are tried out before one is chosen.
const LOOKAHEAD: usize = 6;

/// The most bits in a coefficient of a split that is derived from inequalities.
const MAX_CUT_BITS: u64 = 10;

/// The cases of a disjunction, each a conjunction.
pub(super) type Cases = Rc<[Vec<Row>]>;

/// A proof that refers to rows by their positions in the scope at the time of the search.
pub(super) struct Proof {
    pub step: Step,
    /// The positions that it uses, other than those of its own assumptions, sorted.
    uses: Vec<u32>,
    leaves: usize,
}

pub(super) enum Step {
    Farkas(Vec<(u32, Int)>),
    /// One proof for each case. The rows of a case were at the positions from `start` on.
    Branch {
        on: Choice,
        start: usize,
        proofs: Vec<Proof>,
    },
}

pub(super) enum Choice {
    Disjunction(usize),
    /// The form is at most the bound, or above it.
    Split(Row, Int),
}

/// Why a search ended without a proof.
pub(super) enum Open {
    Solvable,
    GaveUp,
    Stopped(Stop),
}

impl From<Stop> for Open {
    fn from(stop: Stop) -> Open {
        Open::Stopped(stop)
    }
}

/// A branching on the current path, with the proofs of the cases that are done.
struct Fork {
    on: Choice,
    cases: Cases,
    backwards: bool,
    start: usize,
    split_depth: usize,
    proofs: Vec<Proof>,
}

pub(super) struct Search<'a> {
    simplex: Simplex,
    scope: Vec<Row>,
    disjunctions: Vec<Cases>,
    /// The disjunctions, with those that a proof used most recently at the end.
    order: Vec<usize>,
    natural: fn(u32) -> bool,
    split_depth: usize,
    splits: usize,
    deadline: &'a Deadline,
}

impl<'a> Search<'a> {
    pub fn new(rows: Vec<Row>, natural: fn(u32) -> bool, deadline: &'a Deadline) -> Search<'a> {
        let mut simplex = Simplex::new();
        rows.iter().for_each(|row| simplex.add_over(row, &natural));
        Search {
            simplex,
            scope: rows,
            disjunctions: Vec::new(),
            order: Vec::new(),
            natural,
            split_depth: 0,
            splits: 0,
            deadline,
        }
    }

    /// Adds a disjunction. They are numbered from 0, and later ones are tried first.
    pub fn add_disjunction(&mut self, cases: Cases) {
        self.order.push(self.disjunctions.len());
        self.disjunctions.push(cases);
    }

    /// The proof that the scope has no rational solution, if it has none.
    pub fn leaf(&mut self) -> Result<Option<Proof>, Stop> {
        if self.simplex.check(self.deadline)? {
            return Ok(None);
        }
        let multipliers = self.simplex.multipliers();
        let uses = multipliers.iter().map(|entry| entry.0).collect();
        Ok(Some(Proof { step: Step::Farkas(multipliers), uses, leaves: 1 }))
    }

    /// Searches. After an error the search cannot be used again.
    pub fn run(&mut self) -> Result<Proof, Open> {
        let mut path = Vec::<Fork>::new();
        loop {
            let fork = match self.leaf()? {
                None if path.len() >= MAX_DEPTH => return Err(Open::GaveUp),
                None => {
                    let (on, cases, backwards) = self.choose()?;
                    let (start, split_depth) = (self.scope.len(), self.split_depth);
                    Fork { on, cases, backwards, start, split_depth, proofs: Vec::new() }
                }
                Some(mut proof) => loop {
                    let Some(mut fork) = path.pop() else { return Ok(proof) };
                    self.simplex.pop();
                    self.scope.truncate(fork.start);
                    if proof.uses.last().is_some_and(|last| *last as usize >= fork.start) {
                        fork.proofs.push(proof);
                        if fork.proofs.len() < fork.cases.len() {
                            break fork;
                        }
                        proof = self.conclude(fork)?;
                    }
                },
            };
            let done = fork.proofs.len();
            self.assume(
                &fork.cases[if fork.backwards { fork.cases.len() - 1 - done } else { done }],
            );
            self.split_depth = fork.split_depth;
            path.push(fork);
        }
    }

    fn conclude(&mut self, fork: Fork) -> Result<Proof, Open> {
        let Fork { on, backwards, start, mut proofs, .. } = fork;
        if backwards {
            proofs.reverse();
        }
        if let Choice::Disjunction(used) = on {
            self.order.retain(|other| *other != used);
            self.order.push(used);
        }
        let all = proofs.iter().flat_map(|proof| &proof.uses).copied();
        let mut uses: Vec<u32> = all.filter(|at| (*at as usize) < start).collect();
        uses.sort_unstable();
        uses.dedup();
        let leaves = proofs.iter().map(|proof| proof.leaves).sum();
        if leaves > MAX_LEAVES {
            return Err(Open::GaveUp);
        }
        Ok(Proof { step: Step::Branch { on, start, proofs }, uses, leaves })
    }

    fn assume(&mut self, rows: &[Row]) {
        self.simplex.push();
        rows.iter().for_each(|row| self.simplex.add_over(row, &self.natural));
        self.scope.extend_from_slice(rows);
    }

    /// What to branch on, its cases, and whether to take them from the last to the first.
    fn choose(&mut self) -> Result<(Choice, Cases, bool), Open> {
        let model = self.simplex.model();
        self.deadline.spend(10 + 2 * (self.scope.len() + model.0.len()) as u64)?;
        let integral = model.0.iter().all(|entry| entry.1.is_integer());
        if !integral && let Some(form) = self.loose_form(&model) {
            return Ok(split(form, &model));
        }
        if let Some(at) = self.violated_disjunction(&model)? {
            return Ok((Choice::Disjunction(at), self.disjunctions[at].clone(), false));
        }
        if integral {
            return Err(Open::Solvable);
        }
        self.splits += 1;
        self.split_depth += 1;
        if self.splits > MAX_SPLITS || self.split_depth > MAX_SPLIT_DEPTH {
            return Err(Open::GaveUp);
        }
        Ok(split(self.branching_form(&model)?.ok_or(Open::GaveUp)?, &model))
    }

    /// The form of a row that `model` satisfies only until the row is tightened.
    fn loose_form(&self, model: &Model) -> Option<Row> {
        self.scope.iter().find_map(|row| {
            let gcd = row.gcd_with(Int::ZERO);
            (gcd > Int::ONE && !model.satisfies(&row.tightened())).then(|| {
                let mut form = Row::at_least_zero(row.terms.clone(), Int::ZERO);
                form.divide(&gcd);
                form
            })
        })
    }

    /// Plain branching may run off to infinity, and cuts from the active inequalities may grow
    /// without end, so the two take turns.
    fn branching_form(&self, model: &Model) -> Result<Option<Row>, Stop> {
        let equations: Vec<Row> = self.scope.iter().filter(|row| row.equality).cloned().collect();
        if self.split_depth.is_multiple_of(2) {
            let active =
                self.scope.iter().filter(|row| !row.equality && model.value(row).is_zero());
            let planes = equations.iter().chain(active).cloned().collect();
            let form = fractional_form(planes, model, self.deadline)?;
            if form.as_ref().is_some_and(|form| form.bits() <= MAX_CUT_BITS) {
                return Ok(form);
            }
        }
        fractional_form(equations, model, self.deadline)
    }

    /// Of the first few disjunctions that `model` violates, the one with the fewest live cases.
    fn violated_disjunction(&mut self, model: &Model) -> Result<Option<usize>, Stop> {
        let mut work = 0;
        let mut holds = |case: &Vec<Row>| {
            case.iter().all(|row| {
                work += 1 + row.terms.len() as u64;
                model.satisfies(row)
            })
        };
        let recent = self.order.iter().rev().copied();
        let violated: Vec<usize> = recent
            .filter(|at| !self.disjunctions[*at].iter().any(&mut holds))
            .take(LOOKAHEAD)
            .collect();
        self.deadline.spend(work)?;
        if violated.len() <= 1 {
            return Ok(violated.first().copied());
        }
        let (mut best, mut fewest) = (None, usize::MAX);
        for at in violated {
            let live = self.live_cases(at, fewest)?;
            if live < fewest {
                (best, fewest) = (Some(at), live);
            }
            if live <= 1 {
                break;
            }
        }
        Ok(best)
    }

    /// How many cases of a disjunction are consistent with the scope, counted up to `enough`.
    fn live_cases(&mut self, at: usize, enough: usize) -> Result<usize, Stop> {
        let mut live = 0;
        for case in self.disjunctions[at].iter() {
            self.simplex.push();
            case.iter().for_each(|row| self.simplex.add_over(row, &self.natural));
            live += usize::from(self.simplex.check(self.deadline)?);
            self.simplex.pop();
            if live == enough {
                break;
            }
        }
        Ok(live)
    }
}

/// The split that cuts off the fractional value of `form`. The side nearer to 0 goes first.
fn split(form: Row, model: &Model) -> (Choice, Cases, bool) {
    let bound = model.value(&form).floor();
    let below = Row { constant: bound.clone(), ..form.opposite() };
    let cases = Rc::new([vec![below.clone()], below.negation()]);
    let backwards = bound.is_negative();
    (Choice::Split(form, bound), cases, backwards)
}
