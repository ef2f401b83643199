//! `termicert lint`.

mod examine;
mod save;

use super::{Exit, job, output, store};
use anstream::{AutoStream, ColorChoice};
use std::path::PathBuf;
use termicert::lint::render::{self, Terminal};
use termicert::lint::{Finding, Report, Settings, Status, loops, prolog_files};
use termicert_checker::archive::quoted;
use termicert_prolog::on_large_stack;

const MORE: &str = "\
How a predicate is meant to be called is read from %query: lines, PlDoc comments and `:- mode`.
Without these, its modes are inferred. `%allow: loop` or `%allow: unknown` before a clause allows
a finding.

Examples:
  termicert lint
  termicert lint src/ --quiet --deny unknown
  termicert lint --sarif > termicert.sarif
  termicert lint --save && termicert-check .

Exit code: 0 if no loop is found, 1 for a loop or for what is denied, 2 for bad input.";

const TIMEOUT: &str = "Stop after this many seconds on a file, or on each 40 predicates of it";

#[derive(clap::Args, Clone)]
#[command(after_help = MORE, mut_arg("timeout", |arg| arg.help(TIMEOUT)))]
pub struct Args {
    /// Prolog files, and folders to search for them
    #[arg(value_name = "PATH", default_value = ".")]
    paths: Vec<PathBuf>,
    /// Also report the predicates with this status as errors
    #[arg(long, value_enum, value_name = "STATUS", value_delimiter = ',')]
    deny: Vec<Denied>,
    /// Print the findings and the totals, and not each predicate
    #[arg(long)]
    quiet: bool,
    /// Print one line of JSON for each predicate and each finding
    #[arg(long)]
    json: bool,
    /// Print the findings as SARIF 2.1.0, for code scanning
    #[arg(long, conflicts_with = "json")]
    sarif: bool,
    /// Also write the report as a web page
    #[arg(long, value_name = "OUT")]
    html: Option<PathBuf>,
    /// Write the certificates beside each source, as FILE.cert
    #[arg(long)]
    save: bool,
    /// Work this many times as hard on each predicate
    #[arg(long, value_name = "N", default_value = "1")]
    effort: std::num::NonZeroU32,
    #[command(flatten)]
    search: job::Search,
}

#[derive(clap::ValueEnum, Clone, Copy)]
enum Denied {
    /// Neither proved nor shown to loop
    Unknown,
    /// Proved only under conditions
    Conditional,
}

fn settings(args: &Args, files: &[PathBuf]) -> Settings {
    Settings {
        options: args.search.options(args.search.timeout),
        effort: args.effort.get().into(),
        size: files.iter().filter_map(|file| Some(file.metadata().ok()?.len())).sum(),
        keeps_certificates: args.save,
        names_lines: true,
    }
}

pub fn run(args: &Args) -> Exit {
    super::meant::check_endings("lint", &args.paths)?;
    if let [path, .., last] = &args.paths[..]
        && super::infer::predicate(last).is_some()
    {
        let (path, last) = (quoted(&path.display()), quoted(&last.display()));
        return Err(format!("lint takes no predicate; try `termicert infer {path} {last}`"));
    }
    let files = prolog_files(&args.paths)?;
    if files.is_empty() {
        let paths = Vec::from_iter(args.paths.iter().map(|path| path.display().to_string()));
        return Err(format!(
            "no Prolog file was found in {}: none is named *.pl, *.pro or *.prolog, but for what \
             is hidden, ignored by git, or Perl",
            paths.join(", ")
        ));
    }
    args.html.iter().try_for_each(|page| store::guard(page, &files))?;
    let project = examine::Project::survey(files, &args.paths, args.search.timeout);
    let settings = settings(args, &project.files);
    let examined = project.examine(&args.search.loading, &settings);
    let report = on_large_stack(|| report(project.files.len(), &examined, args, &settings));
    output::print(&match args {
        Args { json: true, .. } => render::json_lines(&report),
        Args { sarif: true, .. } => render::sarif(&report),
        _ => {
            let has_colour = AutoStream::choice(&std::io::stdout()) != ColorChoice::Never;
            Terminal { has_colour, lists_predicates: !args.quiet }.report(&report)
        }
    });
    let late = report.entries.iter().filter(|entry| entry.judgement.is_cut_short).count();
    if late > 0 {
        let late = render::words::counted(late, "predicate");
        output::warning(&format!("{} for {late}; try a larger --timeout", job::TIME_RAN_OUT));
    }
    if let Some(path) = &args.html {
        store::write(path, render::page(&report).as_bytes(), &project.files)?;
    }
    if args.save {
        on_large_stack(|| save::save(&examined, &project.files))?;
    }
    let code = report.exit_code();
    std::mem::forget((report, examined));
    Ok(code)
}

fn report(
    files: usize,
    examined: &[examine::Examined],
    args: &Args,
    settings: &Settings,
) -> Report {
    let entries = Vec::from_iter(examined.iter().flat_map(|it| &it.entries).cloned());
    let status = |denied: &Denied| match denied {
        Denied::Unknown => Status::Unknown,
        Denied::Conditional => Status::Conditional,
    };
    let mut findings = examine::with_lessons(&loops(&entries, settings), &settings.options);
    findings.extend(Finding::of_denied(&entries, &Vec::from_iter(args.deny.iter().map(status))));
    findings.extend(examined.iter().flat_map(|it| &it.problems).cloned().map(Finding::of_problem));
    Report::new(files, entries, findings)
}
