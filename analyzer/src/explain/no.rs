//! A proof of NO in words: the cycle of calls, and the sets of calls that never end.

use super::full::labelled;
use super::library::helper_note;
use super::names::{counted, split_module};
use super::relations::{Relation, Sum, conjuncts};
use super::summary::list;
use super::terms::{letter, written};
use crate::Program;
use crate::format2::Certified;
use crate::no::{Lasso, lasso};
use crate::obstacle::LoopCall;
use std::collections::BTreeSet;
use std::fmt::{Display, Formatter, Result};
use termicert_certs::proof::{
    Condition, Dimension, Form, Move, Nontermination, Parameter, RecurrentSet,
};
use termicert_kernel::Term;
use termicert_prolog::read_term;

/// The most bytes of a term in the summary, and in the whole proof.
const SHORT: usize = 100;
const LONG: usize = 2_000;

pub const SETS: &str =
    "The witness comes to a call in a recurrent set, and each call in a set comes to
another such call, in Prolog's own order. No cut or error intervenes, so the
search for all answers of the witness never ends.";

pub struct Story<'a> {
    pub program: &'a Program,
    pub proof: &'a Nontermination,
    pub lasso: Lasso,
}

impl<'a> Story<'a> {
    pub fn new(program: &'a Program, certified: &Certified, proof: &'a Nontermination) -> Self {
        Story { program, proof, lasso: lasso(program, &certified.certificate).unwrap_or_default() }
    }

    pub fn summary(&self) -> String {
        let mut text = String::new();
        let mut block = |title: &str, lines: Vec<String>| {
            if !lines.is_empty() {
                text += &format!("{title}:\n  {}\n", lines.join("\n  "));
            }
        };
        let calls = |calls: &[LoopCall]| list(calls.len(), |at| call(&calls[at]));
        let (cycles, sets) = (&self.lasso.cycles, &self.proof.sets);
        block("way to the cycle", calls(self.way_in()));
        block("cycle", cycles.first().map_or_else(|| vec![self.in_library()], |c| calls(c)));
        let others = cycles.get(1..).unwrap_or_default();
        block("other cycles", list(others.len(), |at| calls(&others[at]).join("; ")));
        let set = |at: usize| match (self.goal(&sets[at], SHORT), members(&sets[at])) {
            (goal, members) if members.is_empty() => goal,
            (goal, members) => format!("{goal}, where {}", members.join("; ")),
        };
        block("calls that never end", list(sets.len(), set));
        text
    }

    /// The stem, unless it only goes round the first cycle.
    pub fn way_in(&self) -> &[LoopCall] {
        let Lasso { stem, cycles } = &self.lasso;
        let cycle = BTreeSet::from_iter(cycles.iter().take(1).flatten().map(call));
        if stem.iter().all(|step| cycle.contains(&call(step))) { &[] } else { stem }
    }

    /// Where the cycle is, if the program has none of its calls.
    pub fn in_library(&self) -> String {
        match self.lasso.stem.last() {
            Some(last) => format!("inside {}, of the library", last.callee),
            None => "inside the library".into(),
        }
    }

    fn goal(&self, set: &RecurrentSet, limit: usize) -> String {
        let (module, goal, _) = split_module(self.program, &set.goal);
        let text = written(&goal, &letter, limit);
        match module {
            Some(module) => module + &text,
            None => text + &helper_note(self.program, &goal).unwrap_or_default(),
        }
    }

    /// What is known of a set, as labelled lists.
    pub fn facts(&self, set: &RecurrentSet) -> Vec<(&'static str, Vec<String>)> {
        let answers = if set.answers { "some may come on the way" } else { "none" };
        vec![
            ("calls", vec![self.goal(set, LONG)]),
            ("where", members(set)),
            ("answers", vec![answers.into()]),
            ("comes to", vec![arrival(&set.script)]),
        ]
    }
}

