//! Writes what the search found as the guesses of a certificate.

use super::settings::Settings;
use crate::deadline::{Deadline, Stop};
use crate::linear::{Row, simplify};
use crate::yes::ranking::component::{Prover, Ranked};
use crate::yes::transitions::path::{Cases, TARGET, insert, variable};
use crate::yes::transitions::system::System;
use std::collections::{BTreeMap, BTreeSet};
use termicert_certs::proof::{
    Anchor, Cell, Choice, Conjunction, Constraint, Dimension, Integer, Linear, Pair, Termination,
    Version,
};
use termicert_kernel::{Call, Term};

/// The cell of a version, and for some of its steps the cells in which they arrive.
type Draft<'a> = (&'a [Row], BTreeMap<usize, BTreeSet<u32>>);

pub fn assemble(
    prover: &Prover,
    settings: &Settings,
    deadline: &Deadline,
) -> Result<Termination, Stop> {
    let system = prover.system;
    let others = system.live.iter().copied().filter(|version| *version != system.root);
    let order = Vec::from_iter([system.root].into_iter().chain(others));
    let numbers: BTreeMap<u32, u32> = order.iter().copied().zip(0..).collect();
    let (mut drafts, mut anchors) = (BTreeMap::<u32, Vec<Draft>>::new(), Vec::new());
    for (versions, ranked) in &prover.components {
        let Ranked { graph, ranking, .. } = &**ranked;
        drafts.extend(versions.iter().map(|version| (*version, Vec::new())));
        let mut places = Vec::new();
        for (version, rows) in &graph.cells {
            let cells = drafts.entry(*version).or_default();
            let inner = system.steps(*version).filter(|(_, callee)| versions.contains(callee));
            places.push((*version, cells.len() as u32));
            cells.push((rows, inner.map(|(step, _)| (step, BTreeSet::new())).collect()));
        }
        for edge in &graph.edges {
            let (version, cell) = places[edge.from];
            drafts.entry(version).or_default()[cell as usize]
                .1
                .entry(edge.step)
                .or_default()
                .insert(places[edge.to].1);
        }
        let id = |cell: usize| (numbers[&places[cell].0], places[cell].1);
        for (anchor, pairs) in ranking {
            let pair = |pair: &crate::yes::ranking::pairs::Pair| Pair {
                target: id(pair.target),
                mapping: conjunction(system, &pair.mapping),
                function: pair.function.as_ref().map(|function| linear(system, function)),
            };
            anchors.push(Anchor { cell: id(*anchor), pairs: pairs.iter().map(pair).collect() });
        }
    }
    for version in &system.live {
        drafts
            .entry(*version)
            .or_insert_with(|| Vec::from_iter(system.is_called(*version).then(Draft::default)));
    }
    let mut versions = Vec::new();
    for number in order {
        let found = &system.versions[number as usize];
        let invariant = prover.invariants.get(&number).map_or(&[][..], Vec::as_slice);
        let cell = |(rows, inner): &Draft| {
            let targets = |(step, callee)| match inner.get(&step) {
                Some(cells) => Vec::from_iter(cells.iter().copied()),
                None => Vec::from_iter(0..drafts[&callee].len() as u32),
            };
            Cell {
                constraints: conjunction(system, &[rows, invariant].concat()),
                edges: system.steps(number).map(targets).collect(),
            }
        };
        let renumber = |choice: &Choice| match choice {
            Choice::Version(callee) => Choice::Version(numbers[callee]),
            other => *other,
        };
        versions.push(Version {
            goal: goal_text(&found.interface.shape),
            first: found.interface.first,
            tabled: system.has_finite_tables(number),
            calls: found.interface.calls.clone(),
            answers: found.interface.answers.clone().unwrap_or_default(),
            script: found.script.iter().map(renumber).collect(),
            atoms: atoms(prover, number, deadline)?
                .iter()
                .map(|atom| conjunction(system, atom))
                .collect(),
            domain: drafts[&number].iter().map(cell).collect(),
        });
    }
    Ok(Termination { versions, anchors, ..settings.blank() })
}

/// `Module:Goal`, with brackets where the goal could be read as an operator.
fn goal_text(Call { module, term }: &Call) -> String {
    let (module, text) = (Term::Atom(module.clone()), term.to_string());
    if text.starts_with(char::is_alphabetic) && !term.args().is_empty() {
        format!("{module}:{text}")
    } else {
        format!("{module}:({text})")
    }
}

/// The intersection of the families of atoms that some proof relies on.
fn atoms(prover: &Prover, version: u32, deadline: &Deadline) -> Result<Cases, Stop> {
    if prover.system.versions[version as usize].interface.answers.is_none() {
        return Ok(Vec::new());
    }
    let kinds = Vec::from_iter(prover.atoms.get(&version).into_iter().flatten().copied());
    let mut atoms = vec![Vec::new()];
    for family in prover.findings.answers.get(&kinds, version) {
        if atoms == [Vec::new()] {
            atoms = family.to_vec();
            continue;
        }
        for known in std::mem::take(&mut atoms) {
            for atom in family.iter() {
                if let Some(both) = simplify(&[known.as_slice(), atom].concat(), deadline)? {
                    insert(&mut atoms, both, deadline)?;
                }
            }
        }
    }
    // An empty list would tell the walk that there is no answer, and its script counts on one.
    Ok(if atoms.is_empty() { vec![vec![Row::contradiction()]] } else { atoms })
}

fn linear(system: &System, row: &Row) -> Linear {
    let dimension = |v: u32| {
        let (parameter, measure) = (v % TARGET / system.measures.count(), system.measure(v));
        if v < TARGET { Dimension::V(parameter, measure) } else { Dimension::U(parameter, measure) }
    };
    Linear(
        row.terms.iter().map(|(v, c)| (Integer(c.to_big()), dimension(*v))).collect(),
        Integer(row.constant.to_big()),
    )
}

/// The rows as constraints, without repeats and without what the checker knows anyway.
pub fn conjunction(system: &System, rows: &[Row]) -> Conjunction {
    let obvious = |row: &Row| match row.terms.as_slice() {
        [] => row.constant.is_zero(),
        [(v, _)] => system.is_norm(*v) && *row == variable(*v),
        _ => false,
    };
    let wanted =
        rows.iter().enumerate().filter(|(at, row)| !obvious(row) && !rows[..*at].contains(row));
    let constraint = |row: &Row| match row.equality {
        true => Constraint::Zero(linear(system, row)),
        false => Constraint::AtLeastZero(linear(system, row)),
    };
    wanted.map(|(_, row)| constraint(row)).collect()
}
