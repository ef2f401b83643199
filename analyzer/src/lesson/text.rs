//! A lesson as lines for a terminal.

use super::{CAVEAT, Lesson, Part, Repair, Slice};
use crate::Program;

/// The most clauses of a slice that are printed.
const MAX_CLAUSES: usize = 40;

/// A place that is wider than this gets a line of its own.
const MAX_MARGIN: usize = 32;

impl Lesson {
    /// Each line ends with a line feed.
    pub fn text(&self, program: &Program) -> String {
        let mut text = format!("kind: {}\n", self.kind);
        text.extend(self.slice.iter().map(|it| slice(program, it)));
        text.extend(self.repairs.iter().map(|it| repair(program, it)));
        if !self.repairs.is_empty() {
            text += &format!("note: {CAVEAT}\n");
        }
        // A source may hold what a terminal would obey.
        text.replace(|c: char| c.is_control() && !matches!(c, '\n' | '\t'), "\u{fffd}")
    }
}

fn slice(program: &Program, slice: &Slice) -> String {
    let place = |part: &Part| {
        format!("  {}:{}:", program.sources()[part.span.file].name, part.span.line(program))
    };
    let shown = &slice.clauses[..slice.clauses.len().min(MAX_CLAUSES)];
    let places = Vec::from_iter(shown.iter().map(place));
    let width = places.iter().map(|place| place.chars().count()).max().unwrap_or(0);
    let mut text = format!("slice: {}\n", slice.note());
    for (part, place) in shown.iter().zip(&places) {
        let (place, width) = if width > MAX_MARGIN {
            text += &format!("{place}\n");
            ("", 4)
        } else {
            (place.as_str(), width)
        };
        for (at, line) in part.text.lines().enumerate() {
            let margin = if at == 0 { place } else { "" };
            text += &format!("{margin:width$}  {}\n", line.replace('\t', "    "));
        }
    }
    if shown.len() < slice.clauses.len() {
        text += &format!("  and {} more; --json has them all\n", slice.clauses.len() - shown.len());
    }
    text
}

fn repair(program: &Program, repair: &Repair) -> String {
    let mut text = format!("repair: {}; then the answer is YES", repair.title);
    if let conditions @ [_, ..] = repair.verified.conditions() {
        text += &format!(" (assuming {})", conditions.join("; "));
    }
    text.push('\n');
    text.extend(repair.diff(program).lines().map(|line| format!("  {line}\n")));
    text
}
