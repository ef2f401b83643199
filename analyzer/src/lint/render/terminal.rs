//! A report for the terminal, with findings as rustc shows its errors.

use super::words;
use crate::lesson::CAVEAT;
use crate::lint::findings::{Evidence, Slice};
use crate::lint::{Entry, Finding, Fix, Level, Place, Report, Status};
use annotate_snippets::{Annotation, AnnotationKind, Group, Origin, Patch, Renderer, Snippet};
use anstyle::{AnsiColor, Style};
use std::ops::Range;

/// The widest column of names.
const MAX_NAME: usize = 28;

/// The most clauses of a slice that are shown.
const MAX_CLAUSES: usize = 12;

pub struct Terminal {
    pub has_colour: bool,
    /// Whether every predicate is listed before the findings.
    pub lists_predicates: bool,
}

impl Terminal {
    pub fn report(&self, report: &Report) -> String {
        let mut text = String::new();
        for (file, entries) in report.by_file().filter(|_| self.lists_predicates) {
            text += &self.list(file, entries);
        }
        for finding in report.open_findings() {
            text += &self.finding(finding);
        }
        format!("{text}{}\n{}\n", words::totals(report), words::tally(report))
    }

    fn paint(&self, text: &str, style: Style) -> String {
        if self.has_colour { format!("{style}{text}{style:#}") } else { text.into() }
    }

    fn list(&self, file: &str, entries: &[Entry]) -> String {
        let names = Vec::from_iter(entries.iter().map(|entry| line(&entry.subject.indicator())));
        let width = names.iter().map(|name| name.chars().count()).max().unwrap_or(0).min(MAX_NAME);
        let mut text = self.paint(&line(file), Style::new().bold()) + "\n";
        for (entry, name) in entries.iter().zip(names) {
            for (usage, outcome) in entry.outcomes() {
                let status = Status::of(outcome);
                let word = self.paint(&format!("{:11}", status.key()), style(status));
                let detail = line(&brief(&words::outcome(outcome), file));
                text += &format!("  {word}  {name:width$}  {detail}\n");
                let others = words::other_modes(entry).filter(|_| status == Status::Unknown);
                let reading = usage.map(words::reading).into_iter();
                for more in reading.chain(words::grants(outcome)).chain(others) {
                    let more = self.paint(&line(&more), Style::new().dimmed());
                    text += &format!("  {:11}  {:width$}  {more}\n", "", "");
                }
            }
        }
        text + "\n"
    }

    fn finding(&self, finding: &Finding) -> String {
        let level = match finding.rule.level() {
            Level::Error => annotate_snippets::Level::ERROR,
            Level::Note => annotate_snippets::Level::NOTE,
        };
        let title = level.primary_title(lines(&finding.title)).id(finding.rule.key());
        let mut group = Group::with_title(title);
        group = match finding.place.file.text.is_empty() {
            true => group.element(Origin::path(line(&finding.place.file.name))),
            false => group.elements(snippets(&labels(finding))),
        };
        let note = |text: &String| annotate_snippets::Level::NOTE.message(lines(text));
        let mut groups = vec![group.elements(words::notes(finding).iter().map(note))];
        if let Some(evidence) = &finding.evidence {
            groups.extend(evidence.slice.as_ref().map(slice));
            groups.extend(evidence.fixes.iter().map(repair));
        }
        let renderer = if self.has_colour { Renderer::styled() } else { Renderer::plain() };
        // The renderer makes the control characters of ASCII visible, and not those of Latin-1.
        renderer.render(&groups).replace(|c| ('\u{80}'..'\u{a0}').contains(&c), "\u{fffd}") + "\n\n"
    }
}

/// A reason on one line, under the name of its file.
fn brief(reason: &str, file: &str) -> String {
    let first = Vec::from_iter(reason.lines().take(2).map(str::trim)).join(": ");
    first.replace(&format!("{file}:"), "line ")
}

fn style(status: Status) -> Style {
    let colour = match status {
        Status::Proved => AnsiColor::Green,
        Status::Conditional => AnsiColor::Cyan,
        Status::Unknown => AnsiColor::Yellow,
        Status::Loops => AnsiColor::Red,
    };
    colour.on_default()
}

/// Text of the program must not act on the terminal, or start a line of its own.
fn line(text: &str) -> String {
    let is_directional = |c| matches!(c, '\u{202a}'..='\u{202e}' | '\u{2066}'..='\u{2069}');
    text.replace('\t', "    ").replace(|c: char| c.is_control() || is_directional(c), "\u{fffd}")
}

