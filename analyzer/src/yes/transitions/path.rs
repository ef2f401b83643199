//! The linear relation that one path through a clause makes between its two ends.
//!
//! A *slot* is a measure of a parameter. In a row, `V` of a slot is the variable with its number,
//! `U` of a slot is [`TARGET`] higher, and the unknowns of the path start at [`LOCAL`].

use crate::deadline::{Deadline, Stop};
use crate::linear::{Int, Row, has_no_integers, hull, includes, is_empty, project};
use std::collections::{BTreeMap, BTreeSet};
use std::rc::Rc;
use termicert_kernel::arithmetic::{Constraint, Sum, Unknown};
use termicert_kernel::yes::Fact;

pub const TARGET: u32 = 1 << 20;
pub const LOCAL: u32 = 1 << 22;

/// The most cases that a relation is kept in; beyond that, neighbours are joined.
const MAX_CASES: usize = 16;

/// The most disjunctions of a path that are looked at: the first ones and the last.
const MAX_CHOICES: usize = 12;

/// A conjunction of rows.
pub type Polyhedron = Vec<Row>;

/// A disjunction of polyhedra.
pub type Cases = Vec<Polyhedron>;

/// The facts of a step or an answer, as rows.
pub struct Path {
    /// What holds for sure.
    pub rows: Vec<Row>,
    /// The disjunctions.
    pub choices: Vec<Cases>,
    /// The versions that have answered, with the expression in each slot.
    pub calls: Vec<(u32, Vec<Row>)>,
    /// The expression in each slot of the callee, or of the answer.
    pub ends: Vec<Row>,
}

pub fn one() -> Int {
    Int::from(1)
}

/// The expression `variable`, which as a constraint says that it is not negative.
pub fn variable(variable: u32) -> Row {
    Row::at_least_zero([(variable, one())], Int::default())
}

/// The constraint `a - b >= gap`.
pub fn exceeds(a: &Row, b: &Row, gap: i64) -> Row {
    let difference = a.plus(&-one(), b);
    Row { constant: &difference.constant - &Int::from(gap), equality: false, ..difference }
}

/// The constraint `a = b`.
pub fn equals(a: &Row, b: &Row) -> Row {
    Row { equality: true, ..a.plus(&-one(), b) }
}

/// A row over `V`, said of `U`.
pub fn at_target(row: &Row) -> Row {
    row.rename(|v| v + TARGET)
}

/// The variable for an unknown of the checker.
pub fn local(unknown: Unknown) -> u32 {
    LOCAL + unknown.0
}

fn expression(sum: &Sum) -> Row {
    Row::at_least_zero(
        sum.terms.iter().map(|(x, c)| (local(*x), Int::from(c))),
        Int::from(&sum.constant),
    )
}

fn constraint(constraint: &Constraint) -> Row {
    Row { equality: constraint.equality, ..expression(&constraint.sum) }
}

/// A row over slots, with the expressions of a call in their place.
fn instantiate(row: &Row, slots: &[Row]) -> Row {
    let start = Row::at_least_zero([], row.constant.clone());
    let sum = row.terms.iter().fold(start, |sum, (slot, c)| sum.plus(c, &slots[*slot as usize]));
    Row { equality: row.equality, ..sum }
}

impl Path {
    pub fn new(facts: &[Rc<Fact>], ends: &[Sum]) -> Path {
        let (mut rows, mut choices, mut calls) = (Vec::new(), Vec::new(), Vec::new());
        for fact in facts {
            match &**fact {
                Fact::Linear(cases) if cases.len() == 1 => {
                    rows.extend(cases[0].iter().map(constraint))
                }
                Fact::Linear(cases) => {
                    choices.push(
                        cases.iter().map(|case| case.iter().map(constraint).collect()).collect(),
                    );
                }
                Fact::Answered(version, sums) => {
                    calls.push((*version, sums.iter().map(expression).collect()))
                }
            }
        }
        Path { rows, choices, calls, ends: ends.iter().map(expression).collect() }
    }

