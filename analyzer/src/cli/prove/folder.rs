//! `prove` on many files: a line for each, and the totals.

use super::{Args, advice, report};
use crate::cli::job::Request;
use crate::cli::{Exit, batch, output};
use std::collections::{HashMap, HashSet};
use std::path::Path;
use std::time::Instant;
use termicert_checker::archive;

/// What is printed of a file.
struct Entry {
    /// The total that it counts for.
    word: &'static str,
    text: String,
    warnings: Vec<String>,
}

pub fn run(args: &Args, request: Request) -> Exit {
    let start = Instant::now();
    let mut files = archive::sources(&args.paths)?;
    let mut seen = HashSet::new();
    files.retain(|file| seen.insert(file.clone()));
    let owned = args.clone();
    let work = move |file: &Path| match entry(file, &owned, &request) {
        Ok(Some(entry)) => entry,
        Ok(None) if owned.paths.iter().any(|named| named == file) => {
            failure(file, &advice::no_query(file, None), owned.json)
        }
        Ok(None) => Entry { word: "skipped", text: String::new(), warnings: Vec::new() },
        Err(why) => failure(file, &why, owned.json),
    };
    let mut totals = HashMap::<&str, usize>::new();
    let is_complete = batch::each(files, work, |_, Entry { word, text, warnings }| {
        warnings.iter().for_each(|warning| output::warning(warning));
        *totals.entry(word).or_default() += 1;
        output::print(&text) || args.save
    });
    let [yes, no, maybe, errors, skipped] =
        ["YES", "NO", "MAYBE", "ERROR", "skipped"].map(|word| *totals.get(word).unwrap_or(&0));
    let files = yes + no + maybe + errors;
    if files == 0 && is_complete {
        return Err(advice::no_queries(args));
    }
    if !args.json {
        let mut text = format!("\n{yes} YES, {no} NO, {maybe} MAYBE");
        if errors > 0 {
            text += &format!(", {errors} ERROR");
        }
        let (plural, time) = (if files == 1 { "" } else { "s" }, start.elapsed().as_secs_f64());
        text += &format!(" in {files} file{plural}, {time:.2} s");
        if skipped > 0 {
            text += &format!("; skipped {skipped} without a %query: line");
        }
        output::print(&(text + "\n"));
    }
    Ok(if errors > 0 { 2 } else { u8::from(yes < files || !is_complete) })
}

/// The entry of a file, unless nothing is asked of it.
fn entry(file: &Path, args: &Args, request: &Request) -> Result<Option<Entry>, String> {
    if request.query.is_none() && !archive::may_ask(file) {
        return Ok(None);
    }
    let report = super::prove_and_store(file, args, request)?;
    if report.is_loaded() && report.answers.is_empty() {
        return Ok(None);
    }
    let json =
        |answer| report::json(file, &report, answer, super::lesson(args, &report, answer).as_ref());
    let text = match args.json {
        true => {
            report::json_unloaded(file, &report)
                + &String::from_iter(report.answers.iter().map(json))
        }
        false => report::line(file, &report),
    };
    let mut warnings = advice::warnings(args, &report);
    // A line has no room for these.
    for certified in report.answers.iter().filter_map(|it| it.certified()).filter(|_| !args.json) {
        let located = |warning| format!("{}: {warning}", file.display());
        warnings.extend(certified.verified.warnings().iter().map(located));
    }
    Ok(Some(Entry { word: report.verdict(), text, warnings }))
}

fn failure(file: &Path, why: &str, json: bool) -> Entry {
    let why = why.lines().next().unwrap_or_default();
    // Most messages start with the name of the file already.
    let name = file.display().to_string();
    let located = if why.starts_with(&name) { why.into() } else { format!("{name}: {why}") };
    let line = format!("{} {located}\n", output::verdict("ERROR"));
    let text = if json { report::json_error(file, why) } else { line };
    Entry { word: "ERROR", text, warnings: Vec::new() }
}
