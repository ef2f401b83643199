//! The figures of a benchmark, as text.

use super::{Run, table::Table};
use std::collections::BTreeMap;
use std::path::PathBuf;

pub fn text(runs: &[Run], table: &Table) -> String {
    let mut categories = BTreeMap::<PathBuf, Vec<&Run>>::new();
    for run in runs {
        let folders = Vec::from_iter(run.name.parent().into_iter().flatten());
        for depth in 1..=folders.len().min(2) {
            categories.entry(folders[..depth].iter().collect()).or_default().push(run);
        }
    }
    let has_table = runs.iter().any(|run| run.row.is_some());
    let titles = ["category", "files", "YES", "NO", "MAYBE", "ERROR", "median ms", "median bytes"];
    let mut header = Vec::from(titles.map(String::from));
    header.extend(has_table.then(|| "expected".into()));
    header.extend(table.provers.iter().cloned());
    let mut lines = vec![header];
    for (path, runs) in &categories {
        let indent = "  ".repeat(path.iter().count() - 1);
        let name = format!("{indent}{}", path.file_name().unwrap_or_default().display());
        lines.push(cells(name, runs, has_table, table));
    }
    lines.push(cells("all".into(), &Vec::from_iter(runs), has_table, table));
    let mut text = aligned(&lines) + "\nMedians are over the decided files.";
    if has_table {
        text += " The columns of YES/NO counts are quoted from the table.";
    }
    text + "\n\n" + &figures(runs, table)
}

fn cells(name: String, runs: &[&Run], has_table: bool, table: &Table) -> Vec<String> {
    let mut cells = vec![name, runs.len().to_string()];
    for verdict in ["YES", "NO", "MAYBE", "ERROR"] {
        cells.push(runs.iter().filter(|run| run.verdict == verdict).count().to_string());
    }
    let decided = runs.iter().filter(|run| run.is_decided());
    let time = median(decided.map(|run| run.seconds * 1e3));
    cells.push(time.map_or("-".into(), |time| format!("{time:.1}")));
    cells.push(median_bytes(runs.iter().copied()).map_or("-".into(), |size| format!("{size:.0}")));
    let rows = || runs.iter().filter_map(|run| run.row);
    cells.extend(has_table.then(|| yes_and_no(rows().map(|row| &row.expected))));
    let provers = 0..table.provers.len();
    cells.extend(provers.map(|at| yes_and_no(rows().map(|row| &row.answers[at].0))));
    cells
}

fn yes_and_no<'a>(verdicts: impl Iterator<Item = &'a String> + Clone) -> String {
    let count = |verdict| verdicts.clone().filter(|found| *found == verdict).count();
    format!("{}/{}", count("YES"), count("NO"))
}

fn figures(runs: &[Run], table: &Table) -> String {
    let mut text = String::new();
    let decided = Vec::from_iter(runs.iter().filter(|run| run.is_decided()));
    for (at, prover) in table.provers.iter().enumerate() {
        let logs = Vec::from_iter(decided.iter().filter_map(|run| {
            let (verdict, seconds) = &run.row?.answers[at];
            let seconds = seconds.filter(|seconds| *seconds > 0.0 && verdict == run.verdict)?;
            Some((seconds / run.seconds).ln())
        }));
        if let files @ 1.. = logs.len() {
            let mean = (logs.iter().sum::<f64>() / files as f64).exp();
            text += &format!(
                "speed-up over {prover}_s: {mean:.1} times (geometric mean; both prove {files})\n"
            );
        }
    }
    if let all @ 1.. = decided.len() {
        let quick = decided.iter().filter(|run| run.seconds <= 1.0).count();
        let share = 100.0 * quick as f64 / all as f64;
        text += &format!("decided within 1 s: {quick} of {all} ({share:.1}%)\n");
    }
    let slowest = |what: &str, seconds: &dyn Fn(&Run) -> Option<f64>| {
        let timed = runs.iter().filter_map(|run| Some((seconds(run)? * 1e3, run.name.display())));
        let slowest = timed.max_by(|a, b| a.0.total_cmp(&b.0));
        slowest.map_or(String::new(), |(ms, name)| format!("slowest {what}: {ms:.1} ms ({name})\n"))
    };
    text += &slowest("run", &|run| Some(run.seconds));
    text += &slowest("check", &|run| Some(run.certificate?.1));
    text.extend(median_bytes(runs.iter()).map(|n| format!("median certificate: {n:.0} bytes\n")));
    text.extend(peak_megabytes().map(|peak| format!("most memory in one process: {peak} MB\n")));
    text
}

#[cfg(target_os = "linux")]
fn peak_megabytes() -> Option<std::ffi::c_long> {
    use nix::sys::resource::{UsageWho, getrusage};
    Some(getrusage(UsageWho::RUSAGE_CHILDREN).ok()?.max_rss() / 1024)
}

#[cfg(not(target_os = "linux"))]
fn peak_megabytes() -> Option<std::ffi::c_long> {
    None
}

fn median_bytes<'a>(runs: impl Iterator<Item = &'a Run<'a>>) -> Option<f64> {
    median(runs.filter_map(|run| Some(run.certificate?.0 as f64)))
}

fn median(values: impl Iterator<Item = f64>) -> Option<f64> {
    let mut values = Vec::from_iter(values);
    values.sort_by(f64::total_cmp);
    Some((values.get(values.len() / 2)? + values[(values.len() - 1) / 2]) / 2.0)
}

/// The first column to the left, and the others to the right.
pub fn aligned(lines: &[Vec<String>]) -> String {
    let width = |at: usize| lines.iter().map(|line| line[at].chars().count()).max().unwrap_or(0);
    let cell = |(at, cell): (usize, &String)| match at {
        0 => format!("{cell:<0$}", width(at)),
        _ => format!("  {cell:>0$}", width(at)),
    };
    lines.iter().map(|line| String::from_iter(line.iter().enumerate().map(cell)) + "\n").collect()
}