    /// The relation between the variables below [`LOCAL`] that `links` tie to the path, given
    /// some families of `atoms` for each version.
    pub fn relation(
        &self,
        links: Vec<Row>,
        atoms: &dyn Fn(u32) -> Vec<Rc<Cases>>,
        deadline: &Deadline,
    ) -> Result<Cases, Stop> {
        let (mut rows, mut answered) = ([links, self.rows.clone()].concat(), Vec::new());
        for (version, slots) in &self.calls {
            for family in atoms(*version) {
                let mut cases: Cases = family
                    .iter()
                    .map(|atom| atom.iter().map(|row| instantiate(row, slots)).collect())
                    .collect();
                match cases.len() {
                    0 => return Ok(Vec::new()),
                    1 => rows.append(&mut cases[0]),
                    _ => answered.push(cases),
                }
            }
        }
        deadline.spend(20 * rows.len() as u64)?;
        let mut choices: Vec<&Cases> = self.choices.iter().collect();
        drop_unused_definitions(&mut rows, &mut choices, &answered);
        choices.extend(&answered);
        if choices.len() > MAX_CHOICES {
            choices.drain(MAX_CHOICES / 2..choices.len() - MAX_CHOICES / 2);
        }
        let mentioned =
            rows.iter().chain(choices.iter().copied().flatten().flatten()).flat_map(Row::variables);
        let naturals: BTreeSet<u32> =
            mentioned.filter(|v| *v >= LOCAL && Unknown(v - LOCAL).is_natural()).collect();
        rows.extend(naturals.into_iter().map(variable));
        let mut cases = vec![rows];
        for at in 0..=choices.len() {
            let later: BTreeSet<u32> = choices[at..]
                .iter()
                .copied()
                .flatten()
                .flatten()
                .flat_map(Row::variables)
                .collect();
            if at == choices.len() || cases.len() * choices[at].len() > MAX_CASES {
                cases = reduce(cases, &|v| v < LOCAL || later.contains(&v), deadline)?;
            }
            if let Some(choice) = choices.get(at) {
                let mut combined = Vec::new();
                for both in
                    cases.iter().flat_map(|a| choice.iter().map(|b| [a.as_slice(), b].concat()))
                {
                    if !is_empty(&both, deadline)? {
                        combined.push(both);
                    }
                }
                cases = combined;
            }
        }
        Ok(cases)
    }
}

/// Drops what only defines an unknown that nothing reads, such as a product in an accumulator.
fn drop_unused_definitions(rows: &mut Vec<Row>, choices: &mut Vec<&Cases>, answered: &[Cases]) {
    let of_cases =
        |cases: &Cases| cases.iter().flatten().flat_map(Row::variables).collect::<BTreeSet<_>>();
    while !choices.is_empty() {
        let mut uses = BTreeMap::<u32, usize>::new();
        let disjunctive = choices.iter().copied().chain(answered).flat_map(of_cases);
        rows.iter()
            .flat_map(Row::variables)
            .chain(disjunctive)
            .for_each(|v| *uses.entry(v).or_default() += 1);
        let private = |v: u32| v >= LOCAL && uses[&v] == 1 && !Unknown(v - LOCAL).is_natural();
        let before = rows.len() + choices.len();
        rows.retain(|row| !row.terms.iter().any(|(v, c)| private(*v) && c.is_unit()));
        choices.retain(|cases| !of_cases(cases).last().is_some_and(|newest| private(*newest)));
        if rows.len() + choices.len() == before {
            break;
        }
    }
}

/// Projects each case, drops those that another includes, and joins neighbours if many are left.
fn reduce(cases: Cases, keep: &dyn Fn(u32) -> bool, deadline: &Deadline) -> Result<Cases, Stop> {
    let mut kept = Vec::new();
    let is_quotient =
        |(v, c): &(u32, Int)| !keep(*v) && !c.is_unit() && !Unknown(v - LOCAL).is_natural();
    for case in cases {
        // Projection forgets that a quotient is an integer, and with that all parity.
        if case.iter().flat_map(|row| &row.terms).any(is_quotient)
            && has_no_integers(&case, deadline)?
        {
            continue;
        }
        if let Some(case) = project(&case, keep, deadline)? {
            insert(&mut kept, case, deadline)?;
        }
    }
    while kept.len() > MAX_CASES {
        let join = |two: &[Polyhedron]| hull(&two[0], &two[two.len() - 1], deadline);
        kept = kept.chunks(2).map(join).collect::<Result<_, _>>()?;
    }
    Ok(kept)
}

/// Adds a case unless another includes it, and drops those that it includes.
pub fn insert(cases: &mut Cases, case: Polyhedron, deadline: &Deadline) -> Result<(), Stop> {
    for old in cases.iter() {
        if includes(old, &case, deadline)? {
            return Ok(());
        }
    }
    for old in std::mem::take(cases) {
        if !includes(&case, &old, deadline)? {
            cases.push(old);
        }
    }
    cases.push(case);
    Ok(())
}
