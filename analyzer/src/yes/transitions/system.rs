//! The versions as a numerical program: their dimensions, steps and answers.

use super::path::{Cases, Path, Polyhedron, TARGET, equals, local, variable};
use super::positions::numerical_positions;
use crate::deadline::{Deadline, Stop};
use crate::linear::Row;
use crate::yes::instantiation::versions::{Version, Versions};
use std::collections::BTreeSet;
use std::rc::Rc;
use termicert_certs::proof::{Flag, Implication, Symbol, Type};
use termicert_kernel::Error;
use termicert_kernel::yes::{Context, Measures, State};

/// A version with more answers than this is a table, of which nothing is inferred.
const MAX_ANSWERS: usize = 400;

/// Gives the families of atoms that hold for a version.
pub type Atoms<'a> = &'a dyn Fn(u32) -> Vec<Rc<Cases>>;

/// Knows no atoms.
pub fn no_atoms(_: u32) -> Vec<Rc<Cases>> {
    Vec::new()
}

pub struct System<'p> {
    pub measures: &'p Measures,
    pub versions: &'p [Version<'p>],
    /// The version of the query.
    pub root: u32,
    /// The versions that belong in the certificate.
    pub live: BTreeSet<u32>,
    /// The (version, step) of each call that a query can make of a version.
    pub callers: Vec<Vec<(u32, usize)>>,
    /// The versions that are tabled, with finitely many calls and answers.
    pub finite: BTreeSet<u32>,
    /// The slots of each version that are fixed at the call and can matter.
    pub call_slots: Vec<Vec<u32>>,
    /// The slots of each version that can matter at an answer.
    pub answer_slots: Vec<Vec<u32>>,
}

impl<'p> System<'p> {
    pub fn new(
        context: &'p Context<'p>,
        found: &'p Versions<'p>,
        root: u32,
    ) -> Result<Self, Error> {
        let versions = &found.list;
        let mut callers = vec![Vec::new(); versions.len()];
        let mut pending = vec![root];
        while let Some(caller) = pending.pop() {
            for (at, step) in versions[caller as usize].steps.iter().enumerate() {
                if step.callee != root && callers[step.callee as usize].is_empty() {
                    pending.push(step.callee);
                }
                callers[step.callee as usize].push((caller, at));
            }
        }
        let mut system = System {
            measures: &context.measures,
            root,
            live: found.live(root),
            callers,
            finite: BTreeSet::new(),
            call_slots: vec![Vec::new(); versions.len()],
            answer_slots: vec![Vec::new(); versions.len()],
            versions,
        };
        let numerical = numerical_positions(&system);
        for number in system.live.clone() {
            context.reading.refuel();
            if context.tables
                && versions[number as usize].interface.has_finite_tables(context) == Ok(true)
            {
                system.finite.insert(number);
            }
            system.choose_slots(context, number, &numerical)?;
        }
        Ok(system)
    }

    fn choose_slots(
        &mut self,
        context: &Context,
        number: u32,
        numerical: &BTreeSet<(u32, u32)>,
    ) -> Result<(), Error> {
        let interface = &self.versions[number as usize].interface;
        let fixed = interface.fixed_dimensions(context)?;
        let rules = || interface.answers.iter().flatten();
        let (mut at_call, mut at_answer) = (Vec::new(), Vec::new());
        for slot in 0..fixed.len() as u32 {
            let (parameter, measure) = (slot / self.measures.count(), slot % self.measures.count());
            let integer = (parameter, Flag::Is(Type::Integer));
            let matters = match self.measures.norms().find(|(index, _)| *index == measure) {
                None => numerical.contains(&(number, parameter)),
                Some((_, norm)) => {
                    norm.rules.iter().any(|rule| matches!(rule.symbol, Symbol::Integer(_)))
                        || !interface.calls.contains(&integer)
                }
            };
            let fixes = |(p, flag): &(u32, Flag)| match flag {
                Flag::Rigid(norm) => (*p, *norm) == (parameter, measure),
                Flag::Is(Type::Nonvar | Type::Compound) | Flag::Apart => false,
                _ => *p == parameter,
            };
            let may_be_fixed =
                rules().any(|Implication(given, found)| fixes(found) || given.iter().any(fixes));
            at_call.extend((matters && fixed[slot as usize]).then_some(slot));
            at_answer.extend((matters && (fixed[slot as usize] || may_be_fixed)).then_some(slot));
        }
        (self.call_slots[number as usize], self.answer_slots[number as usize]) =
            (at_call, at_answer);
        Ok(())
    }

