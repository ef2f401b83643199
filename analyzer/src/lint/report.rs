//! All that is known of a project.

use super::findings::{Finding, Level, Rule};
use super::outcome::{Judgement, Outcome};
use super::place::{Place, Text};
use super::subjects::Subject;
use super::uses::Use;
use super::{Unit, real};
use std::path::Path;
use std::sync::Arc;
use termicert_prolog::Source;

/// What holds of a predicate or of one use of it, from the best to the worst.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub enum Status {
    Proved,
    Conditional,
    Unknown,
    Loops,
}

impl Status {
    pub const ALL: [Status; 4] =
        [Status::Proved, Status::Conditional, Status::Loops, Status::Unknown];

    pub fn of(outcome: &Outcome) -> Status {
        match outcome {
            Outcome::Ends(proofs) if proofs.iter().any(|it| it.conditions.is_empty()) => {
                Status::Proved
            }
            Outcome::Ends(_) => Status::Conditional,
            Outcome::Loops(_) => Status::Loops,
            Outcome::Unknown(_) => Status::Unknown,
        }
    }

    /// Its name in a list and in JSON.
    pub fn key(self) -> &'static str {
        match self {
            Status::Proved => "proved",
            Status::Conditional => "conditional",
            Status::Unknown => "unknown",
            Status::Loops => "loops",
        }
    }
}

/// A predicate with what holds of it.
#[derive(Clone, Debug)]
pub struct Entry {
    pub subject: Subject,
    pub judgement: Judgement,
    /// The loaded file, which is kept only to explain a loop.
    pub(super) unit: Option<Arc<Unit>>,
}

impl Entry {
    pub fn new(unit: &Arc<Unit>, subject: Subject, judgement: Judgement) -> Entry {
        let loops = judgement.outcomes.iter().any(|it| matches!(it, Outcome::Loops(_)));
        Entry { subject, judgement, unit: loops.then(|| unit.clone()) }
    }

    /// That of its worst use.
    pub fn status(&self) -> Status {
        self.judgement.outcomes.iter().map(Status::of).max().unwrap_or(Status::Unknown)
    }

    /// The same as [`Entry::outcomes`], each with this entry.
    pub fn uses(&self) -> impl Iterator<Item = (&Entry, Option<&Use>, &Outcome)> {
        self.outcomes().map(move |(usage, outcome)| (self, usage, outcome))
    }

    /// Each outcome, with the use that it is about if one is declared.
    pub fn outcomes(&self) -> impl Iterator<Item = (Option<&Use>, &Outcome)> {
        let outcomes = self.judgement.outcomes.iter().enumerate();
        outcomes.map(|(at, outcome)| (self.subject.uses.get(at), outcome))
    }
}

/// Input that cannot be read.
#[derive(Clone, Debug)]
pub struct Problem {
    pub place: Place,
    pub message: String,
}

impl Problem {
    pub fn at(place: Place, message: String) -> Problem {
        Problem { place, message }
    }

    /// From the message of a loader, which may start with a place in this file or in another.
    pub fn of_loading(file: &Path, message: &str) -> Problem {
        let text = |name: &str| {
            let source = Source::read(Path::new(name));
            Text::new(name, &source.map_or(String::new(), |source| source.text))
        };
        let name = file.display().to_string();
        let located = message.lines().next().and_then(|first| {
            let (place, why) = first.split_once(": ")?;
            let (rest, column) = place.rsplit_once(':')?;
            let (other, line) = rest.rsplit_once(':')?;
            let shown = if real(Path::new(other)) == real(file) { &name } else { other };
            let place = Place::of_character(&text(shown), line.parse().ok()?, column.parse().ok()?);
            Some(Problem::at(place, why.into()))
        });
        located.unwrap_or_else(|| {
            let why = message.strip_prefix(&format!("{name}: ")).unwrap_or(message);
            Problem::at(Place { file: Text::new(&name, ""), range: 0..0 }, why.into())
        })
    }
}

/// The predicates and the findings of a project, each in the order of files and lines.
#[derive(Debug)]
pub struct Report {
    /// How many files were examined.
    pub files: usize,
    pub entries: Vec<Entry>,
    pub findings: Vec<Finding>,
}

impl Report {
    pub fn new(files: usize, mut entries: Vec<Entry>, mut findings: Vec<Finding>) -> Report {
        entries.sort_by_cached_key(|entry| entry.subject.place.order());
        findings.sort_by_cached_key(|finding| finding.place.order());
        // Each file that loads a broken one meets its error.
        findings.dedup_by(|a, b| {
            a.rule == Rule::Input && (a.place.order(), &a.title) == (b.place.order(), &b.title)
        });
        Report { files, entries, findings }
    }

    pub fn count(&self, status: Status) -> usize {
        self.entries.iter().filter(|entry| entry.status() == status).count()
    }

    /// The entries of each file that has some.
    pub fn by_file(&self) -> impl Iterator<Item = (&str, &[Entry])> {
        fn file(entry: &Entry) -> &str {
            &entry.subject.place.file.name
        }
        self.entries.chunk_by(|a, b| file(a) == file(b)).map(|chunk| (file(&chunk[0]), chunk))
    }

    /// The findings that no comment allows.
    pub fn open_findings(&self) -> impl Iterator<Item = &Finding> {
        self.findings.iter().filter(|finding| !finding.is_allowed)
    }

    /// 2 for input that cannot be read, 1 for any other error, and otherwise 0.
    pub fn exit_code(&self) -> u8 {
        let errors = self.open_findings().filter(|finding| finding.rule.level() == Level::Error);
        errors.map(|finding| if finding.rule == Rule::Input { 2 } else { 1 }).max().unwrap_or(0)
    }
}
