//! Guesses the numerical argument positions. The flags verify that they hold integers.

use super::path::{LOCAL, Path};
use super::system::System;
use crate::linear::Row;
use std::collections::{BTreeMap, BTreeSet};
use termicert_certs::proof::{Flag, Type};
use termicert_kernel::arithmetic::Unknown;

/// Something that has a value: a parameter, or an unknown of one path.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
enum Holder {
    Parameter(u32, u32),
    Unknown(usize, u32),
}

#[derive(Default)]
struct Flow {
    neighbours: BTreeMap<Holder, Vec<Holder>>,
    numerical: Vec<Holder>,
    paths: usize,
}

/// Each (version, parameter) that is an integer, or whose value flows to or from a comparison.
/// Only the clauses of the `new` versions are followed; for the others, the answer is `known`.
pub fn numerical_positions(
    system: &System,
    new: &[u32],
    known: &BTreeSet<(u32, u32)>,
) -> BTreeSet<(u32, u32)> {
    let Some(value) = system.measures.value() else { return BTreeSet::new() };
    let mut flow = Flow::default();
    for &version in new {
        let interface = &system.versions[version as usize].interface;
        let proved = interface.answers.iter().flatten().map(|rule| &rule.1);
        let integers =
            interface.calls.iter().chain(proved).filter(|(_, f)| *f == Flag::Is(Type::Integer));
        flow.numerical
            .extend(integers.map(|(parameter, _)| Holder::Parameter(version, *parameter)));
        let steps = system.steps(version).map(|(at, callee)| (system.step(version, at), callee));
        let answers = system.answers(version).into_iter().flatten().map(|path| (path, version));
        for (path, end) in steps.chain(answers) {
            flow.follow(system, value, version, path, end);
        }
    }
    let is_known =
        |it: &&Holder| matches!(it, Holder::Parameter(v, p) if known.contains(&(*v, *p)));
    flow.numerical.extend(flow.neighbours.keys().filter(is_known));
    let mut reached: BTreeSet<Holder> = flow.numerical.iter().copied().collect();
    while let Some(holder) = flow.numerical.pop() {
        let next = flow.neighbours.remove(&holder).into_iter().flatten();
        flow.numerical.extend(next.filter(|next| reached.insert(*next)));
    }
    let position = |holder| if let Holder::Parameter(v, p) = holder { Some((v, p)) } else { None };
    reached.into_iter().filter_map(position).collect()
}

impl Flow {
    fn follow(&mut self, system: &System, value: u32, version: u32, path: &Path, end: u32) {
        self.paths += 1;
        let (number, count) = (self.paths, system.measures.count());
        let holders = |row: &Row| -> Vec<Holder> {
            let values = row.variables().filter(|v| !Unknown(v - LOCAL).is_natural());
            values.map(|v| Holder::Unknown(number, v)).collect()
        };
        for parameter in 0..system.versions[version as usize].interface.parameters as u32 {
            let inside = Holder::Unknown(number, system.inside(parameter * count + value));
            self.connect(Holder::Parameter(version, parameter), &[inside]);
        }
        for (callee, slots) in
            path.calls.iter().map(|(v, slots)| (*v, slots)).chain([(end, &path.ends)])
        {
            for (parameter, row) in
                (0..).zip(slots.iter().skip(value as usize).step_by(count as usize))
            {
                self.connect(Holder::Parameter(callee, parameter), &holders(row));
            }
        }
        for row in path.rows.iter().chain(path.choices.iter().flatten().flatten()) {
            let holders = holders(row);
            let Some((first, others)) = holders.split_first() else { continue };
            self.connect(*first, others);
            if !row.equality || !row.constant.is_zero() {
                self.numerical.push(*first);
            }
        }
    }

    fn connect(&mut self, holder: Holder, others: &[Holder]) {
        for other in others {
            self.neighbours.entry(holder).or_default().push(*other);
            self.neighbours.entry(*other).or_default().push(holder);
        }
    }
}
