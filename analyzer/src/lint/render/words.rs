//! The phrases that all outputs share.

use crate::lint::outcome::{Outcome, Proof, witness};
use crate::lint::uses::{Origin, Use};
use crate::lint::{Entry, Finding, Level, Place, Report, Rule, Status};

/// The most callers of a loop that are named.
const MAX_CALLERS: usize = 8;

pub fn counted(count: usize, noun: &str) -> String {
    format!("{count} {noun}{}", if count == 1 { "" } else { "s" })
}

/// What follows a claim that has conditions.
pub fn assuming(conditions: &[String]) -> String {
    match conditions {
        [] => String::new(),
        _ => format!(" [assuming: {}]", conditions.join("; ")),
    }
}

/// A declaration as the source has it.
pub fn declaration(usage: &Use) -> String {
    match usage.origin {
        Origin::Query => format!("%query: {}", usage.written),
        Origin::PlDoc => format!("%! {}", usage.written),
        Origin::Mode => format!(":- mode({})", usage.written),
    }
}

pub fn reading(usage: &Use) -> String {
    format!("`{}` is read as {}", declaration(usage), usage.pattern)
}

fn proofs(proofs: &[Proof]) -> String {
    let same = |a: &Proof, b: &Proof| a.conditions == b.conditions;
    let group = |proofs: &[Proof]| {
        let patterns = Vec::from_iter(proofs.iter().map(|proof| proof.pattern.to_string()));
        patterns.join(", ") + &assuming(&proofs[0].conditions)
    };
    Vec::from_iter(proofs.chunk_by(same).map(group)).join(", ")
}

/// What holds of a use. A reason may take several lines.
pub fn outcome(outcome: &Outcome) -> String {
    match outcome {
        Outcome::Ends(found) => proofs(found),
        Outcome::Loops(looping) => {
            let conditions = looping.certified.verified.conditions();
            format!("?- {}.{}", witness(&looping.certified), assuming(conditions))
        }
        Outcome::Unknown(reason) => reason.clone(),
    }
}

/// The lines that grant what the first proof of a use needs.
pub fn grants(outcome: &Outcome) -> Vec<String> {
    let Outcome::Ends(proofs) = outcome else { return Vec::new() };
    proofs[0].proposed.iter().map(|hypothesis| format!("%assume: {hypothesis}.")).collect()
}

pub fn other_modes(entry: &Entry) -> Option<String> {
    let modes = &entry.judgement.other_modes;
    (!modes.is_empty()).then(|| format!("it terminates for {}", proofs(modes)))
}

/// All the notes of a finding.
pub fn notes(finding: &Finding) -> Vec<String> {
    let mut notes = finding.notes.clone();
    let Some(evidence) = &finding.evidence else { return notes };
    if !evidence.conditions.is_empty() {
        notes.push(format!("assuming: {}", evidence.conditions.join("; ")));
    }
    let (named, others) = evidence.callers.split_at(evidence.callers.len().min(MAX_CALLERS));
    match (named.join(", "), others.len()) {
        (named, _) if named.is_empty() => {}
        (named, 0) => notes.push(format!("also reached from {named}")),
        (named, more) => notes.push(format!("also reached from {named} and {more} more")),
    }
    notes
}

/// A finding where there is no room for its source.
pub fn message(finding: &Finding) -> String {
    let declared = finding.evidence.as_ref().and_then(|evidence| evidence.declaration.as_ref());
    let title = match declared {
        Some((_, pattern)) => format!("{} for {pattern}", finding.title),
        None => finding.title.clone(),
    };
    Vec::from_iter([title].into_iter().chain(notes(finding))).join("\n")
}

/// The further places of a finding, each with what it is.
pub fn related(finding: &Finding) -> impl Iterator<Item = (&Place, String)> {
    finding.evidence.iter().flat_map(|evidence| {
        let calls = evidence.calls.iter().map(|call| (call, "a call in the loop".into()));
        calls.chain(evidence.declaration.iter().map(|(at, mode)| (at, format!("read as {mode}"))))
    })
}

/// How many predicates have each status.
pub fn totals(report: &Report) -> String {
    let [proved, conditional, loops, unknown] = Status::ALL.map(|status| report.count(status));
    format!(
        "{} in {}: {proved} proved, {conditional} proved under conditions, {loops} looping, \
         {unknown} unknown",
        counted(report.entries.len(), "predicate"),
        counted(report.files, "file"),
    )
}

/// How many findings there are of each level.
pub fn tally(report: &Report) -> String {
    let count = |level| report.open_findings().filter(|it| it.rule.level() == level).count();
    let mut parts = vec![counted(count(Level::Error), "error")];
    let unread = report.findings.iter().filter(|it| it.rule == Rule::Input).count();
    if unread > 0 {
        parts[0] += &format!(" ({unread} in the input)");
    }
    parts.extend(Some(count(Level::Note)).filter(|n| *n > 0).map(|n| counted(n, "note")));
    let allowed = report.findings.iter().filter(|finding| finding.is_allowed).count();
    parts.extend((allowed > 0).then(|| format!("{allowed} allowed")));
    parts.join(", ")
}
