//! `termicert bench`: runs this program on each file, one at a time, and times the whole process.

mod modes;
mod summary;
mod table;

use super::{Exit, batch, job, output};
use serde_json::json;
use std::ffi::OsStr;
use std::path::{Path, PathBuf};
use std::process::{Command, Stdio};
use std::time::{Duration, Instant};
use table::{Row, Table};
use termicert_checker::archive;

const MORE: &str = "\
Examples:
  termicert bench tpdb/ --expected tpdb/results.tsv
  termicert bench checkouts/ --modes repositories.tsv --timeout 3

Without --modes, a closed world is assumed, as in the competition.

Exit code: 1 if a verdict contradicts the table, a certificate is rejected or a run crashes; \
2 for bad input; otherwise 0.";

#[derive(clap::Args)]
#[command(after_help = MORE)]
pub struct Args {
    /// A folder of Prolog files with %query: lines; its subfolders are the categories
    dir: PathBuf,
    /// A table with the columns file and expected, and NAME and NAME_s for each other prover
    #[arg(long, value_name = "TSV")]
    expected: Option<PathBuf>,
    /// Run `infer` on each DIR/repository/file of this table, and rank the causes of missing modes
    #[arg(long, value_name = "TSV", conflicts_with = "expected")]
    modes: Option<PathBuf>,
    /// Take only the files of that table whose path holds this text; may be repeated
    #[arg(long, value_name = "TEXT", requires = "modes")]
    only: Vec<String>,
    #[command(flatten)]
    loading: super::load::Loading,
    /// Answer MAYBE after this many seconds on a file
    #[arg(short, long, value_name = "SECS", default_value = "10", value_parser = job::seconds)]
    timeout: Duration,
    /// Print one line of JSON for each file, instead of the summary
    #[arg(long)]
    json: bool,
}

/// What was measured on one file.
struct Run<'a> {
    /// Its path under the folder.
    name: &'a Path,
    row: Option<&'a Row>,
    /// YES, NO, MAYBE, or ERROR for bad input.
    verdict: &'static str,
    seconds: f64,
    /// The bytes of its certificate, and the seconds that checking it took.
    certificate: Option<(u64, f64)>,
}

impl Run<'_> {
    fn is_decided(&self) -> bool {
        matches!(self.verdict, "YES" | "NO")
    }
}

pub fn run(args: &Args) -> Exit {
    if let Some(table) = &args.modes {
        return modes::run(args, table);
    }
    let files = archive::sources(std::slice::from_ref(&args.dir))?;
    if !args.dir.is_dir() || files.is_empty() {
        return Err(format!("{}: this is not a folder with Prolog files", args.dir.display()));
    }
    let table = args.expected.as_ref().map(|path| Table::read(path, &args.dir, &files));
    let table = table.transpose()?.unwrap_or_default();
    let scratch = tempfile::tempdir().map_err(|why| format!("no temporary folder: {why}"))?;
    let (mut runs, mut faults) = (Vec::new(), Vec::new());
    let bar = batch::progress(files.len());
    for (index, file) in files.iter().enumerate() {
        let cert = scratch.path().join(format!("{index}.cert"));
        let mut fault = |what: String| faults.push(format!("{}: {what}", file.display()));
        let (verdict, seconds) = prove(file, &cert, args.timeout, &mut fault)?;
        let name = file.strip_prefix(&args.dir).unwrap_or(file);
        let mut run = Run { name, row: table.row(file), verdict, seconds, certificate: None };
        if run.is_decided() {
            let (code, _, seconds) =
                time(&["check".as_ref(), "--".as_ref(), file.as_ref(), cert.as_ref()])?;
            run.certificate = cert.metadata().ok().map(|cert| (cert.len(), seconds));
            // A file with a NO may have other queries without a certificate.
            if code != Some(0) && (verdict == "YES" || !has_several_queries(file)) {
                fault("its certificate was not accepted".into());
            }
        }
        let expected = run.row.map(|row| row.expected.as_str());
        if let ("YES", Some(other @ "NO")) | ("NO", Some(other @ "YES")) = (verdict, expected) {
            fault(format!("contradiction: the verdict is {verdict}, and the table has {other}"));
        }
        if args.json && !bar.suspend(|| output::print(&json_line(&run))) {
            return Ok(1);
        }
        runs.push(run);
        bar.inc(1);
    }
    drop(bar);
    if !args.json {
        output::print(&summary::text(&runs, &table));
    }
    faults.iter().for_each(|fault| output::error(fault));
    Ok(u8::from(!faults.is_empty()))
}

fn has_several_queries(file: &Path) -> bool {
    termicert::Program::load(file).is_ok_and(|program| program.queries().len() > 1)
}

fn prove(
    file: &Path,
    cert: &Path,
    timeout: Duration,
    fault: &mut dyn FnMut(String),
) -> Result<(&'static str, f64), String> {
    let timeout = format!("--timeout={}", timeout.as_secs_f64());
    let flags = ["prove", "--closed-world", "--no-lesson", &timeout, "--cert"].map(OsStr::new);
    let (code, text, seconds) =
        time(&[&flags[..], &[cert.as_ref(), "--".as_ref(), file.as_ref()]].concat())?;
    let verdict = match (code, text.lines().next()) {
        (Some(0), Some("YES")) => "YES",
        (Some(1), Some("NO")) => "NO",
        (Some(1), Some("MAYBE")) => "MAYBE",
        (Some(2), _) if !text.contains(job::INTERNAL_ERROR) => "ERROR",
        _ => {
            fault("the run crashed".into());
            "ERROR"
        }
    };
    Ok((verdict, seconds))
}

/// The exit code, the output followed by the errors, and the seconds of this program on `args`.
fn time(args: &[&OsStr]) -> Result<(Option<i32>, String, f64), String> {
    let failed = |why| format!("termicert cannot run itself: {why}");
    let mut command = Command::new(std::env::current_exe().map_err(failed)?);
    command.args(args).env("NO_COLOR", "1").stdin(Stdio::null());
    let start = Instant::now();
    let output = command.output().map_err(failed)?;
    let seconds = start.elapsed().as_secs_f64();
    let text = String::from_utf8_lossy(&[output.stdout, output.stderr].concat()).into_owned();
    Ok((output.status.code(), text, seconds))
}

fn json_line(run: &Run) -> String {
    let object = json!({
        "file": run.name.to_string_lossy(),
        "verdict": run.verdict,
        "expected": run.row.map(|row| &row.expected),
        "seconds": run.seconds,
        "check_seconds": run.certificate.map(|(_, seconds)| seconds),
        "certificate_bytes": run.certificate.map(|(bytes, _)| bytes),
    });
    format!("{object}\n")
}
