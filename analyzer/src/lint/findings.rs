//! What is reported: loops, input that cannot be read, and what the user denies.

use super::Unit;
use super::outcome::Looping;
use super::place::Place;
use super::render::words;
use super::report::{Entry, Problem, Status};
use crate::lesson::{Loop, Repair, Span};
use crate::{Options, Pattern};
use std::sync::Arc;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Level {
    Error,
    Note,
}

impl Level {
    pub fn key(self) -> &'static str {
        if self == Level::Error { "error" } else { "note" }
    }
}

/// The kinds of finding.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Rule {
    Loop,
    Generator,
    Unknown,
    Conditional,
    Input,
}

impl Rule {
    pub const ALL: [Rule; 5] =
        [Rule::Loop, Rule::Generator, Rule::Unknown, Rule::Conditional, Rule::Input];

    pub fn key(self) -> &'static str {
        match self {
            Rule::Loop => "loop",
            Rule::Generator => "generator",
            Rule::Unknown => "unknown",
            Rule::Conditional => "conditional",
            Rule::Input => "input",
        }
    }

    pub fn description(self) -> &'static str {
        match self {
            Rule::Loop => "A call that a caller may make does not terminate",
            Rule::Generator => "A predicate goes on without end, and looks meant to",
            Rule::Unknown => "Neither termination nor a loop was proved",
            Rule::Conditional => "Termination was proved only under conditions",
            Rule::Input => "A file or a declaration cannot be read",
        }
    }

    pub fn level(self) -> Level {
        if self == Rule::Generator { Level::Note } else { Level::Error }
    }
}

/// One thing to tell the user.
#[derive(Clone, Debug)]
pub struct Finding {
    pub rule: Rule,
    pub title: String,
    pub place: Place,
    /// The indicator of the predicate that it is about.
    pub predicate: Option<String>,
    /// Whether a comment allows it.
    pub is_allowed: bool,
    pub notes: Vec<String>,
    pub evidence: Option<Box<Evidence>>,
}

/// What shows a loop.
#[derive(Clone, Debug)]
pub struct Evidence {
    pub witness: String,
    /// The kind of loop, as a word of JSON.
    pub kind: &'static str,
    /// The goals that go round; there is at least one.
    pub calls: Vec<Place>,
    /// The declaration of the use, and what it was read as.
    pub declaration: Option<(Place, String)>,
    pub conditions: Vec<String>,
    pub assumptions: Vec<String>,
    /// The other predicates that run into the same loop.
    pub callers: Vec<String>,
    pub slice: Option<Slice>,
    pub fixes: Vec<Fix>,
    pub(super) gets_lesson: bool,
    /// The other declared uses of the predicate that are proved. A repair must keep them so.
    pub(super) proved: Vec<Pattern>,
    pub(super) unit: Arc<Unit>,
    pub(super) looping: Arc<Looping>,
}

/// The clauses that loop by themselves.
#[derive(Clone, Debug)]
pub struct Slice {
    pub program: String,
    pub note: String,
    /// Each clause in the source, and as the slice has it.
    pub clauses: Vec<(Place, String)>,
}

/// A change after which the calls are proved to end.
#[derive(Clone, Debug)]
pub struct Fix {
    pub title: String,
    /// What is proved after it, and under which conditions.
    pub claim: String,
    pub edits: Vec<(Place, String)>,
    pub diff: String,
}

impl Finding {
    pub(super) fn new(rule: Rule, title: String, place: Place) -> Finding {
        let (predicate, is_allowed, notes, evidence) = Default::default();
        Finding { rule, title, place, predicate, is_allowed, notes, evidence }
    }

    pub fn of_problem(Problem { place, message }: Problem) -> Finding {
        Finding::new(Rule::Input, message, place)
    }

    /// One for each use that has a status which the user denies.
    pub fn of_denied(entries: &[Entry], denied: &[Status]) -> Vec<Finding> {
        let mut findings = Vec::new();
        for (entry @ Entry { subject, .. }, usage, outcome) in entries.iter().flat_map(Entry::uses)
        {
            let (rule, verb) = match Status::of(outcome) {
                status if !denied.contains(&status) => continue,
                Status::Conditional => (Rule::Conditional, "is proved only under conditions"),
                _ => (Rule::Unknown, "is not proved to terminate"),
            };
            let title = format!("{} {verb}", subject.indicator());
            let mut finding = Finding::new(rule, title, subject.place.clone());
            finding.predicate = Some(subject.indicator());
            finding.is_allowed = subject.allows_unknown;
            finding.notes.extend(usage.map(words::reading));
            finding.notes.push(words::outcome(outcome));
            finding.notes.extend(words::other_modes(entry));
            findings.push(finding);
        }
        findings
    }

    /// Adds the slice and the repairs of a loop, if it is to have them.
    pub fn with_lesson(mut self, options: &Options) -> Finding {
        let Some(evidence) = self.evidence.as_mut().filter(|it| it.gets_lesson) else {
            return self;
        };
        let (unit, looping) = (evidence.unit.clone(), evidence.looping.clone());
        let Some(lesson) = Loop::new(&unit.program, &looping.certified, options) else {
            return self;
        };
        evidence.slice = lesson.slice().map(|slice| {
            let clauses = slice.clauses.iter().map(|it| (place(&unit, &it.span), it.text.clone()));
            let (program, note) = (slice.text.clone(), slice.note().into());
            Slice { program, note, clauses: clauses.collect() }
        });
        let repairs = lesson.repairs_keeping(&evidence.proved);
        evidence.fixes = repairs.iter().map(|repair| fix(&unit, repair)).collect();
        self
    }
}

fn place(unit: &Unit, span: &Span) -> Place {
    Place { file: unit.texts[span.file].clone(), range: span.range.clone() }
}

fn fix(unit: &Unit, repair: &Repair) -> Fix {
    let verified = &repair.verified;
    Fix {
        title: repair.title.clone(),
        claim: verified.claim() + &words::assuming(verified.conditions()),
        edits: repair.edits.iter().map(|it| (place(unit, &it.span), it.text.clone())).collect(),
        diff: repair.diff(&unit.program),
    }
}
