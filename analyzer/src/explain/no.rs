//! A proof of NO in words: the cycle of calls, and the sets of calls that never end.

mod sets;

use super::farkas::{Worked, sums};
use super::full::labelled;
use super::library::helper_note;
use super::names::{counted, split_module};
use super::summary::list;
use super::terms::{letter, written};
use crate::Program;
use crate::format2::Certified;
use crate::no::{Lasso, is_library, lasso};
use crate::obstacle::LoopCall;
use sets::{members, number, outcomes};
use std::collections::BTreeSet;
use std::fmt::{Display, Formatter, Result};
use termicert_certs::proof::{Move, Nontermination, RecurrentSet, Refutation};
use termicert_kernel::arithmetic::{Obligation, Unknown};
use termicert_kernel::{Callee, LIBRARY};
use termicert_prolog::read_term;

/// The most obligations of one script that are worked out.
const MAX_OBLIGATIONS: usize = 100;

/// The most bytes of a term in the summary, and in the whole proof.
const SHORT: usize = 100;
const LONG: usize = 2_000;

pub const SETS: &str =
    "The witness comes to a call in a recurrent set, and each call in a set comes to
another such call, in Prolog's own order. No cut or error intervenes, so the
search for all answers of the witness never ends.";

const LEMMAS: &str = "A lemma lists what each call in a set may come to, unless it runs for ever.";

pub struct Story<'a> {
    pub program: &'a Program,
    pub proof: &'a Nontermination,
    pub lasso: Lasso,
    evidence: Vec<(Obligation, Refutation)>,
}

impl<'a> Story<'a> {
    pub fn new(program: &'a Program, certified: &Certified, proof: &'a Nontermination) -> Self {
        let Certified { certificate, verified } = certified;
        let obligations = verified.obligations().iter().cloned();
        let evidence = obligations.zip(certificate.refutations.iter().cloned()).collect();
        let Lasso { stem, cycles: laps } = lasso(program, certificate).unwrap_or_default();
        let mut cycles = Vec::new();
        for cycle in laps.iter().map(|lap| one_turn(lap).to_vec()) {
            if !cycles.contains(&cycle) {
                cycles.push(cycle);
            }
        }
        Story { program, proof, lasso: Lasso { stem, cycles }, evidence }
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
        let told = sets.iter().filter(|set| !self.is_internal(set));
        let (endless, lemmas): (Vec<_>, Vec<_>) = told.partition(|set| set.is_endless());
        let set = |set: &RecurrentSet| match (self.goal(set, SHORT), members(set)) {
            (goal, members) if members.is_empty() => goal,
            (goal, members) => format!("{goal}, where {}", members.join("; ")),
        };
        block("calls that never end", list(endless.len(), |at| set(endless[at])));
        let lemma = |at: usize| {
            let outcomes = lemmas[at].lemma.iter().flat_map(|lemma| outcomes(lemmas[at], lemma));
            format!("{}\n    {}", set(lemmas[at]), Vec::from_iter(outcomes).join("\n    or "))
        };
        block("lemmas about calls that may end", list(lemmas.len(), lemma));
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

    /// Whether a set calls a helper of the library, whose name would mean nothing to a reader.
    fn is_internal(&self, set: &RecurrentSet) -> bool {
        self.origin(set).is_some()
    }

    /// For such a set, where it belongs.
    fn origin(&self, set: &RecurrentSet) -> Option<String> {
        let (term, _) = read_term(&set.goal).ok()?;
        let (module, goal) = term.strip_module(self.program.main_module())?;
        let (name, args) = goal.parts()?;
        match self.program.resolve(module, name, args.len()) {
            _ if &**module == LIBRARY => helper_note(self.program, goal),
            Callee::Defined(predicate) if is_library(self.program, predicate) => {
                Some(format!(" (in the library's module {module})"))
            }
            _ => None,
        }
    }

    fn goal(&self, set: &RecurrentSet, limit: usize) -> String {
        let (module, goal, _) = split_module(self.program, &set.goal);
        match self.origin(set) {
            Some(note) if goal.args().is_empty() => format!("a step{note}"),
            Some(note) => {
                let args = goal.args().iter().map(|arg| written(arg, &letter, limit));
                format!("a step on {}{note}", Vec::from_iter(args).join(", "))
            }
            None => module.unwrap_or_default() + &written(&goal, &letter, limit),
        }
    }

    /// What is known of a set, as labelled lists.
    pub fn facts(&self, set: &RecurrentSet) -> Vec<(&'static str, Vec<String>)> {
        let answers = match &set.lemma {
            Some(lemma) => ("lemma", outcomes(set, lemma)),
            None if set.answers => ("answers", vec!["some may come on the way".into()]),
            None => ("answers", vec!["none".into()]),
        };
        let at = self.proof.sets.iter().take_while(|it| !std::ptr::eq(*it, set)).count();
        let mut facts = vec![
            ("calls", vec![self.goal(set, LONG)]),
            ("where", members(set)),
            answers,
            ("comes to", vec![arrival(&set.script)]),
            ("arithmetic", self.arithmetic(&format!("recurrent set {at}, "), set)),
        ];
        facts.retain(|(label, items)| *label != "arithmetic" || !items.is_empty());
        facts
    }

    /// The obligations of the script whose name they start with, each with its Farkas sums.
    fn arithmetic(&self, script: &str, set: &RecurrentSet) -> Vec<String> {
        let name = |unknown: Unknown| match (unknown.0 / 2, set.parameters.len() as u32) {
            (at, count) if at < count => number(set.parameters.get(at as usize), letter(at)),
            (at, count) => format!("n{}", at - count + 1),
        };
        let own = self.evidence.iter().filter_map(|it| Some((it.0.name.strip_prefix(script)?, it)));
        let mut lines = Vec::new();
        for (title, (obligation, refutation)) in own.clone().take(MAX_OBLIGATIONS) {
            lines.push(title.replace("recurrent set", "set"));
            lines.extend(sums(obligation, refutation, &name).iter().map(one_line));
        }
        let more = own.skip(MAX_OBLIGATIONS).count();
        lines.extend((more > 0).then(|| format!("and {} more", counted(more, "obligation"))));
        lines
    }
}

/// A Farkas sum, in which the opposite of what is claimed is one of the constraints.
fn one_line(Worked { rows, total, remark }: &Worked) -> String {
    let rows = rows.iter().map(|row| format!("{} * ({})", row.multiplier, row.constraint));
    format!("  {} gives {total}, which is {remark}", Vec::from_iter(rows).join(" + "))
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
        writeln!(f, "\nRECURRENT SETS\n\n{SETS}")?;
        if self.proof.sets.iter().any(|set| set.lemma.is_some()) {
            writeln!(f, "{LEMMAS}")?;
        }
        writeln!(f, "\nthe witness")?;
        labelled(f, "comes to", &[arrival(&self.proof.script)])?;
        labelled(f, "arithmetic", &self.arithmetic("the witness, ", &RecurrentSet::default()))?;
        for (number, set) in self.proof.sets.iter().enumerate() {
            writeln!(f, "\nset {number}")?;
            self.facts(set).iter().try_for_each(|(label, items)| labelled(f, label, items))?;
        }
        Ok(())
    }
}

