//! A report as one self-contained page. The templates escape all text that they are given.

use super::words;
use crate::lesson::CAVEAT;
use crate::lint::findings::Slice;
use crate::lint::outcome::Outcome;
use crate::lint::{Entry, Finding, Fix, Level, Place, Report, Status};
use maud::{DOCTYPE, Markup, PreEscaped, html};

/// The lines that are shown before and after a place.
const CONTEXT: u32 = 3;

/// A project with more predicates than this starts with its files folded.
const MAX_UNFOLDED: usize = 200;

pub fn page(report: &Report) -> String {
    let is_open = report.entries.len() <= MAX_UNFOLDED;
    let page = html! {
        (DOCTYPE)
        html lang="en" {
            head {
                meta charset="utf-8";
                meta name="viewport" content="width=device-width, initial-scale=1";
                meta http-equiv="Content-Security-Policy"
                    content="default-src 'none'; style-src 'unsafe-inline'";
                title { "Termination: " (words::tally(report)) }
                style {
                    (PreEscaped(include_str!("../../explain/html/style.css")))
                    (PreEscaped(include_str!("style.css")))
                }
            }
            body {
                header {
                    h1 { "Termination: " (words::tally(report)) }
                    nav { a href="#findings" { "Findings" } a href="#predicates" { "Predicates" } }
                }
                main {
                    section { (bar(&report.entries)) p { (words::totals(report)) } }
                    section #findings {
                        h2 { "Findings" }
                        @for one in report.open_findings() { (finding(one)) }
                        @if report.open_findings().next().is_none() { p { "None." } }
                    }
                    section #predicates {
                        h2 { "Predicates" }
                        @for (name, entries) in report.by_file() { (file(name, entries, is_open)) }
                    }
                }
                footer {
                    p { "The checker has accepted a certificate for each proof and each loop." }
                    p { "TermiCert " (env!("CARGO_PKG_VERSION")) }
                }
            }
        }
    };
    page.into_string()
}

/// A message with what it has in backquotes as code.
fn prose(text: &str) -> Markup {
    let is_paired = text.matches('`').count().is_multiple_of(2);
    html! {
        @if is_paired {
            @for (at, part) in text.split('`').enumerate() {
                @if at.is_multiple_of(2) { (part) } @else { code { (part) } }
            }
        } @else {
            (text)
        }
    }
}

/// The share of each status.
fn bar(entries: &[Entry]) -> Markup {
    html! {
        span.shares {
            @for status in Status::ALL {
                @let count = entries.iter().filter(|entry| entry.status() == status).count();
                span.{ "is-" (status.key()) } style={ "flex:" (count) }
                    title={ (count) " " (status.key()) } {}
            }
        }
    }
}

fn finding(finding: &Finding) -> Markup {
    let colour = if finding.rule.level() == Level::Error { "is-loops" } else { "is-unknown" };
    let evidence = finding.evidence.as_deref();
    let mut marked = vec![&finding.place];
    marked.extend(evidence.iter().flat_map(|evidence| &evidence.calls));
    html! {
        article.finding {
            h3 { span.status.(colour) { (finding.rule.key()) } " " (prose(&finding.title)) }
            (listings(marked))
            ul {
                @if let Some((place, pattern)) = evidence.and_then(|it| it.declaration.as_ref()) {
                    li { code { (place.text()) } " is read as " code { (pattern) } }
                }
                @for note in words::notes(finding) { li { (prose(&note)) } }
            }
            @if let Some(evidence) = evidence {
                @if let Some(found) = &evidence.slice { (slice(found)) }
                @for fix in &evidence.fixes { (repair(fix)) }
            }
        }
    }
}

/// The lines around the places; those that lie close together share a listing.
fn listings(mut places: Vec<&Place>) -> Markup {
    places.sort_by_key(|place| (&place.file.name, place.range.start));
    let are_close = |a: &&Place, b: &&Place| {
        a.file.name == b.file.name && b.line() <= a.end_line() + 2 * CONTEXT + 1
    };
    html! { @for group in places.chunk_by(are_close) { (listing(group)) } }
}

fn listing(places: &[&Place]) -> Markup {
    let file = &places[0].file;
    let first = places[0].line().saturating_sub(CONTEXT).max(1);
    let last = places[places.len() - 1].end_line() + CONTEXT;
    let last = last.min(file.line_of(file.text.trim_end().len()));
    let row = |number| {
        let line = file.line(number);
        let (mut done, mut pieces) = (line.start, Vec::new());
        for place in places {
            let (start, end) = (place.range.start.max(done), place.range.end.min(line.end));
            if start < end {
                pieces.push((&file.text[done..start], &file.text[start..end]));
                done = end;
            }
        }
        html! {
            @for (plain, marked) in pieces { (plain) mark { (marked) } }
            (file.text[done..line.end])
        }
    };
    html! {
        figure.listing {
            figcaption { (file.name) }
            .lines { @for number in first..=last { div data-line=(number) { (row(number)) } } }
        }
    }
}

fn slice(slice: &Slice) -> Markup {
    html! {
        figure.listing {
            figcaption { "Slice: " (slice.note) }
            .lines {
                @for (place, clause) in &slice.clauses {
                    div data-line=(place.line()) title=(place.file.name) { (clause) }
                }
            }
        }
    }
}

fn repair(fix: &Fix) -> Markup {
    let class = |line: &str| match line.chars().next() {
        Some('+') => "added",
        Some('-') => "removed",
        _ => "",
    };
    html! {
        figure.listing {
            figcaption { "Repair: " b { (prose(&fix.title)) } ". Then " (fix.claim) "; " (CAVEAT) "." }
            .lines.patch {
                @for line in fix.diff.lines().skip_while(|line| !line.starts_with("@@")) {
                    div.(class(line)) { (line) }
                }
            }
        }
    }
}

fn file(name: &str, entries: &[Entry], is_open: bool) -> Markup {
    html! {
        details open[is_open] {
            summary { code { (name) } (bar(entries)) }
            table.predicates {
                @for entry in entries {
                    @for (usage, outcome) in entry.outcomes() {
                        @let status = Status::of(outcome).key();
                        tr {
                            td { (entry.subject.place.line()) }
                            td { span.status.{ "is-" (status) } { (status) } }
                            td { (entry.subject.indicator()) }
                            td {
                                div title=[assumptions(outcome)] { (words::outcome(outcome)) }
                                @if let Some(usage) = usage { .note { (prose(&words::reading(usage))) } }
                                @for grant in words::grants(outcome) { .note { (grant) } }
                            }
                        }
                    }
                }
            }
        }
    }
}

fn assumptions(outcome: &Outcome) -> Option<String> {
    match outcome {
        Outcome::Ends(proofs) => Some(proofs[0].assumptions.join("\n")),
        Outcome::Loops(looping) => Some(looping.certified.verified.assumptions().join("\n")),
        Outcome::Unknown(_) => None,
    }
}
