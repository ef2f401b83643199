//! `termicert bench --modes`: how many predicates of a table's files get a mode, and what keeps
//! the others from it.

use super::{Args, summary::aligned};
use crate::cli::{Exit, batch, infer, job, output};
use serde_json::json;
use std::collections::{BTreeMap, BTreeSet};
use std::path::{Path, PathBuf};
use std::time::Instant;
use termicert::format2::Inferred;
use termicert::obstacle::Cause;

/// The most causes that a ranking shows.
const SHOWN: usize = 40;

/// A line of the table.
struct Listed {
    repository: String,
    file: String,
    /// How many predicates it is known to have.
    predicates: usize,
}

/// What was found in one file.
struct Measured<'t> {
    listed: &'t Listed,
    seconds: f64,
    /// The predicates, or why the file is refused.
    outcome: Result<Vec<Standing>, String>,
}

/// What was found for one predicate.
struct Standing {
    indicator: String,
    /// Why it has no plain mode.
    cause: Option<Cause>,
    /// Why it has no conditional mode either.
    remaining: Option<Cause>,
    /// The last of the two in full, with its place.
    detail: Option<String>,
}

impl Listed {
    fn path(&self) -> PathBuf {
        Path::new(&self.repository).join(&self.file)
    }
}

impl Measured<'_> {
    fn predicates(&self) -> &[Standing] {
        self.outcome.as_deref().unwrap_or_default()
    }
}

impl Standing {
    fn of(predicate: &Inferred) -> Standing {
        let cause = predicate.reason.as_ref().map(|reason| match predicate.looping {
            Some(_) => Cause::Loops,
            None => reason.cause(),
        });
        let remaining = predicate.remaining.as_ref().map(|it| it.cause()).or(cause.clone());
        let remaining = remaining.filter(|_| predicate.conditional.is_empty());
        let last = predicate.remaining.as_ref().or(predicate.reason.as_ref());
        let detail = last.map(ToString::to_string);
        Standing { indicator: infer::indicator(predicate), cause, remaining, detail }
    }
}

pub fn run(args: &Args, table: &Path) -> Exit {
    let mut files = read(table)?;
    let is_wanted = |path: &str| args.only.iter().any(|text| path.contains(text));
    files.retain(|listed| args.only.is_empty() || is_wanted(&listed.path().to_string_lossy()));
    if files.is_empty() {
        return Err(format!("{}: no file of the table is selected", table.display()));
    }
    let mut paths = files.iter().map(|listed| args.dir.join(listed.path()));
    if let Some(missing) = paths.find(|path| !path.is_file()) {
        return Err(format!(
            "{}: {} lists it, but it is missing",
            missing.display(),
            table.display()
        ));
    }
    let search = job::Search {
        timeout: args.timeout,
        closed_world: false,
        strategy: job::Methods::Full,
        strict: false,
        loading: args.loading.clone(),
    };
    let request = infer::Request { search, predicates: Vec::new(), is_one_of_many: false };
    let (bar, mut all) = (batch::progress(files.len()), Vec::new());
    for listed in &files {
        let start = Instant::now();
        let outcome = infer::inferred(&args.dir.join(listed.path()), &request)
            .and_then(|found| found.ok_or(job::TIME_RAN_OUT.into()))
            .map(|report| report.predicates.iter().map(Standing::of).collect());
        let measured = Measured { listed, seconds: start.elapsed().as_secs_f64(), outcome };
        if args.json && !bar.suspend(|| output::print(&json_line(&measured))) {
            return Ok(1);
        }
        all.push(measured);
        bar.inc(1);
    }
    drop(bar);
    if !args.json {
        output::print(&text(&all));
    }
    let crashed = |file: &Measured| {
        file.outcome.as_ref().is_err_and(|why| why.starts_with(job::INTERNAL_ERROR))
    };
    Ok(u8::from(all.iter().any(crashed)))
}

fn read(table: &Path) -> Result<Vec<Listed>, String> {
    let name = table.display();
    let text = std::fs::read_to_string(table).map_err(|why| format!("{name}: {why}"))?;
    let mut lines = text.trim_start_matches('\u{feff}').lines();
    let header: Vec<_> = lines.next().unwrap_or_default().split('\t').map(str::trim).collect();
    let [repository, file, predicates] = ["repository", "file", "predicates"]
        .map(|title| header.iter().position(|found| *found == title));
    if repository.is_none() || file.is_none() {
        return Err(format!("{name}:1: expected the tab-separated columns repository and file"));
    }
    let listed = |line: &str| {
        let cell =
            |at: Option<usize>| at.and_then(|at| line.split('\t').nth(at)).unwrap_or("").trim();
        Listed {
            repository: cell(repository).into(),
            file: cell(file).into(),
            predicates: cell(predicates).parse().unwrap_or(0),
        }
    };
    Ok(lines.filter(|line| !line.trim().is_empty()).map(listed).collect())
}