fn lines(text: &str) -> String {
    Vec::from_iter(text.lines().map(line)).join("\n")
}

struct Label<'a> {
    place: &'a Place,
    kind: AnnotationKind,
    text: Option<String>,
}

fn labels(finding: &Finding) -> Vec<Label<'_>> {
    let label = |place, kind, text: &str| Label { place, kind, text: Some(text.into()) };
    let Some(Evidence { calls, declaration, .. }) = finding.evidence.as_deref() else {
        return vec![Label { place: &finding.place, kind: AnnotationKind::Primary, text: None }];
    };
    let mut labels = Vec::new();
    if calls.iter().all(|call| call.to_string() != finding.place.to_string()) {
        labels.push(label(&finding.place, AnnotationKind::Primary, "a call of this"));
    }
    let text = if calls.len() == 1 { "this call never ends" } else { "these calls go round" };
    labels.extend(calls.iter().map(|call| label(call, AnnotationKind::Primary, text)));
    if let Some((place, pattern)) = declaration {
        labels.push(label(place, AnnotationKind::Context, &line(&format!("read as {pattern}"))));
    }
    labels
}

/// The whole lines that hold some places of one file.
fn excerpt<'a, T: Clone>(places: &[&'a Place]) -> (Snippet<'a, T>, usize) {
    let file = &places[0].file;
    let first = places.iter().map(|place| place.line()).min().unwrap_or(1);
    let last = places.iter().map(|place| place.end_line()).max().unwrap_or(1);
    let start = file.line(first).start;
    let snippet = Snippet::source(&file.text[start..file.line(last).end]);
    (snippet.line_start(first as usize).path(line(&file.name)), start)
}

fn from(start: usize, place: &Place) -> Range<usize> {
    place.range.start - start..place.range.end - start
}

/// One for each file, in the order of the labels.
fn snippets<'a>(labels: &[Label<'a>]) -> Vec<Snippet<'a, Annotation<'a>>> {
    let mut files = Vec::new();
    for label in labels {
        if !files.contains(&&label.place.file.name) {
            files.push(&label.place.file.name);
        }
    }
    let snippet = |file: &String| {
        let labels = labels.iter().filter(|label| label.place.file.name == *file);
        let (snippet, start) = excerpt(&Vec::from_iter(labels.clone().map(|label| label.place)));
        let annotation = |it: &Label| it.kind.span(from(start, it.place)).label(it.text.clone());
        snippet.annotations(labels.map(annotation))
    };
    files.into_iter().map(snippet).collect()
}

fn slice(slice: &Slice) -> Group<'_> {
    let mut text = slice.note.clone();
    for (place, clause) in slice.clauses.iter().take(MAX_CLAUSES) {
        let mut rows = clause.lines();
        let first = rows.next().unwrap_or_default();
        let name = place.file.name.rsplit(std::path::is_separator).next().unwrap_or_default();
        text += &format!("\n{first}  % {}:{}", line(name), place.line());
        text.extend(rows.map(|row| format!("\n{row}")));
    }
    if slice.clauses.len() > MAX_CLAUSES {
        text += &format!("\n% and {} more", slice.clauses.len() - MAX_CLAUSES);
    }
    let level = annotate_snippets::Level::NOTE.with_name("slice");
    Group::with_title(level.secondary_title(lines(&text)))
}

fn repair(fix: &Fix) -> Group<'_> {
    let title = annotate_snippets::Level::HELP.secondary_title(line(&fix.title));
    let mut group = Group::with_title(title);
    for edits in fix.edits.chunk_by(|a, b| a.0.file.name == b.0.file.name) {
        let (snippet, start) = excerpt(&Vec::from_iter(edits.iter().map(|(place, _)| place)));
        let patch =
            |(place, text): &(Place, String)| Patch::new(from(start, place), lines_kept(text));
        group = group.element(snippet.patches(edits.iter().map(patch)));
    }
    let claim = format!("then {}\n{CAVEAT}", fix.claim);
    group.element(annotate_snippets::Level::NOTE.message(lines(&claim)))
}

/// As [`lines`], with the line feeds and tabs as they are.
fn lines_kept(text: &str) -> String {
    text.replace(|c: char| c.is_control() && !matches!(c, '\n' | '\t'), "\u{fffd}")
}
