//! The versions as a numerical program: their dimensions, steps and answers.

use super::path::{Cases, Path, Polyhedron, TARGET, equals, local, variable};
use super::positions::numerical_positions;
use crate::deadline::{Deadline, Stop};
use crate::linear::Row;
use crate::yes::instantiation::versions::{Root, Version, Versions};
use crate::yes::measures::special::has_bounded_states;
use std::collections::{BTreeSet, HashMap};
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
    bounds: Option<&'p Path>,
    /// The versions that belong in the certificate, short of those that are known to end.
    pub live: BTreeSet<u32>,
    callers: HashMap<u32, Vec<(u32, usize)>>,
    finite: &'p [u32],
    /// The slots of each version that are fixed at the call and can matter.
    pub call_slots: &'p [Vec<u32>],
    /// The slots of each version that can matter at an answer.
    pub answer_slots: &'p [Vec<u32>],
}

/// The slots of the versions. The first query that reaches a version chooses them.
#[derive(Default)]
pub struct Slots {
    at_call: Vec<Vec<u32>>,
    at_answer: Vec<Vec<u32>>,
    chosen: Vec<bool>,
    /// The versions that are tabled, with finitely many calls and answers.
    finite: Vec<u32>,
    numerical: BTreeSet<(u32, u32)>,
}

impl<'p> System<'p> {
    /// The versions that `root` leads to, short of those that are `known` to end.
    pub fn new(
        context: &'p Context<'p>,
        found: &'p Versions<'p>,
        slots: &'p mut Slots,
        Root { version: root, bounds }: &'p Root,
        known: &dyn Fn(u32) -> bool,
    ) -> Result<Self, Error> {
        let (versions, root) = (&found.list, *root);
        let (mut callers, mut pending) = (HashMap::<u32, Vec<_>>::new(), vec![root]);
        while let Some(caller) = pending.pop() {
            for (at, step) in versions[caller as usize].steps.iter().enumerate() {
                let calls = callers.entry(step.callee).or_default();
                if step.callee != root && calls.is_empty() && !known(step.callee) {
                    pending.push(step.callee);
                }
                calls.push((caller, at));
            }
        }
        let system = System {
            measures: &context.measures,
            root,
            bounds: bounds.as_ref(),
            live: found.live(root, known),
            callers,
            finite: &[],
            call_slots: &[],
            answer_slots: &[],
            versions,
        };
        slots.at_call.resize(versions.len(), Vec::new());
        slots.at_answer.resize(versions.len(), Vec::new());
        slots.chosen.resize(versions.len(), false);
        let new = system.live.iter().copied().filter(|version| !slots.chosen[*version as usize]);
        let new = Vec::from_iter(new);
        let numerical = numerical_positions(&system, &new, &slots.numerical);
        slots.numerical.extend(numerical);
        for number in new {
            context.reading.refuel();
            system.choose_slots(context, number, slots)?;
            let interface = &versions[number as usize].interface;
            let is_finite = context.tables && interface.has_finite_tables(context) == Ok(true);
            slots.finite.extend(is_finite.then_some(number));
        }
        let Slots { at_call, at_answer, finite, .. } = slots;
        Ok(System { call_slots: at_call, answer_slots: at_answer, finite, ..system })
    }

    fn choose_slots(&self, context: &Context, number: u32, slots: &mut Slots) -> Result<(), Error> {
        let interface = &self.versions[number as usize].interface;
        let fixed = interface.fixed_dimensions(context)?;
        let rules = || interface.answers.iter().flatten();
        let (mut at_call, mut at_answer) = (Vec::new(), Vec::new());
        for slot in 0..fixed.len() as u32 {
            let (parameter, measure) = (slot / self.measures.count(), slot % self.measures.count());
            let integer = (parameter, Flag::Is(Type::Integer));
            let matters = match self.measures.norms().find(|(index, _)| *index == measure) {
                None => slots.numerical.contains(&(number, parameter)),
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
        let at = number as usize;
        (slots.at_call[at], slots.at_answer[at], slots.chosen[at]) = (at_call, at_answer, true);
        Ok(())
    }

    /// The (version, step) of each call that a query can make of a version.
    pub fn callers(&self, version: u32) -> &[(u32, usize)] {
        self.callers.get(&version).map_or(&[], Vec::as_slice)
    }

    /// Whether a query can make a call of this version.
    pub fn is_called(&self, version: u32) -> bool {
        version == self.root || !self.callers(version).is_empty()
    }

    /// Whether a version of a component is called from outside.
    pub fn is_entry(&self, version: u32, component: &BTreeSet<u32>) -> bool {
        version == self.root || self.callers(version).iter().any(|it| !component.contains(&it.0))
    }

    /// Whether nothing can be measured at some call of a component.
    pub fn loses_track(&self, component: &BTreeSet<u32>) -> bool {
        component.iter().any(|version| self.call_slots[*version as usize].is_empty())
    }

    /// Whether a version is tabled, with finitely many calls and answers.
    pub fn has_finite_tables(&self, version: u32) -> bool {
        self.finite.contains(&version)
    }

    /// What the query says of the slots of its version.
    pub fn entry(&self, deadline: &Deadline) -> Result<Cases, Stop> {
        let slots = &self.call_slots[self.root as usize];
        match self.bounds {
            Some(path) => self.outcomes(path, slots, &no_atoms, deadline),
            None => Ok(vec![Vec::new()]),
        }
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

    /// Whether visited lists may hold states with integers in them.
    pub fn has_bounded_states(&self) -> bool {
        has_bounded_states(self.measures)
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
