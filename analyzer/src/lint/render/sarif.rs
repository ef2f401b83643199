//! A report in SARIF 2.1.0, for code scanning.

use super::words;
use crate::lesson::CAVEAT;
use crate::lint::{Finding, Fix, Place, Report, Rule};
use serde_json::{Value, json};
use std::path::{MAIN_SEPARATOR, Path};

const SCHEMA: &str =
    "https://docs.oasis-open.org/sarif/sarif/v2.1.0/errata01/os/schemas/sarif-schema-2.1.0.json";

pub fn sarif(report: &Report) -> String {
    let rule = |rule: Rule| {
        json!({
            "id": rule.key(),
            "shortDescription": { "text": rule.description() },
            "defaultConfiguration": { "level": rule.level().key() },
        })
    };
    let log = json!({
        "$schema": SCHEMA,
        "version": "2.1.0",
        "runs": [{
            "tool": { "driver": {
                "name": "TermiCert",
                "version": env!("CARGO_PKG_VERSION"),
                "rules": Rule::ALL.map(rule),
            }},
            "columnKind": "unicodeCodePoints",
            "results": Vec::from_iter(report.findings.iter().map(result)),
        }],
    });
    format!("{log:#}\n")
}

/// A path as a URI, which is relative if the path is.
pub fn uri(path: &str) -> String {
    let mut uri = String::from(if Path::new(path).is_absolute() { "file://" } else { "" });
    if !uri.is_empty() && !path.starts_with(MAIN_SEPARATOR) {
        uri.push('/');
    }
    for byte in path.replace(MAIN_SEPARATOR, "/").bytes() {
        match byte.is_ascii_alphanumeric() || b"/-._~".contains(&byte) {
            true => uri.push(byte.into()),
            false => uri += &format!("%{byte:02X}"),
        }
    }
    uri
}

/// Even in plain text, SARIF takes `{0}` for a placeholder and `[a](b)` for a link.
fn message(text: &str) -> Value {
    let mut text = text.replace('{', "{{").replace('}', "}}");
    if text.contains("](") {
        text = text.replace('\\', r"\\").replace('[', r"\[").replace(']', r"\]");
    }
    json!({ "text": text })
}

fn region(place: &Place) -> Value {
    json!({
        "startLine": place.line(),
        "startColumn": place.column(),
        "endLine": place.end_line(),
        "endColumn": place.end_column(),
    })
}

fn location(place: &Place) -> Value {
    let artifact = json!({ "uri": uri(&place.file.name) });
    json!({ "physicalLocation": { "artifactLocation": artifact, "region": region(place) } })
}

fn result(finding: &Finding) -> Value {
    let mut result = json!({
        "ruleId": finding.rule.key(),
        "level": finding.rule.level().key(),
        "message": message(&words::message(finding)),
        "locations": [location(&finding.place)],
    });
    if let Some(predicate) = &finding.predicate {
        result["locations"][0]["logicalLocations"] = json!([{ "name": predicate }]);
    }
    if finding.is_allowed {
        result["suppressions"] = json!([{ "kind": "inSource" }]);
    }
    let Some(evidence) = &finding.evidence else { return result };
    let related = words::related(finding).zip(0u32..).map(|((place, text), id)| {
        let mut related = location(place);
        (related["id"], related["message"]) = (id.into(), message(&text));
        related
    });
    result["relatedLocations"] = related.collect();
    result["fixes"] = evidence.fixes.iter().map(fix).collect();
    result["properties"] = json!({
        "witness": evidence.witness,
        "kind": evidence.kind,
        "assumptions": evidence.assumptions,
        "slice": evidence.slice.as_ref().map(|slice| &slice.program),
    });
    result
}

fn fix(fix: &Fix) -> Value {
    let replacement = |(place, text): &(Place, String)| json!({ "deletedRegion": region(place), "insertedContent": { "text": text } });
    let change = |edits: &[(Place, String)]| {
        json!({
            "artifactLocation": { "uri": uri(&edits[0].0.file.name) },
            "replacements": Vec::from_iter(edits.iter().map(replacement)),
        })
    };
    let changes = fix.edits.chunk_by(|a, b| a.0.file.name == b.0.file.name).map(change);
    json!({
        "description": message(&format!("{}: then {}; {CAVEAT}", fix.title, fix.claim)),
        "artifactChanges": Vec::from_iter(changes),
    })
}
