//! A report as lines of JSON: the predicates, the findings and a summary.

use crate::lint::outcome::{Outcome, Proof};
use crate::lint::uses::Use;
use crate::lint::{Entry, Finding, Fix, Place, Report, Status};
use serde_json::{Value, json};

pub fn json_lines(report: &Report) -> String {
    let mut summary = json!({ "type": "summary", "files": report.files });
    for status in Status::ALL {
        summary[status.key()] = report.count(status).into();
    }
    let objects = report.entries.iter().map(predicate).chain(report.findings.iter().map(finding));
    objects.chain([summary]).map(|object| format!("{object}\n")).collect()
}

fn place(place: &Place) -> Value {
    json!({
        "file": place.file.name,
        "line": place.line(),
        "column": place.column(),
        "end_line": place.end_line(),
        "end_column": place.end_column(),
    })
}

fn joined(mut object: Value, more: Value) -> Value {
    if let (Value::Object(object), Value::Object(more)) = (&mut object, more) {
        object.extend(more);
    }
    object
}

fn predicate(entry: &Entry) -> Value {
    json!({
        "type": "predicate",
        "file": entry.subject.place.file.name,
        "line": entry.subject.place.line(),
        "predicate": entry.subject.indicator(),
        "status": entry.status().key(),
        "uses": Vec::from_iter(entry.outcomes().map(usage)),
        "other_modes": Vec::from_iter(entry.judgement.other_modes.iter().map(proof)),
    })
}

fn usage((usage, outcome): (Option<&Use>, &Outcome)) -> Value {
    let source = match usage {
        Some(usage) => json!({
            "source": usage.origin.key(),
            "written": usage.written,
            "line": usage.place.line(),
            "query": usage.pattern.to_string(),
        }),
        None => json!({ "source": "inferred" }),
    };
    let detail = match outcome {
        Outcome::Ends(proofs) => json!({ "modes": Vec::from_iter(proofs.iter().map(proof)) }),
        Outcome::Loops(looping) => json!({
            "witness": looping.certified.verified.witness(),
            "conditions": looping.certified.verified.conditions(),
        }),
        Outcome::Unknown(reason) => json!({ "reason": reason }),
    };
    joined(joined(source, json!({ "status": Status::of(outcome).key() })), detail)
}

fn proof(proof: &Proof) -> Value {
    json!({
        "query": proof.pattern.to_string(),
        "conditions": proof.conditions,
        "assumptions": proof.assumptions,
        "hypotheses": Vec::from_iter(proof.proposed.iter().map(ToString::to_string)),
    })
}

fn finding(finding: &Finding) -> Value {
    let head = json!({
        "type": "finding",
        "rule": finding.rule.key(),
        "level": finding.rule.level().key(),
        "allowed": finding.is_allowed,
        "message": finding.title,
        "predicate": finding.predicate,
        "notes": finding.notes,
    });
    let head = joined(head, place(&finding.place));
    let Some(evidence) = &finding.evidence else { return head };
    let more = json!({
        "query": evidence.declaration.as_ref().map(|(_, pattern)| pattern),
        "witness": evidence.witness,
        "kind": evidence.kind,
        "conditions": evidence.conditions,
        "assumptions": evidence.assumptions,
        "calls": Vec::from_iter(evidence.calls.iter().map(place)),
        "callers": evidence.callers,
        "slice": evidence.slice.as_ref().map(|slice| &slice.program),
        "repairs": Vec::from_iter(evidence.fixes.iter().map(repair)),
    });
    joined(head, more)
}

fn repair(fix: &Fix) -> Value {
    let edit = |(old, text): &(Place, String)| joined(place(old), json!({ "text": text }));
    let edits = Vec::from_iter(fix.edits.iter().map(edit));
    json!({ "title": fix.title, "claim": fix.claim, "diff": fix.diff, "edits": edits })
}
