//! The answers for a file: as text, as one line, and as JSON.

use crate::cli::job::{Answer, Report, TIME_RAN_OUT};
use crate::cli::output;
use serde_json::{Value, json};
use std::path::Path;
use termicert::Program;
use termicert::format2::Outcome;
use termicert::lesson::{Lesson, Repair};
use termicert::obstacle::Obstacle;

/// The verdict alone on a line, and then each claim with its proof.
pub fn text(report: &Report) -> String {
    heading(report) + &String::from_iter(report.answers.iter().map(|it| paragraph(report, it)))
}

pub fn heading(report: &Report) -> String {
    let mut text = output::verdict(report.verdict()) + "\n";
    if !report.is_loaded() {
        text += &format!("reason: {TIME_RAN_OUT} while the file was being read\n");
    }
    text
}

pub fn paragraph(report: &Report, answer: &Answer) -> String {
    let mut text = String::new();
    if report.answers.len() > 1 {
        text += &format!("\n{} {}\n", output::verdict(answer.verdict()), answer.pattern);
    }
    text += &match answer.certified() {
        Some(certified) => format!("{}{}", certified.verified, answer.text),
        None => format!("query: {}\nreason: {}", answer.pattern, answer.text),
    };
    if !text.ends_with('\n') {
        text.push('\n');
    }
    text
}

/// The line of a file among many.
pub fn line(file: &Path, report: &Report) -> String {
    let query = |answer: &Answer| {
        let mut text = answer.pattern.to_string();
        if answer.verdict() != report.verdict() {
            text += &format!(" [{}]", answer.verdict());
        }
        if let Some(conditions @ [_, ..]) = answer.certified().map(|it| it.verified.conditions()) {
            text += &format!(" (assuming {})", conditions.join("; "));
        }
        if let Some(Outcome::Maybe(reason)) = &answer.outcome
            && let Some(Obstacle::NotStrict(verified)) = reason.obstacle()
        {
            let (verdict, conditions) = (verified.verdict(), verified.conditions().join("; "));
            text += &format!(" (not strict: {verdict} assuming {conditions})");
        }
        text
    };
    format!(
        "{} {}  {}  {:.3} s\n",
        output::verdict(&format!("{:5}", report.verdict())),
        file.display(),
        Vec::from_iter(report.answers.iter().map(query)).join(" "),
        report.time.as_secs_f64()
    )
}

pub fn json(file: &Path, report: &Report, answer: &Answer, lesson: Option<&Lesson>) -> String {
    let mut object = json!({
        "file": file.to_string_lossy(),
        "query": answer.pattern.to_string(),
        "verdict": answer.verdict(),
    });
    if let Some(verified) = answer.certified().map(|certified| &certified.verified) {
        object["claim"] = verified.claim().into();
        if let Some(witness) = verified.witness() {
            object["witness"] = witness.into();
        }
        object["assumptions"] = verified.assumptions().into();
        object["conditions"] = verified.conditions().into();
        object["strict"] = verified.is_strict().into();
        object["warnings"] = verified.warnings().into();
        object["proof"] = answer.text.trim().into();
    } else {
        object["reason"] = answer.text.trim().into();
    }
    if let (Some(Lesson { kind, slice, repairs }), Some(program)) = (lesson, &report.program) {
        object["kind"] = kind.key().into();
        if let Some(slice) = slice {
            object["slice"] = slice.text.as_str().into();
        }
        object["repairs"] = repairs.iter().map(|it| json_repair(program, it)).collect();
    }
    format!("{object}\n")
}

fn json_repair(program: &Program, repair: &Repair) -> Value {
    let texts = repair.texts(program).into_iter();
    let files =
        texts.map(|(file, text)| json!({ "file": program.sources()[file].name, "text": text }));
    json!({
        "title": repair.title,
        "diff": repair.diff(program),
        "files": Vec::from_iter(files),
        "conditions": repair.verified.conditions(),
    })
}

/// The only line for a file that was not read in time, and otherwise nothing.
pub fn json_unloaded(file: &Path, report: &Report) -> String {
    if report.is_loaded() {
        return String::new();
    }
    let file = file.to_string_lossy();
    format!(
        "{}\n",
        json!({ "file": file, "query": null, "verdict": "MAYBE", "reason": TIME_RAN_OUT })
    )
}

pub fn json_error(file: &Path, why: &str) -> String {
    format!("{}\n", json!({ "file": file.to_string_lossy(), "error": why }))
}
