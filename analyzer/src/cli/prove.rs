//! `termicert prove`.

mod advice;
mod folder;
pub mod report;

use super::job::{self, Answer, Report, Request, TIME_RAN_OUT};
use super::{Exit, output, store};
pub use report::json_error;
use std::path::{Path, PathBuf};
use std::time::Duration;
use termicert::lesson::{Lesson, Loop};
use termicert::{Pattern, Verdict, explain};
use termicert_certs::format2::Certificate;
use termicert_checker::archive;

/// What follows a verdict takes a fixed amount of work. This stops it on a very slow machine.
const BACKSTOP: Duration = Duration::from_secs(30);

const MORE: &str = "\
Modes in a pattern:
  g     any ground term (also b, i, +)   int, nat, pos  an integer: any, from 0, from 1
  f     any term (also o, a, ?)          list           a list of fixed length
  var   a fresh variable (also -)        list(g)        the same, of ground terms

Examples:
  termicert prove gcd.pl --query 'gcd(int,int,f)'
  termicert prove family.pl --query 'anc(+Old, -Young) is nondet'
  termicert prove family.pl --goal 'anc(ann,X)'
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
    query: Option<String>,
    /// One very goal, instead of a pattern
    #[arg(short, long, conflicts_with = "query")]
    goal: Option<String>,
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
    /// Leave out the kind, the slice and the repairs of a loop
    #[arg(long)]
    no_lesson: bool,
    #[command(flatten)]
    search: job::Search,
}

pub fn run(args: &Args) -> Exit {
    let request = Request { query: asked(args)?, search: args.search.clone() };
    match &args.paths[..] {
        [file] if !file.is_dir() => one(file, args, &request).inspect_err(|why| {
            if args.json {
                output::print(&json_error(file, why));
            }
        }),
        _ if args.cert.is_some() || args.html.is_some() => {
            Err("--cert and --html are for one file; for several, use --save".into())
        }
        _ => folder::run(args, request),
    }
}

fn asked(args: &Args) -> Result<Option<Pattern>, String> {
    match (&args.query, &args.goal) {
        (Some(text), _) => {
            text.parse().map(Some).map_err(|why| advice::on_pattern(args, text, why))
        }
        (_, Some(text)) => {
            Pattern::of_goal(text).map(Some).map_err(|why| advice::on_goal(args, text, why))
        }
        _ => advice::on_stray_query(args).map_or(Ok(None), Err),
    }
}

fn one(file: &Path, args: &Args, request: &Request) -> Exit {
    super::meant::check_endings("prove", &args.paths)?;
    for path in args.cert.iter().chain(&args.html) {
        store::guard(path, &args.paths)?;
    }
    if args.cert.is_some() && args.cert == args.html {
        return Err("--cert and --html need different paths".into());
    }
    let report = prove_and_store(file, args, request)?;
    args.html.iter().try_for_each(|path| store::guard(path, &report.inputs()))?;
    advice::warnings(args, &report).iter().for_each(|warning| output::warning(warning));
    if report.is_loaded() && report.answers.is_empty() {
        return Err(advice::no_query(file, report.program.as_ref()));
    }
    let lessons = print(file, args, &report);
    if let Some(path) = &args.html {
        write_page(path, &report, lessons)?;
    }
    let code = u8::from(report.verdict() != "YES");
    // The process is about to exit.
    std::mem::forget(report);
    Ok(code)
}

