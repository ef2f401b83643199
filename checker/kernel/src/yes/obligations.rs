//! The obligations on the entry, the atoms and the domain of a YES proof.

use super::context::Context;
use super::state::{Fact, State};
use super::version::Interface;
use super::walk::{Doubt, Guide, Route, Site, Step, Walk};
use crate::arithmetic::{Constraint, Disjunction, Obligation, Sum};
use crate::error::{Result, pick, require};
use crate::{Assumption, Error, Family, Place, Query, Reading};
use std::rc::Rc;
use std::sync::Arc;
use termicert_certs::proof::{
    self as certs, CellId, Choice, Dimension, Integers, Linear, Termination,
};

/// Every obligation of a proof, in the order of its refutations.
pub fn obligations(
    reading: &Reading,
    query: &Query,
    proof: &Termination,
) -> Result<Vec<Obligation>> {
    let context = &Context::new(reading, proof)?;
    let interface = |version| Interface::new(version, context).map(Rc::new);
    let interfaces = proof.versions.iter().map(interface).collect::<Result<Vec<_>>>()?;
    let fixed = interfaces.iter().map(|i| i.fixed_dimensions(context)).collect::<Result<_>>()?;
    let mut owed = Owed { context, proof, fixed, steps: Vec::new(), list: Vec::new() };
    owed.entry(query, pick(&interfaces, 0, "version")?)?;
    let mut cyclic = None;
    for (number, version) in (0..).zip(&proof.versions) {
        let mut script = Script { choices: version.script.iter(), interfaces: &interfaces };
        let mut walk = Walk::new(context, &mut script);
        let answers = walk.answers(&interfaces[number as usize])?;
        owed.steps.push(walk.steps);
        cyclic = cyclic.or(context.occurs_check.get().map(|_| number));
        require!(Versions, script.choices.len() == 0, "the script of {} is too long", version.goal);
        for (index, answer) in answers.into_iter().enumerate() {
            owed.atoms(number, &interfaces[number as usize], index, answer)?;
        }
        owed.domain(number)?;
    }
    owed.pairs()?;
    let contradicted = proof.integers == Integers::Everywhere && context.other_numbers.get();
    require!(Versions, !contradicted, "the program does not keep to integer-based terms");
    if let Some(place) = context.occurs_check.get() {
        reading.assume(Assumption::OccursCheck(place.clone().or_else(|| owed.origin(cyclic?))));
    }
    // The entry has the flag of a goal argument only by a hypothesis, also if it is never called.
    for (index, promise) in reading.image.promises().iter().enumerate() {
        if proof.versions[0].calls.iter().any(|(_, flag)| promise.argument.as_ref() == Some(flag)) {
            reading.assume(Assumption::Promise(index));
        }
    }
    let open = |hole: &u32| query.holes[*hole as usize].may_hold_other_numbers();
    let mut holes = Vec::from_iter((0..query.holes.len() as u32).filter(open));
    holes.retain(|hole| proof.evaluated.as_ref().is_none_or(|listed| listed.contains(hole)));
    if proof.integers != Integers::Unassumed && !holes.is_empty() {
        let narrow = proof.evaluated.is_some();
        reading.assume(if narrow {
            Assumption::Evaluated(holes)
        } else {
            Assumption::IntegerBased
        });
    }
    Ok(owed.list)
}

/// The choices that a certificate lists for one version.
pub struct Script<'a> {
    pub choices: std::slice::Iter<'a, Choice>,
    pub interfaces: &'a [Rc<Interface>],
}

impl Script<'_> {
    fn unfolds(&mut self) -> Result<bool> {
        let choice = self.choices.next();
        require!(
            Versions,
            matches!(choice, Some(Choice::Unfold | Choice::Skip)),
            "a script lacks a choice"
        );
        Ok(choice == Some(&Choice::Unfold))
    }
}

impl<'p> Guide<'p> for Script<'_> {
    fn route(&mut self, site: &Site, _: bool) -> Result<Route> {
        match self.choices.next() {
            Some(Choice::Unfold) => Ok(Route::Unfold),
            Some(&Choice::Version(n)) => {
                Ok(Route::Version(n, pick(self.interfaces, n, "version")?.clone()))
            }
            _ => Err(Error::Invalid(
                Family::Versions,
                format!("no version covers the call {}", site.call.term),
            )),
        }
    }

    fn inspect(&mut self, _: &Site) -> Result<bool> {
        self.unfolds()
    }

    fn doubt(&mut self, _: Doubt) -> Result<bool> {
        self.unfolds()
    }
}