/// The shortest start of a cycle that the rest only repeats.
fn one_turn(cycle: &[LoopCall]) -> &[LoopCall] {
    let repeats = |turn: &&[LoopCall]| cycle.chunks(turn.len()).all(|chunk| chunk == *turn);
    (1..cycle.len()).map(|length| &cycle[..length]).find(repeats).unwrap_or(cycle)
}

fn call(LoopCall { file, line, caller, callee, .. }: &LoopCall) -> String {
    format!("{file}:{line}: {caller} calls {callee}")
}

/// Where a script leads, and how long it is.
pub fn arrival(script: &[Move]) -> String {
    let (mut sets, mut steps, mut cases) = (BTreeSet::new(), 0usize, 1);
    for step in script {
        match step {
            Move::Arrive(set) => drop(sets.insert(Some(set))),
            Move::Reach(_) => drop(sets.insert(None)),
            Move::Run(count) => steps = steps.saturating_add(*count as usize),
            Move::Split | Move::Pass => cases += 1,
            _ => {}
        }
    }
    let name = |set: Option<_>| set.map_or("an outcome".into(), |set| format!("set {set}"));
    let sets = Vec::from_iter(sets.into_iter().map(name)).join(" or ");
    match (steps, cases) {
        _ if sets.is_empty() => "nothing, as it has no member".into(),
        (0, 1) => format!("{sets}, at once"),
        (_, 1) => format!("{sets}, in {}", counted(steps, "step")),
        _ => format!("{sets}, in {cases} cases with {} in all", counted(steps, "step")),
    }
}
