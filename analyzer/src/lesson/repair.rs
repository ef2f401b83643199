//! Repairs: the changes after which the checker accepts YES.

use super::changes::{self, Change, Family};
use super::run::End;
use super::{Edit, Loop, edited};
use crate::deadline::Deadline;
use crate::yes::{Search, Survey};
use crate::{Pattern, Program, Verified};
use diffy::{DiffOptions, PatchFormatter};
use std::collections::BTreeSet;
use termicert_kernel::Reading;

/// What a repair does not show.
pub const CAVEAT: &str = "a repair is proved to terminate, not to have the same answers";

/// The work for one change, and for all.
const ALLOWANCE: u64 = 15_000_000;
const BUDGET: u64 = 45_000_000;

const MAX_REPAIRS: usize = 2;

/// A change of the source, and the checker's YES for the changed program.
#[derive(Clone, Debug)]
pub struct Repair {
    /// What to do, as a phrase.
    pub title: String,
    /// They do not overlap.
    pub edits: Vec<Edit>,
    pub verified: Verified,
}

impl Repair {
    /// The number and the new text of each source that it changes.
    pub fn texts(&self, program: &Program) -> Vec<(usize, String)> {
        changed_texts(program, &self.edits)
    }

    /// The change as a unified diff.
    pub fn diff(&self, program: &Program) -> String {
        let mut diff = String::new();
        for (file, new) in self.texts(program) {
            let old = &program.sources()[file];
            let mut options = DiffOptions::new();
            options.set_original_filename(old.name.clone()).set_modified_filename(old.name.clone());
            let formatter = PatchFormatter::new().suppress_blank_empty(false);
            diff += &formatter.fmt_patch(&options.create_patch(&old.text, &new)).to_string();
        }
        diff
    }
}

pub fn of(case: &Loop, others: &[Pattern]) -> Vec<Repair> {
    let (mut repairs, mut served) = (Vec::new(), Vec::new());
    let budget = case.deadline.with_budget(BUDGET);
    for change in changes::of(case) {
        if repairs.len() == MAX_REPAIRS || budget.check().is_err() {
            break;
        }
        if !served.contains(&change.family)
            && let Some(verified) = prove(case, &change, others, &budget.with_budget(ALLOWANCE))
        {
            served.push(change.family);
            repairs.push(Repair { title: change.title, edits: change.edits, verified });
        }
    }
    repairs
}

fn prove(case: &Loop, change: &Change, others: &[Pattern], budget: &Deadline) -> Option<Verified> {
    let size: usize = case.program.sources().iter().map(|source| source.text.len()).sum();
    budget.spend(20_000 + 5 * size as u64).ok()?;
    let program = changed(case.program, &change.edits)?;
    let run = case.run_in(&program, budget);
    // An error, or the loss of every answer, also ends a loop; but nobody would call it a repair.
    let is_promising = match run.end {
        End::Raised => false,
        End::Ended => run.answers > 0 || case.run().answers == 0,
        End::Running => change.family == Family::Table || case.pattern().is_goal(),
        End::Unknown => true,
    };
    if !is_promising {
        return None;
    }
    let closed_world = case.options.closed_world;
    let ends = |pattern| {
        let (reading, survey) =
            (Reading::new(&program, closed_world), Survey::new(&program, pattern));
        let search = Search::new(&reading, &survey, pattern, closed_world, budget);
        let mut search = search.strictly(case.options.strict);
        let verified = search.quick().or_else(|| search.thorough())?.verified;
        (verified.is_strict() || !case.options.strict).then_some(verified)
    };
    ends(case.pattern()).filter(|_| others.iter().all(|other| ends(other).is_some()))
}

/// The new text of each file that has an edit.
fn changed_texts(program: &Program, edits: &[Edit]) -> Vec<(usize, String)> {
    let changed = |file: usize| {
        let own = Vec::from_iter(edits.iter().filter(|edit| edit.span.file == file).cloned());
        let text = &program.sources()[file].text;
        (file, edited(text, 0..text.len(), &own))
    };
    BTreeSet::from_iter(edits.iter().map(|edit| edit.span.file)).into_iter().map(changed).collect()
}

/// The changed program, as the embedded loader reads it: no directive is run.
fn changed(program: &Program, edits: &[Edit]) -> Option<Program> {
    let mut sources = program.sources().to_vec();
    for (file, text) in changed_texts(program, edits) {
        sources[file].text = text;
    }
    Program::from_sources(&sources).ok()?.assuming(program.hypotheses()).ok()
}