    /// Whether a query can make a call of this version.
    pub fn is_called(&self, version: u32) -> bool {
        version == self.root || !self.callers[version as usize].is_empty()
    }

    pub fn callee(&self, version: u32, step: usize) -> u32 {
        self.versions[version as usize].steps[step].callee
    }

    /// The steps of a version, with their callees.
    pub fn steps(&self, version: u32) -> impl Iterator<Item = (usize, u32)> {
        self.versions[version as usize].steps.iter().map(|step| step.callee).enumerate()
    }

    pub fn step(&self, version: u32, step: usize) -> &Path {
        let Version { steps, step_paths, .. } = &self.versions[version as usize];
        step_paths[step].get_or_init(|| Path::new(&steps[step].facts, &steps[step].arguments))
    }

    /// The paths to the answers of a version, unless there are too many.
    pub fn answers(&self, version: u32) -> Option<&[Path]> {
        let Version { answers, answer_paths, interface, .. } = &self.versions[version as usize];
        let path = |answer: &State| {
            let mut state = answer.clone();
            state.context.reading.refuel();
            let ends = state.measure_parameters(interface.parameters).ok()?;
            Some(Path::new(&state.facts, &ends))
        };
        let paths =
            || (answers.len() <= MAX_ANSWERS).then(|| answers.iter().map(path).collect()).flatten();
        answer_paths.get_or_init(paths).as_deref()
    }

    /// Whether a slot, of `V` or of `U`, is a norm.
    pub fn is_norm(&self, slot: u32) -> bool {
        self.measures.is_norm(self.measure(slot))
    }

    pub fn measure(&self, slot: u32) -> u32 {
        slot % TARGET % self.measures.count()
    }

    /// The variable that stands for a slot of the call inside its paths.
    pub fn inside(&self, slot: u32) -> u32 {
        local(self.measures.unknown(slot / self.measures.count(), self.measure(slot)))
    }

    /// That the norms among these slots are not negative.
    pub fn naturals(&self, slots: &[u32]) -> Polyhedron {
        slots.iter().filter(|slot| self.is_norm(**slot)).map(|slot| variable(*slot)).collect()
    }

    /// Ties `V` to the call that a path starts from.
    pub fn source_links(&self, version: u32) -> Vec<Row> {
        let link = |slot: &u32| equals(&variable(*slot), &variable(self.inside(*slot)));
        self.call_slots[version as usize].iter().map(link).collect()
    }

    /// The relation of a step between `V` and `U`.
    pub fn transitions(
        &self,
        version: u32,
        step: usize,
        atoms: Atoms,
        deadline: &Deadline,
    ) -> Result<Cases, Stop> {
        self.transitions_from(&[], version, step, atoms, deadline)
    }

    /// The same, for the calls in `source` only.
    pub fn transitions_from(
        &self,
        source: &[Row],
        version: u32,
        step: usize,
        atoms: Atoms,
        deadline: &Deadline,
    ) -> Result<Cases, Stop> {
        let (path, mut links) = (self.step(version, step), self.source_links(version));
        links.extend_from_slice(source);
        for slot in &self.call_slots[self.callee(version, step) as usize] {
            links.push(equals(&variable(TARGET + slot), &path.ends[*slot as usize]));
        }
        path.relation(links, atoms, deadline)
    }

    /// What a path to an answer says of these slots.
    pub fn outcomes(
        &self,
        path: &Path,
        slots: &[u32],
        atoms: Atoms,
        deadline: &Deadline,
    ) -> Result<Cases, Stop> {
        let links = slots.iter().map(|slot| equals(&variable(*slot), &path.ends[*slot as usize]));
        path.relation(links.collect(), atoms, deadline)
    }
}
