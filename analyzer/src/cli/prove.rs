//! `termicert prove`.

use super::job::{self, Answer, Report, Request, TIME_RAN_OUT};
use super::{Exit, batch, output, store};
use serde_json::json;
use std::collections::HashMap;
use std::path::{Path, PathBuf};
use std::time::Instant;
use termicert::Pattern;
use termicert_checker::archive;

const MORE: &str = "\
Modes in a pattern:
  g     any ground term (also b, i)      int   an integer
  f     any term (also o, a)             list  a list of fixed length
  var   a fresh variable

Examples:
  termicert prove gcd.pl --query 'gcd(int,int,f)'
  termicert prove gcd.pl --cert gcd.sexp --html gcd.html
  termicert prove src/ --save

Exit code: 0 if every answer is YES, 1 for NO or MAYBE, 2 for bad input.";

#[derive(clap::Args, Clone)]
#[command(after_help = MORE)]
pub struct Args {
    /// Prolog files, and folders to search for them
    #[arg(required = true, value_name = "PATH")]
    paths: Vec<PathBuf>,
    /// The query pattern, instead of the %query: lines
    #[arg(short, long, value_name = "PATTERN")]
    query: Option<Pattern>,
    /// Write the certificate here: S-expressions for a .sexp path, otherwise CBOR
    #[arg(long, value_name = "PATH")]
    cert: Option<PathBuf>,
    /// Write the certificate beside each source, as FILE.cert
    #[arg(long)]
    save: bool,
    /// Write the proof, or what failed, as a web page
    #[arg(long, value_name = "OUT")]
    html: Option<PathBuf>,
    /// Print one line of JSON for each query
    #[arg(long)]
    json: bool,
    #[command(flatten)]
    search: job::Search,
}

pub fn run(args: &Args) -> Exit {
    match &args.paths[..] {
        [file] if !file.is_dir() => one(file, args).inspect_err(|why| {
            if args.json {
                output::print(&json_error(file, why));
            }
        }),
        _ if args.cert.is_some() || args.html.is_some() => {
            Err("--cert and --html are for one file; for several, use --save".into())
        }
        _ => many(args),
    }
}

fn one(file: &Path, args: &Args) -> Exit {
    for path in args.cert.iter().chain(&args.html) {
        store::guard(path, &args.paths)?;
    }
    if args.cert.is_some() && args.cert == args.html {
        return Err("--cert and --html need different paths".into());
    }
    let report = prove_and_store(file, args, true)?;
    report.warnings.iter().for_each(|warning| output::warning(warning));
    if report.is_loaded() && report.answers.is_empty() {
        return Err(no_query(file));
    }
    output::print(&if args.json { json_lines(file, &report) } else { text(&report) });
    let code = u8::from(report.verdict() != "YES");
    std::mem::forget(report);
    Ok(code)
}

fn no_query(file: &Path) -> String {
    format!(
        "{}: no query was given, and the file has no %query: line\n\
         give one, as in --query 'append(g,f,f)', or find the modes that terminate with:\n  \
         termicert infer {}",
        file.display(),
        archive::quoted(&file.display())
    )
}

fn prove_and_store(file: &Path, args: &Args, is_last: bool) -> Result<Report, String> {
    let (query, search) = (args.query.clone(), args.search.clone());
    let report = job::prove(file, &Request { query, search, html: args.html.is_some() }, is_last)?;
    let certified = || report.answers.iter().filter_map(|answer| answer.certified.as_ref());
    let fresh = || certified().map(|certified| certified.certificate.clone()).collect();
    if let Some(path) = &args.cert {
        store::save(path, fresh(), certified().count() < report.answers.len(), &report.inputs)?;
    }
    if args.save {
        store::save(&archive::beside(file), fresh(), true, &report.inputs)?;
    }
    if let Some(path) = &args.html {
        // A page shows one query: the first that decides the verdict of the file.
        let shown = report.answers.iter().find(|answer| answer.verdict() == report.verdict());
        match shown.and_then(|answer| answer.html.as_ref()) {
            Some(page) => store::write(path, page.as_bytes(), &report.inputs)?,
            None if report.is_loaded() && shown.is_none() => {}
            None => output::warning(&format!("{}: not written: {TIME_RAN_OUT}", path.display())),
        }
    }
    Ok(report)
}

