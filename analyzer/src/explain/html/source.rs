//! The program text, with the clauses and calls concerned marked.

use super::Section;
use crate::Program;
use crate::explain::account::Place;
use crate::explain::names::counted;
use crate::obstacle::LoopCall;
use maud::{Markup, html};
use std::collections::BTreeSet;
use termicert_certs::proof::Indicator;
use termicert_kernel::{Callee, Clause};
use termicert_prolog::Source;

/// A file with more lines than this shows only those near a mark.
const WHOLE: usize = 60;

/// How many lines count as near.
const CONTEXT: u32 = 3;

/// The most lines that are shown of one file.
const MAX_LINES: usize = 10_000;

/// The most characters that are shown of one line.
const MAX_COLUMNS: usize = 1_000;

#[derive(Default)]
pub struct Marks {
    pub clauses: BTreeSet<Place>,
    pub calls: BTreeSet<Place>,
}

impl Marks {
    /// Marks every clause of these predicates.
    pub fn covering(program: &Program, covers: &[Indicator]) -> Marks {
        let mut marks = Marks::default();
        for Indicator(module, name, arity) in covers {
            if let Callee::Defined(predicate) = program.resolve(module, name, *arity as usize) {
                predicate.clauses.iter().for_each(|clause| marks.clause(clause));
            }
        }
        marks
    }

    /// Marks these calls, and the clauses that they stand in.
    pub fn of_calls(program: &Program, calls: &[LoopCall]) -> Marks {
        let places = |line: fn(&LoopCall) -> u32| -> BTreeSet<Place> {
            calls.iter().filter_map(|call| place(program, &call.file, line(call))).collect()
        };
        let mut marks = Marks { calls: places(|call| call.line), ..Marks::default() };
        let starts = places(|call| call.clause_line);
        let clauses = program.predicates().flat_map(|predicate| &predicate.clauses);
        clauses.filter(|c| starts.contains(&(c.file, c.line))).for_each(|c| marks.clause(c));
        marks
    }

    fn clause(&mut self, clause: &Clause) {
        self.clauses.extend((clause.line..=clause.end_line).map(|line| (clause.file, line)));
    }

    fn near(&self, (file, line): Place) -> bool {
        let around = (file, line.saturating_sub(CONTEXT))..=(file, line + CONTEXT);
        self.clauses.range(around.clone()).chain(self.calls.range(around)).next().is_some()
    }
}

pub fn place(program: &Program, file: &str, line: u32) -> Option<Place> {
    Some((program.sources().iter().position(|source| source.name == file)?, line))
}

pub fn line_id((file, line): Place) -> String {
    format!("line-{file}-{line}")
}

/// The sources; `meaning` says what a marked clause and a marked call are.
pub fn section(program: &Program, marks: &Marks, meaning: [&str; 2]) -> Section {
    let body = html! {
        p.key {
            @if !marks.clauses.is_empty() { span { i.clause {} (meaning[0]) } }
            @if !marks.calls.is_empty() { span { i.call {} (meaning[1]) } }
        }
        @for (file, source) in program.sources().iter().enumerate() {
            @if !source.text.is_empty() { (listing(file, source, marks)) }
        }
    };
    Section { id: "source", title: "Source", body }
}

fn listing(file: usize, source: &Source, marks: &Marks) -> Markup {
    let total = source.text.lines().count();
    let whole = total <= WHOLE || marks.clauses.is_empty() && marks.calls.is_empty();
    let lines = (1..).zip(source.text.lines());
    let shown = lines.filter(|(line, _)| whole || marks.near((file, *line))).take(MAX_LINES);
    let shown: Vec<(u32, &str)> = shown.collect();
    let gap = |count: u32| html! { @if count > 0 { div.gap { (counted(count as usize, "line")) " not shown" } } };
    let before = |at: usize| at.checked_sub(1).map_or(0, |at| shown[at].0);
    html! {
        figure.listing {
            figcaption { (source.name) }
            div.lines {
                @for (at, &(line, text)) in shown.iter().enumerate() {
                    @let place = (file, line);
                    (gap(line - before(at) - 1))
                    div #(line_id(place)) data-line=(line)
                        .clause[marks.clauses.contains(&place)] .call[marks.calls.contains(&place)] {
                        (super::graph::clipped(text, MAX_COLUMNS))
                    }
                }
                (gap(total as u32 - before(shown.len())))
            }
        }
    }
}
