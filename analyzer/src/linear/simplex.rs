//! An incremental simplex over the rationals, on a sparse tableau of integers.
//!
//! Every row that is added gets a *slack* column, which equals its left-hand side. A *line* of the
//! tableau gives one basic column in terms of the non-basic ones, which are all at 0. A free column
//! never leaves the basis, so its line is set aside as a *definition* and is not updated again.

use super::{Int, Rat, Row};
use crate::deadline::{Deadline, Stop};
use std::cmp::Ordering;

/// The most that a tableau may hold, in the units of `Row::cost`.
const MAX_SIZE: u64 = 1 << 23;

/// Pivots without progress, beyond one for each line, before Bland's rule takes over.
const PATIENCE: usize = 20;

#[derive(Clone, Copy, PartialEq)]
enum Range {
    Free,
    Nonnegative,
    Zero,
}

#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
enum Place {
    Defined(u32),
    Basic(u32),
    Nonbasic,
}

#[derive(Clone, Copy)]
struct Column {
    range: Range,
    place: Place,
}

/// `scale * basic = sum`, with a positive scale.
#[derive(Clone)]
struct Line {
    basic: u32,
    scale: Int,
    sum: Row,
}

/// A position in the tableau, which is empty once its line was set aside.
#[derive(Default)]
struct Slot {
    line: Option<Line>,
    /// The depth of `push` at which the line was written.
    depth: usize,
}

enum Undo {
    Slot(usize, Slot),
    Column(u32, Column),
}

/// The lengths to go back to.
struct Level {
    columns: usize,
    slacks: usize,
    slots: usize,
    definitions: usize,
    trail: usize,
    size: u64,
}

/// How far to raise a line.
#[derive(Clone, Copy, PartialEq)]
enum Goal {
    Zero,
    Positive,
    Maximum,
}

/// A conjunction of rows, numbered from 0 in the order in which they were added.
/// After a [`Stop`], only `pop` makes it usable again.
#[derive(Default)]
pub struct Simplex {
    /// (variable, column), sorted.
    names: Vec<(u32, u32)>,
    columns: Vec<Column>,
    /// The column of each row, ascending.
    slacks: Vec<u32>,
    slots: Vec<Slot>,
    /// For each slot, a bit for each of its columns modulo 64: most lines need no second look.
    masks: Vec<u64>,
    definitions: Vec<Line>,
    trail: Vec<Undo>,
    levels: Vec<Level>,
    /// Whether the slacks of equations are dropped, which loses the multipliers.
    forgetful: bool,
    conflict: usize,
    size: u64,
    unpaid: u64,
}

/// A value for each variable.
#[derive(Clone, Debug, Default)]
pub struct Model(pub(super) Vec<(u32, Rat)>);

impl Model {
    /// The value of a variable; 0 for one that no row has.
    pub fn get(&self, variable: u32) -> Rat {
        let at = self.0.binary_search_by_key(&variable, |entry| entry.0);
        at.map_or(Rat::ZERO, |at| self.0[at].1.clone())
    }

    /// The value of the left-hand side of `row`.
    pub fn value(&self, row: &Row) -> Rat {
        evaluate(row, |x| self.get(x))
    }

    /// Whether `row` holds.
    pub fn satisfies(&self, row: &Row) -> bool {
        row.admits(self.value(row).numer())
    }
}

pub(super) fn evaluate(row: &Row, value: impl Fn(u32) -> Rat) -> Rat {
    let (mut whole, mut fractions) = (row.constant.clone(), Rat::ZERO);
    for (x, c) in &row.terms {
        match value(*x) {
            value if value.is_integer() => whole += c * value.numer(),
            value => fractions += Rat::new(c * value.numer(), value.denom().clone()),
        }
    }
    if fractions.is_zero() { whole.into() } else { fractions + Rat::from(whole) }
}