/// The verdict alone on a line, and then each claim with its proof.
pub fn text(report: &Report) -> String {
    let mut text = output::verdict(report.verdict()) + "\n";
    if !report.is_loaded() {
        text += &format!("reason: {TIME_RAN_OUT} while the file was being read\n");
    }
    for answer in &report.answers {
        if report.answers.len() > 1 {
            text += &format!("\n{} {}\n", output::verdict(answer.verdict()), answer.pattern);
        }
        text += &match &answer.certified {
            Some(certified) => format!("{}{}", certified.verified, answer.text),
            None => format!("query: {}\nreason: {}", answer.pattern, answer.text),
        };
        if !text.ends_with('\n') {
            text.push('\n');
        }
    }
    text
}

fn json_lines(file: &Path, report: &Report) -> String {
    let line = |answer: Option<&Answer>| {
        let mut object = json!({
            "file": file.to_string_lossy(),
            "query": answer.map(|answer| answer.pattern.to_string()),
            "verdict": answer.map_or("MAYBE", Answer::verdict),
        });
        let text = answer.map_or(TIME_RAN_OUT, |answer| answer.text.trim());
        if let Some(certified) = answer.and_then(|answer| answer.certified.as_ref()) {
            object["claim"] = certified.verified.claim().into();
            if let Some(witness) = certified.verified.witness() {
                object["witness"] = witness.into();
            }
            object["assumptions"] = certified.verified.assumptions().into();
            object["proof"] = text.into();
        } else {
            object["reason"] = text.into();
        }
        format!("{object}\n")
    };
    if report.is_loaded() {
        report.answers.iter().map(Some).map(line).collect()
    } else {
        line(None)
    }
}

pub fn json_error(file: &Path, why: &str) -> String {
    format!("{}\n", json!({ "file": file.to_string_lossy(), "error": why }))
}

fn many(args: &Args) -> Exit {
    let start = Instant::now();
    let mut files = archive::sources(&args.paths)?;
    let mut seen = std::collections::HashSet::new();
    files.retain(|file| seen.insert(file.clone()));
    let owned = args.clone();
    let work = move |file: &Path| {
        if owned.query.is_none() && !archive::may_ask(file) {
            return Ok(None);
        }
        let report = prove_and_store(file, &owned, false)?;
        Ok(Some(report).filter(|report| !report.is_loaded() || !report.answers.is_empty()))
    };
    let mut totals = HashMap::<&str, usize>::new();
    let is_complete = batch::each(files, work, |file, result: Result<Option<Report>, String>| {
        if let Ok(Some(report)) = &result {
            report.warnings.iter().for_each(|warning| output::warning(warning));
        }
        let (word, text) = match &result {
            Ok(None) if args.paths.iter().any(|named| named == file) => {
                failure(file, &no_query(file), args.json)
            }
            Ok(None) => ("skipped", String::new()),
            Ok(Some(report)) if args.json => (report.verdict(), json_lines(file, report)),
            Ok(Some(report)) => (report.verdict(), line(file, report)),
            Err(why) => failure(file, why, args.json),
        };
        *totals.entry(word).or_default() += 1;
        output::print(&text) || args.save
    });
    let [yes, no, maybe, errors, skipped] =
        ["YES", "NO", "MAYBE", "ERROR", "skipped"].map(|word| *totals.get(word).unwrap_or(&0));
    let files = yes + no + maybe + errors;
    if files == 0 && is_complete {
        return Err("no Prolog file with a %query: line was found; \
                    `termicert infer FILE` suggests such lines"
            .into());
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

fn failure(file: &Path, why: &str, json: bool) -> (&'static str, String) {
    let why = why.lines().next().unwrap_or_default();
    // Most messages start with the name of the file already.
    let name = file.display().to_string();
    let located = if why.starts_with(&name) { why.into() } else { format!("{name}: {why}") };
    let line = format!("{} {located}\n", output::verdict("ERROR"));
    ("ERROR", if json { json_error(file, why) } else { line })
}

fn line(file: &Path, report: &Report) -> String {
    let queries = report.answers.iter().map(|answer| match answer.verdict() {
        verdict if verdict == report.verdict() => answer.pattern.to_string(),
        verdict => format!("{} [{verdict}]", answer.pattern),
    });
    format!(
        "{} {}  {}  {:.3} s\n",
        output::verdict(&format!("{:5}", report.verdict())),
        file.display(),
        Vec::from_iter(queries).join(" "),
        report.time.as_secs_f64()
    )
}