/// The whole proof.
impl Display for Story<'_> {
    fn fmt(&self, f: &mut Formatter) -> Result {
        let calls = |calls: &[LoopCall]| Vec::from_iter(calls.iter().map(call));
        writeln!(f, "\nCALLS\n")?;
        labelled(f, "way in", &calls(self.way_in()))?;
        self.lasso.cycles.iter().try_for_each(|cycle| labelled(f, "cycle", &calls(cycle)))?;
        if self.lasso.cycles.is_empty() {
            labelled(f, "cycle", &[self.in_library()])?;
        }
        writeln!(f, "\nRECURRENT SETS\n\n{SETS}\n\nthe witness")?;
        labelled(f, "comes to", &[arrival(&self.proof.script)])?;
        for (number, set) in self.proof.sets.iter().enumerate() {
            writeln!(f, "\nset {number}")?;
            self.facts(set).iter().try_for_each(|(label, items)| labelled(f, label, items))?;
        }
        Ok(())
    }
}

fn call(LoopCall { file, line, caller, callee, .. }: &LoopCall) -> String {
    format!("{file}:{line}: {caller} calls {callee}")
}

/// Where a script leads, and how long it is.
pub fn arrival(script: &[Move]) -> String {
    let (mut sets, mut steps, mut cases) = (BTreeSet::new(), 0usize, 1);
    for step in script {
        match step {
            Move::Arrive(set) => drop(sets.insert(set)),
            Move::Run(count) => steps = steps.saturating_add(*count as usize),
            Move::Split => cases += 1,
            _ => {}
        }
    }
    let sets = Vec::from_iter(sets.into_iter().map(|set| format!("set {set}"))).join(" or ");
    match (steps, cases) {
        _ if sets.is_empty() => "nothing, as it has no member".into(),
        (0, 1) => format!("{sets}, at once"),
        (_, 1) => format!("{sets}, in {}", counted(steps, "step")),
        _ => format!("{sets}, in {cases} cases with {} in all", counted(steps, "step")),
    }
}

/// What the parameters of a set stand for, and the conditions on them.
fn members(set: &RecurrentSet) -> Vec<String> {
    let name = &|(Dimension::V(p, _) | Dimension::U(p, _))| match set.parameters.get(p as usize) {
        Some(Parameter::Tower(..)) => format!("layers({})", letter(p)),
        _ => letter(p),
    };
    let sum = |Form(terms, constant): &Form| {
        Sum::new(terms.iter().map(|(c, p)| (Dimension::V(*p, 0), c.0.clone())), constant.0.clone())
    };
    let (mut bounds, mut multiples) = (Vec::new(), Vec::new());
    for condition in &set.conditions {
        match condition {
            Condition::AtLeastZero(form) => {
                bounds.push(Relation { sum: sum(form), equality: false })
            }
            Condition::Multiple(form, divisor) => {
                multiples.push(format!("{} is a multiple of {divisor}", sum(form).text(name)));
            }
        }
    }
    let unbound = |kind: &Parameter| matches!(kind, Parameter::Variable | Parameter::Output);
    let has_unbound = set.parameters.iter().any(unbound);
    let kinds = (0..).zip(&set.parameters);
    let kinds = kinds.map(|(at, kind)| format!("{} is {}", letter(at), meaning(kind, has_unbound)));
    kinds.chain(conjuncts(&bounds, name)).chain(multiples).collect()
}

fn meaning(parameter: &Parameter, has_unbound: bool) -> String {
    match parameter {
        Parameter::Variable => "unbound".into(),
        Parameter::Output => "unbound, and an integer in each answer".into(),
        Parameter::Apart if has_unbound => "any term without the unbound ones".into(),
        Parameter::Apart | Parameter::Any => "any term".into(),
        Parameter::Integer => "an integer".into(),
        Parameter::Expression => "a compound integer expression".into(),
        Parameter::Tree(..) | Parameter::Subtree => "a tree".into(),
        Parameter::Tower(context, base) => {
            let [context, base] =
                [context, base].map(|text| read_term(text).map_or(Term::Nil, |read| read.0));
            let wrapped = |inner: &Term| Some(context.substitute(&mut |_| inner.clone()));
            let first = std::iter::successors(Some(base), wrapped).take(3);
            let first = Vec::from_iter(first.map(|term| written(&term, &letter, SHORT)));
            format!("one of {}, ...", first.join(", "))
        }
    }
}
