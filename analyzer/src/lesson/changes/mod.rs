//! The usual small changes that mend a loop, as edits of the text. None is known to help yet.

mod guards;
mod moves;

use super::outline::{Goal, Position, Sentence};
use super::{Edit, Loop, Span};
use crate::no::Link;
use termicert_kernel::{Predicate, Term};

/// Of each family, at most one repair is shown.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Family {
    Move,
    Guard,
    Table,
}

pub struct Change {
    pub family: Family,
    pub title: String,
    pub edits: Vec<Edit>,
}

/// A goal before which something may be missing.
struct Site<'a> {
    predicate: &'a Predicate,
    /// The number of its clause.
    clause: usize,
    file: usize,
    text: &'a str,
    sentence: &'a Sentence,
    at: Position,
}

impl<'a> Site<'a> {
    fn of(case: &'a Loop, link: &Link) -> Option<Self> {
        let (predicate, (file, sentence)) =
            (case.predicate(&link.predicate)?, case.sentence_of(link)?);
        let at = case.goal_of(link)?;
        Some(Site { predicate, clause: link.clause, file, text: case.text(file), sentence, at })
    }

    fn call(&self) -> &'a Goal {
        self.sentence.goal(self.at)
    }

    /// The goals that follow the call, up to a cut.
    fn following(&self) -> &'a [Goal] {
        let goals = &self.sentence.sequences[self.at.0].goals[self.at.1 + 1..];
        &goals[..goals.iter().position(|goal| self.may_cut(goal)).unwrap_or(goals.len())]
    }

    fn may_cut(&self, goal: &Goal) -> bool {
        super::outline::mentions(self.written(goal), "!")
    }

    fn written(&self, goal: &Goal) -> &'a str {
        &self.text[goal.range.clone()]
    }

    /// A goal on one line, for a title.
    fn quoted(&self, goal: &Goal) -> String {
        format!("`{}`", Vec::from_iter(self.written(goal).split_whitespace()).join(" "))
    }

    /// The edit that puts a new goal before another, laid out like that one.
    fn insert(&self, new: &str, before: &Goal) -> Edit {
        let start = before.range.start;
        let margin = &self.text[self.text[..start].rfind('\n').map_or(0, |end| end + 1)..start];
        let gap = if margin.trim().is_empty() { format!("\n{margin}") } else { " ".into() };
        let goal = if self.sentence.is_grammar { format!("{{ {new} }}") } else { new.into() };
        Edit { span: Span { file: self.file, range: start..start }, text: format!("{goal},{gap}") }
    }
}

/// The changes to try, the least intrusive first.
pub fn of(case: &Loop) -> Vec<Change> {
    let links = case.links.cycles.iter().flatten().chain(case.links.stem.iter().rev());
    let sites = Vec::from_iter(links.filter_map(|link| Site::of(case, link)));
    let recursive = recursive_calls(case);
    let mut all = Vec::new();
    for changes in [moves::unifications, guards::bounds, moves::goals, moves::call_last] {
        all.extend(sites.iter().flat_map(changes));
        all.extend(together(recursive.iter().filter_map(|it| changes(it).into_iter().next())));
    }
    all.extend(sites.iter().filter_map(guards::bounded_length));
    all.extend(tables(case));
    let mut distinct: Vec<Change> = Vec::new();
    for change in all {
        if !distinct.iter().any(|old| old.edits == change.edits) {
            distinct.push(change);
        }
    }
    distinct
}

/// The predicates of the cycles, each once.
fn looping<'a>(case: &'a Loop) -> Vec<&'a Predicate> {
    let mut found: Vec<&Predicate> = Vec::new();
    for predicate in
        case.links.cycles.iter().flatten().filter_map(|it| case.predicate(&it.predicate))
    {
        if !found.iter().any(|old| std::ptr::eq(*old, predicate)) {
            found.push(predicate);
        }
    }
    found
}

/// In each clause of the looping predicates, the first call of one. A mistake is often repeated.
fn recursive_calls<'a>(case: &'a Loop) -> Vec<Site<'a>> {
    let (predicates, mut sites) = (looping(case), Vec::new());
    for &predicate in &predicates {
        for clause in 0..predicate.clauses.len() {
            let Some((file, sentence)) = case.sentence(predicate, clause) else { continue };
            let recurs =
                |at: &Position| predicates.iter().any(|it| *it.name == sentence.goal(*at).name);
            let site = |at| Site { predicate, clause, file, text: case.text(file), sentence, at };
            sites.extend(sentence.positions().find(recurs).map(site));
        }
    }
    sites
}

/// One change that makes these, which are in different clauses, if there are several.
fn together(mut changes: impl Iterator<Item = Change>) -> Option<Change> {
    let (mut first, others) = (changes.next()?, Vec::from_iter(changes));
    first.title += &match others.len() {
        0 => return Some(first),
        1 => ", and likewise in one more clause".into(),
        more => format!(", and likewise in {more} more clauses"),
    };
    first.edits.extend(others.into_iter().flat_map(|change| change.edits));
    Some(first)
}

fn tables(case: &Loop) -> Vec<Change> {
    let table = |predicate: &Predicate| {
        let (file, first) = case.sentence(predicate, 0)?;
        let name = Term::Atom(predicate.name.clone());
        let indicator = match first.is_grammar {
            true => format!("{name}//{}", predicate.arity.checked_sub(2)?),
            false => format!("{name}/{}", predicate.arity),
        };
        let span = Span { file, range: first.range.start..first.range.start };
        let edits = vec![Edit { span, text: format!(":- table {indicator}.\n") }];
        Some(Change { family: Family::Table, title: format!("table {indicator}"), edits })
    };
    // A table stops only a call that comes again.
    let comes_again = |predicate: &&Predicate| case.run().repeated.contains(&predicate.name);
    looping(case).into_iter().filter(comes_again).filter_map(table).collect()
}