fn prove_and_store(file: &Path, args: &Args, request: &Request) -> Result<Report, String> {
    let report = job::prove(file, request)?;
    let certified = || report.answers.iter().filter_map(Answer::certified);
    let fresh = || certified().map(|certified| certified.certificate.clone()).collect();
    if let Some(path) = &args.cert {
        store::save(path, fresh(), certified().count() < report.answers.len(), &report.inputs())?;
    }
    if let Some(program) = report.program.as_ref().filter(|_| args.save) {
        let path = archive::beside(file);
        // Such a certificate would be rejected for ever, and nothing would make it again.
        let keep = |old: &Certificate| {
            let is_asked = report.answers.iter().any(|it| it.pattern.to_string() == old.query);
            let stays = request.query.is_some() || is_asked || !archive::is_outdated(program, old);
            if !stays {
                let why = "its clauses have changed, and no %query: line asks for it";
                let query = old.query.escape_debug();
                output::warning(&format!(
                    "{}: dropped the proof for {query}: {why}",
                    path.display()
                ));
            }
            stays
        };
        store::save_beside(&path, fresh(), Some(&keep), &report.inputs())?;
    }
    Ok(report)
}

/// Prints each verdict before it looks for the lesson, and returns the lessons.
fn print(file: &Path, args: &Args, report: &Report) -> Vec<Option<Lesson>> {
    let mut is_read = output::print(&match args.json {
        true => report::json_unloaded(file, report),
        false => report::heading(report),
    });
    let mut lessons = Vec::new();
    for answer in &report.answers {
        is_read &= args.json || output::print(&report::paragraph(report, answer));
        let lesson =
            (is_read || args.html.is_some()).then(|| lesson(args, report, answer)).flatten();
        is_read &= output::print(&match (&lesson, &report.program) {
            _ if args.json => report::json(file, report, answer, lesson.as_ref()),
            (Some(lesson), Some(program)) => lesson.text(program),
            (None, Some(program)) => advice::on_maybe(program, answer).unwrap_or_default(),
            _ => String::new(),
        });
        lessons.push(lesson);
    }
    lessons
}

fn lesson(args: &Args, report: &Report, answer: &Answer) -> Option<Lesson> {
    let is_wanted = |verdict| verdict == Verdict::No && !args.no_lesson;
    let certified = answer.certified().filter(|it| is_wanted(it.verified.verdict()))?.clone();
    let (program, options) = (report.program.clone()?, args.search.options(BACKSTOP));
    // What was found before a fault or the backstop is still worth showing.
    let (tell, told) = std::sync::mpsc::channel();
    let ended = afterwards(move || {
        let case = Loop::new(&program, &certified, &options)?;
        let lesson = Lesson { kind: case.kind(), slice: case.slice(), repairs: Vec::new() };
        tell.send(lesson.clone()).ok()?;
        tell.send(Lesson { repairs: case.repairs(), ..lesson }).ok()
    });
    if let Err(why) = ended {
        output::warning(&format!("the search for a slice and for repairs stopped early: {why}"));
    }
    told.try_iter().last()
}

fn write_page(path: &Path, report: &Report, lessons: Vec<Option<Lesson>>) -> Result<(), String> {
    // A page shows one query: the first that decides the verdict of the file.
    let mut answers = report.answers.iter().zip(lessons);
    let shown = answers.find(|(answer, _)| answer.verdict() == report.verdict());
    let page = match (report.program.clone(), shown) {
        (Some(program), Some((Answer { pattern, outcome: Some(outcome), .. }, lesson))) => {
            let (pattern, outcome) = (pattern.clone(), outcome.clone());
            afterwards(move || explain::page(&program, &pattern, &outcome, lesson.as_ref()))
        }
        _ => Err(TIME_RAN_OUT.into()),
    };
    match page {
        Ok(page) => store::write(path, page.as_bytes(), &report.inputs())?,
        Err(why) if why != TIME_RAN_OUT => return Err(why),
        Err(why) => output::warning(&format!("{}: not written: {why}", path.display())),
    }
    Ok(())
}

/// Does some work that the timeout of the search does not cover.
fn afterwards<T: Send + 'static>(work: impl FnOnce() -> T + Send + 'static) -> Result<T, String> {
    let told = job::watch(BACKSTOP, move |tell| {
        tell(work());
        Ok(())
    });
    told?.pop().ok_or(TIME_RAN_OUT.into())
}