impl Line {
    /// This line with the basic column of `other`, which has `coefficient` here, replaced.
    fn substitute(&self, coefficient: &Int, other: &Line) -> Line {
        let mut sum = self.sum.combine(&other.scale, coefficient, &other.sum);
        if let Ok(at) = sum.terms.binary_search_by_key(&other.basic, |term| term.0) {
            sum.terms.remove(at);
        }
        let mut scale = &self.scale * &other.scale;
        let gcd = sum.gcd_with(scale.gcd(&sum.constant));
        if !gcd.is_one() {
            sum.divide(&gcd);
            scale /= gcd;
        }
        Line { basic: self.basic, scale, sum }
    }

    fn mask(&self) -> u64 {
        self.sum.variables().fold(0, |mask, column| mask | 1 << (column % 64))
    }
}

impl Simplex {
    /// No rows yet.
    pub fn new() -> Simplex {
        Simplex::default()
    }

    /// A quicker simplex, on which [`Simplex::multipliers`] must not be called.
    pub(super) fn forgetful() -> Simplex {
        Simplex { forgetful: true, ..Simplex::default() }
    }

    /// Adds a row.
    pub fn add(&mut self, row: &Row) {
        self.add_over(row, &|_| false);
    }

    /// Adds a row. Those of its new variables that are `nonnegative` get a bound that has no number.
    pub fn add_over(&mut self, row: &Row, nonnegative: &dyn Fn(u32) -> bool) {
        let range = if row.equality { Range::Zero } else { Range::Nonnegative };
        let slack = self.add_line(row, range, nonnegative);
        self.slacks.push(slack);
    }

    /// Marks the state that the matching `pop` restores.
    pub fn push(&mut self) {
        self.levels.push(Level {
            columns: self.columns.len(),
            slacks: self.slacks.len(),
            slots: self.slots.len(),
            definitions: self.definitions.len(),
            trail: self.trail.len(),
            size: self.size,
        });
    }

    /// Goes back to the last `push`, with the model that was current then.
    pub fn pop(&mut self) {
        let level = self.levels.pop().expect("every pop follows a push");
        for undo in self.trail.drain(level.trail..).rev() {
            match undo {
                Undo::Column(at, column) => self.columns[at as usize] = column,
                Undo::Slot(at, slot) => {
                    self.masks[at] = slot.line.as_ref().map_or(0, Line::mask);
                    self.slots[at] = slot;
                }
            }
        }
        if self.columns.len() - level.columns > self.slots.len() - level.slots {
            self.names.retain(|name| (name.1 as usize) < level.columns);
        }
        self.columns.truncate(level.columns);
        self.slacks.truncate(level.slacks);
        self.slots.truncate(level.slots);
        self.masks.truncate(level.slots);
        self.definitions.truncate(level.definitions);
        self.size = level.size;
    }

    /// Whether the rows have a rational solution.
    pub fn check(&mut self, deadline: &Deadline) -> Result<bool, Stop> {
        self.unpaid += 2 + self.slots.len() as u64 / 2;
        if self.forgetful {
            self.solve_equations(deadline)?;
        }
        // Raising one line never breaks another that holds, so one pass is enough.
        for at in 0..self.slots.len() {
            let Some(line) = &self.slots[at].line else { continue };
            let upwards = line.sum.constant.is_negative();
            let holds = match self.column(line.basic).range {
                Range::Free => true,
                Range::Nonnegative => !upwards,
                Range::Zero => line.sum.constant.is_zero(),
            };
            if !holds && !self.raise(at, upwards, Goal::Zero, deadline)? {
                self.conflict = at;
                return Ok(false);
            }
        }
        self.pay(deadline)?;
        Ok(true)
    }

    /// The solution that the last `check` found.
    pub fn model(&self) -> Model {
        let mut values = vec![Rat::ZERO; self.columns.len()];
        let lines = self.slots.iter().filter_map(|slot| slot.line.as_ref());
        for line in lines.filter(|line| !line.sum.constant.is_zero()) {
            values[line.basic as usize] = Rat::new(line.sum.constant.clone(), line.scale.clone());
        }
        for line in self.definitions.iter().rev() {
            let sum = evaluate(&line.sum, |column| values[column as usize].clone());
            values[line.basic as usize] = Rat::new(sum.numer().clone(), sum.denom() * &line.scale);
        }
        let named = |&(x, column): &(u32, u32)| (x, std::mem::take(&mut values[column as usize]));
        Model(self.names.iter().map(named).collect())
    }

