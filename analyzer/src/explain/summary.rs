//! The short proof of YES: what decreases in each loop, and what that rests on.

use super::full::TABLED;
use super::measures::Legend;
use super::names::{Named, counted};
use super::relations::{Relation, Sum, common, conjunction, relations};
use num_bigint::BigInt;
use num_integer::Integer;
use num_traits::Signed;
use std::cell::RefCell;
use std::collections::{BTreeMap, BTreeSet};
use termicert_certs::proof::{Anchor, Dimension, Termination, Version};
use termicert_checker::Program;

/// The most versions that are described.
const MAX_VERSIONS: usize = 12;

/// The most items in one list.
const MAX_ITEMS: usize = 6;

pub fn summary(program: &Program, proof: &Termination) -> String {
    let mut anchors = BTreeMap::<u32, Vec<&Anchor>>::new();
    for anchor in &proof.anchors {
        anchors.entry(anchor.cell.0).or_default().push(anchor);
    }
    // Where there is no room for all, the loops come first.
    let others =
        (0..).zip(&proof.versions).filter(|(n, v)| !anchors.contains_key(n) && has_details(v));
    let mut shown: Vec<u32> = anchors.keys().copied().chain(others.map(|(n, _)| n)).collect();
    let hidden = shown.split_off(shown.len().min(MAX_VERSIONS)).len();
    shown.sort_unstable();

    let legend = &Legend::new(&proof.measures);
    let summary = Summary { program, proof, legend, used: RefCell::default() };
    let mut text = String::new();
    let tabled = (0..).zip(&proof.versions).filter(|(_, version)| version.tabled);
    let tabled = Vec::from_iter(BTreeSet::from_iter(tabled.map(|(n, _)| summary.named(n).title())));
    if !tabled.is_empty() {
        let titles = list(tabled.len(), |at| tabled[at].clone()).join(", ");
        text += &format!("{titles}: {TABLED}\n");
    } else if anchors.is_empty() {
        text += "no call can lead back to itself\n";
    }
    for number in shown {
        text += &summary.version(number, anchors.get(&number).map_or(&[], Vec::as_slice));
    }
    if hidden > 0 {
        text +=
            &format!("and {}; `termicert explain` shows all\n", counted(hidden, "more predicate"));
    }
    for definition in legend.needed(&summary.used.borrow()) {
        text += &format!("where {definition}\n");
    }
    text
}

fn has_details(version: &Version) -> bool {
    version.domain.iter().any(|cell| !cell.constraints.is_empty()) || has_atoms(version)
}

fn has_atoms(version: &Version) -> bool {
    !version.atoms.is_empty() && !version.atoms.iter().any(Vec::is_empty)
}

struct Summary<'a> {
    program: &'a Program,
    proof: &'a Termination,
    legend: &'a Legend<'a>,
    /// The measures that have been mentioned.
    used: RefCell<BTreeSet<u32>>,
}

impl<'a> Summary<'a> {
    fn named(&self, number: u32) -> Named<'a> {
        let version = &self.proof.versions[number as usize];
        Named::new(self.program, self.legend, &version.goal, &version.calls)
    }

    fn version(&self, number: u32, anchors: &[&Anchor]) -> String {
        let (version, named) = (&self.proof.versions[number as usize], self.named(number));
        let name = &|dimension| {
            let (Dimension::V(_, measure) | Dimension::U(_, measure)) = dimension;
            self.used.borrow_mut().insert(measure);
            named.dimension(dimension)
        };
        let text = |relations: &[Relation]| conjunction(relations, name);
        let cell = |at: usize| relations(&version.domain[at].constraints);

        let mut lines = list(anchors.len(), |at| {
            let functions = self.functions(anchors[at]);
            let texts = list(functions.len(), |at| functions[at].text(name));
            let reason = match texts.as_slice() {
                [] => "no call comes back".into(),
                _ => format!("{} decreases", texts.join(" or ")),
            };
            match cell(anchors[at].cell.1 as usize).as_slice() {
                [] => reason,
                cell => format!("{reason} while {}", text(cell)),
            }
        });
        let targets = anchors.iter().flat_map(|anchor| &anchor.pairs).map(|pair| pair.target.0);
        let others = Vec::from_iter(BTreeSet::from_iter(targets.filter(|n| *n != number)));
        if !others.is_empty() {
            let titles = list(others.len(), |at| self.named(others[at]).title());
            lines.push(format!("through: {}", titles.join(", ")));
        }
        if version.domain.iter().any(|cell| !cell.constraints.is_empty()) {
            let cells = list(version.domain.len(), |at| text(&cell(at)));
            lines.extend(alternatives("domain", cells));
        }
        if has_atoms(version) {
            let atoms: Vec<_> = version.atoms.iter().map(relations).collect();
            lines.extend(alternatives("answers", list(atoms.len(), |at| text(&atoms[at]))));
            let common = if atoms.len() > 1 { common(&atoms) } else { Vec::new() };
            if !common.is_empty() {
                lines.push(format!("every answer: {}", text(&common)));
            }
        }
        match lines.as_slice() {
            [line] => format!("{}: {line}\n", named.title()),
            _ => format!("{}:\n  {}\n", named.title(), lines.join("\n  ")),
        }
    }

    /// The functions of the circular pairs of an anchor, without numbers that tell nothing.
    fn functions(&self, anchor: &Anchor) -> Vec<Sum> {
        let circular = anchor.pairs.iter().filter(|pair| pair.target == anchor.cell);
        let mut functions = BTreeSet::new();
        for mut function in circular.filter_map(|pair| pair.function.as_ref()).map(Sum::from) {
            let natural = function.terms.iter().all(|(dimension, coefficient)| {
                matches!(dimension, Dimension::V(_, m) if self.legend.is_norm(*m))
                    && coefficient.is_positive()
            });
            if natural || function.constant.is_negative() {
                let factor = function.terms.values().fold(BigInt::ZERO, |n, c| n.gcd(c));
                function.terms.values_mut().for_each(|coefficient| *coefficient /= &factor);
                function.constant = BigInt::ZERO;
            }
            // A constant can only decrease on a pair that no calls satisfy.
            if !function.terms.is_empty() {
                functions.insert(function);
            }
        }
        functions.into_iter().collect()
    }
}

/// The first few of `count` items, and how many more there are.
pub fn list(count: usize, item: impl Fn(usize) -> String) -> Vec<String> {
    let shown = if count > MAX_ITEMS { MAX_ITEMS - 1 } else { count };
    let rest = (shown < count).then(|| format!("({} more)", count - shown));
    (0..shown).map(item).chain(rest).collect()
}

/// Cases of which one holds, on one line if they fit.
fn alternatives(label: &str, cases: Vec<String>) -> Vec<String> {
    let line = format!("{label}: {}", cases.join(" | "));
    if line.len() <= 76 {
        return vec![line];
    }
    let lead = |at| if at == 0 { format!("{label}:") } else { format!("{:1$}|", "", label.len()) };
    cases.iter().enumerate().map(|(at, case)| format!("{} {case}", lead(at))).collect()
}
