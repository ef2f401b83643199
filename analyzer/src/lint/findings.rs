//! What is reported: each loop once, input that cannot be read, and what the user denies.

use super::outcome::{Looping, Outcome, witness};
use super::place::Place;
use super::render::words;
use super::report::{Entry, Problem, Status};
use super::uses::Use;
use super::{Unit, real};
use crate::Options;
use crate::lesson::{Loop, Repair, Span};
use crate::no::{Link, links};
use std::collections::{BTreeSet, HashMap};
use std::path::PathBuf;
use std::sync::Arc;
use termicert_kernel::Name;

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
    unit: Arc<Unit>,
    looping: Arc<Looping>,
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

/// The file, the name and the arity of a predicate.
type Key = (PathBuf, Name, usize);

/// A use that loops.
struct Case<'a> {
    entry: &'a Entry,
    usage: Option<&'a Use>,
    looping: &'a Arc<Looping>,
    unit: &'a Arc<Unit>,
    /// The file and the line of each call that goes round.
    site: BTreeSet<(PathBuf, u32)>,
    key: Key,
    /// The predicates on the way.
    through: BTreeSet<Key>,
    is_on_cycle: bool,
}

impl Finding {
    fn new(rule: Rule, title: String, place: Place) -> Finding {
        let (predicate, is_allowed, notes, evidence) = Default::default();
        Finding { rule, title, place, predicate, is_allowed, notes, evidence }
    }

    pub fn of_problem(Problem { place, message }: Problem) -> Finding {
        Finding::new(Rule::Input, message, place)
    }

    /// One for each use that has a status which the user denies.
    pub fn of_denied(entries: &[Entry], denied: &[Status]) -> Vec<Finding> {
        let mut findings = Vec::new();
        for (entry @ Entry { subject, .. }, (usage, outcome)) in uses(entries) {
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

    /// One for each loop, without its slice and repairs. A predicate that only runs into the loop
    /// of another is named in the finding of that one.
    pub fn of_loops(entries: &[Entry]) -> Vec<Finding> {
        let mut cases = Vec::from_iter(uses(entries).filter_map(Case::new));
        cases.sort_by_cached_key(|case| {
            let place = &case.entry.subject.place;
            let distance = (!case.is_on_cycle, case.usage.is_none(), case.through.len());
            (distance, place.file.name.clone(), place.range.start)
        });
        let mut findings: Vec<Finding> = Vec::new();
        let mut by_site: HashMap<_, Vec<(&Case, usize)>> = HashMap::new();
        for case in &cases {
            let others = by_site.entry(&case.site).or_default();
            match others.iter().find(|(other, _)| case.is_told_by(other)) {
                Some((_, number)) => findings[*number].add_caller(case.entry.subject.indicator()),
                None => {
                    others.push((case, findings.len()));
                    findings.push(case.finding());
                }
            }
        }
        findings
    }

    fn add_caller(&mut self, caller: String) {
        if let Some(evidence) = &mut self.evidence
            && self.predicate.as_ref() != Some(&caller)
            && !evidence.callers.contains(&caller)
        {
            evidence.callers.push(caller);
        }
    }

    /// Adds the slice and the repairs of a loop that is reported as an error.
    pub fn with_lesson(mut self, options: &Options) -> Finding {
        let is_wanted = self.rule == Rule::Loop && !self.is_allowed;
        let Some(evidence) = self.evidence.as_mut().filter(|_| is_wanted) else { return self };
        let (unit, looping) = (evidence.unit.clone(), evidence.looping.clone());
        let Some(lesson) = Loop::new(&unit.program, &looping.certified, options) else {
            return self;
        };
        evidence.slice = lesson.slice().map(|slice| {
            let clauses = slice.clauses.iter().map(|it| (place(&unit, &it.span), it.text.clone()));
            let (program, note) = (slice.text.clone(), slice.note().into());
            Slice { program, note, clauses: clauses.collect() }
        });
        evidence.fixes = lesson.repairs().iter().map(|repair| fix(&unit, repair)).collect();
        self
    }
}

fn uses(entries: &[Entry]) -> impl Iterator<Item = (&Entry, (Option<&Use>, &Outcome))> {
    entries.iter().flat_map(|entry| entry.outcomes().map(move |pair| (entry, pair)))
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

impl<'a> Case<'a> {
    fn new((entry, (usage, outcome)): (&'a Entry, (Option<&'a Use>, &'a Outcome))) -> Option<Self> {
        let (Outcome::Loops(looping), Some(unit)) = (outcome, &entry.unit) else { return None };
        let links = links(&unit.program, &looping.certified.certificate).unwrap_or_default();
        let mut round = links.cycles.concat();
        if round.is_empty() {
            round.extend(links.stem.last().cloned());
        }
        let caller = |Link { call, predicate: (_, name, arity), .. }: &Link| {
            (real(call.file.as_ref()), name.clone(), *arity)
        };
        let subject = &entry.subject;
        let key = (real(subject.place.file.name.as_ref()), subject.name.clone(), subject.arity);
        Some(Case {
            site: round
                .iter()
                .map(|link| (real(link.call.file.as_ref()), link.call.line))
                .collect(),
            through: links.stem.iter().chain(&round).map(caller).collect(),
            is_on_cycle: round.iter().any(|link| caller(link) == key),
            key,
            entry,
            usage,
            looping,
            unit,
        })
    }

    /// Whether the finding of another case, with the same site, says all there is to say.
    /// Whoever fails to stop a generator has a fault of its own.
    fn is_told_by(&self, other: &Case) -> bool {
        self.through.contains(&other.key)
            && (self.looping.is_generator || !other.looping.is_generator)
    }

    fn finding(&self) -> Finding {
        let Case { entry: Entry { subject, .. }, usage, looping, unit, .. } = *self;
        let verified = &looping.certified.verified;
        let (rule, verb) = match looping.is_generator {
            true => (Rule::Generator, "goes on without end"),
            false => (Rule::Loop, "does not terminate"),
        };
        let lesson = Loop::new(&unit.program, &looping.certified, &Options::default());
        let spans = lesson.map_or(Vec::new(), |lesson| lesson.calls());
        let mut calls = Vec::from_iter(spans.iter().map(|span| place(unit, span)));
        if calls.is_empty() {
            calls.push(subject.place.clone());
        }
        // The finding stands where its predicate does, though the loop may lie elsewhere.
        let is_here = |call: &&Place| self.is_on_cycle && call.file.name == subject.place.file.name;
        let here = calls.iter().find(is_here).unwrap_or(&subject.place).clone();
        let mut finding = Finding::new(rule, format!("{} {verb}", subject.indicator()), here);
        finding.predicate = Some(subject.indicator());
        finding.is_allowed = subject.allows_loop;
        finding.notes.push(format!("`?- {}.` gives {}", witness(&looping.certified), looping.kind));
        finding.notes.extend(words::other_modes(self.entry));
        let declaration = |usage: &Use| (usage.place.clone(), usage.pattern.to_string());
        finding.evidence = Some(Box::new(Evidence {
            witness: verified.witness().unwrap_or_default().into(),
            kind: looping.kind.key(),
            calls,
            declaration: usage.map(declaration),
            conditions: verified.conditions().to_vec(),
            assumptions: verified.assumptions().to_vec(),
            callers: Vec::new(),
            slice: None,
            fixes: Vec::new(),
            unit: unit.clone(),
            looping: looping.clone(),
        }));
        finding
    }
}