    /// Just after a `check` that failed: (row, multiplier), coprime, that sum to a contradiction.
    pub fn multipliers(&self) -> Vec<(u32, Int)> {
        debug_assert!(!self.forgetful);
        let line = self.line(self.conflict);
        let terms = line.sum.terms.iter().map(|(column, c)| (*column, -c));
        let of_rows = terms
            .chain([(line.basic, line.scale.clone())])
            .filter_map(|(column, c)| Some((self.slacks.binary_search(&column).ok()? as u32, c)));
        let mut sum = Row::at_least_zero(of_rows, Int::ZERO);
        sum.reduce();
        if line.sum.constant.is_positive() {
            sum.negate();
        }
        sum.terms
    }

    /// After a `check` that succeeded: whether the left-hand side of `row` can be at least 0,
    /// or above 0 if `strictly`.
    pub(super) fn reaches(
        &mut self,
        row: &Row,
        strictly: bool,
        deadline: &Deadline,
    ) -> Result<bool, Stop> {
        self.push();
        self.add_line(row, Range::Free, &|_| false);
        let goal = if strictly { Goal::Positive } else { Goal::Zero };
        let reached = self.raise(self.slots.len() - 1, true, goal, deadline);
        self.pop();
        reached
    }

    /// After a `check` that succeeded: moves the model to where the left-hand side of `row` is
    /// greatest, and gives that value unless it is unbounded.
    pub(super) fn maximize(
        &mut self,
        row: &Row,
        nonnegative: &dyn Fn(u32) -> bool,
        deadline: &Deadline,
    ) -> Result<Option<Rat>, Stop> {
        self.add_line(row, Range::Free, nonnegative);
        let at = self.slots.len() - 1;
        let unbounded = self.raise(at, true, Goal::Maximum, deadline)?;
        let line = self.line(at);
        let value = Rat::new(line.sum.constant.clone(), line.scale.clone());
        self.write(at, None);
        Ok((!unbounded).then_some(value))
    }

    /// Lifts the inequality with this number.
    pub(super) fn relax(&mut self, row: usize) {
        let slack = self.slacks[row];
        self.set_column(slack, Column { range: Range::Free, ..self.column(slack) });
        if let Place::Basic(at) = self.column(slack).place {
            let line = self.line(at as usize).clone();
            self.write(at as usize, None);
            self.define(line);
        }
    }

    fn column(&self, column: u32) -> Column {
        self.columns[column as usize]
    }

    fn line(&self, at: usize) -> &Line {
        self.slots[at].line.as_ref().expect("the slot of a basic column has a line")
    }

    /// The lines that have `column`, with their positions and its coefficients.
    fn lines_with(&self, column: u32) -> impl Iterator<Item = (usize, &Line, &Int)> {
        let bit = 1 << (column % 64);
        let likely = self.masks.iter().enumerate().filter(move |(_, mask)| *mask & bit != 0);
        likely.filter_map(move |(at, _)| Some((at, self.line(at), self.line(at).sum.get(column)?)))
    }

    fn new_column(&mut self, range: Range, place: Place) -> u32 {
        self.columns.push(Column { range, place });
        self.columns.len() as u32 - 1
    }

    fn set_column(&mut self, at: u32, column: Column) {
        let old = std::mem::replace(&mut self.columns[at as usize], column);
        if !self.levels.is_empty() {
            self.trail.push(Undo::Column(at, old));
        }
    }

    fn set_place(&mut self, column: u32, place: Place) {
        self.set_column(column, Column { place, ..self.column(column) });
    }