fn json_line(file: &Measured) -> String {
    let missing = file.predicates().iter().filter_map(|predicate| {
        Some(json!({
            "predicate": predicate.indicator,
            "cause": predicate.cause.as_ref()?.to_string(),
            "remaining": predicate.remaining.as_ref().map(Cause::to_string),
            "detail": predicate.detail,
        }))
    });
    let object = json!({
        "repository": file.listed.repository,
        "file": file.listed.file,
        "seconds": file.seconds,
        "refused": file.outcome.as_ref().err(),
        "predicates": file.predicates().len(),
        "without_mode": Vec::from_iter(missing),
    });
    format!("{object}\n")
}

fn text(all: &[Measured]) -> String {
    let mut repositories = BTreeMap::<&str, Vec<&Measured>>::new();
    all.iter().for_each(|file| repositories.entry(&file.listed.repository).or_default().push(file));
    let titles = ["repository", "files", "refused", "predicates", "mode", "or conditional", "s"];
    let mut lines = vec![Vec::from(titles.map(String::from))];
    lines.extend(repositories.iter().map(|(name, files)| cells(name, files)));
    lines.push(cells("all", &Vec::from_iter(all)));
    let mut text = aligned(&lines);
    text += &ranking("Without a plain mode", all, |predicate| predicate.cause.as_ref());
    text += &ranking("Without a conditional mode either", all, |it| it.remaining.as_ref());
    let mut notes = String::new();
    for file in all {
        let (path, known) = (file.listed.path(), file.listed.predicates);
        match &file.outcome {
            Err(why) => {
                let why = why.lines().next().unwrap_or_default();
                notes += &format!("refused {}: {why}\n", path.display());
            }
            Ok(found) if found.len() < known => {
                notes +=
                    &format!("{} lists {} of {known} predicates\n", path.display(), found.len());
            }
            Ok(_) => {}
        }
    }
    if notes.is_empty() { text } else { format!("{text}\n{notes}") }
}

/// Predicates that the table knows of and that were not listed count as without a mode.
fn cells(name: &str, files: &[&Measured]) -> Vec<String> {
    let predicates = || files.iter().flat_map(|file| file.predicates());
    let total: usize = files.iter().map(|it| it.predicates().len().max(it.listed.predicates)).sum();
    let share =
        |count: usize| format!("{count} ({:.1}%)", 100.0 * count as f64 / total.max(1) as f64);
    vec![
        name.into(),
        files.len().to_string(),
        files.iter().filter(|file| file.outcome.is_err()).count().to_string(),
        total.to_string(),
        share(predicates().filter(|predicate| predicate.cause.is_none()).count()),
        share(predicates().filter(|predicate| predicate.remaining.is_none()).count()),
        format!("{:.1}", files.iter().map(|file| file.seconds).sum::<f64>()),
    ]
}

/// The causes, by the number of predicates that each stops.
fn ranking(title: &str, all: &[Measured], cause: impl Fn(&Standing) -> Option<&Cause>) -> String {
    let mut causes = BTreeMap::<&Cause, Vec<(&Listed, &Standing)>>::new();
    for file in all {
        for predicate in file.predicates() {
            if let Some(cause) = cause(predicate) {
                causes.entry(cause).or_default().push((file.listed, predicate));
            }
        }
    }
    let mut causes = Vec::from_iter(causes);
    causes.sort_by_key(|(_, stopped)| std::cmp::Reverse(stopped.len()));
    let mut text = format!("\n{title}:\npredicates  files  cause\n");
    for (cause, stopped) in causes.iter().take(SHOWN) {
        let files = BTreeSet::from_iter(stopped.iter().map(|(file, _)| file.path())).len();
        let (file, example) = (stopped[0].0.path(), &stopped[0].1.indicator);
        let count = stopped.len();
        text += &format!("{count:>10}  {files:>5}  {cause} ({example} in {})\n", file.display());
    }
    if let Some(rest @ [_, ..]) = causes.get(SHOWN..) {
        let count: usize = rest.iter().map(|(_, stopped)| stopped.len()).sum();
        text += &format!("{count:>10}         {} rarer causes\n", rest.len());
    }
    text
}