/// The measures of the parameters of one call, and which of them may be mentioned.
#[derive(Clone, Copy)]
pub(super) struct Side<'a>(pub &'a [Sum], pub Option<&'a [bool]>);

/// The obligations found so far.
pub(super) struct Owed<'a, 'p> {
    pub context: &'p Context<'p>,
    pub proof: &'a Termination,
    fixed: Vec<Vec<bool>>,
    /// The steps of each version.
    pub steps: Vec<Vec<Step<'p>>>,
    pub list: Vec<Obligation>,
}

impl Owed<'_, '_> {
    /// The dimensions of a version that are fixed at the call, with these measures.
    pub(super) fn fixed<'s>(&'s self, version: u32, measures: &'s [Sum]) -> Side<'s> {
        Side(measures, Some(&self.fixed[version as usize]))
    }

    /// Unknowns for the dimensions of a version, as measures of the variables from `first` on.
    pub(super) fn unknowns(&self, version: u32, first: u32) -> Vec<Sum> {
        let measures = &self.context.measures;
        let unknown = |at| measures.unknown(first + at / measures.count(), at % measures.count());
        (0..self.fixed[version as usize].len() as u32).map(unknown).map(Sum::unknown).collect()
    }

    /// A sum of the certificate, with `V` and `U` replaced.
    pub(super) fn sum(
        &self,
        Linear(terms, constant): &Linear,
        v: Side,
        u: Option<Side>,
    ) -> Result<Sum> {
        let (mut sum, count) = (Sum::constant(constant.0.clone()), self.context.measures.count());
        for (coefficient, dimension) in terms {
            let (side, parameter, measure) = match *dimension {
                Dimension::V(parameter, measure) => (Some(v), parameter, measure),
                Dimension::U(parameter, measure) => (u, parameter, measure),
            };
            let at = parameter as usize * count as usize + measure as usize;
            let Some(Side(measures, fixed)) =
                side.filter(|side| measure < count && at < side.0.len())
            else {
                return Err(Error::Invalid(
                    Family::Versions,
                    format!("there is no dimension {dimension:?}"),
                ));
            };
            require!(
                Versions,
                fixed.is_none_or(|fixed| fixed[at]),
                "{dimension:?} is not fixed at the call"
            );
            self.context
                .reading
                .spend(8 * measures[at].terms.len() as u64 + coefficient.0.bits() / 8)?;
            sum = sum.plus(&coefficient.0, &measures[at]);
        }
        Ok(sum)
    }

    pub(super) fn conjunction(
        &self,
        list: &[certs::Constraint],
        v: Side,
        u: Option<Side>,
    ) -> Result<Vec<Constraint>> {
        self.context.reading.spend(4 + 8 * list.len() as u64)?;
        let constraint = |c: &certs::Constraint| match c {
            certs::Constraint::AtLeastZero(e) => {
                Ok(Constraint { sum: self.sum(e, v, u)?, equality: false })
            }
            certs::Constraint::Zero(e) => {
                Ok(Constraint { sum: self.sum(e, v, u)?, equality: true })
            }
        };
        list.iter().map(constraint).collect()
    }

    /// That a call with these measures lies in a cell.
    pub(super) fn cell(
        &self,
        (version, cell): CellId,
        measures: &[Sum],
    ) -> Result<Vec<Constraint>> {
        let cell = pick(&self.proof.versions[version as usize].domain, cell, "cell")?;
        self.conjunction(&cell.constraints, self.fixed(version, measures), None)
    }

    /// Whether an atom of a version holds for everything.
    fn says_nothing(&self, version: u32) -> bool {
        self.proof.versions[version as usize].atoms.iter().any(Vec::is_empty)
    }

    /// That an answer with these measures satisfies an atom.
    fn some_atom(&self, version: u32, measures: &[Sum]) -> Result<Disjunction> {
        let atoms = self.proof.versions[version as usize].atoms.iter();
        atoms.map(|atom| self.conjunction(atom, Side(measures, None), None)).collect()
    }