    fn write(&mut self, at: usize, line: Option<Line>) {
        let cost = |line: &Option<Line>| line.as_ref().map_or(0, |line| line.sum.cost());
        let size = cost(&line);
        self.unpaid += size;
        self.size += size;
        self.masks[at] = line.as_ref().map_or(0, Line::mask);
        let depth = self.levels.len();
        let old = std::mem::replace(&mut self.slots[at], Slot { line, depth });
        if old.depth < depth {
            self.trail.push(Undo::Slot(at, old));
        } else {
            self.size -= cost(&old.line);
        }
    }

    fn define(&mut self, line: Line) {
        self.set_place(line.basic, Place::Defined(self.definitions.len() as u32));
        self.size += line.sum.cost();
        self.definitions.push(line);
    }

    fn pay(&mut self, deadline: &Deadline) -> Result<(), Stop> {
        deadline.spend(std::mem::take(&mut self.unpaid))?;
        if self.size > MAX_SIZE { Err(Stop::Budget) } else { Ok(()) }
    }

    /// Adds a basic column for the left-hand side of `row`.
    fn add_line(&mut self, row: &Row, range: Range, nonnegative: &dyn Fn(u32) -> bool) -> u32 {
        let mut column_of = |x: u32| match self.names.binary_search_by_key(&x, |name| name.0) {
            Ok(at) => self.names[at].1,
            Err(at) => {
                let range = if nonnegative(x) { Range::Nonnegative } else { Range::Free };
                let column = self.new_column(range, Place::Nonbasic);
                self.names.insert(at, (x, column));
                column
            }
        };
        let mut terms: Vec<_> = row.terms.iter().map(|(x, c)| (column_of(*x), c.clone())).collect();
        terms.sort_unstable_by_key(|term| term.0);
        let sum = Row { terms, constant: row.constant.clone(), equality: false };
        let at = self.slots.len();
        let basic = self.new_column(range, Place::Basic(at as u32));
        let mut line = Line { basic, scale: Int::ONE, sum };
        // A definition mentions only later ones, so taking the earliest uses each at most once.
        while let Some((x, c)) = line.sum.terms.iter().min_by_key(|term| self.column(term.0).place)
        {
            line = match self.column(*x).place {
                Place::Defined(at) => line.substitute(c, &self.definitions[at as usize]),
                Place::Basic(at) => line.substitute(c, self.line(at as usize)),
                Place::Nonbasic => break,
            };
            self.unpaid += line.sum.cost();
        }
        self.slots.push(Slot { line: None, depth: self.levels.len() });
        self.masks.push(0);
        self.write(at, Some(line));
        basic
    }

    /// Solves each equation for a free column, if it has one.
    fn solve_equations(&mut self, deadline: &Deadline) -> Result<(), Stop> {
        for at in 0..self.slots.len() {
            if let Some(line) = &self.slots[at].line
                && self.column(line.basic).range == Range::Zero
                && let Some((column, _)) = (line.sum.terms.iter().rev())
                    .filter(|term| self.column(term.0).range == Range::Free)
                    .min_by_key(|term| !term.1.is_unit())
            {
                self.pivot(at, *column, deadline)?;
            }
        }
        Ok(())
    }

    /// Moves the line at `target` up, or down, while every line that holds goes on holding.
    /// Says whether it got to the goal; for `Goal::Maximum`, whether it is unbounded.
    fn raise(
        &mut self,
        target: usize,
        upwards: bool,
        goal: Goal,
        deadline: &Deadline,
    ) -> Result<bool, Stop> {
        let mut stalled = 0;
        let reached = loop {
            let line = self.line(target);
            let value = &line.sum.constant;
            let there = match goal {
                Goal::Zero => value.is_zero() || value.is_positive() == upwards,
                Goal::Positive => value.is_positive(),
                Goal::Maximum => false,
            };
            if there {
                break true;
            }
            let bland = stalled > PATIENCE + self.slots.len();
            let Some((column, slope)) = self.entering(line, upwards, bland) else { break false };
            let blocker = self.blocker(*column, slope.is_positive() == upwards, bland);
            let arrives = blocker.is_none_or(|(_, other, rate)| {
                let order = || compare_steps((value, slope), (&other.sum.constant, rate));
                match goal {
                    Goal::Zero => order().is_le(),
                    Goal::Positive => order().is_lt(),
                    Goal::Maximum => false,
                }
            });
            match blocker {
                Some((at, other, _)) if !arrives => {
                    stalled = if other.sum.constant.is_zero() { stalled + 1 } else { 0 };
                    self.pivot(at, *column, deadline)?;
                }
                _ if self.column(line.basic).range == Range::Free => break true,
                _ => {
                    self.pivot(target, *column, deadline)?;
                    break true;
                }
            }
        };
        self.unpaid += 4 + self.slots.len() as u64 / 4;
        self.pay(deadline)?;
        Ok(reached)
    }

