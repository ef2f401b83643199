//! A proof of YES with what the certificate leaves to the checker: its steps and obligations.

use super::farkas::{Argument, arguments};
use super::measures::Legend;
use super::names::Named;
use super::relations::{common, conjunction, relations};
use crate::Program;
use crate::format2::Certified;
use std::collections::{BTreeMap, BTreeSet, HashMap};
use std::rc::Rc;
use termicert_certs::proof::{Anchor, CellId, Dimension, Pair, Termination};
use termicert_kernel::yes::{Context, Interface, Script, Walk, components};
use termicert_kernel::{Error, Reading};

/// The index of a source, and a line in it.
pub type Place = (usize, u32);

/// A call that a version makes.
struct Step {
    callee: u32,
    /// None inside the library.
    place: Option<Place>,
}

/// The calls that lead from one cell to another.
pub struct Edge {
    pub target: CellId,
    pub places: BTreeSet<Place>,
    /// Whether it lies on a cycle.
    pub recursive: bool,
}

pub struct Account<'a> {
    pub program: &'a Program,
    pub certified: &'a Certified,
    pub proof: &'a Termination,
    pub legend: &'a Legend<'a>,
    pub named: Vec<Named<'a>>,
    /// The graph of cells.
    pub edges: BTreeMap<CellId, Vec<Edge>>,
    /// The position of each obligation, by its name.
    positions: HashMap<&'a str, usize>,
}

impl<'a> Account<'a> {
    pub fn new(
        program: &'a Program,
        certified: &'a Certified,
        proof: &'a Termination,
        legend: &'a Legend<'a>,
    ) -> Self {
        let named = proof.versions.iter().map(|v| Named::new(program, legend, &v.goal, &v.calls));
        // The replay fails only if this is not the program that the proof was checked against.
        let steps = replay(program, certified.certificate.closed_world, proof).unwrap_or_default();
        let names = certified.verified.obligations().iter().map(|owed| owed.name.as_str());
        let (edges, positions) = (graph(proof, &steps), names.zip(0..).collect());
        Account { program, certified, proof, legend, named: named.collect(), edges, positions }
    }

    /// The constraints of a cell.
    pub fn cell(&self, (version, cell): CellId) -> String {
        let cell = &self.proof.versions[version as usize].domain[cell as usize];
        self.named[version as usize].cell(&cell.constraints)
    }

    /// `line 7`, with the file unless it is the main one.
    pub fn place(&self, (file, line): Place) -> String {
        match file {
            0 => format!("line {line}"),
            _ => format!("{}:{line}", self.program.sources()[file].name),
        }
    }

    /// What a version says of its calls and answers, as labelled lists, none of them empty.
    pub fn facts(&self, number: u32) -> Vec<(&'static str, Vec<String>)> {
        let (version, named) =
            (&self.proof.versions[number as usize], &self.named[number as usize]);
        let mut at_call = named.at_call();
        at_call.extend(version.first.then(|| "only the first answer is asked for".into()));
        at_call.extend(version.tabled.then(|| super::full::TABLED.into()));
        let (mut atoms, mut at_answer) = (Vec::new(), named.at_answer(&version.answers));
        if version.atoms.is_empty() {
            at_answer = vec!["there is no answer".into()];
        } else if !version.atoms.iter().any(Vec::is_empty) {
            atoms = version.atoms.iter().map(|atom| named.conjunction(atom)).collect();
        }
        if atoms.len() > 1 {
            let common = common(&Vec::from_iter(version.atoms.iter().map(relations)));
            if !common.is_empty() {
                at_answer.push(conjunction(&common, &|dimension| named.dimension(dimension)));
            }
        }
        let mut facts = vec![
            ("calls", vec![named.goal()]),
            ("at the call", at_call),
            ("atoms", atoms),
            ("every answer", at_answer),
        ];
        facts.retain(|(_, items)| !items.is_empty());
        facts
    }

    /// Names the dimensions of both ends of a pair.
    pub fn naming(&self, anchor: &Anchor, pair: &Pair) -> impl Fn(Dimension) -> String {
        let ends = [anchor.cell.0, pair.target.0].map(|version| &self.named[version as usize]);
        move |dimension| {
            ends[usize::from(matches!(dimension, Dimension::U(..)))].dimension(dimension)
        }
    }

    /// Why the function of a pair is bounded, and why it decreases; nothing unless it is circular.
    pub fn arguments(&self, anchor: &Anchor, index: usize) -> Vec<Argument> {
        let (version, cell) = anchor.cell;
        let evidence = |claim: &str| {
            let pair = format!("pair {index} from cell {cell} of version {version}");
            let at = *self.positions.get(&*format!("circular: the function of {pair} {claim}"))?;
            let Certified { certificate, verified } = self.certified;
            Some((&verified.obligations()[at], certificate.refutations.get(at)?))
        };
        let in_cell = self.proof.versions[version as usize].domain[cell as usize].constraints.len();
        arguments(
            &self.named[version as usize],
            self.legend,
            in_cell,
            &anchor.pairs[index],
            evidence,
        )
    }
}

/// `cell 0.1` is cell 1 of version 0.
pub fn cell_name((version, cell): CellId) -> String {
    format!("cell {version}.{cell}")
}

/// The steps of each version, as the checker finds them.
fn replay(
    program: &Program,
    closed_world: bool,
    proof: &Termination,
) -> Result<Vec<Vec<Step>>, Error> {
    let reading = &Reading::new(program, closed_world);
    let context = &Context::new(reading, proof)?;
    let interface = |version| Interface::new(version, context).map(Rc::new);
    let interfaces = &proof.versions.iter().map(interface).collect::<Result<Vec<_>, _>>()?;
    let mut steps = Vec::new();
    for (version, interface) in proof.versions.iter().zip(interfaces) {
        let mut script = Script { choices: version.script.iter(), interfaces };
        let mut walk = Walk::new(context, &mut script);
        walk.answers(interface)?;
        steps.push(Vec::from_iter(walk.steps.iter().map(|step| Step {
            callee: step.callee,
            place: step.clause.map(|clause| (clause.file, step.line)),
        })));
    }
    Ok(steps)
}

fn graph(proof: &Termination, steps: &[Vec<Step>]) -> BTreeMap<CellId, Vec<Edge>> {
    let mut graph = BTreeMap::new();
    for (number, version) in (0..).zip(&proof.versions) {
        for (index, cell) in (0..).zip(&version.domain) {
            let mut targets = BTreeMap::<CellId, BTreeSet<Place>>::new();
            for (step, cells) in steps.get(number as usize).into_iter().flatten().zip(&cell.edges) {
                for cell in cells {
                    targets.entry((step.callee, *cell)).or_default().extend(step.place);
                }
            }
            graph.insert((number, index), targets);
        }
    }
    let cycles =
        components(&graph.keys().copied().collect(), |cell| graph[&cell].keys().copied().collect());
    let numbered = cycles.iter().enumerate();
    let cycle: HashMap<_, _> =
        numbered.flat_map(|(at, cells)| cells.iter().map(move |cell| (*cell, at))).collect();
    let edges = |(source, targets): (CellId, BTreeMap<_, _>)| {
        let recursive =
            |target| cycle.get(&source).is_some_and(|at| cycle.get(&target) == Some(at));
        let edge = |(target, places)| Edge { target, places, recursive: recursive(target) };
        (source, targets.into_iter().map(edge).collect())
    };
    graph.into_iter().map(edges).collect()
}