    /// The obligation that the `given` constraints and the facts imply the conclusion.
    pub(super) fn implication(
        &self,
        name: impl FnOnce() -> String,
        (given, facts): (Vec<Constraint>, &[Rc<Fact>]),
        conclusion: &Disjunction,
    ) -> Result<Option<Obligation>> {
        if conclusion.iter().any(Vec::is_empty) {
            return Ok(None);
        }
        self.context.reading.spend(32 + facts.len() as u64)?;
        let mut hypotheses = vec![Arc::new(vec![given])];
        for fact in facts {
            hypotheses.push(match &**fact {
                Fact::Linear(cases) => cases.clone(),
                Fact::Answered(version, _) if self.says_nothing(*version) => continue,
                Fact::Answered(version, measures) => Arc::new(self.some_atom(*version, measures)?),
            });
        }
        Ok(Obligation::implication(name, || hypotheses, conclusion))
    }

    pub(super) fn step_name(&self, version: u32, index: usize) -> String {
        let step = &self.steps[version as usize][index];
        match step.clause {
            Some(clause) => format!("step {index} (the clause at line {})", clause.line),
            None => format!("step {index}"),
        }
    }

    /// A goal of the program that leads to a version of the library.
    fn origin(&self, version: u32) -> Option<Place> {
        let mut earlier = (0..version).zip(&self.steps);
        let (caller, step) = earlier
            .find_map(|(at, steps)| Some((at, steps.iter().find(|it| it.callee == version)?)))?;
        match step.clause {
            Some(clause) => self.context.reading.place(clause.file, step.line),
            None => self.origin(caller),
        }
    }

    /// The query lies in a cell.
    fn entry(&mut self, query: &Query, version: &Interface) -> Result<()> {
        let mut script = Script { choices: [].iter(), interfaces: &[] };
        let mut walk = Walk::new(self.context, &mut script);
        walk.enter_query(query, version)?;
        let (step, count) = (&walk.steps[0], self.proof.versions[0].domain.len() as u32);
        let cells =
            (0..count).map(|cell| self.cell((0, cell), &step.arguments)).collect::<Result<_>>()?;
        let name = || "entry: the query lies in a cell".into();
        self.list.extend(self.implication(name, (Vec::new(), &step.facts), &cells)?);
        Ok(())
    }

    /// Each answer has the listed flags and satisfies an atom.
    fn atoms(
        &mut self,
        number: u32,
        version: &Interface,
        index: usize,
        mut answer: State,
    ) -> Result<()> {
        let name = || format!("atoms: answer {index} of version {number}, {}", version.shape.term);
        require!(Versions, version.answers.is_some(), "{}: no atom is listed", name());
        for rule in version.answers.iter().flatten() {
            require!(Versions, answer.entails(rule)?, "{}: {rule:?} does not hold", name());
        }
        if self.says_nothing(number) {
            return Ok(());
        }
        let measures = answer.measure_parameters(version.parameters)?;
        let atoms = self.some_atom(number, &measures)?;
        self.list.extend(self.implication(name, (Vec::new(), &answer.facts), &atoms)?);
        Ok(())
    }

    /// Each step from a cell arrives in one of the cells that its edges name.
    fn domain(&mut self, version: u32) -> Result<()> {
        let (steps, source) = (&self.steps[version as usize], self.unknowns(version, 0));
        for (index, cell) in (0..).zip(&self.proof.versions[version as usize].domain) {
            let from = || cell_name((version, index));
            require!(
                Versions,
                cell.edges.len() == steps.len(),
                "{} does not list each step",
                from()
            );
            let given = self.cell((version, index), &source)?;
            for (at, (step, targets)) in steps.iter().zip(&cell.edges).enumerate() {
                let target = |cell: &u32| self.cell((step.callee, *cell), &step.arguments);
                let cells = targets.iter().map(target).collect::<Result<_>>()?;
                let name = || format!("domain: {} from {}", self.step_name(version, at), from());
                self.list.extend(self.implication(name, (given.clone(), &step.facts), &cells)?);
            }
        }
        Ok(())
    }
}

pub(super) fn cell_name((version, cell): CellId) -> String {
    format!("cell {cell} of version {version}")
}