    /// A column that can move `line` in the direction asked for.
    fn entering<'a>(&self, line: &'a Line, upwards: bool, bland: bool) -> Option<&'a (u32, Int)> {
        let mut best: Option<&(u32, Int)> = None;
        for term in &line.sum.terms {
            match self.column(term.0).range {
                Range::Free => return Some(term),
                Range::Nonnegative if term.1.is_positive() == upwards => {
                    if best.is_none_or(|best| !bland && term.1.abs() > best.1.abs()) {
                        best = Some(term);
                    }
                }
                Range::Nonnegative | Range::Zero => {}
            }
        }
        best
    }

    /// The line that would first stop holding as `column` moves.
    fn blocker(&self, column: u32, upwards: bool, bland: bool) -> Option<(usize, &Line, &Int)> {
        let blocks = |(_, line, rate): &(usize, &Line, &Int)| match self.column(line.basic).range {
            Range::Free => false,
            Range::Nonnegative => !line.sum.constant.is_negative() && rate.is_negative() == upwards,
            Range::Zero => line.sum.constant.is_zero(),
        };
        // An equation leaves the basis for good, and a short line makes little fill-in.
        let rank = |line: &Line| {
            let length = if bland { 0 } else { line.sum.terms.len() };
            (self.column(line.basic).range != Range::Zero, length, line.basic)
        };
        self.lines_with(column).filter(blocks).min_by(|a, b| {
            compare_steps((&a.1.sum.constant, a.2), (&b.1.sum.constant, b.2))
                .then_with(|| rank(a.1).cmp(&rank(b.1)))
        })
    }

    /// Makes `column` basic in place of the basic column of the line at `at`.
    fn pivot(&mut self, at: usize, column: u32, deadline: &Deadline) -> Result<(), Stop> {
        let old = self.line(at);
        let (leaving, coefficient) = (old.basic, old.sum.coefficient(column));
        let mut terms = Vec::with_capacity(old.sum.terms.len());
        terms.extend(old.sum.terms.iter().filter(|term| term.0 != column).cloned());
        if !self.forgetful || self.column(leaving).range != Range::Zero {
            terms.insert(terms.partition_point(|term| term.0 < leaving), (leaving, -&old.scale));
        }
        let mut sum = Row { terms, constant: old.sum.constant.clone(), equality: false };
        if coefficient.is_positive() {
            sum.negate();
        }
        let solved = Line { basic: column, scale: coefficient.abs(), sum };
        let bit = 1 << (column % 64);
        for other in 0..self.masks.len() {
            if self.masks[other] & bit != 0
                && other != at
                && let Some(c) = self.line(other).sum.get(column)
            {
                self.write(other, Some(self.line(other).substitute(c, &solved)));
                if self.size > MAX_SIZE {
                    return Err(Stop::Budget);
                }
            }
        }
        self.set_place(leaving, Place::Nonbasic);
        if self.column(column).range == Range::Free {
            self.write(at, None);
            self.define(solved);
        } else {
            self.set_place(column, Place::Basic(at as u32));
            self.write(at, Some(solved));
        }
        self.unpaid += 10 + self.slots.len() as u64 / 4;
        self.pay(deadline)
    }
}

/// Compares how far a column moves until each of two (value, rate) gets to 0.
fn compare_steps(a: (&Int, &Int), b: (&Int, &Int)) -> Ordering {
    (a.0 * b.1).abs().cmp(&(b.0 * a.1).abs())
}
